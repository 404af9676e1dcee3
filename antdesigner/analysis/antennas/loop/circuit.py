"""Loops on a frame."""

from collections.abc import Iterator

import numpy as np

from ....design.antennas.loop import Loop
from ....design.inputs.numbers import counted, figures, si
from ....design.inputs.units import LENGTH, SMALL_LENGTH
from ....physics.circuit import Circuit, coil_circuit
from ....physics.coil.frame import Winding, inductance_and_self_capacitance
from ....physics.coil.loop import loop_circuit
from ....physics.conductor import internal_impedance
from ....physics.constants import LIGHT_SPEED, Array
from ....physics.receiver.reception import resonant_frequency
from ..materials import (
    MUCH_LESS,
    USE_REFINED,
    Idea,
    Step,
    as_built,
    coil_steps,
    conductor_of,
    metal_warnings,
    skin_steps,
    textbook_resistance,
    wire_ideas,
    wire_text,
)


def winding_of(loop: Loop) -> Winding:
    sides = {"octagon": 8, "circle": 0}.get(loop.shape, 4)
    return Winding(
        sides, loop.width, loop.tallness, loop.turns, loop.pitch, loop.winding == "spiral", loop.outer_diameter / 2
    )


def circuit(antenna: Loop, frequencies: Array, textbook: bool, facing: Array | None) -> Circuit:
    winding = winding_of(antenna)
    if not textbook:
        return as_built(antenna, loop_circuit(winding, conductor_of(antenna), frequencies), facing)
    # The paper gives no inductance, and a receiver needs one: that alone is the refined model's.
    inductance, self_capacitance = inductance_and_self_capacitance(winding)
    reactance = 2 * np.pi * frequencies * inductance
    wire = textbook_resistance(antenna, winding.wire_length, frequencies)
    plain = coil_circuit(frequencies, winding.turns_area, reactance, wire=wire, self_capacitance=self_capacitance)
    return as_built(antenna, plain, facing)


def warnings(antenna: Loop, frequency: float, textbook: bool) -> Iterator[str]:
    yield from metal_warnings(antenna, frequency, textbook)
    winding, quarter = winding_of(antenna), LIGHT_SPEED / frequency / 4
    spacing = antenna.pitch / antenna.outer_diameter if antenna.turns > 1 else np.inf
    if textbook:
        if antenna.shape != "square" or antenna.winding != "box":
            yield (
                f"The textbook covers only square box loops, so these figures go by area and wire length. {USE_REFINED}"
            )
        if winding.wire_length > MUCH_LESS * quarter:
            yield (
                f"The loop's wire is not much shorter than a quarter wavelength ({si(quarter, 'm')}), "
                f"as the textbook assumes. {USE_REFINED}"
            )
        if spacing < 5 * (1 - 1e-9):
            yield (
                "The turns are closer than five wire diameters, so proximity loss, "
                f"which the textbook leaves out, matters. {USE_REFINED}"
            )
        return
    resonance = resonant_frequency(*inductance_and_self_capacitance(winding))
    if frequency > resonance:
        yield (
            f"This is above the loop's self-resonance ({si(resonance, 'Hz')}), where its figures do not hold. "
            "Use fewer turns."
        )
    elif frequency > 0.7 * resonance:
        yield f"This is close to the loop's self-resonance ({si(resonance, 'Hz')}), so its figures are rough."
    if spacing < 1.5:
        yield "The turns nearly touch, so their insulation will lower the self-resonance and the Q below what is shown."


def ideas(antenna: Loop, imperial: bool) -> Iterator[Idea]:
    larger = {"width": antenna.width * 1.5} | ({"height": antenna.height * 1.5} if antenna.matters("height") else {})
    yield Idea(f"A frame {LENGTH.show(larger['width'], imperial)} wide", larger, keep_tuning=True)
    if antenna.turns > 1:
        wider = 2 * antenna.pitch
        yield Idea(f"Turns {SMALL_LENGTH.show(wider, imperial)} apart", {"pitch": wider}, keep_tuning=True)
    if antenna.winding == "spiral":
        yield Idea("A box winding", {"winding": "box"}, keep_tuning=True)
    yield from wire_ideas(antenna, imperial)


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
    cut, pitch = winding_of(antenna).wire_length + 0.5, SMALL_LENGTH.show(antenna.pitch, imperial)
    depth = LENGTH.show((antenna.turns - 1) * antenna.pitch, imperial)
    lay = "each inside the last" if antenna.winding == "spiral" else "side by side"
    return [
        f"{LENGTH.show(cut, imperial)} of {wire_text(antenna, imperial)}, with spare for the leads",
        f"A dry wood or plastic frame: {antenna.shape}, {size} across",
        f"Wind {counted(antenna.turns, 'turn')}" + f" {lay}, {pitch} apart ({depth} in all)" * (antenna.turns > 1),
    ]
