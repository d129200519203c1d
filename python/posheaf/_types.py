"""What arguments can be, for type checkers."""

from collections.abc import Callable, Hashable, Iterable
from fractions import Fraction
from typing import Any, Protocol, SupportsFloat, SupportsIndex, TypeAlias

from ._fields import Field


class SageField(Protocol):
    def characteristic(self) -> Any: ...

    def is_field(self) -> Any: ...


FieldLike: TypeAlias = Field | SageField
# An element by its name, or by the value that it was made from. A simplex may be the list of its vertices.
Name: TypeAlias = Hashable | Iterable[Any]
# An integer, a fraction, its text, or a float that is an integer.
ScalarLike: TypeAlias = SupportsIndex | Fraction | float | str
NumberLike: TypeAlias = SupportsFloat | str
# A number, a sequence of numbers, or an element of a poset.
GradeLike: TypeAlias = NumberLike | Iterable[NumberLike]
# A Matrix, a list of rows, or a matrix of numpy, scipy, pandas or Sage.
MatrixLike: TypeAlias = Any
# A symmetric matrix, one triangle of it, or a condensed list.
Distances: TypeAlias = Any
# A list or an array of simplices, a GUDHI SimplexTree, a Sage complex, or a graph of Sage or networkx.
Facets: TypeAlias = Any
# A list in the order of the cells, a mapping from their names, or a function of a cell.
ByCell: TypeAlias = Iterable[Any] | Callable[[Any], Any]
