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
_DEGREES_OFF_THE_NULL = 5.0
_SILICON = "1N4148"
# A diode that may read this on a meter is silicon already, or cannot be told from it.
_LEAST_SILICON_DROP = 0.5
# A person who touches the antenna's terminal is a short, lossy antenna.
_PERSON_HEIGHT = 0.4
_PERSON_OHMS = 500.0
_PERSON_CAPACITANCE = 100e-12


class FaultySet(NamedTuple):
    """One way in which a fault shows. `for_dc` is the set as a meter finds it, and `for_sound` as a listener does.

    Either is None where the fault leaves no way for the diode's current, or none for the sound.
    """

    fault: Fault
    for_dc: Bench | None
    for_sound: Bench | None


def faulty_sets(design: Design, sound: Bench) -> list[FaultySet]:
    """Those that a design of one antenna can have, its sound set first."""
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
    """With no antenna but someone's finger on its terminal."""
    person = Circuit.of(sound.antenna.frequency, effective_height=_PERSON_HEIGHT, ground=_PERSON_OHMS)
    return sound.with_network(antenna=through_a_capacitor(person, _PERSON_CAPACITANCE))


def _changed(fault: Fault, bench: Bench) -> FaultySet:
    return FaultySet(fault, bench, bench)


def _dead(fault: Fault) -> FaultySet:
    return FaultySet(fault, None, None)


def _with_receiver(design: Design, receiver: Receiver) -> Bench:
    return Bench.of(replace(design, receiver=receiver))


def _through_a_bad_joint(sound: Bench) -> Bench:
    return sound.with_network(antenna=through_a_capacitor(sound.antenna, _BAD_JOINT))


def _of_a_wire(design: Design, wire: Wire, sound: Bench) -> Iterator[FaultySet]:
    if wire.ground.kind != "none":
        for capacitance in _SET_TO_EARTH:
            yield _changed(Fault.GROUND_OPEN, _without_its_ground(design, wire, sound, capacitance))
    yield _changed(Fault.ANTENNA_OPEN, _through_a_bad_joint(sound))
    if wire.ground.kind != "none":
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
    yield _changed(Fault.LOOP_TURNED, sound.with_network(antenna=replace(sound.antenna, effective_height=height)))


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
    if schema.diode not in (each.top for each in schema.tanks):
        yield _dead(Fault.TAP_OPEN)

    turns = network.turns("coil")
    counts = {1, math.ceil(_SHARE_BETWEEN_TAPS * turns)} if turns > 1 else set()
    for count in sorted(counts):
        shorted = with_shorted_turns(network.wound("coil"), count, _BLOB_OF_SOLDER_OHMS)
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
        yield _changed(Fault.CAPACITOR_FAR_OUT, fixed_at(_BAD_JOINT))
    if schema.tanks:
        loaded = sound.with_network(
            coil_strays=network.coil_strays + _EXTRA_CAPACITOR, loop_wiring=network.loop_wiring + _EXTRA_CAPACITOR
        )
        yield _changed(Fault.CAPACITOR_FAR_OUT, loaded)


def _of_the_diode(design: Design, sound: Bench) -> Iterator[FaultySet]:
    yield _dead(Fault.DIODE_OPEN)
    yield _dead(Fault.DIODE_SHORTED)
    silicon = sound.receiver.edited(("diode",), _SILICON)
    if diode_drop(sound.receiver).high < _LEAST_SILICON_DROP:
        yield _changed(Fault.DIODE_SILICON, _with_receiver(design, silicon))


def _of_the_phones(design: Design, sound: Bench) -> Iterator[FaultySet]:
    receiver = sound.receiver
    across = wiring_of(receiver).across
    is_crystal = receiver.has_crystal_earpiece
    if is_crystal and across and not receiver.transformer:
        yield _changed(Fault.NO_RESISTOR, _with_receiver(design, replace(receiver, wiring="direct", load=None)))
    if is_crystal or receiver.transformer:
        yield FaultySet(Fault.PHONES_DEAD, sound, None)
    else:
        yield FaultySet(Fault.PHONES_DEAD, sound._replace(outputs=(resistive(across or OPEN),)), None)


def _of_the_bypass(sound: Bench) -> Iterator[FaultySet]:
    network = sound.front.network
    for capacitance in _WRONG_BYPASSES:
        if network.schema.is_shunt:
            loads = (*network.unbypassed, Phones(capacitance=capacitance))
            yield _changed(Fault.WRONG_BYPASS, sound.with_network(unbypassed=loads))
        elif scale_of(sound.receiver).is_sound and capacitance > 10 * wiring_of(sound.receiver).bypass:
            added = 2j * math.pi * TONE * capacitance
            outputs = tuple(each._replace(audio=1 / (1 / each.audio + added)) for each in sound.outputs)
            # A capacitor carries no DC, so the meter reads as it would without.
            yield FaultySet(Fault.WRONG_BYPASS, sound, sound._replace(outputs=outputs))
