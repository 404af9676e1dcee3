"""A sheet laid out on one size of paper. The PDF and the preview are both painted from this."""

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QSizeF
from PySide6.QtGui import QPageSize, QPainter, QPdfWriter

from ...report.sheet.blocks import Sheet
from ...version import VERSION
from .lettering import Style
from .paging import Placed, paginate
from .strips import Typesetter

PAPERS = {"a4": QPageSize.PageSizeId.A4, "letter": QPageSize.PageSizeId.Letter}
_DOTS_PER_INCH = 96
# In pixels: the margins, and the footer's room for the page's number.
_SIDE = 60
_TOP = 50
_FOOT = 80
_FOR_THE_NUMBER = 70
# The text shrinks through these scales, until its last page is at least this full.
_SCALES = (1.0, 0.98, 0.96, 0.94, 0.92)
_LEAST_FILLED = 0.25


class Pages:
    def __init__(self, sheet: Sheet, paper: str) -> None:
        self._sheet = sheet
        self._paper = QPageSize(PAPERS[paper])
        self.size: QSizeF = self._paper.size(QPageSize.Unit.Inch) * _DOTS_PER_INCH
        self._width = self.size.width() - 2 * _SIDE
        self.text_height = self.size.height() - _TOP - _FOOT
        self.scale, self.placed = self._laid_out()
        self._footer = Style(10)

    def _laid_out(self) -> tuple[float, list[list[Placed]]]:
        """The largest scale that leaves no nearly empty last page, or else full size, and the pages at that scale."""
        layouts = {}
        for scale in _SCALES:
            height = self.text_height / scale
            strips = Typesetter(self._width / scale).strips(self._sheet)
            pages = paginate(strips, height)
            last_strip = pages[-1][-1]
            if len(pages) == 1 or last_strip.bottom > _LEAST_FILLED * height:
                return scale, pages
            layouts[scale] = pages
        full_size = max(_SCALES)
        return full_size, layouts[full_size]

    def __len__(self) -> int:
        return len(self.placed)

    def paint(self, painter: QPainter, page: int) -> None:
        """With the paper's top left corner at the origin. Pages count from 0."""
        for placed in self.placed[page]:
            painter.save()
            painter.translate(_SIDE, _TOP + self.scale * placed.top)
            painter.scale(self.scale, self.scale)
            placed.strip.paint(painter)
            painter.restore()
        self._paint_footer(painter, page)

    def _paint_footer(self, painter: QPainter, page: int) -> None:
        style = self._footer
        top = _TOP + self.text_height + 14
        lines = style.lines(self._sheet.footer, self._width - _FOR_THE_NUMBER)
        style.paint(painter, lines, left=_SIDE, top=top)
        number = f"{page + 1} / {len(self)}"
        right = _SIDE + self._width
        style.paint(painter, [number], left=right - style.width_of(number), top=top)

    def pdf(self) -> bytes:
        buffer = QBuffer()
        buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(buffer)
        writer.setResolution(_DOTS_PER_INCH)
        writer.setTitle(self._sheet.title)
        writer.setCreator(f"AntDesigner {VERSION}")
        writer.setPageSize(self._paper)
        writer.setPageMargins(QMarginsF())
        with QPainter(writer) as painter:
            for page in range(len(self)):
                if page:
                    writer.newPage()
                self.paint(painter, page)
        return bytes(buffer.data().data())
