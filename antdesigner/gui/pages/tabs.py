"""The pages, each loaded and built when it is first opened: those with plots are slow to import."""

from importlib import import_module
from typing import Any, TypeVar

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QSizePolicy, QStackedWidget, QTabWidget

from ..document import Document
from ..theme import tip
from ..widgets.layout import combo, fill
from .page import Page

AnyPage = TypeVar("AnyPage", bound=Page)
# A tab for each of the user's questions, with its help and the pages that answer it.
GROUPS = {
    "How it hangs": ("The chosen antenna to scale, and the one that you built.", ("Drawing", "Measure")),
    "Where it goes": ("Where the power goes, on the way to your ear.", ("Losses", "Working")),
    "What I hear": ("Which stations you will hear, and from how far.", ("Stations", "Dial", "Compass", "Range")),
    "Which set": ("The set's circuit and coil, and the other circuits.", ("Schematic", "Circuits", "Coil", "Tuning")),
    "What if": ("Any result across the band, or against any input.", ("Band", "Vary")),
}
PAGES = {
    "Drawing": "drawing.DrawingPage",
    "Measure": "measure.MeasurePage",
    "Losses": "losses.BudgetPage",
    "Working": "working.WorkingPage",
    "Stations": "stations.page.StationsPage",
    "Dial": "stations.charts.DialPage",
    "Compass": "stations.charts.CompassPage",
    "Range": "range.DistancePage",
    "Schematic": "sets.schematic.SchematicPage",
    "Circuits": "sets.circuits.CircuitsPage",
    "Coil": "sets.coil.CoilPage",
    "Tuning": "sets.tuning.TuningPage",
    "Band": "band.BandPage",
    "Vary": "vary.VaryPage",
}
_NOT_PLAIN = ("Measure", "Working", "Tuning", "Vary")


class Tabs(QTabWidget):
    """`views` chooses among the pages of the open tab."""

    pageChanged = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._groups = [titles for _, titles in GROUPS.values()]
        self._chosen = [titles[0] for titles in self._groups]
        self._pages: dict[str, Page] = {}
        self._stacks = [QStackedWidget() for _ in GROUPS]
        for stack, (title, (help, _)) in zip(self._stacks, GROUPS.items(), strict=True):
            self.setTabToolTip(self.addTab(stack, title), tip(help))
        self.views = combo("View", {}, 8, "The other views that answer this question.")
        self.views.setFixedHeight(self.tabBar().sizeHint().height() - 2)
        self.views.activated.connect(lambda: self.open_named(self.views.currentData()))
        self.setCornerWidget(self.views)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setMinimumHeight(11 * self.fontMetrics().height())
        self.currentChanged.connect(self.page)
        self.page()

    def page(self) -> Any:
        """The one on show."""
        group = self.currentIndex()
        title, stack = self._chosen[group], self._stacks[group]
        if title not in self._pages:
            module, _, kind = PAGES[title].rpartition(".")
            self._pages[title] = getattr(import_module(f".{module}", __package__), kind)(self._document)
            stack.addWidget(self._pages[title])
        stack.setCurrentWidget(self._pages[title])
        hidden = set(_NOT_PLAIN) - {title} if self._document.plain else set()
        fill(self.views, {each: each for each in self._groups[group] if each not in hidden})
        self.views.setCurrentText(title)
        self.views.setVisible(self.views.count() > 1)
        self.pageChanged.emit(self._pages[title])
        return self._pages[title]

    def open(self, kind: type[AnyPage]) -> AnyPage:
        return self.open_named(next(title for title, path in PAGES.items() if path.endswith(f".{kind.__name__}")))

    def open_named(self, title: str) -> Any:
        group = next(place for place, titles in enumerate(self._groups) if title in titles)
        self._chosen[group] = title
        self.setCurrentIndex(group)
        return self.page()
