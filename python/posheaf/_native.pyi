from collections.abc import Callable
from typing import Any, final

from ._budget import Limits

__all__ = [
    "VERSION",
    "Array",
    "Callback",
    "Field",
    "Handle",
    "Readings",
    "argument_types",
    "call",
    "class_table",
    "field_of_plain",
    "operation_table",
    "record_table",
]

VERSION: str

@final
class Handle:
    @property
    def class_name(self) -> str: ...
    @property
    def characteristic(self) -> int | None: ...
    @property
    def name(self) -> str | None: ...

@final
class Field:
    def __new__(cls, characteristic: int) -> Field: ...

@final
class Array:
    def __new__(cls, rows: int, columns: int, little_endian: bytes) -> Array: ...

@final
class Callback:
    def __new__(cls, function: Callable[..., Any]) -> Callback: ...

@final
class Readings:
    def __new__(cls, readings: tuple[Any, ...], field: Field) -> Readings: ...

def argument_types(index: int) -> list[tuple[Any, ...]]: ...
def class_table() -> list[tuple[str, str | None, str, list[str]]]: ...
def field_of_plain(index: int, arguments: tuple[Any, ...]) -> Any: ...
def record_table() -> list[tuple[str, str, list[tuple[str, str, str]]]]: ...
def operation_table() -> list[tuple[str, str, str, list[tuple[str, str, str | None]], str]]: ...
def call(
    index: int,
    field: Field,
    arguments: tuple[Any, ...],
    wrap: Callable[[Handle], Any],
    wrap_argument: Callable[[Handle], Any],
    limits: Limits,
) -> Any: ...
