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
from ..signal_path.field_to_ear import Performance, performance_in_field, response_of, tuned_circuit
from ..signal_path.waves import signal_field

OFFSETS = (9e3, 10e3, 50e3)
# The response is drawn this far to each side of the station, or less at a low frequency.
_WIDEST_OFFSET = 60e3
_WIDEST_SHARE = 0.6
_LOWEST_DRAWN = 1e3


class Selectivity(NamedTuple):
    """The response round the station, the rejection at `OFFSETS`, and the trade as the coupling loosens."""

    frequencies: Array
    response_db: Array
    rejection_db: list[float]
    bandwidths: Array
    levels: Array


def selectivity(design: Design, receiver: Receiver, index: int) -> Selectivity:
    frequency = design.signal.frequency
    circuit = tuned_circuit(design, design.antennas[index])
    field = signal_field(design)
    now = performance_in_field(circuit, field, receiver)

    def response_db(offsets: Array) -> Array:
        assert now.reception is not None
        return response_of(circuit, receiver, now.reception, np.maximum(frequency + offsets, _LOWEST_DRAWN))

    above_db = response_db(np.array(OFFSETS))
    below_db = response_db(-np.array(OFFSETS))
    rejection_db = -np.maximum(above_db, below_db)
    looser = [performance_in_field(circuit, field, each) for each in _looser_sets(design, receiver, index)]
    bandwidths, levels = _trade([now, *looser])
    offsets = _offsets_to_draw(frequency)
    return Selectivity(
        frequencies=frequency + offsets,
        response_db=response_db(offsets),
        rejection_db=rejection_db.tolist(),
        bandwidths=bandwidths,
        levels=levels,
    )


def _offsets_to_draw(frequency: float) -> Array:
    """They are spaced as a sinh, so that they crowd round the peak."""
    widest = min(_WIDEST_OFFSET, _WIDEST_SHARE * frequency)
    return widest * np.sinh(np.linspace(-3, 3, 121)) / math.sinh(3)


def _looser_sets(design: Design, receiver: Receiver, index: int) -> list[Receiver]:
    """The set with each distinct coupling, from a fiftieth of the loudest up to the loudest."""
    loudest = replace(receiver, loading=1.0, antenna_turns=None, diode_turns=None, loop_turns=None, gap=None)
    tuned = assess_one(replace(design, receiver=loudest), index).receiver
    assert tuned is not None
    shares = np.geomspace(0.02, 1, 14).tolist()
    return list(dict.fromkeys(loosened(loudest, tuned, share) for share in shares))


def _trade(performances: list[Performance]) -> tuple[Array, Array]:
    """The bandwidths, narrowest first, and the level at each."""
    bandwidths = np.array([performance.bandwidth[0] for performance in performances])
    levels = np.array([performance.score[0] for performance in performances])
    bandwidths, distinct = np.unique(bandwidths, return_index=True)
    levels = levels[distinct]
    # A setting that is both broader and quieter than another is no part of the trade.
    is_worthwhile = levels >= np.maximum.accumulate(levels)
    return bandwidths[is_worthwhile], levels[is_worthwhile]
