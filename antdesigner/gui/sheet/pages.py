"""A sheet laid out on one size of paper. The PDF and the preview are both painted from this."""

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QSizeF
from PySide6.QtGui import QPageSize, QPainter, QPdfWriter

from ...report.sheet.blocks import Sheet
from ...version import VERSION
from .lettering import Style
from .paging import paginate
from .strips import Typesetter

PAPERS = {"a4": QPageSize.PageSizeId.A4, "letter": QPageSize.PageSizeId.Letter}
_DOTS_PER_INCH = 96
_SIDE = 60
_TOP = 50
_FOOT = 80
_FOR_THE_NUMBER = 70


class Pages:
    def __init__(self, sheet: Sheet, paper: str) -> None:
        self._sheet = sheet
        self._paper = QPageSize(PAPERS[paper])
        self.size: QSizeF = self._paper.size(QPageSize.Unit.Inch) * _DOTS_PER_INCH
        self._width = self.size.width() - 2 * _SIDE
        self.text_height = self.size.height() - _TOP - _FOOT
        self.placed = paginate(Typesetter(self._width).strips(sheet), self.text_height)
        self._footer = Style(10)

    def __len__(self) -> int:
        return len(self.placed)

    def paint(self, painter: QPainter, page: int) -> None:
        """With the paper's top left corner at the origin."""
        for top, strip in self.placed[page]:
            painter.save()
            painter.translate(_SIDE, _TOP + top)
            strip.paint(painter)
            painter.restore()
        style = self._footer
        top = _TOP + self.text_height + 14
        number = f"{page + 1} / {len(self)}"
        style.paint(painter, style.lines(self._sheet.footer, self._width - _FOR_THE_NUMBER), _SIDE, top)
        style.paint(painter, [number], _SIDE + self._width - style.width_of(number), top)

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
