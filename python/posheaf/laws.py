# Written by `python -m generator`, from the table of operations. Change that, and not this file.
# A simplicial complex has methods of its own for what any poset has, and so do some other subclasses.
# mypy: disable-error-code="no-any-return, override"
"""Testing a conjecture on random inputs."""

from __future__ import annotations

from collections.abc import Callable

from . import _laws
from .typing import FieldLike
from posheaf import Morphism, Triangle, Transformation, Draw, Counterexample
from ._core import call as _call

__all__ = [
    "distinguished",
    "naturality",
    "refute",
]


def distinguished(triangle: Triangle) -> bool:
    """Whether a triangle is distinguished, by a check that does not use its construction.

    Parameters
    ----------
    triangle : Triangle
        The triangle.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("laws.distinguished", triangle)


def naturality(transformation: Transformation, morphism: Morphism) -> bool:
    """Whether the square of a transformation on a morphism commutes.

    Parameters
    ----------
    transformation : Transformation
        The transformation that is tested.
    morphism : Morphism
        A morphism of D^b.

    Raises
    ------
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("laws.naturality", transformation, morphism)


def refute(conjecture: Callable[[Draw], bool | None], field: FieldLike, *, cases: int = 100, size: int = 49, seed: int = 0) -> Counterexample | None:
    """The first inputs on which a conjecture fails, shrunk until no smaller ones fail in the same way.

    None proves nothing. The inputs are those that Rust's `Runner` gives for the same seed.

    Parameters
    ----------
    conjecture : Callable[[Draw], bool | None]
        A function that takes its inputs from a `Draw`. It fails if it returns False or an assertion
        fails.
    field : FieldLike
        The field of coefficients, such as `GF(2)` or `QQ`.
    cases : int, default 100
        The number of inputs that are tried.
    size : int, default 49
        Posets have up to about the square root of this many elements.
    seed : int, default 0
        It decides the inputs.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> def duality_is_reflexive(draw):
    ...     a = draw.object(draw.poset())
    ...     return a.verdier_dual().verdier_dual().is_isomorphic(a)
    >>> poset, a = ph.laws.refute(duality_is_reflexive, ph.GF(2), size=9).values()
    >>> len(poset)
    2
    """
    return _laws.refute(conjecture, field, cases=cases, size=size, seed=seed)


def __dir__() -> list[str]:
    return __all__
