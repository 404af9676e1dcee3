"""How strong, and so how near, a station must be for a set to be just heard, or for its LED just to glow."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.model import Design, Whereabouts
from ...design.receiver import Receiver
from ...design.signal import Signal
from ...physics.circuit import Circuit
from ...physics.constants import Array
from ..signal_path.field_to_ear import performance_in_field, tuned_circuit
from ..signal_path.loudness import scale_of
from ..signal_path.waves import bearing_of, radiated_power, waves_from
from .result import ReceiverResult

# Of the station that stands in where only a field is given.
ASSUMED_POWER = 10e3
# In V/m. The strongest is about that at the fence round a mast.
_FIELDS = (1e-5, 100.0)
_FIELDS_AT_ONCE = 12
_DISTANCES = np.geomspace(30, 4000e3, 150)


def with_reach(design: Design, antenna: Antenna, tuned: ReceiverResult) -> ReceiverResult:
    """The set's result with the field that it needs, and its reach. Each stays None if no station is strong enough."""
    assert design.receiver is not None
    field = _needed_field(tuned_circuit(design, antenna), design.receiver)
    if field is None:
        return tuned
    fields = _fields_along_the_path(design.signal, design.stations.whereabouts)
    margins = np.log(np.maximum(fields, 1e-100) / field)
    reach = farthest_above(_DISTANCES, margins, threshold=0.0)
    if margins[-1] > 0:
        reach = float(_DISTANCES[-1])
    return replace(tuned, needed_field_v_per_m=field, reach_m=reach)


def farthest_above(distances: Array, levels: Array, threshold: float) -> float | None:
    """Where the levels fall through the threshold for the last time. None if that is outside those distances."""
    above = np.flatnonzero(levels > threshold)
    if not len(above) or levels[-1] > threshold:
        return None
    last_above = above[-1]
    edge = slice(last_above, last_above + 2)
    # `interp` needs rising values, so the levels are negated.
    log_distance = np.interp(-threshold, -levels[edge], np.log(distances[edge]))
    return float(np.exp(log_distance))


def _needed_field(circuit: Circuit, receiver: Receiver) -> float | None:
    """The weakest field in which the set, retuned to it, is heard or seen. None if no likely field is enough."""
    threshold = scale_of(receiver).threshold
    repeated = circuit.repeated(_FIELDS_AT_ONCE)
    low, high = _FIELDS
    # An LED's current rises so steeply that it takes a second, closer look.
    for look in range(2):
        fields = np.geomspace(low, high, _FIELDS_AT_ONCE)
        levels = performance_in_field(repeated, fields, receiver).score
        if levels.max() < threshold:
            return None if look == 0 else high
        first_enough = max(int(np.argmax(levels >= threshold)), 1)
        edge = slice(first_enough - 1, first_enough + 1)
        low, high = fields[edge].tolist()
    log_field = np.interp(threshold, levels[edge], np.log(fields[edge]))
    return float(np.exp(log_field))


@lru_cache(maxsize=16)
def _fields_along_the_path(signal: Signal, listener: Whereabouts) -> Array:
    power = radiated_power(signal) or ASSUMED_POWER
    return waves_from(signal, listener, power, _DISTANCES, signal.frequency, bearing_of(signal)).field
