"""Values of the library, and calling its operations."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any, ClassVar

from . import _native
from ._budget import ENTERED, ProgressLine
from ._convert import conversion
from ._convert.context import Context, Conversion, located
from ._errors import InputError, WrongTypeError
from ._fields import Field, field_of
from ._inputs import Callback
from ._migration import FORMAT, migrated

OPERATIONS = _native.operation_table()
INDEX = {f"{owner}.{name}": index for index, (owner, name, *_) in enumerate(OPERATIONS)}
CLASSES: dict[str, type[Value]] = {}

# A value of these types that was made without a field works over any.
GENERIC = {"Functor", "Transformation"}
ANY_FIELD = field_of(2)


@dataclass(frozen=True, eq=False)
class Origin:
    """A call. Results are the same on every run, so it can stand for the values that it gave."""

    operation: str
    arguments: tuple[Any, ...]

    def __reduce__(self) -> tuple[Any, ...]:
        return replay, (self.operation, self.arguments, FORMAT)


class Value:
    """Any value of the library. All are immutable."""

    # Without this, numpy would take a product with one of its numbers for itself.
    __array_ufunc__: ClassVar[None] = None
    # Whether a value remembers its call, since it cannot be rebuilt from its parts.
    _keeps_origin: ClassVar[bool] = True

    _handle: _native.Handle
    _field: Field | None
    # The call, and which of the values in its result this is.
    _origin: tuple[Origin, int] | None

    def _lowered(self, field: _native.Field) -> _native.Handle:
        if self._field is not None or self._handle.class_name not in GENERIC or self._origin is None:
            return self._handle
        origin, _ = self._origin
        return _run(origin.operation, origin.arguments, field, lambda handle: handle)  # type: ignore[no-any-return]

    def __repr__(self) -> str:
        return str(call("io._text", self, False))

    def __format__(self, specification: str) -> str:
        """`f"{value:#}"` has all of a large value, whose text is otherwise a summary."""
        return str(call("io._text", self, True)) if specification == "#" else format(str(self), specification)

    def __copy__(self) -> Any:
        return self

    def __deepcopy__(self, _memo: Any) -> Any:
        return self


def wrapped(handle: _native.Handle) -> Value:
    cls = CLASSES[handle.class_name]
    value: Value = str.__new__(cls, handle.name) if issubclass(cls, str) else object.__new__(cls)
    value._handle = handle
    value._field = None if handle.characteristic is None else field_of(handle.characteristic)
    value._origin = None
    return value


def _run(
    operation: str, arguments: tuple[Any, ...], field: _native.Field, wrap: Callable[[_native.Handle], Any]
) -> Any:
    limits = ENTERED.get()[-1]
    line = ProgressLine(None if callable(limits.progress) else limits.progress)
    progress = limits.progress if callable(limits.progress) else line
    try:
        index = INDEX[operation]
        return _native.call(index, field, arguments, wrap, wrapped, limits.memory, limits.seconds_left(), progress)
    finally:
        line.clear()


@cache
def conversions(operation: str) -> list[tuple[str, Conversion]]:
    """The name of each parameter, with its conversion."""
    index = INDEX[operation]
    names = [name for name, _, _ in OPERATIONS[index][3]]
    return list(zip(names, map(conversion, _native.argument_types(index)), strict=True))


def _call(origin: Origin, field: Field | None) -> tuple[Any, list[Value]]:
    """The result, and the values in it."""
    values: list[Value] = []

    def wrap(handle: _native.Handle) -> Value:
        value = wrapped(handle)
        if value._keeps_origin:
            value._origin = origin, len(values)
        if field is None and handle.class_name in GENERIC:
            value._field = None
        values.append(value)
        return value

    return _run(origin.operation, origin.arguments, (field or ANY_FIELD)._native, wrap), values


def call(operation: str, *arguments: Any) -> Any:
    """Calls `Owner.name`, over the field of the first argument that has one."""
    context, plain = Context(), []
    for (name, convert), argument in zip(conversions(operation), arguments, strict=True):
        try:
            plain.append(convert(argument, context))
        except InputError as error:
            raise located(f"the argument `{name}`", error) from None
    context.check()
    result = _call(Origin(operation, tuple(plain)), context.field)[0]
    is_by_element = type(result) is dict and isinstance(next(iter(result), None), CLASSES["Element"])
    return ByElement(result) if is_by_element else result


def replay(operation: str, arguments: tuple[Any, ...], format: int = 1) -> list[Value]:
    """The values that a call in a pickle gave. Its arguments are plain already."""
    arguments = migrated(operation, arguments, format, call)
    context, plain = Context(), []
    for (_, convert), argument in zip(conversions(operation), arguments, strict=True):
        plain.append(convert(argument.function, context) if isinstance(argument, Callback) else argument)
        note_fields(argument, context)
    return _call(Origin(operation, tuple(plain)), context.field)[1]


def note_fields(plain: Any, context: Context) -> None:
    if isinstance(plain, dict):
        note_fields(tuple(plain.values()), context)
    elif isinstance(plain, tuple):
        for item in plain:
            note_fields(item, context)
    else:
        context.own(plain)


class ByElement(dict[Any, Any]):
    """A dict whose keys are elements. A key may be given in any way that names an element."""

    def _key(self, key: Any) -> Any:
        poset = next((own.poset() for own in self if isinstance(own, CLASSES["Element"])), None)  # type: ignore[attr-defined]
        if isinstance(key, str) and super().__contains__(key) or poset is None or key not in poset:
            return key
        return poset.element(key)

    def __getitem__(self, key: Any) -> Any:
        return super().__getitem__(self._key(key))

    def __contains__(self, key: Any) -> bool:
        return super().__contains__(self._key(key))

    def get(self, key: Any, default: Any = None) -> Any:
        return super().get(self._key(key), default)

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)


def no_constructor(cls: type[Value], *arguments: Any, **keywords: Any) -> Any:
    """Values of this type come from functions and methods."""
    raise WrongTypeError(f"{cls.__name__} has no constructor; its values come from functions and methods")


EXTRAS: dict[str, dict[str, Any]] = {}


def method(owners: str, name: str | None = None, *, static: bool = False) -> Callable[[Any], Any]:
    """Adds a function of this package to the classes or namespaces with these names."""

    def add(function: Any) -> Any:
        for owner in owners.split():
            EXTRAS.setdefault(owner, {})[name or function.__name__] = staticmethod(function) if static else function
        return function

    return add
