"""Tells which system an ideal is from, without importing any that the caller has not."""

from collections.abc import Iterable
from numbers import Rational
from typing import Any

from ._arguments import refusal
from ._bridge import Bridge, Identity
from ._errors import InputError
from ._ideal import Ideal
from ._polynomial import Polynomial


def opened(
    ideal: Any,
    *others: Any,
    gens: Iterable[Any] | None = None,
    domain: Any = None,
    timeout: float | None = None,
) -> tuple[Bridge, Ideal, float | None]:
    """The bridge for a call with these operands, the first one as an `Ideal`, and the timeout."""
    if isinstance(ideal, Iterable) and not isinstance(ideal, str) and not packages(ideal):
        ideal = list(ideal)
    items = list(ideal) if isinstance(ideal, list | tuple) else [ideal]
    own = next((item for item in items if isinstance(item, Ideal | Polynomial)), None)
    systems = set().union(*map(packages, items))
    # In a Sage session, the integers among SymPy's expressions are Sage's.
    is_sage = "sage" in systems and "sympy" not in systems
    if (own is not None or is_sage) and (gens is not None or domain is not None):
        raise InputError("`gens` and `domain` are for SymPy; this ideal has its ring")
    bridge: Bridge
    if own is not None:
        bridge = Identity(own.ring)
    elif is_sage:
        from ._sage import SageBridge

        bridge = SageBridge(items)
    elif "sympy" in systems or all(isinstance(item, Rational) for item in items):
        from ._sympy import SympyBridge

        bridge = SympyBridge([ideal, *others], gens, domain)
    else:
        raise refusal(ideal, "a Sage ideal, a list of SymPy expressions or an Ideal")
    return bridge, bridge.ideal(ideal), timeout


def packages(value: object) -> set[str]:
    return {kind.__module__.partition(".")[0] for kind in type(value).__mro__} & {"sage", "sympy"}
