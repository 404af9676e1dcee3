"""The pages with plots, each alone."""

import math
from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QImage, QPen
from PySide6.QtTest import QTest
from pytest import approx

from antdesigner import Design, Ferrite, Loop, Receiver, Signal, Wire, evaluate, load
from antdesigner.analysis.compare.curves import MEASURES
from antdesigner.analysis.compare.result import flagged_loss
from antdesigner.analysis.measure.measurement import typed_measurement
from antdesigner.design.named_sets import named_set
from antdesigner.gui.document import Document
from antdesigner.gui.drawing.pen import Pen
from antdesigner.gui.files.footnotes import Footnotes
from antdesigner.gui.files.pictures import picture_of
from antdesigner.gui.jobs import stop_all
from antdesigner.gui.pages.band import BandPage
from antdesigner.gui.pages.losses import LossesPage
from antdesigner.gui.pages.measure import MeasurePage
from antdesigner.gui.pages.range import RangePage
from antdesigner.gui.pages.sets.tuning import TuningPage
from antdesigner.gui.pages.vary import VaryPage
from antdesigner.gui.pages.working import WorkingPage
from antdesigner.gui.widgets.fitted_label import FittedLabel
from antdesigner.gui.widgets.plot import Plot
from antdesigner.gui.widgets.plot_axis import si_scale
from antdesigner.gui.widgets.plot_labels import spread
from antdesigner.gui.widgets.plot_line import Line
from tests.gui.driving import settle
from tests.helpers import example, example_path

LEFT = Qt.MouseButton.LeftButton
LONG = "The long one from the attic window to the old pear tree"
PAPER = load(example_path("textbook"))
FOUR = Design(
    signal=Signal(frequency=909e3, power=5e4, distance=4e4),
    antennas=(
        Wire(name=f"{LONG} 1", height=5, surroundings="room"),
        Wire(name=f"{LONG} 2", height=9),
        replace(Loop.starter(), name="Frame"),
        replace(Ferrite.starter(), name="Rod"),
    ),
    receiver=named_set(),
)


@pytest.fixture
def show(qtbot):
    pages = []

    def shown(kind, design, width=630, height=200):
        page = kind(Document(design))
        pages.append(page)
        qtbot.addWidget(page)
        page.resize(width, height)
        page.show()
        settle()
        assert (page.width(), page.height()) == (width, height)
        return page

    yield shown
    stop_all()


def choose(page, key):
    page.choose(key)
    settle()


def labels(plot):
    return [label.text.replace("\n", " ") for label in plot.graph.labels]


def written(plot):
    return [words.text for words in plot.words()]


def retune(page, frequency):
    page.document.edit(page.document.design.edited(("signal", "frequency"), frequency), "Frequency")
    settle()


def is_in_sight(plot, value):
    return plot.graph.shows(plot.graph.x_of(value), plot.graph.frame.box.top())


def marker_of(plot):
    return QPoint(round(plot.graph.x_of(plot.marker)), round(plot.graph.frame.box.center().y()))


def test_it_opens_on_the_papers_three_resistances(show):
    page = show(BandPage, PAPER, 300, 155)
    assert labels(page.plot) == ["▲ ground", "radiation", "wire"]
    assert {"Textbook model", "Resistance", "Frequency, kHz"} <= set(written(page.plot))
    ground, wire, radiation = page.plot.lines
    assert ground.pen.widthF() > wire.pen.widthF() == radiation.pen.widthF()
    # A short monopole has 40π²(h/λ)².
    assert radiation.at(1e6) == approx(40 * math.pi**2 * (5 / 299.8) ** 2, rel=0.01)


def test_a_loop_lists_the_ground_that_it_has_none_of(show):
    page = show(BandPage, PAPER)
    page.document.select(1)
    settle()
    assert labels(page.plot) == ["▲ wire", "radiation", "ground: none"]


def test_the_textbooks_power_is_shown_against_each_lossless_limit(show):
    page = show(BandPage, PAPER, 300, 155)
    choose(page, "power")
    lines = {line.name: line for line in page.plot.lines}
    # The power density, times the aperture of a small dipole, 3λ²/8π.
    dipole = (1.5e-3**2 / 2 / 376.7) * 3 * 299.8**2 / (8 * math.pi)
    assert lines["Lossless limit of Square loop"].at(1e6) == approx(dipole, rel=0.01)
    assert lines["Lossless limit of Vertical wire"].at(1e6) == approx(dipole / 2, rel=0.01)
    assert len(labels(page.plot)) == 4


def test_the_flag_follows_the_marker_as_on_the_card(show):
    page = show(BandPage, Design(antennas=(replace(Loop.starter(), frame="wood", loss_tangent=0.02),)))
    flags = set()
    for frequency in 150e3, 530e3, 800e3, 1700e3:
        retune(page, frequency)
        flag = flagged_loss(evaluate(page.document.design).antennas[0])
        assert [each for each in labels(page.plot) if "▲" in each] == [f"▲ {flag}"]
        flags.add(flag)
    assert flags == {"wire", "frame"}


@pytest.mark.parametrize(
    ("frequency", "inside", "outside"), [(909e3, (531e3, 1700e3), 400e3), (198e3, (153e3, 279e3), 500e3)]
)
def test_the_stations_own_band_fills_the_plot_until_all_are_asked_for(show, frequency, inside, outside):
    page = show(BandPage, example())
    retune(page, frequency)
    assert all(is_in_sight(page.plot, each) for each in inside)
    assert not is_in_sight(page.plot, outside)
    page.choices.all_bands.trigger()
    settle()
    assert all(is_in_sight(page.plot, each) for each in (153e3, 1700e3))


@pytest.mark.parametrize("time", ["day", "night"])
@pytest.mark.parametrize("frequency", [30e3, 350e3, 1705.5e3, 1750.5e3, 6e6, 30e6])
def test_the_marker_is_in_sight_at_any_frequency(show, frequency, time):
    page = show(BandPage, Design(antennas=(Wire(),), signal=replace(FOUR.signal, frequency=frequency, time=time)))
    assert any(each.startswith("‹") for each in written(page.plot))
    assert page.plot.cut_words() == []


def test_dragging_the_marker_retunes_in_one_step_and_the_axis_holds_still(show):
    page = show(BandPage, replace(example(), signal=replace(FOUR.signal, frequency=450e3)))
    plot = page.plot
    start = marker_of(plot)
    axis = plot.graph.frame.x
    QTest.mousePress(plot.graph.viewport(), LEFT, pos=start)
    for frequency in 700e3, 1200e3:
        end = QPoint(round(plot.graph.x_of(frequency)), start.y())
        QTest.mouseMove(plot.graph.viewport(), end)
        settle()
        assert plot.graph.frame.x == axis
    QTest.mouseRelease(plot.graph.viewport(), LEFT, pos=end)
    settle()
    assert page.document.design.signal.frequency == approx(1200e3, abs=5e3)
    assert page.document.history.count() == 1 and plot.graph.frame.x != axis


@pytest.mark.parametrize("grip", ["words", "beside the line"])
def test_the_marker_is_easy_to_grip(show, grip):
    page = show(BandPage, example())
    view = page.plot.graph.viewport()
    start = marker_of(page.plot) + QPoint(6, 0)
    if grip == "words":
        start = QPoint(start.x() + 20, 8)
    QTest.mousePress(view, LEFT, pos=start)
    end = start + QPoint(round(page.plot.graph.x_of(1209e3) - page.plot.graph.x_of(909e3)), 0)
    QTest.mouseMove(view, end)
    QTest.mouseRelease(view, LEFT, pos=end)
    assert page.document.design.signal.frequency == approx(1209e3, abs=5e3)


def test_the_markers_words_keep_clear_of_the_top_tick(show):
    words = {each.text: each.area for each in show(BandPage, PAPER, 300, 160).plot.words()}
    # The handle's outline lies 4 pixels outside its words.
    assert words["‹ 500 kHz ›"].left() - 4 >= words["100 Ω"].right() + 4


@pytest.mark.parametrize("extension", [".png", ".svg"])
def test_a_picture_has_no_ring_of_focus(show, qtbot, extension):
    plot = show(BandPage, example()).plot
    plot.activateWindow()
    plot.setFocus()
    qtbot.waitUntil(plot.hasFocus)
    ringed = plot.grab().toImage()
    focused = picture_of(plot, extension)
    qtbot.waitUntil(lambda: plot.grab().toImage() == ringed)
    plot.clearFocus()
    assert plot.grab().toImage() != ringed and picture_of(plot, extension) == focused


def test_the_screen_keeps_no_trace_of_an_earlier_plot(show, qtbot):
    page = show(BandPage, PAPER, 490, 330)
    plot = page.plot
    frame = plot.graph.frame

    def on_screen():
        qtbot.wait(30)
        return page.screen().grabWindow(page.winId()).toImage()

    on_screen()
    plot.setMarker(510e3)
    moved = on_screen()
    plot.graph.viewport().update()
    assert on_screen() == moved
    plot.setLines(frame.x.scale, frame.y.scale, [line._replace(name="", is_flagged=False) for line in plot.lines])
    # With no labels the box is wider, and the grid must follow.
    image = on_screen()
    y = round(plot.graph.y_of(10))
    assert len({image.pixel(470, row) for row in range(y - 2, y + 3)}) > 1


def test_a_line_keeps_its_width_in_a_sharp_picture(show):
    plot = show(BandPage, PAPER).plot
    image = QImage.fromData(picture_of(plot, ".png"))
    x = round(2 * plot.graph.x_of(1100e3))
    ground = plot.lines[0].pen.color()
    # 3.5 pixels at twice the size, less the blurred edges.
    assert sum(image.pixelColor(x, y) == ground for y in range(image.height())) in (6, 7)


def test_a_press_away_from_the_marker_does_not_retune(show):
    page = show(BandPage, example())
    away = marker_of(page.plot) + QPoint(80, 0)
    QTest.mousePress(page.plot.graph.viewport(), LEFT, pos=away)
    QTest.mouseMove(page.plot.graph.viewport(), away + QPoint(20, 0))
    QTest.mouseRelease(page.plot.graph.viewport(), LEFT, pos=away)
    assert page.document.history.count() == 0


def test_the_arrow_keys_retune_and_read_the_lines(show):
    page = show(BandPage, example())
    for _ in range(2):
        QTest.keyClick(page.plot, Qt.Key.Key_Right)
        settle()
    frequency = page.document.design.signal.frequency
    assert 925e3 < frequency < 945e3
    assert page.plot.readout.text.startswith(f"{frequency / 1e3:.0f} kHz\nground: ")


def test_the_arrow_keys_read_a_plot_whose_marker_is_fixed(show):
    page = show(VaryPage, FOUR)
    assert "now 5 m" in written(page.plot)
    QTest.keyClick(page.plot, Qt.Key.Key_Home)
    assert page.plot.readout.heading == "1 m" and page.document.history.count() == 0


def test_a_long_name_is_shortened_on_its_label_and_whole_in_the_readout_and_the_picture(show):
    page = show(BandPage, FOUR, 300, 155)
    choose(page, "pickup")
    shortened = [each for each in labels(page.plot) if "…" in each]
    assert sorted(each[-1] for each in shortened) == ["1", "2"]
    QTest.mouseMove(page.windowHandle(), marker_of(page.plot) + QPoint(30, 0))
    assert f"{LONG} 1: " in page.plot.readout.text
    assert [line.name for line in Footnotes(page.plot, []).key] == [f"{LONG} 1", f"{LONG} 2"]


def test_labels_that_have_no_room_are_counted(show):
    page = show(BandPage, Design(antennas=tuple(Wire(name=f"W{each}") for each in range(20))), 300, 155)
    choose(page, "pickup")
    *named, count = labels(page.plot)
    assert count == f"+{20 - len(named)} more" and page.plot.cut_words() == []


def test_labels_move_no_farther_than_they_must():
    assert spread([50, 50, 90], [10, 10, 10], 0, 200) == [40, 50, 85]
    assert spread([0, 1, 200], [10, 20, 10], 0, 200) == [0, 10, 190]


@pytest.mark.parametrize("model", ["refined", "textbook"])
def test_every_measure_is_whole_in_the_smallest_room(show, model):
    page = show(BandPage, replace(FOUR, model=model), 300, 155)
    assert page.choices.sizeHint().width() <= 300
    for key in "losses", *MEASURES:
        choose(page, key)
        assert page.plot.cut_words() == [], key
        assert len(page.plot.graph.labels) == len(page.plot.lines), key
        assert page.choices.more.isChecked() == (key in page.choices.others)


def test_words_without_room_are_reported(show):
    page = show(BandPage, PAPER, 120, 60)
    assert page.plot.cut_words()


@pytest.mark.parametrize("size", [(630, 200), (760, 280), (1560, 600)])
@pytest.mark.parametrize("kind", [RangePage, VaryPage, MeasurePage, TuningPage])
def test_plots_are_tall_enough_and_nothing_is_cut(show, kind, size):
    page = show(kind, replace(FOUR, model="textbook"), *size)
    plots = page.findChildren(Plot)
    assert plots
    for plot in plots:
        assert plot.height() >= 150 and plot.cut_words() == []
        assert "Textbook model" in written(plot) and plot.graph.frame.x_title.text and plot.graph.frame.y_title.text
    assert not any(label.is_cut for label in page.findChildren(FittedLabel))


@pytest.mark.parametrize("kind", [BandPage, RangePage, VaryPage, MeasurePage, LossesPage, WorkingPage])
def test_a_design_may_have_no_antenna(show, kind):
    page = show(kind, example())
    page.document.start(Design())
    settle()
    page.grab()
    assert not any(len(plot.lines) > 1 for plot in page.findChildren(Plot))


def test_an_led_has_light_in_place_of_loudness_and_audio(show):
    page = show(BandPage, example())
    page.choices.others["audio"].trigger()
    settle()
    assert "Audio power" in written(page.plot)
    page.document.edit(replace(page.document.design, receiver=Receiver(phones="led")), "LED")
    settle()
    assert "LED current" in written(page.plot) and page.choices.chips.buttons["loudness"].text() == "Light"


@pytest.mark.parametrize("size", [(630, 200), (1020, 380)])
def test_the_threshold_keeps_its_label_beside_it(show, size):
    graph = show(RangePage, replace(FOUR, antennas=FOUR.antennas[2:]), *size).plot.graph
    label = next(each for each in graph.labels if each.text == "Just audible")
    assert label.area.center().y() == approx(graph.y_of(20), abs=8)


def test_the_range_of_the_chosen_antenna_is_told_first(show):
    page = show(RangePage, FOUR)
    page.document.select(2)
    settle()
    assert page.summary.shown.startswith("50 kW is heard on Frame")


def test_a_plot_is_the_same_when_painted_again_and_stays_vectors_in_an_svg(show):
    plot = show(BandPage, example()).plot
    plot.setNotes(plot.notes)
    first = plot.grab().toImage()
    assert plot.grab().toImage() == first
    svg = picture_of(plot, ".svg").decode()
    assert all(each in svg for each in ("radiation", "Resistance", "1200", "909 kHz")) and "<image" not in svg


def test_a_line_passes_through_its_points(show):
    page = show(BandPage, Design(antennas=(Wire(height=14),), signal=Signal(frequency=2e6)), 760, 560)
    choose(page, "reactance")
    plot = page.plot
    plot.setMarker(None)
    image = plot.grab().toImage()
    (line,) = plot.lines
    points = zip(map(plot.graph.x_of, line.x), map(plot.graph.y_of, line.y), strict=True)
    colours = [image.pixelColor(int(x), int(y)) for x, y in points]
    assert min(each.blue() - each.red() for each in colours) > 60


@pytest.fixture
def words_drawn(monkeypatch):
    """What a drawing writes, and where on the widget."""
    drawn = []
    write = Pen.text

    def recorded(pen, text, *arguments, **options):
        area = write(pen, text, *arguments, **options)
        if text:
            drawn.append((text, pen.painter.transform().mapRect(area)))
        return area

    def words(widget):
        drawn.clear()
        widget.grab()
        return list(drawn)

    monkeypatch.setattr(Pen, "text", recorded)
    return words


def overlaps(words):
    inner = [(text, area.adjusted(0.5, 0.5, -0.5, -0.5)) for text, area in words]
    return [(a, b) for place, (a, one) in enumerate(inner) for b, other in inner[:place] if one.intersects(other)]


@pytest.mark.parametrize("kind", [LossesPage, WorkingPage])
def test_a_chart_is_whole_in_a_small_room_and_grows_in_a_large_one(show, words_drawn, kind):
    for index in range(4):
        heights = []
        for size in (630, 200), (1560, 600):
            page = show(kind, FOUR, *size)
            page.document.select(index)
            words = words_drawn(page.figure)
            assert overlaps(words) == []
            heights.append(words[0][1].height())
        assert heights[1] > 1.2 * heights[0]


def test_the_losses_are_told_in_plain_words(show, words_drawn):
    texts = [text for text, _ in words_drawn(show(LossesPage, FOUR).figure)]
    assert {"heat in the soil", "Tuning", "Steady wave", "set aside by every AM radio"} <= set(texts)
    assert not {"Tuner", "Mismatch", "Carrier", "Detector"} & set(texts)


def test_a_set_with_no_coil_has_no_tuning_stage(show, words_drawn):
    page = show(LossesPage, replace(FOUR, antennas=FOUR.antennas[:1], receiver=Receiver(circuit="untuned")))
    texts = [text for text, _ in words_drawn(page.figure)]
    assert "Diode" in texts and "Tuning" not in texts


def test_the_many_diodes_fit_a_small_page(show, words_drawn):
    page = show(VaryPage, FOUR)
    choose(page, "Set: Diode")
    words = words_drawn(page.figure)
    assert len(words) > 28 and overlaps(words) == []


def test_a_loop_that_cannot_be_tuned_has_its_reason_in_place_of_a_curve(show):
    wire, loop = PAPER.antennas
    page = show(BandPage, replace(PAPER, antennas=(wire, replace(loop, width=2.05, turns=56)), receiver=Receiver()))
    choose(page, "loudness")
    assert labels(page.plot) == ["Vertical wire", "Square loop (off tune)"] and page.plot.cut_words() == []


def test_a_line_beneath_the_axis_is_said_to_be_too_weak(qtbot):
    plot = Plot("Loudness")
    qtbot.addWidget(plot)
    plot.resize(300, 155)
    x = np.array([1.0, 2.0])
    lines = [Line(name, x, x + level, QPen(), holds_a_name=True) for name, level in (("A", 40), ("B", -60))]
    plot.setLines(si_scale("Height", "m", False), si_scale("Loudness", "dB", False), lines, floor=-20)
    assert labels(plot) == ["A", "B (too weak)"]
    assert plot.graph.labels[1].area.width() >= plot.graph.frame.label_metrics.horizontalAdvance("(too weak)")


def test_a_measured_point_is_named_in_the_key_and_has_no_twin_at_the_edge(show):
    wire = Wire(height=8, measured=typed_measurement(1e6, 48, 240e-12))
    page = show(MeasurePage, replace(FOUR, antennas=(wire,)))
    for plot in page.plots:
        assert labels(plot) == ["Predicted"] and "Dots: measured" in written(plot) and plot.cut_words() == []


def test_only_the_part_that_is_off_tune_is_dotted_and_its_dots_are_not_hairs():
    x = np.arange(5.0)
    dotted, solid = Line("Wire", x, x, QPen(), off_tune=x < 2).strokes()
    assert np.isfinite(dotted.y).tolist() == [True, True, True, False, False]
    assert np.isfinite(solid.y).tolist() == [False, False, True, True, True]
    assert dotted.pen.widthF() >= 2
