"""The loudest places for the clips, the slider and the gap."""

from functools import partial

import numpy as np

from ..circuit import Circuit
from ..constants import Array, decibels
from .detector import Detector
from .front_end import ROUGHLY, FrontEnd, Tuned
from .phones import TONE
from .response import sidebands_passed_roughly
from .search import Thoroughness, batches, best_steps

# Cases at one frequency share searches, which are made on a ladder of powers with its rungs this far apart.
_RUNG_DB = 3.0
# In dB, over a setting's whole range. Of settings that sound alike, the loosest separates stations best.
_PREFERENCES = {"gap": 0.1, "antenna_turns": -0.1}
# In hertz. A coil whose own bandwidth is over this cuts too little of the sidebands to sway the choice.
_SHARP_BANDWIDTH = 4 * TONE
_CANDIDATES_AT_ONCE = 6000


def loudest_steps(front: FrontEnd, emf: Array, detector: Detector) -> dict[str, Array]:
    """For each case, the value of each of the front end's steps at which it is loudest."""
    front = front.for_the_loudest()
    if not front.has_choice_of_steps:
        return {name: np.full(len(emf), values[0]) for name, values in front.steps.items()}
    channel_count = len(np.unique(front.network.frequency))
    if channel_count == len(emf):
        return _searched_steps(front, emf, detector)
    return _shared_steps(front, emf, detector)


def _shared_steps(front: FrontEnd, emf: Array, detector: Detector) -> dict[str, Array]:
    """The loudest steps for many stations on each channel, with fewer searches than there are stations.

    Each takes the better of the searches at the powers just below and just above its own.
    """
    antenna = front.network.antenna
    bracket_db = _bracket_db(antenna, emf, detector)
    # The available power is emf²/4R.
    bracket_emf = np.sqrt(4 * antenna.resistance * 10 ** (bracket_db / 10))

    # Each case asks for two searches, and those that are alike are made once.
    asked_by = np.tile(np.arange(len(emf)), 2)
    keys = _search_keys(antenna[asked_by], bracket_db.ravel())
    _, distinct, search_by_request = np.unique(keys, return_index=True, return_inverse=True, axis=0)
    searched = _searched_steps(front.part(asked_by[distinct]), bracket_emf.ravel()[distinct], detector)

    search_by_case = search_by_request.reshape(bracket_db.shape)
    candidates = {name: values[search_by_case] for name, values in searched.items()}
    return _better_of_two(front, candidates, emf, detector)


def _search_keys(antenna: Circuit, power_db: Array) -> Array:
    """A row for each case. Cases whose rows are equal can share a search."""
    return np.column_stack([antenna.frequency, antenna.resistance, antenna.reactance, power_db])


def _bracket_db(antenna: Circuit, emf: Array, detector: Detector) -> Array:
    """The available powers to search at: a row of the rungs below each case, and a row of those above.

    All that are in the diode's square law have the same best setting, so the ladder starts there. A case keeps its own
    power if it has none to share with, or if it is the strongest on its channel, which is the one that is listened to.
    """
    lowest_rung_db = decibels(detector.square_law_power)
    available_db = decibels(emf**2 / (4 * antenna.resistance))
    power_db = np.maximum(available_db, lowest_rung_db)
    rungs = (power_db - lowest_rung_db) / _RUNG_DB
    below_db = lowest_rung_db + _RUNG_DB * np.floor(rungs)
    above_db = lowest_rung_db + _RUNG_DB * np.ceil(rungs)
    is_alone = _is_unique(_search_keys(antenna, above_db))
    keeps_its_own = is_alone | _is_strongest_on_its_channel(antenna.frequency, power_db)
    return np.where(keeps_its_own, power_db, np.array([below_db, above_db]))


def _is_unique(rows: Array) -> Array:
    """Whether each row is unlike all the others."""
    _, group_by_row, group_sizes = np.unique(rows, return_inverse=True, return_counts=True, axis=0)
    return group_sizes[group_by_row.ravel()] == 1


def _is_strongest_on_its_channel(frequency: Array, power_db: Array) -> Array:
    strongest_first = np.argsort(-power_db)
    _, first_on_each_channel = np.unique(frequency[strongest_first], return_index=True)
    is_strongest = np.zeros(len(frequency), bool)
    is_strongest[strongest_first[first_on_each_channel]] = True
    return is_strongest


def _better_of_two(front: FrontEnd, candidates: dict[str, Array], emf: Array, detector: Detector) -> dict[str, Array]:
    """For each case, the louder of its two candidates, which are the two rows of each array."""
    differs = np.any([first != second for first, second in candidates.values()], axis=0)
    undecided = np.flatnonzero(differs)
    better_row = np.zeros(len(emf), int)
    if len(undecided):
        steps = {name: values[:, undecided] for name, values in candidates.items()}
        merit = _merit_db(front.part(undecided), steps, emf[undecided], detector)
        better_row[undecided] = merit.argmax(axis=0)
    return {name: np.choose(better_row, values) for name, values in candidates.items()}


def loudness_db(front: FrontEnd, tuned: Tuned, emf: Array, detector: Detector) -> Array:
    """For comparing settings: the audio's level for shallow modulation, or an LED's current, from an arbitrary zero."""
    network = front.network
    coil = network.wound("coil")
    # The coil's own bandwidth is f/Q = fR/X.
    is_sharp = network.frequency * coil.resistance < _SHARP_BANDWIDTH * coil.reactance
    sidebands = np.array(1.0)
    if is_sharp.any() and not detector.output.is_resistive:
        # The square of the volts on the diode per volt of emf. The 2 is there because only the first is a peak.
        carrier = tuned.rf_voltage**2 / (2 * np.maximum(emf, 1e-40) ** 2)
        conductance = detector.conductance(tuned.rf_voltage)
        passed = sidebands_passed_roughly(network, tuned.settings, conductance, carrier)
        sidebands = np.where(is_sharp, passed, 1.0)
    return detector.merit_db(tuned.rf_voltage, tuned.source.impedance, sidebands)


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
    """The loudest steps, by a search for every case."""
    thoroughness = _thoroughness(front)
    by_batch = []
    for cases in batches(front.steps, len(emf), thoroughness, _CANDIDATES_AT_ONCE):
        score = partial(_merit_db, front.part(cases), emf=emf[cases], detector=detector)
        by_batch.append(best_steps(front.steps, len(cases), score, thoroughness))
    joined = {}
    for name in front.steps:
        joined[name] = np.concatenate([steps[name] for steps in by_batch])
    return joined


def _merit_db(front: FrontEnd, steps: dict[str, Array], emf: Array, detector: Detector) -> Array:
    """The score of those steps: their loudness once tuned, with a slight preference for loose coupling."""
    tuned = front.tuned(steps, emf, detector, ROUGHLY)
    if not front.network.schema.knobs:
        # A slider is set on the carrier's peak. Off it, the audio may be a little louder, but distorts.
        return decibels(tuned.rf_voltage)
    merit = loudness_db(front, tuned, emf, detector)
    for name, preference_db in _PREFERENCES.items():
        if name in steps:
            greatest = max(front.steps[name][-1], 1)
            merit += preference_db * steps[name] / greatest
    return merit
