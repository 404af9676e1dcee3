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
    antenna, band = design.antennas[index], band_of(design.signal.frequency)
    dial = dial_on(design, receiver, antenna)
    now = Coverage(*dial.span, band)
    if roles_on(receiver, antenna).get("antenna_turns") is Role.CLIP:
        spans = zip(dial.lows.tolist(), dial.highs.tolist(), strict=True)
        now = now._replace(by_tap=dict(zip(dial.antenna_turns.tolist(), spans, strict=True)))
    schema = schema_on(receiver, antenna)
    if schema.is_shunt:
        return now._replace(obstacle=finding(Concern.NO_KNOB))
    if band_share(now.low, now.high, band) == 1:
        return now
    if not schema.knobs and Role.SLID not in roles_on(receiver, antenna).values():
        return now._replace(obstacle=finding(Concern.NO_KNOB))
    if antenna.own_coil and not schema.has_coil:
        better = design.with_antenna(index, _rewound_for(design, receiver, antenna.own_coil, band))
    else:
        better = replace(design, receiver=coil_for_band(design, receiver, antenna))
    change = Change(design, better, index)
    reach = tuning_range(better, better.receiver or receiver, change.new)
    if band_share(*reach, band) == 1:
        return now._replace(better=change, reach=reach)
    if band_share(*reach, band) <= band_share(now.low, now.high, band) + 0.005:
        return now._replace(obstacle=_why_not_all(design, receiver, antenna, band))
    return now._replace(better=change, reach=reach, obstacle=_why_not_all(better, receiver, change.new, band))


def _why_not_all(design: Design, receiver: Receiver, antenna: Antenna, band: Band) -> Finding:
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
    """The turns that cover most of the band. A loop's are also spread, if only that covers it all."""

    def share(each: Coil) -> float:
        return band_share(*tuning_range(design, receiver, each), band)

    def best_turns(start: Coil) -> Coil:
        return max(turns_around(start, lambda each: tuning_range(design, receiver, each)[0] <= band.low), key=share)

    best = best_turns(coil)
    if share(best) == 1:
        return best
    return next((each for each in map(best_turns, kind_of(coil).spread_out()) if share(each) == 1), best)


def coil_for_band(design: Design, receiver: Receiver, antenna: Antenna) -> Receiver:
    """The set with the least coil that reaches the bottom of the band, wherever the antenna is clipped."""
    frequency, lowest = design.signal.frequency, band_of(design.signal.frequency).low
    rewound = receiver
    for margin in 1.0, 1.0, 1.004:
        low = float(dial_on(design, rewound, antenna).lows.max())
        inductance = coil_scaled(design, rewound, antenna, (low / lowest) ** 2 * margin)
        rewound = with_coil_of(receiver, inductance, frequency)
    return rewound


def coil_scaled(design: Design, receiver: Receiver, antenna: Antenna, factor: float) -> float:
    """The inductance of the set's coil that makes all that is tuned that many times what it is."""
    own = float(coil_at(receiver, design.signal.frequency).inductance[0])
    # A loop in series with it may already be too much.
    return max(own + (factor - 1) * tank_inductance(design, receiver, antenna), min(factor, 0.01) * own)


def _with_turns(coil: Coil, turns: int) -> Coil | None:
    """None if that many cannot be wound."""
    try:
        return coil.rewound(turns)
    except InputError:
        return None


def turns_around(coil: Coil, is_enough: Callable[[Coil], bool]) -> list[Coil]:
    """The coil with the fewest turns that are enough, and with one less, as far as those can be wound."""

    def reached(turns: int) -> bool:
        wound = _with_turns(coil, turns)
        return wound is None or is_enough(wound)

    ceiling = coil.turns
    while not reached(ceiling):
        ceiling *= 2
    enough = bisect_left(range(ceiling), True, lo=1, key=reached)
    return [each for turns in (enough, enough - 1) if (each := _with_turns(coil, turns))] or [coil]
