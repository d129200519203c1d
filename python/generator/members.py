"""The functions of each class and module: those of the table, and those that are written by hand."""

from __future__ import annotations

import ast
import importlib.machinery
import importlib.util
import inspect
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

PACKAGE = Path(__file__).resolve().parents[1] / "posheaf"
WRITTEN_BY_HAND = ("_constructors", "_operators", "_laws")


def load_native() -> Any:
    """The native module, without the package around it, which may be out of date."""
    if "posheaf._native" in sys.modules:
        return sys.modules["posheaf._native"]
    spec = importlib.machinery.PathFinder.find_spec("posheaf._native", [str(PACKAGE)])
    if spec is None or spec.loader is None:
        raise SystemExit("build the native module first, with `maturin develop`")
    native = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(native)
    return native


NATIVE = load_native()


@dataclass(frozen=True)
class Class:
    name: str
    parent: str | None
    doc: str
    traits: list[str]


CLASSES = {row[0]: Class(*row) for row in NATIVE.class_table()}


def lineage(name: str) -> list[Class]:
    """The class, and then its ancestors."""
    own = CLASSES[name]
    return [own, *(lineage(own.parent) if own.parent else [])]


@dataclass(frozen=True)
class Parameter:
    name: str
    annotation: str
    default: str | None = None
    is_keyword_only: bool = False
    # Whether it takes all the other keywords.
    is_rest: bool = False


@dataclass(frozen=True)
class Signature:
    # Without `self` and `cls`.
    parameters: list[Parameter]
    result: str


@dataclass(frozen=True)
class Member:
    # A class, a module, or "" for the package itself.
    owner: str
    name: str
    doc: str
    has_self: bool
    signature: Signature
    # The start of the call that does the work, up to its arguments.
    callee: str
    overloads: list[Signature] = field(default_factory=list)

    def path(self) -> str:
        return self.owner if self.name == "__new__" else f"{self.owner}.{self.name}".lstrip(".")


def from_the_table() -> Iterator[Member]:
    for owner, name, doc, rows, result in NATIVE.operation_table():
        if name.startswith("_"):
            continue
        parameters = [Parameter(*row) for row in rows if row[0] != "this"]
        yield Member(
            owner=owner,
            name="__new__" if name == "new" else name,
            doc=inspect.cleandoc(doc),
            has_self=len(parameters) < len(rows),
            signature=Signature(parameters, result),
            callee=f'_call("{owner}.{name}", ',
        )


def signature_of(function: ast.FunctionDef, owner: str) -> Signature:
    """Its signature as a member of a class, for which the alias `Owner` stands."""

    def text(node: ast.expr | None) -> str:
        assert node is not None, f"{function.name} needs all its annotations"
        return ast.unparse(node).replace("Owner", owner).replace("'", '"')

    def parameter(node: ast.arg, default: ast.expr | None, **kind: bool) -> Parameter:
        return Parameter(node.arg, text(node.annotation), None if default is None else text(default), **kind)

    own = function.args
    defaults = [None] * (len(own.args) - len(own.defaults)) + list(own.defaults)
    parameters = [parameter(*pair) for pair in zip(own.args, defaults, strict=True) if pair[0].arg != "self"]
    parameters += [parameter(*pair, is_keyword_only=True) for pair in zip(own.kwonlyargs, own.kw_defaults, strict=True)]
    parameters += [parameter(own.kwarg, None, is_rest=True)] if own.kwarg else []
    return Signature(parameters, text(function.returns))


def places(function: ast.FunctionDef) -> Iterator[tuple[str, str]]:
    """Each owner that the `@member` lines of a function give it, with its name there."""
    for decorator in function.decorator_list:
        if isinstance(decorator, ast.Call) and ast.unparse(decorator.func) == "member":
            words, *name = map(ast.literal_eval, decorator.args)
            for word in words.split():
                with_the_trait = [own.name for own in CLASSES.values() if word in own.traits]
                for owner in with_the_trait or [word]:
                    yield owner, name[0] if name else function.name


def written_by_hand(module: str) -> Iterator[Member]:
    tree = ast.parse((PACKAGE / f"{module}.py").read_text(encoding="utf-8"))
    functions = [node for node in tree.body if isinstance(node, ast.FunctionDef)]
    for function in functions:
        earlier = [other for other in functions if other.name == function.name and other is not function]
        own_places = list(places(function))
        for owner, name in own_places:
            signature = signature_of(function, owner)
            overloads = [signature_of(other, owner) for other in earlier]
            parent = CLASSES[owner].parent if owner in CLASSES else None
            if parent and (parent, name) in own_places:
                of_parent = signature_of(function, parent)
                if of_parent.parameters != signature.parameters:
                    overloads, signature = [signature, of_parent], of_parent
            has_self = [node.arg for node in function.args.args[:1]] == ["self"]
            doc = ast.get_docstring(function) or ""
            yield Member(owner, name, doc, has_self, signature, f"{module}.{function.name}(", overloads)


def members() -> dict[str, list[Member]]:
    """By owner: the constructor, the others by name, and last the operators. A later definition replaces an earlier."""
    found = {}
    for member in [*from_the_table(), *(own for module in WRITTEN_BY_HAND for own in written_by_hand(module))]:
        found[member.owner, member.name] = member
    by_owner: dict[str, list[Member]] = {}
    for member in sorted(found.values(), key=lambda own: (own.name != "__new__", own.name.startswith("_"), own.name)):
        by_owner.setdefault(member.owner, []).append(member)
    return by_owner
