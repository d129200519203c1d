"""Writes posheaf/__init__.pyi from the installed package. Run it after a change to the table of operations."""

import inspect
import re
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import posheaf
from posheaf import _budget, _core, _errors, _fields, _laws

STUBS = Path(__file__).parent / "posheaf" / "__init__.pyi"

HEADER = """\
# Written by make_stubs.py.
# A simplicial complex has methods of its own for what any poset has, and so do some other subclasses.
# mypy: disable-error-code="override, assignment"

import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any, ClassVar, Literal

from ._types import ByCell, Distances, Facets, FieldLike, GradeLike, MatrixLike, Name, NumberLike, ScalarLike
"""
# These are written by hand, and have their types there.
WRITTEN = (_budget, _core, _errors, _fields, _laws)
HIDDEN = {"__reduce__"}


def docstring(value: Any) -> str:
    return f'"""{inspect.cleandoc(value.__doc__)}"""' if value.__doc__ else "..."


def function(name: str, value: Any) -> str:
    signature = inspect.signature(value)
    parameters = []
    for parameter in signature.parameters.values():
        stars = {"VAR_POSITIONAL": "*", "VAR_KEYWORD": "**"}.get(parameter.kind.name, "")
        if parameter.kind == parameter.KEYWORD_ONLY and "*" not in parameters:
            parameters.append("*")
        annotation = "" if parameter.name in ("self", "cls") else f": {parameter.annotation}"
        default = "" if parameter.default is parameter.empty else f" = {parameter.default!r}"
        parameters.append(stars + parameter.name + annotation + default)
    return f"def {name}({', '.join(parameters)}) -> {signature.return_annotation}:\n" + textwrap.indent(
        docstring(value), "    "
    )


def members(cls: type) -> Iterator[str]:
    yield docstring(cls)
    for name, member in vars(cls).items():
        is_special = name.startswith("__") and name not in HIDDEN
        if name.startswith("_") and not is_special:
            continue
        if member is None:
            yield f"{name}: ClassVar[None]"
        elif isinstance(member, staticmethod):
            yield ("" if is_special else "@staticmethod\n") + function(name, member.__func__)
        elif inspect.isfunction(member):
            yield function(name, member)


def defines(module: Any, name: str) -> bool:
    return re.search(rf"^(class |def |){name}\b", inspect.getsource(module), re.MULTILINE) is not None


def stubs() -> str:
    imports, parts = (
        [],
        ["__version__: str\n", "__all__ = [\n" + "".join(f'    "{name}",\n' for name in posheaf.__all__) + "]\n"],
    )
    for name in posheaf.__all__:
        value = getattr(posheaf, name)
        if module := next((own for own in reversed(WRITTEN) if defines(own, name)), None):
            imports.append(f"from .{module.__name__.split('.')[1]} import {name} as {name}\n")
        elif inspect.isclass(value):
            bases = ", ".join(base.__name__ for base in value.__bases__ if base is not object)
            body = textwrap.indent("\n".join(members(value)), "    ")
            parts.append(f"class {name}{f'({bases})' if bases else ''}:\n{body}\n")
        elif inspect.isfunction(value):
            parts.append(function(name, value) + "\n")
    return "\n".join([HEADER + "".join(imports), *parts])


if __name__ == "__main__":
    sys.exit(not STUBS.write_text(stubs(), encoding="utf-8"))
