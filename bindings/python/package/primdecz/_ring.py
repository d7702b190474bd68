"""Rings, which make all other objects."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ._arguments import Number, instance, listed, natural, number, pair
from ._errors import InputError
from ._ideal import Ideal
from ._library import native
from ._polynomial import Polynomial, PolynomialLike, element
from ._settings import call
from ._submodule import Submodule
from ._vector import Vector, VectorLike, entries_of


@dataclass(frozen=True)
class CoefficientRing:
    """The coefficients of a `Ring`.

    `letters` names the root or the parameters. The `minimal_polynomial` of a root runs from the
    constant term up, and is empty if there is no root.

    >>> field = Ring("GF(4)[x]").coefficient_ring
    >>> field.characteristic, field.letters, field.minimal_polynomial
    (2, ('a',), (1, 1, 1))
    """

    name: str
    characteristic: int
    letters: tuple[str, ...]
    minimal_polynomial: tuple[Number, ...]

    def __str__(self) -> str:
        return self.name


class Ring:
    """A polynomial ring or a quotient of one, by its name, or by its coefficients and variables.

    >>> Ring("ZZ/12[x1..x3]")
    Ring('ZZ/12[x1, x2, x3]')
    >>> Ring("QQ(t)", ["x", "y"])
    Ring('QQ(t)[x, y]')
    >>> Ring("QQ[i]/(i^2 + 1)[x, y]/(x*y - i)").relations
    (x*y - i,)
    """

    __slots__ = ("_native",)

    def __init__(self, name: str | CoefficientRing, variables: Iterable[str] | None = None) -> None:
        text = name.name if isinstance(name, CoefficientRing) else instance(name, str)
        if variables is None:
            self._native = native.Ring.parse(call(), text)
        else:
            names = [instance(variable, str) for variable in listed(variables, "names")]
            self._native = native.Ring.over(call(), text, names)

    @classmethod
    def _of(cls, handle: native.Ring) -> Ring:
        ring = cls.__new__(cls)
        ring._native = handle
        return ring

    @property
    def variables(self) -> tuple[str, ...]:
        """The names of the variables, the largest in a monomial order first."""
        return tuple(self._native.variables())

    @property
    def coefficient_ring(self) -> CoefficientRing:
        """The coefficients."""
        name, characteristic, minimal = self._native.coefficients()
        return CoefficientRing(name, characteristic, tuple(self._native.letters()), tuple(minimal))

    @property
    def ambient(self) -> Ring:
        """The polynomial ring of which this is a quotient; without relations, the ring itself."""
        return Ring._of(self._native.ambient())

    @property
    def relations(self) -> tuple[Polynomial, ...]:
        """The relations of a quotient ring, in the `ambient` ring."""
        return tuple(map(Polynomial, self._native.relations()))

    def gens(self) -> tuple[Polynomial, ...]:
        """The variables as polynomials.

        >>> x, y = Ring("GF(2)[x, y]").gens()
        >>> (x + y) ** 2
        x^2 + y^2
        """
        return tuple(map(self.variable, self.variables))

    def variable(self, name: str) -> Polynomial:
        """The variable, root or parameter of this name.

        >>> Ring("QQ[i]/(i^2 + 1)[x]").variable("i") ** 2
        -1
        """
        return Polynomial(self._native.variable(call(), instance(name, str)))

    def zero(self) -> Polynomial:
        """The polynomial 0."""
        return self(0)

    def one(self) -> Polynomial:
        """The polynomial 1."""
        return self(1)

    def __call__(self, value: PolynomialLike) -> Polynomial:
        """A number or a text as a polynomial. One of another ring is carried over by its names.

        >>> ring = Ring("GF(7)[x, y]")
        >>> ring(Fraction(1, 2)), ring("8x^2 - y"), ring(Ring("ZZ[y]")("9*y"))
        (4, x^2 + 6*y, 2*y)
        """
        if isinstance(value, Polynomial) and value.ring != self:
            value = str(value)
        return Polynomial(element(self._native, value))

    def from_terms(
        self, terms: Iterable[tuple[Number, Sequence[int]]] | Mapping[tuple[int, ...], Number]
    ) -> Polynomial:
        """The sum of pairs of a number and exponents, or of a mapping from exponents to numbers.

        The exponents of the coefficients' letters may follow those of the variables.

        >>> Ring("ZZ[x, y]").from_terms([(3, (2, 1)), (-1, (0, 0))])
        3*x^2*y - 1
        >>> Ring("QQ(t)[x]").from_terms({(2, 1): 5})
        5*t*x^2
        """
        given: Iterable[Any] = terms
        if isinstance(terms, Mapping):
            given = [(c, monomial) for monomial, c in terms.items()]
        pairs = (pair(term, "a number with exponents") for term in listed(given, "terms"))
        checked = [
            (number(c), [natural(e, "an exponent") for e in listed(monomial, "exponents")])
            for c, monomial in pairs
        ]
        return Polynomial(self._native.sum_of_terms(call(), checked))

    def ideal(self, generators: Iterable[PolynomialLike] | PolynomialLike = ()) -> Ideal:
        """The ideal of a list of polynomials, numbers and texts, or of a list written as one text.

        >>> ring = Ring("ZZ[x, y]")
        >>> x, y = ring.gens()
        >>> ring.ideal([9, 3 * x, "3*y"])
        Ideal(9, 3*x, 3*y) of ZZ[x, y]
        >>> print(ring.ideal("(2, x)^2"))
        (4, 2*x, x^2)
        """
        if isinstance(generators, str):
            span = self._native.span(call(), None, generators)
            if span.rank() is not None:
                raise InputError("this is a submodule, where an ideal is needed")
            return Ideal(span)
        given = listed(generators if isinstance(generators, Iterable) else [generators], "elements")
        return Ideal(self._native.ideal(call(), [element(self._native, f) for f in given]))

    def vector(self, entries: VectorLike) -> Vector:
        """An element of a free module.

        >>> Ring("ZZ[x]").vector(["2*x", 0])
        [2*x, 0]
        """
        return Vector(map(Polynomial, entries_of(self._native, entries)))

    def submodule(self, rank: int, generators: Iterable[VectorLike] | str = ()) -> Submodule:
        """The submodule that some vectors generate in the free module of this rank.

        >>> Ring("ZZ[x]").submodule(2, [[2, 0], ["x", 3]])
        Submodule([2, 0], [x, 3]) of ZZ[x]^2
        """
        rank = natural(rank, "a rank", least=1)
        if isinstance(generators, str):
            # The empty submodule has the library check the rank.
            self._native.submodule(call(), rank, [])
            return Submodule(self._native.span(call(), rank, generators))
        vectors = [entries_of(self._native, vector) for vector in listed(generators, "vectors")]
        return Submodule(self._native.submodule(call(), rank, vectors))

    def quotient(self, ideal: Ideal | Iterable[PolynomialLike] | PolynomialLike) -> Ring:
        """The ring modulo an ideal. Heights and dimensions are then taken in the quotient.

        >>> cone = Ring("ZZ[x, y, z]").quotient("x*y - z^2")
        >>> cone.ideal("x, z").height()
        1
        """
        ideal = ideal if isinstance(ideal, Ideal) else self.ideal(ideal)
        return Ring._of(self._native.quotient(call(), ideal._native))

    def __eq__(self, other: object) -> bool:
        return self._native == other._native if isinstance(other, Ring) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._native)

    def __str__(self) -> str:
        return str(self._native)

    def __repr__(self) -> str:
        return f"Ring({str(self)!r})"

    def _repr_latex_(self) -> str:
        # The library typesets a ring only as the row that comes before an ideal.
        rows = self.ideal().format("latex").rpartition("I &=")[0].rstrip().removesuffix("\\\\")
        return rows + "\n\\end{align*}"

    def __reduce__(self) -> tuple[Any, ...]:
        return _restored, (self.ideal().format("json"),)


def _restored(zero_ideal: str) -> Ring:
    return Ideal.read(zero_ideal).ring
