"""The names of a place's views, over the pages of those that are open."""

from typing import TypeVar

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QWidget

from ..theme import GAP, TIGHT
from ..widgets.choices import Choices, Option
from ..widgets.keys import has_the_focus
from ..widgets.layout import STRETCH, column, row
from .page import Page
from .panel import Panel
from .places import PLACES, VIEWS, Givens, PageKind, PlaceName, ViewName, place_of, shown_with

AnyPage = TypeVar("AnyPage", bound=Page)


class ViewSwitcher(QWidget):
    """`opened` says that other pages are on show, and `made` gives each page when it first exists."""

    opened = Signal()
    made = Signal(object)

    def __init__(self, givens: Givens) -> None:
        super().__init__()
        self._givens = givens
        self._is_wide = False
        self._is_roomy = True
        self.current = ViewName.OVERVIEW
        # Each place opens on the view that it was left at.
        self._left_at = {name: next(iter(place.views)) for name, place in PLACES.items()}
        self._panels: dict[PageKind, Panel] = {}
        self.names = {name: self._names_in(name) for name in PLACES}
        self._panel_row = row(spacing=GAP)
        names_row = row(*self.names.values(), STRETCH, spacing=0)
        self.setLayout(column(names_row, (self._panel_row, 1), spacing=TIGHT))
        self._show()

    def _names_in(self, place: PlaceName) -> Choices:
        names = Choices({name: Option(name, view.help) for name, view in PLACES[place].views.items()})
        names.chosen.connect(self.open)
        return names

    @property
    def place(self) -> PlaceName:
        return place_of(self.current)

    @property
    def shown_panels(self) -> list[Panel]:
        views = shown_with(self.current, self._is_wide)
        return [self.panel(kind) for view in views for kind in VIEWS[view].pages]

    def panel(self, kind: PageKind) -> Panel:
        if kind not in self._panels:
            panel = Panel(kind, self._givens)
            self._panels[kind] = panel
            panel.set_roomy(self._is_roomy)
            panel.made.connect(self.made)
            panel.hide()
        return self._panels[kind]

    def open(self, view: ViewName | str) -> Page:
        """Show a view, given by its name or by its button's label. Returns the view's page: of several, the last."""
        self.current = ViewName(view)
        self._left_at[self.place] = self.current
        self._show()
        for panel in self.shown_panels:
            panel.page()
        last_page = VIEWS[self.current].pages[-1]
        return self.panel(last_page).page()

    def open_page(self, view: ViewName, page_class: type[AnyPage]) -> AnyPage:
        """Show a view, and return its page as that class, for a caller that goes on to use the page."""
        page = self.open(view)
        assert isinstance(page, page_class)
        return page

    def open_place(self, place: str) -> None:
        self.open(self._left_at[PlaceName(place)])

    def open_next(self, step: int) -> None:
        """Go 1 or -1 views on, through all the places. Views that are on show together count as one."""
        names = list(VIEWS)
        shown = shown_with(self.current, self._is_wide)
        edge = shown[-1] if step > 0 else shown[0]
        following = (names.index(edge) + step) % len(names)
        self.open(names[following])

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
        """The names take the focus from whatever is about to be hidden. Qt would pass it to an input."""
        own_names = self.names[self.place]
        other_names = [names for names in self.names.values() if names is not own_names]
        other_panels = [panel for panel in self._panels.values() if panel not in shown]
        own_names.mark(*shown_with(self.current, self._is_wide))
        own_names.show()
        if any(has_the_focus(widget) for widget in [*other_names, *other_panels]):
            self.take_focus()
        for names in other_names:
            names.hide()
