"""Any circuit between antenna and diode, as a linear network with coupled windings."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..circuit import Circuit
from ..coil.rings import Rings, across_gap, from_one_end, gap_table, section_inductances
from ..constants import Array
from .circuits import EARTH, IDEAL_TAP, Schema, Winding
from .equations import Equations, Ports, section_current
from .lead import Lead
from .phones import Phones
from .traps import Traps

# A conductance that holds the diode's node while the network is solved, and is taken out afterwards.
HOLDING = 1e-4
# With parts that are all but lossless, a loss under this share of the reactance is lost in rounding.
ROUNDING = 1e-13
# The ports' numbers. Any further probes follow the first.
SOURCE = 0
DIODE = 1
PROBE = 2

# By name: farads for a knob, turns for a tap or a winding, a ratio for an ideal tap, a place in `gaps` for "gap".
Settings = Mapping[str, Any]


class Network(NamedTuple):
    """A circuit with its values, for each case."""

    schema: Schema
    antenna: Circuit
    # The set's own coil, if the schema has one.
    coil: Circuit | None
    # All the fixed capacitance across a tuned coil.
    coil_strays: float
    # The capacitance that is added to a loop's own.
    loop_wiring: float
    traps: Traps
    capacitor_min: float
    capacitor_max: float
    capacitor_q: float
    diode_capacitance: float
    # In metres. The setting "gap" is a place among these.
    gaps: tuple[float, ...]
    # Enough for the longest winding.
    most_turns: int
    # Stands for the wire where it must hold far from its own frequency.
    wide_lead: Lead | None = None
    # The loads that lie across the diode at RF too.
    unbypassed: tuple[Phones, ...] = ()

    @property
    def frequency(self) -> Array:
        return self.antenna.frequency

    @property
    def lead(self) -> Lead:
        return self.wide_lead or Lead.near(self.antenna)

    def lead_admittance(self, frequency: Array) -> Array:
        """The admittance of the wire with the traps in series."""
        return 1 / (self.lead.impedance(frequency) + self.traps.impedance(frequency))

    def part(self, index: Array) -> "Network":
        """The network for those cases alone."""
        coil = self.coil[index] if self.coil else None
        return self._replace(antenna=self.antenna[index], coil=coil)

    def wound(self, on: str) -> Circuit:
        """The circuit of the whole "coil" or "loop". If the set has no coil, the loop serves as one."""
        if on == "coil" and self.coil:
            return self.coil
        return self.antenna

    def rings(self, on: str) -> Rings:
        """The geometry of the "coil" or the "loop", which all the cases share."""
        return self.wound(on).rings.flat[0]

    def turns(self, on: str) -> int:
        return self.rings(on).turns

    def strays(self, on: str) -> Any:
        """The fixed capacitance across the "coil" or the "loop"."""
        if on == "coil" and self.coil:
            return self.coil_strays
        return self.antenna.self_capacitance + self.loop_wiring

    def per_farad(self, frequency: Array) -> Array:
        """A capacitor's admittance over its capacitance. With its reactance over its Q in series, Z = (1/Q − j)/ωC."""
        return 2 * np.pi * frequency / (1 / self.capacitor_q - 1j)


class Section(NamedTuple):
    """A winding from its foot to one of its terminals. The sections of a winding overlap."""

    winding: Winding
    node: str
    turns: Any


class Thevenin(NamedTuple):
    """The source that the diode sees: its open-circuit volts per volt of emf, and its impedance."""

    gain: Array
    impedance: Array

    def available_power(self, emf: Array) -> Array:
        """What a matched load would take: V²/4R, for the rms open-circuit voltage V."""
        least_resistance = ROUNDING * np.abs(self.impedance) + 1e-30
        resistance = np.maximum(self.impedance.real, least_resistance)
        return (emf * np.abs(self.gain)) ** 2 / (4 * resistance)

    def peak_open_circuit(self, emf: Array) -> Array:
        """The peak voltage with no diode, for an rms emf."""
        return math.sqrt(2) * emf * np.abs(self.gain)

    def gain_into(self, conductance: Array) -> Array:
        """The volts on a diode of conductance G, per volt of emf: gain/(1 + GZ)."""
        return self.gain / (1 + conductance * self.impedance)


def sections_of(network: Network, settings: Settings) -> list[Section]:
    """For each winding, the whole of it and then the part under each real tap."""
    sections = []
    for winding in network.schema.windings:
        whole = settings[winding.turns] if winding.turns else network.turns(winding.on)
        sections.append(Section(winding, winding.top, whole))
        for tap in winding.taps:
            if tap.setting != IDEAL_TAP:
                sections.append(Section(winding, tap.node, settings[tap.setting]))
    return sections


def flux_share(network: Network, settings: Settings, first: Section, second: Section) -> Any:
    """The mutual inductance of two sections, over the inductance of the whole coil or loop that they are on."""
    winding = first.winding
    if winding.on != second.winding.on:
        return 0.0
    is_the_whole = first.node == winding.top and not winding.turns
    if first is second and is_the_whole:
        return 1.0
    rings = network.rings(winding.on)
    inductance_by_turns = section_inductances(rings, network.most_turns)
    if winding == second.winding:
        mutual = from_one_end(inductance_by_turns, first.turns, second.turns)
    elif winding.on == "coil":
        table = gap_table(rings, network.gaps, network.most_turns)
        mutual = across_gap(table, settings["gap"], first.turns, second.turns)
    else:
        # A link is wound on from the loop's earthed end, so its one gap is the pitch.
        table = gap_table(rings, (rings.pitch,), network.most_turns)
        mutual = across_gap(table, np.array(0), first.turns, second.turns)
    return mutual / inductance_by_turns[rings.turns]


def port_matrix(
    network: Network, settings: Settings, frequency: Array, probes: Sequence[tuple[str, str]] = ()
) -> Ports:
    """The voltage at each port for a unit drive at each, with `HOLDING` across the diode's.

    `SOURCE` is driven by a volt of emf, and the others by an ampere. So [SOURCE, DIODE] is a gain, and [DIODE, DIODE]
    an impedance. From `PROBE` on, there is a port across each pair of nodes in `probes`.
    """
    equations = Equations()
    sections = sections_of(network, settings)
    _add_aerial(equations, network, frequency)
    _add_capacitances(equations, network, settings, frequency)
    _add_diode(equations, network, settings, frequency)
    _add_sections(equations, network, settings, frequency, sections)
    for port, (start, end) in enumerate(probes, PROBE):
        equations.join(port, start, end)
    return equations.reduced(len(sections), ports=range(PROBE + len(probes)))


def _add_aerial(equations: Equations, network: Network, frequency: Array) -> None:
    """By Norton's theorem, a volt behind the wire's admittance Y is a current Y into its node, with Y across it."""
    aerial = network.schema.aerial
    if aerial:
        admittance = network.lead_admittance(frequency)
        equations.admit(aerial.node, EARTH, admittance)
        equations.add(SOURCE, aerial.node, admittance)


def _add_capacitances(equations: Equations, network: Network, settings: Settings, frequency: Array) -> None:
    """Add the variable capacitors, and the strays across each tuned winding. All have the capacitors' Q."""
    per_farad = network.per_farad(frequency)
    for capacitor in network.schema.capacitors:
        equations.admit(capacitor.start, capacitor.end, per_farad * settings[capacitor.knob])
    for winding in network.schema.windings:
        if winding.is_tuned:
            equations.admit(winding.top, winding.foot, per_farad * network.strays(winding.on))


def _add_diode(equations: Equations, network: Network, settings: Settings, frequency: Array) -> None:
    """Add the diode's port, and what lies across it. Through an ideal tap of ratio n, an admittance Y acts as n²Y."""
    schema = network.schema
    node = schema.diode
    ratio = 1.0
    if IDEAL_TAP in schema.settings:
        node = schema.winding_with(IDEAL_TAP).top
        ratio = settings[IDEAL_TAP]
    across_the_diode = HOLDING + 2j * np.pi * frequency * network.diode_capacitance
    equations.admit(node, EARTH, ratio**2 * across_the_diode)
    equations.add(DIODE, node, ratio)
    for load in network.unbypassed:
        equations.admit(node, EARTH, load.admittance(frequency))


def _add_sections(
    equations: Equations, network: Network, settings: Settings, frequency: Array, sections: Sequence[Section]
) -> None:
    """Two sections share inductance and core loss by their flux, heat by their common turns, and radiation by area.

    For sections of a and b turns on a coil of N, with k their `flux_share`:

        Z_ab = k·(jωL + R_core) + R_heat·min(a, b)/N + R_radiation·ab/N²

    Sections of different windings have no turns in common, and so lack the middle term.
    """
    for place, section in enumerate(sections):
        winding = section.winding
        current = section_current(place)
        whole = network.wound(winding.on)
        whole_turns = network.turns(winding.on)
        by_flux = 2j * np.pi * frequency * whole.inductance + whole.core
        heat_per_turn = (whole.resistance - whole.core - whole.radiation) / whole_turns
        equations.join(current, section.node, winding.foot)
        for other_place, other in enumerate(sections[: place + 1]):
            if other.winding.on != winding.on:
                continue
            impedance = by_flux * flux_share(network, settings, section, other)
            if other.winding == winding:
                impedance = impedance + heat_per_turn * np.minimum(section.turns, other.turns)
            impedance = impedance + whole.radiation * (section.turns * other.turns / whole_turns**2)
            equations.add(current, section_current(other_place), -impedance)
        if winding.on == "loop":
            # Every turn of a loop picks up the same emf. Its traps lie at the top of its main winding.
            equations.add(SOURCE, current, section.turns / whole_turns)
            if network.traps.frequencies and section.node == winding.top and not winding.beyond:
                equations.add(current, current, -network.traps.impedance(frequency))


def released(gain: Array, impedance: Array) -> Thevenin:
    """The source with `HOLDING` taken off the diode's node.

    A conductance G across a source divides its gain and its impedance by 1 + GZ. Here G is −HOLDING.
    """
    divider = 1 - HOLDING * impedance
    return Thevenin(gain / divider, impedance / divider)


def thevenin(network: Network, settings: Settings, frequency: Array) -> Thevenin:
    """The source that the diode sees."""
    ports = port_matrix(network, settings, frequency)
    return released(ports[SOURCE, DIODE], ports[DIODE, DIODE])


class Loaded(NamedTuple):
    """The source that the diode sees, and the volts on its tank per volt of emf with the diode connected."""

    source: Thevenin
    tank_gain: Array


def loaded_ports(network: Network, settings: Settings, conductance: Array) -> Loaded:
    """The network with a diode of that conductance G. With no tank, `tank_gain` is for the diode's own node.

    By superposition, the tank has the emf's voltage and that of a current (HOLDING − G)·V into the diode's port.
    """
    tanks = network.schema.tanks
    probe = (tanks[-1].top, tanks[-1].foot) if tanks else (network.schema.diode, EARTH)
    ports = port_matrix(network, settings, network.frequency, [probe])
    source = released(ports[SOURCE, DIODE], ports[DIODE, DIODE])
    into_the_port = (HOLDING - conductance) * source.gain_into(conductance)
    on_the_tank = ports[SOURCE, PROBE] + into_the_port * ports[DIODE, PROBE]
    return Loaded(source, tank_gain=np.abs(on_the_tank))


def power_of_both_windings(network: Network, settings: Settings) -> Array:
    """What a loop and its link together make available per volt² of the loop's emf, sharing current as they do here.

    By reciprocity, an ampere into the diode's port drives currents i in the turns. Those give the open-circuit
    voltage eᵀi, and the part iᴴRi of the port's resistance that is not the capacitor's. The power is |eᵀi|²/4iᴴRi.
    """
    (tank,) = network.schema.tanks
    ports = port_matrix(network, settings, network.frequency, [(tank.top, tank.foot)])
    capacitance = settings["tuning"] + network.strays("loop")
    capacitor_conductance = network.per_farad(network.frequency).real * capacitance
    # Each of these is the power that the ampere loses there.
    in_the_capacitor = capacitor_conductance * np.abs(ports[DIODE, PROBE]) ** 2
    in_the_holding = HOLDING * np.abs(ports[DIODE, DIODE]) ** 2
    in_the_turns = ports[DIODE, DIODE].real - in_the_capacitor - in_the_holding
    return np.abs(ports[SOURCE, DIODE]) ** 2 / (4 * in_the_turns)
