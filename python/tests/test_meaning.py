"""Nothing that a value says is dropped, and what went in can be looked up."""

import array
import itertools
import math
import pickle
from fractions import Fraction

import gudhi
import networkx
import numpy
import pandas
import passagemath_graphs as graphs
import passagemath_modules as sage
import pytest
import scipy.sparse
import scipy.spatial

import posheaf as ph
from posheaf import GF, QQ, GradedComplex, Matrix, Poset, SimplicialComplex
from posheaf._convert import items

K = GF(3)
PATH = SimplicialComplex([[0, 1], [1, 2]])
RECTANGLE = numpy.array([[0, 3, 5, 4], [3, 0, 4, 5], [5, 4, 0, 3], [4, 5, 3, 0]], dtype=float)


def births(complex, degree=0):
    return [complex.grades(degree, position) for position in range(complex.generators().get(degree, 0))]


def grade_of(value):
    [[(grade,)]] = births(GradedComplex.from_vertices(SimplicialComplex([[0]]), value, K))
    return grade


def edges(distances, values=(0, 0, 0, 0), radius=math.inf):
    return births(GradedComplex.function_rips(values, distances, radius, 1, K), 1)


def copied(value):
    return pickle.loads(pickle.dumps(value))


# Precision and rings


def test_a_float_of_any_precision_is_the_decimal_that_it_prints_as():
    tenths = [numpy.float16([0.1]), numpy.float32([0.1]), numpy.array(["0.1"], dtype=numpy.longdouble)]
    tenths += [array.array("f", [0.1]), pandas.Series([0.1], dtype="Float32"), sage.vector(sage.RDF, [0.1])]
    tenths += [[sage.RealField(bits)("0.1")] for bits in (20, 53, 200)]
    assert [grade_of(tenth) for tenth in tenths] == [0.1] * len(tenths)
    long = "0.10000000000000000000000001"
    assert grade_of([sage.RealNumber(long)]) == Fraction(long)
    assert grade_of([sage.RR("1e400")]) == 10**400


def test_each_column_of_a_table_keeps_its_type():
    table = pandas.DataFrame({"count": [2**60 + 1], "density": numpy.float32([0.1])})
    assert births(GradedComplex.from_vertices(SimplicialComplex([[0]]), table, K)) == [[(2**60 + 1, 0.1)]]


@pytest.mark.parametrize(
    "row",
    [numpy.float32([2**24 + 1]), numpy.float16([2049]), array.array("f", [2**24 + 1]), [sage.RealField(10)(1025)]],
    ids=repr,
)
def test_a_whole_float_may_have_been_rounded(row):
    for call in (lambda: Matrix([row], K), lambda: SimplicialComplex([row])):
        with pytest.raises(ph.InputError, match="rounded"):
            call()
    assert Matrix([numpy.float32([2**24 - 1])], QQ).to_rows() == [[2**24 - 1]]


def test_a_scalar_keeps_its_ring():
    assert Matrix([[sage.GF(3)(-1), sage.Zmod(6)(5)]], K).to_rows() == [[2, 2]]
    for field in (QQ, GF(2)):
        for rows in ([[sage.GF(3)(1)]], sage.matrix(sage.GF(3), 2, 2), sage.matrix(sage.GF(3), 0, 2)):
            with pytest.raises(ph.DifferentFieldsError, match="modulo 3"):
                Matrix(rows, field)
        with pytest.raises(ph.DifferentFieldsError):
            Matrix([[1]], field).scale(sage.GF(3)(2))
    assert Matrix(sage.matrix(sage.ZZ, 0, 2), K).shape() == (0, 2)
    assert sage.ZZ(2) * Matrix([[1]], K) == Matrix([[2]], K)


def test_entries_in_one_place_add_up_as_in_scipy():
    for entries, total in (([True, True], 1), ([1, 1], 2), ([0.5, 0.5], 1)):
        twice = scipy.sparse.coo_array((entries, ([0, 0], [0, 0])))
        assert Matrix(twice, QQ).to_rows() == [[total]] and twice.nnz == 2
    with pytest.raises(ph.InputError, match="int8"):
        Matrix(scipy.sparse.coo_array((numpy.int8([100, 100]), ([0, 0], [0, 0]))), QQ)


# Masks, indices and infinity


def test_a_mask_fills_up_facets_and_hides_cells():
    assert SimplicialComplex(numpy.ma.masked_equal([[0, 1, -1], [2, -1, -1]], -1)) == SimplicialComplex([[0, 1], [2]])
    for hidden in (numpy.ma.masked_equal([0, -9, 1], -9), [0, math.inf, 1], [0, sage.oo, 1], ["0", "inf", "1"]):
        filtration = GradedComplex.from_vertices(PATH, hidden, K)
        assert births(filtration) == [[(0,)], [], [(1,)]] and births(filtration, 1) == [[], []]
        assert [(bar["birth"], bar["death"]) for bar in filtration.barcode().bars()] == [(0, math.inf), (1, math.inf)]
        with pytest.raises(ph.InputError, match="finite"):
            ph.ExtendedBarcode(PATH, hidden, K)
    with pytest.raises(ph.InputError, match="mask"):
        Poset.chain(2).subset(numpy.array([True, False]))


def test_an_index_names_the_cells():
    letters, expected = SimplicialComplex(["a", "b"][i : i + 1] for i in range(2)), [[(7,)], [(5,)]]
    for values in (pandas.Series({"b": 5, "a": 7}), pandas.Series([7, 5]), pandas.DataFrame([5, 7], index=["b", "a"])):
        assert births(GradedComplex.from_vertices(letters, values, K)) == expected
    with pytest.raises(ph.InputError, match="two values"):
        GradedComplex.from_vertices(letters, pandas.Series([1, 2, 3], index=["a", "b", "a"]), K)
    lazy = sage.Family(["b", "a"], {"a": 7, "b": 5}.get, lazy=True)
    assert births(GradedComplex.from_vertices(letters, lazy, K)) == expected
    by_simplex = pandas.Series({(1, 2): 4, (0,): 0, (1,): 1, (2,): 2, (0, 1): 3})
    assert births(GradedComplex.from_cells(PATH, by_simplex, K), 1) == [[(3,)], [(4,)]]
    # As text, 10 comes before 2.
    texts = SimplicialComplex([[str(n)] for n in range(11)])
    by_name = GradedComplex.from_vertices(texts, pandas.Series(range(11)), K)
    assert births(by_name) == [[(int(str(x)),)] for x in texts]
    assert ph.Sheaf(Poset(["a", "b"]), pandas.Series({"b": 2, "a": 1}), {}, K).dimensions() == {"a": 1, "b": 2}


def test_labels_are_not_contradicted():
    poset, table = Poset(["a", "b"]), pandas.DataFrame([[1, 0], [0, 2]], index=["a", "b"], columns=["a", "b"])
    assert ph.LabeledMatrix(poset, ["a", "b"], ["a", "b"], table, K).matrix().to_rows() == [[1, 0], [0, 2]]
    with pytest.raises(ph.InputError, match="by label or by position"):
        ph.LabeledMatrix(poset, ["b", "a"], ["b", "a"], table, K)
    for labels in (list("wxyz"), [2, 0, 3, 1]):
        distances, values = pandas.DataFrame(RECTANGLE, labels, labels), pandas.Series([0, 1, 2, 3], labels)
        assert edges(distances, values) == edges(RECTANGLE, [0, 1, 2, 3])
        for arguments in ((distances, values.iloc[::-1]), (distances.iloc[::-1], values)):
            with pytest.raises(ph.InputError, match="label"):
                edges(*arguments)
    with pytest.raises(ph.InputError, match="weight"):
        SimplicialComplex(networkx.to_pandas_edgelist(networkx.Graph([(0, 1, {"weight": 2})])))


def test_a_simplex_tree_with_values():
    tree = gudhi.SimplexTree()
    tree.insert([1, 3], 2)
    tree.insert([1, 4], math.inf)
    tree.assign_filtration([4], 0)
    listed = [9, 0.3, 9, Fraction(1, 3), 0.1]
    by_name = [dict(enumerate(listed)), pandas.Series(listed).iloc[::-1], listed.__getitem__]
    for values in (listed, list(map(str, listed)), *by_name):
        assert births(GradedComplex.from_simplex_tree(tree, K, values), 1) == [[(2, Fraction(1, 3))], []]
    hidden = numpy.ma.masked_equal(numpy.float32([9, 0.1, 9, 7, 0.2]), 7)
    assert births(GradedComplex.from_simplex_tree(tree, K, hidden)) == [[(2, 0.1)], [], [(0, 0.2)]]
    for values, cause in (([0, 0], "vertex 3 is missing"), ([0, 0, 0, math.nan, 0], "vertex 3.*nan")):
        with pytest.raises(ph.InputError, match=cause):
            GradedComplex.from_simplex_tree(tree, K, values)


def test_a_value_for_a_cell_that_is_not_read_must_agree():
    values = {0: 0, 1: 1, 2: 2, (0, 1): 1}
    assert births(GradedComplex.from_vertices(PATH, values, K), 1) == [[(1,)], [(2,)]]
    assert len(ph.ExtendedBarcode(PATH, values, K).bars()) == 1
    for make in (GradedComplex.from_vertices, ph.ExtendedBarcode):
        with pytest.raises(ph.InputError, match="`0 1` is not a vertex"):
            make(PATH, values | {(0, 1): 5}, K)


def test_a_flow_is_on_the_top_cells():
    arrows = networkx.DiGraph([("0 1", "1 2")])
    flows = [{"0 1": ["1 2"], "1 2": []}, [["1 2"], []], [[], [], ["2"], ["1 2"], []], arrows.adj]
    flows.append(lambda cell: arrows.successors(str(cell)))
    for flow in flows:
        assert GradedComplex.from_flow(PATH, flow, K).grades(1, 0)[0].lower_covers() == ["1 2"]
    for flow, cause in (({"0 1": []}, "`1 2` is missing"), ({"0": ["0 1"], "0 1": [], "1 2": []}, "top cells")):
        with pytest.raises(ph.InputError, match=cause):
            GradedComplex.from_flow(PATH, flow, K)


# Distances


def test_distances_in_each_form():
    below = numpy.tri(4, k=-1, dtype=bool)
    forms = [scipy.spatial.distance.squareform(RECTANGLE), [list(row[:i]) for i, row in enumerate(RECTANGLE)]]
    for half, filler in itertools.product((below, below.T), (0, -1, math.nan, math.inf)):
        forms.append(numpy.where(half, RECTANGLE, filler))
    forms += [numpy.ma.array(RECTANGLE, mask=~below), scipy.sparse.tril(RECTANGLE)]
    forms.append(RECTANGLE + numpy.tri(4) * 1e-12)
    for form in forms:
        assert edges(form) == [[(length, 0)] for length in (3, 5, 4, 4, 5, 3)]


def test_exact_distances_meet_an_exact_radius():
    thirds = [[Fraction(int(length), 3) for length in row] for row in RECTANGLE]
    assert edges(thirds, radius=Fraction(4, 3)) == [[(Fraction(length, 3), 0)] for length in (3, 4, 4, 3)]
    assert len(edges(thirds, radius=4 / 3)) == 2
    short = numpy.float32(RECTANGLE * 0.14)
    assert [len(edges(short, radius=radius)) for radius in (0.7, float(short.max()), 0.6999999)] == [6, 6, 4]
    assert edges([[f"{length}" for length in row] for row in RECTANGLE]) == edges(RECTANGLE)


def test_distances_that_are_refused():
    lopsided, coincident = RECTANGLE.copy(), RECTANGLE.copy()
    lopsided[3, 1], coincident[0, 1], coincident[1, 0] = 5.01, 0, 0
    assert edges(coincident)[0] == edges(coincident + numpy.tri(4, k=-1) * 2e-16)[0] == [(0, 0)]
    for distances, cause in (
        (lopsided, "from 3 to 1 is 5.01"),
        (RECTANGLE + numpy.eye(4), "to itself"),
        (scipy.sparse.csr_array(coincident), "left out"),
        (-RECTANGLE, "is -3"),
        (RECTANGLE[:, :2], "4×4"),
        ([1, 2], "condensed"),
        (numpy.ma.masked_greater(RECTANGLE, 4), "0 and 2 is masked"),
        (numpy.tril(numpy.full((4, 4), math.inf), -1), "either"),
        (pandas.DataFrame(RECTANGLE).where(numpy.tri(4, k=-1, dtype=bool)).stack().dropna(), "unstack"),
    ):
        with pytest.raises(ph.InputError, match=cause):
            edges(distances)


# Graphs and names


def test_loops_and_parallel_edges():
    twice = [(0, 1), (0, 1)]
    for graph in (networkx.MultiDiGraph(twice), graphs.DiGraph(twice, multiedges=True)):
        for make, given in itertools.product((SimplicialComplex, Poset.from_relations), (graph, graph.edges())):
            with pytest.raises(ph.InputError, match="parallel"):
                make(given)
    with pytest.raises(ph.InputError, match="parallel"):
        SimplicialComplex(networkx.DiGraph([(0, 1), (1, 0)]))
    for graph in (networkx.DiGraph([(0, 0), (0, 1)]), graphs.DiGraph([(0, 0), (0, 1)], loops=True)):
        assert Poset(graph) == Poset.chain(2)
        with pytest.raises(ph.InputError, match="loop"):
            SimplicialComplex(graph)


def test_a_graph_beside_other_elements_or_relations():
    arrow = networkx.DiGraph([(0, 1)])
    arrow.add_node(2)
    assert Poset(arrow, arrow.edges) == Poset(range(3), arrow) == Poset(arrow)
    assert Poset(arrow, [(1, 2)]) == Poset.chain(3)
    with pytest.raises(ph.InputError, match="unknown element `2`"):
        Poset([0, 1], arrow)
    with pytest.raises(ph.InputError, match="from_relations"):
        Poset(arrow.edges)


def test_the_simplices_of_sage():
    sages = graphs.SimplicialComplex([[0, 1], [1, 2]])
    assert SimplicialComplex(sages.facets()) == SimplicialComplex(graphs.IncidenceStructure([[0, 1], [1, 2]])) == PATH
    assert PATH.subset(sages.n_cells(1)).elements() == ["0 1", "1 2"] and graphs.Simplex([1, 0]) in PATH
    assert Poset([graphs.Simplex([0, 1]), sage.Set([10, 2])]).elements() == ["(0,1)", "(2,10)"]


def test_nodes_that_are_floats_or_times():
    floats = SimplicialComplex(networkx.Graph([(1.0, 1e-7)]))
    assert all(node in floats for node in (1.0, 1, 1e-7, (1e-7, 1.0)))
    assert Poset(networkx.DiGraph([(1.0, "1")])).element(1.0) == "1.0"
    times = numpy.array(["2020-01-01", "2020-01-02"], dtype="datetime64[ns]")
    assert times[0] in Poset(times) == Poset(list(times))
    assert 10**5000 in Poset([10**5000, "a"])


def test_a_tuple_that_is_a_vertex_and_a_simplex():
    space = SimplicialComplex(networkx.Graph([(0, 1), (0, (0, 1))]))
    assert space.element("(0,1)").vertices() == ["(0,1)"] and space.element("0 1").vertices() == ["0", "1"]
    with pytest.raises(ph.InputError, match="vertex `\\(0,1\\)` or the simplex `0 1`"):
        space.subset([(0, 1)])


class Anonymous:
    def __str__(self):
        return "x"


@pytest.mark.parametrize(
    "nodes",
    [(1, "1"), ((1, 2), "(1,2)"), (("a,b", "c"), ("a", "b,c")), (frozenset({1}), "{1}"), (Anonymous(), Anonymous())],
    ids=str,
)
def test_two_nodes_never_get_one_name(nodes):
    apart = [(node, "end") for node in nodes]
    for make in (Poset.from_relations, SimplicialComplex):
        for given in (apart, networkx.DiGraph(apart)):
            with pytest.raises(ph.InputError, match="both have the name"):
                make(given)


def test_one_node_never_gets_two_names():
    one, other = (frozenset({frozenset(order)}) for order in ([0, 8], [8, 0]))
    for first, second in ((2, 2.0), (True, 1), (sage.Set([0, 8]), sage.Set([8, 0])), (one, other)):
        graph = networkx.DiGraph([("a", first), ("b", second)])
        assert len(Poset(graph)) == 3 and SimplicialComplex(graph).f_vector() == [3, 2]
        assert first in Poset(graph) and second in Poset(graph)
        assert len(Poset.from_relations([("a", first), ("b", second)])) == 3


def sages_posets():
    posets = graphs.posets
    yield from (posets.YoungsLattice(4), posets.IntegerCompositions(3), posets.TamariLattice(3))
    yield posets.BooleanLattice(3, use_subsets=True)
    yield posets.ChainPoset(9).order_ideals_lattice()
    yield sage.RootSystem("B2").root_poset()
    yield graphs.Poset(([sage.QQ(1) / 2, sage.RR(0.25), (None, 1), frozenset("ab"), 1.5], []))
    yield graphs.Poset(([(0, 0), (0, 1)], [[(0, 0), (0, 1)]]), facade=False)


@pytest.mark.parametrize("order", list(sages_posets()), ids=lambda order: str(order[1]))
def test_what_went_in_can_be_looked_up(order):
    for poset in (Poset(order), Poset(order.hasse_diagram()), Poset(order.list(), order.cover_relations())):
        assert len(poset) == len(order) and all(x in poset for x in order)
        assert all(poset.leq(x, y) == order.is_lequal(x, y) for x in order for y in order)
        stalks = ph.Derived.injective(poset, order[1], K).stalks()
        assert [x in stalks for x in order] == [order.is_lequal(x, order[1]) for x in order]
        assert stalks[order[1]] == stalks.get(order[1]) == {0: 1} and type(copied(stalks)) is dict
        assert len(poset.subset(order)) == len(order) and all(x in copied(poset).whole() for x in order)
    chains = SimplicialComplex(order.order_complex())
    for x, y in order.cover_relations():
        assert chains.element([x, y]) == chains.element((y, x)) == chains.element({x, y}) > chains.element(x)


def test_an_element_is_not_silently_unequal_to_its_value():
    young = Poset(graphs.posets.YoungsLattice(2))
    assert {2, 1} in Poset(graphs.posets.BooleanLattice(2, use_subsets=True))
    assert [1, 1] in young and [3] not in young and young.element([2]) != (1, 1)
    with pytest.raises(ph.WrongTypeError, match="poset.element"):
        young.subset_where(lambda x: x == graphs.posets.YoungsLattice(2)[1])


def test_values_by_the_nodes_of_a_graph():
    grid = networkx.grid_2d_graph(1, 3)
    space = SimplicialComplex(grid)
    for values in (grid.degree, dict(grid.degree), dict(grid.degree).items()):
        assert births(GradedComplex.from_vertices(space, values, K)) == [[(1,)], [(2,)], [(1,)]]
    assert ph.CellComplex(space).cell([(0, 1), (0, 0)]).dimension() == 1


def test_hashes_tell_values_apart():
    posets = [Poset(range(9), [pair]) for pair in itertools.combinations(range(9), 2)]
    pairs = [posets[0].subset(pair) for pair in itertools.combinations(range(9), 2)]
    for values in (posets, pairs, [poset.whole() for poset in posets]):
        assert len(set(map(hash, values))) == len(values)
        assert list(map(hash, values)) == list(map(hash, copied(values)))
    assert hash(PATH) == hash(Poset(PATH.elements(), PATH.covers())) == hash(PATH.whole().subposet())


# Iterators and pickles


def test_an_iterator_without_an_end_is_stopped(monkeypatch):
    with pytest.raises(ph.OutOfTimeError), ph.Budget(time=0):
        Poset(n for n in itertools.count())
    with pytest.raises(ph.LimitError):
        Poset(range(10**30))
    with pytest.raises(ph.WrongTypeError, match="no end"):
        Poset(itertools.repeat(0))
    monkeypatch.setattr(items, "MOST_ITEMS", 100_000)
    with pytest.raises(ph.LimitError, match="100,000"):
        Poset(n for n in itertools.count())


def test_new_forms_of_argument_pickle():
    low, high = Poset.chain(2)
    in_a_poset = copied(GradedComplex.from_cells(PATH, [low, low, low, high, high], K))
    assert in_a_poset.parameters() is None and in_a_poset.grades(1, 0)[0] > low
    for values in (pandas.Series([1, math.inf, 3]), {frozenset({0}): 1, 1.0: math.inf, 2: 3}):
        assert births(copied(GradedComplex.from_vertices(PATH, values, K))) == [[(1,)], [], [(3,)]]
    assert births(copied(GradedComplex.from_vertices(PATH, int, K))) == [[(0,)], [(1,)], [(2,)]]


class FormatOne:
    """It pickles as a call did in format 1."""

    def __init__(self, operation, *arguments):
        self.call = operation, arguments

    def __reduce__(self):
        return ph._core.replay, self.call


def test_a_pickle_of_format_one_may_have_values_that_were_not_read():
    [filtration] = copied(FormatOne("GradedComplex.from_vertices", PATH, {0: 0, 1: 1, 2: 2, "0 1": 9}, K))
    assert births(filtration, 1) == [[(1,)], [(2,)]]
    flow = {"0": ("1",), "1": ("?",), "2": (), "0 1": ("1 2",), "1 2": ()}
    for given in (flow, tuple(flow.values())):
        [graded] = copied(FormatOne("GradedComplex.from_flow", PATH, given, K))
        assert copied(graded).grades(1, 0)[0].lower_covers() == ["1 2"]
    with pytest.raises(ph.InputError, match="later version"):
        ph._core.replay("Poset.point", (), 3)
