"""Every view of every example is whole, and holds still, on a small, a usual and a large screen."""

from dataclasses import replace
from itertools import cycle, product

import pytest
from PySide6.QtWidgets import QPushButton

from antdesigner.design.model import KINDS
from antdesigner.gui.pages.places import VIEWS
from antdesigner.gui.widgets.canvas import Canvas
from antdesigner.gui.widgets.fitted_label import FittedLabel
from antdesigner.gui.widgets.layout import column, holding
from antdesigner.gui.widgets.plot import Plot
from tests.gui.driving import page_of, settle
from tests.gui.looking import faults_of, moved, places_of_controls, shown
from tests.helpers import EXAMPLES

SIZES = (960, 520), (1366, 768), (1920, 1080)


def keep_antennas(window, count):
    document = window.document
    document.edit(replace(document.design, antennas=document.design.antennas[:count]), "Remove")
    kinds = cycle(KINDS.values())
    while len(document.design.antennas) < count:
        window.workspace.cards.commands.add(next(kinds))
    document.select(0)


def change_every_figure(window):
    """Another frequency, and a signal so much weaker that the words change too."""
    design = window.document.design
    key = design.signal.source
    weaker = design.edited(("signal", key), getattr(design.signal, key) / 100)
    window.document.edit(weaker.edited(("signal", "frequency"), 1.3 * design.signal.frequency), "Signal")


def look_everywhere(window):
    faults = []
    places = {}
    for size, view in product(SIZES, VIEWS):
        window.resize(*size)
        window.views.open(view)
        settle()
        assert window.size().toTuple() == size
        faults += [f"{view} at {size}: {each}" for each in faults_of(window)]
        places[view, size] = places_of_controls(window)
    return faults, places


@pytest.mark.parametrize("count", [1, 4])
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_nothing_is_cut_or_squashed_and_nothing_moves(open_window, path, count):
    window = open_window(everything=False)
    window.document.set_imperial(count == 1)
    window.open_example(path)
    keep_antennas(window, count)
    faults, before = look_everywhere(window)
    change_every_figure(window)
    later_faults, after = look_everywhere(window)
    moves = [f"{where}: {each}" for where in before for each in moved(before[where], after[where])]
    found = dict.fromkeys(faults + later_faults + moves)
    assert not found, "\n".join(found)


def test_the_eye_finds_each_kind_of_fault(qtbot):
    label = FittedLabel()
    label.setText("One sentence that is much too long for so narrow a window as this one is.")
    plot = Plot("Squashed")
    button = QPushButton("A button with a long label")
    button.setFixedWidth(40)
    window = holding(column(label, plot, button))
    window.setFixedSize(200, 140)
    qtbot.addWidget(window)
    window.show()
    before = places_of_controls(window)
    assert [each.split()[0] for each in faults_of(window)] == ["sentence", "button", "Plot"]
    label.setLines(3)
    settle()
    assert "Plot Squashed moved" in moved(before, places_of_controls(window))


def test_a_wide_screen_shows_related_views_together(window, qtbot):
    window.views.open("Schematic")
    assert len(window.views.shown_panels) == 1
    window.resize(1920, 1080)
    settle()
    lit = [name for name, each in window.views.names["Set"].buttons.items() if each.isChecked()]
    assert lit == ["Schematic", "Coil"]
    qtbot.waitUntil(lambda: len(shown(window, Canvas)) > 1)
    assert [each.width() > 700 for each in window.views.shown_panels] == [True, True]


def test_the_first_screen_has_the_drawing_beside_the_plot(window):
    drawing, band = window.views.shown_panels
    assert drawing.geometry().right() < band.geometry().left() and drawing.y() == band.y()
    (plot,) = shown(window, Plot)
    assert {"ground", "wire", "radiation"} <= {line.name for line in plot.lines}


def test_a_plot_keeps_no_axis_of_the_antenna_before(window, qtbot):
    def plot_for(antenna):
        window.document.select(antenna)
        settle()
        qtbot.wait(100)
        screen = window.screen().grabWindow(window.winId()).toImage()
        return screen.copy(places_of_controls(window)[page_of(window).plot])

    window.resize(1366, 768)
    wire, loop, wire_again = map(plot_for, (0, 1, 0))
    assert wire_again == wire
    assert wire_again != loop
