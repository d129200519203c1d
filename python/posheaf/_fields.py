"""Fields as values."""

from __future__ import annotations

import operator
from typing import Any, SupportsIndex

from . import _native
from ._errors import InputError, WrongTypeError


class Field:
    """A field of coefficients: `GF(p)` or `QQ`.

    Examples
    --------
    >>> ph.GF(3).characteristic(), ph.QQ.characteristic()
    (3, 0)
    """

    def __init__(self, characteristic: int) -> None:
        self._characteristic = characteristic
        self._native = _native.Field(characteristic)

    def characteristic(self) -> int:
        """The prime, or 0 for QQ."""
        return self._characteristic

    def _lowered(self, _field: _native.Field) -> _native.Field:
        return self._native

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Field) and other._characteristic == self._characteristic

    def __hash__(self) -> int:
        return hash(self._characteristic)

    def __repr__(self) -> str:
        return f"GF({self._characteristic})" if self._characteristic else "QQ"

    def __reduce__(self) -> tuple[Any, ...]:
        return Field, (self._characteristic,)


KNOWN: dict[int, Field] = {}


def field_of(characteristic: int) -> Field:
    if characteristic not in KNOWN:
        KNOWN[characteristic] = Field(characteristic)
    return KNOWN[characteristic]


def GF(p: SupportsIndex) -> Field:
    """The field with a prime number of elements.

    Parameters
    ----------
    p : int
        A prime below 2^63.

    Raises
    ------
    InputError
        If it is no such prime.

    Examples
    --------
    >>> ph.Matrix([[2]], ph.GF(5)).inverse().to_rows()
    [[3]]
    """
    if not hasattr(p, "__index__"):
        raise WrongTypeError(f"GF takes a prime, not {p!r}")
    prime = operator.index(p)
    if not 0 < prime < 2**63:
        raise InputError("GF takes a prime below 2^63")
    return field_of(prime)


QQ = field_of(0)
