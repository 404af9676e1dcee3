"""Wire antennas."""

import math
from collections.abc import Iterator
from dataclasses import replace

from ....design.antennas.wire import Ground, Wire
from ....design.inputs.numbers import counted, si
from ....design.inputs.units import LENGTH, SMALL_LENGTH
from ....physics import textbook as formulas
from ....physics.circuit import Circuit
from ....physics.constants import LIGHT_SPEED, Array
from ....physics.wire.electrode import Electrode, longest_radial
from ....physics.wire.solver import LONGEST_WAVELENGTHS, WireModel, wire_circuit
from ..materials import (
    MUCH_LESS,
    USE_REFINED,
    Idea,
    Step,
    conductor_of,
    metal_warnings,
    round_length,
    skin_steps,
    soil_of,
    textbook_resistance,
    wire_ideas,
    wire_text,
)


def model_of(wire: Wire) -> WireModel:
    ground, electrode = wire.ground, None
    if ground.is_buried:
        count = ground.count if ground.matters("count") else 1
        depth = ground.depth if ground.matters("depth") else None
        electrode = Electrode(soil_of(ground), ground.length, ground.diameter / 2, count, depth, ground.spacing)
    resistance = ground.resistance if ground.kind == "measured" else 0.0
    arms = {"inverted-l": 1, "t": 2}.get(wire.shape, 0)
    return WireModel(wire.height, wire.reach, arms, conductor_of(wire), electrode, resistance, wire.stray_capacitance)


def circuit(antenna: Wire, frequencies: Array, textbook: bool, facing: Array | None) -> Circuit:
    if textbook:
        return _textbook_circuit(antenna, frequencies)
    if facing is None:
        return wire_circuit(model_of(antenna), frequencies)
    tilt = 0.0 if antenna.ground.kind == "perfect" else soil_of(antenna.ground).wave_tilt(frequencies)
    return wire_circuit(model_of(antenna), frequencies, facing, tilt)


def _textbook_circuit(wire: Wire, frequencies: Array) -> Circuit:
    ground, wavelength = wire.ground, LIGHT_SPEED / frequencies
    reactance = formulas.vertical_reactance(wire.height, wire.wire_diameter, wavelength)
    return Circuit.of(
        frequencies,
        effective_height=formulas.vertical_effective_height(wire.height),
        reactance=reactance,
        reactance_slope=-reactance,
        radiation=formulas.vertical_radiation_resistance(wire.height, wavelength),
        wire=formulas.vertical_wire_resistance(textbook_resistance(wire, wire.height, frequencies)),
        ground=formulas.rod_resistance(ground.length, ground.diameter, 1 / ground.value("conductivity"))
        if ground.is_buried
        else model_of(wire).ground_resistance,
    )


def warnings(antenna: Wire, frequency: float, textbook: bool) -> Iterator[str]:
    yield from metal_warnings(antenna, frequency, textbook)
    yield from (_textbook_warnings if textbook else _refined_warnings)(antenna, frequency)


def _textbook_warnings(wire: Wire, frequency: float) -> Iterator[str]:
    ground, quarter = wire.ground, LIGHT_SPEED / frequency / 4
    if wire.shape != "vertical":
        yield f"The textbook covers only vertical wires, so these figures ignore the span. {USE_REFINED}"
    if ground.is_buried and (ground.kind != "rod" or ground.count > 1):
        yield f"The textbook covers only a single rod, so these figures are for one rod of that length. {USE_REFINED}"
    if wire.height > MUCH_LESS * quarter:
        yield (
            f"The wire is not much shorter than a quarter wavelength ({si(quarter, 'm')}), "
            f"as the textbook assumes. {USE_REFINED}"
        )
    if wire.stray_capacitance:
        yield f"The textbook ignores the stray capacitance. {USE_REFINED}"


def _refined_warnings(wire: Wire, frequency: float) -> Iterator[str]:
    ground, waves = wire.ground, wire.feed_to_tip * frequency / LIGHT_SPEED
    if waves > LONGEST_WAVELENGTHS:
        yield (
            f"The wire is over {LONGEST_WAVELENGTHS:g} wavelengths long, past the model's range: its figures are rough."
        )
    elif waves > 0.4:
        yield (
            "The wire is near or over half a wavelength, where small changes matter: its figures, "
            "and the split of its losses, are approximate."
        )
    if wire.reach > 30 * wire.height:
        yield "The wire runs so close to the ground that grass and bumps matter: its figures are rough."
    if not ground.is_buried:
        return
    soil = soil_of(ground)
    if ground.kind != "rod" and ground.length > (longest := longest_radial(soil, frequency)):
        yield f"In this soil only the first {si(longest, 'm')} of buried conductor is counted. The rest adds little."
    if ground.kind == "rod" and (ground.count - 1) * ground.spacing > soil.skin_depth(frequency):
        yield "The row of rods is longer than the soil's skin depth, so the far ones help less than is shown."


def ideas(antenna: Wire, imperial: bool) -> Iterator[Idea]:
    up, along = round_length(2, 6, imperial), round_length(10, 30, imperial)
    yield Idea(f"{LENGTH.show(up, imperial)} higher", {"height": antenna.height + up})
    if antenna.reach:
        yield Idea(f"{LENGTH.show(along, imperial)} longer", {"span": antenna.span + along})
    else:
        yield Idea(f"Add a level top {LENGTH.show(along, imperial)} long", {"shape": "inverted-l", "span": along})
    if antenna.shape == "sloper":
        yield Idea("A second support, making it an inverted L", {"shape": "inverted-l"})
    yield from wire_ideas(antenna, imperial)
    if antenna.ground.is_buried:
        yield from (Idea(text, {"ground": ground}) for text, ground in _better_grounds(antenna.ground, along, imperial))


def _better_grounds(ground: Ground, radial: float, imperial: bool) -> Iterator[tuple[str, Ground]]:
    if ground.kind == "radials":
        if 2 * ground.count <= 32:
            yield f"{2 * ground.count} radials instead of {ground.count}", replace(ground, count=2 * ground.count)
        if 2 * ground.length <= 60:
            yield (
                f"Radials twice as long, {LENGTH.show(2 * ground.length, imperial)}",
                replace(ground, length=2 * ground.length),
            )
        return
    yield (
        f"Four {LENGTH.show(radial, imperial)} buried radials",
        replace(ground.edited(("kind",), "radials"), length=radial),
    )
    if ground.kind == "rod" and ground.count < 8 and ground.spacing >= 2 * ground.diameter:
        yield "One more ground rod", replace(ground, count=ground.count + 1)
    if ground.kind == "rod" and ground.length < 2:
        yield (
            f"Ground rod twice as long, {LENGTH.show(2 * ground.length, imperial)}",
            replace(ground, length=2 * ground.length),
        )


def working(antenna: Wire, circuit: Circuit, textbook: bool) -> list[Step]:
    ground, frequency = antenna.ground, circuit.frequency[0]
    height, wave = si(antenna.height, "m"), si(LIGHT_SPEED / frequency, "m")
    skin = skin_steps(antenna, antenna.height if textbook else antenna.wire_length, frequency)
    if not ground.is_buried:
        earth = "as given" if ground.kind == "measured" else "a perfect ground loses nothing"
    elif textbook:
        rod, thick = si(ground.length, "m"), si(ground.diameter, "m")
        earth = (
            f"ρ/(2πl)·ln(3l/d) = {si(1 / ground.value('conductivity'), 'Ω·m')} / (2π × {rod}) × ln(3 × {rod} / {thick})"
        )
    else:
        earth = f"all that soil of {si(ground.value('conductivity'), 'S/m')} adds to the resistance over perfect ground"
    if textbook:
        pickup, radiation = f"h/2 = {height} / 2", f"(π/3)Z₀(h/λ)² = (π/3) × 377 Ω × ({height} / {wave})²"
        loss, reactance = (
            f"Rphys/3 = {skin[-1].result} / 3",
            "−60 Ω·(ln(2h/D) − 1)·λ/(2πh), from the wire's capacitance",
        )
    else:
        pickup = f"∫ I dz / I(feed) up the {height} of height, the current I coming from the moment method"
        radiation = f"the power that this current would radiate at λ = {wave}, over I(feed)²"
        loss, reactance = (
            "∫ r·I² ds / I(feed)², with the exact skin resistance r",
            "the feed's V/I, from the moment method",
        )
    return [
        Step("Effective height", pickup, si(circuit.effective_height[0], "m")),
        Step("Radiation", radiation, si(circuit.radiation[0], "Ω")),
        *skin,
        Step("Wire", loss, si(circuit.wire[0], "Ω")),
        Step("Ground", earth, si(circuit.ground[0], "Ω")),
        Step("Reactance", reactance, si(circuit.reactance[0], "Ω")),
    ]


def parts(antenna: Wire, imperial: bool) -> list[str]:
    def show(length: float) -> str:
        return LENGTH.show(length, imperial)

    ground, height, span = antenna.ground, show(antenna.height), show(antenna.span)
    route = {
        "vertical": f"{height} straight up",
        "inverted-l": f"{height} up, then {span} level",
        "t": f"{height} up to the middle of a {span} top",
        "sloper": f"sloping up {height} over {span}",
    }[antenna.shape]
    ties = {"inverted-l": 2, "t": 2}.get(antenna.shape, 1)
    cut = math.ceil(antenna.wire_length * 10 + 5 * (ties + 1)) / 10
    lines = [
        f"{show(cut)} of {wire_text(antenna, imperial)}: {route}, with spare for the ends",
        f"{counted(ties, 'insulator')}, and rope",
    ]
    size = f"{show(ground.length)} long and {SMALL_LENGTH.show(ground.diameter, imperial)} thick"
    if ground.kind == "rod":
        lines.append(
            f"{counted(ground.count, 'ground rod')}, {size}" + f", {show(ground.spacing)} apart" * (ground.count > 1)
        )
    elif ground.kind == "radials":
        lines.append(f"{counted(ground.count, 'bare radial')}, {size}, buried {show(ground.depth)} deep")
    elif ground.kind == "water-pipe":
        lines.append("A clamp for the metal water pipe, close to where it enters the soil")
    return lines
