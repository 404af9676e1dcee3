"""When a calculation refuses the design, the window says so, and does not pass the old figures off as new."""

import pytest
from PySide6.QtWidgets import QLabel

from antdesigner import InputError
from tests.gui.driving import editor, menu, settle, type_into

REFUSAL = "Height: give less."


def refuse(*arguments, **keys):
    raise InputError(REFUSAL)


def is_told(window):
    labels = [*window.findChildren(QLabel), window.workspace.notes.label]
    return any(REFUSAL in each.text() for each in labels if each.isVisible())


@pytest.mark.parametrize(
    ("calculation", "view"),
    [
        ("document.assess", "Overview"),
        ("document.cross_checks", "Overview"),
        ("rankings.rank", "List"),
        ("answer.advice.advise", "Overview"),
        ("pages.band.resistances_across_band", "Overview"),
        ("pages.vary.against_input", "Vary"),
        ("pages.range.against_distance", "Range"),
        ("pages.sets.coil.coverage", "Coil"),
    ],
)
def test_a_refusal_is_shown_until_the_figures_come_again(window, monkeypatch, calculation, view):
    menu(window, "Two stations")
    window.views.open(view)
    settle()
    with monkeypatch.context() as patch:
        patch.setattr(f"antdesigner.gui.{calculation}", refuse)
        type_into(editor(window, "height").line, "9 m")
        assert is_told(window)
    type_into(editor(window, "height").line, "10 m")
    assert not is_told(window)
