"""How sharply a set tunes."""

import math
from typing import NamedTuple

import numpy as np

from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.constants import Array
from ...physics.receiver.reception import response_db
from ..signal_path.field_to_ear import reception_of, signal_field, tuned_circuit, tuner_of
from ..signal_path.loudness import sound_level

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
    loadings = np.append(np.geomspace(0.02, 1, 24), receiver.loading)
    cases = circuit.repeated(len(loadings))
    family = reception_of(cases, cases.effective_height * signal_field(design.signal), receiver, loadings)

    def response(offsets: Array) -> Array:
        return response_db(
            circuit, tuner_of(receiver), family.part(slice(-1, None)), np.maximum(frequency + offsets, 1e3)
        )

    offsets = min(60e3, 0.6 * frequency) * np.sinh(np.linspace(-3, 3, 121)) / math.sinh(3)
    rejection = -np.maximum(response(np.array(OFFSETS)), response(-np.array(OFFSETS)))
    levels = sound_level(receiver, family.audio_power)
    return Selectivity(frequency + offsets, response(offsets), rejection.tolist(), family.bandwidth[:-1], levels[:-1])
