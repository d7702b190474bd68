"""Gröbner bases."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, TypeVar, overload

from ._arguments import Format, instance
from ._library import native
from ._settings import call

if TYPE_CHECKING:
    from ._ring import Ring
    from ._span import Span

E = TypeVar("E")


class GroebnerBasis(Sequence[E]):
    """A reduced basis, ascending: monic over a field, and strong over ZZ and ZZ/n.

    >>> basis = Ring("ZZ[x, y]").ideal("2*x, 3*y").groebner_basis()
    >>> basis
    GroebnerBasis([3*y, 2*x, x*y], order='degrevlex(2)')
    """

    __slots__ = ("_elements", "_native", "_source", "order")

    def __init__(
        self,
        source: Span[E, Any],
        order: str,
        elements: tuple[E, ...],
        handle: native.Basis | None = None,
    ) -> None:
        self._source = source
        self.order = order
        self._elements = elements
        self._native = handle

    @property
    def ring(self) -> Ring:
        """The ring of scalars."""
        return self._source.ring

    def format(self, format: Format = "text") -> str:
        """The ring and the basis. One that was pickled is computed again for this.

        >>> print(Ring("ZZ[x]").ideal("4*x, 6*x").groebner_basis().format(), end="")
        ZZ[x]
        2*x
        """
        if self._native is None:
            self._native = self._source._native.groebner_basis(call(), self.order)
        return self._native.display(call(), instance(format, str))

    def __len__(self) -> int:
        return len(self._elements)

    @overload
    def __getitem__(self, index: int) -> E: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[E, ...]: ...
    def __getitem__(self, index: int | slice) -> E | tuple[E, ...]:
        return self._elements[index]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, GroebnerBasis):
            return NotImplemented
        return self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def _key(self) -> tuple[object, ...]:
        return self._source._free_module(), self.order, self._elements

    def __repr__(self) -> str:
        return f"GroebnerBasis({list(self._elements)}, order={self.order!r})"

    def _repr_latex_(self) -> str:
        return self.format("latex")

    def __reduce__(self) -> tuple[Any, ...]:
        return GroebnerBasis, (self._source, self.order, self._elements)
