"""An antenna's card. Its rows depend on its room and never on its figures, so that nothing moves."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from enum import Enum, auto
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainterPath

from ...report.cards import Card, Loss, Wordings, shortest
from ...report.text import flagged
from ..theme import GAP, HEADING, HEADLINE, SMALL, TIGHT
from .level_scale import draw_level_scale, width_with_words
from .pen import MIDDLE_LEFT, MIDDLE_RIGHT, Pen

# Widths and heights are in lines of text.
LEAST_WIDTH = 10.2
_WIDE = 32
_MEDIUM = 16
# For the two lines that stand in for the scale when there is no set.
_LIMIT_WIDTH = 14.5
# From the left of an entry in the key to its words.
_KEY_INDENT = 0.95
# In pixels: the least that a loss takes of the bar, and the gap between two.
_LEAST_SEGMENT = 2
_BETWEEN_SEGMENTS = 1


class Size(Enum):
    """A `SLIM` card has the answer alone, for the places where the losses are not the subject."""

    FULL = auto()
    COMPACT = auto()
    SLIM = auto()


class Row(NamedTuple):
    """`height` is in lines of text."""

    draw: Callable[[Pen, Card, QColor], None]
    height: float


class Plan(NamedTuple):
    rows: Sequence[Row]
    padding: float

    @property
    def height(self) -> float:
        return sum(each.height for each in self.rows) + 2 * self.padding


def plan_for(size: Size, width: float, has_list: bool) -> Plan:
    """The rows for a card of that width, in lines of text. It has a row of stations if the design has a list."""
    is_narrow = width < _MEDIUM
    stations = []
    if has_list:
        stations.append(Row(_stations, 1.6 if size is Size.FULL else 1.15))
    if size is Size.SLIM:
        name = Row(_name if is_narrow else _name_and_power, 1.2)
        headline = Row(_headline if is_narrow else _headline_and_caption, 1.35)
        return Plan([name, headline, *stations], padding=0.4)
    if is_narrow:
        top = [Row(_name, 1.15), Row(_headline, 1.3), Row(_bare_scale_and_power, 1.15)]
        return Plan([*top, *stations, Row(_bar, 0.65), Row(_key, 2)], padding=0.35)
    if size is Size.COMPACT:
        top = [Row(_name_and_power, 1.2), Row(_headline_and_caption, 1.35), Row(_scale, 1.75)]
        # The key goes first here, or the scale's words would seem to label the bar.
        return Plan([*top, *stations, Row(_key, 1.2), Row(_bar, 0.75)], padding=0.35)
    if width < _WIDE:
        top = [Row(_name_and_power, 1.3), Row(_large_headline, 1.9), Row(_scale, 2.1)]
        return Plan([*top, *stations, Row(_flag, 1.45), Row(_bar, 0.9), Row(_key, 2.2)], padding=0.7)
    top = [Row(_name_and_power, 1.3), Row(_headline_and_scale, 3)]
    return Plan([*top, *stations, Row(_flag_and_caption, 1.45), Row(_bar, 1.1), Row(_key, 1.4)], padding=0.8)


def draw_card(pen: Pen, card: Card, colour: QColor, plan: Plan) -> None:
    """Draw the plan's rows. The card's frame is the caller's."""
    padding = plan.padding * pen.em
    side = max(padding, GAP)
    top = pen.area.top() + padding
    for row in plan.rows:
        place = QRectF(pen.area.left() + side, top, pen.area.width() - 2 * side, row.height * pen.em)
        row.draw(pen.within(place), card, colour)
        top += place.height()


def draw_waiting_card(pen: Pen, name: str, colour: QColor, plan: Plan, reason: Wordings) -> None:
    """For an antenna that has no figures."""
    blank = Card(name, headline=reason, power=(), reading=None, pickup=(), limit=(), flag="", losses=(), stations=())
    name_row = plan.rows[0]
    rows = [Row(_name, name_row.height), Row(_headline, 1.5)]
    draw_card(pen, blank, colour, plan._replace(rows=rows))


def _split(pen: Pen, right_width: float) -> tuple[Pen, Pen]:
    """Pens for the left and the right of the area, with a gap between them."""
    left = pen.area.adjusted(0, 0, -right_width - GAP, 0)
    right = pen.area.adjusted(pen.area.width() - right_width, 0, 0, 0)
    return pen.within(left), pen.within(right)


def _draw_at_right(pen: Pen, wordings: Wordings, left_width: float) -> Pen:
    """Write at the right of a row, and return a pen for the rest of it.

    It leaves `left_width` free, unless even the shortest wording needs some of that.
    """
    least_room = pen.metrics.horizontalAdvance(shortest(wordings)) + 2
    room = max(pen.area.width() - left_width - GAP, least_room)
    _, right = _split(pen, room)
    written = right.wording(wordings, MIDDLE_RIGHT, pen.colours.muted)
    left, _ = _split(pen, written.width())
    return left


def _name(pen: Pen, card: Card, colour: QColor) -> None:
    """A dot in the antenna's colour, and its name."""
    radius = 0.36 * pen.em
    pen.circle((pen.area.left() + radius, pen.area.center().y()), radius, colour)
    after_the_dot = pen.area.adjusted(1.05 * pen.em, 0, 0, 0)
    with pen.within(after_the_dot).lettered(bold=True) as bold:
        # A name is the user's own, and may be any length. The tooltip has it whole.
        name = bold.metrics.elidedText(card.name, Qt.TextElideMode.ElideMiddle, bold.area.width() - 2)
        bold.wording([name], MIDDLE_LEFT)


def _name_and_power(pen: Pen, card: Card, colour: QColor) -> None:
    with pen.lettered(bold=True) as bold:
        name_width = bold.metrics.horizontalAdvance(card.name) + 1.5 * pen.em
    rest_of_the_row = _draw_at_right(pen, card.power, name_width)
    _name(rest_of_the_row, card, colour)


def _headline(pen: Pen, card: Card, colour: QColor, size: float = HEADING) -> None:
    with pen.lettered(size, bold=True) as large:
        large.wording(card.headline, MIDDLE_LEFT)


def _large_headline(pen: Pen, card: Card, colour: QColor) -> None:
    _headline(pen, card, colour, (HEADING + HEADLINE) / 2)


def _headline_and_caption(pen: Pen, card: Card, colour: QColor) -> None:
    """The caption is left out unless it fits beside the longest headline that does."""
    with pen.lettered(HEADING, bold=True) as large:
        widths = [large.metrics.horizontalAdvance(wording) for wording in card.headline]
    fitting = (width for width in widths if width < pen.area.width())
    headline_width = next(fitting, pen.area.width())
    if card.reading and card.reading.caption:
        # The shortest, so that neighbouring cards word it alike.
        caption = shortest(card.reading.caption)
        needed = headline_width + GAP + pen.metrics.horizontalAdvance(caption) + 4
        if needed < pen.area.width():
            pen = _draw_at_right(pen, (caption,), headline_width + 2)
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
    """With no set there is no reading, and two small lines of text take its place."""
    if card.reading:
        draw_level_scale(pen, card.reading, colour)
        return
    height = min(pen.area.height() / 2, pen.em)
    upper = QRectF(pen.area.left(), pen.area.center().y() - height, pen.area.width(), height)
    lower = upper.translated(0, height)
    with pen.lettered(SMALL) as small:
        small.within(upper).wording(card.pickup, MIDDLE_LEFT, pen.colours.muted)
        small.within(lower).wording(card.limit, MIDDLE_LEFT, pen.colours.muted)


def _bare_scale_and_power(pen: Pen, card: Card, colour: QColor) -> None:
    # The same room for every power, so that the scale keeps its length.
    left, right = _split(pen, pen.metrics.horizontalAdvance("0.88 mW ⚠") + 2)
    right.wording(card.power, MIDDLE_RIGHT, pen.colours.muted)
    if card.reading:
        draw_level_scale(left, card.reading, colour)


def _stations(pen: Pen, card: Card, colour: QColor) -> None:
    """The card has no words for this row if the list came after the card was worded."""
    if card.stations:
        pen.wording(card.stations, MIDDLE_LEFT)


def _flag(pen: Pen, card: Card, colour: QColor) -> None:
    with pen.lettered(bold=True) as bold:
        largest_loss = card.losses[0]
        bold.wording([card.flag, flagged(f"Most: {largest_loss.name}")], MIDDLE_LEFT)


def _flag_and_caption(pen: Pen, card: Card, colour: QColor) -> None:
    with pen.lettered(bold=True) as bold:
        flag_width = bold.metrics.horizontalAdvance(card.flag) + 2
    if card.reading:
        pen = _draw_at_right(pen, card.reading.caption, flag_width)
    _flag(pen, card, colour)


def _bar(pen: Pen, card: Card, colour: QColor) -> None:
    """Each loss has a sliver at least, and a gap parts it from the next."""
    bar = pen.area.adjusted(0, 0.15 * pen.em, 0, -0.1 * pen.em)
    gaps = _BETWEEN_SEGMENTS * (len(card.losses) - 1)
    to_share = bar.width() - gaps - _LEAST_SEGMENT * len(card.losses)
    left = bar.left()
    with _with_round_corners(pen, bar):
        for loss in card.losses:
            width = _LEAST_SEGMENT + loss.share * to_share
            pen.box(QRectF(left, bar.top(), width, bar.height()), pen.colours.loss(loss.name))
            left += width + _BETWEEN_SEGMENTS


@contextmanager
def _with_round_corners(pen: Pen, place: QRectF) -> Iterator[None]:
    outline = QPainterPath()
    outline.addRoundedRect(place, 3, 3)
    pen.painter.save()
    pen.painter.setClipPath(outline, Qt.ClipOperation.IntersectClip)
    yield
    pen.painter.restore()


def _key(pen: Pen, card: Card, colour: QColor) -> None:
    """The key to the bar's colours, in as many lines as the row has."""
    count = round(pen.area.height() / pen.em)
    line_height = pen.area.height() / count
    is_tight = pen.area.height() < 1.3 * pen.em * count
    with pen.lettered(SMALL if is_tight else 1) as lettered:
        for number, line in enumerate(_in_at_most(count, lettered, card.losses)):
            left = pen.area.left()
            top = pen.area.top() + number * line_height
            for loss in line:
                rest_of_the_line = QRectF(left, top, pen.area.right() - left + TIGHT, line_height)
                _key_entry(lettered.within(rest_of_the_line), loss)
                left += _entry_width(lettered, loss) + GAP


def _in_at_most(count: int, pen: Pen, losses: Sequence[Loss]) -> list[list[Loss]]:
    """The losses in `count` lines. Where room is short the smallest go, but never the flagged one or radiation."""
    listed = list(losses)
    dispensable = [loss for loss in losses if not loss.is_always_listed]
    lines = _in_lines(pen, listed)
    while len(lines) > count and dispensable:
        listed.remove(dispensable.pop())
        lines = _in_lines(pen, listed)
    return lines


def _entry_width(pen: Pen, loss: Loss) -> float:
    return _KEY_INDENT * pen.em + pen.metrics.horizontalAdvance(loss.text)


def _in_lines(pen: Pen, losses: Sequence[Loss]) -> list[list[Loss]]:
    """Each goes in the first line that has room for it."""

    def has_room(line: list[Loss], loss: Loss) -> bool:
        used = sum(_entry_width(pen, each) + GAP for each in line)
        return used + _entry_width(pen, loss) <= pen.area.width()

    lines: list[list[Loss]] = []
    for loss in losses:
        for line in lines:
            if has_room(line, loss):
                line.append(loss)
                break
        else:
            lines.append([loss])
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
    beside = pen.within(pen.area.adjusted(_KEY_INDENT * pen.em, 0, 0, 0))
    beside.wording([loss.text], MIDDLE_LEFT, pen.colours.text if loss.is_flagged else pen.colours.muted)
