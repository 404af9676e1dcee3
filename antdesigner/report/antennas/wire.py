"""The words for a wire: its working, its parts list, and the work of hanging it."""

import math
from functools import partial
from typing import NamedTuple

from ...design.antennas.ground import Ground
from ...design.antennas.route import Point
from ...design.antennas.wire import Wire
from ...design.inputs.catalogue import COVERINGS
from ...design.inputs.numbers import counted, si
from ...design.inputs.units import LENGTH, SMALL_LENGTH
from ...design.model import Design
from ...physics.circuit import Circuit
from ...physics.constants import LIGHT_SPEED
from ..changes.antenna import ground_phrase
from .steps import Step, skin_steps, wire_text
from .wording import Wording

# In metres. The height of a set that stands lower than this is not worth saying.
LEAST_SET_HEIGHT = 0.1
_INSULATION = "Im(1/ε)·ln(b/a)/2πε₀ω × ∫ I′² ds / I(feed)², for a jacket of radius b on a wire of radius a"
_SURROUNDINGS = "their loss tangent × the reactance of the wire's capacitance; an estimate"
_CLAMPS = {
    "water-pipe": "A clamp for the metal water pipe, close to where it enters the soil",
    "radiator": "A clamp for bare metal on the radiator's or tap's pipe; never a gas pipe",
}


class WireWording(Wording[Wire]):
    ALTERED = "with a new ground"

    def working(self, circuit: Circuit, textbook: bool) -> list[Step]:
        wire = self.antenna
        frequency = circuit.frequency[0]
        height = si(wire.top, "m")
        wavelength = si(LIGHT_SPEED / frequency, "m")
        if textbook:
            skin = skin_steps(wire, wire.top, frequency)
            formulas = _textbook_formulas(height, wavelength, skin.whole_wire.result)
        else:
            skin = skin_steps(wire, wire.total_length, frequency)
            formulas = _refined_formulas(height, wavelength)
        steps = [
            Step("Effective height", formulas.effective_height, si(circuit.effective_height[0], "m")),
            Step("Radiation", formulas.radiation, si(circuit.radiation[0], "Ω")),
            skin.skin_depth,
            skin.whole_wire,
            Step("Wire", formulas.wire, si(circuit.wire[0], "Ω")),
            Step("Ground", _ground_formula(wire.ground, textbook), si(circuit.ground[0], "Ω")),
        ]
        if circuit.insulation[0]:
            steps.append(Step("Insulation", _INSULATION, si(circuit.insulation[0], "Ω")))
        if circuit.surroundings[0]:
            steps.append(Step("Surroundings", _SURROUNDINGS, si(circuit.surroundings[0], "Ω")))
        steps.append(Step("Reactance", formulas.reactance, si(circuit.reactance[0], "Ω")))
        return steps

    def parts(self, imperial: bool) -> list[str]:
        wire = self.antenna
        cut = LENGTH.show(_up_to_a_centimetre(wire.total_length + wire.spare_wire), imperial)
        route = _route_text(wire, imperial)
        lines = [f"{cut} of {wire_text(wire, imperial)}{jacket_note(wire)}: {route}, with spare for the ends"]
        if wire.shape == "path":
            for number, point in enumerate(wire.points, 1):
                lines.append(f"Point {number}: {_point_text(point, imperial)}")
        # Outdoors, one more takes the wire's pull at the house.
        insulators = wire.ties if wire.is_indoors else wire.ties + 1
        lines.append(f"{counted(insulators, 'insulator')}, and rope")
        if wire.ground_lines and wire.lead_length:
            lines.append(f"A ground lead of the same wire, {LENGTH.show(wire.lead_length, imperial)} long")
        return lines + _ground_parts(wire.ground, imperial)

    def work(self, own: Design, imperial: bool) -> list[str]:
        wire = self.antenna
        own_wires = own.of_kind(Wire)
        work = []
        is_hung = any(each.name == wire.name for each in own_wires)
        if not is_hung:
            where = "round the room" if wire.is_indoors else f"outdoors, up to {LENGTH.show(wire.top, imperial)} high"
            work.append(f"{LENGTH.show(wire.total_length, imperial)} of wire {where}")
        has_the_ground = any(each.ground == wire.ground for each in own_wires)
        if not has_the_ground:
            work.append(ground_phrase(wire, imperial))
        return work


class _Formulas(NamedTuple):
    """The lines of the working that differ between the two models."""

    effective_height: str
    radiation: str
    wire: str
    reactance: str


def _textbook_formulas(height: str, wavelength: str, whole_wire: str) -> _Formulas:
    return _Formulas(
        effective_height=f"h/2 = {height} / 2",
        radiation=f"(π/3)Z₀(h/λ)² = (π/3) × 377 Ω × ({height} / {wavelength})²",
        wire=f"Rphys/3 = {whole_wire} / 3",
        reactance="−60 Ω·(ln(2h/D) − 1)·λ/(2πh), from the wire's capacitance",
    )


def _refined_formulas(height: str, wavelength: str) -> _Formulas:
    return _Formulas(
        effective_height=f"∫ I dz / I(feed) up the {height} of height, the current I coming from the moment method",
        radiation=f"the power that this current would radiate at λ = {wavelength}, over I(feed)²",
        wire="∫ r·I² ds / I(feed)², with the exact skin resistance r",
        reactance="the feed's V/I, from the moment method",
    )


def _ground_formula(ground: Ground, textbook: bool) -> str:
    if not ground.is_on_soil:
        return "as given" if ground.kind == "measured" else "a perfect ground loses nothing"
    conductivity = ground.value("conductivity")
    if not textbook:
        return f"all that soil of {si(conductivity, 'S/m')} adds to the resistance over perfect ground"
    if ground.kind == "none":
        return "the textbook has no formula for it"
    resistivity = si(1 / conductivity, "Ω·m")
    length = si(ground.length, "m")
    diameter = si(ground.diameter, "m")
    return f"ρ/(2πl)·ln(3l/d) = {resistivity} / (2π × {length}) × ln(3 × {length} / {diameter})"


def _up_to_a_centimetre(metres: float) -> float:
    # The millionth keeps an error of rounding from adding a whole centimetre.
    return math.ceil(metres * 100 - 1e-6) / 100


def jacket_note(wire: Wire) -> str:
    """The wire's covering, in brackets after a space. It is empty for bare wire."""
    if not wire.value("insulation"):
        return ""
    covering = "insulated" if wire.is_own("covering") else COVERINGS[wire.covering].label.lower()
    return f" ({covering})"


def _route_text(wire: Wire, imperial: bool) -> str:
    """Where the wire runs, starting from the set if that stands above the soil."""
    route = _shape_text(wire, imperial)
    _, _, set_height = wire.set_position
    if set_height > LEAST_SET_HEIGHT:
        return f"from the set, {LENGTH.show(set_height, imperial)} above the soil, {route}"
    return route


def _shape_text(wire: Wire, imperial: bool) -> str:
    height = LENGTH.show(wire.height, imperial)
    span = LENGTH.show(wire.span, imperial)
    to_the_far_end = f"to a far end {LENGTH.show(wire.last_height, imperial)} high"
    if wire.shape == "vertical":
        return f"straight up to {height}"
    if wire.shape == "inverted-l":
        top = f"along {to_the_far_end}" if wire.end_height else "level"
        return f"up to {height}, then {span} {top}"
    if wire.shape == "t":
        slope = f" and sloping {to_the_far_end}" if wire.end_height else ""
        return f"up to the middle of a {span} top, {height} high{slope}"
    if wire.shape == "sloper":
        return f"sloping over {span} {to_the_far_end}"
    return "through these points"


def _point_text(point: Point, imperial: bool) -> str:
    show = partial(LENGTH.show, imperial=imperial)
    along, across, up = point
    direction = "back" if along < 0 else "along"
    phrases = [f"{show(abs(along))} {direction}"]
    if across:
        side = "left" if across > 0 else "right"
        phrases.append(f"{show(abs(across))} to the {side}")
    phrases.append(f"{show(up)} up")
    return ", ".join(phrases)


def _ground_parts(ground: Ground, imperial: bool) -> list[str]:
    show = partial(LENGTH.show, imperial=imperial)
    small = partial(SMALL_LENGTH.show, imperial=imperial)
    size = f"{show(ground.length)} long and {small(ground.diameter)} thick"
    if ground.kind == "rod":
        rods = f"{counted(ground.count, 'ground rod')}, {size}"
        if ground.count > 1:
            rods += f", {show(ground.spacing)} apart"
        return [rods]
    if ground.kind == "radials":
        laid = f"buried {show(ground.depth)} deep" if ground.depth else "pegged down on the soil"
        lines = [f"{counted(ground.count, 'bare radial')}, {size}, {laid}"]
        if ground.has_hub_rod:
            hub_size = f"{show(ground.rod_length)} long and {small(ground.rod_diameter)} thick"
            lines.append(f"A rod where they meet, {hub_size}")
        return lines
    if ground.kind == "counterpoise":
        arms = f"{counted(ground.count, 'arm')} of the same wire, {show(ground.length)} long"
        return [f"A counterpoise: {arms}, on insulators {show(ground.height)} above the soil"]
    return [_CLAMPS[ground.kind]] if ground.kind in _CLAMPS else []
