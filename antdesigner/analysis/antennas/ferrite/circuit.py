"""Coils on ferrite rods. The textbook has none, so both models give the same figures."""

from collections.abc import Iterator

import numpy as np

from ....design.antennas.ferrite import Ferrite
from ....design.inputs.catalogue import FERRITES
from ....design.inputs.numbers import figures, si
from ....design.inputs.units import LENGTH, SMALL_LENGTH
from ....physics.circuit import Circuit
from ....physics.coil.ferrite import RodCoil, ferrite_circuit
from ....physics.constants import LIGHT_SPEED, Array
from ..materials import Idea, Step, as_built, coil_steps, conductor_of, metal_warnings, wire_ideas, wire_text


def coil_of(rod: Ferrite) -> RodCoil:
    return RodCoil(
        rod.rod_length, rod.rod_diameter / 2, rod.turns, rod.wound_length, rod.coil_offset, conductor_of(rod)
    )


def permeability(rod: Ferrite, frequencies: Array) -> Array:
    if rod.is_own("core"):
        return np.full(len(frequencies), rod.value("core_permeability") * (1 - 1j * rod.value("core_loss_tangent")))
    curve = FERRITES[rod.core].values
    real, lossy = (
        np.exp(np.interp(np.log(frequencies / 1e3), np.log(curve["kilohertz"]), np.log(curve[part])))
        for part in ("real", "lossy")
    )
    return real - 1j * lossy


def circuit(antenna: Ferrite, frequencies: Array, textbook: bool, facing: Array | None) -> Circuit:
    return as_built(antenna, ferrite_circuit(coil_of(antenna), permeability(antenna, frequencies), frequencies), facing)


def warnings(antenna: Ferrite, frequency: float, textbook: bool) -> Iterator[str]:
    yield from metal_warnings(antenna, frequency, False)
    if textbook:
        yield "The textbook does not cover ferrite rods, so these figures are the refined model's."
    mu = permeability(antenna, np.array([frequency]))[0]
    if -mu.imag > 0.2 * mu.real:
        yield "This ferrite is past its useful frequency, so its figures are rough. Type 61 suits medium wave."
    if coil_of(antenna).wire_length > LIGHT_SPEED / frequency / 4:
        yield "The coil's wire is over a quarter wavelength, so it is near self-resonance and its figures are rough."
    if antenna.wound_length < antenna.rod_diameter / 2:
        yield "The coil is much shorter than the rod is thick, so its inductance and loss are rough."


def ideas(antenna: Ferrite, imperial: bool) -> Iterator[Idea]:
    for text, key in ("A rod {} long", "rod_length"), ("A rod {} thick", "rod_diameter"):
        size = 1.5 * getattr(antenna, key)
        yield Idea(text.format(SMALL_LENGTH.show(size, imperial)), {key: size}, keep_tuning=True)
    if antenna.coil_offset:
        yield Idea("The coil in the middle of the rod", {"coil_offset": 0.0}, keep_tuning=True)
    if antenna.core != "61":
        yield Idea("A type 61 rod", {"core": "61"}, keep_tuning=True)
    yield from wire_ideas(antenna, imperial)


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

    material = f"µ {figures(antenna.value('core_permeability'))}" if antenna.is_own("core") else f"type {antenna.core}"
    place = f"{show(antenna.coil_offset)} off centre" if antenna.coil_offset else "in the middle"
    return [
        f"A ferrite rod, {material}, {show(antenna.rod_length)} × {show(antenna.rod_diameter)}",
        f"{LENGTH.show(coil_of(antenna).wire_length + 0.3, imperial)} of {wire_text(antenna, imperial)}",
        f"Wind {antenna.turns} turns over {show(antenna.wound_length)} on a paper sleeve, {place}",
    ]
