"""Functions of a user's own. The pickles refer to them by the name of this module and their own."""

from fractions import Fraction

import posheaf as ph

# On four unit intervals in a row. The second repels, and the last leads to the third.
FLOW = {"[1,2]": ["[0,1]", "[2,3]"], "[3,4]": ["[2,3]"]}


def flow(cell: ph.Cell) -> list[str]:
    return FLOW.get(cell, [])


def height(vertex: ph.Cell) -> Fraction:
    return {"0": Fraction(0), "1": Fraction(5, 2), "2": Fraction(1, 10), "3": Fraction(4)}[vertex]


def twice(a: ph.Derived) -> ph.Derived:
    return a + a


def twice_a_morphism(f: ph.Morphism) -> ph.Morphism:
    return f.direct_sum(f)


def minus_one(a: ph.Derived) -> ph.Morphism:
    return -ph.Morphism.identity(a)
