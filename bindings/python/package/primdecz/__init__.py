"""Primary decomposition of polynomial ideals over the integers, and over fields.

>>> ring = Ring("ZZ[x, y]")
>>> x, y = ring.gens()
>>> [c.prime.gens() for c in ring.ideal([9, 3 * x, 3 * y]).primary_decomposition()]
[(3,), (3, y, x)]

The functions take a Sage ideal or a list of SymPy expressions, and answer in kind. They have the
keywords `timeout`, and for SymPy `gens` and `domain`. In their examples, `a` and `b` are symbols.
"""

from ._basis import GroebnerBasis
from ._decomposition import Component, Decomposition
from ._errors import InputError, TooLargeError, VerificationError
from ._functions import (
    PrimaryPair,
    associated_primes,
    characteristics,
    complete_primary_decomposition,
    contains,
    degree,
    dimension,
    eliminate,
    equidimensional_part,
    groebner_basis,
    height,
    intersection,
    is_primary,
    is_prime,
    minimal_primes,
    normal_form,
    primary_decomposition,
    quotient,
    radical,
    saturation,
    to_ideal,
)
from ._ideal import Ideal
from ._library import native as _compiled
from ._polynomial import Factorization, Polynomial
from ._primes import AbsolutePrime
from ._ring import CoefficientRing, Ring
from ._settings import settings
from ._submodule import Submodule
from ._vector import Vector

__version__ = _compiled.VERSION

__all__ = [
    "AbsolutePrime",
    "CoefficientRing",
    "Component",
    "Decomposition",
    "Factorization",
    "GroebnerBasis",
    "Ideal",
    "InputError",
    "Polynomial",
    "PrimaryPair",
    "Ring",
    "Submodule",
    "TooLargeError",
    "Vector",
    "VerificationError",
    "associated_primes",
    "characteristics",
    "complete_primary_decomposition",
    "contains",
    "degree",
    "dimension",
    "eliminate",
    "equidimensional_part",
    "groebner_basis",
    "height",
    "intersection",
    "is_primary",
    "is_prime",
    "minimal_primes",
    "normal_form",
    "primary_decomposition",
    "quotient",
    "radical",
    "saturation",
    "settings",
    "to_ideal",
]
