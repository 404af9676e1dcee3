"""The tuning coil on its former, to scale, with its taps."""

import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF

from ...analysis.compare.result import ReceiverResult
from ...analysis.signal_path.coil import rings_of
from ...analysis.signal_path.roles import setting_keys
from ...design.inputs.numbers import counted, si
from ...design.receiver import Receiver
from ...physics.receiver.circuits import CIRCUITS, IDEAL_TAP
from ...report.sheet.sizes import ruler
from .charts import Bar, draw_bars
from .pen import Pen
from .scale import dimension, fitted

# Between two separate coils as they are drawn, against the length of one.
_LEAST_GAP = 0.4
_LOSS_COLOURS = {"wire": "wire", "proximity": "wire", "core": "core", "whole": "tuner"}
_LOSS_LABELS = {"proximity": "Close turns", "former": "Tube", "whole": "All of it"}


class _Winding(NamedTuple):
    """`start` is in metres from the tuning coil's earthed end."""

    start: float
    turns: int
    label: str


def draw_winding(pen: Pen, receiver: Receiver, tuned: ReceiverResult, imperial: bool = False) -> None:
    """The earthed end is at the left, and any second winding lies beyond it."""
    rings = rings_of(receiver)
    is_pair = CIRCUITS[tuned.circuit].has_separate_coils
    gap = tuned.gap_m or 0.0
    # Two tubes that nearly touch would look like one, so they are drawn apart and the label gives the true gap.
    drawn_gap = max(gap, _LEAST_GAP * rings.turns * rings.pitch) if is_pair else gap
    windings = _windings(receiver, tuned, drawn_gap, imperial)
    formers = _formers(receiver, windings[0].start, drawn_gap if is_pair else None)
    west, _ = formers[0]
    _, east = formers[-1]
    world = QRectF(west, -rings.radius, east - west, 2 * rings.radius)
    frame = fitted(pen.area, world, pen.em, (5, 2.6, 1, 2.5 if is_pair else 1.7))
    left, top = frame.at(west, rings.radius)
    _, bottom = frame.at(east, -rings.radius)
    colour = pen.colours.loss("core") if rings.rod_length else pen.colours.faint(0.18)
    for former in formers:
        near, far = (frame.at(each, 0)[0] for each in former)
        pen.box(QRectF(near, top, far - near, bottom - top), colour)
    diameter = (receiver.coil or receiver).former_diameter
    dimension(pen, (left - 7, top), (left - 7, bottom), ruler(diameter, imperial), (1, 0.5), False)
    sizes = []
    for winding in windings:
        near, _ = frame.at(winding.start, 0)
        far, _ = frame.at(winding.start + winding.turns * rings.pitch, 0)
        most_that_show = int((far - near) / 2.5) + 2
        for x in np.linspace(near, far, min(winding.turns, most_that_show)):
            pen.line([(x, top - 1), (x, bottom + 1)], pen.colours.loss("wire"), 1.3)
        sizes.append((winding.label, (near + far) / 2))
    _draw_sizes(pen, sizes, bottom + 4)
    joints = sorted(_joints(receiver, tuned).items())
    labels = {frame.at(turn * rings.pitch, 0)[0]: _label(turn, names) for turn, names in joints}
    _draw_leads(pen, labels, top, top + 0.3 * (bottom - top))


def _windings(receiver: Receiver, tuned: ReceiverResult, drawn_gap: float, imperial: bool) -> list[_Winding]:
    """From left to right."""
    rings = rings_of(receiver)
    size = f"{counted(rings.turns, 'turn')}, {ruler(rings.turns * rings.pitch, imperial)}"
    if not drawn_gap:
        return [_Winding(0.0, rings.turns, size)]
    turns = tuned.antenna_turns or rings.turns
    label = counted(turns, "turn")
    if CIRCUITS[tuned.circuit].has_separate_coils:
        label = f"antenna coil\n{label}, {ruler(tuned.gap_m or 0, imperial)} away"
        size = f"tuning coil\n{size}"
    return [_Winding(-drawn_gap - turns * rings.pitch, turns, label), _Winding(0.0, rings.turns, size)]


def _formers(receiver: Receiver, start: float, gap: float | None) -> list[tuple[float, float]]:
    """The ends of each tube or rod. The leftmost winding begins at `start`, and two formers have a `gap`."""
    rings = rings_of(receiver)
    length = rings.turns * rings.pitch
    if rings.rod_length:
        return _rods(rings.rod_length, length, -start, gap)
    margin = 0.08 * length + 0.15 * rings.radius
    if gap is None:
        return [(start - margin, length + margin)]
    return [(start - margin, -gap), (0.0, length + margin)]


def _rods(rod: float, length: float, before: float, gap: float | None) -> list[tuple[float, float]]:
    """Each rod's ends, from the tuning coil's start. `before` is what a second winding takes; two rods have a `gap`."""
    spare = (rod - length) / 2
    if gap is None:
        overhang = max(spare, before)
        return [(-overhang, max(rod - overhang, length))]
    overhang = min(spare, gap / 4)
    return [(overhang - gap - rod, overhang - gap), (-overhang, rod - overhang)]


def _joints(receiver: Receiver, tuned: ReceiverResult) -> dict[int, list[str]]:
    """The turns of the tuning coil that have a lead, each with what is fixed to it."""
    taps = rings_of(receiver).taps
    schema = CIRCUITS[tuned.circuit]
    joints = defaultdict(list, {0: ["earth"]})
    for name, key in setting_keys(schema).items():
        if name == "gap" or schema.winding_with(name).is_second:
            continue
        if schema.winding_with(name).is_slider:
            joints[getattr(tuned, name)].append("slider")
        elif taps and not getattr(receiver, key):
            for turn in taps:
                joints.setdefault(turn, [])
        else:
            joints[getattr(tuned, name)].append(name.removesuffix("_turns"))
    if IDEAL_TAP in schema.settings:
        joints[tuned.diode_turns].append("diode")
    return joints


def _draw_sizes(pen: Pen, sizes: list[tuple[str, float]], y: float) -> None:
    """Each is under the middle of its winding. Two move apart until they cannot be read as one."""
    middles = [x for _, x in sizes]
    if len(sizes) == 2:
        first, second = (pen.room_for(text, (x, y), (0.5, 0)).width() / 2 for text, x in sizes)
        apart = max(middles[1] - middles[0], first + second + 2 * pen.em)
        right = min((sum(middles) + apart) / 2, pen.area.right() - second - 1)
        middles = [right - apart, right]
    for (text, _), x in zip(sizes, middles, strict=True):
        pen.text(text, (x, y), (0.5, 0))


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
    """The parts of the coil's resistance, under a title, in the middle of the area."""
    ohms = {name: value for name, value in tuned.coil_resistance_ohm.items() if name != "radiation" and value}
    whole = sum(ohms.values())
    bars = []
    for name, value in ohms.items():
        colour = pen.colours.loss(_LOSS_COLOURS.get(name, "insulation"))
        bars.append(Bar(_LOSS_LABELS.get(name, name.title()), 0, value / whole, colour, si(value, "Ω", 2)))
    title_height = 1.4 * pen.em
    height = min(title_height + 2.2 * pen.em * len(bars), pen.area.height())
    top = pen.area.center().y() - height / 2
    pen.text("What wastes power in the coil", (pen.area.center().x(), top), (0.5, 0), pen.colours.muted)
    under_the_title = QRectF(pen.area.left(), top + title_height, pen.area.width(), height - title_height)
    draw_bars(Pen(pen.painter, under_the_title, pen.colours), bars)
