"""Loads the compiled part."""

import ctypes
import os
import sys

__all__ = ["native"]


def _has_global_flint() -> bool:
    process = ctypes.CDLL(None)
    return any(hasattr(process, name) for name in ("flint_malloc", "__gmpz_init"))


# Sage loads its own FLINT and GMP into the global namespace. Their functions would take the place
# of ours, which have the same names but are of another version.
_flags = sys.getdlopenflags()
if _has_global_flint():
    sys.setdlopenflags(_flags | getattr(os, "RTLD_DEEPBIND", 0))
try:
    from . import _native as native
finally:
    sys.setdlopenflags(_flags)
