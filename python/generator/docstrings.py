"""Docstrings in numpy's style.

A doc starts with what the call computes. Later lines may describe a parameter, after its name in backticks and a
colon, and one may give the hypotheses, after `Refused if`. The other errors follow from the types.
"""

from __future__ import annotations

import re
import textwrap
from pathlib import Path

from .members import CLASSES, Member, lineage
from .parameters import description

WIDTH = 100
REFUSED = "Refused if "

SPACES = {"Poset", "SimplicialComplex", "Hasse", "FundamentalGroup", "Microsupport", "TStructure", "Specialization"}
ON_A_SPACE = {"Subset", "MonotoneMap", "Sheaf", "SheafMap", "InjectiveComplex", "GradedMap", "Morphism", "Triangle"}
ON_ANY_SPACES = {"product", "external_tensor"}
NEW_NAMES = {"apex", "north", "south"}
SETS_OF_A_KIND = {"set", "open", "generic", "stratum", "strata", "cover"}


def read_examples() -> dict[str, str]:
    """By the path of a class or a call. In the files, each follows a line with `##` and that path."""
    found = {}
    for path in sorted(Path(__file__).with_name("examples").glob("*.txt")):
        _, *parts = re.split(r"^## (.*)\n", path.read_text(encoding="utf-8"), flags=re.MULTILINE)
        for name, text in zip(parts[::2], parts[1::2], strict=True):
            assert name not in found, f"{name} has two examples"
            found[name] = text.strip()
    return found


EXAMPLES = read_examples()


def wrap(text: str, indent: str = "") -> str:
    paragraphs = [" ".join(paragraph.split()) for paragraph in text.split("\n\n")]
    options = {"initial_indent": indent, "subsequent_indent": indent}
    return "\n\n".join(textwrap.fill(own, WIDTH, break_on_hyphens=False, **options) for own in paragraphs)  # type: ignore[arg-type]


def section(title: str, items: list[tuple[str, str]]) -> list[str]:
    body = "\n".join(f"{head}\n{wrap(text, '    ')}" for head, text in items)
    return [f"{title}\n{'-' * len(title)}\n{body}"] if items else []


def examples(path: str) -> list[str]:
    return [f"Examples\n--------\n{EXAMPLES[path]}"] if path in EXAMPLES else []


def argument_classes(member: Member) -> list[str]:
    """The class of each value that a call takes. One in a list counts twice."""
    found = [member.owner] if member.has_self else []
    for parameter in member.signature.parameters:
        if not parameter.annotation.startswith("Callable"):
            named = [word for word in re.findall(r"\w+", parameter.annotation) if word in CLASSES]
            found += named[:1] * (2 if "[" in parameter.annotation else 1)
    return found


def refusals(member: Member) -> list[str]:
    """The causes of an `InputError` that follow from the types."""
    parameters, causes = member.signature.parameters, []
    if any(re.search(r"\bName\b", own.annotation) and own.name not in NEW_NAMES for own in parameters):
        causes.append("a name is unknown")
    if any(own.name in SETS_OF_A_KIND and "Subset" in own.annotation for own in parameters):
        causes.append("a set is not of the kind that is needed")
    if any(own.name in ("i", "j") and own.annotation == "MonotoneMap" for own in parameters):
        causes.append("a map is not the inclusion of a locally closed set")
    roots = [lineage(name)[-1].name for name in argument_classes(member)]
    on_a_space, spaces = sum(root in ON_A_SPACE for root in roots), sum(root in SPACES for root in roots)
    if on_a_space > 0 and on_a_space + spaces > 1 and member.name not in ON_ANY_SPACES:
        causes.append("the posets or the ends of the arguments do not match")
    return causes


def errors(member: Member, hypotheses: list[str]) -> list[tuple[str, str]]:
    found = []
    if causes := refusals(member) + hypotheses:
        found.append(("InputError", "If " + ". If ".join(causes) + "."))
    over_a_field = sum("field" in CLASSES[name].traits for name in argument_classes(member))
    if over_a_field + any(own.name == "field" for own in member.signature.parameters) > 1:
        found.append(("DifferentFieldsError", "If the arguments are over different fields."))
    if any(own.name == "path" for own in member.signature.parameters):
        found.append(("FileError", "If the file cannot be opened."))
    return [*found, ("LimitError", "If the work is past a limit or the budget.")]


def parts(member: Member) -> list[str]:
    """The paragraphs of a docstring, without its examples. An operator has only its summary."""
    summary, *others = re.split(rf"\s*^(?=`\w+`: |{REFUSED})", member.doc, flags=re.MULTILINE)
    if member.name.startswith("_") and member.name != "__new__":
        return [wrap(summary)] if summary else []
    described = dict(re.findall(r"^`(\w+)`: (.*)", part, re.DOTALL)[0] for part in others if part.startswith("`"))
    hypotheses = [part.removeprefix(REFUSED).strip().rstrip(".") for part in others if part.startswith(REFUSED)]
    items = []
    for own in member.signature.parameters:
        head = f"{'**' * own.is_rest}{own.name} : {own.annotation}" + (
            f", default {own.default}" if own.default else ""
        )
        items.append((head, described.pop(own.name, None) or description(member, own)))
    assert not described, f"{member.path()} has no parameter {described}"
    return [wrap(summary), *section("Parameters", items), *section("Raises", errors(member, hypotheses))]


def of_member(member: Member) -> str:
    return "\n\n".join(parts(member) + ([] if member.name == "__new__" else examples(member.path())))


def of_class(name: str, members: list[Member]) -> str:
    """It has the docstring of its constructor too, since editors show it at a call."""
    constructor = [part for own in members if own.name == "__new__" for part in parts(own)]
    if constructor:
        constructor[0] = wrap(f"`{name}(…)` gives {constructor[0][0].lower()}{constructor[0][1:]}")
    return "\n\n".join([wrap(CLASSES[name].doc), *constructor, *examples(name)])
