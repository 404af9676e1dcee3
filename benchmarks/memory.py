"""The most memory that three minutes of random edits take. Run it before any benchmark that fills this process."""

import gc
import os
import random
import tempfile
import time
from pathlib import Path

from antdesigner.gui.jobs import settle
from antdesigner.gui.startup.application import application
from antdesigner.gui.window import MainWindow

from .common import idle, peak_megabytes, report
from .random_edits import random_step

_SECONDS = 180


def run() -> None:
    application()
    with tempfile.TemporaryDirectory() as folder:
        window, chance, steps = MainWindow(Path(folder)), random.Random(1), 0
        window.resize(1024, 600)
        window.show()
        settle()
        gc.freeze()
        first, end = peak_megabytes(os.getpid()), time.monotonic() + _SECONDS
        while time.monotonic() < end:
            random_step(window, chance)
            idle(chance.choice([0.02, 0.02, 0.4]))
            steps += 1
        report(f"Memory over {steps:,} random edits", f"{first:.0f} to {peak_megabytes(os.getpid()):.0f} MB", "300 MB")
        window.document.history.setClean()
        window.close()
