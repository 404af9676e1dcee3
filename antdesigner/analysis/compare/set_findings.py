"""What is wrong with the set on one antenna, at one frequency or across many."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.inputs.catalogue import DIODES
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.constants import Array
from ...physics.receiver.reception import Reception
from ...physics.receiver.resonance import resonant_frequency, resonant_partner
from ..findings import Concern, Finding, finding
from ..signal_path.coil import coil_at, rings_of
from ..signal_path.phones import LEAST_BYPASS, detectors_of, phones_of, wiring_of
from ..signal_path.roles import TURNS, Role, assumed_settings, roles_on, schema_on, setting_keys
from ..signal_path.tuning_range import dial_on, tank_inductance

# Above this the diode's series resistance, which is left out, begins to count.
_HIGH_CURRENT = 2e-3
_NEAR_SELF_RESONANCE = 0.7


class Placed(NamedTuple):
    """A finding, with the frequency at which it is worst; or None if it holds at any."""

    frequency: float | None
    finding: Finding


def set_findings(
    design: Design, receiver: Receiver, antenna: Antenna, frequencies: Array, reception: Reception
) -> list[Placed]:
    """`reception` has a case for each frequency."""
    at_any = [Placed(None, each) for each in _of_the_parts(receiver, antenna)]
    not_built = [Placed(None, each) for each in _not_built(receiver, antenna)]
    off_tune = list(_off_tune(design, receiver, antenna, frequencies))
    return [*off_tune, *at_any, *_overstepped(receiver, antenna, frequencies, reception), *not_built]


def _off_tune(design: Design, receiver: Receiver, antenna: Antenna, frequencies: Array) -> Iterator[Placed]:
    """The farthest miss below what tunes, and the farthest above."""
    dial = dial_on(design, receiver, antenna)
    missed = frequencies[~dial.tunes(frequencies)]
    if not len(missed):
        return
    by_side: dict[Concern, Placed] = {}
    for frequency in float(missed.min()), float(missed.max()):
        found = _cannot_tune(design, receiver, antenna, frequency, dial.nearest(frequency))
        by_side.setdefault(found.concern, Placed(frequency, found))
    yield from by_side.values()


def _cannot_tune(design: Design, receiver: Receiver, antenna: Antenna, frequency: float, edge: float) -> Finding:
    """With the capacitance to add or remove, where that is a remedy, and the inductance that would do instead."""
    if turns := _antenna_turns_for(design, receiver, antenna, frequency):
        return finding(Concern.NEEDS_ANOTHER_TAP, frequency, turns, "gap" in schema_on(receiver, antenna).settings)
    inductance = tank_inductance(design, receiver, antenna)
    lacking = resonant_partner(frequency, inductance) - resonant_partner(edge, inductance)
    better_inductance = inductance * (edge / frequency) ** 2
    schema = schema_on(receiver, antenna)
    if lacking > 0:
        farads = lacking if schema.is_parallel_tuned else None
        return finding(Concern.NEEDS_MORE_CAPACITANCE, frequency, farads, better_inductance)
    if any(each.is_slider for each in schema.windings) and not receiver.antenna_turns:
        return finding(Concern.ABOVE_THE_SLIDER, frequency)
    is_removable = -lacking < (receiver.stray_capacitance or 0) and (schema.is_parallel_tuned or not schema.knobs)
    return finding(Concern.NEEDS_LESS_CAPACITANCE, frequency, -lacking if is_removable else None, better_inductance)


def _antenna_turns_for(design: Design, receiver: Receiver, antenna: Antenna, frequency: float) -> int | None:
    """The most that would tune, where the antenna is tied to some of the turns and others would do."""
    is_tied = roles_on(receiver, antenna).get("antenna_turns") in (Role.BUILT, Role.CLIP)
    if not (is_tied and schema_on(receiver, antenna).knobs):
        return None
    on_any_turn = replace(receiver, antenna_turns=None, coil=receiver.coil and replace(receiver.coil, taps=()))
    return dial_on(design, on_any_turn, antenna).most_turns_for(frequency)


def _of_the_parts(receiver: Receiver, antenna: Antenna) -> Iterator[Finding]:
    schema = schema_on(receiver, antenna)
    for name, key in setting_keys(schema).items():
        if name in TURNS and not (winding := schema.winding_with(name)).is_second:
            turns = antenna.own_coil.turns if antenna.own_coil and winding.on == "loop" else rings_of(receiver).turns
            if (getattr(receiver, key) or 0) > turns:
                yield finding(Concern.TAP_BEYOND_COIL, getattr(receiver, key), turns)
    if not receiver.is_own("diode") and "caveat" in DIODES[receiver.diode].values:
        yield finding(Concern.DOUBTFUL_DIODE, receiver.diode)
    own_capacitance = 0 if receiver.transformer else phones_of(receiver).capacitance
    if wiring_of(receiver).bypass + own_capacitance < LEAST_BYPASS:
        yield finding(Concern.NO_BYPASS)


def _overstepped(receiver: Receiver, antenna: Antenna, frequencies: Array, reception: Reception) -> Iterator[Placed]:
    def worst(share_of_limit: Array, found: Finding) -> Iterator[Placed]:
        if share_of_limit.max() > 1:
            yield Placed(float(frequencies[share_of_limit.argmax()]), found)

    if schema_on(receiver, antenna).has_coil:
        coil = coil_at(receiver, float(frequencies.max()))
        own_resonance = resonant_frequency(coil.inductance[0], max(coil.self_capacitance[0], 1e-18))
        near = finding(Concern.COIL_NEAR_SELF_RESONANCE, own_resonance)
        yield from worst(frequencies / (_NEAR_SELF_RESONANCE * own_resonance), near)
    reverse_voltage = 2 * reception.rf_voltage
    yield from worst(reverse_voltage / receiver.value("diode_breakdown"), finding(Concern.DIODE_BREAKS_DOWN))

    detectors = detectors_of(receiver)
    loads = np.array([each.load for each in detectors])[reception.output]
    yield from worst(reception.dc_voltage / loads / _HIGH_CURRENT, finding(Concern.DIODE_CURRENT_HIGH))
    each_margin = [each.distortion_margin(reception.dc_voltage, receiver.modulation) for each in detectors]
    margins = np.take_along_axis(np.array(each_margin), reception.output[None], 0)[0]
    audio_ohms = abs(detectors[reception.output[margins.argmax()]].output.audio)
    yield from worst(margins, finding(Concern.DISTORTS, audio_ohms / receiver.modulation))


def _not_built(receiver: Receiver, antenna: Antenna) -> Iterator[Finding]:
    schema = schema_on(receiver, antenna)
    blank = assumed_settings(receiver, antenna)
    taps = [name for name in blank if name in TURNS and not schema.winding_with(name).is_second]
    keys = setting_keys(schema)
    if taps:
        tapped = receiver.coil if schema.winding_with(taps[0]).on == "coil" else antenna.own_coil
        usual = tapped.with_usual_taps().taps if tapped else ()
        yield finding(Concern.CONTACT_ON_ANY_TURN, tuple(keys[name] for name in taps), usual)
    if windings := [name for name in blank if name not in taps]:
        yield finding(Concern.WOUND_AFRESH, tuple(keys[name] for name in windings))
