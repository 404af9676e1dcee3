"""Every state that the built set may be in: each fault, in each field, read with each meter."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from scipy.special import expit

from ...physics.constants import Array
from ..signal_path.loudness import UNCERTAINTY
from ..signal_path.waves import signal_field
from .bench import Bench
from .faults import COMMONNESS, Fault, faulty_sets, on_a_person
from .meter import CHEAP_METER, USUAL_METER
from .station import TrialStation

# From the field that we expect. The set is solved at the first, and the second lie between those.
_SOLVED_DB = np.arange(-54.0, 25, 6)
OFFSETS_DB = np.arange(-54.0, 25)
EXPECTED = int(np.flatnonzero(OFFSETS_DB == 0)[0])
_METERS = (USUAL_METER, CHEAP_METER)
# A meter of this many times the load's resistance reads within 3 % of a perfect one.
_LIGHT_LOAD = 40
_SILENT_DB = -200.0
_NO_VOLTS = 1e-30


class Cases(NamedTuple):
    """Arrays are (faulty set, meter, field), or spread to that. The first set is sound, and the first meter usual.

    `margins_db` are the sound's levels above the least that can be heard: with the clips where the build sheet says,
    and with them moved for the loudest. `on_a_person_db` is the second, with someone's finger for an antenna.
    """

    faults: tuple[Fault, ...]
    prior: Array
    field: Array
    dc_voltage: Array
    margins_db: tuple[Array, Array]
    on_a_person_db: Array

    def having(self, fault: Fault) -> Array:
        return self.by_fault({fault: 1.0})

    def by_fault(self, values: Mapping[Fault, float], otherwise: float = 0.0) -> Array:
        return np.reshape([values.get(each, otherwise) for each in self.faults], (-1, 1, 1))

    @property
    def is_too_weak(self) -> Array:
        """For each field, whether even the sound set would give too little."""
        return self.chance_heard()[0, 0] < 0.5

    def chance_heard(self, by_db: float = 0.0) -> Array:
        """That the sound is that far above the least that can be heard. Half of listeners try the other clips."""
        as_set, at_best = self.margins_db
        return (chance_above(as_set - by_db) + chance_above(at_best - by_db)) / 2


def chance_above(margin_db: Array) -> Array:
    """That a level is really above a mark, given our doubt of the phones: seven in eight at one such doubt."""
    return expit(2 * margin_db / UNCERTAINTY)


def cases_of(station: TrialStation) -> Cases:
    expected_field = signal_field(station.design)
    fields = expected_field * 10 ** (_SOLVED_DB / 20)
    sound = Bench.of(station.design)
    sets = faulty_sets(station.design, sound)
    faults = tuple(each.fault for each in sets)
    shares = np.array([COMMONNESS[each] / faults.count(each) for each in faults])
    prior = shares[:, None, None] * np.ones((len(_METERS), 1)) * station.chances(OFFSETS_DB)

    sound_dc = _dc_voltages(sound, fields)
    dc_voltage = [sound_dc if each.for_dc is sound else _dc_voltages(each.for_dc, fields) for each in sets]
    clips = sound.clips_for(expected_field)
    as_set = [[_margin_db(each.for_sound and each.for_sound.holding(clips), fields)] for each in sets]
    at_best = [[_margin_db(each.for_sound, fields)] for each in sets]
    return Cases(
        faults,
        prior=prior / prior.sum(),
        field=expected_field * 10 ** (OFFSETS_DB / 20),
        dc_voltage=np.array(dc_voltage),
        margins_db=(np.array(as_set), np.array(at_best)),
        on_a_person_db=_margin_db(on_a_person(sound) if sound.front.network.schema.aerial else None, fields),
    )


def _margin_db(bench: Bench | None, fields: Array) -> Array:
    if bench is None:
        return np.full(len(OFFSETS_DB), _SILENT_DB)
    return _filled_in(bench.response(fields, np.inf).margin_db)


def _dc_voltages(bench: Bench | None, fields: Array) -> Array:
    """A row for each meter."""
    if bench is None:
        return np.zeros((len(_METERS), len(OFFSETS_DB)))

    def read_with(meter: float) -> Array:
        volts = bench.response(fields, meter).dc_voltage
        return np.exp(_filled_in(np.log(volts + _NO_VOLTS)))

    usual = read_with(USUAL_METER)
    is_light_load = max(each.dc for each in bench.outputs) * _LIGHT_LOAD < CHEAP_METER
    return np.array([usual, usual if is_light_load else read_with(CHEAP_METER)])


def _filled_in(values: Array) -> Array:
    return np.interp(OFFSETS_DB, _SOLVED_DB, values)
