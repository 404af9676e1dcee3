"""Plain text in a fixed number of lines, so that nothing round it moves when it changes."""

import re
from typing import NamedTuple

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QFontMetrics, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from ..dialogs.messages import tell
from ..theme import TIGHT, line_of, tip
from .layout import link_button

_SENTENCE_END = re.compile(r"(?<=[.?!])\s+(?=[^a-z])|\n")
_WRAPPED = Qt.TextFlag.TextWordWrap | Qt.AlignmentFlag.AlignVCenter


class _Fit(NamedTuple):
    shown: str
    is_cut: bool = False


def fits(metrics: QFontMetrics, text: str, width: int, lines: int) -> bool:
    """Whether the text, wrapped to that width, takes no more than that many lines."""
    needed = metrics.boundingRect(0, 0, width, 0, Qt.TextFlag.TextWordWrap, text)
    # Qt rounds the one height up and the other to the nearest pixel, so they are compared as whole lines.
    lines_needed = round(needed.height() / metrics.lineSpacing())
    return lines_needed <= lines and needed.width() <= width


class FittedLabel(QWidget):
    """It shows as many whole sentences as fit, and `more_button` gives all of them."""

    def __init__(self, lines: int = 1) -> None:
        super().__init__()
        self._lines = lines
        self._text = ""
        self._fit = _Fit("")
        self.more_button = link_button("More…", "Read all of this.", self._tell_all)
        self.more_button.setParent(self)
        self.more_button.hide()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def text(self) -> str:
        """The whole text, however much of it is shown."""
        return self._text

    @property
    def shown(self) -> str:
        return self._fit.shown

    @property
    def is_cut(self) -> bool:
        """Whether not even the first sentence is whole."""
        return self._fit.is_cut

    def setText(self, text: str) -> None:
        """A line break parts paragraphs when all is read, and is a space here."""
        if text != self._text:
            self._text = text
            self.setAccessibleName(text)
            self._refit()

    def setLines(self, lines: int) -> None:
        if lines != self._lines:
            self._lines = lines
            self.updateGeometry()
            self._refit()

    def sizeHint(self) -> QSize:
        for_the_words = self._lines * self.fontMetrics().lineSpacing()
        with_a_margin = self._lines * line_of(self) + 2
        return QSize(100, max(for_the_words, with_a_margin, self.more_button.height()))

    def resizeEvent(self, event: QResizeEvent) -> None:
        size = QSize(self.more_button.sizeHint().width(), self.more_button.height())
        self.more_button.resize(size)
        left = self.width() - size.width()
        top = (self.height() - size.height()) // 2
        self.more_button.move(left, top)
        self._refit()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self._refit()

    def paintEvent(self, event: QPaintEvent) -> None:
        room = self.rect()
        if not self.more_button.isHidden():
            room.setWidth(self._width_beside_the_button())
        with QPainter(self) as painter:
            painter.drawText(room, _WRAPPED, self._fit.shown)

    def _width_beside_the_button(self) -> int:
        return self.width() - self.more_button.sizeHint().width() - TIGHT

    def _refit(self) -> None:
        whole = self._text.replace("\n", " ")
        is_whole = not whole or fits(self.fontMetrics(), whole, self.width(), self._lines)
        self._fit = _Fit(whole) if is_whole else self._start_that_fits()
        self.more_button.setVisible(not is_whole)
        self.setToolTip("" if is_whole else tip(self._text))
        self.update()

    def _start_that_fits(self) -> _Fit:
        """As many whole sentences as fit, or else as many words of the first."""
        sentences = _SENTENCE_END.split(self._text)
        if start := self._longest_start(sentences, ending=""):
            return _Fit(start)
        words = sentences[0].split(" ")
        return _Fit(self._longest_start(words, ending="…"), is_cut=True)

    def _longest_start(self, pieces: list[str], ending: str) -> str:
        metrics = self.fontMetrics()
        width = self._width_beside_the_button()
        longest = ""
        for count in range(1, len(pieces) + 1):
            start = " ".join(pieces[:count]) + ending
            if not fits(metrics, start, width, self._lines):
                break
            longest = start
        return longest

    def _tell_all(self) -> None:
        tell(self, "AntDesigner", self._text.replace("\n", "\n\n"))
