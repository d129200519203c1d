"""Each name of `names.txt` is still there, and takes each call that it took."""

import builtins
import functools
import inspect
import re
from pathlib import Path

import pytest

import posheaf as ph

LINES = Path(__file__).with_name("names.txt").read_text(encoding="utf-8").splitlines()
ENTRIES = [re.fullmatch(r"(\w+) ([\w.]+)(?:\((.*)\))?", line).groups() for line in LINES]
TOP = sorted({path.split(".")[0] for _, path, _ in ENTRIES})


def find(path):
    return functools.reduce(getattr, path.split("."), ph)


def parameters(function):
    return list(inspect.signature(function).parameters.values())


def breaks(old, new):
    """Why a call that fits the old parameters may not fit the new ones, or may mean something else."""
    places = {own.name: place for place, own in enumerate(new)}
    for place, own in enumerate(old):
        if own.name not in places:
            yield f"`{own.name}` is gone"
            continue
        later = new[places[own.name]]
        if later.kind not in (own.kind, own.POSITIONAL_OR_KEYWORD):
            yield f"`{own.name}` is now {later.kind.description}"
        if own.kind is own.POSITIONAL_OR_KEYWORD and places[own.name] != place:
            yield f"`{own.name}` has moved"
        if own.default is own.empty:
            continue
        # `None` and `()` only say that nothing was given, which a later version may spell otherwise.
        if later.default is later.empty or (own.default not in (None, ()) and later.default != own.default):
            yield f"`{own.name}` has lost its default"
    for own in new:
        is_required = own.default is own.empty and own.kind not in (own.VAR_POSITIONAL, own.VAR_KEYWORD)
        if is_required and own.name not in [earlier.name for earlier in old]:
            yield f"`{own.name}` is new and has no default"


def faults(kind, path, listed):
    value = find(path)
    owner, _, name = path.rpartition(".")
    if kind == "class":
        for base in listed.split(", "):
            if not issubclass(value, getattr(builtins, base, None) or find(base)):
                yield f"it is not a {base}"
    elif kind == "protocol":
        if value is None or not any(name in vars(cls) for cls in find(owner).__mro__[:-1]):
            yield "it is gone"
    elif kind != "value":
        new = parameters(value)
        if kind == "method":
            if isinstance(inspect.getattr_static(find(owner), name), (staticmethod, classmethod)):
                yield "it is no longer a method of the values"
            new = new[1:]
        yield from breaks(parameters(eval(f"lambda {listed}: None")), new)


@pytest.mark.parametrize("top", TOP)
def test_a_name_keeps_its_members_and_arguments(top):
    own = [entry for entry in ENTRIES if entry[1].split(".")[0] == top]
    assert [f"{entry[1]}: {fault}" for entry in own for fault in faults(*entry)] == []


def test_a_star_imports_every_name():
    scope = {}
    exec("from posheaf import *", scope)
    assert set(TOP) <= set(scope)
    assert re.match(r"\d+\.\d+", ph.__version__)


@pytest.mark.parametrize(
    ("later", "is_break"),
    [
        (lambda a, b=1, *, c=2: None, False),
        (lambda a=0, b=1, d=3, c=2, *more, e=4, **options: None, False),
        (lambda x, b=1, *, c=2: None, True),
        (lambda a, d=3, b=1, *, c=2: None, True),
        (lambda a, /, b=1, *, c=2: None, True),
        (lambda a, *, b=1, c=2: None, True),
        (lambda a, b, *, c=2: None, True),
        (lambda a, b=1, *, c=3: None, True),
        (lambda a, b=1, *, c=2, d: None, True),
    ],
)
def test_the_comparison_tells_an_addition_from_a_break(later, is_break):
    assert any(breaks(parameters(lambda a, b=1, *, c=2: None), parameters(later))) == is_break
