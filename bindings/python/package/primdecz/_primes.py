"""What ideals and submodules share: components, primes and the numbers that they determine."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ._arguments import instance, integer, listed, refusal
from ._decomposition import Decomposition
from ._library import native
from ._polynomial import Polynomial
from ._settings import call
from ._span import E, Like, Span

if TYPE_CHECKING:
    from typing_extensions import Self

    from ._ideal import Ideal


@dataclass(frozen=True)
class AbsolutePrime:
    """A minimal prime, and one of its `conjugates` many components over the algebraic closure.

    The component lies over the least field that defines it. If the prime's own field has a root and
    is smaller, `root` is its image there.
    """

    prime: Ideal
    component: Ideal
    conjugates: int
    root: Polynomial | None


class Decomposable(Span[E, Like]):
    """For a submodule N of F, the primes and the numbers are those of F/N."""

    __slots__ = ()

    @abstractmethod
    def _ideal(self, handle: native.Span) -> Ideal: ...

    def primary_decomposition(self, *, timeout: float | None = None) -> Decomposition[Self]:
        """An irredundant primary decomposition.

        >>> for c in Ring("ZZ[x, y]").ideal("9, 3*x, 3*y").primary_decomposition():
        ...     print(c.primary, c.prime, c.characteristic, c.height, c.is_embedded)
        (3) (3) 3 1 False
        (9, y, x) (3, y, x) 3 3 True
        """
        return Decomposition(self._native.primary_decomposition(call(timeout)), self)

    def characteristics(self, *, timeout: float | None = None) -> list[int]:
        """The characteristics at which there are components, ascending.

        >>> Ring("ZZ[x]").ideal("12*x").characteristics()
        [0, 2, 3]
        """
        return self._native.characteristics(call(timeout))

    def components_above(
        self, characteristic: int, *, timeout: float | None = None
    ) -> Decomposition[Self]:
        """The components of one characteristic. `Decomposition.merge` joins such parts.

        >>> len(Ring("ZZ[x]").ideal("15, x^2 + 1").components_above(5))
        2
        """
        part = self._native.components_above(call(timeout), integer(characteristic))
        return Decomposition(part, self)

    def resume_decomposition(
        self,
        known: Iterable[Decomposition[Self]],
        finished: Callable[[Decomposition[Self]], object] = lambda part: None,
        *,
        timeout: float | None = None,
    ) -> Decomposition[Self]:
        """The decomposition, without computing the `known` parts. `finished` gets each new one.

        >>> ideal = Ring("ZZ[x]").ideal("15, x^2 + 1")
        >>> len(ideal.resume_decomposition([ideal.components_above(3)], lambda p: print(p.above)))
        5
        3
        """
        if not callable(finished):
            raise refusal(finished, "a function")
        parts = [instance(part, Decomposition)._native for part in listed(known, "parts")]
        whole = self._native.resume_decomposition(
            call(timeout), parts, lambda part: finished(Decomposition(part, self))
        )
        return Decomposition(whole, self)

    def minimal_primes(self, *, timeout: float | None = None) -> list[Ideal]:
        """The minimal primes, by ascending characteristic.

        >>> print(*Ring("ZZ[x, y]").ideal("4*x, x*y").minimal_primes())
        (x) (2, y)
        """
        return list(map(self._ideal, self._native.minimal_primes(call(timeout))))

    def associated_primes(self, *, timeout: float | None = None) -> list[Ideal]:
        """The associated primes, embedded ones included.

        >>> print(*Ring("ZZ[x]").ideal("x^2, 2*x").associated_primes())
        (x) (2, x)
        """
        return list(map(self._ideal, self._native.associated_primes(call(timeout))))

    def absolute_primes(self, *, timeout: float | None = None) -> list[AbsolutePrime]:
        """The minimal primes over the algebraic closure of QQ, a number field or a finite field.

        >>> (lines,) = Ring("QQ[x, y]").ideal("x^2 + y^2").absolute_primes()
        >>> lines.conjugates, lines.component
        (2, Ideal(x + a*y) of QQ[a]/(a^2 + 1)[x, y])
        """
        return [
            AbsolutePrime(
                self._ideal(prime),
                self._ideal(component),
                conjugates,
                None if root is None else Polynomial(root),
            )
            for prime, component, conjugates, root in self._native.absolute_primes(call(timeout))
        ]

    def equidimensional_part(self, *, timeout: float | None = None) -> Self:
        """The intersection of the primary components of the largest dimension.

        >>> print(Ring("ZZ[x, y]").ideal("9, 3*x, 3*y").equidimensional_part())
        (3)
        """
        return self._like(self._native.equidimensional_part(call(timeout)))

    def is_primary(self, *, timeout: float | None = None) -> bool:
        """Whether there is exactly one associated prime.

        >>> Ring("ZZ[x]").ideal("4, x^2").is_primary()
        True
        """
        return self._native.is_primary(call(timeout))

    def height(self, *, timeout: float | None = None) -> int | None:
        """The least height of a minimal prime; None if there is none.

        >>> Ring("ZZ[x, y]").ideal("2, x").height()
        2
        """
        return self._native.height(call(timeout))

    def dimension(self, *, timeout: float | None = None) -> int | None:
        """The Krull dimension of F/N; None if that is zero.

        >>> Ring("ZZ[x, y]").ideal("x").dimension()
        2
        """
        return self._native.dimension(call(timeout))

    def degree(self, *, timeout: float | None = None) -> int:
        """The sum of multiplicity times degree over the components of the largest dimension.

        >>> Ring("QQ[x, y, z]").ideal("y - x^2, z - x^3").degree()
        3
        """
        return self._native.degree(call(timeout))
