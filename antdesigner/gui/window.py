"""The main window: the inputs beside the answers, and the ways from one part of it to another."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QLocale, QMargins, QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QWidget

from ..design.examples import example_at
from ..formats.by_content import kind_of_file
from .dialogs.messages import run
from .document import Document
from .editors.side_panel import ANTENNA_TAB, SET_TAB, SidePanel
from .files.commands import FileCommands, first_design, first_example
from .files.storage import Recovery, Settings
from .jobs import stop_all
from .menu_bar import menu_bar_of
from .menus import populate
from .pages.page import Page
from .pages.places import DRAWING, Givens, PlaceName, ViewName
from .style_sheet import apply_theme
from .widgets.keys import focus_next, has_the_focus
from .widgets.layout import row
from .workspace import Workspace

if TYPE_CHECKING:
    from .dialogs.manual import ManualDialog
    from .pages.stations.commands import StationCommands

# Room for the title bar and borders on a small screen.
_FRAME = QMargins(4, 30, 4, 4)
_FIRST_SIZE = QSize(1400, 880)
_LEAST_SIZE = QSize(960, 520)


class MainWindow(QMainWindow):
    """Dialogs and pages are imported where they are first wanted, so that the window is painted sooner."""

    def __init__(self, folder: Path) -> None:
        """Settings and unsaved work are kept in `folder`."""
        super().__init__()
        self.settings = Settings(folder)
        apply_theme(self.settings.get("theme"))
        self.document = self._first_document()
        self.files = FileCommands(self, self.document, self.settings)
        self.recovery = Recovery(self.document, folder)
        self.manual: ManualDialog | None = None

        self.side = SidePanel(self.document)
        self.workspace = Workspace(Givens(self.document, self.settings))
        self.views = self.workspace.views
        self._body = QWidget()
        self.setCentralWidget(self._body)
        self._body.setLayout(row(self.side, (self.workspace, 1), spacing=0))
        populate(self.menuBar(), menu_bar_of(self))
        self._connect()
        self.setAcceptDrops(True)
        self._take_size()
        self._show_title()
        self.workspace.cards.setFocus()

    def _first_document(self) -> Document:
        in_feet = QLocale.system().measurementSystem() == QLocale.MeasurementSystem.ImperialUSSystem
        usual_units = "imperial" if in_feet else "metric"
        imperial = self.settings.get("units", usual_units) == "imperial"
        document = Document(first_design(imperial), parent=self, imperial=imperial)
        document.plain = self.settings.get("shown") != "everything"
        document.example = first_example()
        return document

    def _connect(self) -> None:
        from .pages.drawing import DrawingPage

        drawing = self.views.panel(DRAWING).page()
        assert isinstance(drawing, DrawingPage)
        self.side.antenna.activated.connect(drawing.editor.mark)
        self.side.antenna.refused.connect(drawing.editor.refuse)
        self.side.banner.start_button.clicked.connect(self.start_new)
        self.side.everything.toggled.connect(self._show_everything)
        self.workspace.design_button.clicked.connect(self.design_my_radio)
        self.workspace.places.chosen.connect(self._show_inputs_for)
        self.workspace.cards.clicked.connect(self._show_inputs_of_the_card)
        self.views.made.connect(self._connect_page)
        self.document.fileChanged.connect(self._show_title)

    def _connect_page(self, page: Page) -> None:
        page.wants.connect(self._go_to)

    def _take_size(self) -> None:
        room = self.screen().availableSize().shrunkBy(_FRAME)
        self.setMinimumSize(_LEAST_SIZE.boundedTo(room))
        self.resize(_FIRST_SIZE.boundedTo(room))
        geometry = self.settings.get("geometry").encode()
        self.restoreGeometry(QByteArray.fromBase64(geometry))

    def design_my_radio(self) -> None:
        from .dialogs.design_my_radio import DesignMyRadioDialog

        run(DesignMyRadioDialog(self, self.document))

    def work_in(self, view: ViewName) -> None:
        """Open a view, with the keys working on it."""
        self.files.finish_typing()
        self.views.open(view).take_focus()

    def start_new(self) -> None:
        """Ask the questions for a new design, and open the view that is needed next."""
        if not self.files.new():
            return
        design = self.document.design
        self.side.show_editor(ANTENNA_TAB)
        needs_a_list = design.stations.position is not None and design.signal.assumes("distance")
        if needs_a_list:
            self.work_in(ViewName.LIST)
        else:
            self.views.open(ViewName.OVERVIEW)

    def open_example(self, path: Path) -> None:
        """Open an example, on the view that answers its question."""
        example = example_at(path)
        if not self.files.open_example(example):
            return
        view = ViewName(example.view)
        if example.against:
            from .pages.vary import VaryPage

            self.views.open_page(view, VaryPage).choose(example.against)
        else:
            self.views.open(view)

    def open_any(self, path: Path, otherwise: str = "stations") -> None:
        """Open a design, a deck, a measurement of the chosen antenna, or a station list.

        `otherwise` is the kind that a file is taken for if its contents do not tell.
        """
        kind = kind_of_file(path, otherwise)
        if kind == "stations":
            self.station_commands().open(path)
        elif kind == "sweep":
            from .pages.measure import MeasurePage

            self.views.open_page(ViewName.MEASURE, MeasurePage).open(path)
        else:
            self.files.open(path)

    def station_commands(self) -> "StationCommands":
        """Open the list of stations, and return the commands that work on it."""
        from .pages.stations.page import StationsPage

        return self.views.open_page(ViewName.LIST, StationsPage).commands

    def cross_over(self) -> None:
        """The focus goes from the inputs to the answers, or back."""
        first_input = self.side.station.form.rows[("frequency",)].editor
        target = self.workspace.cards if has_the_focus(self.side) else first_input
        target.setFocus(Qt.FocusReason.TabFocusReason)
        self.side.area.ensureWidgetVisible(self.focusWidget())

    def set_units(self, units: str) -> None:
        self.settings.set("units", units)
        self.files.set_imperial(units == "imperial")

    def set_theme(self, theme: str) -> None:
        self.settings.set("theme", theme)
        apply_theme(theme)

    def explain(self, term: str) -> None:
        self._manual().open_term(term)

    def read(self, page: str) -> None:
        self._manual().open_page(page)

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return focus_next(self._body, forwards) or super().focusNextPrevChild(forwards)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        """A file that is dropped on a card also chooses that antenna, so that a measurement goes to it."""
        cards = self.workspace.cards
        dropped_at = cards.viewport().mapFrom(self, event.position().toPoint())
        self.document.select(cards.indexAt(dropped_at).row())
        files = [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]
        first_file = files[0] if files else ""
        if first_file:
            # Later, or a dialog would hold up the program that the file was dragged from.
            QTimer.singleShot(0, partial(self.open_any, Path(first_file)))

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_discard():
            event.ignore()
            return
        geometry = self.saveGeometry().toBase64()
        self.settings.set("geometry", bytes(geometry.data()).decode())
        self.recovery.close()
        stop_all()

    def _go_to(self, view: str) -> None:
        """A page that sends the user back to the overview does so for the advice."""
        if view == ViewName.OVERVIEW:
            self.views.open(view)
            self.workspace.advice.take_focus()
        else:
            self.work_in(ViewName(view))

    def _show_inputs_for(self, place: str) -> None:
        if place == PlaceName.SET:
            self.side.show_editor(SET_TAB)

    def _show_inputs_of_the_card(self) -> None:
        if self.views.place != PlaceName.SET:
            self.side.show_editor(ANTENNA_TAB)

    def _show_title(self) -> None:
        # Qt puts its mark for unsaved work in place of [*], and shows a doubled one as it stands.
        name = self.document.name.replace("[*]", "[*][*]")
        self.setWindowTitle(f"{name}[*] – AntDesigner")
        self.setWindowModified(self.document.is_modified)

    def _show_everything(self, everything: bool) -> None:
        self.settings.set("shown", "everything" if everything else "plain")
        self.document.set_plain(not everything)

    def _manual(self) -> "ManualDialog":
        from .dialogs.manual import ManualDialog

        if self.manual is None:
            self.manual = ManualDialog(self)
        return self.manual
