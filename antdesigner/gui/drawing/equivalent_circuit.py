"""An antenna's equivalent circuit, with its values."""

import math

from PySide6.QtCore import QRectF

from ...analysis.compare.result import AntennaResult, flagged_loss
from ...design.inputs.numbers import si
from ...report.text import flagged
from .pen import Pen, Point
from .symbols import WIRE_WIDTH, draw_capacitor, draw_coil

# In lines of text.
LEAST_HEIGHT = 5.8
_TALLEST = 8.5
_LONGEST_LEAD = 4
_LARGEST_SCALE = 1.7


def draw_equivalent_circuit(pen: Pen, antenna: AntennaResult) -> None:
    """As large as its room allows."""
    natural = _Circuit(pen, antenna)
    scale = min(pen.area.width() / natural.least_width, pen.area.height() / (LEAST_HEIGHT * pen.em))
    if scale > 1:
        # Type that grew as fast as the room would dwarf the text round it.
        scale = min(math.sqrt(scale), _LARGEST_SCALE)
    if scale <= 0:
        return
    with pen.magnified(scale) as larger:
        _Circuit(larger, antenna).draw()


class _Circuit:
    """Each part in the top wire gets the width that its words need."""

    def __init__(self, pen: Pen, antenna: AntennaResult) -> None:
        self._pen = pen
        self._is_capacitive = antenna.reactance_ohm < 0
        self._pickup = f"pickup\n{si(antenna.emf_rms_v, 'V')}"
        self._load = f"matched set\n{si(antenna.available_power_w, 'W')}"
        self._parts = {"reactance": f"reactance\n{si(antenna.reactance_ohm, 'Ω')}"}
        for name, ohms in antenna.resistance_ohm.items():
            if ohms:
                label = flagged(name) if name == flagged_loss(antenna) else name
                self._parts[name] = f"{label}\n{si(ohms, 'Ω')}"

    @property
    def least_width(self) -> float:
        texts = self._pickup, self._load, *self._parts.values()
        return sum(map(self._width, texts)) + self._pen.em

    def draw(self) -> None:
        pen = self._pen
        em = self._pen.em
        lead = min((pen.area.width() - self.least_width) / len(self._parts), _LONGEST_LEAD * em)
        width = self.least_width + lead * len(self._parts)
        height = min(pen.area.height(), _TALLEST * em)
        centre = pen.area.center()
        left = centre.x() - width / 2 + self._width(self._pickup) + em / 2
        top = centre.y() - height / 2 + 2.9 * em
        bottom = centre.y() + height / 2 - 0.6 * em
        right = left
        for name, text in self._parts.items():
            start = right
            right += self._width(text) + lead
            self._draw_part(name, (start, top), (right, top))
            pen.text(text, ((start + right) / 2, top - 0.7 * em), (0.5, 1))
        pen.line([(right, top), (right, bottom), (left, bottom), (left, top)], width=WIRE_WIDTH)
        middle = (top + bottom) / 2
        self._draw_source(left, middle)
        pen.box(QRectF(right - 0.35 * em, middle - 0.7 * em, 0.7 * em, 1.4 * em), pen.colours.background, outline=True)
        pen.text(self._load, (right + 0.7 * em, middle), (0, 0.5))

    def _width(self, text: str) -> float:
        """With a gap."""
        widest = max(map(self._pen.metrics.horizontalAdvance, text.split("\n")))
        return max(widest, 2 * self._pen.em) + 0.8 * self._pen.em

    def _draw_part(self, name: str, start: Point, end: Point) -> None:
        pen = self._pen
        em = self._pen.em
        if name == "reactance":
            draw = draw_capacitor if self._is_capacitive else draw_coil
            draw(pen, start, end)
            return
        pen.line([start, end], width=WIRE_WIDTH)
        x = (start[0] + end[0]) / 2
        y = start[1]
        pen.box(QRectF(x - em, y - 0.35 * em, 2 * em, 0.7 * em), pen.colours.loss(name), outline=True)

    def _draw_source(self, x: float, y: float) -> None:
        pen = self._pen
        em = self._pen.em
        pen.circle((x, y), 0.7 * em, pen.colours.background, pen.colours.text)
        wave = [(x + em * (step / 20 - 0.4), y - 0.22 * em * math.sin(step * math.pi / 8)) for step in range(17)]
        pen.line(wave)
        pen.text(self._pickup, (x - em, y), (1, 0.5))
