"""Conversions that are built from others: lists, sets, tuples, mappings, functions and values by cell."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from operator import itemgetter
from typing import Any

from .._errors import InputError
from .._inputs import Callback, ElementGrade, Readings
from .context import Context, Conversion, located
from .items import CONTAINERS, in_any_order, in_order, keys_and_values, labels_of
from .kinds import GRAPHS_AND_POSETS, Kind, kind_of, refuse
from .names import check_no_mask, name
from .numbers import integer, parameter, scalar, unwrapped


def grade(value: Any, context: Context) -> Any:
    value = unwrapped(value)
    kind = kind_of(value)
    if kind is Kind.LIBRARY:
        return ElementGrade(value) if isinstance(value, str) else value
    return each(parameter, in_order(value, context), context) if kind in CONTAINERS else parameter(value, context)


# The classes whose values a conversion would give back as they are. A long list of them is not gone through.
UNCHANGED: dict[Conversion, set[type]] = {
    integer: {int},
    name: {int, str},
    scalar: {int},
    parameter: {int, float},
    grade: {int, float},
}


def are_plain(convert: Conversion, items: Iterable[Any]) -> bool:
    """Whether the conversion is known to give back each item as it is."""
    if isinstance(convert, TupleOf):
        items = list(items)
        if set(map(type, items)) - {tuple} or set(map(len, items)) - {len(convert.parts)}:
            return False
        return all(are_plain(part, map(itemgetter(i), items)) for i, part in enumerate(convert.parts))
    return convert in UNCHANGED and UNCHANGED[convert].issuperset(map(type, items))


def each(convert: Conversion, items: Sequence[Any], context: Context) -> tuple[Any, ...]:
    return tuple(items if are_plain(convert, items) else [convert(item, context) for item in items])


def list_of(convert: Conversion) -> Conversion:
    def of_list(value: Any, context: Context) -> tuple[Any, ...]:
        items = in_order(value, context)
        if convert is name:
            check_no_mask(items)
            context.name_lists.append(items)
        return each(convert, items, context)

    return of_list


def set_of(convert: Conversion) -> Conversion:
    def of_set(value: Any, context: Context) -> tuple[Any, ...]:
        if convert is not name:
            return each(convert, in_any_order(value), context)
        labels = list(value) if kind_of(value) in GRAPHS_AND_POSETS else in_any_order(value)
        check_no_mask(labels)
        return each(name, labels, context)

    return of_set


class TupleOf:
    def __init__(self, *parts: Conversion) -> None:
        self.parts = parts

    def __call__(self, value: Any, context: Context) -> tuple[Any, ...]:
        items = in_order(value, context)
        if len(items) != len(self.parts):
            refuse("a pair" if len(self.parts) == 2 else "a triple", value, f"its length is {len(items)}")
        return tuple([convert(item, context) for convert, item in zip(self.parts, items, strict=True)])


def mapping_of(convert_key: Conversion, convert: Conversion) -> Conversion:
    """A mapping becomes a list of pairs, so that the library sees it if two keys mean the same."""
    of_pairs = set_of(TupleOf(convert_key, convert))

    def of_mapping(value: Any, context: Context) -> Any:
        sides = keys_and_values(value)
        if sides is None or kind_of(value) is Kind.FRAME:
            return of_pairs(value, context)
        return tuple(zip(each(convert_key, sides[0], context), each(convert, sides[1], context), strict=True))

    return of_mapping


def function_giving(convert: Conversion) -> Conversion:
    def make_plain(result: Any) -> Any:
        context = Context()
        try:
            plain = convert(result, context)
            context.check()
        except InputError as error:
            raise located("the result of the function", error) from None
        return plain

    def of_function(value: Any, _context: Context) -> Callback:
        return Callback(value, make_plain) if callable(value) else refuse("a function", value)

    return of_function


def by_cell(convert: Conversion) -> Conversion:
    of_function = function_giving(convert)

    def of_values(value: Any, context: Context) -> Any:
        kind = kind_of(value)
        is_adjacency = kind is Kind.NETWORKX_NODES and "Adjacency" in type(value).__name__
        sides = keys_and_values(dict(value) if is_adjacency else value)
        if sides is None and callable(value) and kind in (Kind.UNKNOWN, Kind.LIBRARY):
            return of_function(value, context)
        if sides is None:
            return each(convert, in_order(value, context), context)
        names, values = each(name, sides[0], context), each(convert, sides[1], context)
        mapping = dict(zip(names, values, strict=True))
        if len(mapping) < len(names):
            raise InputError("a cell has two values")
        # Every pandas value has an index, and 0, 1, … is the one that it gets if nobody chose any.
        has_positions = kind in (Kind.SERIES, Kind.FRAME) and names == tuple(range(len(names)))
        if kind is Kind.FRAME:
            context.note_axis(labels_of(value.columns))
        return Readings((mapping, values)) if has_positions else mapping

    return of_values


def optional(convert: Conversion) -> Conversion:
    return lambda value, context: None if value is None else convert(value, context)


def text_or(convert: Conversion) -> Conversion:
    return lambda value, context: str(value) if kind_of(value) is Kind.TEXT else convert(value, context)
