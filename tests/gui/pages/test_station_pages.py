"""The list, the dial and the compass, each in the room that the window gives it."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel, QPushButton

from antdesigner.design.file.reader import loads
from antdesigner.gui.document import Document
from antdesigner.gui.files.storage import Settings
from antdesigner.gui.pages.stations.charts import CompassPage, DialPage
from antdesigner.gui.pages.stations.page import StationsPage
from tests.gui.driving import click
from tests.gui.pages.alone import flaws_on, labels_on, on_a_card
from tests.helpers import example

pytestmark = pytest.mark.usefixtures("qapp")
FARTHEST = "WZZZ Upper Sandusky Falls, OH"
ROWS = [f"W{each:03},{540 + 10 * each}e3,5000,,,{4 + 3 * each}e3,{47 * each % 360}" for each in range(100)]
LIST = "\n".join([*ROWS, f'"{FARTHEST}",1600e3,100,,,900e3,10'])
CITY_FILE = f"""signal = {{frequency = "900 kHz", power = "50 kW", distance = "40 km"}}
wire = [{{shape = "inverted-l", height = "10 m", span = "20 m"}}]
receiver = {{}}
[stations]
list = '''
name,frequency_hz,power_w,latitude,longitude,distance_m,bearing_deg
{LIST}
'''
"""
CITY = loads(CITY_FILE)


@pytest.mark.parametrize("kind", [DialPage, CompassPage])
@pytest.mark.parametrize("size", [(630, 200), (1020, 380), (760, 280), (760, 600), (1560, 600)])
@pytest.mark.parametrize("load", [{}, {"phones": "led", "load": None}])
def test_no_label_of_a_chart_is_cut_or_overlaps(kind, size, load):
    page = kind(Document(replace(CITY, receiver=replace(CITY.receiver, **load))))
    with on_a_card(page, *size):
        assert flaws_on(page.canvas) == []
        assert len(labels_on(page.canvas)) > 6


@pytest.mark.parametrize("kind", [DialPage, CompassPage])
def test_a_large_chart_has_larger_labels_and_a_click_tunes_to_a_station(kind):
    page = kind(Document(CITY))
    with on_a_card(page, 1560, 600):
        name = next(each for each in labels_on(page.canvas) if each.text.startswith("W001"))
        assert name.place.height() > 1.3 * page.fontMetrics().height()
        assert max(y for _, y in page.places.values()) > 450
        click(page.canvas, QPointF(*page.places[1]).toPoint())
        assert page.document.design.signal.frequency == 550e3


def test_with_no_list_a_chart_says_where_to_add_one():
    page = DialPage(Document(example()))
    with on_a_card(page):
        assert page.notice.isVisible() and "List view" in page.notice.text()


def test_a_column_widens_for_a_long_name_at_the_end_of_the_list(tmp_path):
    page = StationsPage(Document(CITY), Settings(tmp_path))
    with on_a_card(page):
        QTest.keyClick(page.list, Qt.Key.Key_End, Qt.KeyboardModifier.ControlModifier)
        page.list.scrollToBottom()
        model = page.list.model()
        assert model.index(100, 0).data() == FARTHEST
        for column in range(model.columnCount()):
            needed = page.list.sizeHintForIndex(model.index(100, column)).width()
            assert page.list.columnWidth(column) >= needed
            assert model.headerData(column, Qt.Orientation.Horizontal, Qt.ItemDataRole.ToolTipRole)


def test_the_invitation_is_whole_and_in_the_middle_of_the_least_room(tmp_path):
    page = StationsPage(Document(example()), Settings(tmp_path))
    with on_a_card(page):
        shown = [each for kind in (QLabel, QPushButton) for each in page.findChildren(kind) if each.isVisible()]
        for each in shown:
            assert each.size().expandedTo(each.sizeHint()) == each.size()
        heading = next(each for each in shown if each.text() == "Which stations will you hear?")
        assert heading.mapTo(page, heading.rect().center()).x() == pytest.approx(315, abs=2)


@pytest.mark.parametrize("size", [(1020, 380), (1560, 600)])
def test_a_rings_label_covers_no_station_and_a_full_ring_is_in_the_key(size):
    ring = "\n".join(f"K{each:03},{540 + 10 * each}e3,50,,,100e3,{5 * each}" for each in range(72))
    others = "WAAA,1500e3,5000,,,10e3,0\nWBBB,530e3,50e3,,,150e3,0"
    page = CompassPage(Document(loads(CITY_FILE.replace(LIST, f"{ring}\n{others}"))))
    with on_a_card(page, *size):
        labels = {each.text: each.place for each in labels_on(page.canvas)}
        for text in "10 km", "200 km":
            assert not any(labels[text].contains(*place) for place in page.places.values())
        assert "100 km" not in labels and any("Rings: 10, 100 and 200 km" in text for text in labels)
        assert flaws_on(page.canvas) == []
