"""Which other station comes through most, while each is tuned."""

import numpy as np

from ...design.receiver import Receiver
from ...physics.constants import Array, decibels
from ...physics.pacing import checkpoint
from ..signal_path.field_to_ear import Performance, response_of
from ..signal_path.loudness import AUDIBLE

_STRONGEST, _NEIGHBOURS = 16, 4
_CHANNEL = 4.5e3
NO_INTRUSION = -200.0


def intrusions(performance: Performance, receiver: Receiver) -> tuple[Array, Array]:
    """For each case, the intruder, and its carrier at the diode against the tuned one's, in dB.

    They are −1 and `NO_INTRUSION` where there is none, or nothing is heard.
    """
    circuit, emf, reception = performance.circuit, np.maximum(performance.emf, 1e-100), performance.reception
    assert reception is not None
    intruder, intrusion = np.full(len(emf), -1), np.full(len(emf), NO_INTRUSION)
    channel = np.round(circuit.frequency / _CHANNEL)
    in_order = np.lexsort((-emf, channel))
    channels, first = np.unique(channel[in_order], return_index=True)
    # Only the strongest on each channel can intrude, if it is near on the dial or among the strongest of all; and
    # on that one's own channel, the second strongest.
    leaders, seconds = in_order[first], in_order[np.minimum(first + 1, len(emf) - 1)]
    giants = leaders[np.argsort(-emf[leaders])[:_STRONGEST], None]
    audible = np.flatnonzero(performance.score >= AUDIBLE)
    for start in range(0, len(audible), 500):
        checkpoint()
        tuned = audible[start : start + 500]
        place = np.searchsorted(channels, channel[tuned])
        near = leaders[np.clip(place + np.arange(-_NEIGHBOURS, _NEIGHBOURS + 1)[:, None], 0, len(leaders) - 1)]
        others = np.vstack([near, seconds[place], giants.repeat(len(tuned), 1)])
        through = response_of(circuit[tuned], receiver, reception.part(tuned), circuit.frequency[others])
        through += 2 * decibels(emf[others] / emf[tuned])
        # A weaker station may be heard in the background, but drowns nothing.
        through = np.where(emf[others] > emf[tuned], through, np.minimum(through, 0))
        through = np.where(others == tuned, NO_INTRUSION, np.maximum(through, NO_INTRUSION))
        worst = through.argmax(0), np.arange(len(tuned))
        intruder[tuned], intrusion[tuned] = np.where(through[worst] > NO_INTRUSION, others[worst], -1), through[worst]
    return intruder, intrusion
