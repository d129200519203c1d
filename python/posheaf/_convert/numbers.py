"""Integers, scalars, the values of parameters, and fields."""

from __future__ import annotations

import decimal
import itertools
import math
import operator
import struct
import sys
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, TypeAlias

from .._errors import InputError, LimitError
from .._fields import GF, QQ, Field
from .context import Context
from .kinds import Kind, kind_of, refuse

# A float stands for the decimal that it prints as.
Number: TypeAlias = int | Fraction | float

DOUBLE_BITS = 53
# Beyond this, a Decimal would take long to write out.
LARGEST_EXPONENT = 100_000


@dataclass(frozen=True)
class ShortFloat:
    """A float of 24 bits, which Python has widened."""

    widened: float


def unwrapped(value: Any) -> Any:
    """The entry of an array without axes, numpy's time as an array of them gives it, and any other value as it is."""
    if kind_of(value) is Kind.ARRAY and getattr(value, "ndim", None) == 0:
        value = as_array(value)[()]
    return value.item() if kind_of(value) is Kind.NUMPY_TIME else value


def as_array(value: Any) -> Any:
    """A numpy array, which keeps its mask if that hides anything."""
    import numpy

    is_masked = isinstance(value, numpy.ma.MaskedArray) and value.dtype.names is None and numpy.ma.is_masked(value)
    if isinstance(value, numpy.ma.MaskedArray) and value.dtype.names is not None:
        refuse("an array without named fields", value, "its mask would be lost")
    return numpy.ma.array(numpy.asarray(value), mask=value.mask) if is_masked else numpy.asarray(value)


def number_of(value: Any) -> Number | None:
    """The number that a value is, if it is real. A float of any precision is the shortest decimal that gives it."""
    match kind_of(value):
        case Kind.BOOLEAN:
            return int(value)
        case Kind.INTEGER:
            return operator.index(value)
        case Kind.RATIONAL:
            return fraction_of(value)
        case Kind.DOUBLE:
            return float(value)
        case Kind.DECIMAL:
            return of_decimal(value)
        case Kind.NUMPY_FLOAT:
            digits = sys.modules["numpy"].format_float_scientific(value, unique=True)
            return float(digits) if value.itemsize < 8 else of_decimal(decimal.Decimal(digits))
        case Kind.SHORT_FLOAT if math.isfinite(value.widened):
            return float(shortest(Fraction(value.widened), lambda text: narrowed(float(text)) == value.widened))
        case Kind.SHORT_FLOAT:
            return float(value.widened)
        case Kind.SAGE_REAL:
            reals = value.parent()
            if value.is_NaN() or value.is_infinity() or (value.prec() == DOUBLE_BITS and reals(float(value)) == value):
                return float(value)
            return shortest(Fraction(fraction_of(value.exact_rational())), lambda text: reals(text) == reals(value))
    return None


def precision_of(value: Any) -> int | None:
    """The number of bits of a float, and None for an exact number."""
    match kind_of(value):
        case Kind.DOUBLE:
            return DOUBLE_BITS
        case Kind.NUMPY_FLOAT:
            return int(sys.modules["numpy"].finfo(value.dtype).nmant) + 1
        case Kind.SHORT_FLOAT:
            return 24
        case Kind.SAGE_REAL:
            return int(value.prec())
    return None


def simplest(fraction: Fraction) -> int | Fraction:
    return fraction.numerator if fraction.denominator == 1 else fraction


def fraction_of(value: Any) -> int | Fraction:
    # In Sage the two parts are methods.
    parts = [part() if callable(part) else part for part in (value.numerator, value.denominator)]
    return simplest(Fraction(*map(operator.index, parts)))


def of_decimal(value: decimal.Decimal) -> Number:
    if not value.is_finite():
        return math.nan if value.is_nan() else float(value)
    if abs(value.adjusted()) > LARGEST_EXPONENT:
        raise LimitError(f"the exponent of a decimal is past the limit of {LARGEST_EXPONENT:,}")
    return simplest(Fraction(value))


def of_text(text: str) -> Number:
    """The number that a text is, where it has to be compared before the library reads it."""
    try:
        return Fraction(text) if "/" in text else of_decimal(decimal.Decimal(text.replace("−", "-")))
    except (ValueError, ArithmeticError):
        raise InputError(f"`{text[:40]}` is not a number") from None


def narrowed(double: float) -> float:
    try:
        return float(struct.unpack("<f", struct.pack("<f", double))[0])
    except OverflowError:
        return math.inf


def narrows_exactly(double: float, short_floats: Any) -> bool:
    return abs(double) <= float(sys.modules["numpy"].finfo(short_floats).max) and float(short_floats(double)) == double


def shortest(exact: Fraction, gives_it: Callable[[str], bool]) -> Number:
    """`exact`, rounded to the fewest digits from which the same float is read."""
    contexts = (decimal.Context(prec=digits) for digits in itertools.count(1))
    rounded = (context.divide(exact.numerator, exact.denominator) for context in contexts)
    return of_decimal(next(own for own in rounded if gives_it(str(own))))


def is_exact_integer(number: Number, bits: int) -> bool:
    """Every integer below 2^bits is a float of that precision, so such a float has not been rounded."""
    return abs(number) < 2**bits and number == int(number)


def integer(value: Any, _context: Context) -> int:
    value = unwrapped(value)
    number = None if kind_of(value) is Kind.BOOLEAN or precision_of(value) else number_of(value)
    return number if isinstance(number, int) else refuse("an integer", value)


def boolean(value: Any, _context: Context) -> bool:
    value = unwrapped(value)
    return bool(value) if kind_of(value) is Kind.BOOLEAN else refuse("True or False", value)


def scalar(value: Any, context: Context) -> Number | str:
    value = unwrapped(value)
    if kind_of(value) is Kind.TEXT:
        return text(value, context)
    if kind_of(value) is Kind.RESIDUE:
        context.moduli.add(int(value.modulus()))
        return int(value)
    number, bits = number_of(value), precision_of(value)
    if number is None:
        refuse("a scalar", value)
    if bits is not None and not is_exact_integer(number, bits):
        raise InputError(f"the float {number} of {bits} bits may have been rounded; give an integer or a fraction")
    return number if bits is None else int(number)


def parameter(value: Any, context: Context) -> Number | str:
    """The value of a parameter. What is masked never enters."""
    value = unwrapped(value)
    if isinstance(value, str):
        return text(value, context) if kind_of(value) is Kind.TEXT else refuse("a number", value)
    if isinstance(value, float) and context.short_floats and narrows_exactly(value, context.short_floats):
        # A radius that is one of the distances, widened, must stay equal to it.
        value = context.short_floats(value)
    number = math.inf if kind_of(value) is Kind.MASKED else number_of(value)
    return refuse("a number", value) if number is None else number


def text(value: Any, _context: Context) -> str:
    # The slice has the class `str`, whatever the value has.
    return str.__str__(value)[:] if isinstance(value, str) else refuse("text", value)


def content(value: Any, context: Context) -> str | bytes:
    return bytes(value) if kind_of(value) is Kind.BYTES else text(value, context)


def field(value: Any, context: Context) -> Field:
    if isinstance(value, Field):
        found = value
    elif kind_of(value) is Kind.SAGE_RATIONALS:
        found = QQ
    elif kind_of(value) is Kind.SAGE_RESIDUES:
        found = GF(value.order())
    else:
        refuse("a field, such as GF(2) or QQ", value)
    context.own(found)
    return found
