"""Widgets as PNG and SVG. Whatever a picture has no room for is written beneath it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from PySide6.QtCore import QBuffer, QIODevice, QPoint, QRect, QSize, Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QTableView, QWidget

from ...design.model import Design
from ...report.notes import every_warning
from ...report.signal import basis_text
from ...report.text import one_line
from ..answer.cards import Cards
from ..document import Document
from ..drawing.pen import whole_labels
from ..jobs import settle
from ..pages.band import BandPage
from ..pages.figures import FiguresPage
from ..state import Answer
from ..style_sheet import dress
from ..theme import LIGHT, PADDING, PAPER
from ..widgets.layout import column, holding
from ..widgets.plot import Plot
from .footnotes import Footnotes, shown

_SHARPNESS = 2
_LEAST_WIDTH = 1000
_PLOT_HEIGHT = 340
# Fifty cards of this width still make a picture that Qt can paint.
_CARD_WIDTH = 280
# In letters: a name that is surely whole in a card and in a column.
_SHORT_NAME = 20


def picture_of(widget: QWidget, extension: str, notes: Sequence[str] = ()) -> bytes:
    """The widget as a PNG or an SVG file. Beneath it go the labels that it cuts short, and then the `notes`."""
    with whole_labels() as cut:
        # Only painting tells which labels lack room.
        widget.grab()
        in_full = [f"In full: {label}" for label in cut]
        footnotes = Footnotes(widget, [*in_full, *notes])
        size = widget.size() + QSize(0, footnotes.height)
        buffer = QBuffer()
        buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        if extension == ".png":
            _image_of(widget, footnotes, size).save(buffer, "PNG")  # type: ignore[call-overload]
        else:
            _write_svg(widget, footnotes, size, buffer)
    return bytes(buffer.data().data())


def _image_of(widget: QWidget, footnotes: Footnotes, size: QSize) -> QImage:
    image = QImage(size * _SHARPNESS, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(_SHARPNESS)
    image.fill(PAPER.background)
    plots = shown(widget, Plot)
    for plot in plots:
        plot.setSharpness(_SHARPNESS)
    widget.render(image)
    for plot in plots:
        plot.setSharpness(plot.devicePixelRatioF())
    with QPainter(image) as painter:
        footnotes.paint(painter, widget.height())
    return image


def _write_svg(widget: QWidget, footnotes: Footnotes, size: QSize, buffer: QBuffer) -> None:
    svg = QSvgGenerator()
    svg.setOutputDevice(buffer)
    svg.setTitle("AntDesigner")
    svg.setResolution(widget.logicalDpiX())
    svg.setSize(size)
    svg.setViewBox(QRect(QPoint(), size))
    with QPainter(svg) as painter:
        widget.render(painter, QPoint())
        footnotes.paint(painter, widget.height())


@contextmanager
def _off_screen(widget: QWidget, width: int, height: int) -> Iterator[QWidget]:
    """Have the widget laid out and up to date, on a light background, without ever appearing."""
    widget.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    dress(widget, LIGHT)
    widget.resize(width, height)
    widget.show()
    settle()
    try:
        yield widget
    finally:
        widget.close()
        widget.deleteLater()


def summary_picture(design: Design, extension: str, imperial: bool = False) -> bytes:
    """The cards, all the figures, and the plot across the band. Every warning is beneath."""
    document = Document(design, imperial=imperial)
    cards = Cards(document)
    figures = FiguresPage(document)
    plot = BandPage(document)
    plot.choose("power")
    plot.setFixedHeight(_PLOT_HEIGHT)
    sheet = holding(column(cards, figures, plot, margin=PADDING, spacing=PADDING))
    document.setParent(sheet)
    with _off_screen(sheet, width=_LEAST_WIDTH, height=_LEAST_WIDTH):
        table_width = _show_the_whole_table(figures.grid, columns=len(design.antennas))
        width = max(table_width, _CARD_WIDTH * len(design.antennas), _LEAST_WIDTH)
        for _ in range(2):
            # The cards' height follows from their width.
            sheet.resize(width, sheet.minimumSizeHint().height())
            settle()
        return picture_of(sheet, extension, _summary_notes(document.answer))


def _show_the_whole_table(grid: QTableView, columns: int) -> int:
    """Make the table as high as all its rows. Returns the width of a picture that holds all its columns."""
    heading = grid.horizontalHeader()
    labels = grid.verticalHeader()
    heading.setSectionResizeMode(heading.ResizeMode.Stretch)
    grid.setFixedHeight(heading.height() + labels.length() + 2 * grid.frameWidth())
    columns_width = heading.minimumSectionSize() * columns
    return labels.width() + columns_width + 3 * PADDING


def _summary_notes(answer: Answer) -> list[str]:
    design = answer.design
    names = [one_line(each.name) for each in design.antennas]
    long_names = [f"Column {place} is {name}" for place, name in enumerate(names, start=1) if len(name) > _SHORT_NAME]
    warnings = [f"⚠ {each}" for each in every_warning(design, answer.result, answer.ranking, answer.checks)]
    return [basis_text(design, answer.result, answer.imperial), *long_names, *warnings]
