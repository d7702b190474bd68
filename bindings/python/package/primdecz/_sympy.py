"""SymPy's expressions. It is imported only once a SymPy object is seen."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from numbers import Rational
from typing import Any

import sympy
from sympy.polys.polyerrors import BasePolynomialError
from sympy.polys.rings import PolyRing

from ._arguments import listed, number, refusal
from ._bridge import Bridge, named_ring, with_parameters, with_root
from ._errors import InputError
from ._ideal import Ideal
from ._polynomial import Polynomial
from ._ring import Ring


class SympyBridge(Bridge):
    def __init__(self, operands: Iterable[Any], gens: Iterable[Any] | None, domain: Any) -> None:
        """What `gens` and `domain` leave open is taken from the operands."""
        given = [f for operand in operands for f in generators_of(operand)]
        expressions = [expression(f) for f in given]
        polys = [f for f in given if isinstance(f, sympy.Poly)]
        symbols = sorted(
            set().union(*(f.free_symbols for f in expressions)), key=sympy.default_sort_key
        )
        if domain is None:
            domain = implied_domain(polys, expressions)
        self.field = None
        name = self._take_letters(domain, symbols)
        if gens is None:
            ordered = dict.fromkeys([*(x for f in polys for x in f.gens), *symbols])
            gens = [x for x in ordered if x not in self.letters]
        self.gens = listed(gens, "symbols")
        if not all(isinstance(x, sympy.Symbol) for x in self.gens):
            raise refusal(self.gens, "a list of symbols")
        if len({*self.gens, *self.letters}) < len(self.gens) + len(self.letters):
            raise InputError("a symbol is named twice among the variables and the coefficients")
        if isinstance(domain, str) and self.letters:
            # The text has fixed the letters' names, so the variables must keep clear of them.
            own = named_ring(lambda _: "ZZ", self.gens, self.letters).variables
            self.ring = Ring(domain, own)
        else:
            self.ring = named_ring(name, self.gens, ["a"] if self.field else self.letters)

    def _take_letters(self, domain: Any, symbols: list[Any]) -> Callable[[list[str]], str]:
        """Sets what the letters stand for, and gives the spelling of the coefficients."""
        self.letters = []
        if isinstance(domain, str):
            by_name = {str(symbol): symbol for symbol in symbols}
            letters = Ring(domain, []).coefficient_ring.letters
            self.letters = [by_name.get(name, sympy.Symbol(name)) for name in letters]
            return lambda _: domain
        if not isinstance(domain, sympy.polys.domains.Domain):
            raise refusal(domain, "a domain of SymPy, or a text such as 'QQ'")
        if domain.is_FractionField:
            self.letters = list(domain.symbols)
            return with_parameters(prime_ring(domain.domain.get_field()))
        if domain.is_GaussianRing or domain.is_GaussianField or domain.is_AlgebraicField:
            field = domain if domain.is_AlgebraicField else sympy.QQ.algebraic_field(sympy.I)
            self.field, self.letters = field, [field.ext.as_expr()]
            return with_root("QQ" if domain.is_Field else "ZZ", reversed(field.mod.to_list()))
        return lambda _: prime_ring(domain)

    def element(self, theirs: Any) -> Polynomial:
        f = expression(theirs)
        try:
            return self._polynomial(f)
        except (ValueError, BasePolynomialError):
            if self.field or not self.letters:
                raise self._refusal(f) from None
        try:
            numerator, denominator = f.as_numer_denom()
            if denominator.has(*self.gens):
                raise self._refusal(f)
            return self._polynomial(numerator) / self._polynomial(denominator)
        except (ValueError, BasePolynomialError):
            raise self._refusal(f) from None

    def ideal(self, theirs: Any) -> Ideal:
        return self.ring.ideal([self.element(f) for f in generators_of(theirs)])

    def their_element(self, f: Polynomial) -> Any:
        return self._assembled(f) / self._assembled(f.denominator)

    def their_ideal(self, ideal: Ideal) -> list[Any]:
        return [self.their_element(f) for f in ideal.gens()]

    def _refusal(self, f: Any) -> InputError:
        return InputError(f"{f} does not lie in {self.ring}; see `gens` and `domain`")

    def _polynomial(self, f: Any) -> Polynomial:
        if self.field:
            terms = [
                (part, (*exponents, power))
                for exponents, c in PolyRing(self.gens, self.field).from_expr(f).items()
                for power, part in enumerate(reversed(c.to_list()))
            ]
        else:
            polynomial = PolyRing(self.gens + self.letters, sympy.QQ).from_expr(f)
            terms = [(c, exponents) for exponents, c in polynomial.items()]
        return self.ring.from_terms(
            (Fraction(int(c.numerator), int(c.denominator)), exponents) for c, exponents in terms
        )

    def _assembled(self, f: Polynomial) -> Any:
        """The numerator of `f`."""
        bases = self.gens + self.letters
        terms = (
            sympy.Mul(sympy.Rational(c.numerator, c.denominator), *map(sympy.Pow, bases, exponents))
            for c, exponents in f.numeric_terms()
        )
        return sympy.Add(*terms)


def generators_of(theirs: Any) -> list[Any]:
    if isinstance(theirs, sympy.GroebnerBasis):
        return list(theirs.polys)
    is_list = isinstance(theirs, sympy.MatrixBase | Iterable) and not isinstance(theirs, str)
    return list(theirs) if is_list else [theirs]


def expression(value: Any) -> Any:
    if isinstance(value, sympy.Poly):
        value = value.as_expr()
    elif isinstance(value, sympy.Eq):
        value = value.lhs - value.rhs
    elif isinstance(value, Rational):
        value = sympy.Rational(*number(value).as_integer_ratio())
    if not isinstance(value, sympy.Expr) or value.has(sympy.Float) or not value.is_commutative:
        raise refusal(value, "an exact, commutative expression of SymPy")
    return value


def implied_domain(polys: list[Any], expressions: list[Any]) -> Any:
    # Any ring takes integers.
    domains = {f.domain for f in polys} - {sympy.ZZ}
    if len(domains) > 1:
        raise InputError("the polynomials differ in their domain; choose one with `domain`")
    if domains:
        return domains.pop()
    is_integral = all(c.is_Integer for f in expressions for c in f.atoms(sympy.Rational))
    return sympy.ZZ if is_integral else sympy.QQ


def prime_ring(domain: Any) -> str:
    if domain.is_ZZ or domain.is_QQ:
        return "ZZ" if domain.is_ZZ else "QQ"
    if domain.is_FiniteField:
        return f"GF({domain.mod})" if sympy.isprime(domain.mod) else f"ZZ/{domain.mod}"
    raise InputError(f"coefficients in {domain} are not supported")
