"""The pages, each built when it is first opened."""

from typing import TypeVar

from PySide6.QtWidgets import QSizePolicy, QStackedWidget, QTabWidget

from ..document import Document
from ..theme import tip
from ..widgets.layout import combo, fill
from .band import BandPage
from .drawing import DrawingPage
from .losses import BudgetPage
from .measure import MeasurePage
from .page import Page
from .range import DistancePage
from .sets.circuits import CircuitsPage
from .sets.coil import CoilPage
from .sets.schematic import SchematicPage
from .sets.tuning import TuningPage
from .stations.page import StationsPage
from .vary import VaryPage
from .working import WorkingPage

AnyPage = TypeVar("AnyPage", bound=Page)
# A tab for each of the user's questions, and in it the pages that answer it.
GROUPS: dict[str, tuple[str, dict[type[Page], str]]] = {
    "How it hangs": (
        "The chosen antenna to scale, and the one that you built.",
        {DrawingPage: "Drawing", MeasurePage: "Measure"},
    ),
    "Where it goes": ("Where the power goes, on the way to your ear.", {BudgetPage: "Losses", WorkingPage: "Working"}),
    "What I hear": (
        "Which stations you will hear, and from how far.",
        {StationsPage: "Stations", DistancePage: "Range"},
    ),
    "Which set": (
        "The set's circuit and coil, and the other circuits.",
        {SchematicPage: "Schematic", CircuitsPage: "Circuits", CoilPage: "Coil", TuningPage: "Tuning"},
    ),
    "What if": ("Any result across the band, or against any input.", {BandPage: "Band", VaryPage: "Vary"}),
}
PAGES = {page: title for _, pages in GROUPS.values() for page, title in pages.items()}


class Tabs(QTabWidget):
    """`views` chooses among the pages of the open tab."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._groups = [pages for _, pages in GROUPS.values()]
        self._chosen = [next(iter(pages)) for pages in self._groups]
        self._pages: dict[type[Page], Page] = {}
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

    def page(self) -> Page:
        """The one on show."""
        group = self.currentIndex()
        kind, stack = self._chosen[group], self._stacks[group]
        if kind not in self._pages:
            self._pages[kind] = kind(self._document)
            stack.addWidget(self._pages[kind])
        stack.setCurrentWidget(self._pages[kind])
        fill(self.views, {title: title for title in self._groups[group].values()})
        self.views.setCurrentText(PAGES[kind])
        return self._pages[kind]

    def open(self, kind: type[AnyPage]) -> AnyPage:
        group = next(place for place, pages in enumerate(self._groups) if kind in pages)
        self._chosen[group] = kind
        self.setCurrentIndex(group)
        page = self.page()
        assert isinstance(page, kind)
        return page

    def open_named(self, title: str) -> Page:
        return self.open(next(page for page, each in PAGES.items() if each == title))
