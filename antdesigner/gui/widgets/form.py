"""An editor for any record, built from its declared inputs."""

from collections.abc import Callable, Collection
from functools import partial
from itertools import pairwise
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QWidget

from ...design.antennas.route import Points
from ...design.errors import InputError
from ...design.inputs.declarations import Choice, Flag, Input, Preset, Quantity
from ...design.inputs.record import KeyPath, Record
from ...design.inputs.rounding import round_in_feet
from ...design.inputs.taps import Taps
from ..theme import tip
from .fold import Fold
from .layout import column, combo, row
from .points_table import PointsTable
from .problem import ProblemLabel, under_label
from .quantity_field import QuantityField
from .taps_field import TapsField
from .term import TermLabel

Edit = Callable[[KeyPath, Any, object], None]
_LAST_FOLDS = ("As measured", "More")


class InputRow(QWidget):
    """One input: its label, its editor, and under them whatever is wrong with it."""

    activated = Signal()
    problemChanged = Signal(str)

    def __init__(
        self, declared: Input, commit: Callable[[Any, object], None], optional: bool, inline: bool = False
    ) -> None:
        """An `inline` row is as narrow as can be, and leaves showing its problem to its owner."""
        super().__init__()
        self.declared, self._commit, self._shown = declared, commit, -1
        self.editor = self._make_editor(optional)
        self.label = TermLabel(declared.label, declared.help)
        self.label.setBuddy(self.editor)
        self._problem = ProblemLabel()
        self.setLayout(column(row(self.label, (self.editor, 1)), self._problem, spacing=1))
        if isinstance(declared, Points):
            self.label.hide()
        if not inline:
            self.label.setFixedWidth(self.fontMetrics().horizontalAdvance("Stray capacitance") + 2)
            self.problemChanged.connect(self._problem.setProblem)

    def _make_editor(self, optional: bool) -> QuantityField | QComboBox | QCheckBox | PointsTable | TapsField:
        declared = self.declared
        if isinstance(declared, Points):
            table = PointsTable(self._commit)
            table.problemChanged.connect(self.problemChanged)
            return table
        if isinstance(declared, Taps):
            taps = TapsField(declared, self._commit)
            taps.problemChanged.connect(self.problemChanged)
            return taps
        if isinstance(declared, Quantity):
            field = QuantityField(declared, self._commit, optional)
            field.problemChanged.connect(self.problemChanged)
            field.activated.connect(self.activated)
            return field
        if isinstance(declared, Choice):
            box = combo(declared.label, declared.offered, 6, declared.help)
            box.setPlaceholderText("Your own")
            box.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            box.installEventFilter(self)
            box.activated.connect(lambda index: self._choose(box.itemData(index)))
            for index, name in enumerate(declared.offered):
                if isinstance(declared, Preset):
                    box.setItemData(index, tip(f"{declared.entries[name].source}."), Qt.ItemDataRole.ToolTipRole)
            return box
        tick = QCheckBox()
        tick.setAccessibleName(declared.label)
        tick.setToolTip(tip(declared.help))
        tick.clicked.connect(self._choose)
        return tick

    def present(self, holder: Record, key: str, imperial: bool) -> None:
        value = holder.value(key)
        self.label.setAssumed(holder.assumes(key))
        if isinstance(self.editor, QuantityField):
            self.editor.setValue(value, imperial)
        elif isinstance(self.editor, PointsTable):
            self.editor.setPoints(value, imperial)
        elif isinstance(self.editor, TapsField):
            self.editor.setTaps(value)
        elif isinstance(self.editor, QComboBox):
            unlisted = self._own_part(holder, key)
            self._shown = -1 if unlisted else self.editor.findData(value)
            self.editor.setPlaceholderText(unlisted or str(value))
            self.editor.setCurrentIndex(self._shown)
        else:
            self.editor.setChecked(value)

    def _own_part(self, holder: Record, key: str) -> str:
        """What to call a part that is not just as the catalogue has it. It is empty for any other choice."""
        if not isinstance(self.declared, Preset) or holder.is_as_named(key):
            return ""
        return "Your own" if holder.is_own(key) else f"Adjusted: {self.declared.options[holder.value(key)]}"

    def forget_problem(self) -> None:
        if not isinstance(self.editor, QuantityField):
            self._problem.setProblem("")
        elif self.editor.problem and not self.editor.is_committing:
            self.editor.restore()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Scrolling a form must not change whatever passes under the pointer."""
        if event.type() != QEvent.Type.Wheel:
            return False
        event.ignore()
        return True

    def _choose(self, value: Any) -> None:
        try:
            self._commit(value, None)
        except InputError as error:
            if isinstance(self.editor, QComboBox):
                self.editor.setCurrentIndex(self._shown)
            self.problemChanged.emit(under_label(self.declared.label, error))
        else:
            self.problemChanged.emit("")


class Form(QWidget):
    """Main inputs first, rare ones in folds; an input that has no effect is hidden."""

    activated = Signal(object)

    def __init__(self, example: Record, edit: Edit, only: Collection[str] | None = None) -> None:
        """With `only`, just those keys, and no folds."""
        super().__init__()
        self.rows: dict[KeyPath, InputRow] = {}
        self.folds: dict[str, Fold] = {}
        self._presented: tuple[object, ...] = ()
        # For each input, the values that are ours rather than the user's.
        self._usual: dict[KeyPath, set[Any]] = {}
        layout = column(spacing=3)
        self._tab_order: list[QWidget] = []
        for path, holder, declared in example.walk():
            if not isinstance(declared, Quantity | Choice | Flag | Points | Taps) or (
                only is not None and path[-1] not in only
            ):
                continue
            optional = holder.default_of(path[-1]) is None and (
                getattr(type(holder)(), path[-1]) is None or bool(getattr(declared, "blank", ""))
            )
            self.rows[path] = made = InputRow(declared, partial(edit, path), optional)
            made.activated.connect(partial(self.activated.emit, path))
            if not declared.is_for_beginners:
                self._usual[path] = set()
            if declared.group and only is None:
                if declared.group not in self.folds:
                    self.folds[declared.group] = Fold(declared.group)
                self.folds[declared.group].add(made)
            else:
                layout.addWidget(made)
                self._tab_order.append(made.editor)
        for group in sorted(self.folds, key=lambda group: _LAST_FOLDS.index(group) if group in _LAST_FOLDS else -1):
            layout.addWidget(fold := self.folds[group])
            self._tab_order += [fold.button, *(each.editor for each in fold.findChildren(InputRow))]
        layout.addStretch(1)
        self.setLayout(layout)
        self.regard_as_usual(example)

    def regard_as_usual(self, record: Record) -> None:
        """A plain form will not show an input merely because it has this record's value."""
        for path, holder, declared in record.walk():
            if path in self._usual:
                ours = getattr(holder, path[-1])
                self._usual[path] |= {ours, round_in_feet(declared, ours)}

    def follow(self, widget: QWidget) -> None:
        """Let the Tab key come here from a widget, and go down the form as it is laid out."""
        for first, second in pairwise([widget, *self._tab_order]):
            QWidget.setTabOrder(first, second)

    def present(self, record: Record, imperial: bool, plain: bool = False) -> None:
        """A `plain` form leaves out what a beginner cannot answer, unless the design sets it."""
        guesses = [each.assumed for each in (record, *(getattr(record, key) for key in record.parts())) if each]
        if (record, guesses, imperial, plain) == self._presented:
            return
        self._presented, used = (record, guesses, imperial, plain), set()
        holders = {path: holder for path, holder, _ in record.walk() if record.uses(path)}
        for path, made in self.rows.items():
            made.forget_problem()
            is_shown = path in holders and not (plain and self._is_untouched(path, holders[path]))
            if is_shown:
                made.present(holders[path], path[-1], imperial)
                used.add(made.declared.group)
            set_shown(made, is_shown)
        for group, fold in self.folds.items():
            set_shown(fold, group in used)

    def _is_untouched(self, path: KeyPath, holder: Record) -> bool:
        if path not in self._usual or (self.rows[path].isVisible() and self.rows[path].editor.hasFocus()):
            return False
        if (value := getattr(holder, path[-1])) in self._usual[path]:
            return True
        default = holder.defaults().get(path[-1])
        return value in (default, round_in_feet(self.rows[path].declared, default))


def set_shown(widget: QWidget, shown: bool) -> None:
    if widget.isHidden() == shown:
        widget.setVisible(shown)
