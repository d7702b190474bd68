"""The way between another system's polynomials and ours."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ._ideal import Ideal
from ._polynomial import Polynomial
from ._ring import Ring


class Bridge(ABC):
    """Converts for one ring of that system."""

    ring: Ring

    @abstractmethod
    def element(self, theirs: Any) -> Polynomial: ...

    @abstractmethod
    def ideal(self, theirs: Any) -> Ideal: ...

    @abstractmethod
    def their_element(self, f: Polynomial) -> Any: ...

    @abstractmethod
    def their_ideal(self, ideal: Ideal) -> Any: ...


class Identity(Bridge):
    """For the package's own objects."""

    def __init__(self, ring: Ring) -> None:
        self.ring = ring

    def element(self, theirs: Any) -> Polynomial:
        return theirs if isinstance(theirs, Polynomial) else self.ring(theirs)

    def ideal(self, theirs: Any) -> Ideal:
        return theirs if isinstance(theirs, Ideal) else self.ring.ideal(theirs)

    def their_element(self, f: Polynomial) -> Polynomial:
        return f

    def their_ideal(self, ideal: Ideal) -> Ideal:
        return ideal


def named_ring(
    coefficients: Callable[[list[str]], str], variables: Sequence[object], letters: Sequence[object]
) -> Ring:
    """The ring under the other system's names, or under numbered ones if those do not serve.

    `coefficients` spells the coefficients, given the names of their letters.
    """
    names = [str(name) for name in (*variables, *letters)]
    is_plain = all(re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,99}", name) for name in names)
    if not is_plain or len(set(names)) < len(names):
        names = [f"x{index}" for index in range(len(names))]
    return Ring(coefficients(names[len(variables) :]), names[: len(variables)])


def with_root(base: str, minimal_polynomial: Iterable[object]) -> Callable[[list[str]], str]:
    """The polynomial's coefficients run from the constant term up."""
    terms = list(enumerate(minimal_polynomial))
    return lambda letters: "{}[{}]/({})".format(
        base, letters[0], " + ".join(f"({c})*{letters[0]}^{power}" for power, c in terms)
    )


def with_parameters(base: str) -> Callable[[list[str]], str]:
    return lambda letters: f"{base}({', '.join(letters)})"
