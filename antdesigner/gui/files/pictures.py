"""Widgets as PNG and SVG. Whatever a picture has no room for is written beneath it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from PySide6.QtCore import QBuffer, QIODevice, QPoint, QRect, QSize, Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QPushButton, QWidget

from ...analysis.compare.assess import assess
from ...analysis.compare.cross_checks import cross_checks
from ...analysis.listen.stations import ranking_of
from ...design.model import Design
from ...report.ears import tuning_past_warnings
from ...report.text import one_line
from ...report.warnings import all_warnings
from ..answer.comparison import ComparisonView
from ..document import Document
from ..drawing.pen import whole_labels
from ..jobs import settle
from ..pages.band import BandPage
from ..style_sheet import dress
from ..theme import LIGHT, PAPER
from ..widgets.layout import column, holding
from ..widgets.plot import Plot
from .footnotes import Footnotes, shown

_SHARPNESS = 2
# Fifty columns of this width still make a picture that Qt can paint.
_WIDEST_COLUMN = 280


def picture_of(widget: QWidget, extension: str, notes: Sequence[str] = ()) -> bytes:
    """`notes` go beneath it too."""
    with whole_labels() as cut:
        # Only painting tells which labels lack room.
        widget.grab()
        footnotes = Footnotes(widget, [*(f"In full: {each}" for each in cut), *notes])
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
    """Laid out and up to date, on a light background, without ever appearing."""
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


def summary_picture(design: Design, extension: str) -> bytes:
    """The window's comparison, with all its figures, over the plot across the band. Every warning is beneath."""
    document = Document(design)
    view = ComparisonView(document)
    plot = BandPage(document)
    view.details.setChecked(True)
    view.details.hide()
    plot.setFixedHeight(340)
    sheet = holding(column((view, 1), plot, margin=10))
    document.setParent(sheet)
    with _off_screen(sheet, 900, 900):
        view.table.setMinimumHeight(view.table.maximumHeight() if design.antennas else 0)
        # The window shows one warning, and has buttons for the rest.
        for each in view.notes, *view.findChildren(QPushButton):
            each.hide()
        column_width, notes = _column_width(view, design)
        width = view.table.verticalHeader().width() + column_width * len(design.antennas) + 40
        settle()
        sheet.resize(max(width, 900), sheet.minimumSizeHint().height())
        settle()
        return picture_of(sheet, extension, [*notes, *_warnings(design)])


def _column_width(view: ComparisonView, design: Design) -> tuple[int, list[str]]:
    """What the widest column needs, and a note for each name that is too long for any column."""
    table = view.table
    places = range(len(design.antennas))
    names = [table.horizontalHeader().sectionSizeHint(each) for each in places]
    cells = [table.sizeHintForColumn(each) + 24 for each in places]
    width = max(min(max(names, default=0), _WIDEST_COLUMN), *cells, 0)
    too_long = [each for each in places if names[each] > width]
    return width, [f"Column {each + 1} is {one_line(design.antennas[each].name)}" for each in too_long]


def _warnings(design: Design) -> list[str]:
    for_the_ears = tuning_past_warnings(design, ranking_of(design))
    lines = [f"{one_line(design.antennas[index].name)}: {text}" for index, text in for_the_ears.items()]
    return [f"⚠ {each}" for each in (*lines, *all_warnings(assess(design), cross_checks(design)))]
