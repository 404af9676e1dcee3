"""The four places, their views, and the pages that each view is made of.

A page is imported when it is first wanted, because those with plots are slow to import.
"""

from collections.abc import Callable
from enum import StrEnum
from typing import NamedTuple

from ..document import Document
from ..files.storage import Settings
from .page import Page


class PlaceName(StrEnum):
    """The tabs along the top of the window, each with its label."""

    COMPARE = "Compare"
    STATIONS = "Stations"
    SET = "Set"
    BUILD = "Build and check"


class ViewName(StrEnum):
    """Each view, with its label."""

    OVERVIEW = "Overview"
    LOSSES = "Losses"
    FIGURES = "Figures"
    VARY = "Vary"
    WORKING = "Working"
    LIST = "List"
    COMPASS = "Compass"
    DIAL = "Dial"
    RANGE = "Range"
    SCHEMATIC = "Schematic"
    COIL = "Coil"
    CIRCUITS = "Circuits"
    TUNING = "Tuning"
    SHEET = "Sheet"
    CHECK = "Check my set"
    MEASURE = "Measure"


class Givens(NamedTuple):
    """What a page may be made with."""

    document: Document
    settings: Settings


class PageKind(NamedTuple):
    """`title` heads its card. `share` is its part of the width, beside other pages."""

    title: str
    make: Callable[[Givens], Page]
    share: int = 1


class NamedView(NamedTuple):
    """`help` is the tooltip of its name. Its `pages` stand side by side."""

    help: str
    pages: tuple[PageKind, ...]


class Place(NamedTuple):
    """A wide window shows the views of a pair side by side."""

    help: str
    views: dict[ViewName, NamedView]
    pairs: tuple[tuple[ViewName, ViewName], ...]
    has_advice: bool = True


def _drawing(givens: Givens) -> Page:
    from .drawing import DrawingPage

    return DrawingPage(givens.document)


def _band(givens: Givens) -> Page:
    from .band import BandPage

    return BandPage(givens.document)


def _losses(givens: Givens) -> Page:
    from .losses import LossesPage

    return LossesPage(givens.document)


def _figures(givens: Givens) -> Page:
    from .figures import FiguresPage

    return FiguresPage(givens.document)


def _vary(givens: Givens) -> Page:
    from .vary import VaryPage

    return VaryPage(givens.document)


def _working(givens: Givens) -> Page:
    from .working import WorkingPage

    return WorkingPage(givens.document)


def _list(givens: Givens) -> Page:
    from .stations.page import StationsPage

    return StationsPage(givens.document, givens.settings)


def _compass(givens: Givens) -> Page:
    from .stations.charts import CompassPage

    return CompassPage(givens.document)


def _dial(givens: Givens) -> Page:
    from .stations.charts import DialPage

    return DialPage(givens.document)


def _range(givens: Givens) -> Page:
    from .range import RangePage

    return RangePage(givens.document)


def _schematic(givens: Givens) -> Page:
    from .sets.schematic import SchematicPage

    return SchematicPage(givens.document)


def _coil(givens: Givens) -> Page:
    from .sets.coil import CoilPage

    return CoilPage(givens.document)


def _circuits(givens: Givens) -> Page:
    from .sets.circuits import CircuitsPage

    return CircuitsPage(givens.document)


def _tuning(givens: Givens) -> Page:
    from .sets.tuning import TuningPage

    return TuningPage(givens.document)


def _sheet(givens: Givens) -> Page:
    from .building.sheet import SheetPage

    return SheetPage(givens.document, givens.settings)


def _check(givens: Givens) -> Page:
    from .building.check import CheckPage

    return CheckPage(givens.document)


def _measure(givens: Givens) -> Page:
    from .measure import MeasurePage

    return MeasurePage(givens.document)


DRAWING = PageKind("The antenna", _drawing)
_COMPARE = {
    ViewName.OVERVIEW: NamedView(
        help="The chosen antenna to scale, beside a plot that follows every change.",
        pages=(DRAWING, PageKind("Across the band", _band)),
    ),
    ViewName.LOSSES: NamedView(
        help="Where the power goes, on the way to your ear.",
        pages=(PageKind("From the air to your ear", _losses),),
    ),
    ViewName.FIGURES: NamedView(
        help="Pickup, resistances, resonance and more, for every antenna.",
        pages=(PageKind("All the figures", _figures),),
    ),
    ViewName.VARY: NamedView(
        help="Any result against any input.",
        pages=(PageKind("What if I change one thing?", _vary),),
    ),
    ViewName.WORKING: NamedView(
        help="Each formula, with your numbers in it.",
        pages=(PageKind("How it is worked out", _working),),
    ),
}
_STATIONS = {
    ViewName.LIST: NamedView(
        help="Each station, how you will hear it, and how to set the set.",
        pages=(PageKind("Your stations", _list, share=3),),
    ),
    ViewName.COMPASS: NamedView(
        help="Where the stations lie from you, over land and sea.",
        pages=(PageKind("Where they are", _compass, share=2),),
    ),
    ViewName.DIAL: NamedView(
        help="The stations as you would tune past them.",
        pages=(PageKind("Along the dial", _dial),),
    ),
    ViewName.RANGE: NamedView(
        help="From how far a station is heard.",
        pages=(PageKind("How far it carries", _range),),
    ),
}
_SET = {
    ViewName.SCHEMATIC: NamedView(
        help="How the set is wired, and how to set it.",
        pages=(PageKind("How it is wired", _schematic),),
    ),
    ViewName.COIL: NamedView(
        help="The winding, its losses, and the band that it covers.",
        pages=(PageKind("The coil", _coil),),
    ),
    ViewName.CIRCUITS: NamedView(
        help="Every circuit, on your antenna with your parts.",
        pages=(PageKind("Other circuits", _circuits),),
    ),
    ViewName.TUNING: NamedView(
        help="How sharply the set tunes.",
        pages=(PageKind("How sharply it tunes", _tuning),),
    ),
}
_BUILD = {
    ViewName.SHEET: NamedView(
        help="What to buy, wind, wire and hang, on pages to print.",
        pages=(PageKind("Your build sheet", _sheet),),
    ),
    ViewName.CHECK: NamedView(
        help="Find out why the set that you built is silent.",
        pages=(PageKind("Check my set", _check),),
    ),
    ViewName.MEASURE: NamedView(
        help="Set a measurement of your antenna beside our figures.",
        pages=(PageKind("Your measurement", _measure),),
    ),
}
PLACES = {
    PlaceName.COMPARE: Place(
        help="Wire or loop, and where does the power go?",
        views=_COMPARE,
        pairs=((ViewName.LOSSES, ViewName.FIGURES),),
    ),
    PlaceName.STATIONS: Place(
        help="Which stations will I hear?",
        views=_STATIONS,
        pairs=((ViewName.LIST, ViewName.COMPASS), (ViewName.DIAL, ViewName.RANGE)),
    ),
    PlaceName.SET: Place(
        help="Which set should I build?",
        views=_SET,
        pairs=((ViewName.SCHEMATIC, ViewName.COIL), (ViewName.CIRCUITS, ViewName.TUNING)),
    ),
    PlaceName.BUILD: Place(
        help="How do I build it, and why is it silent?",
        views=_BUILD,
        pairs=((ViewName.SHEET, ViewName.CHECK),),
        has_advice=False,
    ),
}
# On a short screen, these get the room of the advice.
TALL_VIEWS = (ViewName.FIGURES, ViewName.VARY, ViewName.WORKING)
VIEWS = {name: view for place in PLACES.values() for name, view in place.views.items()}


def place_of(view: ViewName) -> PlaceName:
    return next(name for name, place in PLACES.items() if view in place.views)


def shown_with(view: ViewName, is_wide: bool) -> tuple[ViewName, ...]:
    """The views on show while this one is open, from left to right: itself, and in a wide window its partner."""
    if is_wide:
        for pair in PLACES[place_of(view)].pairs:
            if view in pair:
                return pair
    return (view,)
