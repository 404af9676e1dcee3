"""The one set of colours, sizes and spacings, in light and dark, and text that stays text.

Text has a contrast of at least 4.5 to 1 with what it lies on, and a control's outline 3 to 1, as WCAG 2 asks.
"""

import html
from typing import NamedTuple, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QIcon, QPainter, QPen, QPixmap
from PySide6.QtWidgets import QLabel, QWidget

# In pixels: between things that belong together, between cards, and inside a card.
TIGHT = 4
GAP = 8
PADDING = 12
RADIUS = 6
# Sizes of type, against that of the system.
SMALL = 0.9
HEADING = 1.15
HEADLINE = 1.65
# A line of text, against the size of its letters.
_LINE = 7 / 6
_POINTS_IN_AN_INCH = 72
# Qt's lightness runs from 0 to 255.
_MID_GREY = 128

AnyWidget = TypeVar("AnyWidget", bound=QWidget)
_DASHES = (Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DashDotLine, Qt.PenStyle.DashDotDotLine)


class Scheme(NamedTuple):
    """Cards have the colour `surface`, and lie on the `desk`.

    `hairline` parts areas, and `outline` marks a control. `accent` is for text and marks, and `filled` lies under white
    text. `tint` lies under a quiet button or a chosen row. On the map, `sea_path` marks where a path is over the `sea`.
    """

    desk: str
    surface: str
    text: str
    muted: str
    hairline: str
    outline: str
    accent: str
    filled: str
    tint: str
    good: str
    caution: str
    alert: str
    land: str
    sea: str
    shore: str
    sea_path: str
    antennas: tuple[str, ...]
    losses: dict[str, str]


LIGHT = Scheme(
    desk="#f2f4f7",
    surface="#ffffff",
    text="#1b2230",
    muted="#586274",
    hairline="#dce0e7",
    outline="#828b9b",
    accent="#1463b8",
    filled="#1668c1",
    tint="#e6effa",
    good="#17733a",
    caution="#8a5300",
    alert="#b3261e",
    land="#f6f2e7",
    sea="#cde4f5",
    shore="#8fb4d1",
    sea_path="#1580d0",
    antennas=("#0f6cbd", "#bb3684", "#087d60", "#7a52c7", "#a85a08", "#50708c", "#737000"),
    losses={
        "ground": "#96622d",
        "surroundings": "#5a7d1b",
        "wire": "#c9480f",
        "radiation": "#0d7f7f",
        "core": "#5f6b85",
        "insulation": "#8455c0",
        "frame": "#8455c0",
        "tuner": "#2f6fb0",
        "mismatch": "#a8479a",
        "carrier": "#6b7280",
        "detector": "#8a6900",
        "phones": "#1d7a5f",
    },
)
DARK = Scheme(
    desk="#16191e",
    surface="#23272f",
    text="#e9ecf1",
    muted="#a6afbd",
    hairline="#3b424e",
    outline="#7d8797",
    accent="#74b6f7",
    filled="#2b74c9",
    tint="#263a53",
    good="#6fd392",
    caution="#f0bd5e",
    alert="#ff8f87",
    land="#383a37",
    sea="#15304d",
    shore="#4d7194",
    sea_path="#3a92e0",
    antennas=("#62b0f5", "#f28ac2", "#45cfa8", "#b79bf5", "#f0a24f", "#9db8cf", "#cfcb4c"),
    losses={
        "ground": "#d2a26b",
        "surroundings": "#a5c95a",
        "wire": "#ff9366",
        "radiation": "#4fd0c8",
        "core": "#a9b4cc",
        "insulation": "#c0a0f0",
        "frame": "#c0a0f0",
        "tuner": "#82b8ee",
        "mismatch": "#eb9ddb",
        "carrier": "#a8afba",
        "detector": "#e6c35c",
        "phones": "#6fd3ae",
    },
)


def is_dark(colour: QColor) -> bool:
    return colour.lightness() < _MID_GREY


class Colours(NamedTuple):
    """What a drawing needs of the scheme, on the screen or on paper."""

    text: QColor
    background: QColor
    dark: bool

    @classmethod
    def of(cls, widget: QWidget) -> "Colours":
        palette = widget.window().palette()
        dark = is_dark(palette.base().color())
        scheme = DARK if dark else LIGHT
        return cls(QColor(scheme.text), QColor(scheme.surface), dark)

    @property
    def scheme(self) -> Scheme:
        return DARK if self.dark else LIGHT

    def faint(self, strength: float) -> QColor:
        """A colour part of the way from the background to the text. It is for shapes: quiet text is `muted`."""

        def between(back: float, fore: float) -> float:
            return back + strength * (fore - back)

        return QColor.fromRgbF(
            between(self.background.redF(), self.text.redF()),
            between(self.background.greenF(), self.text.greenF()),
            between(self.background.blueF(), self.text.blueF()),
            between(self.background.alphaF(), self.text.alphaF()),
        )

    @property
    def muted(self) -> QColor:
        return QColor(self.scheme.muted)

    @property
    def hairline(self) -> QColor:
        return QColor(self.scheme.hairline)

    @property
    def caution(self) -> QColor:
        return QColor(self.scheme.caution)

    @property
    def alert(self) -> QColor:
        return QColor(self.scheme.alert)

    @property
    def land(self) -> QColor:
        return QColor(self.scheme.land)

    @property
    def sea(self) -> QColor:
        return QColor(self.scheme.sea)

    @property
    def shore(self) -> QColor:
        return QColor(self.scheme.shore)

    @property
    def sea_path(self) -> QColor:
        return QColor(self.scheme.sea_path)

    def loss(self, name: str) -> QColor:
        return QColor(self.scheme.losses[name])

    def pen(self, strength: float) -> QPen:
        pen = QPen(self.faint(strength), 1)
        pen.setCosmetic(True)
        return pen

    def antenna(self, index: int) -> QColor:
        choices = self.scheme.antennas
        return QColor(choices[index % len(choices)])

    def antenna_pen(self, index: int) -> QPen:
        """The dashes tell antennas apart where colour does not."""
        dashes = _DASHES[index % len(_DASHES)]
        pen = QPen(self.antenna(index), 2, dashes)
        pen.setCosmetic(True)
        return pen

    def swatch(self, index: int) -> QIcon:
        """A dot in an antenna's colour."""
        pixmap = QPixmap(48, 48)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(self.background, 4))
            painter.setBrush(self.antenna(index))
            painter.drawEllipse(9, 9, 30, 30)
        return QIcon(pixmap)


PAPER = Colours(text=QColor("#111111"), background=QColor("#ffffff"), dark=False)


def tip(text: str) -> str:
    """A tooltip that wraps, and in which markup is shown rather than obeyed."""
    markup = html.escape(text).replace("\n", "<br>")
    return f"<qt>{markup}</qt>"


def sized(font: QFont, size: float, bold: bool = False) -> QFont:
    """A copy of the font, `size` times as large."""
    copy = QFont(font)
    copy.setBold(bold)
    if font.pointSizeF() > 0:
        copy.setPointSizeF(size * font.pointSizeF())
    return copy


def line_height(font: QFont) -> float:
    """The unit that layouts and drawings are measured in, in pixels.

    A font's own line is no guide to the room that its words need: for the same letters it is 12 pixels in one font,
    and 16 in Windows' Segoe UI.
    """
    if font.pixelSize() > 0:
        return _LINE * font.pixelSize()
    pixels_in_a_point = QFontMetricsF(font).fontDpi() / _POINTS_IN_AN_INCH
    return _LINE * font.pointSizeF() * pixels_in_a_point


def line_of(widget: QWidget) -> int:
    """The height of a line of the widget's text, in whole pixels."""
    return round(line_height(widget.font()))


def styled(widget: AnyWidget, look: str) -> AnyWidget:
    """Give the widget one of the looks that the style sheet names, and return it."""
    widget.setProperty("look", look)
    return widget


def restyle(widget: QWidget, look: str) -> None:
    """Change the look of a widget that may be on show already."""
    if widget.property("look") != look:
        styled(widget, look)
        widget.style().polish(widget)


def plain_label(text: str = "", wrap: bool = False) -> QLabel:
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    return label


def muted_label(text: str = "", wrap: bool = False) -> QLabel:
    return styled(plain_label(text, wrap), "muted")


def bold_label(text: str, size: float = 1.0, wrap: bool = True) -> QLabel:
    """Its letters are `size` times as large as those of other text."""
    label = plain_label(text, wrap)
    label.setFont(sized(label.font(), size, bold=True))
    return label
