"""What a radio is to be good at, and how good one is."""

from dataclasses import replace
from statistics import mean
from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.model import Design
from ...design.receiver import Receiver
from ...design.station import TIMES
from ...physics.constants import Array
from ..bands import Band, band_of, places_across
from ..listen.listening import Clear, Listening, listening_to
from ..listen.on_the_dial import on_the_dial
from ..listen.stations import Ranking, at_time, in_the_air
from ..signal_path.roles import schema_on
from ..signal_path.tuning_range import dial_on
from ..signal_path.waves import waves_across

# Our own choice of selectivity: an equally strong station this share of the band's middle away is to be kept out.
_SPACING = 0.03
_CHANNEL = 9e3
_COVERAGE_POINTS = 118


class Radio(NamedTuple):
    antenna: Antenna
    receiver: Receiver


class Score(NamedTuple):
    """How good a radio is. Scores are compared by these in turn, and the greater is the better.

    `coverage` is the share of the band that tunes, or 1 if the goal is one station and that tunes. `clear` counts the
    aim's stations, and `clear_otherwise` those at the other time of day. `level` is the clear ones' mean loudness.
    """

    coverage: float
    clear: int
    clear_otherwise: int
    level: float


class Aim:
    """The design's goal. With no list, the most stations is taken as the whole band.

    `listening` has the stations that count, which are invented unless the goal is about listed ones. For the most
    stations, `otherwise` has the list at the other time of day. `whole_list` has it at both, the design's own first.
    """

    def __init__(self, design: Design) -> None:
        self.design = design
        self.band = band_of(design.signal.frequency)
        self.spacing = spacing_in(self.band)
        self.goal = design.space.goal
        if self.goal == "stations" and not design.stations.list:
            self.goal = "band"
        self.otherwise: Listening | None = None
        # It gives a loudness to go by while no station of the list is clear.
        self._unlisted = self._one_station() if self.goal == "station" else self._across_the_band()
        self.listening = self._unlisted
        self.whole_list = _at_each_time(design)
        if self.goal == "stations":
            # This refuses a list that still needs the user's position.
            in_the_air(design)
            self.listening, self.otherwise = self.whole_list
        elif self.goal == "station":
            tuned = on_the_dial(design)
            if tuned.is_signal and not tuned.is_off_air:
                self.listening = Listening(design, in_the_air(design), wanted=np.array([tuned.station]))

    def clear(self, radio: Radio) -> Clear:
        """What the radio gets of the stations that count."""
        return self.listening.clear(radio.antenna, radio.receiver)

    def quick_score(self, radio: Radio) -> Score:
        """The radio's score without the other time of day."""
        clear = self.clear(radio)
        levels = clear.levels
        if not levels:
            levels = self._unlisted.clear(radio.antenna, radio.receiver).levels
        level = mean(levels.values()) if levels else -np.inf
        return Score(coverage=self.coverage(radio), clear=len(clear.levels), clear_otherwise=0, level=level)

    def score(self, radio: Radio) -> Score:
        score = self.quick_score(radio)
        if self.otherwise is None:
            return score
        otherwise = self.otherwise.clear(radio.antenna, radio.receiver)
        return score._replace(clear_otherwise=len(otherwise.levels))

    def best_of(self, radios: list[Radio]) -> Radio:
        """The radio with the best score, the first of equals. Stations are slow to count, so only ties go by them."""
        radios = list(dict.fromkeys(radios))
        widest = max(map(self.coverage, radios))
        radios = [each for each in radios if self.coverage(each) == widest]
        most = max(self.quick_score(each).clear for each in radios)
        radios = [each for each in radios if self.quick_score(each).clear == most]
        return max(radios, key=self.score) if len(radios) > 1 else radios[0]

    def coverage(self, radio: Radio) -> float:
        """The share of the goal that tunes, in whole tenths, so that a few kilohertz do not outweigh all else."""
        dial = dial_on(self.design, radio.receiver, radio.antenna)
        if self.goal == "station":
            return float(dial.tunes(self.design.signal.frequency))
        if schema_on(radio.receiver, radio.antenna).is_shunt:
            # It takes in the whole band at once, but picks nothing out of it.
            return 0.0
        share = dial.tunes(np.linspace(self.band.low, self.band.high, _COVERAGE_POINTS)).mean()
        return float(np.floor(10 * share)) / 10

    def is_covered_by(self, radio: Radio) -> bool:
        """Whether the radio tunes all that the goal asks: the one station, or the whole band."""
        return self.coverage(radio) == 1

    def _one_station(self) -> Listening:
        return self._invented(np.array([self.design.signal.frequency]), wanted=1)

    def _across_the_band(self) -> Listening:
        places = places_across(self.band)
        return self._invented(np.concatenate([places, places + self.spacing]), wanted=len(places))

    def _invented(self, frequencies: Array, wanted: int) -> Listening:
        """The signal's own station on each frequency. The first few are wanted, and the rest are in their way."""
        design = self.design
        signal = design.signal if len(frequencies) == 1 else replace(design.signal, bearing=None)
        waves = waves_across(signal, design.stations.whereabouts, frequencies)
        unknown = np.full(len(frequencies), np.nan)
        air = Ranking(
            frequency=frequencies,
            distance=unknown,
            bearing=waves.bearing,
            field=waves.field,
            antennas=[],
            waves=waves,
            time=signal.time,
        )
        return Listening(design, air, wanted=np.arange(wanted), least_level=-np.inf)


def _at_each_time(design: Design) -> list[Listening]:
    """The list at the design's own time of day, and then at the other. Empty without a list that can be ranked."""
    own_time = design.signal.time
    times = [own_time, *(time for time in TIMES if time != own_time)]
    listenings = [listening_to(at_time(design, time)) for time in times]
    return [listening for listening in listenings if listening]


def spacing_in(band: Band) -> float:
    """How far off a station is to be kept out, to one figure: 30 kHz on medium wave."""
    middle = (band.low * band.high) ** 0.5
    spacing = _SPACING * middle
    return max(float(f"{spacing:.1g}"), _CHANNEL)
