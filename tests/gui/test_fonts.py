"""The window is whole in other systems' fonts, whose lines are higher or lower for letters of the same size."""

import io

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from PySide6.QtGui import QFont, QFontDatabase, QFontInfo

from antdesigner.gui.pages.places import VIEWS
from tests.gui.driving import settle
from tests.gui.looking import faults_of
from tests.helpers import example_path

EM = 2048
# The ascent and the descent, as the fonts' own tables give them. Selawik is Microsoft's open stand-in for Segoe UI.
LINES = {"As Selawik": (2210, 514), "As Open Sans": (2189, 600), "With no leading": (1760, 288)}


def font_of_bars(family, ascent, descent):
    """Every letter is a bar, half as wide as the type is high."""
    pen = TTGlyphPen(None)
    pen.moveTo((200, 0))
    for corner in (200, 1400), (800, 1400), (800, 0):
        pen.lineTo(corner)
    pen.closePath()
    bar = pen.glyph()

    builder = FontBuilder(EM, isTTF=True)
    builder.setupGlyphOrder([".notdef", "bar"])
    builder.setupCharacterMap(dict.fromkeys([*range(0x20, 0x7F), *range(0xA0, 0x2700)], "bar"))
    builder.setupGlyf({".notdef": bar, "bar": bar})
    builder.setupHorizontalMetrics({".notdef": (EM // 2, 200), "bar": (EM // 2, 200)})
    builder.setupHorizontalHeader(ascent=ascent, descent=-descent)
    builder.setupNameTable({"familyName": family, "styleName": "Regular"})
    builder.setupOS2(usWinAscent=ascent, usWinDescent=descent)
    builder.setupPost()
    builder.save(file := io.BytesIO())
    return file.getvalue()


@pytest.fixture
def family(request, qapp):
    usual = qapp.font()
    number = QFontDatabase.addApplicationFontFromData(font_of_bars(request.param, *LINES[request.param]))
    qapp.setFont(QFont(request.param, 9))
    yield request.param
    qapp.setFont(usual)
    QFontDatabase.removeApplicationFont(number)


@pytest.mark.parametrize("family", LINES, indirect=True)
def test_nothing_is_cut_in_the_smallest_window_and_the_largest_shows_pairs(family, open_window):
    window = open_window(everything=False)
    assert QFontInfo(window.side.font()).family() == family
    window.open_example(example_path("wire-or-loop"))
    window.resize(960, 520)
    faults = []
    for view in VIEWS:
        window.views.open(view)
        settle()
        faults += [f"{view}: {each}" for each in faults_of(window)]
    assert faults == []

    window.views.open("Schematic")
    window.resize(1920, 1080)
    settle()
    assert len(window.views.shown_panels) == 2
