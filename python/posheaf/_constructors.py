"""The functions that take or give other packages' values, and files."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ._convert import spaces, trees
from ._core import CLASSES, call, member
from ._errors import FileError, InputError, PosheafError, ReadWarning, WrongTypeError
from ._types import ByCell, Facets, FieldLike, Name, NumberLike, PathLike, PosetLike, ReadOptions

if TYPE_CHECKING:
    from numpy.typing import NDArray
    from typing_extensions import Unpack

    from posheaf import Derived, GradedComplex, Matrix, Morphism, Poset, SimplicialComplex, Zigzag


@member("Poset", "__new__")
def poset(elements: PosetLike, relations: Iterable[tuple[Name, Name]] = ()) -> Poset:
    """The poset that some relations generate, or the same poset as one of another package.

    `elements`: The elements, a Sage poset, or a digraph of Sage or networkx whose arrows go up.
    `relations`: Pairs (lower, upper) of the elements, which need not be covers.
    Refused if the relations have a cycle, or two elements would get one name.
    """
    made: Poset = call("Poset._new", *spaces.poset(elements, relations))
    return made


@member("Poset")
def from_relations(relations: Iterable[tuple[Name, Name]]) -> Poset:
    """The poset on the elements that some relations mention.

    `relations`: Pairs (lower, upper), which need not be covers.
    Refused if the relations have a cycle, or two elements would get one name.
    """
    made: Poset = call("Poset._new", *spaces.generated_poset(relations))
    return made


@member("SimplicialComplex")
def from_facets(facets: Facets) -> SimplicialComplex:
    """The complex of some simplices and all their faces.

    `facets`: A list or an array of simplices, a GUDHI SimplexTree, a Sage complex, or a graph of Sage or networkx.
    Refused if a simplex repeats a vertex, or two vertices would get one name.
    """
    made: SimplicialComplex = call("SimplicialComplex._from_facets", facets)
    return made


@member("SimplicialComplex", "__new__")
def simplicial_complex(facets: Facets) -> SimplicialComplex:
    """The complex of some simplices and all their faces, as `from_facets` gives it.

    `facets`: A list or an array of simplices, a GUDHI SimplexTree, a Sage complex, or a graph of Sage or networkx.
    Refused if a simplex repeats a vertex, or two vertices would get one name.
    """
    return from_facets(facets)


@member("GradedComplex")
def from_simplex_tree(tree: Facets, field: FieldLike, values: ByCell[NumberLike] | None = None) -> GradedComplex:
    """The filtration of a GUDHI SimplexTree, perhaps with a second parameter.

    `tree`: A SimplexTree.
    `values`: A number for each vertex. A simplex gets the greatest of its vertices as its second parameter. A list
    has that of the vertex i at the position i.
    Refused if a simplex enters before one of its faces.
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


@member("Matrix")
def to_numpy(self: Matrix) -> NDArray[Any]:
    """Its entries as an array of integers, or of Python's own numbers if one is a fraction or is large."""
    import numpy

    rows, columns, values, fit = integer_entries(self)
    array = numpy.zeros(self.shape(), dtype=numpy.int64 if fit else object)
    array[rows, columns] = values
    return array


@member("Matrix", "__array__")
def as_array(self: Matrix, dtype: Any = None, copy: bool | None = None) -> NDArray[Any]:
    return to_numpy(self) if dtype is None else to_numpy(self).astype(dtype)


@member("Matrix")
def to_scipy(self: Matrix) -> Any:
    """Its entries as a sparse array of integers.

    Refused if an entry is a fraction or does not fit in 64 bits, since scipy would round it.
    """
    import numpy
    import scipy.sparse  # type: ignore[import-untyped, import-not-found, unused-ignore]

    rows, columns, values, fit = integer_entries(self)
    if not fit:
        raise InputError("scipy holds only integers of 64 bits exactly; use `to_numpy` or `entries`")
    return scipy.sparse.csr_array((values, (rows, columns)), shape=self.shape(), dtype=numpy.int64)


@contextmanager
def reading(path: PathLike) -> Iterator[bytes]:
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
        warnings.warn(place + doubt, ReadWarning, stacklevel=5)


def space_in(content: str | bytes, place: str, options: Mapping[str, Any]) -> Poset:
    """The space, after a `ReadWarning` for each doubt."""
    for unknown in options.keys() - set(READ_OPTIONS):
        raise WrongTypeError(f"`{unknown}` is not one of the options {', '.join(READ_OPTIONS)}")
    options = {"relations": False, **options}
    read: tuple[Poset, list[str]] = call("io._parse_space", content, *(options.get(name) for name in READ_OPTIONS))
    space, doubts = read
    _warn_of(doubts, place)
    return space


def filtration_in(content: str | bytes, place: str, field: FieldLike) -> GradedComplex | Zigzag:
    """The graded complex or the zigzag, after a `ReadWarning` for each doubt."""
    filtration: GradedComplex | Zigzag = call("io.parse_filtration", content, field)
    if isinstance(filtration, CLASSES["GradedComplex"]):
        _warn_of(call("io._warnings", filtration), place)
    return filtration


@member("io")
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
) -> Poset:
    """A simplicial complex or a poset, from text in one of the formats of the manual.

    Text that may mean something else gives a `ReadWarning`, which names the option that settles it.

    `content`: The text, or the bytes of a file.
    `relations`: Whether it lists the relations of a poset, and not facets.
    `name`: The variable or the key to read, if the text has several lists.
    `max_faces`: The limit on the number of faces.
    `format`: The name of its format, if that is not to be told from the content.
    `header`: Whether the first row of a table is a header.
    `index_column`: Whether its first column only numbers the rows.
    `padding`: Whether short rows were filled up with a value that is no vertex.
    `separator`: The character between the cells of a row.
    Refused if the text is in none of the formats. The message has the line.
    """
    values = (relations, name, max_faces, format, header, index_column, padding, separator)
    return space_in(content, "", dict(zip(READ_OPTIONS, values, strict=True)))


@member("io")
def read_space(path: PathLike, **options: Unpack[ReadOptions]) -> Poset:
    """A simplicial complex or a poset from a file, as `parse_space` reads its content.

    `path`: The file.
    `options`: The keywords of `parse_space`.
    Refused if the file is in none of the formats. The message has the line.
    """
    with reading(path) as content:
        return space_in(content, f"{os.fspath(path)}: ", options)


@member("io")
def parse_filtration(content: str | bytes, field: FieldLike) -> GradedComplex | Zigzag:
    """A graded complex or a zigzag, from the content of a file in scc2020, firep, bifiltration or fzz format.

    Text that may mean another module, as one for GF(2) does over another field, gives a `ReadWarning`.

    `content`: The text, or the bytes of a file.
    Refused if the text is in none of those formats. The message has the line.
    """
    return filtration_in(content, "", field)


@member("io")
def read_filtration(path: PathLike, field: FieldLike) -> GradedComplex | Zigzag:
    """A graded complex or a zigzag from a file, as `parse_filtration` reads its content.

    `path`: The file.
    Refused if the file is in none of the formats. The message has the line.
    """
    with reading(path) as content:
        return filtration_in(content, f"{os.fspath(path)}: ", field)


@member("io")
def save(value: Derived | Morphism, path: PathLike) -> None:
    """Writes an object or a morphism with its field and its space. Rust and worksheets read the same files.

    `value`: What is saved.
    `path`: The file, which is replaced in one step.
    """
    call("io._save", value, os.fspath(path))


@member("io")
def load(path: PathLike) -> Derived | Morphism:
    """The object or morphism that `save` wrote, over the field that the file names.

    `path`: The file.
    Refused if it is no saved result, or its value fails a check.
    """
    with reading(path) as content:
        value: Derived | Morphism = call("io._loads", content)
    return value
