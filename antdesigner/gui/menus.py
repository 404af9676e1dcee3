"""Menus, made from a table of their entries."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar


class Command(NamedTuple):
    text: str
    run: Callable[[], Any]
    shortcut: str | QKeySequence.StandardKey = ""


class OneOf(NamedTuple):
    options: Mapping[str, str]
    chosen: str
    choose: Callable[[str], Any]


class Submenu(NamedTuple):
    """`entries` may be a function, which is asked again each time that the menu opens."""

    text: str
    entries: "Sequence[Entry] | Callable[[], Sequence[Entry]]"


# None is a separator.
Entry = Command | OneOf | Submenu | QAction | None


def literal(text: str) -> str:
    """Text in which an ampersand marks no shortcut."""
    return text.replace("&", "&&").replace("\t", " ")


def populate(menu: QMenu | QMenuBar, entries: Sequence[Entry]) -> None:
    for entry in entries:
        if entry is None:
            menu.addSeparator()
        elif isinstance(entry, QAction):
            menu.addAction(entry)
        elif isinstance(entry, Command):
            action = menu.addAction(entry.text)
            action.triggered.connect(partial(_ignoring_arguments, entry.run))
            action.setShortcuts([QKeySequence(entry.shortcut)] if isinstance(entry.shortcut, str) else entry.shortcut)
        elif isinstance(entry, OneOf):
            group = QActionGroup(menu)
            for value, text in entry.options.items():
                action = QAction(text, group, checkable=True, checked=value == entry.chosen)
                action.triggered.connect(partial(_ignoring_arguments, partial(entry.choose, value)))
                menu.addAction(action)
        else:
            menu.addMenu(submenu := QMenu(entry.text, menu))
            if callable(entry.entries):
                submenu.aboutToShow.connect(partial(_refill, submenu, entry.entries))
            else:
                populate(submenu, entry.entries)


def _ignoring_arguments(run: Callable[[], Any], checked: bool = False) -> None:
    run()


def _refill(menu: QMenu, entries: Callable[[], Sequence[Entry]]) -> None:
    menu.clear()
    populate(menu, entries())
    if menu.isEmpty():
        menu.addAction("None yet").setEnabled(False)
