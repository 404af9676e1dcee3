"""The working and the parts list of a wire."""

import math
from collections.abc import Callable
from functools import partial

from ...design.antennas.ground import Ground
from ...design.antennas.wire import Wire
from ...design.inputs.catalogue import COVERINGS
from ...design.inputs.numbers import counted, si
from ...design.inputs.units import LENGTH, SMALL_LENGTH
from ...physics.circuit import Circuit
from ...physics.constants import LIGHT_SPEED
from .steps import Step, skin_steps, wire_text

_DIELECTRICS = {
    "insulation": "Im(1/ε)·ln(b/a)/2πε₀ω × ∫ I′² ds / I(feed)², for a jacket of radius b on a wire of radius a",
    "surroundings": "their loss tangent × the reactance of the wire's capacitance; an estimate",
}


def working(antenna: Wire, circuit: Circuit, textbook: bool) -> list[Step]:
    ground, frequency = antenna.ground, circuit.frequency[0]
    height, wave = si(antenna.top, "m"), si(LIGHT_SPEED / frequency, "m")
    skin = skin_steps(antenna, antenna.top if textbook else antenna.total_length, frequency)
    if not ground.is_on_soil:
        earth = "as given" if ground.kind == "measured" else "a perfect ground loses nothing"
    elif textbook and ground.kind == "none":
        earth = "the textbook has no formula for it"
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
        *(
            Step(name.title(), formula, si(ohms, "Ω"))
            for name, formula in _DIELECTRICS.items()
            if (ohms := getattr(circuit, name)[0])
        ),
        Step("Reactance", reactance, si(circuit.reactance[0], "Ω")),
    ]


def parts(antenna: Wire, imperial: bool) -> list[str]:
    def show(length: float) -> str:
        return LENGTH.show(length, imperial)

    cut = math.ceil((antenna.total_length + antenna.spare_wire) * 100 - 1e-6) / 100
    jacket = ""
    if antenna.value("insulation"):
        jacket = " (insulated)" if antenna.is_own("covering") else f" ({COVERINGS[antenna.covering].label.lower()})"
    lines = [f"{show(cut)} of {wire_text(antenna, imperial)}{jacket}: {_route(antenna, show)}, with spare for the ends"]
    for number, (x, y, z) in enumerate(antenna.points if antenna.shape == "path" else (), 1):
        across = f", {show(abs(y))} to the {'left' if y > 0 else 'right'}" * bool(y)
        lines.append(f"Point {number}: {show(abs(x))} {'back' if x < 0 else 'along'}{across}, {show(z)} up")
    # Outdoors, one more takes the wire's pull at the house.
    insulators = antenna.ties if antenna.is_indoors else antenna.ties + 1
    lines.append(f"{counted(insulators, 'insulator')}, and rope")
    if antenna.ground_lines and antenna.lead_length:
        lines.append(f"A ground lead of the same wire, {show(antenna.lead_length)} long")
    return lines + _ground_parts(antenna.ground, imperial)


def _route(wire: Wire, show: Callable[[float], str]) -> str:
    height, span, start = show(wire.height), show(wire.span), wire.set_position[2]
    far = f"to a far end {show(wire.last_height)} high"
    route = {
        "vertical": f"straight up to {height}",
        "inverted-l": f"up to {height}, then {span} " + (f"along {far}" if wire.end_height else "level"),
        "t": f"up to the middle of a {span} top, {height} high" + f" and sloping {far}" * bool(wire.end_height),
        "sloper": f"sloping over {span} {far}",
        "path": "through these points",
    }[wire.shape]
    return f"from the set, {show(start)} above the soil, " * (start > 0.1) + route


def _ground_parts(ground: Ground, imperial: bool) -> list[str]:
    show, small = (partial(each.show, imperial=imperial) for each in (LENGTH, SMALL_LENGTH))
    size = f"{show(ground.length)} long and {small(ground.diameter)} thick"
    if ground.kind == "rod":
        return [
            f"{counted(ground.count, 'ground rod')}, {size}" + f", {show(ground.spacing)} apart" * (ground.count > 1)
        ]
    if ground.kind == "radials":
        laid = f"buried {show(ground.depth)} deep" if ground.depth else "pegged down on the soil"
        rod = f"A rod where they meet, {show(ground.rod_length)} long and {small(ground.rod_diameter)} thick"
        return [f"{counted(ground.count, 'bare radial')}, {size}, {laid}", *[rod] * ground.has_hub_rod]
    if ground.kind == "counterpoise":
        arms = f"{counted(ground.count, 'arm')} of the same wire, {show(ground.length)} long"
        return [f"A counterpoise: {arms}, on insulators {show(ground.height)} above the soil"]
    clamps = {
        "water-pipe": "A clamp for the metal water pipe, close to where it enters the soil",
        "radiator": "A clamp for bare metal on the radiator's or tap's pipe; never a gas pipe",
    }
    return [clamps[ground.kind]] if ground.kind in clamps else []
