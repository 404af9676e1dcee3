"""The loudest setting of all that can be turned."""

import math

import numpy as np

from ..constants import Array, decibels
from .detector import Detector
from .front_end import ROUGHLY, FrontEnd, Tuned
from .phones import TONE
from .response import sidebands_passed_roughly
from .search import Thoroughness, best_steps, grid_size

# Cases at one frequency share a search if their powers round to the same step. Below the least, all is square law.
_POWER_STEP_DB, _LEAST_POWER = 3.0, 1e-11
# In dB, over a setting's whole range. Of settings that sound alike, the loosest separates stations best.
_PREFERENCES = {"gap": 0.1, "antenna_turns": -0.1}
# A coil whose own bandwidth is over this cuts too little of the sidebands to sway the choice.
_SHARP = 4 * TONE
_CANDIDATES_AT_ONCE = 6000


def loudest(front: FrontEnd, emf: Array, detector: Detector) -> Tuned:
    front = front.for_the_loudest()
    if all(len(values) == 1 for values in front.steps.values()):
        steps = {name: np.full(len(emf), values[0]) for name, values in front.steps.items()}
        return front.tuned(steps, emf, detector)

    antenna = front.network.antenna
    power_db = decibels(np.maximum(emf**2 / (4 * antenna.resistance), _LEAST_POWER))
    rounded_db = _POWER_STEP_DB * np.round(power_db / _POWER_STEP_DB)
    typical_emf = np.sqrt(4 * antenna.resistance * 10 ** (rounded_db / 10))
    keys = np.column_stack([antenna.frequency, antenna.resistance, antenna.reactance, rounded_db])
    _, searched, where = np.unique(keys, axis=0, return_index=True, return_inverse=True)
    thoroughness = _thoroughness(front)
    batches = math.ceil(len(searched) * grid_size(front.steps, thoroughness) / _CANDIDATES_AT_ONCE)
    found = [
        _loudest_steps(front.part(cases), typical_emf[cases], detector, thoroughness)
        for cases in np.array_split(searched, min(batches, len(searched)))
    ]
    steps = {name: np.concatenate([each[name] for each in found])[where.ravel()] for name in front.steps}
    return front.tuned(steps, emf, detector)


def loudness_db(front: FrontEnd, tuned: Tuned, emf: Array, detector: Detector) -> Array:
    """For comparing settings: the audio's level for shallow modulation, from an arbitrary zero."""
    network, swing = front.network, detector.swing(tuned.rf_voltage, tuned.source.impedance)
    coil = network.wound("coil")
    is_sharp = network.frequency * coil.resistance < _SHARP * coil.reactance
    if is_sharp.any() and not detector.output.is_resistive:
        carrier = tuned.rf_voltage**2 / (2 * np.maximum(emf, 1e-40) ** 2)
        passed = sidebands_passed_roughly(network, tuned.settings, detector.conductance(tuned.rf_voltage), carrier)
        swing = np.where(is_sharp, swing * passed, swing)
    return 2 * decibels(swing)


def _thoroughness(front: FrontEnd) -> Thoroughness:
    schema = front.network.schema
    if not schema.knobs:
        # A slider is the set's only tuning, so its peak is narrow.
        return Thoroughness({"antenna_turns": 200}, leaders=3, rounds=2, shrink=3)
    if "antenna_turns" not in schema.settings:
        return Thoroughness({"diode_turns": 7, "gap": 5}, leaders=1, rounds=2, shrink=3)
    # An antenna's tap or winding can resonate with it, which makes a second, narrow peak.
    if "gap" in front.steps and len(front.steps["gap"]) > 1:
        return Thoroughness({"antenna_turns": 14, "diode_turns": 6, "gap": 5}, leaders=3, rounds=5, shrink=1.8)
    return Thoroughness({"antenna_turns": 24, "diode_turns": 10, "gap": 1}, leaders=3, rounds=3, shrink=3)


def _loudest_steps(front: FrontEnd, emf: Array, detector: Detector, thoroughness: Thoroughness) -> dict[str, Array]:
    def score(steps: dict[str, Array]) -> Array:
        tuned = front.tuned(steps, emf, detector, ROUGHLY)
        if not front.network.schema.knobs:
            # A slider is set on the carrier's peak. Off it, the audio may be a little louder, but distorts.
            return decibels(tuned.rf_voltage)
        level = loudness_db(front, tuned, emf, detector)
        for name in _PREFERENCES.keys() & steps.keys():
            level += _PREFERENCES[name] * steps[name] / max(front.steps[name][-1], 1)
        return level

    return best_steps(front.steps, len(emf), score, thoroughness)
