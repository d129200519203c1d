"""Python's operators and protocols on the library's values."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from numbers import Integral
from typing import TYPE_CHECKING, Any

from ._core import CLASSES, EXTRAS, Value, call, method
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
    )

LINEAR = "Matrix LabeledMatrix GradedMap SheafMap Morphism"


@method("field", "field")
def own_field(self: Value) -> Field | None:
    """The field that it is over. A functor or a transformation that works over any has None."""
    return self._field


@method("equality", "__eq__")
def equals(self: Value, other: Any) -> bool:
    if not isinstance(other, Value):
        return NotImplemented  # type: ignore[no-any-return]
    return bool(call("io._equals", self, other))


@method("Poset", "__hash__")
def poset_hash(self: Poset) -> int:
    return int(call("Poset._hash", self))


@method("Subset", "__hash__")
def subset_hash(self: Subset) -> int:
    return int(call("Subset._hash", self))


@method("picture", "_repr_mimebundle_")
def rich(self: Value, include: Any = None, exclude: Any = None) -> dict[str, str]:
    """A picture or a formula for a notebook. A large value has none, and shows its summary."""
    shown = call("io._rich", self)
    return dict([shown]) if shown else {}


@method("name", "__reduce__")
def as_text(self: str) -> tuple[Any, ...]:
    """It pickles as its name."""
    return str, (str.__str__(self)[:],)


def compares(lower: Any, upper: Any) -> bool:
    if not (isinstance(lower, CLASSES["Element"]) and isinstance(upper, CLASSES["Element"])):
        return NotImplemented  # type: ignore[no-any-return]
    return bool(call("Poset.leq", call("Element.poset", lower), lower, upper))


@method("Element", "__eq__")
def has_name(self: Element, other: object) -> bool:
    """An element is a string. It would silently differ from a number, or from the value that it was made from."""
    if isinstance(other, Integral):
        raise WrongTypeError(f"an element is a string; compare it with {str(other)!r}, and not with a number")
    if isinstance(other, (Hashable, list, set)) and not isinstance(other, (str, Iterator)) and other is not None:
        poset = self.poset()
        if other in poset and poset.element(other) == self:
            raise WrongTypeError(f"an element is a string; compare it with `poset.element({other!r})`")
    return str.__eq__(self, other)


@method("Element", "__ne__")
def lacks_name(self: Element, other: object) -> bool:
    equal = has_name(self, other)
    return equal if equal is NotImplemented else not equal


@method("Element", "__hash__")
def element_hash(self: Element) -> int:
    return str.__hash__(self)


@method("Element", "__le__")
def at_most(self: Element, other: Any) -> bool:
    """The order of the poset, and not that of the names."""
    return compares(self, other)


@method("Element", "__ge__")
def at_least(self: Element, other: Any) -> bool:
    return compares(other, self)


@method("Element", "__lt__")
def below(self: Element, other: Any) -> bool:
    return self != other and compares(self, other)


@method("Element", "__gt__")
def above(self: Element, other: Any) -> bool:
    return self != other and compares(other, self)


@method("Poset", "__len__")
def poset_size(self: Poset) -> int:
    return int(call("Poset._len", self))


@method("Subset", "__len__")
def subset_size(self: Subset) -> int:
    return int(call("Subset._len", self))


@method("Poset Subset", "__iter__")
def elements(self: Poset | Subset) -> Iterator[Element]:
    return iter(self.elements())


@method("Poset", "__contains__")
def has_element(self: Poset, name: Name) -> bool:
    try:
        return bool(call("Poset._has", self, name))
    except InputError:
        return False


@method("Subset", "__contains__")
def has_member(self: Subset, name: Name) -> bool:
    return name in self.ambient() and self.contains(name)


@method(LINEAR, "__add__")
def add(self: Any, other: Any) -> Any:
    # The sum of a chain map and a graded map is a graded map.
    owner = (
        type(other)
        if isinstance(other, Value) and isinstance(self, type(other)) and hasattr(other, "add")
        else type(self)
    )
    return owner.add(self, other)


@method(LINEAR, "__sub__")
def subtract(self: Any, other: Any) -> Any:
    return self + -other if isinstance(other, Value) else NotImplemented  # type: ignore[operator]


@method(LINEAR, "__neg__")
def negative(self: Any) -> Any:
    return self.scale(-1)


@method(LINEAR, "__mul__")
@method(LINEAR, "__rmul__")
def multiple(self: Any, scalar: ScalarLike) -> Any:
    """The multiple by a scalar. Composition is `@`."""
    return NotImplemented if isinstance(scalar, Value) else self.scale(scalar)


@method("Matrix LabeledMatrix", "__matmul__")
def product(self: Any, other: Any) -> Any:
    return self.mul(other)


@method("MonotoneMap GradedMap SheafMap Morphism Functor Transformation", "__matmul__")
def composite(self: Any, first: Any) -> Any:
    """`g @ f` is g∘f, which is `f.then(g)`."""
    if not hasattr(first, "then"):
        return NotImplemented
    return (type(self) if isinstance(first, type(self)) else type(first)).then(first, self)


@method("Derived", "__add__")
def direct_sum(self: Derived, other: Derived) -> Derived:
    """The direct sum."""
    return self.direct_sum(other)


@method("Derived", "__getitem__")
def shifted_object(self: Derived, n: int) -> Derived:
    """The shift A[n]."""
    return self.shift(n)


@method("Morphism", "__getitem__")
def shifted_morphism(self: Morphism, n: int) -> Morphism:
    """The shift f[n]."""
    return self.shift(n)


# Python would otherwise iterate over all the shifts.
for _shiftable in ("Derived", "Morphism"):
    EXTRAS[_shiftable]["__iter__"] = None


@method("Hom", "__len__")
def dimension(self: Hom) -> int:
    return self.dimension()


@method("Hom", "__iter__")
def basis(self: Hom) -> Iterator[Morphism]:
    return iter(self.basis())


@method("Hom", "__getitem__")
def of_basis(self: Hom, index: int) -> Morphism:
    """A morphism of the basis."""
    return self.basis()[index]


@method("MonotoneMap", "__call__")
def image(self: MonotoneMap, element: Name) -> Element:
    """The image of an element."""
    return self.apply(element)


@method("Functor", "__call__")
def applied(self: Functor, value: Any) -> Any:
    """The image of an object, a morphism or a triangle."""
    kind = (
        "morphism"
        if isinstance(value, CLASSES["Morphism"])
        else "triangle"
        if isinstance(value, CLASSES["Triangle"])
        else "object"
    )
    return call(f"Functor.{kind}", self, value)


@method("Transformation", "__call__")
def component(self: Transformation, object: Derived) -> Morphism:
    """The component at an object."""
    return self.at(object)
