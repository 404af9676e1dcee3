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
_SIDE = 60
_TOP = 50
_FOOT = 80
_FOR_THE_NUMBER = 70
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
        """At the largest scale that leaves no nearly empty last page, if there is one."""
        layouts = {}
        for scale in _SCALES:
            height = self.text_height / scale
            layouts[scale] = paginate(Typesetter(self._width / scale).strips(self._sheet), height)
            last = layouts[scale][-1][-1]
            if len(layouts[scale]) == 1 or last.top + last.strip.height > _LEAST_FILLED * height:
                return scale, layouts[scale]
        return _SCALES[0], layouts[_SCALES[0]]

    def __len__(self) -> int:
        return len(self.placed)

    def paint(self, painter: QPainter, page: int) -> None:
        """With the paper's top left corner at the origin."""
        for top, strip in self.placed[page]:
            painter.save()
            painter.translate(_SIDE, _TOP + self.scale * top)
            painter.scale(self.scale, self.scale)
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
