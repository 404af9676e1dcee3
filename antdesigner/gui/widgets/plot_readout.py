"""The figures of a plot's lines at one place, in a box beside the pointer."""

import html
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF
from PySide6.QtGui import QPen

from ..theme import PADDING, TIGHT
from .plot_graph import Graph
from .plot_items import Tag, sharp
from .plot_line import Line

_MOST_LINES = 12
# A line of fewer points, such as one over whole turns, is read only at them.
_FEW_POINTS = 50


class Reading(NamedTuple):
    line: Line
    value: float
    text: str


class Readout(NamedTuple):
    """`pointer` is in pixels. The readings come nearest to it first."""

    pointer: QPointF
    at: float
    heading: str
    readings: list[Reading]

    @property
    def text(self) -> str:
        return "\n".join([self.heading, *(each.text for each in _from_the_top(self.readings))])


def read_out(graph: Graph, lines: Sequence[Line], pointer: QPointF) -> Readout | None:
    """The values of the named lines under the pointer, or None if no line has a name."""
    named = [line for line in lines if line.name and len(line.x)]
    if not named:
        return None
    at = graph.value_at(pointer.x())
    first = named[0]
    if len(first.x) < _FEW_POINTS:
        at = float(first.x[first.nearest(at)])
    with_a_value = [line for line in named if math.isfinite(line.at(at))]
    # A value that has no place on the axis is NaN pixels away, which sorts last.
    pixels_away = [abs(graph.y_of(line.at(at)) - pointer.y()) for line in with_a_value]
    nearest_first = np.argsort(pixels_away, kind="stable")
    kept = [with_a_value[index] for index in nearest_first[:_MOST_LINES]]
    readings = [Reading(line, line.at(at), _text(graph, line, at)) for line in kept]
    return Readout(pointer, at, heading=graph.frame.x.scale.show(at), readings=readings)


def _text(graph: Graph, line: Line, at: float) -> str:
    value = graph.frame.y.scale.show(line.at(at))
    text = f"{line.name}: {value}"
    if line.is_points:
        nearest_x = float(line.x[line.nearest(at)])
        text += f" at {graph.frame.x.scale.show(nearest_x)}"
    if line.is_off_tune(at):
        text += ", off tune"
    if line.has_warning(at):
        text += " ⚠ rough here"
    return text


def _from_the_top(readings: Sequence[Reading]) -> list[Reading]:
    return sorted(readings, key=lambda each: -each.value)


class ReadoutBox:
    """The box of figures, with a rule at their place and a ring on each line."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._tag = Tag()
        self._rule = pg.InfiniteLine()
        self._rings = pg.ScatterPlotItem(size=6, antialias=True, useCache=False)
        graph.put(self._tag, layer=3)
        for layer, item in enumerate([self._rule, self._rings], start=2):
            item.setZValue(layer)
            graph.box.addItem(item, ignoreBounds=True)

    def show(self, readout: Readout | None) -> None:
        for item in self._tag, self._rule, self._rings:
            item.setVisible(readout is not None)
        if readout is None:
            return
        graph = self._graph
        place = graph.frame.x.scale.place_of(readout.at)
        self._rule.setPen(sharp(graph.colours.faint(0.4), graph.sharpness))
        self._rule.setValue(place)
        values = np.array([each.value for each in readout.readings])
        y = graph.frame.y.scale.place(values)
        pens = [sharp(QPen(each.line.pen.color(), 1.5), graph.sharpness) for each in readout.readings]
        self._rings.setData(np.full(len(y), place), y, pen=pens, brush=graph.colours.background)
        colours = graph.colours
        self._tag.dress(graph.frame.font, text=colours.text, outline=colours.faint(0.5), fill=colours.background)
        self._fit(readout)
        self._place(graph.x_of(readout.at), readout.pointer.y())

    def _fit(self, readout: Readout) -> None:
        """Write the readings in the box. In a small plot, those farthest from the pointer are left out."""
        room = self._graph.frame.whole
        self._tag.setTextWidth(room.width() - TIGHT)
        # With no readings there is still the heading to write.
        most = max(len(readout.readings), 1)
        for count in range(most, 0, -1):
            kept = _from_the_top(readout.readings[:count])
            rows = [html.escape(readout.heading), *map(_coloured, kept)]
            self._tag.setHtml("<br>".join(rows))
            if self._tag.boundingRect().height() <= room.height():
                break
        self._tag.setTextWidth(self._tag.textItem.document().idealWidth() + 1)

    def _place(self, x: float, y: float) -> None:
        """Put the box below and to the right of a point, or else to its left, or else at the farther edge."""
        room = self._graph.frame.whole
        size = self._tag.boundingRect()
        left = x + PADDING
        if left + size.width() > room.right():
            left = x - PADDING - size.width()
        if left < room.left():
            left = room.left() if x > room.center().x() else room.right() - size.width()
        top = min(y + PADDING, room.bottom() - size.height())
        self._tag.setPos(round(left), round(max(top, room.top())))


def _coloured(reading: Reading) -> str:
    colour = reading.line.pen.color().name()
    return f'<span style="color: {colour}">{html.escape(reading.text)}</span>'
