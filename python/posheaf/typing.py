# Written by `python -m generator`, from the table of operations. Change that, and not this file.
# A simplicial complex has methods of its own for what any poset has, and so do some other subclasses.
# mypy: disable-error-code="no-any-return, override"
"""The types that signatures name: what an argument can be, and the dicts that calls give."""

from __future__ import annotations

from fractions import Fraction
from typing import TYPE_CHECKING, TypedDict

from ._types import ByCell, ByElement, Distances, Facets, FieldLike, Grade, GradeLike, MatrixLike, Name, NumberLike, Pairs, PathLike, PosetLike, ReadOptions, ScalarLike

if TYPE_CHECKING:
    from posheaf import Element, Derived, Morphism

__all__ = [
    "Bar",
    "ByCell",
    "ByElement",
    "DiscreteBar",
    "Distances",
    "ExtendedBar",
    "Facets",
    "FieldLike",
    "Grade",
    "GradeLike",
    "MatrixLike",
    "MorseInequalities",
    "MorseRow",
    "Name",
    "NumberLike",
    "Obstruction",
    "Pairs",
    "PathLike",
    "PosetLike",
    "QuiverArrow",
    "QuiverVertex",
    "ReadOptions",
    "ScalarLike",
    "SignedBar",
]


class Bar(TypedDict):
    """A bar of a barcode in one parameter.

    Attributes
    ----------
    degree : int
        The degree of its class.
    birth : int | float | Fraction
        Where it starts, which may be infinite.
    death : int | float | Fraction
        Where it ends, which may be infinite.
    closed : tuple[bool, bool]
        Whether the birth and the death belong to it.
    """

    degree: int
    birth: int | float | Fraction
    death: int | float | Fraction
    closed: tuple[bool, bool]


class ExtendedBar(TypedDict):
    """A bar of extended persistence.

    Attributes
    ----------
    phase : str
        "ordinary", "extended" or "relative".
    degree : int
        The degree of its class.
    birth : int | float | Fraction
        The value at which it is born.
    death : int | float | Fraction
        The value at which it dies.
    level_set_bar : Bar
        The same bar in the persistence of the level sets.
    """

    phase: str
    degree: int
    birth: int | float | Fraction
    death: int | float | Fraction
    level_set_bar: Bar


class SignedBar(TypedDict):
    """A rectangle of a signed barcode.

    Attributes
    ----------
    birth : Grade
        Its least corner, which belongs to it.
    death : list[int | float | Fraction | None]
        For each parameter, the first value that is past it, or None if it has no end.
    multiplicity : int
        How often it counts, which may be negative.
    """

    birth: Grade
    death: list[int | float | Fraction | None]
    multiplicity: int


class DiscreteBar(TypedDict):
    """A bar of a zigzag, or of a filtration by a Morse function.

    Attributes
    ----------
    degree : int
        The degree of its class.
    first : int
        The first step at which it lives, or the position of the first level.
    last : int
        The last step at which it lives, or the position of the last level.
    """

    degree: int
    first: int
    last: int


class MorseInequalities(TypedDict):
    """The two sides of the Morse inequalities.

    Attributes
    ----------
    total : dict[int, int]
        The dimensions of the hypercohomology.
    critical : dict[int, int]
        The dimensions of the local cohomology, summed over the critical levels.
    hold : bool
        Whether the inequalities hold.
    """

    total: dict[int, int]
    critical: dict[int, int]
    hold: bool


class MorseRow(TypedDict):
    """The dimensions at one level of a Morse function.

    Attributes
    ----------
    level : Element
        The element of the target.
    shriek : dict[int, int]
        The cohomology with support in the fibre.
    star : dict[int, int]
        The local cohomology of the fibre, of the kind "star".
    sublevel_shriek : dict[int, int]
        The cohomology with support in the sublevel set.
    sublevel_star : dict[int, int]
        The cohomology of the sublevel set.
    superlevel_star : dict[int, int]
        The cohomology of the superlevel set.
    """

    level: Element
    shriek: dict[int, int]
    star: dict[int, int]
    sublevel_shriek: dict[int, int]
    sublevel_star: dict[int, int]
    superlevel_star: dict[int, int]


class QuiverVertex(TypedDict):
    """A vertex of the quiver of an algebra.

    Attributes
    ----------
    object : Derived
        The indecomposable summand.
    multiplicity : int
        How often it occurs.
    residue_dimension : int
        The dimension of its endomorphisms modulo their radical.
    """

    object: Derived
    multiplicity: int
    residue_dimension: int


class QuiverArrow(TypedDict):
    """An arrow of the quiver of an algebra.

    Attributes
    ----------
    source : int
        The number of the vertex that it starts from.
    target : int
        The number of the vertex that it goes to.
    degree : int
        The shift of its target.
    morphism : Morphism
        The morphism that it stands for.
    """

    source: int
    target: int
    degree: int
    morphism: Morphism


class Obstruction(TypedDict):
    """A face at which a Cohen–Macaulay property fails.

    Attributes
    ----------
    face : Element | None
        The face, or None for the empty one.
    local_cohomology : dict[int, int]
        The dimensions of the local cohomology there.
    """

    face: Element | None
    local_cohomology: dict[int, int]


def __dir__() -> list[str]:
    return __all__
