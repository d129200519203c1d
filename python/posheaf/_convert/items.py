"""Taking the items out of a container, with all that it says about them."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Sequence
from typing import Any

from .._budget import ENTERED
from .._errors import LimitError, OutOfTimeError
from .context import Context, Labels
from .kinds import Kind, kind_of, refuse
from .numbers import ShortFloat, as_array

# As many as a space may have elements. An iterator that gives more is taken for endless.
MOST_ITEMS = 50_000_000
ITEMS_BETWEEN_CHECKS = 65_536
ENDLESS = (itertools.count, itertools.cycle)

CONTAINERS = {
    Kind.SEQUENCE,
    Kind.ITERATOR,
    Kind.SET,
    Kind.ARRAY,
    Kind.TYPED_ARRAY,
    Kind.SERIES,
    Kind.FRAME,
    Kind.SPARSE,
    Kind.SAGE_MATRIX,
    Kind.SAGE_FAMILY,
    Kind.NETWORKX_NODES,
}


def in_order(value: Any, context: Context) -> Sequence[Any]:
    """The items of a container, where their positions mean something."""
    if type(value) is list or type(value) is tuple:
        return value
    items = in_any_order(value)
    match kind_of(value):
        case Kind.SET if len(items) > 1:
            refuse("a list", value, "a set has no order")
        case Kind.SERIES | Kind.FRAME:
            for axis in value.axes:
                context.note_axis(labels_of(axis))
        case Kind.SAGE_FAMILY:
            context.note_axis(labels_of(value.keys()))
    return items


def labels_of(axis: Iterable[Any]) -> Labels:
    return tuple(map(str, axis))


def in_any_order(value: Any) -> Sequence[Any]:
    """The items of a container, in an order that is the same on every run."""
    if type(value) is list or type(value) is tuple:
        return value
    match kind_of(value):
        case Kind.SET:
            # Sage's sets of integers are listed by size, as they mostly print. Names are made from this order.
            by_size = not isinstance(value, (set, frozenset)) and all(kind_of(own) is Kind.INTEGER for own in value)
            return sorted(value, key=int if by_size else repr)
        case Kind.ARRAY:
            return of_array(as_array(value))
        case Kind.TYPED_ARRAY if getattr(value, "ndim", 1) == 1:
            is_short = "f" in (getattr(value, "typecode", None), getattr(value, "format", None))
            return [ShortFloat(item) for item in value] if is_short else list(value)
        case Kind.SERIES:
            return of_array(value.to_numpy())
        case Kind.FRAME:
            # Each column has a type of its own, and one array of all would round the integers.
            columns = [of_array(column.to_numpy()) for _, column in value.items()]
            return list(zip(*columns, strict=True)) if columns else [()] * len(value)
        case Kind.SPARSE if value.ndim == 1:
            return of_array(value.toarray())
        case Kind.SAGE_MATRIX:
            return list(value.rows())
        case Kind.SAGE_PARENT | Kind.SAGE_RESIDUES | Kind.SAGE_FAMILY if is_finite(value):
            return drained(value)
        case Kind.SEQUENCE if hasattr(value, "dtype") and value.dtype.names:
            return [value[column] for column in value.dtype.names]
        case Kind.SEQUENCE | Kind.KEYED_ITEMS:
            return drained(value)
        case Kind.NETWORKX_NODES | Kind.NETWORKX_EDGES | Kind.SAGE_EDGES:
            return drained(value)
        case Kind.ITERATOR if not is_endless(value):
            return drained(value)
        case Kind.ITERATOR:
            refuse("a list", value, "it has no end")
        case Kind.SAGE_PARENT | Kind.UNKNOWN if isinstance(value, Iterable):
            refuse("a list", value, "if it has an end and its items are what you mean, give `list(…)` of it")
    refuse("a list", value)


def of_array(array: Any) -> Sequence[Any]:
    import numpy

    if array.ndim == 0:
        refuse("a list", array[()])
    if isinstance(array, numpy.ma.MaskedArray) or array.dtype.names:
        return list(array)
    # Python's own values are quicker than numpy's, and say as much but for the precision of a float.
    if array.dtype.kind == "f" and array.dtype.itemsize != 8:
        may_be_rounded_integers = numpy.isfinite(array) & (abs(array) >= 2 ** (numpy.finfo(array.dtype).nmant + 1))
        if array.dtype.itemsize > 8 or may_be_rounded_integers.any():
            return list(array)
        with numpy.printoptions(legacy=False):
            array = array.astype(bytes).astype(float)
    return array.tolist()  # type: ignore[no-any-return]


def is_finite(parent: Any) -> bool:
    try:
        return parent.is_finite() is True
    except (AttributeError, NotImplementedError):
        return False


def is_endless(iterator: Any) -> bool:
    if isinstance(iterator, itertools.repeat):
        try:
            iterator.__length_hint__()
        except TypeError:
            return True
    return isinstance(iterator, ENDLESS)


def drained(source: Any) -> list[Any]:
    """The items of an iterable, within the time of the budget and the limit on their number."""
    too_many = LimitError(f"an argument has more items than the limit of {MOST_ITEMS:,}")
    if isinstance(source, range) and source[MOST_ITEMS:]:
        raise too_many
    items: list[Any] = []
    rest = iter(source)
    while True:
        count = len(items)
        items.extend(itertools.islice(rest, ITEMS_BETWEEN_CHECKS))
        if len(items) < count + ITEMS_BETWEEN_CHECKS:
            return items
        if len(items) > MOST_ITEMS:
            raise too_many
        seconds = ENTERED.get()[-1].seconds_left()
        if seconds is not None and seconds < 0:
            raise OutOfTimeError("the time limit was reached while taking the items of an argument")


def keys_and_values(value: Any) -> tuple[Sequence[Any], Sequence[Any]] | None:
    """The two sides of a value that gives each item a key, and None for any other."""
    match kind_of(value):
        case Kind.MAPPING:
            return list(value.keys()), list(value.values())
        case Kind.KEYED_ITEMS:
            return [key for key, _ in value], [item for _, item in value]
        case Kind.SERIES | Kind.FRAME:
            keys = of_array(value.index.to_numpy())
            return [unpadded(key) for key in keys] if value.index.nlevels > 1 else keys, in_any_order(value)
        case Kind.SAGE_FAMILY if is_finite(value):
            return list(value.keys()), [value[key] for key in value.keys()]
    return None


def unpadded(key: tuple[Any, ...]) -> tuple[Any, ...]:
    """pandas fills up the shorter tuples of an index with NaN."""
    while key and isinstance(key[-1], float) and math.isnan(key[-1]):
        key = key[:-1]
    return key
