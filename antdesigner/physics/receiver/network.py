"""Any circuit between antenna and diode, as a linear network with coupled windings."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..circuit import Circuit
from ..coil.rings import Rings, across_gap, from_one_end, gap_table, section_inductances
from ..constants import Array
from .circuits import EARTH, IDEAL_TAP, Schema, Winding
from .lead import Lead
from .phones import Phones
from .traps import Traps

# A conductance that holds the diode's node while the network is solved, and is taken out afterwards.
HOLDING = 1e-4
# With parts that are all but lossless, a loss under this share of the reactance is lost in rounding.
ROUNDING = 1e-13
Settings = Mapping[str, Any]
Ports = dict[tuple[int, int], Array]


class Network(NamedTuple):
    """A circuit with its values, for each case. `coil` is the set's own, as a circuit, if the schema has one.

    `coil_strays` is all the fixed capacitance across a tuned coil, and `loop_wiring` what is added to a loop's own.
    The setting "gap" is a place in `gaps`. `most_turns` covers the longest winding. `wide_lead` stands for the wire
    where it must hold far from its own frequency. `unbypassed` has the loads that lie across the diode at RF too.
    """

    schema: Schema
    antenna: Circuit
    coil: Circuit | None
    coil_strays: float
    loop_wiring: float
    traps: Traps
    capacitor_min: float
    capacitor_max: float
    capacitor_q: float
    diode_capacitance: float
    gaps: tuple[float, ...]
    most_turns: int
    wide_lead: Lead | None = None
    unbypassed: tuple[Phones, ...] = ()

    @property
    def frequency(self) -> Array:
        return self.antenna.frequency

    @property
    def lead(self) -> Lead:
        return self.wide_lead or Lead.near(self.antenna)

    def part(self, index: Array) -> "Network":
        return self._replace(antenna=self.antenna[index], coil=self.coil[index] if self.coil else None)

    def wound(self, on: str) -> Circuit:
        return self.coil if on == "coil" and self.coil else self.antenna

    def rings(self, on: str) -> Rings:
        return self.wound(on).rings.flat[0]

    def turns(self, on: str) -> int:
        return self.rings(on).turns

    def strays(self, on: str) -> Any:
        return self.coil_strays if on == "coil" and self.coil else self.antenna.self_capacitance + self.loop_wiring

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

    def available_power(self, emf: Array) -> Array:
        resistance = np.maximum(self.impedance.real, ROUNDING * np.abs(self.impedance) + 1e-30)
        return (emf * np.abs(self.gain)) ** 2 / (4 * resistance)


def sections_of(network: Network, settings: Settings) -> list[Section]:
    sections = []
    for winding in network.schema.windings:
        whole = settings[winding.turns] if winding.turns else network.turns(winding.on)
        sections.append(Section(winding, winding.top, whole))
        sections += [Section(winding, node, settings[name]) for node, name in winding.taps if name != IDEAL_TAP]
    return sections


def flux_share(network: Network, settings: Settings, first: Section, second: Section) -> Any:
    """The mutual inductance of two sections, over the inductance of the whole winding."""
    winding = first.winding
    if winding.on != second.winding.on:
        return 0.0
    if first is second and first.node == winding.top and not winding.turns:
        return 1.0
    rings = network.rings(winding.on)
    sections = section_inductances(rings, network.most_turns)
    if winding == second.winding:
        return from_one_end(sections, first.turns, second.turns) / sections[rings.turns]
    gaps, gap = (network.gaps, settings["gap"]) if winding.on == "coil" else ((rings.pitch,), np.array(0))
    table = gap_table(rings, gaps, network.most_turns)
    return across_gap(table, gap, first.turns, second.turns) / sections[rings.turns]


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

    def reduced(self, sections: int, ports: Sequence[int]) -> Ports:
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
) -> Ports:
    """Among `SOURCE`, driven by a volt of emf; `DIODE`; and from `PROBE` on, each pair of nodes in `probes`."""
    schema = network.schema
    equations = _Equations()
    per_farad = network.per_farad(frequency)
    if schema.aerial:
        admittance = 1 / (network.lead.impedance(frequency) + network.traps.impedance(frequency))
        equations.admit(schema.aerial.node, EARTH, admittance)
        equations.add(SOURCE, schema.aerial.node, admittance)
    for capacitor in schema.capacitors:
        equations.admit(capacitor.start, capacitor.end, per_farad * settings[capacitor.knob])
    for winding in schema.windings:
        if winding.is_tuned:
            equations.admit(winding.top, winding.foot, per_farad * network.strays(winding.on))

    node = schema.diode
    ratio = 1.0
    if IDEAL_TAP in schema.settings:
        node = schema.winding_with(IDEAL_TAP).top
        ratio = settings[IDEAL_TAP]
    equations.admit(node, EARTH, ratio**2 * (HOLDING + 2j * np.pi * frequency * network.diode_capacitance))
    equations.add(DIODE, node, ratio)
    for load in network.unbypassed:
        equations.admit(node, EARTH, load.admittance(frequency))

    sections = sections_of(network, settings)
    _add_sections(equations, network, settings, frequency, sections)
    for port, nodes in enumerate(probes, PROBE):
        equations.join(port, *nodes)
    return equations.reduced(len(sections), range(PROBE + len(probes)))


def _add_sections(
    equations: _Equations, network: Network, settings: Settings, frequency: Array, sections: Sequence[Section]
) -> None:
    """Two sections share inductance and core loss by their flux, heat by their common turns, and radiation by area."""
    for place, section in enumerate(sections):
        winding, own = section.winding, ("section", place)
        wound = network.wound(winding.on)
        turns = network.turns(winding.on)
        by_flux = 2j * np.pi * frequency * wound.inductance + wound.core
        per_turn = (wound.resistance - wound.core - wound.radiation) / turns
        equations.join(own, section.node, winding.foot)
        for other_place, other in enumerate(sections[: place + 1]):
            if other.winding.on != winding.on:
                continue
            shared = by_flux * flux_share(network, settings, section, other)
            if other.winding == winding:
                shared = shared + per_turn * np.minimum(section.turns, other.turns)
            shared = shared + wound.radiation * (section.turns * other.turns / turns**2)
            equations.add(own, ("section", other_place), -shared)
        if winding.on == "loop":
            # Every turn of a loop picks up the same emf. Its traps lie at its top.
            equations.add(SOURCE, own, section.turns / turns)
            if network.traps.frequencies and section.node == winding.top and not winding.beyond:
                equations.add(own, own, -network.traps.impedance(frequency))


def released(gain: Array, impedance: Array) -> Thevenin:
    """With `HOLDING` taken off the diode's node."""
    held = 1 - HOLDING * impedance
    return Thevenin(gain / held, impedance / held)


def thevenin(network: Network, settings: Settings, frequency: Array) -> Thevenin:
    ports = port_matrix(network, settings, frequency)
    return released(ports[SOURCE, DIODE], ports[DIODE, DIODE])


def loaded_ports(network: Network, settings: Settings, conductance: Array) -> tuple[Thevenin, Array]:
    """The source that the diode sees, and the volts on the last tank per volt of emf with the diode connected.

    With no tank, they are the volts on the diode.
    """
    tanks = network.schema.tanks
    probe = (tanks[-1].top, tanks[-1].foot) if tanks else (network.schema.diode, EARTH)
    ports = port_matrix(network, settings, network.frequency, [probe])
    source = released(ports[SOURCE, DIODE], ports[DIODE, DIODE])
    on_the_diode = source.gain / (1 + conductance * source.impedance)
    into_the_port = (HOLDING - conductance) * on_the_diode
    return source, np.abs(ports[SOURCE, PROBE] + into_the_port * ports[DIODE, PROBE])


def power_of_both_windings(network: Network, settings: Settings) -> Array:
    """What a loop and its link together make available per volt² of the loop's emf, sharing current as they do here.

    By reciprocity, an ampere into the diode's port drives currents i in the turns. Those give the open-circuit
    voltage eᵀi, and the part iᴴRi of the port's resistance that is not the capacitor's. The power is |eᵀi|²/4iᴴRi.
    """
    (tank,) = network.schema.tanks
    ports = port_matrix(network, settings, network.frequency, [(tank.top, tank.foot)])
    across_the_tank = network.per_farad(network.frequency).real * (settings["tuning"] + network.strays("loop"))
    in_the_capacitor = across_the_tank * np.abs(ports[DIODE, PROBE]) ** 2
    in_the_holding = HOLDING * np.abs(ports[DIODE, DIODE]) ** 2
    in_the_turns = ports[DIODE, DIODE].real - in_the_capacitor - in_the_holding
    return np.abs(ports[SOURCE, DIODE]) ** 2 / (4 * in_the_turns)
