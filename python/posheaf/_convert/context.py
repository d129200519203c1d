"""What the arguments of one call say about each other."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

from .._errors import DifferentFieldsError, InputError
from .._fields import Field

Labels: TypeAlias = tuple[str, ...]


class Context:
    """The conversions note here what they cannot check alone, and `check` then compares the notes."""

    def __init__(self) -> None:
        # The field of the first argument that has one.
        self.field: Field | None = None
        # The n of each scalar that Sage has modulo n.
        self.moduli: set[int] = set()
        # The labels of each pandas axis that is read by position.
        self.axes: set[Labels] = set()
        # The lists of names, such as those of the rows of a labeled matrix.
        self.name_lists: list[Sequence[Any]] = []
        # numpy's type for the distances, if they are floats of less than double precision.
        self.short_floats: Any = None

    def own(self, value: Any) -> Any:
        """A value of the library, after its field is noted."""
        if self.field is None:
            self.field = value if isinstance(value, Field) else getattr(value, "_field", None)
        return value

    def note_axis(self, labels: Labels) -> None:
        if labels != positions(len(labels)):
            self.axes.add(labels)

    def check(self) -> None:
        prime = self.field.characteristic() if self.field else 0
        for modulus in self.moduli:
            if prime == 0 or modulus % prime != 0:
                raise DifferentFieldsError(f"a scalar is an integer modulo {modulus}, and so is not in {self.field}")
        for axis in self.axes:
            self.check_axis(axis)

    def check_axis(self, axis: Labels) -> None:
        """Reading by position must not contradict the labels, so nothing else may have them in another order."""
        name_lists = {tuple(map(str, names)) for names in self.name_lists}
        if axis in name_lists:
            return
        for other in {positions(len(axis))} | self.axes | name_lists:
            if other != axis and sorted(other) == sorted(axis):
                raise InputError(
                    f"the labels {shown(axis)} of a pandas value are not in the order {shown(other)}, so it could be"
                    " read by label or by position; say which with `reindex` or `to_numpy`"
                )


def located(place: str, error: InputError) -> InputError:
    """The same error, with the place at which it arose."""
    return type(error)(f"{place}: {error}")


def positions(count: int) -> Labels:
    return tuple(map(str, range(count)))


def shown(labels: Labels) -> str:
    return ", ".join(labels[:4]) + (", …" if len(labels) > 4 else "")


# From a value as the user has it to its plain form.
Conversion: TypeAlias = Callable[[Any, Context], Any]
