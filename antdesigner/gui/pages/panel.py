"""The card on which a page lies."""

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QFrame, QSizePolicy

from ..theme import GAP, PADDING, TIGHT, bold_label, styled
from ..widgets.layout import STRETCH, column, holding, row
from .page import Page
from .places import Givens, PageKind

# Long enough for the rest of the window to have been painted.
_AFTER_THE_FIRST_PAINT_MS = 30


class Panel(QFrame):
    """Its page is made when it is first asked for, or else just after the empty card is first painted."""

    made = Signal(object)

    def __init__(self, kind: PageKind, givens: Givens) -> None:
        super().__init__()
        self.kind = kind
        self._givens = givens
        self._page: Page | None = None
        self._is_roomy = True
        self._title = bold_label(kind.title, wrap=False)
        self._header_row = row(self._title, STRETCH, spacing=TIGHT)
        self._header = holding(self._header_row)
        self._rows = column(self._header)
        self._rows.setAlignment(self._header, Qt.AlignmentFlag.AlignTop)
        self.setLayout(self._rows)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        styled(self, "card")

    def page(self) -> Page:
        if self._page is None:
            page = self.kind.make(self._givens)
            self._page = page
            for control in page.controls:
                self._header_row.addWidget(control)
            self._rows.addWidget(page, 1)
            self._fit()
            page.show()
            self.made.emit(page)
        return self._page

    def set_roomy(self, is_roomy: bool) -> None:
        self._is_roomy = is_roomy
        self._fit()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._page is None:
            QTimer.singleShot(_AFTER_THE_FIRST_PAINT_MS, self, self.page)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        """Set the margins, and hide the title where room is short: the view's name says much the same."""
        across = PADDING if self._is_roomy else GAP
        down = GAP if self._is_roomy else TIGHT
        self._rows.setContentsMargins(across, down, across, down)
        self._rows.setSpacing(down // 2)
        controls = self._page.controls if self._page else ()
        controls_width = sum(control.sizeHint().width() + TIGHT for control in controls)
        width_with_title = self._title.sizeHint().width() + controls_width + 2 * across + GAP
        self._title.setVisible(width_with_title <= self.width())
        self._header.setVisible(self._is_roomy or bool(controls))
