"""Distances, as the rows of a square matrix whose upper triangle has them."""

from __future__ import annotations

import itertools
import math
import sys
from collections.abc import Callable, Sequence
from enum import IntEnum
from typing import Any, TypeAlias

from .._errors import InputError
from .context import Context, positions, shown
from .items import CONTAINERS, in_any_order, in_order, labels_of
from .kinds import Kind, kind_of
from .matrices import stored_entries
from .numbers import Number, of_text, parameter, unwrapped

# An entry that says nothing is None.
Rows: TypeAlias = Sequence[Sequence[Any]]

# Floats that are meant to be equal may differ by this part of their size.
ROUNDING = 1e-6


class Filling(IntEnum):
    """What one triangle of a matrix has in place of distances. Of two triangles, the one with more is not read."""

    NONE = 0
    INFINITY = 1
    ZERO = 2
    NO_DISTANCE = 3


def distances(value: Any, context: Context) -> Rows:
    rows = square(value, context)
    if any(len(row) != len(rows) for row in rows):
        # The library refuses it, and names the shape that it needs.
        return rows
    for i, row in enumerate(rows):
        check_diagonal(i, row)
    columns = tuple(zip(*rows, strict=True))
    upper, lower = (Filling.NONE, Filling.NONE) if rows == columns else (filling(rows), filling(columns))
    if (upper, lower) == (Filling.ZERO, Filling.INFINITY):
        raise InputError("the distances are 0 above the diagonal and `inf` below it, and either could be meant")
    if upper == lower == Filling.NONE and rows != columns:
        check_symmetric(rows, columns)
    chosen = columns if upper > lower else rows
    for i, row in enumerate(chosen):
        if None in row[i + 1 :]:
            j = row.index(None, i + 1)
            raise InputError(f"the distance between the points {i} and {j} is masked or missing; `inf` means no edge")
    dtype = getattr(value, "dtype", None) if kind_of(value) is not Kind.FRAME else value.to_numpy().dtype
    if getattr(dtype, "kind", None) == "f" and dtype.itemsize < 8:  # type: ignore[union-attr]
        context.short_floats = dtype.type  # type: ignore[union-attr]
    return chosen


def square(value: Any, context: Context) -> Rows:
    """The full matrix, from one of the forms in which distances are kept."""
    if kind_of(value) is Kind.SPARSE and value.ndim == 2:
        return of_sparse(value, context)
    if kind_of(value) is Kind.SERIES and value.index.nlevels > 1:
        raise InputError("the index of these distances names the two points of each; give `unstack()` of them")
    if kind_of(value) is Kind.FRAME:
        note_points(value, context)
    items = in_any_order(value) if kind_of(value) is Kind.FRAME else in_order(value, context)
    if items and kind_of(unwrapped(items[0])) not in CONTAINERS:
        return of_condensed(entries(items, context))
    rows = tuple([entries(in_order(row, context), context) for row in items])
    if all(len(row) == i for i, row in enumerate(rows)):
        # GUDHI keeps the rows of the lower triangle.
        return tuple([row + (None,) * (len(rows) - len(row)) for row in rows])
    return rows


def entries(row: Sequence[Any], context: Context) -> tuple[Any, ...]:
    if set(map(type, row)) <= {int, float}:
        return tuple(row)
    return tuple([entry_of(own, context) for own in row])


def entry_of(value: Any, context: Context) -> Number | None:
    if kind_of(value) in (Kind.MISSING, Kind.MASKED):
        return None
    number = parameter(value, context)
    return of_text(number) if isinstance(number, str) else number


def of_condensed(listed: tuple[Any, ...]) -> Rows:
    """From the upper triangle row by row, as scipy's `pdist` gives it."""
    count = (1 + math.isqrt(1 + 8 * len(listed))) // 2
    if count * (count - 1) // 2 != len(listed):
        raise InputError(f"a condensed list has n(n − 1)/2 distances, and this one has {len(listed)}")
    rest = iter(listed)
    return tuple([(None,) * (i + 1) + tuple(itertools.islice(rest, count - i - 1)) for i in range(count)])


def of_sparse(sparse: Any, context: Context) -> Rows:
    (height, width), stored = sparse.shape, stored_entries(sparse)
    pairs = {(min(i, j), max(i, j)) for i, j, _ in stored if i != j}
    if height != width or len(pairs) < height * (height - 1) // 2:
        raise InputError(
            "a sparse matrix must be square and have each pair of points, since one that is left out could be at"
            " the distance 0 or have no edge; give a dense matrix, with `inf` for no edge"
        )
    rows: list[list[Any]] = [[None] * width for _ in range(height)]
    for i, j, entry in stored:
        rows[i][j] = parameter(entry, context)
    return tuple(map(tuple, rows))


def note_points(frame: Any, context: Context) -> None:
    """The two axes of a table, and the index of the values before it, all list the points."""
    index, columns = map(labels_of, frame.axes)
    if index == columns and index in context.axes:
        context.axes.remove(index)
        return
    context.note_axis(index)
    context.note_axis(columns)
    for first, second in itertools.combinations(sorted(context.axes - {positions(len(index))}), 2):
        if set(first) & set(second):
            raise InputError(f"the points are labelled both {shown(first)} and {shown(second)}")


def is_absent(entry: Any) -> bool:
    """Whether an entry is no distance at all: None, NaN, or a negative number."""
    return entry is None or not entry >= 0


def is_finite(entry: Any) -> bool:
    """Whether an entry is a distance that a float can hold."""
    return not is_absent(entry) and entry < sys.float_info.max


def filling(rows: Rows) -> Filling:
    """What the upper triangle is filled up with."""
    tests: dict[Filling, Callable[[Any], bool]] = {
        Filling.NO_DISTANCE: is_absent,
        Filling.ZERO: lambda entry: entry == 0,
        Filling.INFINITY: lambda entry: entry == math.inf,
    }
    for kind, test in tests.items():
        if all(test(entry) for i, row in enumerate(rows) for entry in row[i + 1 :]):
            return kind
    return Filling.NONE


def size_of(row: Sequence[Any]) -> float:
    """The largest distance in a row, by which rounding near zero is measured."""
    return float(max((own for own in row if is_finite(own)), default=0))


def check_diagonal(i: int, row: Sequence[Any]) -> None:
    entry = row[i]
    if not (entry in (0, math.inf) or is_absent(entry) or (type(entry) is float and entry <= ROUNDING * size_of(row))):
        raise InputError(f"the distance from the point {i} to itself is {entry}, and not 0")


def differ_by_rounding(first: Any, second: Any, row: Sequence[Any]) -> bool:
    if not (is_finite(first) and is_finite(second)) or float not in (type(first), type(second)):
        return False
    return math.isclose(first, second, rel_tol=ROUNDING) or abs(first - second) <= ROUNDING**2 * size_of(row)


def check_symmetric(rows: Rows, columns: Rows) -> None:
    for i, (row, column) in enumerate(zip(rows, columns, strict=True)):
        for j in range(i + 1, len(rows)):
            upper, lower = row[j], column[j]
            if not (upper == lower or is_absent(lower) or differ_by_rounding(upper, lower, row)):
                raise InputError(
                    f"the distance from the point {i} to {j} is {upper}, but that from {j} to {i} is {lower};"
                    " give a symmetric matrix, or only one triangle"
                )
