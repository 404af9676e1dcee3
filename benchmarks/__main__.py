"""Runs them all, or those that are named. Those with stations take the list in `ANTDESIGNER_FCC_LIST`."""

import sys
from importlib import import_module

from antdesigner.__main__ import prepare_process

prepare_process()
for name in sys.argv[1:] or ("launch", "memory", "calculation", "window", "stations", "coasts", "designer", "process"):
    import_module(f"benchmarks.{name}").run()
