"""Polynomials."""

from __future__ import annotations

import numbers
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from ._arguments import Number, instance, natural, number, refusal
from ._errors import InputError, ZeroDivisorError
from ._library import native
from ._settings import Call, call

if TYPE_CHECKING:
    from ._ring import Ring

Operation = Callable[[native.Polynomial, Call, native.Polynomial], native.Polynomial]
Term: TypeAlias = "tuple[Number | Polynomial, tuple[int, ...]]"


class Polynomial:
    """An element of a `Ring`, which makes it. `/` is exact division.

    >>> x, y = Ring("QQ[x, y]").gens()
    >>> (x + y / 2) ** 2 - 1
    x^2 + x*y + 1/4*y^2 - 1
    >>> (x**2 - y**2) / (x - y)
    x + y
    """

    __slots__ = ("_native",)

    def __init__(self, handle: native.Polynomial) -> None:
        if not isinstance(handle, native.Polynomial):
            raise InputError("a ring makes its polynomials, as in `Ring('ZZ[x]')('x + 1')`")
        self._native = handle

    @property
    def ring(self) -> Ring:
        """The ring that it lies in."""
        return ring_of(self._native.ring())

    @property
    def numerator(self) -> Polynomial:
        """The polynomial times its `denominator`."""
        return Polynomial(self._native.numerator())

    @property
    def denominator(self) -> Polynomial:
        """The least polynomial in the parameters that clears them from denominators; else 1."""
        return Polynomial(self._native.denominator())

    def degree(self, variable: str | Polynomial | None = None) -> int | None:
        """The total degree, or that in one variable; None for zero.

        >>> f = Ring("ZZ[x, y]")("x^2*y + 1")
        >>> f.degree(), f.degree("y")
        (3, 1)
        """
        if variable is None:
            return self._native.degree()
        return self._native.degree_in(call(), name_of(variable))

    def terms(self) -> list[Term]:
        """Coefficients with exponents. One with a root or a parameter is a constant polynomial.

        >>> Ring("QQ(t)[x, y]")("t*x^2 - y/2").terms()
        [(t, (2, 0)), (Fraction(-1, 2), (0, 1))]
        """
        return [(_simplest(c), tuple(monomial)) for c, monomial in self._native.terms(call())]

    def numeric_terms(self) -> list[tuple[Number, tuple[int, ...]]]:
        """The terms of the `numerator`, as `Ring.from_terms` takes them.

        >>> Ring("QQ(t)[x]")("3*t*x^2 + 1").numeric_terms()
        [(3, (2, 1)), (1, (0, 0))]
        """
        return [(c, tuple(monomial)) for c, monomial in self._native.numeric_terms(call())]

    def leading_term(self) -> Term | None:
        """The first of the `terms`; None for zero.

        >>> Ring("ZZ[x, y]")("x + 5*y^2").leading_term()
        (5, (0, 2))
        """
        return next(iter(self.terms()), None)

    def to_number(self) -> Number | None:
        """Its value, if it is a number. A residue modulo n lies in `range(n)`.

        >>> Ring("ZZ/12[x]")(-1).to_number()
        11
        """
        return self._native.number()

    def derivative(self, variable: str | Polynomial) -> Polynomial:
        """The derivative by a variable.

        >>> Ring("GF(3)[x, y]")("x^3 + x^2*y").derivative("x")
        2*x*y
        """
        return Polynomial(self._native.derivative(call(), name_of(variable)))

    def substitute(
        self, values: Mapping[Any, PolynomialLike] | None = None, /, **named: PolynomialLike
    ) -> Polynomial:
        """The polynomial with some variables replaced, all at once.

        >>> x, y = Ring("ZZ[x, y]").gens()
        >>> (x - 2 * y).substitute(x=y, y=x), (x * y).substitute({x: 3})
        (-2*x + y, 3*y)
        """
        if not isinstance(values, Mapping | None):
            raise refusal(values, "a mapping from variables to values")
        ring, pairs = self._native.ring(), [*(values or {}).items(), *named.items()]
        images = {name_of(variable): element(ring, value) for variable, value in pairs}
        return Polynomial(self._native.substitute(call(), list(images.items())))

    def __call__(self, *point: Number) -> Number | Polynomial:
        """The value at a number for each variable, in the form that `terms` gives coefficients.

        >>> Ring("ZZ[x, y]")("x^2 - y")(3, 2)
        7
        """
        return _simplest(self._native.evaluate(call(), [number(c) for c in point]))

    def gcd(self, other: PolynomialLike, *, timeout: float | None = None) -> Polynomial:
        """The greatest common divisor, in a polynomial ring over ZZ or a field.

        >>> Ring("ZZ[x]")("4*x^2 - 4").gcd("6*x + 6")
        2*x + 2
        """
        return Polynomial(self._native.gcd(call(timeout), element(self._native.ring(), other)))

    def factor(self, *, timeout: float | None = None) -> Factorization:
        """The irreducible factors, over ZZ or a field. Over ZZ they include prime numbers.

        >>> Ring("ZZ[x]")("-4*x^2 - 4").factor()
        Factorization(unit=-1, factors=[(2, 2), (x^2 + 1, 1)])
        """
        unit, factors = self._native.factor(call(timeout))
        return Factorization(Polynomial(unit), [(Polynomial(f), power) for f, power in factors])

    def to_latex(self) -> str:
        r"""The polynomial in LaTeX, for use in a formula.

        >>> print(Ring("QQ[alpha, x1]")("alpha^2/2 - x1").to_latex())
        \frac{1}{2} \alpha^{2} - x_{1}
        """
        return self._native.latex(call())

    def _apply(self, operation: Operation, other: object, *, reflected: bool = False) -> Polynomial:
        if not isinstance(other, Polynomial | numbers.Rational):
            return NotImplemented  # type: ignore[no-any-return]
        left, right = self._native, element(self._native.ring(), other)
        left, right = (right, left) if reflected else (left, right)
        return Polynomial(operation(left, call(), right))

    def __add__(self, other: Polynomial | Number) -> Polynomial:
        return self._apply(native.Polynomial.sum, other)

    def __radd__(self, other: Number) -> Polynomial:
        return self._apply(native.Polynomial.sum, other)

    def __sub__(self, other: Polynomial | Number) -> Polynomial:
        return self._apply(native.Polynomial.difference, other)

    def __rsub__(self, other: Number) -> Polynomial:
        return self._apply(native.Polynomial.difference, other, reflected=True)

    def __mul__(self, other: Polynomial | Number) -> Polynomial:
        return self._apply(native.Polynomial.product, other)

    def __rmul__(self, other: Number) -> Polynomial:
        return self._apply(native.Polynomial.product, other)

    def __truediv__(self, other: Polynomial | Number) -> Polynomial:
        return self._apply(_divide, other)

    def __rtruediv__(self, other: Number) -> Polynomial:
        return self._apply(_divide, other, reflected=True)

    def __pow__(self, exponent: int) -> Polynomial:
        return Polynomial(self._native.power(call(), natural(exponent, "an exponent")))

    def __neg__(self) -> Polynomial:
        return Polynomial(self._native.negative())

    def __pos__(self) -> Polynomial:
        return self

    def __bool__(self) -> bool:
        return self != 0

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Polynomial | numbers.Rational):
            return NotImplemented
        try:
            return self._native.equals(call(), element(self._native.ring(), other))
        except InputError:
            # The ring does not have this fraction.
            return False

    def __hash__(self) -> int:
        # A constant hashes as the number that it equals. A sum is in normal form.
        value = (self + 0).to_number()
        return self._native.digest(call()) if value is None else hash(value)

    def __repr__(self) -> str:
        return self._native.text(call())

    def _repr_latex_(self) -> str:
        return f"${self.to_latex()}$"

    def __reduce__(self) -> tuple[Any, ...]:
        return _restored, (self.ring, self.numeric_terms(), self.denominator.numeric_terms())


class Factorization(NamedTuple):
    """A polynomial as a unit times powers of distinct irreducible ones."""

    unit: Polynomial
    factors: list[tuple[Polynomial, int]]


PolynomialLike: TypeAlias = Polynomial | int | Fraction | str


def element(ring: native.Ring, value: object) -> native.Polynomial:
    """The library itself refuses a polynomial of another ring."""
    if isinstance(value, Polynomial):
        return value._native
    if isinstance(value, str):
        return ring.polynomial(call(), value)
    if isinstance(value, numbers.Rational):
        return ring.constant(call(), number(value))
    raise refusal(value, "a polynomial, an integer, a fraction or a text")


def name_of(variable: object) -> str:
    return str(variable) if isinstance(variable, Polynomial) else instance(variable, str)


def ring_of(handle: native.Ring) -> Ring:
    # A ring makes the objects that refer back to it, so its module comes after this one.
    from ._ring import Ring

    return Ring._of(handle)


def _simplest(constant: native.Polynomial) -> Number | Polynomial:
    value = constant.number()
    return Polynomial(constant) if value is None else value


def _divide(f: native.Polynomial, steering: Call, g: native.Polynomial) -> native.Polynomial:
    if g.degree() is None:
        raise ZeroDivisorError("division by zero")
    quotient = f.quotient(steering, g)
    if quotient is None:
        raise InputError(f"the division is not exact in {f.ring()}")
    return quotient


def _restored(ring: Ring, numerator: Iterable[Any], denominator: Iterable[Any]) -> Polynomial:
    f = ring.from_terms(numerator)
    return f / ring.from_terms(denominator) if f and ring.coefficient_ring.letters else f
