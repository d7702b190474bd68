"""Ideals."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TypeAlias

from ._arguments import encoded, natural
from ._errors import InputError
from ._library import native
from ._polynomial import Polynomial, PolynomialLike, element
from ._primes import Decomposable
from ._settings import call


class Ideal(Decomposable[Polynomial, PolynomialLike]):
    """An ideal of a `Ring`, made by `Ring.ideal` or by `read`.

    It keeps its Gröbner basis once that is known. `==` and `<=` compare sets, whatever the
    generators. A method that computes raises `TimeoutError` after `timeout` seconds.

    >>> ring = Ring("ZZ[x, y]")
    >>> x, y = ring.gens()
    >>> ideal = ring.ideal([9, 3 * x, 3 * y])
    >>> 6 * x in ideal, ideal < ideal.radical(), ideal == 3 * ring.ideal([3, x, y])
    (True, True, True)
    """

    __slots__ = ()

    @classmethod
    def read(cls, source: str | bytes, *, timeout: float | None = None) -> Ideal:
        """Reads an ideal with its ring, from the contents of any file that the program reads.

        >>> Ideal.read("ring R = integer, (x, y), dp; ideal I = 9, 3x2 - 3y;")
        Ideal(9, 3*x^2 - 3*y) of ZZ[x, y]
        """
        span = native.Span.read(call(timeout), encoded(source))
        if span.rank() is not None:
            raise InputError("this is a submodule, where an ideal is needed")
        return cls(span)

    def radical(self, *, timeout: float | None = None) -> Ideal:
        """The radical.

        >>> print(Ring("ZZ[x]").ideal("12, x^2").radical())
        (6, x)
        """
        return self._like(self._native.radical(call(timeout)))

    def is_prime(self, *, timeout: float | None = None) -> bool:
        """Whether the ideal is prime. The unit ideal is not.

        >>> [Ring("ZZ[x]").ideal([p, "x^2 + 1"]).is_prime() for p in (3, 5)]
        [True, False]
        """
        return self._native.is_prime(call(timeout))

    def power(self, exponent: int, *, timeout: float | None = None) -> Ideal:
        """A power, which `**` gives too.

        >>> print(Ring("ZZ[x]").ideal("2, x") ** 2)
        (4, 2*x, x^2)
        """
        return self._like(self._native.power(call(timeout), natural(exponent, "an exponent")))

    def __pow__(self, exponent: int) -> Ideal:
        return self.power(exponent)

    def __repr__(self) -> str:
        return f"Ideal{self} of {self.ring}"

    def _elements(self, entries: list[native.Polynomial]) -> tuple[Polynomial, ...]:
        return tuple(map(Polynomial, entries))

    def _entries(self, value: PolynomialLike) -> list[native.Polynomial]:
        return [element(self._native.ring(), value)]

    def _ideal(self, handle: native.Span) -> Ideal:
        return self._like(handle)


IdealLike: TypeAlias = Ideal | Iterable[PolynomialLike] | PolynomialLike
