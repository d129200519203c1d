"""The grades in a simplex tree."""

from __future__ import annotations

import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from .._errors import InputError
from .context import Context, located
from .items import in_order, keys_and_values
from .kinds import Kind, kind_of, refuse
from .numbers import Number, of_text, parameter


def grades(tree: Any, values: Any) -> dict[tuple[int, ...], Any]:
    """The grade of each simplex. With values for the vertices, it is its scale and the greatest of their values."""
    if kind_of(tree) is not Kind.SIMPLEX_TREE:
        refuse("a SimplexTree", tree)
    scales = {tuple(simplex): scale for simplex, scale in tree.get_simplices()}
    if values is None:
        return scales
    value_at, exact = lookup(values), {}
    for vertex in (simplex[0] for simplex in scales if len(simplex) == 1):
        try:
            exact[vertex] = comparable(parameter(value_at(vertex), Context()))
        except LookupError:
            raise InputError(f"the value of the vertex {vertex} is missing") from None
        except InputError as error:
            raise located(f"the value of the vertex {vertex}", error) from None
    if not all(isinstance(value, float) for value in exact.values()):
        # A float stands for its decimal, which may be on the other side of a fraction.
        exact = {vertex: as_decimal(value) for vertex, value in exact.items()}
    return {simplex: (scale, max(map(exact.__getitem__, simplex))) for simplex, scale in scales.items()}


def lookup(values: Any) -> Callable[[int], Any]:
    """The value of a vertex, by its number. A tree may have only some of the points that there are values for."""
    kind, sides = kind_of(values), keys_and_values(values)
    if kind is Kind.MAPPING:
        return values.__getitem__  # type: ignore[no-any-return]
    if kind is Kind.UNKNOWN and callable(values):
        return values  # type: ignore[no-any-return]
    mapping = dict(zip(*sides, strict=True) if sides else enumerate(in_order(values, Context())))
    if sides and len(mapping) < len(sides[0]):
        raise InputError("a vertex has two values")
    return mapping.__getitem__


def comparable(value: Number | str) -> Number:
    if isinstance(value, str):
        value = of_text(value)
    if isinstance(value, float) and math.isnan(value):
        refuse("a number", value)
    return value


def as_decimal(value: Number) -> Number:
    return Fraction(repr(value)) if isinstance(value, float) and math.isfinite(value) else value
