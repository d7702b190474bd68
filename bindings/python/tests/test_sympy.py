import pytest
import sympy
from sympy import GF, QQ, ZZ_I, Eq, I, Poly, Rational, sqrt

import primdecz

a, b, t = sympy.symbols("a b t")


def primes(*arguments, **options):
    return {frozenset(prime) for prime in primdecz.minimal_primes(*arguments, **options)}


@pytest.mark.parametrize(
    ("generators", "options", "expected"),
    [
        ([a * b, a**2 - a], {"domain": "QQ"}, [[a], [b, a - 1]]),
        ([2 * a], {}, [[a], [2]]),
        ([2 * a], {"domain": QQ}, [[a]]),
        ([a**2 - Rational(1, 4)], {}, [[a - Rational(1, 2)], [a + Rational(1, 2)]]),
        ([6], {}, [[2], [3]]),
        ([], {"gens": [a]}, [[]]),
        (a**2 + 1, {"domain": GF(5)}, [[a + 2], [a + 3]]),
        ([Poly(a**2 + 1, a, modulus=2)], {}, [[a + 1]]),
        ([Eq(a**2, 1)], {"domain": "ZZ/4"}, [[2, a + 1]]),
        ([a**2 - 1 / t**2], {"domain": "QQ(t)"}, [[(a * t - 1) / t], [(a * t + 1) / t]]),
        ([a**2 - t**2], {"domain": QQ.frac_field(t)}, [[a - t], [a + t]]),
        ([a**2 + 1], {"domain": "QQ[t]/(t^2 + 1)"}, [[a - t], [a + t]]),
        ([a**2 - 2], {"domain": QQ.algebraic_field(sqrt(2))}, [[a - sqrt(2)], [a + sqrt(2)]]),
        ([a**2 - I * a], {"domain": ZZ_I}, [[a], [a - I]]),
        (sympy.groebner([a * b], a, b), {}, [[a], [b]]),
        (sympy.Matrix([a * b]), {}, [[a], [b]]),
        (iter([a * b]), {}, [[a], [b]]),
    ],
)
def test_minimal_primes(generators, options, expected):
    assert primes(generators, **options) == set(map(frozenset, expected))


def test_any_symbols_come_back_as_themselves():
    symbols = [
        sympy.Symbol("x", positive=True),
        sympy.Symbol("x"),
        sympy.Dummy(),
        sympy.Symbol(r"\mu'"),
    ]
    assert primes([sympy.Mul(*symbols)]) == {frozenset([x]) for x in symbols}


@pytest.mark.parametrize("order", ["lex", "grevlex"])
def test_bases_agree_with_sympy(order):
    system = [a**2 + b * t - 2, a * b - t / 3, t**2 - a]
    ours = primdecz.groebner_basis(system, order, gens=[t, a, b])
    assert set(ours) == set(sympy.groebner(system, t, a, b, order=order, domain=QQ).exprs)


@pytest.mark.parametrize(
    ("generators", "options"),
    [
        ([sympy.sin(a)], {}),
        ([1 / a], {}),
        ([a**b], {}),
        ([0.5 * a], {}),
        ([sqrt(2) * a], {}),
        ([sympy.oo * a], {}),
        ([a / 2], {"domain": "ZZ"}),
        ([t / a], {"domain": "QQ(t)"}),
        ([a * b], {"gens": [a]}),
        ([a], {"gens": [a, a]}),
        ([a], {"gens": ["a"]}),
        ([a], {"domain": sympy.RR}),
        ([a], {"domain": 7}),
        ([a, "b"], {}),
        ([a > 1], {}),
        ([sympy.Symbol("A", commutative=False)], {}),
        ([Poly(a, modulus=2), Poly(a, modulus=3)], {}),
    ],
)
def test_bad_input(generators, options):
    with pytest.raises(primdecz.InputError):
        primdecz.minimal_primes(generators, **options)


def test_timeout():
    with pytest.raises(TimeoutError):
        primdecz.radical([a, (2**521 - 1) * (2**607 - 1)], timeout=0.05)
