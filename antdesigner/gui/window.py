"""The main window: it lays the views out, and wires the menus to them."""

import re
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QByteArray, QLocale, QMargins, QSize, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QMainWindow

from ..design.inputs.catalogue import examples
from ..design.model import KINDS
from ..formats.by_content import kind_of_file
from ..version import VERSION
from .answer.advice import AdviceBar
from .answer.comparison import ComparisonView
from .dialogs.manual import ManualDialog
from .dialogs.messages import run, tell
from .document import Document
from .editors.side_panel import SidePanel
from .editors.signal_bar import SignalBar
from .files.commands import FileCommands, first_design
from .files.storage import Recovery, Settings
from .jobs import stop_all
from .menus import Command, Entry, OneOf, Submenu, literal, populate
from .pages.page import Page
from .pages.tabs import GROUPS, Tabs
from .style_sheet import THEMES, apply_theme
from .widgets.layout import column, holding, row

Key = QKeySequence.StandardKey
# Room for the title bar and borders on a small screen.
_FRAME = QMargins(4, 30, 4, 4)
_UNITS = {"metric": "&Metres and millimetres", "imperial": "&Feet and wire gauges"}
_ABOUT = f"""AntDesigner {VERSION}
Antennas for crystal radios. Free software under the MIT licence. It never uses the network.

It is built on Qt and PySide6, under the GNU Lesser General Public License version 3, and on Python, NumPy, SciPy, \
pyqtgraph and tomlkit. Its towns are from GeoNames (geonames.org, CC BY 4.0). \
An installed copy has their notices in its "licences" folder."""


class MainWindow(QMainWindow):
    def __init__(self, folder: Path) -> None:
        """Settings and unsaved work are kept in `folder`."""
        super().__init__()
        self.settings = Settings(folder)
        in_feet = QLocale.system().measurementSystem() == QLocale.MeasurementSystem.ImperialUSSystem
        imperial = self.settings.get("units", "imperial" if in_feet else "metric") == "imperial"
        self.document = Document(first_design(imperial), self)
        self.document.imperial, self.document.plain = imperial, self.settings.get("shown") != "everything"
        apply_theme(self.settings.get("theme"))
        self.files, self.recovery = FileCommands(self, self.document, self.settings), Recovery(self.document, folder)
        self.manual: ManualDialog | None = None
        self._page_wants_room = False
        self._lay_out()
        populate(self.menuBar(), self._menus())
        self.setAcceptDrops(True)
        self.resize(QSize(1180, 720).boundedTo(self.screen().availableSize().shrunkBy(_FRAME)))
        self.restoreGeometry(QByteArray.fromBase64(self.settings.get("geometry").encode()))
        self.document.fileChanged.connect(self._show_title)
        self._show_title()

    def _lay_out(self) -> None:
        document = self.document
        self.signal_bar = SignalBar(document)
        self.side = SidePanel(document, self._start_new)
        self.antennas, self.receiver, self.editors = self.side.antennas, self.side.receiver, self.side.tabs
        self.side.everything.toggled.connect(self._show_everything)
        self.comparison, self.tabs, self.advice = ComparisonView(document), Tabs(document), AdviceBar(document)
        self.advice.design_button.clicked.connect(self.design_my_radio)
        drawing = self.tabs.page().editor
        self.antennas.activated.connect(drawing.mark)
        self.antennas.refused.connect(drawing.refuse)
        self._answer_rows = column(self.comparison, (self.tabs, 1), self.advice, spacing=6)
        self._answers = holding(self._answer_rows)
        self.tabs.pageChanged.connect(self._show_page)
        self.comparison.details.toggled.connect(self._share_room)
        self.setCentralWidget(
            holding(column(self.signal_bar, (row(self.side, (self._answers, 1), spacing=8), 1), margin=8, spacing=8))
        )

    def _menus(self) -> list[Entry]:
        files, names = self.files, self.antennas.list
        undo, redo = (
            self.document.history.createUndoAction(self, "&Undo"),
            self.document.history.createRedoAction(self, "&Redo"),
        )
        undo.setShortcuts(Key.Undo)
        redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
        exports: list[Entry] = [
            Command("Comparison as &CSV…", partial(files.export, ".csv")),
            Command("Comparison as &text…", partial(files.export, ".txt")),
            Command("Comparison as a p&icture…", files.export_summary),
            Command("This tab's &plot as PNG or SVG…", lambda: files.export_figure(self.tabs.page())),
            Command("This tab's n&umbers as CSV…", lambda: files.export_numbers(self.tabs.page())),
            None,
            Command("Listening l&og as CSV…", lambda: self._stations().export_log()),
            None,
            Command("This antenna for &NEC-2…", partial(files.export, ".nec")),
            Command("This antenna and the set for &SPICE…", partial(files.export, ".cir")),
        ]
        file: list[Entry] = [
            Command("&New…", self._start_new, Key.New),
            Command("New &blank design", files.new_blank, "Ctrl+Shift+N"),
            Command("&Open…", files.choose, Key.Open),
            Submenu(
                "Open &recent",
                lambda: [Command(literal(str(each)), partial(files.open, each)) for each in self.settings.recent],
            ),
            None,
            Command("&Save", files.save, Key.Save),
            Command("Save &as…", files.save_as, "Ctrl+Shift+S"),
            None,
            Command("&Import stations…", lambda: self._stations().choose_list()),
            Command("Build shee&t…", files.show_build_sheet, "Ctrl+P"),
            Submenu("&Export", exports),
            None,
            Command("&Quit", self.close, "Ctrl+Q"),
        ]
        edit: list[Entry] = [
            undo,
            redo,
            None,
            Command("&Copy the table", files.copy_table, Key.Copy),
            Command("Copy as &text for a forum", files.copy_text, "Ctrl+Shift+C"),
            Command("&Paste stations", lambda: self._stations().paste(), Key.Paste),
        ]
        antenna: list[Entry] = [
            *(
                Command(f"Add a &{kind.DESCRIPTION[0].lower()}{kind.DESCRIPTION[1:]}", partial(names.add, kind))
                for kind in KINDS.values()
            ),
            Command("&Duplicate", names.duplicate, "Ctrl+D"),
            Command("Re&name", self._rename, "F2"),
            Command("&Remove", names.remove, "Ctrl+Del"),
            None,
            Command("Design &my radio…", self.design_my_radio, "Ctrl+B"),
            Command("&Check my set…", self.check_my_set, "Ctrl+K"),
        ]
        view: list[Entry] = [
            OneOf(_UNITS, "imperial" if self.document.imperial else "metric", self._set_units),
            None,
            *(
                Command(title, partial(self.tabs.setCurrentIndex, place), f"Ctrl+{place + 1}")
                for place, title in enumerate(GROUPS)
            ),
            None,
            Submenu("&Theme", [OneOf(THEMES, self.settings.get("theme", "system"), self._set_theme)]),
        ]
        help: list[Entry] = [
            Command("&Manual", partial(self._read, "README.md"), "F1"),
            Command("My set is s&ilent…", self.check_my_set),
            Command("&Words", partial(self._read, "words.md")),
            Command("&Safety outdoors", partial(self._read, "safety.md")),
            Command("&About AntDesigner", partial(tell, self, "About AntDesigner", _ABOUT)),
        ]
        shown: list[Entry] = [
            Command(literal(title), partial(self.open_example, path)) for title, path in examples().items()
        ]
        menus = {"&File": file, "&Edit": edit, "&Antenna": antenna, "&View": view, "E&xamples": shown, "&Help": help}
        return [Submenu(title, entries) for title, entries in menus.items()]

    def design_my_radio(self) -> None:
        # The window starts sooner without the search.
        from .dialogs.design_my_radio import DesignMyRadioDialog

        run(DesignMyRadioDialog(self, self.document))

    def check_my_set(self) -> None:
        from ..report.check.outcome import NextMove
        from .dialogs.check_my_set import CheckMySetDialog

        run(dialog := CheckMySetDialog(self, self.document))
        if dialog.next_move is NextMove.STATIONS:
            self.tabs.open_named("Stations").get_button.setFocus()
        elif dialog.next_move is NextMove.ADVICE:
            self._show_advice()

    def _show_advice(self) -> None:
        if self.advice.isHidden():
            self.tabs.open_named("Drawing")
        self.advice.take_focus()

    def _start_new(self) -> None:
        """Someone who gave their town, but not how far off a station is, needs a list next."""
        if self.files.new():
            design = self.document.design
            if design.stations.position is not None and design.signal.assumes("distance"):
                self.tabs.open_named("Stations").get_button.setFocus()

    def open_example(self, path: Path) -> None:
        """On the view that answers its question, which a comment in the file names."""
        if self.files.open(path, as_example=True):
            named = re.search(r"# See the (\w+) view(?:, against \"(.*?)\")?", self.document.design._text)
            self.tabs.open_named(named[1] if named else "Drawing")
            if named and named[2]:
                self.tabs.open_named("Vary").choose(named[2])

    def open_any(self, path: Path, otherwise: str = "stations") -> None:
        """A design, a deck, a measurement of the chosen antenna, or a station list."""
        kind = kind_of_file(path, otherwise)
        if kind == "stations":
            self._stations().open(path)
        elif kind == "sweep":
            self.tabs.open_named("Measure").open(path)
        else:
            self.files.open(path)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        names = self.antennas.list.view
        self.document.select(names.indexAt(names.viewport().mapFrom(self, event.position().toPoint())).row())
        if path := next((url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()), None):
            # Later, or a dialog would hold up the program that the file was dragged from.
            QTimer.singleShot(0, partial(self.open_any, Path(path)))

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_discard():
            event.ignore()
            return
        self.settings.set("geometry", bytes(self.saveGeometry().toBase64().data()).decode())
        self.recovery.close()
        stop_all()

    def _show_title(self) -> None:
        self.setWindowTitle(f"{self.files.name.replace('[*]', '[*][*]')}[*] – AntDesigner")
        self.setWindowModified(self.document.is_modified)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_room()

    def _show_page(self, page: Page) -> None:
        self._page_wants_room = page.WANTS_ROOM
        if self.tabs.isHidden():
            self.comparison.details.setChecked(False)
        self._share_room()

    def _share_room(self, *changed: object) -> None:
        """All the figures take the place of the tabs, unless there is height for both."""
        all_figures, is_short = self.comparison.details.isChecked(), self.height() < 46 * self.fontMetrics().height()
        self._answer_rows.setStretch(0, all_figures)
        self.tabs.setVisible(not (all_figures and is_short))
        self.advice.setVisible(self.tabs.isHidden() or not (self._page_wants_room and is_short))

    def _stations(self) -> Any:
        return self.tabs.open_named("Stations").commands

    def _rename(self) -> None:
        self.editors.setCurrentWidget(self.antennas)
        self.antennas.list.rename()

    def _set_units(self, units: str) -> None:
        self.settings.set("units", units)
        self.document.set_imperial(units == "imperial")

    def _show_everything(self, everything: bool) -> None:
        self.settings.set("shown", "everything" if everything else "plain")
        self.document.set_plain(not everything)
        self.tabs.page()

    def _set_theme(self, theme: str) -> None:
        self.settings.set("theme", theme)
        apply_theme(theme)

    def explain(self, term: str) -> None:
        self._manual().open_term(term)

    def _read(self, page: str) -> None:
        self._manual().open_page(page)

    def _manual(self) -> ManualDialog:
        self.manual = self.manual or ManualDialog(self)
        return self.manual
