"""An antenna's equivalent circuit, with its values."""

import math

from PySide6.QtCore import QRectF

from ...analysis.compare.result import AntennaResult, flagged_loss
from ...design.inputs.numbers import si
from .pen import Pen
from .symbols import WIRE_WIDTH, draw_capacitor, draw_coil


def draw_equivalent_circuit(pen: Pen, antenna: AntennaResult) -> None:
    area, em = pen.area, pen.em
    resistances = {name: value for name, value in antenna.resistance_ohm.items() if value}
    left, right = area.left() + 6 * em, area.right() - 7 * em
    top, bottom = area.top() + 2.9 * em, area.bottom() - 0.6 * em
    middle, step = (top + bottom) / 2, (right - left) / (len(resistances) + 1)
    pen.line([(left + step, top), (right, top), (right, bottom), (left, bottom), (left, top)], width=WIRE_WIDTH)
    (draw_capacitor if antenna.reactance_ohm < 0 else draw_coil)(pen, (left, top), (left + step, top))
    pen.text(f"reactance\n{si(antenna.reactance_ohm, 'Ω')}", (left + step / 2, top - 0.7 * em), (0.5, 1))
    for place, (name, value) in enumerate(resistances.items(), 1):
        x = left + step * (place + 0.5)
        pen.box(QRectF(x - em, top - 0.35 * em, 2 * em, 0.7 * em), pen.colours.loss(name), outline=True)
        flag = " ▲" if name == flagged_loss(antenna) else ""
        pen.text(f"{name}{flag}\n{si(value, 'Ω')}", (x, top - 0.7 * em), (0.5, 1))
    pen.circle((left, middle), 0.7 * em, pen.colours.background, pen.colours.text)
    pen.line([(left + em * (step / 20 - 0.4), middle - 0.22 * em * math.sin(step * math.pi / 8)) for step in range(17)])
    pen.text(f"pickup\n{si(antenna.emf_rms_v, 'V')}", (left - em, middle), (1, 0.5))
    pen.box(QRectF(right - 0.35 * em, middle - 0.7 * em, 0.7 * em, 1.4 * em), pen.colours.background, outline=True)
    pen.text(f"matched set\n{si(antenna.available_power_w, 'W')}", (right + 0.7 * em, middle), (0, 0.5))
