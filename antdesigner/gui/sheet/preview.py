"""The sheet's pages, one under another, to scroll through."""

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFocusEvent, QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

from ..theme import PAPER, Colours
from .pages import Pages

_GAP = 12
_LARGEST_SCALE = 1.5


class Preview(QAbstractScrollArea):
    """A page is as wide as the widget. Only those in sight are painted."""

    moved = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.pages: Pages | None = None
        # The height of a page with its gap, when the scroll bar was last fitted.
        self._fitted_step = 1.0
        self.setAccessibleName("The pages of the build sheet")
        self.setFrameShape(QFrame.Shape.NoFrame)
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
        """The same place on the same page stays at the top."""
        if self.pages:
            bar = self.verticalScrollBar()
            pages_above = bar.value() / self._fitted_step
            self._fitted_step = self._step
            height = self.viewport().height()
            bar.setRange(0, max(round(len(self.pages) * self._step) + _GAP - height, 0))
            bar.setPageStep(height)
            bar.setValue(round(pages_above * self._step))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self.viewport().update()
        self.moved.emit()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.viewport().update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.viewport().update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        bar = self.verticalScrollBar()
        if event.key() in (Qt.Key.Key_Home, Qt.Key.Key_End):
            bar.setValue(bar.maximum() if event.key() == Qt.Key.Key_End else 0)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        view = QRectF(self.viewport().rect())
        colours = Colours.of(self)
        with QPainter(self.viewport()) as painter:
            painter.fillRect(view, colours.hairline)
            if self.pages:
                self._paint_pages(painter, self.pages, view)
            if self.hasFocus():
                painter.setPen(QColor(colours.scheme.accent))
                painter.drawRect(view.adjusted(0.5, 0.5, -0.5, -0.5))

    def _paint_pages(self, painter: QPainter, pages: Pages, view: QRectF) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        size = pages.size * self._scale
        for page in range(len(pages)):
            top = _GAP + page * self._step - self.verticalScrollBar().value()
            paper = QRectF((view.width() - size.width()) / 2, top, size.width(), size.height())
            if paper.intersects(view):
                painter.fillRect(paper, PAPER.background)
                painter.save()
                painter.translate(paper.topLeft())
                painter.scale(self._scale, self._scale)
                pages.paint(painter, page)
                painter.restore()
