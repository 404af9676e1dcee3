"""The names of a place's views, over the pages of those that are open."""

from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QWidget

from ..theme import GAP, TIGHT
from ..widgets.choices import Choices, Option
from ..widgets.layout import STRETCH, column, row
from ..widgets.tab_order import has_the_focus
from .panel import Panel
from .places import PLACES, VIEWS, Givens, PageKind, place_of, shown_with


class Views(QWidget):
    """`opened` says that other pages are on show, and `made` gives each page when it first exists."""

    opened = Signal()
    made = Signal(object)

    def __init__(self, givens: Givens) -> None:
        super().__init__()
        self._givens = givens
        self._is_wide = False
        self._is_roomy = True
        self.current = next(iter(VIEWS))
        # Each place opens on the view that it was left at.
        self._left_at = {name: next(iter(place.views)) for name, place in PLACES.items()}
        self._panels: dict[PageKind, Panel] = {}
        self.names = {name: self._names_in(name) for name in PLACES}
        self._panel_row = row(spacing=GAP)
        self.setLayout(column(row(*self.names.values(), STRETCH, spacing=0), (self._panel_row, 1), spacing=TIGHT))
        self._show()

    def _names_in(self, place: str) -> Choices:
        names = Choices({name: Option(name, view.help) for name, view in PLACES[place].views.items()})
        names.chosen.connect(self.open)
        return names

    @property
    def place(self) -> str:
        return place_of(self.current)

    @property
    def shown_panels(self) -> list[Panel]:
        views = shown_with(self.current, self._is_wide)
        return [self.panel(kind) for view in views for kind in VIEWS[view].pages]

    def panel(self, kind: PageKind) -> Panel:
        if kind not in self._panels:
            self._panels[kind] = panel = Panel(kind, self._givens)
            panel.set_roomy(self._is_roomy)
            panel.made.connect(self.made)
            panel.hide()
        return self._panels[kind]

    def open(self, view: str) -> Any:
        """It gives the view's page: of several, the last."""
        self.current = self._left_at[place_of(view)] = view
        self._show()
        for panel in self.shown_panels:
            panel.page()
        return self.panel(VIEWS[view].pages[-1]).page()

    def open_place(self, place: str) -> None:
        self.open(self._left_at[place])

    def open_next(self, step: int) -> None:
        """Through all the places. Views that are on show together count as one."""
        names = list(VIEWS)
        shown = shown_with(self.current, self._is_wide)
        edge = shown[-1] if step > 0 else shown[0]
        self.open(names[(names.index(edge) + step) % len(names)])

    def take_focus(self) -> None:
        self.names[self.place].buttons[self.current].setFocus(Qt.FocusReason.TabFocusReason)

    def set_room(self, is_wide: bool, is_roomy: bool) -> None:
        if (is_wide, is_roomy) == (self._is_wide, self._is_roomy):
            return
        self._is_wide = is_wide
        self._is_roomy = is_roomy
        for panel in self._panels.values():
            panel.set_roomy(is_roomy)
        self._show()

    def _show(self) -> None:
        shown = self.shown_panels
        self._show_names(shown)
        for panel in self._panels.values():
            if panel not in shown:
                panel.hide()
        for panel in shown:
            self._panel_row.removeWidget(panel)
            self._panel_row.addWidget(panel, panel.kind.share)
            panel.show()
        self.opened.emit()

    def _show_names(self, shown: list[Panel]) -> None:
        """They take the focus from whatever is about to be hidden. Qt would pass it to an input."""
        current = self.names[self.place]
        others = [each for each in self.names.values() if each is not current]
        leaving = [*others, *(each for each in self._panels.values() if each not in shown)]
        current.mark(*shown_with(self.current, self._is_wide))
        current.show()
        if any(has_the_focus(each) for each in leaving):
            self.take_focus()
        for names in others:
            names.hide()
