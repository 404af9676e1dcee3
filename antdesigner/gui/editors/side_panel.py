"""The left side of the window: an example's question, the editors, and two switches."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QFrame

from ...design.antennas.wire import Wire
from ...design.inputs.record import Record
from ...design.model import Design
from ..document import Document
from ..theme import GAP, PADDING, TIGHT, bold_label, line_of, muted_label, plain_label, styled, tip
from ..widgets.choices import Choices, Option
from ..widgets.form import set_shown
from ..widgets.layout import STRETCH, column, holding, row, scrolling, small_button
from .antenna import AntennaEditor, ReceiverEditor
from .station import StationEditor

_WIDTH_IN_LINES = 21.5
ANTENNA_TAB = "antenna"
SET_TAB = "set"
_EDITORS = {
    ANTENNA_TAB: Option("Antenna", "The antenna whose card is chosen."),
    SET_TAB: Option("Set", "The receiver, which every antenna is tried on."),
}


def _rule() -> QFrame:
    return styled(QFrame(), "rule")


class ExampleBanner(QFrame):
    """The question that an example answers, and the way to a design of one's own."""

    def __init__(self) -> None:
        super().__init__()
        self.question = bold_label("")
        self.hint = plain_label(wrap=True)
        self.start_button = small_button("Start my own…", "Four questions, and then your own antenna and set.")
        styled(self.start_button, "quiet")
        last_row = row(muted_label("An example"), STRETCH, self.start_button)
        self.setLayout(column(self.question, self.hint, last_row, margin=GAP))
        styled(self, "tinted")

    def present(self, question: str, hint: str) -> None:
        self.question.setText(question)
        self.hint.setText(hint)
        set_shown(self.hint, bool(hint))


class SidePanel(QFrame):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.banner = ExampleBanner()
        self.station = StationEditor(document)
        self.tabs = Choices(_EDITORS, look="tab")
        self.tabs.chosen.connect(self.show_editor)
        self.antenna = AntennaEditor(document)
        self.receiver = ReceiverEditor(document)
        self.textbook = QCheckBox("Textbook model")
        self.textbook.setToolTip(tip(Design.inputs()["model"].help))
        self.textbook.clicked.connect(self._set_model)
        self.everything = QCheckBox("All inputs")
        self.everything.setChecked(not document.plain)
        self.everything.setToolTip(tip("Also those that a beginner need not answer. The choice is remembered."))
        self._footnote = muted_label("* We assumed this")
        self._footnote.setToolTip(tip("Change a value that has a star if you know better."))
        self._lay_out()
        self.show_editor(ANTENNA_TAB)
        document.designChanged.connect(self._present)
        document.fileChanged.connect(self._present)
        self.station.fold.button.toggled.connect(self._present)
        self._present()

    def _lay_out(self) -> None:
        tabs = row(self.tabs, STRETCH, self._footnote)
        inputs = column(self.banner, self.station, _rule(), tabs, self.antenna, self.receiver, STRETCH, spacing=GAP)
        # The scroll bar's lane is the margin at the right.
        inputs.setContentsMargins(PADDING, GAP, 2, GAP)
        self.area = scrolling(holding(inputs))
        self.area.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        switches = row(self.textbook, STRETCH, self.everything)
        switches.setContentsMargins(PADDING, TIGHT, PADDING, TIGHT)
        self.setLayout(column((self.area, 1), _rule(), switches, spacing=0))
        self.setFixedWidth(round(_WIDTH_IN_LINES * line_of(self)))
        styled(self, "side")

    def show_editor(self, name: str) -> None:
        self.tabs.mark(name)
        self.antenna.setVisible(name == ANTENNA_TAB)
        self.receiver.setVisible(name == SET_TAB)

    def _present(self) -> None:
        document = self._document
        set_shown(self._footnote, self._shows_a_star())
        self.textbook.setChecked(document.design.model == "textbook")
        set_shown(self.banner, document.example is not None)
        if document.example:
            self.banner.present(document.example.question(document.imperial), document.example.hint)

    def _shows_a_star(self) -> bool:
        """Whether any input in the panel has a value that we assumed."""
        design = self._document.design
        antenna = self._document.antenna
        is_unfolded = self.station.fold.button.isChecked()
        if is_unfolded and design.signal.assumes("soil"):
            return True
        records: list[Record | None] = [design.signal, design.receiver, antenna]
        if isinstance(antenna, Wire):
            records.append(antenna.ground)
        return any(record.assumed for record in records if record)

    def _set_model(self, is_textbook: bool) -> None:
        model = "textbook" if is_textbook else "refined"
        self._document.edit(replace(self._document.design, model=model), "Model")
