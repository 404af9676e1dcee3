"""The loudest setting at which a station is in tune and no other is heard with it."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..constants import Array, decibels
from .detector import Detector
from .dial import Dial
from .front_end import LOADING, FrontEnd
from .knobs import loudness_db
from .network import Settings
from .reception import Reception, detected, gathered
from .response import power_response
from .search import Thoroughness, best_steps, grid_size

# An intruder within this of the tuned station, at the diode, is plainly heard with it.
MIXED_DB = -6.0
NO_INTRUSION = -200.0
_THOROUGHNESS = Thoroughness(
    {"antenna_turns": 16, "diode_turns": 12, "gap": 7, LOADING: 9}, leaders=4, rounds=4, shrink=2.8
)
# Added to the score of a setting that is not clear, or not in tune, to put it below all that are.
_NOT_CLEAR = -1e4
_OFF_TUNE = -1e5
_CANDIDATES_AT_ONCE = 3000
# A rival within this share of the frequency is kept out by the peak's sharpness alone, give or take some decibels.
_NEAR = 0.03
_LOPSIDED_DB = 3.0


class Air(NamedTuple):
    """Every station on one antenna: the set at each one's frequency, and each one's emf."""

    front: FrontEnd
    emf: Array


def through_db(air: Air, wanted: Array, rivals: Array, settings: Settings, conductance: Array) -> Array:
    """Each rival's carrier at the diode against the wanted station's, with the set left as it is for that.

    `rivals` has a row for each, of the shape of `wanted`. The diode counts as the conductance that it has for the
    wanted station. A weaker station may be heard in the background, but drowns nothing.
    """
    stations = np.concatenate([wanted[None], rivals])
    network = air.front.network.part(stations)
    power = power_response(network, settings, conductance, network.frequency)
    emf = np.maximum(air.emf[stations], 1e-100)
    through = decibels(power[1:] / power[0]) + 2 * decibels(emf[1:] / emf[0])
    through = np.where(emf[1:] > emf[0], through, np.minimum(through, 0))
    return np.where(rivals == wanted, NO_INTRUSION, np.maximum(through, NO_INTRUSION))


def is_hopeless(air: Air, dial: Dial, wanted: Array, rivals: Array, detector: Detector) -> Array:
    """Whether a near rival gets through even at the loosest setting, which spares a search. A trap might stop it."""
    front = air.front.part(wanted)
    frequency = air.front.network.frequency
    if front.network.traps.frequencies:
        return np.zeros(len(wanted), bool)
    tuned = front.tuned(front.loosest_steps(), air.emf[wanted], detector)
    through = through_db(air, wanted, rivals, tuned.settings, detector.conductance(tuned.rf_voltage))
    is_near = np.abs(frequency[rivals] / frequency[wanted] - 1) < _NEAR
    is_in_tune = tuned.is_on_peak & dial.tunes_at(tuned.settings, frequency[wanted])
    return is_in_tune & (is_near & (through > MIXED_DB + _LOPSIDED_DB)).any(0)


def loudest_clear(
    air: Air, dial: Dial, wanted: Array, rivals: Array, detectors: Sequence[Detector], output: int, modulation: float
) -> Reception:
    """For each wanted station against its few `rivals`. Where no setting is clear, it is the one that comes nearest."""
    batches = math.ceil(len(wanted) * grid_size(air.front.steps, _THOROUGHNESS) / _CANDIDATES_AT_ONCE)
    parts = []
    for cases in np.array_split(np.arange(len(wanted)), min(batches, len(wanted))):
        front = air.front.part(wanted[cases])
        emf = air.emf[wanted[cases]]
        steps = _clearest_steps(air, dial, wanted[cases], rivals[:, cases], detectors[output])
        tuned = front.tuned(steps, emf, detectors[output])
        parts.append((cases, detected(front, tuned, emf, detectors, output, modulation)))
    return gathered(parts)


def _clearest_steps(air: Air, dial: Dial, wanted: Array, rivals: Array, detector: Detector) -> dict[str, Array]:
    front = air.front.part(wanted)
    emf = air.emf[wanted]

    def score(steps: dict[str, Array]) -> Array:
        tuned = front.tuned(steps, emf, detector)
        conductance = detector.conductance(tuned.rf_voltage)
        intrusion = through_db(air, wanted[None], rivals[:, None], tuned.settings, conductance).max(0)
        merit = np.where(intrusion <= MIXED_DB, loudness_db(front, tuned, emf, detector), _NOT_CLEAR - intrusion)
        is_in_tune = tuned.is_on_peak & dial.tunes_at(steps, front.network.frequency)
        return merit + _OFF_TUNE * ~is_in_tune

    return best_steps(front.steps, len(wanted), score, _THOROUGHNESS)
