"""Primary decompositions and their components."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Generic, TypeVar, overload

from ._arguments import Format, encoded, instance, listed
from ._library import native
from ._settings import call
from ._span import Span

if TYPE_CHECKING:
    from ._ideal import Ideal
    from ._primes import Decomposable

S = TypeVar("S", bound="Decomposable[Any, Any]")


@dataclass(frozen=True)
class Component(Generic[S]):
    """A primary ideal or submodule with its prime. An embedded one is one of many valid choices.

    `characteristic` is that of the ring modulo the prime: 0 or a prime number.

    >>> (c,) = Ring("ZZ[x, y]").ideal("9, (x^2 + 1)^2").primary_decomposition()
    >>> c.characteristic, c.height, c.dimension(), c.degree(), c.multiplicity()
    (3, 2, 1, 2, 4)
    """

    primary: S
    prime: Ideal
    characteristic: int
    height: int
    is_embedded: bool
    _whole: Decomposition[S] = field(repr=False, compare=False)
    _index: int = field(repr=False, compare=False)

    def dimension(self, *, timeout: float | None = None) -> int:
        """The Krull dimension of the ring modulo the prime."""
        return self._whole._native.dimension(call(timeout), self._index)

    def degree(self, *, timeout: float | None = None) -> int:
        """The degree of the prime."""
        return self._whole._native.degree(call(timeout), self._index)

    def multiplicity(self, *, timeout: float | None = None) -> int:
        """The length, at the prime, of the quotient by the primary ideal or submodule."""
        return self._whole._native.multiplicity(call(timeout), self._index)

    def _repr_latex_(self) -> str:
        primary, prime = (
            r",\ ".join(f.to_latex() for f in span.gens()) or "0"
            for span in (self.primary, self.prime)
        )
        note = r" \quad \text{(embedded)}" if self.is_embedded else ""
        return rf"$Q = \langle {primary} \rangle, \quad P = \langle {prime} \rangle{note}$"


class Decomposition(Sequence[Component[S]]):
    """An irredundant primary decomposition of its `source`, or the part at one characteristic.

    It is a sequence of components, sorted by characteristic and canonically within each.

    >>> [c.characteristic for c in Ring("ZZ[x]").ideal("6*x").primary_decomposition()]
    [0, 2, 3]
    """

    __slots__ = ("_components", "_native", "source")

    def __init__(self, handle: native.Decomposition, source: S) -> None:
        self._native = instance(handle, native.Decomposition)
        self.source = source
        self._components = tuple(
            Component(source._like(primary), source._ideal(prime), *facts, self, index)
            for index, (primary, prime, facts) in enumerate(handle.components())
        )

    @staticmethod
    def read(source: str | bytes) -> Decomposition[Any]:
        """Reads a decomposition that was stored as JSON. Only `verify` checks it.

        >>> stored = Ring("ZZ[x]").ideal("6*x").primary_decomposition().format("json")
        >>> len(Decomposition.read(stored))
        3
        """
        # These two make decompositions, so their modules come after this one.
        from ._ideal import Ideal
        from ._submodule import Submodule

        document = encoded(source)
        handle = native.Decomposition.read(call(), document)
        is_short = json.loads(document, parse_int=str).get("short", False)
        kind = Ideal if handle.source().rank() is None else Submodule
        return Decomposition(handle, kind(handle.source(), is_short))

    @staticmethod
    def merge(
        parts: Iterable[Decomposition[S]], *, timeout: float | None = None
    ) -> Decomposition[S]:
        """Joins the parts from `components_above`, in any order. None may be missing.

        >>> ideal = Ring("ZZ[x]").ideal("6*x")
        >>> Decomposition.merge(map(ideal.components_above, [3, 0, 2])).is_partial
        False
        """
        given = listed(parts, "parts")
        handles = [instance(part, Decomposition)._native for part in given]
        return Decomposition(native.Decomposition.merge(call(timeout), handles), given[0].source)

    @property
    def above(self) -> int | None:
        """The characteristic that a partial decomposition covers."""
        return self._native.above()

    @property
    def is_partial(self) -> bool:
        """Whether it holds only the components of one characteristic."""
        return self.above is not None

    def belongs_to(self, source: S) -> bool:
        """Whether it was made for the same generators in the same ring.

        >>> ring = Ring("ZZ[x]")
        >>> ring.ideal("2, x").primary_decomposition().belongs_to(ring.ideal("x, 2"))
        False
        """
        return isinstance(source, Span) and self._native.belongs_to(source._native)

    def verify(self, *, timeout: float | None = None) -> None:
        """Checks it from the definition, and raises a `VerificationError` that names any fault.

        >>> Ring("ZZ[x, y]").ideal("9, 3*x, 3*y").primary_decomposition().verify()
        """
        self._native.verify(call(timeout))

    def summary(self, *, timeout: float | None = None) -> str:
        """A table of the components, with their dimensions, degrees and multiplicities.

        >>> "embedded" in Ring("ZZ[x]").ideal("x^2, 2*x").primary_decomposition().summary()
        True
        """
        return self._native.summary(call(timeout))

    def diagram(self, *, timeout: float | None = None) -> str:
        """The associated primes and their containments, as a graph for Graphviz's `dot`.

        >>> "P1 -> P2" in Ring("ZZ[x]").ideal("x^2, 2*x").primary_decomposition().diagram()
        True
        """
        return self._native.diagram(call(timeout))

    def format(self, format: Format = "text") -> str:
        """The ring, the source and the components, as the program writes them.

        >>> "ring R" in Ring("ZZ[x]").ideal("4").primary_decomposition().format("singular")
        True
        """
        return self._native.display(call(), instance(format, str))

    def __len__(self) -> int:
        return len(self._components)

    @overload
    def __getitem__(self, index: int) -> Component[S]: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Component[S], ...]: ...
    def __getitem__(self, index: int | slice) -> Component[S] | tuple[Component[S], ...]:
        return self._components[index]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Decomposition):
            return NotImplemented
        return self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def _key(self) -> tuple[object, ...]:
        return self.above, self.source, self._components

    def __repr__(self) -> str:
        return self.format().rstrip()

    def _repr_latex_(self) -> str:
        return self.format("latex")

    def __reduce__(self) -> tuple[Any, ...]:
        return Decomposition.read, (self.format("json"),)
