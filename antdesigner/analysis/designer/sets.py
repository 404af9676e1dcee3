"""A set for one antenna and one circuit, from the parts on hand: its coil, its taps and its traps."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from ...design.antennas.antenna import Antenna
from ...design.errors import InputError
from ...design.model import Design
from ...design.receiver import TRAPS, Receiver
from ...design.tuning_coil import TuningCoil
from ..improve.coverage import coil_for_band, coil_scaled, coverage, turns_around
from ..improve.fitting import misfit
from ..improve.parts import LARGEST_BYPASS, SMALLEST_RESISTOR
from ..improve.separation import with_a_trap, worst_nuisances
from ..improve.taps import with_taps_for
from ..improve.windings import with_real_windings
from ..signal_path.coil import coil_at
from ..signal_path.phones import USUAL_BYPASS, phones_of, phones_ohms, with_transformer
from ..signal_path.rewinding import room_for_the_winding, with_coil_of
from ..signal_path.roles import TURNS, Role, roles_on, schema_on, setting_keys, top_turn
from ..signal_path.tuning_range import dial_on
from .aim import Aim, Radio

# More than this across the coil is a capacitor that was put there for the old coil, and no stray.
_MOST_STRAYS = 40e-12
# Our own choices of what to try: as factors on the inductance, in wire diameters, as shares of the turns, in metres.
_INDUCTANCES = {"stations": (0.8, 1.25), "band": (0.8, 1.25), "station": (0.6, 1.5, 2.2)}
_SPACED = 1.6
_SHARES = (0.06, 0.12, 0.2, 0.33, 0.5)
_GAPS = (3e-3, 8e-3, 20e-3)
# Where on the dial a single station is put, from 0 at its bottom to 1 at its top.
_PLACE_ON_THE_DIAL = 0.35
_MIDDLE_OF_THE_BAND = 1e6


def with_a_wound_coil(receiver: Receiver) -> Receiver:
    """A coil that is known by its inductance is wound on its own tube, taken to be of card."""
    if receiver.coil:
        return receiver
    wound = TuningCoil(
        former_diameter=max(receiver.former_diameter, 4 * receiver.coil_wire_diameter),
        wire_diameter=receiver.coil_wire_diameter,
        turns=2,
    )
    start = receiver.without(*TURNS, "gap").edited(("coil",), wound)
    return with_coil_of(start, receiver.coil_inductance, _MIDDLE_OF_THE_BAND)


def parts_on_hand(receiver: Receiver) -> Receiver:
    """The set's tube, wire, capacitor, diode and phones, wired as a real set is, with nothing yet settled."""
    receiver = with_a_wound_coil(receiver)
    if (receiver.stray_capacitance or 0) > _MOST_STRAYS:
        receiver = receiver.without("stray_capacitance")
    if not 0 < receiver.bypass_capacitance <= LARGEST_BYPASS:
        receiver = replace(receiver, bypass_capacitance=USUAL_BYPASS)
    if receiver.load_kind == "loudspeaker" and not receiver.transformer:
        receiver = with_transformer(receiver)
    if receiver.is_padded or (receiver.load or math.inf) < SMALLEST_RESISTOR:
        receiver = replace(receiver, wiring="direct", load=_resistor_for(receiver))
    return replace(receiver, loading=1.0).without(*TRAPS, *TURNS, "gap", "loop_turns", "tap", "coupling_capacitance")


def _resistor_for(receiver: Receiver) -> float | None:
    """A crystal earpiece passes no direct current. A resistor of about twice its impedance does, without distortion."""
    if receiver.transformer or not phones_of(receiver).capacitance:
        return None
    return min((22e3, 47e3, 100e3, 220e3), key=lambda ohms: abs(math.log(ohms / (2 * phones_ohms(receiver)))))


def first_set(aim: Aim, antenna: Antenna, receiver: Receiver, keeps_antenna: bool) -> Radio:
    """Wound to tune what the goal asks, with the usual taps."""
    if schema_on(receiver, antenna).has_coil:
        assert receiver.coil is not None
        receiver = replace(receiver, coil=receiver.coil.with_usual_taps())
    radio = _real(aim, Radio(antenna, receiver), keeps_antenna)
    if schema_on(receiver, antenna).has_coil:
        return radio._replace(receiver=_coil_for_the_goal(aim, radio))
    if keeps_antenna or not antenna.own_coil or aim.coverage(radio) == 1:
        return radio
    rewound = _real(aim, _rewound_antenna(aim, radio), keeps_antenna)
    return radio if misfit(aim.design.space, rewound.antenna) else aim.best_of([radio, rewound])


def refined(aim: Aim, radio: Radio, keeps_antenna: bool) -> Radio:
    """Each of its choices is made in turn, with the others held."""
    for options in _spaced, _other_coils, _other_joints:
        radio = aim.best_of([radio, *options(aim, radio)])
    return _with_more_taps(aim, radio, keeps_antenna)


def with_traps(aim: Aim, radio: Radio, keeps_antenna: bool) -> Radio:
    """One trap at a time, for as long as each gets more stations clear. Invented stations are not worth one."""
    if aim.goal == "band":
        return radio
    start = radio
    for _ in TRAPS:
        air = aim.listening.air
        nuisances = worst_nuisances(air, aim.listening.clear(*radio))
        receivers = [each for one in nuisances for each in with_a_trap(radio.receiver, float(air.frequency[one]))]
        paying = [each for each in (radio._replace(receiver=one) for one in receivers) if _frees_more(aim, radio, each)]
        if not paying:
            break
        radio = aim.best_of(paying)
    return radio if radio == start else _with_more_taps(aim, radio, keeps_antenna)


def _frees_more(aim: Aim, before: Radio, after: Radio) -> bool:
    """A trap stays in by day and at night, so it must gain more at the one time than it loses at the other."""
    if aim.coverage(after) < aim.coverage(before) or aim.quick_score(after).clear <= aim.quick_score(before).clear:
        return False
    old = aim.score(before)
    new = aim.score(after)
    return new.clear + new.clear_otherwise > old.clear + old.clear_otherwise


def _alone(aim: Aim, radio: Radio) -> Design:
    return replace(aim.design, antennas=(radio.antenna,), receiver=radio.receiver)


def _real(aim: Aim, radio: Radio, keeps_antenna: bool) -> Radio:
    """With nothing left to be wound afresh. A loop that must stay as it is gets one soldered joint, not new taps."""
    wound = with_real_windings(_alone(aim, radio))
    (antenna,) = wound.antennas
    assert wound.receiver is not None
    if keeps_antenna and antenna != radio.antenna:
        return radio._replace(receiver=replace(wound.receiver, loop_turns=_share_of(radio, _SHARES[-2])))
    return Radio(antenna, wound.receiver)


def _share_of(radio: Radio, share: float) -> int:
    return max(round(share * top_turn(radio.receiver, radio.antenna)), 1)


def _coil_for_the_goal(aim: Aim, radio: Radio) -> Receiver:
    antenna, receiver = radio
    design = _alone(aim, radio)
    schema = schema_on(receiver, antenna)
    has_a_slider = any(each.is_slider for each in schema.windings)
    if has_a_slider or (aim.goal != "station" and schema.knobs):
        return coil_for_band(design, receiver, antenna)
    frequency = design.signal.frequency
    for _ in range(3):
        factor = (_place_for_one_station(design, Radio(antenna, receiver)) / frequency) ** 2
        receiver = with_coil_of(radio.receiver, coil_scaled(design, receiver, antenna, factor), frequency)
    return receiver


def _place_for_one_station(design: Design, radio: Radio) -> float:
    """With the antenna on its loosest tap."""
    dial = dial_on(design, radio.receiver, radio.antenna)
    low = float(dial.lows.max())
    return low * (float(dial.highs.max()) / low) ** _PLACE_ON_THE_DIAL


def _rewound_antenna(aim: Aim, radio: Radio) -> Radio:
    """A loop or a rod with the turns that tune what the goal asks."""
    design = _alone(aim, radio)
    receiver = radio.receiver.without("loop_turns")
    if aim.goal != "station":
        better = coverage(design, radio.receiver, 0).better
        return Radio(better.new, receiver) if better else radio

    def is_enough(coil: Antenna) -> bool:
        return _place_for_one_station(design, Radio(coil, radio.receiver)) <= design.signal.frequency

    assert radio.antenna.own_coil is not None
    return Radio(turns_around(radio.antenna.own_coil, is_enough)[0], receiver)


def _spaced(aim: Aim, radio: Radio) -> Iterator[Radio]:
    """With room between the turns, which raises the Q, if the tube is long enough for that."""
    antenna, receiver = radio
    coil = receiver.coil
    if coil is None or coil.q or coil.pitch or not schema_on(receiver, antenna).has_coil:
        return
    pitch = round(_SPACED * coil.outer_diameter, 4)
    if pitch * coil.turns > room_for_the_winding(receiver) or pitch <= coil.spacing:
        return
    frequency = aim.design.signal.frequency
    inductance = float(coil_at(receiver, frequency).inductance[0])
    yield Radio(antenna, with_coil_of(receiver.edited(("coil", "pitch"), pitch), inductance, frequency))


def _other_coils(aim: Aim, radio: Radio) -> Iterator[Radio]:
    antenna, receiver = radio
    schema = schema_on(receiver, antenna)
    if not (schema.has_coil and schema.knobs):
        return
    frequency = aim.design.signal.frequency
    inductance = float(coil_at(receiver, frequency).inductance[0])
    for factor in _INDUCTANCES[aim.goal]:
        yield Radio(antenna, with_coil_of(receiver, factor * inductance, frequency))


def _other_joints(aim: Aim, radio: Radio) -> Iterator[Radio]:
    """Other sizes for each second winding, soldered joint and fixed gap."""
    antenna, receiver = radio
    keys = setting_keys(schema_on(receiver, antenna))
    for name, role in roles_on(receiver, antenna).items():
        if role is not Role.BUILT:
            continue
        for value in _GAPS if name == "gap" else [_share_of(radio, share) for share in _SHARES]:
            with suppress(InputError):
                yield Radio(antenna, receiver.edited((keys[name],), value))


def _with_more_taps(aim: Aim, radio: Radio, keeps_antenna: bool) -> Radio:
    tapped = Radio(*with_taps_for(aim.listening, *radio))
    if keeps_antenna and tapped.antenna != radio.antenna:
        return radio
    return aim.best_of([radio, tapped])
