"""The functions of the package. They answer in the terms of the system that the ideal is from.

An ideal is a Sage ideal, a list of SymPy expressions, or an `Ideal`. For SymPy, `gens` orders the
variables, and `domain` is a domain of SymPy or a text such as "GF(7)".
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, NamedTuple, TypedDict

from ._ideal import Ideal
from ._recognition import opened

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Options(TypedDict, total=False):
    gens: Iterable[Any] | None
    domain: Any
    timeout: float | None


class PrimaryPair(NamedTuple):
    """A primary ideal and its prime."""

    primary: Any
    prime: Any


def primary_decomposition(ideal: Any, **options: Unpack[Options]) -> list[Any]:
    """The primary ideals of an irredundant decomposition, as from Sage's method of this name.

    >>> primary_decomposition([9, 3*a, 3*b])
    [[3], [9, b, a]]
    """
    bridge, own, timeout = opened(ideal, **options)
    return [bridge.their_ideal(c.primary) for c in own.primary_decomposition(timeout=timeout)]


def complete_primary_decomposition(ideal: Any, **options: Unpack[Options]) -> list[PrimaryPair]:
    """The primary ideals, each with its prime.

    >>> complete_primary_decomposition([4, a**2])
    [PrimaryPair(primary=[4, a**2], prime=[2, a])]
    """
    bridge, own, timeout = opened(ideal, **options)
    return [
        PrimaryPair(bridge.their_ideal(c.primary), bridge.their_ideal(c.prime))
        for c in own.primary_decomposition(timeout=timeout)
    ]


def minimal_primes(ideal: Any, **options: Unpack[Options]) -> list[Any]:
    """The minimal primes.

    >>> minimal_primes([a*b, a**2 - a], domain="QQ")
    [[a], [b, a - 1]]
    """
    bridge, own, timeout = opened(ideal, **options)
    return [bridge.their_ideal(prime) for prime in own.minimal_primes(timeout=timeout)]


def associated_primes(ideal: Any, **options: Unpack[Options]) -> list[Any]:
    """The associated primes, embedded ones included.

    >>> associated_primes([a**2, 2*a])
    [[a], [2, a]]
    """
    bridge, own, timeout = opened(ideal, **options)
    return [bridge.their_ideal(prime) for prime in own.associated_primes(timeout=timeout)]


def radical(ideal: Any, **options: Unpack[Options]) -> Any:
    """The radical.

    >>> radical([12, a**2])
    [6, a]
    """
    bridge, own, timeout = opened(ideal, **options)
    return bridge.their_ideal(own.radical(timeout=timeout))


def equidimensional_part(ideal: Any, **options: Unpack[Options]) -> Any:
    """The intersection of the primary components of the largest dimension.

    >>> equidimensional_part([a**2, a*b])
    [a]
    """
    bridge, own, timeout = opened(ideal, **options)
    return bridge.their_ideal(own.equidimensional_part(timeout=timeout))


def characteristics(ideal: Any, **options: Unpack[Options]) -> list[int]:
    """The characteristics at which the ideal has components.

    >>> characteristics([12*a])
    [0, 2, 3]
    """
    _, own, timeout = opened(ideal, **options)
    return own.characteristics(timeout=timeout)


def height(ideal: Any, **options: Unpack[Options]) -> int | None:
    """The height; None for the unit ideal.

    >>> height([2, a])
    2
    """
    _, own, timeout = opened(ideal, **options)
    return own.height(timeout=timeout)


def dimension(ideal: Any, **options: Unpack[Options]) -> int | None:
    """The Krull dimension of the ring modulo the ideal; None for the unit ideal.

    >>> dimension([a], gens=[a, b], domain="QQ")
    1
    """
    _, own, timeout = opened(ideal, **options)
    return own.dimension(timeout=timeout)


def degree(ideal: Any, **options: Unpack[Options]) -> int:
    """The degree of the components of the largest dimension.

    >>> degree([a**3 - b], domain="QQ")
    3
    """
    _, own, timeout = opened(ideal, **options)
    return own.degree(timeout=timeout)


def is_prime(ideal: Any, **options: Unpack[Options]) -> bool:
    """Whether the ideal is prime.

    >>> is_prime([a**2 + 1], domain="GF(5)")
    False
    """
    _, own, timeout = opened(ideal, **options)
    return own.is_prime(timeout=timeout)


def is_primary(ideal: Any, **options: Unpack[Options]) -> bool:
    """Whether the ideal is primary.

    >>> is_primary([4, a**2])
    True
    """
    _, own, timeout = opened(ideal, **options)
    return own.is_primary(timeout=timeout)


def groebner_basis(ideal: Any, order: str = "degrevlex", **options: Unpack[Options]) -> list[Any]:
    """The reduced Gröbner basis as a list, in this order and not in that of a Sage ring.

    >>> groebner_basis([a - b**2, a*b - 1], "lex")
    [b**3 - 1, a - b**2]
    """
    bridge, own, timeout = opened(ideal, **options)
    return [bridge.their_element(f) for f in own.groebner_basis(order, timeout=timeout)]


def contains(ideal: Any, element: Any, **options: Unpack[Options]) -> bool:
    """Whether the element lies in the ideal.

    >>> contains([4, 2*a], 6*a*b)
    True
    """
    bridge, own, timeout = opened(ideal, element, **options)
    return own.contains(bridge.element(element), timeout=timeout)


def normal_form(ideal: Any, element: Any, **options: Unpack[Options]) -> Any:
    """The remainder by the reduced degrevlex basis.

    >>> normal_form([2*a - b], a**2, domain="QQ")
    b**2/4
    """
    bridge, own, timeout = opened(ideal, element, **options)
    return bridge.their_element(own.normal_form(bridge.element(element), timeout=timeout))


def intersection(ideal: Any, other: Any, **options: Unpack[Options]) -> Any:
    """The intersection of two ideals.

    >>> intersection([4, a], [6])
    [12, 6*a]
    """
    bridge, own, timeout = opened(ideal, other, **options)
    return bridge.their_ideal(own.intersection(bridge.ideal(other), timeout=timeout))


def quotient(ideal: Any, other: Any, **options: Unpack[Options]) -> Any:
    """The ideal quotient I : J.

    >>> quotient([9, 3*a], [3])
    [3, a]
    """
    bridge, own, timeout = opened(ideal, other, **options)
    return bridge.their_ideal(own.quotient(bridge.ideal(other), timeout=timeout))


def saturation(ideal: Any, other: Any, **options: Unpack[Options]) -> tuple[Any, int]:
    """I : J^∞, and the least k for which it equals I : J^k.

    >>> saturation([8*a, 2*b], [2])
    ([b, a], 3)
    """
    bridge, own, timeout = opened(ideal, other, **options)
    found, exponent = own.saturation(bridge.ideal(other), timeout=timeout)
    return bridge.their_ideal(found), exponent


def eliminate(ideal: Any, variables: Any, **options: Unpack[Options]) -> Any:
    """The ideal, in the same ring, of the elements that are free of these variables.

    >>> eliminate([a**2 - 2, b - a**3], [a])
    [b**2 - 8]
    """
    bridge, own, timeout = opened(ideal, variables, **options)
    given = variables if isinstance(variables, list | tuple | set) else [variables]
    return bridge.their_ideal(own.eliminate(map(bridge.element, given), timeout=timeout))


def to_ideal(ideal: Any, *, gens: Iterable[Any] | None = None, domain: Any = None) -> Ideal:
    """The ideal as an `Ideal`, which has all other operations.

    >>> to_ideal([a**2 + b], domain="GF(2)")
    Ideal(a^2 + b) of GF(2)[a, b]
    """
    return opened(ideal, gens=gens, domain=domain)[1]
