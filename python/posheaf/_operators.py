"""Python's operators and protocols on the library's values."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from numbers import Integral
from typing import TYPE_CHECKING, Any, TypeAlias, overload

from ._core import CLASSES, Value, call, member
from ._errors import InputError, WrongTypeError
from ._types import Name, ScalarLike

if TYPE_CHECKING:
    from posheaf import (
        Derived,
        Element,
        Field,
        Functor,
        Hom,
        MonotoneMap,
        Morphism,
        Poset,
        Subset,
        Transformation,
        Triangle,
    )

# In the signature of a member, the generator puts its class in the place of this.
Owner: TypeAlias = Any


@member("field", "field")
def own_field(self: Value) -> Field:
    """The field that it is over."""
    assert self._field is not None
    return self._field


@member("Functor Transformation", "field")
def field_if_any(self: Value) -> Field | None:
    """The field that it is over, or None if it works over any."""
    return self._field


@member("equality", "__eq__")
def equals(self: Value, other: object) -> bool:
    if not isinstance(other, Value):
        return NotImplemented  # type: ignore[no-any-return]
    return bool(call("io._equals", self, other))


@member("Poset", "__hash__")
def poset_hash(self: Poset) -> int:
    return int(call("Poset._hash", self))


@member("Subset", "__hash__")
def subset_hash(self: Subset) -> int:
    return int(call("Subset._hash", self))


@member("picture", "_repr_mimebundle_")
def rich(self: Value, include: object = None, exclude: object = None) -> dict[str, str]:
    """A picture or a formula for a notebook. A large value has none, and shows its summary."""
    shown = call("io._rich", self)
    return dict([shown]) if shown else {}


@member("name", "__reduce__")
def as_text(self: str) -> tuple[Any, ...]:
    """It pickles as its name."""
    return str, (str.__str__(self)[:],)


def compares(lower: Any, upper: Any) -> bool:
    if not (isinstance(lower, CLASSES["Element"]) and isinstance(upper, CLASSES["Element"])):
        return NotImplemented  # type: ignore[no-any-return]
    return bool(call("Poset.leq", call("Element.poset", lower), lower, upper))


@member("Element", "__eq__")
def has_name(self: Element, other: object) -> bool:
    """An element is a string. It would silently differ from a number, or from the value that it was made from."""
    if isinstance(other, Integral):
        raise WrongTypeError(f"an element is a string; compare it with {str(other)!r}, and not with a number")
    if isinstance(other, (Hashable, list, set)) and not isinstance(other, (str, Iterator)) and other is not None:
        poset = self.poset()
        if other in poset and poset.element(other) == self:
            raise WrongTypeError(f"an element is a string; compare it with `poset.element({other!r})`")
    return str.__eq__(self, other)


@member("Element", "__ne__")
def lacks_name(self: Element, other: object) -> bool:
    equal = has_name(self, other)
    return equal if equal is NotImplemented else not equal


@member("Element", "__hash__")
def element_hash(self: Element) -> int:
    return str.__hash__(self)


@member("Element", "__le__")
def at_most(self: Element, other: Element) -> bool:
    """The order of the poset, and not that of the names."""
    return compares(self, other)


@member("Element", "__ge__")
def at_least(self: Element, other: Element) -> bool:
    return compares(other, self)


@member("Element", "__lt__")
def below(self: Element, other: Element) -> bool:
    return self != other and compares(self, other)


@member("Element", "__gt__")
def above(self: Element, other: Element) -> bool:
    return self != other and compares(other, self)


@member("Poset", "__len__")
def poset_size(self: Poset) -> int:
    return int(call("Poset._len", self))


@member("Subset", "__len__")
def subset_size(self: Subset) -> int:
    return int(call("Subset._len", self))


@member("Poset Subset", "__iter__")
def elements(self: Poset | Subset) -> Iterator[Element]:
    return iter(self.elements())


@member("Poset", "__contains__")
def has_element(self: Poset, name: Name) -> bool:
    try:
        return bool(call("Poset._has", self, name))
    except InputError:
        return False


@member("Subset", "__contains__")
def has_member(self: Subset, name: Name) -> bool:
    return name in self.ambient() and self.contains(name)


@member("Matrix LabeledMatrix GradedMap ChainMap SheafMap Morphism", "__add__")
def add(self: Owner, other: Owner) -> Owner:
    """The sum of two maps with the same source and target."""
    # The sum of a chain map and a graded map is a graded map.
    owner = (
        type(other)
        if isinstance(other, Value) and isinstance(self, type(other)) and hasattr(other, "add")
        else type(self)
    )
    return owner.add(self, other)


@member("Matrix LabeledMatrix GradedMap ChainMap SheafMap Morphism", "__sub__")
def subtract(self: Owner, other: Owner) -> Owner:
    """The difference of two maps with the same source and target."""
    return self + -other if isinstance(other, Value) else NotImplemented  # type: ignore[operator]


@member("Matrix LabeledMatrix GradedMap ChainMap SheafMap Morphism", "__neg__")
def negative(self: Owner) -> Owner:
    """The multiple by −1."""
    return self.scale(-1)


@member("Matrix LabeledMatrix GradedMap ChainMap SheafMap Morphism", "__mul__")
@member("Matrix LabeledMatrix GradedMap ChainMap SheafMap Morphism", "__rmul__")
def multiple(self: Owner, scalar: ScalarLike) -> Owner:
    """The multiple by a scalar. Composition is `@`."""
    return NotImplemented if isinstance(scalar, Value) else self.scale(scalar)


@member("Matrix LabeledMatrix", "__matmul__")
def product(self: Owner, other: Owner) -> Owner:
    """The product of matrices."""
    return self.mul(other)


@member("MonotoneMap GradedMap ChainMap SheafMap Morphism Functor Transformation", "__matmul__")
def composite(self: Owner, first: Owner) -> Owner:
    """`g @ f` is g∘f, which is `f.then(g)`."""
    if not hasattr(first, "then"):
        return NotImplemented
    return (type(self) if isinstance(first, type(self)) else type(first)).then(first, self)


@member("Derived", "__add__")
def direct_sum(self: Derived, other: Derived) -> Derived:
    """The direct sum."""
    return self.direct_sum(other)


@member("Derived", "__getitem__")
def shifted_object(self: Derived, n: int) -> Derived:
    """The shift A[n]."""
    return self.shift(n)


@member("Morphism", "__getitem__")
def shifted_morphism(self: Morphism, n: int) -> Morphism:
    """The shift f[n]."""
    return self.shift(n)


@member("Hom", "__len__")
def dimension(self: Hom) -> int:
    return self.dimension()


@member("Hom", "__iter__")
def basis(self: Hom) -> Iterator[Morphism]:
    return iter(self.basis())


@member("Hom", "__getitem__")
def of_basis(self: Hom, index: int) -> Morphism:
    """A morphism of the basis."""
    return self.basis()[index]


@member("MonotoneMap", "__call__")
def image(self: MonotoneMap, element: Name) -> Element:
    """The image of an element."""
    return self.apply(element)


@overload
def applied(self: Functor, value: Derived) -> Derived: ...
@overload
def applied(self: Functor, value: Morphism) -> Morphism: ...
@overload
def applied(self: Functor, value: Triangle) -> Triangle: ...
@member("Functor", "__call__")
def applied(self: Functor, value: Derived | Morphism | Triangle) -> Derived | Morphism | Triangle:
    """The image of an object, a morphism or a triangle."""
    kind = (
        "morphism"
        if isinstance(value, CLASSES["Morphism"])
        else "triangle"
        if isinstance(value, CLASSES["Triangle"])
        else "object"
    )
    image: Derived | Morphism | Triangle = call(f"Functor.{kind}", self, value)
    return image


@member("Transformation", "__call__")
def component(self: Transformation, object: Derived) -> Morphism:
    """The component at an object."""
    return self.at(object)
