"""A menu of options, and a tick. Each keeps a choice that was refused, marked, for `retry`."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QWidget

from ...design.errors import InputError
from ...design.inputs.declarations import Choice, Input, Preset
from ...design.inputs.record import Record
from ..theme import tip
from .layout import fill
from .problem import outline, waiting
from .quantity_field import Commit

# Qt's index for a menu that shows its placeholder.
_UNLISTED = -1

if TYPE_CHECKING:
    _Widget = QWidget
else:
    # A class cannot have two of Qt's widgets for its bases.
    _Widget = object


class _Waiting(_Widget):
    """What a menu and a tick share: a choice that was refused waits until it fits, or until Escape."""

    problemChanged: Signal
    problem = ""
    _declared: Input
    _commit: Commit

    def retry(self) -> None:
        if self.problem:
            self._offer()

    def restore(self) -> None:
        self._show_what_is_in_force()
        self._mark("")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.problem:
            self.restore()
        else:
            super().keyPressEvent(event)

    def _chosen(self) -> object:
        raise NotImplementedError

    def _show_what_is_in_force(self) -> None:
        raise NotImplementedError

    def _offer(self) -> None:
        try:
            self._commit(self._chosen(), None)
        except InputError as error:
            self._mark(waiting(self._declared.label, error))
        else:
            self._mark("")

    def _mark(self, problem: str) -> None:
        if problem != self.problem:
            self.problem = problem
            outline(self, bool(problem))
            self.problemChanged.emit(problem)


class ChoiceField(_Waiting, QComboBox):
    problemChanged = Signal(str)
    _declared: Choice

    def __init__(self, declared: Choice, commit: Commit) -> None:
        super().__init__()
        self._declared = declared
        self._commit = commit
        # The index of the record's own choice.
        self._in_force = _UNLISTED
        self._name = ""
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
        placeholder = str(value)
        name = declared.options[value]
        if isinstance(declared, Preset) and not holder.is_as_named(key):
            self._in_force = _UNLISTED
            if holder.is_own(key):
                placeholder = "Your own"
                name = placeholder
            else:
                placeholder = "Adjusted"
                name = f"Adjusted: {name}"
        if name != self._name:
            self._name = name
            self.setPlaceholderText(placeholder)
            self.setToolTip(tip(f"{name}.\n{declared.help}"))
        if not self.problem:
            self.setCurrentIndex(self._in_force)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling a form must not change whatever passes under the pointer."""
        event.ignore()

    def _chosen(self) -> object:
        return self.currentData()

    def _show_what_is_in_force(self) -> None:
        self.setCurrentIndex(self._in_force)


class FlagField(_Waiting, QCheckBox):
    problemChanged = Signal(str)

    def __init__(self, declared: Input, commit: Commit) -> None:
        super().__init__()
        self._declared = declared
        self._commit = commit
        self._in_force = False
        self.setAccessibleName(declared.label)
        self.setToolTip(tip(declared.help))
        self.clicked.connect(self._offer)

    def setFlag(self, is_on: bool) -> None:
        self._in_force = is_on
        if not self.problem:
            self.setChecked(is_on)

    def _chosen(self) -> object:
        return self.isChecked()

    def _show_what_is_in_force(self) -> None:
        self.setChecked(self._in_force)
