"""Trying an LED, a loudspeaker or no coil in the window."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QAction, QImage, QPainter

from antdesigner.analysis.compare.assess import assess
from antdesigner.design.file.reader import loads
from antdesigner.gui.drawing.pen import Colours, Pen
from antdesigner.gui.drawing.schematic import draw_set
from antdesigner.gui.editors.antenna import ReceiverEditor
from antdesigner.gui.pages.stations.charts import CompassPage, DialPage
from antdesigner.gui.pages.stations.page import StationsPage
from tests.gui.driving import choose, settle
from tests.report.test_load_remedies import opening_example

LISTED = """signal = {frequency = "900 kHz", power = "50 kW", distance = "4 km"}
wire = [{shape = "inverted-l", height = "10 m", span = "20 m"}]
receiver = {}
[stations]
list = '''
name,frequency_hz,power_w,latitude,longitude,distance_m,bearing_deg
Near,900000,50000,,,4000,0
'''
"""


def start_with(window, design, **changes):
    window.document.start(replace(design, receiver=replace(design.receiver, **changes)))
    settle()


def drawn(window, draw):
    """Each text of a drawing, with its place."""
    texts = []

    class NotingPen(Pen):
        def text(self, text, at, *more, **named):
            texts.append((text, at))
            return super().text(text, at, *more, **named)

    image = QImage(900, 400, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        draw(NotingPen(painter, QRectF(image.rect()), Colours.of(window)))
    return texts


@pytest.mark.parametrize(
    ("changes", "label"),
    [
        ({}, "Kit crystal"),
        ({"load": 10e3}, "Kit crystal"),
        ({"wiring": "padded", "load": 2e5}, "Kit crystal"),
        ({"phones": "loudspeaker", "load": None, "transformer": True}, "Loudspeaker"),
    ],
)
def test_trying_an_led_and_coming_back_leaves_the_set_as_it_was(window, changes, label):
    start_with(window, opening_example(), **changes)
    before = window.document.design
    editor = ReceiverEditor(window.document)
    editor.show()
    box = editor.form.rows[("phones",)].editor
    choose(box, "Red LED")
    assert (window.document.design.receiver.load, editor.included.text()) == (None, "Follow the power to the LED")
    choose(box, label)
    assert (window.document.design, editor.included.text()) == (before, "Follow the power to my ear")
    editor.deleteLater()


@pytest.mark.parametrize(
    ("changes", "opening"),
    [
        ({"phones": "led", "load": None}, "The set cannot charge a telephone"),
        ({"phones": "loudspeaker", "load": None}, "The set cannot charge a telephone"),
        ({"circuit": "untuned"}, "The earpiece's 15 nF"),
    ],
)
def test_the_notes_give_the_answer_in_a_small_window(window, changes, opening):
    start_with(window, opening_example(), **changes)
    assert window.width() == 1024 and opening in window.workspace.notes.label.shown


@pytest.mark.parametrize(
    ("phones", "mark", "remove"), [("led", "lights it", "light the LED"), ("piezo", "clear", "hear")]
)
def test_the_station_views_speak_of_the_load(window, phones, mark, remove):
    start_with(window, loads(LISTED), phones=phones)
    document = window.document
    for page in DialPage, CompassPage:
        chart = page.chart(document.design, document.answer.ranking, 0, Colours.of(window).text, False)
        texts = [text for text, _ in drawn(window, chart)]
        assert f"● {mark}" in texts
        assert any("clear" in each for each in texts) == (phones != "led")
    stations = StationsPage(document, window.settings)
    stations.refresh(document.answer)
    assert any(each.text().endswith(f"cannot {remove}") for each in stations.findChildren(QAction))
    stations.deleteLater()


@pytest.mark.parametrize(("antenna_turns", "diode_turns"), [(60, 60), (25, 60), (60, 25)])
def test_taps_are_drawn_in_the_order_of_their_turns(window, antenna_turns, diode_turns):
    design = opening_example()
    tuned = replace(assess(design).antennas[0].receiver, antenna_turns=antenna_turns, diode_turns=diode_turns)
    texts = drawn(window, lambda pen: draw_set(pen, design.receiver, design.antennas[0], tuned))
    (_, antenna_y), (_, diode_y) = sorted(at for text, at in texts if text.startswith("clip"))
    assert (antenna_y > diode_y, antenna_y < diode_y) == (antenna_turns < diode_turns, antenna_turns > diode_turns)
