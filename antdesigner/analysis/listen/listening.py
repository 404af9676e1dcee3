"""Only the stations that a set gets clear: a ranking cut down for trying many sets on one list."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.errors import InputError
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.circuit import Circuit
from ...physics.constants import Array
from ...physics.receiver.clear import MIXED_DB
from ...physics.textbook import matched_power
from ..signal_path.field_to_ear import circuit_of, reception_of
from ..signal_path.loudness import could_harm, level_of, scale_of
from ..signal_path.phones import detectors_of
from ..signal_path.setting import Setting
from ..signal_path.tuning_range import dial_on
from .interference import Airwaves
from .stations import Ranking, in_the_air

# No set sounds louder than its diode would on all the available power. This allows for a link's pickup and the like.
_BOUND_SPARE_DB = 6.0


class Clear(NamedTuple):
    """What a set gets of a list. The keys are the stations' places in the list.

    `levels` and `settings` are of the clear ones. `intruders` has the station that is in the way at the loudest
    setting, for each that is loud enough and in tune but needs loosening, whether or not that then frees it.
    `could_harm` is of any of those stations, at its loudest.
    """

    levels: Mapping[int, float]
    settings: Mapping[int, Setting]
    intruders: Mapping[int, int]
    could_harm: bool = False

    @property
    def blocked(self) -> dict[int, int]:
        """The stations that no setting frees, each with its intruder."""
        return {station: intruder for station, intruder in self.intruders.items() if station not in self.levels}


class Listening:
    """The stations in the air at one time, on which antennas and sets are tried.

    With `wanted`, only those are listened to, and the rest are there to intrude. None under `least_level` counts,
    which is the threshold of each set's load unless it is given.
    """

    def __init__(
        self, design: Design, air: Ranking, wanted: Array | None = None, least_level: float | None = None
    ) -> None:
        self.air = air
        self._design = design
        self._wanted = wanted
        self._least_level = least_level
        # Each listening has caches of its own, which go when it does.
        self._circuit_of = lru_cache(maxsize=4)(self._solved)
        self.clear = lru_cache(maxsize=256)(self._clear)

    def _solved(self, antenna: Antenna) -> Circuit:
        design = self._design
        return circuit_of(antenna, design.model, self.air.frequency, self.air.waves.arrival(design.signal))

    def _clear(self, antenna: Antenna, receiver: Receiver) -> Clear:
        circuit = self._circuit_of(antenna)
        emf = circuit.effective_height * self.air.field
        dial = dial_on(self._design, receiver, antenna)
        airwaves = Airwaves(circuit, emf, receiver, dial)
        least_level = scale_of(receiver).threshold if self._least_level is None else self._least_level

        # Quick tests come first, so that the set is solved only for the stations that have a chance.
        stations = np.arange(len(emf)) if self._wanted is None else self._wanted
        stations = stations[airwaves.leads_its_channel(stations) & dial.tunes(circuit.frequency[stations])]
        power = matched_power(emf[stations], circuit.resistance[stations])
        stations = stations[_level_at_most(receiver, np.asarray(power)) >= least_level]
        if not len(stations):
            return Clear(levels={}, settings={}, intruders={})

        loudest = reception_of(circuit[stations], emf[stations], receiver)
        loudest_levels = level_of(receiver, loudest.wanted)
        is_audible = loudest_levels >= least_level
        stations = stations[is_audible]
        loudest = loudest.part(is_audible)
        intrusion = airwaves.intrusion(stations, loudest)
        is_intruded = intrusion.level_db > MIXED_DB
        intruders = dict(zip(stations[is_intruded].tolist(), intrusion.station[is_intruded].tolist(), strict=True))

        cleared = airwaves.cleared(stations, loudest, intrusion)
        cleared_levels = level_of(receiver, cleared.reception.wanted)
        levels = {}
        settings = {}
        for place in np.flatnonzero(cleared_levels >= least_level).tolist():
            station = int(cleared.stations[place])
            levels[station] = float(cleared_levels[place])
            settings[station] = airwaves.setting(cleared, place)
        return Clear(levels, settings, intruders, could_harm=could_harm(receiver, float(loudest_levels.max())))


def listening_to(design: Design) -> Listening | None:
    """A listening to all the design's stations. None if there is no list, or it still needs the user's position."""
    try:
        return Listening(design, in_the_air(design)) if design.stations.list else None
    except InputError:
        return None


def _level_at_most(receiver: Receiver, power: Array) -> Array:
    """A level that no setting of the set exceeds on that available power."""
    wanted_by_tap = [detector.most_wanted(power, receiver.modulation) for detector in detectors_of(receiver)]
    return level_of(receiver, np.max(wanted_by_tap, axis=0)) + _BOUND_SPARE_DB
