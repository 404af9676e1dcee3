"""The map under the compass. What is sea and what is land comes from an atlas, and is read off the painted pixels."""

import math
import threading
from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from antdesigner.analysis.listen.on_the_dial import tuned_to
from antdesigner.analysis.listen.stations import at_time, rank
from antdesigner.design.file.reader import loads
from antdesigner.design.inputs.position import Position
from antdesigner.gui.document import Document
from antdesigner.gui.drawing import coast
from antdesigner.gui.drawing.coast import Scale, sea_around
from antdesigner.gui.drawing.contours import contours
from antdesigner.gui.files.pictures import picture_of
from antdesigner.gui.pages.stations.charts import CompassPage
from antdesigner.gui.theme import DARK, LIGHT, Colours
from tests.gui.driving import settle
from tests.gui.pages.alone import flaws_on, labels_on, on_a_card
from tests.gui.test_theme import contrast

pytestmark = pytest.mark.usefixtures("qapp")
# Invented stations at real places: the tip of Cape Cod, Worcester, and Yarmouth in Nova Scotia.
CAPE, INLAND, YARMOUTH = range(3)
BOSTON = loads("""signal = {frequency = "1700 kHz", power = "1 kW", distance = "40 km"}
wire = [{shape = "inverted-l", height = "10 m", span = "20 m"}]
receiver = {}
[stations]
position = "42.36, -71.06"
sea = true
list = '''
name,frequency_hz,power_w,latitude,longitude,distance_m,bearing_deg
CAPE,600e3,5000,42.06,-70.19
WEST,900e3,5000,42.26,-71.80
NOVA,1200e3,5000,43.84,-66.12
'''
""")
ROOM = 1020, 500


def with_stations(design, **changes):
    return replace(design, stations=replace(design.stations, **changes))


def said_on(page):
    return " ".join(each.text for each in labels_on(page.canvas)).replace("\n", " ")


def said_of(design):
    page = CompassPage(Document(design))
    with on_a_card(page, *ROOM):
        return said_on(page)


def middle_of(page):
    return np.array([page.canvas.width(), page.canvas.height()]) / 2


def colours_near(image, place, reach=4):
    x, y = map(round, place)
    steps = range(-reach, reach + 1)
    return [image.pixelColor(x + across, y + down).name() for across, down in product(steps, steps)]


def ground_at(image, place):
    """The commonest colour there, which is not that of a line."""
    colours = colours_near(image, place)
    return max(colours, key=colours.count)


def chart_of(design):
    return CompassPage.chart(design, rank(design), 0, QColor("blue"), False).keywords


@pytest.mark.parametrize("is_counted", [True, False])
def test_east_of_boston_is_sea_and_west_is_land(is_counted):
    page = CompassPage(Document(with_stations(BOSTON, sea=is_counted)))
    with on_a_card(page, *ROOM):
        image = page.canvas.grab().toImage()
        scheme = Colours.of(page).scheme
        assert ground_at(image, middle_of(page) + np.array([150, -20])) == scheme.sea
        assert ground_at(image, middle_of(page) + np.array([-150, -40])) == scheme.land


@pytest.mark.parametrize(
    ("home", "bearing", "kilometres", "is_sea"),
    [
        pytest.param((40.71, -74.00), 160, 60, True, id="New York Bight"),
        pytest.param((40.71, -74.00), 82, 60, False, id="Long Island"),
        pytest.param((40.71, -74.00), 63, 95, True, id="Long Island Sound"),
        pytest.param((47.61, -122.33), 280, 10, True, id="Puget Sound"),
        pytest.param((47.61, -122.33), 280, 100, False, id="Olympic Mountains"),
        pytest.param((-33.87, 151.21), 90, 30, True, id="Tasman Sea"),
        pytest.param((-33.87, 151.21), 270, 30, False, id="western Sydney"),
        pytest.param((55.68, 12.57), 60, 12, True, id="the Sound"),
        pytest.param((55.68, 12.57), 90, 60, False, id="Scania"),
        pytest.param((50.83, -0.14), 180, 60, True, id="the Channel"),
        pytest.param((50.83, -0.14), 170, 220, False, id="Normandy"),
        pytest.param((-16.50, -179.50), 260, 125, False, id="Vanua Levu, across the date line"),
        pytest.param((-16.50, -179.50), 0, 100, True, id="north of Fiji"),
        pytest.param((90, 0), 45, 200, True, id="North Pole"),
        pytest.param((-90, 0), 45, 200, False, id="South Pole"),
    ],
)
def test_a_known_place_is_sea_or_land(home, bearing, kilometres, is_sea):
    scale = Scale(300e3)
    share = scale.share_of(1e3 * kilometres)
    place = share * QPointF(math.sin(math.radians(bearing)), -math.cos(math.radians(bearing)))
    assert sea_around(Position(*home), scale).contains(place) == is_sea


def test_the_contours_of_a_ring_are_two_circles():
    column, row = np.meshgrid(np.arange(60), np.arange(50))
    from_the_middle = np.hypot(column - 31, row - 24)
    loops = sorted(contours(5 - np.abs(from_the_middle - 15), 0.5), key=len)
    for loop, radius in zip(loops, (10.5, 19.5), strict=True):
        assert np.hypot(*(loop - (31, 24)).T) == pytest.approx(radius, abs=0.02)
        sides = np.hypot(*(loop - np.roll(loop, 1, 0)).T)
        assert sides.sum() == pytest.approx(2 * math.pi * radius, rel=0.01)


def test_a_station_on_the_coast_is_drawn_on_the_coast():
    page = CompassPage(Document(BOSTON))
    with on_a_card(page, *ROOM):
        image = page.canvas.grab().toImage()
        scheme = Colours.of(page).scheme
        assert {scheme.sea, scheme.land} <= set(colours_near(image, page.places[YARMOUTH], 9))
        assert scheme.sea not in colours_near(image, page.places[INLAND], 9)


@pytest.mark.parametrize(
    ("station", "is_counted", "is_thick"), [(CAPE, True, True), (CAPE, False, False), (INLAND, True, False)]
)
def test_the_path_is_thick_where_it_counts_as_sea(station, is_counted, is_thick):
    page = CompassPage(Document(tuned_to(with_stations(BOSTON, sea=is_counted), station)))
    with on_a_card(page, *ROOM):
        most_of_the_way = 0.25 * middle_of(page) + 0.75 * np.array(page.places[station])
        colours = colours_near(page.canvas.grab().toImage(), most_of_the_way)
        assert (Colours.of(page).scheme.sea_path in colours) == is_thick


def test_the_words_give_the_tuned_stations_share_of_sea():
    # From the harbour to the Cape's tip there is only the airport, a few islands and the dunes.
    before, _, _ = said_of(tuned_to(BOSTON, CAPE)).partition(" % of the way is over sea")
    assert 80 <= int(before.split()[-1]) < 100
    assert "all land" in said_of(tuned_to(BOSTON, INLAND))


def test_the_sea_is_not_credited_with_a_sky_wave():
    lisbon = BOSTON.stations.list[YARMOUTH]._replace(latitude=38.7, longitude=-9.1, power_w=1e6)
    by_day = tuned_to(with_stations(BOSTON, list=(lisbon,)), 0)
    assert "by sky" not in said_of(by_day)
    assert "by sky" in said_of(at_time(by_day, "night"))
    assert "On the rim: 3,000 km or more" in said_of(by_day)


def test_a_design_that_does_not_follow_the_coasts_claims_nothing_of_the_sea():
    said = said_of(tuned_to(with_stations(BOSTON, sea=False), CAPE))
    assert "do not follow the coasts" in said
    assert "%" not in said and "all land" not in said


@pytest.mark.parametrize(("position", "words"), [(Position(39.74, -104.99), "No sea"), (None, "give your position")])
def test_in_denver_or_with_no_position_nothing_is_blue(position, words):
    near = BOSTON.stations.list[0]._replace(latitude=None, longitude=None, distance_m=50e3, bearing_deg=90)
    page = CompassPage(Document(with_stations(BOSTON, position=position, list=(near,))))
    with on_a_card(page, *ROOM):
        colours = colours_near(page.canvas.grab().toImage(), middle_of(page), 120)
        scheme = Colours.of(page).scheme
        assert scheme.sea not in colours
        assert (scheme.land in colours) == (position is not None)
        assert words in said_on(page) and "Blue" not in said_on(page)


@pytest.mark.parametrize("size", [(630, 200), (690, 305), (440, 400), (540, 545), (1560, 600)])
@pytest.mark.parametrize(("station", "time"), [(CAPE, "day"), (YARMOUTH, "night")])
def test_no_label_is_cut_or_overlaps_and_the_tuned_station_is_named(size, station, time):
    page = CompassPage(Document(tuned_to(at_time(BOSTON, time), station)))
    with on_a_card(page, *size):
        assert flaws_on(page.canvas) == []
        assert BOSTON.stations.list[station].name in said_on(page)


def test_neither_antenna_nor_soil_nor_tuning_moves_the_map():
    listed = BOSTON.stations.list[INLAND]
    westward = tuple(listed._replace(frequency_hz=540e3 + 20e3 * n, longitude=-71.2 - 0.1 * n) for n in range(50))
    design = with_stations(BOSTON, list=westward)
    low = design.with_antenna(0, replace(design.antennas[0], height=2.0))
    on_salt_water = design.edited(("signal", "soil"), "sea")
    first = chart_of(design)["ground"]
    for changed in low, on_salt_water, tuned_to(design, 49):
        assert chart_of(changed)["ground"].scale == first.scale
        assert chart_of(changed)["ground"].sea is first.sea
    assert chart_of(at_time(design, "night"))["ground"].scale.edge > first.scale.edge


def test_a_change_that_does_not_show_gives_an_equal_chart():
    tuned = tuned_to(BOSTON, CAPE)
    higher = tuned.with_antenna(0, replace(tuned.antennas[0], height=10.001))
    assert chart_of(higher) == chart_of(tuned)
    assert chart_of(tuned) != chart_of(tuned_to(BOSTON, INLAND))


def test_the_coast_is_traced_off_the_windows_thread(monkeypatch):
    threads = set()
    look_up = coast.is_sea_at

    def noting(*arguments):
        threads.add(threading.current_thread())
        return look_up(*arguments)

    monkeypatch.setattr(coast, "is_sea_at", noting)
    sea_around.cache_clear()
    page = CompassPage(Document(BOSTON))
    with on_a_card(page, *ROOM):
        settle()
        assert threads and threading.main_thread() not in threads


def test_the_sea_is_in_the_exported_pictures():
    page = CompassPage(Document(BOSTON))
    with on_a_card(page, *ROOM):
        scheme = Colours.of(page).scheme
        at_sea = middle_of(page) + np.array([150, -20])
        png = QImage.fromData(picture_of(page.figure, ".png"))
        svg = QSvgRenderer(picture_of(page.figure, ".svg"))
    assert ground_at(png, 2 * at_sea) == scheme.sea
    drawn = QImage(svg.viewBox().size(), QImage.Format.Format_RGB32)
    with QPainter(drawn) as painter:
        svg.render(painter)
    assert ground_at(drawn, at_sea) == scheme.sea


@pytest.mark.parametrize("scheme", [LIGHT, DARK], ids=["light", "dark"])
def test_words_and_marks_stand_out_on_land_and_sea(scheme):
    grounds = scheme.land, scheme.sea
    marks = [*product((scheme.alert, *scheme.antennas), grounds), (scheme.sea_path, scheme.sea)]
    assert [pair for pair in product((scheme.text, scheme.muted), grounds) if contrast(*pair) < 4.5] == []
    assert [pair for pair in marks if contrast(*pair) < 3] == []
