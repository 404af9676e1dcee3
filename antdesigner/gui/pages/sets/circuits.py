"""All the circuits side by side, on the chosen antenna with the user's coil and phones."""

from collections.abc import Iterable, Sequence
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from ....analysis.compare.result import ReceiverResult
from ....analysis.improve.which_set import circuits_side_by_side
from ....design.receiver import Receiver
from ....report.loads import words_for
from ...document import Document
from ...widgets.layout import button, column
from .circuits_table import CircuitsTable, CircuitsView, Tried
from .page import SetPage


class CircuitsPage(SetPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document, summary_lines=1)
        self._model = CircuitsTable(self)
        self.list = CircuitsView(self._model)
        self.figure = self.list
        help = "Give your set the circuit that is chosen in the table. Undo takes it back."
        self.use_button = button("Use this circuit", help, self._use)
        self.use_button.setEnabled(False)
        self.controls = [self.use_button]
        self.list.doubleClicked.connect(self._use)
        self._job.done.connect(self._fill)
        self.setLayout(column((self.list, 1), self.summary))

    def table(self) -> Iterable[Sequence[Any]]:
        return self._model.rows

    def present(self, receiver: Receiver, tuned: ReceiverResult) -> None:
        answer = self.document.answer
        noun = words_for(receiver).noun
        self.summary.setText(f"Each circuit is tried with your antenna, coil and {noun}. Your own is in bold.")

        def try_each() -> Tried:
            results = circuits_side_by_side(answer.design, answer.selected)
            return Tried(answer.design, answer.selected, answer.imperial, results)

        self._job.request(try_each)

    def show_nothing(self, reason: str) -> None:
        self.use_button.setEnabled(False)
        super().show_nothing(reason)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._use()
        else:
            super().keyPressEvent(event)

    def _fill(self, tried: Tried) -> None:
        self._model.present(tried)
        self.list.selectRow(self._model.own_row)
        self.use_button.setEnabled(True)

    def _use(self) -> None:
        tried = self._model.tried
        chosen = self.list.currentIndex()
        if tried and chosen.isValid() and tried.selected == self.document.selected:
            with_that_circuit = tried.results[chosen.row()].design
            self.document.take(tried.design, with_that_circuit, "Circuit")
