"""What macOS does, injected."""

import sys
from pathlib import Path

from PySide6.QtGui import QStyleHints

from antdesigner.gui.startup.application import qt_arguments
from antdesigner.gui.style_sheet import apply_theme


def test_qt_is_given_every_word_that_cocoa_will_send_as_a_file(monkeypatch):
    monkeypatch.setattr(sys, "orig_argv", ["python", "-X", "utf8", "bin/antdesigner", "my.antdesign"])
    monkeypatch.setattr(sys, "argv", ["bin/antdesigner", "my.antdesign"])
    monkeypatch.setattr(sys, "platform", "darwin")
    assert {"bin/antdesigner", "my.antdesign", str(Path("my.antdesign").absolute())} <= set(qt_arguments())
    assert "-X" not in qt_arguments()


def test_the_theme_sets_the_colour_scheme(qapp, monkeypatch):
    asked = []
    monkeypatch.setattr(QStyleHints, "setColorScheme", lambda hints, scheme: asked.append(scheme.name))
    for name in "dark", "light", "system":
        apply_theme(name)
    assert asked == ["Dark", "Light", "Unknown"]
