"""Values as the calls that rebuild them: for pickling, and as source to paste."""

from __future__ import annotations

import operator
import pickle
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ._core import CLASSES, INDEX, OPERATIONS, RECIPES, Value, call
from ._fields import GF


@dataclass(frozen=True)
class Recipe:
    operation: str
    arguments: tuple[Any, ...]

    def __reduce__(self) -> tuple[Any, ...]:
        return call, (self.operation, *self.arguments)


def recipe(operation: str, *arguments: Any) -> Recipe:
    return Recipe(operation, arguments)


def of_subset(kind: str) -> Callable[[Any], Recipe]:
    return lambda subset: recipe(f"Poset.{kind}", subset.ambient(), subset.elements())


def of_map(f: Any) -> Recipe:
    return recipe("MonotoneMap.new", f.source(), f.target(), f.images())


def of_simplicial_map(f: Any) -> Recipe:
    vertices = {x: y for x, y in f.images().items() if " " not in x}
    return recipe("SimplicialMap.new", f.source(), f.target(), vertices)


def not_zero(matrices: dict[Any, Any]) -> dict[Any, Any]:
    return {key: matrix for key, matrix in matrices.items() if not matrix.is_zero()}


def of_sheaf(sheaf: Any) -> Recipe:
    stalks = {x: dimension for x, dimension in sheaf.dimensions().items() if dimension}
    covers = [(x, y) for x, y in sheaf.poset().covers() if x in stalks and y in stalks]
    return recipe(
        "Sheaf.new", sheaf.poset(), stalks, {cover: sheaf.restriction(*cover) for cover in covers}, sheaf.field()
    )


def of_sheaf_map(f: Any) -> Recipe:
    return recipe("SheafMap.new", f.source(), f.target(), not_zero({x: f.component(x) for x in f.source().poset()}))


def of_complex(a: Any) -> Recipe:
    terms = {degree: a.labels(degree) for degree in a.generators()}
    differentials = not_zero({degree: a.differential(degree).matrix() for degree in terms})
    return recipe("InjectiveComplex.new", a.poset(), terms, differentials, a.field())


def components(f: Any) -> dict[int, Any]:
    return not_zero({degree: f.component(degree).matrix() for degree in f.source().generators()})


RECIPES |= {
    "Poset": lambda poset: recipe("Poset._new", poset.elements(), poset.covers()),
    "SimplicialComplex": lambda space: recipe("SimplicialComplex._from_facets", [x.vertices() for x in space.facets()]),
    "Subset": of_subset("subset"),
    "LocallyClosed": of_subset("locally_closed"),
    "Open": of_subset("open"),
    "Closed": of_subset("closed"),
    "MonotoneMap": of_map,
    "Inclusion": lambda i: recipe("Inclusion.new", of_map(i)),
    "SimplicialMap": of_simplicial_map,
    "Square": lambda square: recipe("Square.new", square.top(), square.left(), square.right(), square.bottom()),
    "TStructure": lambda t: recipe("TStructure.new", t.poset(), {x: t.perversity(x) for x in t.poset()}),
    "Matrix": lambda matrix: recipe("Matrix.from_entries", *matrix.shape(), matrix.entries(), matrix.field()),
    "Sheaf": of_sheaf,
    "SheafMap": of_sheaf_map,
    "InjectiveComplex": of_complex,
    "ChainMap": lambda f: recipe("ChainMap.new", f.source(), f.target(), components(f)),
    "Derived": lambda a: recipe("InjectiveComplex.peel", of_complex(a)),
    "Morphism": lambda f: recipe("Morphism.new", f.source(), f.target(), components(f.chain_map())),
    "Isomorphism": lambda f: recipe("Isomorphism.new", f.forward()),
}


def saved(value: Any) -> Recipe:
    return recipe("io._loads", call("io._dumps", value))


def reduce(self: Value) -> tuple[Any, ...]:
    """Objects, morphisms and spaces pickle in the saved format, and other values as a call that makes them."""
    name = self._handle.class_name
    if name in ("Derived", "Morphism"):
        return saved(self).__reduce__()
    if name in ("Poset", "SimplicialComplex"):
        poset = recipe("InjectiveComplex.poset", saved(call("Derived.zero", self, GF(2))))
        return (poset if name == "Poset" else recipe("io._as_complex", poset)).__reduce__()
    if name in RECIPES:
        made: Recipe = RECIPES[name](self)
        return made.__reduce__()
    if self._origin is None:
        raise pickle.PicklingError(f"this {name} cannot be pickled")
    return operator.getitem, self._origin


class Script:
    """Python source that rebuilds some values, after `from posheaf import *`."""

    def __init__(self) -> None:
        self.lines: list[str] = []
        self.variables: list[tuple[str, str, Any]] = []

    def define(self, value: Any) -> str:
        kind = type(value).__name__
        expression = self.source(RECIPES[kind](value)) if isinstance(value, Value) else repr(value)
        stem = STEMS.get(kind, "map" if "Map" in kind else kind.lower())
        name = f"{stem}{1 + sum(own == stem for own, _, _ in self.variables)}"
        self.variables.append((stem, name, value))
        self.lines.append(f"{name} = {expression}")
        return name

    def source(self, value: Any) -> str:
        if isinstance(value, Recipe):
            return self.call(value)
        if isinstance(value, CLASSES["Matrix"]):
            matrix: Any = value
            return self.source(matrix.to_rows())
        if isinstance(value, Value) and not isinstance(value, str):
            return next(
                (name for _, name, known in reversed(self.variables) if is_same(known, value)), None
            ) or self.define(value)
        if isinstance(value, dict):
            return "{" + ", ".join(f"{self.source(key)}: {self.source(item)}" for key, item in value.items()) + "}"
        if isinstance(value, (list, tuple)):
            items = ", ".join(map(self.source, value))
            return f"[{items}]" if isinstance(value, list) else f"({items})"
        return repr(str(value) if type(value).__name__ == "Fraction" else value)

    def call(self, recipe: Recipe) -> str:
        owner, name, _, parameters, _ = OPERATIONS[INDEX[recipe.operation]]
        arguments = [self.source(argument) for argument in recipe.arguments]
        if parameters[0][0] == "this":
            return f"{arguments[0]}.{name}({', '.join(arguments[1:])})"
        return f"{owner}({', '.join(arguments)})"


STEMS = {
    "int": "n",
    "SimplicialComplex": "space",
    "Open": "set",
    "LocallyClosed": "set",
    "InjectiveComplex": "complex",
    "Derived": "object",
    "SheafMap": "sheaf_map",
    "ChainMap": "chain_map",
}


def is_same(known: Any, value: Any) -> bool:
    """Whether a variable can stand for a value. Equal morphisms may have different matrices, but act alike."""
    return isinstance(known, type(value)) and bool(known == value)
