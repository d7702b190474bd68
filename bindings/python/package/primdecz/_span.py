"""What ideals and submodules share: elements, comparison and arithmetic."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from ._arguments import Format, instance, listed
from ._basis import GroebnerBasis
from ._errors import InputError
from ._library import native
from ._polynomial import Polynomial, name_of, ring_of
from ._settings import call

if TYPE_CHECKING:
    from typing_extensions import Self

    from ._ideal import IdealLike
    from ._ring import Ring
    from ._submodule import Submodule

E = TypeVar("E")
Like = TypeVar("Like")


class Span(ABC, Generic[E, Like]):
    """An ideal or a submodule N of a free module F, with elements of type `E`.

    It keeps its Gröbner basis once that is known. `==` and `<=` compare sets, whatever the
    generators. A method that computes raises `TimeoutError` after `timeout` seconds.
    """

    __slots__ = ("_is_short", "_native")

    def __init__(self, handle: native.Span, is_short: bool = False) -> None:
        if not isinstance(handle, native.Span):
            raise InputError("a ring makes its ideals and submodules, as in `ring.ideal([2, x])`")
        self._native = handle
        self._is_short = is_short

    @classmethod
    @abstractmethod
    def read(cls, source: str | bytes, *, timeout: float | None = None) -> Self: ...

    @abstractmethod
    def _elements(self, entries: list[native.Polynomial]) -> tuple[E, ...]: ...

    @abstractmethod
    def _entries(self, element: E | Like) -> list[native.Polynomial]: ...

    def _like(self, handle: native.Span) -> Self:
        return type(self)(handle, self._is_short)

    def _same_kind(self, other: Self) -> native.Span:
        return instance(other, type(self))._native

    def _scalars(self, ideal: IdealLike) -> native.Span:
        return ideal._native if isinstance(ideal, Span) else self.ring.ideal(ideal)._native

    @property
    def ring(self) -> Ring:
        """The ring of scalars."""
        return ring_of(self._native.ring())

    @property
    def notes(self) -> list[str]:
        """Where the text that it was read from may not mean what its author thinks."""
        return self._native.notes()

    def gens(self) -> tuple[E, ...]:
        """The generators. Those of a result are its reduced degrevlex basis.

        >>> Ring("ZZ[x]").ideal("12, x^2").radical().gens()
        (6, x)
        """
        return self._elements(self._native.entries())

    def with_short_generators(self) -> Self:
        """The same, but its components and primes come with short generators in place of bases.

        >>> curve = Ring("ZZ[x, y, t]").ideal("x - t^3, y - t^5")
        >>> print(*curve.with_short_generators().minimal_primes())
        (t^3 - x, t^5 - y)
        """
        return type(self)(self._native.with_short_generators(), is_short=True)

    def groebner_basis(
        self, order: str = "degrevlex", *, timeout: float | None = None
    ) -> GroebnerBasis[E]:
        """The reduced basis in "degrevlex", "lex", or blocks such as "weighted(2, 3), lex(1)".

        >>> list(Ring("QQ[x, y]").ideal("x^2 - 2*y, x*y - 1").groebner_basis("lex"))
        [y^3 - 1/2, x - 2*y^2]
        """
        basis = self._native.groebner_basis(call(timeout), instance(order, str))
        return GroebnerBasis(self, basis.order(), self._elements(basis.entries()), basis)

    def contains(self, element: E | Like, *, timeout: float | None = None) -> bool:
        """Membership, which `in` tests too.

        >>> ideal = Ring("ZZ[x]").ideal("4, 2*x")
        >>> "6*x + 4" in ideal, ideal.contains(2)
        (True, False)
        """
        return self._native.contains(call(timeout), self._entries(element))

    def normal_form(self, element: E | Like, *, timeout: float | None = None) -> E:
        """The remainder by the reduced degrevlex basis.

        >>> Ring("QQ[x, y]").ideal("2*x - y").normal_form("x^2")
        1/4*y^2
        """
        return self._elements(self._native.normal_form(call(timeout), self._entries(element)))[0]

    def cofactors(
        self, element: E | Like, *, timeout: float | None = None
    ) -> list[Polynomial] | None:
        """Factors under which the generators add up to the element; None if it is no member.

        >>> a, b = Ring("ZZ[x]").ideal("2, 3").cofactors("x")
        >>> 2 * a + 3 * b
        x
        """
        found = self._native.cofactors(call(timeout), self._entries(element))
        return None if found is None else list(map(Polynomial, found))

    def syzygies(self, *, timeout: float | None = None) -> Submodule:
        """The vectors of factors under which the generators add up to zero.

        >>> print(Ring("ZZ[x]").ideal("6, 4*x").syzygies())
        ([2*x, -3])
        """
        from ._submodule import Submodule

        return Submodule(self._native.syzygies(call(timeout)), self._is_short)

    def is_subset(self, other: Self, *, timeout: float | None = None) -> bool:
        """Containment, which `<=` tests too.

        >>> ring = Ring("ZZ[x]")
        >>> ring.ideal("6*x").is_subset(ring.ideal(2))
        True
        """
        return self._native.is_subset(call(timeout), self._same_kind(other))

    def equals(self, other: Self, *, timeout: float | None = None) -> bool:
        """Equality, which `==` tests too.

        >>> ring = Ring("ZZ[x]")
        >>> ring.ideal("4*x, 6*x").equals(ring.ideal("2*x"))
        True
        """
        return self._native.equals(call(timeout), self._same_kind(other))

    def sum(self, other: Self, *, timeout: float | None = None) -> Self:
        """The sum, which `+` gives too.

        >>> ring = Ring("ZZ[x]")
        >>> print(ring.ideal("x") + ring.ideal("x + 2"))
        (2, x)
        """
        return self._like(self._native.sum(call(timeout), self._same_kind(other)))

    def intersection(self, other: Self, *, timeout: float | None = None) -> Self:
        """The intersection, which `&` gives too.

        >>> ring = Ring("ZZ[x]")
        >>> print(ring.ideal("4, x") & ring.ideal(6))
        (12, 6*x)
        """
        return self._like(self._native.intersection(call(timeout), self._same_kind(other)))

    def product(self, ideal: IdealLike, *, timeout: float | None = None) -> Self:
        """The product with an ideal, which `*` gives too.

        >>> print(3 * Ring("ZZ[x]").ideal("2, x"))
        (6, 3*x)
        """
        return self._like(self._native.product(call(timeout), self._scalars(ideal)))

    def quotient(self, ideal: IdealLike, *, timeout: float | None = None) -> Self:
        """N : J, the elements that the ideal multiplies into N.

        >>> print(Ring("ZZ[x, y]").ideal("9, 3*x, 3*y").quotient(3))
        (3, y, x)
        """
        scalars = self._scalars(ideal)
        if scalars.rank() is not None:
            raise InputError("this is a submodule, where an ideal is needed")
        return self._like(self._native.quotient(call(timeout), scalars))

    def saturation(self, ideal: IdealLike, *, timeout: float | None = None) -> tuple[Self, int]:
        """N : J^∞, and the least k for which it equals N : J^k.

        >>> Ring("ZZ[x, y]").ideal("8*x, 2*y").saturation(2)
        (Ideal(y, x) of ZZ[x, y], 3)
        """
        found, exponent = self._native.saturation(call(timeout), self._scalars(ideal))
        return self._like(found), exponent

    def eliminate(
        self,
        variables: Iterable[str | Polynomial] | str | Polynomial,
        *,
        timeout: float | None = None,
    ) -> Self:
        """The elements that are free of these variables, in the same ring.

        >>> print(Ring("ZZ[t, x, y]").ideal("x - t^2, y - t^3").eliminate("t"))
        (x^3 - y^2)
        """
        given = [variables] if isinstance(variables, str | Polynomial) else variables
        names = [name_of(variable) for variable in listed(given, "variables")]
        return self._like(self._native.eliminate(call(timeout), names))

    def format(self, format: Format = "text") -> str:
        """The ring and the generators. `read` takes back every format but LaTeX.

        >>> print(Ring("QQ[x, y]").ideal("x^2 - y").format("macaulay2"), end="")
        R = QQ[x, y];
        I = ideal(x^2-y);
        """
        return self._native.display(call(), instance(format, str))

    def __contains__(self, element: E | Like) -> bool:
        return self.contains(element)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, type(self)):
            return NotImplemented
        return self._free_module() == other._free_module() and self.equals(other)

    def __hash__(self) -> int:
        # Anything finer would need a Gröbner basis.
        return hash(self._free_module())

    def _free_module(self) -> tuple[native.Ring, int | None]:
        return self._native.ring(), self._native.rank()

    def __le__(self, other: Self) -> bool:
        return self.is_subset(other) if isinstance(other, Span) else NotImplemented

    def __lt__(self, other: Self) -> bool:
        return self <= other and not other <= self if isinstance(other, Span) else NotImplemented

    def __add__(self, other: Self) -> Self:
        return self.sum(other) if isinstance(other, Span) else NotImplemented

    def __and__(self, other: Self) -> Self:
        return self.intersection(other) if isinstance(other, Span) else NotImplemented

    def __mul__(self, other: IdealLike) -> Self:
        is_submodule = isinstance(other, Span) and other._native.rank() is not None
        return NotImplemented if is_submodule else self.product(other)

    def __rmul__(self, other: IdealLike) -> Self:
        return self.product(other)

    def __str__(self) -> str:
        return self._native.text(call())

    def _repr_latex_(self) -> str:
        return self.format("latex")

    def __reduce__(self) -> tuple[Any, ...]:
        is_empty = not self._native.entries()
        return _restored, (type(self), self.format("json"), is_empty, self._is_short)


def _restored(
    kind: type[Span[E, Like]], document: str, is_empty: bool, is_short: bool
) -> Span[E, Like]:
    span = kind.read(document)
    if is_empty:
        # JSON has the generator 0 in place of none.
        ring, rank = span._free_module()
        span = kind(ring.ideal(call(), []) if rank is None else ring.submodule(call(), rank, []))
    return span.with_short_generators() if is_short else span
