"""The window's menus and shortcuts, as one table."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QKeySequence

from ..design.examples import example_at, examples
from ..version import VERSION
from .dialogs.messages import tell
from .menus import Command, Entry, OneOf, Submenu, literal
from .pages.places import PLACES, ViewName
from .style_sheet import THEMES

if TYPE_CHECKING:
    from .window import MainWindow

Key = QKeySequence.StandardKey
_UNITS = {"metric": "&Metres and millimetres", "imperial": "&Feet and wire gauges"}
_ABOUT = f"""AntDesigner {VERSION}
Antennas for crystal radios. Free software under the MIT licence. It never uses the network.

It is built on Qt and PySide6, under the GNU Lesser General Public License version 3, and on Python, NumPy, SciPy, \
pyqtgraph and tomlkit. Its towns are from GeoNames (geonames.org, CC BY 4.0), and its coasts from NOAA's GLOBE. \
An installed copy has their notices in its "licences" folder."""


def menu_bar_of(window: "MainWindow") -> list[Entry]:
    return [
        Submenu("&File", _file(window)),
        Submenu("&Edit", _edit(window)),
        Submenu("&Antenna", _antenna(window)),
        Submenu("&View", _view(window)),
        Submenu("E&xamples", partial(_examples, window)),
        Submenu("&Help", _help(window)),
    ]


def _file(window: "MainWindow") -> list[Entry]:
    files = window.files
    return [
        Command("&New…", window.start_new, Key.New),
        Command("New &blank design", files.new_blank, "Ctrl+Shift+N"),
        Command("&Open…", files.choose, Key.Open),
        Submenu("Open &recent", partial(_recent, window)),
        None,
        Command("&Save", files.save, Key.Save),
        Command("Save &as…", files.save_as, "Ctrl+Shift+S"),
        None,
        Command("&Import stations…", lambda: window.station_commands().choose_list()),
        Command("Build shee&t", partial(window.work_in, ViewName.SHEET), "Ctrl+P"),
        Submenu("&Export", partial(_exports, window)),
        None,
        Command("&Quit", window.close, "Ctrl+Q"),
    ]


def _recent(window: "MainWindow") -> list[Entry]:
    return [Command(literal(str(path)), partial(window.files.open, path)) for path in window.settings.recent]


def _exports(window: "MainWindow") -> list[Entry]:
    """Each page that is on show has entries of its own."""
    files = window.files
    on_show: list[Entry] = []
    for panel in window.views.shown_panels:
        title = panel.kind.title
        page = panel.page()
        if page.CAN_BE_EXPORTED:
            on_show.append(Command(f"“{title}” as PNG or SVG…", partial(files.export_figure, page)))
            on_show.append(Command(f"“{title}” as CSV…", partial(files.export_numbers, page)))
    return [
        Command("Comparison as &CSV…", partial(files.export, ".csv")),
        Command("Comparison as &text…", partial(files.export, ".txt")),
        Command("Comparison as a p&icture…", files.export_summary),
        None,
        *on_show,
        None,
        Command("Listening l&og as CSV…", lambda: window.station_commands().export_log(window.settings)),
        None,
        Command("This antenna for &NEC-2…", partial(files.export, ".nec")),
        Command("This antenna and the set for &SPICE…", partial(files.export, ".cir")),
    ]


def _edit(window: "MainWindow") -> list[Entry]:
    history = window.document.history
    undo = history.createUndoAction(window, "&Undo")
    undo.setShortcuts(Key.Undo)
    redo = history.createRedoAction(window, "&Redo")
    redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
    return [
        undo,
        redo,
        None,
        Command("&Copy the table", window.files.copy_table, Key.Copy),
        Command("Copy as &text for a forum", window.files.copy_text, "Ctrl+Shift+C"),
        Command("&Paste stations", lambda: window.station_commands().paste(), Key.Paste),
    ]


def _antenna(window: "MainWindow") -> list[Entry]:
    cards = window.workspace.cards
    return [
        *cards.commands.adding_entries(),
        Command("&Duplicate", cards.commands.duplicate, "Ctrl+D"),
        Command("Re&name", cards.rename, "F2"),
        Command("&Remove", cards.commands.remove, "Ctrl+Del"),
        None,
        Command("Design &my radio…", window.design_my_radio, "Ctrl+B"),
        Command("&Check my set", partial(window.work_in, ViewName.CHECK), "Ctrl+K"),
    ]


def _view(window: "MainWindow") -> list[Entry]:
    views = window.views
    units = "imperial" if window.document.imperial else "metric"
    theme = window.settings.get("theme", "system")
    places = [
        Command(place, partial(window.workspace.places.chosen.emit, place), f"Ctrl+{number}")
        for number, place in enumerate(PLACES, start=1)
    ]
    return [
        OneOf(_UNITS, units, window.set_units),
        None,
        *places,
        Command("&Vary one input", partial(views.open, ViewName.VARY), "Ctrl+5"),
        Command("&Next view", partial(views.open_next, 1), "Ctrl+Tab"),
        Command("&Previous view", partial(views.open_next, -1), "Ctrl+Shift+Tab"),
        Command("Go to the &inputs, or the answers", window.cross_over, "F6"),
        None,
        Submenu("&Theme", [OneOf(THEMES, theme, window.set_theme)]),
    ]


def _examples(window: "MainWindow") -> list[Entry]:
    entries: list[Entry] = []
    for path in examples().values():
        question = example_at(path).question(window.document.imperial)
        entries.append(Command(literal(question), partial(window.open_example, path)))
    return entries


def _help(window: "MainWindow") -> list[Entry]:
    return [
        Command("&Manual", partial(window.read, "README.md"), "F1"),
        Command("My set is s&ilent", partial(window.work_in, ViewName.CHECK)),
        Command("&Words", partial(window.read, "words.md")),
        Command("&Safety outdoors", partial(window.read, "safety.md")),
        Command("&About AntDesigner", partial(tell, window, "About AntDesigner", _ABOUT)),
    ]
