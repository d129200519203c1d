"""Inputs as people have them, and results as they want them."""

import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import gudhi
import networkx
import numpy
import passagemath_graphs as graphs
import passagemath_modules as sage
import pytest
import scipy.sparse

import posheaf as ph
from posheaf import GF, QQ, Matrix, Poset, SimplicialComplex

CIRCLE = [[0, 1], [1, 2], [0, 2]]


def tree_of(simplices):
    tree = gudhi.SimplexTree()
    for simplex in simplices:
        tree.insert(simplex)
    return tree


@pytest.mark.parametrize(
    "facets",
    [
        CIRCLE,
        {frozenset(edge) for edge in CIRCLE},
        (tuple(edge) for edge in CIRCLE),
        numpy.array(CIRCLE),
        numpy.array(CIRCLE, dtype=">u2", order="F"),
        numpy.array(CIRCLE, dtype=numpy.uint64),
        numpy.array(CIRCLE, dtype=float),
        [numpy.array(edge) for edge in CIRCLE],
        tree_of(CIRCLE),
        networkx.cycle_graph(3),
        graphs.SimplicialComplex(CIRCLE),
    ],
    ids=lambda facets: type(facets).__name__,
)
def test_complexes(facets):
    assert SimplicialComplex(facets) == SimplicialComplex.sphere(1)


def test_points_are_not_taken_for_facets():
    with pytest.raises(ph.WrongTypeError, match="float 0.5"):
        SimplicialComplex(numpy.array([[0.5, 1.0]]))


def test_posets():
    graph = networkx.DiGraph([((0, 0), (0, 1))])
    graph.add_node("alone")
    poset = Poset(graph)
    assert sorted(map(str, poset)) == ["(0,0)", "(0,1)", "alone"]
    assert poset.leq((0, 0), (0, 1)) and poset == Poset.from_relations(graph)
    sages = Poset(graphs.Poset(([frozenset(), frozenset({1}), (2, "x")], [[frozenset(), frozenset({1})]])))
    assert sages.covers() == [("{}", "{1}")] and (2, "x") in sages
    with pytest.raises(TypeError, match="undirected"):
        Poset(networkx.path_graph(2))
    with pytest.raises(ValueError, match="cycle"):
        Poset(networkx.cycle_graph(3, networkx.DiGraph))


def test_elements_are_names_in_the_order_of_the_poset():
    poset = Poset.from_relations([("z", "a")])
    low, high = poset
    assert (low, {high: 1}["a"], low < high, high <= low) == ("z", 1, True, False)
    assert low.star().elements() == ["z", "a"] and "q" not in poset
    assert SimplicialComplex.sphere(2).element([2, 0]).vertices() == ["0", "2"]


def test_matrices(field):
    rows = [[1, 0, -1], [0, 0, 5]]
    expected = Matrix(rows, field)
    for given in (numpy.array(rows), numpy.array(rows, dtype=float), scipy.sparse.csc_array(rows), expected):
        assert Matrix(given, field) == expected
    reduced = numpy.array(rows) % field.characteristic() if field != QQ else numpy.array(rows)
    assert (numpy.asarray(expected) == reduced).all() and (expected.to_scipy().toarray() == reduced).all()
    assert Matrix(numpy.zeros((0, 3)), field).shape() == (0, 3)
    assert numpy.int64(5) * expected == expected * 5


def test_scalars_stay_exact():
    large = 10**40 + 1
    matrix = Matrix([[Fraction(1, 3), sage.QQ(1) / 3, Decimal("0.1"), "-2/7", large, sage.ZZ(4)]], QQ)
    assert matrix.to_rows() == [[Fraction(1, 3), Fraction(1, 3), Fraction(1, 10), Fraction(-2, 7), large, 4]]
    assert matrix.to_numpy().tolist() == matrix.to_rows()
    assert Matrix([[large, Fraction(1, 2)]], GF(7)).to_rows() == [[large % 7, 4]]
    with pytest.raises(ph.InputError, match="exactly"):
        matrix.to_scipy()
    with pytest.raises(ph.InputError, match="GF\\(3\\)"):
        Matrix([[Fraction(1, 3)]], GF(3))


@pytest.mark.parametrize("entry", [0.5, 0.1, 1e17, float("nan"), float("inf"), numpy.float32(0.25)])
def test_a_float_is_never_rounded(entry, field):
    for given in ([[entry]], numpy.array([[entry]]), scipy.sparse.coo_array([[entry]])):
        with pytest.raises(ph.InputError, match="float"):
            Matrix(given, field)


def test_fields_do_not_mix():
    space = SimplicialComplex(CIRCLE)
    three, five = (ph.Derived.constant(space, GF(p)) for p in (3, 5))
    assert (three.field(), five.field(), three.hypercohomology()) == (GF(3), GF(5), five.hypercohomology())
    other_field = ph.Functor(lambda _: five, lambda f: f)
    for mixed in (
        lambda: three.tensor(five),
        lambda: three == five,
        lambda: ph.DirectSum(space, [three, five]),
        lambda: ph.Tensor(three)(five),
        lambda: other_field(three),
        lambda: Matrix(Matrix([[4]], GF(5)), QQ),
    ):
        with pytest.raises(ph.DifferentFieldsError, match="GF\\(5\\)"):
            mixed()
    for bad in (4, 0, -3, 2**64, 2.0):
        with pytest.raises(ph.InputError):
            GF(bad)


def test_grades_come_back_as_they_were_given():
    grades = [(0.1, 2), (Fraction(1, 3), 10**30), (0.1, -1)]
    module = ph.GradedComplex.from_vertices(SimplicialComplex([[0], [1], [2]]), grades, GF(2)).homology(0)
    assert sorted(module.grades(0)) == sorted(grades)


def test_a_simplex_tree_has_gudhis_bars():
    points = numpy.random.default_rng(1).random((25, 2))
    tree = gudhi.RipsComplex(points=points).create_simplex_tree(max_dimension=2)
    bars = ph.GradedComplex.from_simplex_tree(tree, GF(3)).barcode().bars()
    ours = [(bar["degree"], (bar["birth"], bar["death"])) for bar in bars if bar["degree"] < 2]
    assert sorted(ours) == sorted(tree.persistence(homology_coeff_field=3))


def test_no_other_package_is_needed():
    script = "import sys, posheaf; posheaf.Matrix([[1]], posheaf.QQ); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert not {"numpy", "scipy", "networkx", "gudhi", "pandas", "sage"} & set(loaded)


def test_a_filtration_without_signs_warns_over_other_fields(tmp_path, recwarn):
    path = tmp_path / "circle.scc"
    path.write_text("scc2020\n1\n3 3\n1 ; 0 1\n1 ; 0 2\n1 ; 1 2\n0\n0\n0")
    with pytest.warns(ph.ReadWarning, match="circle.scc: line 3: .*meant for GF.2.*`0:1`$") as caught:
        assert ph.io.read_filtration(path, ph.QQ).homology(1).is_zero()
    assert caught[0].filename == __file__
    with pytest.warns(ph.ReadWarning, match="^line 3: .*over GF.3"):
        ph.io.parse_filtration(path.read_text(), ph.GF(3))
    assert not ph.io.read_filtration(path, ph.GF(2)).homology(1).is_zero()
    ph.io.parse_filtration("i 0\nd 0", ph.QQ)
    assert not recwarn


def test_a_doubtful_table_warns_until_an_option_settles_it(tmp_path, recwarn):
    path = tmp_path / "numbered.csv"
    path.write_text("0,5,6\n1,6,7\n2,5,7\n")
    with pytest.warns(ph.ReadWarning, match="numbered.csv: line 1: .*`index_column`") as caught:
        assert ph.io.read_space(path).f_vector() == [6, 9, 3]
    assert caught[0].filename == __file__
    assert ph.io.read_space(path, index_column=True).f_vector() == [3, 3]
    assert ph.io.parse_space("a|b|c\n5|6|-1", header=True, padding=True, separator="|").f_vector() == [2, 1]
    assert not recwarn
    with pytest.raises(ph.InputError, match="not one of the formats"):
        ph.io.parse_space("1 2", format="csv")
    with pytest.raises(ph.InputError, match="the option `header`"):
        ph.io.parse_space("one two\n1 2\n2 3")
    with pytest.raises(ph.WrongTypeError, match="heading"):
        ph.io.read_space(path, heading=True)
