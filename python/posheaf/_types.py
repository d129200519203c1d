"""What arguments can be, for type checkers. `posheaf.typing` makes these public."""

from __future__ import annotations

import os
from collections.abc import Callable, Hashable, Iterable
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Protocol, SupportsFloat, SupportsIndex, TypeAlias, TypedDict, TypeVar, Union

from ._by_element import ByElement as ByElement
from ._fields import Field

if TYPE_CHECKING:
    from posheaf import Cell, Element

Key = TypeVar("Key", covariant=True)
Item = TypeVar("Item", covariant=True)


class SageField(Protocol):
    def characteristic(self) -> object: ...

    def is_field(self) -> object: ...


class HasItems(Protocol[Key, Item]):
    """A dict or a pandas Series. Unlike a `Mapping`, it may have a narrower type of key."""

    def items(self) -> Iterable[tuple[Key, Item]]: ...


class HasShape(Protocol):
    """An array of numpy, scipy or pandas, or a matrix of this package."""

    @property
    def shape(self) -> object: ...


class SimplexTree(Protocol):
    def get_simplices(self) -> object: ...


class SageComplex(Protocol):
    def facets(self) -> object: ...


class Graph(Protocol):
    def is_directed(self) -> object: ...


class ReadOptions(TypedDict, total=False):
    """The keywords of `io.parse_space`."""

    relations: bool
    name: str | None
    max_faces: int | None
    format: str | None
    header: bool | None
    index_column: bool | None
    padding: bool | None
    separator: str | None


FieldLike: TypeAlias = Field | SageField
PathLike: TypeAlias = str | os.PathLike[str]
# An element by its name, or by the value that it was made from. A simplex may be the list of its vertices.
Name: TypeAlias = Hashable | Iterable[Any]
# An integer, a fraction, its text, or a float that is an integer.
ScalarLike: TypeAlias = SupportsIndex | Fraction | float | str
NumberLike: TypeAlias = SupportsFloat | str
# A number, a sequence of numbers, or an element of a poset.
GradeLike: TypeAlias = NumberLike | Iterable[NumberLike]
# A number for each parameter, or an element of a poset.
Grade: TypeAlias = Union[tuple[int | float | Fraction, ...], "Element"]
# A list of rows, a Matrix, or a matrix of numpy, scipy, pandas or Sage.
MatrixLike: TypeAlias = Iterable[Iterable[ScalarLike]] | HasShape
# A symmetric matrix, one triangle of it, or a condensed list.
Distances: TypeAlias = Iterable[Iterable[NumberLike]] | Iterable[NumberLike] | HasShape
# A list or an array of simplices, a GUDHI SimplexTree, a Sage complex, or a graph of Sage or networkx.
Facets: TypeAlias = Iterable[Iterable[Name]] | HasShape | SimplexTree | SageComplex | Graph
# The elements, a Sage poset, or a digraph whose arrows go up.
PosetLike: TypeAlias = Iterable[Name] | Graph
# A mapping, or its pairs.
Pairs: TypeAlias = HasItems[Key, Item] | Iterable[tuple[Key, Item]]
# A list in the order of the cells, a mapping from their names, or a function of a cell.
ByCell: TypeAlias = Iterable[Item] | HasItems[Name, Item] | Callable[["Cell"], Item]
