"""An antenna's equivalent circuit, with its values."""

import math

from PySide6.QtCore import QRectF

from ...analysis.compare.result import AntennaResult, flagged_loss
from ...design.inputs.numbers import si
from ...report.text import flagged
from .pen import BOTTOM_MIDDLE, MIDDLE_LEFT, MIDDLE_RIGHT, Pen, Point, midpoint
from .symbols import WIRE_WIDTH, draw_capacitor, draw_coil

# In lines of text.
LEAST_HEIGHT = 5.8
_TALLEST = 8.5
_LONGEST_LEAD = 4
_LARGEST_SCALE = 1.7


def draw_equivalent_circuit(pen: Pen, antenna: AntennaResult) -> None:
    """As large as its room allows."""
    natural = _Circuit(pen, antenna)
    to_fit_across = pen.area.width() / natural.least_width
    to_fit_down = pen.area.height() / (LEAST_HEIGHT * pen.em)
    scale = min(to_fit_across, to_fit_down)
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
        spare = pen.area.width() - self.least_width
        lead = min(spare / len(self._parts), _LONGEST_LEAD * em)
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
            pen.text(text, ((start + right) / 2, top - 0.7 * em), BOTTOM_MIDDLE)
        pen.line([(right, top), (right, bottom), (left, bottom), (left, top)], width=WIRE_WIDTH)
        middle = (top + bottom) / 2
        self._draw_source(left, middle)
        self._draw_load(right, middle)

    def _width(self, text: str) -> float:
        """The room for a part with that label, and a gap."""
        return max(self._pen.width_of(text), 2 * self._pen.em) + 0.8 * self._pen.em

    def _draw_part(self, name: str, start: Point, end: Point) -> None:
        pen = self._pen
        em = self._pen.em
        if name == "reactance":
            draw = draw_capacitor if self._is_capacitive else draw_coil
            draw(pen, start, end)
            return
        pen.line([start, end], width=WIRE_WIDTH)
        x, y = midpoint(start, end)
        resistor = QRectF(x - em, y - 0.35 * em, 2 * em, 0.7 * em)
        pen.box(resistor, pen.colours.loss(name), outline=True)

    def _draw_source(self, x: float, y: float) -> None:
        """A circle, with one cycle of a sine wave in it."""
        pen = self._pen
        em = self._pen.em
        pen.circle((x, y), 0.7 * em, fill=pen.colours.background, outline=pen.colours.text)
        wave = []
        for step in range(17):
            across = em * (step / 20 - 0.4)
            up = 0.22 * em * math.sin(step * math.pi / 8)
            wave.append((x + across, y - up))
        pen.line(wave)
        pen.text(self._pickup, (x - em, y), MIDDLE_RIGHT)

    def _draw_load(self, x: float, y: float) -> None:
        pen = self._pen
        em = self._pen.em
        resistor = QRectF(x - 0.35 * em, y - 0.7 * em, 0.7 * em, 1.4 * em)
        pen.box(resistor, pen.colours.background, outline=True)
        pen.text(self._load, (x + 0.7 * em, y), MIDDLE_LEFT)
