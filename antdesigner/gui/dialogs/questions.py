"""Small forms that ask for a few values."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from PySide6.QtWidgets import QDialog, QFormLayout, QLineEdit, QWidget

from ...analysis.signal_path.waves import power_for
from ...design.errors import InputError, prefixed
from ...design.inputs.declarations import Quantity
from ...design.inputs.place import read_place
from ...design.inputs.position import Position
from ...design.inputs.spoken import StationPower
from ...design.signal import POWER_INPUT, Signal
from ...design.station import Station
from ..theme import line_of, tip
from ..widgets.layout import column
from ..widgets.problem import ProblemLabel
from .messages import ok_cancel, run
from .which_place import settle_place

Answer = TypeVar("Answer")
_POSITION = "Or its position"
_NIGHT_POWER = replace(POWER_INPUT, label="Power at night", low=0)


def ask_quantities(parent: QWidget, title: str, quantities: Sequence[Quantity]) -> list[float] | None:
    fields = [(each.label, each.help, each.dimension.unit_for(each.usual[1])) for each in quantities]
    return _ask(
        parent, title, fields, lambda texts: [_read(each, text) for each, text in zip(quantities, texts, strict=True)]
    )


def ask_station(parent: QWidget, signal: Signal, home: Position | None, imperial: bool) -> Station | None:
    inputs = {key: each for key, each in Signal.inputs().items() if isinstance(each, Quantity)}
    fields = [
        ("Name", "What you call the station.", "optional"),
        ("Frequency", inputs["frequency"].help, "909 kHz"),
        ("Power", "Its power, or a field that was measured: 1 mV/m at 0.3 km.", "50 kW, or 1 mV/m at 0.3 km"),
        ("Power at night", "If it differs. Give 0 for a station that closes down.", "the same"),
        ("Distance", inputs["distance"].help, "25 mi" if imperial else "40 km"),
        ("Bearing", "Its compass direction from your house, if you know it.", "optional"),
        (_POSITION, "In place of distance and bearing.", "a town, a map link or 52.3, -2.1"),
    ]

    far = "mi" if imperial else "km"

    def station(texts: list[str]) -> Station:
        name, frequency, power, night_power, distance, bearing, position = texts
        hertz = _read(inputs["frequency"], frequency, "kHz")
        field, at, where = re.sub("@| AT ", " at ", power).partition(" at ")
        if at:
            measured = _read(inputs["measured_field"], field, "mV/m"), _read(inputs["measured_at"], where, far)
            watts = float(f"{power_for(*measured, hertz, signal):.4g}")
        else:
            watts = _read_power(POWER_INPUT, power)
        made = Station(name or inputs["frequency"].show(hertz), hertz, watts)
        if night_power:
            made = made._replace(night_power_w=_read_power(_NIGHT_POWER, night_power))
        if position:
            with prefixed(f"{_POSITION}:"):
                place, town = read_place(position, home)
            made = made._replace(latitude=place.latitude, longitude=place.longitude, at_town=bool(town))
        else:
            made = made._replace(
                distance_m=_read(inputs["distance"], distance, far),
                bearing_deg=_read(inputs["bearing"], bearing) if bearing else None,
            )
        made.check()
        return made

    def settle(lines: Mapping[str, QLineEdit]) -> None:
        settle_place(lines[_POSITION], home, imperial)

    return _ask(parent, "Add a station", fields, station, settle)


def _read(declared: Quantity, text: str, unit: str = "") -> float:
    with prefixed(f"{declared.label}:"):
        return declared.read(text, unit or declared.dimension.unit_for(declared.usual[1]))


def _read_power(declared: StationPower, text: str) -> float:
    with prefixed(f"{declared.label}:"):
        return declared.read_unprompted(text)


def _ask(
    parent: QWidget,
    title: str,
    fields: Sequence[tuple[str, str, str]],
    read: Callable[[list[str]], Answer],
    settle: Callable[[Mapping[str, QLineEdit]], None] | None = None,
) -> Answer | None:
    """`fields` are label, help and example. The dialog stays open until `read` accepts what was typed.

    `settle` may first ask more, and rewrite the boxes, which it is given by their labels.
    """
    dialog, form, problem = QDialog(parent), QFormLayout(), ProblemLabel()
    dialog.setWindowTitle(title)
    dialog.setMinimumWidth(26 * line_of(dialog))
    lines = {}
    answers = []
    for label, help, example in fields:
        lines[label] = QLineEdit(placeholderText=example)
        lines[label].setToolTip(tip(help))
        form.addRow(label, lines[label])

    def finish() -> None:
        if settle:
            settle(lines)
        try:
            answers.append(read([line.text().strip() for line in lines.values()]))
        except InputError as error:
            problem.setProblem(str(error))
            dialog.adjustSize()
        else:
            dialog.accept()

    dialog.setLayout(column(form, problem, ok_cancel(dialog, finish), margin=12))
    return answers[0] if run(dialog) else None
