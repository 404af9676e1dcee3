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
    """Entries of which one is ticked. `options` has the text for each value that `choose` may be given."""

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
    """Escape a text, so that Qt does not take its ampersands or tabs for the marks of shortcuts."""
    return text.replace("&", "&&").replace("\t", " ")


def populate(menu: QMenu | QMenuBar, entries: Sequence[Entry]) -> None:
    for entry in entries:
        if entry is None:
            menu.addSeparator()
        elif isinstance(entry, QAction):
            menu.addAction(entry)
        elif isinstance(entry, Command):
            _add_command(menu, entry)
        elif isinstance(entry, OneOf):
            _add_options(menu, entry)
        else:
            _add_submenu(menu, entry)


def _add_command(menu: QMenu | QMenuBar, command: Command) -> None:
    action = menu.addAction(command.text)
    action.triggered.connect(partial(_ignoring_arguments, command.run))
    if isinstance(command.shortcut, str):
        action.setShortcuts([QKeySequence(command.shortcut)])
    else:
        action.setShortcuts(command.shortcut)


def _add_options(menu: QMenu | QMenuBar, one_of: OneOf) -> None:
    group = QActionGroup(menu)
    for value, text in one_of.options.items():
        action = QAction(text, group, checkable=True, checked=value == one_of.chosen)
        choose_it = partial(one_of.choose, value)
        action.triggered.connect(partial(_ignoring_arguments, choose_it))
        menu.addAction(action)


def _add_submenu(menu: QMenu | QMenuBar, entry: Submenu) -> None:
    submenu = QMenu(entry.text, menu)
    menu.addMenu(submenu)
    if callable(entry.entries):
        submenu.aboutToShow.connect(partial(_refill, submenu, entry.entries))
    else:
        populate(submenu, entry.entries)


def _ignoring_arguments(run: Callable[[], Any], checked: bool = False) -> None:
    """Qt passes `checked` to whatever an action triggers."""
    run()


def _refill(menu: QMenu, entries: Callable[[], Sequence[Entry]]) -> None:
    menu.clear()
    populate(menu, entries())
    if menu.isEmpty():
        menu.addAction("None yet").setEnabled(False)
