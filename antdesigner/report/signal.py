"""The words for the signal that the figures are for."""

from ..analysis.compare.result import Result
from ..analysis.findings import Concern, any_of
from ..analysis.listen.on_the_dial import OnTheDial, on_the_dial
from ..analysis.signal_path.waves import radiated_power
from ..design.inputs.numbers import si
from ..design.inputs.units import DISTANCE, FIELD, FREQUENCY, POWER
from ..design.model import Design
from ..design.signal import Signal
from .text import brief

WHEN = {"day": "by day", "night": "at night"}


def basis_text(design: Design, result: Result, imperial: bool) -> str:
    """Which signal and which model the figures are for."""
    whose = "The textbook model's" if design.model == "textbook" else "These"
    signal = _signal_name(design, result, on_the_dial(design), imperial)
    return f"{whose} figures are for {signal}."


def which_signal(design: Design, result: Result, dial: OnTheDial, imperial: bool) -> str:
    """As in "on 5 kW at 20 km" or "in a field of 10 mV/m"."""
    is_a_station = design.signal.distance or dial.signal_station is not None
    name = _signal_name(design, result, dial, imperial)
    return f"on {name}" if is_a_station else f"in {name}"


def _signal_name(design: Design, result: Result, dial: OnTheDial, imperial: bool) -> str:
    """The listed station, or else the transmitter, or else the field."""
    signal = design.signal
    if dial.signal_station is not None:
        name = brief(design.stations.list[dial.signal_station].name)
        return name + _which_wave(result)
    if signal.distance:
        station = _power_and_distance(signal, imperial) + _which_wave(result)
        return f"an assumed {station}" if signal.is_assumed else station
    field = FIELD.show(result.field_rms_v_per_m)
    if signal.amplitude == "peak" and signal.field_strength:
        field = f"{FIELD.show(signal.field_strength)} peak, which is {field} rms"
    return f"an assumed field of {field}" if signal.is_assumed else f"a field of {field}"


def _power_and_distance(signal: Signal, imperial: bool) -> str:
    power = POWER.show(radiated_power(signal))
    distance = DISTANCE.show(signal.distance or 0, imperial)
    return f"{power} at {distance}"


def _which_wave(result: Result) -> str:
    """Words to follow the station's name, after a space, where only one of its waves or nights is counted."""
    if any(any_of({Concern.SHORT_WAVE_SKY}, antenna.warnings) for antenna in result.antennas):
        return " by its ground wave"
    return " on a typical night" if result.time == "night" else ""


def signal_text(design: Design, result: Result, imperial: bool = False) -> str:
    """The frequency, the field, any transmitter and the model, in one line."""
    signal = design.signal
    text = f"{FREQUENCY.show(signal.frequency)}, {si(result.field_rms_v_per_m, 'V/m')} rms"
    if signal.is_assumed:
        text += " (assumed)"
    if signal.distance:
        text += f" {WHEN[signal.time]} from {_power_and_distance(signal, imperial)}"
    return f"{text}, {design.model} model"
