"""The names of elements, vertices and cells.

A value has two spellings. A node of another package's graph, poset or complex is named as it *prints*, so a
set is `{1,2}`. An item of a list is named by its *parts*, so the same set is `(1,2)`, like the simplex that it may
be. A lookup tries both.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Hashable, Iterable
from fractions import Fraction
from typing import Any, TypeAlias

from .._errors import InputError
from .._inputs import Readings
from .context import Context
from .items import CONTAINERS, in_any_order
from .kinds import Kind, kind_of, refuse
from .numbers import DOUBLE_BITS, is_exact_integer, number_of, precision_of, unwrapped

Spelling: TypeAlias = "int | Fraction | float | str | tuple[Spelling, ...]"

DEEPEST = 32


def check_depth(depth: int) -> None:
    if depth > DEEPEST:
        raise InputError("a name is nested too deeply")


def as_printed(label: Any, depth: int = 0) -> Spelling:
    check_depth(depth)
    if isinstance(label, (tuple, list)):
        return tuple([as_printed(part, depth + 1) for part in label])
    if isinstance(label, (set, frozenset)):
        return "{" + ",".join(sorted(map(str, label))) + "}"
    if isinstance(label, str):
        return str.__str__(label)[:]
    try:
        return operator.index(label)
    except TypeError:
        return str(label)


def by_parts(label: Any, depth: int = 0) -> Spelling:
    if type(label) is int or type(label) is str:
        return label
    check_depth(depth)
    label = unwrapped(label)
    kind = kind_of(label)
    if kind in CONTAINERS:
        return tuple([by_parts(part, depth + 1) for part in in_any_order(label)])
    if kind is Kind.SAGE_POSET_ELEMENT:
        return by_parts(label.element, depth + 1)
    number = number_of(label)
    if number is not None:
        return number
    # Of the library's values only elements, cells and subsets are labels. A tuple may have None as a part.
    is_foreign = kind is not Kind.LIBRARY or isinstance(label, str) or hasattr(label, "ambient")
    is_absent = kind is Kind.MASKED or (kind is Kind.MISSING and depth == 0)
    if is_absent or not is_foreign or not is_hashable(label):
        refuse("a name", label)
    return as_printed(label)


def is_hashable(value: Any) -> bool:
    try:
        hash(value)
    except TypeError:
        return False
    return True


def name(value: Any, _context: Context) -> Spelling | Readings:
    """A name to look up."""
    if type(value) in (int, str, Readings):
        return value  # type: ignore[no-any-return]
    spelling, kind = by_parts(value), kind_of(value)
    if kind in (Kind.LIBRARY, Kind.ARRAY, Kind.ITERATOR, Kind.SERIES):
        return spelling
    printed = as_printed(value)
    if printed == spelling:
        return spelling
    if kind not in CONTAINERS:
        return Readings((printed, spelling))
    # It may also be what a wrapper of Sage prints, or a simplex whose vertices are named as they print.
    wrapped = [str(value)] if kind is Kind.SET else []
    return Readings((printed, *wrapped, as_printed(in_any_order(value)), spelling))


def text_of(spelling: Spelling) -> str:
    """The name that the library gives it, but for the digits of a float."""
    if isinstance(spelling, tuple):
        return "(" + ",".join(map(text_of, spelling)) + ")"
    if isinstance(spelling, int) and spelling.bit_length() > 10_000:
        # Python refuses to write so many decimal digits.
        return hex(spelling)
    return str(int(spelling) if isinstance(spelling, float) and spelling.is_integer() else spelling)


class Nodes:
    """Names for new elements or vertices. Equal labels get one name, and different labels never do."""

    def __init__(self, spell: Callable[[Any], Spelling]) -> None:
        self.spell = spell
        self.spellings: dict[Hashable, Spelling] = {}
        # For each name that is taken, the label that has it.
        self.owners: dict[str, Any] = {}

    def add(self, label: Any) -> Spelling:
        if kind_of(label) is Kind.LIBRARY and isinstance(label, str):
            # An element is no label of its own, and stands for any that has its name.
            return by_parts(label)
        key = self.key(label)
        if key not in self.spellings:
            spelling = self.spellings[key] = self.new_spelling(label if is_hashable(label) else key)
            self.claim(text_of(spelling), key)
            # A lookup tries the printed name first, and must not find another label under it.
            self.claim(text_of(as_printed(key)), key)
        return self.spellings[key]

    def find(self, label: Any) -> Spelling:
        """The name of a label that was added, and else the name that it spells."""
        if kind_of(label) is Kind.LIBRARY:
            return by_parts(label)
        key = self.key(label)
        return self.spellings[key] if key in self.spellings else self.spell(key)

    def key(self, label: Any) -> Any:
        """A label that can be compared. A list or an array is the tuple of its items."""
        if isinstance(label, set):
            return frozenset(label)
        return label if is_hashable(label) and kind_of(label) is not Kind.ITERATOR else by_parts(label)

    def new_spelling(self, label: Any) -> Spelling:
        spelling, bits = self.spell(label), precision_of(label)
        if isinstance(spelling, float) and math.isnan(spelling):
            refuse("a name", spelling)
        if isinstance(spelling, (int, float)) and bits is not None and bits < DOUBLE_BITS:
            if not is_exact_integer(abs(spelling) // 1, bits):
                raise InputError(f"the float {spelling} of {bits} bits may have been rounded, and cannot be a name")
        return spelling

    def claim(self, text: str, label: Any) -> None:
        owner = self.owners.setdefault(text, label)
        if owner is not label:
            raise InputError(f"{owner!r} and {label!r} are different, but would both have the name `{text}`")


def are_simple(labels: Iterable[Any]) -> bool:
    """Whether the labels are all integers or all strings, and so are their own names."""
    return set(map(type, labels)) in (set(), {int}, {str})


def check_no_mask(labels: Iterable[Any]) -> None:
    for label in labels:
        if type(label) is not int and kind_of(label) is Kind.BOOLEAN:
            refuse("a name", label, "a list of truth values is a mask, so give the names that it picks")
