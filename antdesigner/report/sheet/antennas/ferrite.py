"""Winding and placing a ferrite rod."""

from dataclasses import replace

from ....analysis.antennas.ferrite.circuit import coil_of
from ....design.antennas.ferrite import Ferrite
from ....design.inputs.numbers import counted, figures
from ...antennas.steps import wound_on
from ..blocks import Block, Figure, Paragraph, Picture, Section, steps
from ..build import Build
from ..sizes import ruler
from ..turns import free_end, spacer_step, spacer_to_buy, tap_step
from .coils import closing_steps, standing_section, taps_of, wire_of, wire_to_buy

_UNMEASURABLE = 5e-4


def described(rod: Ferrite, imperial: bool) -> str:
    return f"a coil of {counted(rod.turns, 'turn')} on a ferrite rod {ruler(rod.rod_length, imperial)} long"


def to_buy(rod: Ferrite, build: Build) -> list[str]:
    material = f"permeability {figures(rod.core_permeability)}" if rod.core_permeability else f"type {rod.core}"
    length = ruler(rod.rod_length, build.imperial)
    thickness = ruler(rod.rod_diameter, build.imperial)
    return [
        f"A ferrite rod of {material}, {length} long and {thickness} thick",
        f"A thin sleeve{wound_on(rod)}, to fit round the rod",
        wire_to_buy(rod, coil_of(rod).wire_length, build),
        *spacer_to_buy(_between_turns(rod), coil_of(rod).wire_length, build.imperial),
    ]


def _between_turns(rod: Ferrite) -> float:
    close_wound = replace(rod, coil_length=None).wound_length
    return (rod.wound_length - close_wound) / rod.turns


def making(rod: Ferrite, build: Build) -> list[Section]:
    imperial = build.imperial
    length = ruler(rod.wound_length, imperial)
    lay = f"spread evenly over {length}" if rod.coil_length else f"each touching the last, which takes about {length}"
    is_centred = rod.coil_offset < _UNMEASURABLE
    place = "at the middle" if is_centred else f"{ruler(rod.coil_offset, imperial)} from the middle"
    taps = tap_step(taps_of(rod, build), imperial)
    work = [
        "Ferrite breaks like china, so do not drop it. Wrap the sleeve round the rod, just loosely enough to slide.",
        f"Tape the wire to the sleeve, leaving {free_end(imperial)} free. This is the start.",
        spacer_step(_between_turns(rod), imperial),
        f"{'Read the next step first. ' if taps else ''}Wind {counted(rod.turns, 'turn')} in one layer, {lay}.",
        taps,
        *closing_steps(rod, build),
        f"Slide the sleeve until the middle of the coil is {place} of the rod, and tape it there.",
    ]
    blocks: list[Block] = [
        Paragraph(f"The rod is both the antenna and a tuning coil. It is wound with {wire_of(rod, imperial)}."),
        Figure(Picture.ANTENNA, "The rod and its coil, to scale.", build),
        steps(work),
    ]
    return [Section("Winding the ferrite rod", blocks)]


def placing(rod: Ferrite, build: Build) -> list[Section]:
    posture = "Lay the rod level, on wooden or plastic supports. Never put a metal ring or clamp round it."
    aiming = "Turn it until its side faces the station. It hears least from where its ends point."
    return [standing_section(rod, posture, aiming, build.imperial)]
