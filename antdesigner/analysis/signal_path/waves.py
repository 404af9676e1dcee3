"""What reaches the house from a station: the ground wave, and at night the sky wave."""

import itertools
import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...design.inputs.rows import LEAST_POWER, MOST_POWER
from ...design.inputs.units import MILE
from ...design.model import Design, Whereabouts
from ...design.signal import Signal
from ...physics.constants import LIGHT_SPEED, Array, Numbers
from ...physics.propagation.arrival import Arrival
from ...physics.propagation.ground_wave import ground_wave_field
from ...physics.propagation.mixed_path import sea_gain_db
from ...physics.propagation.sky_wave import (
    EQUATORIAL_LATITUDE,
    HIGHEST_SKY_WAVE,
    elevation,
    good_night_db,
    midpoint_latitude,
    sky_wave_field,
)
from ..antennas.materials import soil_of
from ..findings import Concern, Finding, finding
from .coasts import stretches_of_sea

# Two waves within 6 dB of each other beat deeply.
_FADING_RATIO = 2.0
# Nearer than this, the ground wave is all that counts at any frequency.
_SKY_WAVE_FROM = 30e3
# In V/m: the range of a field that can be given.
_WEAKEST_FIELD = 1e-9
_STRONGEST_FIELD = 1000


class Waves(NamedTuple):
    """One value per case: rms fields, and degrees. `sky` is the median, and `latitude` the path's geomagnetic one.

    `sea_share` is the part of the ground wave's path that is counted as sea.
    """

    ground: Array
    sky: Array
    bearing: Array
    elevation: Array
    latitude: Array
    sea_share: Array

    @property
    def field(self) -> Array:
        return np.hypot(self.ground, self.sky)

    @property
    def has_sky(self) -> bool:
        return bool(self.sky.any())

    @property
    def fades(self) -> Array:
        return (self.sky < _FADING_RATIO * self.ground) & (self.ground < _FADING_RATIO * self.sky)

    def on_a_good_night(self) -> "Waves":
        return self._replace(sky=self.sky * 10 ** (good_night_db(self.latitude) / 20))

    def changed_by(self, decibels: Numbers) -> "Waves":
        factor = 10 ** (decibels / 20)
        return self._replace(ground=self.ground * factor, sky=self.sky * factor)

    def part(self, index: Array) -> "Waves":
        return Waves._make(each[index] for each in self)

    def arrival(self, signal: Signal) -> Arrival:
        """How the waves come in, by angles from north. An antenna with no ground stands on the signal's soil."""
        sky_share = (self.sky / np.maximum(self.field, 1e-300)) ** 2
        return Arrival(
            angle=np.radians(self.bearing),
            soil=soil_of(signal),
            sky_share=sky_share,
            elevation=np.where(sky_share > 0, np.radians(self.elevation), 0.0),
        )


def waves_from(
    signal: Signal, listener: Whereabouts, power: Numbers, distance: Numbers, frequency: Numbers, bearing: Numbers
) -> Waves:
    """The waves of any stations, at the signal's time and over its soil. A bearing that is not known is NaN."""
    power, distance, frequency, bearing = np.broadcast_arrays(*np.atleast_1d(power, distance, frequency, bearing))
    ground = ground_wave_field(power, distance, frequency, soil_of(signal))
    sea_share = np.zeros(len(ground))
    if listener.position and listener.follows_coasts:
        stretches = stretches_of_sea(listener.position, distance, bearing)
        gain_db = sea_gain_db(stretches, distance, frequency, soil_of(signal))
        ground = ground * 10 ** (gain_db / 20)
        sea_share = stretches.share_of(distance)
    latitude = np.full(len(ground), signal.magnetic_latitude)
    if listener.position:
        latitude = midpoint_latitude(listener.position.latitude, listener.position.longitude, distance, bearing)
    has_sky = (frequency <= HIGHEST_SKY_WAVE) & (signal.time == "night")
    sky = sky_wave_field(power, distance, latitude) * has_sky
    return Waves(ground, sky, bearing, elevation(distance), latitude, sea_share)


def waves_across(signal: Signal, listener: Whereabouts, frequencies: Array) -> Waves:
    """The waves of the signal's station, were it on each of these frequencies. A given field is all ground wave."""
    if signal.distance is not None:
        return waves_from(signal, listener, radiated_power(signal), signal.distance, frequencies, bearing_of(signal))
    rms = signal.value("field_strength")
    if signal.amplitude == "peak":
        rms = rms / math.sqrt(2)
    zero = 0.0 * frequencies
    return Waves(
        ground=zero + rms, sky=zero, bearing=zero + bearing_of(signal), elevation=zero, latitude=zero, sea_share=zero
    )


def signal_waves(design: Design) -> Waves:
    return _signal_waves(design.signal, design.stations.whereabouts)


@lru_cache(maxsize=64)
def _signal_waves(signal: Signal, listener: Whereabouts) -> Waves:
    return waves_across(signal, listener, np.array([signal.frequency]))


def signal_field(design: Design) -> float:
    return float(signal_waves(design).field[0])


def bearing_of(signal: Signal) -> float:
    return math.nan if signal.bearing is None else signal.bearing


@lru_cache(maxsize=16)
def radiated_power(signal: Signal) -> float:
    """The station's power: as it is given, or as the measured field implies. It is zero if only a field is given."""
    if signal.measured_field is None or signal.measured_at is None:
        return signal.power or 0.0
    return power_for(signal.measured_field, signal.measured_at, signal.frequency, signal)


def power_for(field: float, distance: float, frequency: float, signal: Signal) -> float:
    """The power whose ground wave has that field at that distance over the signal's soil, up to the most that we take.

    The field goes as the root of the power, so P = (E/E₁)², where E₁ is the field of one watt.
    """
    of_one_watt = float(ground_wave_field(1.0, distance, frequency, soil_of(signal))[0])
    root_power = field / max(of_one_watt, 1e-100)
    return min(root_power, math.sqrt(MOST_POWER)) ** 2


def path_findings(frequency: Numbers, distance: Numbers, waves: Waves) -> list[list[Finding]]:
    """For each case, what there is to remark on in the path from the station."""
    is_equatorial = np.abs(waves.latitude) < EQUATORIAL_LATITUDE
    sky_counts = _FADING_RATIO * waves.sky > waves.ground
    holds = {
        Concern.STATION_TOO_NEAR: distance < LIGHT_SPEED / frequency,
        Concern.SHORT_WAVE_SKY: (frequency > HIGHEST_SKY_WAVE) & (distance > _SKY_WAVE_FROM),
        Concern.EQUATORIAL_SKY: is_equatorial & sky_counts,
        Concern.FADING: waves.fades,
    }
    by_concern = np.broadcast_arrays(*holds.values())
    by_case = np.transpose(by_concern).tolist()
    return [[finding(concern) for concern in itertools.compress(holds, case)] for case in by_case]


def signal_findings(design: Design) -> list[Finding]:
    signal = design.signal
    if signal.distance is None:
        return []
    (findings,) = path_findings(signal.frequency, signal.distance, signal_waves(design))
    if signal.measured_field is not None and radiated_power(signal) > 0.999 * MOST_POWER:
        findings.append(finding(Concern.IMPLAUSIBLE_FIELD))
    return findings


def restated(design: Design, source: str, imperial: bool) -> Signal:
    """The design's signal given in another way: as strong as it is now, where that can be worked out."""
    signal = design.signal
    usual = Signal.starter(imperial)
    power = radiated_power(signal) or radiated_power(usual)
    distance = signal.distance or usual.distance
    if source == "field_strength":
        given = signal.given_as(field_strength=_tidied_field(signal_field(design)), amplitude="rms")
    elif source == "measured_field":
        near = float(MILE) if imperial else 1e3
        field = ground_wave_field(power, near, signal.frequency, soil_of(signal))[0]
        given = signal.given_as(measured_field=_tidied_field(field), measured_at=near, distance=distance)
    else:
        tidied_power = max(float(f"{power:.3g}"), LEAST_POWER)
        given = signal.given_as(power=tidied_power, distance=distance)
    is_a_guess = signal.is_assumed or signal.distance is None
    return given.assuming(source) if is_a_guess else given


def _tidied_field(field: float) -> float:
    """The field to three figures, within the range that can be given."""
    within_range = min(max(field, _WEAKEST_FIELD), _STRONGEST_FIELD)
    return float(f"{within_range:.3g}")
