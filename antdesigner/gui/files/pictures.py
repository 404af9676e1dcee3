"""Widgets and drawings as PNG and SVG."""

from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QBuffer, QIODevice, QPoint, QRectF, QSize, Qt
from PySide6.QtGui import QFont, QImage, QPainter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QWidget

from ...design.model import Design
from ..answer.comparison import ComparisonView
from ..document import Document
from ..drawing.pen import Pen
from ..jobs import settle
from ..pages.band import BandPage
from ..theme import PAPER, palette_for
from ..widgets.canvas import Drawing
from ..widgets.layout import column, holding
from ..widgets.plot import Plot

_SHARPNESS = 2


def image_of(widget: QWidget) -> QImage:
    image = _blank(widget.size())
    plots = [widget] if isinstance(widget, Plot) else widget.findChildren(Plot)
    for plot in plots:
        plot.setSharpness(_SHARPNESS)
    widget.render(image)
    for plot in plots:
        plot.setSharpness(plot.devicePixelRatioF())
    return image


def image_of_drawing(drawing: Drawing, width: int, height: int, font: QFont) -> QImage:
    image = _blank(QSize(width, height))
    with QPainter(image) as painter:
        painter.setFont(font)
        drawing(Pen(painter, QRectF(0, 0, width, height), PAPER))
    return image


def _blank(size: QSize) -> QImage:
    image = QImage(size * _SHARPNESS, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(_SHARPNESS)
    image.fill(PAPER.background)
    return image


def picture_of(widget: QWidget, extension: str) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    if extension == ".png":
        image_of(widget).save(buffer, "PNG")  # type: ignore[call-overload]
    else:
        svg = QSvgGenerator()
        svg.setOutputDevice(buffer)
        svg.setTitle("AntDesigner")
        svg.setResolution(widget.logicalDpiX())
        svg.setSize(widget.size())
        svg.setViewBox(widget.rect())
        with QPainter(svg) as painter:
            widget.render(painter, QPoint())
    return bytes(buffer.data().data())


@contextmanager
def off_screen(widget: QWidget, width: int, height: int) -> Iterator[QWidget]:
    """Laid out and up to date, on a light background, without ever appearing."""
    widget.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    widget.setPalette(palette_for(dark=False))
    widget.resize(width, height)
    widget.show()
    settle()
    try:
        yield widget
    finally:
        widget.close()
        widget.deleteLater()


def summary_picture(design: Design, extension: str) -> bytes:
    """The window's comparison, with all its figures, over the plot across the band."""
    document = Document(design)
    table, plot = ComparisonView(document), BandPage(document)
    table.details.setChecked(True)
    table.details.hide()
    plot.setFixedHeight(340)
    sheet = holding(column((table, 1), plot, margin=10))
    document.setParent(sheet)
    with off_screen(sheet, max(900, 220 + 150 * len(design.antennas)), 900):
        table.table.setMinimumHeight(table.table.maximumHeight() if design.antennas else 0)
        settle()
        sheet.resize(sheet.width(), sheet.minimumSizeHint().height())
        settle()
        return picture_of(sheet, extension)
