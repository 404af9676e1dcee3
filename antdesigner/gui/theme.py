"""Colours that work on light and dark backgrounds, and text that stays text."""

import html
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPalette, QPen, QPixmap
from PySide6.QtWidgets import QApplication, QLabel, QWidget

THEMES = {"system": "As the &system", "light": "&Light", "dark": "&Dark"}
_STYLES = (Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DashDotLine, Qt.PenStyle.DashDotDotLine)
_ANTENNAS = {
    False: ("#0f6cbd", "#c2418c", "#0b8a6b", "#7a52c7", "#b3610a", "#50708c", "#7d7a00"),
    True: ("#62b0f5", "#f28ac2", "#45cfa8", "#b79bf5", "#f0a24f", "#9db8cf", "#cfcb4c"),
}
_LOSSES = {
    "ground": "#c49a6c",
    "wire": "#f08a5d",
    "radiation": "#7cc47f",
    "core": "#a3a3b8",
    "insulation": "#e89ab0",
    "frame": "#e89ab0",
    "surroundings": "#b5c46a",
    "tuner": "#7fb3d5",
    "mismatch": "#c9a0dc",
    "carrier": "#b9b9b9",
    "detector": "#e6c35c",
    "phones": "#76c7c0",
}


class Colours(NamedTuple):
    text: QColor
    background: QColor
    dark: bool

    @classmethod
    def of(cls, widget: QWidget) -> "Colours":
        roles = QPalette.ColorRole.Text, QPalette.ColorRole.Base
        text, base = (widget.palette().color(QPalette.ColorGroup.Active, role) for role in roles)
        return cls(text, base, base.lightness() < 128)

    def faint(self, strength: float) -> QColor:
        """Part of the way from the background to the text."""
        pairs = zip(self.background.getRgbF(), self.text.getRgbF(), strict=True)  # type: ignore[call-overload]
        return QColor.fromRgbF(*(back + strength * (fore - back) for back, fore in pairs))

    @property
    def alert(self) -> QColor:
        return QColor("#ff8f87" if self.dark else "#b3261e")

    def pen(self, strength: float) -> QPen:
        pen = QPen(self.faint(strength), 1)
        pen.setCosmetic(True)
        return pen

    def antenna(self, index: int) -> QColor:
        choices = _ANTENNAS[self.dark]
        return QColor(choices[index % len(choices)])

    def antenna_pen(self, index: int) -> QPen:
        """The dashes tell antennas apart where colour does not."""
        pen = QPen(self.antenna(index), 2, _STYLES[index % len(_STYLES)])
        pen.setCosmetic(True)
        return pen

    def swatch(self, index: int) -> QIcon:
        pixmap = QPixmap(48, 48)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(self.background, 4))
            painter.setBrush(self.antenna(index))
            painter.drawEllipse(9, 9, 30, 30)
        return QIcon(pixmap)


PAPER = Colours(QColor("#111111"), QColor("#ffffff"), False)


def loss_colour(name: str) -> QColor:
    """Light enough for black text in either theme."""
    return QColor(_LOSSES[name])


def palette_for(dark: bool) -> QPalette:
    palette = QPalette(QColor("#2a2c30"), QColor("#2b2d31")) if dark else QPalette(QColor("#f0f0f0"), QColor("#f3f3f3"))
    text, base, grey = ("#ececec", "#1e1f22", "#8a8d93") if dark else ("#111111", "#ffffff", "#8c8c8c")
    role = QPalette.ColorRole
    for each in role.Text, role.WindowText, role.ButtonText:
        palette.setColor(each, text)
        palette.setColor(QPalette.ColorGroup.Disabled, each, grey)
    colours = {role.Base: base, role.PlaceholderText: grey, role.Highlight: "#2f6fb3", role.HighlightedText: "#ffffff"}
    for each, colour in (colours | {role.Link: _ANTENNAS[dark][0], role.Accent: "#2f6fb3"}).items():
        palette.setColor(each, colour)
    return palette


def apply_theme(name: str) -> None:
    """A native style follows the colour scheme, and Fusion the palette. An empty one leaves the choice to the
    system.
    """
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    QApplication.styleHints().setColorScheme(schemes.get(name, Qt.ColorScheme.Unknown))
    QApplication.setPalette(QPalette() if name == "system" else palette_for(name == "dark"))


def tip(text: str) -> str:
    """A tooltip that wraps, and in which markup is shown rather than obeyed."""
    return f"<qt>{html.escape(text).replace(chr(10), '<br>')}</qt>"


def plain_label(text: str = "", wrap: bool = False) -> QLabel:
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    return label


def bold_label(text: str, size: float = 1.0) -> QLabel:
    """It wraps. `size` is against that of other text."""
    label = plain_label(text, wrap=True)
    font = label.font()
    font.setBold(True)
    if font.pointSizeF() > 0:
        font.setPointSizeF(size * font.pointSizeF())
    label.setFont(font)
    return label
