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
    """The design made buildable. Taps are brought out wherever a clip can go, and the other blanks are given turns."""
    for index in range(len(design.antennas)):
        design = _bringing_out_taps(design, index)
        design = replace(design, receiver=_wound_once(design, design.antennas[index]))
    return design


def kept_buildable(before: Design, after: Design) -> Design:
    """`after`, with real windings if a change of circuit or of antennas would leave a buildable set without them."""
    if _circuits_in(before) != _circuits_in(after) and can_be_built(before):
        return with_real_windings(after)
    return after


def _circuits_in(design: Design) -> object:
    """All that decides which windings the set needs, for comparing one design with another."""
    receiver = design.receiver
    if receiver is None:
        return None
    return receiver.is_wound, [circuit_name_on(receiver, antenna) for antenna in design.antennas]


def _bringing_out_taps(design: Design, index: int) -> Design:
    """The design with the usual taps on the loop or the coil, if a clip is left blank and has none to go on."""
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
        tapped = replace(receiver, coil=receiver.coil.with_usual_taps())
        return replace(design, receiver=tapped)
    return design


def _wound_once(design: Design, antenna: Antenna) -> Receiver | None:
    """The design's set with a value, by rule of thumb, for each blank that nothing can be moved to fill."""
    receiver = design.receiver
    if receiver is None:
        return None
    blank = assumed_settings(receiver, antenna)
    if not blank:
        return receiver
    schema = schema_on(receiver, antenna)
    rings = rings_of(receiver)
    turns = top_turn(receiver, antenna)
    if "gap" in blank:
        two_turns_in_mm = math.ceil(2e3 * rings.pitch)
        receiver = replace(receiver, gap=max(_USUAL_GAP, two_turns_in_mm / 1e3))
    if "diode_turns" in blank:
        key = setting_keys(schema)["diode_turns"]
        receiver = receiver.edited((key,), max(round(_DIODE_SHARE * turns), 1))
    if "antenna_turns" in blank:
        options = [replace(receiver, antenna_turns=max(round(share * turns), 1)) for share in _ANTENNA_SHARES]
        receiver = _first_to_cover_the_band(design, antenna, options)
    return receiver


def _first_to_cover_the_band(design: Design, antenna: Antenna, options: list[Receiver]) -> Receiver:
    """The first of the sets that covers the whole band, to the nearest per cent, or else the one that covers most."""
    band = band_of(design.signal.frequency)
    shares = []
    for option in options:
        low, high = tuning_range(design, option, antenna)
        share = round(band_share(low, high, band), 2)
        if share == 1:
            return option
        shares.append(share)
    return options[shares.index(max(shares))]
