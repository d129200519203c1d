# Written by make_stubs.py.
# A simplicial complex has methods of its own for what any poset has, and so do some other subclasses.
# mypy: disable-error-code="override, assignment"

import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any, ClassVar, Literal

from ._types import ByCell, Distances, Facets, FieldLike, GradeLike, MatrixLike, Name, NumberLike, ScalarLike
from ._budget import Budget as Budget
from ._laws import Counterexample as Counterexample
from ._errors import DifferentFieldsError as DifferentFieldsError
from ._fields import Field as Field
from ._errors import FileError as FileError
from ._fields import GF as GF
from ._errors import InfiniteTypeError as InfiniteTypeError
from ._errors import InputError as InputError
from ._errors import InternalError as InternalError
from ._errors import LimitError as LimitError
from ._errors import OutOfMemoryError as OutOfMemoryError
from ._errors import OutOfTimeError as OutOfTimeError
from ._errors import PosheafError as PosheafError
from ._fields import QQ as QQ
from ._errors import ReadWarning as ReadWarning
from ._core import Value as Value
from ._errors import WrongTypeError as WrongTypeError

__version__: str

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

class Algebra(Value):
    """The Ext algebra or the endomorphism algebra of an object. An element is the list of its coordinates."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def object(self) -> Derived:
        """A."""
    def dimension(self) -> int:
        """The dimension."""
    def dimensions(self) -> dict[int, int]:
        """The dimension in each degree."""
    def basis(self) -> list[tuple[int, Morphism]]:
        """The basis, as pairs of a degree n and a morphism A → A[n]."""
    def structure_constants(self) -> Matrix:
        """With n the dimension, row i·n + j has the coordinates of b_i · b_j."""
    def unit(self) -> list[int | Fraction]:
        """The identity."""
    def product(self, x: Iterable[ScalarLike], y: Iterable[ScalarLike]) -> list[int | Fraction]:
        """x · y, which is x[deg y] ∘ y."""
    def coordinates(self, morphism: Morphism) -> list[int | Fraction]:
        """The coordinates of a morphism A → A[n]."""
    def morphism(self, element: Iterable[ScalarLike], n: int) -> Morphism:
        """The part of an element in degree n, as a morphism."""
    def radical(self) -> list[tuple[int, Morphism]]:
        """A basis of the Jacobson radical."""
    def quiver(self) -> Quiver:
        """The quiver."""
    def presentation(self) -> Presentation:
        """Generators and relations."""

class AuslanderReitenQuiver(Value):
    """Indecomposables up to shift, with the Auslander–Reiten triangles that end at them."""
    def __new__(cls, space: Poset, field: FieldLike) -> AuslanderReitenQuiver:
        """The whole quiver of a poset with finitely many indecomposables up to shift."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    @staticmethod
    def component(object: Derived, depth: int) -> AuslanderReitenQuiver:
        """The part of the component of an indecomposable object that is at most this many arrows away."""
    def objects(self) -> list[Derived]:
        """The indecomposables."""
    def translate(self, object: int) -> tuple[int, int] | None:
        """τ of the object with this number, as a number and a shift. None if its triangle is not known."""
    def middle_term(self, object: int) -> list[tuple[int, int]] | None:
        """The summands of the middle term of that triangle, each as a number and a shift."""
    def to_svg(self) -> str:
        """An SVG document."""
    def to_dot(self) -> str:
        """The quiver for Graphviz."""

class Barcode(Value):
    """A barcode in one parameter."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def bars(self) -> list[dict[str, Any]]:
        """Each bar's `degree`, `birth` and `death`, which may be infinite, and whether each of the two ends is `closed`."""
    def cycles(self) -> list[dict[str, int | Fraction]]:
        """A cycle for each bar, by the names of its cells."""
    def to_svg(self) -> str:
        """The persistence diagram, as an SVG document."""

class Bracket(Value):
    """A Toda bracket or a Massey product: a coset in a Hom space."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def representative(self) -> Morphism:
        """One of its elements."""
    def indeterminacy(self) -> list[Morphism]:
        """A basis of the differences of its elements."""
    def contains_zero(self) -> bool:
        """Whether zero is one of its elements."""
    def contains(self, morphism: Morphism) -> bool:
        """Whether a morphism is one of its elements."""

class Cell(str, Value):
    """A cell of a complex. It is also its name, as a string."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def dimension(self) -> int:
        """Its dimension."""
    def position(self) -> int:
        """Its place among the cells of its dimension."""
    def faces(self) -> list[Cell]:
        """Its faces of the next lower dimension."""
    def cofaces(self) -> list[Cell]:
        """The cells of the next dimension that have it as a face."""
    def vertices(self) -> list[Cell]:
        """Its vertices."""
    def centre(self) -> list[float]:
        """The centre of a cube."""

class CellComplex(Value):
    """A simplicial or cubical complex that is to be filtered."""
    def __new__(cls, complex: CellComplex | SimplicialComplex) -> CellComplex:
        """The cells of a simplicial complex."""
    @staticmethod
    def cubical_complex(sides: Iterable[Iterable[tuple[int, int]]]) -> CellComplex:
        """The unit cubes in some boxes, with their faces. A box is a pair (low, high) for each axis."""
    def cells(self, dimension: int) -> list[Cell]:
        """The cells of a dimension."""
    def cell(self, name: Name) -> Cell:
        """The cell of this name."""

class ChainMap(GradedMap):
    """A graded map of degree 0 that commutes with the differentials."""
    def __new__(cls, source: InjectiveComplex, target: InjectiveComplex, components: Mapping[Any, MatrixLike] | Iterable[tuple[int, MatrixLike]]) -> ChainMap:
        """From its matrices, each by its degree."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def then(self, next: ChainMap) -> ChainMap:
        """This map and then the next."""
    def add(self, other: ChainMap) -> ChainMap:
        """The sum."""
    def scale(self, scalar: ScalarLike) -> ChainMap:
        """The multiple by a scalar."""
    def null_homotopy(self) -> GradedMap | None:
        """An h with dh + hd equal to this map, or None."""
    def peel(self) -> Morphism:
        """This map as a morphism between the minimal complexes."""

class Closed(LocallyClosed):
    """A subset that has everything below its elements."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def complement(self) -> Open:
        """The other elements."""

class ConleyComplex(Value):
    """The Conley indices and a connection matrix of a graded complex."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def complex(self) -> GradedComplex:
        """The Conley complex, as a graded complex."""
    def indices(self) -> dict[Any, dict[int, int]]:
        """The Conley index of each grade where it is not zero."""
    def connection_matrix(self, degree: int) -> Matrix:
        """The connection matrix that leaves a degree."""
    def inclusion(self, degree: int) -> Matrix:
        """The chain map into the given complex, in a degree."""
    def projection(self, degree: int) -> Matrix:
        """The chain map from the given complex, in a degree."""
    def homotopy(self, degree: int) -> Matrix:
        """The homotopy on the given complex that leaves a degree."""

class Depth(Value):
    """The depth of a complex, a poset or a sheaf, and its Cohen–Macaulay properties."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    @staticmethod
    def of_space(space: Poset, field: FieldLike) -> Depth:
        """For a simplicial complex, or for any other poset through its order complex."""
    @staticmethod
    def of_sheaf(sheaf: Sheaf) -> Depth:
        """For a sheaf that is not zero."""
    def depth(self) -> int:
        """The depth of the face ring or of the module."""
    def krull_dimension(self) -> int:
        """The Krull dimension, which is one more than that of the complex."""
    def is_cohen_macaulay(self) -> bool:
        """Whether the two are equal."""
    def is_buchsbaum(self) -> bool:
        """Whether it is Cohen–Macaulay of full dimension at each face but the empty one."""
    def is_gorenstein_star(self) -> bool:
        """Whether it is Cohen–Macaulay, with local cohomology of dimension 1 at each face."""
    def obstruction(self, property: Literal['buchsbaum', 'cohen_macaulay', 'gorenstein_star']) -> dict[str, Any] | None:
        """The `face` at which a property fails, which is None for the empty one, and the `local_cohomology` there."""

class Derived(InjectiveComplex):
    """An object of D^b: a minimal complex of injectives. `==` compares entries; to compare objects, use `is_isomorphic`."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    @staticmethod
    def zero(space: Poset, field: FieldLike) -> Derived:
        """The zero object."""
    @staticmethod
    def constant(space: Poset, field: FieldLike) -> Derived:
        """The constant sheaf, as its minimal injective resolution."""
    @staticmethod
    def injective(space: Poset, element: Name, field: FieldLike) -> Derived:
        """The indecomposable injective [x], which is the field on the closure of x."""
    @staticmethod
    def simple(space: Poset, element: Name, field: FieldLike) -> Derived:
        """The field at one element, resolved."""
    @staticmethod
    def dualizing(space: Poset, field: FieldLike) -> Derived:
        """The dualizing complex ω."""
    def on(self, space: Poset) -> Derived:
        """The same object on a space with the same names and order, which may list its elements differently."""
    def direct_sum(self, other: Derived) -> Derived:
        """The direct sum. `DirectSum` has its maps."""
    def multiplicity(self, element: Name) -> dict[int, int]:
        """How often [x] occurs in each degree: the cohomology of the costalk at x."""
    def hypercohomology_basis(self, degree: int) -> Matrix:
        """Cocycles that are a basis of the hypercohomology in a degree, as columns."""
    def grothendieck_class(self) -> list[int]:
        """The Euler characteristic of the stalk at each element, in their order."""
    def truncate_at_most(self, n: int) -> Derived:
        """τ≤n A."""
    def truncate_at_least(self, n: int) -> Derived:
        """τ≥n A."""
    def truncation_triangle(self, n: int) -> Triangle:
        """τ≤n A → A → τ≥n+1 A."""
    def recollement_shriek(self, open: Subset) -> Triangle:
        """i_* i^! A → A → Rj_* j^* A, for an open set j and its complement i."""
    def recollement_star(self, open: Subset) -> Triangle:
        """j_! j^* A → A → i_* i^* A, for an open set j and its complement i."""
    def braiding(self, other: Derived) -> Morphism:
        """A ⊗ B → B ⊗ A."""
    def isomorphism_to(self, other: Derived) -> Isomorphism | None:
        """An isomorphism, or None if there is none."""
    def decompose(self) -> list[Summand]:
        """The indecomposable summands, with repeats. Over QQ one may be left undecided, and says so."""
    def support(self, kind: Literal['shriek', 'star']) -> Subset:
        """The elements at which the costalk ("shriek") or the stalk ("star") is not zero."""
    def microsupport(self) -> Microsupport:
        """The two discrete microsupports."""
    def propagation_set(self) -> list[tuple[Element, Element]]:
        """The covers along which the restriction is an isomorphism on cohomology."""
    def stratification(self) -> list[LocallyClosed]:
        """The microlocal strata."""
    def morse(self, function: MonotoneMap) -> Morse:
        """The Morse theory of this object along a function."""
    def is_perverse(self, t: TStructure) -> bool:
        """Whether it is in the heart of a t-structure."""
    def perverse_truncate_at_most(self, t: TStructure, n: int) -> Derived:
        """ᵖτ≤n A."""
    def perverse_truncate_at_least(self, t: TStructure, n: int) -> Derived:
        """ᵖτ≥n A."""
    def perverse_truncation_triangle(self, t: TStructure, n: int) -> Triangle:
        """ᵖτ≤n A → A → ᵖτ≥n+1 A."""
    def perverse_cohomology(self, t: TStructure, n: int) -> Derived:
        """ᵖHⁿ A, shifted into the heart."""
    def intermediate_extension(self, i: MonotoneMap, t: TStructure) -> Derived:
        """i_!* A, for a t-structure on the target of i."""
    def ext_algebra(self) -> Algebra:
        """Ext*(A, A). For the constant sheaf it is the cohomology ring."""
    def endomorphism_algebra(self) -> Algebra:
        """End A."""
    def is_exceptional(self) -> bool:
        """Whether RHom(A, A) is the field."""
    def is_tilting(self) -> bool:
        """Whether it has no morphism to a shift of itself, and generates D^b."""
    def almost_split_triangle(self) -> Triangle:
        """The Auslander–Reiten triangle τA → E → A of an indecomposable object."""
    def multiplicities(self) -> dict[str, dict[int, int]]:
        """How often [x] occurs in each degree, at each element x where it does."""
    def is_isomorphic(self, other: Derived) -> bool:
        """Whether the two are isomorphic in D^b. Both answers are exact."""
    def cohomology(self, n: int) -> Derived:
        """The cohomology sheaf of a degree, resolved, in degree 0."""
    def pushforward(self, f: MonotoneMap) -> Derived:
        """Rf_* A."""
    def pullback(self, f: MonotoneMap) -> Derived:
        """f^* A."""
    def proper_pushforward(self, i: MonotoneMap) -> Derived:
        """i_! A, the extension by zero along a locally closed inclusion."""
    def proper_pullback(self, i: MonotoneMap) -> Derived:
        """i^! A, the part with support in a locally closed set."""
    def left_pushforward(self, f: MonotoneMap) -> Derived:
        """Lf_♯ A, for the left adjoint of f^*."""
    def exceptional_pullback(self, f: MonotoneMap) -> Derived:
        """f^× A, for the right adjoint of Rf_*."""
    def shift(self, n: int) -> Derived:
        """A[n], which has A^(d+n) in degree d."""
    def serre(self, power: int = 1) -> Derived:
        """A power of the Serre functor, which may be negative."""
    def auslander_reiten_translate(self) -> Derived:
        """τA = (SA)[−1]."""
    def verdier_dual(self) -> Derived:
        """DA = RHom(A, ω)."""
    def tensor(self, other: Derived) -> Derived:
        """A ⊗ B."""
    def sheaf_hom(self, other: Derived) -> Derived:
        """RHom(A, B), as an object on the same space."""
    def external_tensor(self, other: Derived) -> Derived:
        """A ⊠ B, on the product of the two spaces."""
    def left_mutation(self, through: Derived) -> Derived:
        """L_E A, the cone of the evaluation RHom(E, A) ⊗ E → A."""
    def right_mutation(self, through: Derived) -> Derived:
        """R_E A, the cone of the coevaluation shifted by [−1]."""
    def __add__(self, other: Derived) -> Derived:
        """The direct sum."""
    def __getitem__(self, n: int) -> Derived:
        """The shift A[n]."""
    __iter__: ClassVar[None]

class DirectSum(Value):
    """A direct sum with its inclusions and projections."""
    def __new__(cls, space: Poset, summands: Iterable[Derived]) -> DirectSum:
        """The sum of at least one object on a space."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def object(self) -> Derived:
        """The sum."""
    def inclusion(self, summand: int) -> Morphism:
        """The inclusion of a summand, counted from 0."""
    def projection(self, summand: int) -> Morphism:
        """The projection to a summand, counted from 0."""

class Draw(Value):
    """A source of random spaces, maps, objects and morphisms, which shrink together."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def integer(self, bound: int) -> int:
        """An integer from −bound to bound, which shrinks towards 0."""
    def poset(self) -> Poset:
        """A poset."""
    def zigzag(self) -> Poset:
        """A zigzag or a chain."""
    def simplicial_complex(self) -> SimplicialComplex:
        """A simplicial complex of dimension at most 3."""
    def manifold(self) -> SimplicialComplex:
        """A closed manifold."""
    def map_to(self, target: Poset) -> MonotoneMap:
        """A monotone map from a new poset."""
    def simplicial_map_to(self, target: Poset) -> tuple[SimplicialComplex, SimplicialMap]:
        """A new simplicial complex, with a simplicial map from it."""
    def square_on(self, right: MonotoneMap) -> Square:
        """A commuting square with this map on its right."""
    def open(self, poset: Poset) -> Open:
        """An open set."""
    def locally_closed(self, poset: Poset) -> LocallyClosed:
        """A locally closed set."""
    def filtration(self, poset: Poset) -> MonotoneMap:
        """A monotone map to a chain."""
    def discrete_morse_function(self, poset: Poset) -> MonotoneMap:
        """A discrete Morse function in Forman's sense."""
    def sheaf(self, poset: Poset) -> Sheaf:
        """A sheaf."""
    def local_system(self, poset: Poset, rank: int) -> Sheaf:
        """A local system of a rank."""
    def sheaf_map(self, poset: Poset) -> SheafMap:
        """A map between two new sheaves."""
    def complex(self, poset: Poset) -> InjectiveComplex:
        """A complex of injectives that need not be minimal."""
    def object(self, poset: Poset) -> Derived:
        """An object of D^b."""
    def morphism(self, source: Derived, target: Derived) -> Morphism:
        """A morphism between these objects."""
    def morphism_from(self, source: Derived) -> Morphism:
        """A morphism to a new object."""
    def morphism_on(self, poset: Poset) -> Morphism:
        """A morphism between two new objects."""
    def chain_map(self, source: InjectiveComplex, target: InjectiveComplex) -> ChainMap:
        """A chain map between these complexes."""
    def isomorphism_from(self, source: Derived) -> Isomorphism:
        """An isomorphism to the same object in a random basis."""

class Element(str, Value):
    """An element of a poset. It is also its name, as a string."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def poset(self) -> Poset:
        """The poset that it is in."""
    def name(self) -> str:
        """Its name, as a plain string."""
    def position(self) -> int:
        """Its place among the elements. This is `index` in Rust, which is a method of strings here."""
    def vertices(self) -> list[str] | None:
        """The vertices of a simplex, or None for any other element."""
    def upper_covers(self) -> list[Element]:
        """The elements directly above it."""
    def lower_covers(self) -> list[Element]:
        """The elements directly below it."""
    def star(self) -> Open:
        """The elements at or above it."""
    def closure(self) -> Closed:
        """The elements at or below it."""
    def __eq__(self, other: object) -> bool:
        """An element is a string. It would silently differ from a number, or from the value that it was made from."""
    def __ne__(self, other: object) -> bool:
        ...
    def __hash__(self) -> int:
        ...
    def __le__(self, other: Any) -> bool:
        """The order of the poset, and not that of the names."""
    def __ge__(self, other: Any) -> bool:
        ...
    def __lt__(self, other: Any) -> bool:
        ...
    def __gt__(self, other: Any) -> bool:
        ...

def ExceptionalPullback(f: MonotoneMap) -> Functor:
    """f^×."""

class ExceptionalSequence(Value):
    """An exceptional sequence."""
    def __new__(cls, space: Poset, objects: Iterable[Derived]) -> ExceptionalSequence:
        """The sequence of these objects, if they are one."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def objects(self) -> list[Derived]:
        """The objects."""
    def left_mutation(self, i: int) -> ExceptionalSequence:
        """With (E, F) at the places i and i + 1 changed to (L_E F, E)."""
    def right_mutation(self, i: int) -> ExceptionalSequence:
        """With (E, F) at the places i and i + 1 changed to (F, R_F E)."""
    def is_full(self) -> bool:
        """Whether it generates D^b."""
    def is_strong(self) -> bool:
        """Whether all morphisms between its objects have degree 0."""

class ExtendedBarcode(Value):
    """The extended persistence of a function."""
    def __new__(cls, cells: CellComplex | SimplicialComplex, values: ByCell, field: FieldLike) -> ExtendedBarcode:
        """From a value for each vertex: a list in their order, a mapping or a function."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def bars(self) -> list[dict[str, Any]]:
        """Each bar's `phase`, `degree`, `birth` and `death`, and its `level_set_bar`."""
    def cycles(self) -> list[dict[str, int | Fraction]]:
        """A cycle for each bar, by the names of its cells."""
    def to_svg(self) -> str:
        """The diagram, as an SVG document."""

class Functor(Value):
    """A functor between derived categories. Call it on an object, a morphism or a triangle."""
    def __new__(cls, on_objects: Callable[..., Any], on_morphisms: Callable[..., Any]) -> Functor:
        """From two functions, one on objects and one on morphisms."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def object(self, object: Derived) -> Derived:
        """The image of an object."""
    def morphism(self, morphism: Morphism) -> Morphism:
        """The image of a morphism."""
    def triangle(self, triangle: Triangle) -> Triangle:
        """The image of a triangle, which is checked to be distinguished."""
    def then(self, next: Functor) -> Functor:
        """This functor and then the next."""
    def right_adjoint(self) -> Functor:
        """The right adjoint R, if it is known."""
    def unit(self, object: Derived) -> Morphism:
        """A → R L A."""
    def counit(self, object: Derived) -> Morphism:
        """L R B → B."""
    def __matmul__(self, first: Any) -> Any:
        """`g @ f` is g∘f, which is `f.then(g)`."""
    def __call__(self, value: Any) -> Any:
        """The image of an object, a morphism or a triangle."""

class FundamentalGroup(Value):
    """A presentation of the fundamental group of a connected poset."""
    def __new__(cls, space: Poset, base: Name) -> FundamentalGroup:
        """The group of loops at an element."""
    def generators(self) -> list[list[Element]]:
        """A loop for each generator."""
    def relations(self) -> list[list[tuple[int, int]]]:
        """Each relation, as pairs of a generator's number and its exponent."""
    def local_system(self, rank: int, matrices: Iterable[MatrixLike], field: FieldLike) -> Sheaf:
        """The local system with this matrix for each generator."""
    def monodromy(self, sheaf: Sheaf) -> list[Matrix]:
        """The matrix of each generator on a local system."""
    def covering(self, sheets: int, permutations: Iterable[Iterable[int]]) -> tuple[Poset, MonotoneMap]:
        """The cover with this permutation of the sheets for each generator, and its projection."""

class GradePoset(Value):
    """A finite poset of grades, on which modules are objects of D^b."""
    def __new__(cls, like: GradedComplex, grades: Iterable[GradeLike]) -> GradePoset:
        """The poset of these grades, with the parameters of a complex."""
    @staticmethod
    def of(complexes: Iterable[GradedComplex]) -> GradePoset:
        """The poset that these complexes need."""
    def poset(self) -> Poset:
        """The poset."""
    def element(self, grade: GradeLike) -> Element:
        """The element of a grade."""
    def grade(self, element: Name) -> Any:
        """The grade of an element."""

class GradedComplex(Value):
    """A chain complex whose cells have grades, in some parameters or in a poset."""
    def __new__(cls, terms: Mapping[Any, Iterable[GradeLike]] | Iterable[tuple[int, Iterable[GradeLike]]], boundaries: Mapping[Any, MatrixLike] | Iterable[tuple[int, MatrixLike]], field: FieldLike) -> GradedComplex:
        """From the grades of the cells of each degree, and the boundary matrix that leaves each degree."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    @staticmethod
    def from_vertices(cells: CellComplex | SimplicialComplex, grades: ByCell, field: FieldLike) -> GradedComplex:
        """Each cell enters with its last vertex. The grades are a list in the order of the vertices, a mapping or a function."""
    @staticmethod
    def from_cells(cells: CellComplex | SimplicialComplex, grades: ByCell, field: FieldLike) -> GradedComplex:
        """From a grade for each cell: a list by dimension and position, a mapping or a function."""
    @staticmethod
    def from_multicritical(cells: CellComplex | SimplicialComplex, grades: ByCell, field: FieldLike) -> GradedComplex:
        """From a list of grades for each cell, which enters at any of them."""
    @staticmethod
    def function_rips(values: Iterable[NumberLike], distances: Distances, radius: NumberLike, dimension: int, field: FieldLike) -> GradedComplex:
        """The Rips complex of some distances, up to a radius and a dimension. Its grades are (scale, value). The distances are a symmetric matrix, either triangle of one, or a condensed list."""
    @staticmethod
    def from_flow(cells: CellComplex | SimplicialComplex, flow: ByCell, field: FieldLike) -> GradedComplex:
        """The grading by the Morse sets of a flow, which lists for each top cell those that it goes to."""
    @staticmethod
    def from_multivector_field(cells: CellComplex | SimplicialComplex, multivectors: Iterable[Iterable[Name]], field: FieldLike) -> GradedComplex:
        """The grading by the Morse sets of a multivector field."""
    @staticmethod
    def from_derived(grades: GradePoset, object: Derived) -> GradedComplex:
        """The complex of an object on a poset of grades."""
    @staticmethod
    def from_dual(grades: GradePoset, dual: Derived) -> GradedComplex:
        """The complex whose linear dual is this object on the opposite poset."""
    def parameters(self) -> int | None:
        """The number of parameters, or None for grades in a poset."""
    def generators(self) -> dict[int, int]:
        """The number of cells in each degree."""
    def grades(self, degree: int, position: int) -> list[Any]:
        """The grades at which a cell enters."""
    def boundary(self, degree: int) -> Matrix:
        """The boundary matrix that leaves a degree."""
    def homology(self, degree: int) -> Module:
        """The persistence module of a degree."""
    def barcode(self) -> Barcode:
        """The barcode of a complex in one parameter."""
    def barcode_along(self, base: GradeLike, direction: GradeLike) -> Barcode:
        """The barcode along the line base + t · direction."""
    def conley_complex(self) -> ConleyComplex:
        """The Conley complex."""
    def to_derived(self, grades: GradePoset) -> Derived:
        """This complex as an object of D^b, with H_n in degree −n. A truncation or a tensor product needs a grid of grades."""
    def to_dual(self, grades: GradePoset) -> Derived:
        """Its linear dual, on the opposite poset. That needs no resolution."""
    @staticmethod
    def from_simplex_tree(tree: Any, field: FieldLike, values: ByCell | None = None) -> GradedComplex:
        """The filtration of a GUDHI SimplexTree. Values for the vertices give a second parameter, by their maximum.

        A list of values has that of the vertex i at the position i."""

class GradedMap(Value):
    """A map of some degree between complexes of injectives."""
    def __new__(cls, source: InjectiveComplex, target: InjectiveComplex, degree: int, components: Mapping[Any, MatrixLike] | Iterable[tuple[int, MatrixLike]]) -> GradedMap:
        """From its matrices, each by the degree that it leaves."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def __eq__(self, other: Any) -> bool:
        ...
    def source(self) -> InjectiveComplex:
        """The domain."""
    def target(self) -> InjectiveComplex:
        """The codomain."""
    def degree(self) -> int:
        """By how much it raises degrees."""
    def component(self, degree: int) -> LabeledMatrix:
        """The matrix that leaves a degree."""
    def is_zero(self) -> bool:
        """Whether every entry is zero."""
    def differential(self) -> GradedMap:
        """d∘f − (−1)ⁿ f∘d, for a map of degree n."""
    def then(self, next: GradedMap) -> GradedMap:
        """This map and then the next."""
    def add(self, other: GradedMap) -> GradedMap:
        """The sum."""
    def scale(self, scalar: ScalarLike) -> GradedMap:
        """The multiple by a scalar."""
    def __add__(self, other: Any) -> Any:
        ...
    def __sub__(self, other: Any) -> Any:
        ...
    def __neg__(self) -> Any:
        ...
    def __rmul__(self, scalar: ScalarLike) -> Any:
        """The multiple by a scalar. Composition is `@`."""
    def __mul__(self, scalar: ScalarLike) -> Any:
        """The multiple by a scalar. Composition is `@`."""
    def __matmul__(self, first: Any) -> Any:
        """`g @ f` is g∘f, which is `f.then(g)`."""
    __hash__: ClassVar[None]

class Hasse(Value):
    """A Hasse diagram with its decorations."""
    def __new__(cls, space: Poset) -> Hasse:
        """The plain diagram of a poset."""
    @staticmethod
    def conley_morse_graph(conley: ConleyComplex) -> Hasse:
        """The Morse sets with their Conley indices."""
    def title(self, title: str) -> Hasse:
        """The same with a title."""
    def stalks(self, object: InjectiveComplex) -> Hasse:
        """The same with the stalks of an object under the names."""
    def multiplicities(self, object: Derived) -> Hasse:
        """The same with the multiplicities of an object under the names."""
    def microsupport(self, microsupport: Microsupport, kind: Literal['shriek', 'star']) -> Hasse:
        """The same with the intervals of a microsupport."""
    def strata(self, object: Derived) -> Hasse:
        """The same, coloured by the strata of an object."""
    def levels(self, function: MonotoneMap) -> Hasse:
        """The same with the fibres of a function."""
    def morse(self, morse: Morse) -> Hasse:
        """The same, coloured by the critical levels."""
    def to_svg(self) -> str:
        """An SVG document."""
    def to_dot(self) -> str:
        """The diagram for Graphviz, at any size."""

class Hom(Value):
    """The vector space Hom(A, B). Indexing and iterating give its basis."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def source(self) -> Derived:
        """A."""
    def target(self) -> Derived:
        """B."""
    def dimension(self) -> int:
        """The dimension."""
    def basis(self) -> list[Morphism]:
        """A basis, which is the same on every run."""
    def morphism(self, coordinates: Iterable[ScalarLike]) -> Morphism:
        """The morphism with these coordinates."""
    def coordinates(self, morphism: Morphism) -> list[int | Fraction]:
        """The coordinates of a morphism."""
    def shift(self, n: int) -> Hom:
        """Hom(A[n], B[n]), with the shifted basis."""
    def composition(self, next: Hom) -> Matrix:
        """The matrix of composition. The i-th morphism here and then the j-th of the next is column i · len(next) + j."""
    def __len__(self) -> int:
        ...
    def __iter__(self) -> Iterator[Morphism]:
        ...
    def __getitem__(self, index: int) -> Morphism:
        """A morphism of the basis."""

def Identity() -> Functor:
    """The identity functor."""

class Inclusion(MonotoneMap):
    """The inclusion of a locally closed set."""
    def __new__(cls, map: MonotoneMap) -> Inclusion:
        """The same map, if it is the inclusion of a locally closed set."""

class InjectiveComplex(Value):
    """A bounded complex of injectives, which need not be minimal."""
    def __new__(cls, poset: Poset, terms: Mapping[Any, Iterable[Name]] | Iterable[tuple[int, Iterable[Name]]], differentials: Mapping[Any, MatrixLike] | Iterable[tuple[int, MatrixLike]], field: FieldLike) -> InjectiveComplex:
        """From the labels in each degree, and the matrix that leaves each degree. A matrix that is left out is zero."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def __eq__(self, other: Any) -> bool:
        ...
    @staticmethod
    def from_matrices(start: int, matrices: Iterable[LabeledMatrix]) -> InjectiveComplex:
        """From consecutive differentials, the first of which leaves this degree."""
    def poset(self) -> Poset:
        """The poset that it lives on."""
    def is_zero(self) -> bool:
        """Whether it has no terms."""
    def is_minimal(self) -> bool:
        """Whether no entry of its differential joins two generators with one label."""
    def labels(self, degree: int) -> list[Element]:
        """The label of each generator of a degree."""
    def differential(self, degree: int) -> LabeledMatrix:
        """The differential that leaves a degree."""
    def euler_characteristic(self) -> int:
        """The alternating sum of the dimensions of the hypercohomology."""
    def stalk(self, element: Name) -> dict[int, int]:
        """The cohomology of the stalk at an element."""
    def cohomology_sheaf(self, degree: int) -> Sheaf:
        """The cohomology sheaf of a degree, with its stalks written out."""
    def cohomology_sheaves(self) -> dict[int, Sheaf]:
        """The cohomology sheaves that are not zero."""
    def to_sheaves(self) -> SheafComplex:
        """The same complex by its stalks."""
    def change_basis(self, degree: int, change: LabeledMatrix) -> InjectiveComplex:
        """The same complex with a new basis in one degree."""
    def peel(self) -> Derived:
        """The minimal complex: this one as an object of D^b."""
    def to_latex(self) -> str:
        """LaTeX for a paper."""
    def hypercohomology(self) -> dict[int, int]:
        """The dimension of the hypercohomology in each degree."""
    def stalks(self) -> dict[str, dict[int, int]]:
        """The cohomology of the stalk, at each element where it is not zero."""
    def generators(self) -> dict[int, int]:
        """The number of indecomposable injectives in each degree."""
    __hash__: ClassVar[None]

class Isomorphism(Morphism):
    """A morphism with its inverse."""
    def __new__(cls, morphism: Morphism) -> Isomorphism:
        """A morphism with its inverse, if it has one."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def forward(self) -> Morphism:
        """A → B."""
    def backward(self) -> Morphism:
        """B → A."""

class LabeledMatrix(Value):
    """A map between sums of injectives: a matrix whose rows and columns have elements as labels."""
    def __new__(cls, poset: Poset, row_labels: Iterable[Name], column_labels: Iterable[Name], matrix: MatrixLike, field: FieldLike) -> LabeledMatrix:
        """An entry must be zero unless the label of its row is at or below that of its column."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def __eq__(self, other: Any) -> bool:
        ...
    def poset(self) -> Poset:
        """The poset of its labels."""
    def matrix(self) -> Matrix:
        """The matrix without its labels."""
    def row_labels(self) -> list[Element]:
        """The label of each row."""
    def column_labels(self) -> list[Element]:
        """The label of each column."""
    def at(self, element: Name) -> Matrix:
        """The map of the stalks at an element."""
    def submatrix(self, rows: Subset, columns: Subset) -> LabeledMatrix:
        """The rows and the columns whose labels are in these sets."""
    def inverse(self) -> LabeledMatrix | None:
        """The inverse, or None."""
    def mul(self, other: LabeledMatrix) -> LabeledMatrix:
        """The product."""
    def add(self, other: LabeledMatrix) -> LabeledMatrix:
        """The sum."""
    def scale(self, scalar: ScalarLike) -> LabeledMatrix:
        """The multiple by a scalar."""
    def to_latex(self) -> str:
        """LaTeX for a paper."""
    def __add__(self, other: Any) -> Any:
        ...
    def __sub__(self, other: Any) -> Any:
        ...
    def __neg__(self) -> Any:
        ...
    def __rmul__(self, scalar: ScalarLike) -> Any:
        """The multiple by a scalar. Composition is `@`."""
    def __mul__(self, scalar: ScalarLike) -> Any:
        """The multiple by a scalar. Composition is `@`."""
    def __matmul__(self, other: Any) -> Any:
        ...
    __hash__: ClassVar[None]

def LeftPushforward(f: MonotoneMap) -> Functor:
    """Lf_♯, whose right adjoint is f^*."""

class LocallyClosed(Subset):
    """A convex subset."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def inclusion(self) -> Inclusion:
        """The map from its subposet to the ambient one."""
    def intersection(self, other: Subset) -> LocallyClosed:
        """The elements of both."""

class LongExactSequence(Value):
    """The long exact sequence of a triangle, in hypercohomology."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def __eq__(self, other: Any) -> bool:
        ...
    def degrees(self) -> list[int]:
        """The degrees in which it has a term."""
    def first(self, degree: int) -> Matrix:
        """H(A) → H(B) in a degree."""
    def second(self, degree: int) -> Matrix:
        """H(B) → H(C) in a degree."""
    def connecting(self, degree: int) -> Matrix:
        """From H(C) in a degree to H(A) in the next."""
    __hash__: ClassVar[None]

class Matrix(Value):
    """A sparse matrix over a field. It acts on columns."""
    def __new__(cls, rows: MatrixLike, field: FieldLike) -> Matrix:
        """From a list of rows, a numpy array or a scipy sparse matrix."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def __eq__(self, other: Any) -> bool:
        ...
    @staticmethod
    def from_entries(rows: int, columns: int, entries: Iterable[tuple[int, int, ScalarLike]], field: FieldLike) -> Matrix:
        """From triples (row, column, value). Values in one place add up."""
    @staticmethod
    def zero(rows: int, columns: int, field: FieldLike) -> Matrix:
        """The zero matrix."""
    @staticmethod
    def identity(size: int, field: FieldLike) -> Matrix:
        """The identity matrix."""
    def shape(self) -> tuple[int, int]:
        """The numbers of rows and of columns."""
    def get(self, row: int, column: int) -> int | Fraction | None:
        """The entry in a row and a column, or None outside the matrix."""
    def entries(self) -> list[tuple[int, int, int | Fraction]]:
        """The triples (row, column, value) that are not zero."""
    def to_rows(self) -> list[list[int | Fraction]]:
        """All the entries, row by row."""
    def is_zero(self) -> bool:
        """Whether every entry is zero."""
    def transpose(self) -> Matrix:
        """The transpose."""
    def rank(self) -> int:
        """The rank."""
    def kernel(self) -> Matrix:
        """A matrix whose columns are a basis of the kernel."""
    def solve(self, right: MatrixLike) -> Matrix | None:
        """An x with self @ x == right, or None."""
    def inverse(self) -> Matrix | None:
        """The inverse, or None."""
    def mul(self, other: MatrixLike) -> Matrix:
        """The product."""
    def add(self, other: MatrixLike) -> Matrix:
        """The sum."""
    def scale(self, scalar: ScalarLike) -> Matrix:
        """The multiple by a scalar."""
    def to_numpy(self) -> Any:
        """An array of integers. Over QQ it has Python's own numbers if an entry is a fraction or is large."""
    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        ...
    def to_scipy(self) -> Any:
        """A sparse array of integers. Fractions are refused, since scipy would round them."""
    def __add__(self, other: Any) -> Any:
        ...
    def __sub__(self, other: Any) -> Any:
        ...
    def __neg__(self) -> Any:
        ...
    def __rmul__(self, scalar: ScalarLike) -> Any:
        """The multiple by a scalar. Composition is `@`."""
    def __mul__(self, scalar: ScalarLike) -> Any:
        """The multiple by a scalar. Composition is `@`."""
    def __matmul__(self, other: Any) -> Any:
        ...
    __hash__: ClassVar[None]

class Microsupport(Value):
    """The two discrete microsupports of an object."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def cohomology(self, kind: Literal['shriek', 'star'], set: Subset) -> dict[int, int]:
        """The local cohomology of a locally closed set."""
    def contains(self, kind: Literal['shriek', 'star'], set: Subset) -> bool:
        """Whether that is not zero."""
    def contains_strictly(self, kind: Literal['shriek', 'star'], set: Subset) -> bool:
        """Whether the set is in the strict microsupport."""
    def intervals(self, kind: Literal['shriek', 'star']) -> list[tuple[Element, Element]]:
        """The intervals that it contains, by their ends."""
    def sets(self, kind: Literal['shriek', 'star']) -> list[LocallyClosed]:
        """All the sets that it contains, on a small poset."""

class Module(Value):
    """A persistence module, by its minimal free resolution."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    @staticmethod
    def from_presentation(generators: Iterable[GradeLike], relations: Iterable[GradeLike], matrix: MatrixLike, field: FieldLike) -> Module:
        """The cokernel of a matrix with a row for each generator and a column for each relation."""
    def resolution(self) -> GradedComplex:
        """The minimal free resolution."""
    def parameters(self) -> int | None:
        """The number of parameters, or None for grades in a poset."""
    def is_zero(self) -> bool:
        """Whether it is zero."""
    def is_interval(self) -> bool:
        """Whether it is an interval module."""
    def betti(self) -> list[int]:
        """The rank of each term of the resolution."""
    def grades(self, term: int) -> list[Any]:
        """The graded Betti numbers: the grades of a term of the resolution, with repeats."""
    def cycles(self) -> list[dict[str, int | Fraction]]:
        """For each generator, a cycle by the names of its cells."""
    def dimension(self, at: GradeLike) -> int:
        """The dimension at a grade."""
    def rank(self, lower: GradeLike, upper: GradeLike) -> int:
        """The rank of the map between two grades."""
    def barcode(self) -> Barcode:
        """The barcode of a module in one parameter."""
    def barcode_along(self, base: GradeLike, direction: GradeLike) -> Barcode:
        """The barcode along the line base + t · direction."""
    def signed_barcode(self) -> list[dict[str, Any]]:
        """The rectangles of the signed barcode: `birth`, `death` with None for no end, and `multiplicity`."""
    def hom(self, target: Module) -> list[Matrix]:
        """A basis of the homomorphisms, as matrices on the generators."""
    def hom_dimensions(self, target: Module) -> dict[int, int]:
        """The dimension of Ext^n to another module, for each n."""
    def is_isomorphic(self, other: Module) -> bool:
        """Whether the two are isomorphic."""
    def decompose(self) -> list[ModuleSummand]:
        """The indecomposable summands."""
    def to_scc(self) -> str:
        """The minimal presentation in the format scc2020."""
    def to_svg(self) -> str:
        """The Betti numbers over the Hilbert function, as an SVG document."""

class ModuleSummand(Value):
    """A summand of a module, with its two maps."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def module(self) -> Module:
        """The summand."""
    def inclusion(self) -> Matrix:
        """Its inclusion, on the generators."""
    def projection(self) -> Matrix:
        """Its projection, on the generators."""
    def is_proved_indecomposable(self) -> bool:
        """False means undecided, not decomposable."""

class MonotoneMap(Value):
    """An order-preserving map."""
    def __new__(cls, source: Poset, target: Poset, images: Mapping[Any, Name] | Iterable[tuple[Name, Name]]) -> MonotoneMap:
        """The map with these images, one for each element."""
    def __eq__(self, other: Any) -> bool:
        ...
    @staticmethod
    def from_fn(source: Poset, target: Poset, image: Callable[..., Any]) -> MonotoneMap:
        """The map that a function gives."""
    @staticmethod
    def identity(space: Poset) -> MonotoneMap:
        """The identity."""
    @staticmethod
    def to_point(space: Poset) -> MonotoneMap:
        """The map to the point."""
    @staticmethod
    def from_levels(poset: Poset, levels: Iterable[Iterable[Name]]) -> MonotoneMap:
        """The map to a chain that has these fibres, from the lowest up."""
    @staticmethod
    def lower_star(complex: Poset, values: Mapping[Any, NumberLike] | Iterable[tuple[Name, NumberLike]]) -> MonotoneMap:
        """The map to a chain that takes each simplex to the greatest value on its vertices."""
    @staticmethod
    def from_matching(poset: Poset, pairs: Iterable[tuple[Name, Name]]) -> MonotoneMap:
        """The Morse function of an acyclic matching."""
    def source(self) -> Poset:
        """The domain."""
    def target(self) -> Poset:
        """The codomain."""
    def apply(self, element: Name) -> Element:
        """The image of an element."""
    def images(self) -> dict[str, Element]:
        """The image of each element."""
    def then(self, next: MonotoneMap) -> MonotoneMap:
        """This map and then the next."""
    def preimage(self, set: Subset) -> LocallyClosed:
        """The preimage of a locally closed set."""
    def fibre(self, element: Name) -> LocallyClosed:
        """The preimage of an element."""
    def product(self, other: MonotoneMap) -> MonotoneMap:
        """The map between the products."""
    def opposite(self) -> MonotoneMap:
        """The map between the opposite posets."""
    def cylinder(self) -> tuple[Poset, tuple[Inclusion, Inclusion]]:
        """The mapping cylinder, with the inclusions of the source and the target."""
    def mapping_cone(self) -> tuple[Poset, Inclusion]:
        """The mapping cone, with the inclusion of the target."""
    def __matmul__(self, first: Any) -> Any:
        """`g @ f` is g∘f, which is `f.then(g)`."""
    def __call__(self, element: Name) -> Element:
        """The image of an element."""
    __hash__: ClassVar[None]

class Morphism(Value):
    """A morphism of D^b. `==` is equality in D^b, and `g @ f` is the composite."""
    def __new__(cls, source: Derived, target: Derived, components: Mapping[Any, MatrixLike] | Iterable[tuple[int, MatrixLike]]) -> Morphism:
        """The class of the chain map with these matrices, each by its degree. One that is left out is zero."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def __eq__(self, other: Any) -> bool:
        ...
    @staticmethod
    def zero(source: Derived, target: Derived) -> Morphism:
        """The zero morphism."""
    def source(self) -> Derived:
        """The domain."""
    def target(self) -> Derived:
        """The codomain."""
    def chain_map(self) -> ChainMap:
        """A chain map that represents it."""
    def on(self, space: Poset) -> Morphism:
        """The same morphism on a space with the same names and order."""
    def is_zero(self) -> bool:
        """Whether it is zero in D^b."""
    def is_isomorphism(self) -> bool:
        """Whether it is invertible in D^b."""
    def inverse(self) -> Morphism | None:
        """The inverse, or None."""
    def then(self, next: Morphism) -> Morphism:
        """This morphism and then the next."""
    def add(self, other: Morphism) -> Morphism:
        """The sum."""
    def scale(self, scalar: ScalarLike) -> Morphism:
        """The multiple by a scalar."""
    def direct_sum(self, other: Morphism) -> Morphism:
        """The morphism between the direct sums."""
    def cone(self) -> Triangle:
        """The triangle A → B → cone → A[1]."""
    def octahedron(self, next: Morphism) -> Octahedron:
        """The octahedron on this morphism and the next."""
    def lift_through(self, g: Morphism) -> Morphism | None:
        """An x with g @ x == self, or None."""
    def extend_along(self, g: Morphism) -> Morphism | None:
        """An x with x @ g == self, or None."""
    def on_hypercohomology(self, degree: int) -> Matrix:
        """Its matrix on the hypercohomology of a degree."""
    def on_cohomology_sheaf(self, degree: int) -> SheafMap:
        """Its map of the cohomology sheaves of a degree."""
    def curry(self, a: Derived, b: Derived) -> Morphism:
        """From A ⊗ B → C to A → RHom(B, C)."""
    def uncurry(self, b: Derived, c: Derived) -> Morphism:
        """From A → RHom(B, C) to A ⊗ B → C."""
    def pushforward(self, f: MonotoneMap) -> Morphism:
        """Rf_* of this morphism."""
    def pullback(self, f: MonotoneMap) -> Morphism:
        """f^* of this morphism."""
    def proper_pushforward(self, i: MonotoneMap) -> Morphism:
        """i_! of this morphism."""
    def proper_pullback(self, i: MonotoneMap) -> Morphism:
        """i^! of this morphism."""
    def left_pushforward(self, f: MonotoneMap) -> Morphism:
        """Lf_♯ of this morphism."""
    def exceptional_pullback(self, f: MonotoneMap) -> Morphism:
        """f^× of this morphism."""
    def shift(self, n: int) -> Morphism:
        """The morphism from A[n] to B[n]."""
    def serre(self, power: int = 1) -> Morphism:
        """A power of the Serre functor, on this morphism."""
    def auslander_reiten_translate(self) -> Morphism:
        """τ of this morphism."""
    def verdier_dual(self) -> Morphism:
        """The morphism from DB to DA."""
    def tensor(self, other: Morphism) -> Morphism:
        """The tensor product of two morphisms."""
    def sheaf_hom(self, other: Morphism) -> Morphism:
        """RHom of two morphisms, which is contravariant in this one."""
    def external_tensor(self, other: Morphism) -> Morphism:
        """The external tensor product of two morphisms."""
    @staticmethod
    def identity(object: Derived) -> Morphism:
        """The identity of an object."""
    def __add__(self, other: Any) -> Any:
        ...
    def __sub__(self, other: Any) -> Any:
        ...
    def __neg__(self) -> Any:
        ...
    def __rmul__(self, scalar: ScalarLike) -> Any:
        """The multiple by a scalar. Composition is `@`."""
    def __mul__(self, scalar: ScalarLike) -> Any:
        """The multiple by a scalar. Composition is `@`."""
    def __matmul__(self, first: Any) -> Any:
        """`g @ f` is g∘f, which is `f.then(g)`."""
    def __getitem__(self, n: int) -> Morphism:
        """The shift f[n]."""
    __iter__: ClassVar[None]
    __hash__: ClassVar[None]

class Morse(Value):
    """An object with a Morse function."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def function(self) -> MonotoneMap:
        """The function."""
    def critical(self, kind: Literal['shriek', 'star']) -> dict[str, dict[int, int]]:
        """The critical levels, each with the local cohomology of its fibre."""
    def cohomology(self, filtration: Literal['sublevel_shriek', 'sublevel_star', 'superlevel_star'], level: Name) -> dict[int, int]:
        """The cohomology of a filtration at a level."""
    def map(self, filtration: Literal['sublevel_shriek', 'sublevel_star', 'superlevel_star'], lower: Name, upper: Name, degree: int) -> Matrix:
        """The map of a filtration between two levels, in a degree."""
    def barcode(self, filtration: Literal['sublevel_shriek', 'sublevel_star', 'superlevel_star']) -> MorseBarcode:
        """The barcode of a filtration. The target of the function must be a chain."""
    def table(self) -> MorseTable:
        """The table of all the levels."""
    def inequalities(self, kind: Literal['shriek', 'star']) -> dict[str, Any]:
        """The two sides of the Morse inequalities, as `total` and `critical`, and whether they `hold`."""

class MorseBarcode(Value):
    """The barcode of a filtration by a Morse function."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def __eq__(self, other: Any) -> bool:
        ...
    def levels(self) -> Poset:
        """The target of the function."""
    def bars(self) -> list[dict[str, Any]]:
        """Each bar's `degree`, and the positions of the `first` and the `last` level at which it lives."""
    def to_svg(self) -> str:
        """An SVG document."""
    __hash__: ClassVar[None]

class MorseTable(Value):
    """The cohomology of the fibres and of the three filtrations of a Morse function, level by level."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def __eq__(self, other: Any) -> bool:
        ...
    def rows(self) -> list[dict[str, Any]]:
        """For each `level`: `shriek` and `star` of its fibre, `sublevel_shriek`, `sublevel_star` and `superlevel_star`."""
    def to_latex(self) -> str:
        """LaTeX for a paper."""
    __hash__: ClassVar[None]

class Octahedron(Value):
    """The four triangles of the octahedral axiom."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def first(self) -> Triangle:
        """The cone of f."""
    def second(self) -> Triangle:
        """The cone of g."""
    def composite(self) -> Triangle:
        """The cone of g∘f."""
    def of_cones(self) -> Triangle:
        """The triangle of the three cones."""

class Open(LocallyClosed):
    """A subset that has everything above its elements."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def complement(self) -> Closed:
        """The other elements."""

class Page(Value):
    """One page of a spectral sequence."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def __eq__(self, other: Any) -> bool:
        ...
    def number(self) -> int:
        """r."""
    def dimension(self, p: int, q: int) -> int:
        """The dimension of a term."""
    def terms(self) -> dict[tuple[int, int], int]:
        """The dimension at each (p, q) where it is not zero."""
    def ranks(self) -> dict[tuple[int, int], int]:
        """The rank of the differential that leaves each (p, q), where it is not zero."""
    def differential(self, p: int, q: int) -> Matrix:
        """The differential from (p, q) to (p + r, q − r + 1)."""
    __hash__: ClassVar[None]

class Poset(Value):
    """A finite poset. Open sets and the maps of a sheaf go up."""
    def __new__(cls, elements: Any, relations: Iterable[tuple[Name, Name]] = ()) -> Poset:
        """From elements and pairs (lower, upper), from a Sage poset, or from a digraph whose arrows go up."""
    def __eq__(self, other: Any) -> bool:
        ...
    def elements(self) -> list[Element]:
        """The elements, each after those below it."""
    def element(self, name: Name) -> Element:
        """The element of this name. A simplex may be given as the list of its vertices."""
    def covers(self) -> list[tuple[Element, Element]]:
        """The pairs x < y with nothing between them."""
    def leq(self, lower: Name, upper: Name) -> bool:
        """Whether the first is at or below the second."""
    def height(self) -> int | None:
        """The length of a longest chain, or None for the empty poset."""
    def opposite(self) -> Poset:
        """The same elements in the opposite order."""
    def product(self, other: Poset) -> Poset:
        """The product, with the elements (x,y)."""
    def projections(self, other: Poset) -> tuple[MonotoneMap, MonotoneMap]:
        """The two projections from the product."""
    def order_complex(self) -> SimplicialComplex:
        """The complex of its chains."""
    def disjoint_union(self, other: Poset) -> tuple[Poset, tuple[Inclusion, Inclusion]]:
        """The disjoint union, with its two inclusions."""
    def wedge(self, base: Name, other: Poset, other_base: Name) -> tuple[Poset, tuple[Inclusion, Inclusion]]:
        """The disjoint union with two elements made one."""
    def join(self, other: Poset) -> tuple[Poset, tuple[Inclusion, Inclusion]]:
        """This poset with all of the other above it."""
    def quotient(self, sets: Iterable[Iterable[Name]]) -> tuple[Poset, MonotoneMap]:
        """The poset in which each of these sets is one element, with the map to it."""
    def subset(self, elements: Iterable[Name]) -> Subset:
        """The subset of these elements."""
    def open(self, elements: Iterable[Name]) -> Open:
        """The open set of these elements, if they are one."""
    def closed(self, elements: Iterable[Name]) -> Closed:
        """The closed set of these elements, if they are one."""
    def locally_closed(self, elements: Iterable[Name]) -> LocallyClosed:
        """The locally closed set of these elements, if they are one."""
    def subset_where(self, test: Callable[..., Any]) -> Subset:
        """The elements that pass a test."""
    def open_where(self, test: Callable[..., Any]) -> Open:
        """The elements that pass a test, if they are open."""
    def closed_where(self, test: Callable[..., Any]) -> Closed:
        """The elements that pass a test, if they are closed."""
    def locally_closed_where(self, test: Callable[..., Any]) -> LocallyClosed:
        """The elements that pass a test, if they are locally closed."""
    def whole(self) -> Open:
        """All the elements, as an open set."""
    def interval(self, lower: Name, upper: Name) -> LocallyClosed:
        """The elements from one to another."""
    @staticmethod
    def point() -> Poset:
        """The poset with the one element `*`."""
    @staticmethod
    def chain(len: int) -> Poset:
        """The chain 0 < 1 < … with this many elements."""
    @staticmethod
    def grid(rows: int, columns: int) -> Poset:
        """The product of two chains."""
    @staticmethod
    def fence(len: int) -> Poset:
        """The zigzag with this many elements."""
    @staticmethod
    def crown(n: int) -> Poset:
        """The circle with n minimal and n maximal elements."""
    @staticmethod
    def dynkin(letter: str, rank: int) -> Poset:
        """A poset whose Hasse diagram is the Dynkin diagram of type A, D or E with this rank."""
    @staticmethod
    def boolean_lattice(n: int) -> Poset:
        """The subsets of n things."""
    @staticmethod
    def tamari_lattice(n: int) -> Poset:
        """The Tamari lattice of the binary trees with n inner nodes."""
    @staticmethod
    def partition_lattice(n: int) -> Poset:
        """The partitions of n things, by refinement."""
    @staticmethod
    def weak_order(n: int) -> Poset:
        """The weak order on the permutations of n things."""
    @staticmethod
    def bruhat_order(n: int) -> Poset:
        """The Bruhat order on the permutations of n things."""
    @staticmethod
    def cubical_complex(sides: Iterable[Iterable[tuple[int, int]]]) -> Poset:
        """The faces of the unit cubes in some boxes. A box is a pair (low, high) for each axis."""
    @staticmethod
    def from_relations(relations: Iterable[tuple[Name, Name]]) -> Poset:
        """The poset that these pairs (lower, upper) generate."""
    def __hash__(self) -> int:
        ...
    def __len__(self) -> int:
        ...
    def __iter__(self) -> Iterator[Element]:
        ...
    def __contains__(self, name: Name) -> bool:
        ...

class Presentation(Value):
    """Generators and relations of an algebra."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def generators(self) -> list[tuple[int, Morphism]]:
        """The generators, as pairs of a degree and a morphism."""
    def relations(self) -> list[list[tuple[int | Fraction, list[int]]]]:
        """Each relation, as pairs of a coefficient and a word in the numbers of the generators."""

def ProperPullback(i: MonotoneMap) -> Functor:
    """i^!."""

def ProperPushforward(i: MonotoneMap) -> Functor:
    """i_!, whose right adjoint is i^!."""

def Pullback(f: MonotoneMap) -> Functor:
    """f^*, whose right adjoint is Rf_*."""

def Pushforward(f: MonotoneMap) -> Functor:
    """Rf_*, whose right adjoint is f^×."""

class Quiver(Value):
    """The quiver of an algebra."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def vertices(self) -> list[dict[str, Any]]:
        """Each indecomposable summand's `object`, `multiplicity` and `residue_dimension`."""
    def arrows(self) -> list[dict[str, Any]]:
        """Each arrow's `source` and `target` by their numbers, its `degree` and its `morphism`."""
    def to_svg(self) -> str:
        """An SVG document."""

def Serre(space: Poset, power: int = 1) -> Functor:
    """A power of the Serre functor."""

class Sheaf(Value):
    """A sheaf, by its stalks and restrictions."""
    def __new__(cls, poset: Poset, stalks: Mapping[Any, int] | Iterable[tuple[Name, int]], restrictions: Mapping[Any, MatrixLike] | Iterable[tuple[tuple[Name, Name], MatrixLike]], field: FieldLike) -> Sheaf:
        """From the dimensions of the stalks, and a matrix for each pair (lower, upper) that is a cover between stalks that are not zero."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def __eq__(self, other: Any) -> bool:
        ...
    @staticmethod
    def zero(poset: Poset, field: FieldLike) -> Sheaf:
        """The zero sheaf."""
    @staticmethod
    def constant(poset: Poset, field: FieldLike) -> Sheaf:
        """The constant sheaf."""
    @staticmethod
    def constant_on(set: Subset, field: FieldLike) -> Sheaf:
        """The field on a locally closed set, and zero elsewhere."""
    @staticmethod
    def simple(element: Element, field: FieldLike) -> Sheaf:
        """The field at one element."""
    @staticmethod
    def projective(element: Element, field: FieldLike) -> Sheaf:
        """The field on the star of an element."""
    @staticmethod
    def injective(element: Element, field: FieldLike) -> Sheaf:
        """The field on the closure of an element."""
    def poset(self) -> Poset:
        """The poset that it lives on."""
    def is_zero(self) -> bool:
        """Whether every stalk is zero."""
    def is_injective(self) -> bool:
        """Whether it is injective."""
    def is_locally_constant(self) -> bool:
        """Whether every restriction is invertible."""
    def dimension(self, element: Name) -> int:
        """The dimension of a stalk."""
    def dimensions(self) -> dict[str, int]:
        """The dimensions of the stalks."""
    def restriction(self, lower: Name, upper: Name) -> Matrix:
        """The map from one stalk to a higher one."""
    def direct_sum(self, other: Sheaf) -> Sheaf:
        """The direct sum."""
    def linear_dual(self) -> Sheaf:
        """The linear dual, on the opposite poset."""
    def injective_hull(self) -> tuple[SheafMap, list[Element]]:
        """The map into the injective hull, and the labels of that."""
    def pullback(self, f: MonotoneMap) -> Sheaf:
        """f^* of this sheaf."""
    def pushforward(self, f: MonotoneMap) -> Sheaf:
        """f_* of this sheaf, not derived."""
    def proper_pushforward(self, i: MonotoneMap) -> Sheaf:
        """The extension by zero."""
    def proper_pullback(self, i: MonotoneMap) -> Sheaf:
        """i^! of this sheaf, not derived."""
    def resolve(self) -> Derived:
        """The minimal injective resolution: this sheaf as an object of D^b."""
    __hash__: ClassVar[None]

class SheafComplex(Value):
    """A bounded complex of sheaves."""
    def __new__(cls, poset: Poset, terms: Mapping[Any, Sheaf] | Iterable[tuple[int, Sheaf]], differentials: Mapping[Any, SheafMap] | Iterable[tuple[int, SheafMap]], field: FieldLike) -> SheafComplex:
        """From its terms, and the map that leaves each degree. A map that is left out is zero."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def __eq__(self, other: Any) -> bool:
        ...
    def poset(self) -> Poset:
        """The poset that it lives on."""
    def terms(self) -> dict[int, Sheaf]:
        """The terms that are not zero."""
    def differential(self, degree: int) -> SheafMap:
        """The map that leaves a degree."""
    def cohomology_sheaf(self, degree: int) -> Sheaf:
        """The cohomology sheaf of a degree."""
    def is_exact(self) -> bool:
        """Whether it has no cohomology."""
    def resolve(self) -> Derived:
        """The minimal injective resolution: this complex as an object of D^b."""
    __hash__: ClassVar[None]

def SheafHom(object: Derived) -> Functor:
    """RHom(A, −)."""

class SheafMap(Value):
    """A map of sheaves."""
    def __new__(cls, source: Sheaf, target: Sheaf, components: Mapping[Any, MatrixLike] | Iterable[tuple[Name, MatrixLike]]) -> SheafMap:
        """From its matrix at each element. One that is left out is zero."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def __eq__(self, other: Any) -> bool:
        ...
    @staticmethod
    def identity(sheaf: Sheaf) -> SheafMap:
        """The identity."""
    def source(self) -> Sheaf:
        """The domain."""
    def target(self) -> Sheaf:
        """The codomain."""
    def component(self, element: Name) -> Matrix:
        """The matrix at an element."""
    def is_zero(self) -> bool:
        """Whether every matrix is zero."""
    def is_monomorphism(self) -> bool:
        """Whether it is injective on each stalk."""
    def is_epimorphism(self) -> bool:
        """Whether it is surjective on each stalk."""
    def is_isomorphism(self) -> bool:
        """Whether it is both."""
    def then(self, next: SheafMap) -> SheafMap:
        """This map and then the next."""
    def add(self, other: SheafMap) -> SheafMap:
        """The sum."""
    def scale(self, scalar: ScalarLike) -> SheafMap:
        """The multiple by a scalar."""
    def kernel(self) -> SheafMap:
        """The inclusion of the kernel."""
    def cokernel(self) -> SheafMap:
        """The projection to the cokernel."""
    def image(self) -> SheafMap:
        """The inclusion of the image."""
    def resolve(self) -> Morphism:
        """This map as a morphism between the resolutions."""
    def __add__(self, other: Any) -> Any:
        ...
    def __sub__(self, other: Any) -> Any:
        ...
    def __neg__(self) -> Any:
        ...
    def __rmul__(self, scalar: ScalarLike) -> Any:
        """The multiple by a scalar. Composition is `@`."""
    def __mul__(self, scalar: ScalarLike) -> Any:
        """The multiple by a scalar. Composition is `@`."""
    def __matmul__(self, first: Any) -> Any:
        """`g @ f` is g∘f, which is `f.then(g)`."""
    __hash__: ClassVar[None]

def Shift(n: int) -> Functor:
    """The functor [n]."""

class SimplicialComplex(Poset):
    """A simplicial complex, which is also the poset of its faces. A face is named by its vertices, with spaces between them."""
    def __new__(cls, facets: Facets) -> SimplicialComplex:
        """The same as `from_facets`."""
    def dimension(self) -> int | None:
        """The dimension, or None for the empty complex."""
    def f_vector(self) -> list[int]:
        """The number of faces of each dimension."""
    def simplices(self, dimension: int) -> list[Element]:
        """The faces of a dimension."""
    def facets(self) -> list[Element]:
        """The maximal faces."""
    def skeleton(self, dimension: int) -> SimplicialComplex:
        """The faces up to a dimension."""
    def cone(self, apex: Name) -> SimplicialComplex:
        """The cone, with a new vertex of this name."""
    def suspension(self, north: Name, south: Name) -> SimplicialComplex:
        """The suspension, with two new vertices."""
    def barycentric_subdivision(self) -> SimplicialComplex:
        """The barycentric subdivision."""
    def link(self, simplex: Name) -> tuple[SimplicialComplex, Inclusion]:
        """The link of a simplex, with its inclusion."""
    def simplicial_product(self, other: Poset) -> tuple[SimplicialComplex, tuple[SimplicialMap, SimplicialMap]]:
        """A triangulation of the product, with its two projections."""
    def disjoint_union(self, other: Poset) -> tuple[SimplicialComplex, tuple[Inclusion, Inclusion]]:
        """The disjoint union, with its two inclusions."""
    def wedge(self, base: Name, other: Poset, other_base: Name) -> tuple[SimplicialComplex, tuple[Inclusion, Inclusion]]:
        """The disjoint union with two vertices made one."""
    def join(self, other: Poset) -> tuple[SimplicialComplex, tuple[Inclusion, Inclusion]]:
        """The simplicial join, with its two inclusions."""
    def quotient(self, sets: Iterable[Iterable[Name]]) -> tuple[SimplicialComplex, SimplicialMap]:
        """The complex in which each of these sets of vertices is one vertex. `Poset.quotient` glues faces."""
    @staticmethod
    def simplex(dimension: int) -> SimplicialComplex:
        """The simplex of a dimension."""
    @staticmethod
    def simplex_skeleton(n: int, dimension: int) -> SimplicialComplex:
        """All the simplices on n + 1 vertices, up to a dimension."""
    @staticmethod
    def sphere(dimension: int) -> SimplicialComplex:
        """The boundary of a simplex."""
    @staticmethod
    def torus(dimension: int, side: int) -> SimplicialComplex:
        """The torus with this many vertices along each side."""
    @staticmethod
    def projective_plane() -> SimplicialComplex:
        """The projective plane on six vertices."""
    @staticmethod
    def real_projective_space(n: int) -> SimplicialComplex:
        """Real projective space of dimension n."""
    @staticmethod
    def complex_projective_plane() -> SimplicialComplex:
        """The complex projective plane."""
    @staticmethod
    def orientable_surface(genus: int, holes: int = 0) -> SimplicialComplex:
        """The orientable surface of a genus, with some disks removed."""
    @staticmethod
    def nonorientable_surface(genus: int, holes: int = 0) -> SimplicialComplex:
        """The sum of some projective planes, with some disks removed."""
    @staticmethod
    def lens_space(p: int, q: int) -> SimplicialComplex:
        """The lens space L(p, q)."""
    @staticmethod
    def moore_space(order: int, degree: int) -> SimplicialComplex:
        """The space whose only reduced homology is cyclic of this order, in this degree."""
    @staticmethod
    def dunce_hat() -> SimplicialComplex:
        """The dunce hat."""
    @staticmethod
    def poincare_sphere() -> SimplicialComplex:
        """The Poincaré homology sphere."""
    @staticmethod
    def chessboard_complex(rows: int, columns: int) -> SimplicialComplex:
        """The placements of rooks that do not attack each other."""
    @staticmethod
    def matching_complex(n: int) -> SimplicialComplex:
        """The matchings of the complete graph on n vertices."""
    def dualizing_complex(self, field: FieldLike) -> Derived:
        """The dualizing complex in its cellular form."""
    def orientation_sheaf(self, field: FieldLike) -> Sheaf:
        """The orientation sheaf."""
    def intersection_complex(self, perversity: Literal['zero', 'lower_middle', 'upper_middle', 'top'] | Iterable[int], field: FieldLike) -> Derived:
        """The intersection complex of a pure complex for its skeleta, with the generic stalk in degree 0."""
    def borel_moore_homology(self, set: Subset, field: FieldLike) -> dict[int, int]:
        """The Borel–Moore homology of a locally closed set."""
    def compactly_supported_cohomology(self, set: Subset, coefficients: Derived) -> dict[int, int]:
        """The cohomology with compact support of a locally closed set."""
    @staticmethod
    def from_facets(facets: Facets) -> SimplicialComplex:
        """From a list or an array of simplices, a GUDHI SimplexTree, a Sage complex, or a graph of Sage or networkx."""

class SimplicialMap(MonotoneMap):
    """A map of simplicial complexes, as a map of their faces."""
    def __new__(cls, source: Poset, target: Poset, vertices: Mapping[Any, Name] | Iterable[tuple[Name, Name]]) -> SimplicialMap:
        """The map with these images of the vertices."""
    @staticmethod
    def from_fn(source: Poset, target: Poset, image: Callable[..., Any]) -> SimplicialMap:
        """The map that a function on the vertices gives."""

class Specialization(Value):
    """An open generic part and a special fibre, for nearby and vanishing cycles."""
    def __new__(cls, generic: Subset) -> Specialization:
        """From an open set to its complement."""
    @staticmethod
    def of_function(f: MonotoneMap, level: Name) -> Specialization:
        """From above a level of a function to its fibre."""
    def generic_part(self) -> Open:
        """The open set j."""
    def special_fibre(self) -> LocallyClosed:
        """The set i."""
    def nearby_cycles(self) -> Functor:
        """ψ = i^* Rj_* j^*."""
    def vanishing_cycles(self) -> Functor:
        """φ, the cone of i^* → ψ."""
    def triangle(self, object: Derived) -> Triangle:
        """i^* A → ψA → φA."""

class SpectralSequence(Value):
    """A cohomological spectral sequence with all its pages."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    @staticmethod
    def hypercohomology(object: Derived) -> SpectralSequence:
        """E_2 = H^p(X; H^q A)."""
    @staticmethod
    def leray(object: Derived, f: MonotoneMap) -> SpectralSequence:
        """E_2 = H^p(Y; R^q f_* A)."""
    @staticmethod
    def local_to_global(source: Derived, target: Derived) -> SpectralSequence:
        """E_2 = H^p(X; Ext^q(A, B)), for the Ext sheaves."""
    @staticmethod
    def mayer_vietoris(object: Derived, cover: Iterable[Subset]) -> SpectralSequence:
        """E_1 has the cohomology of the intersections of p + 1 open sets of a cover."""
    @staticmethod
    def closed_mayer_vietoris(object: Derived, cover: Iterable[Subset]) -> SpectralSequence:
        """The same for closed sets."""
    @staticmethod
    def filtered(tower: Iterable[Morphism]) -> SpectralSequence:
        """For morphisms A_m → … → A_0, E_1 has the hypercohomology of their cones."""
    @staticmethod
    def of_function(object: Derived, f: MonotoneMap) -> SpectralSequence:
        """For a function to a chain, E_1 has the cohomology with support in the p-th fibre from the top."""
    def first_page(self) -> int:
        """The number of its first page."""
    def degenerates_at(self) -> int:
        """The number of the first page from which all differentials vanish."""
    def page(self, r: int) -> Page:
        """E_r."""
    def pages(self) -> list[Page]:
        """The pages from the first to that at which it degenerates."""
    def limit(self) -> dict[int, int]:
        """The dimensions of the limit."""
    def filtration(self, n: int, p: int) -> Matrix:
        """A basis of F^p Hⁿ, as columns in the basis of the hypercohomology or of Ext."""
    def to_svg(self) -> str:
        """An SVG document."""
    def to_latex(self) -> str:
        """LaTeX for a paper."""

class Square(Value):
    """A commuting square of monotone maps."""
    def __new__(cls, top: MonotoneMap, left: MonotoneMap, right: MonotoneMap, bottom: MonotoneMap) -> Square:
        """The square in which top then right is left then bottom."""
    def __eq__(self, other: Any) -> bool:
        ...
    @staticmethod
    def fibre_product(right: MonotoneMap, bottom: MonotoneMap) -> Square:
        """The fibre product of two maps to one space."""
    @staticmethod
    def over(right: MonotoneMap, set: Subset) -> Square:
        """The restriction of a map to the preimage of a set."""
    def top(self) -> MonotoneMap:
        """The upper map."""
    def left(self) -> MonotoneMap:
        """The left map."""
    def right(self) -> MonotoneMap:
        """The right map."""
    def bottom(self) -> MonotoneMap:
        """The lower map."""
    __hash__: ClassVar[None]

class Subset(Value):
    """A subset of a poset."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def __eq__(self, other: Any) -> bool:
        ...
    def ambient(self) -> Poset:
        """The poset that it lies in."""
    def elements(self) -> list[Element]:
        """Its elements."""
    def contains(self, element: Name) -> bool:
        """Whether it has this element of the ambient poset."""
    def star(self) -> Open:
        """The least open set that contains it."""
    def closure(self) -> Closed:
        """The least closed set that contains it."""
    def subposet(self) -> Poset:
        """The subset as a poset of its own."""
    def inclusion(self) -> MonotoneMap:
        """The map from that poset to the ambient one."""
    def __hash__(self) -> int:
        ...
    def __len__(self) -> int:
        ...
    def __iter__(self) -> Iterator[Element]:
        ...
    def __contains__(self, name: Name) -> bool:
        ...

class Summand(Value):
    """A summand of an object, with its two maps."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def object(self) -> Derived:
        """The summand."""
    def inclusion(self) -> Morphism:
        """From the summand to the whole."""
    def projection(self) -> Morphism:
        """From the whole to the summand."""
    def is_proved_indecomposable(self) -> bool:
        """False means undecided, not decomposable."""

class TStructure(Value):
    """The t-structure of a perversity: any function from the elements to the integers."""
    def __new__(cls, space: Poset, perversity: Mapping[Any, int] | Iterable[tuple[Name, int]]) -> TStructure:
        """From a value for every element."""
    @staticmethod
    def from_fn(space: Poset, perversity: Callable[..., Any]) -> TStructure:
        """From a function on the elements."""
    @staticmethod
    def stratified(space: Poset, strata: Mapping[Any, int] | Iterable[tuple[Subset, int]]) -> TStructure:
        """From pairs of a stratum and its value."""
    @staticmethod
    def middle(complex: Poset) -> TStructure:
        """The perversity −⌊dim σ / 2⌋."""
    @staticmethod
    def goresky_macpherson(complex: Poset, strata: Iterable[Subset], perversity: Literal['zero', 'lower_middle', 'upper_middle', 'top'] | Iterable[int]) -> TStructure:
        """The t-structure whose intersection complexes are those of Goresky and MacPherson for these strata."""
    def poset(self) -> Poset:
        """The poset that it is on."""
    def perversity(self, element: Name) -> int:
        """The value at an element."""
    def restricted(self, i: MonotoneMap) -> TStructure:
        """The same perversity on a locally closed set."""
    def dual(self) -> TStructure:
        """On a simplicial complex, the perversity that Verdier duality leads to."""
    def is_at_most(self, object: Derived, n: int) -> bool:
        """Whether an object is in degrees up to n."""
    def is_at_least(self, object: Derived, n: int) -> bool:
        """Whether an object is in degrees from n on."""
    def at_most(self, n: int) -> Functor:
        """The functor ᵖτ≤n."""
    def at_least(self, n: int) -> Functor:
        """The functor ᵖτ≥n."""
    def cohomology(self, n: int) -> Functor:
        """The functor ᵖHⁿ."""
    def intermediate_extension(self, i: MonotoneMap) -> Functor:
        """The functor i_!*, on perverse sheaves."""
    def from_truncation(self, n: int) -> Transformation:
        """ᵖτ≤n ⇒ 1."""
    def to_truncation(self, n: int) -> Transformation:
        """1 ⇒ ᵖτ≥n."""
    def kernel(self, f: Morphism) -> Morphism:
        """The inclusion of the kernel of a morphism between perverse sheaves."""
    def cokernel(self, f: Morphism) -> Morphism:
        """The projection to its cokernel."""
    def image(self, f: Morphism) -> tuple[Morphism, Morphism]:
        """The projection onto its image, and the inclusion of that."""
    def intersection_complex(self, stratum: Subset, coefficients: Sheaf) -> Derived:
        """The intersection complex of a stratum, with coefficients in a local system on its subposet."""
    def simple(self, element: Name, field: FieldLike) -> Derived:
        """The simple perverse sheaf of an element."""
    def composition_factors(self, object: Derived) -> dict[str, int]:
        """How often the simple perverse sheaf of each element occurs in a composition series."""
    def stratified_factors(self, object: Derived, strata: Iterable[Subset]) -> list[Derived]:
        """A perverse sheaf on each stratum, whose intermediate extensions are the quotients of a filtration."""

def Tensor(object: Derived) -> Functor:
    """− ⊗ B, whose right adjoint is RHom(B, −)."""

class TiltingEquivalence(Value):
    """The equivalence of a tilting object whose endomorphism algebra is that of a poset."""
    def __new__(cls, tilting: Derived) -> TiltingEquivalence:
        """The error says why the object is not tilting, or why its algebra is not a poset's."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def poset(self) -> Poset:
        """The poset Y of the summands."""
    def summand(self, element: Name) -> Derived:
        """The summand of an element of Y."""
    def functor(self) -> Functor:
        """The equivalence from D^b(Y), which takes the injectives to the summands."""
    def inverse(self) -> Functor:
        """The equivalence to D^b(Y)."""

class Transformation(Value):
    """A natural transformation. Call it on an object for its component there."""
    def __new__(cls, source: Functor, target: Functor, component: Callable[..., Any]) -> Transformation:
        """From a function that gives the component at an object. `laws.naturality` tests it."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    @staticmethod
    def identity(functor: Functor) -> Transformation:
        """The identity of a functor."""
    def source(self) -> Functor:
        """The functor that it starts from."""
    def target(self) -> Functor:
        """The functor that it goes to."""
    def at(self, object: Derived) -> Morphism:
        """The component at an object."""
    def then(self, next: Transformation) -> Transformation:
        """This transformation and then the next."""
    def inverse(self) -> Transformation:
        """The inverse. A component that has none is an error when it is asked for."""
    def followed_by(self, functor: Functor) -> Transformation:
        """A functor applied to each component."""
    def preceded_by(self, functor: Functor) -> Transformation:
        """The components at the images of a functor."""
    def horizontal(self, next: Transformation) -> Transformation:
        """The horizontal composite with a transformation between functors that come after."""
    def right_mate(self, g: Functor, outer: Functor, inner: Functor, h: Functor) -> Transformation:
        """The mate under the right adjoints of `outer` and `inner`, for a transformation from `g` then `outer` to `inner` then `h`."""
    def left_mate(self, g: Functor, outer: Functor, inner: Functor, h: Functor) -> Transformation:
        """The inverse of `right_mate`, with the same arguments."""
    def __matmul__(self, first: Any) -> Any:
        """`g @ f` is g∘f, which is `f.then(g)`."""
    def __call__(self, object: Derived) -> Morphism:
        """The component at an object."""

class Triangle(Value):
    """A distinguished triangle A → B → C → A[1]."""
    def __new__(cls, first: Morphism, second: Morphism, third: Morphism) -> Triangle:
        """The triangle with these maps, if it is distinguished."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    @staticmethod
    def from_short_exact(inclusion: SheafMap, projection: SheafMap) -> Triangle:
        """The triangle of a short exact sequence of sheaves."""
    def first(self) -> Morphism:
        """A → B."""
    def second(self) -> Morphism:
        """B → C."""
    def third(self) -> Morphism:
        """C → A[1]."""
    def first_object(self) -> Derived:
        """A."""
    def second_object(self) -> Derived:
        """B."""
    def third_object(self) -> Derived:
        """C."""
    def rotate(self) -> Triangle:
        """B → C → A[1] → B[1]."""
    def rotate_back(self) -> Triangle:
        """C[−1] → A → B → C."""
    def verdier_dual(self) -> Triangle:
        """The Verdier dual triangle."""
    def complete_square(self, other: Triangle, a: Morphism, b: Morphism) -> Morphism:
        """A third morphism that makes a commuting square into a map of triangles."""
    def long_exact_sequence(self) -> LongExactSequence:
        """The long exact sequence in hypercohomology."""

class Zigzag(Value):
    """A sequence of insertions and deletions of simplices."""
    def __new__(cls, steps: Iterable[tuple[str, Iterable[int]]]) -> Zigzag:
        """From pairs of "i" or "d", to insert or delete, and the vertices of a simplex."""
    def steps(self) -> int:
        """The number of steps."""
    def barcode(self, field: FieldLike) -> ZigzagBarcode:
        """The barcode."""

class ZigzagBarcode(Value):
    """The barcode of a zigzag."""
    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        """Values of this type come from functions and methods."""
    def field(self) -> Field | None:
        """The field that it is over. A functor or a transformation that works over any has None."""
    def bars(self) -> list[dict[str, Any]]:
        """Each bar's `degree`, and the `first` and `last` step at which it lives."""
    def cycles(self, bar: int) -> list[tuple[int, int, dict[str, int | Fraction]]]:
        """For the bar with this number, triples of a first step, a last step and the cycle between them."""
    def to_svg(self) -> str:
        """The diagram, as an SVG document."""

def coxeter_matrix(poset: Poset) -> Matrix:
    """The matrix of the Auslander–Reiten translate on classes, over QQ."""

def euler_form(source: Derived, target: Derived) -> int:
    """The alternating sum of those dimensions."""

def ext(source: Derived, target: Derived, n: int) -> Hom:
    """Hom(A, B[n])."""

def hom(source: Derived, target: Derived) -> Hom:
    """Hom(A, B) in D^b."""

def hom_dimensions(source: Derived, target: Derived) -> dict[int, int]:
    """The dimension of Hom(A, B[n]) for every n."""

def integral_transform(kernel: Derived, source: Poset, target: Poset) -> Functor:
    """The functor A ↦ Rq_*(p^* A ⊗ K), for a kernel K on the product of the two spaces."""

class io:
    """Reading spaces and filtrations, and saving objects and morphisms."""
    @staticmethod
    def parse_filtration(content: str | bytes, field: FieldLike) -> Any:
        """A graded complex or a zigzag, from the content of a file in scc2020, firep, bifiltration or fzz format.

        Text that may mean another module, as one for GF(2) does over another field, gives a `ReadWarning`."""
    @staticmethod
    def parse_space(content: str | bytes, *, relations: bool = False, name: str | None = None, max_faces: int | None = None, format: str | None = None, header: bool | None = None, index_column: bool | None = None, padding: bool | None = None, separator: str | None = None) -> Any:
        """A complex from text in one of the formats of docs/formats.md. With `relations` it is a poset.

        Text that may mean something else gives a `ReadWarning`, which names the option that settles it."""
    @staticmethod
    def read_space(path: str | os.PathLike[str], **options: Any) -> Any:
        """`parse_space` of a file, with the same options."""
    @staticmethod
    def read_filtration(path: str | os.PathLike[str], field: FieldLike) -> Any:
        """`parse_filtration` of a file."""
    @staticmethod
    def save(value: Derived | Morphism, path: str | os.PathLike[str]) -> None:
        """Writes an object or a morphism with its field and its space. Rust and worksheets read the same files."""
    @staticmethod
    def load(path: str | os.PathLike[str]) -> Any:
        """The object or morphism that `save` wrote, over the field that the file names."""

class laws:
    """Testing a conjecture on random inputs."""
    @staticmethod
    def distinguished(triangle: Triangle) -> bool:
        """Whether a triangle is distinguished, by a route of its own."""
    @staticmethod
    def naturality(transformation: Transformation, morphism: Morphism) -> bool:
        """Whether the square of a transformation on a morphism commutes."""
    @staticmethod
    def refute(conjecture: Callable[[Draw], bool | None], field: FieldLike, *, cases: int = 100, size: int = 49, seed: int = 0) -> Counterexample | None:
        """The first inputs on which a conjecture fails, shrunk until no smaller ones fail in the same way.

        The conjecture takes its inputs from a `Draw`. It fails if it returns False or an assertion fails. None
        proves nothing. The inputs are those that Rust's `Runner` gives for the same seed. Posets have up to about
        √size elements. A `LimitError` stops the search."""

def massey_product(x: Morphism, y: Morphism, z: Morphism) -> Bracket:
    """The Massey product of three morphisms from one object to its shifts."""

class natural:
    """The maps that compare functors. One that is made without an object works over any field."""
    @staticmethod
    def unit(left: Functor) -> Transformation:
        """1 ⇒ R L."""
    @staticmethod
    def counit(left: Functor) -> Transformation:
        """L R ⇒ 1."""
    @staticmethod
    def compose_pullbacks(f: MonotoneMap, g: MonotoneMap) -> Transformation:
        """The isomorphism between f^* g^* and (gf)^*."""
    @staticmethod
    def compose_pushforwards(f: MonotoneMap, g: MonotoneMap) -> Transformation:
        """The isomorphism between Rg_* Rf_* and R(gf)_*."""
    @staticmethod
    def compose_proper_pullbacks(i: MonotoneMap, j: MonotoneMap) -> Transformation:
        """The isomorphism between i^! j^! and (ji)^!."""
    @staticmethod
    def compose_proper_pushforwards(i: MonotoneMap, j: MonotoneMap) -> Transformation:
        """The isomorphism between j_! i_! and (ji)_!."""
    @staticmethod
    def compose_exceptional_pullbacks(f: MonotoneMap, g: MonotoneMap) -> Transformation:
        """The isomorphism between f^× g^× and (gf)^×."""
    @staticmethod
    def compose_left_pushforwards(f: MonotoneMap, g: MonotoneMap) -> Transformation:
        """The isomorphism between Lg_♯ Lf_♯ and L(gf)_♯."""
    @staticmethod
    def cylinder(f: MonotoneMap) -> Transformation:
        """The isomorphism between f^* and p^! ℓ_! [1], through the mapping cylinder."""
    @staticmethod
    def base_change(square: Square) -> Transformation:
        """bottom^* right_* ⇒ left_* top^*, which need not be invertible."""
    @staticmethod
    def proper_pullback_base_change(f: MonotoneMap, set: Subset) -> Transformation:
        """The base change of Rf_* with i^!, for a locally closed set of the target."""
    @staticmethod
    def proper_pushforward_base_change(f: MonotoneMap, set: Subset) -> Transformation:
        """The base change of f^* with i_!, for a locally closed set of the target."""
    @staticmethod
    def tensor_unit(space: Poset) -> Transformation:
        """The isomorphism between A ⊗ k and A."""
    @staticmethod
    def associator(b: Derived, c: Derived) -> Transformation:
        """The isomorphism between (A ⊗ B) ⊗ C and A ⊗ (B ⊗ C), natural in A."""
    @staticmethod
    def pullback_of_tensor(f: MonotoneMap, b: Derived) -> Transformation:
        """The isomorphism between f^*(A ⊗ B) and f^* A ⊗ f^* B, natural in A."""
    @staticmethod
    def projection_formula(f: MonotoneMap, b: Derived) -> Transformation:
        """Rf_* A ⊗ B → Rf_*(A ⊗ f^* B), natural in A. It need not be invertible."""
    @staticmethod
    def kunneth(f: MonotoneMap, g: MonotoneMap, b: Derived) -> Transformation:
        """Rf_* A ⊠ Rg_* B → R(f × g)_*(A ⊠ B), natural in A."""
    @staticmethod
    def double_dual() -> Transformation:
        """A → DDA."""
    @staticmethod
    def dual_of_shift(a: Derived, n: int) -> Isomorphism:
        """The isomorphism between D(A[n]) and (DA)[−n]."""
    @staticmethod
    def serre_trace(morphism: Morphism) -> int | Fraction:
        """The trace of a morphism A → SA."""
    @staticmethod
    def serre_pairing(a: Derived, b: Derived) -> Matrix:
        """The perfect pairing of Hom(A, B) with Hom(B, SA), in their bases."""
    @staticmethod
    def from_truncation(n: int) -> Transformation:
        """τ≤n ⇒ 1."""
    @staticmethod
    def to_truncation(n: int) -> Transformation:
        """1 ⇒ τ≥n."""

class representation:
    """Evaluation maps, and the invariants that compare two derived categories."""
    @staticmethod
    def evaluation(a: Derived, e: Derived) -> Morphism:
        """RHom(E, A) ⊗ E → A."""
    @staticmethod
    def coevaluation(a: Derived, e: Derived) -> Morphism:
        """A → RHom(A, E)* ⊗ E."""
    @staticmethod
    def is_exceptional_sequence(objects: Iterable[Derived]) -> bool:
        """Whether the objects are an exceptional sequence."""
    @staticmethod
    def coxeter_polynomial(poset: Poset) -> list[int]:
        """The coefficients of the Coxeter polynomial, from the constant term up."""
    @staticmethod
    def hochschild_cohomology(poset: Poset, field: FieldLike) -> dict[int, int]:
        """The Hochschild cohomology of the incidence algebra."""
    @staticmethod
    def global_dimension(poset: Poset, field: FieldLike) -> int:
        """The global dimension of the incidence algebra. It is not a derived invariant."""
    @staticmethod
    def calabi_yau_dimension(poset: Poset, max_power: int, field: FieldLike) -> tuple[int, int] | None:
        """The pair (m, n) with Sⁿ ≅ [m] and the least n, or None if there is none up to this power."""

def toda_bracket(u: Morphism, v: Morphism, w: Morphism) -> Bracket:
    """The Toda bracket of three morphisms that compose in this order, with v @ u and w @ v zero."""
