"""The working and the parts list of a loop."""

from ...analysis.antennas.loop.circuit import SPARE_FOR_LEADS, winding_of
from ...analysis.antennas.materials import conductor_of
from ...design.antennas.loop import Loop
from ...design.inputs.numbers import counted, figures, si
from ...design.inputs.units import LENGTH, SMALL_LENGTH
from ...physics.circuit import Circuit
from ...physics.conductor import internal_impedance
from .steps import Step, coil_steps, skin_steps, wire_text, wound_on


def working(antenna: Loop, circuit: Circuit, textbook: bool) -> list[Step]:
    length, frequency = winding_of(antenna).wire_length, circuit.frequency[0]
    formula = "Rphys, the current being the same all along"
    if not textbook:
        alone = length * float(internal_impedance(conductor_of(antenna), frequency).real)
        proximity = figures((circuit.wire[0] - antenna.extra_resistance) / alone)
        formula = f"exact skin resistance × proximity factor = {si(alone, 'Ω')} × {proximity}"
    if antenna.extra_resistance:
        formula += f" + {si(antenna.extra_resistance, 'Ω')} measured"
    return [
        *coil_steps(circuit),
        *skin_steps(antenna, length, frequency),
        Step("Wire", formula, si(circuit.wire[0], "Ω")),
    ]


def parts(antenna: Loop, imperial: bool) -> list[str]:
    size = LENGTH.show(antenna.width, imperial)
    if antenna.matters("height"):
        size += f" × {LENGTH.show(antenna.height, imperial)}"
    cut, pitch = winding_of(antenna).wire_length + SPARE_FOR_LEADS, SMALL_LENGTH.show(antenna.pitch, imperial)
    depth = LENGTH.show((antenna.turns - 1) * antenna.pitch, imperial)
    lay = "each inside the last" if antenna.winding == "spiral" else "side by side"
    return [
        f"{LENGTH.show(cut, imperial)} of {wire_text(antenna, imperial)}, with spare for the leads",
        f"A frame{wound_on(antenna)}: {antenna.shape}, {size} across",
        f"Wind {counted(antenna.turns, 'turn')}" + f" {lay}, {pitch} apart ({depth} in all)" * (antenna.turns > 1),
    ]
