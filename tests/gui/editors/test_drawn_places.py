"""The drawings show the right place, and their labels can be read."""

from dataclasses import replace
from itertools import combinations, pairwise, product

import pytest
from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QImage, QPainter

from antdesigner.design.antennas.ferrite import Ferrite
from antdesigner.design.antennas.ground import Ground
from antdesigner.design.antennas.loop import Loop
from antdesigner.design.antennas.wire import Wire
from antdesigner.design.first_design import GROUNDS, PLACES, Answers, design_for
from antdesigner.gui.drawing.antennas import draw_sketch, handles_of
from antdesigner.gui.drawing.antennas.place import Holder, Setting, place_of
from antdesigner.gui.drawing.antennas.wire_sketch import draw_both_views
from antdesigner.gui.drawing.pen import Pen, whole_labels
from antdesigner.gui.drawing.scale import Look
from antdesigner.gui.theme import PAPER
from tests.helpers import EXAMPLES, load

# The page's three sizes, less the line beneath the drawing.
SIZES = [(300, 130), (490, 305), (760, 535)]
GARDEN = Wire(shape="inverted-l", height=8, span=20, set_height=1, surroundings="garden")
ATTIC = replace(GARDEN, surroundings="attic", set_height=4, span=9)
ROUND_A_CEILING = Wire(
    shape="path",
    points=((0, 0, 17.4), (6.05, 0, 17.4), (6.05, 6.05, 17.4), (0, 6.05, 17.4)),
    set_height=16,
    surroundings="room",
    ground=Ground(kind="radiator"),
)
WITH_A_COUNTERPOISE = replace(ROUND_A_CEILING, ground=Ground(kind="counterpoise", length=8.5, height=15.1, count=1))
UNUSUAL = [
    ATTIC,
    ROUND_A_CEILING,
    WITH_A_COUNTERPOISE,
    replace(GARDEN, shape="t", ground=Ground(kind="radials", count=120)),
    replace(GARDEN, shape="path", points=((0, 0, 7), (12, 5, 9), (25, -4, 5)), ground=Ground(count=3)),
    replace(GARDEN, span=1000, ground=Ground(kind="measured")),
    Wire(height=300, ground=Ground(length=200)),
    Wire(height=0.3, ground=Ground(kind="perfect")),
    Loop(shape="rectangle", width=1.5, height=1.3, winding="spiral"),
    Loop(shape="circle", width=30, turns=1),
    Ferrite(rod_length=0.04, turns=60),
]


class Recorder(Pen):
    def __init__(self, painter, size):
        super().__init__(painter, QRectF(0, 0, *size), PAPER)
        self.labels = []
        self.lines = []

    def text(self, text, *arguments):
        place = super().text(text, *arguments)
        self.labels.append((text, place))
        return place

    def line(self, points, *arguments):
        self.lines += [QLineF(*start, *end) for start, end in pairwise(points)]

    stroke = line

    @property
    def texts(self):
        return [text for text, _ in self.labels]


@pytest.fixture
def painter(qapp):
    image = QImage(8, 8, QImage.Format.Format_RGB32)
    with QPainter(image) as made:
        yield made


def drawn(painter, antenna, size=SIZES[1], imperial=False, view="side"):
    pen = Recorder(painter, size)
    draw_sketch(pen, antenna, Look(PAPER.antenna(0), imperial, view=view))
    return pen


def guided(**answers):
    return design_for(Answers(**answers)).antennas[0]


def antennas(imperial):
    of_examples = [antenna for path in EXAMPLES for antenna in load(path).antennas]
    homes = product(PLACES, (0, 1, 4, 30), GROUNDS)
    started = [guided(place=place, floor=floor, ground=ground, imperial=imperial) for place, floor, ground in homes]
    return dict.fromkeys([*of_examples, *started, *UNUSUAL])


def crosses(line, box):
    corners = box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft(), box.topLeft()
    edges = [QLineF(*ends) for ends in pairwise(corners)]
    meets = QLineF.IntersectionType.BoundedIntersection
    return box.contains(line.p1()) or any(line.intersects(edge)[0] == meets for edge in edges)


@pytest.mark.parametrize("imperial", [False, True])
@pytest.mark.parametrize("size", SIZES)
def test_no_label_is_crossed_or_cut_and_every_handle_is_in_reach(painter, size, imperial):
    for antenna in antennas(imperial):
        for view in ("side", "plan") if isinstance(antenna, Wire) else ("side",):
            with whole_labels(smallest=1) as cut:
                pen = drawn(painter, antenna, size, imperial, view)
            case = antenna, view, pen.texts
            assert pen.labels and pen.lines and not cut, case
            for text, box in pen.labels:
                assert pen.area.contains(box) and not any(crosses(line, box) for line in pen.lines), (text, case)
            assert not any(first.intersects(second) for (_, first), (_, second) in combinations(pen.labels, 2)), case
            for handle in handles_of(pen.area, pen.em, antenna, Look(PAPER.antenna(0), imperial, view=view)):
                assert pen.area.contains(QPointF(*handle.on_page)), case


@pytest.mark.parametrize("imperial", [False, True])
@pytest.mark.parametrize("size", SIZES)
def test_the_set_and_its_ground_are_always_named(painter, size, imperial):
    names = "rod", "radiator", "counterpoise", "wire on the soil", "no ground", "pipe"
    for wire in antennas(imperial):
        if isinstance(wire, Wire) and wire not in UNUSUAL:
            words = " ".join(drawn(painter, wire, size, imperial).texts)
            assert "set" in words and any(name in words for name in names), (
                wire.shape,
                wire.set_height,
                wire.ground.kind,
                words,
            )


def test_a_garden_wire_has_its_lengths_beside_it(painter):
    assert set(drawn(painter, GARDEN).texts) == {"your set", "rod, 1.2 m", "7 m", "20 m", "8 m high"}


@pytest.mark.parametrize(
    ("ground", "name"),
    [
        (Ground(count=3, length=2), "3 rods, 2 m"),
        (Ground(kind="radials", count=4, length=10), "4 radials, 10 m"),
        (Ground(kind="water-pipe", length=15), "water pipe, 15 m"),
        (Ground(kind="counterpoise", length=12), "counterpoise, 12 m"),
        (Ground(kind="radiator"), "radiator or tap"),
        (Ground(kind="measured", resistance=25), "ground, 25 Ω"),
        (Ground(kind="none"), "no ground"),
    ],
)
def test_the_ground_is_named_for_what_it_is(painter, ground, name):
    assert name in drawn(painter, replace(GARDEN, ground=ground)).texts


def test_a_garden_has_a_house_and_a_tree_and_open_ground_only_a_mast():
    garden = place_of(GARDEN)
    assert not garden.building.is_a_block and [each.holder for each in garden.supports] == [Holder.TREE]
    field = place_of(Wire(height=5))
    assert field.building is None and [each.holder for each in field.supports] == [Holder.MAST]


def test_an_indoor_wire_is_under_a_roof_with_no_mast():
    for wire, setting in (guided(place="indoors"), Setting.ROOM), (ATTIC, Setting.ATTIC):
        place = place_of(wire)
        assert place.setting is setting and not place.supports and place.building.ridge > wire.top
        assert all(place.room.distance_to(point) == 0 for point in wire.route)


@pytest.mark.parametrize("imperial", [False, True])
@pytest.mark.parametrize("floor", [2, 7, 30])
@pytest.mark.parametrize("where", ["window", "indoors"])
def test_a_flat_is_on_the_floor_that_was_given(painter, where, floor, imperial):
    wire = guided(place=where, floor=floor, imperial=imperial)
    assert place_of(wire).building.is_a_block
    assert any(f"{floor} floors up" in text for text in drawn(painter, wire, imperial=imperial).texts)


def test_a_wire_on_the_top_floor_still_fills_the_picture(painter):
    start, end = handles_of(QRectF(0, 0, 490, 305), 15, guided(place="window", floor=30), Look(PAPER.text, False))
    assert end.on_page[0] - start.on_page[0] > 200


def test_paper_has_both_views_and_heights_from_the_rooms_floor(painter, monkeypatch):
    texts = []
    write = Pen.text
    monkeypatch.setattr(Pen, "text", lambda pen, text, *rest: texts.append(text) or write(pen, text, *rest))
    pen = Pen(painter, QRectF(0, 0, 680, 210), PAPER)
    draw_both_views(pen, guided(place="indoors", floor=4), Look(PAPER.text, False))
    assert {"From the side", "From above", "2.4 m above the floor"} <= set(texts)


def test_a_text_wider_than_the_whole_picture_counts_as_cut(painter):
    pen = Pen(painter, QRectF(0, 0, 60, 40), PAPER)
    with whole_labels() as cut:
        pen.text("set", (30, 10))
        pen.text("far too long for this picture", (30, 30))
    assert cut == ["far too long for this picture"]


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("wire", [ROUND_A_CEILING, WITH_A_COUNTERPOISE])
def test_a_room_says_what_its_heights_are_from(painter, wire, size):
    texts = [text.replace("\n", " ") for text in drawn(painter, wire, size).texts]
    assert "2.4 m above the floor" in texts and any("5 floors up" in text for text in texts)
    assert size == SIZES[0] or any("15 m above the soil" in text for text in texts)


def test_points_that_hide_one_another_share_a_label(painter):
    assert {"points 1, 4", "points 2, 3"} <= set(drawn(painter, ROUND_A_CEILING).texts)
    assert {"point 2", "point 3", "point 4"} <= set(drawn(painter, ROUND_A_CEILING, view="plan").texts)


@pytest.mark.parametrize("view", ["side", "plan"])
@pytest.mark.parametrize("count", [1, 3, 4])
def test_a_counterpoise_stays_in_its_room(painter, view, count):
    wire = replace(WITH_A_COUNTERPOISE, ground=replace(WITH_A_COUNTERPOISE.ground, count=count))
    pen = drawn(painter, wire, view=view)
    room = place_of(wire).room
    frame = handles_of(pen.area, pen.em, wire, Look(PAPER.text, False, view=view))[0].frame
    alongs = [frame.metres((end.x(), end.y()))[0] for line in pen.lines for end in (line.p1(), line.p2())]
    assert room.west < min(alongs) and 6.05 < max(alongs) < room.east
