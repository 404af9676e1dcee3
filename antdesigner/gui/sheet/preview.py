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
        """The page in the middle of the view, counted from 0."""
        if not self.pages:
            return 0
        middle = self.verticalScrollBar().value() + self.viewport().height() / 2
        return min(int(middle // self._step), len(self.pages) - 1)

    @property
    def _scale(self) -> float:
        assert self.pages is not None
        width = max(self.viewport().width() - 2 * _GAP, 1)
        return min(width / self.pages.size.width(), _LARGEST_SCALE)

    @property
    def _step(self) -> float:
        """From the top of one page to the top of the next."""
        assert self.pages is not None
        return self._scale * self.pages.size.height() + _GAP

    def _fit(self) -> None:
        """Fit the scroll bar to the pages. The same place on the same page stays at the top."""
        if not self.pages:
            return
        bar = self.verticalScrollBar()
        pages_above = bar.value() / self._fitted_step
        self._fitted_step = self._step
        view_height = self.viewport().height()
        whole_height = round(len(self.pages) * self._step) + _GAP
        bar.setRange(0, max(whole_height - view_height, 0))
        bar.setPageStep(view_height)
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
        if event.key() == Qt.Key.Key_Home:
            bar.setValue(0)
        elif event.key() == Qt.Key.Key_End:
            bar.setValue(bar.maximum())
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
        left = (view.width() - size.width()) / 2
        for page in range(len(pages)):
            top = _GAP + page * self._step - self.verticalScrollBar().value()
            paper = QRectF(left, top, size.width(), size.height())
            if paper.intersects(view):
                painter.fillRect(paper, PAPER.background)
                painter.save()
                painter.translate(paper.topLeft())
                painter.scale(self._scale, self._scale)
                pages.paint(painter, page)
                painter.restore()
