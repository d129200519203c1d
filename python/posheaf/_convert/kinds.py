"""What kind of value something is. This is decided here alone, and from its class alone.

A class of another package is known by the package and the name of one of its ancestors, so none is imported.
"""

from __future__ import annotations

import array
import numbers
from collections.abc import ItemsView, Iterable, Iterator, Mapping, Sized
from decimal import Decimal
from enum import Enum, auto
from functools import lru_cache
from typing import Any, NoReturn, SupportsIndex

from .._errors import WrongTypeError


class Kind(Enum):
    LIBRARY = auto()  # a value of posheaf, or a plain form
    TEXT = auto()
    BYTES = auto()
    MISSING = auto()  # None, or pandas' NA
    MASKED = auto()  # an entry that a numpy mask hides

    BOOLEAN = auto()
    INTEGER = auto()
    RATIONAL = auto()
    DECIMAL = auto()
    DOUBLE = auto()  # a float of 53 bits, or an infinity
    NUMPY_FLOAT = auto()  # of any other precision
    NUMPY_TIME = auto()
    SAGE_REAL = auto()
    RESIDUE = auto()  # Sage's integer modulo n
    SHORT_FLOAT = auto()  # an item of an `array.array` of floats

    SAGE_RATIONALS = auto()
    SAGE_RESIDUES = auto()

    SEQUENCE = auto()  # anything else that is known to end, and gives its items in a fixed order
    ITERATOR = auto()
    SET = auto()
    MAPPING = auto()
    KEYED_ITEMS = auto()  # a view that gives pairs of a key and its value
    ARRAY = auto()  # numpy's, or anything that numpy can read
    TYPED_ARRAY = auto()  # `array.array` or `memoryview`
    SPARSE = auto()
    SERIES = auto()
    FRAME = auto()
    SAGE_MATRIX = auto()
    SAGE_FAMILY = auto()
    SAGE_PARENT = auto()  # such as `Subsets(4, 2)`, or the endless `ZZ`

    NETWORKX_GRAPH = auto()
    NETWORKX_NODES = auto()
    NETWORKX_EDGES = auto()
    SAGE_GRAPH = auto()
    SAGE_EDGES = auto()
    SAGE_POSET = auto()
    SAGE_POSET_ELEMENT = auto()  # the wrapper of a poset that is no facade
    SAGE_COMPLEX = auto()
    SIMPLEX_TREE = auto()

    UNKNOWN = auto()


GRAPHS_AND_POSETS = (Kind.NETWORKX_GRAPH, Kind.SAGE_GRAPH, Kind.SAGE_POSET)

# The first that matches counts, so a class stands before its ancestors.
BY_ANCESTOR = {
    "posheaf.ShortFloat": Kind.SHORT_FLOAT,
    "numpy.MaskedConstant": Kind.MASKED,
    "numpy.bool": Kind.BOOLEAN,
    "numpy.bool_": Kind.BOOLEAN,
    "numpy.timedelta64": Kind.NUMPY_TIME,
    "numpy.datetime64": Kind.NUMPY_TIME,
    "numpy.integer": Kind.INTEGER,
    "numpy.float64": Kind.DOUBLE,
    "numpy.floating": Kind.NUMPY_FLOAT,
    "numpy.void": Kind.SEQUENCE,
    "numpy.generic": Kind.UNKNOWN,
    "scipy._spbase": Kind.SPARSE,
    "scipy.spmatrix": Kind.SPARSE,
    "pandas.NAType": Kind.MISSING,
    "pandas.Series": Kind.SERIES,
    "pandas.DataFrame": Kind.FRAME,
    "networkx.Graph": Kind.NETWORKX_GRAPH,
    "networkx.NodeView": Kind.NETWORKX_NODES,
    "networkx.AtlasView": Kind.NETWORKX_NODES,
    "networkx.OutEdgeView": Kind.NETWORKX_EDGES,
    "networkx.OutEdgeDataView": Kind.NETWORKX_EDGES,
    "networkx.NodeDataView": Kind.KEYED_ITEMS,
    "networkx.DiDegreeView": Kind.KEYED_ITEMS,
    "gudhi.SimplexTree": Kind.SIMPLEX_TREE,
    "sage.Integer": Kind.INTEGER,
    "sage.Rational": Kind.RATIONAL,
    "sage.RealDoubleElement": Kind.DOUBLE,
    "sage.PlusInfinity": Kind.DOUBLE,
    "sage.MinusInfinity": Kind.DOUBLE,
    "sage.RealNumber": Kind.SAGE_REAL,
    "sage.IntegerMod_abstract": Kind.RESIDUE,
    "sage.RationalField": Kind.SAGE_RATIONALS,
    "sage.IntegerModRing_generic": Kind.SAGE_RESIDUES,
    "sage.Matrix": Kind.SAGE_MATRIX,
    "sage.FreeModuleElement": Kind.SEQUENCE,
    "sage.GenericGraph": Kind.SAGE_GRAPH,
    "sage.EdgesView": Kind.SAGE_EDGES,
    "sage.FinitePoset": Kind.SAGE_POSET,
    "sage.PosetElement": Kind.SAGE_POSET_ELEMENT,
    "sage.SimplicialComplex": Kind.SAGE_COMPLEX,
    "sage.Simplex": Kind.SEQUENCE,
    "sage.IncidenceStructure": Kind.SEQUENCE,
    "sage.Set_object_enumerated": Kind.SET,
    "sage.TrivialFamily": Kind.SEQUENCE,
    "sage.AbstractFamily": Kind.SAGE_FAMILY,
    "sage.Parent": Kind.SAGE_PARENT,
}

BY_BASE: list[tuple[Any, Kind]] = [
    (type(None), Kind.MISSING),
    (bool, Kind.BOOLEAN),
    (float, Kind.DOUBLE),
    (Decimal, Kind.DECIMAL),
    (numbers.Integral, Kind.INTEGER),
    (numbers.Rational, Kind.RATIONAL),
    ((set, frozenset), Kind.SET),
    (Mapping, Kind.MAPPING),
    (ItemsView, Kind.KEYED_ITEMS),
    ((array.array, memoryview), Kind.TYPED_ARRAY),
    (Iterator, Kind.ITERATOR),
]


def kind_of(value: Any) -> Kind:
    return kind_of_class(type(value))  # type: ignore[arg-type]


@lru_cache(maxsize=1024)
def kind_of_class(cls: type) -> Kind:
    if hasattr(cls, "_lowered"):
        return Kind.LIBRARY
    if issubclass(cls, str):
        return Kind.TEXT
    if issubclass(cls, (bytes, bytearray)):
        return Kind.BYTES
    ancestors = {f"{str(own.__module__).partition('.')[0]}.{own.__name__}" for own in cls.__mro__}
    for ancestor, kind in BY_ANCESTOR.items():
        if ancestor in ancestors:
            return kind
    # multipers has a class of simplex trees for each type of grade.
    if any(ancestor.startswith("multipers.SimplexTreeMulti") for ancestor in ancestors):
        return Kind.SIMPLEX_TREE
    for base, kind in BY_BASE:
        if issubclass(cls, base):
            return kind
    # Many of Sage's values can pose as an integer or an array, and lose their ring if they do.
    is_sages = "sage.SageObject" in ancestors
    if hasattr(cls, "__array__") and not is_sages:
        return Kind.ARRAY
    if issubclass(cls, SupportsIndex) and not is_sages:
        return Kind.INTEGER
    return Kind.SEQUENCE if issubclass(cls, Sized) and issubclass(cls, Iterable) else Kind.UNKNOWN


def refuse(expected: str, value: Any, advice: str = "") -> NoReturn:
    kind = kind_of(value)
    if kind is Kind.MASKED:
        found = "a masked entry"
    elif kind is Kind.MISSING or type(value) in (bool, float):
        found = f"the float {value}" if type(value) is float else str(value)
    else:
        found = f"a value of type {type(value).__name__.removesuffix('_with_category')}"
    raise WrongTypeError(f"expected {expected}, but found {found}" + (f"; {advice}" if advice else ""))
