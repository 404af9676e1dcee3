"""The working and the parts list of a ferrite rod."""

from ...analysis.antennas.ferrite.circuit import coil_of, permeability
from ...design.antennas.ferrite import Ferrite
from ...design.inputs.numbers import figures, si
from ...design.inputs.units import LENGTH, SMALL_LENGTH
from ...physics.circuit import Circuit
from .steps import Step, coil_steps, wire_text, wound_on


def working(antenna: Ferrite, circuit: Circuit, textbook: bool) -> list[Step]:
    mu = permeability(antenna, circuit.frequency)[0]
    wire = f"skin and proximity loss in {si(coil_of(antenna).wire_length, 'm')} of wire, in the rod's leakage field"
    core = f"−ω·Im L, the rod being solved with µ = {figures(mu.real)} − j{figures(-mu.imag)}"
    return [
        *coil_steps(circuit),
        Step("Wire", wire, si(circuit.wire[0], "Ω")),
        Step("Core", core, si(circuit.core[0], "Ω")),
    ]


def parts(antenna: Ferrite, imperial: bool) -> list[str]:
    def show(length: float) -> str:
        return SMALL_LENGTH.show(length, imperial)

    material = (
        f"µ {figures(antenna.value('core_permeability'))}" if antenna.core_permeability else f"type {antenna.core}"
    )
    place = f"{show(antenna.coil_offset)} off centre" if antenna.coil_offset else "in the middle"
    return [
        f"A ferrite rod, {material}, {show(antenna.rod_length)} × {show(antenna.rod_diameter)}",
        f"{LENGTH.show(coil_of(antenna).wire_length + 0.3, imperial)} of {wire_text(antenna, imperial)}",
        f"Wind {antenna.turns} turns over {show(antenna.wound_length)} on a sleeve{wound_on(antenna)}, {place}",
    ]
