"""The words for a loop: its working and its parts list."""

from ...analysis.antennas.loop.winding import SPARE_FOR_LEADS, winding_of
from ...analysis.antennas.materials import conductor_of
from ...design.antennas.loop import Loop
from ...design.inputs.numbers import counted, figures, si
from ...design.inputs.units import LENGTH, SMALL_LENGTH
from ...physics.circuit import Circuit
from ...physics.conductor import internal_impedance
from .steps import Step, coil_steps, skin_steps, wire_text, wound_on
from .wording import CoilWording


class LoopWording(CoilWording[Loop]):
    def working(self, circuit: Circuit, textbook: bool) -> list[Step]:
        loop = self.antenna
        length = winding_of(loop).wire_length
        frequency = circuit.frequency[0]
        resistance = circuit.wire[0]
        if textbook:
            formula = "Rphys, the current being the same all along"
        else:
            skin_alone = length * float(internal_impedance(conductor_of(loop), frequency).real)
            proximity = (resistance - loop.extra_resistance) / skin_alone
            formula = f"exact skin resistance × proximity factor = {si(skin_alone, 'Ω')} × {figures(proximity)}"
        if loop.extra_resistance:
            formula += f" + {si(loop.extra_resistance, 'Ω')} measured"
        return [
            *coil_steps(circuit),
            *skin_steps(loop, length, frequency),
            Step("Wire", formula, si(resistance, "Ω")),
        ]

    def parts(self, imperial: bool) -> list[str]:
        loop = self.antenna
        cut = winding_of(loop).wire_length + SPARE_FOR_LEADS
        size = LENGTH.show(loop.width, imperial)
        if loop.matters("height"):
            size += f" × {LENGTH.show(loop.height, imperial)}"
        winding = f"Wind {counted(loop.turns, 'turn')}"
        if loop.turns > 1:
            pitch = SMALL_LENGTH.show(loop.pitch, imperial)
            depth = LENGTH.show((loop.turns - 1) * loop.pitch, imperial)
            winding += f" {lay_of(loop)}, {pitch} apart ({depth} in all)"
        return [
            f"{LENGTH.show(cut, imperial)} of {wire_text(loop, imperial)}, with spare for the leads",
            f"A frame{wound_on(loop)}: {loop.shape}, {size} across",
            winding,
        ]

    def former(self, imperial: bool) -> str:
        return f"a loop {LENGTH.show(self.antenna.width, imperial)} wide"


def lay_of(loop: Loop) -> str:
    """How the turns lie."""
    return "each inside the last" if loop.winding == "spiral" else "side by side"
