"""How one antenna's power comes about, with the user's numbers in each formula."""

import math

from ..analysis.compare.result import AntennaResult, Result, loss_shares
from ..analysis.signal_path.field_to_ear import tuned_circuit
from ..analysis.signal_path.loudness import THRESHOLD_POWER, scale_of
from ..design.inputs.numbers import percent, si
from ..design.model import Design
from ..physics.constants import LIGHT_SPEED, decibels
from .antennas import wording_of
from .antennas.steps import Step
from .loads import SOLAR_PANEL
from .text import non_empty

_SQUARE_CM_IN_A_SQUARE_METRE = 1e4


def working(design: Design, result: Result, index: int) -> list[Step]:
    """Every step from the station's frequency and field to that antenna's power."""
    antenna = design.antennas[index]
    circuit = tuned_circuit(design, antenna)
    steps = _wave_steps(result)
    steps += wording_of(antenna).working(circuit, textbook=design.model == "textbook")
    steps += _power_steps(result.antennas[index], result.field_rms_v_per_m)
    return steps


def _wave_steps(result: Result) -> list[Step]:
    wavelength = LIGHT_SPEED / result.frequency_hz
    peak_field = result.field_rms_v_per_m * math.sqrt(2)
    return [
        Step("Wavelength", f"λ = c/f = c / {si(result.frequency_hz, 'Hz', 4)}", si(wavelength, "m")),
        Step("Field, rms", f"E = Ê/√2 = {si(peak_field, 'V/m')} / √2", si(result.field_rms_v_per_m, "V/m")),
    ]


def _power_steps(antenna: AntennaResult, field_rms: float) -> list[Step]:
    field = si(field_rms, "V/m")
    height = si(antenna.effective_height_m, "m")
    emf = si(antenna.emf_rms_v, "V")
    resistances = " + ".join(si(ohms, "Ω") for ohms in antenna.resistance_ohm.values() if ohms)
    radiation = si(antenna.resistance_ohm["radiation"], "Ω")
    return [
        Step("Pickup, rms", f"U = E × effective height = {field} × {height}", emf),
        Step("Power", f"U²/4R = ({emf})² / (4 × ({resistances}))", si(antenna.available_power_w, "W")),
        Step("Lossless limit", f"U²/4Rrad = ({emf})² / (4 × {radiation})", si(antenna.lossless_limit_w, "W")),
    ]


def remarks(design: Design, result: Result, index: int) -> list[str]:
    """A paragraph that gives a sense of scale, and then what power does not show of the design's kinds of antenna."""
    antenna = result.antennas[index]
    power = antenna.available_power_w
    share = percent(loss_shares(antenna)["radiation"])
    for_scale = [f"For scale: {si(power, 'W')} is {share} of the lossless limit."]
    if scale_of(design.receiver).is_sound:
        for_scale.append(_as_sound(power))
    for_scale.append(f"A pocket solar panel gives {SOLAR_PANEL}.")
    beyond_power = non_empty(wording_of(each).BEYOND_POWER for each in design.antennas)
    return [" ".join(for_scale), *dict.fromkeys(beyond_power)]


def _as_sound(power: float) -> str:
    intensity = power * _SQUARE_CM_IN_A_SQUARE_METRE
    if power > THRESHOLD_POWER:
        above_threshold = decibels(power / THRESHOLD_POWER)
        level = f"{above_threshold:.0f} dB"
    else:
        level = "below the threshold of hearing"
    return f"Turned wholly into sound through 1 cm² it would be {si(intensity, 'W/m²')}, or {level}."
