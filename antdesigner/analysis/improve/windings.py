"""Real taps and windings, for a set whose blanks would have to be wound afresh for each station."""

import math
from dataclasses import replace

from ...design.antennas.antenna import Antenna
from ...design.model import Design
from ...design.receiver import Receiver
from ..bands import band_of, band_share
from ..signal_path.coil import rings_of
from ..signal_path.roles import assumed_settings, can_be_built, circuit_name_on, schema_on, setting_keys, top_turn
from ..signal_path.tuning_range import tuning_range

# Our own rules of thumb. Of the coil's turns: for a diode that is soldered or on a link, and those to try for the wire.
_DIODE_SHARE = 0.33
_ANTENNA_SHARES = (0.33, 0.25, 0.17, 0.12, 0.08)
_USUAL_GAP = 3e-3


def with_real_windings(design: Design) -> Design:
    """Taps are brought out wherever a clip can go. What no clip can serve is given its turns."""
    for index in range(len(design.antennas)):
        design = _bringing_out_taps(design, index)
        design = replace(design, receiver=_wound_once(design, design.antennas[index]))
    return design


def kept_buildable(before: Design, after: Design) -> Design:
    """A change of circuit or of antennas does not turn a set that can be built into one that cannot."""
    if _circuits_in(before) != _circuits_in(after) and can_be_built(before):
        return with_real_windings(after)
    return after


def _circuits_in(design: Design) -> object:
    receiver = design.receiver
    return receiver and (receiver.is_wound, [circuit_name_on(receiver, each) for each in design.antennas])


def _bringing_out_taps(design: Design, index: int) -> Design:
    receiver = design.receiver
    antenna = design.antennas[index]
    if receiver is None:
        return design
    schema = schema_on(receiver, antenna)
    windings = [schema.winding_with(name) for name in assumed_settings(receiver, antenna) if name != "gap"]
    untapped = {each.on for each in windings if not each.is_second}
    if "loop" in untapped and antenna.own_coil:
        return design.with_antenna(index, antenna.own_coil.with_usual_taps())
    if "coil" in untapped and receiver.coil:
        return replace(design, receiver=replace(receiver, coil=receiver.coil.with_usual_taps()))
    return design


def _wound_once(design: Design, antenna: Antenna) -> Receiver | None:
    if (receiver := design.receiver) is None or not (blank := assumed_settings(receiver, antenna)):
        return receiver
    schema = schema_on(receiver, antenna)
    rings = rings_of(receiver)
    turns = top_turn(receiver, antenna)
    if "gap" in blank:
        receiver = replace(receiver, gap=max(_USUAL_GAP, math.ceil(2e3 * rings.pitch) / 1e3))
    if "diode_turns" in blank:
        receiver = receiver.edited((setting_keys(schema)["diode_turns"],), max(round(_DIODE_SHARE * turns), 1))
    if "antenna_turns" in blank:
        options = [replace(receiver, antenna_turns=max(round(share * turns), 1)) for share in _ANTENNA_SHARES]
        receiver = _first_to_cover_the_band(design, antenna, options)
    return receiver


def _first_to_cover_the_band(design: Design, antenna: Antenna, options: list[Receiver]) -> Receiver:
    """Or else the one that covers most of it."""
    band = band_of(design.signal.frequency)
    shares = []
    for option in options:
        shares.append(round(band_share(*tuning_range(design, option, antenna), band), 2))
        if shares[-1] == 1:
            break
    return options[shares.index(max(shares))]
