import subprocess
import sys
import textwrap
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from primdecz import Ring, settings

# A product of two primes, far too large to factor.
HARD = (2**521 - 1) * (2**607 - 1)
# Proving this prime is one call into FLINT, of many minutes.
IN_FLINT = 'primdecz.Ring("ZZ[x]").ideal("x").components_above(2**9689 - 1, timeout={})'


def hard_ideal():
    return Ring("ZZ[x]").ideal(HARD)


def small_job():
    return Ring("ZZ[x]/(x^2 + 1)").ideal(30).characteristics(timeout=30)


def run(script):
    """The words that a new interpreter prints. It must end well, and say nothing else."""
    prelude = "import os, signal, threading, time, primdecz\n"
    command = [sys.executable, "-W", "ignore", "-c", prelude + textwrap.dedent(script)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60, check=False)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.split()


def test_timeout_stops_the_work():
    with pytest.raises(TimeoutError):
        hard_ideal().primary_decomposition(timeout=0.1)

    def is_idle():
        before = time.process_time()
        time.sleep(0.2)
        return time.process_time() - before < 0.01

    assert any(is_idle() for _ in range(100))


def test_a_result_outlives_the_timeout_of_its_call():
    (component,) = Ring("ZZ[x]").ideal("4, x").primary_decomposition(timeout=0.5)
    time.sleep(0.5)
    assert component.multiplicity() == 2
    assert component.primary.radical() == component.prime


def test_settings_reach_operators_and_end_with_the_block():
    ideal = Ring("ZZ[x]").ideal("4, x")
    with settings(timeout=0), settings(threads=1), pytest.raises(TimeoutError):
        ideal & ideal
    assert ideal & ideal == ideal


@pytest.mark.parametrize(
    ("timeout", "start", "exception"),
    [
        (0.2, "", "TimeoutError"),
        (
            None,
            "threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT]).start()",
            "KeyboardInterrupt",
        ),
    ],
)
def test_a_long_call_into_flint_is_left_behind(timeout, start, exception):
    elapsed, answer = run(f"""
        signal.signal(signal.SIGINT, signal.default_int_handler)
        with primdecz.settings(threads=1):
            began = time.monotonic()
            try:
                {start}
                {IN_FLINT.format(timeout)}
            except {exception}:
                print(time.monotonic() - began)
            print(primdecz.Ring("ZZ[x]").ideal(7).is_prime())
    """)
    assert float(elapsed) < 3
    assert answer == "True"


def test_other_threads_run_meanwhile():
    is_factoring, may_stop = threading.Event(), threading.Event()

    def compute():
        with settings(progress=lambda *_: is_factoring.set()), pytest.raises(TimeoutError):
            hard_ideal().characteristics(timeout=3)
        may_stop.set()

    with ThreadPoolExecutor() as executor:
        future = executor.submit(compute)
        assert is_factoring.wait(30)
        assert small_job() == [2, 3, 5]
        assert not may_stop.is_set()
        future.result()


def test_threads_share_an_ideal():
    ideal = Ring("ZZ[x, y]").ideal("30, x^2*y, y^3 - y")
    with ThreadPoolExecutor(8) as executor:
        found = set(executor.map(lambda _: str(ideal.primary_decomposition()), range(16)))
    assert len(found) == 1


def test_a_forked_child_computes():
    assert run("""
        def job():
            ring = primdecz.Ring("ZZ[x]/(x^2 + 1)")
            return len(ring.ideal([30 * ring("x^3")]).primary_decomposition(timeout=20))
        job()
        if child := os.fork():
            print(os.waitpid(child, 0)[1], job())
        else:
            print(job(), flush=True)
    """) == ["4", "0", "4"]


def test_the_interpreter_ends_while_a_daemon_computes():
    assert run(f"""
        job = primdecz.Ring("ZZ[x]").ideal({HARD}).characteristics
        threading.Thread(target=job, daemon=True).start()
        time.sleep(0.2)
        print("end")
    """) == ["end"]


def test_memory_limit():
    with pytest.raises(MemoryError), settings(memory_limit=1 << 10):
        hard_ideal().characteristics(timeout=30)


def test_a_factor_hint_unblocks():
    with settings(factor_hints=[2**521 - 1]):
        assert hard_ideal().characteristics(timeout=60) == [2**521 - 1, 2**607 - 1]


def test_a_callback_may_compute_and_may_end_the_call():
    def observe(kind, number):
        if kind == "factoring":
            assert number == HARD
            raise LookupError(Ring("ZZ[x]")(2) ** 3)

    with settings(progress=observe), pytest.raises(LookupError, match="8"):
        hard_ideal().characteristics(timeout=60)
    assert small_job() == [2, 3, 5]
