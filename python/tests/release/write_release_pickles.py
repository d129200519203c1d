"""Wrote `pickles/`, with the package of commit 59c01e2.

Each file is a pickled dict of plain names and bytes, and those bytes are the pickle of one value. Before the
slash, a name has the check that the value must pass in `test_release_pickles.py`. After it comes the way in
which the value was made. That matters, since most values pickle as their call, with its arguments. So each
operation that a pickle can name is here, and so is each form that an argument can take.
"""

import functools
import math
import operator
import pickle
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import gudhi
import networkx
import numpy
import release_functions as own
import scipy.sparse

import posheaf as ph

# The field of each file, and its protocol.
FILES = {"gf2": (ph.GF(2), 5), "gf3": (ph.GF(3), 2), "large-prime": (ph.GF(2**61 - 1), 0), "qq": (ph.QQ, 4)}

Values = Iterator[tuple[str, object]]


def arrow() -> ph.Poset:
    return ph.Poset(["a", "b"], [("a", "b")])


def circle() -> ph.SimplicialComplex:
    return ph.SimplicialComplex([[0, 1], [1, 2], [0, 2]])


def tree_of(simplices: dict[tuple[int, ...], float]) -> gudhi.SimplexTree:
    tree = gudhi.SimplexTree()
    for simplex, value in simplices.items():
        tree.insert(list(simplex), value)
    return tree


def spaces() -> Values:
    names = ["low", "two words", 'é "q"', 7]
    yield "poset/lists", ph.Poset(names, [("low", "two words"), ("low", 7)])
    yield "empty_poset/lists", ph.Poset([])
    pairs = [((0, 0), (0, 1)), ((0, 0), (1, "x"))]
    by_tuples = ph.Poset.from_relations(pairs)
    yield "poset_of_tuples/pairs", by_tuples
    yield "poset_of_tuples/networkx", ph.Poset(networkx.DiGraph(pairs))
    yield "poset_of_sets/networkx", ph.Poset(networkx.DiGraph([(frozenset({1}), frozenset({1, 2}))]))
    yield "poset_of_faces/of an object", ph.Derived.constant(circle(), ph.QQ).poset()
    yield "simplicial_complex/lists", ph.SimplicialComplex([[2, 10, "a"], ["a", "b"], [5]])
    yield "empty_complex/lists", ph.SimplicialComplex([])
    yield "complex_of_tuples/networkx", ph.SimplicialComplex(networkx.grid_2d_graph(2, 2))
    yield "element/simplex", circle().element([1, 0])
    yield "element_of_tuples/pair", by_tuples.element((1, "x"))
    yield "subset/names", ph.Poset.chain(3).subset([0, 2])
    yield "locally_closed/interval", ph.Poset.chain(4).interval(1, 2)
    yield "open_set/star", circle().element(0).star()
    yield "closed_set/tuples", by_tuples.closed([(0, 0), (1, "x")])
    images = {(0, 0): "a", (0, 1): "b", (1, "x"): "a"}
    yield "monotone_map/tuples", ph.MonotoneMap(by_tuples, arrow(), images)
    yield "inclusion/star", circle().element(0).star().inclusion()
    fold = ph.SimplicialMap(circle(), ph.SimplicialComplex([[5, 7]]), {0: 5, 1: 7, 2: 7})
    yield "simplicial_map/dict", fold
    yield "square/over", ph.Square.over(fold, fold.target().closed([7]))
    yield "t_structure/dict", ph.TStructure(arrow(), {"a": 0, "b": -1})
    yield "specialization/open", ph.Specialization(circle().open(["0 1", "0 2"]))
    yield "fundamental_group/number", ph.FundamentalGroup(ph.SimplicialComplex.projective_plane(), 1)
    yield "fundamental_group_at_a_tuple/tuple", ph.FundamentalGroup(ph.Poset.crown(2).product(arrow()), (0, "b"))
    yield "simplicial_cells/complex", ph.CellComplex(circle())
    yield "cubical_cells/lists", ph.CellComplex.cubical_complex([[(0, 2), (-1, 0)]])
    yield "cubical_cells/numpy", ph.CellComplex.cubical_complex(numpy.array([[[0, 2], [-1, 0]]]))
    yield "cell/edge", ph.CellComplex(circle()).cell([0, 1])


def matrices(field: ph.Field) -> Values:
    """A labeled matrix pickles as its call, so it shows each form of a matrix and of a scalar."""
    rows = [[1, 0, -1], [0, 5, 2**40]]
    forms = {
        "rows": rows,
        "numpy integers": numpy.array(rows),
        "numpy in Fortran's order": numpy.array(rows, dtype=">i8", order="F"),
        "numpy floats": numpy.array(rows, dtype=float),
        "numpy rows": [numpy.array(row) for row in rows],
        "scipy csr": scipy.sparse.csr_array(rows),
        "scipy csc of floats": scipy.sparse.csc_matrix(rows, dtype=float),
        "scipy coo with repeats": scipy.sparse.coo_array(([1, -1, 2, 3, 2**40], ([0, 0, 1, 1, 1], [0, 2, 1, 1, 2]))),
        "matrix": ph.Matrix(rows, field),
        "mixed scalars": [[True, 0.0, "-1"], [Decimal(0), Fraction(5), numpy.int64(2**40)]],
    }
    for form, given in forms.items():
        yield f"labeled_matrix/{form}", ph.LabeledMatrix(arrow(), ["a", "b"], ["b"] * 3, given, field)
    labeled, whole = ph.LabeledMatrix(arrow(), ["a", "b"], ["b"] * 3, rows, field), arrow().whole()
    minus = ph.LabeledMatrix(arrow(), ["b"] * 3, ["b"] * 3, -numpy.eye(3, dtype=int), field)
    yield "labeled_matrix/arithmetic", (labeled @ minus.inverse() + 2 * labeled).submatrix(whole, whole)
    two_terms = ph.InjectiveComplex(arrow(), {0: ["b"] * 3, 1: ["a", "b"]}, {0: rows}, field)
    yield "labeled_matrix/differential", two_terms.differential(0)
    yield "labeled_matrix/component", ph.GradedMap(two_terms, two_terms, 1, {0: rows}).component(0)
    exact = [[Fraction(1, 5), Decimal("0.04"), "-2/7", 10**30 + 1]]
    yield "labeled_fractions/rows", ph.LabeledMatrix(arrow(), ["a"], ["b"] * 4, exact, field)
    yield "labeled_without_rows/numpy", ph.LabeledMatrix(arrow(), [], ["a", "b"], numpy.zeros((0, 2), int), field)
    by_tuples = ph.Poset.grid(2, 2)
    yield "labeled_by_tuples/tuples", ph.LabeledMatrix(by_tuples, [(0, 1)], [(1, 1), (1, 0)], [[5, 0]], field)
    yield "matrix/rows", ph.Matrix([*exact, [0] * 4], field)


def sheaves(field: ph.Field) -> Values:
    sheaf = ph.Sheaf(arrow(), {"a": 2, "b": 1}, {("a", "b"): [[1, "-1/5"]]}, field)
    yield "sheaf/dicts", sheaf
    onto = ph.SheafMap(sheaf, ph.Sheaf.constant(arrow(), field), {"a": [[5, -1]], "b": [[5]]})
    yield "sheaf_map/dict", onto
    yield "sheaf_complex/dicts", ph.SheafComplex(arrow(), {3: sheaf, 4: onto.target()}, {3: onto}, field)
    yield "sheaf_complex/pairs", ph.SheafComplex(arrow(), [(3, sheaf), (4, onto.target())], [(3, onto)], field)
    injectives = ph.InjectiveComplex(arrow(), {-1: ["b", "b"], 0: ["b", "a"]}, {-1: [[1, -1], [0, "1/5"]]}, field)
    yield "injective_complex/dicts", injectives
    yield "graded_map/numpy", ph.GradedMap(injectives, injectives, -1, {0: numpy.array([[5, 0], [-1, 0]])})
    yield "chain_map/dict", ph.ChainMap(injectives, injectives, {n: [[5, 0], [0, 5]] for n in (-1, 0)})
    down = ph.GradedMap(injectives, injectives, -1, {0: [[5, 0], [-1, 0]]})
    minus = ph.GradedMap(injectives, injectives, 0, {n: [[-1, 0], [0, -1]] for n in (-1, 0)})
    yield "graded_map/arithmetic", minus @ down + 2 * down
    exact = ph.InjectiveComplex(arrow(), {0: ["a"], 1: ["a"]}, {0: [[5]]}, field)
    yield (
        "boundary_of_a_homotopy/identity",
        ph.ChainMap(exact, exact, {0: [[1]], 1: [[1]]}).null_homotopy().differential(),
    )
    yield "injectives_as_sheaves/complex", injectives.to_sheaves()


def derived(field: ph.Field) -> Values:
    k = ph.Derived.constant(circle(), field)
    [loop] = ph.ext(k, k, 1)
    a, b = (ph.Derived.simple(arrow(), x, field) for x in "ab")
    yield "derived/sum", k + k[-(10**12)]
    yield "derived_on_tuples/simple", ph.Derived.simple(ph.Poset.grid(2, 2), (0, 1), field)
    yield "zero_object/zero", ph.Derived.zero(arrow(), field)
    yield "stalks/dict", (a + b[1]).stalks()
    yield "morphism/class", loop
    yield "scalar_morphism/fraction", Fraction(-1, 5) * ph.Morphism.identity(k)
    yield "isomorphism/multiple", ph.Isomorphism(-5 * ph.Morphism.identity(k))
    yield "hom/ext", ph.ext(k + k, k, 1)
    yield "hom/shifted", ph.hom(k[-1] + k[-1], k).shift(1)
    cone = loop.cone()
    yield "triangle/cone", cone
    yield "triangle/maps", ph.Triangle(cone.first(), cone.second(), cone.third())
    yield "triangle/rotated and back", cone.rotate().rotate_back()
    yield "triangle/of an octahedron", loop.octahedron(loop[1]).first()
    yield "triangle/second of an octahedron", ph.Morphism.identity(k).octahedron(loop).second()
    yield "triangle/composite of an octahedron", ph.Morphism.identity(k).octahedron(loop).composite()
    yield "triangle/dual twice", cone.verdier_dual().verdier_dual()
    yield "triangle/under a functor", ph.Identity()(cone)
    yield "massey_product/classes", ph.massey_product(loop, loop, loop)
    yield "octahedron/classes", loop.octahedron(loop[1])
    yield "long_exact_sequence/cone", cone.long_exact_sequence()
    yield "direct_sum/list", ph.DirectSum(arrow(), [a, b[1]])
    yield "summands/list", (a + b[1] + a).decompose()
    yield "microsupport/simple", b.microsupport()
    morse = k.morse(ph.MonotoneMap.lower_star(circle(), {0: 0, 1: 1, 2: 2}))
    yield "morse/lower star", morse
    yield "morse_barcode/word", morse.barcode("sublevel_star")
    yield "morse_table/table", morse.table()
    yield "hasse/decorated", ph.Hasse(ph.Poset(["low", "high"], [("low", "high")])).title("Two points")
    titled = ph.Hasse(circle()).title("A title")
    yield "titled_hasse/stalks and critical levels", titled.stalks(k).morse(morse)
    yield "titled_hasse/multiplicities and strata", titled.multiplicities(k).strata(k)
    yield "titled_hasse/microsupport", titled.microsupport(k.microsupport(), "star")
    yield "titled_hasse/levels", titled.levels(morse.function())


def functors(field: ph.Field) -> Values:
    to_point = ph.MonotoneMap.to_point(circle())
    yield "shift_functor/shift", ph.Shift(2)
    yield "shift_functor/composite", ph.Shift(3) @ ph.Identity() @ ph.Shift(-1)
    by_name = operator.methodcaller("shift", 2)
    yield "shift_functor/standard library", ph.Functor(by_name, by_name)
    partials = [functools.partial(cls.shift, n=2) for cls in (ph.Derived, ph.Morphism)]
    yield "shift_functor/methods of the package", ph.Functor(*partials)
    yield "doubling_functor/own functions", ph.Functor(own.twice, own.twice_a_morphism)
    k = ph.Derived.constant(circle(), field)
    yield "doubling_functor/tensor", ph.Tensor(k + k)
    yield "sections_functor/pushforward", ph.Pushforward(to_point)
    yield "sections_functor/adjoint", ph.Pullback(to_point).right_adjoint()
    yield "serre_functor/default power", ph.Serre(arrow())
    yield "truncation_functor/t-structure", ph.TStructure(arrow(), {"a": 0, "b": -1}).at_most(-1)
    yield "unit/natural", ph.natural.unit(ph.Pushforward(to_point))
    yield "double_dual/natural", ph.natural.double_dual()
    one = ph.Identity()
    yield "identity_transformation/static method", ph.Transformation(one, one, ph.Morphism.identity)
    minus = ph.Transformation(one, one, own.minus_one)
    yield "identity_transformation/composite", minus @ minus
    yield "negation/own function", minus
    yield "negation/inverse and whiskered", minus.inverse().followed_by(one).preceded_by(one)
    yield "negation/horizontal", minus.horizontal(ph.Transformation.identity(one))
    yield "negation/mates", minus.right_mate(one, one, one, one).left_mate(one, one, one, one)
    yield "function_of_a_namespace/natural", ph.natural.double_dual
    yield "function_of_the_package/hom_dimensions", ph.hom_dimensions


def on_the_arrow(field: ph.Field) -> Values:
    """The other calls that give functors, transformations and triangles, on `a < b` and its open point."""
    space, natural = arrow(), ph.natural
    upper, t = space.open(["b"]), ph.TStructure(space, {"a": 0, "b": 0})
    i, j, point = upper.complement().inclusion(), upper.inclusion(), upper.subposet()
    p, whole = ph.MonotoneMap(space, point, {"a": "b", "b": "b"}), space.whole().inclusion()
    k, a, b = ph.Derived.constant(space, field), *(ph.Derived.simple(space, x, field) for x in "ab")
    tilting = ph.TiltingEquivalence(k + b)
    specialization = ph.Specialization.of_function(ph.MonotoneMap.identity(space), "a")
    from_the_arrow = {
        "left pushforward": ph.LeftPushforward(p),
        "exceptional pullback": ph.ExceptionalPullback(j),
        "proper pullback": ph.ProperPullback(i),
        "sheaf hom": ph.SheafHom(k[1]),
        "transform": ph.integral_transform(ph.Derived.constant(space.product(point), field), space, point),
        "at least": t.at_least(0),
        "cohomology": t.cohomology(-3),
        "nearby": specialization.nearby_cycles(),
        "vanishing": specialization.vanishing_cycles(),
        "source": natural.from_truncation(-1).source(),
        "target": natural.to_truncation(-1).target(),
        "tilted and back": tilting.functor() @ tilting.inverse(),
    }
    yield "functors_from_the_arrow/dict", from_the_arrow
    extensions = ph.ProperPushforward(j), ph.TStructure(space, {"a": 0, "b": -1}).intermediate_extension(j)
    yield "extensions_from_the_point/list", list(extensions)
    invertible = {
        "counit": natural.counit(ph.Pullback(p)),
        "pullbacks": natural.compose_pullbacks(p, j),
        "pushforwards": natural.compose_pushforwards(p, j),
        "exceptional pullbacks": natural.compose_exceptional_pullbacks(p, j),
        "left pushforwards": natural.compose_left_pushforwards(p, j),
        "proper pullbacks": natural.compose_proper_pullbacks(j, whole),
        "cylinder": natural.cylinder(j),
        "base change": natural.base_change(ph.Square.over(p, point.whole())),
        "proper base change": natural.proper_pullback_base_change(p, point.whole()),
        "tensor unit": natural.tensor_unit(space),
        "associator": natural.associator(k, k),
        "pullback of tensor": natural.pullback_of_tensor(j, k),
        "projection formula": natural.projection_formula(p, k.pullback(j)),
        "kunneth": natural.kunneth(p, p, k),
        "from truncation": t.from_truncation(0),
        "to truncation": t.to_truncation(0),
    }
    for name, transformation in invertible.items():
        yield f"invertible_on_the_arrow/{name}", transformation
    yield "invertible_on_the_point/proper pushforwards", natural.compose_proper_pushforwards(j, whole)
    yield "invertible_on_the_point/proper base change", natural.proper_pushforward_base_change(j, upper)

    sheaves = ph.Sheaf.constant_on(upper, field), ph.Sheaf.constant(space, field)
    into = ph.SheafMap(*sheaves, {"b": [[1]]})
    yield "extension/short exact", ph.Triangle.from_short_exact(into, into.cokernel())
    yield "extension/recollement star", k.recollement_star(upper)
    yield "extension/recollement shriek", b.recollement_shriek(upper).rotate()
    yield "extension/almost split", a.almost_split_triangle()
    yield "extension/perverse truncation", k.perverse_truncation_triangle(ph.TStructure(space, {"a": -1, "b": 0}), 0)
    yield (
        "extension/of cones",
        ph.Morphism.zero(ph.Derived.zero(space, field), b).octahedron(ph.hom(b, k)[0]).of_cones(),
    )
    yield "truncation_triangle/object", (a + b[3]).truncation_triangle(-1)
    yield "specialization_triangle/object", specialization.triangle(a + b[3])


def theories(field: ph.Field) -> Values:
    k = ph.Derived.constant(ph.SimplicialComplex.sphere(2), field)
    hopf = ph.SpectralSequence.hypercohomology(ph.ext(k, k, 2)[0].cone().third_object()[-2])
    yield "spectral_sequence/hypercohomology", hopf
    yield "page/number", hopf.page(2)
    yield "pages/list", hopf.pages()
    space = circle()
    cover = [space.element(vertex).star() for vertex in range(3)]
    yield "mayer_vietoris/list", ph.SpectralSequence.mayer_vietoris(ph.Derived.constant(space, field), cover)
    loop, sequence = ph.Derived.constant(space, field), ph.SpectralSequence
    closed = [edge.closure() for edge in space.facets()]
    yield "mayer_vietoris/closed sets", sequence.closed_mayer_vietoris(loop, closed)
    yield "one_row/local to global", sequence.local_to_global(loop, loop)
    yield "one_column/leray", sequence.leray(loop, ph.MonotoneMap.to_point(space))
    yield "one_column/function", sequence.of_function(loop, ph.MonotoneMap.to_point(space))
    yield "one_column/tower", sequence.filtered([ph.Morphism.zero(ph.Derived.zero(space, field), loop)])
    ring = k.ext_algebra()
    yield "algebra/ring", ring
    yield "presentation/ring", ring.presentation()
    a, b = (ph.Derived.injective(arrow(), x, field) for x in "ab")
    yield "quiver/endomorphisms", (a + a + b).endomorphism_algebra().quiver()
    triangle = ph.hom(b, a)[0].cone()
    yield "bracket/triangle", ph.toda_bracket(triangle.first(), triangle.second(), triangle.third())
    yield "exceptional_sequence/list", ph.ExceptionalSequence(arrow(), [b, a])
    yield "exceptional_sequence/mutated", ph.ExceptionalSequence(arrow(), [b, a]).left_mutation(0).right_mutation(0)
    yield "auslander_reiten_quiver/poset", ph.AuslanderReitenQuiver(ph.Poset.chain(3), field)
    start = ph.Derived.constant(ph.Poset.chain(3), field)
    yield "auslander_reiten_quiver/component", ph.AuslanderReitenQuiver.component(start, 10)
    yield "tilting_equivalence/object", ph.TiltingEquivalence(b + ph.Derived.simple(arrow(), "b", field))
    bow_tie = ph.SimplicialComplex([[0, 1, 2], [2, 3, 4]])
    yield "depth/space", ph.Depth.of_space(bow_tie, field)
    yield "depth/sheaf", ph.Depth.of_sheaf(ph.Sheaf.constant(bow_tie, field))


def filtrations(field: ph.Field) -> Values:
    make = ph.GradedComplex
    # A square, with two minima and two maxima.
    square = ph.SimplicialComplex([[0, 1], [1, 2], [2, 3], [0, 3]])
    heights = [0, 2.5, 0.1, 4]
    by_vertex = {
        "list": heights,
        "numpy floats": numpy.array(heights),
        "exact numbers": [0, Fraction(5, 2), Decimal("0.1"), "4"],
        "dict of numbers": {3: 4, 2: 0.1, 1: 2.5, 0: 0},
        "dict of cells": {cell: own.height(cell) for cell in ph.CellComplex(square).cells(0)},
        "own function": own.height,
        "method of a dict": {str(vertex): value for vertex, value in enumerate(heights)}.get,
    }
    for form, given in by_vertex.items():
        yield f"heights/{form}", make.from_vertices(square, given, field)
        yield f"extended_barcode/{form}", ph.ExtendedBarcode(square, given, field)
    yield "heights/cell complex", make.from_vertices(ph.CellComplex(square), heights, field)
    cells = {(0,): 0, (1,): 2.5, (2,): 0.1, (3,): 4, (0, 1): 2.5, (0, 3): 4, (1, 2): 2.5, (2, 3): 4}
    yield "heights/dict of tuples", make.from_cells(square, cells, field)
    yield "heights/dict of names", make.from_cells(square, {" ".join(map(str, x)): t for x, t in cells.items()}, field)
    yield "heights/list of cells", make.from_cells(square, list(cells.values()), field)
    yield "heights/simplex tree", make.from_simplex_tree(tree_of(cells), field)
    yield "barcode/complex", make.from_vertices(square, heights, field).barcode()
    yield "barcode/line", make.from_vertices(square, [(t, t) for t in heights], field).barcode_along((0, 0), (1, 1))
    yield "skeleta/method of the package", make.from_cells(square, ph.Cell.dimension, field)
    yield "skeleta/standard library", make.from_cells(square, operator.methodcaller("count", " "), field)
    yield "exact_grades/list", make.from_vertices(ph.SimplicialComplex([[0]]), [(Fraction(1, 3), 10**30, -0.1)], field)

    # An edge whose ends enter at (0, 1) and (1, 0).
    edge, ends = ph.SimplicialComplex([[0, 1]]), [(0, 1), (1, 0)]
    yield "two_ends/tuples", make.from_vertices(edge, ends, field)
    yield "two_ends/numpy integers", make.from_vertices(edge, numpy.array(ends, dtype=numpy.int32), field)
    tree = tree_of({(0,): 0, (1,): 1, (0, 1): 1})
    yield "two_ends/simplex tree and list", make.from_simplex_tree(tree, field, [1, 0])
    yield "two_ends/simplex tree and dict", make.from_simplex_tree(tree, field, values={1: 0, 0: 1})
    yield "two_ends/scipy", make({0: ends, 1: [(1, 1)]}, {1: scipy.sparse.csr_array([[-1], [1]])}, field)
    yield "two_ends/pairs", make([(0, numpy.array(ends)), (1, [(1, 1)])], [(1, numpy.array([[-1], [1]]))], field)
    scc = "scc2020\n2\n1 2\n1 1 ; 0:-1 1:1\n0 1 ;\n1 0 ;\n"
    yield "two_ends/text", ph.io.parse_filtration(scc, field)
    yield "two_ends/bytes", ph.io.parse_filtration(scc.encode(), field)
    point = ph.SimplicialComplex([[0]])
    yield "multicritical/lists", make.from_multicritical(point, [ends], field)
    yield "multicritical/set", make.from_multicritical(point, {0: set(ends)}, field)

    # The corners of a rectangle with the sides 3 and 4.
    distances, values = [[0, 3, 5, 4], [3, 0, 4, 5], [5, 4, 0, 3], [4, 5, 3, 0]], [0, 0, 0.5, 0]
    yield "rips/lists", make.function_rips(values, distances, math.inf, 2, field)
    yield "rips/numpy integers", make.function_rips(numpy.array(values), numpy.array(distances), 5, 2, field)
    yield "rips/numpy floats", make.function_rips(values, numpy.array(distances, dtype=float), 5.5, 2, field)
    yield "rips/upper triangle", make.function_rips(values, numpy.triu(distances), math.inf, 2, field)

    line = ph.CellComplex.cubical_complex([[(0, 4)]])
    listed = [*line.cells(0), *line.cells(1)]
    yield "flow/list", make.from_flow(line, [own.flow(cell) for cell in listed], field)
    yield "flow/mapping", make.from_flow(line, {str(cell): own.flow(cell) for cell in listed}, field)
    yield "flow/mapping to sets", make.from_flow(line, {cell: set(own.flow(cell)) for cell in listed}, field)
    yield "flow/function", make.from_flow(line, own.flow, field)
    conley = make.from_flow(line, own.flow, field).conley_complex()
    yield "conley_complex/flow", conley
    yield "conley_complex/of itself", conley.complex().conley_complex()
    yield "titled_hasse/morse graph", ph.Hasse.conley_morse_graph(conley).title("A title")
    vectors = [[(1,), (0, 1)], [(2,), (0, 2)]]
    yield "multivector_field/tuples", make.from_multivector_field(circle(), vectors, field)
    yield "multivector_field/sets", make.from_multivector_field(circle(), {frozenset(own) for own in vectors}, field)


def modules(field: ph.Field) -> Values:
    # The field on the rectangle from (0, 0) to (2, 0.5).
    generators, relations = [(0, 0)], [(2, 0), (0, 0.5)]
    for form, given in {
        "rows": [[1, 5]],
        "numpy": numpy.array([[1, 5]]),
        "scipy": scipy.sparse.coo_array([[1, 5]]),
    }.items():
        module = ph.Module.from_presentation(generators, relations, given, field)
        yield f"module/{form}", module
    yield "module/resolved", module.resolution().homology(0)
    yield "module/its only summand", module.decompose()[0].module()
    grades = ph.GradePoset.of([module.resolution()])
    yield "grade_poset/of", grades
    yield "grade_poset/grades", ph.GradePoset(module.resolution(), {(0, 0), (2, 0), (0, 0.5), (2, 0.5)})
    yield "module/through its dual", ph.GradedComplex.from_dual(grades, module.resolution().to_dual(grades)).homology(0)
    yield "module_summands/list", ph.Module.from_presentation([0, 1], [3], [[1], [-1]], field).decompose()
    back = ph.GradedComplex.from_derived(grades, module.resolution().to_derived(grades))
    yield "module/through its object", back.homology(0)
    yield "one_bar/line", module.barcode_along((0, 0), (1, 1))
    yield "one_bar/module", ph.Module.from_presentation([0], [0.5], [[1]], field).barcode()
    steps = [("i", [0]), ("i", [1]), ("i", [0, 1]), ("d", [0, 1])]
    yield "zigzag/pairs", ph.Zigzag(steps)
    yield "zigzag/sets", ph.Zigzag([(step, set(simplex)) for step, simplex in steps])
    yield "zigzag/text", ph.io.parse_filtration("i 0\ni 1\ni 0 1\nd 0 1\n", field)
    yield "zigzag_barcode/pairs", ph.Zigzag(steps).barcode(field)


def is_reflexive(draw: ph.Draw) -> None:
    a = draw.object(draw.poset())
    if not a.verdier_dual().verdier_dual().is_isomorphic(a):
        raise AssertionError("DDA is not A")


def others(field: ph.Field) -> Values:
    yield "the_field/field", field
    yield "budget/time", ph.Budget(memory=2e9, time=0.01, progress=False)
    yield "counterexample/assertion", ph.laws.refute(is_reflexive, field)
    yield "counterexample_without_exception/false", ph.laws.refute(lambda draw: len(draw.poset()) < 2, field)
    kinds = "Posheaf Input WrongType DifferentFields InfiniteType Limit OutOfMemory OutOfTime File Internal"
    for name in [f"{kind}Error" for kind in kinds.split()] + ["ReadWarning"]:
        yield f"exception/{name}", (name, getattr(ph, name)("the cause"))


def values(field: ph.Field) -> dict[str, object]:
    parts = (matrices, sheaves, derived, functors, on_the_arrow, theories, filtrations, modules, others)
    return dict([*spaces(), *(pair for part in parts for pair in part(field))])


if __name__ == "__main__":
    for file, (field, protocol) in FILES.items():
        pickles = {name: pickle.dumps(value, protocol) for name, value in values(field).items()}
        (Path(__file__).parent / "pickles" / f"{file}.pickle").write_bytes(pickle.dumps(pickles, 4))
