"""The pages, each built when it is first opened."""

from typing import TypeVar

from PySide6.QtWidgets import QSizePolicy, QTabWidget, QVBoxLayout

from ..document import Document
from ..theme import tip
from ..widgets.layout import column, holding
from .band import BandPage
from .drawing import DrawingPage
from .losses import BudgetPage
from .measure import MeasurePage
from .page import Page
from .range import DistancePage
from .stations.page import StationsPage
from .tuning import TuningPage
from .vary import VaryPage
from .working import WorkingPage

AnyPage = TypeVar("AnyPage", bound=Page)
PAGES: dict[type[Page], tuple[str, str]] = {
    DrawingPage: ("Drawing", "The chosen antenna to scale. Drag it, and the answer follows."),
    BandPage: ("Band", "Any result across long and medium wave. Drag the marker to retune."),
    BudgetPage: ("Losses", "Where the chosen antenna's power goes, on the way to your ear."),
    TuningPage: ("Tuning", "The set's settings, the part of the band that it covers, and how sharply it tunes."),
    StationsPage: ("Stations", "Which stations you will hear from your house."),
    DistancePage: ("Range", "How far away the station could be."),
    VaryPage: ("Vary", "Any result against any input."),
    MeasurePage: ("Measure", "Check the prediction against the antenna that you built."),
    WorkingPage: ("Working", "The equivalent circuit, and each formula with your numbers in it."),
}


class Tabs(QTabWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._holders: list[QVBoxLayout] = []
        self._pages: dict[int, Page] = {}
        for title, help in PAGES.values():
            self._holders.append(column())
            self.setTabToolTip(self.addTab(holding(self._holders[-1]), title), tip(help))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setMinimumHeight(11 * self.fontMetrics().height())
        self.currentChanged.connect(self.page)
        self.page()

    def page(self) -> Page:
        """The one on show."""
        if (index := self.currentIndex()) not in self._pages:
            self._pages[index] = list(PAGES)[index](self._document)
            self._holders[index].addWidget(self._pages[index])
            self._pages[index].show()
        return self._pages[index]

    def open(self, kind: type[AnyPage]) -> AnyPage:
        self.setCurrentIndex(list(PAGES).index(kind))
        page = self.page()
        assert isinstance(page, kind)
        return page
