"""A scale of loudness or light: a step for each word, a dot for our figure, and a band for our doubt."""

from itertools import accumulate, pairwise

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor

from ...analysis.signal_path.loudness import Scale
from ...report.cards import Reading
from ..theme import SMALL, TIGHT
from .pen import Pen
from .wordings import draw_wording, lettered

# How far the first and the last step reach, in dB. A level beyond them is drawn at the end.
_OPEN_STEP = 25.0
_PLAINER = {"inaudible": "silent"}


def _words(scale: Scale) -> list[str]:
    return [_PLAINER.get(scale.nothing, scale.nothing), *(word for _, word in scale.steps)]


def _word_widths(pen: Pen, scale: Scale) -> list[float]:
    with lettered(pen, SMALL) as small:
        return [small.metrics.horizontalAdvance(word) + 2 * TIGHT for word in _words(scale)]


def width_with_words(pen: Pen, scale: Scale) -> float:
    return sum(_word_widths(pen, scale))


def draw_level_scale(pen: Pen, reading: Reading, colour: QColor) -> None:
    """The words go under it where there is room for them."""
    area = pen.area
    needed = _word_widths(pen, reading.scale)
    has_words = area.height() > 1.5 * pen.em and sum(needed) <= area.width() + 1
    if not has_words:
        needed = [0.0] * len(needed)
    spare = (area.width() - sum(needed)) / len(needed)
    edges = list(accumulate((each + spare for each in needed), initial=area.left()))
    middle = area.center().y() - (0.42 * pen.em if has_words else 0)

    for left, right in pairwise(edges):
        _draw_stretch(pen, left + 1, right - 1, middle, pen.colours.faint(0.16))
    _draw_reading(pen, reading, edges, middle, colour)
    if has_words:
        _draw_words(pen, reading, edges, middle + 0.36 * pen.em)


def _draw_reading(pen: Pen, reading: Reading, edges: list[float], middle: float, colour: QColor) -> None:
    thresholds = [least for least, _ in reading.scale.steps]
    levels = [thresholds[0] - _OPEN_STEP, *thresholds, thresholds[-1] + _OPEN_STEP]
    wanted = reading.level - reading.doubt, reading.level, reading.level + reading.doubt
    low, centre, high = np.interp(wanted, levels, edges).tolist()
    doubt = QColor(colour)
    doubt.setAlphaF(0.5)
    _draw_stretch(pen, low, high, middle, doubt)
    radius = 0.36 * pen.em
    centre = min(max(centre, edges[0] + radius), edges[-1] - radius)
    pen.circle((centre, middle), radius, colour, pen.colours.background)


def _draw_words(pen: Pen, reading: Reading, edges: list[float], top: float) -> None:
    reached = sum(reading.level >= least for least, _ in reading.scale.steps)
    with lettered(pen, SMALL) as small:
        for step, word in enumerate(_words(reading.scale)):
            place = QRectF(edges[step], top, edges[step + 1] - edges[step], small.em)
            colour = pen.colours.text if step == reached else pen.colours.muted
            draw_wording(Pen(pen.painter, place, pen.colours), (word,), (0.5, 0.5), colour)


def _draw_stretch(pen: Pen, left: float, right: float, middle: float, colour: QColor) -> None:
    height = 0.45 * pen.em
    pen.painter.setPen(Qt.PenStyle.NoPen)
    pen.painter.setBrush(colour)
    pen.painter.drawRoundedRect(QRectF(left, middle - height / 2, right - left, height), 2, 2)
