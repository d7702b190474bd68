import copy
import pickle
from fractions import Fraction
from functools import reduce
from operator import and_

import pytest

import primdecz
from primdecz import Decomposition, Ideal, Ring, Submodule

IDEALS = [
    ("ZZ[x, y]", "9, 3*x, 3*y"),
    ("ZZ[x, y]", "0"),
    ("QQ[x, y]", "x^2/3, x*y"),
    ("GF(2^127 - 1)[x, y]", "x^2 - 1, x*y"),
    ("ZZ/12[x, y]", "x^2, 2*x*y"),
    ("GF(4)[x, y]", "x^2 + x + 1, a*y^2"),
    ("QQ[i]/(i^2 + 1)[x, y]", "x^2 + 1, y^2*(x - i)"),
    ("ZZ[w]/(w^2 + 5)[x, y]", "6, x"),
    ("QQ(t)[x, y]", "x^2 - t^2, y^2/(t + 1)"),
    ("GF(3)(s, t)[x, y]", "x^3 - s, x*y/t"),
    ("ZZ[x, y, z]/(x*y - z^2)", "x^2, x*z, z^2"),
]
SPANS = [Ring(ring).ideal(generators) for ring, generators in IDEALS] + [
    Ring("ZZ[x]").submodule(2, "[2, 0], [0, 2], [x, 0]"),
    Ring("QQ[x, y]").submodule(2, [["x", "y"], [0, "x^2"]]),
    Submodule.read("ZZ^2\n[2, 4], [0, 6]"),
]
spans = pytest.mark.parametrize("span", SPANS, ids=repr)


@spans
def test_components_meet_in_the_source(span):
    decomposition = span.primary_decomposition()
    decomposition.verify()
    assert reduce(and_, (c.primary for c in decomposition)) == span
    assert {c.prime for c in decomposition} == set(span.associated_primes())
    assert {c.prime for c in decomposition if not c.is_embedded} == set(span.minimal_primes())
    assert sorted({c.characteristic for c in decomposition}) == span.characteristics()
    assert max(c.dimension() for c in decomposition) == span.dimension()
    for c in decomposition:
        assert c.prime.is_prime() is True and c.primary.is_primary() is True
        assert all(f in c.primary for f in span.gens())
        assert [type(c.characteristic), type(c.height), type(c.is_embedded)] == [int, int, bool]


@spans
def test_everything_pickles(span):
    decomposition = span.primary_decomposition()
    values = [span, span.ring, span.ring.coefficient_ring, span.gens(), span.groebner_basis()]
    for value in [*values, decomposition, decomposition[0]]:
        for restored in (pickle.loads(pickle.dumps(value)), copy.deepcopy(value)):
            assert restored == value and hash(restored) == hash(value)
            assert repr(restored) == repr(value)
    assert pickle.loads(pickle.dumps(decomposition)).belongs_to(span)


def test_what_has_no_generators_pickles_without_any():
    ring = Ring("ZZ[x]")
    for span in (ring.ideal(), ring.submodule(2)):
        restored = pickle.loads(pickle.dumps(span))
        assert restored == span and restored.gens() == ()


@spans
def test_parts_merge_after_pickling(span):
    short = span.with_short_generators()
    travelled = pickle.loads(pickle.dumps(short))
    parts = [travelled.components_above(p) for p in span.characteristics()]
    merged = Decomposition.merge(pickle.loads(pickle.dumps(parts)))
    assert merged.format("json") == short.primary_decomposition().format("json")


@spans
def test_formats_read_back(span):
    for format in ("text", "json"):
        assert type(span).read(span.format(format)) == span


@spans
def test_jupyter_gets_balanced_latex(span):
    decomposition = span.primary_decomposition()
    for value in (span.ring, span, span.groebner_basis(), decomposition, decomposition[0]):
        latex = value._repr_latex_().strip()
        assert latex.endswith(("$", r"\end{align*}"))
        assert latex.count("{") == latex.count("}")
    assert span.ring._repr_latex_().count("&=") == 1


def test_latex_of_elements():
    ring = Ring("QQ[x]")
    assert ring("x^2")._repr_latex_() == "$x^{2}$"
    assert r"\mathbb{Q}[x]" in ring._repr_latex_()


def test_numbers_of_any_length_cross_exactly():
    ring = Ring("QQ[x]")
    for value in (0, -1, 2**63, -(2**63) - 1, 7**20000, Fraction(-(3**9001), 2**64)):
        back = ring(value).to_number()
        assert back == value and type(back) is type(value)
        assert ring(value) == value and hash(ring(value)) == hash(value)
    assert Ring("ZZ[x]").ideal(2**127 - 1).characteristics() == [2**127 - 1]


def test_arithmetic_agrees_with_the_reader():
    ring = Ring("QQ[x, y]")
    x, y = ring.gens()
    assert 1 - (x + Fraction(1, 2)) ** 2 * -y == ring("1 + (x + 1/2)^2*y")
    assert sum([x, y]) == x + y != x
    assert 6 / ring(4) == Fraction(3, 2)
    assert x != Ring("ZZ[x, y]")("x") and Ring("ZZ[x]")(1) != Fraction(1, 2)
    assert not x - x and x


def test_a_quotient_ring_compares_residues():
    ring = Ring("QQ[x, y]/(x - 2)")
    (f,) = ring.ideal("x").gens()
    assert f == 2 and hash(f) == hash(2)
    assert ring.ambient.quotient(ring.relations) == ring


def test_cofactors_and_syzygies_of_a_submodule():
    ring = Ring("ZZ[x]")
    module = ring.submodule(2, "[2, x], [x, 1], [x + 2, x + 1]")
    member = ring.vector(["x^2 + 4", "3*x"])

    def combination(factors):
        products = [c * v for c, v in zip(factors, module.gens(), strict=True)]
        return sum(products[1:], products[0])

    assert combination(module.cofactors(member)) == member
    assert module.cofactors([1, 0]) is None
    assert not module.normal_form(member)
    (syzygy,) = module.syzygies().gens()
    assert syzygy and not combination(syzygy)
    assert ring.ideal(2) * module == module * 2 < module


def test_a_damaged_decomposition_fails_verification():
    stored = Ring("ZZ[x]").ideal("4*x").primary_decomposition().format("json")
    with pytest.raises(primdecz.VerificationError):
        Decomposition.read(stored.replace('["4"]', '["8"]')).verify()


def test_functions_take_the_package_s_own_objects():
    ring = Ring("ZZ[x]")
    (x,) = ring.gens()
    assert primdecz.radical([4, x**2]) == ring.ideal([2, x])
    assert primdecz.primary_decomposition(ring.ideal(6)) == [ring.ideal(2), ring.ideal(3)]


def test_notes():
    assert "new generator" in Ideal.read("ZZ[x, y]\nx^2\n- y").notes[0]
