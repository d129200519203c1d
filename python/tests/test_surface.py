"""Every operation is callable and has the type that it declares, and the manual is current."""

import collections
import contextlib
import itertools
import re
import typing
from fractions import Fraction
from pathlib import Path

import nbclient
import nbformat
import pytest

import posheaf as ph
import posheaf.typing
from posheaf._core import CLASSES, OPERATIONS, call

PYTHON = Path(__file__).resolve().parents[1]
NAMES = vars(ph) | vars(posheaf.typing) | {"Any": object, "Fraction": Fraction}


def samples():
    """A few values of each type that can be an argument, on the segment."""
    field, space = ph.GF(3), ph.SimplicialComplex.simplex(1)
    k, poset = ph.Derived.constant(space, field), ph.Poset.chain(2)
    tilting = ph.Derived.injective(poset, 0, field) + ph.Derived.injective(poset, 1, field)
    one, zero = ph.Morphism.identity(k), ph.Morphism.zero(k, k)
    found = collections.defaultdict(list)
    found["int"], found["NumberLike"], found["FieldLike"], found["Name"] = [1, 0, 3, 2], [1.0], [field], ["0", "north"]
    found["GradeLike"], found["ScalarLike"], found["MatrixLike"], found["str"] = [1], [2], [[[1]]], ["A"]
    found["Distances"] = [[[0]]]
    found["ByCell"] = [lambda _: 0, lambda _: [0]]
    found["Callable"] = [lambda x: True, lambda x: x, lambda x: 0]
    found["str"].append("scc2020\n1\n0 1\n0 ;\n")
    found["Name"] += ["south", "*"]
    point = ph.Derived.constant(ph.Poset.point(), field)
    filtration = ph.GradedComplex.from_vertices(space, [0, 1], field)
    grades = ph.GradePoset.of([filtration])
    cone, sheaf = zero.cone(), ph.SheafMap.identity(k.cohomology_sheaf(0))
    to_chain = ph.MonotoneMap.to_point(space)
    flow = ph.GradedComplex.from_multivector_field(space, [[0], [1], [(0, 1)]], field)
    for value in (space, space.whole(), space.whole().inclusion(), to_chain, k, tilting, zero, one, ph.ext(k, k, 0)):
        add(found, value)
    add(found, [filtration, grades, k.morse(to_chain), flow.conley_complex(), ph.Zigzag([("i", [0])])])
    add(found, ph.ExceptionalSequence(poset, [ph.Derived.injective(poset, x, field) for x in (1, 0)]))
    add(found, [ph.CellComplex(space), filtration.homology(0)])
    # What needs arguments that fit each other.
    special = {
        ".integral_transform": (ph.Derived.constant(poset.product(poset), field), poset, poset),
        "Bracket.contains": (ph.toda_bracket(zero, zero, zero), ph.Morphism.zero(k[1], k)),
        "GradePoset.grade": (grades, grades.element(0)),
        "GradedComplex.from_derived": (grades, filtration.to_derived(grades)),
        "GradedComplex.from_dual": (grades, filtration.to_dual(grades)),
        "InjectiveComplex.change_basis": (point, 0, ph.LabeledMatrix(point.poset(), ["*"], ["*"], [[2]], field)),
        "Morse.map": (k.morse(to_chain), "sublevel_star", "*", "*", 0),
        "MonotoneMap.from_levels": (poset, [[0], [1]]),
        "TStructure.stratified": (space, [(space.whole(), 0)]),
        "Triangle.from_short_exact": (sheaf, sheaf.cokernel()),
        "Triangle.new": (cone.first(), cone.second(), cone.third()),
        "natural.serre_trace": (ph.hom(k, k.serre())[0],),
    }
    return found, special


def add(found, value):
    for own in value if isinstance(value, (list, tuple)) else [value]:
        for cls in type(own).__mro__ if isinstance(own, ph.Value) else []:
            if len(found[cls.__name__]) < 3:
                found[cls.__name__].append(own)


def candidates(found, annotation):
    if annotation.startswith("Literal"):
        return re.findall(r'"(\w+)"', annotation)[:1]
    if annotation.startswith("Pairs"):
        return [{}, {"0": 0, "1": 0, "0 1": 0}, {"0": "0", "1": "1", "0 1": "0 1"}, {"0": 0, "1": 1}]
    if annotation.startswith("Iterable"):
        return [[value] for value in candidates(found, annotation[9:-1])[:1]] + [[]]
    return found[re.match(r"\w+", annotation)[0]]


def has_type(value, annotation):
    return conforms(value, eval(annotation, dict(NAMES)))


def conforms(value, hint):
    if isinstance(hint, typing.ForwardRef):
        return has_type(value, hint.__forward_arg__)
    if typing.is_typeddict(hint):
        keys = hint.__annotations__
        has_keys = isinstance(value, dict) and value.keys() == keys.keys()
        return has_keys and all(conforms(value[key], keys[key]) for key in keys)
    origin, parts = typing.get_origin(hint), typing.get_args(hint)
    if origin is posheaf.typing.ByElement:
        return isinstance(value, origin) and conforms(value, dict[ph.Element, parts[0]])
    if origin is tuple and parts[-1] is ...:
        return isinstance(value, tuple) and all(conforms(item, parts[0]) for item in value)
    if origin is list:
        return isinstance(value, list) and all(conforms(item, parts[0]) for item in value)
    if origin is tuple:
        return isinstance(value, tuple) and len(value) == len(parts) and all(map(conforms, value, parts))
    if origin is dict:
        return isinstance(value, dict) and all(
            conforms(k, parts[0]) and conforms(v, parts[1]) for k, v in value.items()
        )
    return any(conforms(value, part) for part in parts) if parts else isinstance(value, hint or type(None))


def test_every_operation_gives_its_type_or_an_error_of_ours():
    (found, special), succeeded = samples(), set()
    public = [operation for operation in OPERATIONS if not operation[1].startswith("_")]
    for _, (owner, name, _, parameters, result) in itertools.product(range(4), public):
        choices = itertools.product(*(candidates(found, annotation) for _, annotation, _ in parameters))
        choices = [special[f"{owner}.{name}"]] if f"{owner}.{name}" in special else choices
        for arguments in itertools.islice(choices, 0 if (owner, name) in succeeded else 40):
            with contextlib.suppress(ph.InputError):
                value = call(f"{owner}.{name}", *arguments)
                assert has_type(value, result), (owner, name)
                add(found, value)
                succeeded.add((owner, name))
                break
    missed = sorted(
        f"{owner}.{name}" for owner, name, *_ in public if (owner, name) not in succeeded and owner != "Draw"
    )
    assert not missed, " ".join(missed)
    assert [name for name in CLASSES if not found[name]] == ["Draw"]

    wrong = [None, -1, 2**70, 0.5, "x", [[]], {1: 2}, len, found["Poset"][0], ph.QQ]
    for owner, name, _, parameters, _ in public:
        good = [(candidates(found, annotation) or [None])[0] for _, annotation, _ in parameters]
        for place, bad in itertools.product(range(len(good)), wrong):
            with contextlib.suppress(ph.InputError, ph.LimitError):
                call(f"{owner}.{name}", *good[:place], bad, *good[place + 1 :])


@pytest.mark.parametrize(
    "page", ["README.md", *sorted(f"docs/{path.name}" for path in (PYTHON.parent / "docs").glob("*.md"))]
)
def test_the_python_in_the_manual_runs(page, root, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```python\n(.*?)```", (root / page).read_text(encoding="utf-8"), re.DOTALL)
    assert blocks or page not in ("README.md", "docs/python.md")
    scope = {}
    for block in blocks:
        exec(block, scope)


@pytest.mark.parametrize("path", sorted((PYTHON / "notebooks").glob("*.ipynb")), ids=lambda path: path.name)
def test_a_notebook_runs_and_shows_pictures(path):
    notebook = nbclient.execute(nbformat.read(path, as_version=4))
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert any("image/svg+xml" in output.get("data", {}) for output in outputs)
