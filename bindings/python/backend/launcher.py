#!python
"""Starts the program, which lies beside the package so that it finds the wheel's libraries."""

import os
import sys

for folder in sys.path:
    program = os.path.join(folder, "primdecz.scripts", "primdecz")
    if os.path.isfile(program):
        os.execv(program, [program, *sys.argv[1:]])
sys.exit("error: the package primdecz is not installed for this Python")
