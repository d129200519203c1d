# Written by `python -m generator`, from the table of operations. Change that, and not this file.
# A simplicial complex has methods of its own for what any poset has, and so do some other subclasses.
# mypy: disable-error-code="no-any-return, override"
"""Evaluation maps, and the invariants that compare two derived categories."""

from __future__ import annotations

from collections.abc import Iterable

from .typing import FieldLike
from posheaf import Poset, Derived, Morphism
from ._core import call as _call

__all__ = [
    "calabi_yau_dimension",
    "coevaluation",
    "coxeter_polynomial",
    "evaluation",
    "global_dimension",
    "hochschild_cohomology",
    "is_exceptional_sequence",
]


def calabi_yau_dimension(poset: Poset, max_power: int, field: FieldLike) -> tuple[int, int] | None:
    """The fractional Calabi–Yau dimension: the pair (m, n) with Sⁿ ≅ [m] and the least n, or None if none
    is found. The poset may have at most 2,000 elements.

    Parameters
    ----------
    poset : Poset
        A poset, or a simplicial complex.
    max_power : int
        The largest n that is tried.
    field : FieldLike
        The field of coefficients, such as `GF(2)` or `QQ`.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> ph.representation.calabi_yau_dimension(ph.Poset.chain(2), 10, ph.QQ)
    (1, 3)
    """
    return _call("representation.calabi_yau_dimension", poset, max_power, field)


def coevaluation(a: Derived, e: Derived) -> Morphism:
    """The coevaluation morphism A → RHom(A, E)* ⊗ E.

    Parameters
    ----------
    a : Derived
        The object A.
    e : Derived
        The object E.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("representation.coevaluation", a, e)


def coxeter_polynomial(poset: Poset) -> list[int]:
    """The coefficients of the Coxeter polynomial, from the constant term up.

    Parameters
    ----------
    poset : Poset
        A poset, or a simplicial complex.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> ph.representation.coxeter_polynomial(ph.Poset.chain(3))
    [1, 1, 1, 1]
    """
    return _call("representation.coxeter_polynomial", poset)


def evaluation(a: Derived, e: Derived) -> Morphism:
    """The evaluation morphism RHom(E, A) ⊗ E → A.

    Parameters
    ----------
    a : Derived
        The object A.
    e : Derived
        The object E.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("representation.evaluation", a, e)


def global_dimension(poset: Poset, field: FieldLike) -> int:
    """The global dimension of the incidence algebra. It is not a derived invariant.

    Parameters
    ----------
    poset : Poset
        A poset, or a simplicial complex.
    field : FieldLike
        The field of coefficients, such as `GF(2)` or `QQ`.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> ph.representation.global_dimension(ph.Poset.boolean_lattice(3), ph.QQ)
    3
    """
    return _call("representation.global_dimension", poset, field)


def hochschild_cohomology(poset: Poset, field: FieldLike) -> dict[int, int]:
    """The dimensions of the Hochschild cohomology of the incidence algebra.

    Parameters
    ----------
    poset : Poset
        A poset, or a simplicial complex.
    field : FieldLike
        The field of coefficients, such as `GF(2)` or `QQ`.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("representation.hochschild_cohomology", poset, field)


def is_exceptional_sequence(objects: Iterable[Derived]) -> bool:
    """Whether some objects are an exceptional sequence.

    Parameters
    ----------
    objects : Iterable[Derived]
        The objects, in their order.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("representation.is_exceptional_sequence", objects)


def __dir__() -> list[str]:
    return __all__
