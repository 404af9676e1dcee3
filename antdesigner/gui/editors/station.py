"""The editor of the station that is listened to."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from ...analysis.listen.on_the_dial import on_the_dial
from ...analysis.signal_path.waves import restated
from ...design.inputs.declarations import Choice
from ...design.inputs.record import KeyPath
from ...design.signal import Signal
from ...design.station import TIMES
from ...report.text import one_line
from ..document import Document
from ..theme import HEADING, TIGHT, bold_label, line_of, tip
from ..widgets.choice_field import ChoiceField
from ..widgets.choices import Choices, Option
from ..widgets.fold import Fold
from ..widgets.form import Form, InputRow
from ..widgets.layout import STRETCH, column, row

_TITLE = "Station"
# In lines of text: what the day and night chips leave of the row.
_TITLE_WIDTH = 10
_SOURCE = Choice(
    "Strength from",
    "Give the station's power and distance, or its field strength: here, or as measured somewhere else.",
    {"power": "Power and distance", "field_strength": "The field here", "measured_field": "A field measured"},
)
_STRENGTHS = ("field_strength", "power", "measured_field", "measured_at", "distance")
_RARE = ("soil", "conductivity", "permittivity", "amplitude", "bearing", "magnetic_latitude")


class StationEditor(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        # The signal as it was last given in each way, so that switching back loses nothing.
        self._last_by_source: dict[str, Signal] = {}
        inputs = Signal.inputs()
        self.form = Form(Signal(), self._edit, only=("frequency", *_STRENGTHS))
        self.times = Choices({time: Option(label, inputs["time"].help) for time, label in TIMES.items()})
        self.times.chosen.connect(self._set_time)
        self.source = InputRow(_SOURCE, self._switch_source, optional=False)
        self.more = Form(Signal(), self._edit, only=_RARE)
        self.fold = Fold("More about the station")
        self.fold.add(self.source)
        self.fold.add(self.more)
        self.title = bold_label(_TITLE, HEADING, wrap=False)
        self.title.setToolTip(tip("The station that you hope to hear. It has a name here if it is one of your list."))
        heading = row(self.title, STRETCH, self.times)
        self.setLayout(column(heading, self.form, self.fold, spacing=TIGHT))
        document.restarted.connect(self._last_by_source.clear)
        for form in self.form, self.more:
            document.undoing.connect(form.forget_refused)
            document.restarted.connect(form.forget_refused)
        document.designChanged.connect(self._present)
        self._present()

    def _present(self) -> None:
        signal = self._document.design.signal
        imperial = self._document.imperial
        self._last_by_source[signal.source] = signal
        self._name_the_station()
        self.times.mark(signal.time)
        assert isinstance(self.source.editor, ChoiceField)
        self.source.editor.setCurrentIndex(self.source.editor.findData(signal.source))
        self.form.present(signal, imperial)
        field = self.form.rows[("field_strength",)]
        field.label.setLabel("Field, peak" if signal.amplitude == "peak" else field.declared.label)
        self.more.present(signal, imperial, self._document.plain)

    def _name_the_station(self) -> None:
        design = self._document.design
        station = on_the_dial(design).signal_station
        name = _TITLE if station is None else one_line(design.stations.list[station].name)
        room = _TITLE_WIDTH * line_of(self)
        self.title.setText(self.title.fontMetrics().elidedText(name, Qt.TextElideMode.ElideMiddle, room))

    def _edit(self, path: KeyPath, value: Any, gesture: object) -> None:
        edited = self._document.design.edited(("signal", *path), value)
        (key,) = path
        self._document.edit(edited, Signal.inputs()[key].label, gesture)

    def _set_time(self, time: str) -> None:
        self._edit(("time",), time, gesture=None)

    def _switch_source(self, source: str, gesture: object) -> None:
        """Give the signal's strength in another way: as it was last given so, or else as strong as it is now."""
        design = self._document.design
        earlier = self._last_by_source.get(source) or restated(design, source, self._document.imperial)
        strength = {key: getattr(earlier, key) for key in (*_STRENGTHS, "amplitude", "assumed")}
        signal = replace(design.signal, **strength)
        if design.signal.assumes("frequency"):
            signal = signal.assuming("frequency")
        self._document.edit(replace(design, signal=signal), "Signal")
