"""The station and the model, along the top of the window."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QMenu, QWidget, QWidgetAction

from ...design.inputs.record import KeyPath
from ...design.model import Design
from ...design.signal import Signal
from ..document import Document
from ..widgets.form import Form, InputRow
from ..widgets.layout import button, column, combo, row
from ..widgets.problem import ProblemLabel

_SOURCES = {"field_strength": "Field", "power": "Power"}


class SignalBar(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        # What each way of giving the signal last held, so that switching back loses nothing.
        self._last: dict[str, dict[str, float | None]] = {
            "field_strength": {"field_strength": None, "assumed_field": None, "power": None, "distance": None},
            "power": {"field_strength": None, "power": 50e3, "distance": 40e3},
        }
        self.rows = {
            key: InputRow(Signal.inputs()[key], partial(self._edit, (key,)), optional=False, inline=True)
            for key in ("frequency", "field_strength", "power", "distance")
        }
        for key in _SOURCES:
            self.rows[key].label.hide()
        self.source = combo(
            "Signal", _SOURCES, 4, "Give the signal as a field strength, or as the station's power and distance."
        )
        self.source.activated.connect(self._switch_source)
        self.model = InputRow(Design.inputs()["model"], self._edit_model, optional=False, inline=True)
        self.more = Form(Signal(), self._edit, only=("soil", "conductivity", "permittivity", "amplitude", "bearing"))
        self._path = button("Path", "The soil between the station and you, and the station's direction.")
        self._path.setMenu(self._more_menu())
        self._problem = ProblemLabel()
        frequency, *strength = self.rows.values()
        inputs = row(
            (frequency, 10), self.source, *zip(strength, (7, 6, 9), strict=True), self._path, self.model, spacing=8
        )
        self.setLayout(column(inputs, self._problem))
        for each in self.rows.values():
            each.problemChanged.connect(self._problem.setProblem)
        document.designChanged.connect(self._present)
        self._present()

    def _more_menu(self) -> QMenu:
        menu = QMenu(self)
        self.more.setContentsMargins(8, 8, 8, 8)
        self.more.setMinimumWidth(24 * self.fontMetrics().height())
        holder = QWidgetAction(menu)
        holder.setDefaultWidget(self.more)
        menu.addAction(holder)
        menu.aboutToShow.connect(self.more.rows["soil",].editor.setFocus)
        return menu

    def _present(self) -> None:
        design, imperial = self._document.design, self._document.imperial
        signal = design.signal
        source = "field_strength" if signal.power is None else "power"
        self._last[source] = {key: getattr(signal, key) for key in self._last[source]}
        self.source.setCurrentIndex(self.source.findData(source))
        for key, each in self.rows.items():
            each.forget_problem()
            each.present(signal, key, imperial)
        # Hide before showing, or the window would widen to hold them all.
        for key in sorted(self.rows, key=signal.matters):
            self.rows[key].setVisible(signal.matters(key))
        self.source.setItemText(0, "Peak" if signal.amplitude == "peak" else _SOURCES["field_strength"])
        self.more.present(signal, imperial)
        self.model.present(design, "model", imperial)

    def _edit(self, path: KeyPath, value: Any, gesture: object) -> None:
        self._document.edit(
            self._document.design.edited(("signal", *path), value), Signal.inputs()[path[0]].label, gesture
        )

    def _edit_model(self, value: str, gesture: object) -> None:
        self._document.edit(replace(self._document.design, model=value), "Model")

    def _switch_source(self) -> None:
        design = self._document.design
        values: dict[str, Any] = self._last[self.source.currentData()]
        self._document.edit(replace(design, signal=replace(design.signal, **values)), "Signal")
