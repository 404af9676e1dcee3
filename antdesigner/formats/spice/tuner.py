"""The lines of a SPICE circuit from the emf to the diode: the wire, the traps, the capacitors and the coils."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...analysis.compare.result import ReceiverResult
from ...analysis.signal_path.setting import Setting
from ...physics.receiver.circuits import EARTH, Winding
from ...physics.receiver.network import Network, Section, flux_share, sections_of

# SPICE takes no resistor of zero ohms.
_LEAST_OHMS = 1e-6


class _Stretch(NamedTuple):
    """The turns of a winding between two neighbouring terminals."""

    lower: Section
    upper: Section

    @property
    def turns(self) -> float:
        return self.upper.turns - self.lower.turns


def tuner_lines(network: Network, tuned: ReceiverResult) -> Iterator[str]:
    yield from _aerial(network)
    yield from _capacitors(network, tuned)
    yield from _Windings(network, tuned).lines()


def _node(name: str) -> str:
    return "0" if name == EARTH else name


def _aerial(network: Network) -> Iterator[str]:
    """A wire antenna and its traps. A loop has none of this, since it is one of the windings."""
    aerial = network.schema.aerial
    if not aerial:
        return
    lead = network.lead
    resistance = np.ravel(lead.resistance)[0]
    inductance = max(np.ravel(lead.inductance)[0], 1e-12)
    capacitance = 1 / max(np.ravel(lead.elastance)[0], 1.0)
    yield "* The antenna: all its resistance, and its reactance"
    yield f"Rantenna emf a {resistance:.8g}"
    node = "a"
    if lead.tank_elastance:
        tank_capacitance = 1 / lead.tank_elastance
        yield "* Its half-wave resonance, which keeps the reactance right across the dial"
        yield f"Lhalfwave a halfwave {lead.tank_inductance:.10g}"
        yield f"Chalfwave a halfwave {tank_capacitance:.10g}"
        node = "halfwave"
    yield f"Lantenna {node} b {inductance:.10g}"
    yield f"Cantenna b lead {capacitance:.10g}"
    yield from _traps(network, "lead", aerial.node)


def _traps(network: Network, start: str, end: str) -> Iterator[str]:
    """The wave traps in series from one node to another. With no traps, the two nodes are simply joined."""
    traps = network.traps
    for number, frequency in enumerate(traps.frequencies, 1):
        yield f"* A wave trap on {frequency:g} Hz"
        yield f"Ltrap{number} {start} trapcoil{number} {traps.inductance:.10g}"
        yield f"Rtrap{number} trapcoil{number} trap{number} {traps.resistance(frequency):.8g}"
        yield f"Ctrap{number} {start} trap{number} {traps.capacitance(frequency):.10g}"
        start = f"trap{number}"
    yield f"Vlead {start} {end} 0"


def _capacitors(network: Network, tuned: ReceiverResult) -> Iterator[str]:
    knobs = Setting.of(tuned).farads
    parts = [(each.knob, each.start, each.end, knobs[each.knob]) for each in network.schema.capacitors]
    for winding in network.schema.windings:
        if winding.is_tuned:
            strays = np.ravel(network.strays(winding.on))[0]
            parts.append(("strays", winding.top, winding.foot, strays))
    if parts:
        yield "* The capacitors, and the strays, each with its loss"
    for number, (name, start, end, farads) in enumerate(parts, 1):
        if farads:
            omega = 2 * math.pi * network.antenna.frequency[0]
            loss = max(1 / (omega * farads * network.capacitor_q), _LEAST_OHMS)
            yield f"C{name}{number} {start} {name}{number} {farads:.10g}"
            yield f"R{name}{number} {name}{number} {_node(end)} {loss:.8g}"


class _Windings:
    """Each stretch between two terminals is an inductor, coupled to all the others on its coil."""

    def __init__(self, network: Network, tuned: ReceiverResult) -> None:
        gap = network.gaps.index(tuned.gap_m) if tuned.gap_m else 0
        self._network = network
        self._settings = {"antenna_turns": tuned.antenna_turns, "diode_turns": tuned.diode_turns, "gap": gap}
        self._terminals = sections_of(network, self._settings)

    def lines(self) -> Iterator[str]:
        windings = self._network.schema.windings
        stretches = []
        for winding in windings:
            stretches += self._stretches_of(winding)
        if stretches:
            yield "* The windings, from the earthed end"
        for number, stretch in enumerate(stretches, 1):
            yield from self._inductor(number, stretch)
            if stretch.turns:
                yield from self._couplings(number, stretch, earlier=stretches[: number - 1])
        for winding in windings:
            yield from self._core_loss(winding)

    def _terminals_of(self, winding: Winding) -> list[Section]:
        """The winding's top, and then its taps."""
        return [terminal for terminal in self._terminals if terminal.winding == winding]

    def _stretches_of(self, winding: Winding) -> list[_Stretch]:
        """The winding's stretches, from its foot upward. A tap on the last turn comes before the top."""
        foot = Section(winding, winding.foot, turns=0)
        upward = sorted(self._terminals_of(winding), key=lambda each: (each.turns, each.node == winding.top))
        return [_Stretch(lower, upper) for lower, upper in pairwise([foot, *upward])]

    def _inductor(self, number: int, stretch: _Stretch) -> Iterator[str]:
        """The stretch's inductance and resistance, and on a loop its share of the emf."""
        winding = stretch.lower.winding
        start = _node(stretch.lower.node)
        end = stretch.upper.node
        is_on_the_loop = winding.on == "loop"
        if is_on_the_loop and end == winding.top and not winding.beyond:
            end = "lead"
            yield from _traps(self._network, end, winding.top)
        if not stretch.turns:
            yield f"Vjoin{number} {end} {start} 0"
            return
        share = stretch.turns / self._network.turns(winding.on)
        if is_on_the_loop:
            yield f"Eturns{number} pickup{number} {start} emf 0 {share:.8g}"
            start = f"pickup{number}"
        wound = self._network.wound(winding.on)
        without_core = wound.resistance - wound.core
        ohms = max(share * without_core[0], _LEAST_OHMS)
        yield f"L{number} {end} turns{number} {self._mutual_inductance(stretch, stretch):.10g}"
        yield f"R{number} turns{number} {start} {ohms:.8g}"

    def _couplings(self, number: int, stretch: _Stretch, earlier: list[_Stretch]) -> Iterator[str]:
        """The coupling k = M / √(L₁L₂) to each earlier inductor that shares any flux with this one."""
        own_inductance = self._mutual_inductance(stretch, stretch)
        for other_number, other in enumerate(earlier, 1):
            mutual = self._mutual_inductance(stretch, other)
            if mutual and other.turns:
                coupling = mutual / math.sqrt(own_inductance * self._mutual_inductance(other, other))
                yield f"K{other_number}_{number} L{other_number} L{number} {coupling:.8g}"

    def _mutual_inductance(self, first: _Stretch, second: _Stretch) -> float:
        """A stretch is its upper section less its lower one, so the flux between two has four terms."""
        shares = [
            self._flux_share(first.lower, second.lower),
            self._flux_share(first.lower, second.upper),
            self._flux_share(first.upper, second.lower),
            self._flux_share(first.upper, second.upper),
        ]
        whole_inductance = self._network.wound(first.lower.winding.on).inductance[0]
        return float(np.dot(shares, (1, -1, -1, 1)) * whole_inductance)

    def _flux_share(self, first: Section, second: Section) -> float:
        return flux_share(self._network, self._settings, first, second)

    def _core_loss(self, winding: Winding) -> Iterator[str]:
        """A core's series resistance R, as X²/R across the tuned winding."""
        wound = self._network.wound(winding.on)
        if winding.is_tuned and wound.core[0]:
            whole, *_ = self._terminals_of(winding)
            ohms = self._flux_share(whole, whole) * wound.reactance[0] ** 2 / wound.core[0]
            yield f"Rcore{winding.top} {winding.top} {_node(winding.foot)} {ohms:.8g}"
