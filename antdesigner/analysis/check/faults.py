"""The faults that a built set may have, each put into the model."""

import math
from collections.abc import Iterator
from dataclasses import replace
from enum import Enum
from typing import NamedTuple

from ...design.antennas.ground import Ground
from ...design.antennas.wire import Wire
from ...design.errors import InputError
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.circuit import Circuit
from ...physics.faults import leaking_to_earth, through_a_capacitor, with_shorted_turns
from ...physics.receiver.phones import OPEN, TONE, Phones, resistive
from ..signal_path.loudness import scale_of
from ..signal_path.phones import USUAL_BYPASS, wiring_of
from .bench import Bench
from .meter import diode_drop


class Fault(Enum):
    """The values are the names in `check --json`."""

    NONE = "no-fault"
    GROUND_OPEN = "ground-open"
    ANTENNA_OPEN = "antenna-open"
    ANTENNA_SHORTED = "antenna-shorted"
    LOOP_TURNED = "loop-turned"
    COIL_OPEN = "coil-open"
    TAP_OPEN = "tap-open"
    SLIDER_OPEN = "slider-open"
    TURNS_SHORTED = "turns-shorted"
    CAPACITOR_SHORTED = "capacitor-shorted"
    CAPACITOR_FAR_OUT = "capacitor-far-out"
    DIODE_OPEN = "diode-open"
    DIODE_SHORTED = "diode-shorted"
    DIODE_SILICON = "diode-silicon"
    NO_RESISTOR = "no-resistor"
    WRONG_BYPASS = "wrong-bypass"
    PHONES_DEAD = "phones-dead"


# How common each is against the others, before any test. These are our estimates.
COMMONNESS = {
    Fault.NONE: 3.0,
    Fault.GROUND_OPEN: 3.0,
    Fault.ANTENNA_OPEN: 1.5,
    Fault.ANTENNA_SHORTED: 0.7,
    Fault.LOOP_TURNED: 2.0,
    Fault.COIL_OPEN: 2.0,
    Fault.TAP_OPEN: 2.0,
    Fault.SLIDER_OPEN: 3.0,
    Fault.TURNS_SHORTED: 0.5,
    Fault.CAPACITOR_SHORTED: 0.7,
    Fault.CAPACITOR_FAR_OUT: 1.0,
    Fault.DIODE_OPEN: 1.0,
    Fault.DIODE_SHORTED: 0.5,
    Fault.DIODE_SILICON: 1.0,
    Fault.NO_RESISTOR: 1.0,
    Fault.WRONG_BYPASS: 0.7,
    Fault.PHONES_DEAD: 1.5,
}

# The sizes of the faults are our estimates too.
_BAD_JOINT = 2e-12
# Of a set with someone leaning over it, and of one that stands alone on a wooden table.
_SET_TO_EARTH = (Ground.default_of("set_capacitance"), 10e-12)
_WET_GUTTER_OHMS = 30.0
_BLOB_OF_SOLDER_OHMS = 0.05
_SHARE_BETWEEN_TAPS = 0.1
# A capacitor marked 222 in place of one marked 221.
_EXTRA_CAPACITOR = 2.2e-9
# At a radio frequency, this is as good as a short.
_SHORTED_CAPACITOR = 1e-6
# One marked 104 or 105 in place of one marked 102.
_WRONG_BYPASSES = (100 * USUAL_BYPASS, 1000 * USUAL_BYPASS)
# A bypass is the wrong part only if it is this many times the set's own.
_WRONG_BYPASS_FACTOR = 10
_DEGREES_OFF_THE_NULL = 5.0
_SILICON = "1N4148"
# A diode that may read this on a meter is silicon already, or cannot be told from it.
_LEAST_SILICON_DROP = 0.5
# A person who touches the antenna's terminal is a short, lossy antenna.
_PERSON_HEIGHT = 0.4
_PERSON_OHMS = 500.0
_PERSON_CAPACITANCE = 100e-12


class FaultySet(NamedTuple):
    """One way in which a fault shows. `for_dc` is the set as a meter finds it, and `for_audio` as a listener does.

    Either is None where the fault leaves no way for the diode's current, or none for the sound.
    """

    fault: Fault
    for_dc: Bench | None
    for_audio: Bench | None


def faulty_sets(design: Design, sound: Bench) -> list[FaultySet]:
    """Every faulty set that a design of one antenna can be built as. `sound` has no fault, and comes first."""
    (antenna,) = design.antennas
    of_the_antenna = _of_a_wire(design, antenna, sound) if isinstance(antenna, Wire) else _of_a_loop(sound)
    return [
        _changed(Fault.NONE, sound),
        *of_the_antenna,
        *_of_the_coil(sound),
        *_of_the_capacitor(sound),
        *_of_the_diode(design, sound),
        *_of_the_bypass(sound),
        *_of_the_phones(design, sound),
    ]


def on_a_person(sound: Bench) -> Bench:
    """The set with no antenna but someone's finger on its terminal."""
    person = Circuit.of(sound.antenna.frequency, effective_height=_PERSON_HEIGHT, ground=_PERSON_OHMS)
    return sound.with_network(antenna=through_a_capacitor(person, _PERSON_CAPACITANCE))


def _changed(fault: Fault, bench: Bench) -> FaultySet:
    """A fault that changes the circuit in the same way for a meter and for a listener."""
    return FaultySet(fault, for_dc=bench, for_audio=bench)


def _dead(fault: Fault) -> FaultySet:
    """A fault that leaves neither DC nor sound."""
    return FaultySet(fault, for_dc=None, for_audio=None)


def _with_receiver(design: Design, receiver: Receiver) -> Bench:
    return Bench.of(replace(design, receiver=receiver))


def _through_a_bad_joint(sound: Bench) -> Bench:
    return sound.with_network(antenna=through_a_capacitor(sound.antenna, _BAD_JOINT))


def _of_a_wire(design: Design, wire: Wire, sound: Bench) -> Iterator[FaultySet]:
    has_ground = wire.ground.kind != "none"
    if has_ground:
        for capacitance in _SET_TO_EARTH:
            yield _changed(Fault.GROUND_OPEN, _without_its_ground(design, wire, sound, capacitance))
    yield _changed(Fault.ANTENNA_OPEN, _through_a_bad_joint(sound))
    if has_ground:
        leaking = leaking_to_earth(sound.antenna, _WET_GUTTER_OHMS)
        yield _changed(Fault.ANTENNA_SHORTED, sound.with_network(antenna=leaking))


def _without_its_ground(design: Design, wire: Wire, sound: Bench, capacitance: float) -> Bench:
    """Only the set's own capacitance to earth is left."""
    try:
        floating = wire.edited(("ground", "kind"), "none").edited(("ground", "set_capacitance"), capacitance)
        return Bench.of(design.with_antenna(0, floating))
    except InputError:
        # The wire is too low to be solved so, and the capacitance is then simply put in its lead.
        return sound.with_network(antenna=through_a_capacitor(sound.antenna, capacitance))


def _of_a_loop(sound: Bench) -> Iterator[FaultySet]:
    """A small loop's pickup goes as the sine of the angle from its null."""
    height = sound.antenna.effective_height * math.sin(math.radians(_DEGREES_OFF_THE_NULL))
    turned = replace(sound.antenna, effective_height=height)
    yield _changed(Fault.LOOP_TURNED, sound.with_network(antenna=turned))


def _of_the_coil(sound: Bench) -> Iterator[FaultySet]:
    network = sound.front.network
    schema = network.schema
    if not schema.windings:
        return
    yield _dead(Fault.COIL_OPEN)
    if any(each.is_slider for each in schema.windings):
        yield _dead(Fault.SLIDER_OPEN)
    elif "antenna_turns" in schema.settings:
        yield _changed(Fault.TAP_OPEN, _through_a_bad_joint(sound))
    is_diode_on_a_tap = all(tank.top != schema.diode for tank in schema.tanks)
    if is_diode_on_a_tap:
        yield _dead(Fault.TAP_OPEN)
    yield from _of_shorted_turns(sound)


def _of_shorted_turns(sound: Bench) -> Iterator[FaultySet]:
    """A blob of solder may bridge one turn, or all the turns between two taps."""
    network = sound.front.network
    turns = network.turns("coil")
    if turns <= 1:
        return
    between_taps = math.ceil(_SHARE_BETWEEN_TAPS * turns)
    for count in sorted({1, between_taps}):
        shorted = with_shorted_turns(network.wound("coil"), count, _BLOB_OF_SOLDER_OHMS)
        # In a set with no coil of its own, the antenna is the winding.
        bench = sound.with_network(coil=shorted) if network.coil else sound.with_network(antenna=shorted)
        yield _changed(Fault.TURNS_SHORTED, bench)


def _of_the_capacitor(sound: Bench) -> Iterator[FaultySet]:
    network = sound.front.network
    schema = network.schema

    def fixed_at(capacitance: float) -> Bench:
        return sound.with_network(capacitor_min=capacitance, capacitor_max=capacitance)

    if schema.knobs:
        yield _changed(Fault.CAPACITOR_SHORTED, fixed_at(_SHORTED_CAPACITOR))
    if len(schema.knobs) == 1:
        # A capacitor that has come adrift leaves only the capacitance of the bad joint.
        yield _changed(Fault.CAPACITOR_FAR_OUT, fixed_at(_BAD_JOINT))
    if schema.tanks:
        loaded = sound.with_network(
            coil_strays=network.coil_strays + _EXTRA_CAPACITOR, loop_wiring=network.loop_wiring + _EXTRA_CAPACITOR
        )
        yield _changed(Fault.CAPACITOR_FAR_OUT, loaded)


def _of_the_diode(design: Design, sound: Bench) -> Iterator[FaultySet]:
    yield _dead(Fault.DIODE_OPEN)
    yield _dead(Fault.DIODE_SHORTED)
    if diode_drop(sound.receiver).high < _LEAST_SILICON_DROP:
        silicon = sound.receiver.edited(("diode",), _SILICON)
        yield _changed(Fault.DIODE_SILICON, _with_receiver(design, silicon))


def _of_the_phones(design: Design, sound: Bench) -> Iterator[FaultySet]:
    receiver = sound.receiver
    resistor = wiring_of(receiver).across
    is_crystal = receiver.has_crystal_earpiece
    if is_crystal and resistor and not receiver.transformer:
        without_resistor = replace(receiver, wiring="direct", load=None)
        yield _changed(Fault.NO_RESISTOR, _with_receiver(design, without_resistor))
    if is_crystal or receiver.transformer:
        # The DC never went through these phones.
        yield FaultySet(Fault.PHONES_DEAD, for_dc=sound, for_audio=None)
    else:
        resistor_alone = sound._replace(outputs=(resistive(resistor or OPEN),))
        yield FaultySet(Fault.PHONES_DEAD, for_dc=resistor_alone, for_audio=None)


def _of_the_bypass(sound: Bench) -> Iterator[FaultySet]:
    receiver = sound.receiver
    network = sound.front.network
    for capacitance in _WRONG_BYPASSES:
        if network.schema.is_shunt:
            loads = (*network.unbypassed, Phones(capacitance=capacitance))
            yield _changed(Fault.WRONG_BYPASS, sound.with_network(unbypassed=loads))
        elif scale_of(receiver).is_sound and capacitance > _WRONG_BYPASS_FACTOR * wiring_of(receiver).bypass:
            # A capacitor carries no DC, so the meter reads as it would without.
            yield FaultySet(Fault.WRONG_BYPASS, for_dc=sound, for_audio=_with_audio_bypassed(sound, capacitance))


def _with_audio_bypassed(bench: Bench, capacitance: float) -> Bench:
    """The set with a capacitor across its audio load: Z′ = 1/(1/Z + jωC)."""
    admittance = 2j * math.pi * TONE * capacitance
    outputs = tuple(output._replace(audio=1 / (1 / output.audio + admittance)) for output in bench.outputs)
    return bench._replace(outputs=outputs)
