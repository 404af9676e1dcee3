"""Any circuit between antenna and diode, as a linear network with coupled windings."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np

from ..circuit import Circuit
from ..coil.rings import across_gap, from_one_end, gap_table, section_inductances
from ..constants import Array
from .circuits import EARTH, Schema, Winding
from .traps import Traps

# A conductance that holds the diode's node while the network is solved, and is taken out afterwards.
_HOLDING = 1e-4
Settings = Mapping[str, Any]


class Network(NamedTuple):
    """A circuit with its values, for each case. `coil` is the set's own, as a circuit, if the schema has one.

    `strays` is all the fixed capacitance across a tuned winding on the "coil", and on the "loop".
    The setting "gap" is a place in `gaps`. `most_turns` covers the longest winding.
    """

    schema: Schema
    antenna: Circuit
    coil: Circuit | None
    strays: Mapping[str, float]
    traps: Traps
    capacitor_min: float
    capacitor_max: float
    capacitor_q: float
    diode_capacitance: float
    gaps: tuple[float, ...]
    most_turns: int

    def part(self, index: Array) -> "Network":
        return self._replace(antenna=self.antenna[index], coil=self.coil[index] if self.coil else None)

    def wound(self, on: str) -> Circuit:
        return self.coil if on == "coil" and self.coil else self.antenna

    def turns(self, on: str) -> int:
        return self.wound(on).rings[0].turns

    def per_farad(self, frequency: Array) -> Array:
        """A capacitor's admittance, with its reactance over its Q in series."""
        return 2 * np.pi * frequency / (1 / self.capacitor_q - 1j)


class Section(NamedTuple):
    """A winding from its foot to one of its terminals. The sections of a winding overlap."""

    winding: Winding
    node: str
    turns: Any


class Thevenin(NamedTuple):
    """At the diode: the open-circuit volts per volt of emf, and the impedance."""

    gain: Array
    impedance: Array


def sections_of(network: Network, settings: Settings) -> list[Section]:
    sections = []
    for winding in network.schema.windings:
        whole = settings[winding.turns] if winding.turns else network.turns(winding.on)
        sections += [
            Section(winding, winding.top, whole),
            *(Section(winding, node, settings[name]) for node, name in winding.taps),
        ]
    return sections


def flux_share(network: Network, settings: Settings, first: Section, second: Section) -> Any:
    """The mutual inductance of two sections, over the inductance of the whole winding."""
    on = first.winding.on
    if on != second.winding.on:
        return 0.0
    rings = network.wound(on).rings[0]
    sections = section_inductances(rings, network.most_turns)
    if first.winding == second.winding:
        return from_one_end(sections, first.turns, second.turns) / sections[rings.turns]
    gaps, gap = (network.gaps, settings["gap"]) if on == "coil" else ((rings.pitch,), np.array(0))
    return (
        across_gap(gap_table(rings, gaps, network.most_turns), gap, first.turns, second.turns) / sections[rings.turns]
    )


class _Equations:
    """A symmetric system in node voltages and section currents, with ports to be kept. Entries are arrays."""

    def __init__(self) -> None:
        self._rows: dict[Any, dict[Any, Any]] = {}

    def add(self, row: Any, column: Any, value: Any) -> None:
        if EARTH not in (row, column):
            entry = self._rows.setdefault(row, {}).get(column)
            self._rows[row][column] = self._rows.setdefault(column, {})[row] = value if entry is None else entry + value

    def admit(self, start: str, end: str, admittance: Any) -> None:
        self.add(start, start, admittance)
        self.add(end, end, admittance)
        self.add(start, end, -admittance)

    def join(self, unknown: Any, start: str, end: str) -> None:
        self.add(unknown, start, 1.0)
        self.add(unknown, end, -1.0)

    def reduced(self, sections: int, ports: Sequence[int]) -> dict[tuple[int, int], Array]:
        """The voltage at each port for a unit drive at each: Gaussian elimination, over the entries that exist.

        Every node has an admittance of its own, so taking the nodes first needs no pivoting.
        """
        for unknown in [
            *(each for each in self._rows if isinstance(each, str)),
            *(("section", n) for n in range(sections)),
        ]:
            row = self._rows.pop(unknown)
            inverse = -1 / row.pop(unknown)
            others = list(row.items())
            for place, (first, value) in enumerate(others):
                del self._rows[first][unknown]
                scaled = value * inverse
                for second, other in others[place:]:
                    self.add(first, second, scaled * other)
        return {(first, second): -self._rows[first].get(second, 0j) for first in ports for second in ports}


SOURCE, DIODE, PROBE = range(3)


def port_matrix(
    network: Network, settings: Settings, frequency: Array, probes: Sequence[tuple[str, str]] = ()
) -> dict[tuple[int, int], Array]:
    """Among `SOURCE`, driven by a volt of emf; `DIODE`; and from `PROBE` on, each pair of nodes in `probes`."""
    schema, equations, omega = network.schema, _Equations(), 2 * np.pi * frequency
    traps, per_farad, sections = (
        network.traps.impedance(frequency),
        network.per_farad(frequency),
        sections_of(network, settings),
    )
    if schema.aerial:
        admittance = 1 / (network.antenna.impedance_near(frequency) + traps)
        equations.admit(schema.aerial.node, EARTH, admittance)
        equations.add(SOURCE, schema.aerial.node, admittance)
    for capacitor in schema.capacitors:
        equations.admit(capacitor.start, capacitor.end, per_farad * settings[capacitor.knob])
    for winding in filter(attrgetter("is_tuned"), schema.windings):
        equations.admit(winding.top, winding.foot, per_farad * network.strays[winding.on])
    equations.admit(schema.diode, EARTH, _HOLDING + 1j * omega * network.diode_capacitance)

    whole = {
        on: (1j * omega * wound.inductance + wound.core, (wound.resistance - wound.core) / network.turns(on))
        for on in {each.on for each in schema.windings}
        for wound in [network.wound(on)]
    }
    for place, section in enumerate(sections):
        winding, own = section.winding, ("section", place)
        equations.join(own, section.node, winding.foot)
        by_flux, per_turn = whole[winding.on]
        for other_place, other in enumerate(sections[: place + 1]):
            if other.winding.on == winding.on:
                shared = per_turn * np.minimum(section.turns, other.turns) if other.winding == winding else 0
                equations.add(
                    own, ("section", other_place), -(by_flux * flux_share(network, settings, section, other) + shared)
                )
        if winding.on == "loop":
            # Every turn of a loop picks up the same emf. Its traps lie at its top.
            equations.add(SOURCE, own, section.turns / network.turns("loop"))
            if network.traps.frequencies and section.node == winding.top and not winding.beyond:
                equations.add(own, own, -traps)
    for port, nodes in enumerate([(schema.diode, EARTH), *probes], DIODE):
        equations.join(port, *nodes)
    return equations.reduced(len(sections), range(PROBE + len(probes)))


def _released(gain: Array, impedance: Array) -> Thevenin:
    held = 1 - _HOLDING * impedance
    return Thevenin(gain / held, impedance / held)


def thevenin(network: Network, settings: Settings, frequency: Array) -> Thevenin:
    ports = port_matrix(network, settings, frequency)
    return _released(ports[SOURCE, DIODE], ports[DIODE, DIODE])


class Tunable:
    """The network with all set but its main capacitor, in which the diode's voltage is a ratio of straight lines."""

    def __init__(self, network: Network, settings: Settings) -> None:
        capacitor = next(each for each in network.schema.capacitors if each.knob == "tuning")
        self._ends = network.capacitor_min, network.capacitor_max
        self._middle = math.sqrt(math.prod(self._ends))
        self._per_farad = network.per_farad(frequency := network.antenna.frequency)
        self._ports = port_matrix(network, {**settings, "tuning": self._middle}, frequency, [capacitor[2:]])

    def at(self, capacitance: Array) -> Thevenin:
        ports, added = self._ports, self._per_farad * (capacitance - self._middle)
        drawn = ports[DIODE, PROBE] * added / (1 + added * ports[PROBE, PROBE])
        return _released(
            ports[SOURCE, DIODE] - drawn * ports[SOURCE, PROBE], ports[DIODE, DIODE] - drawn * ports[DIODE, PROBE]
        )

    def best(self, conductance: Array) -> tuple[Array, Array]:
        """The setting in its range that puts most voltage on a conductance; and its power over that of any setting.

        With t the capacitance from the pole's, the power goes as (c + 2bt + at²)/(t² + s²).
        """
        ports, added = self._ports, conductance - _HOLDING
        drawn = added / (1 + added * ports[DIODE, DIODE]) * ports[DIODE, PROBE]
        impedance = ports[PROBE, PROBE] - drawn * ports[DIODE, PROBE]
        voltage_ratio = ports[SOURCE, PROBE] / ports[SOURCE, DIODE] - drawn
        pole, rate = (
            -1 / (self._per_farad * impedance),
            self._per_farad * (impedance - ports[DIODE, PROBE] * voltage_ratio),
        )
        at_pole, centre, width = 1 + rate * pole.real, self._middle + pole.real, pole.imag**2
        a, b, c = np.abs(rate) ** 2, (at_pole * rate.conjugate()).real, np.abs(at_pole) ** 2

        def power(capacitance: Any) -> Array:
            t = capacitance - centre
            return (c + t * (2 * b + a * t)) / (t * t + width)

        spare = c - a * width
        peak = centre + 2 * b * width / np.maximum(spare + np.sqrt(spare**2 + 4 * b * b * width), 1e-30)
        low, high = self._ends
        best = np.where((peak >= low) & (peak <= high), peak, np.where(power(low) > power(high), low, high))
        return best, power(best) / power(peak)


def gang_resonance(network: Network, settings: Settings) -> Array:
    """The complex capacitance at which the two-gang capacitor's circuit rings: its imaginary part is the half width.

    With Z the impedances among its sections, det(1 + y·Z) = 0 for the admittance y that is added to each.
    """
    sections = [each[2:] for each in network.schema.capacitors if each.knob == "gang"]
    frequency, start = network.antenna.frequency, network.capacitor_min
    ports = port_matrix(network, {**settings, "gang": start, "tuning": start}, frequency, sections)
    first, mixed, second = ports[PROBE, PROBE], ports[PROBE, PROBE + 1], ports[PROBE + 1, PROBE + 1]
    spread = np.sqrt((first - second) ** 2 / 4 + mixed**2)
    one, other = (
        start - 1 / (network.per_farad(frequency) * ((first + second) / 2 + each)) for each in (spread, -spread)
    )
    return np.where(one.real > other.real, one, other)


def resonance(network: Network, settings: Settings, nodes: tuple[str, str]) -> float | None:
    """The frequency at which the first case rings most strongly across two nodes, with no diode.

    There the susceptance rises through zero; and the gentler its rise, the more of the energy is across those nodes.
    With no capacitor, the lowest resonance is the one that is used.
    """
    antenna = network.antenna[:1]
    # A large loss would blur the resonance away.
    lossless = replace(antenna, **dict.fromkeys(("ground", "surroundings", "radiation"), np.zeros(1)))
    frequency = np.geomspace(5e3, 1e8, 400)
    ports = port_matrix(network._replace(antenna=lossless, traps=Traps()), settings, frequency, [nodes])
    held = _HOLDING / (1 - _HOLDING * ports[DIODE, DIODE])
    susceptance = (1 / (ports[PROBE, PROBE] + held * ports[DIODE, PROBE] ** 2)).imag
    (rising,) = np.nonzero((susceptance[:-1] < 0) & (susceptance[1:] >= 0))
    if not len(rising):
        return None
    rises = susceptance[rising + 1] - susceptance[rising]
    place = rising[np.argmin(rises) if network.schema.capacitors else 0]
    return float(np.exp(np.interp(0, susceptance[place : place + 2], np.log(frequency[place : place + 2]))))
