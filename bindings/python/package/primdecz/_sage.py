"""Sage's polynomial rings and their quotients. It is imported only once a Sage object is seen."""

from collections.abc import Callable, Iterator
from typing import Any

from sage.rings import abc
from sage.rings.finite_rings.finite_field_base import FiniteField
from sage.rings.fraction_field import FractionField_generic
from sage.rings.ideal import Ideal_generic
from sage.rings.integer_ring import ZZ
from sage.rings.number_field.number_field_base import NumberField
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.polynomial_ring import PolynomialRing_commutative
from sage.rings.quotient_ring import QuotientRing_nc
from sage.rings.rational_field import QQ
from sage.structure.sequence import Sequence

from ._arguments import Number, number, refusal
from ._bridge import Bridge, named_ring, with_parameters, with_root
from ._errors import InputError
from ._ideal import Ideal
from ._polynomial import Polynomial

POLYNOMIAL_RINGS = (MPolynomialRing_base, PolynomialRing_commutative)

Terms = Iterator[tuple[Any, tuple[int, ...]]]


class Coefficients:
    """A base ring of Sage, whose elements are taken apart into numbers times powers of letters."""

    def __init__(self, base: Any) -> None:
        self.letters: tuple[Any, ...] = ()
        self.name: Callable[[list[str]], str] = lambda _: prime_ring(base)
        self.split: Callable[[Any], Terms] = lambda c: iter([(c, ())])
        if base is QQ or isinstance(base, abc.IntegerModRing):
            return
        if isinstance(base, FractionField_generic) and isinstance(base.ring(), POLYNOMIAL_RINGS):
            self.letters = base.gens()
            self.name = with_parameters(prime_ring(base.ring().base_ring().fraction_field()))
            self.split = self._split_fraction
        elif isinstance(base, FiniteField):
            self._adjoin(f"GF({base.characteristic()})", base.gen(), base.modulus(), base)
        elif isinstance(base, NumberField) and base.is_absolute():
            self._adjoin("QQ", base.gen(), base.defining_polynomial(), base)
        elif isinstance(base, abc.Order) and is_equation_order(base):
            field = base.number_field()
            self._adjoin("ZZ", base(field.gen()), field.gen().minpoly(), field)

    def _adjoin(self, base: str, root: Any, minimal: Any, field: Any) -> None:
        self.letters = (root,)
        self.name = with_root(base, minimal.list())
        self.split = lambda c: terms_of(field(c).polynomial())

    @staticmethod
    def _split_fraction(c: Any) -> Terms:
        scale = c.denominator().constant_coefficient()
        return ((part / scale, powers) for part, powers in terms_of(c.numerator()))


class SageBridge(Bridge):
    def __init__(self, items: list[Any]) -> None:
        """`items` are polynomials, or one ideal."""
        is_ideal = isinstance(items[0], Ideal_generic)
        self.parent = items[0].ring() if is_ideal else Sequence(items).universe()
        is_quotient = isinstance(self.parent, QuotientRing_nc)
        self.cover = self.parent.cover_ring() if is_quotient else self.parent
        if not isinstance(self.cover, POLYNOMIAL_RINGS):
            raise InputError(f"{self.parent} is no polynomial ring, nor a quotient of one")
        self.base = self.cover.base_ring()
        self.coefficients = Coefficients(self.base)
        self.ring = named_ring(
            self.coefficients.name, self.cover.variable_names(), self.coefficients.letters
        )
        if is_quotient:
            relations = self.parent.defining_ideal().gens()
            self.ring = self.ring.quotient([self._lifted(f) for f in relations])

    def element(self, theirs: Any) -> Polynomial:
        try:
            f = self.parent.coerce(theirs)
        except TypeError:
            raise refusal(theirs, f"an element of {self.parent}") from None
        return self._lifted(f if self.parent is self.cover else f.lift())

    def ideal(self, theirs: Any) -> Ideal:
        if isinstance(theirs, Ideal_generic):
            if theirs.ring() != self.parent:
                raise InputError(f"the rings differ: {self.parent} and {theirs.ring()}")
            theirs = theirs.gens()
        generators = theirs if isinstance(theirs, list | tuple) else [theirs]
        return self.ring.ideal([self.element(f) for f in generators])

    def their_element(self, f: Polynomial) -> Any:
        value = self._assembled(f)
        if self.coefficients.letters and f.denominator != 1:
            value *= ~self._assembled(f.denominator).constant_coefficient()
        return self.parent(value)

    def their_ideal(self, ideal: Ideal) -> Any:
        generators = [self.their_element(f) for f in ideal.gens()]
        return self.parent.ideal(generators or [self.parent.zero()])

    def _lifted(self, f: Any) -> Polynomial:
        if not isinstance(self.base, FractionField_generic):
            return self._without_denominators(f)
        common = self.base.ring().one()
        for c in f.coefficients():
            common = common.lcm(c.denominator())
        scale = self.cover(self.base(common))
        return self._without_denominators(f * scale) / self._without_denominators(scale)

    def _without_denominators(self, f: Any) -> Polynomial:
        return self.ring.from_terms(
            (plain_number(part), exponents + powers)
            for c, exponents in terms_of(f)
            for part, powers in self.coefficients.split(c)
        )

    def _assembled(self, f: Polynomial) -> Any:
        """The numerator of `f`, in the cover."""
        count, terms = self.cover.ngens(), dict[Any, Any]()
        for c, exponents in f.numeric_terms():
            value = self.base(ZZ(c) if isinstance(c, int) else QQ((c.numerator, c.denominator)))
            for letter, power in zip(self.coefficients.letters, exponents[count:], strict=True):
                value *= letter**power
            is_multivariate = isinstance(self.cover, MPolynomialRing_base)
            key = exponents[:count] if is_multivariate else exponents[0]
            terms[key] = terms[key] + value if key in terms else value
        return self.cover(terms)


def prime_ring(base: Any) -> str:
    if base is ZZ or base is QQ:
        return "ZZ" if base is ZZ else "QQ"
    if isinstance(base, abc.IntegerModRing):
        return f"GF({base.order()})" if base.is_field() else f"ZZ/{base.order()}"
    raise InputError(f"coefficients in {base} are not supported")


def is_equation_order(order: Any) -> bool:
    field = order.number_field()
    return bool(field.is_absolute() and field.gen() in order and order == field.order(field.gen()))


def terms_of(f: Any) -> Terms:
    is_multivariate = isinstance(f.parent(), MPolynomialRing_base)
    return ((c, tuple(key) if is_multivariate else (key,)) for key, c in f.dict().items())


def plain_number(c: Any) -> Number:
    return int(c) if isinstance(c.parent(), abc.IntegerModRing) else number(c)
