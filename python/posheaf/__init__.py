# Written by `python -m generator`, from the table of operations. Change that, and not this file.
# A simplicial complex has methods of its own for what any poset has, and so do some other subclasses.
# mypy: disable-error-code="no-any-return, override"
"""The bounded derived category of sheaves on a finite poset, computed exactly.

Open sets and the maps of a sheaf go up. The names are those of the Rust library, which does all the mathematics.

| To | Start with `help` on |
|---|---|
| make a space, also from Sage, networkx or GUDHI | `Poset`, `SimplicialComplex`, `MonotoneMap` |
| make a sheaf, or an object of D^b | `Sheaf`, `Derived` |
| apply a functor, or find summands | `Derived.pushforward`, `Derived.decompose` |
| find morphisms and their cones | `hom`, `Morphism`, `Triangle` |
| compute persistence | `GradedComplex`, `Module` |
| test a conjecture | `laws` |
| limit time or memory | `Budget` |

The examples take `import posheaf as ph` as given. An argument of the wrong type raises `WrongTypeError`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from typing import Any, ClassVar, Literal, NoReturn, TYPE_CHECKING, overload

from . import _constructors, _operators, _native
from .typing import ByCell, ByElement, Distances, Facets, FieldLike, Grade, GradeLike, MatrixLike, Name, NumberLike, Pairs, PosetLike, ScalarLike, Bar, ExtendedBar, SignedBar, DiscreteBar, MorseInequalities, MorseRow, QuiverVertex, QuiverArrow, Obstruction
from ._budget import Budget
from ._core import Value
from ._errors import PosheafError, InputError, WrongTypeError, DifferentFieldsError, InfiniteTypeError, LimitError, OutOfMemoryError, OutOfTimeError, FileError, InternalError, ReadWarning
from ._fields import GF, QQ, Field
from ._laws import Counterexample
from ._core import WithoutConstructor as _WithoutConstructor
from ._core import call as _call

if TYPE_CHECKING:
    from numpy.typing import NDArray

__all__ = [
    "Algebra",
    "AuslanderReitenQuiver",
    "Barcode",
    "Bracket",
    "Budget",
    "Cell",
    "CellComplex",
    "ChainMap",
    "Closed",
    "ConleyComplex",
    "Counterexample",
    "Depth",
    "Derived",
    "DifferentFieldsError",
    "DirectSum",
    "Draw",
    "Element",
    "ExceptionalPullback",
    "ExceptionalSequence",
    "ExtendedBarcode",
    "Field",
    "FileError",
    "Functor",
    "FundamentalGroup",
    "GF",
    "GradePoset",
    "GradedComplex",
    "GradedMap",
    "Hasse",
    "Hom",
    "Identity",
    "Inclusion",
    "InfiniteTypeError",
    "InjectiveComplex",
    "InputError",
    "InternalError",
    "Isomorphism",
    "LabeledMatrix",
    "LeftPushforward",
    "LimitError",
    "LocallyClosed",
    "LongExactSequence",
    "Matrix",
    "Microsupport",
    "Module",
    "ModuleSummand",
    "MonotoneMap",
    "Morphism",
    "Morse",
    "MorseBarcode",
    "MorseTable",
    "Octahedron",
    "Open",
    "OutOfMemoryError",
    "OutOfTimeError",
    "Page",
    "Poset",
    "PosheafError",
    "Presentation",
    "ProperPullback",
    "ProperPushforward",
    "Pullback",
    "Pushforward",
    "QQ",
    "Quiver",
    "ReadWarning",
    "Serre",
    "Sheaf",
    "SheafComplex",
    "SheafHom",
    "SheafMap",
    "Shift",
    "SimplicialComplex",
    "SimplicialMap",
    "Specialization",
    "SpectralSequence",
    "Square",
    "Subset",
    "Summand",
    "TStructure",
    "Tensor",
    "TiltingEquivalence",
    "Transformation",
    "Triangle",
    "Value",
    "WrongTypeError",
    "Zigzag",
    "ZigzagBarcode",
    "coxeter_matrix",
    "euler_form",
    "ext",
    "hom",
    "hom_dimensions",
    "integral_transform",
    "io",
    "laws",
    "massey_product",
    "natural",
    "representation",
    "toda_bracket",
]


__version__: str = _native.VERSION


class Poset(Value):
    """A finite poset. Open sets and the maps of a sheaf go up.

    `Poset(…)` gives the poset that some relations generate, or the same poset as one of another
    package.

    Parameters
    ----------
    elements : PosetLike
        The elements, a Sage poset, or a digraph of Sage or networkx whose arrows go up.
    relations : Iterable[tuple[Name, Name]], default ()
        Pairs (lower, upper) of the elements, which need not be covers.

    Raises
    ------
    InputError
        If a name is unknown. If the relations have a cycle, or two elements would get one name.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> diamond = ph.Poset(["a", "b", "c", "d"], [("a", "b"), ("a", "c"), ("b", "d"), ("c", "d")])
    >>> len(diamond), diamond.leq("a", "d"), diamond.leq("b", "c")
    (4, True, False)

    A Sage poset is taken as it is. `Derived.pushforward` goes on from there.

    >>> from sage.all__sagemath_graphs import posets
    >>> len(ph.Poset(posets.DivisorLattice(12)).covers())
    7
    """

    def __new__(cls, elements: PosetLike, relations: Iterable[tuple[Name, Name]] = ()) -> Poset:
        """The poset that some relations generate, or the same poset as one of another package.

        Parameters
        ----------
        elements : PosetLike
            The elements, a Sage poset, or a digraph of Sage or networkx whose arrows go up.
        relations : Iterable[tuple[Name, Name]], default ()
            Pairs (lower, upper) of the elements, which need not be covers.

        Raises
        ------
        InputError
            If a name is unknown. If the relations have a cycle, or two elements would get one name.
        LimitError
            If the work is past a limit or the budget.
        """
        return _constructors.poset(elements, relations)

    @staticmethod
    def boolean_lattice(n: int) -> Poset:
        """The subsets of a finite set by inclusion, named {}, {0}, {0,1} and so on.

        Parameters
        ----------
        n : int
            The size of the set.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.boolean_lattice", n)

    @staticmethod
    def bruhat_order(n: int) -> Poset:
        """The Bruhat order on permutations, which are named like (1,0,2).

        Parameters
        ----------
        n : int
            The number of things that are permuted.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.bruhat_order", n)

    @staticmethod
    def chain(len: int) -> Poset:
        """The chain 0 < 1 < 2 < …

        Parameters
        ----------
        len : int
            The number of elements.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.chain", len)

    def closed(self, elements: Iterable[Name]) -> Closed:
        """The closed set with these elements.

        Parameters
        ----------
        elements : Iterable[Name]
            The elements, by their names or by the values that they were made from.

        Raises
        ------
        InputError
            If a name is unknown. If an element below one of them is missing.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.closed", self, elements)

    def closed_where(self, test: Callable[[Element], bool]) -> Closed:
        """The closed set of the elements that pass a test.

        Parameters
        ----------
        test : Callable[[Element], bool]
            A function that says whether an element is a member.

        Raises
        ------
        InputError
            If they are not closed.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.closed_where", self, test)

    def covers(self) -> list[tuple[Element, Element]]:
        """The pairs x < y with nothing between them.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.covers", self)

    @staticmethod
    def crown(n: int) -> Poset:
        """The circle that has only minimal and maximal elements.

        Parameters
        ----------
        n : int
            The number of each.

        Raises
        ------
        InputError
            If n is less than 2.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.crown", n)

    @staticmethod
    def cubical_complex(sides: Iterable[Iterable[tuple[int, int]]]) -> Poset:
        """The face poset of a union of boxes, cut into unit cubes.

        Parameters
        ----------
        sides : Iterable[Iterable[tuple[int, int]]]
            The boxes, each as a pair (low, high) of integers for each axis.

        Raises
        ------
        InputError
            If the boxes differ in their number of axes, or a side is empty.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.cubical_complex", sides)

    def disjoint_union(self, other: Poset) -> tuple[Poset, tuple[Inclusion, Inclusion]]:
        """The disjoint union, with its two inclusions. Its elements are named l:x and r:y.

        Parameters
        ----------
        other : Poset
            The right part.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.disjoint_union", self, other)

    @staticmethod
    def dynkin(letter: str, rank: int) -> Poset:
        """A poset whose Hasse diagram is a Dynkin diagram. The nodes have Bourbaki's numbers, and each edge
        goes up to the larger.

        Parameters
        ----------
        letter : str
            "A", "D" or "E".
        rank : int
            The number of nodes.

        Raises
        ------
        InputError
            If there is no such diagram.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.dynkin", letter, rank)

    def element(self, name: Name) -> Element:
        """The element of this name. A simplex may be given as the list of its vertices.

        Parameters
        ----------
        name : Name
            Its name, or the value that it was made from.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.element", self, name)

    def elements(self) -> list[Element]:
        """All the elements, each after those below it.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.elements", self)

    @staticmethod
    def fence(len: int) -> Poset:
        """The zigzag 0 < 1 > 2 < …

        Parameters
        ----------
        len : int
            The number of elements.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.fence", len)

    @staticmethod
    def from_relations(relations: Iterable[tuple[Name, Name]]) -> Poset:
        """The poset on the elements that some relations mention.

        Parameters
        ----------
        relations : Iterable[tuple[Name, Name]]
            Pairs (lower, upper), which need not be covers.

        Raises
        ------
        InputError
            If a name is unknown. If the relations have a cycle, or two elements would get one name.
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> ph.Poset.from_relations([(1, 2), (2, 4), (1, 4)]).covers()
        [('1', '2'), ('2', '4')]
        """
        return _constructors.from_relations(relations)

    @staticmethod
    def grid(rows: int, columns: int) -> Poset:
        """The product of two chains, whose elements are named (i,j).

        Parameters
        ----------
        rows : int
            The size of the first chain.
        columns : int
            The size of the second chain.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.grid", rows, columns)

    def height(self) -> int | None:
        """The number of steps in a longest chain, or None for the empty poset.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.height", self)

    def interval(self, lower: Name, upper: Name) -> LocallyClosed:
        """The elements x with lower ≤ x ≤ upper. It is empty unless lower ≤ upper.

        Parameters
        ----------
        lower : Name
            Its least element.
        upper : Name
            Its greatest element.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.interval", self, lower, upper)

    def join(self, other: Poset) -> tuple[Poset, tuple[Inclusion, Inclusion]]:
        """The ordinal sum, with its two inclusions.

        Parameters
        ----------
        other : Poset
            The poset that lies wholly above this one.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.join", self, other)

    def leq(self, lower: Name, upper: Name) -> bool:
        """Whether one element is at or below another.

        Parameters
        ----------
        lower : Name
            The element that may be below.
        upper : Name
            The element that may be above.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.leq", self, lower, upper)

    def locally_closed(self, elements: Iterable[Name]) -> LocallyClosed:
        """The locally closed set with these elements.

        Parameters
        ----------
        elements : Iterable[Name]
            The elements, by their names or by the values that they were made from.

        Raises
        ------
        InputError
            If a name is unknown. If an element between two of them is missing.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.locally_closed", self, elements)

    def locally_closed_where(self, test: Callable[[Element], bool]) -> LocallyClosed:
        """The locally closed set of the elements that pass a test.

        Parameters
        ----------
        test : Callable[[Element], bool]
            A function that says whether an element is a member.

        Raises
        ------
        InputError
            If they are not locally closed.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.locally_closed_where", self, test)

    def open(self, elements: Iterable[Name]) -> Open:
        """The open set with these elements.

        Parameters
        ----------
        elements : Iterable[Name]
            The elements, by their names or by the values that they were made from.

        Raises
        ------
        InputError
            If a name is unknown. If an element above one of them is missing.
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> ph.Poset.chain(3).open([1, 2]).complement().elements()
        ['0']
        """
        return _call("Poset.open", self, elements)

    def open_where(self, test: Callable[[Element], bool]) -> Open:
        """The open set of the elements that pass a test.

        Parameters
        ----------
        test : Callable[[Element], bool]
            A function that says whether an element is a member.

        Raises
        ------
        InputError
            If they are not open.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.open_where", self, test)

    def opposite(self) -> Poset:
        """The poset with the same elements in the opposite order.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.opposite", self)

    def order_complex(self) -> SimplicialComplex:
        """The simplicial complex whose simplices are the chains of this poset.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> ph.Poset.crown(2).order_complex().f_vector()
        [4, 4]
        """
        return _call("Poset.order_complex", self)

    @staticmethod
    def partition_lattice(n: int) -> Poset:
        """The partitions of a finite set, with the finer ones below. They are named like {{0,2},{1}}.

        Parameters
        ----------
        n : int
            The size of the set.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.partition_lattice", n)

    @staticmethod
    def point() -> Poset:
        """The poset with the one element `*`.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.point")

    def product(self, other: Poset) -> Poset:
        """The product poset, whose elements are named (x,y).

        Parameters
        ----------
        other : Poset
            The second factor.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> square = ph.Poset.chain(2).product(ph.Poset.chain(2))
        >>> square.leq((0, 1), (1, 1))
        True
        """
        return _call("Poset.product", self, other)

    def projections(self, other: Poset) -> tuple[MonotoneMap, MonotoneMap]:
        """The two projections from the product of this poset and another.

        Parameters
        ----------
        other : Poset
            The second factor.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.projections", self, other)

    def quotient(self, sets: Iterable[Iterable[Name]]) -> tuple[Poset, MonotoneMap]:
        """The poset in which each of some sets is one element, with the map to it.

        Parameters
        ----------
        sets : Iterable[Iterable[Name]]
            The sets of elements that are glued.

        Raises
        ------
        InputError
            If a name is unknown. If the order that is left has a cycle.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.quotient", self, sets)

    def subset(self, elements: Iterable[Name]) -> Subset:
        """The subset with these elements.

        Parameters
        ----------
        elements : Iterable[Name]
            The elements, by their names or by the values that they were made from.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.subset", self, elements)

    def subset_where(self, test: Callable[[Element], bool]) -> Subset:
        """The subset of the elements that pass a test.

        Parameters
        ----------
        test : Callable[[Element], bool]
            A function that says whether an element is a member.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.subset_where", self, test)

    @staticmethod
    def tamari_lattice(n: int) -> Poset:
        """The Tamari lattice of binary trees, ordered by rotation.

        Parameters
        ----------
        n : int
            The number of inner nodes of each tree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.tamari_lattice", n)

    @staticmethod
    def weak_order(n: int) -> Poset:
        """The right weak order on permutations, which are named like (1,0,2).

        Parameters
        ----------
        n : int
            The number of things that are permuted.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.weak_order", n)

    def wedge(self, base: Name, other: Poset, other_base: Name) -> tuple[Poset, tuple[Inclusion, Inclusion]]:
        """The disjoint union with two elements made one, and its two inclusions.

        Parameters
        ----------
        base : Name
            An element of this poset.
        other : Poset
            The right part.
        other_base : Name
            The element of `other` that is glued to `base`.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.wedge", self, base, other, other_base)

    def whole(self) -> Open:
        """All the elements, as an open set.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Poset.whole", self)

    def __contains__(self, name: Name) -> bool:
        return _operators.has_element(self, name)

    def __eq__(self, other: object) -> bool:
        return _operators.equals(self, other)

    def __hash__(self) -> int:
        return _operators.poset_hash(self)

    def __iter__(self) -> Iterator[Element]:
        return _operators.elements(self)

    def __len__(self) -> int:
        return _operators.poset_size(self)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        """A picture or a formula for a notebook. A large value has none, and shows its summary."""
        return _operators.rich(self, include, exclude)


class SimplicialComplex(Poset):
    """A simplicial complex, which is also the poset of its faces. A face is named by its vertices, with
    spaces between them.

    `SimplicialComplex(…)` gives the complex of some simplices and all their faces, as `from_facets`
    gives it.

    Parameters
    ----------
    facets : Facets
        A list or an array of simplices, a GUDHI SimplexTree, a Sage complex, or a graph of Sage or
        networkx.

    Raises
    ------
    InputError
        If a simplex repeats a vertex, or two vertices would get one name.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> circle = ph.SimplicialComplex([[0, 1], [1, 2], [0, 2]])
    >>> circle.f_vector(), circle.leq(0, [0, 1])
    ([3, 3], True)
    """

    def __new__(cls, facets: Facets) -> SimplicialComplex:
        """The complex of some simplices and all their faces, as `from_facets` gives it.

        Parameters
        ----------
        facets : Facets
            A list or an array of simplices, a GUDHI SimplexTree, a Sage complex, or a graph of Sage or
            networkx.

        Raises
        ------
        InputError
            If a simplex repeats a vertex, or two vertices would get one name.
        LimitError
            If the work is past a limit or the budget.
        """
        return _constructors.simplicial_complex(facets)

    def barycentric_subdivision(self) -> SimplicialComplex:
        """The barycentric subdivision.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.barycentric_subdivision", self)

    def borel_moore_homology(self, set: Subset, field: FieldLike) -> dict[int, int]:
        """The dimensions of the Borel–Moore homology of a locally closed set, with H_n in degree n.

        Parameters
        ----------
        set : Subset
            A locally closed set.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If a set is not of the kind that is needed. If the posets or the ends of the arguments do not
            match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.borel_moore_homology", self, set, field)

    @staticmethod
    def chessboard_complex(rows: int, columns: int) -> SimplicialComplex:
        """The complex of the placements of rooks that do not attack each other.

        Parameters
        ----------
        rows : int
            The height of the board.
        columns : int
            Its width.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.chessboard_complex", rows, columns)

    def compactly_supported_cohomology(self, set: Subset, coefficients: Derived) -> dict[int, int]:
        """The dimensions of the cohomology with compact support of a locally closed set.

        Parameters
        ----------
        set : Subset
            A locally closed set.
        coefficients : Derived
            An object on the whole complex.

        Raises
        ------
        InputError
            If a set is not of the kind that is needed. If the posets or the ends of the arguments do not
            match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.compactly_supported_cohomology", self, set, coefficients)

    @staticmethod
    def complex_projective_plane() -> SimplicialComplex:
        """Kühnel's complex projective plane, on nine vertices.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.complex_projective_plane")

    def cone(self, apex: Name) -> SimplicialComplex:
        """The cone over this complex.

        Parameters
        ----------
        apex : Name
            The name of the new vertex.

        Raises
        ------
        InputError
            If a vertex has that name.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.cone", self, apex)

    def dimension(self) -> int | None:
        """The largest dimension of a simplex, or None for the empty complex.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.dimension", self)

    def disjoint_union(self, other: Poset) -> tuple[SimplicialComplex, tuple[Inclusion, Inclusion]]:
        """The disjoint union, with its two inclusions. Its vertices are named l:u and r:v.

        Parameters
        ----------
        other : Poset
            The right part.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.disjoint_union", self, other)

    def dualizing_complex(self, field: FieldLike) -> Derived:
        """The dualizing complex in its cellular form, with [σ] in degree −dim σ.

        Parameters
        ----------
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.dualizing_complex", self, field)

    @staticmethod
    def dunce_hat() -> SimplicialComplex:
        """The dunce hat, which is contractible but has no free edge.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.dunce_hat")

    def f_vector(self) -> list[int]:
        """The number of faces of each dimension.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.f_vector", self)

    def facets(self) -> list[Element]:
        """The maximal faces.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.facets", self)

    @staticmethod
    def from_facets(facets: Facets) -> SimplicialComplex:
        """The complex of some simplices and all their faces.

        Parameters
        ----------
        facets : Facets
            A list or an array of simplices, a GUDHI SimplexTree, a Sage complex, or a graph of Sage or
            networkx.

        Raises
        ------
        InputError
            If a simplex repeats a vertex, or two vertices would get one name.
        LimitError
            If the work is past a limit or the budget.
        """
        return _constructors.from_facets(facets)

    def intersection_complex(self, perversity: Literal["zero", "lower_middle", "upper_middle", "top"] | Iterable[int], field: FieldLike) -> Derived:
        """The intersection complex for the stratification by skeleta, with the generic stalk in degree 0.

        Parameters
        ----------
        perversity : Literal["zero", "lower_middle", "upper_middle", "top"] | Iterable[int]
            One of the four words, or its value at each codimension.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If the complex is not pure, or the values are no perversity.
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        The suspension of a torus has two singular points.

        >>> space = ph.SimplicialComplex.torus(2, 3).suspension("north", "south")
        >>> space.intersection_complex("zero", ph.QQ).hypercohomology()
        {0: 1, 2: 2, 3: 1}
        """
        return _call("SimplicialComplex.intersection_complex", self, perversity, field)

    def join(self, other: Poset) -> tuple[SimplicialComplex, tuple[Inclusion, Inclusion]]:
        """The simplicial join, with its two inclusions.

        Parameters
        ----------
        other : Poset
            The right part.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.join", self, other)

    @staticmethod
    def lens_space(p: int, q: int) -> SimplicialComplex:
        """The lens space L(p, q).

        Parameters
        ----------
        p : int
            The order of its fundamental group.
        q : int
            The generator turns one circle by 1/p, and the other by q/p.

        Raises
        ------
        InputError
            If p is 0, or p and q are not coprime.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.lens_space", p, q)

    def link(self, simplex: Name) -> tuple[SimplicialComplex, Inclusion]:
        """The link of a simplex, with its inclusion.

        Parameters
        ----------
        simplex : Name
            A face, by its name or its vertices.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.link", self, simplex)

    @staticmethod
    def matching_complex(n: int) -> SimplicialComplex:
        """The complex of the sets of disjoint edges in a complete graph.

        Parameters
        ----------
        n : int
            The number of vertices of the graph.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.matching_complex", n)

    @staticmethod
    def moore_space(order: int, degree: int) -> SimplicialComplex:
        """A space whose only reduced homology is one cyclic group.

        Parameters
        ----------
        order : int
            The order of that group.
        degree : int
            The degree that it is in.

        Raises
        ------
        InputError
            If the order or the degree is 0.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.moore_space", order, degree)

    @staticmethod
    def nonorientable_surface(genus: int, holes: int = 0) -> SimplicialComplex:
        """A connected sum of projective planes, with some disks removed.

        Parameters
        ----------
        genus : int
            The number of projective planes.
        holes : int, default 0
            The number of boundary circles.

        Raises
        ------
        InputError
            If the genus is 0.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.nonorientable_surface", genus, holes)

    @staticmethod
    def orientable_surface(genus: int, holes: int = 0) -> SimplicialComplex:
        """A connected sum of tori, with some disks removed.

        Parameters
        ----------
        genus : int
            The number of tori. For 0 it is the sphere.
        holes : int, default 0
            The number of boundary circles.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.orientable_surface", genus, holes)

    def orientation_sheaf(self, field: FieldLike) -> Sheaf:
        """The orientation sheaf, which is the cohomology of the dualizing complex in the degree minus the
        dimension.

        Parameters
        ----------
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.orientation_sheaf", self, field)

    @staticmethod
    def poincare_sphere() -> SimplicialComplex:
        """The Poincaré homology sphere.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.poincare_sphere")

    @staticmethod
    def projective_plane() -> SimplicialComplex:
        """The projective plane on six vertices.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.projective_plane")

    def quotient(self, sets: Iterable[Iterable[Name]]) -> tuple[SimplicialComplex, SimplicialMap]:
        """The complex in which each of some sets of vertices is one vertex, with the map to it.
        `Poset.quotient` glues faces.

        Parameters
        ----------
        sets : Iterable[Iterable[Name]]
            The sets of vertices that are glued.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.quotient", self, sets)

    @staticmethod
    def real_projective_space(n: int) -> SimplicialComplex:
        """Real projective space, on 2ⁿ⁺¹ − 1 vertices.

        Parameters
        ----------
        n : int
            Its dimension.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.real_projective_space", n)

    @staticmethod
    def simplex(dimension: int) -> SimplicialComplex:
        """A simplex with all its faces.

        Parameters
        ----------
        dimension : int
            Its dimension.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.simplex", dimension)

    @staticmethod
    def simplex_skeleton(n: int, dimension: int) -> SimplicialComplex:
        """A skeleton of a simplex.

        Parameters
        ----------
        n : int
            The dimension of the simplex, which has n + 1 vertices.
        dimension : int
            The largest dimension that is kept.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.simplex_skeleton", n, dimension)

    def simplices(self, dimension: int) -> list[Element]:
        """The faces of one dimension.

        Parameters
        ----------
        dimension : int
            0 for the vertices, 1 for the edges, and so on.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.simplices", self, dimension)

    def simplicial_product(self, other: Poset) -> tuple[SimplicialComplex, tuple[SimplicialMap, SimplicialMap]]:
        """A triangulation of the product, with its two projections.

        Parameters
        ----------
        other : Poset
            The second factor.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.simplicial_product", self, other)

    def skeleton(self, dimension: int) -> SimplicialComplex:
        """The subcomplex of the faces up to a dimension.

        Parameters
        ----------
        dimension : int
            The largest dimension that is kept.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.skeleton", self, dimension)

    @staticmethod
    def sphere(dimension: int) -> SimplicialComplex:
        """A sphere, as the boundary of a simplex.

        Parameters
        ----------
        dimension : int
            The dimension of the sphere.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.sphere", dimension)

    def suspension(self, north: Name, south: Name) -> SimplicialComplex:
        """The suspension of this complex.

        Parameters
        ----------
        north : Name
            The name of one new vertex.
        south : Name
            The name of the other.

        Raises
        ------
        InputError
            If a vertex has one of those names.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.suspension", self, north, south)

    @staticmethod
    def torus(dimension: int, side: int) -> SimplicialComplex:
        """A torus, as a periodic grid of cubes that are cut into simplices.

        Parameters
        ----------
        dimension : int
            The number of circles in the product.
        side : int
            The number of vertices along each circle.

        Raises
        ------
        InputError
            If the side is less than 3.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.torus", dimension, side)

    def wedge(self, base: Name, other: Poset, other_base: Name) -> tuple[SimplicialComplex, tuple[Inclusion, Inclusion]]:
        """The disjoint union with two vertices made one, and its two inclusions.

        Parameters
        ----------
        base : Name
            A vertex of this complex.
        other : Poset
            The right part.
        other_base : Name
            The vertex of `other` that is glued to `base`.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialComplex.wedge", self, base, other, other_base)


class Element(str, Value, metaclass=_WithoutConstructor):
    """An element of a poset. It is also its name, as a string.

    Examples
    --------
    >>> x = ph.Poset.chain(3).element(1)
    >>> x == "1", x.star().elements(), x < x.upper_covers()[0]
    (True, ['1', '2'], True)
    """

    def closure(self) -> Closed:
        """The closed set of the elements at or below it.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Element.closure", self)

    def lower_covers(self) -> list[Element]:
        """The elements directly below it.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Element.lower_covers", self)

    def name(self) -> str:
        """Its name, as a plain string.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Element.name", self)

    def poset(self) -> Poset:
        """The poset that it is in.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Element.poset", self)

    def position(self) -> int:
        """Its place among the elements. This is `index` in Rust, which is a method of strings here.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Element.position", self)

    def star(self) -> Open:
        """The open set of the elements at or above it.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Element.star", self)

    def upper_covers(self) -> list[Element]:
        """The elements directly above it.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Element.upper_covers", self)

    def vertices(self) -> list[str] | None:
        """The vertices of a simplex, or None for any other element.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Element.vertices", self)

    def __eq__(self, other: object) -> bool:
        """An element is a string. It would silently differ from a number, or from the value that it was made
        from.
        """
        return _operators.has_name(self, other)

    def __ge__(self, other: Element) -> bool:
        return _operators.at_least(self, other)

    def __gt__(self, other: Element) -> bool:
        return _operators.above(self, other)

    def __hash__(self) -> int:
        return _operators.element_hash(self)

    def __le__(self, other: Element) -> bool:
        """The order of the poset, and not that of the names."""
        return _operators.at_most(self, other)

    def __lt__(self, other: Element) -> bool:
        return _operators.below(self, other)

    def __ne__(self, other: object) -> bool:
        return _operators.lacks_name(self, other)

    def __reduce__(self) -> tuple[Any, ...]:
        """It pickles as its name."""
        return _operators.as_text(self)


class Subset(Value, metaclass=_WithoutConstructor):
    """A subset of a poset.

    Examples
    --------
    >>> ends = ph.Poset.chain(3).subset([0, 2])
    >>> 1 in ends, ends.subposet().covers()
    (False, [('0', '2')])
    """

    def ambient(self) -> Poset:
        """The poset that it lies in.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Subset.ambient", self)

    def closure(self) -> Closed:
        """The least closed set that contains it.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Subset.closure", self)

    def contains(self, element: Name) -> bool:
        """Whether an element of the ambient poset is a member.

        Parameters
        ----------
        element : Name
            An element, by its name or by the value that it was made from.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Subset.contains", self, element)

    def elements(self) -> list[Element]:
        """Its members, as elements of the ambient poset.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Subset.elements", self)

    def inclusion(self) -> MonotoneMap:
        """The map from its subposet to the ambient poset.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Subset.inclusion", self)

    def star(self) -> Open:
        """The least open set that contains it.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Subset.star", self)

    def subposet(self) -> Poset:
        """The subset as a poset of its own.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Subset.subposet", self)

    def __contains__(self, name: Name) -> bool:
        return _operators.has_member(self, name)

    def __eq__(self, other: object) -> bool:
        return _operators.equals(self, other)

    def __hash__(self) -> int:
        return _operators.subset_hash(self)

    def __iter__(self) -> Iterator[Element]:
        return _operators.elements(self)

    def __len__(self) -> int:
        return _operators.subset_size(self)


class LocallyClosed(Subset, metaclass=_WithoutConstructor):
    """A convex subset.

    Examples
    --------
    >>> middle = ph.Poset.chain(4).interval(1, 2)
    >>> ph.Sheaf.constant_on(middle, ph.QQ).dimensions()
    {'1': 1, '2': 1}
    """

    def inclusion(self) -> Inclusion:
        """The inclusion of its subposet in the ambient poset, for i_! and i^!.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("LocallyClosed.inclusion", self)

    def intersection(self, other: Subset) -> LocallyClosed:
        """The set of the elements that are in both.

        Parameters
        ----------
        other : Subset
            A locally closed set of the same poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("LocallyClosed.intersection", self, other)


class Open(LocallyClosed, metaclass=_WithoutConstructor):
    """A subset that has everything above its elements.

    Examples
    --------
    >>> ph.SimplicialComplex.simplex(1).element(0).star().elements()
    ['0', '0 1']
    """

    def complement(self) -> Closed:
        """The closed set of the other elements.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Open.complement", self)


class Closed(LocallyClosed, metaclass=_WithoutConstructor):
    """A subset that has everything below its elements.

    Examples
    --------
    >>> ph.Poset.chain(3).closed([0]).complement().elements()
    ['1', '2']
    """

    def complement(self) -> Open:
        """The open set of the other elements.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Closed.complement", self)


class MonotoneMap(Value):
    """An order-preserving map.

    `MonotoneMap(…)` gives the map with given images.

    Parameters
    ----------
    source : Poset
        The domain.
    target : Poset
        The codomain.
    images : Pairs[Name, Name]
        The image of each element of the domain.

    Raises
    ------
    InputError
        If a name is unknown. If an element has no image, or the order is not preserved.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> f = ph.MonotoneMap(ph.Poset.chain(3), ph.Poset.chain(2), {0: 0, 1: 0, 2: 1})
    >>> f(2), f.fibre(0).elements()
    ('1', ['0', '1'])
    """

    def __new__(cls, source: Poset, target: Poset, images: Pairs[Name, Name]) -> MonotoneMap:
        """The map with given images.

        Parameters
        ----------
        source : Poset
            The domain.
        target : Poset
            The codomain.
        images : Pairs[Name, Name]
            The image of each element of the domain.

        Raises
        ------
        InputError
            If a name is unknown. If an element has no image, or the order is not preserved.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MonotoneMap.new", source, target, images)

    def apply(self, element: Name) -> Element:
        """The image of an element, which `f(x)` gives too.

        Parameters
        ----------
        element : Name
            An element, by its name or by the value that it was made from.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MonotoneMap.apply", self, element)

    def cylinder(self) -> tuple[Poset, tuple[Inclusion, Inclusion]]:
        """The mapping cylinder, with the inclusions of the source and the target.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MonotoneMap.cylinder", self)

    def fibre(self, element: Name) -> LocallyClosed:
        """The preimage of an element of the target.

        Parameters
        ----------
        element : Name
            An element, by its name or by the value that it was made from.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MonotoneMap.fibre", self, element)

    @staticmethod
    def from_fn(source: Poset, target: Poset, image: Callable[[Element], Name]) -> MonotoneMap:
        """The map that a Python function gives.

        Parameters
        ----------
        source : Poset
            The domain.
        target : Poset
            The codomain.
        image : Callable[[Element], Name]
            A function that names the image of an element.

        Raises
        ------
        InputError
            If a name is unknown. If the order is not preserved.
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> size = ph.MonotoneMap.from_fn(ph.Poset.boolean_lattice(2), ph.Poset.chain(3), lambda x: len(x.lower_covers()))
        >>> size({0, 1})
        '2'
        """
        return _call("MonotoneMap.from_fn", source, target, image)

    @staticmethod
    def from_levels(poset: Poset, levels: Iterable[Iterable[Name]]) -> MonotoneMap:
        """The map to the chain 0 < 1 < … that has given fibres.

        Parameters
        ----------
        poset : Poset
            A poset, or a simplicial complex.
        levels : Iterable[Iterable[Name]]
            The fibres, from the lowest up.

        Raises
        ------
        InputError
            If a name is unknown. If they are no partition, or the order is not preserved.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MonotoneMap.from_levels", poset, levels)

    @staticmethod
    def from_matching(poset: Poset, pairs: Iterable[tuple[Name, Name]]) -> MonotoneMap:
        """The discrete Morse function of a matching: the map to a chain whose fibres are the pairs and the
        other elements.

        Parameters
        ----------
        poset : Poset
            A poset, or a simplicial complex.
        pairs : Iterable[tuple[Name, Name]]
            The matched covers, each as (lower, upper).

        Raises
        ------
        InputError
            If a name is unknown. If a pair is no cover, or the matching has a cycle.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MonotoneMap.from_matching", poset, pairs)

    @staticmethod
    def identity(space: Poset) -> MonotoneMap:
        """The identity map of a poset.

        Parameters
        ----------
        space : Poset
            A poset, or a simplicial complex.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MonotoneMap.identity", space)

    def images(self) -> ByElement[Element]:
        """The image of each element.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MonotoneMap.images", self)

    @staticmethod
    def lower_star(complex: Poset, values: Pairs[Name, NumberLike]) -> MonotoneMap:
        """The map that takes each simplex to the greatest value on its vertices. Its target is the chain of
        the values.

        Parameters
        ----------
        complex : Poset
            A simplicial complex.
        values : Pairs[Name, NumberLike]
            A number for each vertex.

        Raises
        ------
        InputError
            If a name is unknown. If a vertex has no value.
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> height = ph.MonotoneMap.lower_star(ph.SimplicialComplex.sphere(1), {0: 10, 1: 20, 2: 30})
        >>> height([0, 1])
        '20'
        """
        return _call("MonotoneMap.lower_star", complex, values)

    def mapping_cone(self) -> tuple[Poset, Inclusion]:
        """The mapping cone, with the inclusion of the target.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MonotoneMap.mapping_cone", self)

    def opposite(self) -> MonotoneMap:
        """The same map between the opposite posets.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MonotoneMap.opposite", self)

    def preimage(self, set: Subset) -> LocallyClosed:
        """The preimage of a locally closed set of the target.

        Parameters
        ----------
        set : Subset
            A locally closed set.

        Raises
        ------
        InputError
            If a set is not of the kind that is needed. If the posets or the ends of the arguments do not
            match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MonotoneMap.preimage", self, set)

    def product(self, other: MonotoneMap) -> MonotoneMap:
        """The map f × g between the products of the sources and of the targets.

        Parameters
        ----------
        other : MonotoneMap
            The second factor g.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MonotoneMap.product", self, other)

    def source(self) -> Poset:
        """The poset that it starts from.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MonotoneMap.source", self)

    def target(self) -> Poset:
        """The poset that it goes to.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MonotoneMap.target", self)

    def then(self, next: MonotoneMap) -> MonotoneMap:
        """The composite of this map and the next, which `next @ self` gives too.

        Parameters
        ----------
        next : MonotoneMap
            It starts where this one ends.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MonotoneMap.then", self, next)

    @staticmethod
    def to_point(space: Poset) -> MonotoneMap:
        """The map from a poset to the point.

        Parameters
        ----------
        space : Poset
            A poset, or a simplicial complex.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MonotoneMap.to_point", space)

    def __call__(self, element: Name) -> Element:
        """The image of an element."""
        return _operators.image(self, element)

    def __eq__(self, other: object) -> bool:
        return _operators.equals(self, other)

    def __matmul__(self, first: MonotoneMap) -> MonotoneMap:
        """`g @ f` is g∘f, which is `f.then(g)`."""
        return _operators.composite(self, first)


class Inclusion(MonotoneMap):
    """The inclusion of a locally closed set.

    `Inclusion(…)` gives a monotone map as an inclusion.

    Parameters
    ----------
    map : MonotoneMap
        The map.

    Raises
    ------
    InputError
        If it is not the inclusion of a locally closed set.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> j = ph.Poset.chain(2).open([1]).inclusion()
    >>> ph.Derived.constant(j.source(), ph.QQ).proper_pushforward(j).stalks()
    {'1': {0: 1}}
    """

    def __new__(cls, map: MonotoneMap) -> Inclusion:
        """A monotone map as an inclusion.

        Parameters
        ----------
        map : MonotoneMap
            The map.

        Raises
        ------
        InputError
            If it is not the inclusion of a locally closed set.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Inclusion.new", map)


class SimplicialMap(MonotoneMap):
    """A map of simplicial complexes, as a map of their faces.

    `SimplicialMap(…)` gives the map with given images of the vertices.

    Parameters
    ----------
    source : Poset
        The domain.
    target : Poset
        The codomain.
    vertices : Pairs[Name, Name]
        The image of each vertex. One that is left out keeps its name.

    Raises
    ------
    InputError
        If a name is unknown. If the image of a simplex is no simplex.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> hexagon = ph.SimplicialComplex([[i, (i + 1) % 6] for i in range(6)])
    >>> cover = ph.SimplicialMap(hexagon, ph.SimplicialComplex.sphere(1), {3: 0, 4: 1, 5: 2})
    >>> cover([3, 4])
    '0 1'
    """

    def __new__(cls, source: Poset, target: Poset, vertices: Pairs[Name, Name]) -> SimplicialMap:
        """The map with given images of the vertices.

        Parameters
        ----------
        source : Poset
            The domain.
        target : Poset
            The codomain.
        vertices : Pairs[Name, Name]
            The image of each vertex. One that is left out keeps its name.

        Raises
        ------
        InputError
            If a name is unknown. If the image of a simplex is no simplex.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialMap.new", source, target, vertices)

    @staticmethod
    def from_fn(source: Poset, target: Poset, image: Callable[[Element], Name]) -> SimplicialMap:
        """The map that a Python function on the vertices gives.

        Parameters
        ----------
        source : Poset
            The domain.
        target : Poset
            The codomain.
        image : Callable[[Element], Name]
            A function that names the image of a vertex.

        Raises
        ------
        InputError
            If a name is unknown. If the image of a simplex is no simplex.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SimplicialMap.from_fn", source, target, image)


class FundamentalGroup(Value):
    """A presentation of the fundamental group of a connected poset.

    `FundamentalGroup(…)` gives the group of the loops at an element.

    Parameters
    ----------
    space : Poset
        A poset, or a simplicial complex.
    base : Name
        The base point.

    Raises
    ------
    InputError
        If a name is unknown. If the poset is not connected.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    The sign representation of a circle has no cohomology.

    >>> group = ph.FundamentalGroup(ph.SimplicialComplex.sphere(1), 0)
    >>> group.local_system(1, [[[-1]]], ph.QQ).resolve().hypercohomology()
    {}
    """

    def __new__(cls, space: Poset, base: Name) -> FundamentalGroup:
        """The group of the loops at an element.

        Parameters
        ----------
        space : Poset
            A poset, or a simplicial complex.
        base : Name
            The base point.

        Raises
        ------
        InputError
            If a name is unknown. If the poset is not connected.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("FundamentalGroup.new", space, base)

    def covering(self, sheets: int, permutations: Iterable[Iterable[int]]) -> tuple[Poset, MonotoneMap]:
        """The covering space that has a given monodromy, with its projection.

        Parameters
        ----------
        sheets : int
            The number of sheets.
        permutations : Iterable[Iterable[int]]
            For each generator, the sheet that each sheet goes to.

        Raises
        ------
        InputError
            If a list is no permutation, or they break a relation.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("FundamentalGroup.covering", self, sheets, permutations)

    def generators(self) -> list[list[Element]]:
        """A loop for each generator, as the elements that it passes.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("FundamentalGroup.generators", self)

    def local_system(self, rank: int, matrices: Iterable[MatrixLike], field: FieldLike) -> Sheaf:
        """The local system that has a given monodromy.

        Parameters
        ----------
        rank : int
            The dimension of its stalks.
        matrices : Iterable[MatrixLike]
            A square matrix for each generator.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If a matrix is not invertible, or they break a relation.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("FundamentalGroup.local_system", self, rank, matrices, field)

    def monodromy(self, sheaf: Sheaf) -> list[Matrix]:
        """The matrix by which each generator acts on the stalk at the base point.

        Parameters
        ----------
        sheaf : Sheaf
            A local system on the poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If the sheaf is not locally constant.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("FundamentalGroup.monodromy", self, sheaf)

    def relations(self) -> list[list[tuple[int, int]]]:
        """Each relation, as pairs of a generator's number and its exponent.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("FundamentalGroup.relations", self)


class Matrix(Value):
    """A sparse matrix over a field. It acts on columns.

    `Matrix(…)` gives the matrix with these rows.

    Parameters
    ----------
    rows : MatrixLike
        A list of rows, or a matrix of numpy, scipy, pandas or Sage.
    field : FieldLike
        The field of coefficients, such as `GF(2)` or `QQ`.

    Raises
    ------
    InputError
        If the rows differ in length, or an entry is not exactly in the field.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> m = ph.Matrix([[1, 2], [2, 1]], ph.GF(3))
    >>> m.rank(), (m @ m.kernel()).is_zero()
    (1, True)
    """

    def __new__(cls, rows: MatrixLike, field: FieldLike) -> Matrix:
        """The matrix with these rows.

        Parameters
        ----------
        rows : MatrixLike
            A list of rows, or a matrix of numpy, scipy, pandas or Sage.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If the rows differ in length, or an entry is not exactly in the field.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Matrix.new", rows, field)

    def add(self, other: MatrixLike) -> Matrix:
        """The sum self + other.

        Parameters
        ----------
        other : MatrixLike
            A matrix of the same shape.

        Raises
        ------
        InputError
            If the shapes differ.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Matrix.add", self, other)

    def entries(self) -> list[tuple[int, int, int | Fraction]]:
        """The triples (row, column, value) that are not zero.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Matrix.entries", self)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    @staticmethod
    def from_entries(rows: int, columns: int, entries: Iterable[tuple[int, int, ScalarLike]], field: FieldLike) -> Matrix:
        """The matrix with these entries.

        Parameters
        ----------
        rows : int
            The number of rows.
        columns : int
            The number of columns.
        entries : Iterable[tuple[int, int, ScalarLike]]
            Triples (row, column, value). Values in one place add up.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If an entry is outside the matrix.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Matrix.from_entries", rows, columns, entries, field)

    def get(self, row: int, column: int) -> int | Fraction | None:
        """One entry, or None outside the matrix.

        Parameters
        ----------
        row : int
            Its row, counted from 0.
        column : int
            Its column, counted from 0.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Matrix.get", self, row, column)

    @staticmethod
    def identity(size: int, field: FieldLike) -> Matrix:
        """An identity matrix.

        Parameters
        ----------
        size : int
            The number of its rows.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Matrix.identity", size, field)

    def inverse(self) -> Matrix | None:
        """The inverse matrix, or None if it is not invertible.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Matrix.inverse", self)

    def is_zero(self) -> bool:
        """Whether every entry is zero.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Matrix.is_zero", self)

    def kernel(self) -> Matrix:
        """A matrix whose columns are a basis of the kernel.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Matrix.kernel", self)

    def mul(self, other: MatrixLike) -> Matrix:
        """The product self @ other.

        Parameters
        ----------
        other : MatrixLike
            The right factor.

        Raises
        ------
        InputError
            If the shapes do not fit.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Matrix.mul", self, other)

    def rank(self) -> int:
        """The dimension of the span of its columns.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Matrix.rank", self)

    def scale(self, scalar: ScalarLike) -> Matrix:
        """The multiple by a scalar.

        Parameters
        ----------
        scalar : ScalarLike
            An element of the field: an integer, a fraction, or its text.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Matrix.scale", self, scalar)

    def shape(self) -> tuple[int, int]:
        """The numbers of rows and of columns.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Matrix.shape", self)

    def solve(self, right: MatrixLike) -> Matrix | None:
        """A matrix x with self @ x == right, or None if there is none.

        Parameters
        ----------
        right : MatrixLike
            The right sides, as columns.

        Raises
        ------
        InputError
            If the two differ in their number of rows.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Matrix.solve", self, right)

    def to_numpy(self) -> NDArray[Any]:
        """Its entries as an array of integers, or of Python's own numbers if one is a fraction or is large.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _constructors.to_numpy(self)

    def to_rows(self) -> list[list[int | Fraction]]:
        """All the entries, row by row.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Matrix.to_rows", self)

    def to_scipy(self) -> Any:
        """Its entries as a sparse array of integers.

        Raises
        ------
        InputError
            If an entry is a fraction or does not fit in 64 bits, since scipy would round it.
        LimitError
            If the work is past a limit or the budget.
        """
        return _constructors.to_scipy(self)

    def transpose(self) -> Matrix:
        """The matrix with rows and columns exchanged.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Matrix.transpose", self)

    @staticmethod
    def zero(rows: int, columns: int, field: FieldLike) -> Matrix:
        """A zero matrix.

        Parameters
        ----------
        rows : int
            The number of rows.
        columns : int
            The number of columns.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Matrix.zero", rows, columns, field)

    def __add__(self, other: Matrix) -> Matrix:
        """The sum of two maps with the same source and target."""
        return _operators.add(self, other)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> NDArray[Any]:
        return _constructors.as_array(self, dtype, copy)

    def __eq__(self, other: object) -> bool:
        return _operators.equals(self, other)

    def __matmul__(self, other: Matrix) -> Matrix:
        """The product of matrices."""
        return _operators.product(self, other)

    def __mul__(self, scalar: ScalarLike) -> Matrix:
        """The multiple by a scalar. Composition is `@`."""
        return _operators.multiple(self, scalar)

    def __neg__(self) -> Matrix:
        """The multiple by −1."""
        return _operators.negative(self)

    def __rmul__(self, scalar: ScalarLike) -> Matrix:
        """The multiple by a scalar. Composition is `@`."""
        return _operators.multiple(self, scalar)

    def __sub__(self, other: Matrix) -> Matrix:
        """The difference of two maps with the same source and target."""
        return _operators.subtract(self, other)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        """A picture or a formula for a notebook. A large value has none, and shows its summary."""
        return _operators.rich(self, include, exclude)


class Sheaf(Value):
    """A sheaf, by its stalks and restrictions.

    `Sheaf(…)` gives a sheaf from its stalks and restrictions.

    Parameters
    ----------
    poset : Poset
        A poset, or a simplicial complex.
    stalks : Pairs[Name, int]
        The dimension of each stalk. One that is left out is zero.
    restrictions : Pairs[tuple[Name, Name], MatrixLike]
        The matrix of each cover (lower, upper) between two stalks that are not zero. It maps the lower
        stalk to the upper.
    field : FieldLike
        The field of coefficients, such as `GF(2)` or `QQ`.

    Raises
    ------
    InputError
        If a name is unknown. If a matrix is missing or has the wrong shape, or the restrictions do not
        commute.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> sheaf = ph.Sheaf(ph.Poset.chain(2), {0: 2, 1: 1}, {(0, 1): [[1, -1]]}, ph.QQ)
    >>> sheaf.resolve().hypercohomology()
    {0: 2}
    """

    def __new__(cls, poset: Poset, stalks: Pairs[Name, int], restrictions: Pairs[tuple[Name, Name], MatrixLike], field: FieldLike) -> Sheaf:
        """A sheaf from its stalks and restrictions.

        Parameters
        ----------
        poset : Poset
            A poset, or a simplicial complex.
        stalks : Pairs[Name, int]
            The dimension of each stalk. One that is left out is zero.
        restrictions : Pairs[tuple[Name, Name], MatrixLike]
            The matrix of each cover (lower, upper) between two stalks that are not zero. It maps the lower
            stalk to the upper.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If a name is unknown. If a matrix is missing or has the wrong shape, or the restrictions do not
            commute.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.new", poset, stalks, restrictions, field)

    @staticmethod
    def constant(poset: Poset, field: FieldLike) -> Sheaf:
        """The constant sheaf, which has the field as each stalk.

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
        return _call("Sheaf.constant", poset, field)

    @staticmethod
    def constant_on(set: Subset, field: FieldLike) -> Sheaf:
        """The sheaf that is the field on a locally closed set, and zero elsewhere.

        Parameters
        ----------
        set : Subset
            A locally closed set.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If a set is not of the kind that is needed.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.constant_on", set, field)

    def dimension(self, element: Name) -> int:
        """The dimension of the stalk at an element.

        Parameters
        ----------
        element : Name
            An element, by its name or by the value that it was made from.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.dimension", self, element)

    def dimensions(self) -> ByElement[int]:
        """The dimension of each stalk that is not zero, by its element.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.dimensions", self)

    def direct_sum(self, other: Sheaf) -> Sheaf:
        """The direct sum of this sheaf and another.

        Parameters
        ----------
        other : Sheaf
            A sheaf on the same poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.direct_sum", self, other)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    @staticmethod
    def injective(element: Element, field: FieldLike) -> Sheaf:
        """The indecomposable injective, which is the field on the closure of an element.

        Parameters
        ----------
        element : Element
            An element, as `Poset.element` gives it.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.injective", element, field)

    def injective_hull(self) -> tuple[SheafMap, list[Element]]:
        """The map into its injective hull, and the element of each summand of that hull.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.injective_hull", self)

    def is_injective(self) -> bool:
        """Whether it is an injective sheaf.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.is_injective", self)

    def is_locally_constant(self) -> bool:
        """Whether every restriction is invertible.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.is_locally_constant", self)

    def is_zero(self) -> bool:
        """Whether every stalk is zero.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.is_zero", self)

    def linear_dual(self) -> Sheaf:
        """The linear dual, on the opposite poset.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.linear_dual", self)

    def poset(self) -> Poset:
        """The poset that it lives on.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.poset", self)

    @staticmethod
    def projective(element: Element, field: FieldLike) -> Sheaf:
        """The indecomposable projective, which is the field on the star of an element.

        Parameters
        ----------
        element : Element
            An element, as `Poset.element` gives it.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.projective", element, field)

    def proper_pullback(self, i: MonotoneMap) -> Sheaf:
        """The sheaf i^! F of the sections with support in a locally closed set, not derived.

        Parameters
        ----------
        i : MonotoneMap
            The inclusion of that set in the poset of this sheaf.

        Raises
        ------
        InputError
            If a map is not the inclusion of a locally closed set. If the posets or the ends of the
            arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.proper_pullback", self, i)

    def proper_pushforward(self, i: MonotoneMap) -> Sheaf:
        """The extension by zero i_! F.

        Parameters
        ----------
        i : MonotoneMap
            An inclusion of the poset of this sheaf.

        Raises
        ------
        InputError
            If a map is not the inclusion of a locally closed set. If the posets or the ends of the
            arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.proper_pushforward", self, i)

    def pullback(self, f: MonotoneMap) -> Sheaf:
        """The pullback f^* F, whose stalk at x is that of this sheaf at f(x).

        Parameters
        ----------
        f : MonotoneMap
            A map into the poset of this sheaf.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.pullback", self, f)

    def pushforward(self, f: MonotoneMap) -> Sheaf:
        """The direct image f_* F, not derived. Its stalk at y is the sections on the preimage of the star of
        y.

        Parameters
        ----------
        f : MonotoneMap
            A map from the poset of this sheaf.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.pushforward", self, f)

    def resolve(self) -> Derived:
        """The minimal injective resolution: this sheaf as an object of D^b.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> ph.Sheaf.constant(ph.SimplicialComplex.sphere(2), ph.QQ).resolve().generators()
        {0: 4, 1: 6, 2: 4}
        """
        return _call("Sheaf.resolve", self)

    def restriction(self, lower: Name, upper: Name) -> Matrix:
        """The matrix from one stalk to a higher one.

        Parameters
        ----------
        lower : Name
            The element that it starts from.
        upper : Name
            The element that it goes to.

        Raises
        ------
        InputError
            If a name is unknown. If the first is not at or below the second.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.restriction", self, lower, upper)

    @staticmethod
    def simple(element: Element, field: FieldLike) -> Sheaf:
        """The simple sheaf, which is the field at one element and zero elsewhere.

        Parameters
        ----------
        element : Element
            An element, as `Poset.element` gives it.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Sheaf.simple", element, field)

    @staticmethod
    def zero(poset: Poset, field: FieldLike) -> Sheaf:
        """The zero sheaf.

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
        return _call("Sheaf.zero", poset, field)

    def __eq__(self, other: object) -> bool:
        return _operators.equals(self, other)


class SheafMap(Value):
    """A map of sheaves.

    `SheafMap(…)` gives a map of sheaves from its matrices.

    Parameters
    ----------
    source : Sheaf
        The sheaf that it starts from.
    target : Sheaf
        The sheaf that it goes to.
    components : Pairs[Name, MatrixLike]
        The matrix at each element. One that is left out is zero.

    Raises
    ------
    InputError
        If a name is unknown. If the posets or the ends of the arguments do not match. If a matrix has
        the wrong shape, or they do not commute with the restrictions.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> arrow = ph.Poset.chain(2)
    >>> k, bottom = ph.Sheaf.constant(arrow, ph.QQ), ph.Sheaf.simple(arrow.element(0), ph.QQ)
    >>> ph.SheafMap(k, bottom, {0: [[1]]}).kernel().source().dimensions()
    {'1': 1}
    """

    def __new__(cls, source: Sheaf, target: Sheaf, components: Pairs[Name, MatrixLike]) -> SheafMap:
        """A map of sheaves from its matrices.

        Parameters
        ----------
        source : Sheaf
            The sheaf that it starts from.
        target : Sheaf
            The sheaf that it goes to.
        components : Pairs[Name, MatrixLike]
            The matrix at each element. One that is left out is zero.

        Raises
        ------
        InputError
            If a name is unknown. If the posets or the ends of the arguments do not match. If a matrix has
            the wrong shape, or they do not commute with the restrictions.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafMap.new", source, target, components)

    def add(self, other: SheafMap) -> SheafMap:
        """The sum self + other.

        Parameters
        ----------
        other : SheafMap
            A map with the same source and target.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If those differ.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafMap.add", self, other)

    def cokernel(self) -> SheafMap:
        """The projection from its target to its cokernel.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafMap.cokernel", self)

    def component(self, element: Name) -> Matrix:
        """The matrix at an element.

        Parameters
        ----------
        element : Name
            An element, by its name or by the value that it was made from.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafMap.component", self, element)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    @staticmethod
    def identity(sheaf: Sheaf) -> SheafMap:
        """The identity map of a sheaf.

        Parameters
        ----------
        sheaf : Sheaf
            Any sheaf.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafMap.identity", sheaf)

    def image(self) -> SheafMap:
        """The inclusion of its image in its target.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafMap.image", self)

    def is_epimorphism(self) -> bool:
        """Whether it is surjective on each stalk.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafMap.is_epimorphism", self)

    def is_isomorphism(self) -> bool:
        """Whether it is bijective on each stalk.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafMap.is_isomorphism", self)

    def is_monomorphism(self) -> bool:
        """Whether it is injective on each stalk.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafMap.is_monomorphism", self)

    def is_zero(self) -> bool:
        """Whether every matrix is zero.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafMap.is_zero", self)

    def kernel(self) -> SheafMap:
        """The inclusion of its kernel in its source.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafMap.kernel", self)

    def resolve(self) -> Morphism:
        """This map as a morphism between the resolutions.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafMap.resolve", self)

    def scale(self, scalar: ScalarLike) -> SheafMap:
        """The multiple by a scalar.

        Parameters
        ----------
        scalar : ScalarLike
            An element of the field: an integer, a fraction, or its text.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafMap.scale", self, scalar)

    def source(self) -> Sheaf:
        """The sheaf that it starts from.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafMap.source", self)

    def target(self) -> Sheaf:
        """The sheaf that it goes to.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafMap.target", self)

    def then(self, next: SheafMap) -> SheafMap:
        """The composite of this map and the next, which `next @ self` gives too.

        Parameters
        ----------
        next : SheafMap
            It starts where this one ends.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafMap.then", self, next)

    def __add__(self, other: SheafMap) -> SheafMap:
        """The sum of two maps with the same source and target."""
        return _operators.add(self, other)

    def __eq__(self, other: object) -> bool:
        return _operators.equals(self, other)

    def __matmul__(self, first: SheafMap) -> SheafMap:
        """`g @ f` is g∘f, which is `f.then(g)`."""
        return _operators.composite(self, first)

    def __mul__(self, scalar: ScalarLike) -> SheafMap:
        """The multiple by a scalar. Composition is `@`."""
        return _operators.multiple(self, scalar)

    def __neg__(self) -> SheafMap:
        """The multiple by −1."""
        return _operators.negative(self)

    def __rmul__(self, scalar: ScalarLike) -> SheafMap:
        """The multiple by a scalar. Composition is `@`."""
        return _operators.multiple(self, scalar)

    def __sub__(self, other: SheafMap) -> SheafMap:
        """The difference of two maps with the same source and target."""
        return _operators.subtract(self, other)


class SheafComplex(Value):
    """A bounded complex of sheaves.

    `SheafComplex(…)` gives a complex from its terms and its maps.

    Parameters
    ----------
    poset : Poset
        A poset, or a simplicial complex.
    terms : Pairs[int, Sheaf]
        The sheaf in each degree.
    differentials : Pairs[int, SheafMap]
        For each degree, the map that leaves it. One that is left out is zero.
    field : FieldLike
        The field of coefficients, such as `GF(2)` or `QQ`.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match. If a map does not go between its terms,
        or d∘d is not zero.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> k = ph.Sheaf.constant(ph.Poset.chain(2), ph.QQ)
    >>> ph.SheafComplex(k.poset(), {0: k, 1: k}, {0: ph.SheafMap.identity(k)}, ph.QQ).is_exact()
    True
    """

    def __new__(cls, poset: Poset, terms: Pairs[int, Sheaf], differentials: Pairs[int, SheafMap], field: FieldLike) -> SheafComplex:
        """A complex from its terms and its maps.

        Parameters
        ----------
        poset : Poset
            A poset, or a simplicial complex.
        terms : Pairs[int, Sheaf]
            The sheaf in each degree.
        differentials : Pairs[int, SheafMap]
            For each degree, the map that leaves it. One that is left out is zero.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If a map does not go between its terms,
            or d∘d is not zero.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafComplex.new", poset, terms, differentials, field)

    def cohomology_sheaf(self, degree: int) -> Sheaf:
        """The cohomology sheaf of a degree.

        Parameters
        ----------
        degree : int
            The degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafComplex.cohomology_sheaf", self, degree)

    def differential(self, degree: int) -> SheafMap:
        """The map that leaves a degree.

        Parameters
        ----------
        degree : int
            The degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafComplex.differential", self, degree)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def is_exact(self) -> bool:
        """Whether it has no cohomology.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafComplex.is_exact", self)

    def poset(self) -> Poset:
        """The poset that it lives on.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafComplex.poset", self)

    def resolve(self) -> Derived:
        """The minimal injective resolution: this complex as an object of D^b.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafComplex.resolve", self)

    def terms(self) -> dict[int, Sheaf]:
        """The terms that are not zero, by degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SheafComplex.terms", self)

    def __eq__(self, other: object) -> bool:
        return _operators.equals(self, other)


class LabeledMatrix(Value):
    """A map between sums of injectives: a matrix whose rows and columns have elements as labels.

    `LabeledMatrix(…)` gives a map between two sums of injectives.

    Parameters
    ----------
    poset : Poset
        A poset, or a simplicial complex.
    row_labels : Iterable[Name]
        The element of each summand of the target.
    column_labels : Iterable[Name]
        The element of each summand of the source.
    matrix : MatrixLike
        The entries.
    field : FieldLike
        The field of coefficients, such as `GF(2)` or `QQ`.

    Raises
    ------
    InputError
        If a name is unknown. If the shape is wrong, or an entry that is not zero has a row label that
        is not at or below its column label.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> d = ph.LabeledMatrix(ph.Poset.chain(2), [0], [1], [[1]], ph.QQ)
    >>> d.at(0).to_rows(), d.at(1).shape()
    ([[1]], (0, 1))
    """

    def __new__(cls, poset: Poset, row_labels: Iterable[Name], column_labels: Iterable[Name], matrix: MatrixLike, field: FieldLike) -> LabeledMatrix:
        """A map between two sums of injectives.

        Parameters
        ----------
        poset : Poset
            A poset, or a simplicial complex.
        row_labels : Iterable[Name]
            The element of each summand of the target.
        column_labels : Iterable[Name]
            The element of each summand of the source.
        matrix : MatrixLike
            The entries.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If a name is unknown. If the shape is wrong, or an entry that is not zero has a row label that
            is not at or below its column label.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("LabeledMatrix.new", poset, row_labels, column_labels, matrix, field)

    def add(self, other: LabeledMatrix) -> LabeledMatrix:
        """The sum self + other.

        Parameters
        ----------
        other : LabeledMatrix
            A matrix with the same labels.

        Raises
        ------
        InputError
            If the labels differ.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("LabeledMatrix.add", self, other)

    def at(self, element: Name) -> Matrix:
        """The map between the stalks at an element.

        Parameters
        ----------
        element : Name
            An element, by its name or by the value that it was made from.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("LabeledMatrix.at", self, element)

    def column_labels(self) -> list[Element]:
        """The label of each column.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("LabeledMatrix.column_labels", self)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def inverse(self) -> LabeledMatrix | None:
        """The inverse map, or None if it is not invertible.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("LabeledMatrix.inverse", self)

    def matrix(self) -> Matrix:
        """The matrix without its labels.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("LabeledMatrix.matrix", self)

    def mul(self, other: LabeledMatrix) -> LabeledMatrix:
        """The product self @ other, which is the composite of `other` and then this.

        Parameters
        ----------
        other : LabeledMatrix
            The right factor.

        Raises
        ------
        InputError
            If the labels do not fit.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("LabeledMatrix.mul", self, other)

    def poset(self) -> Poset:
        """The poset of its labels.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("LabeledMatrix.poset", self)

    def row_labels(self) -> list[Element]:
        """The label of each row.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("LabeledMatrix.row_labels", self)

    def scale(self, scalar: ScalarLike) -> LabeledMatrix:
        """The multiple by a scalar.

        Parameters
        ----------
        scalar : ScalarLike
            An element of the field: an integer, a fraction, or its text.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("LabeledMatrix.scale", self, scalar)

    def submatrix(self, rows: Subset, columns: Subset) -> LabeledMatrix:
        """The part whose labels are in two sets.

        Parameters
        ----------
        rows : Subset
            The labels of the rows that are kept.
        columns : Subset
            The labels of the columns that are kept.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("LabeledMatrix.submatrix", self, rows, columns)

    def to_latex(self) -> str:
        """LaTeX for the entries under their labels.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("LabeledMatrix.to_latex", self)

    def __add__(self, other: LabeledMatrix) -> LabeledMatrix:
        """The sum of two maps with the same source and target."""
        return _operators.add(self, other)

    def __eq__(self, other: object) -> bool:
        return _operators.equals(self, other)

    def __matmul__(self, other: LabeledMatrix) -> LabeledMatrix:
        """The product of matrices."""
        return _operators.product(self, other)

    def __mul__(self, scalar: ScalarLike) -> LabeledMatrix:
        """The multiple by a scalar. Composition is `@`."""
        return _operators.multiple(self, scalar)

    def __neg__(self) -> LabeledMatrix:
        """The multiple by −1."""
        return _operators.negative(self)

    def __rmul__(self, scalar: ScalarLike) -> LabeledMatrix:
        """The multiple by a scalar. Composition is `@`."""
        return _operators.multiple(self, scalar)

    def __sub__(self, other: LabeledMatrix) -> LabeledMatrix:
        """The difference of two maps with the same source and target."""
        return _operators.subtract(self, other)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        """A picture or a formula for a notebook. A large value has none, and shows its summary."""
        return _operators.rich(self, include, exclude)


class InjectiveComplex(Value):
    """A bounded complex of injectives, which need not be minimal.

    `InjectiveComplex(…)` gives a complex from its labels and its matrices.

    Parameters
    ----------
    poset : Poset
        A poset, or a simplicial complex.
    terms : Pairs[int, Iterable[Name]]
        For each degree, the label of each generator.
    differentials : Pairs[int, MatrixLike]
        For each degree, the matrix that leaves it. One that is left out is zero.
    field : FieldLike
        The field of coefficients, such as `GF(2)` or `QQ`.

    Raises
    ------
    InputError
        If a name is unknown. If a matrix does not fit its labels, or d∘d is not zero.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    Two of these three generators cancel.

    >>> a = ph.InjectiveComplex(ph.Poset.chain(2), {0: [1, 0], 1: [0]}, {0: [[1, 1]]}, ph.QQ)
    >>> a.is_minimal(), a.peel().generators()
    (False, {0: 1})
    """

    def __new__(cls, poset: Poset, terms: Pairs[int, Iterable[Name]], differentials: Pairs[int, MatrixLike], field: FieldLike) -> InjectiveComplex:
        """A complex from its labels and its matrices.

        Parameters
        ----------
        poset : Poset
            A poset, or a simplicial complex.
        terms : Pairs[int, Iterable[Name]]
            For each degree, the label of each generator.
        differentials : Pairs[int, MatrixLike]
            For each degree, the matrix that leaves it. One that is left out is zero.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If a name is unknown. If a matrix does not fit its labels, or d∘d is not zero.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("InjectiveComplex.new", poset, terms, differentials, field)

    def change_basis(self, degree: int, change: LabeledMatrix) -> InjectiveComplex:
        """The same complex with a new basis in one degree.

        Parameters
        ----------
        degree : int
            The degree.
        change : LabeledMatrix
            The identity, written from the old basis to the new.

        Raises
        ------
        InputError
            If the change is not invertible, or does not fit the labels.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("InjectiveComplex.change_basis", self, degree, change)

    def cohomology_sheaf(self, degree: int) -> Sheaf:
        """The cohomology sheaf of a degree, with its stalks written out.

        Parameters
        ----------
        degree : int
            The degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("InjectiveComplex.cohomology_sheaf", self, degree)

    def cohomology_sheaves(self) -> dict[int, Sheaf]:
        """The cohomology sheaves that are not zero, by degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("InjectiveComplex.cohomology_sheaves", self)

    def differential(self, degree: int) -> LabeledMatrix:
        """The differential that leaves a degree.

        Parameters
        ----------
        degree : int
            The degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("InjectiveComplex.differential", self, degree)

    def euler_characteristic(self) -> int:
        """The alternating sum of the dimensions of the hypercohomology.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("InjectiveComplex.euler_characteristic", self)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    @staticmethod
    def from_matrices(start: int, matrices: Iterable[LabeledMatrix]) -> InjectiveComplex:
        """A complex from its differentials.

        Parameters
        ----------
        start : int
            The degree that the first leaves.
        matrices : Iterable[LabeledMatrix]
            Consecutive differentials.

        Raises
        ------
        InputError
            If their labels do not fit, or d∘d is not zero.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("InjectiveComplex.from_matrices", start, matrices)

    def generators(self) -> dict[int, int]:
        """The number of indecomposable injectives in each degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("InjectiveComplex.generators", self)

    def hypercohomology(self) -> dict[int, int]:
        """The dimension of the hypercohomology in each degree where it is not zero.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> plane = ph.SimplicialComplex.projective_plane()
        >>> ph.Derived.constant(plane, ph.GF(2)).hypercohomology()
        {0: 1, 1: 1, 2: 1}
        """
        return _call("InjectiveComplex.hypercohomology", self)

    def is_minimal(self) -> bool:
        """Whether no entry of its differential joins two generators with one label.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("InjectiveComplex.is_minimal", self)

    def is_zero(self) -> bool:
        """Whether it has no terms.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("InjectiveComplex.is_zero", self)

    def labels(self, degree: int) -> list[Element]:
        """The label of each generator of a degree.

        Parameters
        ----------
        degree : int
            The degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("InjectiveComplex.labels", self, degree)

    def peel(self) -> Derived:
        """The minimal complex: this one as an object of D^b.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("InjectiveComplex.peel", self)

    def poset(self) -> Poset:
        """The poset that it lives on.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("InjectiveComplex.poset", self)

    def stalk(self, element: Name) -> dict[int, int]:
        """The dimensions of the cohomology of the stalk at an element, by degree.

        Parameters
        ----------
        element : Name
            An element, by its name or by the value that it was made from.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("InjectiveComplex.stalk", self, element)

    def stalks(self) -> ByElement[dict[int, int]]:
        """The dimensions of the cohomology of each stalk that has any, by element and degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> ph.Derived.injective(ph.Poset.chain(3), 1, ph.QQ)[2].stalks()
        {'0': {-2: 1}, '1': {-2: 1}}
        """
        return _call("InjectiveComplex.stalks", self)

    def to_latex(self) -> str:
        """LaTeX for its terms and differentials.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("InjectiveComplex.to_latex", self)

    def to_sheaves(self) -> SheafComplex:
        """The same complex, with each term written out by its stalks.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("InjectiveComplex.to_sheaves", self)

    def __eq__(self, other: object) -> bool:
        return _operators.equals(self, other)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        """A picture or a formula for a notebook. A large value has none, and shows its summary."""
        return _operators.rich(self, include, exclude)


class GradedMap(Value):
    """A map of some degree between complexes of injectives.

    `GradedMap(…)` gives a graded map from its matrices.

    Parameters
    ----------
    source : InjectiveComplex
        The complex that it starts from.
    target : InjectiveComplex
        The complex that it goes to.
    degree : int
        By how much it raises degrees.
    components : Pairs[int, MatrixLike]
        For each degree, the matrix that leaves it. One that is left out is zero.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match. If a matrix does not fit its labels.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> a = ph.InjectiveComplex(ph.Poset.point(), {0: ["*"], 1: ["*"]}, {0: [[1]]}, ph.QQ)
    >>> h = ph.GradedMap(a, a, -1, {1: [[1]]})
    >>> h.differential().component(0).matrix().to_rows()
    [[1]]
    """

    def __new__(cls, source: InjectiveComplex, target: InjectiveComplex, degree: int, components: Pairs[int, MatrixLike]) -> GradedMap:
        """A graded map from its matrices.

        Parameters
        ----------
        source : InjectiveComplex
            The complex that it starts from.
        target : InjectiveComplex
            The complex that it goes to.
        degree : int
            By how much it raises degrees.
        components : Pairs[int, MatrixLike]
            For each degree, the matrix that leaves it. One that is left out is zero.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If a matrix does not fit its labels.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedMap.new", source, target, degree, components)

    def add(self, other: GradedMap) -> GradedMap:
        """The sum self + other.

        Parameters
        ----------
        other : GradedMap
            A map with the same source, target and degree.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If those differ.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedMap.add", self, other)

    def component(self, degree: int) -> LabeledMatrix:
        """The matrix that leaves a degree.

        Parameters
        ----------
        degree : int
            The degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedMap.component", self, degree)

    def degree(self) -> int:
        """By how much it raises degrees.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedMap.degree", self)

    def differential(self) -> GradedMap:
        """The graded map d∘f − (−1)ⁿ f∘d, where this map f has degree n.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedMap.differential", self)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def is_zero(self) -> bool:
        """Whether every entry is zero.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedMap.is_zero", self)

    def scale(self, scalar: ScalarLike) -> GradedMap:
        """The multiple by a scalar.

        Parameters
        ----------
        scalar : ScalarLike
            An element of the field: an integer, a fraction, or its text.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedMap.scale", self, scalar)

    def source(self) -> InjectiveComplex:
        """The complex that it starts from.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedMap.source", self)

    def target(self) -> InjectiveComplex:
        """The complex that it goes to.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedMap.target", self)

    def then(self, next: GradedMap) -> GradedMap:
        """The composite of this map and the next, which `next @ self` gives too.

        Parameters
        ----------
        next : GradedMap
            It starts where this one ends.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedMap.then", self, next)

    def __add__(self, other: GradedMap) -> GradedMap:
        """The sum of two maps with the same source and target."""
        return _operators.add(self, other)

    def __eq__(self, other: object) -> bool:
        return _operators.equals(self, other)

    def __matmul__(self, first: GradedMap) -> GradedMap:
        """`g @ f` is g∘f, which is `f.then(g)`."""
        return _operators.composite(self, first)

    def __mul__(self, scalar: ScalarLike) -> GradedMap:
        """The multiple by a scalar. Composition is `@`."""
        return _operators.multiple(self, scalar)

    def __neg__(self) -> GradedMap:
        """The multiple by −1."""
        return _operators.negative(self)

    def __rmul__(self, scalar: ScalarLike) -> GradedMap:
        """The multiple by a scalar. Composition is `@`."""
        return _operators.multiple(self, scalar)

    def __sub__(self, other: GradedMap) -> GradedMap:
        """The difference of two maps with the same source and target."""
        return _operators.subtract(self, other)


class ChainMap(GradedMap):
    """A graded map of degree 0 that commutes with the differentials.

    `ChainMap(…)` gives a chain map from its matrices.

    Parameters
    ----------
    source : InjectiveComplex
        The complex that it starts from.
    target : InjectiveComplex
        The complex that it goes to.
    components : Pairs[int, MatrixLike]
        The matrix in each degree. One that is left out is zero.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match. If a matrix does not fit its labels, or
        the map does not commute with d.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> a = ph.InjectiveComplex(ph.Poset.point(), {0: ["*"], 1: ["*"]}, {0: [[1]]}, ph.QQ)
    >>> identity = ph.ChainMap(a, a, {0: [[1]], 1: [[1]]})
    >>> identity.null_homotopy().differential() == identity
    True
    """

    def __new__(cls, source: InjectiveComplex, target: InjectiveComplex, components: Pairs[int, MatrixLike]) -> ChainMap:
        """A chain map from its matrices.

        Parameters
        ----------
        source : InjectiveComplex
            The complex that it starts from.
        target : InjectiveComplex
            The complex that it goes to.
        components : Pairs[int, MatrixLike]
            The matrix in each degree. One that is left out is zero.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If a matrix does not fit its labels, or
            the map does not commute with d.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ChainMap.new", source, target, components)

    def add(self, other: ChainMap) -> ChainMap:
        """The sum self + other.

        Parameters
        ----------
        other : ChainMap
            A map with the same source and target.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If those differ.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ChainMap.add", self, other)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def null_homotopy(self) -> GradedMap | None:
        """A map h of degree −1 with dh + hd equal to this map, or None if there is none.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ChainMap.null_homotopy", self)

    def peel(self) -> Morphism:
        """This map as a morphism between the minimal complexes.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ChainMap.peel", self)

    def scale(self, scalar: ScalarLike) -> ChainMap:
        """The multiple by a scalar.

        Parameters
        ----------
        scalar : ScalarLike
            An element of the field: an integer, a fraction, or its text.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ChainMap.scale", self, scalar)

    def then(self, next: ChainMap) -> ChainMap:
        """The composite of this map and the next, which `next @ self` gives too.

        Parameters
        ----------
        next : ChainMap
            It starts where this one ends.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ChainMap.then", self, next)

    @overload
    def __add__(self, other: ChainMap) -> ChainMap: ...
    @overload
    def __add__(self, other: GradedMap) -> GradedMap: ...
    def __add__(self, other: GradedMap) -> GradedMap:
        """The sum of two maps with the same source and target."""
        return _operators.add(self, other)

    @overload
    def __matmul__(self, first: ChainMap) -> ChainMap: ...
    @overload
    def __matmul__(self, first: GradedMap) -> GradedMap: ...
    def __matmul__(self, first: GradedMap) -> GradedMap:
        """`g @ f` is g∘f, which is `f.then(g)`."""
        return _operators.composite(self, first)

    def __mul__(self, scalar: ScalarLike) -> ChainMap:
        """The multiple by a scalar. Composition is `@`."""
        return _operators.multiple(self, scalar)

    def __neg__(self) -> ChainMap:
        """The multiple by −1."""
        return _operators.negative(self)

    def __rmul__(self, scalar: ScalarLike) -> ChainMap:
        """The multiple by a scalar. Composition is `@`."""
        return _operators.multiple(self, scalar)

    @overload
    def __sub__(self, other: ChainMap) -> ChainMap: ...
    @overload
    def __sub__(self, other: GradedMap) -> GradedMap: ...
    def __sub__(self, other: GradedMap) -> GradedMap:
        """The difference of two maps with the same source and target."""
        return _operators.subtract(self, other)


class Derived(InjectiveComplex, metaclass=_WithoutConstructor):
    """An object of D^b: a minimal complex of injectives. `==` compares entries; to compare objects, use
    `is_isomorphic`.

    Examples
    --------
    An object comes from `Derived.constant`, `Derived.simple`, `Sheaf.resolve` or `InjectiveComplex.peel`.

    >>> k = ph.Derived.constant(ph.SimplicialComplex.sphere(2), ph.QQ)
    >>> (k + k[1]).hypercohomology()
    {-1: 1, 0: 1, 1: 1, 2: 1}
    """

    if TYPE_CHECKING:
        def __new__(cls, no_constructor: NoReturn) -> Derived: ...

    # Python would otherwise iterate over all the shifts.
    __iter__: ClassVar[None] = None

    def almost_split_triangle(self) -> Triangle:
        """The Auslander–Reiten triangle τA → E → A.

        Raises
        ------
        InputError
            If the object is not proved indecomposable.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.almost_split_triangle", self)

    def auslander_reiten_translate(self) -> Derived:
        """The Auslander–Reiten translate τA = (SA)[−1] in D^b.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.auslander_reiten_translate", self)

    def braiding(self, other: Derived) -> Morphism:
        """The symmetry A ⊗ B → B ⊗ A, which takes a ⊗ b to (−1)^(deg a · deg b) b ⊗ a.

        Parameters
        ----------
        other : Derived
            A second object B, on the same poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.braiding", self, other)

    def cohomology(self, n: int) -> Derived:
        """The cohomology sheaf Hⁿ A, resolved, as an object in degree 0.

        Parameters
        ----------
        n : int
            The degree of the cohomology.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> k = ph.Derived.constant(ph.SimplicialComplex.sphere(2), ph.QQ)
        >>> ph.Derived.dualizing(k.poset(), ph.QQ).cohomology(-2).is_isomorphic(k)
        True
        """
        return _call("Derived.cohomology", self, n)

    @staticmethod
    def constant(space: Poset, field: FieldLike) -> Derived:
        """The constant sheaf, as its minimal injective resolution.

        Parameters
        ----------
        space : Poset
            A poset, or a simplicial complex.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> ph.Derived.constant(ph.SimplicialComplex.torus(2, 3), ph.GF(2)).hypercohomology()
        {0: 1, 1: 2, 2: 1}
        """
        return _call("Derived.constant", space, field)

    def decompose(self) -> list[Summand]:
        """The indecomposable summands, with repeats. Over QQ one may be left undecided, and says so.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        The two sheets of a double cover give the constant sheaf and the sign representation.

        >>> hexagon = ph.SimplicialComplex([[i, (i + 1) % 6] for i in range(6)])
        >>> cover = ph.SimplicialMap(hexagon, ph.SimplicialComplex.sphere(1), {3: 0, 4: 1, 5: 2})
        >>> summands = ph.Derived.constant(hexagon, ph.QQ).pushforward(cover).decompose()
        >>> sorted(len(summand.object().hypercohomology()) for summand in summands)
        [0, 2]
        """
        return _call("Derived.decompose", self)

    def direct_sum(self, other: Derived) -> Derived:
        """The direct sum A ⊕ B, which `a + b` gives too. `DirectSum` has its maps.

        Parameters
        ----------
        other : Derived
            A second object B, on the same poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.direct_sum", self, other)

    @staticmethod
    def dualizing(space: Poset, field: FieldLike) -> Derived:
        """The dualizing complex ω, which is the image of the constant sheaf under the Serre functor.

        Parameters
        ----------
        space : Poset
            A poset, or a simplicial complex.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.dualizing", space, field)

    def endomorphism_algebra(self) -> Algebra:
        """The algebra Hom(A, A).

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.endomorphism_algebra", self)

    def exceptional_pullback(self, f: MonotoneMap) -> Derived:
        """The image f^× A under the right adjoint of Rf_*.

        Parameters
        ----------
        f : MonotoneMap
            A map into the poset of A.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.exceptional_pullback", self, f)

    def ext_algebra(self) -> Algebra:
        """The graded algebra Ext*(A, A). For the constant sheaf it is the cohomology ring.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.ext_algebra", self)

    def external_tensor(self, other: Derived) -> Derived:
        """The external tensor product A ⊠ B, on the product of the two posets.

        Parameters
        ----------
        other : Derived
            The object B, on any poset.

        Raises
        ------
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.external_tensor", self, other)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def grothendieck_class(self) -> list[int]:
        """Its class in the Grothendieck group: the Euler characteristic of the stalk at each element, in their
        order.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.grothendieck_class", self)

    def hypercohomology_basis(self, degree: int) -> Matrix:
        """Cocycles that are a basis of the hypercohomology in a degree, as columns.

        Parameters
        ----------
        degree : int
            The degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.hypercohomology_basis", self, degree)

    @staticmethod
    def injective(space: Poset, element: Name, field: FieldLike) -> Derived:
        """The indecomposable injective [x], which is the field on the closure of x.

        Parameters
        ----------
        space : Poset
            A poset, or a simplicial complex.
        element : Name
            An element, by its name or by the value that it was made from.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.injective", space, element, field)

    def intermediate_extension(self, i: MonotoneMap, t: TStructure) -> Derived:
        """The intermediate extension i_!* A, which is the image of ᵖH⁰ i_! A → ᵖH⁰ Ri_* A.

        Parameters
        ----------
        i : MonotoneMap
            An inclusion of the poset of A.
        t : TStructure
            A t-structure on the target of i.

        Raises
        ------
        InputError
            If a map is not the inclusion of a locally closed set. If the posets or the ends of the
            arguments do not match. If A is not perverse for the restriction of t.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.intermediate_extension", self, i, t)

    def is_exceptional(self) -> bool:
        """Whether RHom(A, A) is the field.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.is_exceptional", self)

    def is_isomorphic(self, other: Derived) -> bool:
        """Whether this object and another are isomorphic in D^b. Both answers are exact.

        Parameters
        ----------
        other : Derived
            A second object B, on the same poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        Equal stalks are not enough.

        >>> k = ph.Derived.constant(ph.SimplicialComplex.sphere(2), ph.QQ)
        >>> cone = ph.ext(k, k, 2)[0].cone().third_object()
        >>> cone.stalks() == (k[1] + k[2]).stalks(), cone.is_isomorphic(k[1] + k[2])
        (True, False)
        """
        return _call("Derived.is_isomorphic", self, other)

    def is_perverse(self, t: TStructure) -> bool:
        """Whether it is in the heart of a t-structure.

        Parameters
        ----------
        t : TStructure
            A t-structure on the same poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.is_perverse", self, t)

    def is_tilting(self) -> bool:
        """Whether it has no morphism to a shift of itself, and generates D^b.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.is_tilting", self)

    def isomorphism_to(self, other: Derived) -> Isomorphism | None:
        """An isomorphism from this object to another, or None if there is none. Both answers are exact.

        Parameters
        ----------
        other : Derived
            A second object B, on the same poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.isomorphism_to", self, other)

    def left_mutation(self, through: Derived) -> Derived:
        """The left mutation L_E A, which is the cone of the evaluation RHom(E, A) ⊗ E → A.

        Parameters
        ----------
        through : Derived
            The object E, on the same poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.left_mutation", self, through)

    def left_pushforward(self, f: MonotoneMap) -> Derived:
        """The image Lf_♯ A under the left adjoint of f^*. Its stalk at y is the homotopy colimit of A over the
        x with f(x) ≤ y.

        Parameters
        ----------
        f : MonotoneMap
            A map from the poset of A.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.left_pushforward", self, f)

    def microsupport(self) -> Microsupport:
        """The two discrete microsupports.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.microsupport", self)

    def morse(self, function: MonotoneMap) -> Morse:
        """The Morse theory of this object along a function.

        Parameters
        ----------
        function : MonotoneMap
            A monotone map from its poset, usually to a chain.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.morse", self, function)

    def multiplicities(self) -> ByElement[dict[int, int]]:
        """How often [x] occurs in each degree, at each element x where it does.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.multiplicities", self)

    def multiplicity(self, element: Name) -> dict[int, int]:
        """How often the injective [x] occurs in each degree. That is the cohomology of the costalk at x.

        Parameters
        ----------
        element : Name
            An element, by its name or by the value that it was made from.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.multiplicity", self, element)

    def on(self, space: Poset) -> Derived:
        """The same object on a poset that has the same names and order, but may list its elements differently.

        Parameters
        ----------
        space : Poset
            A poset, or a simplicial complex.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If the names or the order differ.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.on", self, space)

    def perverse_cohomology(self, t: TStructure, n: int) -> Derived:
        """The perverse cohomology ᵖHⁿ A, shifted into the heart.

        Parameters
        ----------
        t : TStructure
            A t-structure on the same poset.
        n : int
            The perverse degree.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.perverse_cohomology", self, t, n)

    def perverse_truncate_at_least(self, t: TStructure, n: int) -> Derived:
        """The truncation ᵖτ≥n A for a perversity.

        Parameters
        ----------
        t : TStructure
            A t-structure on the same poset.
        n : int
            The lowest perverse degree that is kept.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.perverse_truncate_at_least", self, t, n)

    def perverse_truncate_at_most(self, t: TStructure, n: int) -> Derived:
        """The truncation ᵖτ≤n A for a perversity.

        Parameters
        ----------
        t : TStructure
            A t-structure on the same poset.
        n : int
            The highest perverse degree that is kept.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.perverse_truncate_at_most", self, t, n)

    def perverse_truncation_triangle(self, t: TStructure, n: int) -> Triangle:
        """The triangle ᵖτ≤n A → A → ᵖτ≥n+1 A for a perversity.

        Parameters
        ----------
        t : TStructure
            A t-structure on the same poset.
        n : int
            The highest perverse degree of its first object.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.perverse_truncation_triangle", self, t, n)

    def propagation_set(self) -> list[tuple[Element, Element]]:
        """The pairs x ≤ y between which every restriction is an isomorphism on cohomology.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.propagation_set", self)

    def proper_pullback(self, i: MonotoneMap) -> Derived:
        """The part i^! A of this object that has its support in a locally closed set.

        Parameters
        ----------
        i : MonotoneMap
            The inclusion of that set in the poset of A.

        Raises
        ------
        InputError
            If a map is not the inclusion of a locally closed set. If the posets or the ends of the
            arguments do not match.
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        The local cohomology of a sphere at a point:

        >>> sphere = ph.SimplicialComplex.sphere(2)
        >>> ph.Derived.constant(sphere, ph.QQ).proper_pullback(sphere.closed([0]).inclusion()).hypercohomology()
        {2: 1}
        """
        return _call("Derived.proper_pullback", self, i)

    def proper_pushforward(self, i: MonotoneMap) -> Derived:
        """The extension by zero i_! A.

        Parameters
        ----------
        i : MonotoneMap
            An inclusion of the poset of A as a locally closed set.

        Raises
        ------
        InputError
            If a map is not the inclusion of a locally closed set. If the posets or the ends of the
            arguments do not match.
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        The extension by zero from an open disk has its cohomology with compact support.

        >>> j = ph.SimplicialComplex.sphere(2).element(0).star().inclusion()
        >>> ph.Derived.constant(j.source(), ph.QQ).proper_pushforward(j).hypercohomology()
        {2: 1}
        """
        return _call("Derived.proper_pushforward", self, i)

    def pullback(self, f: MonotoneMap) -> Derived:
        """The pullback f^* A, whose stalk at x is that of A at f(x).

        Parameters
        ----------
        f : MonotoneMap
            A map into the poset of A.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> circle = ph.SimplicialComplex.sphere(1)
        >>> on_a_point = ph.Derived.constant(ph.Poset.point(), ph.QQ)
        >>> on_a_point.pullback(ph.MonotoneMap.to_point(circle)).is_isomorphic(ph.Derived.constant(circle, ph.QQ))
        True
        """
        return _call("Derived.pullback", self, f)

    def pushforward(self, f: MonotoneMap) -> Derived:
        """The derived direct image Rf_* A. Its stalk at y is the hypercohomology of A on the preimage of the
        star of y.

        Parameters
        ----------
        f : MonotoneMap
            A map from the poset of A.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        Each divisor of 12 goes to its number of prime factors. The pushforward of a simple sheaf then falls into summands.

        >>> from sage.all__sagemath_graphs import posets
        >>> lattice = posets.DivisorLattice(12)
        >>> rank = ph.MonotoneMap(ph.Poset(lattice), ph.Poset.chain(4), {x: lattice.rank(x) for x in lattice})
        >>> pushed = ph.Derived.simple(rank.source(), 6, ph.QQ).pushforward(rank)
        >>> [summand.object().stalks() for summand in pushed.decompose()]
        [{'2': {0: 1}}, {'1': {1: 1}}]
        """
        return _call("Derived.pushforward", self, f)

    def recollement_shriek(self, open: Subset) -> Triangle:
        """The triangle i_* i^! A → A → Rj_* j^* A.

        Parameters
        ----------
        open : Subset
            The open set j, whose complement is i.

        Raises
        ------
        InputError
            If a set is not of the kind that is needed. If the posets or the ends of the arguments do not
            match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.recollement_shriek", self, open)

    def recollement_star(self, open: Subset) -> Triangle:
        """The triangle j_! j^* A → A → i_* i^* A.

        Parameters
        ----------
        open : Subset
            The open set j, whose complement is i.

        Raises
        ------
        InputError
            If a set is not of the kind that is needed. If the posets or the ends of the arguments do not
            match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.recollement_star", self, open)

    def right_mutation(self, through: Derived) -> Derived:
        """The right mutation R_E A, which is the cone of the coevaluation, shifted by [−1].

        Parameters
        ----------
        through : Derived
            The object E, on the same poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.right_mutation", self, through)

    def serre(self, power: int = 1) -> Derived:
        """Its image under a power of the Serre functor S, for which Hom(A, B) is dual to Hom(B, SA).

        Parameters
        ----------
        power : int, default 1
            How often the Serre functor is applied. If this is negative, its inverse is.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        On a chain of two, S³ is the shift by 1.

        >>> a = ph.Derived.simple(ph.Poset.chain(2), 0, ph.QQ)
        >>> a.serre(3).is_isomorphic(a[1])
        True
        """
        return _call("Derived.serre", self, power)

    def sheaf_hom(self, other: Derived) -> Derived:
        """The sheaf Hom RHom(A, B), as an object on the same poset.

        Parameters
        ----------
        other : Derived
            A second object B, on the same poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> k = ph.Derived.constant(ph.SimplicialComplex.sphere(1), ph.QQ)
        >>> k[1].sheaf_hom(k).is_isomorphic(k[-1])
        True
        """
        return _call("Derived.sheaf_hom", self, other)

    def shift(self, n: int) -> Derived:
        """The shift A[n], which has A^(d+n) in degree d. `a[n]` gives it too.

        Parameters
        ----------
        n : int
            The number of degrees by which it moves down.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.shift", self, n)

    @staticmethod
    def simple(space: Poset, element: Name, field: FieldLike) -> Derived:
        """The simple sheaf, which is the field at one element and zero elsewhere, resolved.

        Parameters
        ----------
        space : Poset
            A poset, or a simplicial complex.
        element : Name
            An element, by its name or by the value that it was made from.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.simple", space, element, field)

    def stratification(self) -> list[LocallyClosed]:
        """Connected, locally closed strata on which every cohomology sheaf is locally constant. The open ones
        come first.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.stratification", self)

    def support(self, kind: Literal["shriek", "star"]) -> Subset:
        """The set of the elements at which the costalk or the stalk is not zero.

        Parameters
        ----------
        kind : Literal["shriek", "star"]
            "shriek" for the !-version, which is made of costalks, or "star" for the *-version, made of
            stalks.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.support", self, kind)

    def tensor(self, other: Derived) -> Derived:
        """The tensor product A ⊗ B, stalk by stalk.

        Parameters
        ----------
        other : Derived
            A second object B, on the same poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> k = ph.Derived.constant(ph.SimplicialComplex.sphere(1), ph.QQ)
        >>> k[1].tensor(k[2]).is_isomorphic(k[3])
        True
        """
        return _call("Derived.tensor", self, other)

    def truncate_at_least(self, n: int) -> Derived:
        """The truncation τ≥n A.

        Parameters
        ----------
        n : int
            The lowest degree whose cohomology sheaf is kept.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.truncate_at_least", self, n)

    def truncate_at_most(self, n: int) -> Derived:
        """The truncation τ≤n A.

        Parameters
        ----------
        n : int
            The highest degree whose cohomology sheaf is kept.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> k = ph.Derived.constant(ph.Poset.chain(2), ph.QQ)
        >>> (k + k[-1]).truncate_at_most(0).is_isomorphic(k)
        True
        """
        return _call("Derived.truncate_at_most", self, n)

    def truncation_triangle(self, n: int) -> Triangle:
        """The triangle τ≤n A → A → τ≥n+1 A of the standard t-structure.

        Parameters
        ----------
        n : int
            The highest degree of its first object.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.truncation_triangle", self, n)

    def verdier_dual(self) -> Derived:
        """The Verdier dual DA = RHom(A, ω). On a simplicial complex DDA ≅ A, and on other posets that can
        fail.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        Poincaré duality on a sphere:

        >>> k = ph.Derived.constant(ph.SimplicialComplex.sphere(2), ph.QQ)
        >>> k.verdier_dual().is_isomorphic(k[2])
        True
        """
        return _call("Derived.verdier_dual", self)

    @staticmethod
    def zero(space: Poset, field: FieldLike) -> Derived:
        """The zero object on a poset.

        Parameters
        ----------
        space : Poset
            A poset, or a simplicial complex.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Derived.zero", space, field)

    def __add__(self, other: Derived) -> Derived:
        """The direct sum."""
        return _operators.direct_sum(self, other)

    def __getitem__(self, n: int) -> Derived:
        """The shift A[n]."""
        return _operators.shifted_object(self, n)


class Morphism(Value):
    """A morphism of D^b. `==` is equality in D^b, and `g @ f` is the composite.

    `Morphism(…)` gives the homotopy class of a chain map.

    Parameters
    ----------
    source : Derived
        The object A that the morphisms start from.
    target : Derived
        The object B that they go to, on the same poset.
    components : Pairs[int, MatrixLike]
        The matrix in each degree. One that is left out is zero.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match. If a matrix does not fit its labels, or
        the map does not commute with d.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    Most morphisms come from `hom`. Here is the cup square of the class of a projective plane.

    >>> k = ph.Derived.constant(ph.SimplicialComplex.projective_plane(), ph.GF(2))
    >>> [w] = ph.hom(k, k[1])
    >>> (w[1] @ w).is_zero(), (w + w).is_zero()
    (False, True)
    """

    # Python would otherwise iterate over all the shifts.
    __iter__: ClassVar[None] = None

    def __new__(cls, source: Derived, target: Derived, components: Pairs[int, MatrixLike]) -> Morphism:
        """The homotopy class of a chain map.

        Parameters
        ----------
        source : Derived
            The object A that the morphisms start from.
        target : Derived
            The object B that they go to, on the same poset.
        components : Pairs[int, MatrixLike]
            The matrix in each degree. One that is left out is zero.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If a matrix does not fit its labels, or
            the map does not commute with d.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.new", source, target, components)

    def add(self, other: Morphism) -> Morphism:
        """The sum self + other.

        Parameters
        ----------
        other : Morphism
            A morphism with the same source and target.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If those differ.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.add", self, other)

    def auslander_reiten_translate(self) -> Morphism:
        """Its image under the Auslander–Reiten translate τ.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.auslander_reiten_translate", self)

    def chain_map(self) -> ChainMap:
        """A chain map that represents it.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.chain_map", self)

    def cone(self) -> Triangle:
        """The distinguished triangle A → B → C → A[1] of this morphism. Its `third_object` is the cone.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> k = ph.Derived.constant(ph.SimplicialComplex.sphere(2), ph.QQ)
        >>> ph.ext(k, k, 2)[0].cone().third_object().hypercohomology()
        {-2: 1, 1: 1}
        """
        return _call("Morphism.cone", self)

    def curry(self, a: Derived, b: Derived) -> Morphism:
        """For a morphism A ⊗ B → C, the adjoint morphism A → RHom(B, C).

        Parameters
        ----------
        a : Derived
            The first factor A.
        b : Derived
            The second factor B.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If it does not start at A ⊗ B.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.curry", self, a, b)

    def direct_sum(self, other: Morphism) -> Morphism:
        """The morphism f ⊕ g between the direct sums.

        Parameters
        ----------
        other : Morphism
            A second morphism, on the same poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.direct_sum", self, other)

    def exceptional_pullback(self, f: MonotoneMap) -> Morphism:
        """Its image under f^×, the right adjoint of Rf_*.

        Parameters
        ----------
        f : MonotoneMap
            A map into its poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.exceptional_pullback", self, f)

    def extend_along(self, g: Morphism) -> Morphism | None:
        """A morphism x with x @ g == self, or None if there is none.

        Parameters
        ----------
        g : Morphism
            A morphism with the same source.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If the sources differ.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.extend_along", self, g)

    def external_tensor(self, other: Morphism) -> Morphism:
        """The external tensor product f ⊠ g, on the product of the two posets.

        Parameters
        ----------
        other : Morphism
            The morphism g, on any poset.

        Raises
        ------
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.external_tensor", self, other)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    @staticmethod
    def identity(object: Derived) -> Morphism:
        """The identity morphism of an object.

        Parameters
        ----------
        object : Derived
            An object of D^b.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.identity", object)

    def inverse(self) -> Morphism | None:
        """The inverse morphism, or None if it is not invertible.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.inverse", self)

    def is_isomorphism(self) -> bool:
        """Whether it is invertible in D^b.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.is_isomorphism", self)

    def is_zero(self) -> bool:
        """Whether it is zero in D^b, which means that its chain map is null-homotopic.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.is_zero", self)

    def left_pushforward(self, f: MonotoneMap) -> Morphism:
        """Its image under Lf_♯, the left adjoint of f^*.

        Parameters
        ----------
        f : MonotoneMap
            A map from its poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.left_pushforward", self, f)

    def lift_through(self, g: Morphism) -> Morphism | None:
        """A morphism x with g @ x == self, or None if there is none.

        Parameters
        ----------
        g : Morphism
            A morphism with the same target.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If the targets differ.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.lift_through", self, g)

    def octahedron(self, next: Morphism) -> Octahedron:
        """The four triangles of the octahedral axiom, for this morphism and the next.

        Parameters
        ----------
        next : Morphism
            It starts where this one ends.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.octahedron", self, next)

    def on(self, space: Poset) -> Morphism:
        """The same morphism on a poset that has the same names and order, but may list its elements
        differently.

        Parameters
        ----------
        space : Poset
            A poset, or a simplicial complex.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If the names or the order differ.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.on", self, space)

    def on_cohomology_sheaf(self, degree: int) -> SheafMap:
        """The map that it induces between the cohomology sheaves of a degree.

        Parameters
        ----------
        degree : int
            The degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.on_cohomology_sheaf", self, degree)

    def on_hypercohomology(self, degree: int) -> Matrix:
        """The matrix of the map that it induces on the hypercohomology of a degree.

        Parameters
        ----------
        degree : int
            The degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.on_hypercohomology", self, degree)

    def proper_pullback(self, i: MonotoneMap) -> Morphism:
        """Its image under i^!.

        Parameters
        ----------
        i : MonotoneMap
            The inclusion of a locally closed set in its poset.

        Raises
        ------
        InputError
            If a map is not the inclusion of a locally closed set. If the posets or the ends of the
            arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.proper_pullback", self, i)

    def proper_pushforward(self, i: MonotoneMap) -> Morphism:
        """Its image under the extension by zero i_!.

        Parameters
        ----------
        i : MonotoneMap
            An inclusion of its poset as a locally closed set.

        Raises
        ------
        InputError
            If a map is not the inclusion of a locally closed set. If the posets or the ends of the
            arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.proper_pushforward", self, i)

    def pullback(self, f: MonotoneMap) -> Morphism:
        """Its image under the pullback f^*.

        Parameters
        ----------
        f : MonotoneMap
            A map into its poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.pullback", self, f)

    def pushforward(self, f: MonotoneMap) -> Morphism:
        """Its image under the derived direct image Rf_*.

        Parameters
        ----------
        f : MonotoneMap
            A map from its poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.pushforward", self, f)

    def scale(self, scalar: ScalarLike) -> Morphism:
        """The multiple by a scalar.

        Parameters
        ----------
        scalar : ScalarLike
            An element of the field: an integer, a fraction, or its text.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.scale", self, scalar)

    def serre(self, power: int = 1) -> Morphism:
        """Its image under a power of the Serre functor.

        Parameters
        ----------
        power : int, default 1
            How often the Serre functor is applied. If this is negative, its inverse is.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.serre", self, power)

    def sheaf_hom(self, other: Morphism) -> Morphism:
        """For this morphism A′ → A and another B → B′, the morphism RHom(A, B) → RHom(A′, B′).

        Parameters
        ----------
        other : Morphism
            A second morphism, on the same poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.sheaf_hom", self, other)

    def shift(self, n: int) -> Morphism:
        """The shifted morphism A[n] → B[n], which `f[n]` gives too.

        Parameters
        ----------
        n : int
            The number of degrees by which it moves down.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.shift", self, n)

    def source(self) -> Derived:
        """The object that it starts from.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.source", self)

    def target(self) -> Derived:
        """The object that it goes to.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.target", self)

    def tensor(self, other: Morphism) -> Morphism:
        """The tensor product f ⊗ g of two morphisms.

        Parameters
        ----------
        other : Morphism
            A second morphism, on the same poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.tensor", self, other)

    def then(self, next: Morphism) -> Morphism:
        """The composite of this morphism and the next, which `next @ self` gives too. After A → B[n], shift
        the next by n.

        Parameters
        ----------
        next : Morphism
            It starts where this one ends.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.then", self, next)

    def uncurry(self, b: Derived, c: Derived) -> Morphism:
        """For a morphism A → RHom(B, C), the adjoint morphism A ⊗ B → C.

        Parameters
        ----------
        b : Derived
            The object B.
        c : Derived
            The object C.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If it does not end at RHom(B, C).
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.uncurry", self, b, c)

    def verdier_dual(self) -> Morphism:
        """For a morphism A → B, the Verdier dual morphism DB → DA.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.verdier_dual", self)

    @staticmethod
    def zero(source: Derived, target: Derived) -> Morphism:
        """The zero morphism between two objects.

        Parameters
        ----------
        source : Derived
            The object A that the morphisms start from.
        target : Derived
            The object B that they go to, on the same poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morphism.zero", source, target)

    def __add__(self, other: Morphism) -> Morphism:
        """The sum of two maps with the same source and target."""
        return _operators.add(self, other)

    def __eq__(self, other: object) -> bool:
        return _operators.equals(self, other)

    def __getitem__(self, n: int) -> Morphism:
        """The shift f[n]."""
        return _operators.shifted_morphism(self, n)

    def __matmul__(self, first: Morphism) -> Morphism:
        """`g @ f` is g∘f, which is `f.then(g)`."""
        return _operators.composite(self, first)

    def __mul__(self, scalar: ScalarLike) -> Morphism:
        """The multiple by a scalar. Composition is `@`."""
        return _operators.multiple(self, scalar)

    def __neg__(self) -> Morphism:
        """The multiple by −1."""
        return _operators.negative(self)

    def __rmul__(self, scalar: ScalarLike) -> Morphism:
        """The multiple by a scalar. Composition is `@`."""
        return _operators.multiple(self, scalar)

    def __sub__(self, other: Morphism) -> Morphism:
        """The difference of two maps with the same source and target."""
        return _operators.subtract(self, other)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        """A picture or a formula for a notebook. A large value has none, and shows its summary."""
        return _operators.rich(self, include, exclude)


class Isomorphism(Morphism):
    """A morphism with its inverse.

    `Isomorphism(…)` gives a morphism together with its inverse.

    Parameters
    ----------
    morphism : Morphism
        A morphism of D^b.

    Raises
    ------
    InputError
        If it is not invertible.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> k = ph.Derived.constant(ph.SimplicialComplex.sphere(1), ph.QQ)
    >>> f = k.verdier_dual().isomorphism_to(k[1])
    >>> f.forward() @ f.backward() == ph.Morphism.identity(k[1])
    True
    """

    def __new__(cls, morphism: Morphism) -> Isomorphism:
        """A morphism together with its inverse.

        Parameters
        ----------
        morphism : Morphism
            A morphism of D^b.

        Raises
        ------
        InputError
            If it is not invertible.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Isomorphism.new", morphism)

    def backward(self) -> Morphism:
        """Its inverse B → A.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Isomorphism.backward", self)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def forward(self) -> Morphism:
        """The morphism A → B.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Isomorphism.forward", self)


class Hom(Value, metaclass=_WithoutConstructor):
    """The vector space Hom(A, B). Indexing and iterating give its basis.

    Examples
    --------
    >>> k = ph.Derived.constant(ph.SimplicialComplex.torus(2, 3), ph.QQ)
    >>> x, y = space = ph.hom(k, k[1])
    >>> space.coordinates(2 * x - y)
    [2, -1]
    """

    def basis(self) -> list[Morphism]:
        """A basis, which is the same on every run.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hom.basis", self)

    def composition(self, next: Hom) -> Matrix:
        """The matrix of composition. The i-th morphism here and then the j-th of the next is column i ·
        len(next) + j.

        Parameters
        ----------
        next : Hom
            A space Hom(B, C).

        Raises
        ------
        InputError
            If it does not start at B.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hom.composition", self, next)

    def coordinates(self, morphism: Morphism) -> list[int | Fraction]:
        """The coordinates of a morphism in the basis.

        Parameters
        ----------
        morphism : Morphism
            A morphism of D^b.

        Raises
        ------
        InputError
            If it does not have the source and the target of this Hom.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hom.coordinates", self, morphism)

    def dimension(self) -> int:
        """Its dimension as a vector space, which `len` gives too.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hom.dimension", self)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def morphism(self, coordinates: Iterable[ScalarLike]) -> Morphism:
        """A linear combination of the basis.

        Parameters
        ----------
        coordinates : Iterable[ScalarLike]
            A scalar for each morphism of the basis.

        Raises
        ------
        InputError
            If their number is not the dimension.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hom.morphism", self, coordinates)

    def shift(self, n: int) -> Hom:
        """The space Hom(A[n], B[n]), with the shifted basis.

        Parameters
        ----------
        n : int
            The shift.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hom.shift", self, n)

    def source(self) -> Derived:
        """The object A that its morphisms start from.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hom.source", self)

    def target(self) -> Derived:
        """The object B that its morphisms go to.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hom.target", self)

    def __getitem__(self, index: int) -> Morphism:
        """A morphism of the basis."""
        return _operators.of_basis(self, index)

    def __iter__(self) -> Iterator[Morphism]:
        return _operators.basis(self)

    def __len__(self) -> int:
        return _operators.dimension(self)


class Triangle(Value):
    """A distinguished triangle A → B → C → A[1].

    `Triangle(…)` gives the triangle with three given morphisms.

    Parameters
    ----------
    first : Morphism
        A → B.
    second : Morphism
        B → C.
    third : Morphism
        C → A[1].

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match. If their ends do not fit, or the
        triangle is not distinguished.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> k = ph.Derived.constant(ph.SimplicialComplex.sphere(1), ph.QQ)
    >>> triangle = ph.ext(k, k, 1)[0].cone()
    >>> (triangle.second() @ triangle.first()).is_zero(), ph.laws.distinguished(triangle.rotate())
    (True, True)
    """

    def __new__(cls, first: Morphism, second: Morphism, third: Morphism) -> Triangle:
        """The triangle with three given morphisms.

        Parameters
        ----------
        first : Morphism
            A → B.
        second : Morphism
            B → C.
        third : Morphism
            C → A[1].

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If their ends do not fit, or the
            triangle is not distinguished.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Triangle.new", first, second, third)

    def complete_square(self, other: Triangle, a: Morphism, b: Morphism) -> Morphism:
        """A morphism C → C′ that makes a commuting square into a map of triangles.

        Parameters
        ----------
        other : Triangle
            The triangle A′ → B′ → C′.
        a : Morphism
            A → A′.
        b : Morphism
            B → B′.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If the square does not commute.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Triangle.complete_square", self, other, a, b)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def first(self) -> Morphism:
        """The morphism A → B.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Triangle.first", self)

    def first_object(self) -> Derived:
        """The object A.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Triangle.first_object", self)

    @staticmethod
    def from_short_exact(inclusion: SheafMap, projection: SheafMap) -> Triangle:
        """The triangle of a short exact sequence 0 → A → B → C → 0 of sheaves.

        Parameters
        ----------
        inclusion : SheafMap
            A → B.
        projection : SheafMap
            B → C.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If the sequence is not short exact.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Triangle.from_short_exact", inclusion, projection)

    def long_exact_sequence(self) -> LongExactSequence:
        """The long exact sequence in hypercohomology.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Triangle.long_exact_sequence", self)

    def rotate(self) -> Triangle:
        """The rotated triangle B → C → A[1] → B[1], whose last morphism changes its sign.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Triangle.rotate", self)

    def rotate_back(self) -> Triangle:
        """The triangle C[−1] → A → B → C, which undoes `rotate`.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Triangle.rotate_back", self)

    def second(self) -> Morphism:
        """The morphism B → C.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Triangle.second", self)

    def second_object(self) -> Derived:
        """The object B.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Triangle.second_object", self)

    def third(self) -> Morphism:
        """The morphism C → A[1].

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Triangle.third", self)

    def third_object(self) -> Derived:
        """The object C, which is the cone of the first morphism.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Triangle.third_object", self)

    def verdier_dual(self) -> Triangle:
        """The distinguished triangle DC → DB → DA → (DC)[1].

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Triangle.verdier_dual", self)


class Octahedron(Value, metaclass=_WithoutConstructor):
    """The four triangles of the octahedral axiom.

    Examples
    --------
    >>> k = ph.Derived.constant(ph.SimplicialComplex.projective_plane(), ph.GF(2))
    >>> [w] = ph.hom(k, k[1])
    >>> ph.laws.distinguished(w.octahedron(w[1]).of_cones())
    True
    """

    def composite(self) -> Triangle:
        """The triangle of the cone of g∘f.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Octahedron.composite", self)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def first(self) -> Triangle:
        """The triangle of the cone of the first morphism f.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Octahedron.first", self)

    def of_cones(self) -> Triangle:
        """The triangle cone(f) → cone(g∘f) → cone(g).

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Octahedron.of_cones", self)

    def second(self) -> Triangle:
        """The triangle of the cone of the second morphism g.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Octahedron.second", self)


class LongExactSequence(Value, metaclass=_WithoutConstructor):
    """The long exact sequence of a triangle, in hypercohomology.

    Examples
    --------
    >>> k = ph.Derived.constant(ph.SimplicialComplex.sphere(2), ph.QQ)
    >>> ph.ext(k, k, 2)[0].cone().long_exact_sequence().first(0).rank()
    1
    """

    def connecting(self, degree: int) -> Matrix:
        """The matrix of the connecting map, from H(C) in a degree to H(A) in the next.

        Parameters
        ----------
        degree : int
            The degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("LongExactSequence.connecting", self, degree)

    def degrees(self) -> list[int]:
        """The degrees in which it has a term.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("LongExactSequence.degrees", self)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def first(self, degree: int) -> Matrix:
        """The matrix of H(A) → H(B) in a degree.

        Parameters
        ----------
        degree : int
            The degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("LongExactSequence.first", self, degree)

    def second(self, degree: int) -> Matrix:
        """The matrix of H(B) → H(C) in a degree.

        Parameters
        ----------
        degree : int
            The degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("LongExactSequence.second", self, degree)

    def __eq__(self, other: object) -> bool:
        return _operators.equals(self, other)


class DirectSum(Value):
    """A direct sum with its inclusions and projections.

    `DirectSum(…)` gives the direct sum of some objects.

    Parameters
    ----------
    space : Poset
        A poset, or a simplicial complex.
    summands : Iterable[Derived]
        The objects, all on `space`.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match. If there is none.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> k = ph.Derived.constant(ph.Poset.chain(2), ph.QQ)
    >>> both = ph.DirectSum(k.poset(), [k, k])
    >>> (both.projection(1) @ both.inclusion(0)).is_zero()
    True
    """

    def __new__(cls, space: Poset, summands: Iterable[Derived]) -> DirectSum:
        """The direct sum of some objects.

        Parameters
        ----------
        space : Poset
            A poset, or a simplicial complex.
        summands : Iterable[Derived]
            The objects, all on `space`.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If there is none.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("DirectSum.new", space, summands)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def inclusion(self, summand: int) -> Morphism:
        """The morphism from one summand to the sum.

        Parameters
        ----------
        summand : int
            Its place, counted from 0.

        Raises
        ------
        InputError
            If there is no such summand.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("DirectSum.inclusion", self, summand)

    def object(self) -> Derived:
        """The sum itself.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("DirectSum.object", self)

    def projection(self, summand: int) -> Morphism:
        """The morphism from the sum to one summand.

        Parameters
        ----------
        summand : int
            Its place, counted from 0.

        Raises
        ------
        InputError
            If there is no such summand.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("DirectSum.projection", self, summand)


class Summand(Value, metaclass=_WithoutConstructor):
    """A summand of an object, with its two maps.

    Examples
    --------
    >>> k = ph.Derived.constant(ph.Poset.chain(2), ph.QQ)
    >>> first, _ = (k + k[1]).decompose()
    >>> first.projection() @ first.inclusion() == ph.Morphism.identity(first.object())
    True
    """

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def inclusion(self) -> Morphism:
        """The morphism from the summand to the whole.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Summand.inclusion", self)

    def is_proved_indecomposable(self) -> bool:
        """Whether its endomorphism ring is proved local. False means undecided, and not decomposable.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Summand.is_proved_indecomposable", self)

    def object(self) -> Derived:
        """The summand itself.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Summand.object", self)

    def projection(self) -> Morphism:
        """The morphism from the whole to the summand.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Summand.projection", self)


class Functor(Value):
    """A functor between derived categories. Call it on an object, a morphism or a triangle.

    `Functor(…)` gives a functor from two Python functions. Nothing checks that they are one.

    Parameters
    ----------
    on_objects : Callable[[Derived], Derived]
        The image of an object.
    on_morphisms : Callable[[Morphism], Morphism]
        The image of a morphism.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    Most functors come from `Pullback`, `Pushforward` and the like.

    >>> k = ph.Derived.constant(ph.SimplicialComplex.sphere(1), ph.QQ)
    >>> f = ph.MonotoneMap.to_point(k.poset())
    >>> (ph.Pullback(f) @ ph.Pushforward(f))(k).stalk(0)
    {0: 1, 1: 1}
    """

    def __new__(cls, on_objects: Callable[[Derived], Derived], on_morphisms: Callable[[Morphism], Morphism]) -> Functor:
        """A functor from two Python functions. Nothing checks that they are one.

        Parameters
        ----------
        on_objects : Callable[[Derived], Derived]
            The image of an object.
        on_morphisms : Callable[[Morphism], Morphism]
            The image of a morphism.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Functor.new", on_objects, on_morphisms)

    def counit(self, object: Derived) -> Morphism:
        """The counit L R B → B of the adjunction.

        Parameters
        ----------
        object : Derived
            An object of D^b.

        Raises
        ------
        InputError
            If no right adjoint is known.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Functor.counit", self, object)

    def field(self) -> Field | None:
        """The field that it is over, or None if it works over any.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.field_if_any(self)

    def morphism(self, morphism: Morphism) -> Morphism:
        """The image of a morphism, which `functor(f)` gives too.

        Parameters
        ----------
        morphism : Morphism
            A morphism of D^b.

        Raises
        ------
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Functor.morphism", self, morphism)

    def object(self, object: Derived) -> Derived:
        """The image of an object, which `functor(a)` gives too.

        Parameters
        ----------
        object : Derived
            An object of D^b.

        Raises
        ------
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Functor.object", self, object)

    def right_adjoint(self) -> Functor:
        """The right adjoint R of this functor L.

        Raises
        ------
        InputError
            If none is known.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Functor.right_adjoint", self)

    def then(self, next: Functor) -> Functor:
        """The composite of this functor and the next, which `next @ self` gives too.

        Parameters
        ----------
        next : Functor
            The functor that is applied second.

        Raises
        ------
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Functor.then", self, next)

    def triangle(self, triangle: Triangle) -> Triangle:
        """The image of a triangle.

        Parameters
        ----------
        triangle : Triangle
            A distinguished triangle.

        Raises
        ------
        InputError
            If its image is not distinguished.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Functor.triangle", self, triangle)

    def unit(self, object: Derived) -> Morphism:
        """The unit A → R L A of the adjunction.

        Parameters
        ----------
        object : Derived
            An object of D^b.

        Raises
        ------
        InputError
            If no right adjoint is known.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Functor.unit", self, object)

    @overload
    def __call__(self, value: Derived) -> Derived: ...
    @overload
    def __call__(self, value: Morphism) -> Morphism: ...
    @overload
    def __call__(self, value: Triangle) -> Triangle: ...
    def __call__(self, value: Derived | Morphism | Triangle) -> Derived | Morphism | Triangle:
        """The image of an object, a morphism or a triangle."""
        return _operators.applied(self, value)

    def __matmul__(self, first: Functor) -> Functor:
        """`g @ f` is g∘f, which is `f.then(g)`."""
        return _operators.composite(self, first)


class Transformation(Value):
    """A natural transformation. Call it on an object for its component there.

    `Transformation(…)` gives a transformation from a Python function. `laws.naturality` tests whether
    it is natural.

    Parameters
    ----------
    source : Functor
        The functor that it starts from.
    target : Functor
        The functor that it goes to.
    component : Callable[[Derived], Morphism]
        The component at an object.

    Raises
    ------
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    The module `natural` has the usual ones.

    >>> k = ph.Derived.constant(ph.SimplicialComplex.sphere(1), ph.QQ)
    >>> alpha = ph.natural.double_dual()
    >>> alpha(k).is_isomorphism(), ph.laws.naturality(alpha, ph.ext(k, k, 1)[0])
    (True, True)
    """

    def __new__(cls, source: Functor, target: Functor, component: Callable[[Derived], Morphism]) -> Transformation:
        """A transformation from a Python function. `laws.naturality` tests whether it is natural.

        Parameters
        ----------
        source : Functor
            The functor that it starts from.
        target : Functor
            The functor that it goes to.
        component : Callable[[Derived], Morphism]
            The component at an object.

        Raises
        ------
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Transformation.new", source, target, component)

    def at(self, object: Derived) -> Morphism:
        """The component at an object, which `alpha(a)` gives too.

        Parameters
        ----------
        object : Derived
            An object of D^b.

        Raises
        ------
        InputError
            If the object is not in the domain of the functors.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Transformation.at", self, object)

    def field(self) -> Field | None:
        """The field that it is over, or None if it works over any.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.field_if_any(self)

    def followed_by(self, functor: Functor) -> Transformation:
        """The transformation whose components are the images of these under a functor.

        Parameters
        ----------
        functor : Functor
            A functor.

        Raises
        ------
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Transformation.followed_by", self, functor)

    def horizontal(self, next: Transformation) -> Transformation:
        """The horizontal composite of two transformations.

        Parameters
        ----------
        next : Transformation
            A transformation between functors that are applied after these.

        Raises
        ------
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Transformation.horizontal", self, next)

    @staticmethod
    def identity(functor: Functor) -> Transformation:
        """The identity transformation of a functor.

        Parameters
        ----------
        functor : Functor
            A functor.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Transformation.identity", functor)

    def inverse(self) -> Transformation:
        """The inverse transformation. A component that has no inverse is an error when it is asked for.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Transformation.inverse", self)

    def left_mate(self, g: Functor, outer: Functor, inner: Functor, h: Functor) -> Transformation:
        """For a transformation GR ⇒ R′H, its mate L′G ⇒ HL. It undoes `right_mate`.

        Parameters
        ----------
        g : Functor
            The functor G.
        outer : Functor
            The left adjoint L′.
        inner : Functor
            The left adjoint L.
        h : Functor
            The functor H.

        Raises
        ------
        InputError
            If no right adjoint of L or L′ is known.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Transformation.left_mate", self, g, outer, inner, h)

    def preceded_by(self, functor: Functor) -> Transformation:
        """The transformation whose components are these, at the images of a functor.

        Parameters
        ----------
        functor : Functor
            A functor.

        Raises
        ------
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Transformation.preceded_by", self, functor)

    def right_mate(self, g: Functor, outer: Functor, inner: Functor, h: Functor) -> Transformation:
        """For a transformation L′G ⇒ HL, its mate GR ⇒ R′H under the adjunctions L ⊣ R and L′ ⊣ R′.

        Parameters
        ----------
        g : Functor
            The functor G.
        outer : Functor
            The left adjoint L′.
        inner : Functor
            The left adjoint L.
        h : Functor
            The functor H.

        Raises
        ------
        InputError
            If no right adjoint of L or L′ is known.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Transformation.right_mate", self, g, outer, inner, h)

    def source(self) -> Functor:
        """The functor that it starts from.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Transformation.source", self)

    def target(self) -> Functor:
        """The functor that it goes to.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Transformation.target", self)

    def then(self, next: Transformation) -> Transformation:
        """The vertical composite of this transformation and the next.

        Parameters
        ----------
        next : Transformation
            A transformation that starts at the functor where this ends.

        Raises
        ------
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Transformation.then", self, next)

    def __call__(self, object: Derived) -> Morphism:
        """The component at an object."""
        return _operators.component(self, object)

    def __matmul__(self, first: Transformation) -> Transformation:
        """`g @ f` is g∘f, which is `f.then(g)`."""
        return _operators.composite(self, first)


class Square(Value):
    """A commuting square of monotone maps.

    `Square(…)` gives the square with four given sides.

    Parameters
    ----------
    top : MonotoneMap
        X′ → X.
    left : MonotoneMap
        X′ → Y′.
    right : MonotoneMap
        X → Y.
    bottom : MonotoneMap
        Y′ → Y.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match. If the square does not commute.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> arrow = ph.Poset.chain(2)
    >>> square = ph.Square.over(ph.MonotoneMap.identity(arrow), arrow.open([1]))
    >>> square.top().source().elements()
    ['1']
    """

    def __new__(cls, top: MonotoneMap, left: MonotoneMap, right: MonotoneMap, bottom: MonotoneMap) -> Square:
        """The square with four given sides.

        Parameters
        ----------
        top : MonotoneMap
            X′ → X.
        left : MonotoneMap
            X′ → Y′.
        right : MonotoneMap
            X → Y.
        bottom : MonotoneMap
            Y′ → Y.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If the square does not commute.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Square.new", top, left, right, bottom)

    def bottom(self) -> MonotoneMap:
        """The lower map Y′ → Y.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Square.bottom", self)

    @staticmethod
    def fibre_product(right: MonotoneMap, bottom: MonotoneMap) -> Square:
        """The cartesian square on two maps to one poset.

        Parameters
        ----------
        right : MonotoneMap
            X → Y.
        bottom : MonotoneMap
            Y′ → Y.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Square.fibre_product", right, bottom)

    def left(self) -> MonotoneMap:
        """The left map X′ → Y′.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Square.left", self)

    @staticmethod
    def over(right: MonotoneMap, set: Subset) -> Square:
        """The cartesian square that restricts a map to the preimage of a set.

        Parameters
        ----------
        right : MonotoneMap
            X → Y.
        set : Subset
            A locally closed set of Y.

        Raises
        ------
        InputError
            If a set is not of the kind that is needed. If the posets or the ends of the arguments do not
            match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Square.over", right, set)

    def right(self) -> MonotoneMap:
        """The right map X → Y.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Square.right", self)

    def top(self) -> MonotoneMap:
        """The upper map X′ → X.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Square.top", self)

    def __eq__(self, other: object) -> bool:
        return _operators.equals(self, other)


class Microsupport(Value, metaclass=_WithoutConstructor):
    """The two discrete microsupports of an object.

    Examples
    --------
    >>> k = ph.Derived.constant(ph.Poset.chain(2), ph.QQ)
    >>> k.microsupport().intervals("shriek")
    [('0', '1'), ('1', '1')]
    """

    def cohomology(self, kind: Literal["shriek", "star"], set: Subset) -> dict[int, int]:
        """The dimensions of the local cohomology of a locally closed set.

        Parameters
        ----------
        kind : Literal["shriek", "star"]
            "shriek" for the !-version, which is made of costalks, or "star" for the *-version, made of
            stalks.
        set : Subset
            A locally closed set.

        Raises
        ------
        InputError
            If a set is not of the kind that is needed. If the posets or the ends of the arguments do not
            match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Microsupport.cohomology", self, kind, set)

    def contains(self, kind: Literal["shriek", "star"], set: Subset) -> bool:
        """Whether a locally closed set is in the microsupport, which means that it has local cohomology.

        Parameters
        ----------
        kind : Literal["shriek", "star"]
            "shriek" for the !-version, which is made of costalks, or "star" for the *-version, made of
            stalks.
        set : Subset
            A locally closed set.

        Raises
        ------
        InputError
            If a set is not of the kind that is needed. If the posets or the ends of the arguments do not
            match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Microsupport.contains", self, kind, set)

    def contains_strictly(self, kind: Literal["shriek", "star"], set: Subset) -> bool:
        """Whether some locally closed subset of a set has local cohomology.

        Parameters
        ----------
        kind : Literal["shriek", "star"]
            "shriek" for the !-version, which is made of costalks, or "star" for the *-version, made of
            stalks.
        set : Subset
            A locally closed set.

        Raises
        ------
        InputError
            If a set is not of the kind that is needed. If the posets or the ends of the arguments do not
            match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Microsupport.contains_strictly", self, kind, set)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def intervals(self, kind: Literal["shriek", "star"]) -> list[tuple[Element, Element]]:
        """The ends of each interval that is in the microsupport, single elements included.

        Parameters
        ----------
        kind : Literal["shriek", "star"]
            "shriek" for the !-version, which is made of costalks, or "star" for the *-version, made of
            stalks.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Microsupport.intervals", self, kind)

    def sets(self, kind: Literal["shriek", "star"]) -> list[LocallyClosed]:
        """All the locally closed sets in the microsupport. The poset may have at most 20 elements.

        Parameters
        ----------
        kind : Literal["shriek", "star"]
            "shriek" for the !-version, which is made of costalks, or "star" for the *-version, made of
            stalks.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Microsupport.sets", self, kind)


class Morse(Value, metaclass=_WithoutConstructor):
    """An object with a Morse function.

    Examples
    --------
    >>> circle = ph.SimplicialComplex.sphere(1)
    >>> morse = ph.Derived.constant(circle, ph.QQ).morse(ph.MonotoneMap.lower_star(circle, {0: 10, 1: 20, 2: 30}))
    >>> morse.critical("star")
    {'10': {0: 1}, '30': {1: 1}}
    """

    def barcode(self, filtration: Literal["sublevel_shriek", "sublevel_star", "superlevel_star"]) -> MorseBarcode:
        """The barcode of a filtration.

        Parameters
        ----------
        filtration : Literal["sublevel_shriek", "sublevel_star", "superlevel_star"]
            The cohomology with support in the sublevel sets, or of those sets, or of the superlevel sets.

        Raises
        ------
        InputError
            If the target of the function is not a chain.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morse.barcode", self, filtration)

    def cohomology(self, filtration: Literal["sublevel_shriek", "sublevel_star", "superlevel_star"], level: Name) -> dict[int, int]:
        """The dimensions of the cohomology of a filtration at a level.

        Parameters
        ----------
        filtration : Literal["sublevel_shriek", "sublevel_star", "superlevel_star"]
            The cohomology with support in the sublevel sets, or of those sets, or of the superlevel sets.
        level : Name
            An element of the target of the function.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morse.cohomology", self, filtration, level)

    def critical(self, kind: Literal["shriek", "star"]) -> ByElement[dict[int, int]]:
        """The critical levels, each with the local cohomology of its fibre.

        Parameters
        ----------
        kind : Literal["shriek", "star"]
            "shriek" for the !-version, which is made of costalks, or "star" for the *-version, made of
            stalks.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morse.critical", self, kind)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def function(self) -> MonotoneMap:
        """The Morse function, as a monotone map.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morse.function", self)

    def inequalities(self, kind: Literal["shriek", "star"]) -> MorseInequalities:
        """The two sides of the Morse inequalities, and whether they hold.

        Parameters
        ----------
        kind : Literal["shriek", "star"]
            "shriek" for the !-version, which is made of costalks, or "star" for the *-version, made of
            stalks.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morse.inequalities", self, kind)

    def map(self, filtration: Literal["sublevel_shriek", "sublevel_star", "superlevel_star"], lower: Name, upper: Name, degree: int) -> Matrix:
        """The matrix of the map of a filtration between two levels. It goes down for "sublevel_star", and
        otherwise up.

        Parameters
        ----------
        filtration : Literal["sublevel_shriek", "sublevel_star", "superlevel_star"]
            The cohomology with support in the sublevel sets, or of those sets, or of the superlevel sets.
        lower : Name
            The lower level.
        upper : Name
            The upper level.
        degree : int
            The degree.

        Raises
        ------
        InputError
            If a name is unknown. If the first is not at or below the second.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morse.map", self, filtration, lower, upper, degree)

    def table(self) -> MorseTable:
        """The table of the cohomology of the fibres and the filtrations, at all the levels.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Morse.table", self)


class MorseTable(Value, metaclass=_WithoutConstructor):
    """The cohomology of the fibres and of the three filtrations of a Morse function, level by level.

    Examples
    --------
    >>> circle = ph.SimplicialComplex.sphere(1)
    >>> morse = ph.Derived.constant(circle, ph.QQ).morse(ph.MonotoneMap.lower_star(circle, {0: 10, 1: 20, 2: 30}))
    >>> [row["sublevel_star"] for row in morse.table().rows()]
    [{0: 1}, {0: 1}, {0: 1, 1: 1}]
    """

    def rows(self) -> list[MorseRow]:
        """A row for each level.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MorseTable.rows", self)

    def to_latex(self) -> str:
        """LaTeX for the table.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MorseTable.to_latex", self)

    def __eq__(self, other: object) -> bool:
        return _operators.equals(self, other)


class MorseBarcode(Value, metaclass=_WithoutConstructor):
    """The barcode of a filtration by a Morse function.

    Examples
    --------
    >>> circle = ph.SimplicialComplex.sphere(1)
    >>> morse = ph.Derived.constant(circle, ph.QQ).morse(ph.MonotoneMap.lower_star(circle, {0: 10, 1: 20, 2: 30}))
    >>> morse.barcode("sublevel_star").bars()
    [{'degree': 0, 'first': 0, 'last': 2}, {'degree': 1, 'first': 2, 'last': 2}]
    """

    def bars(self) -> list[DiscreteBar]:
        """The bars, with repeats.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MorseBarcode.bars", self)

    def levels(self) -> Poset:
        """The chain of the levels, which is the target of the function.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MorseBarcode.levels", self)

    def to_svg(self) -> str:
        """A picture of the bars, as an SVG document.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("MorseBarcode.to_svg", self)

    def __eq__(self, other: object) -> bool:
        return _operators.equals(self, other)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        """A picture or a formula for a notebook. A large value has none, and shows its summary."""
        return _operators.rich(self, include, exclude)


class CellComplex(Value):
    """A simplicial or cubical complex that is to be filtered.

    `CellComplex(…)` gives the cells of a simplicial complex.

    Parameters
    ----------
    complex : CellComplex | SimplicialComplex
        The simplicial complex.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> two_squares = ph.CellComplex.cubical_complex([[(0, 2), (0, 1)]])
    >>> [len(two_squares.cells(dimension)) for dimension in range(3)]
    [6, 7, 2]
    """

    def __new__(cls, complex: CellComplex | SimplicialComplex) -> CellComplex:
        """The cells of a simplicial complex.

        Parameters
        ----------
        complex : CellComplex | SimplicialComplex
            The simplicial complex.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("CellComplex.new", complex)

    def cell(self, name: Name) -> Cell:
        """The cell of this name.

        Parameters
        ----------
        name : Name
            Its name, or the vertices of a simplex.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("CellComplex.cell", self, name)

    def cells(self, dimension: int) -> list[Cell]:
        """The cells of one dimension.

        Parameters
        ----------
        dimension : int
            0 for the vertices, 1 for the edges, and so on.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("CellComplex.cells", self, dimension)

    @staticmethod
    def cubical_complex(sides: Iterable[Iterable[tuple[int, int]]]) -> CellComplex:
        """The cells of a union of boxes, cut into unit cubes.

        Parameters
        ----------
        sides : Iterable[Iterable[tuple[int, int]]]
            The boxes, each as a pair (low, high) of integers for each axis.

        Raises
        ------
        InputError
            If the boxes differ in their number of axes, or a side is empty.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("CellComplex.cubical_complex", sides)


class Cell(str, Value, metaclass=_WithoutConstructor):
    """A cell of a complex. It is also its name, as a string.

    Examples
    --------
    >>> [square] = ph.CellComplex.cubical_complex([[(0, 1), (0, 1)]]).cells(2)
    >>> square.centre(), len(square.faces())
    ([0.5, 0.5], 4)
    """

    def centre(self) -> list[float]:
        """The coordinates of the centre of a cube.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Cell.centre", self)

    def cofaces(self) -> list[Cell]:
        """The cells of the next dimension that have it as a face.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Cell.cofaces", self)

    def dimension(self) -> int:
        """The dimension of the cell.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Cell.dimension", self)

    def faces(self) -> list[Cell]:
        """Its faces of the next lower dimension.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Cell.faces", self)

    def position(self) -> int:
        """Its place among the cells of its dimension.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Cell.position", self)

    def vertices(self) -> list[Cell]:
        """The cells of dimension 0 in its closure.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Cell.vertices", self)

    def __reduce__(self) -> tuple[Any, ...]:
        """It pickles as its name."""
        return _operators.as_text(self)


class GradedComplex(Value):
    """A chain complex whose cells have grades, in some parameters or in a poset.

    `GradedComplex(…)` gives a complex from its grades and its boundary matrices.

    Parameters
    ----------
    terms : Pairs[int, Iterable[GradeLike]]
        For each degree, the grade of each cell.
    boundaries : Pairs[int, MatrixLike]
        For each degree, the matrix that leaves it. One that is left out is zero.
    field : FieldLike
        The field of coefficients, such as `GF(2)` or `QQ`.

    Raises
    ------
    InputError
        If a cell enters before its boundary, or ∂∘∂ is not zero.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    Most come from `from_vertices`, `from_simplex_tree` or `function_rips`. Here is an edge that enters after its ends.

    >>> edge = ph.GradedComplex({0: [0, 1], 1: [2]}, {1: [[1], [-1]]}, ph.QQ)
    >>> [(bar["birth"], bar["death"]) for bar in edge.barcode().bars()]
    [(0, inf), (1, 2)]
    """

    def __new__(cls, terms: Pairs[int, Iterable[GradeLike]], boundaries: Pairs[int, MatrixLike], field: FieldLike) -> GradedComplex:
        """A complex from its grades and its boundary matrices.

        Parameters
        ----------
        terms : Pairs[int, Iterable[GradeLike]]
            For each degree, the grade of each cell.
        boundaries : Pairs[int, MatrixLike]
            For each degree, the matrix that leaves it. One that is left out is zero.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If a cell enters before its boundary, or ∂∘∂ is not zero.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedComplex.new", terms, boundaries, field)

    def barcode(self) -> Barcode:
        """The barcode in all degrees.

        Raises
        ------
        InputError
            If it does not have exactly one parameter.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedComplex.barcode", self)

    def barcode_along(self, base: GradeLike, direction: GradeLike) -> Barcode:
        """The barcode along the line base + t · direction, with values of t as the ends of its bars.

        Parameters
        ----------
        base : GradeLike
            The grade at which t is 0.
        direction : GradeLike
            A number for each parameter.

        Raises
        ------
        InputError
            If the direction is zero, or goes against a parameter.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedComplex.barcode_along", self, base, direction)

    def boundary(self, degree: int) -> Matrix:
        """The boundary matrix that leaves a degree.

        Parameters
        ----------
        degree : int
            The degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedComplex.boundary", self, degree)

    def conley_complex(self) -> ConleyComplex:
        """The Conley complex, which has one cell for each class of each Conley index.

        Raises
        ------
        InputError
            If a cell has several grades, or never enters.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedComplex.conley_complex", self)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    @staticmethod
    def from_cells(cells: CellComplex | SimplicialComplex, grades: ByCell[GradeLike], field: FieldLike) -> GradedComplex:
        """The filtration in which each cell enters at its own grade.

        Parameters
        ----------
        cells : CellComplex | SimplicialComplex
            A simplicial complex, or a `CellComplex`.
        grades : ByCell[GradeLike]
            A list by dimension and position, a mapping or a function.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If a cell has no grade, or enters before one of its faces.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedComplex.from_cells", cells, grades, field)

    @staticmethod
    def from_derived(grades: GradePoset, object: Derived) -> GradedComplex:
        """The minimal complex that `to_derived` takes to an object.

        Parameters
        ----------
        grades : GradePoset
            A poset of grades.
        object : Derived
            An object on the poset of the grades.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedComplex.from_derived", grades, object)

    @staticmethod
    def from_dual(grades: GradePoset, dual: Derived) -> GradedComplex:
        """The minimal complex that `to_dual` takes to an object.

        Parameters
        ----------
        grades : GradePoset
            A poset of grades.
        dual : Derived
            An object on the opposite of the poset of the grades.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedComplex.from_dual", grades, dual)

    @staticmethod
    def from_flow(cells: CellComplex | SimplicialComplex, flow: ByCell[Iterable[Name]], field: FieldLike) -> GradedComplex:
        """The grading by the Morse sets of a flow on the top cells.

        Parameters
        ----------
        cells : CellComplex | SimplicialComplex
            A simplicial complex, or a `CellComplex`.
        flow : ByCell[Iterable[Name]]
            For each top cell, the top cells that it flows into.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If a name is unknown. If a cell that flows is a face of another.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedComplex.from_flow", cells, flow, field)

    @staticmethod
    def from_multicritical(cells: CellComplex | SimplicialComplex, grades: ByCell[Iterable[GradeLike]], field: FieldLike) -> GradedComplex:
        """The filtration in which each cell enters at any of several grades.

        Parameters
        ----------
        cells : CellComplex | SimplicialComplex
            A simplicial complex, or a `CellComplex`.
        grades : ByCell[Iterable[GradeLike]]
            The grades of each cell, as a list by dimension and position, a mapping or a function.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If a cell enters before one of its faces.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedComplex.from_multicritical", cells, grades, field)

    @staticmethod
    def from_multivector_field(cells: CellComplex | SimplicialComplex, multivectors: Iterable[Iterable[Name]], field: FieldLike) -> GradedComplex:
        """The grading by the Morse sets of a multivector field.

        Parameters
        ----------
        cells : CellComplex | SimplicialComplex
            A simplicial complex, or a `CellComplex`.
        multivectors : Iterable[Iterable[Name]]
            Disjoint convex sets of cells. A cell in none is one by itself.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If a name is unknown. If two overlap, or one is not convex.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedComplex.from_multivector_field", cells, multivectors, field)

    @staticmethod
    def from_simplex_tree(tree: Facets, field: FieldLike, values: ByCell[NumberLike] | None = None) -> GradedComplex:
        """The filtration of a GUDHI SimplexTree, perhaps with a second parameter.

        Parameters
        ----------
        tree : Facets
            A SimplexTree.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.
        values : ByCell[NumberLike] | None, default None
            A number for each vertex. A simplex gets the greatest of its vertices as its second parameter. A
            list has that of the vertex i at the position i.

        Raises
        ------
        InputError
            If a simplex enters before one of its faces.
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> import gudhi
        >>> tree = gudhi.RipsComplex(points=[[0, 0], [3, 0], [3, 4], [0, 4]]).create_simplex_tree(max_dimension=2)
        >>> [loop] = ph.GradedComplex.from_simplex_tree(tree, ph.GF(2)).homology(1).barcode().bars()
        >>> loop["birth"], loop["death"]
        (4, 5)
        """
        return _constructors.from_simplex_tree(tree, field, values)

    @staticmethod
    def from_vertices(cells: CellComplex | SimplicialComplex, grades: ByCell[GradeLike], field: FieldLike) -> GradedComplex:
        """The lower-star filtration, in which each cell enters with its last vertex.

        Parameters
        ----------
        cells : CellComplex | SimplicialComplex
            A simplicial complex, or a `CellComplex`.
        grades : ByCell[GradeLike]
            The grade of each vertex, as a list in their order, a mapping or a function.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If a vertex has no grade, or the grades do not fit each other.
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> circle = ph.SimplicialComplex.sphere(1)
        >>> ph.GradedComplex.from_vertices(circle, [(0, 0), (2, 0), (0, 3)], ph.GF(2)).homology(1).grades(0)
        [(2, 3)]
        """
        return _call("GradedComplex.from_vertices", cells, grades, field)

    @staticmethod
    def function_rips(values: Iterable[NumberLike], distances: Distances, radius: NumberLike, dimension: int, field: FieldLike) -> GradedComplex:
        """The function-Rips filtration of some points. Its grades are (scale, value).

        Parameters
        ----------
        values : Iterable[NumberLike]
            The value of the function at each point.
        distances : Distances
            A symmetric matrix, either triangle of one, or a condensed list.
        radius : NumberLike
            The length of the longest edge, which may be infinite.
        dimension : int
            The largest dimension of a simplex. Homology is right below it.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If the distances do not fit the points, or one is negative.
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        The corners of a rectangle, of which one comes late:

        >>> distances = [[0, 3, 5, 4], [3, 0, 4, 5], [5, 4, 0, 3], [4, 5, 3, 0]]
        >>> loops = ph.GradedComplex.function_rips([0, 0, 0, 7], distances, 10, 2, ph.GF(2)).homology(1)
        >>> loops.grades(0), loops.grades(1)
        ([(4, 7)], [(5, 7)])
        """
        return _call("GradedComplex.function_rips", values, distances, radius, dimension, field)

    def generators(self) -> dict[int, int]:
        """The number of cells in each degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedComplex.generators", self)

    def grades(self, degree: int, position: int) -> list[Grade]:
        """The minimal grades at which a cell is there. There are none if it never enters.

        Parameters
        ----------
        degree : int
            The degree.
        position : int
            The place of the cell among those of its degree.

        Raises
        ------
        InputError
            If there is no such cell.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedComplex.grades", self, degree, position)

    def homology(self, degree: int) -> Module:
        """The persistence module of its homology in a degree.

        Parameters
        ----------
        degree : int
            The degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedComplex.homology", self, degree)

    def parameters(self) -> int | None:
        """The number of parameters, or None for grades in a poset.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedComplex.parameters", self)

    def to_derived(self, grades: GradePoset) -> Derived:
        """This complex as an object of D^b, with H_n in degree −n. A truncation or a tensor product needs a
        grid of grades.

        Parameters
        ----------
        grades : GradePoset
            A poset of grades.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedComplex.to_derived", self, grades)

    def to_dual(self, grades: GradePoset) -> Derived:
        """The linear dual of `to_derived`, on the opposite poset. That needs no resolution.

        Parameters
        ----------
        grades : GradePoset
            A poset of grades.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradedComplex.to_dual", self, grades)


class Module(Value, metaclass=_WithoutConstructor):
    """A persistence module, by its minimal free resolution.

    Examples
    --------
    A module comes from `GradedComplex.homology`, or from a presentation.

    >>> rectangle = ph.Module.from_presentation([(0, 0)], [(2, 0), (0, 1)], [[1, 1]], ph.QQ)
    >>> rectangle.betti(), rectangle.dimension((1, 0)), rectangle.dimension((1, 1))
    ([1, 2, 1], 1, 0)
    """

    def barcode(self) -> Barcode:
        """The barcode of this module.

        Raises
        ------
        InputError
            If it does not have exactly one parameter.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Module.barcode", self)

    def barcode_along(self, base: GradeLike, direction: GradeLike) -> Barcode:
        """The barcode along the line base + t · direction, with values of t as the ends of its bars.

        Parameters
        ----------
        base : GradeLike
            The grade at which t is 0.
        direction : GradeLike
            A number for each parameter.

        Raises
        ------
        InputError
            If the direction is zero, or goes against a parameter.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Module.barcode_along", self, base, direction)

    def betti(self) -> list[int]:
        """The total Betti numbers: the rank of each term of its minimal resolution.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Module.betti", self)

    def cycles(self) -> list[dict[str, int | Fraction]]:
        """For each generator, a cycle by the names of its cells.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Module.cycles", self)

    def decompose(self) -> list[ModuleSummand]:
        """Its indecomposable summands, with repeats. Over QQ one may be left undecided, and says so.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> module = ph.Module.from_presentation([(0, 0), (0, 0)], [(1, 1)], [[1], [-1]], ph.QQ)
        >>> sorted(summand.module().betti() for summand in module.decompose())
        [[1, 0, 0], [1, 1, 0]]
        """
        return _call("Module.decompose", self)

    def dimension(self, at: GradeLike) -> int:
        """The Hilbert function: its dimension at a grade.

        Parameters
        ----------
        at : GradeLike
            Any grade.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Module.dimension", self, at)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    @staticmethod
    def from_presentation(generators: Iterable[GradeLike], relations: Iterable[GradeLike], matrix: MatrixLike, field: FieldLike) -> Module:
        """The cokernel of a graded matrix. The presentation need not be minimal.

        Parameters
        ----------
        generators : Iterable[GradeLike]
            The grade of each generator.
        relations : Iterable[GradeLike]
            The grade of each relation.
        matrix : MatrixLike
            It has a row for each generator, and a column for each relation.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If the shape is wrong, or a relation comes before one of its generators.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Module.from_presentation", generators, relations, matrix, field)

    def grades(self, term: int) -> list[Grade]:
        """The graded Betti numbers: the grades of a term of its minimal resolution, with repeats.

        Parameters
        ----------
        term : int
            0 for the generators, 1 for the relations, and so on.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Module.grades", self, term)

    def hom(self, target: Module) -> list[Matrix]:
        """A basis of the homomorphisms to another module, as matrices on the generators.

        Parameters
        ----------
        target : Module
            A module with the same parameters.

        Raises
        ------
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Module.hom", self, target)

    def hom_dimensions(self, target: Module) -> dict[int, int]:
        """The dimension of Extⁿ to another module, for each n.

        Parameters
        ----------
        target : Module
            A module with the same parameters.

        Raises
        ------
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Module.hom_dimensions", self, target)

    def is_interval(self) -> bool:
        """Whether it is the field on a connected convex set, with identity maps, up to isomorphism.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Module.is_interval", self)

    def is_isomorphic(self, other: Module) -> bool:
        """Whether this module and another are isomorphic.

        Parameters
        ----------
        other : Module
            A module with the same parameters.

        Raises
        ------
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Module.is_isomorphic", self, other)

    def is_zero(self) -> bool:
        """Whether it is zero at every grade.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Module.is_zero", self)

    def parameters(self) -> int | None:
        """The number of parameters, or None for grades in a poset.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Module.parameters", self)

    def rank(self, lower: GradeLike, upper: GradeLike) -> int:
        """The rank invariant: the rank of its map between two grades.

        Parameters
        ----------
        lower : GradeLike
            The grade that the map starts from.
        upper : GradeLike
            The grade that it goes to.

        Raises
        ------
        InputError
            If the two are not in order.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Module.rank", self, lower, upper)

    def resolution(self) -> GradedComplex:
        """Its minimal free resolution, as a complex whose homology in degree 0 is this module.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Module.resolution", self)

    def signed_barcode(self) -> list[SignedBar]:
        """The rectangles with multiplicities for which the rank between two grades counts those that have
        both.

        Raises
        ------
        InputError
            If its grades are in a poset.
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        >>> ph.Module.from_presentation([(0, 0)], [(2, 0)], [[1]], ph.QQ).signed_barcode()
        [{'birth': (0, 0), 'death': [2, None], 'multiplicity': 1}]
        """
        return _call("Module.signed_barcode", self)

    def to_scc(self) -> str:
        """Its minimal presentation, as the text of a file in the format scc2020.

        Raises
        ------
        InputError
            If its grades are in a poset.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Module.to_scc", self)

    def to_svg(self) -> str:
        """A picture of its Betti numbers over its Hilbert function, as an SVG document.

        Raises
        ------
        InputError
            If it does not have one or two parameters.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Module.to_svg", self)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        """A picture or a formula for a notebook. A large value has none, and shows its summary."""
        return _operators.rich(self, include, exclude)


class ModuleSummand(Value, metaclass=_WithoutConstructor):
    """A summand of a module, with its two maps.

    Examples
    --------
    >>> module = ph.Module.from_presentation([(0, 0), (0, 0)], [(1, 1)], [[1], [-1]], ph.QQ)
    >>> [(summand.projection() @ summand.inclusion()).to_rows() for summand in module.decompose()]
    [[[1]], [[1]]]
    """

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def inclusion(self) -> Matrix:
        """The matrix from the generators of the summand to those of the whole.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ModuleSummand.inclusion", self)

    def is_proved_indecomposable(self) -> bool:
        """Whether its endomorphism ring is proved local. False means undecided, and not decomposable.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ModuleSummand.is_proved_indecomposable", self)

    def module(self) -> Module:
        """The summand itself.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ModuleSummand.module", self)

    def projection(self) -> Matrix:
        """The matrix from the generators of the whole to those of the summand.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ModuleSummand.projection", self)


class GradePoset(Value):
    """A finite poset of grades, on which modules are objects of D^b.

    `GradePoset(…)` gives the poset of some grades, such as a grid.

    Parameters
    ----------
    like : GradedComplex
        A complex whose parameters give the order.
    grades : Iterable[GradeLike]
        The grades.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> module = ph.Module.from_presentation([(0, 0)], [(1, 1)], [[1]], ph.QQ)
    >>> grades = ph.GradePoset.of([module.resolution()])
    >>> module.resolution().to_derived(grades).stalk(grades.element((0, 0)))
    {0: 1}
    """

    def __new__(cls, like: GradedComplex, grades: Iterable[GradeLike]) -> GradePoset:
        """The poset of some grades, such as a grid.

        Parameters
        ----------
        like : GradedComplex
            A complex whose parameters give the order.
        grades : Iterable[GradeLike]
            The grades.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradePoset.new", like, grades)

    def element(self, grade: GradeLike) -> Element:
        """The element of a grade.

        Parameters
        ----------
        grade : GradeLike
            One of its grades.

        Raises
        ------
        InputError
            If it does not have that grade.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradePoset.element", self, grade)

    def grade(self, element: Name) -> Grade:
        """The grade of an element.

        Parameters
        ----------
        element : Name
            An element, by its name or by the value that it was made from.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradePoset.grade", self, element)

    @staticmethod
    def of(complexes: Iterable[GradedComplex]) -> GradePoset:
        """The poset of the grades that some complexes need.

        Parameters
        ----------
        complexes : Iterable[GradedComplex]
            Complexes with the same parameters.

        Raises
        ------
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradePoset.of", complexes)

    def poset(self) -> Poset:
        """The grades as a poset.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("GradePoset.poset", self)


class Barcode(Value, metaclass=_WithoutConstructor):
    """A barcode in one parameter.

    Examples
    --------
    >>> barcode = ph.GradedComplex.from_vertices(ph.SimplicialComplex.sphere(1), [1, 2, 3], ph.QQ).barcode()
    >>> barcode.bars()[1]
    {'degree': 1, 'birth': 3, 'death': inf, 'closed': (True, False)}
    """

    def bars(self) -> list[Bar]:
        """The bars, with repeats, by degree, birth and death.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Barcode.bars", self)

    def cycles(self) -> list[dict[str, int | Fraction]]:
        """A cycle for each bar, by the names of its cells.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Barcode.cycles", self)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def to_svg(self) -> str:
        """The persistence diagram, as an SVG document.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Barcode.to_svg", self)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        """A picture or a formula for a notebook. A large value has none, and shows its summary."""
        return _operators.rich(self, include, exclude)


class ExtendedBarcode(Value):
    """The extended persistence of a function.

    `ExtendedBarcode(…)` gives the extended persistence of a function on the vertices.

    Parameters
    ----------
    cells : CellComplex | SimplicialComplex
        A simplicial complex, or a `CellComplex`.
    values : ByCell[NumberLike]
        A number for each vertex, as a list in their order, a mapping or a function.
    field : FieldLike
        The field of coefficients, such as `GF(2)` or `QQ`.

    Raises
    ------
    InputError
        If a vertex has no value.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> barcode = ph.ExtendedBarcode(ph.SimplicialComplex.sphere(1), [1, 2, 3], ph.QQ)
    >>> [(bar["phase"], bar["degree"], bar["birth"], bar["death"]) for bar in barcode.bars()]
    [('extended', 0, 1, 3), ('extended', 1, 3, 1)]
    """

    def __new__(cls, cells: CellComplex | SimplicialComplex, values: ByCell[NumberLike], field: FieldLike) -> ExtendedBarcode:
        """The extended persistence of a function on the vertices.

        Parameters
        ----------
        cells : CellComplex | SimplicialComplex
            A simplicial complex, or a `CellComplex`.
        values : ByCell[NumberLike]
            A number for each vertex, as a list in their order, a mapping or a function.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If a vertex has no value.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ExtendedBarcode.new", cells, values, field)

    def bars(self) -> list[ExtendedBar]:
        """The bars of all three phases, with repeats.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ExtendedBarcode.bars", self)

    def cycles(self) -> list[dict[str, int | Fraction]]:
        """A cycle for each bar, by the names of its cells.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ExtendedBarcode.cycles", self)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def to_svg(self) -> str:
        """The persistence diagram, as an SVG document.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ExtendedBarcode.to_svg", self)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        """A picture or a formula for a notebook. A large value has none, and shows its summary."""
        return _operators.rich(self, include, exclude)


class Zigzag(Value):
    """A sequence of insertions and deletions of simplices.

    `Zigzag(…)` gives a zigzag that starts with the empty complex.

    Parameters
    ----------
    steps : Iterable[tuple[str, Iterable[int]]]
        Pairs of "i" to insert or "d" to delete, and the vertices of a simplex.

    Raises
    ------
    InputError
        If a step does not leave a simplicial complex.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> ph.Zigzag([("i", [0]), ("i", [1]), ("i", [0, 1]), ("d", [0, 1])]).steps()
    4
    """

    def __new__(cls, steps: Iterable[tuple[str, Iterable[int]]]) -> Zigzag:
        """A zigzag that starts with the empty complex.

        Parameters
        ----------
        steps : Iterable[tuple[str, Iterable[int]]]
            Pairs of "i" to insert or "d" to delete, and the vertices of a simplex.

        Raises
        ------
        InputError
            If a step does not leave a simplicial complex.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Zigzag.new", steps)

    def barcode(self, field: FieldLike) -> ZigzagBarcode:
        """The barcode of its homology, in all degrees.

        Parameters
        ----------
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Zigzag.barcode", self, field)

    def steps(self) -> int:
        """The number of its insertions and deletions.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Zigzag.steps", self)


class ZigzagBarcode(Value, metaclass=_WithoutConstructor):
    """The barcode of a zigzag.

    Examples
    --------
    >>> zigzag = ph.Zigzag([("i", [0]), ("i", [1]), ("i", [0, 1]), ("d", [0, 1])])
    >>> [(bar["first"], bar["last"]) for bar in zigzag.barcode(ph.QQ).bars()]
    [(1, 4), (2, 2), (4, 4)]
    """

    def bars(self) -> list[DiscreteBar]:
        """The bars, with repeats.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ZigzagBarcode.bars", self)

    def cycles(self, bar: int) -> list[tuple[int, int, dict[str, int | Fraction]]]:
        """The cycles of one bar, as triples of a first step, a last step and the cycle between them.

        Parameters
        ----------
        bar : int
            Its place among the bars.

        Raises
        ------
        InputError
            If there is no such bar.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ZigzagBarcode.cycles", self, bar)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def to_svg(self) -> str:
        """The persistence diagram, as an SVG document.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ZigzagBarcode.to_svg", self)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        """A picture or a formula for a notebook. A large value has none, and shows its summary."""
        return _operators.rich(self, include, exclude)


class ConleyComplex(Value, metaclass=_WithoutConstructor):
    """The Conley indices and a connection matrix of a graded complex.

    Examples
    --------
    A gradient field on a circle leaves one vertex and one edge.

    >>> pairs = [[1, (0, 1)], [2, (1, 2)]]
    >>> graded = ph.GradedComplex.from_multivector_field(ph.SimplicialComplex.sphere(1), pairs, ph.QQ)
    >>> graded.conley_complex().indices()
    {'0': {0: 1}, '0 2': {1: 1}}
    """

    def complex(self) -> GradedComplex:
        """The Conley complex, as a graded complex.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ConleyComplex.complex", self)

    def connection_matrix(self, degree: int) -> Matrix:
        """The connection matrix that leaves a degree.

        Parameters
        ----------
        degree : int
            The degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ConleyComplex.connection_matrix", self, degree)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def homotopy(self, degree: int) -> Matrix:
        """The homotopy on the given complex that leaves a degree.

        Parameters
        ----------
        degree : int
            The degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ConleyComplex.homotopy", self, degree)

    def inclusion(self, degree: int) -> Matrix:
        """The chain map into the given complex, in a degree.

        Parameters
        ----------
        degree : int
            The degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ConleyComplex.inclusion", self, degree)

    def indices(self) -> dict[Grade, dict[int, int]]:
        """The Conley index of each grade where it is not zero.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ConleyComplex.indices", self)

    def projection(self, degree: int) -> Matrix:
        """The chain map from the given complex, in a degree.

        Parameters
        ----------
        degree : int
            The degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ConleyComplex.projection", self, degree)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        """A picture or a formula for a notebook. A large value has none, and shows its summary."""
        return _operators.rich(self, include, exclude)


class TStructure(Value):
    """The t-structure of a perversity: any function from the elements to the integers.

    `TStructure(…)` gives the t-structure of a perversity.

    Parameters
    ----------
    space : Poset
        A poset, or a simplicial complex.
    perversity : Pairs[Name, int]
        An integer for each element.

    Raises
    ------
    InputError
        If a name is unknown. If an element has no value.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> sphere = ph.SimplicialComplex.sphere(2)
    >>> t, k = ph.TStructure.middle(sphere), ph.Derived.constant(sphere, ph.QQ)
    >>> k.is_perverse(t), k[1].is_perverse(t)
    (False, True)
    """

    def __new__(cls, space: Poset, perversity: Pairs[Name, int]) -> TStructure:
        """The t-structure of a perversity.

        Parameters
        ----------
        space : Poset
            A poset, or a simplicial complex.
        perversity : Pairs[Name, int]
            An integer for each element.

        Raises
        ------
        InputError
            If a name is unknown. If an element has no value.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.new", space, perversity)

    def at_least(self, n: int) -> Functor:
        """The truncation functor ᵖτ≥n.

        Parameters
        ----------
        n : int
            The lowest degree that is kept.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.at_least", self, n)

    def at_most(self, n: int) -> Functor:
        """The truncation functor ᵖτ≤n.

        Parameters
        ----------
        n : int
            The highest degree that is kept.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.at_most", self, n)

    def cohomology(self, n: int) -> Functor:
        """The functor ᵖHⁿ of perverse cohomology.

        Parameters
        ----------
        n : int
            The perverse degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.cohomology", self, n)

    def cokernel(self, f: Morphism) -> Morphism:
        """The projection to the cokernel of a morphism, in the heart.

        Parameters
        ----------
        f : Morphism
            A morphism between perverse sheaves.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If one of its ends is not perverse.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.cokernel", self, f)

    def composition_factors(self, object: Derived) -> ByElement[int]:
        """How often the simple perverse sheaf of each element occurs in a composition series.

        Parameters
        ----------
        object : Derived
            A perverse sheaf.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If the object is not perverse.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.composition_factors", self, object)

    def dual(self) -> TStructure:
        """The t-structure that Verdier duality leads to, whose perversity is −dim σ − p(σ).

        Raises
        ------
        InputError
            If the poset is not a simplicial complex.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.dual", self)

    @staticmethod
    def from_fn(space: Poset, perversity: Callable[[Element], int]) -> TStructure:
        """The t-structure of a perversity that a Python function gives.

        Parameters
        ----------
        space : Poset
            A poset, or a simplicial complex.
        perversity : Callable[[Element], int]
            A function that gives an integer for an element.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.from_fn", space, perversity)

    def from_truncation(self, n: int) -> Transformation:
        """The map ᵖτ≤n A → A, natural in A.

        Parameters
        ----------
        n : int
            The highest degree that is kept.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.from_truncation", self, n)

    @staticmethod
    def goresky_macpherson(complex: Poset, strata: Iterable[Subset], perversity: Literal["zero", "lower_middle", "upper_middle", "top"] | Iterable[int]) -> TStructure:
        """The t-structure whose intersection complexes are those of Goresky and MacPherson.

        Parameters
        ----------
        complex : Poset
            A simplicial complex.
        strata : Iterable[Subset]
            A partition into locally closed sets.
        perversity : Literal["zero", "lower_middle", "upper_middle", "top"] | Iterable[int]
            One of the four words, or its value at each codimension.

        Raises
        ------
        InputError
            If a set is not of the kind that is needed. If the posets or the ends of the arguments do not
            match. If the strata are no partition, or one has codimension 1.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.goresky_macpherson", complex, strata, perversity)

    def image(self, f: Morphism) -> tuple[Morphism, Morphism]:
        """The projection onto the image of a morphism in the heart, and the inclusion of that image.

        Parameters
        ----------
        f : Morphism
            A morphism between perverse sheaves.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If one of its ends is not perverse.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.image", self, f)

    def intermediate_extension(self, i: MonotoneMap) -> Functor:
        """The functor i_!* of intermediate extension, on perverse sheaves.

        Parameters
        ----------
        i : MonotoneMap
            The inclusion of a locally closed set in its poset.

        Raises
        ------
        InputError
            If a map is not the inclusion of a locally closed set. If the posets or the ends of the
            arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.intermediate_extension", self, i)

    def intersection_complex(self, stratum: Subset, coefficients: Sheaf) -> Derived:
        """The intersection complex of the closure of a stratum.

        Parameters
        ----------
        stratum : Subset
            A locally closed set.
        coefficients : Sheaf
            A local system on its subposet.

        Raises
        ------
        InputError
            If a set is not of the kind that is needed. If the posets or the ends of the arguments do not
            match. If that system is not perverse after its shift.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.intersection_complex", self, stratum, coefficients)

    def is_at_least(self, object: Derived, n: int) -> bool:
        """Whether an object lies in the perverse degrees from n on.

        Parameters
        ----------
        object : Derived
            An object of D^b.
        n : int
            The lowest degree.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.is_at_least", self, object, n)

    def is_at_most(self, object: Derived, n: int) -> bool:
        """Whether an object lies in the perverse degrees up to n.

        Parameters
        ----------
        object : Derived
            An object of D^b.
        n : int
            The highest degree.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.is_at_most", self, object, n)

    def kernel(self, f: Morphism) -> Morphism:
        """The inclusion of the kernel of a morphism, in the heart.

        Parameters
        ----------
        f : Morphism
            A morphism between perverse sheaves.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If one of its ends is not perverse.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.kernel", self, f)

    @staticmethod
    def middle(complex: Poset) -> TStructure:
        """The t-structure of the middle perversity −⌊dim σ / 2⌋.

        Parameters
        ----------
        complex : Poset
            A simplicial complex.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.middle", complex)

    def perversity(self, element: Name) -> int:
        """The value of the perversity at an element.

        Parameters
        ----------
        element : Name
            An element, by its name or by the value that it was made from.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.perversity", self, element)

    def poset(self) -> Poset:
        """The poset that it is on.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.poset", self)

    def restricted(self, i: MonotoneMap) -> TStructure:
        """The same perversity on a locally closed set.

        Parameters
        ----------
        i : MonotoneMap
            The inclusion of that set.

        Raises
        ------
        InputError
            If a map is not the inclusion of a locally closed set. If the posets or the ends of the
            arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.restricted", self, i)

    def simple(self, element: Name, field: FieldLike) -> Derived:
        """The simple perverse sheaf of an element.

        Parameters
        ----------
        element : Name
            An element, by its name or by the value that it was made from.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.simple", self, element, field)

    @staticmethod
    def stratified(space: Poset, strata: Pairs[Subset, int]) -> TStructure:
        """The t-structure of a perversity that is constant on strata.

        Parameters
        ----------
        space : Poset
            A poset, or a simplicial complex.
        strata : Pairs[Subset, int]
            Pairs of a locally closed set and its value.

        Raises
        ------
        InputError
            If a set is not of the kind that is needed. If the posets or the ends of the arguments do not
            match. If the strata are no partition.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.stratified", space, strata)

    def stratified_factors(self, object: Derived, strata: Iterable[Subset]) -> list[Derived]:
        """A perverse sheaf on each stratum, whose intermediate extensions are the quotients of a filtration.

        Parameters
        ----------
        object : Derived
            A perverse sheaf.
        strata : Iterable[Subset]
            A partition into locally closed sets.

        Raises
        ------
        InputError
            If a set is not of the kind that is needed. If the posets or the ends of the arguments do not
            match. If the object is not perverse, or the strata are no partition.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.stratified_factors", self, object, strata)

    def to_truncation(self, n: int) -> Transformation:
        """The map A → ᵖτ≥n A, natural in A.

        Parameters
        ----------
        n : int
            The lowest degree that is kept.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TStructure.to_truncation", self, n)


class Specialization(Value):
    """An open generic part and a special fibre, for nearby and vanishing cycles.

    `Specialization(…)` gives the specialization from an open set to its complement.

    Parameters
    ----------
    generic : Subset
        The open set.

    Raises
    ------
    InputError
        If a set is not of the kind that is needed.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    At a point of a circle there are two nearby cycles, and one of them vanishes.

    >>> circle = ph.SimplicialComplex.sphere(1)
    >>> to_a_point, k = ph.Specialization(circle.closed([0]).complement()), ph.Derived.constant(circle, ph.QQ)
    >>> to_a_point.nearby_cycles()(k).stalk(0), to_a_point.vanishing_cycles()(k).stalk(0)
    ({0: 2}, {0: 1})
    """

    def __new__(cls, generic: Subset) -> Specialization:
        """The specialization from an open set to its complement.

        Parameters
        ----------
        generic : Subset
            The open set.

        Raises
        ------
        InputError
            If a set is not of the kind that is needed.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Specialization.new", generic)

    def generic_part(self) -> Open:
        """The open set j that it starts from.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Specialization.generic_part", self)

    def nearby_cycles(self) -> Functor:
        """The functor ψ = i^* Rj_* j^* of nearby cycles.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Specialization.nearby_cycles", self)

    @staticmethod
    def of_function(f: MonotoneMap, level: Name) -> Specialization:
        """The specialization from above a level of a function to the fibre of that level.

        Parameters
        ----------
        f : MonotoneMap
            A monotone map.
        level : Name
            An element of the target of f.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Specialization.of_function", f, level)

    def special_fibre(self) -> LocallyClosed:
        """The locally closed set i that it goes to.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Specialization.special_fibre", self)

    def triangle(self, object: Derived) -> Triangle:
        """The triangle i^* A → ψA → φA of an object.

        Parameters
        ----------
        object : Derived
            An object of D^b.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Specialization.triangle", self, object)

    def vanishing_cycles(self) -> Functor:
        """The functor φ of vanishing cycles, which is the cone of i^* → ψ.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Specialization.vanishing_cycles", self)


class SpectralSequence(Value, metaclass=_WithoutConstructor):
    """A cohomological spectral sequence with all its pages.

    Examples
    --------
    >>> k = ph.Derived.constant(ph.SimplicialComplex.sphere(2), ph.QQ)
    >>> sequence = ph.SpectralSequence.hypercohomology(ph.ext(k, k, 2)[0].cone().third_object())
    >>> sequence.degenerates_at(), sequence.limit()
    (3, {-2: 1, 1: 1})
    """

    @staticmethod
    def closed_mayer_vietoris(object: Derived, cover: Iterable[Subset]) -> SpectralSequence:
        """The sequence of a closed cover, whose E_1 has the cohomology of the intersections of p + 1 sets.

        Parameters
        ----------
        object : Derived
            An object of D^b.
        cover : Iterable[Subset]
            Closed sets.

        Raises
        ------
        InputError
            If a set is not of the kind that is needed. If the posets or the ends of the arguments do not
            match. If they do not cover the poset.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SpectralSequence.closed_mayer_vietoris", object, cover)

    def degenerates_at(self) -> int:
        """The number of the first page from which all differentials vanish.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SpectralSequence.degenerates_at", self)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    @staticmethod
    def filtered(tower: Iterable[Morphism]) -> SpectralSequence:
        """The sequence of a filtered object, whose E_1 has the hypercohomology of the cones.

        Parameters
        ----------
        tower : Iterable[Morphism]
            Morphisms A_m → … → A_0, in that order.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If they do not compose.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SpectralSequence.filtered", tower)

    def filtration(self, n: int, p: int) -> Matrix:
        """A basis of F^p Hⁿ, as columns in the basis of the hypercohomology or of Ext.

        Parameters
        ----------
        n : int
            The total degree.
        p : int
            The step of the filtration.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SpectralSequence.filtration", self, n, p)

    def first_page(self) -> int:
        """The number of its first page.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SpectralSequence.first_page", self)

    @staticmethod
    def hypercohomology(object: Derived) -> SpectralSequence:
        """The sequence from E_2 = H^p(X; H^q A) to the hypercohomology of A.

        Parameters
        ----------
        object : Derived
            An object of D^b.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SpectralSequence.hypercohomology", object)

    @staticmethod
    def leray(object: Derived, f: MonotoneMap) -> SpectralSequence:
        """Leray's sequence, from E_2 = H^p(Y; R^q f_* A) to the hypercohomology of A.

        Parameters
        ----------
        object : Derived
            An object of D^b.
        f : MonotoneMap
            A map from the poset of A to Y.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.

        Examples
        --------
        A torus over a circle:

        >>> torus, circle = ph.SimplicialComplex.torus(2, 3), ph.SimplicialComplex.torus(1, 3)
        >>> f = ph.SimplicialMap(torus, circle, {v: v // 3 for v in range(9)})
        >>> ph.SpectralSequence.leray(ph.Derived.constant(torus, ph.QQ), f).page(2).terms()
        {(0, 0): 1, (0, 1): 1, (1, 0): 1, (1, 1): 1}
        """
        return _call("SpectralSequence.leray", object, f)

    def limit(self) -> dict[int, int]:
        """The dimension in each degree of what it converges to.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SpectralSequence.limit", self)

    @staticmethod
    def local_to_global(source: Derived, target: Derived) -> SpectralSequence:
        """The sequence from E_2 = H^p(X; Ext^q(A, B)), for the Ext sheaves, to Ext(A, B).

        Parameters
        ----------
        source : Derived
            The object A that the morphisms start from.
        target : Derived
            The object B that they go to, on the same poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SpectralSequence.local_to_global", source, target)

    @staticmethod
    def mayer_vietoris(object: Derived, cover: Iterable[Subset]) -> SpectralSequence:
        """The sequence of an open cover, whose E_1 has the cohomology of the intersections of p + 1 sets.

        Parameters
        ----------
        object : Derived
            An object of D^b.
        cover : Iterable[Subset]
            Open sets.

        Raises
        ------
        InputError
            If a set is not of the kind that is needed. If the posets or the ends of the arguments do not
            match. If they do not cover the poset.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SpectralSequence.mayer_vietoris", object, cover)

    @staticmethod
    def of_function(object: Derived, f: MonotoneMap) -> SpectralSequence:
        """The sequence of a function, whose E_1 has the cohomology with support in the p-th fibre from the
        top.

        Parameters
        ----------
        object : Derived
            An object of D^b.
        f : MonotoneMap
            A map from the poset of A to a chain.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If its target is not a chain.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SpectralSequence.of_function", object, f)

    def page(self, r: int) -> Page:
        """The page E_r.

        Parameters
        ----------
        r : int
            Its number.

        Raises
        ------
        InputError
            If that is before the first page.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SpectralSequence.page", self, r)

    def pages(self) -> list[Page]:
        """The pages from the first to that at which it degenerates.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SpectralSequence.pages", self)

    def to_latex(self) -> str:
        """LaTeX for the pages that have a differential, and for the last.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SpectralSequence.to_latex", self)

    def to_svg(self) -> str:
        """A picture of the pages that have a differential, and of the last, as an SVG document.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("SpectralSequence.to_svg", self)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        """A picture or a formula for a notebook. A large value has none, and shows its summary."""
        return _operators.rich(self, include, exclude)


class Page(Value, metaclass=_WithoutConstructor):
    """One page of a spectral sequence.

    Examples
    --------
    >>> k = ph.Derived.constant(ph.SimplicialComplex.sphere(2), ph.QQ)
    >>> ph.SpectralSequence.hypercohomology(ph.ext(k, k, 2)[0].cone().third_object()).page(2).ranks()
    {(0, -1): 1}
    """

    def differential(self, p: int, q: int) -> Matrix:
        """The matrix of the differential from (p, q) to (p + r, q − r + 1).

        Parameters
        ----------
        p : int
            The column of the term.
        q : int
            The row of the term.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Page.differential", self, p, q)

    def dimension(self, p: int, q: int) -> int:
        """The dimension of the term at (p, q).

        Parameters
        ----------
        p : int
            The column of the term.
        q : int
            The row of the term.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Page.dimension", self, p, q)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def number(self) -> int:
        """The number r of this page E_r.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Page.number", self)

    def ranks(self) -> dict[tuple[int, int], int]:
        """The rank of the differential that leaves each (p, q), where it is not zero.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Page.ranks", self)

    def terms(self) -> dict[tuple[int, int], int]:
        """The dimension at each (p, q) where it is not zero.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Page.terms", self)

    def __eq__(self, other: object) -> bool:
        return _operators.equals(self, other)


class Algebra(Value, metaclass=_WithoutConstructor):
    """The Ext algebra or the endomorphism algebra of an object. An element is the list of its coordinates.

    Examples
    --------
    The cohomology ring of a projective plane:

    >>> ring = ph.Derived.constant(ph.SimplicialComplex.projective_plane(), ph.GF(2)).ext_algebra()
    >>> ring.dimensions(), ring.product([0, 1, 0], [0, 1, 0])
    ({0: 1, 1: 1, 2: 1}, [0, 0, 1])
    """

    def basis(self) -> list[tuple[int, Morphism]]:
        """The basis, as pairs of a degree n and a morphism A → A[n].

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Algebra.basis", self)

    def coordinates(self, morphism: Morphism) -> list[int | Fraction]:
        """The coordinates of a morphism A → A[n].

        Parameters
        ----------
        morphism : Morphism
            A morphism of D^b.

        Raises
        ------
        InputError
            If it does not go from A to a shift of A.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Algebra.coordinates", self, morphism)

    def dimension(self) -> int:
        """Its dimension as a vector space.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Algebra.dimension", self)

    def dimensions(self) -> dict[int, int]:
        """Its dimension in each degree.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Algebra.dimensions", self)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def morphism(self, element: Iterable[ScalarLike], n: int) -> Morphism:
        """The part of an element in one degree, as a morphism A → A[n].

        Parameters
        ----------
        element : Iterable[ScalarLike]
            Its coordinates.
        n : int
            The degree.

        Raises
        ------
        InputError
            If their number is not the dimension.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Algebra.morphism", self, element, n)

    def object(self) -> Derived:
        """The object A whose morphisms are its elements.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Algebra.object", self)

    def presentation(self) -> Presentation:
        """Generators of the algebra, and the relations between them.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Algebra.presentation", self)

    def product(self, x: Iterable[ScalarLike], y: Iterable[ScalarLike]) -> list[int | Fraction]:
        """The coordinates of x · y, which is x[deg y] ∘ y.

        Parameters
        ----------
        x : Iterable[ScalarLike]
            The coordinates of the left factor.
        y : Iterable[ScalarLike]
            The coordinates of the right factor.

        Raises
        ------
        InputError
            If their number is not the dimension.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Algebra.product", self, x, y)

    def quiver(self) -> Quiver:
        """Its Gabriel quiver, which has a vertex for each indecomposable summand of A.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Algebra.quiver", self)

    def radical(self) -> list[tuple[int, Morphism]]:
        """A basis of the Jacobson radical, as pairs of a degree n and a morphism A → A[n].

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Algebra.radical", self)

    def structure_constants(self) -> Matrix:
        """The multiplication table. With n the dimension, row i·n + j has the coordinates of b_i · b_j.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Algebra.structure_constants", self)

    def unit(self) -> list[int | Fraction]:
        """The coordinates of the identity.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Algebra.unit", self)


class Presentation(Value, metaclass=_WithoutConstructor):
    """Generators and relations of an algebra.

    Examples
    --------
    The cohomology of a projective plane has one generator, whose cube is zero.

    >>> ring = ph.Derived.constant(ph.SimplicialComplex.projective_plane(), ph.GF(2)).ext_algebra()
    >>> ring.presentation().relations()
    [[(1, [0, 0, 0])]]
    """

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def generators(self) -> list[tuple[int, Morphism]]:
        """The generators, as pairs of a degree and a morphism.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Presentation.generators", self)

    def relations(self) -> list[list[tuple[int | Fraction, list[int]]]]:
        """Each relation, as pairs of a coefficient and a word in the numbers of the generators.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Presentation.relations", self)


class Quiver(Value, metaclass=_WithoutConstructor):
    """The quiver of an algebra.

    Examples
    --------
    >>> x, y = (ph.Derived.injective(ph.Poset.chain(2), element, ph.QQ) for element in (0, 1))
    >>> quiver = (x + y).endomorphism_algebra().quiver()
    >>> len(quiver.vertices()), len(quiver.arrows())
    (2, 1)
    """

    def arrows(self) -> list[QuiverArrow]:
        """The arrows, which point as their morphisms do.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Quiver.arrows", self)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def to_svg(self) -> str:
        """A picture with the vertices on a circle, as an SVG document.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Quiver.to_svg", self)

    def vertices(self) -> list[QuiverVertex]:
        """A vertex for each isomorphism class of indecomposable summands.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Quiver.vertices", self)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        """A picture or a formula for a notebook. A large value has none, and shows its summary."""
        return _operators.rich(self, include, exclude)


class Bracket(Value, metaclass=_WithoutConstructor):
    """A Toda bracket or a Massey product: a coset in a Hom space.

    Examples
    --------
    Over GF(3), the class of the lens space L(3, 1) has a triple Massey product.

    >>> k = ph.Derived.constant(ph.SimplicialComplex.lens_space(3, 1), ph.GF(3))
    >>> [x] = ph.ext(k, k, 1)
    >>> ph.massey_product(x, x, x).contains_zero()
    False
    """

    def contains(self, morphism: Morphism) -> bool:
        """Whether a morphism is one of its elements.

        Parameters
        ----------
        morphism : Morphism
            A morphism of D^b.

        Raises
        ------
        InputError
            If it does not have the source and the target of the bracket.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Bracket.contains", self, morphism)

    def contains_zero(self) -> bool:
        """Whether zero is one of its elements.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Bracket.contains_zero", self)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def indeterminacy(self) -> list[Morphism]:
        """A basis of the differences of its elements.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Bracket.indeterminacy", self)

    def representative(self) -> Morphism:
        """One of the morphisms in the coset.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Bracket.representative", self)


class ExceptionalSequence(Value):
    """An exceptional sequence.

    `ExceptionalSequence(…)` gives the sequence of some objects.

    Parameters
    ----------
    space : Poset
        A poset, or a simplicial complex.
    objects : Iterable[Derived]
        The objects, all on `space`.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match. If they are not an exceptional
        sequence.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> arrow = ph.Poset.chain(2)
    >>> sequence = ph.ExceptionalSequence(arrow, [ph.Derived.injective(arrow, x, ph.QQ) for x in (1, 0)])
    >>> sequence.is_strong(), sequence.left_mutation(0).is_full()
    (True, True)
    """

    def __new__(cls, space: Poset, objects: Iterable[Derived]) -> ExceptionalSequence:
        """The sequence of some objects.

        Parameters
        ----------
        space : Poset
            A poset, or a simplicial complex.
        objects : Iterable[Derived]
            The objects, all on `space`.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If they are not an exceptional
            sequence.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ExceptionalSequence.new", space, objects)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def is_full(self) -> bool:
        """Whether it generates D^b.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ExceptionalSequence.is_full", self)

    def is_strong(self) -> bool:
        """Whether all morphisms between its objects have degree 0.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ExceptionalSequence.is_strong", self)

    def left_mutation(self, i: int) -> ExceptionalSequence:
        """The sequence with a pair (E, F) changed to (L_E F, E).

        Parameters
        ----------
        i : int
            The place of E, counted from 0.

        Raises
        ------
        InputError
            If there is no pair at that place.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ExceptionalSequence.left_mutation", self, i)

    def objects(self) -> list[Derived]:
        """The objects, in their order.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ExceptionalSequence.objects", self)

    def right_mutation(self, i: int) -> ExceptionalSequence:
        """The sequence with a pair (E, F) changed to (F, R_F E).

        Parameters
        ----------
        i : int
            The place of E, counted from 0.

        Raises
        ------
        InputError
            If there is no pair at that place.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("ExceptionalSequence.right_mutation", self, i)


class AuslanderReitenQuiver(Value):
    """Indecomposables up to shift, with the Auslander–Reiten triangles that end at them.

    `AuslanderReitenQuiver(…)` gives the whole quiver of a poset.

    Parameters
    ----------
    space : Poset
        A poset, or a simplicial complex.
    field : FieldLike
        The field of coefficients, such as `GF(2)` or `QQ`.

    Raises
    ------
    InputError
        If it has infinitely many indecomposables up to shift. That is an `InfiniteTypeError`.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    There is an indecomposable for each positive root.

    >>> len(ph.AuslanderReitenQuiver(ph.Poset.dynkin("D", 4), ph.QQ).objects())
    12
    """

    def __new__(cls, space: Poset, field: FieldLike) -> AuslanderReitenQuiver:
        """The whole quiver of a poset.

        Parameters
        ----------
        space : Poset
            A poset, or a simplicial complex.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        InputError
            If it has infinitely many indecomposables up to shift. That is an `InfiniteTypeError`.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("AuslanderReitenQuiver.new", space, field)

    @staticmethod
    def component(object: Derived, depth: int) -> AuslanderReitenQuiver:
        """The part of the component of an object that is near it.

        Parameters
        ----------
        object : Derived
            An indecomposable object.
        depth : int
            The most arrows by which the end of a triangle is away from it.

        Raises
        ------
        InputError
            If the object is not proved indecomposable.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("AuslanderReitenQuiver.component", object, depth)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def middle_term(self, object: int) -> list[tuple[int, int]] | None:
        """The summands in the middle of the triangle that ends at an object, each as its number and a shift.
        It is None if that triangle is not known.

        Parameters
        ----------
        object : int
            The place of the object in `objects`.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("AuslanderReitenQuiver.middle_term", self, object)

    def objects(self) -> list[Derived]:
        """The indecomposables. No two are isomorphic, even after a shift.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("AuslanderReitenQuiver.objects", self)

    def to_dot(self) -> str:
        """The quiver for Graphviz.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("AuslanderReitenQuiver.to_dot", self)

    def to_svg(self) -> str:
        """A picture with each orbit of τ in a row, as an SVG document.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("AuslanderReitenQuiver.to_svg", self)

    def translate(self, object: int) -> tuple[int, int] | None:
        """The translate τ of an object, as its number and a shift. It is None if that triangle is not known.

        Parameters
        ----------
        object : int
            The place of the object in `objects`.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("AuslanderReitenQuiver.translate", self, object)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        """A picture or a formula for a notebook. A large value has none, and shows its summary."""
        return _operators.rich(self, include, exclude)


class TiltingEquivalence(Value):
    """The equivalence of a tilting object whose endomorphism algebra is that of a poset.

    `TiltingEquivalence(…)` gives the derived equivalence of a tilting object.

    Parameters
    ----------
    tilting : Derived
        The object. Repeated summands count once.

    Raises
    ------
    InputError
        If it is not tilting, or its endomorphism algebra is not that of a poset.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    The projectives of a poset are a tilting object.

    >>> fence = ph.Poset.fence(3)
    >>> projectives = [ph.Sheaf.projective(x, ph.QQ).resolve() for x in fence]
    >>> equivalence = ph.TiltingEquivalence(ph.DirectSum(fence, projectives).object())
    >>> len(equivalence.poset().covers())
    2
    """

    def __new__(cls, tilting: Derived) -> TiltingEquivalence:
        """The derived equivalence of a tilting object.

        Parameters
        ----------
        tilting : Derived
            The object. Repeated summands count once.

        Raises
        ------
        InputError
            If it is not tilting, or its endomorphism algebra is not that of a poset.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TiltingEquivalence.new", tilting)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def functor(self) -> Functor:
        """The equivalence from D^b(Y), which takes the injectives to the summands.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TiltingEquivalence.functor", self)

    def inverse(self) -> Functor:
        """The inverse equivalence, which goes to D^b(Y).

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TiltingEquivalence.inverse", self)

    def poset(self) -> Poset:
        """The poset Y, which has an element for each summand.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TiltingEquivalence.poset", self)

    def summand(self, element: Name) -> Derived:
        """The summand of an element of Y.

        Parameters
        ----------
        element : Name
            An element, by its name or by the value that it was made from.

        Raises
        ------
        InputError
            If a name is unknown.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("TiltingEquivalence.summand", self, element)


class Depth(Value, metaclass=_WithoutConstructor):
    """The depth of a complex, a poset or a sheaf, and its Cohen–Macaulay properties.

    Examples
    --------
    >>> plane = ph.SimplicialComplex.projective_plane()
    >>> [ph.Depth.of_space(plane, field).is_cohen_macaulay() for field in (ph.GF(2), ph.QQ)]
    [False, True]
    """

    def depth(self) -> int:
        """The depth of the face ring or of the module.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Depth.depth", self)

    def is_buchsbaum(self) -> bool:
        """Whether it is Cohen–Macaulay of full dimension at each face but the empty one.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Depth.is_buchsbaum", self)

    def is_cohen_macaulay(self) -> bool:
        """Whether the depth is the Krull dimension.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Depth.is_cohen_macaulay", self)

    def is_gorenstein_star(self) -> bool:
        """Whether it is Cohen–Macaulay, with local cohomology of dimension 1 at each face.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Depth.is_gorenstein_star", self)

    def krull_dimension(self) -> int:
        """The Krull dimension, which is one more than that of the complex.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Depth.krull_dimension", self)

    def obstruction(self, property: Literal["buchsbaum", "cohen_macaulay", "gorenstein_star"]) -> Obstruction | None:
        """A maximal face at which a property fails, or None if it holds.

        Parameters
        ----------
        property : Literal["buchsbaum", "cohen_macaulay", "gorenstein_star"]
            The property.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Depth.obstruction", self, property)

    @staticmethod
    def of_sheaf(sheaf: Sheaf) -> Depth:
        """The depth of the module of a sheaf.

        Parameters
        ----------
        sheaf : Sheaf
            A sheaf on a simplicial complex, or on any other poset.

        Raises
        ------
        InputError
            If the sheaf is zero.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Depth.of_sheaf", sheaf)

    @staticmethod
    def of_space(space: Poset, field: FieldLike) -> Depth:
        """The depth of a simplicial complex, or of any other poset through its order complex.

        Parameters
        ----------
        space : Poset
            A poset, or a simplicial complex.
        field : FieldLike
            The field of coefficients, such as `GF(2)` or `QQ`.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Depth.of_space", space, field)


class Hasse(Value):
    """A Hasse diagram with its decorations.

    `Hasse(…)` gives the plain diagram of a poset.

    Parameters
    ----------
    space : Poset
        A poset, or a simplicial complex.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    A notebook shows the diagram as a picture.

    >>> circle = ph.SimplicialComplex.sphere(1)
    >>> "<svg" in ph.Hasse(circle).stalks(ph.Derived.constant(circle, ph.QQ)).to_svg()
    True
    """

    def __new__(cls, space: Poset) -> Hasse:
        """The plain diagram of a poset.

        Parameters
        ----------
        space : Poset
            A poset, or a simplicial complex.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hasse.new", space)

    @staticmethod
    def conley_morse_graph(conley: ConleyComplex) -> Hasse:
        """The diagram of the Morse sets with their Conley indices.

        Parameters
        ----------
        conley : ConleyComplex
            A Conley complex.

        Raises
        ------
        InputError
            If its grades are not in a poset.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hasse.conley_morse_graph", conley)

    def levels(self, function: MonotoneMap) -> Hasse:
        """The same diagram, with the value of a function at each element.

        Parameters
        ----------
        function : MonotoneMap
            A monotone map from the poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If the diagram has a microsupport or
            strata already.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hasse.levels", self, function)

    def microsupport(self, microsupport: Microsupport, kind: Literal["shriek", "star"]) -> Hasse:
        """The same diagram, with the intervals of a microsupport marked.

        Parameters
        ----------
        microsupport : Microsupport
            The microsupports of an object on the poset.
        kind : Literal["shriek", "star"]
            "shriek" for the !-version, which is made of costalks, or "star" for the *-version, made of
            stalks.

        Raises
        ------
        InputError
            If the diagram has strata or a Morse function already.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hasse.microsupport", self, microsupport, kind)

    def morse(self, morse: Morse) -> Hasse:
        """The same diagram, coloured by the critical levels of a Morse function.

        Parameters
        ----------
        morse : Morse
            An object with its function.

        Raises
        ------
        InputError
            If the diagram has a microsupport or strata already.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hasse.morse", self, morse)

    def multiplicities(self, object: Derived) -> Hasse:
        """The same diagram, with the multiplicities of an object under the names.

        Parameters
        ----------
        object : Derived
            An object of D^b.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hasse.multiplicities", self, object)

    def stalks(self, object: InjectiveComplex) -> Hasse:
        """The same diagram, with the stalks of an object under the names.

        Parameters
        ----------
        object : InjectiveComplex
            An object of D^b.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hasse.stalks", self, object)

    def strata(self, object: Derived) -> Hasse:
        """The same diagram, coloured by the strata of an object.

        Parameters
        ----------
        object : Derived
            An object of D^b.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match. If the diagram has a microsupport or a
            Morse function already.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hasse.strata", self, object)

    def title(self, title: str) -> Hasse:
        """The same diagram with a title.

        Parameters
        ----------
        title : str
            The text above the diagram.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hasse.title", self, title)

    def to_dot(self) -> str:
        """The diagram for Graphviz, at any size.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hasse.to_dot", self)

    def to_svg(self) -> str:
        """The diagram as an SVG document.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Hasse.to_svg", self)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        """A picture or a formula for a notebook. A large value has none, and shows its summary."""
        return _operators.rich(self, include, exclude)


class Draw(Value, metaclass=_WithoutConstructor):
    """A source of random spaces, maps, objects and morphisms, which shrink together.

    Examples
    --------
    `laws.refute` gives one to a conjecture.

    >>> def tensor_is_symmetric(draw):
    ...     poset = draw.poset()
    ...     a, b = draw.object(poset), draw.object(poset)
    ...     return a.tensor(b).is_isomorphic(b.tensor(a))
    >>> ph.laws.refute(tensor_is_symmetric, ph.GF(3), cases=10) is None
    True
    """

    def chain_map(self, source: InjectiveComplex, target: InjectiveComplex) -> ChainMap:
        """A random chain map between two complexes.

        Parameters
        ----------
        source : InjectiveComplex
            The complex that it starts from.
        target : InjectiveComplex
            The complex that it goes to.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.chain_map", self, source, target)

    def complex(self, poset: Poset) -> InjectiveComplex:
        """A random complex of injectives, which need not be minimal.

        Parameters
        ----------
        poset : Poset
            A poset, or a simplicial complex.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.complex", self, poset)

    def discrete_morse_function(self, poset: Poset) -> MonotoneMap:
        """A random discrete Morse function in Forman's sense.

        Parameters
        ----------
        poset : Poset
            A poset, or a simplicial complex.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.discrete_morse_function", self, poset)

    def field(self) -> Field:
        """The field that it is over.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _operators.own_field(self)

    def filtration(self, poset: Poset) -> MonotoneMap:
        """A random monotone map to a chain.

        Parameters
        ----------
        poset : Poset
            A poset, or a simplicial complex.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.filtration", self, poset)

    def integer(self, bound: int) -> int:
        """A random integer, which shrinks towards 0.

        Parameters
        ----------
        bound : int
            The largest absolute value.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.integer", self, bound)

    def isomorphism_from(self, source: Derived) -> Isomorphism:
        """An isomorphism to the same object in a random basis.

        Parameters
        ----------
        source : Derived
            The object A that the morphisms start from.

        Raises
        ------
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.isomorphism_from", self, source)

    def local_system(self, poset: Poset, rank: int) -> Sheaf:
        """A random locally constant sheaf.

        Parameters
        ----------
        poset : Poset
            A poset, or a simplicial complex.
        rank : int
            The dimension of its stalks.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.local_system", self, poset, rank)

    def locally_closed(self, poset: Poset) -> LocallyClosed:
        """A random locally closed set.

        Parameters
        ----------
        poset : Poset
            A poset, or a simplicial complex.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.locally_closed", self, poset)

    def manifold(self) -> SimplicialComplex:
        """A random connected closed manifold: a sphere, a projective plane or a torus.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.manifold", self)

    def map_to(self, target: Poset) -> MonotoneMap:
        """A random monotone map from a new poset.

        Parameters
        ----------
        target : Poset
            The poset that it goes to.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.map_to", self, target)

    def morphism(self, source: Derived, target: Derived) -> Morphism:
        """A random morphism between two objects.

        Parameters
        ----------
        source : Derived
            The object A that the morphisms start from.
        target : Derived
            The object B that they go to, on the same poset.

        Raises
        ------
        InputError
            If the posets or the ends of the arguments do not match.
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.morphism", self, source, target)

    def morphism_from(self, source: Derived) -> Morphism:
        """A random morphism to a new object, which is chosen so that the morphism is seldom zero.

        Parameters
        ----------
        source : Derived
            The object A that the morphisms start from.

        Raises
        ------
        DifferentFieldsError
            If the arguments are over different fields.
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.morphism_from", self, source)

    def morphism_on(self, poset: Poset) -> Morphism:
        """A random morphism between two new objects.

        Parameters
        ----------
        poset : Poset
            A poset, or a simplicial complex.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.morphism_on", self, poset)

    def object(self, poset: Poset) -> Derived:
        """A random object of D^b.

        Parameters
        ----------
        poset : Poset
            A poset, or a simplicial complex.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.object", self, poset)

    def open(self, poset: Poset) -> Open:
        """A random open set.

        Parameters
        ----------
        poset : Poset
            A poset, or a simplicial complex.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.open", self, poset)

    def poset(self) -> Poset:
        """A random poset. It may be empty, and need not be connected or graded.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.poset", self)

    def sheaf(self, poset: Poset) -> Sheaf:
        """A random sheaf.

        Parameters
        ----------
        poset : Poset
            A poset, or a simplicial complex.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.sheaf", self, poset)

    def sheaf_map(self, poset: Poset) -> SheafMap:
        """A random map between two new sheaves.

        Parameters
        ----------
        poset : Poset
            A poset, or a simplicial complex.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.sheaf_map", self, poset)

    def simplicial_complex(self) -> SimplicialComplex:
        """A random simplicial complex of dimension at most 3.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.simplicial_complex", self)

    def simplicial_map_to(self, target: Poset) -> tuple[SimplicialComplex, SimplicialMap]:
        """A new simplicial complex, with a random simplicial map from it.

        Parameters
        ----------
        target : Poset
            The complex that it goes to.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.simplicial_map_to", self, target)

    def square_on(self, right: MonotoneMap) -> Square:
        """A random commuting square. Half of them are cartesian.

        Parameters
        ----------
        right : MonotoneMap
            Its right side.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.square_on", self, right)

    def zigzag(self) -> Poset:
        """A random poset whose Hasse diagram is a path.

        Raises
        ------
        LimitError
            If the work is past a limit or the budget.
        """
        return _call("Draw.zigzag", self)


def ExceptionalPullback(f: MonotoneMap) -> Functor:
    """The functor f^×, which is the right adjoint of Rf_*.

    Parameters
    ----------
    f : MonotoneMap
        A monotone map.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.
    """
    return _call(".ExceptionalPullback", f)


def Identity() -> Functor:
    """The identity functor, on any poset.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.
    """
    return _call(".Identity")


def LeftPushforward(f: MonotoneMap) -> Functor:
    """The functor Lf_♯, whose right adjoint is f^*.

    Parameters
    ----------
    f : MonotoneMap
        A monotone map.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.
    """
    return _call(".LeftPushforward", f)


def ProperPullback(i: MonotoneMap) -> Functor:
    """The functor i^!, which takes the part with support in a locally closed set.

    Parameters
    ----------
    i : MonotoneMap
        The inclusion of a locally closed set, as `Subset.inclusion` gives it.

    Raises
    ------
    InputError
        If a map is not the inclusion of a locally closed set.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call(".ProperPullback", i)


def ProperPushforward(i: MonotoneMap) -> Functor:
    """The functor i_! of extension by zero, whose right adjoint is i^!.

    Parameters
    ----------
    i : MonotoneMap
        The inclusion of a locally closed set, as `Subset.inclusion` gives it.

    Raises
    ------
    InputError
        If a map is not the inclusion of a locally closed set.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call(".ProperPushforward", i)


def Pullback(f: MonotoneMap) -> Functor:
    """The pullback functor f^*, whose right adjoint is Rf_*.

    Parameters
    ----------
    f : MonotoneMap
        A monotone map.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.
    """
    return _call(".Pullback", f)


def Pushforward(f: MonotoneMap) -> Functor:
    """The derived direct image functor Rf_*, whose right adjoint is f^×.

    Parameters
    ----------
    f : MonotoneMap
        A monotone map.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.
    """
    return _call(".Pushforward", f)


def Serre(space: Poset, power: int = 1) -> Functor:
    """A power of the Serre functor.

    Parameters
    ----------
    space : Poset
        A poset, or a simplicial complex.
    power : int, default 1
        How often the Serre functor is applied. If this is negative, its inverse is.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.
    """
    return _call(".Serre", space, power)


def SheafHom(object: Derived) -> Functor:
    """The functor RHom(A, −).

    Parameters
    ----------
    object : Derived
        The object A.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.
    """
    return _call(".SheafHom", object)


def Shift(n: int) -> Functor:
    """The shift functor [n], on any poset.

    Parameters
    ----------
    n : int
        The number of degrees by which it moves down.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.
    """
    return _call(".Shift", n)


def Tensor(object: Derived) -> Functor:
    """The functor − ⊗ B, whose right adjoint is RHom(B, −).

    Parameters
    ----------
    object : Derived
        The factor B.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.
    """
    return _call(".Tensor", object)


def coxeter_matrix(poset: Poset) -> Matrix:
    """The matrix of the Auslander–Reiten translate on the Grothendieck group, over QQ.

    Parameters
    ----------
    poset : Poset
        A poset, or a simplicial complex.

    Raises
    ------
    LimitError
        If the work is past a limit or the budget.
    """
    return _call(".coxeter_matrix", poset)


def euler_form(source: Derived, target: Derived) -> int:
    """The alternating sum of the dimensions of Hom(A, B[n]), from the two classes alone.

    Parameters
    ----------
    source : Derived
        The object A that the morphisms start from.
    target : Derived
        The object B that they go to, on the same poset.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call(".euler_form", source, target)


def ext(source: Derived, target: Derived, n: int) -> Hom:
    """The vector space Extⁿ(A, B) = Hom(A, B[n]), with a basis.

    Parameters
    ----------
    source : Derived
        The object A that the morphisms start from.
    target : Derived
        The object B that they go to, on the same poset.
    n : int
        The degree.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> arrow = ph.Poset.chain(2)
    >>> len(ph.ext(ph.Derived.simple(arrow, 0, ph.QQ), ph.Derived.simple(arrow, 1, ph.QQ), 1))
    1
    """
    return _call(".ext", source, target, n)


def hom(source: Derived, target: Derived) -> Hom:
    """The vector space Hom(A, B) in D^b, with a basis.

    Parameters
    ----------
    source : Derived
        The object A that the morphisms start from.
    target : Derived
        The object B that they go to, on the same poset.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> k = ph.Derived.constant(ph.SimplicialComplex.torus(2, 3), ph.QQ)
    >>> len(ph.hom(k, k[1]))
    2
    """
    return _call(".hom", source, target)


def hom_dimensions(source: Derived, target: Derived) -> dict[int, int]:
    """The dimension of Hom(A, B[n]) for every n where it is not zero. It is quicker than `hom`, since it
    finds no basis.

    Parameters
    ----------
    source : Derived
        The object A that the morphisms start from.
    target : Derived
        The object B that they go to, on the same poset.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> k = ph.Derived.constant(ph.SimplicialComplex.torus(2, 3), ph.QQ)
    >>> ph.hom_dimensions(k, k)
    {0: 1, 1: 2, 2: 1}
    """
    return _call(".hom_dimensions", source, target)


def integral_transform(kernel: Derived, source: Poset, target: Poset) -> Functor:
    """The functor A ↦ Rq_*(p^* A ⊗ K), for the two projections p and q of a product.

    Parameters
    ----------
    kernel : Derived
        The object K, on the product.
    source : Poset
        The first factor, on which A lives.
    target : Poset
        The second factor.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call(".integral_transform", kernel, source, target)


def massey_product(x: Morphism, y: Morphism, z: Morphism) -> Bracket:
    """The Massey product ⟨x, y, z⟩ of three classes in the Ext algebra of an object A.

    Parameters
    ----------
    x : Morphism
        A morphism from A to a shift of A.
    y : Morphism
        The middle class.
    z : Morphism
        The last class.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match. If x·y or y·z is not zero.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call(".massey_product", x, y, z)


def toda_bracket(u: Morphism, v: Morphism, w: Morphism) -> Bracket:
    """The Toda bracket of three morphisms, which is a coset in Hom(A[1], D).

    Parameters
    ----------
    u : Morphism
        A → B.
    v : Morphism
        B → C.
    w : Morphism
        C → D.

    Raises
    ------
    InputError
        If the posets or the ends of the arguments do not match. If they do not compose, or v @ u or w @
        v is not zero.
    DifferentFieldsError
        If the arguments are over different fields.
    LimitError
        If the work is past a limit or the budget.
    """
    return _call(".toda_bracket", u, v, w)


# These modules import the classes above.
from . import io, laws, natural, representation


# Pickles and tracebacks use the public names.
for _own in (Budget, Value, PosheafError, InputError, WrongTypeError, DifferentFieldsError, InfiniteTypeError, LimitError, OutOfMemoryError, OutOfTimeError, FileError, InternalError, ReadWarning, GF, Field, Counterexample):
    _own.__module__ = "posheaf"


def __dir__() -> list[str]:
    return __all__
