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
from .charts import TALLEST_ROW, Bar, draw_bars
from .pen import BOTTOM_MIDDLE, MIDDLE_RIGHT, TOP_MIDDLE, Pen
from .scale import Margins, dimension_lines, frame_to_fit

# Between two separate coils as they are drawn, against the length of one.
_LEAST_GAP = 0.4
_LOSS_COLOURS = {"wire": "wire", "proximity": "wire", "core": "core", "whole": "tuner"}
_LOSS_LABELS = {"proximity": "Close turns", "former": "Tube", "whole": "All of it"}
# In pixels: turns that are any closer cannot be told apart.
_LEAST_PITCH = 2.5


class _Winding(NamedTuple):
    """`start` is in metres from the tuning coil's earthed end."""

    start: float
    turns: int
    label: str


class _Former(NamedTuple):
    """A tube or a rod. Its ends are in metres from the tuning coil's earthed end."""

    west: float
    east: float


class _Caption(NamedTuple):
    text: str
    middle: float


def draw_winding(pen: Pen, receiver: Receiver, tuned: ReceiverResult, imperial: bool = False) -> None:
    """The earthed end is at the left, and any second winding lies beyond it."""
    rings = rings_of(receiver)
    is_pair = CIRCUITS[tuned.circuit].has_separate_coils
    drawn_gap = tuned.gap_m or 0.0
    if is_pair:
        # Two tubes that nearly touch would look like one, so they are drawn apart and the label gives the true gap.
        drawn_gap = max(drawn_gap, _LEAST_GAP * rings.turns * rings.pitch)
    windings = _windings(receiver, tuned, drawn_gap, imperial)
    formers = _formers(receiver, start=windings[0].start, gap=drawn_gap if is_pair else None)

    west = formers[0].west
    east = formers[-1].east
    world = QRectF(west, -rings.radius, east - west, 2 * rings.radius)
    margins = Margins(left=5, top=2.6, right=1, bottom=2.5 if is_pair else 1.7)
    frame = frame_to_fit(pen.area, world, pen.em, margins)
    whole = frame.box(west=west, east=east, low=-rings.radius, high=rings.radius)

    colour = pen.colours.loss("core") if rings.rod_length else pen.colours.faint(0.18)
    for former in formers:
        pen.box(frame.box(west=former.west, east=former.east, low=-rings.radius, high=rings.radius), colour)
    diameter = (receiver.coil or receiver).former_diameter
    _draw_diameter(pen, whole, ruler(diameter, imperial))

    captions = []
    for winding in windings:
        end = winding.start + winding.turns * rings.pitch
        wound = frame.box(west=winding.start, east=end, low=-rings.radius, high=rings.radius)
        _draw_turns(pen, wound, winding.turns)
        captions.append(_Caption(winding.label, wound.center().x()))
    _draw_captions(pen, captions, top=whole.bottom() + 4)

    joints = sorted(_joints(receiver, tuned).items())
    labels = {frame.x_of(turn * rings.pitch): _joint_label(turn, names) for turn, names in joints}
    _draw_leads(pen, labels, whole)


def _draw_diameter(pen: Pen, coil: QRectF, text: str) -> None:
    x = coil.left() - 7
    for points in dimension_lines((x, coil.top()), (x, coil.bottom())):
        pen.line(points, pen.colours.faint(0.6))
    pen.text(text, (x - 4, coil.center().y()), MIDDLE_RIGHT, pen.colours.faint(0.8))


def _draw_turns(pen: Pen, wound: QRectF, turns: int) -> None:
    most_that_show = int(wound.width() / _LEAST_PITCH) + 2
    top = wound.top() - 1
    bottom = wound.bottom() + 1
    for x in np.linspace(wound.left(), wound.right(), min(turns, most_that_show)):
        pen.line([(x, top), (x, bottom)], pen.colours.loss("wire"), 1.3)


def _windings(receiver: Receiver, tuned: ReceiverResult, drawn_gap: float, imperial: bool) -> list[_Winding]:
    """From left to right: the antenna's winding if there is one, and then the tuning coil."""
    rings = rings_of(receiver)
    length = rings.turns * rings.pitch
    tuning_label = f"{counted(rings.turns, 'turn')}, {ruler(length, imperial)}"
    if not drawn_gap:
        return [_Winding(0.0, rings.turns, tuning_label)]
    antenna_turns = tuned.antenna_turns or rings.turns
    antenna_label = counted(antenna_turns, "turn")
    if CIRCUITS[tuned.circuit].has_separate_coils:
        gap = ruler(tuned.gap_m or 0, imperial)
        antenna_label = f"antenna coil\n{antenna_label}, {gap} away"
        tuning_label = f"tuning coil\n{tuning_label}"
    antenna_start = -drawn_gap - antenna_turns * rings.pitch
    return [_Winding(antenna_start, antenna_turns, antenna_label), _Winding(0.0, rings.turns, tuning_label)]


def _formers(receiver: Receiver, start: float, gap: float | None) -> list[_Former]:
    """From left to right. The leftmost winding begins at `start`. There are two formers if there is a `gap`."""
    rings = rings_of(receiver)
    length = rings.turns * rings.pitch
    if rings.rod_length:
        return _rods(rings.rod_length, length, start, gap)
    margin = 0.08 * length + 0.15 * rings.radius
    if gap is None:
        return [_Former(start - margin, length + margin)]
    return [_Former(start - margin, -gap), _Former(0.0, length + margin)]


def _rods(rod_length: float, coil_length: float, start: float, gap: float | None) -> list[_Former]:
    """The coil is in the middle of its rod, unless that leaves no room for a winding from `start`, or for the `gap`."""
    at_each_end = (rod_length - coil_length) / 2
    if gap is None:
        overhang = max(at_each_end, -start)
        return [_Former(west=-overhang, east=max(rod_length - overhang, coil_length))]
    overhang = min(at_each_end, gap / 4)
    antenna_rod = _Former(west=overhang - gap - rod_length, east=overhang - gap)
    tuning_rod = _Former(west=-overhang, east=rod_length - overhang)
    return [antenna_rod, tuning_rod]


def _joints(receiver: Receiver, tuned: ReceiverResult) -> dict[int, list[str]]:
    """The turns of the tuning coil that have a lead, each with what is fixed to it."""
    taps = rings_of(receiver).taps
    schema = CIRCUITS[tuned.circuit]
    joints = defaultdict(list, {0: ["earth"]})
    for setting, key in setting_keys(schema).items():
        if setting == "gap" or schema.winding_with(setting).is_second:
            continue
        turn = getattr(tuned, setting)
        is_fixed_by_the_user = bool(getattr(receiver, key))
        if schema.winding_with(setting).is_slider:
            joints[turn].append("slider")
        elif taps and not is_fixed_by_the_user:
            # A clip may go on any tap, so each has a lead and none is named.
            for tap in taps:
                joints.setdefault(tap, [])
        else:
            joints[turn].append(setting.removesuffix("_turns"))
    if IDEAL_TAP in schema.settings:
        joints[tuned.diode_turns].append("diode")
    return joints


def _draw_captions(pen: Pen, captions: list[_Caption], top: float) -> None:
    """Each is under the middle of its winding. Two move apart until they cannot be read as one."""
    if len(captions) == 2:
        first, second = captions
        first_half = (pen.width_of(first.text) + 1) / 2
        second_half = (pen.width_of(second.text) + 1) / 2
        apart = max(second.middle - first.middle, first_half + second_half + 2 * pen.em)
        rightmost = pen.area.right() - second_half - 1
        second_middle = min((first.middle + second.middle + apart) / 2, rightmost)
        captions = [_Caption(first.text, second_middle - apart), _Caption(second.text, second_middle)]
    for caption in captions:
        pen.text(caption.text, (caption.middle, top), TOP_MIDDLE)


def _joint_label(turn: int, names: list[str]) -> str:
    """Such as "antenna and diode 20". The earthed end has no number, and a bare tap has nothing else."""
    fixed_to_it = " and ".join(names)
    return f"{fixed_to_it} {turn}".strip() if turn else fixed_to_it


def _draw_leads(pen: Pen, labels: dict[float, str], coil: QRectF) -> None:
    """A lead from each x on the coil, which leans to its label. Where labels are too many, some taps have none."""
    middles, right_edge = _label_middles(pen, labels, is_thinned=False)
    if right_edge > pen.area.right():
        middles, _ = _label_middles(pen, labels, is_thinned=True)
    foot = coil.top() + 0.3 * coil.height()
    bend = coil.top() - 0.3 * pen.em
    tip = coil.top() - 1.3 * pen.em
    for x, text in labels.items():
        lead = [(x, foot), (x, bend)]
        if x in middles:
            lead.append((middles[x], tip))
            pen.text(text, (middles[x], tip), BOTTOM_MIDDLE)
        pen.line(lead, width=1.5)


def _label_middles(pen: Pen, labels: dict[float, str], is_thinned: bool) -> tuple[dict[float, float], float]:
    """The middle of the label for each lead's x, and the right edge of the last label.

    The first label ends at its lead. Each of the others moves right until it is clear of the one before. If they are
    thinned, a bare number that would have to move is left out.
    """
    middles: dict[float, float] = {}
    right_edge = -math.inf
    for x, text in labels.items():
        half_width = pen.width_of(text) / 2
        middle = max(x, right_edge + half_width + 0.5 * pen.em) if middles else x - half_width
        if is_thinned and text.isdigit() and middle > x:
            continue
        middles[x] = middle
        right_edge = middle + half_width
    return middles, right_edge


def draw_coil_losses(pen: Pen, tuned: ReceiverResult) -> None:
    """The parts of the coil's resistance, under a title, in the middle of the area."""
    ohms = {name: value for name, value in tuned.coil_resistance_ohm.items() if name != "radiation" and value}
    whole = sum(ohms.values())
    bars = []
    for name, value in ohms.items():
        colour = pen.colours.loss(_LOSS_COLOURS.get(name, "insulation"))
        label = _LOSS_LABELS.get(name, name.title())
        bars.append(Bar(label, start=0, end=value / whole, colour=colour, text=si(value, "Ω", 2)))
    title_height = 1.4 * pen.em
    height = min(title_height + TALLEST_ROW * pen.em * len(bars), pen.area.height())
    top = pen.area.center().y() - height / 2
    pen.text("What wastes power in the coil", (pen.area.center().x(), top), TOP_MIDDLE, pen.colours.muted)
    under_the_title = QRectF(pen.area.left(), top + title_height, pen.area.width(), height - title_height)
    draw_bars(pen.within(under_the_title), bars)
