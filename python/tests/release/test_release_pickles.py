"""Each pickle in `pickles/` loads as the value that it was, and each such value can still be made and pickled.

A check compares a value with what the mathematics says. Where it needs another object, it makes one on the
value's own space, since a later version may list the elements of a new space in another order.
"""

import functools
import math
import pickle
from fractions import Fraction
from pathlib import Path

import pytest
import write_release_pickles

import posheaf as ph

HERE = Path(__file__).parent
FIELDS = {"gf2": ph.GF(2), "gf3": ph.GF(3), "large-prime": ph.GF(2**61 - 1), "qq": ph.QQ}
PICKLES = {file: pickle.loads((HERE / "pickles" / f"{file}.pickle").read_bytes()) for file in FIELDS}
NAMES = set((HERE / "names.txt").read_text(encoding="utf-8").splitlines())
CHECKS = {}
CIRCLE = ["0", "0 1", "0 2", "1", "1 2", "2"]
EXACT = [Fraction(1, 5), Fraction(1, 25), Fraction(-2, 7), 10**30 + 1]


def check(kind, container=None):
    """Makes a function the check of the values with its name, which are of this class or a container of it."""

    def add(function):
        CHECKS[function.__name__] = kind, container, function
        return function

    return add


def assert_whole(name, value, field):
    kind, container, function = CHECKS[name.split("/")[0]]
    assert isinstance(value, container or kind)
    for own in value if container else [value]:
        assert isinstance(own, kind)
        # A functor or a transformation may work over any field.
        if f"method {kind.__name__}.field()" in NAMES and kind not in (ph.Functor, ph.Transformation):
            assert own.field() == field
    function(value, field)


@pytest.mark.parametrize("name", PICKLES["qq"])
def test_a_pickle_loads_whole_and_can_be_passed_on(name):
    for file, field in FIELDS.items():
        value = pickle.loads(PICKLES[file][name])
        assert_whole(name, value, field)
    assert_whole(name, pickle.loads(pickle.dumps(value)), field)


@functools.cache
def made_anew():
    return write_release_pickles.values(ph.GF(3))


@pytest.mark.parametrize("name", PICKLES["qq"])
def test_the_same_call_gives_the_same_value_and_it_pickles(name):
    assert_whole(name, made_anew()[name], ph.GF(3))
    assert_whole(name, pickle.loads(pickle.dumps(made_anew()[name])), ph.GF(3))


def test_each_class_of_the_release_has_a_pickle():
    assert {name.split("/")[0] for name in PICKLES["qq"]} == set(CHECKS)
    classes = {line.split()[1].split("(")[0] for line in NAMES if line.startswith("class ")}
    checked = {name for name in classes if any(kind is getattr(ph, name) for kind, _, _ in CHECKS.values())}
    raised = {name.split("/")[1] for name in PICKLES["qq"] if name.startswith("exception/")}
    # The first two pickle as their names, a draw does not pickle, and `Value` is only a base.
    assert classes - checked - raised == {"Cell", "Element", "Draw", "Value"}


def reduced(rows, field):
    p = field.characteristic()
    return [[x.numerator * pow(x.denominator, -1, p) % p if p else x for x in map(Fraction, row)] for row in rows]


def names(elements):
    return sorted(map(str, elements))


def covers(poset):
    return sorted((str(x), str(y)) for x, y in poset.covers())


def images(f):
    return {str(x): str(y) for x, y in f.images().items()}


def rows_of(records, *keys):
    return sorted(tuple(record[key] for key in keys) for record in records)


def assert_same_items(found, expected):
    assert len(found) == len(expected) and all(found.count(item) == expected.count(item) for item in expected)


def constant_on_a_circle(field):
    return ph.Derived.constant(ph.SimplicialComplex([[0, 1], [1, 2], [0, 2]]), field)


def simple_on_an_arrow(name, field):
    return ph.Derived.simple(ph.Poset(["a", "b"], [("a", "b")]), name, field)


# Spaces and maps


@check(ph.Poset)
def poset(value, field):
    assert names(value) == ["7", "low", "two words", 'é "q"']
    assert covers(value) == [("low", "7"), ("low", "two words")] and value.leq("low", 7)


@check(ph.Poset)
def empty_poset(value, field):
    assert len(value) == 0


@check(ph.Poset)
def poset_of_tuples(value, field):
    assert covers(value) == [("(0,0)", "(0,1)"), ("(0,0)", "(1,x)")]
    assert value.leq((0, 0), (1, "x")) and (0, 1) in value and (1, 1) not in value


@check(ph.Poset)
def poset_of_sets(value, field):
    assert covers(value) == [("{1}", "{1,2}")]


@check(ph.Poset)
def poset_of_faces(value, field):
    assert names(value) == CIRCLE and len(value.covers()) == 6 and value.element([2, 0]) == "0 2"


@check(ph.SimplicialComplex)
def simplicial_complex(value, field):
    assert names(value.facets()) == ["2 10 a", "5", "a b"] and value.f_vector() == [5, 4, 1]
    assert value.element(["a", 2]).vertices() == ["2", "a"]


@check(ph.SimplicialComplex)
def empty_complex(value, field):
    assert value.dimension() is None


@check(ph.SimplicialComplex)
def complex_of_tuples(value, field):
    assert names(value.simplices(0)) == ["(0,0)", "(0,1)", "(1,0)", "(1,1)"] and value.f_vector() == [4, 4]
    assert value.leq((0, 1), [(0, 1), (1, 1)])


@check(str)
def element(value, field):
    assert value == "0 1"


@check(str)
def element_of_tuples(value, field):
    assert value == "(1,x)"


@check(ph.Subset)
def subset(value, field):
    assert names(value) == ["0", "2"] and covers(value.ambient()) == [("0", "1"), ("1", "2")]


@check(ph.LocallyClosed)
def locally_closed(value, field):
    assert names(value) == ["1", "2"] and names(value.closure()) == ["0", "1", "2"] and len(value.ambient()) == 4


@check(ph.Open)
def open_set(value, field):
    assert names(value) == ["0", "0 1", "0 2"] and names(value.complement()) == ["1", "1 2", "2"]


@check(ph.Closed)
def closed_set(value, field):
    assert names(value) == ["(0,0)", "(1,x)"] and (1, "x") in value
    poset_of_tuples(value.ambient(), field)


@check(ph.MonotoneMap)
def monotone_map(value, field):
    assert images(value) == {"(0,0)": "a", "(0,1)": "b", "(1,x)": "a"} and covers(value.target()) == [("a", "b")]
    poset_of_tuples(value.source(), field)


@check(ph.Inclusion)
def inclusion(value, field):
    assert images(value) == {x: x for x in ("0", "0 1", "0 2")} and names(value.target()) == CIRCLE
    assert ph.Derived.constant(value.source(), field).proper_pushforward(value).hypercohomology() == {1: 1}


@check(ph.SimplicialMap)
def simplicial_map(value, field):
    assert images(value) == {"0": "5", "1": "7", "2": "7", "0 1": "5 7", "0 2": "5 7", "1 2": "7"}


@check(ph.Square)
def square(value, field):
    simplicial_map(value.right(), field)
    assert images(value.top()) == {x: x for x in ("1", "2", "1 2")} and images(value.bottom()) == {"7": "7"}
    assert value.top().then(value.right()) == value.left().then(value.bottom())


@check(ph.TStructure)
def t_structure(value, field):
    assert (value.perversity("a"), value.perversity("b"), covers(value.poset())) == (0, -1, [("a", "b")])


@check(ph.Specialization)
def specialization(value, field):
    assert names(value.generic_part()) == ["0 1", "0 2"]
    k = ph.Derived.constant(value.generic_part().ambient(), field)
    assert value.nearby_cycles()(k).stalks() == {"0": {0: 2}, "1": {0: 1}, "2": {0: 1}}


@check(ph.FundamentalGroup)
def fundamental_group(value, field):
    assert {str(loop[0]) for loop in value.generators()} == {"1"} and value.relations()
    trivial = value.local_system(1, [[[1]] for _ in value.generators()], field).resolve()
    assert trivial.hypercohomology() == ({0: 1, 1: 1, 2: 1} if field == ph.GF(2) else {0: 1})


@check(ph.FundamentalGroup)
def fundamental_group_at_a_tuple(value, field):
    assert {str(loop[0]) for loop in value.generators()} == {"(0,b)"}


@check(ph.CellComplex)
def simplicial_cells(value, field):
    assert names(value.cells(0) + value.cells(1)) == CIRCLE and names(value.cell([0, 2]).faces()) == ["0", "2"]


@check(ph.CellComplex)
def cubical_cells(value, field):
    assert [len(value.cells(dimension)) for dimension in range(3)] == [6, 7, 2]
    assert sorted(cell.centre() for cell in value.cells(2)) == [[0.5, -0.5], [1.5, -0.5]]


@check(str)
def cell(value, field):
    assert value == "0 1"


# Matrices, sheaves and complexes


@check(ph.LabeledMatrix)
def labeled_matrix(value, field):
    assert (value.row_labels(), value.column_labels()) == (["a", "b"], ["b", "b", "b"])
    assert value.matrix().to_rows() == reduced([[1, 0, -1], [0, 5, 2**40]], field)


@check(ph.LabeledMatrix)
def labeled_fractions(value, field):
    assert value.matrix().to_rows() == reduced([EXACT], field)


@check(ph.LabeledMatrix)
def labeled_without_rows(value, field):
    assert value.matrix().shape() == (0, 2) and value.column_labels() == ["a", "b"]


@check(ph.LabeledMatrix)
def labeled_by_tuples(value, field):
    assert (value.row_labels(), value.column_labels()) == (["(0,1)"], ["(1,1)", "(1,0)"])
    assert value.matrix().to_rows() == reduced([[5, 0]], field)


@check(ph.Matrix)
def matrix(value, field):
    assert value.to_rows() == reduced([EXACT, [0] * 4], field) and value.field() == field


@check(ph.Sheaf)
def sheaf(value, field):
    assert value.dimensions() == {"a": 2, "b": 1} and value.field() == field
    assert value.restriction("a", "b").to_rows() == reduced([[1, "-1/5"]], field)


@check(ph.SheafMap)
def sheaf_map(value, field):
    sheaf(value.source(), field)
    assert [value.component(x).to_rows() for x in "ab"] == [reduced([[5, -1]], field), reduced([[5]], field)]


@check(ph.SheafComplex)
def sheaf_complex(value, field):
    sheaf_map(value.differential(3), field)
    assert sorted(value.terms()) == [3, 4] and value.resolve().stalks() == {"a": {3: 1}}


@check(ph.InjectiveComplex)
def injective_complex(value, field):
    assert (value.generators(), value.labels(-1), value.labels(0)) == ({-1: 2, 0: 2}, ["b", "b"], ["b", "a"])
    assert value.differential(-1).matrix().to_rows() == reduced([[1, -1], [0, "1/5"]], field)


@check(ph.GradedMap)
def graded_map(value, field):
    injective_complex(value.source(), field)
    assert value.degree() == -1 and value.component(0).matrix().to_rows() == reduced([[5, 0], [-1, 0]], field)


@check(ph.ChainMap)
def chain_map(value, field):
    injective_complex(value.target(), field)
    assert [value.component(n).matrix().to_rows() for n in (-1, 0)] == [reduced([[5, 0], [0, 5]], field)] * 2


@check(ph.GradedMap)
def boundary_of_a_homotopy(value, field):
    assert [value.component(n).matrix().to_rows() for n in (0, 1)] == [[[1]], [[1]]]


@check(ph.SheafComplex)
def injectives_as_sheaves(value, field):
    assert {n: term.dimensions() for n, term in value.terms().items()} == {-1: {"a": 2, "b": 2}, 0: {"a": 2, "b": 1}}
    assert value.resolve().stalks() == {"b": {-1: 1}}


# The derived category


@check(ph.Derived)
def derived(value, field):
    k = ph.Derived.constant(value.poset(), field)
    assert names(value.poset()) == CIRCLE and value.is_isomorphic(k + k[-(10**12)])


@check(ph.Derived)
def derived_on_tuples(value, field):
    assert value.stalks() == {"(0,1)": {0: 1}} and value.stalk((0, 1)) == {0: 1} and len(value.poset()) == 4


@check(ph.Derived)
def zero_object(value, field):
    assert value.is_zero() and covers(value.poset()) == [("a", "b")] and value.field() == field


@check(dict)
def stalks(value, field):
    assert value == {"a": {0: 1}, "b": {-1: 1}}


@check(ph.Morphism)
def morphism(value, field):
    k = ph.Derived.constant(value.source().poset(), field)
    assert names(k.poset()) == CIRCLE and value.source().is_isomorphic(k) and value.target().is_isomorphic(k[1])
    assert value.on_hypercohomology(0).rank() == 1


@check(ph.Morphism)
def scalar_morphism(value, field):
    assert -5 * value == ph.Morphism.identity(value.source()) and not value.is_zero()


@check(ph.Isomorphism)
def isomorphism(value, field):
    scalar_morphism(value.backward(), field)
    assert value.backward() @ value.forward() == ph.Morphism.identity(value.source())


@check(ph.Hom)
def hom(value, field):
    assert (value.source().stalk(0), value.target().stalk(0), len(value)) == ({0: 2}, {-1: 1}, 2)
    assert value.coordinates(value[0] + 5 * value[1]) == reduced([[1, 5]], field)[0]


@check(ph.Triangle)
def triangle(value, field):
    morphism(value.first(), field)
    assert value.third_object().hypercohomology() == {-1: 1, 0: 1} and ph.laws.distinguished(value)


def corners(triangle):
    assert ph.laws.distinguished(triangle)
    return [own.stalks() for own in (triangle.first_object(), triangle.second_object(), triangle.third_object())]


@check(ph.Triangle)
def extension(value, field):
    assert corners(value) == [{"b": {0: 1}}, {"a": {0: 1}, "b": {0: 1}}, {"a": {0: 1}}] and not value.third().is_zero()


@check(ph.Triangle)
def truncation_triangle(value, field):
    assert corners(value) == [{"b": {-3: 1}}, {"a": {0: 1}, "b": {-3: 1}}, {"a": {0: 1}}]


@check(ph.Triangle)
def specialization_triangle(value, field):
    assert corners(value) == [{"a": {0: 1}}, {"a": {-3: 1}}, {"a": {-3: 1, -1: 1}}]


@check(ph.Octahedron)
def octahedron(value, field):
    triangle(value.first(), field)
    assert value.composite().first().is_zero() and not value.second().first().is_zero()
    assert ph.laws.distinguished(value.of_cones())


@check(ph.LongExactSequence)
def long_exact_sequence(value, field):
    assert [own.rank() for own in (value.first(0), value.second(-1), value.connecting(0))] == [1, 1, 1]


@check(ph.DirectSum)
def direct_sum(value, field):
    stalks(value.object().stalks(), field)
    one = value.projection(1) @ value.inclusion(1)
    assert one.source().stalks() == {"b": {-1: 1}} and one == ph.Morphism.identity(one.source())


@check(ph.Summand, list)
def summands(value, field):
    assert_same_items([own.object().stalks() for own in value], [{"a": {0: 1}}, {"a": {0: 1}}, {"b": {-1: 1}}])
    first, second, third = (own.inclusion() @ own.projection() for own in value)
    assert first + second + third == ph.Morphism.identity(first.source())


@check(ph.Microsupport)
def microsupport(value, field):
    assert sorted(map(tuple, map(names, value.intervals("shriek")))) == [("a", "a"), ("b", "b")]
    assert value.intervals("star") == []


@check(ph.Morse)
def morse(value, field):
    assert value.critical("star") == {"0": {0: 1}, "2": {1: 1}} and images(value.function())["0 1"] == "1"


@check(ph.MorseBarcode)
def morse_barcode(value, field):
    assert rows_of(value.bars(), "degree", "first", "last") == [(0, 0, 2), (1, 2, 2)]


@check(ph.MorseTable)
def morse_table(value, field):
    found = {str(row["level"]): row["sublevel_star"] for row in value.rows()}
    assert found == {"0": {0: 1}, "1": {0: 1}, "2": {0: 1, 1: 1}}


@check(ph.Hasse)
def hasse(value, field):
    assert all(word in value.to_dot() for word in ("low", "high", "Two points"))


@check(ph.Hasse)
def titled_hasse(value, field):
    assert "A title" in value.to_dot() and "<svg" in value.to_svg()


# Functors and transformations


@check(ph.Functor)
def shift_functor(value, field):
    k = constant_on_a_circle(field)
    assert value(k).is_isomorphic(k[2]) and value(ph.ext(k, k, 1)[0]).on_hypercohomology(-2).rank() == 1


@check(ph.Functor)
def doubling_functor(value, field):
    k = constant_on_a_circle(field)
    assert value(k).hypercohomology() == {0: 2, 1: 2} and value(ph.ext(k, k, 1)[0]).on_hypercohomology(0).rank() == 2


@check(ph.Functor)
def sections_functor(value, field):
    assert value(constant_on_a_circle(field)).stalks() == {"*": {0: 1, 1: 1}}


@check(ph.Functor)
def serre_functor(value, field):
    assert value(simple_on_an_arrow("a", field)).stalks() == {"b": {-1: 1}}


@check(ph.Functor)
def truncation_functor(value, field):
    a, b = (simple_on_an_arrow(x, field) for x in "ab")
    assert value(a + a[1] + b[2]).stalks() == {"a": {-1: 1}, "b": {-2: 1}}


@check(dict)
def functors_from_the_arrow(value, field):
    probe = simple_on_an_arrow("a", field) + simple_on_an_arrow("b", field)[3]
    assert {name: functor(probe).stalks() for name, functor in value.items()} == {
        "left pushforward": {"b": {-3: 1}},
        "exceptional pullback": {"b": {0: 1}},
        "proper pullback": {"a": {-2: 1, 0: 1}},
        "sheaf hom": {"a": {1: 1}, "b": {-2: 1}},
        "transform": {"b": {0: 1}},
        "at least": {"a": {0: 1}},
        "cohomology": {"b": {0: 1}},
        "nearby": {"a": {-3: 1}},
        "vanishing": {"a": {-3: 1, -1: 1}},
        "source": {"b": {-3: 1}},
        "target": {"a": {0: 1}},
        "tilted and back": {"a": {0: 1}, "b": {-3: 1}},
    }


@check(ph.Functor, list)
def extensions_from_the_point(value, field):
    k = ph.Derived.constant(ph.Poset(["b"]), field)
    assert [own(k[1]).stalks() for own in value] == [{"b": {-1: 1}}, {"a": {-1: 1}, "b": {-1: 1}}]


@check(ph.Transformation)
def invertible_on_the_arrow(value, field):
    component = value(ph.Derived.constant(ph.Poset(["a", "b"], [("a", "b")]), field))
    assert component.is_isomorphism() and not component.is_zero()


@check(ph.Transformation)
def invertible_on_the_point(value, field):
    component = value(ph.Derived.constant(ph.Poset(["b"]), field))
    assert component.is_isomorphism() and component.source().stalks() == {"b": {0: 1}}


@check(ph.Transformation)
def unit(value, field):
    component = value(constant_on_a_circle(field))
    assert component.source().hypercohomology() == {0: 1, 1: 1} and not component.is_zero()
    assert not component.is_isomorphism()


@check(ph.Transformation)
def double_dual(value, field):
    assert value(constant_on_a_circle(field)).is_isomorphism()
    assert not all(value(simple_on_an_arrow(x, field)).is_isomorphism() for x in "ab")


@check(ph.Transformation)
def identity_transformation(value, field):
    k = constant_on_a_circle(field)
    assert value(k) == ph.Morphism.identity(k)


@check(ph.Transformation)
def negation(value, field):
    k = constant_on_a_circle(field)
    assert value(k) == -ph.Morphism.identity(k)


@check(object)
def function_of_a_namespace(value, field):
    double_dual(value(), field)


@check(object)
def function_of_the_package(value, field):
    assert value(simple_on_an_arrow("a", field), simple_on_an_arrow("b", field)) == {1: 1}


# Spectral sequences, algebras and representations


@check(ph.SpectralSequence)
def spectral_sequence(value, field):
    pages(value.pages(), field)
    assert value.limit() == {0: 1, 3: 1}


@check(ph.Page)
def page(value, field):
    assert (value.number(), value.ranks()) == (2, {(0, 1): 1})
    assert value.terms() == {(0, 0): 1, (0, 1): 1, (2, 0): 1, (2, 1): 1}


@check(ph.Page, list)
def pages(value, field):
    second, third = value
    page(second, field)
    assert (third.number(), third.terms()) == (3, {(0, 0): 1, (2, 1): 1})


@check(ph.SpectralSequence)
def mayer_vietoris(value, field):
    assert value.page(1).terms() == {(0, 0): 3, (1, 0): 3} and value.limit() == {0: 1, 1: 1}


@check(ph.SpectralSequence)
def one_row(value, field):
    assert value.page(2).terms() == {(0, 0): 1, (1, 0): 1}


@check(ph.SpectralSequence)
def one_column(value, field):
    assert value.page(value.first_page()).terms() == {(0, 0): 1, (0, 1): 1}


@check(ph.Algebra)
def algebra(value, field):
    assert value.dimensions() == {0: 1, 2: 1} and value.product(value.unit(), [5, 1]) == reduced([[5, 1]], field)[0]


@check(ph.Presentation)
def presentation(value, field):
    assert [degree for degree, _ in value.generators()] == [2]
    assert [[word for _, word in relation] for relation in value.relations()] == [[[0, 0]]]


@check(ph.Quiver)
def quiver(value, field):
    [arrow] = value.arrows()
    assert [value.vertices()[arrow[end]]["multiplicity"] for end in ("source", "target")] == [1, 2]


@check(ph.Bracket)
def bracket(value, field):
    assert value.contains(ph.Morphism.identity(value.representative().source())) and not value.contains_zero()


@check(ph.Bracket)
def massey_product(value, field):
    assert value.contains_zero() and value.representative().source().poset().height() == 1


@check(ph.ExceptionalSequence)
def exceptional_sequence(value, field):
    assert [own.multiplicities() for own in value.objects()] == [{"b": {0: 1}}, {"a": {0: 1}}] and value.is_full()


@check(ph.AuslanderReitenQuiver)
def auslander_reiten_quiver(value, field):
    intervals = [["0"], ["0", "1"], ["0", "1", "2"], ["1"], ["1", "2"], ["2"]]
    assert sorted(names(own.stalks()) for own in value.objects()) == intervals


@check(ph.TiltingEquivalence)
def tilting_equivalence(value, field):
    [(lower, upper)] = value.poset().covers()
    assert [names(value.summand(x).stalks()) for x in (lower, upper)] == [["a", "b"], ["b"]]


@check(ph.Depth)
def depth(value, field):
    assert (value.depth(), value.krull_dimension(), value.obstruction("cohen_macaulay")["face"]) == (2, 3, "2")


# Persistence


@check(ph.GradedComplex)
def heights(value, field):
    assert value.generators() == {0: 4, 1: 4} and value.field() == field
    assert [value.grades(0, vertex) for vertex in range(4)] == [[(0,)], [(2.5,)], [(0.1,)], [(4,)]]
    barcode(value.barcode(), field)


@check(ph.Barcode)
def barcode(value, field):
    assert rows_of(value.bars(), "degree", "birth", "death") == [(0, 0, math.inf), (0, 0.1, 2.5), (1, 4, math.inf)]
    [loop] = [cycle for bar, cycle in zip(value.bars(), value.cycles(), strict=True) if bar["degree"] == 1]
    assert names(loop) == ["0 1", "0 3", "1 2", "2 3"]


@check(ph.Barcode)
def one_bar(value, field):
    assert rows_of(value.bars(), "birth", "death") == [(0, 0.5)]


@check(ph.ExtendedBarcode)
def extended_barcode(value, field):
    expected = [("extended", 0, 0, 4), ("extended", 1, 4, 0), ("ordinary", 0, 0.1, 2.5), ("relative", 1, 2.5, 0.1)]
    assert rows_of(value.bars(), "phase", "degree", "birth", "death") == expected


@check(ph.GradedComplex)
def skeleta(value, field):
    assert rows_of(value.barcode().bars(), "degree", "birth", "death") == [
        *[(0, 0, 1)] * 3,
        (0, 0, math.inf),
        (1, 1, math.inf),
    ]


@check(ph.GradedComplex)
def exact_grades(value, field):
    assert value.grades(0, 0) == [(Fraction(1, 3), 10**30, -0.1)]


@check(ph.GradedComplex)
def two_ends(value, field):
    assert [value.grades(*cell) for cell in [(0, 0), (0, 1), (1, 0)]] == [[(0, 1)], [(1, 0)], [(1, 1)]]
    assert value.boundary(1).to_rows() == reduced([[-1], [1]], field)


@check(ph.GradedComplex)
def multicritical(value, field):
    assert sorted(value.grades(0, 0)) == [(0, 1), (1, 0)] and value.homology(0).grades(1) == [(1, 1)]


@check(ph.GradedComplex)
def rips(value, field):
    loops = value.homology(1)
    assert (loops.betti(), loops.grades(0), loops.grades(1)) == ([1, 1, 0], [(4, 0.5)], [(5, 0.5)])


@check(ph.GradedComplex)
def flow(value, field):
    assert value.generators() == {0: 5, 1: 4}
    conley_complex(value.conley_complex(), field)


@check(ph.ConleyComplex)
def conley_complex(value, field):
    assert {str(x): index for x, index in value.indices().items()} == {
        "[0,1]": {0: 1},
        "[2,3]": {0: 1},
        "[1,2]": {1: 1},
    }
    assert len(value.connection_matrix(1).entries()) == 2


@check(ph.GradedComplex)
def multivector_field(value, field):
    assert {str(x): index for x, index in value.conley_complex().indices().items()} == {"0": {0: 1}, "1 2": {1: 1}}


@check(ph.Module)
def module(value, field):
    assert [sorted(value.grades(term)) for term in range(3)] == [[(0, 0)], [(0, 0.5), (2, 0)], [(2, 0.5)]]
    assert value.rank((0, 0), (1.9, 0.4)) == 1 and value.field() == field


@check(ph.GradePoset)
def grade_poset(value, field):
    assert sorted(value.grade(x) for x in value.poset()) == [(0, 0), (0, 0.5), (2, 0), (2, 0.5)]
    assert value.element((0, 0.5)) < value.element((2, 0.5))


@check(ph.ModuleSummand, list)
def module_summands(value, field):
    assert sorted((own.module().grades(0), own.module().grades(1)) for own in value) == [([(0,)], []), ([(1,)], [(3,)])]


@check(ph.Zigzag)
def zigzag(value, field):
    assert value.steps() == 4
    zigzag_barcode(value.barcode(field), field)


@check(ph.ZigzagBarcode)
def zigzag_barcode(value, field):
    assert rows_of(value.bars(), "degree", "first", "last") == [(0, 1, 4), (0, 2, 2), (0, 4, 4)]


# What is not a `Value`


@check(ph.Field)
def the_field(value, field):
    assert value == field and value in {field} and constant_on_a_circle(value).field() == field


@check(ph.Budget)
def budget(value, field):
    with pytest.raises(ph.OutOfTimeError), value:
        ph.Derived.constant(ph.SimplicialComplex.chessboard_complex(8, 8), field).hypercohomology()


@check(ph.Counterexample)
def counterexample(value, field):
    space, a = value.values()
    assert a.poset() == space and a.field() == field and not a.verdier_dual().verdier_dual().is_isomorphic(a)
    assert isinstance(value.failure(), AssertionError) and str(value.failure()) == "DDA is not A"
    scope = {}
    exec(str(value), scope)
    assert any(isinstance(own, ph.Derived) and own.stalks() == a.stalks() for own in scope.values())


@check(ph.Counterexample)
def counterexample_without_exception(value, field):
    [space] = value.values()
    assert len(space) >= 2 and value.failure() is None


@check(tuple)
def exception(value, field):
    name, raised = value
    assert type(raised) is getattr(ph, name) and "the cause" in str(raised)
