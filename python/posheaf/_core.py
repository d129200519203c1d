"""Values of the library, and calling its operations."""

from __future__ import annotations

import inspect
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any, ClassVar, NoReturn, TypeVar

from . import _native
from ._budget import ENTERED
from ._by_element import ByElement
from ._convert import conversion
from ._convert.context import Context, Conversion, located
from ._errors import InputError, WrongTypeError
from ._fields import Field, field_of
from ._inputs import Callback
from ._migration import FORMAT, migrated

OPERATIONS = _native.operation_table()
INDEX = {f"{owner}.{name}": index for index, (owner, name, *_) in enumerate(OPERATIONS)}
CLASSES: dict[str, type[Value]] = {}
# For the classes whose values can be rebuilt from their parts, the function that gives such a call. See `_recipes`.
RECIPES: dict[str, Callable[[Any], Any]] = {}

# A value of these types that was made without a field works over any.
GENERIC = {"Functor", "Transformation"}
ANY_FIELD = field_of(2)

Own = TypeVar("Own")


@dataclass(frozen=True, eq=False)
class Origin:
    """A call. Results are the same on every run, so it can stand for the values that it gave."""

    operation: str
    arguments: tuple[Any, ...]

    def __reduce__(self) -> tuple[Any, ...]:
        return replay, (self.operation, self.arguments, FORMAT)


class Value:
    """Any value of the library. All are immutable.

    Examples
    --------
    >>> isinstance(ph.Poset.chain(2), ph.Value)
    True
    """

    # Without this, numpy would take a product with one of its numbers for itself.
    __array_ufunc__: ClassVar[None] = None
    # Whether a value remembers its call, since it cannot be rebuilt from its parts.
    _keeps_origin: ClassVar[bool]

    _handle: _native.Handle
    _field: Field | None
    # The call, and which of the values in its result this is.
    _origin: tuple[Origin, int] | None

    def __init_subclass__(cls) -> None:
        if cls.__module__ == "posheaf":
            CLASSES[cls.__name__] = cls
            cls._keeps_origin = cls.__name__ not in RECIPES and not issubclass(cls, str)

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

    def __copy__(self: Own) -> Own:
        return self

    def __deepcopy__(self: Own, _memo: object) -> Own:
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        from ._recipes import reduce

        return reduce(self)


class WithoutConstructor(type):
    """The type of a class whose values only come from functions and methods."""

    # So that `help` shows no call.
    __signature__ = property(lambda _: inspect.Signature())

    def __call__(cls, *arguments: object, **keywords: object) -> NoReturn:
        name = cls.__name__
        raise WrongTypeError(f"{name} has no constructor; `help({name})` shows a call that gives one")


def wrapped(handle: _native.Handle) -> Value:
    cls, characteristic = CLASSES[handle.class_name], handle.characteristic
    value: Value = str.__new__(cls, handle.name) if issubclass(cls, str) else object.__new__(cls)
    value._handle = handle
    value._field = None if characteristic is None else field_of(characteristic)
    value._origin = None
    return value


def _run(
    operation: str, arguments: tuple[Any, ...], field: _native.Field, wrap: Callable[[_native.Handle], Any]
) -> Any:
    return _native.call(INDEX[operation], field, arguments, wrap, wrapped, ENTERED.get()[-1])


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


@cache
def needs_origin(index: int) -> bool:
    """Whether the result of an operation may have a value that remembers its call. A capital tells a class."""
    names = set(re.findall(r"\b[A-Z]\w*", OPERATIONS[index][4])) - {"None", "Fraction", "Grade", "ByElement"}
    return any(name not in CLASSES or CLASSES[name]._keeps_origin for name in names)


def converted(operation: str, arguments: tuple[Any, ...]) -> tuple[tuple[Any, ...], Field | None]:
    """The plain forms of the arguments, and their field."""
    context, plain = Context(), []
    for (name, convert), argument in zip(conversions(operation), arguments, strict=True):
        try:
            plain.append(convert(argument, context))
        except InputError as error:
            raise located(f"the argument `{name}`", error) from None
    context.check()
    return tuple(plain), context.field


def call(operation: str, *arguments: Any) -> Any:
    """Calls `Owner.name`, over the field of the first argument that has one."""
    index = INDEX[operation]
    field = _native.field_of_plain(index, arguments)
    if field is NotImplemented:
        arguments, field = converted(operation, arguments)
    if needs_origin(index):
        result = _call(Origin(operation, arguments), field)[0]
    else:
        result = _native.call(index, (field or ANY_FIELD)._native, arguments, wrapped, wrapped, ENTERED.get()[-1])
    if type(result) is dict:
        has_elements = isinstance(next(iter(result), None), CLASSES["Element"])
        return ByElement(result) if has_elements or OPERATIONS[index][4].startswith("ByElement") else result
    return result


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


def member(_owners: str, _name: str = "") -> Callable[[Own], Own]:
    """Tells the generator to make a function a member of some classes or modules, perhaps under another name.

    A word of the first argument may also be a trait, and then stands for the classes that have it.
    """
    return lambda function: function
