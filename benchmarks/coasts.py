"""What following the coasts costs, with a whole country's list heard from Boston."""

import os
import statistics
import subprocess
import sys
import time

from antdesigner import Design, Station, Stations, Wire
from antdesigner.analysis.listen.stations import at_time, rank
from antdesigner.design.inputs.place import read_place
from antdesigner.design.named_sets import named_set
from antdesigner.design.places.towns import near_text
from antdesigner.design.station import TIMES
from antdesigner.gui.jobs import settle

from .common import country_list, idle, peak_megabytes, read_country_list, report, report_share
from .driving import after_an_edit, shown_window

_COLD_STARTS = 3
_ROUNDS_OF_EDITS = 3


def run() -> None:
    stations = country_list()
    for path, target in ("land", ""), ("sea", "8"):
        seconds = statistics.median(_in_a_new_process(path) for _ in range(_COLD_STARTS))
        report_share(f"Read and ranked by day and night from cold, over {path}", seconds, target)
    for when in TIMES:
        report(f"An edit with the sea, over one without it, {when}", f"{_edit_ratio(stations, when):.2f}", "1")
    report("Memory with the list, the sea and a place looked up", f"{_in_a_new_process('memory'):.0f} MB", "300 MB")


def _in_a_new_process(part: str) -> float:
    """Where no cache is warm, and no earlier benchmark has taken memory."""
    command = [sys.executable, "-m", "benchmarks.coasts", part]
    return float(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


def _in_boston(stations: tuple[Station, ...], sea: bool) -> Design:
    home = Stations(position=read_place("Boston, MA").position, list=stations, sea=sea)
    return Design(antennas=(Wire.starter(),), receiver=named_set(), stations=home)


def _cold_seconds(sea: bool) -> float:
    start = time.perf_counter()
    design = _in_boston(read_country_list(), sea)
    for when in TIMES:
        rank(at_time(design, when))
    return time.perf_counter() - start


def _edit_ratio(stations: tuple[Station, ...], when: str) -> float:
    """The two take turns, so that a drift in the machine's speed falls on both."""
    ratios = []
    with shown_window() as window:
        for turn in range(_ROUNDS_OF_EDITS):
            seconds = {}
            for sea in False, True:
                # No round's wire has been solved before.
                wire = Wire.starter().edited(("span",), 20 + turn + 0.01 * sea)
                window.document.start(at_time(_in_boston(stations, sea), when).edited(("antennas",), (wire,)))
                window.views.open("List")
                seconds[sea] = after_an_edit(window)
            ratios.append(seconds[True] / seconds[False])
    return statistics.median(ratios)


def _megabytes() -> float:
    with shown_window() as window:
        design = _in_boston(read_country_list(), sea=True)
        assert design.stations.position
        near_text(design.stations.position)
        for when in TIMES:
            window.document.start(at_time(design, when))
            for view in "List", "Compass":
                window.views.open(view)
                after_an_edit(window)
                settle()
                idle(0.1)
    return peak_megabytes(os.getpid())


if __name__ == "__main__":
    print(_megabytes() if sys.argv[1] == "memory" else _cold_seconds(sea=sys.argv[1] == "sea"))
