"""What the instructions for a loop and for a rod share."""

from ....design.antennas.antenna import Coil
from ....design.inputs.catalogue import METALS
from ....design.inputs.numbers import counted
from ..blocks import Section, steps
from ..build import Build
from ..sizes import either, to_cut
from ..turns import baring_step, free_end, winding_wire, wire_needed


def taps_of(coil: Coil, build: Build) -> tuple[int, ...]:
    return build.radio.taps_on(build.radio.main_winding("loop")) if build.radio else coil.taps


def link_turns(build: Build) -> int:
    link = build.radio.winding_beyond("loop") if build.radio else None
    return build.radio.turns_of(link) if build.radio and link else 0


def wire_of(coil: Coil, imperial: bool) -> str:
    metal = "metal" if coil.is_own("material") else METALS[coil.material].label.lower()
    return winding_wire(coil.wire_diameter, coil.litz, imperial, metal)


def wire_to_buy(coil: Coil, wound: float, build: Build) -> str:
    """`wound` is the length of the wire in its own turns."""
    length = wire_needed(wound, len(taps_of(coil, build)))
    if link := link_turns(build):
        length += wire_needed(wound * link / coil.turns)
    return f"{to_cut(length, build.imperial)} of {wire_of(coil, build.imperial)}"


def closing_steps(coil: Coil, build: Build) -> list[str]:
    imperial = build.imperial
    lines = [
        f"After turn {coil.turns}, fix the wire. Leave {free_end(imperial)} free, and cut it. "
        "This is the finish, which is also called the top."
    ]
    if link := link_turns(build):
        lines.append(
            f"Now wind the link winding: {counted(link, 'turn')} of the same wire, spaced in the same way. Start it "
            f"right beside the first winding's start, and wind away from that. Leave {free_end(imperial)} at both ends."
        )
    return [*lines, baring_step(bool(coil.litz), bool(taps_of(coil, build)), imperial)]


def standing_section(coil: Coil, posture: str, aiming: str, imperial: bool) -> Section:
    noun = coil.NOUN.lower()
    if coil.bearing is not None:
        aiming += f" The figures have its turns lying along a compass bearing of {coil.bearing:.0f}°."
    work = [
        f"{posture} Keep it right beside the board, because long leads change the tuning. It needs no ground.",
        f"A place by a window is best. Keep it {either('1 m', '3 ft', imperial)} or more from radiators and large "
        "metal things, and from screens, chargers and lamps. Walls with steel in them weaken every station.",
        aiming,
        "To lose a station that you do not want, turn it until that station fades. The dip is sharp.",
    ]
    return Section(f"Standing the {noun}", [steps(work)])
