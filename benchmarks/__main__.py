"""Runs them all, or those that are named. `stations` takes the list in `ANTDESIGNER_FCC_LIST`, if that is set."""

import sys
from importlib import import_module

from antdesigner.__main__ import prepare_process

prepare_process()
for name in sys.argv[1:] or ("launch", "memory", "calculation", "window", "stations"):
    import_module(f"benchmarks.{name}").run()
