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
from ..signal_path.setting import Setting, setting_of

# A station's rivals are on the strongest channels of all, and on this many channels in use on each side of its own.
_STRONGEST = 16
_NEIGHBOURS = 4
# Frequencies that round to the same multiple of this are one channel.
_CHANNEL = 4.5e3
# In watts: the carrier of a station that can only just be heard.
_FAINT_POWER = 1e-10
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

    @classmethod
    def none(cls, count: int) -> "Intrusion":
        return cls(station=np.full(count, -1), level_db=np.full(count, NO_INTRUSION))

    def part(self, index: Array) -> "Intrusion":
        return Intrusion(self.station[index], self.level_db[index])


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
        # By channel, and on each channel the strongest first.
        in_order = np.lexsort((-self._emf, self._channel))
        self._channels, first = np.unique(self._channel[in_order], return_index=True)
        # For each channel in use: its strongest station, and the next in that order, which may be on another channel.
        self._leaders = in_order[first]
        self._seconds = in_order[np.minimum(first + 1, len(in_order) - 1)]

    def rivals(self, stations: Array) -> Array:
        """A column for each of the stations, with the others that could intrude on it.

        Those are the strongest on each channel, if it is near on the dial or among the strongest of all; and the
        second strongest on the station's own channel.
        """
        place = np.searchsorted(self._channels, self._channel[stations])
        offsets = np.arange(-_NEIGHBOURS, _NEIGHBOURS + 1)[:, None]
        near = np.clip(place + offsets, 0, len(self._leaders) - 1)
        strongest_first = self._leaders[np.argsort(-self._emf[self._leaders])]
        giants = strongest_first[:_STRONGEST, None].repeat(len(stations), axis=1)
        return np.vstack([self._leaders[near], self._seconds[place], giants])

    def intrusion(self, stations: Array, reception: Reception) -> Intrusion:
        """The worst intruder on each of the stations, with the set as it is set for that station in `reception`."""
        intrusion = Intrusion.none(len(stations))
        if not scale_of(self._receiver).is_sound:
            # Another station does a light no harm.
            return intrusion
        for start in range(0, len(stations), _STATIONS_AT_ONCE):
            checkpoint()
            batch = slice(start, start + _STATIONS_AT_ONCE)
            rivals = self.rivals(stations[batch])
            own = reception.part(batch)
            through = through_db(self.air, stations[batch], rivals, own.settings, own.diode_conductance)
            worst_row = through.argmax(axis=0)
            columns = np.arange(len(worst_row))
            worst_db = through[worst_row, columns]
            intrusion.station[batch] = np.where(worst_db > NO_INTRUSION, rivals[worst_row, columns], -1)
            intrusion.level_db[batch] = worst_db
        return intrusion

    def cleared(self, stations: Array, loudest: Reception, at_loudest: Intrusion) -> Cleared:
        """Which of the stations can be got clear, given each at its loudest setting and what intrudes on it there.

        All of them must be stations that the set can tune.
        """
        is_in_tune = self._dial.tunes_at(loudest.settings, self._frequency[stations])
        is_clear = is_in_tune & (at_loudest.level_db <= MIXED_DB)
        ways = [Cleared(stations[is_clear], loudest.part(is_clear))]
        if self.air.front.can_be_loosened:
            hopeful = ~is_clear & self.leads_its_channel(stations)
            ways += self._loosened(stations[hopeful], at_loudest.station[hopeful], loudest.output[hopeful])
        return _loudest_of(ways)

    def setting(self, cleared: Cleared, place: int) -> Setting:
        """How the set is set for the station at that place among the cleared ones."""
        return setting_of(self._receiver, self.air.front.network, cleared.reception, place)

    def leads_its_channel(self, stations: Array) -> Array:
        """Whether each station is alone on its channel, or far the strongest. No tuning parts two on one channel."""
        place = np.searchsorted(self._channels, self._channel[stations])
        second = self._seconds[place]
        is_alone = (second == stations) | (self._channel[second] != self._channel[stations])
        is_far_ahead = 2 * decibels(self._emf[second] / self._emf[stations]) <= MIXED_DB
        return (self._leaders[place] == stations) & (is_alone | is_far_ahead)

    def _loosened(self, stations: Array, intruders: Array, outputs: Array) -> Iterator[Cleared]:
        """The stations that a looser setting gets clear.

        Each is tried on its own transformer tap in `outputs`. Loosening is quieter, so each is also tried on the tap
        that suits a faint station.
        """
        faint_audio = [detector.loudest_audio(np.array(_FAINT_POWER)) for detector in detectors_of(self._receiver)]
        for_the_faint = int(np.argmax(faint_audio))
        for output in {for_the_faint, *outputs.tolist()}:
            own = (outputs == output) | (output == for_the_faint)
            yield from self._searched(stations[own], intruders[own], output)

    def _searched(self, stations: Array, intruders: Array, output: int) -> Iterator[Cleared]:
        """The stations that each round of the search gets clear, on one transformer tap."""
        if not len(stations):
            return
        detectors = detectors_of(self._receiver)
        modulation = self._receiver.modulation
        rivals = self._likeliest_rivals(stations, intruders)
        has_hope = ~is_hopeless(self.air, self._dial, stations, rivals, detectors[output])
        stations = stations[has_hope]
        rivals = rivals[:, has_hope]
        for _ in range(_SEARCHES):
            if not len(stations):
                return
            reception = loudest_clear(self.air, self._dial, stations, rivals, detectors, output, modulation)
            intrusion = self.intrusion(stations, reception)
            is_in_tune = reception.is_on_peak & self._dial.tunes_at(reception.settings, self._frequency[stations])
            is_clear = is_in_tune & (intrusion.level_db <= MIXED_DB)
            yield Cleared(stations[is_clear], reception.part(is_clear))

            # Another round helps only where the intruder is one that this search did not watch for.
            watched_db = through_db(self.air, stations, rivals, reception.settings, reception.diode_conductance)
            keeps_out_the_watched = watched_db.max(axis=0) <= MIXED_DB
            again = is_in_tune & ~is_clear & keeps_out_the_watched
            stations = stations[again]
            rivals = np.vstack([rivals, intrusion.station])[:, again]

    def _likeliest_rivals(self, stations: Array, intruders: Array) -> Array:
        """A column for each station: its intruder at the loudest setting, and then the worst rivals on a sharp peak.

        The skirt of a sharp peak falls as 1/|f/f₀ − f₀/f|.
        """
        rivals = self.rivals(stations)
        ratio = self._frequency[rivals] / self._frequency[stations]
        detuning = np.maximum(np.abs(ratio - 1 / ratio), 1e-6)
        is_elsewhere = self._channel[rivals] != self._channel[stations]
        # A near station may be a giant too, and is wanted once.
        counts = is_elsewhere & ~_is_repeated_in_its_column(rivals)
        threat = np.where(counts, self._emf[rivals] / detuning, 0.0)
        worst_rows = np.argsort(-threat, axis=0)[: _FIRST_RIVALS - 1]
        # A station with no intruder fills that row itself.
        first_row = np.where(intruders < 0, stations, intruders)
        return np.vstack([first_row, np.take_along_axis(rivals, worst_rows, axis=0)])


def _is_repeated_in_its_column(values: Array) -> Array:
    """Whether each value is also in an earlier row of the same column."""
    columns = values.T
    is_same = columns[:, :, None] == columns[:, None, :]
    is_same_as_earlier = np.tril(is_same, k=-1)
    return is_same_as_earlier.any(axis=-1).T


def _loudest_of(ways: list[Cleared]) -> Cleared:
    """Each station once, in the list's order, with the loudest of the receptions that get it clear."""
    stations = np.concatenate([way.stations for way in ways])
    parts = []
    start = 0
    for way in ways:
        end = start + len(way.stations)
        parts.append((np.arange(start, end), way.reception))
        start = end
    reception = gathered(parts)
    loudest_first = np.argsort(-reception.wanted, kind="stable")
    distinct, first = np.unique(stations[loudest_first], return_index=True)
    return Cleared(distinct, reception.part(loudest_first[first]))
