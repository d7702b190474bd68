import importlib.metadata
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest

import primdecz

PROGRAM = Path(sysconfig.get_path("scripts"), "primdecz")


def output(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def test_the_program_agrees_with_the_package():
    expected = primdecz.Ring("ZZ[x, y]").ideal("9, 3*x, 3*y").primary_decomposition().format("json")
    assert output(PROGRAM, "decompose", "--format", "json", "-e", "9, 3*x, 3*y") == expected
    assert output(PROGRAM, "--version").split()[1] == primdecz.__version__


def test_the_wheel_has_types_and_the_stable_abi():
    assert {"py.typed", "_native.pyi"} <= {f.name for f in importlib.metadata.files("primdecz")}
    assert "-abi3-" in importlib.metadata.distribution("primdecz").read_text("WHEEL")


@pytest.mark.skipif(sys.platform != "linux", reason="it asks ldd")
@pytest.mark.parametrize("name", ["primdecz/_native.abi3.so", "primdecz.scripts/primdecz"])
def test_no_mathematics_is_loaded_from_the_system(name):
    lines = output("ldd", Path(primdecz.__file__).parents[1] / name).splitlines()
    own = [
        line
        for line in lines
        if line.strip().startswith(("libflint", "libgmp", "libmpfr", "libntl"))
    ]
    assert own and all("primdecz.libs" in line for line in own)


def test_importing_needs_no_other_package():
    script = "import sys, primdecz; print({'sympy', 'typing_extensions'} & set(sys.modules))"
    assert output(sys.executable, "-c", script).strip() == "set()"
