"""The tuning coil on its former, to scale, with its taps."""

import math
from functools import partial

import numpy as np
from PySide6.QtCore import QRectF

from ...analysis.compare.result import ReceiverResult
from ...analysis.signal_path.coil import rings_of
from ...analysis.signal_path.roles import setting_keys
from ...design.inputs.numbers import si
from ...design.receiver import Receiver
from ...physics.receiver.circuits import CIRCUITS, IDEAL_TAP
from ...report.sheet.sizes import ruler
from .charts import Bar, draw_bars
from .pen import Pen
from .scale import dimension, fitted


def draw_winding(pen: Pen, receiver: Receiver, tuned: ReceiverResult, imperial: bool = False) -> None:
    """The earthed end is at the left, and any second winding lies beyond it."""
    rings = rings_of(receiver)
    schema = CIRCUITS[tuned.circuit]
    show = partial(ruler, imperial=imperial)
    length, radius, gap = rings.turns * rings.pitch, rings.radius, tuned.gap_m or 0.0
    second = (tuned.antenna_turns or rings.turns) * bool(gap)
    start, margin = -gap - second * rings.pitch, 0.08 * length + 0.15 * radius
    formers = [(start - margin, length + margin)]
    if schema.has_separate_coils:
        formers = [(start - margin, -gap), (0.0, length + margin)]
    if rings.rod_length:
        formers = _rods(rings.rod_length, length, -start, gap if schema.has_separate_coils else None)
    west, _ = formers[0]
    _, east = formers[-1]
    frame = fitted(pen.area, QRectF(west, -radius, east - west, 2 * radius), pen.em, (5, 2.8, 1, 1.7))
    left, top = frame.at(west, radius)
    _, bottom = frame.at(east, -radius)
    colour = pen.colours.loss("core") if rings.rod_length else pen.colours.faint(0.1)
    for former in formers:
        near, far = (frame.at(each, 0)[0] for each in former)
        pen.box(QRectF(near, top, far - near, bottom - top), colour)
    diameter = (receiver.coil or receiver).former_diameter
    dimension(pen, (left - 7, top), (left - 7, bottom), show(diameter), (1, 0.5), False)
    sizes = []
    for first, turns in (start, second), (0.0, rings.turns):
        if turns:
            ends = frame.at(first, 0)[0], frame.at(first + turns * rings.pitch, 0)[0]
            for x in np.linspace(*ends, min(turns, int((ends[1] - ends[0]) / 2.5) + 2)):
                pen.line([(x, top - 1), (x, bottom + 1)], pen.colours.loss("wire"), 1.3)
            text = f"{turns} turns, {show(turns * rings.pitch)}" if first == 0 else f"{turns} turns"
            sizes.append((text, (ends[0] + ends[1]) / 2))
    _draw_sizes(pen, sizes, bottom + 4)

    marks = {0: ["earth"]}
    uses_taps = False
    for name, key in setting_keys(schema).items():
        if name == "gap" or schema.winding_with(name).is_second:
            continue
        if schema.winding_with(name).is_slider:
            marks.setdefault(getattr(tuned, name), []).append("slider")
        elif rings.taps and not getattr(receiver, key):
            uses_taps = True
        else:
            marks.setdefault(getattr(tuned, name), []).append(name.removesuffix("_turns"))
    if IDEAL_TAP in schema.settings:
        marks.setdefault(tuned.diode_turns, []).append("diode")
    for turn in rings.taps if uses_taps else ():
        marks.setdefault(turn, [])
    labels = {frame.at(turn * rings.pitch, 0)[0]: _label(turn, names) for turn, names in sorted(marks.items())}
    _draw_leads(pen, labels, top, top + 0.3 * (bottom - top))


def _rods(rod: float, length: float, before: float, gap: float | None) -> list[tuple[float, float]]:
    """Each rod's ends, from the tuning coil's start. `before` is what a second winding takes; two rods have a `gap`."""
    spare = (rod - length) / 2
    if gap is None:
        overhang = max(spare, before)
        return [(-overhang, max(rod - overhang, length))]
    overhang = min(spare, gap / 2)
    return [(overhang - gap - rod, overhang - gap), (-overhang, rod - overhang)]


def _draw_sizes(pen: Pen, sizes: list[tuple[str, float]], y: float) -> None:
    """Each is under the middle of its winding. Two move apart until they cannot be read as one."""
    push = 0.0
    if len(sizes) == 2:
        (_, first), (_, second) = sizes
        needed = sum(pen.metrics.horizontalAdvance(text) for text, _ in sizes) / 2 + 2 * pen.em
        push = max(needed - (second - first), 0) / 2
    for (text, x), side in zip(sizes, (-1, 1), strict=False):
        pen.text(text, (x + side * push, y), (0.5, 0))


def _label(turn: int, names: list[str]) -> str:
    return " ".join([" and ".join(names), str(turn) if turn else ""]).strip()


def _draw_leads(pen: Pen, labels: dict[float, str], top: float, foot: float) -> None:
    """A lead from each place on the coil, which leans to its label. Where there are too many, some taps have none."""
    middles, right = _label_middles(pen, labels, is_thinned=False)
    if right > pen.area.right():
        middles, _ = _label_middles(pen, labels, is_thinned=True)
    y = top - 1.3 * pen.em
    for x, text in labels.items():
        lead = [(x, foot), (x, top - 0.3 * pen.em)]
        if x in middles:
            lead.append((middles[x], y))
            pen.text(text, (middles[x], y), (0.5, 1))
        pen.line(lead, width=1.5)


def _label_middles(pen: Pen, labels: dict[float, str], is_thinned: bool) -> tuple[dict[float, float], float]:
    """Each moves right, clear of the one before; or, thinned, a bare number is left out. Also where the last ends."""
    middles = {}
    taken = -math.inf
    for x, text in labels.items():
        half = pen.metrics.horizontalAdvance(text) / 2
        middle = x - half if taken == -math.inf else max(x, taken + half + 0.5 * pen.em)
        if is_thinned and text.isdigit() and middle > x:
            continue
        middles[x] = middle
        taken = middle + half
    return middles, taken


def draw_coil_losses(pen: Pen, tuned: ReceiverResult) -> None:
    """Where the Q goes."""
    ohms = {name: value for name, value in tuned.coil_resistance_ohm.items() if name != "radiation" and value}
    whole, colours = sum(ohms.values()), {"wire": "wire", "proximity": "wire", "core": "core", "whole": "tuner"}
    labels = {"proximity": "Close turns", "former": "Tube", "whole": "As given"}
    draw_bars(
        pen,
        [
            Bar(
                labels.get(name, name.title()),
                0,
                value / whole,
                pen.colours.loss(colours.get(name, "insulation")),
                si(value, "Ω", 2),
            )
            for name, value in ohms.items()
        ],
    )
