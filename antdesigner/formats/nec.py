"""An antenna as a NEC-2 deck, for nec2c, xnec2c and 4nec2."""

import math
import textwrap
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from ..analysis.antennas.loop.circuit import winding_of
from ..analysis.antennas.materials import conductor_of
from ..analysis.antennas.wire.layout import model_of
from ..analysis.signal_path.field_to_ear import circuit_of
from ..design.antennas.antenna import Antenna
from ..design.antennas.ground import Ground
from ..design.antennas.loop import Loop
from ..design.antennas.wire import Wire
from ..design.errors import InputError, quoted
from ..design.model import Design
from ..physics.coil.frame import corners_of
from ..physics.conductor import internal_impedance
from ..physics.constants import LIGHT_SPEED, MU0, Array
from ..physics.wire.solver import wire_circuit
from ..report.text import one_line

_USUAL_SEGMENTS, _MOST_SEGMENTS = 480, 5000
# NEC-2's rules for a segment: its length in wavelengths, and in radii. Single precision needs the second bound.
_LONGEST, _SHORT, _SHORTEST, _SLENDER = 0.02, 1e-3, 1e-4, 8

Line = tuple[Array, Array]


class _Geometry(NamedTuple):
    """`fine` is the segment length that it needs. `per_turn` is the lines in each of several turns."""

    lines: list[Line]
    fine: float
    notes: list[str]
    ground: list[str]
    loads: list[str]
    per_turn: int = 0


def nec_deck(design: Design, antenna: Antenna) -> str:
    frequency, radius = design.signal.frequency, antenna.outer_diameter / 2 * _fattening(antenna)
    wavelength = LIGHT_SPEED / frequency
    if antenna.KIND not in _GEOMETRIES:
        raise InputError(f"NEC-2 cannot model the ferrite of {quoted(antenna.name)}. Choose a wire or a loop.")
    lines, fine, notes, ground, loads, per_turn = _GEOMETRIES[antenna.KIND](antenna, frequency)
    lengths = [math.dist(*line) for line in lines]
    step = max(
        min(max(fine, sum(lengths) / _USUAL_SEGMENTS), _LONGEST * wavelength), _SHORTEST * wavelength, _SLENDER * radius
    )
    counts = [max(1, math.floor(length / step + 1e-9)) for length in lengths]
    if per_turn:
        # Wires that run close together need their segments side by side, so every turn is cut like the innermost.
        counts[1:] = counts[-per_turn:] * ((len(lines) - 1) // per_turn)
    if sum(counts) > _MOST_SEGMENTS:
        raise InputError(
            f"{quoted(antenna.name)} would need {sum(counts):,} segments, and a deck may have {_MOST_SEGMENTS:,}. "
            "Make it smaller."
        )
    notes.append("LD 2 is the wire's skin resistance and inductance per metre at this frequency.")
    shortest = min(length / count for length, count in zip(lengths, counts, strict=True)) / wavelength
    if shortest < _SHORT:
        notes.append(
            "The antenna is so small that segments are under 0.001 wavelength: use a double-precision engine, "
            "as nec2c is."
        )

    # A card has 80 columns, and a character beyond ASCII may take four of them.
    name = textwrap.wrap(one_line(antenna.name), 76 if antenna.name.isascii() else 19)
    cards = [*(f"CM {line}" for line in ["From AntDesigner:", *name, *textwrap.wrap(" ".join(notes), 76)]), "CE"]
    for tag, ((start, end), count) in enumerate(zip(lines, counts, strict=True), 1):
        cards.append(
            f"GW {tag} {count} {' '.join(f'{round(each, 6) + 0.0:.6g}' for each in (*start, *end))} {radius:.5g}"
        )
    cards += [
        *ground,
        _metal_card(antenna, frequency),
        *loads,
        "EX 0 1 1 0 1 0",
        f"FR 0 1 0 0 {frequency / 1e6:.8g} 0",
        "XQ",
        "EN",
    ]
    return "\n".join(cards) + "\n"


def _loop_lines(loop: Loop) -> list[Line]:
    """One continuous winding, closed by a lead that stands clear of the turns."""
    turns = corners_of(winding_of(loop))
    sides = turns.shape[1]
    if loop.turns == 1:
        return list(pairwise([*turns[0], turns[0, 0]]))
    # Each turn slides toward the next as it goes round, centred on where it would lie if closed.
    slide = turns[1] - turns[0]
    points = [
        turns[0, step % sides] + slide[step % sides] * (step / sides - 0.5) for step in range(loop.turns * sides + 1)
    ]
    outward = np.array([0, 0, 1]) if loop.winding == "spiral" else turns[0, 0] / np.linalg.norm(turns[0, 0])
    for end in 0, -1:
        points[end] = points[end] + outward * max(loop.pitch, 3 * loop.outer_diameter)
    return [(points[-1], points[0]), *pairwise(points)]


def _metal_card(antenna: Antenna, frequency: float) -> str:
    """Per metre: nec2c's own skin formula (LD 5) is a quarter off for thin wire, and knows no litz or steel."""
    per_metre = complex(internal_impedance(conductor_of(antenna), frequency))
    henries = per_metre.imag / (2 * math.pi * frequency) + MU0 / (2 * math.pi) * math.log(_fattening(antenna))
    return f"LD 2 0 0 0 {per_metre.real:.6g} {henries:.6g} 0"


def _fattening(antenna: Antenna) -> float:
    """A bare wire (b/a)^(1 − 1/ε) times as thick has a jacketed one's capacitance. LD 2 gives back its inductance."""
    if "insulation" not in antenna.inputs():
        return 1.0
    ratio = 1 + 2 * antenna.value("insulation") / antenna.wire_diameter
    return float(ratio ** (1 - 1 / antenna.value("insulation_permittivity")))


def _wire_geometry(wire: Wire, frequency: float) -> _Geometry:
    ground, at_set = wire.ground, wire.set_position
    returns = wire.ground_lines
    if ground.kind == "none":
        returns = [(at_set, (0.0, 0.0, 0.0))]
    elif ground.lies_on_soil:
        returns = [(at_set, (0.0, 0.0, 0.0))] * (wire.lead_length > 0)
    lines = [*wire.lines, *returns]
    if ground.lies_on_soil and not returns:
        lines[0] = (0.0, 0.0, 0.0), lines[0][1]
    notes, loads = _wire_loads(wire, frequency)
    # The feed sits in the middle of the first segment, so that must be short.
    fine = min(math.dist(*lines[0]) / 60, math.dist(*returns[0]) / 8 if returns else math.inf)
    return _Geometry([(np.array(start), np.array(end)) for start, end in lines], fine, notes, ["GE 1", "GN 1"], loads)


def _wire_loads(wire: Wire, frequency: float) -> tuple[list[str], list[str]]:
    """What NEC-2 cannot model, as one load at the feed."""
    ground, bare = wire.ground, replace(wire, stray_capacitance=0)
    real = circuit_of(bare, "refined", np.array([frequency]))
    load = complex((real.ground + real.insulation + real.surroundings)[0])
    notes = ["The stray capacitance at the feed is left out."] * bool(wire.stray_capacitance)
    notes += ["The insulation is a thicker bare wire."] * bool(wire.value("insulation"))
    if ground.kind == "none" or ground.lies_on_soil:
        earthed = replace(bare, ground=Ground(kind="perfect"), set_height=wire.set_position[2])
        plain = circuit_of(earthed, "refined", real.frequency)
        load = complex((real.terminal_impedance - plain.wire - plain.radiation - 1j * plain.reactance)[0])
        notes.append("The load's reactance stands for the way back to earth.")
    elif ground.kind == "radiator":
        thin = model_of(replace(bare, ground=replace(ground, diameter=max(wire.wire_diameter, 1e-4))))
        as_drawn = thin._replace(layout=thin.layout._replace(soil=None, electrode=None))
        load += 1j * (real.reactance - wire_circuit(as_drawn, real.frequency).reactance)[0]
        notes.append("The load's reactance stands for the pipe's thickness and its buried run.")
    if not load:
        return ["Over perfect ground.", *notes], []
    note = (
        "NEC-2 cannot model buried conductors or trees. The ground is perfect here, and the real ground loss, with "
        "that "
        f"of any insulation and surroundings, {load.real:.4g} ohm at this frequency, is a load at the feed (LD 4)."
    )
    return [note, *notes], [f"LD 4 1 1 1 {load.real:.6g} {load.imag:.6g}"]


def _loop_geometry(loop: Loop, frequency: float) -> _Geometry:
    lines = _loop_lines(loop)
    note = "In free space. NEC-2 leaves out proximity loss, and counts self-capacitance in the impedance."
    per_turn = (len(lines) - 1) // loop.turns if loop.turns > 1 else 0
    return _Geometry(lines, min(math.dist(*line) for line in lines), [note], ["GE 0"], [], per_turn)


_GEOMETRIES: dict[str, Callable[[Any, float], _Geometry]] = {"wire": _wire_geometry, "loop": _loop_geometry}
