"""Sweeps against nec2c, the optimiser, and how the cost grows."""

from dataclasses import replace
from functools import partial

import numpy as np

from antdesigner import Design, Ground, Loop, Receiver, Space, Wire, evaluate, sweep
from antdesigner.analysis.check.checkup import checkup_of
from antdesigner.analysis.improve.best_antenna import best_loop, best_wire
from antdesigner.analysis.listen.stations import rank
from antdesigner.analysis.signal_path.field_to_ear import circuit_of, performance_in_field
from antdesigner.design.file.reader import loads
from antdesigner.design.file.writer import dumps
from antdesigner.design.model import Stations
from antdesigner.design.named_sets import named_set
from antdesigner.design.station import Station

from .common import FOUR_ANTENNAS, median_seconds, nec2c_seconds, report

BAND = np.linspace(530e3, 1700e3, 200)


def fresh_wire(run: int, ground: Ground) -> Design:
    return Design(
        antennas=(Wire(shape="inverted-l", height=8 + np.random.default_rng().random() / 100, ground=ground),)
    )


def run() -> None:
    ours = median_seconds(lambda run: sweep(fresh_wire(run, Ground(kind="perfect")), BAND), 21)
    report("200-point sweep of a fresh inverted L, perfect ground", f"{ours * 1e3:.1f} ms")
    theirs = nec2c_seconds()
    report("  nec2c on the same wire, 50 segments", f"{theirs * 1e3:.0f} ms, {theirs / ours:.0f} times", "20 times")
    for kind in "rod", "radials":
        report(f"  over real soil, {kind}", f"{soil_sweep(kind) * 1e3:.0f} ms", "100 ms")
    for goal in "station", "band":
        report(f"Best wire and loop for the {goal}", f"{_optimiser(goal):.2f} s", "3 s")
    _paths()
    _sets()
    _checks()
    _growth()
    _saving()


def _checks() -> None:
    for name in "tapped-coil", "double-tuned":
        seconds = median_seconds(partial(_check, named_set(name)), 5)
        report(f"Every fault put into the {name} set", f"{seconds:.2f} s")


def _check(receiver: Receiver, run: int) -> None:
    checkup_of(replace(fresh_wire(run, Ground()), receiver=receiver), 0)


def soil_sweep(kind: str) -> float:
    return median_seconds(
        lambda run: sweep(fresh_wire(run, Ground(kind=kind, length=(1.2 if kind == "rod" else 10) + run / 999)), BAND),
        9,
    )


def _optimiser(goal: str) -> float:
    def search(run: int) -> None:
        design = replace(FOUR_ANTENNAS, space=Space(goal=goal, highest_support=8 + run, largest_frame=1 + run / 10))
        best_wire(design)
        best_loop(design)

    return median_seconds(search, 3)


def _growth() -> None:
    def loop(turns: int) -> float:
        return median_seconds(lambda run: evaluate(Design(antennas=(Loop(turns=turns, pitch=0.005 + run * 1e-6),))), 9)

    def radials(count: int) -> float:
        return median_seconds(
            lambda run: evaluate(fresh_wire(run, Ground(kind="radials", count=count, length=10 + run / 999))), 9
        )

    def points(count: int) -> float:
        return median_seconds(lambda run: sweep(fresh_wire(run, Ground()), np.linspace(530e3, 1700e3, count)), 3)

    def points_with(name: str) -> float:
        design = replace(fresh_wire(0, Ground()), receiver=named_set(name))
        return median_seconds(lambda run: sweep(design, np.linspace(530e3, 1700e3, 100_000)), 1)

    for what, cost, few in ("turns", loop, 20), ("radials", radials, 12), ("sweep points", points, 10_000):
        small = cost(few)
        large = cost(10 * few)
        report(f"From {few:,} to {10 * few:,} {what}", f"{small * 1e3:.1f} to {large * 1e3:.0f} ms")
    for name in "tapped-coil", "double-tuned":
        report(f"  100,000 sweep points with the {name} set", f"{points_with(name):.1f} s")


def _paths() -> None:
    def solved(points: int) -> float:
        def path(run: int) -> Wire:
            along = np.linspace(0.5, 35 + run / 999, points).tolist()
            route = tuple((x, 4.0 * (place % 3), 6.0 + 2 * (place % 2)) for place, x in enumerate(along))
            return Wire(shape="path", set_height=4, points=route, covering="house-wire", surroundings="garden")

        return median_seconds(lambda run: evaluate(Design(antennas=(path(run),))), 15)

    report("A fresh path of 6 points on a rod, one frequency", f"{solved(6) * 1e3:.1f} ms", "20 ms")
    report("  of 20 points", f"{solved(20) * 1e3:.1f} ms")


def _sets() -> None:
    design = Design(antennas=(Wire.starter(),), receiver=replace(named_set(), circuit="double-tuned"))
    frequencies = np.linspace(8e5, 9e5, 21)
    circuits = circuit_of(design.antennas[0], design.model, frequencies)
    seconds = median_seconds(lambda run: performance_in_field(circuits[run : run + 1], 5e-3, design.receiver), 21)
    report("A double-tuned set retuned: both knobs, the gap and the tap", f"{seconds * 1e3:.1f} ms", "15 ms")
    places = np.random.default_rng(1).uniform((531e3, 100, 5e3), (1701e3, 1e5, 3e5), (1000, 3)).tolist()
    stations = Stations(list=tuple(Station("S", hertz, watts, distance_m=metres) for hertz, watts, metres in places))
    seconds = median_seconds(lambda run: rank(replace(design, stations=stations)), 3)
    report("1,000 stations ranked on it, each on its own frequency", f"{seconds:.2f} s", "2 s")


def _saving() -> None:
    def seconds(lines: int) -> float:
        design = loads("# a line of notes\n" * lines + "format = 1\n")
        return median_seconds(lambda run: dumps(design), 3)

    report("Saving 6,000 and 24,000 lines of comment", f"{seconds(6000):.2f} and {seconds(24000):.2f} s")
