"""Plain text that never forces the window to grow."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QTextLayout
from PySide6.QtWidgets import QSizePolicy, QWidget

from ..theme import tip


class ElidedLabel(QWidget):
    """Takes a fixed number of lines. What does not fit ends in an ellipsis, and is whole in the tooltip."""

    def __init__(self, lines: int = 1) -> None:
        super().__init__()
        self._lines, self._text = lines, ""
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def text(self) -> str:
        return self._text

    def setText(self, text: str, more: str = "") -> None:
        """`more` takes the text's place in the tooltip."""
        if text != self._text or more:
            self._text = text
            self.setToolTip(tip(more or text) if text else "")
            self.setAccessibleName(text)
            self.update()

    def setLines(self, lines: int) -> None:
        if lines != self._lines:
            self._lines = lines
            self.updateGeometry()
            self.update()

    def would_fit(self, text: str, width: int) -> bool:
        metrics = self.fontMetrics()
        needed = metrics.boundingRect(0, 0, width, 0, Qt.TextFlag.TextWordWrap, text)
        return needed.height() <= self._lines * metrics.lineSpacing() and needed.width() <= width

    def sizeHint(self) -> QSize:
        return QSize(100, self._lines * self.fontMetrics().lineSpacing() + 2)

    def paintEvent(self, event: QPaintEvent) -> None:
        metrics, layout = self.fontMetrics(), QTextLayout(self._text, self.font())
        # Qt counts in UTF-16 units.
        units = self._text.encode("utf-16-le", "replace")
        lines: list[str] = []
        layout.beginLayout()
        while len(lines) < self._lines and (line := layout.createLine()).isValid():
            line.setLineWidth(self.width())
            end = None if len(lines) == self._lines - 1 else 2 * (line.textStart() + line.textLength())
            lines.append(units[2 * line.textStart() : end].decode("utf-16-le", "replace").rstrip())
        layout.endLayout()
        with QPainter(self) as painter:
            elided = "\n".join(metrics.elidedText(each, Qt.TextElideMode.ElideRight, self.width()) for each in lines)
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter, elided)
