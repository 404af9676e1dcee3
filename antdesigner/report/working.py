"""How one antenna's power comes about, with the user's numbers in each formula."""

import math

from ..analysis.compare.result import Result, loss_shares
from ..analysis.signal_path.field_to_ear import tuned_circuit
from ..analysis.signal_path.loudness import THRESHOLD_POWER, scale_of
from ..design.inputs.numbers import percent, si
from ..design.model import Design
from ..physics.constants import LIGHT_SPEED, decibels
from .antennas import wording_of
from .antennas.steps import Step
from .loads import SOLAR_PANEL


def working(design: Design, result: Result, index: int) -> list[Step]:
    antenna, found = design.antennas[index], result.antennas[index]
    field, emf = si(result.field_rms_v_per_m, "V/m"), si(found.emf_rms_v, "V")
    total = " + ".join(si(value, "Ω") for value in found.resistance_ohm.values() if value)
    return [
        Step(
            "Wavelength",
            f"λ = c/f = c / {si(result.frequency_hz, 'Hz', 4)}",
            si(LIGHT_SPEED / result.frequency_hz, "m"),
        ),
        Step("Field, rms", f"E = Ê/√2 = {si(result.field_rms_v_per_m * math.sqrt(2), 'V/m')} / √2", field),
        *wording_of(antenna).working(antenna, tuned_circuit(design, antenna), design.model == "textbook"),
        Step("Pickup, rms", f"U = E × effective height = {field} × {si(found.effective_height_m, 'm')}", emf),
        Step("Power", f"U²/4R = ({emf})² / (4 × ({total}))", si(found.available_power_w, "W")),
        Step(
            "Lossless limit",
            f"U²/4Rrad = ({emf})² / (4 × {si(found.resistance_ohm['radiation'], 'Ω')})",
            si(found.lossless_limit_w, "W"),
        ),
    ]


def remarks(design: Design, result: Result, index: int) -> list[str]:
    """A sense of scale, and what power does not show."""
    found = result.antennas[index]
    power = found.available_power_w
    level = (
        f"{decibels(power / THRESHOLD_POWER):.0f} dB" if power > THRESHOLD_POWER else "below the threshold of hearing"
    )
    as_sound = f"Turned wholly into sound through 1 cm² it would be {si(power * 1e4, 'W/m²')}, or {level}. "
    lines = [
        f"For scale: {si(power, 'W')} is {percent(loss_shares(found)['radiation'])} of the lossless limit. "
        f"{as_sound if scale_of(design.receiver).is_sound else ''}A pocket solar panel gives {SOLAR_PANEL}."
    ]
    if any(each.own_coil for each in design.antennas):
        lines.append(
            "What power does not show: a loop or rod is directional, so you can turn it to silence a station, "
            "it picks up less electric noise from the house, and it needs no ground."
        )
    return lines
