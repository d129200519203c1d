"""The functions that take or give other packages' values, and files."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ._convert import spaces, trees
from ._core import CLASSES, call, method
from ._errors import FileError, InputError, PosheafError, ReadWarning, WrongTypeError
from ._types import ByCell, Facets, FieldLike, Name

if TYPE_CHECKING:
    from posheaf import Derived, GradedComplex, Matrix, Morphism, Poset, SimplicialComplex


@method("Poset", "__new__")
def poset(cls: Any, elements: Any, relations: Iterable[tuple[Name, Name]] = ()) -> Poset:
    """From elements and pairs (lower, upper), from a Sage poset, or from a digraph whose arrows go up."""
    made: Poset = call("Poset._new", *spaces.poset(elements, relations))
    return made


@method("Poset", static=True)
def from_relations(relations: Iterable[tuple[Name, Name]]) -> Poset:
    """The poset that these pairs (lower, upper) generate."""
    made: Poset = call("Poset._new", *spaces.generated_poset(relations))
    return made


@method("SimplicialComplex", static=True)
def from_facets(facets: Facets) -> SimplicialComplex:
    """From a list or an array of simplices, a GUDHI SimplexTree, a Sage complex, or a graph of Sage or networkx."""
    made: SimplicialComplex = call("SimplicialComplex._from_facets", facets)
    return made


@method("SimplicialComplex", "__new__")
def simplicial_complex(cls: Any, facets: Facets) -> SimplicialComplex:
    """The same as `from_facets`."""
    made: SimplicialComplex = from_facets(facets)
    return made


@method("GradedComplex", static=True)
def from_simplex_tree(tree: Any, field: FieldLike, values: ByCell | None = None) -> GradedComplex:
    """The filtration of a GUDHI SimplexTree. Values for the vertices give a second parameter, by their maximum.

    A list of values has that of the vertex i at the position i.
    """
    grades = trees.grades(tree, values)
    made: GradedComplex = call("GradedComplex.from_cells", from_facets(list(grades)), grades, field)
    return made


def integer_entries(matrix: Matrix) -> tuple[list[int], list[int], list[Any], bool]:
    """The rows, columns and values of the entries, and whether all fit numpy's integers."""
    entries = matrix.entries()
    values = [value for _, _, value in entries]
    fit = all(isinstance(value, int) and abs(value) < 2**63 for value in values)
    return [i for i, _, _ in entries], [j for _, j, _ in entries], values, fit


@method("Matrix")
def to_numpy(self: Matrix) -> Any:
    """An array of integers. Over QQ it has Python's own numbers if an entry is a fraction or is large."""
    import numpy

    rows, columns, values, fit = integer_entries(self)
    array = numpy.zeros(self.shape(), dtype=numpy.int64 if fit else object)
    array[rows, columns] = values
    return array


@method("Matrix", "__array__")
def as_array(self: Matrix, dtype: Any = None, copy: bool | None = None) -> Any:
    return to_numpy(self) if dtype is None else to_numpy(self).astype(dtype)


@method("Matrix")
def to_scipy(self: Matrix) -> Any:
    """A sparse array of integers. Fractions are refused, since scipy would round them."""
    import numpy
    import scipy.sparse  # type: ignore[import-untyped, import-not-found, unused-ignore]

    rows, columns, values, fit = integer_entries(self)
    if not fit:
        raise InputError("scipy holds only integers of 64 bits exactly; use `to_numpy` or `entries`")
    return scipy.sparse.csr_array((values, (rows, columns)), shape=self.shape(), dtype=numpy.int64)


@contextmanager
def reading(path: str | os.PathLike[str]) -> Iterator[bytes]:
    """The content of a file. An error about it gets the file's name."""
    try:
        content = Path(path).read_bytes()
    except OSError as error:
        raise FileError(f"{os.fspath(path)}: {error.strerror}") from error
    try:
        yield content
    except PosheafError as error:
        raise type(error)(f"{os.fspath(path)}: {error}") from None


READ_OPTIONS = ("relations", "name", "max_faces", "format", "header", "index_column", "padding", "separator")


def _warn_of(doubts: Iterable[str], place: str) -> None:
    for doubt in doubts:
        warnings.warn(place + doubt, ReadWarning, stacklevel=4)


def space_in(content: str | bytes, place: str, options: Mapping[str, Any]) -> Any:
    """The space, after a `ReadWarning` for each doubt."""
    for unknown in options.keys() - set(READ_OPTIONS):
        raise WrongTypeError(f"`{unknown}` is not one of the options {', '.join(READ_OPTIONS)}")
    options = {"relations": False, **options}
    space, doubts = call("io._parse_space", content, *(options.get(name) for name in READ_OPTIONS))
    _warn_of(doubts, place)
    return space


def filtration_in(content: str | bytes, place: str, field: FieldLike) -> Any:
    """The graded complex or the zigzag, after a `ReadWarning` for each doubt."""
    filtration = call("io.parse_filtration", content, field)
    if isinstance(filtration, CLASSES["GradedComplex"]):
        _warn_of(call("io._warnings", filtration), place)
    return filtration


@method("io", static=True)
def parse_space(
    content: str | bytes,
    *,
    relations: bool = False,
    name: str | None = None,
    max_faces: int | None = None,
    format: str | None = None,
    header: bool | None = None,
    index_column: bool | None = None,
    padding: bool | None = None,
    separator: str | None = None,
) -> Any:
    """A complex from text in one of the formats of docs/formats.md. With `relations` it is a poset.

    Text that may mean something else gives a `ReadWarning`, which names the option that settles it.
    """
    values = (relations, name, max_faces, format, header, index_column, padding, separator)
    return space_in(content, "", dict(zip(READ_OPTIONS, values, strict=True)))


@method("io", static=True)
def read_space(path: str | os.PathLike[str], **options: Any) -> Any:
    """`parse_space` of a file, with the same options."""
    with reading(path) as content:
        return space_in(content, f"{os.fspath(path)}: ", options)


@method("io", static=True)
def parse_filtration(content: str | bytes, field: FieldLike) -> Any:
    """A graded complex or a zigzag, from the content of a file in scc2020, firep, bifiltration or fzz format.

    Text that may mean another module, as one for GF(2) does over another field, gives a `ReadWarning`.
    """
    return filtration_in(content, "", field)


@method("io", static=True)
def read_filtration(path: str | os.PathLike[str], field: FieldLike) -> Any:
    """`parse_filtration` of a file."""
    with reading(path) as content:
        return filtration_in(content, f"{os.fspath(path)}: ", field)


@method("io", static=True)
def save(value: Derived | Morphism, path: str | os.PathLike[str]) -> None:
    """Writes an object or a morphism with its field and its space. Rust and worksheets read the same files."""
    call("io._save", value, os.fspath(path))


@method("io", static=True)
def load(path: str | os.PathLike[str]) -> Any:
    """The object or morphism that `save` wrote, over the field that the file names."""
    with reading(path) as content:
        return call("io._loads", content)
