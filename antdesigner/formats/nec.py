"""An antenna as a NEC-2 deck, for nec2c, xnec2c and 4nec2."""

import math
import textwrap
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..analysis.antennas.loop.winding import winding_of
from ..analysis.antennas.materials import conductor_of
from ..analysis.antennas.wire.layout import model_of
from ..analysis.signal_path.field_to_ear import circuit_of
from ..design.antennas.antenna import Antenna
from ..design.antennas.ground import Ground
from ..design.antennas.loop import Loop
from ..design.antennas.route import height_of
from ..design.antennas.wire import Wire
from ..design.errors import InputError, quoted
from ..design.model import Design
from ..physics.coil.frame import corners_of
from ..physics.conductor import internal_impedance
from ..physics.constants import LIGHT_SPEED, MU0, Array
from ..physics.wire.solver import wire_circuit
from ..report.text import one_line

_USUAL_SEGMENTS = 480
_MOST_SEGMENTS = 5000
# NEC-2's rules for a segment's length: three in wavelengths, and one in radii.
_LONGEST = 0.02
_SHORTEST_IN_SINGLE_PRECISION = 1e-3
_SHORTEST = 1e-4
_LEAST_RADII = 8
# A card has 80 columns. This many are left for a comment's text.
_COMMENT_WIDTH = 76
_ORIGIN = (0.0, 0.0, 0.0)

Line = tuple[Array, Array]


class _Geometry(NamedTuple):
    """An antenna as straight lines, the first of which is fed. `lines_a_turn` is 0 unless it has several turns."""

    lines: list[Line]
    wanted_segment_length: float
    notes: list[str]
    ground_cards: list[str]
    load_cards: list[str]
    lines_a_turn: int = 0


def nec_deck(design: Design, antenna: Antenna) -> str:
    frequency = design.signal.frequency
    wavelength = LIGHT_SPEED / frequency
    radius = antenna.outer_diameter / 2 * _fattening(antenna)
    geometry = _geometry_of(antenna, frequency)
    lengths = [math.dist(start, end) for start, end in geometry.lines]
    counts = _segment_counts(geometry, lengths, wavelength, radius)
    if sum(counts) > _MOST_SEGMENTS:
        raise InputError(
            f"{quoted(antenna.name)} would need {sum(counts):,} segments, and a deck may have {_MOST_SEGMENTS:,}. "
            "Make it smaller."
        )

    notes = [*geometry.notes, "LD 2 is the wire's skin resistance and inductance per metre at this frequency."]
    shortest = min(length / count for length, count in zip(lengths, counts, strict=True))
    if shortest / wavelength < _SHORTEST_IN_SINGLE_PRECISION:
        notes.append(
            "The antenna is so small that segments are under 0.001 wavelength: use a double-precision engine, "
            "as nec2c is."
        )

    cards = _comment_cards(antenna.name, notes)
    for tag, (line, count) in enumerate(zip(geometry.lines, counts, strict=True), 1):
        cards.append(_wire_card(tag, count, line, radius))
    megahertz = frequency / 1e6
    cards += [
        *geometry.ground_cards,
        _metal_card(antenna, frequency),
        *geometry.load_cards,
        "EX 0 1 1 0 1 0",
        f"FR 0 1 0 0 {megahertz:.8g} 0",
        "XQ",
        "EN",
    ]
    return "\n".join(cards) + "\n"


def _geometry_of(antenna: Antenna, frequency: float) -> _Geometry:
    if isinstance(antenna, Wire):
        return _wire_geometry(antenna, frequency)
    if isinstance(antenna, Loop):
        return _loop_geometry(antenna)
    raise InputError(f"NEC-2 cannot model the ferrite of {quoted(antenna.name)}. Choose a wire or a loop.")


def _segment_counts(geometry: _Geometry, lengths: list[float], wavelength: float, radius: float) -> list[int]:
    """How many segments each line is cut into: as many as the geometry wants, within NEC-2's rules."""
    step = max(geometry.wanted_segment_length, sum(lengths) / _USUAL_SEGMENTS)
    step = min(step, _LONGEST * wavelength)
    step = max(step, _SHORTEST * wavelength, _LEAST_RADII * radius)
    counts = [max(1, math.floor(length / step + 1e-9)) for length in lengths]
    if not geometry.lines_a_turn:
        return counts
    # Wires that run close together need their segments side by side, so every turn is cut like the innermost.
    lead, *winding = counts
    innermost = winding[-geometry.lines_a_turn :]
    turns = len(winding) // geometry.lines_a_turn
    return [lead, *(innermost * turns)]


def _comment_cards(name: str, notes: list[str]) -> list[str]:
    # A character beyond ASCII may take four columns.
    name_width = _COMMENT_WIDTH if name.isascii() else _COMMENT_WIDTH // 4
    lines = ["From AntDesigner:"]
    lines += textwrap.wrap(one_line(name), name_width)
    lines += textwrap.wrap(" ".join(notes), _COMMENT_WIDTH)
    return [f"CM {line}" for line in lines] + ["CE"]


def _wire_card(tag: int, segments: int, line: Line, radius: float) -> str:
    start, end = line
    # Adding zero turns −0.0 into 0.0.
    coordinates = [round(metres, 6) + 0.0 for metres in (*start, *end)]
    ends = " ".join(f"{metres:.6g}" for metres in coordinates)
    return f"GW {tag} {segments} {ends} {radius:.5g}"


def _loop_lines(loop: Loop) -> list[Line]:
    """One continuous winding, after the lead that closes it. The lead stands clear of the turns."""
    corners_by_turn = corners_of(winding_of(loop))
    first_turn = corners_by_turn[0]
    first_corner = first_turn[0]
    if loop.turns == 1:
        return list(pairwise([*first_turn, first_corner]))
    # Each turn slides toward the next as it goes round, centred on where it would lie if closed.
    slide_in_a_turn = corners_by_turn[1] - first_turn
    sides = len(first_turn)
    points = []
    for step in range(loop.turns * sides + 1):
        corner = step % sides
        turns_gone = step / sides
        points.append(first_turn[corner] + slide_in_a_turn[corner] * (turns_gone - 0.5))
    along_the_axis = np.array([0, 0, 1])
    outward = along_the_axis if loop.winding == "spiral" else first_corner / np.linalg.norm(first_corner)
    clearance = max(loop.pitch, 3 * loop.outer_diameter)
    for end in 0, -1:
        points[end] = points[end] + outward * clearance
    lead = (points[-1], points[0])
    return [lead, *pairwise(points)]


def _metal_card(antenna: Antenna, frequency: float) -> str:
    """The wire's own impedance, as a load per metre.

    nec2c's own skin formula (LD 5) is a quarter off for thin wire, and knows no litz or steel.
    """
    per_metre = complex(internal_impedance(conductor_of(antenna), frequency))
    internal_inductance = per_metre.imag / (2 * math.pi * frequency)
    lost_by_fattening = MU0 / (2 * math.pi) * math.log(_fattening(antenna))
    henries = internal_inductance + lost_by_fattening
    return f"LD 2 0 0 0 {per_metre.real:.6g} {henries:.6g} 0"


def _fattening(antenna: Antenna) -> float:
    """How many times as thick a bare wire must be to have the jacketed one's capacitance: (b/a)^(1 − 1/ε).

    Here a is the metal's radius, and b and ε are the jacket's radius and permittivity.
    """
    if "insulation" not in antenna.inputs():
        return 1.0
    ratio = 1 + 2 * antenna.value("insulation") / antenna.wire_diameter
    return float(ratio ** (1 - 1 / antenna.value("insulation_permittivity")))


def _wire_geometry(wire: Wire, frequency: float) -> _Geometry:
    lines = wire.lines
    returns = wire.ground_lines
    if wire.ground.kind == "none" or wire.ground.lies_on_soil:
        # The deck is earthed straight under the set, and a load makes up the difference.
        if wire.ground.lies_on_soil and wire.lead_length <= 0:
            _, first_support = lines[0]
            lines[0] = (_ORIGIN, first_support)
            returns = []
        else:
            returns = [(wire.set_position, _ORIGIN)]
    # The feed sits in the middle of the first segment, so that must be short.
    segment_length = math.dist(*lines[0]) / 60
    if returns:
        segment_length = min(segment_length, math.dist(*returns[0]) / 8)
    notes, load_cards = _wire_loads(wire, frequency)
    return _Geometry(
        lines=[(np.array(start), np.array(end)) for start, end in lines + returns],
        wanted_segment_length=segment_length,
        notes=notes,
        ground_cards=["GE 1", "GN 1"],
        load_cards=load_cards,
    )


def _wire_loads(wire: Wire, frequency: float) -> tuple[list[str], list[str]]:
    """The notes and the cards that put what NEC-2 cannot model into one load at the feed."""
    notes = []
    if wire.stray_capacitance:
        notes.append("The stray capacitance at the feed is left out.")
    if wire.value("insulation"):
        notes.append("The insulation is a thicker bare wire.")

    ground = wire.ground
    without_strays = replace(wire, stray_capacitance=0)
    real = circuit_of(without_strays, "refined", np.array([frequency]))
    losses = real.ground + real.insulation + real.surroundings
    load = complex(losses[0])
    if ground.kind == "none" or ground.lies_on_soil:
        earthed_wire = replace(without_strays, ground=Ground(kind="perfect"), set_height=height_of(wire.set_position))
        earthed = circuit_of(earthed_wire, "refined", real.frequency)
        difference = real.terminal_impedance - earthed.wire - earthed.radiation - 1j * earthed.reactance
        load = complex(difference[0])
        notes.append("The load's reactance stands for the way back to earth.")
    elif ground.kind == "radiator":
        # The deck's pipe is as thin as the wire, and ends at the soil.
        thin_pipe = replace(ground, diameter=max(wire.wire_diameter, 1e-4))
        model = model_of(replace(without_strays, ground=thin_pipe))
        as_drawn = model._replace(layout=model.layout._replace(soil=None, electrode=None))
        extra_reactance = real.reactance - wire_circuit(as_drawn, real.frequency).reactance
        load += 1j * extra_reactance[0]
        notes.append("The load's reactance stands for the pipe's thickness and its buried run.")

    if not load:
        return ["Over perfect ground.", *notes], []
    ground_note = (
        "NEC-2 cannot model buried conductors or trees. The ground is perfect here, and the real ground loss, "
        f"with that of any insulation and surroundings, {load.real:.4g} ohm at this frequency, "
        "is a load at the feed (LD 4)."
    )
    return [ground_note, *notes], [f"LD 4 1 1 1 {load.real:.6g} {load.imag:.6g}"]


def _loop_geometry(loop: Loop) -> _Geometry:
    lines = _loop_lines(loop)
    lines_of_winding = len(lines) - 1
    return _Geometry(
        lines=lines,
        wanted_segment_length=min(math.dist(start, end) for start, end in lines),
        notes=["In free space. NEC-2 leaves out proximity loss, and counts self-capacitance in the impedance."],
        ground_cards=["GE 0"],
        load_cards=[],
        lines_a_turn=lines_of_winding // loop.turns if loop.turns > 1 else 0,
    )
