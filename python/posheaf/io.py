# Written by `python -m generator`, from the table of operations. Change that, and not this file.
# A simplicial complex has methods of its own for what any poset has, and so do some other subclasses.
# mypy: disable-error-code="no-any-return, override"
"""Reading spaces and filtrations, and saving objects and morphisms."""

from __future__ import annotations

from typing import TYPE_CHECKING

from . import _constructors
from .typing import FieldLike, PathLike, ReadOptions
from posheaf import Poset, Derived, Morphism, GradedComplex, Zigzag

if TYPE_CHECKING:
    from typing_extensions import Unpack

__all__ = [
    "load",
    "parse_filtration",
    "parse_space",
    "read_filtration",
    "read_space",
    "save",
]


def load(path: PathLike) -> Derived | Morphism:
    """The object or morphism that `save` wrote, over the field that the file names.

    Parameters
    ----------
    path : PathLike
        The file.

    Raises
    ------
    InputError
        If it is no saved result, or its value fails a check.
    FileError
        If the file cannot be opened.
    LimitError
        If the work is past a limit or the budget.
    """
    return _constructors.load(path)


def parse_filtration(content: str | bytes, field: FieldLike) -> GradedComplex | Zigzag:
    """A graded complex or a zigzag, from the content of a file in scc2020, firep, bifiltration or fzz
    format.

    Text that may mean another module, as one for GF(2) does over another field, gives a `ReadWarning`.

    Parameters
    ----------
    content : str | bytes
        The text, or the bytes of a file.
    field : FieldLike
        The field of coefficients, such as `GF(2)` or `QQ`.

    Raises
    ------
    InputError
        If the text is in none of those formats. The message has the line.
    LimitError
        If the work is past a limit or the budget.
    """
    return _constructors.parse_filtration(content, field)


def parse_space(content: str | bytes, *, relations: bool = False, name: str | None = None, max_faces: int | None = None, format: str | None = None, header: bool | None = None, index_column: bool | None = None, padding: bool | None = None, separator: str | None = None) -> Poset:
    """A simplicial complex or a poset, from text in one of the formats of the manual.

    Text that may mean something else gives a `ReadWarning`, which names the option that settles it.

    Parameters
    ----------
    content : str | bytes
        The text, or the bytes of a file.
    relations : bool, default False
        Whether it lists the relations of a poset, and not facets.
    name : str | None, default None
        The variable or the key to read, if the text has several lists.
    max_faces : int | None, default None
        The limit on the number of faces.
    format : str | None, default None
        The name of its format, if that is not to be told from the content.
    header : bool | None, default None
        Whether the first row of a table is a header.
    index_column : bool | None, default None
        Whether its first column only numbers the rows.
    padding : bool | None, default None
        Whether short rows were filled up with a value that is no vertex.
    separator : str | None, default None
        The character between the cells of a row.

    Raises
    ------
    InputError
        If the text is in none of the formats. The message has the line.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> ph.io.parse_space("[[1, 2], [2, 3], [1, 3]]").f_vector()
    [3, 3]
    """
    return _constructors.parse_space(content, relations=relations, name=name, max_faces=max_faces, format=format, header=header, index_column=index_column, padding=padding, separator=separator)


def read_filtration(path: PathLike, field: FieldLike) -> GradedComplex | Zigzag:
    """A graded complex or a zigzag from a file, as `parse_filtration` reads its content.

    Parameters
    ----------
    path : PathLike
        The file.
    field : FieldLike
        The field of coefficients, such as `GF(2)` or `QQ`.

    Raises
    ------
    InputError
        If the file is in none of the formats. The message has the line.
    FileError
        If the file cannot be opened.
    LimitError
        If the work is past a limit or the budget.
    """
    return _constructors.read_filtration(path, field)


def read_space(path: PathLike, **options: Unpack[ReadOptions]) -> Poset:
    """A simplicial complex or a poset from a file, as `parse_space` reads its content.

    Parameters
    ----------
    path : PathLike
        The file.
    **options : Unpack[ReadOptions]
        The keywords of `parse_space`.

    Raises
    ------
    InputError
        If the file is in none of the formats. The message has the line.
    FileError
        If the file cannot be opened.
    LimitError
        If the work is past a limit or the budget.
    """
    return _constructors.read_space(path, **options)


def save(value: Derived | Morphism, path: PathLike) -> None:
    """Writes an object or a morphism with its field and its space. Rust and worksheets read the same
    files.

    Parameters
    ----------
    value : Derived | Morphism
        What is saved.
    path : PathLike
        The file, which is replaced in one step.

    Raises
    ------
    FileError
        If the file cannot be opened.
    LimitError
        If the work is past a limit or the budget.

    Examples
    --------
    >>> import pathlib, tempfile
    >>> k = ph.Derived.constant(ph.SimplicialComplex.sphere(1), ph.QQ)
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     ph.io.save(k, pathlib.Path(folder) / "k.json")
    ...     ph.io.load(pathlib.Path(folder) / "k.json") == k
    True
    """
    _constructors.save(value, path)


def __dir__() -> list[str]:
    return __all__
