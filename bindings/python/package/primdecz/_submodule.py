"""Submodules of free modules."""

from __future__ import annotations

from ._arguments import encoded, instance
from ._ideal import Ideal
from ._library import native
from ._polynomial import Polynomial
from ._primes import Decomposable
from ._settings import call
from ._vector import Vector, VectorLike, entries_of


class Submodule(Decomposable[Vector, VectorLike]):
    """A submodule N of a free module F, made by `Ring.submodule` or by `read`.

    It has the methods of an `Ideal`. Its primes, dimension and degree are those of F/N.

    >>> module = Ring("ZZ[x]").submodule(2, "[2, 0], [0, 2], [x, 0]")
    >>> ["x + 2", 4] in module
    True
    >>> print(*(c.prime for c in module.primary_decomposition()))
    (2) (2, x)
    """

    __slots__ = ()

    @classmethod
    def read(cls, source: str | bytes, *, timeout: float | None = None) -> Submodule:
        """Reads a submodule as `Ideal.read` reads an ideal. An ideal is one of rank one.

        >>> Submodule.read("ZZ^2\\n[2, 4], [0, 6]").characteristics()
        [2, 3]
        """
        return cls(native.Span.read(call(timeout), encoded(source)).as_submodule())

    @classmethod
    def from_ideal(cls, ideal: Ideal) -> Submodule:
        """The ideal as a submodule of rank one.

        >>> Submodule.from_ideal(Ring("ZZ[x]").ideal("2, x"))
        Submodule([2], [x]) of ZZ[x]^1
        """
        return cls(instance(ideal, Ideal)._native.as_submodule(), ideal._is_short)

    @property
    def rank(self) -> int:
        """The rank of the free module."""
        return self._native.rank() or 1

    def annihilator(self, *, timeout: float | None = None) -> Ideal:
        """The annihilator of F/N.

        >>> print(Ring("ZZ[x]").submodule(2, "[2, 0], [0, x]").annihilator())
        (2*x)
        """
        return self._ideal(self._native.annihilator(call(timeout)))

    def ideal_quotient(self, other: Submodule, *, timeout: float | None = None) -> Ideal:
        """N : M, the polynomials that multiply `other` into N.

        >>> ring = Ring("ZZ[x]")
        >>> print(ring.submodule(2, "[6, 6*x]").ideal_quotient(ring.submodule(2, "[2, 2*x]")))
        (3)
        """
        return self._ideal(self._native.quotient(call(timeout), self._same_kind(other)))

    def __repr__(self) -> str:
        return f"Submodule{self} of {self.ring}^{self.rank}"

    def _elements(self, entries: list[native.Polynomial]) -> tuple[Vector, ...]:
        rank = self.rank
        rows = (entries[start : start + rank] for start in range(0, len(entries), rank))
        return tuple(Vector(map(Polynomial, row)) for row in rows)

    def _entries(self, value: VectorLike) -> list[native.Polynomial]:
        return entries_of(self._native.ring(), value)

    def _ideal(self, handle: native.Span) -> Ideal:
        return Ideal(handle, self._is_short)
