"""Distances, as the rows of a square matrix whose upper triangle has them."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from typing import Any, TypeAlias

from .._errors import InputError
from .context import Context, positions, shown
from .items import CONTAINERS, in_any_order, in_order, labels_of
from .kinds import Kind, kind_of
from .matrices import stored_entries
from .numbers import parameter, unwrapped

# An entry that says nothing is None.
Rows: TypeAlias = Sequence[Sequence[Any]]

# Floats that are meant to be equal may differ by this part of their size.
ROUNDING = 1e-6


def distances(value: Any, context: Context) -> Rows:
    rows = square(value, context)
    if any(len(row) != len(rows) for row in rows):
        # The library refuses it, and names the shape that it needs.
        return rows
    for i, row in enumerate(rows):
        check_diagonal(i, row)
    columns = tuple(zip(*rows, strict=True))
    if rows == columns:
        return rows
    upper, lower = blankness(rows), blankness(columns)
    if upper == lower == 0:
        check_symmetric(rows, columns)
    return columns if upper > lower else rows


def square(value: Any, context: Context) -> Rows:
    """The full matrix, from one of the forms in which distances are kept."""
    if kind_of(value) is Kind.SPARSE and value.ndim == 2:
        return of_sparse(value, context)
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
    return tuple([None if kind_of(own) in (Kind.MISSING, Kind.MASKED) else parameter(own, context) for own in row])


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
    return entry is None or (not isinstance(entry, str) and not entry >= 0)


def blankness(rows: Rows) -> int:
    """How sure it is that the upper triangle is only filled up. It is 0 if that has distances."""
    for sureness, is_filler in ((3, is_absent), (2, lambda entry: entry == 0), (1, lambda entry: entry == math.inf)):
        if all(is_filler(entry) for i, row in enumerate(rows) for entry in row[i + 1 :]):
            return sureness
    return 0


def check_diagonal(i: int, row: Sequence[Any]) -> None:
    entry = row[i]
    if entry in (0, "0", math.inf) or is_absent(entry):
        return
    largest = max((own for own in row if isinstance(own, (int, float)) and math.isfinite(own)), default=0)
    if not (isinstance(entry, float) and entry <= ROUNDING * largest):
        raise InputError(f"the distance from the point {i} to itself is {entry}, and not 0")


def check_symmetric(rows: Rows, columns: Rows) -> None:
    for i, (row, column) in enumerate(zip(rows, columns, strict=True)):
        for j in range(i + 1, len(rows)):
            upper, lower = row[j], column[j]
            are_floats = isinstance(upper, float) and isinstance(lower, float)
            if not (
                upper == lower or is_absent(lower) or (are_floats and math.isclose(upper, lower, rel_tol=ROUNDING))
            ):
                raise InputError(
                    f"the distance from the point {i} to {j} is {upper}, but that from {j} to {i} is {lower};"
                    " give a symmetric matrix, or only one triangle"
                )
