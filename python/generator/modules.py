"""The source of the public modules."""

from __future__ import annotations

import ast
import re
import textwrap

from . import docstrings
from .members import CLASSES, NATIVE, PACKAGE, WRITTEN_BY_HAND, Class, Member, Signature, lineage, members

NOTICE = """\
# Written by `python -m generator`, from the table of operations. Change that, and not this file.
# A simplicial complex has methods of its own for what any poset has, and so do some other subclasses.
# mypy: disable-error-code="no-any-return, override"
"""

PACKAGE_DOC = """\
The bounded derived category of sheaves on a finite poset, computed exactly.

Open sets and the maps of a sheaf go up. The names are those of the Rust library, which does all the mathematics.

| To | Start with `help` on |
|---|---|
| make a space, also from Sage, networkx or GUDHI | `Poset`, `SimplicialComplex`, `MonotoneMap` |
| make a sheaf, or an object of D^b | `Sheaf`, `Derived` |
| apply a functor, or find summands | `Derived.pushforward`, `Derived.decompose` |
| find morphisms and their cones | `hom`, `Morphism`, `Triangle` |
| compute persistence | `GradedComplex`, `Module` |
| test a conjecture | `laws` |
| limit time or memory | `Budget` |

The examples take `import posheaf as ph` as given. An argument of the wrong type raises `WrongTypeError`."""

MODULES = {
    "natural": "The maps that compare functors. One that is made without an object works over any field.",
    "representation": "Evaluation maps, and the invariants that compare two derived categories.",
    "laws": "Testing a conjecture on random inputs.",
    "io": "Reading spaces and filtrations, and saving objects and morphisms.",
}

# The public names that are written by hand, by their modules.
EXPORTED = {
    "_budget": ["Budget"],
    "_core": ["Value"],
    "_errors": re.findall(r"^class (\w+)", (PACKAGE / "_errors.py").read_text(encoding="utf-8"), re.MULTILINE),
    "_fields": ["GF", "QQ", "Field"],
    "_laws": ["Counterexample"],
}

ALIASES = ["ByCell", "ByElement", "Distances", "Facets", "FieldLike", "Grade", "GradeLike", "MatrixLike", "Name"]
ALIASES += ["NumberLike", "Pairs", "PathLike", "PosetLike", "ReadOptions", "ScalarLike"]
RECORDS = [name for name, _, _ in NATIVE.record_table()]

# Where the other names of an annotation come from.
STANDARD = {"collections.abc": ["Callable", "Iterable", "Iterator"], "fractions": ["Fraction"]}
STANDARD["typing"] = ["Any", "ClassVar", "Literal", "NoReturn", "TYPE_CHECKING", "TypedDict", "overload"]
FOR_CHECKERS = {"numpy.typing": ["NDArray"], "typing_extensions": ["Unpack"]}


def indented(text: str) -> str:
    return textwrap.indent(text, "    ")


def quoted(doc: str) -> str:
    assert '"""' not in doc and "\\" not in doc
    return f'"""{doc}\n"""' if "\n" in doc or doc.endswith('"') else f'"""{doc}"""'


def header(member: Member, signature: Signature) -> str:
    declared = ["self"] if member.has_self else ["cls"] if member.name == "__new__" else []
    for own in signature.parameters:
        if own.is_keyword_only and "*" not in declared:
            declared.append("*")
        declared.append(
            f"{'**' * own.is_rest}{own.name}: {own.annotation}" + (f" = {own.default}" if own.default else "")
        )
    is_static = member.owner in CLASSES and not member.has_self and member.name != "__new__"
    return "@staticmethod\n" * is_static + f"def {member.name}({', '.join(declared)}) -> {signature.result}:"


def function(member: Member) -> str:
    arguments = ["self"] if member.has_self else []
    for own in member.signature.parameters:
        arguments.append(f"{own.name}={own.name}" if own.is_keyword_only else "**" * own.is_rest + own.name)
    call = (member.callee + ", ".join(arguments)).removesuffix(", ") + ")"
    body = [quoted(doc)] if (doc := docstrings.of_member(member)) else []
    body.append(call if member.signature.result == "None" else f"return {call}")
    overloads = [f"@overload\n{header(member, own)} ..." for own in member.overloads]
    return "\n".join([*overloads, header(member, member.signature), *map(indented, body)])


def class_source(own: Class, by_owner: dict[str, list[Member]]) -> str:
    own_members = by_owner[own.name]
    names = {member.name for member in own_members}
    bases = [own.parent] if own.parent else ["str", "Value"] if "name" in own.traits else ["Value"]
    body = [quoted(docstrings.of_class(own.name, own_members))]
    if "__new__" not in names:
        bases.append("metaclass=_WithoutConstructor")
        if any(member.name == "__new__" for other in lineage(own.name) for member in by_owner[other.name]):
            body.append(f"if TYPE_CHECKING:\n    def __new__(cls, no_constructor: NoReturn) -> {own.name}: ...")
    if "__getitem__" in names and "__iter__" not in names:
        body.append("# Python would otherwise iterate over all the shifts.\n__iter__: ClassVar[None] = None")
    body += map(function, own_members)
    return f"class {own.name}({', '.join(bases)}):\n" + indented("\n\n".join(body))


def record_source(name: str, doc: str, keys: list[tuple[str, str, str]]) -> str:
    items = [(f"{key} : {annotation}", text) for key, annotation, text in keys]
    docstring = quoted("\n\n".join([doc.strip(), *docstrings.section("Attributes", items)]))
    fields = "\n".join(f"{key}: {annotation}" for key, annotation, _ in keys)
    return f"class {name}(TypedDict):\n" + indented(f"{docstring}\n\n{fields}")


def imports(sources: dict[str, list[str]], used: set[str]) -> list[str]:
    wanted = {source: [name for name in names if name in used] for source, names in sources.items()}
    return [f"from {source} import {', '.join(names)}" for source, names in wanted.items() if names]


def module(doc: str, public: list[str], parts: list[str], own: dict[str, list[str]], late: dict[str, list[str]]) -> str:
    """It imports the names that it uses: `own` from this package, and `late` for type checkers alone."""
    listed = "__all__ = [\n" + "".join(f'    "{name}",\n' for name in sorted(public)) + "]"
    body = "\n\n\n".join([listed, *parts, "def __dir__() -> list[str]:\n    return __all__"])
    used = {node.id for node in ast.walk(ast.parse(body)) if isinstance(node, ast.Name)} | set(public)
    for_checkers = imports(FOR_CHECKERS | late, used)
    used |= {"TYPE_CHECKING"} if for_checkers else set()
    private = [f"from ._core import {name[1:]} as {name}" for name in ("_WithoutConstructor", "_call") if name in used]
    groups = [["from __future__ import annotations"], imports(STANDARD, used), imports(own, used) + private]
    groups += [["if TYPE_CHECKING:", *map(indented, for_checkers)]] if for_checkers else []
    return "\n\n".join([NOTICE + quoted(doc), *("\n".join(group) for group in groups if group), body]) + "\n"


def modules() -> dict[str, str]:
    """The source of each module, by the name of its file."""
    by_owner = members()
    paths = {member.path() for own in by_owner.values() for member in own}
    unknown = docstrings.EXAMPLES.keys() - paths - CLASSES.keys()
    assert not unknown, f"these have an example, but do not exist: {unknown}"
    exported = [name for names in EXPORTED.values() for name in names]
    shared = {".": list(WRITTEN_BY_HAND), ".typing": ALIASES + RECORDS}

    sources = {}
    for name, doc in MODULES.items():
        public, parts = [member.name for member in by_owner[name]], list(map(function, by_owner[name]))
        sources[f"{name}.py"] = module(doc, public, parts, shared | {"posheaf": [*CLASSES, *exported]}, {})

    records = [record_source(*row) for row in NATIVE.record_table()]
    doc = "The types that signatures name: what an argument can be, and the dicts that calls give."
    sources["typing.py"] = module(doc, ALIASES + RECORDS, records, {"._types": ALIASES}, {"posheaf": list(CLASSES)})

    public = [*exported, *CLASSES, *MODULES, *(member.name for member in by_owner[""])]
    parts = ["__version__: str = _native.VERSION", *(class_source(own, by_owner) for own in CLASSES.values())]
    parts += map(function, by_owner[""])
    parts.append(f"# These modules import the classes above.\nfrom . import {', '.join(sorted(MODULES))}")
    named = ", ".join(name for name in exported if name != "QQ")
    parts.append(
        f'# Pickles and tracebacks use the public names.\nfor _own in ({named}):\n    _own.__module__ = "posheaf"'
    )
    own = shared | {".": [*WRITTEN_BY_HAND, "_native"]} | {f".{source}": names for source, names in EXPORTED.items()}
    return sources | {"__init__.py": module(PACKAGE_DOC, public, parts, own, {})}
