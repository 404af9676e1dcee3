"""The left side of the window: the way to a design of one's own, the editors, and how much they show."""

from collections.abc import Callable

from PySide6.QtWidgets import QCheckBox, QTabWidget, QWidget

from ..document import Document
from ..theme import plain_label, tip
from ..widgets.form import set_shown
from ..widgets.layout import STRETCH, button, column, holding, row
from .antenna import AntennaEditor, ReceiverEditor


class SidePanel(QWidget):
    def __init__(self, document: Document, start_new: Callable[[], None]) -> None:
        super().__init__()
        self._document = document
        self.start_button = button("Start my own…", "Four questions, and then your own antenna and set.", start_new)
        font = self.font()
        font.setBold(True)
        self.start_button.setFont(font)
        self._banner = holding(row(plain_label("This is an example."), STRETCH, self.start_button))
        self.antennas, self.receiver, self.tabs = AntennaEditor(document), ReceiverEditor(document), QTabWidget()
        self.tabs.addTab(self.antennas, "Antennas")
        self.tabs.addTab(self.receiver, "Set")
        self.everything = QCheckBox("Show everything")
        self.everything.setChecked(not document.plain)
        self.everything.setToolTip(tip("Every input and view, for those who want them. The choice is remembered."))
        self._footnote = plain_label("* We assumed this")
        self._footnote.setToolTip(tip("Change a value that has a star if you know better."))
        self.setLayout(column(self._banner, (self.tabs, 1), row(self.everything, STRETCH, self._footnote)))
        self.setFixedWidth(max(344, self.fontMetrics().horizontalAdvance("Stray capacitance close wound") + 150))
        for signal in document.designChanged, document.fileChanged:
            signal.connect(self._present)
        self._present()

    def _present(self) -> None:
        document = self._document
        records = (
            document.design.signal,
            document.design.receiver,
            document.antenna,
            getattr(document.antenna, "ground", None),
        )
        set_shown(self._footnote, any(each and each.assumed for each in records))
        set_shown(self._banner, document.is_example)
