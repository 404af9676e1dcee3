"""The station that a set is tested on, and how well we know its strength."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...design.model import Design
from ...design.soil import CONDUCTIVITIES
from ...physics.constants import Array, decibels
from ..antennas import kind_of
from ..listen.listening import listening_to
from ..listen.on_the_dial import on_the_dial, tuned_to
from ..signal_path.field_to_ear import performance_across, performance_of
from ..signal_path.tuning_range import dial_on
from ..signal_path.waves import signal_field, signal_waves

# What each unknown may do to the signal, in dB either way. These are our estimates, and they add as squares.
_PARTS_DB = 3.0
_FIELD_DB = 3.0
_PATH_DB = 4.0
_ASSUMED_DB = 12.0
_DIRECTIONAL_DB = 6.0
_SKY_WAVE_DB = 8.0
_INDOORS_DB = 8.0
# The soil along the path may conduct this many times better or worse.
_SOIL_FACTOR = 3.0
# Only the strongest fields of a list are tried on the set.
_MOST_TRIED = 12
# Of the time, the signal is weaker than any of that explains: a hill, a wrong figure, or a station that is off the air.
_UNEXPLAINED_SHARE = 0.15
_UNEXPLAINED_SHARE_IF_ASSUMED = 0.4


class TrialStation(NamedTuple):
    """`design` has the station as its signal. `name` is empty unless the station is in the design's list."""

    design: Design
    name: str
    doubt_db: float

    def chances(self, offsets_db: Array) -> Array:
        """The chance that the signal is each of those evenly spaced steps from what we expect.

        Student's t with three degrees of freedom, p ∝ (1 + t²/3)⁻², has long tails, and lies within |t| < 2 for 86 %
        of the time. The unexplained share is spread evenly over all the weaker steps.
        """
        t = 2 * offsets_db / self.doubt_db
        spread = (1 + t**2 / 3) ** -2
        is_weaker = offsets_db < 0
        unexplained = _UNEXPLAINED_SHARE_IF_ASSUMED if self.design.signal.is_assumed else _UNEXPLAINED_SHARE
        by_our_doubts = (1 - unexplained) * spread / spread.sum()
        by_the_unexplained = unexplained * is_weaker / is_weaker.sum()
        return by_our_doubts + by_the_unexplained


def trial_station(design: Design) -> TrialStation:
    """The station that gives the most DC, for a design with one antenna and a set."""
    design = _on_the_strongest(design)
    dial = on_the_dial(design)
    listed = None if dial.signal_station is None else design.stations.list[dial.signal_station]
    is_directional = listed is not None and listed.is_directional(design.signal.time)
    doubts = [_PARTS_DB, *_doubts_of_the_signal(design), _DIRECTIONAL_DB if is_directional else 0.0]
    (antenna,) = design.antennas
    if kind_of(antenna).is_indoors:
        doubts.append(_INDOORS_DB)
    return TrialStation(design, name=listed.name if listed else "", doubt_db=math.hypot(*doubts))


def _on_the_strongest(design: Design) -> Design:
    """The design tuned to the listed station that gives the most DC, unless its own signal gives more."""
    listening = listening_to(design)
    if listening is None:
        return design
    assert design.receiver is not None
    (antenna,) = design.antennas
    air = listening.air
    dial = dial_on(design, design.receiver, antenna)
    in_tune = np.flatnonzero(dial.tunes(air.frequency) & (air.field > 0))
    strongest_first = in_tune[np.argsort(-air.field[in_tune])]
    tried = strongest_first[:_MOST_TRIED]
    if not len(tried):
        return design
    listed = performance_across(design, antenna, air.frequency[tried], air.waves.part(tried)).reception
    own = performance_of(design, [antenna]).reception
    assert listed and own
    is_own_real = not design.signal.is_assumed and not on_the_dial(design).is_off_air
    if is_own_real and dial.tunes(design.signal.frequency) and own.dc_voltage[0] > listed.dc_voltage.max():
        return design
    strongest = int(tried[listed.dc_voltage.argmax()])
    return tuned_to(design, strongest)


def _doubts_of_the_signal(design: Design) -> list[float]:
    signal = design.signal
    if signal.is_assumed:
        return [_ASSUMED_DB]
    if signal.distance is None:
        return [_FIELD_DB]
    waves = signal_waves(design)
    if waves.sky[0] > waves.ground[0]:
        return [_PATH_DB, _SKY_WAVE_DB]
    poorer = _field_on_other_soil(design, 1 / _SOIL_FACTOR)
    richer = _field_on_other_soil(design, _SOIL_FACTOR)
    # Half the span between two fields, as a level.
    return [_PATH_DB, float(decibels(richer) - decibels(poorer))]


def _field_on_other_soil(design: Design, factor: float) -> float:
    least, most = CONDUCTIVITIES
    conductivity = float(np.clip(design.signal.value("conductivity") * factor, least, most))
    signal = replace(design.signal, conductivity=conductivity)
    return signal_field(replace(design, signal=signal))
