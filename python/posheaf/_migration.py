"""The formats of a call in a pickle, and the migration from the older one.

Format 1 has no number in it. It may give values to cells that its operation does not read, which a call in format 2
cannot. Format 2 may have `Readings` and `ElementGrade` among its arguments.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ._errors import InputError

FORMAT = 2


def is_vertex(cell: Any) -> bool:
    return bool(cell.dimension() == 0)


def is_top(cell: Any) -> bool:
    return not cell.cofaces()


# The operations that read the values of only some cells.
CELLS_THAT_COUNT: dict[str, Callable[[Any], bool]] = {
    "GradedComplex.from_vertices": is_vertex,
    "ExtendedBarcode.new": is_vertex,
    "GradedComplex.from_flow": is_top,
}


def migrated(operation: str, arguments: tuple[Any, ...], format: int, call: Callable[..., Any]) -> tuple[Any, ...]:
    """The arguments in today's format, for which the operation gives the value that was saved."""
    if format > FORMAT:
        raise InputError(f"this pickle has the format {format}, and needs a later version of posheaf")
    if format == FORMAT or operation not in CELLS_THAT_COUNT:
        return arguments
    space, values, field = arguments
    cells, counts = call("CellComplex.new", space), CELLS_THAT_COUNT[operation]
    if isinstance(values, dict):
        values = {name: value for name, value in values.items() if counts(cells.cell(name))}
    elif isinstance(values, tuple) and counts is is_top:
        listed, dimension = [], 0
        while layer := cells.cells(dimension):
            listed.extend(layer)
            dimension += 1
        if len(values) == len(listed):
            values = tuple(value for cell, value in zip(listed, values, strict=True) if is_top(cell))
    return space, values, field
