"""Runs them all, or those that are named."""

import sys
from importlib import import_module

from antdesigner.__main__ import prepare_process

prepare_process()
for name in sys.argv[1:] or ("launch", "memory", "calculation", "window"):
    import_module(f"benchmarks.{name}").run()
