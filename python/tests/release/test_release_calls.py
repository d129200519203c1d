"""A program in the forms that docs/python.md promised. `write_release_pickles.py` has many more forms of argument,
and `test_release_pickles.py` makes those calls anew."""

import copy
import math
from decimal import Decimal
from fractions import Fraction

import gudhi
import networkx
import numpy
import pytest
import scipy.sparse

import posheaf as ph
from posheaf import GF, QQ, Derived, Matrix, Morphism, Poset, SimplicialComplex, io, laws, natural, representation

K = GF(3)
EDGES = [[0, 1], [1, 2], [0, 2]]
CIRCLE = SimplicialComplex(EDGES)
ARROW = Poset(["a", "b"], [("a", "b")])


def names(elements):
    return sorted(map(str, elements))


def covers(poset):
    return sorted((str(x), str(y)) for x, y in poset.covers())


def betti(space, field=K):
    return Derived.constant(space, field).hypercohomology()


def rows_of(records, *keys):
    """A record may gain keys."""
    return [tuple(record[key] for key in keys) for record in records]


def tree_of(simplices):
    tree = gudhi.SimplexTree()
    for simplex in simplices:
        tree.insert(simplex)
    return tree


# What goes in


@pytest.mark.parametrize(
    "facets",
    [
        EDGES,
        {frozenset(edge) for edge in EDGES},
        [[str(vertex) for vertex in edge] for edge in EDGES],
        numpy.array(EDGES),
        numpy.array(EDGES, dtype=numpy.uint64),
        numpy.array(EDGES, dtype=float),
        [numpy.array(edge) for edge in EDGES],
        tree_of(EDGES),
        networkx.cycle_graph(3),
    ],
    ids=lambda facets: type(facets).__name__,
)
def test_a_complex_comes_from_any_collection_of_simplices(facets):
    for space in (SimplicialComplex(facets), SimplicialComplex.from_facets(facets=facets)):
        assert names(space.facets()) == ["0 1", "0 2", "1 2"] and betti(space) == {0: 1, 1: 1}


def test_a_poset_comes_from_pairs_or_a_graph():
    pairs = [(0, 1), (0, 2)]
    graph = networkx.DiGraph(pairs)
    made = [Poset(range(3), pairs), Poset(elements=[0, 1, 2], relations=set(pairs)), Poset(graph)]
    for poset in made + [Poset.from_relations(given) for given in (pairs, numpy.array(pairs), graph)]:
        assert covers(poset) == [("0", "1"), ("0", "2")]
    assert covers(Poset(["x", "y"])) == []


def test_finite_iterators_serve_as_lists():
    assert SimplicialComplex(tuple(edge) for edge in EDGES).f_vector() == [3, 3]
    assert covers(Poset(range(2), zip([0], [1], strict=True))) == [("0", "1")]
    assert names(ARROW.subset({"a": 1}.keys())) == names(ARROW.subset(map(str.lower, "A"))) == ["a"]


def test_an_element_is_a_string_and_is_given_in_many_ways():
    edge = CIRCLE.element([1, 0])
    for given in ("0 1", (0, 1), {0, 1}, ["1", "0"], numpy.array([0, 1]), edge):
        assert CIRCLE.element(given) == "0 1" and given in CIRCLE
    vertex = CIRCLE.element(numpy.int64(0))
    assert vertex < edge and vertex <= edge and edge > vertex and edge >= edge and vertex != edge
    assert not CIRCLE.element(2) <= edge and not CIRCLE.element(2) >= edge and "7" not in CIRCLE
    assert {edge: 1}["0 1"] == 1 and edge.split() == edge.vertices() and edge.name() == "0 1"
    assert names(vertex.star()) == ["0", "0 1", "0 2"] and list(CIRCLE)[edge.position()] == edge
    assert (0, 1) in vertex.star() and 1 not in vertex.star() and len(vertex.star()) == 3
    assert len({CIRCLE, SimplicialComplex(EDGES), vertex.star(), vertex.star(), ARROW}) == 3


def test_matrices_go_in_and_come_out():
    rows = [[1, 0, -1], [0, 0, 5]]
    sparse = [make(rows) for make in (scipy.sparse.csr_array, scipy.sparse.csc_matrix, scipy.sparse.lil_array)]
    for given in (rows, numpy.array(rows), numpy.array(rows, dtype=float), *sparse, Matrix(rows, K)):
        assert Matrix(given, K).to_rows() == [[1, 0, 2], [0, 0, 2]]
    matrix = Matrix(rows, QQ)
    assert matrix.to_numpy().tolist() == numpy.asarray(matrix).tolist() == matrix.to_scipy().toarray().tolist() == rows
    assert (matrix.shape(), sorted(matrix.entries())) == ((2, 3), [(0, 0, 1), (0, 2, -1), (1, 2, 5)])
    assert Matrix.from_entries(2, 3, [(0, 0, 1), (0, 2, -1), (1, 2, 2), (1, 2, 3)], QQ) == matrix
    assert matrix @ matrix.solve(numpy.array([[1], [1]])) == Matrix([[1], [1]], QQ)
    assert (matrix @ [[1], [0], [1]]).to_rows() == [[0], [5]]
    assert numpy.int64(3) * matrix - matrix * "1/2" == -matrix + Fraction(7, 2) * matrix


def test_scalars_are_exact():
    given = [Fraction(1, 3), Decimal("0.1"), "-2/7", 10**40 + 1, 4.0]
    assert Matrix([given], QQ).to_rows() == [[Fraction(1, 3), Fraction(1, 10), Fraction(-2, 7), 10**40 + 1, 4]]
    assert Matrix([[Fraction(1, 2), -1]], GF(numpy.int64(7))).to_rows() == [[4, 6]]
    assert (GF(p=7).characteristic(), QQ.characteristic(), ph.Field(7), GF(2) != GF(3)) == (7, 0, GF(7), True)


def test_a_table_is_a_dict_or_pairs_or_a_function():
    f = ph.MonotoneMap(ARROW, Poset.chain(2), {"a": 0, "b": 1})
    assert f == ph.MonotoneMap(ARROW, Poset.chain(2), [("b", 1), ("a", 0)])
    assert f == ph.MonotoneMap.from_fn(ARROW, Poset.chain(2), lambda x: int(x == "b"))
    assert f == ph.MonotoneMap.from_levels(ARROW, [["a"], {"b"}]) and f.images() == {"a": "0", "b": "1"}
    assert (ph.MonotoneMap.to_point(f.target()) @ f)("a") == "*"
    assert ph.SimplicialMap.from_fn(CIRCLE, CIRCLE, lambda vertex: min(int(vertex.name()), 1))([1, 2]) == "1"
    sheaf = ph.Sheaf(ARROW, {"a": 2, "b": 1}, {("a", "b"): numpy.array([[1, -1]])}, K)
    assert sheaf == ph.Sheaf(ARROW, [("a", 2), ("b", 1)], [(("a", "b"), scipy.sparse.csr_array([[1, 2]]))], K)
    smooth = CIRCLE.open_where(lambda x: x != "0")
    for t in (
        ph.TStructure.stratified(CIRCLE, {smooth: -1, smooth.complement(): 0}),
        ph.TStructure.stratified(CIRCLE, [(smooth, -1), (smooth.complement(), 0)]),
        ph.TStructure.from_fn(CIRCLE, lambda x: -(x in smooth)),
    ):
        assert (t.perversity(0), t.perversity([1, 2])) == (0, -1)


def test_perversities_go_by_their_words():
    cone = SimplicialComplex.torus(2, 3).cone("apex")
    low, high = {0: 1}, {0: 1, 1: 2}
    for perversity, stalk in (
        ("zero", low),
        ("lower_middle", low),
        ("upper_middle", high),
        ("top", high),
        ([0, 1], high),
    ):
        assert cone.intersection_complex(perversity, K).stalk("apex") == stalk


def test_defaults_keep_their_meaning():
    a = Derived.simple(ARROW, "a", K)
    assert a.serre().stalks() == ph.Serre(ARROW)(a).stalks() == {"b": {-1: 1}}
    assert a.serre(power=3).is_isomorphic(a[1])
    assert betti(SimplicialComplex.orientable_surface(1)) == {0: 1, 1: 2, 2: 1}
    assert betti(SimplicialComplex.nonorientable_surface(genus=1, holes=1), field=QQ) == {0: 1, 1: 1}


# Operators


def test_objects_and_morphisms_have_their_operators():
    k = Derived.constant(SimplicialComplex.torus(2, 3), K)
    classes = ph.ext(k, k, 1)
    x, y = classes
    assert len(classes) == 2 and classes[0] == x and classes[-1] == y
    assert y[1] @ x == x.then(y.shift(1)) == -(x[1] @ y) and not (y[1] @ x).is_zero()
    assert classes.coordinates(2 * x - y * 4 + x * 2) == [1, 2]
    assert (k + k[1]).hypercohomology() == {-1: 1, 0: 3, 1: 3, 2: 1}
    assert ph.hom_dimensions(k, k) == {0: 1, 1: 2, 2: 1} and ph.euler_form(k, k) == 0
    square = (x[1] @ x).chain_map()
    assert (square - square.null_homotopy().differential()).is_zero()
    assert copy.copy(k) == copy.deepcopy([k])[0] == k and "0 1" in f"{CIRCLE:#}"


def test_maps_of_sheaves_and_labeled_matrices_have_theirs():
    one = ph.SheafMap.identity(ph.Sheaf.constant(ARROW, K))
    labeled = ph.LabeledMatrix(ARROW, ["a"], ["a"], [[1]], K)
    for f in (one, labeled, Morphism.identity(one.source().resolve()).chain_map()):
        assert f + f == 2 * f == f * 2 == -f != f and f @ f - f == 0 * f


def test_a_functor_without_an_object_works_over_every_field():
    f = ph.MonotoneMap.to_point(CIRCLE)
    there_and_back = ph.Pullback(f) @ ph.Pushforward(f)
    assert there_and_back.field() is None
    for field in (GF(2), QQ):
        k = Derived.constant(CIRCLE, field)
        [loop] = ph.ext(k, k, 1)
        assert there_and_back(k).stalk(0) == {0: 1, 1: 1} and not ph.Pushforward(f)(loop).is_zero()
        assert ph.Pushforward(f)(loop.cone()).third_object().stalks() == {"*": {-1: 1, 0: 1}}
        assert laws.naturality(natural.unit(ph.Pushforward(f)), loop)


def test_functors_and_transformations_come_from_functions():
    twice = ph.Functor(lambda a: a + a, lambda f: f.direct_sum(f))
    first = ph.Transformation(ph.Identity(), twice, lambda a: ph.DirectSum(a.poset(), [a, a]).inclusion(0))
    k = Derived.constant(CIRCLE, K)
    assert first(k).target().hypercohomology() == {0: 2, 1: 2} and laws.naturality(first, ph.ext(k, k, 1)[0])


# What comes out


def test_constructions_give_tuples():
    union, (left, right) = ARROW.disjoint_union(ARROW)
    assert (len(union), left("a"), right("b")) == (4, "l:a", "r:b")
    cylinder, (source, target) = ph.MonotoneMap.to_point(ARROW).cylinder()
    assert (len(cylinder), len(source.source()), len(target.source())) == (3, 2, 1)
    cover, projection = ph.FundamentalGroup(CIRCLE, 0).covering(2, [[1, 0]])
    assert (len(cover), projection((2, 1))) == (12, "2")
    assert representation.calabi_yau_dimension(ARROW, 10, K) == (1, 3)
    assert representation.coxeter_polynomial(ARROW) == [1, 1, 1]
    quiver = ph.AuslanderReitenQuiver(ARROW, K)
    number, shift = quiver.translate(0)
    assert quiver.objects()[number][shift].is_isomorphic(quiver.objects()[0].auslander_reiten_translate())


def test_the_records_of_morse_theory():
    morse = Derived.constant(CIRCLE, K).morse(ph.MonotoneMap.lower_star(CIRCLE, {0: 0, 1: 0.5, 2: Fraction(2)}))
    filtrations = ("sublevel_shriek", "sublevel_star", "superlevel_star")
    lowest, _, highest = rows_of(morse.table().rows(), "level", "shriek", "star", *filtrations)
    assert lowest == ("0", {1: 1}, {0: 1}, {1: 1}, {0: 1}, {0: 1, 1: 1})
    assert highest[:5] == ("2", {0: 1}, {1: 1}, {0: 1, 1: 1}, {0: 1, 1: 1})
    assert tuple(morse.cohomology(filtration, "0") for filtration in filtrations) == lowest[3:]
    assert sorted(rows_of(morse.barcode("sublevel_star").bars(), "degree", "first", "last")) == [(0, 0, 2), (1, 2, 2)]
    for kind in ("shriek", "star"):
        assert rows_of([morse.inequalities(kind)], "total", "critical", "hold") == [({0: 1, 1: 1}, {0: 1, 1: 1}, True)]


def test_the_records_of_persistence():
    barcode = ph.GradedComplex.from_vertices(SimplicialComplex([[0, 1], [1, 2]]), [0, 2.5, 0.1], K).barcode()
    bar = ("degree", "birth", "death", "closed")
    assert rows_of(barcode.bars(), *bar) == [(0, 0, math.inf, (True, False)), (0, 0.1, 2.5, (True, False))]
    assert sorted(barcode.cycles()[1].values()) == [1, 2]

    bars = ph.ExtendedBarcode(CIRCLE, lambda vertex: vertex.position(), K).bars()
    assert rows_of(bars, "phase", "degree", "birth", "death") == [("extended", 0, 0, 2), ("extended", 1, 2, 0)]
    assert rows_of([own["level_set_bar"] for own in bars], *bar) == [(0, 0, 2, (True, True)), (0, 0, 2, (False, False))]

    strip = ph.Module.from_presentation([(0, 1)], [(2, 1)], [[1]], K)
    [(birth, death, multiplicity)] = rows_of(strip.signed_barcode(), "birth", "death", "multiplicity")
    assert (birth, tuple(death), multiplicity) == ((0, 1), (2, None), 1)

    zigzag = ph.Zigzag([("i", [0]), ("i", [1]), ("d", [0])]).barcode(K)
    assert rows_of(zigzag.bars(), "degree", "first", "last") == [(0, 1, 2), (0, 2, 3)]
    steps = {step: cycle for first, last, cycle in zigzag.cycles(0) for step in range(first, last + 1)}
    assert sorted(steps) == [1, 2] and list(steps[1]) == ["0"]


def test_the_records_of_algebras_and_of_depth():
    k = Derived.constant(CIRCLE, K)
    quiver = k.ext_algebra().quiver()
    [(summand, *counts)] = rows_of(quiver.vertices(), "object", "multiplicity", "residue_dimension")
    assert summand.is_isomorphic(k) and counts == [1, 1]
    [(*ends, morphism)] = rows_of(quiver.arrows(), "source", "target", "degree", "morphism")
    assert ends == [0, 0, 1] and morphism.target().is_isomorphic(k[1]) and not morphism.is_zero()

    bow_tie = ph.Depth.of_space(SimplicialComplex([[0, 1, 2], [2, 3, 4]]), K)
    found = [bow_tie.obstruction(property) for property in ("cohen_macaulay", "buchsbaum")]
    assert rows_of(found, "face", "local_cohomology") == [("2", {2: 1})] * 2
    assert ph.Depth.of_space(SimplicialComplex.torus(2, 3), K).obstruction("gorenstein_star")["face"] is None
    assert ph.Depth.of_space(CIRCLE, K).obstruction("gorenstein_star") is None


def test_a_simplex_tree_has_gudhis_bars():
    points = [(math.cos(n), math.sin(n) * (1 + n / 20)) for n in range(9)]
    tree = gudhi.RipsComplex(points=points).create_simplex_tree(max_dimension=2)
    bars = rows_of(ph.GradedComplex.from_simplex_tree(tree, K).barcode().bars(), "degree", "birth", "death")
    theirs = sorted((degree, *ends) for degree, ends in tree.persistence(homology_coeff_field=3))
    assert sorted(bar for bar in bars if bar[0] < 2) == theirs and theirs[-1][0] == 1


def test_a_notebook_shows_pictures_and_formulas():
    def shown(value, kind, method):
        return getattr(value, method)() if hasattr(value, method) else value._repr_mimebundle_()[kind]

    k = Derived.constant(CIRCLE, K)
    module = ph.Module.from_presentation([(0, 1)], [(2, 1)], [[1]], K)
    pictures = [ARROW, ph.Hasse(ARROW), module, module.barcode_along((0, 0), (1, 1)), k.ext_algebra().quiver()]
    for value in [*pictures, ph.SpectralSequence.hypercohomology(k), ph.AuslanderReitenQuiver(ARROW, K)]:
        assert "<svg" in shown(value, "image/svg+xml", "_repr_svg_")
    for value in (k, Morphism.identity(k), Matrix([[1]], K)):
        assert "\\" in shown(value, "text/latex", "_repr_latex_")


# Files, conjectures, budgets and errors


def test_files_are_read_and_written(tmp_path):
    path = tmp_path / "file"
    table = "n|a|b|c\n0|5|6|7\n1|7|8|-1\n"
    options = {"format": "table", "header": True, "index_column": True, "padding": True, "separator": "|"}
    path.write_text(table)
    for space in (io.read_space(path, **options), io.parse_space(table, **options)):
        assert names(space.facets()) == ["5 6 7", "7 8"]
    path.write_text("up := [[1, 2]];\ndown := [[2, 1]];\n")
    assert covers(io.read_space(str(path), relations=True, name="down", max_faces=2)) == [("2", "1")]
    with pytest.warns(ph.ReadWarning):
        assert io.parse_space(b"0,5,6\n1,6,7\n2,5,7\n").f_vector() == [6, 9, 3]

    module = ph.Module.from_presentation([(0, 1)], [(2, 1)], [[1]], GF(2))
    path.write_text(module.to_scc())
    assert io.read_filtration(path, GF(2)).homology(1).is_isomorphic(module)
    k = Derived.constant(CIRCLE, QQ)
    for value in (k, Fraction(1, 3) * Morphism.identity(k)):
        io.save(value, path)
        assert io.load(path) == value


def test_a_conjecture_fails_by_its_answer_or_an_assertion():
    def is_reflexive(draw):
        a = draw.object(draw.poset())
        return a.verdier_dual().verdier_dual().is_isomorphic(a)

    def asserts(draw):
        assert is_reflexive(draw)

    found = laws.refute(is_reflexive, GF(2))
    assert len(found.values()[0]) == 2 and found.failure() is None
    assert isinstance(laws.refute(asserts, K, cases=200, size=16, seed=1).failure(), AssertionError)
    assert isinstance(laws.refute(lambda draw: draw.integer(3) / 0 > 0, K).failure(), ZeroDivisionError)
    assert laws.refute(lambda draw: laws.distinguished(draw.morphism_on(draw.poset()).cone()), K, cases=5) is None


def test_a_budget_gives_the_answer_or_says_what_ran_out():
    with ph.Budget(memory=2e9, time=600, progress=lambda stage, done, total: None):
        assert betti(CIRCLE) == {0: 1, 1: 1}
    with pytest.raises(ph.OutOfTimeError), ph.Budget(time=0.01, progress=False):
        betti(SimplicialComplex.chessboard_complex(8, 8), QQ)
    # 28 layers of three elements, each wholly below the next.
    deep = Poset.from_relations([(x, x // 3 * 3 + 3 + i) for x in range(81) for i in range(3)])
    with pytest.raises(ph.OutOfMemoryError), ph.Budget(memory=1e7):
        betti(deep)
    assert betti(CIRCLE) == {0: 1, 1: 1}


@pytest.mark.parametrize(
    ("error", "call"),
    [
        (ph.InputError, lambda: Poset.from_relations([(0, 1), (1, 0)])),
        (ph.InputError, lambda: GF(6)),
        (ph.InputError, lambda: Matrix([[0.1]], QQ)),
        (ph.WrongTypeError, lambda: Derived.constant(CIRCLE, K).tensor(CIRCLE)),
        (ph.DifferentFieldsError, lambda: Derived.constant(CIRCLE, K) + Derived.constant(CIRCLE, QQ)),
        (ph.InfiniteTypeError, lambda: ph.AuslanderReitenQuiver(Poset.crown(2), K)),
        (ph.LimitError, lambda: io.parse_space("0 1 2", max_faces=6)),
        (ph.FileError, lambda: io.load(__file__ + ".absent")),
        (ZeroDivisionError, lambda: CIRCLE.open_where(lambda x: 1 / 0)),
    ],
)
def test_a_fault_keeps_its_exception(error, call):
    with pytest.raises(error):
        call()
