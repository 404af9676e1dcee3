"""The loudest setting at which a station is in tune and no other is heard with it.

`wanted` and `rivals` are stations' places in the `Air`. `rivals` has a row for each rival of the wanted stations.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..constants import Array, decibels
from .detector import Detector
from .dial import Dial
from .front_end import LOADING, FrontEnd
from .loudest import loudness_db
from .network import Settings
from .reception import Reception, detected, gathered
from .response import power_response
from .search import Thoroughness, batches, best_steps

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

    It is the ratio of their power responses, times the square of the ratio of their emfs. Each row of `rivals` has
    the shape of `wanted`. The diode counts as the `conductance` that it has for the wanted station.
    """
    # The wanted stations are solved with their rivals, as a row before those.
    stations = np.concatenate([wanted[None], rivals])
    network = air.front.network.part(stations)
    responses = power_response(network, settings, conductance, network.frequency)
    response_db = decibels(responses[1:] / responses[0])

    wanted_emf = np.maximum(air.emf[wanted], 1e-100)
    rival_emf = np.maximum(air.emf[rivals], 1e-100)
    level_db = response_db + 2 * decibels(rival_emf / wanted_emf)
    # A weaker station may be heard in the background, but drowns nothing.
    level_db = np.where(rival_emf > wanted_emf, level_db, np.minimum(level_db, 0))
    is_itself = rivals == wanted
    return np.where(is_itself, NO_INTRUSION, np.maximum(level_db, NO_INTRUSION))


def is_hopeless(air: Air, dial: Dial, wanted: Array, rivals: Array, detector: Detector) -> Array:
    """Whether a near rival gets through even at the loosest setting, which spares a search."""
    if air.front.network.traps.frequencies:
        # A trap might stop the rival.
        return np.zeros(len(wanted), bool)
    front = air.front.part(wanted)
    loosest = front.tuned(front.loosest_steps(), air.emf[wanted], detector)
    conductance = detector.conductance(loosest.rf_voltage)
    gets_through = through_db(air, wanted, rivals, loosest.settings, conductance) > MIXED_DB + _LOPSIDED_DB
    frequency = air.front.network.frequency
    is_near = np.abs(frequency[rivals] / frequency[wanted] - 1) < _NEAR
    is_in_tune = loosest.is_on_peak & dial.tunes_at(loosest.settings, frequency[wanted])
    return is_in_tune & (is_near & gets_through).any(axis=0)


def loudest_clear(
    air: Air, dial: Dial, wanted: Array, rivals: Array, detectors: Sequence[Detector], output: int, modulation: float
) -> Reception:
    """Each wanted station at the loudest setting that keeps out its few `rivals`, or else the one that comes nearest.

    `output` is the place among `detectors` of the one in use.
    """
    detector = detectors[output]
    parts = []
    for cases in batches(air.front.steps, len(wanted), _THOROUGHNESS, _CANDIDATES_AT_ONCE):
        stations = wanted[cases]
        front = air.front.part(stations)
        emf = air.emf[stations]
        steps = _clearest_steps(air, dial, stations, rivals[:, cases], detector)
        tuned = front.tuned(steps, emf, detector)
        parts.append((cases, detected(front, tuned, emf, detectors, output, modulation)))
    return gathered(parts)


def _clearest_steps(air: Air, dial: Dial, wanted: Array, rivals: Array, detector: Detector) -> dict[str, Array]:
    """The best steps for each wanted station: in tune above all, then clear or as nearly so as can be, then loud."""
    front = air.front.part(wanted)
    emf = air.emf[wanted]

    def score(steps: dict[str, Array]) -> Array:
        tuned = front.tuned(steps, emf, detector)
        conductance = detector.conductance(tuned.rf_voltage)
        # The new axis is that of the search's candidates.
        by_rival_db = through_db(air, wanted[None], rivals[:, None], tuned.settings, conductance)
        intrusion_db = by_rival_db.max(axis=0)
        is_clear = intrusion_db <= MIXED_DB
        merit = np.where(is_clear, loudness_db(front, tuned, emf, detector), _NOT_CLEAR - intrusion_db)
        is_in_tune = tuned.is_on_peak & dial.tunes_at(steps, front.network.frequency)
        return np.where(is_in_tune, merit, merit + _OFF_TUNE)

    return best_steps(front.steps, len(wanted), score, _THOROUGHNESS)
