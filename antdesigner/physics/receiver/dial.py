"""The frequencies that a front end can be tuned to: the one meaning of "in tune".

The dial runs from the main resonance with the capacitors closed to the main resonance with them open. `main_peak`
finds those two.
"""

from typing import Any, NamedTuple

import numpy as np

from ..constants import Array
from .front_end import FrontEnd
from .main_peak import CLOSED, OPENED, main_peak
from .network import Settings

# A set with nothing to turn is in tune across its peak, but no further than this share of the frequency each way.
_WIDEST_PEAK = 0.02
# Any dial runs on past its ends until a decibel is lost, but no further than this share of the frequency.
_MOST_OVERRUN = 0.003
# A contact on any turn is worked out at this many of them.
_MOST_TAPS = 13
# The settings are arrays of (end of the dial, antenna's place, gap, frequency). These shapes lie along one axis each.
_BY_END = (2, 1, 1, 1)
_BY_PLACE = (1, -1, 1, 1)
_BY_GAP = (1, 1, -1, 1)


class Stretches(NamedTuple):
    """The lowest and the highest frequency of each stretch that tunes."""

    lows: Array
    highs: Array


class Dial(NamedTuple):
    """The lowest and the highest frequency, for each of the antenna's places on the coil."""

    antenna_turns: Array
    lows: Array
    highs: Array
    # Whether there are more places between these.
    is_sampled: bool = False

    @property
    def span(self) -> tuple[float, float]:
        """The lowest and the highest frequency of all."""
        return float(self.lows.min()), float(self.highs.max())

    @property
    def stretches(self) -> Stretches:
        """What each tap tunes, since a capacitor of little range leaves gaps. A contact on any turn leaves none."""
        if self.is_sampled:
            return Stretches(self.lows.min(keepdims=True), self.highs.max(keepdims=True))
        return Stretches(self.lows, self.highs)

    def tunes(self, frequency: Any) -> Array:
        """Whether some setting puts the main resonance on each frequency."""
        lows, highs = self.stretches
        frequency = np.asarray(frequency)[..., None]
        is_in_stretch = (lows <= frequency) & (frequency <= highs)
        return is_in_stretch.any(axis=-1)

    def tunes_at(self, settings: Settings, frequency: Any) -> Array:
        """Whether the knobs put the main resonance on each frequency, with the antenna where those settings have it."""
        turns = settings.get("antenna_turns", 0)
        low = np.interp(turns, self.antenna_turns, self.lows)
        high = np.interp(turns, self.antenna_turns, self.highs)
        return (low <= frequency) & (frequency <= high)

    def most_turns_for(self, frequency: float) -> int | None:
        """The antenna's highest place that tunes the frequency, if any does."""
        tunes = self.tunes_at({"antenna_turns": self.antenna_turns}, frequency)
        if not tunes.any():
            return None
        return int(self.antenna_turns[tunes].max())

    def nearest(self, frequency: float) -> float:
        """The frequency that tunes which is nearest to this one, by their ratio."""
        lows, highs = self.stretches
        nearest_in_each = np.clip(frequency, lows, highs)
        distances = np.abs(np.log(nearest_in_each / frequency))
        return float(nearest_in_each[distances.argmin()])


def dial_of(front: FrontEnd) -> Dial:
    """The dial of a front end that has one case."""
    network = front.network
    settings = _settings_at_both_ends(front)
    places = front.steps.get("antenna_turns", np.zeros(1, int))
    is_sampled = False
    if network.schema.knobs:
        is_sampled = len(places) > _MOST_TAPS
        if is_sampled:
            places = _sampled(places)
        settings["antenna_turns"] = places.reshape(_BY_PLACE)
    else:
        # A slider is itself the dial, which tunes lowest on the most turns.
        settings["antenna_turns"] = np.reshape([places[-1], places[0]], _BY_END)
        places = places[:1]

    # Two tuned circuits must both reach a station, and any gap will do.
    peaks = [main_peak(network, settings, tank) for tank in network.schema.tanks]
    closed = np.max([peak.frequency[CLOSED] for peak in peaks], axis=0).min(axis=-1)
    opened = np.min([peak.frequency[OPENED] for peak in peaks], axis=0).max(axis=-1)
    half_widths = np.min([peak.half_width for peak in peaks], axis=0).min(axis=-1)
    stretches = _widened(np.minimum(closed, opened), np.maximum(closed, opened), half_widths)
    return Dial(places, stretches.lows, stretches.highs, is_sampled)


def _settings_at_both_ends(front: FrontEnd) -> dict[str, Array]:
    """The knobs and the diode's tap at each end of the dial, and the gaps that are worth trying."""
    closed = front.end_of_the_dial(is_lowest=True)
    opened = front.end_of_the_dial(is_lowest=False)
    settings = {name: np.reshape([closed[name], opened[name]], _BY_END) for name in closed}
    if "gap" in front.steps:
        narrowest = front.steps["gap"][0]
        widest = front.steps["gap"][-1]
        # Separate coils must each reach a station without the other's pull.
        gaps = [widest] if front.network.schema.has_separate_coils else [narrowest, widest]
        settings["gap"] = np.unique(gaps).reshape(_BY_GAP)
    return settings


def _sampled(places: Array) -> Array:
    """At most `_MOST_TAPS` of the places, crowded toward the foot of the coil."""
    counted_from_one = np.geomspace(1, len(places), _MOST_TAPS).round().astype(int)
    return places[np.unique(counted_from_one) - 1]


def _widened(lows: Array, highs: Array, half_widths: Array) -> Stretches:
    """The stretches between the peaks at the dial's two ends, with the skirts of those peaks added.

    At Δ from a peak of half width w, the power is 1/(1 + Δ²/w²). So a decibel is lost at w/2, and half at w.
    `half_widths` are shares of the frequency, in a row for each end.
    """
    overrun = np.minimum(half_widths / 2, _MOST_OVERRUN)
    centre = np.sqrt(lows * highs)
    across_the_peak = np.minimum(half_widths[CLOSED], _WIDEST_PEAK)
    return Stretches(
        lows=np.minimum(lows * (1 - overrun[CLOSED]), centre * (1 - across_the_peak)),
        highs=np.maximum(highs * (1 + overrun[OPENED]), centre * (1 + across_the_peak)),
    )
