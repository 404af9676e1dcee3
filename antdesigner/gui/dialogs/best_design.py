"""Best design for my space: the limits, the search, and what to cut and buy."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QDialog, QPlainTextEdit, QProgressBar, QWidget

from ...analysis.compare.assess import assess
from ...analysis.improve.best_design import Finalist, against_existing, optimise
from ...design.errors import InputError
from ...design.inputs.record import KeyPath
from ...design.inputs.rounding import in_round_feet
from ...design.model import Design, Space, with_receiver
from ...design.receiver import Receiver
from ...report.advice import finalist_text
from ...report.parts import parts_list
from ...report.warnings import warning_text
from ..document import Document
from ..jobs import Job
from ..widgets.form import Form
from ..widgets.layout import STRETCH, button, column, holding, row

_ABOUT = (
    "Give your limits and press Find. The best wire, with the ground of your first wire, "
    "and the best loop will join the comparison if they beat yours."
)


class BestDesignDialog(QDialog):
    _advanced = Signal(int)

    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent)
        self.setWindowTitle("Best design for my space")
        self._document, self._design = document, with_receiver(document.design)
        if document.imperial and self._design.space == Space():
            self._design = replace(self._design, space=in_round_feet(Space()))
        self.space = Form(self._design.space, partial(self._edit, "space"))
        self._capacitor = Form(Receiver(), partial(self._edit, "receiver"), only=("capacitor_min", "capacitor_max"))
        self.report = QPlainTextEdit(_ABOUT, readOnly=True, tabChangesFocus=True)
        self.progress = QProgressBar(textVisible=False)
        self.find_button = button("Find", "Search for the best wire and the best loop.", self._find)
        self.close_button = button("Close", "Stop the search, or close this window.", self.reject)
        self._job = Job(self, self._stopped)
        self._job.done.connect(self._found)
        self._advanced.connect(self._advance)
        self._limits = holding(column(self.space, self._capacitor, STRETCH, spacing=3))
        self._limits.setFixedWidth(21 * self.fontMetrics().height())
        self.setLayout(
            column(
                row(self._limits, (self.report, 1)),
                row((self.progress, 1), self.find_button, self.close_button),
                margin=10,
            )
        )
        self.resize(820, 400)
        self._present()

    def reject(self) -> None:
        if self._job.busy:
            self._job.cancel(wait=True)
            self._stopped("Cancelled. Nothing was changed.")
        else:
            super().reject()

    def _present(self) -> None:
        self.space.present(self._design.space, self._document.imperial)
        self._capacitor.present(self._design.receiver or Receiver(), self._document.imperial)

    def _edit(self, part: str, path: KeyPath, value: Any, gesture: object) -> None:
        self._design = self._design.edited((part, *path), value)
        self._present()

    def _find(self) -> None:
        self._set_searching(True)
        self._job.request(partial(self._search, replace(self._design, antennas=self._document.design.antennas)))

    def _advance(self, percent: int) -> None:
        if self._job.busy:
            self.progress.setValue(percent)

    def _set_searching(self, searching: bool) -> None:
        self.progress.reset()
        self.close_button.setText("Cancel" if searching else "Close")
        for each in self.find_button, self._limits:
            each.setEnabled(not searching)

    def _stopped(self, text: str) -> None:
        self._set_searching(False)
        self.report.setPlainText(text)

    def _search(self, design: Design) -> list[Finalist]:
        return [
            against_existing(design, each)
            for each in optimise(design, lambda share: self._advanced.emit(round(100 * share)))
        ]

    def _found(self, finalists: list[Finalist]) -> None:
        design, imperial = replace(self._design, antennas=self._document.design.antennas), self._document.imperial
        names = [design.free_name(each.antenna.name) for each in finalists]
        added = [name for name, each in zip(names, finalists, strict=True) if each.is_better]
        try:
            for each in finalists:
                design = design.adding(each.antenna) if each.is_better else design
        except InputError as error:
            self._stopped(str(error))
            return
        self._document.edit(design, "Best design", select=added[0] if added else None)
        result, paragraphs = assess(design), []
        for name, each in zip(names, finalists, strict=True):
            lines = [finalist_text(each, name)]
            if each.is_better:
                lines += parts_list(design, result, index := design.index(name), imperial)
                lines += [f"⚠ {warning_text(found)}" for found in result.antennas[index].warnings]
            paragraphs.append("\n• ".join(lines))
        paragraphs += ["Added to the comparison. File > Export > Build sheet prints these lists."] * bool(added)
        self._stopped("\n\n".join(paragraphs))
