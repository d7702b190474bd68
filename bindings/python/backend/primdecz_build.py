"""The build backend. Maturin builds an extension or a program, and the wheel needs both.

Each half is built as a wheel of its own, into which maturin copies FLINT and what that needs. It
names the copies by their contents, so the halves share them.
"""

import json
import re
import shutil
import subprocess
import sys
import zipfile
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from maturin import build_editable, build_sdist, get_maturin_pep517_args

__all__ = ["build_editable", "build_sdist", "build_wheel"]

EXTENSION = ["--interpreter", sys.executable]
PROGRAM = ["--bindings", "bin", "--manifest-path", "Cargo.toml"]


def build_wheel(
    wheel_directory: str,
    config_settings: Mapping[str, Any] | None = None,
    metadata_directory: str | None = None,
) -> str:
    options = get_maturin_pep517_args(config_settings)
    if not any(option.startswith(("--profile", "--release")) for option in options):
        options = ["--release", *options]
    with TemporaryDirectory() as name:
        scratch = Path(name)
        program = build_half(scratch / "program", [*PROGRAM, *options])
        extension = build_half(scratch / "extension", [*EXTENSION, *options])
        tree = product(scratch / "tree", "wheel", "unpack", str(extension), "--dest")
        add_program(program, tree)
        set_platform(tree, max(platform(program), platform(extension), key=system_version))
        whole = product(scratch / "whole", "wheel", "pack", str(tree), "--dest-dir")
        shutil.copy(whole, wheel_directory)
        return whole.name


def build_half(folder: Path, options: list[str]) -> Path:
    try:
        subprocess.run(["maturin", "build", *options, "--out", str(folder)], check=True)
    finally:
        discard_patched_outputs()
    (wheel,) = folder.glob("*.whl")
    return wheel


def discard_patched_outputs() -> None:
    """Maturin patches a hard link into cargo's cache, on which the next build would fail."""
    command = ["cargo", "metadata", "--no-deps", "--format-version", "1"]
    target = Path(json.loads(subprocess.check_output(command))["target_directory"])
    for pattern in ("*/deps/primdecz-" + "?" * 16, "*/deps/lib_native.*"):
        for path in (*target.glob(pattern), *target.glob(f"*/{pattern}")):
            if b"/primdecz.libs" in path.read_bytes():
                path.unlink()


def product(folder: Path, *command: str) -> Path:
    """Runs a module whose last argument is a folder, and gives the one thing that it puts there."""
    folder.mkdir()
    subprocess.run([sys.executable, "-m", *command, str(folder)], check=True)
    (made,) = folder.iterdir()
    return made


def add_program(program: Path, tree: Path) -> None:
    with zipfile.ZipFile(program) as archive:
        for entry in archive.infolist():
            if entry.filename.split("/")[0].endswith((".data", ".scripts", "libs")):
                Path(archive.extract(entry, tree)).chmod(0o755)
    if (tree / "primdecz.scripts").exists():
        # Maturin's own launcher misses an installation made with `--user` or `--target`.
        (script,) = tree.glob("*.data/scripts/primdecz")
        shutil.copyfile(Path(__file__).with_name("launcher.py"), script)


def platform(wheel: Path) -> str:
    return wheel.stem.rpartition("-")[2]


def system_version(tag: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", tag)]


def set_platform(tree: Path, tags: str) -> None:
    (path,) = tree.glob("*.dist-info/WHEEL")
    lines = path.read_text().strip().splitlines()
    prefix = next(line for line in lines if line.startswith("Tag:")).rpartition("-")[0]
    kept = [line for line in lines if not line.startswith("Tag:")]
    path.write_text("\n".join([*kept, *(f"{prefix}-{tag}" for tag in tags.split("."))]) + "\n")
