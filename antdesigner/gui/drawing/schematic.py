"""Circuit diagrams with their values: the antenna's equivalent circuit, and the set."""

import math

from PySide6.QtCore import QRectF

from ...analysis.compare.result import AntennaResult, ReceiverResult
from ...design.inputs.numbers import si
from ...design.receiver import Receiver
from ...report.parts import diode_name
from ..theme import loss_colour
from .pen import Pen, Point

_WIDTH = 1.4


def draw_equivalent_circuit(pen: Pen, antenna: AntennaResult) -> None:
    area, em = pen.area, pen.em
    resistances = {name: value for name, value in antenna.resistance_ohm.items() if value}
    left, right = area.left() + 6 * em, area.right() - 7 * em
    top, bottom = area.top() + 2.9 * em, area.bottom() - 0.6 * em
    middle, step = (top + bottom) / 2, (right - left) / (len(resistances) + 1)
    pen.line([(left + step, top), (right, top), (right, bottom), (left, bottom), (left, top)], width=_WIDTH)
    (_capacitor if antenna.reactance_ohm < 0 else _coil)(pen, (left, top), (left + step, top))
    pen.text(f"reactance\n{si(antenna.reactance_ohm, 'Ω')}", (left + step / 2, top - 0.7 * em), (0.5, 1))
    for place, (name, value) in enumerate(resistances.items(), 1):
        x = left + step * (place + 0.5)
        pen.box(QRectF(x - em, top - 0.35 * em, 2 * em, 0.7 * em), loss_colour(name), outline=True)
        pen.text(f"{name}{' ▲' * (name == antenna.dominant_loss)}\n{si(value, 'Ω')}", (x, top - 0.7 * em), (0.5, 1))
    pen.circle((left, middle), 0.7 * em, pen.colours.background, pen.colours.text)
    pen.line([(left + em * (step / 20 - 0.4), middle - 0.22 * em * math.sin(step * math.pi / 8)) for step in range(17)])
    pen.text(f"pickup\n{si(antenna.emf_rms_v, 'V')}", (left - em, middle), (1, 0.5))
    pen.box(QRectF(right - 0.35 * em, middle - 0.7 * em, 0.7 * em, 1.4 * em), pen.colours.background, outline=True)
    pen.text(f"matched set\n{si(antenna.available_power_w, 'W')}", (right + 0.7 * em, middle), (0, 0.5))


def draw_set(pen: Pen, receiver: Receiver, tuned: ReceiverResult) -> None:
    area, em = pen.area, pen.em
    is_wire = tuned.coupling_capacitance_f is not None
    top, bottom = area.top() + 3 * em, area.bottom() - 2.5 * em
    aerial, tuning, coil, diode, bypass, load = (
        area.left() + area.width() * each for each in (0.045, 0.27, 0.45, 0.58, 0.75, 0.91)
    )

    def label(text: str, x: float) -> None:
        pen.text(text, (x, bottom + 0.3 * em), (0.5, 0))

    pen.line([(aerial if is_wire else tuning, bottom), (load, bottom)], width=_WIDTH)
    pen.line([(tuning, top), (coil, top)], width=_WIDTH)
    if tuned.coupling_capacitance_f is not None:
        tip = top - 2.3 * em
        pen.line(
            [
                (aerial, top),
                (aerial, tip),
                (aerial - 0.6 * em, tip),
                (aerial, tip + em),
                (aerial + 0.6 * em, tip),
                (aerial, tip),
            ],
            width=_WIDTH,
        )
        _capacitor(pen, (aerial, top), (tuning, top), variable=True)
        pen.text(
            f"coupling\n{si(tuned.coupling_capacitance_f, 'F')}",
            ((aerial + tuning) / 2 + 0.3 * em, top - 0.9 * em),
            (0.5, 1),
        )
        pen.line([(aerial, bottom), (aerial, bottom + 0.8 * em)], width=_WIDTH)
        for rung, half in enumerate((0.6, 0.38, 0.15)):
            y = bottom + (0.8 + 0.28 * rung) * em
            pen.line([(aerial - half * em, y), (aerial + half * em, y)], width=_WIDTH)
    _capacitor(pen, (tuning, top), (tuning, bottom), variable=True)
    label(f"{si(tuned.tuning_capacitance_f, 'F')}\nwith strays", tuning - 0.5 * em)
    _coil(pen, (coil, top), (coil, bottom), share=0.8)
    label(f"{si(tuned.coil_inductance_h, 'H')}\n{'coil' if is_wire else 'antenna'}", coil)

    tap = top if tuned.tap > 0.995 else bottom + (top - bottom) * (0.1 + 0.8 * tuned.tap)
    bend, middle = (coil + diode) / 2, (diode + bypass) / 2 - 0.5 * em
    pen.line(
        [(coil + (0 if tap == top else 0.45 * em), tap), (bend, tap), (bend, top), (load, top), (load, bottom)],
        width=_WIDTH,
    )
    pen.text(f"tap\n{100 * tuned.tap:.0f} %", (bend + 0.3 * em, (top + bottom) / 2 + 0.3 * em), (0, 0.5))
    pen.fill(
        [(middle - 0.45 * em, top - 0.45 * em), (middle + 0.35 * em, top), (middle - 0.45 * em, top + 0.45 * em)],
        pen.colours.text,
    )
    pen.line([(middle + 0.35 * em, top - 0.45 * em), (middle + 0.35 * em, top + 0.45 * em)], width=2)
    pen.text(diode_name(receiver).replace(" ", "\n", 1), (middle, top - 0.7 * em), (0.5, 1))
    _capacitor(pen, (bypass, top), (bypass, bottom))
    # A bypass that starts to cut at 5 kHz keeps the speech and drops the carrier.
    label(f"{si(1 / (2 * math.pi * 5e3 * receiver.load), 'F', 2)}\nbypass", bypass - 0.3 * em)
    pen.box(
        QRectF(load - 0.35 * em, (top + bottom) / 2 - 0.7 * em, 0.7 * em, 1.4 * em),
        pen.colours.background,
        outline=True,
    )
    label(f"{si(receiver.load, 'Ω', trim=True)}\nphones", load)
    pen.text(f"{si(tuned.dc_voltage_v, 'V')}\nDC", (load, top - 0.7 * em), (0.5, 1))


def _between(start: Point, end: Point, points: list[Point]) -> list[Point]:
    """Points given along and across the way from `start` to `end`, measured from its middle."""
    length = max(math.dist(start, end), 1e-9)
    x, y = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    return [(middle[0] + along * x + across * y, middle[1] + along * y - across * x) for along, across in points]


def _capacitor(pen: Pen, start: Point, end: Point, variable: bool = False) -> None:
    gap, plate = 0.2 * pen.em, 0.55 * pen.em
    for side, terminal in (-1, start), (1, end):
        pen.line([terminal, *_between(start, end, [(side * gap, 0)])], width=_WIDTH)
        pen.line(_between(start, end, [(side * gap, -plate), (side * gap, plate)]), width=2)
    if variable:
        tip = 1.2 * plate
        pen.line(_between(start, end, [(tip, -tip), (-tip, tip), (-tip + 4, tip), (-tip, tip), (-tip, tip - 4)]))


def _coil(pen: Pen, start: Point, end: Point, share: float = 0.4) -> None:
    length = share * math.dist(start, end)
    humps = [
        (
            length * ((step // 8 + (1 - math.cos(step % 8 * math.pi / 8)) / 2) / 4 - 0.5),
            0.45 * pen.em * math.sin(step % 8 * math.pi / 8),
        )
        for step in range(33)
    ]
    pen.line([start, *_between(start, end, humps), end], width=_WIDTH)
