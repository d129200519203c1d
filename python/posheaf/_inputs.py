"""The plain forms of arguments, which `_convert` makes and the native module reads.

A plain value is None, a bool, an int, a float, a Fraction, a str, bytes, a value of the library, one of the classes
below, or a tuple or dict of plain values. A sparse matrix is the dict `{"shape": …, "entries": …}`. Later changes of
an argument do not reach its plain form.

Pickles hold plain values, so these classes keep their module, their names and their fields.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from . import _native


@dataclass(frozen=True)
class Array:
    """A table of integers of 64 bits."""

    rows: int
    columns: int
    little_endian: bytes

    def _lowered(self, _field: _native.Field) -> _native.Array:
        return _native.Array(self.rows, self.columns, self.little_endian)


@dataclass(frozen=True)
class Callback:
    """A user's function. A pickle leaves out `make_plain`, since the operation tells what the result must be."""

    function: Callable[..., Any]
    make_plain: Callable[[Any], Any] = lambda result: result

    def _lowered(self, _field: _native.Field) -> _native.Callback:
        return _native.Callback(lambda *arguments: self.make_plain(self.function(*arguments)))

    def __reduce__(self) -> tuple[Any, ...]:
        return Callback, (self.function,)


@dataclass(frozen=True)
class Readings:
    """Some ways to read one argument. The first that fits the space is meant."""

    readings: tuple[Any, ...]

    def _lowered(self, field: _native.Field) -> _native.Readings:
        return _native.Readings(self.readings, field)


@dataclass(frozen=True)
class ElementGrade:
    """An element as a grade. By itself it would pickle as its name, which as a grade is a number."""

    element: Any

    def _lowered(self, field: _native.Field) -> Any:
        return self.element._lowered(field)

    def __reduce__(self) -> tuple[Any, ...]:
        return element_grade, (self.element.poset(), self.element.name())


def element_grade(poset: Any, name: str) -> ElementGrade:
    return ElementGrade(poset.element(name))
