"""The words for a ferrite rod: its working and its parts list."""

from functools import partial

from ...analysis.antennas.ferrite import coil_of, permeability
from ...design.antennas.ferrite import Ferrite
from ...design.inputs.numbers import figures, si
from ...design.inputs.units import LENGTH, SMALL_LENGTH
from ...physics.circuit import Circuit
from .steps import Step, coil_steps, wire_text, wound_on
from .wording import CoilWording

# In metres of wire.
_SPARE_FOR_LEADS = 0.3


class FerriteWording(CoilWording[Ferrite]):
    def working(self, circuit: Circuit, textbook: bool) -> list[Step]:
        mu = permeability(self.antenna, circuit.frequency)[0]
        length = si(coil_of(self.antenna).wire_length, "m")
        wire = f"skin and proximity loss in {length} of wire, in the rod's leakage field"
        core = f"−ω·Im L, the rod being solved with µ = {figures(mu.real)} − j{figures(-mu.imag)}"
        return [
            *coil_steps(circuit),
            Step("Wire", wire, si(circuit.wire[0], "Ω")),
            Step("Core", core, si(circuit.core[0], "Ω")),
        ]

    def parts(self, imperial: bool) -> list[str]:
        rod = self.antenna
        small = partial(SMALL_LENGTH.show, imperial=imperial)
        material = f"µ {figures(rod.value('core_permeability'))}" if rod.core_permeability else f"type {rod.core}"
        cut = coil_of(rod).wire_length + _SPARE_FOR_LEADS
        place = f"{small(rod.coil_offset)} off centre" if rod.coil_offset else "in the middle"
        return [
            f"A ferrite rod, {material}, {small(rod.rod_length)} × {small(rod.rod_diameter)}",
            f"{LENGTH.show(cut, imperial)} of {wire_text(rod, imperial)}",
            f"Wind {rod.turns} turns over {small(rod.wound_length)} on a sleeve{wound_on(rod)}, {place}",
        ]

    def former(self, imperial: bool) -> str:
        return "a ferrite rod"
