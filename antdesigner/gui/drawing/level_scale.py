"""A scale of loudness or light: a step for each word, a dot for our figure, and a band for our doubt."""

from itertools import accumulate, pairwise

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from ...analysis.signal_path.loudness import Scale
from ...report.cards import Reading
from ..theme import SMALL, TIGHT
from .pen import CENTRE, Pen, translucent

# How far the first and the last step reach, in dB. A level beyond them is drawn at the end.
_OPEN_STEP = 25.0
_PLAINER = {"inaudible": "silent"}


def _words(scale: Scale) -> list[str]:
    """A word for each step, from the quietest."""
    quietest = _PLAINER.get(scale.nothing, scale.nothing)
    return [quietest, *(word for _, word in scale.steps)]


def _thresholds(scale: Scale) -> list[float]:
    """The level at which each step but the quietest begins."""
    return [least for least, _ in scale.steps]


def _word_widths(pen: Pen, scale: Scale) -> list[float]:
    with pen.lettered(SMALL) as small:
        return [small.metrics.horizontalAdvance(word) + 2 * TIGHT for word in _words(scale)]


def width_with_words(pen: Pen, scale: Scale) -> float:
    return sum(_word_widths(pen, scale))


def draw_level_scale(pen: Pen, reading: Reading, colour: QColor) -> None:
    """The words go under it where there is room for them."""
    area = pen.area
    least_widths = _word_widths(pen, reading.scale)
    has_words = area.height() > 1.5 * pen.em and sum(least_widths) <= area.width() + 1
    middle = area.center().y()
    if has_words:
        middle -= 0.42 * pen.em
    else:
        least_widths = [0.0] * len(least_widths)
    spare = (area.width() - sum(least_widths)) / len(least_widths)
    widths = [least + spare for least in least_widths]
    edges = list(accumulate(widths, initial=area.left()))

    for left, right in pairwise(edges):
        _draw_stretch(pen, left + 1, right - 1, middle, pen.colours.faint(0.16))
    _draw_reading(pen, reading, edges, middle, colour)
    if has_words:
        _draw_words(pen, reading, edges, top=middle + 0.36 * pen.em)


def _draw_reading(pen: Pen, reading: Reading, edges: list[float], middle: float, colour: QColor) -> None:
    """`edges` has the x at which each step begins, and then the x at which the last one ends."""
    thresholds = _thresholds(reading.scale)
    edge_levels = [thresholds[0] - _OPEN_STEP, *thresholds, thresholds[-1] + _OPEN_STEP]
    levels = reading.level - reading.doubt, reading.level, reading.level + reading.doubt
    left, dot, right = np.interp(levels, edge_levels, edges).tolist()
    _draw_stretch(pen, left, right, middle, translucent(colour, 0.5))
    radius = 0.36 * pen.em
    dot = min(max(dot, edges[0] + radius), edges[-1] - radius)
    pen.circle((dot, middle), radius, fill=colour, outline=pen.colours.background)


def _draw_words(pen: Pen, reading: Reading, edges: list[float], top: float) -> None:
    """The word of the step that the reading is on stands out."""
    step_reached = sum(reading.level >= least for least in _thresholds(reading.scale))
    with pen.lettered(SMALL) as small:
        for step, word in enumerate(_words(reading.scale)):
            width = edges[step + 1] - edges[step]
            under_the_step = QRectF(edges[step], top, width, small.em)
            colour = pen.colours.text if step == step_reached else pen.colours.muted
            small.within(under_the_step).wording([word], CENTRE, colour)


def _draw_stretch(pen: Pen, left: float, right: float, middle: float, colour: QColor) -> None:
    height = 0.45 * pen.em
    stretch = QRectF(left, middle - height / 2, right - left, height)
    pen.rounded(stretch, colour, radius=2)
