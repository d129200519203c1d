from collections.abc import Callable
from typing import Any, final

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
    "operation_table",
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
def operation_table() -> list[tuple[str, str, str, list[tuple[str, str, str | None]], str]]: ...
def call(
    index: int,
    field: Field,
    arguments: tuple[Any, ...],
    wrap: Callable[[Handle], Any],
    wrap_argument: Callable[[Handle], Any],
    memory: int | None,
    seconds: float | None,
    progress: Callable[[str, int, int], object],
) -> Any: ...
