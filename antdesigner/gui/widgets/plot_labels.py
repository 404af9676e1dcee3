"""The labels at the right-hand ends of a plot's lines: what each says, and where it goes."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetricsF

from ...report.text import flagged
from .plot_line import Line

# Minor lines are labelled while the labels fill no more than this share of their room.
_UNCROWDED = 0.6


class Label(NamedTuple):
    """`line` is None for the label that counts the lines which have none."""

    text: str
    area: QRectF
    line: Line | None = None

    @property
    def is_shortened(self) -> bool:
        return self.line is not None and self.text.replace("\n", " ") != self.line.caption


class End(NamedTuple):
    """A line, and the height in pixels at which it ends."""

    line: Line
    y: float


def labelled(lines: Sequence[Line], rows: float) -> list[Line]:
    """The lines that should have a label, where there is room for that many rows. Points are named in the key."""
    named = [line for line in lines if line.name and len(line.x) and not line.is_points]
    if len(named) <= _UNCROWDED * rows:
        return named
    return [line for line in named if not line.is_minor]


def width_for(lines: Sequence[Line], metrics: QFontMetricsF, most_for_a_name: float) -> float:
    """The width that the labels need. It allows for the flag on any line, so the plot holds still when that moves."""
    flag = flagged("") if any(line.is_flagged for line in lines) else ""
    widths = [0.0]
    for line in lines:
        text = line.label or line.name
        width = metrics.horizontalAdvance(flag + text) + 1
        widths.append(min(width, most_for_a_name) if line.holds_a_name else width)
        widths.append(metrics.horizontalAdvance(line.why_unseen) + 1)
    return max(widths)


def labels_for(ends: Sequence[End], room: QRectF, metrics: QFontMetricsF) -> list[Label]:
    """A label for each line, as near to its end as the others allow. If they are too many, the last counts the rest."""
    row_height = metrics.height()
    rows = int(room.height() // row_height)
    if len(ends) <= rows or rows <= 0:
        return _stacked(ends, room, metrics)
    # Our own words come first: they are not in the cards, as the antennas' names and colours are.
    ours_first = sorted(ends, key=lambda end: end.line.holds_a_name)
    kept = ours_first[: rows - 1]
    left_out = len(ends) - len(kept)
    above_the_last_row = room.adjusted(0, 0, 0, -row_height)
    last_row = QRectF(room.left(), above_the_last_row.bottom(), room.width(), row_height)
    return [*_stacked(kept, above_the_last_row, metrics), Label(f"+{left_out} more", last_row)]


def _stacked(ends: Sequence[End], room: QRectF, metrics: QFontMetricsF) -> list[Label]:
    """From the top down. If they do not all fit in full, each is shortened to one row."""
    ends = sorted(ends, key=lambda end: end.y)
    texts = [_in_full(end.line, room.width(), metrics) for end in ends]
    if sum(_height(text, metrics) for text in texts) > room.height():
        texts = [_shortened(end.line.caption, room.width(), metrics) for end in ends]
    heights = [_height(text, metrics) for text in texts]
    tops = spread([end.y for end in ends], heights, room.top(), room.bottom())
    labels = []
    for end, text, top, height in zip(ends, texts, tops, heights, strict=True):
        area = QRectF(room.left(), top, room.width(), height)
        labels.append(Label(text, area, end.line))
    return labels


def spread(middles: Sequence[float], heights: Sequence[float], top: float, bottom: float) -> list[float]:
    """The tops of a stack of boxes that keep their order and do not overlap, moved least from the wanted middles.

    Less the height of the boxes above it, each top must be no less than the last. That is an isotonic regression, which
    pooling adjacent violators solves.
    """
    heights_above = np.cumsum(heights) - heights
    # A pool is a run of boxes that touch. For each box it has where the stack would best start.
    pools: list[list[float]] = []
    for middle, height, height_above in zip(middles, heights, heights_above.tolist(), strict=True):
        best_start = middle - height / 2 - height_above
        pools.append([best_start])
        while len(pools) > 1 and _mean(pools[-2]) > _mean(pools[-1]):
            last = pools.pop()
            pools[-1] += last
    starts = []
    for pool in pools:
        starts += [_mean(pool)] * len(pool)
    tops = np.clip(starts, top, bottom - sum(heights)) + heights_above
    return tops.tolist()


def _mean(values: Sequence[float]) -> float:
    return sum(values) / len(values)


def _height(text: str, metrics: QFontMetricsF) -> float:
    return metrics.height() * (text.count("\n") + 1)


def _shortened(text: str, width: float, metrics: QFontMetricsF) -> str:
    """The text cut in the middle to fit, since names often differ only at the end."""
    return metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, width)


def _in_full(line: Line, width: float, metrics: QFontMetricsF) -> str:
    text = _in_two_rows(line.title, width, metrics)
    return f"{text}\n{line.why_unseen}" if line.why_unseen else text


def _in_two_rows(text: str, width: float, metrics: QFontMetricsF) -> str:
    """The text in one row if it fits. Otherwise as many words as fit, and the rest, shortened, under them."""
    if metrics.horizontalAdvance(text) <= width:
        return text
    words = text.split(" ")
    count = 0
    while metrics.horizontalAdvance(" ".join(words[: count + 1])) <= width:
        count += 1
    if not count:
        return _shortened(text, width, metrics)
    first_row = " ".join(words[:count])
    second_row = _shortened(" ".join(words[count:]), width, metrics)
    return f"{first_row}\n{second_row}"
