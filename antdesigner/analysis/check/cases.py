"""Every state that the built set may be in: each fault, in each field, read with each meter."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import expit

from ...physics.constants import Array
from ..signal_path.loudness import UNCERTAINTY
from ..signal_path.waves import signal_field
from .bench import Bench
from .faults import COMMONNESS, Fault, FaultySet, faulty_sets, on_a_person
from .meter import CHEAP_METER, USUAL_METER
from .station import TrialStation

# The fields of the cases, against the one that we expect. The set is solved in every sixth, and the rest interpolated.
OFFSETS_DB = np.arange(-54.0, 25)
_SOLVED_DB = np.arange(-54.0, 25, 6)
# The arrays of `Cases` run over the faulty sets, the meters and the fields, in that order.
METER_AXIS = 1
FIELD_AXIS = 2
# Along those three axes: the set with no fault, the usual meter, and the field that we expect.
SOUND_SET = 0
USUAL_METER_ROW = 0
EXPECTED = int(np.flatnonzero(OFFSETS_DB == 0)[0])
_METERS = (USUAL_METER, CHEAP_METER)
# A meter of this many times the load's resistance reads within 3 % of a perfect one.
_LIGHT_LOAD = 40
_SILENT_DB = -200.0
_NO_VOLTS = 1e-30


class Cases(NamedTuple):
    """Arrays are (faulty set, meter, field), or broadcast to that. `faults` has the fault of each set.

    The last three are the sound's level above the least that can be heard: with the clips where the build sheet says,
    with the clips moved for the loudest, and with someone's finger for the antenna of a set that has no fault.
    """

    faults: tuple[Fault, ...]
    prior: Array
    field: Array
    dc_voltage: Array
    as_set_db: Array
    at_best_db: Array
    on_a_person_db: Array

    def having(self, fault: Fault) -> Array:
        """1 for each set that has that fault, and 0 for the others."""
        return self.by_fault({fault: 1.0})

    def by_fault(self, values: Mapping[Fault, float], otherwise: float = 0.0) -> Array:
        """The value for each set's fault, shaped to broadcast over the meters and the fields."""
        return np.reshape([values.get(fault, otherwise) for fault in self.faults], (-1, 1, 1))

    @property
    def is_too_weak(self) -> Array:
        """For each field, whether even the sound set would give too little."""
        return self.chance_heard()[SOUND_SET, USUAL_METER_ROW] < 0.5

    def chance_heard(self, by_db: float = 0.0) -> Array:
        """The chance of a sound that far above the least that is heard. Half of listeners try the other clips."""
        return (chance_above(self.as_set_db - by_db) + chance_above(self.at_best_db - by_db)) / 2


def chance_above(margin_db: Array) -> Array:
    """The chance that a level is really above a mark, given our doubt of the phones: 1/(1 + exp(−2·margin/doubt)).

    That is seven in eight where the margin equals the doubt.
    """
    return expit(2 * margin_db / UNCERTAINTY)


def cases_of(station: TrialStation) -> Cases:
    expected_field = signal_field(station.design)
    fields = expected_field * 10 ** (_SOLVED_DB / 20)
    sound = Bench.of(station.design)
    sets = faulty_sets(station.design, sound)
    faults = tuple(faulty.fault for faulty in sets)

    sound_dc = _dc_voltages(sound, fields)
    dc_voltage = [sound_dc if faulty.for_dc is sound else _dc_voltages(faulty.for_dc, fields) for faulty in sets]
    has_antenna_terminal = sound.front.network.schema.aerial is not None
    touched = on_a_person(sound) if has_antenna_terminal else None
    return Cases(
        faults,
        prior=_prior(faults, station),
        field=expected_field * 10 ** (OFFSETS_DB / 20),
        dc_voltage=np.array(dc_voltage),
        as_set_db=_margins_db(sets, fields, held_clips=sound.clips_for(expected_field)),
        at_best_db=_margins_db(sets, fields, held_clips={}),
        on_a_person_db=_margin_db(touched, fields),
    )


def _prior(faults: Sequence[Fault], station: TrialStation) -> Array:
    """Each case's chance before any test. A fault's ways of showing are equally likely, and so are the meters."""
    by_set = np.array([COMMONNESS[fault] / faults.count(fault) for fault in faults])
    by_meter = np.ones(len(_METERS))
    by_field = station.chances(OFFSETS_DB)
    prior = by_set[:, None, None] * by_meter[:, None] * by_field
    return prior / prior.sum()


def _margins_db(sets: Sequence[FaultySet], fields: Array, held_clips: Mapping[str, Array]) -> Array:
    """Each set's margin in each field, with one row that stands for both meters."""
    margins = []
    for faulty in sets:
        bench = faulty.for_audio.holding(held_clips) if faulty.for_audio else None
        margins.append([_margin_db(bench, fields)])
    return np.array(margins)


def _margin_db(bench: Bench | None, fields: Array) -> Array:
    """How far the level is above the least that is heard, at each of `OFFSETS_DB`. With no bench there is silence."""
    if bench is None:
        return np.full(len(OFFSETS_DB), _SILENT_DB)
    return _filled_in(bench.response(fields, meter=np.inf).margin_db)


def _dc_voltages(bench: Bench | None, fields: Array) -> Array:
    """A row for each meter, with its reading at each of `OFFSETS_DB`. With no bench there is no DC."""
    if bench is None:
        return np.zeros((len(_METERS), len(OFFSETS_DB)))

    def read_with(meter: float) -> Array:
        volts = bench.response(fields, meter).dc_voltage
        return np.exp(_filled_in(np.log(volts + _NO_VOLTS)))

    usual = read_with(USUAL_METER)
    is_light_load = max(each.dc for each in bench.outputs) * _LIGHT_LOAD < CHEAP_METER
    cheap = usual if is_light_load else read_with(CHEAP_METER)
    return np.array([usual, cheap])


def _filled_in(values: Array) -> Array:
    """Values in the fields that were solved, interpolated to all the fields."""
    return np.interp(OFFSETS_DB, _SOLVED_DB, values)
