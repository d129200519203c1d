# Written by `python -m generator`, from the table of operations. Change that, and not this file.
# A simplicial complex has methods of its own for what any poset has, and so do some other subclasses.
# mypy: disable-error-code="no-any-return, override"
"""The maps that compare functors. One that is made without an object works over any field."""

from __future__ import annotations

from fractions import Fraction

from posheaf import Poset, Subset, MonotoneMap, Matrix, Derived, Morphism, Isomorphism, Functor, Transformation, Square
from ._core import call as _call

__all__ = [
    "associator",
    "base_change",
    "compose_exceptional_pullbacks",
    "compose_left_pushforwards",
    "compose_proper_pullbacks",
    "compose_proper_pushforwards",
    "compose_pullbacks",
    "compose_pushforwards",
    "counit",
    "cylinder",
    "double_dual",
    "dual_of_shift",
    "from_truncation",
    "kunneth",
    "projection_formula",
    "proper_pullback_base_change",
    "proper_pushforward_base_change",
    "pullback_of_tensor",
    "serre_pairing",
    "serre_trace",
    "tensor_unit",
    "to_truncation",
    "unit",
]


def associator(b: Derived, c: Derived) -> Transformation:
    """The isomorphism (A ⊗ B) ⊗ C → A ⊗ (B ⊗ C), natural in A.

    Parameters
    ----------
    b : Derived
        The second factor B.
    c : Derived
        The third factor C.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.associator", b, c)


def base_change(square: Square) -> Transformation:
    """The base change map bottom^* right_* ⇒ left_* top^*. It need not be invertible.

    Parameters
    ----------
    square : Square
        A commuting square.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    It fails for an open inclusion and its closed complement.

    >>> arrow = ph.Poset.chain(2)
    >>> j = arrow.open([1]).inclusion()
    >>> alpha = ph.natural.base_change(ph.Square.over(j, arrow.closed([0])))
    >>> alpha(ph.Derived.constant(j.source(), ph.QQ)).is_isomorphism()
    False
    """
    return _call("natural.base_change", square)


def compose_exceptional_pullbacks(f: MonotoneMap, g: MonotoneMap) -> Transformation:
    """The isomorphism between f^× g^× and (gf)^×.

    Parameters
    ----------
    f : MonotoneMap
        The first map.
    g : MonotoneMap
        A map that starts where f ends.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.compose_exceptional_pullbacks", f, g)


def compose_left_pushforwards(f: MonotoneMap, g: MonotoneMap) -> Transformation:
    """The isomorphism between Lg_♯ Lf_♯ and L(gf)_♯.

    Parameters
    ----------
    f : MonotoneMap
        The first map.
    g : MonotoneMap
        A map that starts where f ends.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.compose_left_pushforwards", f, g)


def compose_proper_pullbacks(i: MonotoneMap, j: MonotoneMap) -> Transformation:
    """The isomorphism between i^! j^! and (ji)^!.

    Parameters
    ----------
    i : MonotoneMap
        The first inclusion.
    j : MonotoneMap
        An inclusion that starts where i ends.

    Raises
    ------
    InputError
        If a map is not the inclusion of a locally closed set. If the posets or the ends of the
        arguments do not match.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.compose_proper_pullbacks", i, j)


def compose_proper_pushforwards(i: MonotoneMap, j: MonotoneMap) -> Transformation:
    """The isomorphism between j_! i_! and (ji)_!.

    Parameters
    ----------
    i : MonotoneMap
        The first inclusion.
    j : MonotoneMap
        An inclusion that starts where i ends.

    Raises
    ------
    InputError
        If a map is not the inclusion of a locally closed set. If the posets or the ends of the
        arguments do not match.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.compose_proper_pushforwards", i, j)


def compose_pullbacks(f: MonotoneMap, g: MonotoneMap) -> Transformation:
    """The isomorphism between f^* g^* and (gf)^*.

    Parameters
    ----------
    f : MonotoneMap
        The first map.
    g : MonotoneMap
        A map that starts where f ends.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.compose_pullbacks", f, g)


def compose_pushforwards(f: MonotoneMap, g: MonotoneMap) -> Transformation:
    """The isomorphism between Rg_* Rf_* and R(gf)_*.

    Parameters
    ----------
    f : MonotoneMap
        The first map.
    g : MonotoneMap
        A map that starts where f ends.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.compose_pushforwards", f, g)


def counit(left: Functor) -> Transformation:
    """The counit L R ⇒ 1 of an adjunction.

    Parameters
    ----------
    left : Functor
        The left adjoint L.

    Raises
    ------
    InputError
        If no right adjoint of it is known.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.counit", left)


def cylinder(f: MonotoneMap) -> Transformation:
    """The isomorphism f^* ⇒ p^! ℓ_! [1], where p and ℓ include the source and the target of f in its
    mapping cylinder.

    Parameters
    ----------
    f : MonotoneMap
        A monotone map.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.cylinder", f)


def double_dual() -> Transformation:
    """The map A → DDA to the double Verdier dual. On a simplicial complex it is an isomorphism.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.double_dual")


def dual_of_shift(a: Derived, n: int) -> Isomorphism:
    """The isomorphism D(A[n]) → (DA)[−n].

    Parameters
    ----------
    a : Derived
        The object A.
    n : int
        The shift.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.dual_of_shift", a, n)


def from_truncation(n: int) -> Transformation:
    """The map τ≤n A → A, natural in A.

    Parameters
    ----------
    n : int
        The highest degree that is kept.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.from_truncation", n)


def kunneth(f: MonotoneMap, g: MonotoneMap, b: Derived) -> Transformation:
    """The isomorphism Rf_* A ⊠ Rg_* B → R(f × g)_*(A ⊠ B), natural in A.

    Parameters
    ----------
    f : MonotoneMap
        A monotone map.
    g : MonotoneMap
        A second monotone map.
    b : Derived
        The factor B, on the source of g.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.kunneth", f, g, b)


def projection_formula(f: MonotoneMap, b: Derived) -> Transformation:
    """The map Rf_* A ⊗ B → Rf_*(A ⊗ f^* B), natural in A. It need not be invertible.

    Parameters
    ----------
    f : MonotoneMap
        A monotone map.
    b : Derived
        The factor B, on the target of f.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.projection_formula", f, b)


def proper_pullback_base_change(f: MonotoneMap, set: Subset) -> Transformation:
    """The isomorphism Rf′_* i′^! ⇒ i^! Rf_*, where f′ and i′ are the restrictions to a preimage.

    Parameters
    ----------
    f : MonotoneMap
        A monotone map.
    set : Subset
        The locally closed set i, in the target of f.

    Raises
    ------
    InputError
        If a set is not of the kind that is needed. If the posets or the ends of the arguments do not
        match.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.proper_pullback_base_change", f, set)


def proper_pushforward_base_change(f: MonotoneMap, set: Subset) -> Transformation:
    """The isomorphism f^* i_! ⇒ i′_! f′^*, where f′ and i′ are the restrictions to a preimage.

    Parameters
    ----------
    f : MonotoneMap
        A monotone map.
    set : Subset
        The locally closed set i, in the target of f.

    Raises
    ------
    InputError
        If a set is not of the kind that is needed. If the posets or the ends of the arguments do not
        match.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.proper_pushforward_base_change", f, set)


def pullback_of_tensor(f: MonotoneMap, b: Derived) -> Transformation:
    """The isomorphism between f^*(A ⊗ B) and f^* A ⊗ f^* B, natural in A.

    Parameters
    ----------
    f : MonotoneMap
        A monotone map.
    b : Derived
        The factor B, on the target of f.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.pullback_of_tensor", f, b)


def serre_pairing(a: Derived, b: Derived) -> Matrix:
    """The perfect pairing of Hom(A, B) with Hom(B, SA), as a matrix in their bases.

    Parameters
    ----------
    a : Derived
        The object A.
    b : Derived
        The object B.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.serre_pairing", a, b)


def serre_trace(morphism: Morphism) -> int | Fraction:
    """The trace of a morphism A → SA, for the Serre functor S.

    Parameters
    ----------
    morphism : Morphism
        A morphism of D^b.

    Raises
    ------
    InputError
        If the morphism does not end at SA.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.serre_trace", morphism)


def tensor_unit(space: Poset) -> Transformation:
    """The isomorphism A → A ⊗ k, for the constant sheaf k.

    Parameters
    ----------
    space : Poset
        A poset, or a simplicial complex.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.tensor_unit", space)


def to_truncation(n: int) -> Transformation:
    """The map A → τ≥n A, natural in A.

    Parameters
    ----------
    n : int
        The lowest degree that is kept.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.to_truncation", n)


def unit(left: Functor) -> Transformation:
    """The unit 1 ⇒ R L of an adjunction.

    Parameters
    ----------
    left : Functor
        The left adjoint L.

    Raises
    ------
    InputError
        If no right adjoint of it is known.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call("natural.unit", left)


def __dir__() -> list[str]:
    return __all__
