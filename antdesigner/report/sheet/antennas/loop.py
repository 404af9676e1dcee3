"""Making and standing a loop."""

from ....analysis.antennas.loop.circuit import winding_of
from ....design.antennas.loop import Loop
from ....design.inputs.numbers import counted
from ...antennas.steps import wound_on
from ..blocks import Block, Figure, Paragraph, Picture, Section, steps
from ..build import Build
from ..sizes import frame_size, ruler, spacing
from ..turns import free_end, tap_step
from .coils import closing_steps, link_turns, standing_section, taps_of, wire_of, wire_to_buy

_SHAPES = {"square": "a square", "rectangle": "a rectangular", "octagon": "an eight-sided", "circle": "a round"}


def described(loop: Loop, imperial: bool) -> str:
    return f"a loop of {counted(loop.turns, 'turn')} on {_frame(loop, imperial)}"


def _frame(loop: Loop, imperial: bool) -> str:
    size = f"{frame_size(loop.width, imperial)} across"
    if loop.matters("height"):
        size = f"{frame_size(loop.width, imperial)} wide and {frame_size(loop.height, imperial)} high"
    return f"{_SHAPES[loop.shape]} frame {size}"


def to_buy(loop: Loop, build: Build) -> list[str]:
    imperial = build.imperial
    frame = f"A frame{wound_on(loop)}, with a foot to stand on: {_frame(loop, imperial)}"
    if loop.winding == "box":
        depth = (loop.turns + link_turns(build) + 1) * loop.pitch
        frame += f", and at least {ruler(depth, imperial)} deep where the wire lies"
    return [frame, wire_to_buy(loop, winding_of(loop).wire_length, build)]


def making(loop: Loop, build: Build) -> list[Section]:
    imperial = build.imperial
    lay = "each inside the last" if loop.winding == "spiral" else "side by side"
    depth = ruler((loop.turns - 1) * loop.pitch, imperial)
    guides = f"Cut notches in the frame, or fit pegs, to hold the turns {lay}, {spacing(loop.pitch, imperial)}."
    taps = tap_step(taps_of(loop, build), imperial)
    work = [
        f"Make {_frame(loop, imperial)}, measured where the wire will lie. Use no metal but a few small screws.",
        f"{guides} From the first turn to the last is {depth}." if loop.turns > 1 else "",
        f"Fix the wire at the bottom of the frame, leaving {free_end(imperial)} free. This is the start.",
        f"{'Read the next step first. ' if taps else ''}Wind {counted(loop.turns, 'turn')}, keeping the wire taut.",
        taps,
        *closing_steps(loop, build),
    ]
    blocks: list[Block] = [
        Paragraph(f"The loop is both the antenna and a tuning coil. It is wound with {wire_of(loop, imperial)}."),
        Figure(Picture.ANTENNA, "The loop from the front and from the side.", build),
        steps(work),
    ]
    return [Section("Winding the loop", blocks)]


def placing(loop: Loop, build: Build) -> list[Section]:
    posture = "Stand the loop upright, like a picture frame, where it cannot fall."
    aiming = "Turn it until its edge points at the station, as a wheel would roll towards it."
    return [standing_section(loop, posture, aiming, build.imperial)]
