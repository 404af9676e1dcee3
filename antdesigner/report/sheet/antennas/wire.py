"""Hanging a wire, outdoors or in."""

import math

from ....analysis.antennas.home import floor_under, is_dug_in
from ....design.antennas.route import Point
from ....design.antennas.wire import Wire
from ....design.inputs.catalogue import COVERINGS, METALS
from ....design.inputs.numbers import counted
from ....physics.receiver.circuits import EARTH, Schema
from ...text import uncapitalised
from ..blocks import Block, Caution, Figure, Paragraph, Picture, Section, steps
from ..build import Build
from ..markings import resistor_to_buy
from ..sizes import either, gauge, tape, to_cut
from .ground import ground_section, ground_to_buy

# Our own allowances, in metres: from an insulator to its support, to the house, and for an earth wire's ends.
_ROPE_FOR_A_TIE = 3.0
_ROPE_AT_THE_HOUSE = 1.0
_SPARE_EARTH_WIRE = 1.0
_STATIC_DRAIN = 1e6
_HEAD_HEIGHT = 2.2
_OUTDOORS = (
    "This is work for an adult, with a helper at the ladder. Never run the wire over, under or beside a power line, "
    "including the one to your house. The wire, its supports and the ladder must be at least twice their own length "
    "from any line. Never tie anything to a utility pole, and never work or listen when there is thunder about."
)
_AT_THE_HOUSE = (
    "Fix a screw eye outside the house, where the wire will come in, and rope one insulator to it. Tie the wire's near "
    "end to that insulator, leaving a slack tail to reach the set. The insulator takes the pull: the wire must never "
    "hang on the board's screw."
)
_INDOORS = (
    "Keep the wire away from sockets, lamps and mains cables, and drive no nail or pin where a cable may run. "
    "Hang it where nobody can walk into it, and have a helper at the stepladder."
)


def described(wire: Wire, imperial: bool) -> str:
    return f"{tape(wire.total_length, imperial)} of wire, {'indoors' if wire.is_indoors else 'outdoors'}"


def datum_of(wire: Wire) -> float:
    """The height above the soil of what heights are measured from: indoors, the floor that the set stands on."""
    if not wire.is_indoors:
        return 0.0
    lowest = min(point[2] for line in wire.lines for point in line)
    return min(floor_under(wire.set_height), lowest)


def to_buy(wire: Wire, build: Build) -> list[str]:
    imperial = build.imperial
    metal = "" if wire.is_own("material") else f" {METALS[wire.material].label.lower()}"
    jacket = ""
    if wire.value("insulation"):
        jacket = " (insulated)" if wire.is_own("covering") else f" ({uncapitalised(COVERINGS[wire.covering].label)})"
    cut = to_cut(wire.total_length + wire.spare_wire, imperial)
    lines = [f"{cut} of {gauge(wire.wire_diameter, imperial)}{metal} wire{jacket}, which allows for the knots"]
    if wire.is_indoors:
        lines.append(f"{counted(wire.ties + 1, 'stick-on plastic hook')}, and some string")
    else:
        lines += [*_to_hang_it(wire, imperial), *_to_earth_it(wire, imperial)]
    if _needs_a_drain(wire, build):
        lines.append(f"{resistor_to_buy(_STATIC_DRAIN)}, to drain static")
    return [*lines, *ground_to_buy(wire, imperial)]


def _to_hang_it(wire: Wire, imperial: bool) -> list[str]:
    """One more insulator than the route has takes the pull at the house."""
    held = [end for _, end in wire.lines][-wire.ties :]
    # Each rope goes up over its support and down again, so that the wire is raised from the soil.
    rope = _ROPE_AT_THE_HOUSE + sum(2 * height + _ROPE_FOR_A_TIE for _, _, height in held)
    return [
        f"{counted(wire.ties + 1, 'insulator')} of china or plastic, of which one takes the wire's pull at the house",
        f"About {to_cut(rope, imperial)} of rope, which reaches over each support and down again",
        "A strong screw eye for the house, and one for each support that has no branch to take the rope",
    ]


def _to_earth_it(wire: Wire, imperial: bool) -> list[str]:
    down = to_cut(wire.set_position[2] + _SPARE_EARTH_WIRE, imperial)
    lines = [
        "A lightning arrester, for where the wire enters the house",
        f"{down} of thick copper wire and a large crocodile clip, for the outdoor earth",
    ]
    if not is_dug_in(wire.ground):
        length = either("1.2 m", "4 ft", imperial)
        lines.append(f"For the outdoor earth, a ground rod with a clamp: {length} long, or more if local rules say so")
    return lines


def making(wire: Wire, build: Build) -> list[Section]:
    return []


def placing(wire: Wire, build: Build) -> list[Section]:
    imperial = build.imperial
    base = "the floor of the set's room" if wire.is_indoors else "the soil"
    opening = f"Heights are measured from {base}."
    if (height := wire.set_position[2] - datum_of(wire)) > 0.1:
        opening += f" The set stands {tape(height, imperial)} up."
    if wire.bearing is not None:
        opening += f" The wire runs out on a compass bearing of {wire.bearing:.0f}°."
    route = _route_steps(wire, imperial)
    work = [*route, *_indoor_steps(imperial)] if wire.is_indoors else [_AT_THE_HOUSE, *route, *_outdoor_steps(wire)]
    if _needs_a_drain(wire, build):
        work.append(
            "In this set, static has no way off the wire. Join the 1 MΩ resistor from the antenna wire to the ground "
            "lead, and earth the wire before you touch it. The pictures of the set do not show this resistor."
        )
    blocks: list[Block] = [
        Caution(_INDOORS if wire.is_indoors else _OUTDOORS),
        Paragraph(opening),
        Figure(Picture.ANTENNA, "The wire, to scale.", build),
        steps(work),
    ]
    return [Section("Hanging the wire", blocks), ground_section(wire, imperial)]


def _needs_a_drain(wire: Wire, build: Build) -> bool:
    is_exposed = not wire.is_indoors and wire.ground.kind != "none"
    return is_exposed and build.radio is not None and _is_behind_a_capacitor(build.radio.schema)


def _is_behind_a_capacitor(schema: Schema) -> bool:
    """Whether the set has capacitors, and no winding that leads from the antenna to earth."""
    assert schema.aerial is not None
    earthed = [each for each in schema.windings if each.foot == EARTH]
    nodes = [node for each in earthed for node in (each.top, *(tap for tap, _ in each.taps))]
    return bool(schema.capacitors) and schema.aerial.node not in nodes


def _route_steps(wire: Wire, imperial: bool) -> list[str]:
    holder = "a hook" if wire.is_indoors else "an insulator"

    def height(point: Point) -> str:
        return f"{tape(point[2] - datum_of(wire), imperial)} high"

    if wire.shape == "t":
        (_, far), (_, near) = wire.lines[-2:]
        top = tape(math.dist(near, far), imperial)
        return [
            f"Cut {top} of wire for the top, and a little more for the knots. Join the rest firmly to its middle.",
            f"Hang the top with {holder} at each end, one {height(near)} and the other {height(far)}.",
            "Let the middle wire drop straight down to the set.",
        ]
    lines = []
    for number, (start, end) in enumerate(wire.lines, 1):
        origin = "From the set" if number == 1 else "From there"
        name = f"point {number}, " if wire.shape == "path" else ""
        run = tape(math.dist(start, end), imperial)
        lines.append(
            f"{origin}, run {run} of wire to {name}{holder} {height(end)}, {_whereabouts(end, wire, imperial)}."
        )
    return [*lines, "The far end of the wire joins nothing."]


def _whereabouts(point: Point, wire: Wire, imperial: bool) -> str:
    along, across, up = point
    offsets = []
    if abs(along) > 0.01:
        offsets.append(f"{tape(abs(along), imperial)} {'out from' if along > 0 else 'behind'} the set")
    if abs(across) > 0.01:
        offsets.append(f"{tape(abs(across), imperial)} to the {'left' if across > 0 else 'right'}")
    return " and ".join(offsets) or f"straight {'above' if up > wire.set_position[2] else 'below'} the set"


def _indoor_steps(imperial: bool) -> list[str]:
    return [
        "Fix one more hook beside the set, and tie the wire to it, so that nothing pulls on the board.",
        f"Hang the wire from the hooks by loops of string, {either('5 cm', '2 in', imperial)} or more from the walls "
        "and from anything metal. Bare its near end for the set.",
    ]


def _outdoor_steps(wire: Wire) -> list[str]:
    tying = (
        "Tie a rope to each high insulator, pass it over its support, pull the wire up and tie the rope off within "
        "reach. The wire must touch no tree, wall or gutter. Leave some slack for the wind."
    )
    if any(end[2] < _HEAD_HEIGHT for _, end in wire.lines):
        tying += " Part of this wire is below head height, so keep people away from it."
    return [
        tying,
        _outdoor_earth_step(wire),
        "Fit the arrester where the wire enters the house, and join it to the outdoor earth as your local rules "
        "require. Ask an electrician if in doubt. Bare the wire's near end for the set.",
        "Whenever you are not listening, disconnect the wire outside the house, and clip the outdoor earth to it.",
    ]


def _outdoor_earth_step(wire: Wire) -> str:
    lead = "up the outside of the wall to where the antenna comes in, and fit the large clip there."
    if is_dug_in(wire.ground):
        return f"The ground of the next section is also the outdoor earth. Run the thick wire from it {lead}"
    return (
        "Make an outdoor earth, for safety. Find out where cables and pipes are buried, and then drive its rod into "
        f"the soil below where the antenna comes in. Clamp the thick wire to the rod, run it {lead}"
    )
