"""Contrast, by the formula of WCAG 2."""

from itertools import product

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QColor

from antdesigner.gui.theme import DARK, LIGHT
from tests.gui.driving import menu


def luminance(name):
    red, green, blue, _ = QColor(name).getRgbF()
    linear = [each / 12.92 if each <= 0.04045 else ((each + 0.055) / 1.055) ** 2.4 for each in (red, green, blue)]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


def contrast(one, other):
    darker, lighter = sorted([luminance(one), luminance(other)])
    return (lighter + 0.05) / (darker + 0.05)


def test_the_formula_gives_the_known_values():
    assert contrast("#000000", "#ffffff") == pytest.approx(21)
    assert contrast("#767676", "#ffffff") == pytest.approx(4.54, abs=0.01)


@pytest.mark.parametrize("scheme", [LIGHT, DARK], ids=["light", "dark"])
def test_text_has_four_and_a_half_to_one_and_controls_three(scheme):
    inks = scheme.text, scheme.muted, scheme.accent, scheme.good, scheme.caution, scheme.alert
    text = [*product(inks, (scheme.desk, scheme.surface, scheme.tint)), ("#ffffff", scheme.filled)]
    # A curve's label has the curve's colour.
    text += product([*scheme.antennas, *scheme.losses.values()], [scheme.surface])
    controls = product((scheme.outline, scheme.accent, scheme.filled), (scheme.desk, scheme.surface))
    assert [pair for pair in text if contrast(*pair) < 4.5] == []
    assert [pair for pair in controls if contrast(*pair) < 3] == []


@pytest.mark.parametrize("theme", ["Dark", "Light"])
def test_an_unticked_box_and_an_empty_field_stand_out_as_painted(window, theme):
    menu(window, theme)
    image = window.grab().toImage()
    field = window.side.station.form.rows["frequency",].editor.line
    for control in window.side.textbook, field:
        left = control.mapTo(window, QPoint(0, control.height() // 2))
        behind = image.pixelColor(left - QPoint(2, 0))
        edge = [image.pixelColor(left + QPoint(step, 0)) for step in range(3)]
        assert max(contrast(each, behind) for each in edge) >= 3
    menu(window, "As the system")
