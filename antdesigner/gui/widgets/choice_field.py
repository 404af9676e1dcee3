"""A menu of options, and a tick. Each keeps a choice that was refused, marked, for `retry`."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox

from ...design.errors import InputError
from ...design.inputs.declarations import Choice, Input, Preset
from ...design.inputs.record import Record
from ..theme import tip
from .layout import fill
from .problem import outline, waiting
from .quantity_field import Commit


def _refusal(label: str, commit: Commit, value: object) -> str:
    """It is empty if the value was taken."""
    try:
        commit(value, None)
    except InputError as error:
        return waiting(label, error)
    return ""


class ChoiceField(QComboBox):
    problemChanged = Signal(str)

    def __init__(self, declared: Choice, commit: Commit) -> None:
        super().__init__()
        self._declared = declared
        self._commit = commit
        self._in_force = -1
        self._name = ""
        self.problem = ""
        self.setAccessibleName(declared.label)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)
        self.setMaxVisibleItems(20)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        fill(self, {value: declared.menu_label(value) for value in declared.offered})
        for index, value in enumerate(declared.offered):
            self.setItemData(index, tip(declared.about(value)), Qt.ItemDataRole.ToolTipRole)
        self.activated.connect(self._offer)

    def present(self, holder: Record, key: str) -> None:
        declared = self._declared
        value = holder.value(key)
        self._in_force = self.findData(value)
        unlisted = str(value)
        name = declared.options[value]
        if isinstance(declared, Preset) and not holder.is_as_named(key):
            self._in_force = -1
            unlisted = "Your own" if holder.is_own(key) else "Adjusted"
            name = unlisted if holder.is_own(key) else f"Adjusted: {name}"
        if name != self._name:
            self._name = name
            self.setPlaceholderText(unlisted)
            self.setToolTip(tip(f"{name}.\n{declared.help}"))
        if not self.problem:
            self.setCurrentIndex(self._in_force)

    def retry(self) -> None:
        if self.problem:
            self._offer()

    def restore(self) -> None:
        self.setCurrentIndex(self._in_force)
        self._mark("")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.problem:
            self.restore()
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling a form must not change whatever passes under the pointer."""
        event.ignore()

    def _offer(self) -> None:
        self._mark(_refusal(self._declared.label, self._commit, self.currentData()))

    def _mark(self, problem: str) -> None:
        if problem != self.problem:
            self.problem = problem
            outline(self, bool(problem))
            self.problemChanged.emit(problem)


class FlagField(QCheckBox):
    problemChanged = Signal(str)

    def __init__(self, declared: Input, commit: Commit) -> None:
        super().__init__()
        self._declared = declared
        self._commit = commit
        self._in_force = False
        self.problem = ""
        self.setAccessibleName(declared.label)
        self.setToolTip(tip(declared.help))
        self.clicked.connect(self._offer)

    def setFlag(self, is_on: bool) -> None:
        self._in_force = is_on
        if not self.problem:
            self.setChecked(is_on)

    def retry(self) -> None:
        if self.problem:
            self._offer()

    def restore(self) -> None:
        self.setChecked(self._in_force)
        self._mark("")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.problem:
            self.restore()
        else:
            super().keyPressEvent(event)

    def _offer(self) -> None:
        self._mark(_refusal(self._declared.label, self._commit, self.isChecked()))

    def _mark(self, problem: str) -> None:
        if problem != self.problem:
            self.problem = problem
            self.problemChanged.emit(problem)
