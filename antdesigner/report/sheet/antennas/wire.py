"""Hanging a wire, outdoors or in."""

import math

from ....analysis.antennas.home import floor_under, is_dug_in
from ....design.antennas.route import Point, height_of
from ....design.antennas.wire import Wire
from ....design.inputs.catalogue import SURROUNDINGS
from ....design.inputs.numbers import counted
from ....physics.receiver.circuits import EARTH, Schema
from ...antennas.steps import metal_of
from ...antennas.wire import LEAST_SET_HEIGHT, jacket_note
from ...land_and_sea import soil_text
from ..blocks import Block, Caution, Figure, Paragraph, Picture, Section, steps
from ..markings import resistor_to_buy
from ..sizes import either, gauge, tape, to_cut
from .ground import ground_section, ground_to_buy
from .instructions import Instructions

# Our own allowances, in metres: from an insulator to its support, to the house, and for an earth wire's ends.
_ROPE_FOR_A_TIE = 3.0
_ROPE_AT_THE_HOUSE = 1.0
_SPARE_EARTH_WIRE = 1.0
# In ohms.
_STATIC_DRAIN = 1e6
# In metres.
_HEAD_HEIGHT = 2.2
# In metres. A point that is less far to one side of the set is taken to be in line with it.
_LEAST_OFFSET = 0.01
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
_FITTING_THE_DRAIN = (
    "In this set, static has no way off the wire. Join the 1 MΩ resistor from the antenna wire to the ground "
    "lead, and earth the wire before you touch it. The pictures of the set do not show this resistor."
)


class WireInstructions(Instructions[Wire]):
    def described(self) -> str:
        wire = self.antenna
        where = "indoors" if wire.is_indoors else "outdoors"
        return f"{tape(wire.total_length, self.imperial)} of wire, {where}"

    def assumptions(self) -> list[str]:
        wire = self.antenna
        phrases = []
        if wire.ground.is_on_soil:
            phrases.append(f"soil under the wire, {soil_text(wire.ground)}")
        phrases.append(f"surroundings, {_surroundings_text(wire)}")
        height = height_of(wire.set_position)
        phrases.append(f"a set {tape(height, self.imperial)} above the soil" if height else "a set at soil level")
        return phrases

    def to_buy(self) -> list[str]:
        wire = self.antenna
        lines = [_wire_to_buy(wire, self.imperial)]
        if wire.is_indoors:
            # One more than the route has stands beside the set.
            hooks = counted(wire.ties + 1, "stick-on plastic hook")
            lines.append(f"{hooks}, and some string")
        else:
            lines += _hanging_parts(wire, self.imperial)
            lines += _outdoor_earth_parts(wire, self.imperial)
        if self._needs_a_drain():
            lines.append(f"{resistor_to_buy(_STATIC_DRAIN)}, to drain static")
        return lines + ground_to_buy(wire, self.imperial)

    def placing(self) -> list[Section]:
        wire = self.antenna
        blocks: list[Block] = [
            Caution(_INDOORS if wire.is_indoors else _OUTDOORS),
            Paragraph(self._how_it_is_measured()),
            Figure(Picture.ANTENNA, "The wire, to scale.", self.build),
            steps(self._hanging_steps()),
        ]
        return [Section("Hanging the wire", blocks), ground_section(wire, self.imperial)]

    def _how_it_is_measured(self) -> str:
        wire = self.antenna
        base = "the floor of the set's room" if wire.is_indoors else "the soil"
        text = f"Heights are measured from {base}."
        set_height = height_of(wire.set_position) - datum_of(wire)
        if set_height > LEAST_SET_HEIGHT:
            text += f" The set stands {tape(set_height, self.imperial)} up."
        if wire.bearing is not None:
            text += f" The wire runs out on a compass bearing of {wire.bearing:.0f}°."
        return text

    def _hanging_steps(self) -> list[str]:
        wire = self.antenna
        route = _route_steps(wire, self.imperial)
        if wire.is_indoors:
            return [*route, *_indoor_steps(self.imperial)]
        work = [_AT_THE_HOUSE, *route, *_outdoor_steps(wire)]
        if self._needs_a_drain():
            work.append(_FITTING_THE_DRAIN)
        return work

    def _needs_a_drain(self) -> bool:
        """Whether static would build up on the wire, unless a resistor lets it go to the ground."""
        wire = self.antenna
        radio = self.build.radio
        if radio is None or wire.is_indoors or wire.ground.kind == "none":
            return False
        return _is_behind_a_capacitor(radio.schema)


def datum_of(wire: Wire) -> float:
    """The height above the soil of what heights are measured from: indoors, the floor that the set stands on."""
    if not wire.is_indoors:
        return 0.0
    lowest = min(height_of(point) for line in wire.lines for point in line)
    return min(floor_under(wire.set_height), lowest)


def _surroundings_text(wire: Wire) -> str:
    if wire.is_own("surroundings") or not wire.is_as_named("surroundings"):
        return f"nearby loss {wire.value('surroundings_loss'):g} with {wire.value('screening'):g} dB of screening"
    return f"“{SURROUNDINGS[wire.surroundings].label}”"


def _wire_to_buy(wire: Wire, imperial: bool) -> str:
    cut = to_cut(wire.total_length + wire.spare_wire, imperial)
    name = f"{gauge(wire.wire_diameter, imperial)}{metal_of(wire)} wire{jacket_note(wire)}"
    return f"{cut} of {name}, which allows for the knots"


def _hanging_parts(wire: Wire, imperial: bool) -> list[str]:
    ends = [end for _, end in wire.lines]
    tied = ends[-wire.ties :]
    # Each rope goes up over its support and down again, so that the wire is raised from the soil.
    rope = _ROPE_AT_THE_HOUSE + sum(2 * height_of(end) + _ROPE_FOR_A_TIE for end in tied)
    # One more than the route has takes the pull at the house.
    insulators = counted(wire.ties + 1, "insulator")
    return [
        f"{insulators} of china or plastic, of which one takes the wire's pull at the house",
        f"About {to_cut(rope, imperial)} of rope, which reaches over each support and down again",
        "A strong screw eye for the house, and one for each support that has no branch to take the rope",
    ]


def _outdoor_earth_parts(wire: Wire, imperial: bool) -> list[str]:
    down = to_cut(height_of(wire.set_position) + _SPARE_EARTH_WIRE, imperial)
    lines = [
        "A lightning arrester, for where the wire enters the house",
        f"{down} of thick copper wire and a large crocodile clip, for the outdoor earth",
    ]
    if not is_dug_in(wire.ground):
        length = either("1.2 m", "4 ft", imperial)
        lines.append(f"For the outdoor earth, a ground rod with a clamp: {length} long, or more if local rules say so")
    return lines


def _is_behind_a_capacitor(schema: Schema) -> bool:
    """Whether the set has capacitors, and no winding that leads from the antenna to earth."""
    assert schema.aerial is not None
    earthed_nodes = []
    for winding in schema.windings:
        if winding.foot == EARTH:
            earthed_nodes.append(winding.top)
            earthed_nodes += [tap.node for tap in winding.taps]
    return bool(schema.capacitors) and schema.aerial.node not in earthed_nodes


def _route_steps(wire: Wire, imperial: bool) -> list[str]:
    holder = "a hook" if wire.is_indoors else "an insulator"

    def height(point: Point) -> str:
        above_the_datum = height_of(point) - datum_of(wire)
        return f"{tape(above_the_datum, imperial)} high"

    if wire.shape == "t":
        # The last two lines are the halves of the top, and each runs out from the middle.
        *_, far, near = [end for _, end in wire.lines]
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
    """Where the point lies as seen from the set, apart from its height."""
    along, across, up = point
    offsets = []
    if abs(along) > _LEAST_OFFSET:
        direction = "out from" if along > 0 else "behind"
        offsets.append(f"{tape(abs(along), imperial)} {direction} the set")
    if abs(across) > _LEAST_OFFSET:
        side = "left" if across > 0 else "right"
        offsets.append(f"{tape(abs(across), imperial)} to the {side}")
    if offsets:
        return " and ".join(offsets)
    return "straight above the set" if up > height_of(wire.set_position) else "straight below the set"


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
    if any(height_of(end) < _HEAD_HEIGHT for _, end in wire.lines):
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
