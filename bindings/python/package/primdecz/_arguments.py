"""Checks that turn an unsuitable argument into an `InputError`."""

import numbers
import operator
import reprlib
from collections.abc import Iterable
from fractions import Fraction
from typing import Any, Literal, TypeVar

from ._errors import InputError, TooLargeError

T = TypeVar("T")

Number = int | Fraction
Format = Literal["text", "json", "singular", "macaulay2", "latex"]


def refusal(value: object, wanted: str) -> InputError:
    return InputError(f"expected {wanted}, not {reprlib.repr(value)}")


def instance(value: object, kind: type[T]) -> T:
    if not isinstance(value, kind):
        raise refusal(value, f"an instance of {kind.__name__}")
    return value


def listed(values: Iterable[T], wanted: str) -> list[T]:
    if isinstance(values, str | bytes) or not isinstance(values, Iterable):
        raise refusal(values, f"a list of {wanted}")
    return list(values)


def pair(value: Any, wanted: str) -> list[Any]:
    if not isinstance(value, tuple | list) or len(value) != 2:
        raise refusal(value, wanted)
    return list(value)


def integer(value: Any) -> int:
    try:
        return operator.index(value)
    except TypeError:
        raise refusal(value, "an integer") from None


def natural(value: object, what: str, *, least: int = 0, most: int = 2**32 - 1) -> int:
    result = integer(value)
    if result < least:
        raise InputError(f"{what} is at least {least}")
    if result > most:
        raise TooLargeError(f"{what} is at most {most}")
    return result


def number(value: Any) -> Number:
    """Also takes the integers and rationals of NumPy, SymPy and Sage."""
    if isinstance(value, int | Fraction):
        return value
    if not isinstance(value, numbers.Rational):
        raise refusal(value, "an integer or a fraction")
    parts: list[Any] = [value.numerator, value.denominator]
    # In Sage these are methods.
    return Fraction(*(int(part() if callable(part) else part) for part in parts))


def encoded(source: str | bytes) -> bytes:
    return source if isinstance(source, bytes) else instance(source, str).encode()
