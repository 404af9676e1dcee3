"""The set's own coil: what it takes, and how to wind it."""

import math

from ...analysis.signal_path.coil import rings_of
from ...analysis.signal_path.roles import Role
from ...analysis.signal_path.set_network import gaps_of
from ...design.inputs.catalogue import FORMERS
from ...design.inputs.numbers import counted, si
from ...design.receiver import Receiver
from ..text import uncapitalised
from .blocks import Block, Figure, Paragraph, Picture, Section, Subheading, steps
from .build import Build, RadioSet
from .kit import may_be_ready_wound, ready_wound_blocks
from .sizes import either, ruler, spacing, to_cut
from .turns import (
    OVER_ENAMEL,
    baring_step,
    before_the_taps,
    free_end,
    spacer_step,
    spacer_to_buy,
    tap_step,
    winding_wire,
    wire_needed,
)

# In metres: the bare tube at each end, for the holes and the fixing.
_MARGIN = 0.015
# A tube's length is rounded up to one of these, in metres.
_HALF_AN_INCH = 0.0127
_CENTIMETRE = 0.01


def coil_to_buy(radio: RadioSet, imperial: bool) -> list[str]:
    """The former, the wire, any spacer and any slider, for all the windings of the set's own coil."""
    receiver = radio.receiver
    former = _former_to_buy(radio, imperial)
    if may_be_ready_wound(radio):
        former += ". A kit's ready-wound coil takes the place of the rod and its wire"

    windings = [winding for winding in radio.schema.windings if winding.on == "coil"]
    one_turn = 2 * math.pi * rings_of(receiver).radius
    needed = [wire_needed(one_turn * radio.turns_of(winding), taps=len(radio.taps_on(winding))) for winding in windings]
    wire = f"{to_cut(sum(needed), imperial)} of {coil_wire(receiver, imperial)}"

    all_turns = sum(radio.turns_of(winding) for winding in windings)
    lines = [former, wire, *spacer_to_buy(_between_turns(receiver), one_turn * all_turns, imperial)]
    if any(winding.is_slider for winding in windings):
        rod_length = former_length(radio) + 2 * _MARGIN
        lines.append(
            f"For the slider, a brass rod or strip {ruler(rod_length, imperial)} long, "
            "a springy metal clip that slides along it, and two blocks of wood to carry it"
        )
    return lines


def coil_wire(receiver: Receiver, imperial: bool) -> str:
    coil = receiver.coil
    if coil is None:
        # The design gives this wire's size over its enamel.
        bare_diameter = round(receiver.coil_wire_diameter / OVER_ENAMEL, 5)
        return winding_wire(bare_diameter, imperial)
    litz = (coil.strands, coil.strand_diameter) if coil.strands > 1 else None
    return winding_wire(coil.wire_diameter, imperial, litz=litz)


def former_diameter(receiver: Receiver) -> float:
    return receiver.coil.former_diameter if receiver.coil else receiver.former_diameter


def former_length(radio: RadioSet) -> float:
    """The length of the rod, or of the shortest tube that takes all the windings."""
    rings = rings_of(radio.receiver)
    return rings.rod_length or _wound_length(radio) + 2 * _MARGIN


def _wound_length(radio: RadioSet) -> float:
    """The length of the tuning coil, with any second winding on the same former and the gap before that."""
    rings = rings_of(radio.receiver)
    length = rings.turns * rings.pitch
    second = radio.winding_beyond("coil")
    if second and second.is_second:
        length += (radio.tuned.gap_m or 0) + radio.turns_of(second) * rings.pitch
    return length


def _former_to_buy(radio: RadioSet, imperial: bool) -> str:
    coil = radio.receiver.coil
    is_pair = radio.schema.has_separate_coils
    across = ruler(former_diameter(radio.receiver), imperial)
    if coil and coil.rod_length:
        rods = "Two ferrite rods" if is_pair else "A ferrite rod"
        return f"{rods} for medium wave (type 61), {ruler(coil.rod_length, imperial)} long and {across} thick"
    if coil is None or coil.is_own("former"):
        material = "that is not metal"
    elif coil.former == "air":
        material = "of open ribs that barely touch the wire"
    else:
        material = f"of {uncapitalised(FORMERS[coil.former].label)}"
    step = _HALF_AN_INCH if imperial else _CENTIMETRE
    length = ruler(step * math.ceil(former_length(radio) / step), imperial)
    tubes = "Two tubes, each" if is_pair else "A tube"
    return f"{tubes} {material}, {across} across the outside and at least {length} long"


def coil_section(build: Build, radio: RadioSet) -> Section:
    imperial = build.imperial
    turns = counted(radio.turns_of(radio.main_winding("coil")), "turn")
    opening = (
        f"The tuning coil is one layer of {turns} of {coil_wire(radio.receiver, imperial)}, "
        f"and comes to about {si(radio.tuned.coil_inductance_h, 'H', 2)}. Keep to the diameter and the number of "
        "turns, because they decide which stations it tunes."
    )
    blocks: list[Block] = []
    if may_be_ready_wound(radio):
        blocks += ready_wound_blocks(radio)
        blocks.append(Subheading("To wind it yourself"))
    blocks.append(Paragraph(opening))
    blocks.append(Figure(Picture.WINDING, _caption(radio, imperial), build))
    blocks.append(steps(_all_steps(radio, imperial)))
    return Section("Winding the coil", blocks)


def _caption(radio: RadioSet, imperial: bool) -> str:
    coil = radio.receiver.coil
    caption = "The coil to scale. Turns count from the start, which is the earthed end."
    if radio.schema.has_separate_coils:
        caption += " A narrow gap is drawn wider than it is."
    if coil and coil.rod_length:
        caption += f" The rod is {ruler(coil.rod_length, imperial)} long."
    return caption


def _all_steps(radio: RadioSet, imperial: bool) -> list[str]:
    """The steps of winding the coil, in order. Those that do not apply are empty."""
    coil = radio.receiver.coil
    main = radio.main_winding("coil")
    taps = radio.taps_on(main)
    is_litz = coil is not None and coil.strands > 1
    work = [
        _starting_step(radio, imperial),
        spacer_step(_between_turns(radio.receiver), imperial),
        before_the_taps(_winding_step(radio, imperial), taps),
        tap_step(taps, imperial),
        _finishing_step(radio, imperial),
        _second_winding_step(radio, imperial),
        baring_step(imperial, is_litz=is_litz, has_taps=bool(taps)),
    ]
    if main.is_slider:
        work += _slider_steps(radio, imperial)
    return work


def _starting_step(radio: RadioSet, imperial: bool) -> str:
    rings = rings_of(radio.receiver)
    length = rings.turns * rings.pitch
    # This is 0 unless a second winding shares the former.
    room_for_the_second = _wound_length(radio) - length
    if radio.schema.has_separate_coils and not rings.rod_length:
        return (
            "Tape the wire down at the very end of the tube, so that the two coils can come close together. "
            f"Leave {free_end(imperial)} free. This is the start."
        )
    if rings.rod_length:
        if_centred = (rings.rod_length - length) / 2
        start = ruler(max(if_centred, room_for_the_second), imperial)
        return (
            "Ferrite breaks like china, so do not drop it. Wrap one layer of paper round the rod. Tape the wire down "
            f"{start} from one end, leaving {free_end(imperial)} free. This is the start."
        )
    start = ruler(_MARGIN + room_for_the_second, imperial)
    return (
        f"Make two small holes {start} from one end of the tube, or use tape if it is "
        f"hard. Thread the wire in and out of them, leaving {free_end(imperial)} free. This is the start."
    )


def _between_turns(receiver: Receiver) -> float:
    """The bare space from one turn to the next."""
    coil = receiver.coil
    return coil.pitch - coil.outer_diameter if coil and coil.pitch else 0.0


def _winding_step(radio: RadioSet, imperial: bool) -> str:
    rings = rings_of(radio.receiver)
    coil = radio.receiver.coil
    lay = spacing(rings.pitch, imperial) if coil and coil.pitch else "each touching the last"
    length = ruler(rings.turns * rings.pitch, imperial)
    return (
        f"Wind {counted(rings.turns, 'turn')} tightly, {lay}, and "
        f"never one over another. Mark every tenth turn, to keep count. The winding should be about {length} long."
    )


def _finishing_step(radio: RadioSet, imperial: bool) -> str:
    rings = rings_of(radio.receiver)
    fixing = "tape the wire down" if rings.rod_length else "fix the wire as you did at the start"
    if radio.main_winding("coil").is_slider:
        return f"After turn {rings.turns}, {fixing}, and cut it short. This end joins nothing."
    return (
        f"After turn {rings.turns}, {fixing}. Leave {free_end(imperial)} free, and cut it. "
        "This is the finish, which is also called the top."
    )


def _second_winding_step(radio: RadioSet, imperial: bool) -> str:
    second = radio.winding_beyond("coil")
    if second is None:
        return ""
    turns = counted(radio.turns_of(second), "turn")
    gap = ruler(radio.tuned.gap_m or 0, imperial)
    if second.is_second:
        return (
            f"Now wind the antenna winding beside it. Start {gap} beyond the tuning coil's start, and wind {turns} of "
            f"the same wire away from the tuning coil, spaced in the same way. Leave {free_end(imperial)} free at "
            "both ends."
        )
    standing = f"Fix them with {gap} between their nearest turns."
    if radio.roles["gap"] is not Role.BUILT:
        widest = ruler(gaps_of(radio.receiver)[-1], imperial)
        standing = f"Leave the antenna coil loose, on leads long enough to slide it up to {widest} away."
        standing += " Gaps are measured between the nearest turns."
    return (
        f"Wind the antenna coil in the same way on its own former: {turns}, with no taps. "
        f"The two coils lie in one line, with their starts facing each other. {standing}"
    )


def _slider_steps(radio: RadioSet, imperial: bool) -> list[str]:
    mounting = (
        "Fix the brass rod on its blocks just above the track, so that the clip presses on one turn at a time along "
        "the whole coil. Join a wire to the rod."
    )
    if radio.roles.get("antenna_turns") is Role.BUILT:
        mounting += f" In this design the slider stays on turn {radio.tuned.antenna_turns}."
    return [
        f"Sand a track {either('1 cm', '3/8 in', imperial)} wide along the top of the whole winding, until every turn "
        "shines there. Take the enamel off the tops of the turns only, and brush the dust from between them.",
        mounting,
    ]
