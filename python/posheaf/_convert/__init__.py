"""From arguments as people have them to their plain forms.

The library says what type each parameter has, and each type has one conversion. `kinds` alone says what a
value is. Every conversion follows two rules: it uses or refuses all that a value says, and it refuses a kind
of value that it does not know.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from . import containers, numbers
from .context import Context, Conversion
from .distances import distances
from .kinds import Kind, kind_of, refuse
from .matrices import matrix
from .names import name
from .spaces import facets

SIMPLE: dict[str, Conversion] = {
    "integer": numbers.integer,
    "boolean": numbers.boolean,
    "text": numbers.text,
    "content": numbers.content,
    "field": numbers.field,
    "scalar": numbers.scalar,
    "number": numbers.parameter,
    "name": name,
    "grade": containers.grade,
    "matrix": matrix,
    "facets": facets,
    "distances": distances,
}

COMPOSITE: dict[str, Callable[..., Conversion]] = {
    "function": containers.function_giving,
    "by_cell": containers.by_cell,
    "optional": containers.optional,
    "text_or": containers.text_or,
    "list": containers.list_of,
    "set": containers.set_of,
    "tuple": containers.TupleOf,
    "mapping": containers.mapping_of,
}


def conversion(description: tuple[Any, ...]) -> Conversion:
    """The conversion for a type, as `_native.argument_types` describes it."""
    variant, *parts = description
    if variant == "class":
        return own_value(*parts)
    return SIMPLE[variant] if variant in SIMPLE else COMPOSITE[variant](*map(conversion, parts))


def own_value(class_name: str) -> Conversion:
    """A value of the library stays as it is, and the library checks its class."""
    expected = "a value of the library" if class_name == "Any" else f"a value of type {class_name}"

    def of_value(value: Any, context: Context) -> Any:
        return context.own(value) if kind_of(value) is Kind.LIBRARY else refuse(expected, value)

    return of_value
