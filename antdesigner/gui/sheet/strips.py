"""The sheet's blocks as measured strips across the page, between which a page may break."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from ...report.sheet.blocks import Block, Caution, Figure, Paragraph, Section, Sheet, Steps, Subheading, Table, Ticks
from ..drawing.pen import Pen, whole_labels
from ..theme import PAPER
from .figures import Sized, drawing_for
from .lettering import Style

# Sizes are in pixels, at 96 to the inch.
_INDENT = 28
# A part starts a new page unless it has this much room.
_ROOM_FOR_A_PART = 260
_ABOVE_A_CAPTION = 3
_ABOVE_A_CELL = 2.5
_CELL_PADDING = 4
# More between the columns, where there is room.
_AIR = 24
# A longer word than this may be broken, so that one name cannot squeeze the other columns.
_LONGEST_WORD = 110
_RULE = QColor("#9aa0a6")
_STRIPE = QColor("#f1f2f4")
_TINT = QColor("#fdf3dc")


@dataclass(frozen=True)
class Strip:
    """`paint` draws it with its top left corner at the origin.

    `gap` is the space above it, except at the top of a page. A table's row has its `heading`, for a new page.
    A title starts a new page unless it has `room_wanted` below its top. A figure `floats` past the words after it.
    """

    height: float
    paint: Callable[[QPainter], None]
    gap: float = 0.0
    keeps_next: bool = False
    heading: "Strip | None" = None
    room_wanted: float = 0.0
    floats: bool = False


def height_of(strips: Sequence[Strip]) -> float:
    """With their gaps."""
    return sum(strip.gap + strip.height for strip in strips)


def _kept_with_the_next(strips: Sequence[Strip]) -> list[Strip]:
    return [replace(strip, keeps_next=True) for strip in strips]


class Typesetter:
    def __init__(self, width: float) -> None:
        self._width = width
        self._body = Style(13)
        self._strong = Style(13, is_bold=True)
        self._small = Style(11)
        self._small_strong = Style(11, is_bold=True)

    def strips(self, sheet: Sheet) -> Iterator[Strip]:
        yield from self._title(f"Build sheet: {sheet.title}", Style(22, is_bold=True), gap=0)
        for number, part in enumerate(sheet.parts):
            if part.title:
                gap = 4 if number == 0 else 36
                first, *rest = self._title(part.title, Style(19, is_bold=True), gap)
                yield replace(first, room_wanted=_ROOM_FOR_A_PART)
                yield from rest
            for section in part.sections:
                yield from self._section(section)

    def _section(self, section: Section) -> list[Strip]:
        first, *rest = self._title(section.title, Style(16, is_bold=True), gap=20)
        rule = Strip(height=3, paint=partial(_paint_rule, self._width), keeps_next=True)
        body = self._blocks(section.blocks)
        # A section with figures is best begun where its figures can follow.
        figures = [index for index, strip in enumerate(body) if strip.floats]
        to_the_last_figure = body[: max(figures, default=0) + 1]
        room_wanted = first.height + rule.height + height_of(to_the_last_figure)
        return [replace(first, room_wanted=room_wanted), *rest, rule, *body]

    def _blocks(self, blocks: Sequence[Block]) -> list[Strip]:
        strips: list[Strip] = []
        for block in blocks:
            if strips and _keeps_with(strips[-1], block):
                strips[-1] = replace(strips[-1], keeps_next=True)
            strips += self._block(block)
        return strips

    def _block(self, block: Block) -> list[Strip]:
        if isinstance(block, Paragraph):
            style = self._strong if block.is_strong else self._body
            return self._paragraph(block.text, style, gap=7)
        if isinstance(block, Caution):
            return self._caution(block.text)
        if isinstance(block, Subheading):
            return self._title(block.text, self._strong, gap=10)
        if isinstance(block, Steps):
            return self._steps(block)
        if isinstance(block, Ticks):
            return self._ticks(block)
        if isinstance(block, Table):
            return self._table(block)
        return [self._figure(block)]

    def _paragraph(self, text: str, style: Style, gap: float, indent: float = 0.0, right: float = 0.0) -> list[Strip]:
        """A strip for each line. They keep together, unless they are more than a page."""
        lines = style.lines(text, self._width - indent - right)
        strips = []
        for number, line in enumerate(lines, start=1):
            paint = partial(style.paint, lines=[line], left=indent)
            gap_above = gap if number == 1 else 0
            strips.append(Strip(style.line_height, paint, gap_above, keeps_next=number < len(lines)))
        return strips

    def _title(self, text: str, style: Style, gap: float) -> list[Strip]:
        return _kept_with_the_next(self._paragraph(text, style, gap))

    def _caution(self, text: str) -> list[Strip]:
        """A paragraph on a tint, with "!" before its first line."""
        first, *rest = self._paragraph(text, self._body, gap=0, indent=_INDENT, right=6)
        first = _over(first, partial(self._strong.paint, lines=["!"], left=12))
        padding = Strip(height=4, paint=lambda painter: None)
        strips = _kept_with_the_next([replace(padding, gap=7), first, *rest])
        strips.append(padding)
        return [_over(strip, partial(_paint_tint, self._width, strip.height)) for strip in strips]

    def _item(self, text: str, style: Style, mark: Callable[[QPainter], None], gap: float) -> list[Strip]:
        """An indented paragraph, with a mark before its first line."""
        first, *rest = self._paragraph(text, style, gap, indent=_INDENT)
        return [_over(first, mark), *rest]

    def _ticks(self, ticks: Ticks) -> list[Strip]:
        strips = []
        for item in ticks.items:
            strips += self._item(item, self._body, mark=_paint_tick_box, gap=3)
        return strips

    def _steps(self, steps: Steps) -> list[Strip]:
        strips = []
        for index, item in enumerate(steps.items):
            paint_number = partial(self._paint_number, index + 1)
            if steps.titles:
                title = self._item(steps.titles[index], self._strong, mark=paint_number, gap=6)
                strips += _kept_with_the_next(title)
                strips += self._paragraph(item, self._body, gap=0, indent=_INDENT)
            else:
                strips += self._item(item, self._body, mark=paint_number, gap=5)
        return strips

    def _paint_number(self, number: int, painter: QPainter) -> None:
        label = f"{number}."
        self._strong.paint(painter, [label], left=_INDENT - 6 - self._strong.width_of(label))

    def _table(self, table: Table) -> list[Strip]:
        widths = self._column_widths(table)
        heading = self._row(table.heading, widths, self._small_strong, fill=_STRIPE)
        heading = replace(heading, gap=6, keeps_next=True)
        rows = [self._row(cells, widths, self._small, fill=None) for cells in table.rows]
        if len(rows) > 1:
            # The last row is never alone on a page.
            rows[-2] = replace(rows[-2], keeps_next=True)
        return [heading, *(replace(row, heading=heading) for row in rows)]

    def _column_widths(self, table: Table) -> list[float]:
        """Each gets its longest word, and then a share of the rest: for the cells first, and then the headings."""
        padding = 2 * _CELL_PADDING + 1
        for_words = []
        for_cells = []
        for_headings = []
        for column, heading in enumerate(table.heading):
            cells = [row[column] for row in table.rows]
            longest_word = max(self._small_strong.widest_word(heading), *map(self._small.widest_word, cells))
            word_width = min(longest_word, _LONGEST_WORD) + padding
            cell_width = max(map(self._small.width_of, cells)) + padding
            heading_width = self._small_strong.width_of(heading) + padding
            for_words.append(word_width)
            for_cells.append(max(word_width, cell_width))
            for_headings.append(max(word_width, cell_width, heading_width))
        with_air = [width + _AIR for width in for_headings]
        widths = [0.0] * len(table.heading)
        for wanted in for_words, for_cells, for_headings, with_air:
            widths = self._widened(widths, wanted)
        return widths

    def _widened(self, widths: list[float], wanted: list[float]) -> list[float]:
        """Every column gets the same share of what it lacks: all of it, if the page is wide enough."""
        lacking = [want - width for want, width in zip(wanted, widths, strict=True)]
        if not sum(lacking):
            return widths
        spare = self._width - sum(widths)
        share = min(spare / sum(lacking), 1)
        return [width + share * lack for width, lack in zip(widths, lacking, strict=True)]

    def _row(self, cells: Sequence[str], widths: list[float], style: Style, fill: QColor | None) -> Strip:
        broken = [style.lines(cell, width - 2 * _CELL_PADDING) for cell, width in zip(cells, widths, strict=True)]
        most_lines = max(map(len, broken))
        height = style.line_height * most_lines + 2 * _ABOVE_A_CELL

        def paint(painter: QPainter) -> None:
            if fill:
                painter.fillRect(QRectF(0, 0, sum(widths), height), fill)
            for column, lines in enumerate(broken):
                left = sum(widths[:column]) + _CELL_PADDING
                style.paint(painter, lines, left, top=_ABOVE_A_CELL)
            painter.setPen(QPen(_RULE, 0.5))
            painter.drawLine(QLineF(0, height, sum(widths), height))

        return Strip(height, paint)

    def _figure(self, figure: Figure) -> Strip:
        sized = drawing_for(figure, self._width)
        caption = self._small.lines(figure.caption, self._width)
        height = sized.height + _ABOVE_A_CAPTION + self._small.line_height * len(caption)
        return Strip(height, partial(self._paint_figure, sized, caption), gap=10, floats=True)

    def _paint_figure(self, sized: Sized, caption: list[str], painter: QPainter) -> None:
        painter.save()
        painter.setFont(self._small.font)
        with whole_labels(smallest=0):
            sized.drawing(Pen(painter, QRectF(0, 0, self._width, sized.height), PAPER))
        painter.restore()
        self._small.paint(painter, caption, left=0, top=sized.height + _ABOVE_A_CAPTION)


def _keeps_with(strip: Strip, next_block: Block) -> bool:
    """Whether a page must not break between the last strip of one block and the next block."""
    if strip.floats:
        # Figures that follow one another are to be seen together.
        return isinstance(next_block, Figure)
    # The words before a table or a list say what it is.
    return isinstance(next_block, Table | Steps)


def _over(strip: Strip, paint_beneath: Callable[[QPainter], None]) -> Strip:
    """The same strip, with something painted before it."""

    def paint(painter: QPainter) -> None:
        paint_beneath(painter)
        strip.paint(painter)

    return replace(strip, paint=paint)


def _paint_rule(width: float, painter: QPainter) -> None:
    painter.setPen(QPen(_RULE, 1))
    painter.drawLine(QLineF(0, 1.5, width, 1.5))


def _paint_tint(width: float, height: float, painter: QPainter) -> None:
    # A little over its height, so that no seam shows between two strips.
    tint = QRectF(0, 0, width, height + 0.6)
    left_edge = QRectF(0, 0, 3, tint.height())
    painter.fillRect(tint, _TINT)
    painter.fillRect(left_edge, PAPER.alert)


def _paint_tick_box(painter: QPainter) -> None:
    painter.setPen(QPen(PAPER.text, 0.9))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRect(QRectF(8, 3.5, 10, 10))
