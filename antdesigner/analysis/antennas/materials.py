"""What the kinds of antenna share: their conductors, soils, and the habits of every coil."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna, Coil
from ...design.inputs.catalogue import METALS
from ...design.inputs.numbers import figures, si
from ...design.inputs.units import FOOT, THICKNESS, awg, nearest_awg
from ...design.soil import OnSoil
from ...physics import textbook
from ...physics.circuit import Circuit
from ...physics.conductor import Conductor, Metal
from ...physics.constants import LIGHT_SPEED, Array, Numbers
from ...physics.receiver.reception import resonant_frequency
from ...physics.soil import Soil

# Nearby metal and the winding's own width fill in a real loop's null; 30 dB is taken as a good one.
DEEPEST_NULL = 10 ** (-30 / 20)
USE_REFINED = "Use the refined model."
# How far "much less than" stretches in the textbook's conditions.
MUCH_LESS = 0.25


class Idea(NamedTuple):
    """A change in words, and the keys that it sets. `keep_tuning` rewinds a coil to the inductance that it had."""

    text: str
    changes: dict[str, Any]
    keep_tuning: bool = False


class Step(NamedTuple):
    """One line of the working."""

    title: str
    formula: str
    result: str


def soil_of(record: OnSoil) -> Soil:
    return Soil(record.value("conductivity"), record.value("permittivity"))


def conductor_of(antenna: Antenna) -> Conductor:
    radius, metal = (
        antenna.outer_diameter / 2,
        Metal(antenna.value("metal_resistivity"), antenna.value("metal_permeability")),
    )
    if isinstance(antenna, Coil) and antenna.strands > 1:
        return Conductor(radius, metal, strands=antenna.strands, strand_radius=antenna.strand_diameter / 2)
    entry = METALS[antenna.material].values
    if "core" not in entry or antenna.is_own("material"):
        return Conductor(radius, metal)
    core = METALS[entry["core"]].values
    return Conductor(
        radius, metal, Metal(core["metal_resistivity"], core["metal_permeability"]), radius * entry["core_share"]
    )


def skin_depth(antenna: Antenna, frequency: Numbers) -> Numbers:
    return textbook.skin_depth(frequency, *conductor_of(antenna).metal)


def textbook_resistance(antenna: Antenna, length: float, frequency: Numbers) -> Numbers:
    resistivity = antenna.value("metal_resistivity")
    return textbook.skin_resistance(length, antenna.outer_diameter, skin_depth(antenna, frequency), resistivity)


def metal_warnings(antenna: Antenna, frequency: float, is_textbook: bool) -> Iterator[str]:
    if antenna.material == "steel" and not antenna.is_own("material"):
        yield "Steels differ: this wire's resistance may be half or twice what is shown."
    if not is_textbook:
        return
    if (depth := float(skin_depth(antenna, frequency))) > 0.2 * antenna.outer_diameter:
        yield (
            f"The skin depth, {si(depth, 'm')}, is not much less than the wire's diameter, "
            f"so its resistance is too low. {USE_REFINED}"
        )
    conductor = conductor_of(antenna)
    if conductor.core or conductor.strands > 1:
        yield f"The textbook knows only solid wire of one metal, and takes this wire as that. {USE_REFINED}"


def skin_steps(antenna: Antenna, length: float, frequency: float) -> list[Step]:
    rho, depth = si(antenna.value("metal_resistivity"), "Ω·m"), si(float(skin_depth(antenna, frequency)), "m")
    mu = f"{figures(antenna.value('metal_permeability'), trim=True)} µ₀"
    return [
        Step("Skin depth", f"δ = √(2ρ/ωµ) = √(2 × {rho} / (2π × {si(frequency, 'Hz')} × {mu}))", depth),
        Step(
            "Whole wire",
            f"Rphys = Lρ/(πDδ) = {si(length, 'm')} × {rho} / (π × {si(antenna.outer_diameter, 'm')} × {depth})",
            si(float(textbook_resistance(antenna, length, frequency)), "Ω"),
        ),
    ]


def wire_ideas(antenna: Antenna, imperial: bool) -> Iterator[Idea]:
    if antenna.matters("wire_diameter") and antenna.wire_diameter < 2.5e-3:
        thicker = awg(nearest_awg(antenna.wire_diameter) - 6) if imperial else round(2 * antenna.wire_diameter, 5)
        yield Idea(f"Thicker wire, {THICKNESS.show(thicker, imperial)}", {"wire_diameter": thicker})
    if antenna.material != "copper":
        yield Idea("Copper wire", {"material": "copper"})
    if isinstance(antenna, Coil) and antenna.strands < 100:
        yield Idea("100/44 litz wire", {"strands": 100, "strand_diameter": awg(44)}, keep_tuning=True)


def wire_text(antenna: Antenna, imperial: bool) -> str:
    metal = "" if antenna.is_own("material") else f" {METALS[antenna.material].label.lower()}"
    if isinstance(antenna, Coil) and antenna.strands > 1:
        return f"{antenna.strands} × {THICKNESS.show(antenna.strand_diameter, imperial)}{metal} litz wire"
    return f"{THICKNESS.show(antenna.wire_diameter, imperial)}{metal} wire"


def round_length(metres: float, feet: int, imperial: bool) -> float:
    """A length that is a round number in the user's units."""
    return float(FOOT * feet) if imperial else metres


def as_built(coil: Coil, circuit: Circuit, facing: Array | None) -> Circuit:
    """With the corrections from a measurement, and turned away from the station if it is."""
    pattern = 1.0 if facing is None else np.maximum(np.abs(facing), DEEPEST_NULL)
    return replace(
        circuit,
        effective_height=circuit.effective_height * pattern,
        reactance=circuit.reactance * coil.inductance_factor,
        reactance_slope=circuit.reactance_slope * coil.inductance_factor,
        wire=circuit.wire + coil.extra_resistance,
        self_capacitance=np.maximum(circuit.self_capacitance + coil.extra_capacitance, 1e-14),
    )


def self_resonance(circuit: Circuit) -> float:
    return resonant_frequency(circuit.inductance[0], circuit.self_capacitance[0])


def coil_steps(circuit: Circuit) -> list[Step]:
    """Pickup and radiation, which follow for any coil from its area summed over the turns."""
    wavelength = LIGHT_SPEED / circuit.frequency[0]
    area = math.sqrt(circuit.radiation[0] / textbook.loop_radiation_resistance(1.0, wavelength))
    area_text, wave = f"{figures(area)} m²", si(wavelength, "m")
    height = float(textbook.loop_effective_height(area, wavelength))
    return [
        Step("Effective height", f"2π·nA/λ = 2π × {area_text} / {wave}, edge-on to the station", si(height, "m")),
        Step(
            "Radiation",
            f"(8/3)π³Z₀(nA)²/λ⁴ = (8/3)π³ × 377 Ω × ({area_text})² / ({wave})⁴",
            si(circuit.radiation[0], "Ω"),
        ),
        Step(
            "Reactance",
            f"ωL = 2π × {si(circuit.frequency[0], 'Hz')} × {si(circuit.inductance[0], 'H')}",
            si(circuit.reactance[0], "Ω"),
        ),
    ]
