"""All the circuits side by side, on the chosen antenna with the user's coil and phones."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from ....analysis.compare.result import ReceiverResult
from ....analysis.improve.which_set import Trial, circuits_side_by_side
from ....design.receiver import Receiver
from ....report.loads import words_for
from ....report.settings import built_text
from ....report.which_set import circuits_table
from ...document import Document
from ...theme import tip
from ...widgets.layout import column, compact_table, row, small_button
from .page import SetPage


class CircuitsPage(SetPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document, 1)
        self._trials: list[Trial] = []
        self._rows: list[list[str]] = []
        self._index = 0
        self.figure = self.list = QTableWidget()
        self.list.setAccessibleName("Circuits")
        self.list.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.list.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.list.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        compact_table(self.list)
        self.list.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.use_button = small_button(
            "Build this one", "Make the chosen circuit the set's. Undo takes it back.", self._use
        )
        self.list.doubleClicked.connect(self._use)
        self._job.done.connect(self._fill)
        self.setLayout(column((self.list, 1), row((self.summary, 1), self.use_button), margin=4, spacing=2))

    def table(self) -> Iterable[Sequence[Any]]:
        return self._rows

    def present(self, receiver: Receiver, tuned: ReceiverResult) -> None:
        self._trials = []
        self._index = self.document.selected
        self.summary.setText(f"Each with your antenna, coil and {words_for(receiver).noun}, and real taps.")
        self._job.request(partial(circuits_side_by_side, self.document.design, self.document.selected))

    def _fill(self, trials: list[Trial]) -> None:
        self._trials, self._rows = trials, circuits_table(trials)
        heading, *rows = self._rows
        self.list.setRowCount(len(rows))
        self.list.setColumnCount(len(heading))
        self.list.setHorizontalHeaderLabels(heading)
        for place, (cells, trial) in enumerate(zip(rows, trials, strict=True)):
            antenna = trial.design.antennas[self._index]
            built = built_text(trial.design.receiver or Receiver(), antenna, self.document.imperial)
            for across, text in enumerate(cells):
                self.list.setItem(place, across, item := QTableWidgetItem(text))
                item.setToolTip(tip(built or cells[0]))
            if trial.design.receiver == self.document.design.receiver:
                self.list.selectRow(place)

    def _use(self) -> None:
        # Trials of an earlier design would undo the edits since.
        is_current = any(each.design == self.document.design for each in self._trials)
        if is_current and 0 <= (place := self.list.currentRow()) < len(self._trials):
            self.document.edit(self._trials[place].design, "Circuit")
