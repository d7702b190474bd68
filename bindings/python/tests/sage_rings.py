"""Tests against Sage, which `bindings/python/test --sage` runs."""

import subprocess
import sys

import pytest
from passagemath_singular import GF, QQ, RR, ZZ, PolynomialRing, Zmod
from sage.rings.number_field.number_field import NumberField

import primdecz

T = PolynomialRing(QQ, "t").gen()
GAUSSIAN = NumberField(T**2 + 1, "i")
FIELDS = [
    QQ,
    GF(7),
    GF(9, "a"),
    GAUSSIAN,
    T.parent().fraction_field(),
    PolynomialRing(GF(5), "s, t").fraction_field(),
]
BASES = [
    *FIELDS,
    ZZ,
    Zmod(12),
    GF(2**127 - 1),
    GF(2**20, "x"),
    GAUSSIAN.order(GAUSSIAN.gen()),
    PolynomialRing(ZZ, "t").fraction_field(),
]


def test_over_the_integers():
    ring = PolynomialRing(ZZ, "x, y")
    x, y = ring.gens()
    ideal = ring.ideal([9, 3 * x, 3 * y])
    pairs = primdecz.complete_primary_decomposition(ideal)
    assert [pair.prime for pair in pairs] == [ring.ideal(3), ring.ideal([3, x, y])]
    first, second = primdecz.primary_decomposition(ideal)
    assert first.ring() is ring and first.intersection(second) == ideal
    assert primdecz.saturation(ideal, x) == (ring.ideal(3), 1)
    assert primdecz.eliminate([x - y**2, y**3 - 2], y) == ring.ideal(x**3 - 4)
    assert primdecz.radical(ring.ideal(0), timeout=ZZ(60)).is_zero()


@pytest.mark.parametrize("order", ["degrevlex", "lex"])
@pytest.mark.parametrize("field", FIELDS[:5], ids=str)
def test_primes_agree_with_sage(field, order):
    ring = PolynomialRing(field, "x, y, z", order=order)
    x, y, z = ring.gens()
    ideal = ring.ideal([(x**2 + 1) * (y - field.gen()) ** 2, (x**2 + 1) * z])
    ours, theirs = primdecz.minimal_primes(ideal), ideal.minimal_associated_primes()
    assert len(ours) == len(theirs)
    assert all(prime.ring() is ring and prime in theirs for prime in ours)


@pytest.mark.parametrize("names", ["x", "x, y"])
@pytest.mark.parametrize("base", BASES, ids=str)
def test_elements_come_back_unchanged(base, names):
    ring = PolynomialRing(base, names)
    c = base.gens()[-1] + 2
    f = (c * ring.gen() + (~c if base.is_field() else 2**70)) ** 3
    back = primdecz.normal_form(ring.ideal(0), f)
    assert back.parent() is ring and back == f


def test_quotient_rings():
    space = PolynomialRing(QQ, "x, y, z")
    cone = space.quotient(space("x*y - z^2"))
    x, _, z = cone.gens()
    (prime,) = primdecz.minimal_primes(cone.ideal(x))
    assert prime.ring() is cone and prime == cone.ideal([x, z])
    line = PolynomialRing(ZZ, "x")
    gaussian = line.quotient(line.gen() ** 2 + 1)
    assert [p.ring() for p in primdecz.minimal_primes(gaussian.ideal(5))] == [gaussian] * 2


def test_sage_s_numbers_serve_as_python_s():
    (x,) = primdecz.Ring("QQ[x]").gens()
    assert str(x ** ZZ(2) * QQ((1, 2)) + ZZ(3) * x) == "1/2*x^2 + 3*x"


def test_what_is_not_supported():
    tower = PolynomialRing(PolynomialRing(ZZ, "x"), "y")
    for ring in (ZZ, PolynomialRing(RR, "x, y"), tower):
        with pytest.raises(ValueError):
            primdecz.radical(ring.ideal(ring.gen()))
    with pytest.raises(ValueError):
        primdecz.intersection(T.parent().ideal(T), PolynomialRing(ZZ, "u").ideal(2))


@pytest.mark.parametrize(
    "modules", ["primdecz, passagemath_singular", "passagemath_singular, primdecz"]
)
def test_each_keeps_its_own_flint(modules):
    script = f"""if True:
        import {modules}
        x, y = passagemath_singular.QQ["x, y"].gens()
        f = (x**3 - 2**80 * y) * (x * y + 3**50) * (x + 1)
        assert len(primdecz.minimal_primes([f])) == len(f.factor()) == 3
    """
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
