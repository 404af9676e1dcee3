"""An antenna's card. Its rows depend on its room and never on its figures, so that nothing moves."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from enum import Enum, auto
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainterPath

from ...report.cards import Card, Loss, Wordings
from ...report.text import flagged
from ..theme import GAP, HEADING, HEADLINE, SMALL, TIGHT
from .level_scale import draw_level_scale, width_with_words
from .pen import Pen
from .wordings import draw_wording, lettered

# Widths and heights are in lines of text.
LEAST_WIDTH = 10.2
_WIDE = 32
_MEDIUM = 16
_LIMIT_WIDTH = 14.5
_LEFT = (0, 0.5)
_RIGHT = (1, 0.5)
_LEAST_SEGMENT = 2


class Size(Enum):
    """A `SLIM` card has the answer alone, for the places where the losses are not the subject."""

    FULL = auto()
    COMPACT = auto()
    SLIM = auto()


class Row(NamedTuple):
    draw: Callable[[Pen, Card, QColor], None]
    height: float


class Plan(NamedTuple):
    rows: Sequence[Row]
    padding: float

    @property
    def height(self) -> float:
        return sum(each.height for each in self.rows) + 2 * self.padding


def plan_for(size: Size, width: float, has_list: bool) -> Plan:
    is_narrow = width < _MEDIUM
    stations = [Row(_stations, 1.6 if size is Size.FULL else 1.15)] if has_list else []
    if size is Size.SLIM:
        name = Row(_name if is_narrow else _name_and_power, 1.2)
        return Plan([name, Row(_headline if is_narrow else _headline_and_caption, 1.35), *stations], 0.4)
    if is_narrow:
        top = [Row(_name, 1.15), Row(_headline, 1.3), Row(_bare_scale_and_power, 1.15)]
        return Plan([*top, *stations, Row(_bar, 0.65), Row(_key, 2)], 0.35)
    if size is Size.COMPACT:
        top = [Row(_name_and_power, 1.2), Row(_headline_and_caption, 1.35), Row(_scale, 1.75)]
        # The key goes first here, or the scale's words would seem to label the bar.
        return Plan([*top, *stations, Row(_key, 1.2), Row(_bar, 0.75)], 0.35)
    if width < _WIDE:
        top = [Row(_name_and_power, 1.3), Row(_large_headline, 1.9), Row(_scale, 2.1)]
        return Plan([*top, *stations, Row(_flag, 1.45), Row(_bar, 0.9), Row(_key, 2.2)], 0.7)
    top = [Row(_name_and_power, 1.3), Row(_headline_and_scale, 3)]
    return Plan([*top, *stations, Row(_flag_and_caption, 1.45), Row(_bar, 1.1), Row(_key, 1.4)], 0.8)


def draw_card(pen: Pen, card: Card, colour: QColor, plan: Plan) -> None:
    """Inside its frame."""
    padding = plan.padding * pen.em
    side = max(padding, GAP)
    top = pen.area.top() + padding
    for row in plan.rows:
        place = QRectF(pen.area.left() + side, top, pen.area.width() - 2 * side, row.height * pen.em)
        row.draw(_within(pen, place), card, colour)
        top += place.height()


def draw_waiting_card(pen: Pen, name: str, colour: QColor, plan: Plan, reason: Wordings) -> None:
    """For an antenna that has no figures."""
    blank = Card(name, reason, (), None, (), (), "", (), ())
    rows = [Row(_name, plan.rows[0].height), Row(_headline, 1.5)]
    draw_card(pen, blank, colour, plan._replace(rows=rows))


def _within(pen: Pen, place: QRectF) -> Pen:
    return Pen(pen.painter, place, pen.colours)


def _split(pen: Pen, right_width: float) -> tuple[Pen, Pen]:
    left = pen.area.adjusted(0, 0, -right_width - GAP, 0)
    right = pen.area.adjusted(pen.area.width() - right_width, 0, 0, 0)
    return _within(pen, left), _within(pen, right)


def _draw_at_right(pen: Pen, wordings: Wordings, left_width: float) -> Pen:
    """In what a text of that width leaves of the row, or more if it must. It gives the rest of the row."""
    room = max(pen.area.width() - left_width - GAP, pen.metrics.horizontalAdvance(wordings[-1]) + 2)
    _, right = _split(pen, room)
    place = draw_wording(right, wordings, _RIGHT, pen.colours.muted)
    left, _ = _split(pen, place.width())
    return left


def _name(pen: Pen, card: Card, colour: QColor) -> None:
    middle = pen.area.center().y()
    pen.circle((pen.area.left() + 0.36 * pen.em, middle), 0.36 * pen.em, colour)
    with lettered(_within(pen, pen.area.adjusted(1.05 * pen.em, 0, 0, 0)), bold=True) as bold:
        # A name is the user's own, and may be any length. The tooltip has it whole.
        name = bold.metrics.elidedText(card.name, Qt.TextElideMode.ElideMiddle, bold.area.width() - 2)
        draw_wording(bold, (name,), _LEFT)


def _name_and_power(pen: Pen, card: Card, colour: QColor) -> None:
    with lettered(pen, bold=True) as bold:
        name_width = bold.metrics.horizontalAdvance(card.name) + 1.5 * pen.em
    _name(_draw_at_right(pen, card.power, name_width), card, colour)


def _headline(pen: Pen, card: Card, colour: QColor, size: float = HEADING) -> None:
    with lettered(pen, size, bold=True) as large:
        draw_wording(large, card.headline, _LEFT)


def _large_headline(pen: Pen, card: Card, colour: QColor) -> None:
    _headline(pen, card, colour, (HEADING + HEADLINE) / 2)


def _headline_and_caption(pen: Pen, card: Card, colour: QColor) -> None:
    with lettered(pen, HEADING, bold=True) as large:
        widths = [large.metrics.horizontalAdvance(each) for each in card.headline]
    width = next((each for each in widths if each < pen.area.width()), pen.area.width())
    # The shortest, so that neighbouring cards word it alike.
    caption = card.reading.caption[-1:] if card.reading else ()
    if caption and width + GAP + pen.metrics.horizontalAdvance(caption[0]) + 4 < pen.area.width():
        pen = _draw_at_right(pen, caption, width + 2)
    _headline(pen, card, colour)


def _headline_and_scale(pen: Pen, card: Card, colour: QColor) -> None:
    if card.reading:
        scale_width = max(width_with_words(pen, card.reading.scale), 0.36 * pen.area.width())
    else:
        scale_width = _LIMIT_WIDTH * pen.em
    left, right = _split(pen, scale_width)
    _headline(left, card, colour, HEADLINE)
    _scale(right, card, colour)


def _scale(pen: Pen, card: Card, colour: QColor) -> None:
    if card.reading:
        draw_level_scale(pen, card.reading, colour)
        return
    height = min(pen.area.height() / 2, pen.em)
    upper = QRectF(pen.area.left(), pen.area.center().y() - height, pen.area.width(), height)
    with lettered(pen, SMALL) as small:
        draw_wording(_within(small, upper), card.pickup, _LEFT, pen.colours.muted)
        draw_wording(_within(small, upper.translated(0, height)), card.limit, _LEFT, pen.colours.muted)


def _bare_scale_and_power(pen: Pen, card: Card, colour: QColor) -> None:
    # The same room for every power, so that the scale keeps its length.
    left, right = _split(pen, pen.metrics.horizontalAdvance("0.88 mW ⚠") + 2)
    draw_wording(right, card.power, _RIGHT, pen.colours.muted)
    if card.reading:
        draw_level_scale(left, card.reading, colour)


def _stations(pen: Pen, card: Card, colour: QColor) -> None:
    """A list may have come since the card was worded."""
    if card.stations:
        draw_wording(pen, card.stations, _LEFT)


def _flag(pen: Pen, card: Card, colour: QColor) -> None:
    with lettered(pen, bold=True) as bold:
        draw_wording(bold, (card.flag, flagged(f"Most: {card.losses[0].name}")), _LEFT)


def _flag_and_caption(pen: Pen, card: Card, colour: QColor) -> None:
    with lettered(pen, bold=True) as bold:
        flag_width = bold.metrics.horizontalAdvance(card.flag) + 2
    if card.reading:
        pen = _draw_at_right(pen, card.reading.caption, flag_width)
    _flag(pen, card, colour)


def _bar(pen: Pen, card: Card, colour: QColor) -> None:
    """Each loss has a sliver at least, and a gap parts it from the next."""
    bar = pen.area.adjusted(0, 0.15 * pen.em, 0, -0.1 * pen.em)
    gaps = len(card.losses) - 1
    to_share = bar.width() - gaps - _LEAST_SEGMENT * len(card.losses)
    left = bar.left()
    with _rounded(pen, bar):
        for loss in card.losses:
            width = _LEAST_SEGMENT + loss.share * to_share
            pen.box(QRectF(left, bar.top(), width, bar.height()), pen.colours.loss(loss.name))
            left += width + 1


@contextmanager
def _rounded(pen: Pen, place: QRectF) -> Iterator[None]:
    outline = QPainterPath()
    outline.addRoundedRect(place, 3, 3)
    pen.painter.save()
    pen.painter.setClipPath(outline, Qt.ClipOperation.IntersectClip)
    yield
    pen.painter.restore()


def _key(pen: Pen, card: Card, colour: QColor) -> None:
    """Where room is short the smallest losses go, but never the flagged one or radiation."""
    count = round(pen.area.height() / pen.em)
    with lettered(pen, SMALL if pen.area.height() < 1.3 * pen.em * count else 1) as small:
        listed = list(card.losses)
        while len(lines := _in_lines(small, listed)) > count and not all(each.is_always_listed for each in listed):
            listed.remove(next(each for each in reversed(listed) if not each.is_always_listed))
        height = pen.area.height() / count
        for number, line in enumerate(lines):
            left = pen.area.left()
            top = pen.area.top() + number * height
            for loss in line:
                _key_entry(_within(small, QRectF(left, top, pen.area.right() - left + TIGHT, height)), loss)
                left += _entry_width(small, loss) + GAP


def _entry_width(pen: Pen, loss: Loss) -> float:
    return 0.95 * pen.em + pen.metrics.horizontalAdvance(loss.text)


def _in_lines(pen: Pen, losses: Sequence[Loss]) -> list[list[Loss]]:
    """Each goes in the first line that has room for it."""

    def has_room(line: list[Loss], loss: Loss) -> bool:
        used = sum(_entry_width(pen, each) + GAP for each in line)
        return used + _entry_width(pen, loss) <= pen.area.width()

    lines: list[list[Loss]] = []
    for loss in losses:
        line = next((each for each in lines if has_room(each, loss)), None)
        if line is None:
            lines.append([loss])
        else:
            line.append(loss)
    return lines


def _key_entry(pen: Pen, loss: Loss) -> None:
    """The flagged loss has a triangle in place of a square."""
    side = 0.68 * pen.em
    mark = QRectF(pen.area.left(), pen.area.center().y() - side / 2, side, side)
    colour = pen.colours.loss(loss.name)
    if loss.is_flagged:
        tip = mark.center().x(), mark.top() - 1
        pen.fill([(mark.left() - 1, mark.bottom()), tip, (mark.right() + 1, mark.bottom())], colour)
    else:
        pen.box(mark, colour)
    beside = _within(pen, pen.area.adjusted(0.95 * pen.em, 0, 0, 0))
    draw_wording(beside, (loss.text,), _LEFT, pen.colours.text if loss.is_flagged else pen.colours.muted)
