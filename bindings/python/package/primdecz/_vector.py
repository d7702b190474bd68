"""Elements of a free module."""

from __future__ import annotations

import numbers
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias, overload

from ._arguments import Number, instance, listed, refusal
from ._errors import InputError
from ._library import native
from ._polynomial import Polynomial, PolynomialLike, element
from ._settings import call

if TYPE_CHECKING:
    from ._ring import Ring

VectorLike: TypeAlias = Iterable[PolynomialLike] | str


class Vector(Sequence[Polynomial]):
    """A vector of polynomials of one ring.

    >>> ring = Ring("ZZ[x]")
    >>> (x,) = ring.gens()
    >>> x * ring.vector([1, x]) - ring.vector("[0, 2]")
    [x, x^2 - 2]
    """

    __slots__ = ("_entries",)

    def __init__(self, entries: Iterable[Polynomial]) -> None:
        self._entries = tuple(instance(f, Polynomial) for f in listed(entries, "polynomials"))
        if len({f._native.ring() for f in self._entries}) != 1:
            raise InputError("a vector has at least one entry, and all lie in the same ring")

    @property
    def ring(self) -> Ring:
        """The ring that the entries lie in."""
        return self._entries[0].ring

    def to_latex(self) -> str:
        """The vector in LaTeX, for use in a formula.

        >>> Ring("ZZ[x]").vector("[x^2, 0]").to_latex()
        '(x^{2}, 0)'
        """
        return f"({', '.join(f.to_latex() for f in self)})"

    def __len__(self) -> int:
        return len(self._entries)

    def __iter__(self) -> Iterator[Polynomial]:
        return iter(self._entries)

    @overload
    def __getitem__(self, index: int) -> Polynomial: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Polynomial, ...]: ...
    def __getitem__(self, index: int | slice) -> Polynomial | tuple[Polynomial, ...]:
        return self._entries[index]

    def __add__(self, other: Vector) -> Vector:
        if not isinstance(other, Vector):
            return NotImplemented
        if len(other) != len(self):
            raise InputError(f"vectors of unequal length: {len(self)} and {len(other)}")
        return Vector(f + g for f, g in zip(self, other, strict=True))

    def __sub__(self, other: Vector) -> Vector:
        return self + -other if isinstance(other, Vector) else NotImplemented

    def __neg__(self) -> Vector:
        return Vector(-f for f in self)

    def __mul__(self, scalar: Polynomial | Number) -> Vector:
        if not isinstance(scalar, Polynomial | numbers.Rational):
            return NotImplemented
        return Vector(f * scalar for f in self)

    __rmul__ = __mul__

    def __bool__(self) -> bool:
        return any(self._entries)

    def __eq__(self, other: object) -> bool:
        return self._entries == other._entries if isinstance(other, Vector) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._entries)

    def __repr__(self) -> str:
        return repr(list(self._entries))

    def _repr_latex_(self) -> str:
        return f"${self.to_latex()}$"

    def __reduce__(self) -> tuple[Any, ...]:
        return Vector, (self._entries,)


def entries_of(ring: native.Ring, vector: Any) -> list[native.Polynomial]:
    if not isinstance(vector, str):
        return [element(ring, entry) for entry in listed(vector, "entries")]
    if not re.fullmatch(r"\s*\[[^][]*\]\s*", vector):
        raise refusal(vector, "one vector, such as '[x, 0]'")
    # It reads as a list of polynomials, whose length need not be known.
    return ring.span(call(), None, vector).entries()
