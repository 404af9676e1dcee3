"""Puts a scheme on Qt's own controls, by a palette and the style sheet in `resources/style`."""

from functools import cache
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication, QWidget

from ..design.inputs.resources import resource
from .theme import DARK, LIGHT, RADIUS, Scheme, is_dark

THEMES = {"system": "As the &system", "light": "&Light", "dark": "&Dark"}
Role = QPalette.ColorRole


def palette_of(scheme: Scheme) -> QPalette:
    palette = QPalette(QColor(scheme.surface), QColor(scheme.desk))
    colours = {
        Role.Base: scheme.surface,
        Role.AlternateBase: scheme.desk,
        Role.Text: scheme.text,
        Role.WindowText: scheme.text,
        Role.ButtonText: scheme.text,
        Role.PlaceholderText: scheme.muted,
        Role.Highlight: scheme.filled,
        Role.HighlightedText: "#ffffff",
        Role.Accent: scheme.filled,
        Role.Link: scheme.accent,
        Role.Mid: scheme.hairline,
    }
    for role, colour in colours.items():
        palette.setColor(role, colour)
    for role in Role.Text, Role.WindowText, Role.ButtonText:
        palette.setColor(QPalette.ColorGroup.Disabled, role, scheme.outline)
    return palette


def style_sheet_of(scheme: Scheme) -> str:
    folder = resource("style")
    template = Template((folder / "window.qss").read_text(encoding="utf-8"))
    return template.substitute(scheme._asdict(), radius=f"{RADIUS}px", folder=folder.as_posix())


def dress(widget: QWidget, scheme: Scheme) -> None:
    """Give one window this scheme, whatever the application's theme."""
    widget.setPalette(palette_of(scheme))
    widget.setStyleSheet(style_sheet_of(scheme))


class _Theme:
    """The chosen theme. While that is the system's, it follows the system's changes."""

    def __init__(self) -> None:
        self._name = "system"
        self._scheme: Scheme | None = None
        # Some desktops say that they are dark only by their palette.
        self._began_dark = is_dark(QApplication.palette().window().color())
        QApplication.styleHints().colorSchemeChanged.connect(self._apply)

    def choose(self, name: str) -> None:
        self._name = name
        wanted = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
        # This is for the title bar, and for the system's own dialogs.
        QApplication.styleHints().setColorScheme(wanted.get(name, Qt.ColorScheme.Unknown))
        self._apply()

    def _is_dark(self) -> bool:
        if self._name != "system":
            return self._name == "dark"
        system = QApplication.styleHints().colorScheme()
        return self._began_dark if system == Qt.ColorScheme.Unknown else system == Qt.ColorScheme.Dark

    def _apply(self) -> None:
        scheme = DARK if self._is_dark() else LIGHT
        application = QApplication.instance()
        if scheme is not self._scheme and isinstance(application, QApplication):
            self._scheme = scheme
            application.setPalette(palette_of(scheme))
            application.setStyleSheet(style_sheet_of(scheme))


@cache
def _theme() -> _Theme:
    return _Theme()


def apply_theme(name: str) -> None:
    _theme().choose(name if name in THEMES else "system")
