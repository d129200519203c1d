"""Matrices over the field."""

from __future__ import annotations

from collections import Counter
from typing import Any

from .._errors import InputError
from .._inputs import Array
from .containers import TupleOf, list_of, set_of
from .context import Context
from .items import in_order, of_array
from .kinds import Kind, kind_of, refuse
from .numbers import as_array, integer, scalar

rows_of_scalars = list_of(list_of(scalar))
shape = TupleOf(integer, integer)
entries = set_of(TupleOf(integer, integer, scalar))


def integer_table(value: Any, dtype_kinds: str) -> Array | None:
    """An array with two axes as its bytes, if it is empty or has integers of one of these kinds of numpy's."""
    if kind_of(value) is not Kind.ARRAY:
        return None
    import numpy

    array = as_array(value)
    fits = array.dtype.kind in dtype_kinds and numpy.can_cast(array.dtype, numpy.int64)
    if array.ndim != 2 or isinstance(array, numpy.ma.MaskedArray) or not (fits or array.size == 0):
        return None
    rows, columns = array.shape
    return Array(rows, columns, array.astype("<i8").tobytes())


def stored_entries(sparse: Any) -> list[tuple[int, int, Any]]:
    """The entries of a scipy matrix. Those in one place add up as scipy adds them, so two True are True."""
    if sparse.ndim != 2:
        refuse("a matrix", sparse, "it does not have two axes")
    summed = sparse.tocoo(copy=True)
    given = summed.data
    summed.sum_duplicates()
    # The sum of small integers wraps around, and then the entries say one thing and scipy another.
    if given.dtype.kind in "iu" and len(given) > len(summed.data):
        exact: Counter[tuple[int, int]] = Counter()
        original = sparse.tocoo()
        for i, j, entry in zip(original.row.tolist(), original.col.tolist(), original.data.tolist(), strict=True):
            exact[i, j] += entry
        if sorted(exact.values()) != sorted(summed.data.tolist()):
            raise InputError(f"entries in one place of a sparse matrix add up to more than {given.dtype} holds")
    return list(zip(summed.row.tolist(), summed.col.tolist(), of_array(summed.data), strict=True))


def matrix(value: Any, context: Context) -> Any:
    match kind_of(value):
        case Kind.LIBRARY:
            return context.own(value)
        case Kind.SPARSE:
            return sparse_matrix(value.shape, stored_entries(value), context)
        case Kind.SAGE_MATRIX:
            # A matrix has a ring even if it has no entries.
            scalar(value.base_ring().zero(), context)
            return sparse_matrix(value.dimensions(), [(*at, entry) for at, entry in value.dict().items()], context)
        case Kind.MAPPING if value.keys() == {"shape", "entries"}:
            return sparse_matrix(value["shape"], value["entries"], context)
        case Kind.FRAME if value.size == 0:
            return sparse_matrix(value.shape, [], context)
    return integer_table(value, "biu") or rows_of_scalars(in_order(value, context), context)


def sparse_matrix(dimensions: Any, triples: Any, context: Context) -> dict[str, Any]:
    return {"shape": shape(dimensions, context), "entries": entries(triples, context)}
