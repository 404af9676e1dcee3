"""The loudest places for the clips, the slider and the gap."""

import math
from functools import partial

import numpy as np

from ..circuit import Circuit
from ..constants import Array, decibels
from .detector import Detector
from .front_end import ROUGHLY, FrontEnd, Tuned
from .phones import TONE
from .response import sidebands_passed_roughly
from .search import Thoroughness, best_steps, grid_size

# Cases at one frequency share the searches at whole steps of power.
_POWER_STEP_DB = 3.0
# In dB, over a setting's whole range. Of settings that sound alike, the loosest separates stations best.
_PREFERENCES = {"gap": 0.1, "antenna_turns": -0.1}
# A coil whose own bandwidth is over this cuts too little of the sidebands to sway the choice.
_SHARP = 4 * TONE
_CANDIDATES_AT_ONCE = 6000


def loudest_steps(front: FrontEnd, emf: Array, detector: Detector) -> dict[str, Array]:
    front = front.for_the_loudest()
    if all(len(values) == 1 for values in front.steps.values()):
        return {name: np.full(len(emf), values[0]) for name, values in front.steps.items()}
    if len(np.unique(front.network.frequency)) == len(emf):
        return _searched_steps(front, emf, detector)
    return _shared_steps(front, emf, detector)


def _shared_steps(front: FrontEnd, emf: Array, detector: Detector) -> dict[str, Array]:
    """For many stations on each channel: each takes the better of the searches on its two sides."""
    antenna = front.network.antenna
    bracket_db = _bracket_db(antenna, emf, detector)
    cases = np.broadcast_to(np.arange(len(emf)), bracket_db.shape).ravel()
    keys = _keys(antenna[cases], bracket_db.ravel())
    _, searched, where = np.unique(keys, return_index=True, return_inverse=True, axis=0)
    searched_emf = np.sqrt(4 * antenna.resistance * 10 ** (bracket_db / 10)).ravel()[searched]
    found = _searched_steps(front.part(cases[searched]), searched_emf, detector)
    candidates = {name: values[where.reshape(bracket_db.shape)] for name, values in found.items()}
    return _better_of_two(front, candidates, emf, detector)


def _keys(antenna: Circuit, power_db: Array) -> Array:
    return np.column_stack([antenna.frequency, antenna.resistance, antenna.reactance, power_db])


def _bracket_db(antenna: Circuit, emf: Array, detector: Detector) -> Array:
    """A row of the steps below each case, and one of those above.

    All that are in the diode's square law have the same best setting. A case keeps its own power if it has none to
    share with, or if it is the strongest on its channel, which is the one that is listened to.
    """
    least_db = decibels(detector.square_law_power)
    power_db = np.maximum(decibels(emf**2 / (4 * antenna.resistance)), least_db)
    steps = (power_db - least_db) / _POWER_STEP_DB
    bracket_db = least_db + _POWER_STEP_DB * np.array([np.floor(steps), np.ceil(steps)])
    _, where, counts = np.unique(_keys(antenna, bracket_db[1]), return_inverse=True, return_counts=True, axis=0)
    keeps_its_own = counts[where.ravel()] == 1
    strongest_first = np.argsort(-power_db)
    _, leaders = np.unique(antenna.frequency[strongest_first], return_index=True)
    keeps_its_own[strongest_first[leaders]] = True
    return np.where(keeps_its_own, power_db, bracket_db)


def _better_of_two(front: FrontEnd, candidates: dict[str, Array], emf: Array, detector: Detector) -> dict[str, Array]:
    unlike = np.flatnonzero(np.any([first != second for first, second in candidates.values()], 0))
    better = np.zeros(len(emf), int)
    if len(unlike):
        steps = {name: values[:, unlike] for name, values in candidates.items()}
        better[unlike] = _merit(front.part(unlike), steps, emf[unlike], detector).argmax(0)
    return {name: np.choose(better, values) for name, values in candidates.items()}


def loudness_db(front: FrontEnd, tuned: Tuned, emf: Array, detector: Detector) -> Array:
    """For comparing settings: the audio's level for shallow modulation, or an LED's current, from an arbitrary zero."""
    network = front.network
    passed = np.array(1.0)
    coil = network.wound("coil")
    is_sharp = network.frequency * coil.resistance < _SHARP * coil.reactance
    if is_sharp.any() and not detector.output.is_resistive:
        carrier = tuned.rf_voltage**2 / (2 * np.maximum(emf, 1e-40) ** 2)
        passed = sidebands_passed_roughly(network, tuned.settings, detector.conductance(tuned.rf_voltage), carrier)
        passed = np.where(is_sharp, passed, 1.0)
    return detector.merit_db(tuned.rf_voltage, tuned.source.impedance, passed)


def _thoroughness(front: FrontEnd) -> Thoroughness:
    schema = front.network.schema
    if not schema.knobs:
        # A slider is the set's only tuning, so its peak is narrow.
        return Thoroughness({"antenna_turns": 200}, leaders=3, rounds=2, shrink=3)
    if schema.has_separate_coils:
        return Thoroughness({"diode_turns": 7, "gap": 5}, leaders=1, rounds=2, shrink=3)
    if "antenna_turns" not in schema.settings:
        return Thoroughness({"diode_turns": 20, "gap": 1}, leaders=2, rounds=2, shrink=3)
    # An antenna's tap or winding can resonate with it, which makes a second, narrow peak.
    if "gap" in front.steps and len(front.steps["gap"]) > 1:
        return Thoroughness({"antenna_turns": 22, "diode_turns": 6, "gap": 5}, leaders=4, rounds=5, shrink=1.8)
    return Thoroughness({"antenna_turns": 24, "diode_turns": 10, "gap": 1}, leaders=3, rounds=3, shrink=3)


def _searched_steps(front: FrontEnd, emf: Array, detector: Detector) -> dict[str, Array]:
    thoroughness = _thoroughness(front)
    batches = math.ceil(len(emf) * grid_size(front.steps, thoroughness) / _CANDIDATES_AT_ONCE)
    found = []
    for cases in np.array_split(np.arange(len(emf)), min(batches, len(emf))):
        score = partial(_merit, front.part(cases), emf=emf[cases], detector=detector)
        found.append(best_steps(front.steps, len(cases), score, thoroughness))
    return {name: np.concatenate([each[name] for each in found]) for name in front.steps}


def _merit(front: FrontEnd, steps: dict[str, Array], emf: Array, detector: Detector) -> Array:
    tuned = front.tuned(steps, emf, detector, ROUGHLY)
    if not front.network.schema.knobs:
        # A slider is set on the carrier's peak. Off it, the audio may be a little louder, but distorts.
        return decibels(tuned.rf_voltage)
    level = loudness_db(front, tuned, emf, detector)
    for name in _PREFERENCES.keys() & steps.keys():
        level += _PREFERENCES[name] * steps[name] / max(front.steps[name][-1], 1)
    return level
