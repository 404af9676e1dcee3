"""What the builder starts from, and how likely each state of the set makes it."""

from enum import Enum

from ...physics.constants import Array
from .cases import Cases
from .faults import Fault


class Symptom(Enum):
    """The values are those of `check --symptom`."""

    SILENCE = "silence"
    HUM = "hum"
    ONE_STATION = "one-station"
    FAINT = "faint"


# Above the least that can be heard, a sound is faint as far as this.
_FAINT_DB = 25.0
# A builder may pick a word for it that we would not.
_SLIP = 0.03
# It is rarer to tell of a station where none can be heard.
_RARE_SLIP = _SLIP / 10
# The model has no hum, and only one station, so these shares of sets with each fault are our estimates.
# A hum comes where the phones are left floating, or the way to earth is lost.
_HUMMING = {
    Fault.GROUND_OPEN: 0.6,
    Fault.COIL_OPEN: 0.4,
    Fault.SLIDER_OPEN: 0.4,
    Fault.TAP_OPEN: 0.15,
    Fault.NO_RESISTOR: 0.15,
    Fault.ANTENNA_OPEN: 0.1,
    Fault.NONE: 0.1,
}
# One station is everywhere if it is simply strong, or if the knob no longer tunes.
_UNSELECTIVE = {
    Fault.NONE: 0.5,
    Fault.CAPACITOR_FAR_OUT: 0.9,
    Fault.CAPACITOR_SHORTED: 0.9,
    Fault.TURNS_SHORTED: 0.7,
    Fault.GROUND_OPEN: 0.1,
}
# Across a break in the coil, a strong station may still leak through to the diode.
_LEAKING = {Fault.COIL_OPEN: 0.1, Fault.SLIDER_OPEN: 0.1}


def chance_of(symptom: Symptom, cases: Cases) -> Array:
    """The chance, in each of the cases, that the builder would complain of that symptom."""
    heard = cases.chance_heard()
    # Half of those who get a good sound would still complain.
    dissatisfied = 1 - cases.chance_heard(_FAINT_DB) / 2
    if symptom is Symptom.SILENCE:
        return 1 - heard + _SLIP
    if symptom is Symptom.HUM:
        return cases.by_fault(_HUMMING) * dissatisfied + _SLIP
    if symptom is Symptom.FAINT:
        return heard * dissatisfied + _RARE_SLIP
    unselective = cases.by_fault(_UNSELECTIVE, otherwise=_SLIP)
    return heard * unselective + cases.by_fault(_LEAKING) + _RARE_SLIP
