"""The sheet's pages, one under another, to scroll through."""

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea

from ..theme import PAPER
from .pages import Pages

_DESK = QColor("#6b6e73")
_GAP = 12
_LARGEST_SCALE = 1.5


class Preview(QAbstractScrollArea):
    """A page is as wide as the widget. Only those in sight are painted."""

    moved = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.pages: Pages | None = None
        self.setAccessibleName("The pages of the build sheet")
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(40)

    def show_pages(self, pages: Pages) -> None:
        self.pages = pages
        self._fit()
        self.viewport().update()
        self.moved.emit()

    @property
    def page(self) -> int:
        """The one in the middle of the view, from 0."""
        middle = self.verticalScrollBar().value() + self.viewport().height() / 2
        return min(int(middle // self._step), len(self.pages) - 1) if self.pages else 0

    @property
    def _scale(self) -> float:
        assert self.pages is not None
        return min(max(self.viewport().width() - 2 * _GAP, 1) / self.pages.size.width(), _LARGEST_SCALE)

    @property
    def _step(self) -> float:
        assert self.pages is not None
        return self._scale * self.pages.size.height() + _GAP

    def _fit(self) -> None:
        if self.pages:
            bar = self.verticalScrollBar()
            height = self.viewport().height()
            bar.setRange(0, max(round(len(self.pages) * self._step) + _GAP - height, 0))
            bar.setPageStep(height)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self.viewport().update()
        self.moved.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        bar = self.verticalScrollBar()
        if event.key() in (Qt.Key.Key_Home, Qt.Key.Key_End):
            bar.setValue(bar.maximum() if event.key() == Qt.Key.Key_End else 0)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        view = QRectF(self.viewport().rect())
        with QPainter(self.viewport()) as painter:
            painter.fillRect(view, _DESK)
            if not self.pages:
                return
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            size = self.pages.size * self._scale
            for page in range(len(self.pages)):
                top = _GAP + page * self._step - self.verticalScrollBar().value()
                paper = QRectF((view.width() - size.width()) / 2, top, size.width(), size.height())
                if paper.intersects(view):
                    painter.fillRect(paper, PAPER.background)
                    painter.save()
                    painter.translate(paper.topLeft())
                    painter.scale(self._scale, self._scale)
                    self.pages.paint(painter, page)
                    painter.restore()
