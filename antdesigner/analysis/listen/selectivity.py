"""How sharply a set tunes."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.constants import Array
from ..compare.assess import assess_one
from ..improve.set_changes import loosened
from ..signal_path.field_to_ear import performance_in_field, response_of, tuned_circuit
from ..signal_path.waves import signal_field

OFFSETS = (9e3, 10e3, 50e3)


class Selectivity(NamedTuple):
    """The response round the station, the rejection at `OFFSETS`, and the trade as the coupling loosens."""

    frequencies: Array
    response_db: Array
    rejection_db: list[float]
    bandwidths: Array
    levels: Array


def selectivity(design: Design, receiver: Receiver, index: int) -> Selectivity:
    frequency, circuit = design.signal.frequency, tuned_circuit(design, design.antennas[index])
    field = signal_field(design)
    now = performance_in_field(circuit, field, receiver)

    def response(offsets: Array) -> Array:
        assert now.reception is not None
        return response_of(circuit, receiver, now.reception, np.maximum(frequency + offsets, 1e3))

    offsets = min(60e3, 0.6 * frequency) * np.sinh(np.linspace(-3, 3, 121)) / math.sinh(3)
    rejection = -np.maximum(response(np.array(OFFSETS)), response(-np.array(OFFSETS)))
    loudest = replace(receiver, loading=1.0, antenna_turns=None, diode_turns=None, loop_turns=None, gap=None)
    tuned = assess_one(replace(design, receiver=loudest), index).receiver
    assert tuned is not None
    looser = dict.fromkeys(loosened(loudest, tuned, share) for share in np.geomspace(0.02, 1, 14).tolist())
    family = [now, *(performance_in_field(circuit, field, each) for each in looser)]
    bandwidths, levels = np.array([(each.bandwidth[0], each.score[0]) for each in family]).T
    # A setting that is both broader and quieter than another is no part of the trade.
    bandwidths, distinct = np.unique(bandwidths, return_index=True)
    levels = levels[distinct]
    worthwhile = levels >= np.maximum.accumulate(levels)
    return Selectivity(
        frequency + offsets, response(offsets), rejection.tolist(), bandwidths[worthwhile], levels[worthwhile]
    )
