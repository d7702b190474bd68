import doctest
import importlib
import pkgutil
from fractions import Fraction

import pytest
import sympy

import primdecz

NAMES = {**vars(primdecz), "Fraction": Fraction, "a": sympy.Symbol("a"), "b": sympy.Symbol("b")}
MODULES = [
    "primdecz",
    *(f"primdecz.{m.name}" for m in pkgutil.iter_modules(primdecz.__path__) if m.name != "_sage"),
]
DOCTESTS = [
    test
    for module in MODULES
    for test in doctest.DocTestFinder().find(importlib.import_module(module), globs=NAMES)
    if test.examples
]


@pytest.mark.parametrize("test", DOCTESTS, ids=lambda test: test.name)
def test_docstring(test):
    assert doctest.DocTestRunner().run(test).failed == 0


def test_manual(pytestconfig):
    text = (pytestconfig.rootpath / "docs/python.md").read_text().replace("```", "")
    test = doctest.DocTestParser().get_doctest(text, {}, "python.md", None, 0)
    results = doctest.DocTestRunner().run(test)
    assert results.attempted > 0
    assert results.failed == 0
