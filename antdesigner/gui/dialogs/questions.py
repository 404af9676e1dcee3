"""Small forms that ask for a few values."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple, TypeVar

from PySide6.QtWidgets import QDialog, QFormLayout, QLineEdit, QWidget

from ...analysis.signal_path.waves import power_for
from ...design.errors import InputError, prefixed
from ...design.inputs.declarations import Quantity
from ...design.inputs.place import read_place
from ...design.inputs.position import Position
from ...design.inputs.spoken import StationPower
from ...design.signal import POWER_INPUT, Signal
from ...design.station import Station
from ..theme import PADDING, line_of, tip
from ..widgets.layout import column
from ..widgets.problem import ProblemLabel
from .messages import ok_cancel, run
from .which_place import settle_place

Reply = TypeVar("Reply")
_NIGHT_POWER = replace(POWER_INPUT, label="Power at night", low=0)
_SIGNAL_INPUTS = {key: declared for key, declared in Signal.inputs().items() if isinstance(declared, Quantity)}
_WIDTH_IN_LINES = 26


class _Field(NamedTuple):
    """A box to type in. `example` shows in it while it is empty."""

    label: str
    help: str
    example: str


_NAME = _Field("Name", "What you call the station.", "optional")
_FREQUENCY = _Field("Frequency", _SIGNAL_INPUTS["frequency"].help, "909 kHz")
_POWER = _Field("Power", "Its power, or a field that was measured: 1 mV/m at 0.3 km.", "50 kW, or 1 mV/m at 0.3 km")
_AT_NIGHT = _Field("Power at night", "If it differs. Give 0 for a station that closes down.", "the same")
_DISTANCE = _Field("Distance", _SIGNAL_INPUTS["distance"].help, "40 km")
_BEARING = _Field("Bearing", "Its compass direction from your house, if you know it.", "optional")
_POSITION = _Field("Or its position", "In place of distance and bearing.", "a town, a map link or 52.3, -2.1")


def ask_quantities(parent: QWidget, title: str, quantities: Sequence[Quantity]) -> list[float] | None:
    """A value for each quantity, in SI units. None if the user cancels."""
    fields = [_Field(quantity.label, quantity.help, _usual_unit(quantity)) for quantity in quantities]

    def read(typed: Mapping[str, str]) -> list[float]:
        return [_read(quantity, typed[quantity.label]) for quantity in quantities]

    return _ask(parent, title, fields, read)


def ask_station(parent: QWidget, signal: Signal, home: Position | None, imperial: bool) -> Station | None:
    """A station that the user types in. None if they cancel."""
    distance = _DISTANCE._replace(example="25 mi") if imperial else _DISTANCE
    fields = [_NAME, _FREQUENCY, _POWER, _AT_NIGHT, distance, _BEARING, _POSITION]
    read = partial(_read_station, signal=signal, home=home, distance_unit="mi" if imperial else "km")

    def settle(lines: Mapping[str, QLineEdit]) -> None:
        settle_place(lines[_POSITION.label], home, imperial)

    return _ask(parent, "Add a station", fields, read, settle)


def _read_station(typed: Mapping[str, str], signal: Signal, home: Position | None, distance_unit: str) -> Station:
    """`typed` has the text of each box, by its label. `distance_unit` is that of a bare number."""
    hertz = _read(_SIGNAL_INPUTS["frequency"], typed[_FREQUENCY.label], "kHz")
    watts = _read_power_or_field(typed[_POWER.label], hertz, signal, distance_unit)
    name = typed[_NAME.label] or _SIGNAL_INPUTS["frequency"].show(hertz)
    station = Station(name, hertz, watts)
    if night_power := typed[_AT_NIGHT.label]:
        station = station._replace(night_power_w=_read_power(_NIGHT_POWER, night_power))
    if place := typed[_POSITION.label]:
        with prefixed(f"{_POSITION.label}:"):
            located = read_place(place, home)
        position = located.position
        station = station._replace(latitude=position.latitude, longitude=position.longitude, at_town=bool(located.town))
    else:
        distance = _read(_SIGNAL_INPUTS["distance"], typed[_DISTANCE.label], distance_unit)
        station = station._replace(distance_m=distance)
        if bearing := typed[_BEARING.label]:
            station = station._replace(bearing_deg=_read(_SIGNAL_INPUTS["bearing"], bearing))
    station.check()
    return station


def _read_power_or_field(text: str, hertz: float, signal: Signal, distance_unit: str) -> float:
    """The watts of "50 kW", or those that give "1 mV/m at 0.3 km" over the signal's soil."""
    field_text, at, distance_text = re.sub("@| AT ", " at ", text).partition(" at ")
    if not at:
        return _read_power(POWER_INPUT, text)
    field = _read(_SIGNAL_INPUTS["measured_field"], field_text, "mV/m")
    distance = _read(_SIGNAL_INPUTS["measured_at"], distance_text, distance_unit)
    watts = power_for(field, distance, hertz, signal)
    return float(f"{watts:.4g}")


def _usual_unit(declared: Quantity) -> str:
    _, usual_high = declared.usual
    return declared.dimension.unit_for(usual_high)


def _read(declared: Quantity, text: str, unit: str = "") -> float:
    """`unit` is that of a bare number, if it is not the quantity's usual one."""
    with prefixed(f"{declared.label}:"):
        return declared.read(text, unit or _usual_unit(declared))


def _read_power(declared: StationPower, text: str) -> float:
    with prefixed(f"{declared.label}:"):
        return declared.read_unprompted(text)


def _ask(
    parent: QWidget,
    title: str,
    fields: Sequence[_Field],
    read: Callable[[Mapping[str, str]], Reply],
    settle: Callable[[Mapping[str, QLineEdit]], None] | None = None,
) -> Reply | None:
    """Show a form until `read` accepts what was typed, and return what it made of that. None if the user cancels.

    `read` is given the texts by their labels. `settle` is first given the boxes, and may ask more and rewrite them.
    """
    dialog = QDialog(parent)
    dialog.setWindowTitle(title)
    dialog.setMinimumWidth(_WIDTH_IN_LINES * line_of(dialog))
    form = QFormLayout()
    problem = ProblemLabel()
    lines = {}
    for field in fields:
        line = QLineEdit(placeholderText=field.example)
        line.setToolTip(tip(field.help))
        form.addRow(field.label, line)
        lines[field.label] = line
    reply: Reply | None = None

    def finish() -> None:
        nonlocal reply
        if settle:
            settle(lines)
        typed = {label: line.text().strip() for label, line in lines.items()}
        try:
            reply = read(typed)
        except InputError as error:
            problem.setProblem(str(error))
            dialog.adjustSize()
        else:
            dialog.accept()

    dialog.setLayout(column(form, problem, ok_cancel(dialog, finish), margin=PADDING))
    return reply if run(dialog) else None
