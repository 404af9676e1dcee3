"""A quantity typed in any unit, with a slider and arrow keys."""

import math
import re
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QWheelEvent
from PySide6.QtWidgets import QLineEdit, QSlider, QWidget

from ...design.errors import InputError
from ...design.inputs.declarations import Quantity
from ...design.inputs.numbers import NUMBER
from ...design.inputs.spoken import Spoken
from ...design.inputs.units import ANGLE, FREQUENCY, THICKEST_GAUGE, awg, nearest_awg
from ..theme import tip
from .keys import is_claim_on_undo
from .layout import row
from .problem import outline, waiting

_SLIDER_STEPS = 1000
_TYPING_PAUSE_MS = 500
_WIDEST_VALUE = "100 dB/mW"
# In pixels: the border, the padding and the cursor.
_BOX_PADDING = 16
_KEY_STEPS = {Qt.Key.Key_Up: 1, Qt.Key.Key_Down: -1, Qt.Key.Key_PageUp: 10, Qt.Key.Key_PageDown: -10}
# In hertz.
_FREQUENCY_STEP = 1e3
_NUMBER_AND_UNIT = rf"{NUMBER} ?(?P<unit>[^\d\s.,]\D*)"

# It is given a value, and the gesture that the value is part of.
Commit = Callable[[Any, object], None]


class _Slider(QSlider):
    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling a form must not change whatever passes under the pointer."""
        event.ignore()


class QuantityField(QWidget):
    """`commit` gets each new value and the gesture that it is part of, and may refuse it with an InputError.

    A value that is refused or not understood changes nothing. It stays in the field, marked, for `retry`.
    """

    problemChanged = Signal(str)
    activated = Signal()

    def __init__(self, declared: Quantity, commit: Commit, optional: bool = False) -> None:
        super().__init__()
        self._declared = declared
        self._commit = commit
        self._optional = optional
        self._value: float | None = None
        self._imperial = False
        self._gesture = object()
        self._usual_low, self._usual_high = declared.usual
        # A bare number is in the unit that the field showed before the typing began.
        self._unit = declared.dimension.unit_for(self._usual_high)
        self.problem = ""
        self.is_committing = False
        self.line = QLineEdit()
        self.line.setAccessibleName(declared.label)
        self.line.setPlaceholderText(declared.blank)
        self.line.setToolTip(tip(f"{declared.help} Any unit will do; ↑ and ↓ step it."))
        self.line.setFixedWidth(self.fontMetrics().horizontalAdvance(_WIDEST_VALUE) + _BOX_PADDING)
        self.line.installEventFilter(self)
        self.slider = _Slider(Qt.Orientation.Horizontal)
        self.slider.setRange(0, _SLIDER_STEPS)
        self.slider.setSingleStep(10)
        self.slider.setPageStep(100)
        self.slider.setAccessibleName(declared.label)
        self.slider.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.slider.setMinimumWidth(40)
        self.setLayout(row(self.line, (self.slider, 1)))
        self.setFocusProxy(self.line)
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self._read)
        self.line.textEdited.connect(self._pause.start)
        self.line.editingFinished.connect(self.finish)
        self.slider.sliderPressed.connect(self._begin_drag)
        self.slider.sliderReleased.connect(self.finish)
        self.slider.valueChanged.connect(self._slid)

    def value(self) -> float | None:
        return self._value

    def setValue(self, value: float | None, imperial: bool = False) -> None:
        """What the user typed stays as long as it still means this value, or has a problem."""
        if (value, imperial) == (self._value, self._imperial):
            return
        self._value = value
        self._imperial = imperial
        if self.is_committing or not self.problem:
            self.restore()

    def retry(self) -> None:
        """Offer again what was refused, unless the user is typing over it."""
        if self.problem and not self._pause.isActive():
            self._gesture = object()
            self._read()
            self.line.setModified(False)
            self.finish()

    def restore(self) -> None:
        self._pause.stop()
        self.line.setText("" if self._value is None else self._declared.show(self._value, self._imperial))
        self._note_unit()
        self._place_slider()
        self._mark("")

    def finish(self) -> None:
        """Take what has been typed now, and end the gesture."""
        if self._pause.isActive() or (self.problem and self.line.isModified()):
            self._pause.stop()
            self._read()
        if not self.problem:
            self._spell_out()
            self._note_unit()
        self._gesture = object()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn:
            self.activated.emit()
        if not isinstance(event, QKeyEvent):
            return False
        if is_claim_on_undo(event):
            return True
        if event.type() != QEvent.Type.KeyPress:
            return False
        key = Qt.Key(event.key())
        if key in _KEY_STEPS:
            self._step(_KEY_STEPS[key])
            return True
        if key == Qt.Key.Key_Escape and (self.problem or self._pause.isActive()):
            self.restore()
            return True
        return False

    def _spell_out(self) -> None:
        """Show the unit that the text was taken in."""
        text = self.line.text().strip()
        written = text
        if isinstance(self._declared, Spoken):
            written = self._declared.written(text, self._unit)
        elif re.fullmatch(NUMBER, text):
            written = f"{text} {self._unit}".strip()
        if written != text:
            self.line.setText(written)

    def _note_unit(self) -> None:
        """Remember the unit on show, for a bare number that is typed next."""
        if match := re.fullmatch(_NUMBER_AND_UNIT, self.line.text().strip()):
            self._unit = match["unit"]

    def _read(self) -> None:
        """Offer what is in the box, or mark it if it is not understood."""
        declared = self._declared
        text = self.line.text().strip()
        if litz := declared.litz_in(text):
            self._offer_litz(litz)
        elif self._optional and not text:
            self._offer(None)
        else:
            try:
                value = declared.read(text, self._unit, self._imperial)
            except InputError as error:
                self._mark(f"{declared.label}: {error}")
            else:
                self._offer(value)

    def _offer_litz(self, litz: dict[str, Any]) -> None:
        try:
            self._commit(litz, self._gesture)
        except InputError as error:
            self._mark(waiting(self._declared.label, error))
        else:
            self.restore()

    def _offer(self, value: float | None) -> None:
        before = self._value
        self._value = value
        self.is_committing = True
        try:
            self._commit(value, self._gesture)
        except InputError as error:
            self._value = before
            self._mark(waiting(self._declared.label, error))
        else:
            self._place_slider()
            self._mark("")
        finally:
            self.is_committing = False

    def _choose(self, value: float) -> None:
        """Show and offer a value from the slider or the keys."""
        value = min(max(value, self._declared.low), self._declared.high)
        self._pause.stop()
        self.line.setText(self._declared.show(value, self._imperial))
        self._note_unit()
        if value != self._value or self.problem:
            self._offer(value)

    def _begin_drag(self) -> None:
        self._gesture = object()
        self.activated.emit()

    def _slid(self, position: int) -> None:
        value = self._value_at(position / _SLIDER_STEPS)
        self._choose(self._stepped(value, steps=0))

    def _value_at(self, share: float) -> float:
        """The value at that share of the slider's length."""
        low = self._usual_low
        high = self._usual_high
        if self._declared.logarithmic:
            return low * (high / low) ** share
        return low + share * (high - low)

    def _share_at(self, value: float) -> float:
        """The share of the slider's length at which a value lies."""
        low = self._usual_low
        high = self._usual_high
        if self._declared.logarithmic:
            return math.log(max(value, low) / low, high / low)
        return (value - low) / (high - low)

    def _step(self, steps: int) -> None:
        if self._pause.isActive():
            self._read()
        start = self._usual_low if self._value is None else self._value
        self._choose(self._stepped(start, steps))

    def _stepped(self, value: float, steps: int) -> float:
        """The round number, in the unit on show, that many steps from a value."""
        dimension = self._declared.dimension
        if self._declared.whole or dimension is ANGLE:
            return round(value) + steps
        if dimension.gauged and self._imperial and 0 < value < awg(THICKEST_GAUGE):
            return awg(nearest_awg(value) - steps)
        step = _FREQUENCY_STEP if dimension is FREQUENCY else self._step_near(value, is_downward=steps < 0)
        stepped = (round(value / step) + steps) * step
        # Twelve figures leave out the error of the multiplication.
        return float(f"{stepped:.12g}")

    def _step_near(self, value: float, is_downward: bool) -> float:
        """One in the second figure of the value, in the unit on show. On an even scale, small values step no finer."""
        dimension = self._declared.dimension
        size = abs(value) or self._usual_low
        if not self._declared.logarithmic:
            size = max(size, self._usual_high / 2)
        # Down from 10, the step is that of the numbers below it.
        size *= 0.999 if is_downward else 1.001
        unit = dimension.scale(dimension.unit_for(size, self._imperial))
        first_figure = math.floor(math.log10(size / unit))
        return unit * 10 ** (first_figure - 1)

    def _place_slider(self) -> None:
        if self.slider.isSliderDown():
            return
        share = self._share_at(self._value or 0)
        self.slider.blockSignals(True)
        self.slider.setValue(round(share * _SLIDER_STEPS))
        self.slider.blockSignals(False)

    def _mark(self, problem: str) -> None:
        if problem != self.problem:
            self.problem = problem
            outline(self.line, bool(problem))
            self.problemChanged.emit(problem)
