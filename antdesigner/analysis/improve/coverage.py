"""What part of the band a set covers, and the turns that would cover more."""

from bisect import bisect_left
from collections.abc import Callable, Mapping
from dataclasses import replace
from types import MappingProxyType
from typing import NamedTuple

from ...design.antennas.antenna import Antenna, Coil
from ...design.errors import InputError
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.receiver.resonance import largest_strays
from ..antennas import kind_of
from ..bands import Band, band_of, band_share
from ..changes import Change
from ..findings import Concern, Finding, finding
from ..signal_path.coil import coil_at
from ..signal_path.rewinding import with_coil_of
from ..signal_path.roles import Role, roles_on, schema_on
from ..signal_path.tuning_range import dial_on, least_fixed_capacitance, tank_inductance, tuning_range

# Other turns are worth naming only if they cover this much more of the band.
_LEAST_MORE_BAND = 0.005
# A coil is corrected once for each of these. The last leaves a little to spare, so that rounding cannot fall short.
_CORRECTIONS = (1.0, 1.0, 1.004)


class Coverage(NamedTuple):
    """The frequencies that tune. `better` would tune `reach` instead, and `obstacle` keeps that short of the band.

    `by_tap` has what the knob alone tunes with the antenna on each tap, where it has a clip.
    """

    low: float
    high: float
    band: Band
    better: Change | None = None
    reach: tuple[float, float] = (0.0, 0.0)
    obstacle: Finding | None = None
    by_tap: Mapping[int, tuple[float, float]] = MappingProxyType({})


def coverage(design: Design, receiver: Receiver, index: int) -> Coverage:
    """What that set tunes on the antenna at `index`, and how it could tune more of the signal's band."""
    antenna = design.antennas[index]
    band = band_of(design.signal.frequency)
    schema = schema_on(receiver, antenna)
    roles = roles_on(receiver, antenna)
    dial = dial_on(design, receiver, antenna)
    low, high = dial.span
    now = Coverage(low, high, band)
    if roles.get("antenna_turns") is Role.CLIP:
        spans = zip(dial.lows.tolist(), dial.highs.tolist(), strict=True)
        now = now._replace(by_tap=dict(zip(dial.antenna_turns.tolist(), spans, strict=True)))
    if schema.is_shunt:
        return now._replace(obstacle=finding(Concern.NO_KNOB))
    share_now = band_share(low, high, band)
    if share_now == 1:
        return now
    if not schema.knobs and Role.SLID not in roles.values():
        return now._replace(obstacle=finding(Concern.NO_KNOB))

    better = _wound_for_the_band(design, receiver, index, band)
    change = Change(design, better, index)
    reach = tuning_range(better, better.receiver or receiver, change.new)
    share_then = band_share(*reach, band)
    if share_then == 1:
        return now._replace(better=change, reach=reach)
    if share_then <= share_now + _LEAST_MORE_BAND:
        return now._replace(obstacle=_why_not_all(design, receiver, antenna, band))
    return now._replace(better=change, reach=reach, obstacle=_why_not_all(better, receiver, change.new, band))


def _wound_for_the_band(design: Design, receiver: Receiver, index: int, band: Band) -> Design:
    """The design with its set's coil rewound, or its antenna where that is the only coil."""
    antenna = design.antennas[index]
    loop = antenna.own_coil
    if loop and not schema_on(receiver, antenna).has_coil:
        return design.with_antenna(index, _rewound_for(design, receiver, loop, band))
    return replace(design, receiver=coil_for_band(design, receiver, antenna))


def _why_not_all(design: Design, receiver: Receiver, antenna: Antenna, band: Band) -> Finding:
    """What keeps the set from tuning the whole band, however its coil is wound."""
    schema = schema_on(receiver, antenna)
    if not schema.knobs:
        return finding(Concern.SLIDER_RUNS_OUT, band)
    allowed = largest_strays(receiver.capacitor_min, receiver.capacitor_max, band.low, band.high)
    if allowed <= 0 or not (schema.is_parallel_tuned or schema.has_separate_coils):
        return finding(Concern.CAPACITOR_TOO_NARROW, band)
    present = least_fixed_capacitance(design, receiver, antenna)
    if present < allowed:
        return finding(Concern.NO_WHOLE_TURNS, band)
    return finding(Concern.TOO_MUCH_FIXED_CAPACITANCE, band, allowed, present)


def _rewound_for(design: Design, receiver: Receiver, coil: Coil, band: Band) -> Coil:
    """The loop or rod with the turns that cover most of the band. They are also spread, if only that covers it all."""

    def share(wound: Coil) -> float:
        low, high = tuning_range(design, receiver, wound)
        return band_share(low, high, band)

    def reaches_the_bottom(wound: Coil) -> bool:
        low, _ = tuning_range(design, receiver, wound)
        return low <= band.low

    def with_best_turns(start: Coil) -> Coil:
        return max(turns_around(start, reaches_the_bottom), key=share)

    best = with_best_turns(coil)
    if share(best) == 1:
        return best
    for spread in kind_of(coil).spread_out():
        rewound = with_best_turns(spread)
        if share(rewound) == 1:
            return rewound
    return best


def coil_for_band(design: Design, receiver: Receiver, antenna: Antenna) -> Receiver:
    """The set with the least coil that reaches the bottom of the band, wherever the antenna is clipped."""
    frequency = design.signal.frequency
    band = band_of(frequency)
    rewound = receiver
    for margin in _CORRECTIONS:
        low = float(dial_on(design, rewound, antenna).lows.max())
        # f goes as 1/√L.
        factor = (low / band.low) ** 2 * margin
        inductance = coil_scaled(design, rewound, antenna, factor)
        rewound = with_coil_of(receiver, inductance, frequency)
    return rewound


def coil_scaled(design: Design, receiver: Receiver, antenna: Antenna, factor: float) -> float:
    """The inductance of the set's coil that makes all that is tuned that many times what it is."""
    own = float(coil_at(receiver, design.signal.frequency).inductance[0])
    whole = tank_inductance(design, receiver, antenna)
    # A loop in series with it may already be too much, and the coil cannot shrink to nothing.
    least = min(factor, 0.01) * own
    return max(own + (factor - 1) * whole, least)


def _with_turns(coil: Coil, turns: int) -> Coil | None:
    """The coil with that many turns, or None if they cannot be wound."""
    try:
        return coil.rewound(turns)
    except InputError:
        return None


def turns_around(coil: Coil, is_enough: Callable[[Coil], bool]) -> list[Coil]:
    """The coil with the fewest turns that are enough, and with one less. If neither can be wound, it is as it was."""

    def reached(turns: int) -> bool:
        wound = _with_turns(coil, turns)
        return wound is None or is_enough(wound)

    ceiling = coil.turns
    while not reached(ceiling):
        ceiling *= 2
    enough = bisect_left(range(ceiling), True, lo=1, key=reached)
    neighbours = [_with_turns(coil, enough), _with_turns(coil, enough - 1)]
    possible = [wound for wound in neighbours if wound]
    return possible or [coil]
