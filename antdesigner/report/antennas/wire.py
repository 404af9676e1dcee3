"""The working and the parts list of a wire."""

import math

from ...design.antennas.wire import Wire
from ...design.inputs.numbers import counted, si
from ...design.inputs.units import LENGTH, SMALL_LENGTH
from ...physics.circuit import Circuit
from ...physics.constants import LIGHT_SPEED
from .steps import Step, skin_steps, wire_text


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
    cut = math.ceil((antenna.wire_length + antenna.spare_wire) * 100 - 1e-6) / 100
    lines = [
        f"{show(cut)} of {wire_text(antenna, imperial)}: {route}, with spare for the ends",
        f"{counted(antenna.ties, 'insulator')}, and rope",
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
