"""The tuning coil on its former, to scale, with its taps."""

from functools import partial

import numpy as np
from PySide6.QtCore import QRectF

from ...analysis.compare.result import ReceiverResult
from ...analysis.signal_path.coil import rings_of
from ...design.inputs.numbers import si
from ...design.inputs.units import SMALL_LENGTH
from ...design.receiver import Receiver
from ...physics.receiver.circuits import CIRCUITS
from ..theme import loss_colour
from .charts import Bar, draw_bars
from .pen import Pen
from .scale import dimension, fitted


def draw_winding(pen: Pen, receiver: Receiver, tuned: ReceiverResult, imperial: bool = False) -> None:
    """The earthed end is at the left, and any second winding lies beyond it."""
    rings, schema, show = rings_of(receiver), CIRCUITS[tuned.circuit], partial(SMALL_LENGTH.show, imperial=imperial)
    length, radius, gap = rings.turns * rings.pitch, rings.radius, tuned.gap_m or 0.0
    second = (tuned.antenna_turns or rings.turns) * bool(gap)
    start, margin = -gap - second * rings.pitch, 0.08 * length + 0.15 * radius
    world = QRectF(start - margin, -radius, length - start + 2 * margin, 2 * radius)
    frame = fitted(pen.area, world, pen.em, (4, 2.8, 1, 1.7))
    (left, top), (right, bottom) = frame.at(world.left(), radius), frame.at(world.right(), -radius)
    pen.box(
        QRectF(left, top, right - left, bottom - top),
        loss_colour("core") if rings.rod_length else pen.colours.faint(0.1),
    )
    dimension(
        pen, (left - 7, top), (left - 7, bottom), show(2 * (radius - rings.wire_radius), count=2), (1, 0.5), False
    )
    for first, turns in (0.0, rings.turns), (start, second):
        if turns:
            ends = frame.at(first, 0)[0], frame.at(first + turns * rings.pitch, 0)[0]
            for x in np.linspace(*ends, min(turns, int((ends[1] - ends[0]) / 2.5) + 2)):
                pen.line([(x, top - 1), (x, bottom + 1)], loss_colour("wire"), 1.3)
            text = f"{turns} turns, {show(turns * rings.pitch, count=2)}" if first == 0 else f"{turns} turns"
            half = (ends[0] + ends[1]) / 2
            pen.text(
                text,
                (ends[1] if first else ends[0] if second else half, bottom + 4),
                (1 if first else 0 if second else 0.5, 0),
            )

    marks = [("earth", 0)]
    if "antenna_turns" in schema.settings and not second:
        marks.append((f"{'slider' if tuned.slider_m else 'antenna'} {tuned.antenna_turns}", tuned.antenna_turns or 0))
    if schema.settings & {"diode_turns", "tap"}:
        marks.append((f"diode {tuned.diode_turns}", tuned.diode_turns))
    for level, (text, turn) in enumerate(sorted(marks, key=lambda mark: mark[1])):
        x, y = frame.at(turn * rings.pitch, 0)[0], top - pen.em * (0.7 + level % 2 * 1.1)
        pen.line([(x, top + 0.3 * (bottom - top)), (x, y - 0.4 * pen.em)], width=1.5)
        is_last = level == len(marks) - 1 and level > 0
        pen.text(text, (x + (3 if is_last else -3), y), (0 if is_last else 1, 0.5))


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
                loss_colour(colours.get(name, "insulation")),
                si(value, "Ω", 2),
            )
            for name, value in ohms.items()
        ],
    )
