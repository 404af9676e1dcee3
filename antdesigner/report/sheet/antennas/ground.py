"""A wire's ground: what it takes, and how to make it."""

from ....analysis.antennas.home import floor_under, is_dug_in, is_in_the_garden
from ....design.antennas.ground import Ground
from ....design.antennas.wire import Wire
from ....design.inputs.numbers import counted, si
from ..blocks import Block, Caution, Paragraph, Section, steps
from ..sizes import gauge, ruler, tape, to_cut

# In metres of wire, for each joint.
_SPARE = 0.5
_NEVER = (
    "Never use a gas pipe as a ground. Never connect anything to a mains socket, not even to its earth: a wiring fault "
    "can put mains voltage on that, and so on your phones."
)
_BEFORE_DIGGING = "Find out where cables and pipes are buried before you drive a rod or dig."
_CLAMP = "Sand a patch of the pipe bright, and fit your own clamp there. Never loosen a clamp that is already on it."


def ground_to_buy(wire: Wire, imperial: bool) -> list[str]:
    ground = wire.ground
    if ground.kind == "none":
        return []
    lead = to_cut(wire.lead_length + 2 * _SPARE, imperial)
    lines = [f"{lead} more of the antenna's wire, for the ground lead"]
    length = tape(ground.length, imperial)
    in_all = to_cut(ground.count * (ground.length + _SPARE), imperial)
    if ground.kind == "rod":
        rods = counted(ground.count, "ground rod")
        lines.append(f"{rods} with a clamp, {ruler(ground.diameter, imperial)} thick, to go {length} into the soil")
    if ground.kind == "rod" and ground.count > 1:
        row = (ground.count - 1) * ground.spacing
        joining_wire = to_cut(row + _SPARE, imperial)
        lines.append(f"{joining_wire} of wire to join the rods")
    if ground.kind == "radials":
        radials = counted(ground.count, "radial")
        lines.append(f"{in_all} of bare {gauge(ground.diameter, imperial)} copper wire, for {radials} of {length}")
    if ground.has_hub_rod:
        thickness = ruler(ground.rod_diameter, imperial)
        lines.append(f"A ground rod with a clamp, {thickness} thick and {tape(ground.rod_length, imperial)} long")
    if ground.kind == "counterpoise":
        lines.append(f"{in_all} more of the antenna's wire for the counterpoise, and insulators or tape to hold it")
    if ground.is_a_pipe:
        lines.append("A pipe clamp, or a metal hose clip")
    return lines


def ground_section(wire: Wire, imperial: bool) -> Section:
    ground = wire.ground
    blocks: list[Block] = [Caution(f"{_NEVER} {_BEFORE_DIGGING}" if is_dug_in(ground) else _NEVER)]
    if ground.kind == "none":
        blocks.append(Paragraph("This design has no ground. What you hear will change as you move or touch the set."))
        return Section("The ground", blocks)
    lead = "Run the ground lead from there to the set's earth wire, by the shortest way."
    if wire.lead_length > _SPARE:
        lead += f" The figures are for a lead {tape(wire.lead_length, imperial)} long."
    work = [*_ground_steps(wire, imperial), lead]
    return Section("The ground", [*blocks, steps(work)])


def _ground_steps(wire: Wire, imperial: bool) -> list[str]:
    ground = wire.ground
    if ground.kind == "rod":
        return _rod_steps(ground, imperial)
    if ground.kind == "radials":
        return _radial_steps(ground, imperial)
    if ground.kind == "counterpoise":
        return [
            _counterpoise_step(wire, imperial),
            "Join the ground lead to its near end. It must touch no metal or soil.",
        ]
    if ground.kind == "water-pipe":
        return ["Find a cold water pipe that is metal and goes straight into the soil. Work close to there.", _CLAMP]
    if ground.kind == "radiator":
        return ["Find a radiator or a cold tap whose pipe is metal all the way, with no plastic length in it.", _CLAMP]
    if ground.kind == "measured":
        return [f"Use the ground that you measured at {si(ground.resistance, 'Ω')}."]
    return ["The design has a perfect ground, which nobody can make. Many long radials come nearest to it."]


def _radial_steps(ground: Ground, imperial: bool) -> list[str]:
    length = tape(ground.length, imperial)
    laid = f"Bury them {tape(ground.depth, imperial)} deep." if ground.depth else "Peg them flat on the soil."
    work = [f"Lay {counted(ground.count, 'radial')}, each {length} long, evenly round a point below the set. {laid}"]
    if ground.has_hub_rod:
        work.append(f"Drive the rod {tape(ground.rod_length, imperial)} into the soil where they meet.")
    work.append("Join all the bright inner ends together, with the ground lead.")
    return work


def _rod_steps(ground: Ground, imperial: bool) -> list[str]:
    depth = tape(ground.length, imperial)
    if ground.count == 1:
        return [
            f"Drive the rod {depth} into the soil, as near below the set as you can. Damp soil is best.",
            "Sand its top bright, and clamp the bared end of the ground lead to it.",
        ]
    return [
        f"Drive the {ground.count} rods {depth} into the soil, in a row below the set, "
        f"{tape(ground.spacing, imperial)} apart.",
        "Sand their tops bright, clamp one wire to them all, and join the ground lead to its middle.",
    ]


def _counterpoise_step(wire: Wire, imperial: bool) -> str:
    ground = wire.ground
    if is_in_the_garden(wire):
        height = f"{tape(ground.height, imperial)} above the soil, on insulators"
    else:
        above_the_floor = ground.height - floor_under(wire.set_height)
        height = f"{tape(above_the_floor, imperial)} above the floor"
    arms = "one wire" if ground.count == 1 else f"{ground.count} wires, spread evenly and joined at the set, each"
    return (
        f"A counterpoise takes the place of a ground. Run {arms} {tape(ground.length, imperial)} long and {height}, "
        "where nobody can trip."
    )
