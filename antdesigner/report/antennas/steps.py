"""The lines of working and of the parts list that kinds of antenna share."""

import math
from typing import NamedTuple

from ...analysis.antennas.materials import skin_depth_of, textbook_resistance
from ...design.antennas.antenna import Antenna, Coil
from ...design.inputs.catalogue import FORMERS, METALS
from ...design.inputs.numbers import figures, si
from ...design.inputs.units import THICKNESS
from ...physics import textbook
from ...physics.circuit import Circuit
from ...physics.constants import LIGHT_SPEED
from ..text import uncapitalised


class Step(NamedTuple):
    """One line of the working."""

    title: str
    formula: str
    result: str


class SkinSteps(NamedTuple):
    skin_depth: Step
    whole_wire: Step


def skin_steps(antenna: Antenna, length: float, frequency: float) -> SkinSteps:
    """The textbook's resistance of that length of the antenna's wire, with the same current all along it."""
    rho = si(antenna.value("metal_resistivity"), "Ω·m")
    mu = f"{figures(antenna.value('metal_permeability'), trim=True)} µ₀"
    diameter = si(antenna.outer_diameter, "m")
    depth = si(float(skin_depth_of(antenna, frequency)), "m")
    resistance = si(float(textbook_resistance(antenna, length, frequency)), "Ω")
    depth_formula = f"δ = √(2ρ/ωµ) = √(2 × {rho} / (2π × {si(frequency, 'Hz')} × {mu}))"
    resistance_formula = f"Rphys = Lρ/(πDδ) = {si(length, 'm')} × {rho} / (π × {diameter} × {depth})"
    return SkinSteps(Step("Skin depth", depth_formula, depth), Step("Whole wire", resistance_formula, resistance))


def coil_steps(circuit: Circuit) -> list[Step]:
    """Pickup and radiation, which follow for any coil from its area summed over the turns, and its reactance."""
    frequency = circuit.frequency[0]
    radiation = circuit.radiation[0]
    wavelength = LIGHT_SPEED / frequency
    # Radiation resistance goes as the square of the area, so that of one square metre gives the area back.
    area = math.sqrt(radiation / textbook.loop_radiation_resistance(1.0, wavelength))
    height = float(textbook.loop_effective_height(area, wavelength))

    area_text = f"{figures(area)} m²"
    wave = si(wavelength, "m")
    inductance = si(circuit.inductance[0], "H")
    steps = [
        Step("Effective height", f"2π·nA/λ = 2π × {area_text} / {wave}, edge-on to the station", si(height, "m")),
        Step("Radiation", f"(8/3)π³Z₀(nA)²/λ⁴ = (8/3)π³ × 377 Ω × ({area_text})² / ({wave})⁴", si(radiation, "Ω")),
        Step("Reactance", f"ωL = 2π × {si(frequency, 'Hz')} × {inductance}", si(circuit.reactance[0], "Ω")),
    ]
    if dielectric_loss := circuit.insulation[0]:
        formula = "ω·C·tan δ·X², for the capacitance that they carry; an estimate"
        steps.append(Step("Frame and enamel", formula, si(dielectric_loss, "Ω")))
    return steps


def metal_of(antenna: Antenna) -> str:
    """As in " copper", to follow the wire's size. It is empty for a metal of the user's own."""
    return "" if antenna.is_own("material") else f" {METALS[antenna.material].label.lower()}"


def wire_text(antenna: Antenna, imperial: bool) -> str:
    if antenna.litz:
        strands, diameter = antenna.litz
        return f"{strands} × {THICKNESS.show(diameter, imperial)}{metal_of(antenna)} litz wire"
    return f"{THICKNESS.show(antenna.wire_diameter, imperial)}{metal_of(antenna)} wire"


def wound_on(coil: Coil) -> str:
    """What the frame or sleeve must be made of for the figures to hold. It continues the noun."""
    if coil.is_own("frame"):
        return ""
    if coil.frame == "air":
        return " that barely touches the wire"
    return f" of {uncapitalised(FORMERS[coil.frame].label)}"
