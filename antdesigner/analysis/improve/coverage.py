"""What part of the band a set covers, and the turns that would cover more."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from ...design.antennas.antenna import Antenna, Coil
from ...design.errors import InputError
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.receiver.resonance import largest_strays
from ..antennas import kind_of
from ..bands import Band, band_of
from ..changes import Change, Proposal
from ..findings import Concern, Finding, finding
from ..signal_path.front_end import schema_of
from ..signal_path.tuning_range import least_fixed_capacitance, tank_inductance, tuning_range
from .set_changes import with_coil_of


class Coverage(NamedTuple):
    """The frequencies that tune. `better` would tune `reach` instead, and `obstacle` keeps that short of the band."""

    low: float
    high: float
    band: Band
    better: Proposal | None = None
    reach: tuple[float, float] = (0.0, 0.0)
    obstacle: Finding | None = None


def coverage(design: Design, receiver: Receiver, index: int) -> Coverage:
    antenna, band = design.antennas[index], band_of(design.signal.frequency)
    now = Coverage(*tuning_range(design, receiver, antenna), band)
    if band_share(now.low, now.high, band) == 1:
        return now
    schema = schema_of(receiver, bool(antenna.own_coil))
    if not schema.settings:
        return now._replace(obstacle=finding(Concern.NO_KNOB))
    if antenna.own_coil and not schema.has_coil:
        change, better = (
            Change.TURNS,
            design.with_antenna(index, _rewound_for(design, receiver, antenna.own_coil, band)),
        )
    else:
        change, better = Change.TUNING_COIL, replace(design, receiver=coil_for_band(design, receiver, antenna))
    proposal = Proposal(change, design, better, index)
    reach = tuning_range(better, proposal.receiver, proposal.new)
    if band_share(*reach, band) == 1:
        return now._replace(better=proposal, reach=reach)
    if band_share(*reach, band) <= band_share(now.low, now.high, band) + 0.005:
        return now._replace(obstacle=_why_not_all(design, receiver, antenna, band))
    return now._replace(better=proposal, reach=reach, obstacle=_why_not_all(better, receiver, proposal.new, band))


def _why_not_all(design: Design, receiver: Receiver, antenna: Antenna, band: Band) -> Finding:
    allowed = largest_strays(receiver.capacitor_min, receiver.capacitor_max, band.low, band.high)
    present = least_fixed_capacitance(design, receiver, antenna)
    if allowed <= 0 or receiver.circuit in ("series", "slider"):
        return finding(Concern.CAPACITOR_TOO_NARROW, band)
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
    return next((each for each in map(best_turns, kind_of(coil).spread_out(coil)) if share(each) == 1), best)


def coil_for_band(design: Design, receiver: Receiver, antenna: Antenna) -> Receiver:
    """The set with the least coil that reaches the bottom of the band, without help from its taps."""
    frequency, lowest = design.signal.frequency, band_of(design.signal.frequency).low
    for margin in 1.0, 1.0, 1.004:
        low = tuning_range(design, receiver, antenna, taps_help=False)[0]
        inductance = tank_inductance(design, receiver, antenna) * (low / lowest) ** 2 * margin
        receiver = with_coil_of(receiver, inductance, frequency)
    return receiver


def _with_turns(coil: Coil, turns: int) -> Coil | None:
    """None if that many cannot be wound."""
    try:
        return replace(coil, turns=turns)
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


def band_share(low: float, high: float, band: Band) -> float:
    """How much of the band is covered; negative for a miss, the more so the wider."""
    return (min(high, band.high) - max(low, band.low)) / (band.high - band.low)
