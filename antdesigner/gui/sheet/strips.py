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

_INDENT = 28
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
    A title `wants` that much room below its top, or else starts a page. A figure `floats` past the words after it.
    """

    height: float
    paint: Callable[[QPainter], None]
    gap: float = 0.0
    keeps_next: bool = False
    heading: "Strip | None" = None
    wants: float = 0.0
    floats: bool = False


class Typesetter:
    def __init__(self, width: float) -> None:
        self._width = width
        self._body = Style(13)
        self._strong = Style(13, True)
        self._small = Style(11)
        self._small_strong = Style(11, True)

    def strips(self, sheet: Sheet) -> Iterator[Strip]:
        yield from self._title(f"Build sheet: {sheet.title}", Style(22, True), 0)
        for place, part in enumerate(sheet.parts):
            if part.title:
                first, *rest = self._title(part.title, Style(19, True), 36 if place else 4)
                yield from [replace(first, wants=260), *rest]
            for section in part.sections:
                yield from self._section(section)

    def _section(self, section: Section) -> Iterator[Strip]:
        body: list[Strip] = []
        for block in section.blocks:
            if body and isinstance(block, Table | Steps) and not body[-1].floats:
                # The words before a table or a list say what it is.
                body[-1] = replace(body[-1], keeps_next=True)
            body += self._block(block)
        first, *rest = self._title(section.title, Style(16, True), 20)
        rule = Strip(3, partial(_paint_rule, self._width), keeps_next=True)
        # A section with figures is best begun where its figures can follow.
        last_figure = max((place for place, each in enumerate(body) if each.floats), default=0)
        wants = first.height + rule.height + sum(each.gap + each.height for each in body[: last_figure + 1])
        yield from [replace(first, wants=wants), *rest, rule]
        for place, strip in enumerate(body):
            # Figures that follow one another are to be seen together.
            is_paired = strip.floats and place + 1 < len(body) and body[place + 1].floats
            yield replace(strip, keeps_next=True) if is_paired else strip

    def _block(self, block: Block) -> list[Strip]:
        if isinstance(block, Paragraph):
            return self._paragraph(block.text, self._strong if block.is_strong else self._body, 7)
        if isinstance(block, Caution):
            return self._caution(block.text)
        if isinstance(block, Subheading):
            return self._title(block.text, self._strong, 10)
        if isinstance(block, Steps):
            return self._steps(block)
        if isinstance(block, Ticks):
            return [strip for item in block.items for strip in self._item(item, self._body, _paint_box, 3)]
        if isinstance(block, Table):
            return self._table(block)
        return [self._figure(block)]

    def _paragraph(self, text: str, style: Style, gap: float, indent: float = 0.0, right: float = 0.0) -> list[Strip]:
        """Its lines keep together, unless they are more than a page."""
        lines = style.lines(text, self._width - indent - right)
        return [
            Strip(
                style.line_height,
                partial(style.paint, lines=[line], left=indent),
                gap=0 if place else gap,
                keeps_next=place + 1 < len(lines),
            )
            for place, line in enumerate(lines)
        ]

    def _title(self, text: str, style: Style, gap: float) -> list[Strip]:
        return [replace(each, keeps_next=True) for each in self._paragraph(text, style, gap)]

    def _caution(self, text: str) -> list[Strip]:
        padding = Strip(4, lambda painter: None, keeps_next=True)
        first, *rest = self._paragraph(text, self._body, 0, _INDENT, 6)
        first = _with(first, partial(self._strong.paint, lines=["!"], left=12))
        lines = [replace(each, keeps_next=True) for each in (first, *rest)]
        strips = [replace(padding, gap=7), *lines, replace(padding, keeps_next=False)]
        return [_with(each, partial(_paint_tint, self._width, each.height)) for each in strips]

    def _item(self, text: str, style: Style, mark: Callable[[QPainter], None], gap: float) -> list[Strip]:
        first, *rest = self._paragraph(text, style, gap, _INDENT)
        return [_with(first, mark), *rest]

    def _steps(self, steps: Steps) -> list[Strip]:
        strips = []
        for place, item in enumerate(steps.items):
            number = partial(self._paint_number, place + 1)
            if steps.titles:
                title = self._item(steps.titles[place], self._strong, number, 6)
                strips += [replace(each, keeps_next=True) for each in title]
                strips += self._paragraph(item, self._body, 0, _INDENT)
            else:
                strips += self._item(item, self._body, number, 5)
        return strips

    def _paint_number(self, number: int, painter: QPainter) -> None:
        label = f"{number}."
        self._strong.paint(painter, [label], _INDENT - 6 - self._strong.width_of(label))

    def _table(self, table: Table) -> list[Strip]:
        widths = self._column_widths(table)
        heading = replace(self._row(table.heading, widths, self._small_strong, _STRIPE), gap=6, keeps_next=True)
        rows = [self._row(row, widths, self._small, None) for row in table.rows]
        # The last row is never alone on a page.
        rows[-2:-1] = [replace(each, keeps_next=True) for each in rows[-2:-1]]
        return [heading, *(replace(each, heading=heading) for each in rows)]

    def _column_widths(self, table: Table) -> list[float]:
        """Each gets its longest word, and then a share of the rest: for the cells first, and then the headings."""
        extra = 2 * _CELL_PADDING + 1
        columns = [[row[place] for row in table.rows] for place in range(len(table.heading))]
        least = []
        for_cells = []
        for_all = []
        for title, cells in zip(table.heading, columns, strict=True):
            word = max(self._small_strong.widest_word(title), *map(self._small.widest_word, cells))
            least.append(min(word, _LONGEST_WORD) + extra)
            for_cells.append(max(least[-1], *(self._small.width_of(cell) + extra for cell in cells)))
            for_all.append(max(for_cells[-1], self._small_strong.width_of(title) + extra))
        widths = [0.0] * len(least)
        for wanted in least, for_cells, for_all, [each + _AIR for each in for_all]:
            more = [want - width for want, width in zip(wanted, widths, strict=True)]
            share = min((self._width - sum(widths)) / sum(more), 1) if sum(more) else 0
            widths = [width + share * each for width, each in zip(widths, more, strict=True)]
        return widths

    def _row(self, cells: Sequence[str], widths: list[float], style: Style, fill: QColor | None) -> Strip:
        broken = [style.lines(cell, width - 2 * _CELL_PADDING) for cell, width in zip(cells, widths, strict=True)]
        height = style.line_height * max(map(len, broken)) + 5

        def paint(painter: QPainter) -> None:
            if fill:
                painter.fillRect(QRectF(0, 0, sum(widths), height), fill)
            for place, lines in enumerate(broken):
                style.paint(painter, lines, sum(widths[:place]) + _CELL_PADDING, 2.5)
            painter.setPen(QPen(_RULE, 0.5))
            painter.drawLine(QLineF(0, height, sum(widths), height))

        return Strip(height, paint)

    def _figure(self, figure: Figure) -> Strip:
        sized = drawing_for(figure, self._width)
        caption = self._small.lines(figure.caption, self._width)
        height = sized.height + 3 + self._small.line_height * len(caption)
        return Strip(height, partial(self._paint_figure, sized, caption), gap=10, floats=True)

    def _paint_figure(self, sized: Sized, caption: list[str], painter: QPainter) -> None:
        painter.save()
        painter.setFont(self._small.font)
        with whole_labels(smallest=0):
            sized.drawing(Pen(painter, QRectF(0, 0, self._width, sized.height), PAPER))
        painter.restore()
        self._small.paint(painter, caption, 0, sized.height + 3)


def _with(strip: Strip, beneath: Callable[[QPainter], None]) -> Strip:
    def paint(painter: QPainter) -> None:
        beneath(painter)
        strip.paint(painter)

    return replace(strip, paint=paint)


def _paint_rule(width: float, painter: QPainter) -> None:
    painter.setPen(QPen(_RULE, 1))
    painter.drawLine(QLineF(0, 1.5, width, 1.5))


def _paint_tint(width: float, height: float, painter: QPainter) -> None:
    # A little over its height, so that no seam shows between two strips.
    painter.fillRect(QRectF(0, 0, width, height + 0.6), _TINT)
    painter.fillRect(QRectF(0, 0, 3, height + 0.6), PAPER.alert)


def _paint_box(painter: QPainter) -> None:
    painter.setPen(QPen(PAPER.text, 0.9))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRect(QRectF(8, 3.5, 10, 10))
