"""An editor for any record, built from its declared inputs."""

from collections.abc import Callable, Collection
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QApplication, QWidget

from ...design.antennas.route import Points
from ...design.inputs.declarations import Choice, Flag, Input, Quantity
from ...design.inputs.record import KeyPath, Record
from ...design.inputs.rounding import round_in_feet
from ...design.inputs.taps import Taps
from ..theme import TIGHT
from .choice_field import ChoiceField, FlagField
from .fold import Fold
from .layout import column, row
from .points_table import PointsTable
from .problem import ProblemLabel
from .quantity_field import Commit, QuantityField
from .taps_field import TapsField
from .term import TermLabel

Edit = Callable[[KeyPath, Any, object], None]
Editor = QuantityField | ChoiceField | FlagField | PointsTable | TapsField
_EDITABLE = Quantity | Choice | Flag | Points | Taps
_LAST_FOLDS = ("As measured", "More")
_WIDEST_LABEL = "Tube diameter *"
# How often to look whether a drag has ended.
_DRAG_POLL_MS = 50


class InputRow(QWidget):
    """One input: its label, its editor, and under them whatever is wrong with it."""

    activated = Signal()
    problemChanged = Signal(str)

    def __init__(self, declared: Input, commit: Commit, optional: bool) -> None:
        super().__init__()
        self.declared = declared
        self._value: Any = None
        self.editor = self._make_editor(commit, optional)
        self.editor.problemChanged.connect(self.problemChanged)
        self.label = TermLabel(declared.label, declared.help, declared.term)
        self.label.setBuddy(self.editor)
        self._problem = ProblemLabel()
        self.setLayout(column(row(self.label, (self.editor, 1)), self._problem, spacing=1))
        if isinstance(declared, Points):
            self.label.hide()
        self.label.fit_to(self.fontMetrics().horizontalAdvance(_WIDEST_LABEL) + 2)
        self.problemChanged.connect(self._problem.setProblem)

    def _make_editor(self, commit: Commit, optional: bool) -> Editor:
        declared = self.declared
        if isinstance(declared, Points):
            return PointsTable(commit)
        if isinstance(declared, Taps):
            return TapsField(declared, commit)
        if isinstance(declared, Choice):
            return ChoiceField(declared, commit)
        if isinstance(declared, Quantity):
            field = QuantityField(declared, commit, optional)
            field.activated.connect(self.activated)
            return field
        return FlagField(declared, commit)

    def present(self, holder: Record, key: str, imperial: bool) -> None:
        value = holder.value(key)
        self._value = value
        self.label.setAssumed(holder.assumes(key))
        if isinstance(self.editor, QuantityField):
            self.editor.setValue(value, imperial)
        elif isinstance(self.editor, PointsTable):
            self.editor.setPoints(value, imperial)
        elif isinstance(self.editor, TapsField):
            self.editor.setTaps(value)
        elif isinstance(self.editor, ChoiceField):
            self.editor.present(holder, key)
        else:
            self.editor.setFlag(value)

    def is_set_anew(self, holder: Record, key: str) -> bool:
        """Whether the record has another value for this very input. A table sees to that cell by cell."""
        if key in holder.DERIVED or isinstance(self.editor, PointsTable):
            return False
        return bool(holder.value(key) != self._value)

    def forget_problem(self) -> None:
        is_committing = isinstance(self.editor, QuantityField) and self.editor.is_committing
        if self.editor.problem and not is_committing:
            self.editor.restore()


class Form(QWidget):
    """Main inputs first, rare ones in folds; an input that has no effect is hidden.

    A value that the record refuses stays in its field, and is offered again after each later change of the record.
    """

    activated = Signal(object)

    def __init__(self, example: Record, edit: Edit, only: Collection[str] | None = None) -> None:
        """With `only`, just those keys, and no folds."""
        super().__init__()
        self.rows: dict[KeyPath, InputRow] = {}
        self.folds: dict[str, Fold] = {}
        self._presented: tuple[object, ...] = ()
        # For each input, the values that are ours rather than the user's.
        self._usual: dict[KeyPath, set[Any]] = {}
        self._edit = edit
        self._is_editing = False
        # A retry is an edit, so it must wait until the edit that is being presented is over.
        self._retry = QTimer(self, singleShot=True)
        self._retry.timeout.connect(self._retry_refused)
        layout = column(spacing=TIGHT)
        for path, holder, declared in example.walk():
            is_wanted = only is None or _key_of(path) in only
            if not is_wanted or not isinstance(declared, _EDITABLE):
                continue
            input_row = self._add_row(path, holder, declared)
            if declared.group and only is None:
                self._fold_for(declared.group).add(input_row)
            else:
                layout.addWidget(input_row)
        for group in sorted(self.folds, key=_rank_of_fold):
            layout.addWidget(self.folds[group])
        layout.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.setLayout(layout)
        self.regard_as_usual(example)

    def regard_as_usual(self, record: Record) -> None:
        """A plain form will not show an input merely because it has this record's value."""
        for path, holder, declared in record.walk():
            if path in self._usual:
                ours = getattr(holder, _key_of(path))
                self._usual[path] |= {ours, round_in_feet(declared, ours)}

    def present(self, record: Record, imperial: bool, plain: bool = False) -> None:
        """Show a record. A `plain` form leaves out what a beginner cannot answer, unless the design sets it."""
        presented = record, _guesses_in(record), imperial, plain
        if presented == self._presented:
            return
        self._presented = presented
        # The record that holds each input, for those that have an effect.
        holders = {path: holder for path, holder, _ in record.walk() if path in self.rows and record.uses(path)}
        groups_shown = set()
        for path, input_row in self.rows.items():
            if input_row.editor.problem and self._is_overtaken(path, holders.get(path)):
                input_row.forget_problem()
            is_shown = path in holders and not (plain and self._is_untouched(path, holders[path]))
            if is_shown:
                input_row.present(holders[path], _key_of(path), imperial)
                groups_shown.add(input_row.declared.group)
            set_shown(input_row, is_shown)
        for group, fold in self.folds.items():
            set_shown(fold, group in groups_shown)
        if any(input_row.editor.problem for input_row in self.rows.values()):
            self._retry.start(0)

    def forget_refused(self) -> None:
        """Give up every value that waits: after an undo, or when the form turns to another record."""
        self._retry.stop()
        for each in self.rows.values():
            each.forget_problem()

    def _add_row(self, path: KeyPath, holder: Record, declared: Input) -> InputRow:
        optional = _may_be_blank(holder, _key_of(path), declared)
        input_row = InputRow(declared, partial(self._commit, path), optional)
        input_row.activated.connect(partial(self.activated.emit, path))
        self.rows[path] = input_row
        if not declared.is_for_beginners:
            self._usual[path] = set()
        return input_row

    def _fold_for(self, group: str) -> Fold:
        if group not in self.folds:
            self.folds[group] = Fold(group)
        return self.folds[group]

    def _commit(self, path: KeyPath, value: Any, gesture: object) -> None:
        self._is_editing = True
        try:
            self._edit(path, value, gesture)
        finally:
            self._is_editing = False

    def _is_overtaken(self, path: KeyPath, holder: Record | None) -> bool:
        """Whether the input no longer applies, or the user has given it another value elsewhere, as in the drawing."""
        if holder is None:
            return True
        return not self._is_editing and self.rows[path].is_set_anew(holder, _key_of(path))

    def _retry_refused(self) -> None:
        # Taken in the middle of a drag, a value would split its undo step and bar its way back.
        if QApplication.mouseButtons() != Qt.MouseButton.NoButton:
            self._retry.start(_DRAG_POLL_MS)
            return
        for each in self.rows.values():
            each.editor.retry()

    def _is_untouched(self, path: KeyPath, holder: Record) -> bool:
        """Whether it is an expert's input that still has a value of ours, and that the user is not working on."""
        input_row = self.rows[path]
        editor = input_row.editor
        if path not in self._usual or editor.problem or (editor.isVisible() and editor.hasFocus()):
            return False
        key = _key_of(path)
        value = getattr(holder, key)
        if value in self._usual[path]:
            return True
        default = holder.defaults().get(key)
        return value in (default, round_in_feet(input_row.declared, default))


def _key_of(path: KeyPath) -> str:
    """The input's name in the record that holds it."""
    return path[-1]


def _may_be_blank(holder: Record, key: str, declared: Input) -> bool:
    """Whether it has no default, and either a new record leaves it blank or it says what a blank means."""
    if holder.default_of(key) is not None:
        return False
    new_record = type(holder)()
    return getattr(new_record, key) is None or bool(getattr(declared, "blank", ""))


def _rank_of_fold(group: str) -> int:
    """Most folds rank alike, and so stay in the order of their inputs."""
    return _LAST_FOLDS.index(group) if group in _LAST_FOLDS else -1


def _guesses_in(record: Record) -> list[object]:
    """Which values of the record and its parts are our guesses. Two equal records may differ in that."""
    parts = [getattr(record, key) for key in record.parts()]
    return [(each.assumed, each.unstated) for each in [record, *parts] if each]


def set_shown(widget: QWidget, shown: bool) -> None:
    is_shown = not widget.isHidden()
    if is_shown != shown:
        widget.setVisible(shown)
