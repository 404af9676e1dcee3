"""What part of the band a set covers, the turns that would cover it, and how sharply it tunes."""

import math
from bisect import bisect_left
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna, Coil
from ...design.antennas.loop import Loop
from ...design.errors import InputError
from ...design.inputs.numbers import counted, si
from ...design.inputs.rows import LOWEST_FREQUENCY
from ...design.inputs.units import FREQUENCY, SMALL_LENGTH, THICKNESS
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.coil.solenoid import close_wound_turns
from ...physics.constants import Array
from ...physics.receiver.reception import largest_strays, resonant_frequency, resonant_partner, response_db
from ..bands import Band, band_of
from ..signal_path.field_to_ear import circuit_of, reception_of, signal_field, tuned_circuit, tuner_of
from ..signal_path.loudness import sound_level

OFFSETS = (9e3, 10e3, 50e3)


class Coverage(NamedTuple):
    """The frequencies that tune, in numbers and in words, and any design that covers more of the band."""

    low: float
    high: float
    text: str
    better: Design | None


class Selectivity(NamedTuple):
    """The response round the station, the rejection at `OFFSETS`, and the trade as the coupling loosens."""

    frequencies: Array
    response_db: Array
    rejection_db: list[float]
    bandwidths: Array
    levels: Array


def coverage(design: Design, receiver: Receiver, index: int, imperial: bool = False) -> Coverage:
    antenna, band = design.antennas[index], band_of(design.signal.frequency)
    low, high = tuning_range(design, receiver, antenna)
    text = f"{'It' if isinstance(antenna, Coil) else 'Loosely coupled, it'} tunes {_span(low, high)}"
    if _share(low, high, band) == 1:
        return Coverage(low, high, f"{text}: all of {band.name}.", None)
    if isinstance(antenna, Coil):
        rewound = _rewound_for(design, receiver, antenna, band)
        better, change = design.with_antenna(index, rewound), counted(rewound.turns, "turn")
        if isinstance(antenna, Loop) and isinstance(rewound, Loop) and rewound.pitch != antenna.pitch:
            change += f", {SMALL_LENGTH.show(rewound.pitch, imperial)} apart,"
    else:
        inductance = _coil_for(design, receiver, antenna, band)
        better, change = design.edited(("receiver", "coil_inductance"), inductance), f"a {si(inductance, 'H')} coil"
    assert better.receiver is not None
    reach = tuning_range(better, better.receiver, better.antennas[index])
    if _share(*reach, band) == 1:
        return Coverage(
            low, high, f"{text}. With {change} it would cover all of {band.name} ({_span(*reach)}).", better
        )
    if _share(*reach, band) <= _share(low, high, band) + 0.005:
        return Coverage(
            low,
            high,
            f"{text}, and no other number of turns does better. {_why_not_all(design, receiver, antenna, band)}",
            None,
        )
    why = _why_not_all(better, receiver, better.antennas[index], band)
    return Coverage(low, high, f"{text}. With {change} it would cover {_span(*reach)}. {why}", better)


def tank_inductance(design: Design, receiver: Receiver, antenna: Antenna) -> float:
    return tuned_circuit(design, antenna).inductance[0] if isinstance(antenna, Coil) else receiver.coil_inductance


def tuning_range(design: Design, receiver: Receiver, antenna: Antenna) -> tuple[float, float]:
    """With the diode across the whole coil, unless the tap is fixed."""
    least, most = _capacitance_range(design, receiver, antenna)
    inductance = tank_inductance(design, receiver, antenna)
    return resonant_frequency(inductance, most), resonant_frequency(inductance, least)


def _capacitance_range(design: Design, receiver: Receiver, antenna: Antenna) -> tuple[float, float]:
    """All that is across the coil. A wire adds its own capacitance in series with the coupling capacitor."""
    fixed = receiver.stray_capacitance + receiver.value("diode_capacitance") * (receiver.tap or 1) ** 2
    ends = receiver.capacitor_min, receiver.capacitor_max
    if isinstance(antenna, Coil):
        least, most = (end + fixed + tuned_circuit(design, antenna).self_capacitance[0] for end in ends)
    else:
        elastance = circuit_of(antenna, design.model, np.array([LOWEST_FREQUENCY])).elastance[0]
        # The low end counts on loose coupling too: at the tightest, the tuning is too broad to be of use.
        least, most = (end + fixed + 1 / (elastance + 1 / (receiver.coupling_capacitance or ends[0])) for end in ends)
    return float(least), float(most)


def _why_not_all(design: Design, receiver: Receiver, antenna: Antenna, band: Band) -> str:
    allowed = largest_strays(receiver.capacitor_min, receiver.capacitor_max, band.low, band.high)
    present = _capacitance_range(design, receiver, antenna)[0] - receiver.capacitor_min
    if allowed <= 0:
        return f"This capacitor's range is too small for all of {band.name}: switch between two taps."
    if present < allowed:
        return f"No whole number of turns fits all of {band.name}: change the size or the spacing a little."
    return (
        f"All of {band.name} needs the fixed capacitance under {si(allowed, 'F')}, and it is {si(present, 'F')}: "
        "use a larger capacitor, or a switch that drops some turns."
    )


def _rewound_for(design: Design, receiver: Receiver, coil: Coil, band: Band) -> Coil:
    """The turns that cover most of the band. A loop's are also spread, if only that covers it all."""

    def share(each: Coil) -> float:
        return _share(*tuning_range(design, receiver, each), band)

    def best_turns(start: Coil) -> Coil:
        return max(turns_around(start, lambda each: tuning_range(design, receiver, each)[0] <= band.low), key=share)

    best = best_turns(coil)
    if isinstance(coil, Loop) and share(best) < 1:
        for factor in 1.05, 1.1, 1.25, 1.5, 2, 2.5, 3, 4:
            with suppress(InputError):
                if share(spread := best_turns(replace(coil, pitch=round(coil.pitch * factor, 6)))) == 1:
                    return spread
    return best


def _coil_for(design: Design, receiver: Receiver, wire: Antenna, band: Band) -> float:
    exact = resonant_partner(band.low, _capacitance_range(design, receiver, wire)[1])
    step = 10.0 ** (math.floor(math.log10(exact)) - 2)
    return min(max(float(f"{math.ceil(exact / step) * step:.3g}"), 1e-7), 1.0)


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


def coil_recipe(receiver: Receiver, imperial: bool) -> str:
    turns = close_wound_turns(receiver.coil_inductance, receiver.former_diameter, receiver.coil_wire_diameter)
    wire, former = (
        THICKNESS.show(receiver.coil_wire_diameter, imperial),
        SMALL_LENGTH.show(receiver.former_diameter, imperial),
    )
    if turns is None:
        return f"{si(receiver.coil_inductance, 'H')} is too much for one layer of {wire} wire on a {former} former"
    return (
        f"{si(receiver.coil_inductance, 'H')} is {counted(turns, 'turn')} of {wire} wire, "
        f"close wound on a {former} former"
    )


def selectivity(design: Design, receiver: Receiver, index: int) -> Selectivity:
    frequency, circuit = design.signal.frequency, tuned_circuit(design, design.antennas[index])
    loadings = np.append(np.geomspace(0.02, 1, 24), receiver.loading)
    cases = circuit.repeated(len(loadings))
    family = reception_of(cases, cases.effective_height * signal_field(design.signal), receiver, loadings)

    def response(offsets: Array) -> Array:
        return response_db(
            circuit, tuner_of(receiver), family.part(slice(-1, None)), np.maximum(frequency + offsets, 1e3)
        )

    offsets = min(60e3, 0.6 * frequency) * np.sinh(np.linspace(-3, 3, 121)) / math.sinh(3)
    rejection = -np.maximum(response(np.array(OFFSETS)), response(-np.array(OFFSETS)))
    levels = sound_level(receiver, family.audio_power)
    return Selectivity(frequency + offsets, response(offsets), rejection.tolist(), family.bandwidth[:-1], levels[:-1])


def _share(low: float, high: float, band: Band) -> float:
    """How much of the band is covered; negative for a miss, the more so the wider."""
    return (min(high, band.high) - max(low, band.low)) / (band.high - band.low)


def _span(low: float, high: float) -> str:
    return f"{FREQUENCY.show(low)} to {FREQUENCY.show(high)}"
