"""Limits, threads and progress for the calls in a `with` block."""

import numbers
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import Any, Literal, NamedTuple

from ._arguments import integer, listed, natural, refusal

Observer = Callable[[Literal["planned", "finished", "factoring"], int], object]

MAX_THREADS = 1024
CONTAINER_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")


def available_memory() -> int:
    limits = [os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")]
    for path in CONTAINER_LIMITS:
        with suppress(OSError, ValueError), open(path) as file:
            limits.append(int(file.read()))
    return min(limits)


class Call(NamedTuple):
    """What one call into the library obeys."""

    timeout: float | None = None
    # An exception just short of the limit is better than being killed at it.
    memory_limit: int = available_memory() * 9 // 10
    threads: int | None = None
    factor_hints: tuple[int, ...] = ()
    progress: Observer | None = None


DEFAULT = Call()
CURRENT = ContextVar("primdecz.settings", default=DEFAULT)


def call(timeout: float | None = None) -> Call:
    current = CURRENT.get()
    return current if timeout is None else current._replace(timeout=seconds(timeout))


def seconds(timeout: Any) -> float:
    if not isinstance(timeout, numbers.Real) or timeout < 0 or timeout != timeout:
        raise refusal(timeout, "a number of seconds")
    return float(timeout) if timeout < 2**63 else float("inf")


@contextmanager
def settings(
    *,
    timeout: float | None = None,
    memory_limit: int | None = None,
    threads: int | None = None,
    factor_hints: Iterable[int] = (),
    progress: Observer | None = None,
) -> Iterator[None]:
    """Steers each call that this thread or task makes in the block, operators included.

    What is not given stays as an outer block has set it.

    - `timeout`: the seconds after which a call raises `TimeoutError`.
    - `memory_limit`: the resident bytes of the whole process at which it raises `MemoryError`.
    - `threads`: how many compute. The result does not depend on it.
    - `factor_hints`: known factors of an integer that is too hard to factor.
    - `progress`: told of each characteristic that is "planned" or "finished", and of each hard
      integer that is "factoring". It runs in the calling thread; an exception ends the call.

    >>> steps = []
    >>> with settings(threads=1, progress=lambda *step: steps.append(step)):
    ...     decomposition = Ring("ZZ[x]").ideal("6, x").primary_decomposition()
    >>> sorted(number for kind, number in steps if kind == "finished")
    [2, 3]
    """
    new = call(timeout)
    if memory_limit is not None:
        new = new._replace(memory_limit=natural(memory_limit, "a memory limit", most=2**64 - 1))
    if threads is not None:
        count = natural(threads, "the number of threads", least=1, most=MAX_THREADS)
        new = new._replace(threads=count)
    if progress is not None:
        if not callable(progress):
            raise refusal(progress, "a function")
        new = new._replace(progress=progress)
    hints = tuple(integer(hint) for hint in listed(factor_hints, "integers"))
    token = CURRENT.set(new._replace(factor_hints=new.factor_hints + hints))
    try:
        yield
    finally:
        CURRENT.reset(token)
