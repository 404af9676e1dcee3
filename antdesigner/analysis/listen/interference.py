"""Which other station comes through while each is tuned, and the loudest setting at which none does."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...design.receiver import Receiver
from ...physics.circuit import Circuit
from ...physics.constants import Array, decibels
from ...physics.pacing import checkpoint
from ...physics.receiver.clear import MIXED_DB, NO_INTRUSION, Air, is_hopeless, loudest_clear, through_db
from ...physics.receiver.dial import Dial
from ...physics.receiver.reception import Reception, gathered
from ..signal_path.loudness import scale_of
from ..signal_path.phones import detectors_of
from ..signal_path.set_network import front_end

_STRONGEST, _NEIGHBOURS = 16, 4
_CHANNEL = 4.5e3
_STATIONS_AT_ONCE = 300
# A search starts against this many rivals, and is run again with one more each time that another gets through.
_FIRST_RIVALS = 7
_SEARCHES = 4


class Intrusion(NamedTuple):
    """For each station, the worst intruder, and its carrier at the diode against the tuned one's, in dB.

    They are −1 and `NO_INTRUSION` where there is none.
    """

    station: Array
    level_db: Array


class Cleared(NamedTuple):
    """The stations that some setting gets clear, and each one's reception at the loudest such setting."""

    stations: Array
    reception: Reception


class Airwaves:
    """All the stations of a list on one antenna. `circuit` and `emf` have a case for each."""

    def __init__(self, circuit: Circuit, emf: Array, receiver: Receiver, dial: Dial) -> None:
        self._receiver = receiver
        self._dial = dial
        self._frequency = circuit.frequency
        self._emf = np.maximum(emf, 1e-100)
        self.air = Air(front_end(receiver, circuit), emf)
        self._channel = np.round(self._frequency / _CHANNEL)
        in_order = np.lexsort((-self._emf, self._channel))
        self._channels, first = np.unique(self._channel[in_order], return_index=True)
        self._leaders = in_order[first]
        self._seconds = in_order[np.minimum(first + 1, len(in_order) - 1)]

    def rivals(self, stations: Array) -> Array:
        """A row for each that could intrude.

        Those are the strongest on each channel, if it is near on the dial or among the strongest of all; and the
        second strongest on the station's own channel.
        """
        place = np.searchsorted(self._channels, self._channel[stations])
        near = np.clip(place + np.arange(-_NEIGHBOURS, _NEIGHBOURS + 1)[:, None], 0, len(self._leaders) - 1)
        giants = self._leaders[np.argsort(-self._emf[self._leaders])[:_STRONGEST], None]
        return np.vstack([self._leaders[near], self._seconds[place], giants.repeat(len(stations), 1)])

    def intrusion(self, stations: Array, reception: Reception) -> Intrusion:
        """`reception` says how the set is set for each of the stations."""
        intruder = np.full(len(stations), -1)
        level = np.full(len(stations), NO_INTRUSION)
        if not scale_of(self._receiver).is_sound:
            # Another station does a light no harm.
            return Intrusion(intruder, level)
        for start in range(0, len(stations), _STATIONS_AT_ONCE):
            checkpoint()
            some = slice(start, start + _STATIONS_AT_ONCE)
            rivals = self.rivals(stations[some])
            own = reception.part(some)
            through = through_db(self.air, stations[some], rivals, own.settings, own.diode_conductance)
            worst = through.argmax(0), np.arange(through.shape[1])
            intruder[some] = np.where(through[worst] > NO_INTRUSION, rivals[worst], -1)
            level[some] = through[worst]
        return Intrusion(intruder, level)

    def cleared(self, stations: Array, loudest: Reception, at_loudest: Intrusion) -> Cleared:
        """Of stations that the set can tune, given each at its loudest setting and what intrudes on it there."""
        frequency = self._frequency[stations]
        is_clear = (at_loudest.level_db <= MIXED_DB) & self._dial.tunes_at(loudest.settings, frequency)
        found = [Cleared(stations[is_clear], loudest.part(is_clear))]
        if self.air.front.can_be_loosened:
            hopeful = ~is_clear & self.leads_its_channel(stations)
            found += self._loosened(stations[hopeful], at_loudest.station[hopeful], loudest.output[hopeful])
        return _loudest_of(found)

    def leads_its_channel(self, stations: Array) -> Array:
        """No tuning parts two stations on one channel."""
        place = np.searchsorted(self._channels, self._channel[stations])
        second = self._seconds[place]
        is_alone = (second == stations) | (self._channel[second] != self._channel[stations])
        is_far_ahead = 2 * decibels(self._emf[second] / self._emf[stations]) <= MIXED_DB
        return (self._leaders[place] == stations) & (is_alone | is_far_ahead)

    def _loosened(self, stations: Array, intruders: Array, outputs: Array) -> Iterator[Cleared]:
        """On the transformer's taps that suit each at its loudest; and, loosening being quieter, a faint station."""
        detectors = detectors_of(self._receiver)
        for_the_faint = int(np.argmax([each.loudest_audio(np.array(1e-10)) for each in detectors]))
        for output in {for_the_faint, *outputs.tolist()}:
            own = (outputs == output) | (output == for_the_faint)
            yield from self._searched(stations[own], intruders[own], output)

    def _searched(self, stations: Array, intruders: Array, output: int) -> Iterator[Cleared]:
        if not len(stations):
            return
        receiver = self._receiver
        rivals = self._likeliest_rivals(stations, intruders)
        has_hope = ~is_hopeless(self.air, self._dial, stations, rivals, detectors_of(receiver)[output])
        stations = stations[has_hope]
        rivals = rivals[:, has_hope]
        for _ in range(_SEARCHES):
            if not len(stations):
                return
            found = loudest_clear(
                self.air, self._dial, stations, rivals, detectors_of(receiver), output, receiver.modulation
            )
            intrusion = self.intrusion(stations, found)
            is_in_tune = found.is_on_peak & self._dial.tunes_at(found.settings, self._frequency[stations])
            is_clear = is_in_tune & (intrusion.level_db <= MIXED_DB)
            yield Cleared(stations[is_clear], found.part(is_clear))
            watched = through_db(self.air, stations, rivals, found.settings, found.diode_conductance).max(0)
            again = is_in_tune & ~is_clear & (watched <= MIXED_DB)
            stations = stations[again]
            rivals = np.vstack([rivals, intrusion.station])[:, again]

    def _likeliest_rivals(self, stations: Array, intruders: Array) -> Array:
        """The worst at the loudest setting, and the worst on a sharp peak, whose skirt falls as 1/(f/f₀ − f₀/f)."""
        rivals = self.rivals(stations)
        ratio = self._frequency[rivals] / self._frequency[stations]
        is_elsewhere = self._channel[rivals] != self._channel[stations]
        threat = is_elsewhere * self._emf[rivals] / np.maximum(np.abs(ratio - 1 / ratio), 1e-6)
        # A near station may be a giant too, and is wanted once.
        is_repeated = np.tril(rivals.T[:, :, None] == rivals.T[:, None], -1).any(-1).T
        worst = np.argsort(-threat * ~is_repeated, 0)[: _FIRST_RIVALS - 1]
        return np.vstack([np.where(intruders < 0, stations, intruders), np.take_along_axis(rivals, worst, 0)])


def _loudest_of(found: list[Cleared]) -> Cleared:
    """Each station once, in the list's order."""
    stations = np.concatenate([each.stations for each in found])
    counts = [len(each.stations) for each in found]
    places = np.split(np.arange(len(stations)), np.cumsum(counts)[:-1])
    reception = gathered([(own, each.reception) for own, each in zip(places, found, strict=True)])
    loudest_first = np.argsort(-reception.wanted, kind="stable")
    distinct, first = np.unique(stations[loudest_first], return_index=True)
    return Cleared(distinct, reception.part(loudest_first[first]))
