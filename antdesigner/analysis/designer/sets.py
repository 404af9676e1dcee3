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
from ..bands import MIDDLE_OF_THE_BAND
from ..improve.coverage import coil_for_band, coil_scaled, coverage, turns_around
from ..improve.fitting import misfit
from ..improve.parts import LARGEST_BYPASS, is_shorted_by_its_resistor
from ..improve.separation import with_a_trap, worst_nuisances
from ..improve.taps import with_taps_for
from ..improve.windings import with_real_windings
from ..signal_path.coil import coil_at
from ..signal_path.phones import USUAL_BYPASS, phones_of, phones_ohms, with_transformer
from ..signal_path.rewinding import room_for_the_winding, with_coil_of
from ..signal_path.roles import TURNS, Role, is_its_own_coil, roles_on, schema_on, setting_keys, top_turn
from ..signal_path.tuning_range import dial_on
from .aim import Aim, Radio

# More than this across the coil is a capacitor that was put there for the old coil, and no stray.
_MOST_STRAYS = 40e-12
# Our own choices of what to try.
_INDUCTANCE_FACTORS = {"stations": (0.8, 1.25), "band": (0.8, 1.25), "station": (0.6, 1.5, 2.2)}
_PITCH_IN_DIAMETERS = 1.6
_SHARES_OF_THE_TURNS = (0.06, 0.12, 0.2, 0.33, 0.5)
_USUAL_SHARE_OF_THE_TURNS = 0.33
_GAPS = (3e-3, 8e-3, 20e-3)
_RESISTORS = (22e3, 47e3, 100e3, 220e3)
# Where on the dial a single station is put, from 0 at its bottom to 1 at its top.
_PLACE_ON_THE_DIAL = 0.35


def with_a_wound_coil(receiver: Receiver) -> Receiver:
    """The set with a coil of real turns. One known by its inductance is wound on its own tube, taken to be of card."""
    if receiver.coil:
        return receiver
    wound = TuningCoil(
        former_diameter=max(receiver.former_diameter, 4 * receiver.coil_wire_diameter),
        wire_diameter=receiver.coil_wire_diameter,
        turns=2,
    )
    start = receiver.without(*TURNS, "gap").edited(("coil",), wound)
    return with_coil_of(start, receiver.coil_inductance, MIDDLE_OF_THE_BAND)


def parts_on_hand(receiver: Receiver) -> Receiver:
    """The set's tube, wire, capacitor, diode and phones, wired as a real set is, with nothing yet settled."""
    receiver = with_a_wound_coil(receiver)
    if (receiver.stray_capacitance or 0) > _MOST_STRAYS:
        receiver = receiver.without("stray_capacitance")
    if not 0 < receiver.bypass_capacitance <= LARGEST_BYPASS:
        receiver = replace(receiver, bypass_capacitance=USUAL_BYPASS)
    if receiver.load_kind == "loudspeaker" and not receiver.transformer:
        receiver = with_transformer(receiver)
    if receiver.is_padded or is_shorted_by_its_resistor(receiver):
        receiver = replace(receiver, wiring="direct", load=_resistor_for(receiver))
    return replace(receiver, loading=1.0).without(*TRAPS, *TURNS, "gap", "loop_turns", "tap", "coupling_capacitance")


def _resistor_for(receiver: Receiver) -> float | None:
    """A crystal earpiece passes no direct current. A resistor of about twice its impedance does, without distortion."""
    if receiver.transformer or not phones_of(receiver).capacitance:
        return None
    ideal = 2 * phones_ohms(receiver)
    return min(_RESISTORS, key=lambda ohms: abs(math.log(ohms / ideal)))


def first_set(aim: Aim, antenna: Antenna, receiver: Receiver, keeps_antenna: bool) -> Radio:
    """A radio that is wound to tune what the goal asks, with the usual taps."""
    has_coil = schema_on(receiver, antenna).has_coil
    if has_coil:
        assert receiver.coil is not None
        receiver = replace(receiver, coil=receiver.coil.with_usual_taps())
    radio = _real(aim, Radio(antenna, receiver), keeps_antenna)
    if has_coil:
        return radio._replace(receiver=_coil_for_the_goal(aim, radio))
    if keeps_antenna or not is_its_own_coil(antenna) or aim.is_covered_by(radio):
        return radio
    rewound = _real(aim, _rewound_antenna(aim, radio), keeps_antenna)
    if misfit(aim.design.space, rewound.antenna):
        return radio
    return aim.best_of([radio, rewound])


def refined(aim: Aim, radio: Radio, keeps_antenna: bool) -> Radio:
    """The radio with its best spacing, inductance, joints and taps. Each is chosen in turn, with the others held."""
    for options in _spaced, _other_coils, _other_joints:
        radio = aim.best_of([radio, *options(aim, radio)])
    return _with_more_taps(aim, radio, keeps_antenna)


def with_traps(aim: Aim, radio: Radio, keeps_antenna: bool) -> Radio:
    """The radio with a trap added for as long as each gets more stations clear. Invented stations are not worth one."""
    if aim.goal == "band":
        return radio
    start = radio
    for _ in TRAPS:
        paying = [trapped for trapped in _with_one_more_trap(aim, radio) if _frees_more(aim, radio, trapped)]
        if not paying:
            break
        radio = aim.best_of(paying)
    return radio if radio == start else _with_more_taps(aim, radio, keeps_antenna)


def _with_one_more_trap(aim: Aim, radio: Radio) -> Iterator[Radio]:
    """The radio with each size of trap, on each of the stations that are most in the way."""
    air = aim.listening.air
    for nuisance in worst_nuisances(air, aim.clear(radio)):
        for receiver in with_a_trap(radio.receiver, float(air.frequency[nuisance])):
            yield Radio(radio.antenna, receiver)


def _frees_more(aim: Aim, before: Radio, after: Radio) -> bool:
    """A trap stays in by day and at night, so it must gain more at the one time than it loses at the other."""
    if aim.coverage(after) < aim.coverage(before):
        return False
    if aim.quick_score(after).clear <= aim.quick_score(before).clear:
        return False
    old = aim.score(before)
    new = aim.score(after)
    return new.clear + new.clear_otherwise > old.clear + old.clear_otherwise


def _alone(aim: Aim, radio: Radio) -> Design:
    """The aim's design with that radio, and no other antenna."""
    return replace(aim.design, antennas=(radio.antenna,), receiver=radio.receiver)


def _real(aim: Aim, radio: Radio, keeps_antenna: bool) -> Radio:
    """The radio with nothing left to be wound afresh. A loop that must be kept gets a soldered joint, not new taps."""
    wound = with_real_windings(_alone(aim, radio))
    (antenna,) = wound.antennas
    assert wound.receiver is not None
    if keeps_antenna and antenna != radio.antenna:
        soldered = replace(wound.receiver, loop_turns=_share_of(radio, _USUAL_SHARE_OF_THE_TURNS))
        return Radio(radio.antenna, soldered)
    return Radio(antenna, wound.receiver)


def _share_of(radio: Radio, share: float) -> int:
    """That share of the tapped winding, in whole turns."""
    return max(round(share * top_turn(radio.receiver, radio.antenna)), 1)


def _coil_for_the_goal(aim: Aim, radio: Radio) -> Receiver:
    """The radio's set with a coil that reaches the bottom of the band, or that puts the one station on the dial."""
    antenna, receiver = radio
    design = _alone(aim, radio)
    schema = schema_on(receiver, antenna)
    has_a_slider = any(each.is_slider for each in schema.windings)
    if has_a_slider or (aim.goal != "station" and schema.knobs):
        return coil_for_band(design, receiver, antenna)
    frequency = design.signal.frequency
    # f goes as 1/√L only roughly, since the coil's own capacitance changes too, so the step is repeated.
    for _ in range(3):
        tuned_there = _place_for_one_station(design, Radio(antenna, receiver))
        inductance = coil_scaled(design, receiver, antenna, factor=(tuned_there / frequency) ** 2)
        receiver = with_coil_of(radio.receiver, inductance, frequency)
    return receiver


def _place_for_one_station(design: Design, radio: Radio) -> float:
    """The frequency at the place on the dial where a single station should be, with the antenna on its loosest tap."""
    dial = dial_on(design, radio.receiver, radio.antenna)
    low = float(dial.lows.max())
    high = float(dial.highs.max())
    return low * (high / low) ** _PLACE_ON_THE_DIAL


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
    rewound, *_ = turns_around(radio.antenna.own_coil, is_enough)
    return Radio(rewound, receiver)


def _spaced(aim: Aim, radio: Radio) -> Iterator[Radio]:
    """The radio with room between its turns, which raises the Q, if the tube is long enough for that."""
    antenna, receiver = radio
    coil = receiver.coil
    if coil is None or coil.q or coil.pitch or not schema_on(receiver, antenna).has_coil:
        return
    pitch = round(_PITCH_IN_DIAMETERS * coil.outer_diameter, 4)
    if pitch * coil.turns > room_for_the_winding(receiver) or pitch <= coil.spacing:
        return
    frequency = aim.design.signal.frequency
    inductance = float(coil_at(receiver, frequency).inductance[0])
    spaced = receiver.edited(("coil", "pitch"), pitch)
    yield Radio(antenna, with_coil_of(spaced, inductance, frequency))


def _other_coils(aim: Aim, radio: Radio) -> Iterator[Radio]:
    """The radio with smaller and larger coils, where a knob can make up the difference."""
    antenna, receiver = radio
    schema = schema_on(receiver, antenna)
    if not (schema.has_coil and schema.knobs):
        return
    frequency = aim.design.signal.frequency
    inductance = float(coil_at(receiver, frequency).inductance[0])
    for factor in _INDUCTANCE_FACTORS[aim.goal]:
        yield Radio(antenna, with_coil_of(receiver, factor * inductance, frequency))


def _other_joints(aim: Aim, radio: Radio) -> Iterator[Radio]:
    """Other sizes for each second winding, soldered joint and fixed gap."""
    antenna, receiver = radio
    keys = setting_keys(schema_on(receiver, antenna))
    for name, role in roles_on(receiver, antenna).items():
        if role is not Role.BUILT:
            continue
        values = _GAPS if name == "gap" else [_share_of(radio, share) for share in _SHARES_OF_THE_TURNS]
        for value in values:
            with suppress(InputError):
                yield Radio(antenna, receiver.edited((keys[name],), value))


def _with_more_taps(aim: Aim, radio: Radio, keeps_antenna: bool) -> Radio:
    """The radio with the taps that the aim's stations need, if it is the better for them."""
    antenna, receiver = with_taps_for(aim.listening, radio.antenna, radio.receiver)
    if keeps_antenna and antenna != radio.antenna:
        return radio
    return aim.best_of([radio, Radio(antenna, receiver)])
