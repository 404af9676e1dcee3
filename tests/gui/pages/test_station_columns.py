"""The list of stations while its columns come and go, and its scroll bar with them."""

from dataclasses import replace

import pytest

from antdesigner import Position, Station
from antdesigner.design.model import Stations
from tests.gui.driving import menu, settle

AROUND_PRAGUE = Stations(
    position=Position(50.08, 14.42),
    list=tuple(Station(f"Station {each}", 531e3 + 18e3 * each, 1e4, 50.2 + each / 20, 14.4) for each in range(60)),
)
# In pixels: less than any column.
JUST_TOO_NARROW = 20


def knowing_the_land(design):
    return replace(design, signal=design.signal.over("sandy"))


def with_one_antenna(design):
    return replace(design, antennas=design.antennas[:1])


@pytest.mark.parametrize("change", [knowing_the_land, with_one_antenna])
def test_a_column_goes_and_takes_the_scroll_bar_with_it(window, qtbot, change):
    document = window.document
    document.start(replace(document.design, stations=AROUND_PRAGUE))
    listed = window.views.open("List").list
    bar = listed.horizontalScrollBar()
    settle()
    qtbot.waitUntil(bar.isVisible)
    window.resize(window.width() + bar.maximum() - JUST_TOO_NARROW, window.height())
    qtbot.waitUntil(lambda: 0 < bar.maximum() <= JUST_TOO_NARROW)
    columns_before = listed.horizontalHeader().count()

    document.edit(change(document.design), "Change")
    settle()
    qtbot.waitUntil(lambda: not bar.isVisible())
    assert listed.horizontalHeader().count() == columns_before - 1

    menu(window, "Undo")
    settle()
    assert listed.horizontalHeader().count() == columns_before
