"""The stations on the dial and on the compass, for the chosen antenna."""

import math
from functools import partial

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Signal
from PySide6.QtGui import QMouseEvent, QPen

from ....analysis.listen.stations import Ranking, heading_of, pattern
from ....analysis.signal_path.loudness import AUDIBLE
from ....design.inputs.units import FREQUENCY
from ....design.model import Design
from ....physics.constants import Array
from ....report.text import one_line
from ...drawing.charts import Pin, compass_point, draw_compass
from ...theme import Colours
from ...widgets.canvas import Canvas
from ...widgets.plot import Line, Plot, guide_pen
from ...widgets.plot_axis import input_scale, si_scale
from ..page import QUIETEST

_MOST_PINS, _MOST_NAMES = 300, 16


class Dial(Plot):
    picked = Signal(int)

    def __init__(self) -> None:
        super().__init__("Stations on the dial")
        self._stations = np.empty((2, 0))
        self.setScales(input_scale("Frequency (Hz)", FREQUENCY, False), si_scale("Loudness (dB)", "dB", False))
        self.clicked.connect(self._pick)
        self._names = [pg.TextItem(angle=90, anchor=(1.1, 1)) for _ in range(_MOST_NAMES)]
        for name in self._names:
            self.box.addItem(name, ignoreBounds=True)

    def present(self, design: Design, ranking: Ranking, index: int) -> None:
        colours, hearing, frequency = Colours.of(self), ranking.antennas[index], ranking.frequency
        level = np.maximum(hearing.level, QUIETEST)
        self._stations = np.array([frequency, level])
        ends, audible = np.array([frequency.min() - 30e3, frequency.max() + 30e3]), hearing.audible
        stems = np.column_stack([np.full(audible.sum(), 2 * QUIETEST), level[audible]]).ravel()
        kinds = (
            ("Heard", audible & ~hearing.drowned, colours.antenna_pen(index), "o"),
            ("Drowned", hearing.drowned, QPen(colours.alert), "x"),
            ("Too weak", ~audible, colours.pen(0.45), "t1"),
        )
        lines = [Line("", frequency[audible].repeat(2), stems, colours.pen(0.3), connect="pairs")]
        lines += [Line(name, frequency[which], level[which], pen, symbol) for name, which, pen, symbol in kinds]
        self.setLines([*lines, Line("Just audible", ends, np.full(2, AUDIBLE), guide_pen(colours))], QUIETEST - 2)
        self.setMarker(design.signal.frequency)
        self._name_loudest(design, np.flatnonzero(audible), (ends[1] - ends[0]) / 40)

    def _name_loudest(self, design: Design, audible: Array, gap: float) -> None:
        """Down the stems, as many as have room."""
        (frequency, level), unnamed = self._stations, audible
        for name in self._names:
            name.setVisible(bool(len(unnamed)))
            if len(unnamed):
                loudest = unnamed[level[unnamed].argmax()]
                name.setText(one_line(design.stations.list[loudest].name)[:16], Colours.of(self).faint(0.8))
                name.setPos(frequency[loudest], level[loudest])
                unnamed = unnamed[np.abs(frequency[unnamed] - frequency[loudest]) > gap]

    def empty(self) -> None:
        self._stations = np.empty((2, 0))
        self.setLines([])
        for name in self._names:
            name.hide()

    def _pick(self, frequency: float, level: float) -> None:
        pixels = np.hypot(*((self._stations - [[frequency], [level]]) / np.array(self.box.viewPixelSize())[:, None]))
        if len(pixels) and not self.is_stale and pixels.min() < 25:
            self.picked.emit(int(pixels.argmin()))


class Compass(Canvas):
    picked = Signal(int)

    def __init__(self) -> None:
        super().__init__("Stations on the compass")
        self._pins: dict[int, Pin] = {}

    def present(self, design: Design, ranking: Ranking, index: int) -> None:
        antenna, hearing, turn = design.antennas[index], ranking.antennas[index], np.arange(0, 361, 2.0)
        loudest = [each for each in np.argsort(-hearing.level) if not np.isnan(ranking.bearing[each])][:_MOST_PINS]
        self._pins = {
            int(each): Pin(
                one_line(design.stations.list[each].name),
                ranking.bearing[each],
                float(np.clip(0.2 + hearing.level[each] / 100, 0.15, 1)),
                hearing.level[each] >= AUDIBLE,
            )
            for each in loudest
        }
        heading = heading_of(antenna, design.signal.bearing or 0)
        note = "Pattern: 10 dB a ring.\nStations: louder\nis further out.\n\n"
        note += (
            f"Heading {heading:.0f}°." if antenna.bearing is not None else "No heading is set:\ngive one under More."
        )
        levels = pattern(design, antenna, design.signal.frequency, turn - heading)
        self.setDrawing(
            partial(
                draw_compass,
                bearings=turn,
                pattern_db=levels,
                pins=list(self._pins.values()),
                colour=Colours.of(self).antenna(index),
                note=note,
            )
        )

    def mousePressEvent(self, event: QMouseEvent) -> None:
        place, em = (event.position().x(), event.position().y()), self.fontMetrics().height()
        apart = {
            each: math.dist(place, compass_point(QRectF(self.rect()), em, pin.bearing, pin.strength))
            for each, pin in self._pins.items()
        }
        if apart and min(apart.values()) < 15:
            self.picked.emit(min(apart, key=apart.__getitem__))
