import pickle

import pytest

import primdecz
from primdecz import Decomposition, Ideal, Ring

R = Ring("ZZ[x, y]")
x, y = R.gens()
NAMES = {
    **vars(primdecz),
    "R": R,
    "x": x,
    "y": y,
    "ideal": R.ideal([6, x]),
    "module": R.submodule(2, [[x, y]]),
    "other": Ring("QQ[z]"),
}
CALLS = r"""
Ring("")
Ring(5)
Ring("ZZ[x, x]")
Ring("GF(6)[x]")
Ring("ZZ", "xy")
Ring("ZZ", [1])
Ring("ZZ[\ud800]")
Ring("ZZ[\0]")
R("x +")
R(1.5)
R("x/2")
R("(" * 100000)
R.variable("z")
R.ideal([None])
R.ideal(None)
R.ideal(b"x")
R.ideal(other.gens())
R.ideal("[x, 0], [0, y]")
R.from_terms([(1, (-1, 0))])
R.from_terms([(1, (2**70, 0))])
R.from_terms([(1, (1,))])
R.from_terms([1])
R.vector([])
R.vector("[x], [y]")
R.vector([x]) + R.vector([x, y])
R.submodule(0)
R.submodule(10**9)
R.submodule(10**9, "")
R.submodule(2, [[x]])
R.submodule(2, "[x]")
R.submodule(2, [x, y])
R.quotient(module)
R.quotient(other.ideal("z"))
x + other("z")
x ** -1
x ** 0.5
x ** 2**31
x ** 2**80
x / 0
x / y
x(1)
x(1, 0.5)
x.derivative(x + y)
x.substitute(z=1)
x.substitute([1])
R(0).factor()
Ring("ZZ/4[x]")("x").factor()
Polynomial("x")
Ideal([x])
Ideal.read(b"\xff")
Ideal.read(None)
Ideal.read(module.format())
ideal + module
ideal & other.ideal("z")
ideal.quotient(module)
module.quotient(module)
module.saturation(module)
ideal.equals(3)
ideal ** -1
other("z") in ideal
[x] in module
ideal.components_above(4)
ideal.components_above(-3)
ideal.components_above("3")
ideal.absolute_primes()
ideal.eliminate("z")
ideal.groebner_basis("lex(3)")
ideal.groebner_basis(None)
ideal.format("pdf")
ideal.radical(timeout=-1)
ideal.radical(timeout=float("nan"))
ideal.radical(timeout="1")
ideal.resume_decomposition([1])
ideal.resume_decomposition([], 1)
Decomposition.merge([])
Decomposition.merge([ideal.components_above(2)])
Decomposition.read("{}")
settings(threads=0).__enter__()
settings(memory_limit=-1).__enter__()
settings(progress=1).__enter__()
minimal_primes("x*y")
minimal_primes(["x*y"])
minimal_primes(None)
minimal_primes(module)
minimal_primes(ideal, domain="QQ")
""".strip().splitlines()


@pytest.mark.parametrize("call", CALLS)
def test_bad_input_is_a_value_error(call):
    with pytest.raises(ValueError):
        eval(call, NAMES)


def test_an_error_pickles_with_its_place():
    with pytest.raises(primdecz.InputError) as caught:
        Ideal.read("ZZ[x]\nx + z")
    restored = pickle.loads(pickle.dumps(caught.value))
    assert (str(restored), restored.line, restored.column) == (str(caught.value), 2, 5)


def test_a_partial_decomposition_is_not_verified():
    with pytest.raises(primdecz.VerificationError, match="merge"):
        Decomposition.verify(R.ideal(6).components_above(2))


def test_python_s_own_errors_apply_too():
    with pytest.raises(ZeroDivisionError):
        x / 0
    with pytest.raises(TypeError):
        x + 0.5
