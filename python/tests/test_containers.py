"""Every kind of argument against every kind of container and of number.

Each table has a mark for each kind of argument: `+` if the answer is the one for plain lists, `-` if it is refused,
and `.` if the container cannot hold that argument.
"""

import array
import collections
import itertools
import math
from decimal import Decimal
from fractions import Fraction

import gudhi
import networkx
import numpy
import pandas
import passagemath_graphs as graphs
import passagemath_modules as sage
import pytest
import scipy.sparse

import posheaf as ph
from posheaf import GF, QQ, GradedComplex, Matrix, Poset, SimplicialComplex

K = GF(5)
CHAIN = Poset.chain(4)
POINTS = SimplicialComplex([[0], [1], [2]])
TRIANGLE = [[0, 3, 4], [3, 0, 2], [4, 2, 0]]
FREE = ph.Module.from_presentation([(0, 0, 0), (3, 1, 2), (1, 2, 3)], [], [[], [], []], K)


def births(complex, degree=0):
    return [complex.grades(degree, position) for position in range(complex.generators().get(degree, 0))]


def covers(poset):
    return sorted((str(x), str(y)) for x, y in poset.covers())


# For each kind of argument, a plain value and a call that shows how it was read.
FLAT = {
    "elements": ([3, 1, 2], lambda given: sorted(map(str, Poset(given)))),
    "subset": ([3, 1, 2], lambda given: CHAIN.subset(given)),
    "simplex": ([3, 1, 2], lambda given: str(SimplicialComplex.simplex(3).element(given))),
    "labels": ([3, 1, 2], lambda given: ph.LabeledMatrix(CHAIN, given, [], [[], [], []], K).row_labels()),
    "row": ([3, 1, 2], lambda given: Matrix([given], K)),
    "grade": ([3, 1, 2], lambda given: FREE.rank(given, (3, 1, 2))),
    "by cell": ([3, 1, 2], lambda given: births(GradedComplex.from_vertices(POINTS, given, K))),
    "values": ([3, 1, 2], lambda given: births(GradedComplex.function_rips(given, TRIANGLE, 9, 1, K))),
    "condensed": ([3, 1, 2], lambda given: births(GradedComplex.function_rips([0, 0, 0], given, 9, 1, K), 1)),
}
EDGES = [[0, 1], [0, 2], [3, 2]]
NESTED = {
    "facets": (EDGES, SimplicialComplex),
    "relations": (EDGES, lambda given: covers(Poset.from_relations(given))),
    "pairs": ([[1, 0], [0, 0], [2, 3], [3, 3]], lambda given: ph.MonotoneMap(CHAIN, CHAIN, given)),
    "matrix": (EDGES, lambda given: Matrix(given, K)),
    "grades": (EDGES, lambda given: births(GradedComplex.from_vertices(POINTS, given, K))),
    "distances": (TRIANGLE, lambda given: births(GradedComplex.function_rips([0, 0, 0], given, 9, 1, K), 1)),
}
SINGLE = {
    "integer": (2, lambda given: Poset.chain(given)),
    "name": (2, lambda given: str(CHAIN.element(given))),
    "vertex": (2, lambda given: SimplicialComplex([[given, 1]])),
    "scalar": (2, lambda given: Matrix([[given]], K)),
    "grade": (2, lambda given: births(GradedComplex.from_vertices(POINTS, [given] * 3, K))),
    "radius": (2, lambda given: births(GradedComplex.function_rips([0] * 3, TRIANGLE, given, 1, K), 1)),
    "field": (2, lambda given: Matrix([[1]], given)),
}


class OnlyIterable:
    def __init__(self, items):
        self.items = items

    def __iter__(self):
        return itertools.cycle(self.items)


def tuples(rows):
    return [tuple(row) if isinstance(row, list) else row for row in rows]


def shuffled(table):
    """The same items under the same labels, in another order."""
    return table.iloc[::-1]


def tree_of(simplices):
    tree = gudhi.SimplexTree()
    for simplex in simplices:
        tree.insert(simplex)
    return tree


def of_type(dtype):
    return lambda items: numpy.array(items, dtype=dtype)


def with_attribute(values):
    graph = networkx.empty_graph(len(values))
    networkx.set_node_attributes(graph, dict(enumerate(values)), "height")
    return graph.nodes(data="height")


SPARSE = [
    f"{format}_{kind}" for format in ("bsr", "coo", "csc", "csr", "dia", "dok", "lil") for kind in ("array", "matrix")
]

# The marks are for FLAT, and after the space for NESTED.
CONTAINERS = {
    "tuple": ("+++++++++ ++++++", lambda items: tuple(tuples(items))),
    "deque": ("+++++++++ ++++++", collections.deque),
    "generator": ("+++++++++ ++++++", lambda items: (item for item in items)),
    "values of a dict": ("+++++++++ ++++++", lambda items: dict(enumerate(items)).values()),
    "keys of a dict": ("+++++++++ ++++++", lambda items: dict.fromkeys(tuples(items)).keys()),
    "dict by position": ("------+-- --.-+-", lambda items: dict(enumerate(items))),
    "items of a dict": ("..-...+.. ....+.", lambda items: dict(enumerate(items)).items()),
    "set": ("+++------ +++---", lambda items: set(tuples(items))),
    "list of sets": ("......... +-----", lambda rows: [set(row) for row in rows] + [{1, 0}]),
    "text": ("--------- ------", str),
    "unknown iterable": ("--------- ------", OnlyIterable),
    "endless iterator": ("--------- ------", itertools.cycle),
    "array.array of integers": ("+++++++++ ......", lambda items: array.array("b", items)),
    "array.array of floats": ("+++++++++ ......", lambda items: array.array("f", items)),
    "int8": ("+++++++++ ++++++", of_type("int8")),
    "uint64": ("+++++++++ ++++++", of_type("uint64")),
    "float16": ("+++++++++ ++++++", of_type("float16")),
    "float32": ("+++++++++ ++++++", of_type("float32")),
    "big-endian float64": ("+++++++++ ++++++", of_type(">f8")),
    "longdouble": ("+++++++++ ++++++", of_type("longdouble")),
    "objects": ("+++++++++ ++++++", of_type(object)),
    "complex": (".---..--- ..----", of_type(complex)),
    "records": ("......... +++++.", lambda rows: numpy.array(tuples(rows), dtype="i4,f4")),
    "numpy.matrix": ("......... ++++++", lambda rows: numpy.array(rows).view(numpy.matrix)),
    "mask that hides nothing": ("+++++++++ ++++++", lambda items: numpy.ma.masked_equal(items, 9)),
    "mask that hides a number": ("------..- .---.-", lambda items: numpy.ma.masked_equal(items, 3)),
    "Series": ("+++++++++ ++.+++", pandas.Series),
    "Series of Float32": ("+++++++++ ......", lambda items: pandas.Series(items, dtype="Float32")),
    "shuffled Series": ("+++---+-- ++.-+-", lambda items: shuffled(pandas.Series(items))),
    "Series with labels": ("++++++-++ ++.+-+", lambda items: pandas.Series(items, index=list("abcd"[: len(items)]))),
    "Index": ("+++++++++ ......", pandas.Index),
    "DataFrame": ("......... ++++++", pandas.DataFrame),
    "shuffled DataFrame": ("......... +++-+-", lambda rows: shuffled(pandas.DataFrame(rows))),
    "sparse vector": ("+++++++++ ......", scipy.sparse.coo_array),
    **{name: ("......... ---+-+", getattr(scipy.sparse, name)) for name in SPARSE},
    "Sage vector": ("+++++++++ ......", sage.vector),
    "Sage vector over RR": ("+++++++++ ......", lambda items: sage.vector(sage.RR, items)),
    "Sage vector over GF(5)": ("+++++---- ......", lambda items: sage.vector(sage.GF(5), items)),
    "Sage vector over GF(7)": ("++++----- ......", lambda items: sage.vector(sage.GF(7), items)),
    "Sage matrix": ("......... ++++++", sage.matrix),
    "sparse Sage matrix": ("......... ++++++", lambda rows: sage.matrix(sage.QQ, rows, sparse=True)),
    "Sage matrix over RDF": ("......... ++++++", lambda rows: sage.matrix(sage.RDF, rows)),
    "Sage matrix over GF(5)": ("......... ++++--", lambda rows: sage.matrix(sage.GF(5), rows)),
    "Sage matrix over GF(7)": ("......... +++---", lambda rows: sage.matrix(sage.GF(7), rows)),
    "Sage Set": ("+++------ +++---", lambda items: sage.Set(tuples(items))),
    "Sage Sequence": ("+++++++++ ++++++", sage.Sequence),
    "Sage Family": ("+++++++++ ++.+++", lambda items: sage.Family(dict(enumerate(items)))),
    "Sage ZZ": (".-------- ------", lambda _: sage.ZZ),
    "nodes": ("+++++++++ ......", lambda items: networkx.empty_graph(items).nodes),
    "nodes with data": ("..-...+.. ....+.", with_attribute),
    "Graph": ("......... +----.", lambda edges: networkx.Graph(tuples(edges))),
    "DiGraph": ("......... ++---.", lambda edges: networkx.DiGraph(tuples(edges))),
    "MultiDiGraph": ("......... ++---.", lambda edges: networkx.MultiDiGraph(tuples(edges))),
    "edges": ("......... +-....", lambda edges: networkx.Graph(tuples(edges)).edges),
    "arrows": ("......... +++...", lambda edges: networkx.DiGraph(tuples(edges)).edges),
    "arrows with data": ("......... ++-...", lambda edges: networkx.DiGraph(tuples(edges)).edges(data="w", default=7)),
    "arrows with keys": ("......... ++-...", lambda edges: networkx.MultiDiGraph(tuples(edges)).in_edges),
    "Sage Graph": ("......... +-.--.", lambda edges: graphs.Graph(tuples(edges))),
    "Sage DiGraph": ("......... ++.--.", lambda edges: graphs.DiGraph(tuples(edges))),
    "Sage edges": ("......... +-....", lambda edges: graphs.Graph(tuples(edges)).edges(labels=False)),
    "Sage arrows": ("......... ++....", lambda edges: graphs.DiGraph(tuples(edges)).edges()),
    "Sage Poset": ("......... -+.--.", lambda edges: graphs.Poset((range(4), edges))),
    "Sage complex": ("......... +-.--.", graphs.SimplicialComplex),
    "SimplexTree": ("......... +----.", tree_of),
}

# The marks are for SINGLE.
NUMBERS = {
    "int": ("++++++-", int),
    "float": ("-+++++-", float),
    "text": ("-+++++-", str),
    "Fraction": ("++++++-", Fraction),
    "Decimal": ("++++++-", Decimal),
    "complex": ("--.----", complex),
    "None": ("-------", lambda _: None),
    "NaN": ("-------", lambda _: math.nan),
    "pandas' NA": ("-------", lambda _: pandas.NA),
    "uint8": ("++++++-", numpy.uint8),
    "float32": ("-+++++-", numpy.float32),
    "array without axes": ("++++++-", numpy.array),
    "timedelta": ("--.----", lambda n: numpy.timedelta64(n, "s")),
    "Sage integer": ("++++++-", sage.ZZ),
    "Sage rational": ("++++++-", sage.QQ),
    "Sage decimal": ("-+++++-", lambda n: sage.RealNumber(f"{n}.0")),
    "Sage RDF": ("-+++++-", sage.RDF),
    "Sage real of 100 bits": ("-+++++-", sage.RealField(100)),
    "Sage GF(5)": ("-+++---", sage.GF(5)),
    "Sage GF(7)": ("-++----", sage.GF(7)),
    "Sage integer modulo 10": ("-+++---", sage.Zmod(10)),
    "Sage polynomial": ("-..----", sage.ZZ["x"]),
}


def cells(table, arguments):
    for container, (marks, make) in table.items():
        for mark, (kind, (plain, call)) in zip(marks.replace(" ", ""), arguments, strict=True):
            if mark != ".":
                yield pytest.param(mark, make, plain, call, id=f"{kind} as {container}")


@pytest.mark.parametrize(
    ("mark", "make", "plain", "call"),
    [*cells(CONTAINERS, [*FLAT.items(), *NESTED.items()]), *cells(NUMBERS, SINGLE.items())],
)
def test_an_argument_is_read_as_its_plain_form_or_refused(mark, make, plain, call):
    given = make(plain)
    if mark == "+":
        assert call(given) == call(plain)
    else:
        with pytest.raises(ph.InputError):
            call(given)


@pytest.mark.parametrize(
    ("given", "field"), [(sage.QQ, QQ), (sage.GF(2), GF(2)), (sage.GF(101), GF(101)), (sage.Zmod(5), K)], ids=str
)
def test_the_fields_of_sage(given, field):
    assert Matrix([[-1]], given) == Matrix([[-1]], field)
    assert ph.Derived.constant(CHAIN, given).field() == field


@pytest.mark.parametrize("ring", [sage.ZZ, sage.RR, sage.Zmod(4), sage.QQ["x"], itertools.count(), "QQ"], ids=str)
def test_what_is_no_field(ring):
    with pytest.raises(ph.InputError):
        ph.Derived.constant(CHAIN, ring)
