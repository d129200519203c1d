"""Wrote `names.txt`, with the package of commit 59c01e2. It is kept to show where that list comes from."""

import inspect
from collections.abc import Callable, Iterator
from pathlib import Path

import posheaf as ph

NAMESPACES = ("io", "laws", "natural", "representation")
# Python calls these itself, so their arguments have no public names.
PROTOCOLS = (
    "add sub neg mul rmul matmul eq ne lt le gt ge hash len iter contains getitem array enter exit repr format".split()
)


def arguments(function: Callable[..., object], skipped: int = 0) -> str:
    """The signature without its types, and without `*arguments` or `**keywords`."""
    parameters = list(inspect.signature(function).parameters.values())[skipped:]
    named = [own for own in parameters if own.kind not in (own.VAR_POSITIONAL, own.VAR_KEYWORD)]
    return str(inspect.Signature([own.replace(annotation=own.empty) for own in named]))


def members(name: str, cls: type) -> Iterator[str]:
    """What a class has or inherits from the package."""
    found: dict[str, object] = {}
    for owner in reversed(cls.__mro__):
        found |= vars(owner) if owner.__module__ == "posheaf" else {}
    if not issubclass(cls, Exception) and arguments(cls) != "()":
        yield f"constructor {name}{arguments(cls)}"
    for own, member in sorted(found.items()):
        if own.strip("_") in PROTOCOLS and own.startswith("__"):
            if member is not None:
                yield f"protocol {name}.{own}"
        elif own == "__call__" or not own.startswith("_"):
            is_static = isinstance(member, staticmethod)
            kind, skipped = ("function", 0) if is_static else ("method", 1)
            yield f"{kind} {name}.{own}{arguments(getattr(cls, own), skipped)}"


def lines() -> Iterator[str]:
    for name in ph.__all__:
        value = getattr(ph, name)
        if name in NAMESPACES:
            yield f"value {name}"
            yield from members(name, value)
        elif inspect.isclass(value):
            yield f"class {name}({', '.join(base.__name__ for base in value.__bases__)})"
            yield from members(name, value)
        else:
            yield f"function {name}{arguments(value)}" if callable(value) else f"value {name}"


if __name__ == "__main__":
    Path(__file__).with_name("names.txt").write_text("\n".join(lines()) + "\n", encoding="utf-8")
