"""Fonts, and plain text broken into lines. Sizes are in pixels at 96 to the inch, on paper and on screen alike."""

import re
from collections.abc import Sequence

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QGuiApplication, QPainter, QTextLayout, QTextOption

from ..theme import PAPER

# In font sizes: from one line to the next, and from the top of a line down to its baseline.
_LEADING = 1.36
_BASELINE = 1.02
_BEFORE_A_UNIT = re.compile(r"(?<=\d) (?=\d+/\d|%|(?:[kMmµnpc]?(?:Hz|F|H|W|V|A|Ω|m)|dB|in|ft|mi|AWG)\b)")


def _unbroken(text: str) -> str:
    """The text with no-break spaces, so that a number keeps its unit or its fraction on its line."""
    return _BEFORE_A_UNIT.sub("\N{NO-BREAK SPACE}", text)


class Style:
    def __init__(self, size: int, *, is_bold: bool = False, colour: QColor = PAPER.text) -> None:
        self._colour = colour
        self.font = QFont(QGuiApplication.font().family())
        self.font.setPixelSize(size)
        self.font.setBold(is_bold)
        # Unhinted, a line is equally long at any magnification.
        self.font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        # A search of the PDF would miss "fi" as one glyph.
        self.font.setFeature(QFont.Tag("liga"), 0)
        self.line_height = _LEADING * size
        self._metrics = QFontMetricsF(self.font)

    def width_of(self, text: str) -> float:
        return self._metrics.horizontalAdvance(text)

    def widest_word(self, text: str) -> float:
        return max(map(self.width_of, _unbroken(text).split(" ")))

    def lines(self, text: str, width: float) -> list[str]:
        """The text broken into lines. A word that is wider than the line is broken too, so nothing is ever cut off."""
        option = QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout = QTextLayout(_unbroken(text), self.font)
        layout.setTextOption(option)
        # Qt counts in UTF-16 units, of two bytes each.
        encoded = text.encode("utf-16-le", "replace")
        lines = []
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            start = 2 * line.textStart()
            end = start + 2 * line.textLength()
            words = encoded[start:end].decode("utf-16-le", "replace")
            lines.append(words.rstrip())
        layout.endLayout()
        return lines

    def paint(self, painter: QPainter, lines: Sequence[str], left: float, top: float = 0.0) -> None:
        painter.setFont(self.font)
        painter.setPen(self._colour)
        baseline = top + _BASELINE * self.font.pixelSize()
        for number, line in enumerate(lines):
            painter.drawText(QPointF(left, baseline + number * self.line_height), line)
