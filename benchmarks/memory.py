"""The most memory that three minutes of random edits take. Run it before any benchmark that fills this process."""

import os
import random
import time

from antdesigner.gui.jobs import settle
from antdesigner.gui.window import MainWindow

from .common import idle, peak_megabytes, report
from .driving import shown_window
from .random_edits import random_step


def run() -> None:
    with shown_window() as window:
        settle()
        at_first = peak_megabytes(os.getpid())
        steps = edit_at_random(window, seconds=180)
        at_last = peak_megabytes(os.getpid())
        report(f"Memory over {steps:,} random edits", f"{at_first:.0f} to {at_last:.0f} MB", "300 MB")


def edit_at_random(window: MainWindow, seconds: float) -> int:
    """Returns the number of edits. One in three is followed by a pause, in which the slow work is done."""
    chance = random.Random(1)
    end = time.monotonic() + seconds
    steps = 0
    while time.monotonic() < end:
        random_step(window, chance)
        idle(chance.choice([0.02, 0.02, 0.4]))
        steps += 1
    return steps
