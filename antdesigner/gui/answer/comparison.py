"""The answer: a sentence, then the antennas side by side, then any warnings."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QStyledItemDelegate, QTableView

from ...analysis.compare.result import loss_shares
from ...analysis.improve.windings import with_real_windings
from ...analysis.listen.stations import Ranking
from ...analysis.signal_path.roles import can_be_built
from ...report.ears import tuning_past_warnings
from ...report.stations import stations_row, stations_verdict
from ...report.table import AGAINST_THE_BEST, LOSSES, Row, as_listed, table_rows
from ...report.text import one_line
from ...report.verdict import verdict
from ...report.warnings import all_warnings
from ..dialogs.messages import tell_lines
from ..document import Document
from ..state import Answer
from ..theme import Colours, tip
from ..view import View
from ..widgets.fitted_label import FittedLabel
from ..widgets.fold import FoldButton
from ..widgets.layout import button, column, holding, row
from ..widgets.term import explain


class _LossBars(QStyledItemDelegate):
    """Each antenna's resistances as shares of one bar, with its largest loss first and named."""

    shares: Sequence[dict[str, float]] = ()

    def paint(self, painter: QPainter, option: Any, index: QModelIndex | QPersistentModelIndex) -> None:
        bar = QRectF(option.rect.adjusted(3, 2, -3, -2))
        left = bar.left()
        shares = self.shares[index.column()]
        # Radiation is no loss, so it comes last however large it is.
        for name in sorted(shares, key=lambda name: (name == "radiation", -shares[name])):
            share = shares[name]
            painter.fillRect(
                QRectF(left, bar.top(), share * bar.width(), bar.height()), Colours.of(option.widget).loss(name)
            )
            left += share * bar.width()
        painter.setPen(QColor("#111111"))
        painter.drawText(bar.adjusted(4, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, f"▲ {index.data()}")


class ComparisonView(View):
    SHOWS_THE_EXTRAS = True

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.verdict, self.detail, self.tally, self.notes = FittedLabel(2), FittedLabel(), FittedLabel(), FittedLabel(2)
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 1.1)
        font.setBold(True)
        self._headline_font = font
        self.tally.setFont(font)
        self.details = FoldButton("All figures")
        self.details.setToolTip(tip("Pickup, resistances, reactance, resonance and more."))
        self.details.toggled.connect(self.refresh_if_shown)
        self._model, self._bars = QStandardItemModel(self), _LossBars(self)
        self._shape: tuple[object, ...] = ()
        self._cells: list[list[str]] = []
        self._warnings: list[str] = []
        self.table = self._make_table()
        self._all_notes = button("", "Show every warning.", lambda: tell_lines(self, "Warnings:", self._warnings))
        self.fix_button = button(
            "Fix the taps",
            "Give the set real taps and windings, and see what it then does. Undo takes it back.",
            self._fix,
        )
        self._notes_row = holding(row((self.notes, 1), self.fix_button, self._all_notes))
        self.setLayout(
            column(
                self.tally,
                self.verdict,
                row((self.detail, 1), self.details),
                (self.table, 1),
                self._notes_row,
                spacing=2,
            )
        )
        document.overdue.connect(lambda: self.detail.setText("Working out the new figures…"))

    def _make_table(self) -> QTableView:
        table = QTableView()
        table.setAccessibleName("Comparison")
        table.setModel(self._model)
        table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        table.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        table.setTabKeyNavigation(False)
        table.setShowGrid(False)
        table.setWordWrap(False)
        table.setCornerButtonEnabled(False)
        across, down, line = table.horizontalHeader(), table.verticalHeader(), self.fontMetrics().height()
        across.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        across.setMinimumSectionSize(self.fontMetrics().horizontalAdvance("comfortable, 88 dB") + 12)
        across.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        across.setTextElideMode(Qt.TextElideMode.ElideRight)
        across.sectionClicked.connect(self.document.select)
        down.sectionClicked.connect(lambda place: explain(self, self._model.verticalHeaderItem(place).text()))
        down.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        down.setMinimumSectionSize(line)
        down.setDefaultSectionSize(line + 4)
        table.clicked.connect(lambda index: self.document.select(index.column()))
        return table

    def refresh(self, answer: Answer) -> None:
        document, result = self.document, answer.result
        ranking = answer.ranking
        self._show_verdict(ranking)
        rows = table_rows(result, answer.checks, not self.details.isChecked(), as_listed(answer.design, ranking))
        if document.plain and answer.design.receiver and not self.details.isChecked():
            rows = [each for each in rows if each.label != AGAINST_THE_BEST]
        if ranking and len(result.antennas) > 1:
            rows.insert(0, stations_row(ranking))
        shape = (
            [each.label for each in rows],
            [each.name for each in result.antennas],
            answer.design.colours,
            Colours.of(self).dark,
        )
        if shape != self._shape:
            self._shape = shape
            self._lay_out(rows)
        self._bars.shares = [loss_shares(each) for each in result.antennas]
        for place, (new, old) in enumerate(zip(rows, self._cells, strict=True)):
            for antenna, (text, before) in enumerate(zip(new.cells, old, strict=True)):
                if text != before:
                    self._model.item(place, antenna).setText(text)
        self._cells = [each.cells for each in rows]
        self.table.viewport().update()
        self._show_notes(ranking)

    def _show_verdict(self, ranking: Ranking | None) -> None:
        document, design = self.document, self.document.answer.design
        counting = bool(design.stations.list and design.antennas and not document.answer.problem)
        if counting:
            tally = ranking and stations_verdict(design, document.answer.rankings, document.selected)
            self.tally.setText(tally or "Counting the stations…")
        self.tally.setVisible(counting)
        self.verdict.setFont(self.font() if counting else self._headline_font)
        headline, detail = verdict(design, document.answer.result, ranking, document.imperial, document.selected)
        self.verdict.setText(headline)
        # These sets have more to explain. It goes by the set, not the text, so that the table stays put in a drag.
        receiver = design.receiver
        is_unusual = receiver is not None and (receiver.load_kind != "phones" or receiver.is_untuned)
        self.detail.setLines(2 if is_unusual else 1)
        self.detail.setText(detail)

    def _show_notes(self, ranking: Ranking | None) -> None:
        design = self.document.answer.design
        for_the_ears = tuning_past_warnings(design, ranking)
        self._warnings = [f"{one_line(design.antennas[index].name)}: {text}" for index, text in for_the_ears.items()]
        self._warnings += all_warnings(self.document.answer.result, self.document.answer.checks)
        if design.antennas:
            chosen = f"{one_line(design.antennas[self.document.selected].name)}: "
            self._warnings.sort(key=lambda each: not each.startswith(chosen))
        if problem := self.document.answer.problem:
            self._warnings.insert(0, problem)
        self.fix_button.setVisible(not can_be_built(self.document.answer.design))
        self._notes_row.setVisible(bool(self._warnings))
        if self._warnings:
            self.notes.setText(f"⚠ {self._warnings[0]}")
            self._all_notes.setText(f"All {len(self._warnings)}…")
            self._all_notes.setVisible(len(self._warnings) > 1)

    def _fix(self) -> None:
        self.document.edit(with_real_windings(self.document.design), "Fix the taps")

    def _lay_out(self, rows: Sequence[Row]) -> None:
        antennas, colours = self.document.answer.result.antennas, Colours.of(self)
        self._model.clear()
        for place, each in enumerate(rows):
            self._model.appendRow([QStandardItem() for _ in antennas])
            self._model.setVerticalHeaderItem(place, _heading(each.label, each.help))
            self.table.setItemDelegateForRow(place, self._bars if each.label == LOSSES else None)  # type: ignore[arg-type]
        for place, antenna in enumerate(antennas):
            self._model.setHorizontalHeaderItem(place, heading := _heading(one_line(antenna.name), antenna.name))
            heading.setIcon(colours.swatch(self.document.answer.design.colours[place]))
        self._cells = [[""] * len(antennas) for _ in rows]
        self.table.setVisible(bool(rows))
        frame = self.table.horizontalHeader().sizeHint().height() + 2 * self.table.frameWidth()
        frame += self.table.horizontalScrollBar().sizeHint().height() * (len(antennas) > 4)
        step = self.table.verticalHeader().defaultSectionSize()
        self.table.setMinimumHeight(frame + step * sum(each.main for each in rows))
        self.table.setMaximumHeight(frame + step * len(rows))


def _heading(text: str, help: str) -> QStandardItem:
    item = QStandardItem(text)
    item.setToolTip(tip(help))
    return item
