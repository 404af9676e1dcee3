"""The practical changes that are worth working out, in groups of alternatives."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ...design.antennas.antenna import Antenna, Coil
from ...design.errors import InputError
from ...design.inputs.catalogue import DIODES
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.receiver.reception import resonant_partner
from ..antennas import kind_of
from ..antennas.sizes import tidy
from ..changes import Change, Idea, Proposal
from ..signal_path.field_to_ear import tuned_circuit
from ..signal_path.tuning_range import least_fixed_capacitance, tank_inductance
from .coverage import Coverage, coverage, turns_around

_LOADS = (5e3, 1e4, 2e4, 5e4, 1e5, 2e5, 3e5, 5e5, 1e6)

Group = list[tuple[Change, Design]]


def proposals(design: Design, index: int, imperial: bool, tunes: bool) -> Iterator[list[Proposal]]:
    groups: list[Group] = [
        [(change, design.with_antenna(index, each))] for change, each in _antenna_changes(design, index, imperial)
    ]
    if design.receiver:
        groups += _retunings(design, design.receiver, index, tunes)
        for group in _receiver_changes(design.receiver, design.antennas[index]):
            groups.append([(change, replace(design, receiver=each)) for change, each in group])
    for each in groups:
        yield [Proposal(change, design, after, index) for change, after in each if after != design]


def ways_back(design: Design, index: int) -> Iterator[Proposal]:
    """Further changes, for a design that is outside the model's range: the smallest first."""
    antenna = design.antennas[index]
    if design.model == "textbook":
        yield Proposal(Change.REFINED_MODEL, design, replace(design, model="refined"), index)
    for idea in kind_of(antenna).ways_back(antenna, design.signal.frequency):
        with suppress(InputError):
            yield Proposal(idea.change, design, design.with_antenna(index, replace(antenna, **idea.values)), index)


def _retunings(design: Design, receiver: Receiver, index: int, tunes: bool) -> list[Group]:
    """The winding that covers most of the band; failing that, one that reaches the station."""
    covered, frequency = coverage(design, receiver, index), design.signal.frequency
    if covered.better and covered.reach[0] <= frequency <= covered.reach[1]:
        rewinding = [(covered.better.change, covered.better.after)]
    else:
        rewinding = [] if tunes else list(_reaching(design, receiver, index, covered))
    return [rewinding, [] if tunes else list(_padded(design, receiver, index))]


def _reaching(design: Design, receiver: Receiver, index: int, covered: Coverage) -> Iterator[tuple[Change, Design]]:
    """Just far enough to bring the station in at the nearer end of the dial, or a little further."""
    antenna, frequency = design.antennas[index], design.signal.frequency
    for margin in 1.05, 1.2:
        edge = covered.low * margin if frequency < covered.low else covered.high / margin
        inductance = tank_inductance(design, receiver, antenna) * (edge / frequency) ** 2
        with suppress(InputError):
            if antenna.own_coil:
                yield Change.TURNS, design.with_antenna(index, _with_inductance(design, antenna.own_coil, inductance))
            else:
                yield Change.TUNING_COIL, design.edited(("receiver", "coil_inductance"), float(f"{inductance:.2g}"))


def _padded(design: Design, receiver: Receiver, index: int) -> Iterator[tuple[Change, Design]]:
    """A fixed capacitor across the variable one, which brings the station to the middle of the dial."""
    antenna = design.antennas[index]
    needed = resonant_partner(design.signal.frequency, tank_inductance(design, receiver, antenna))
    present = least_fixed_capacitance(design, receiver, antenna) + 0.7 * receiver.capacitor_max
    if 0 < (extra := float(f"{needed - present:.2g}")) < 2 * receiver.capacitor_max:
        with suppress(InputError):
            yield (
                Change.PADDING,
                design.edited(("receiver", "stray_capacitance"), tidy(receiver.stray_capacitance + extra)),
            )


def _antenna_changes(design: Design, index: int, imperial: bool) -> Iterator[tuple[Change, Antenna]]:
    antenna = design.antennas[index]
    for idea in _until_refused(kind_of(antenna).ideas(antenna, imperial)):
        with suppress(InputError):
            yield idea.change, _carried_out(design, antenna, idea)
    if antenna.bearing is not None and design.signal.bearing is not None:
        # A wire favours the direction behind its feed; for a coil, both ends are alike.
        heading = round(design.signal.bearing + 180) % 360
        yield Change.HEADING, replace(antenna, bearing=heading)


def _until_refused(ideas: Iterator[Idea]) -> Iterator[Idea]:
    """At the limits of the inputs, an idea's own parts may be refused."""
    with suppress(InputError):
        yield from ideas


def _carried_out(design: Design, antenna: Antenna, idea: Idea) -> Antenna:
    changed = replace(antenna, **idea.values)
    if idea.keep_tuning and design.receiver and changed.own_coil:
        return _with_inductance(design, changed.own_coil, tuned_circuit(design, antenna).inductance[0])
    return changed


def _with_inductance(design: Design, coil: Coil, inductance: float) -> Coil:
    def inductance_of(each: Coil) -> float:
        return tuned_circuit(design, each).inductance[0]

    options = turns_around(coil, lambda each: inductance_of(each) >= inductance)
    return min(options, key=lambda each: abs(inductance_of(each) - inductance))


def _receiver_changes(receiver: Receiver, antenna: Antenna) -> Iterator[list[tuple[Change, Receiver]]]:
    def edit(key: str, value: Any) -> Receiver:
        return receiver.edited((key,), value)

    for family in "Schottky", "germanium":
        yield [(Change.DIODE, edit("diode", name)) for name, entry in DIODES.items() if family in entry.label]
    yield [(Change.LOAD, edit("load", load)) for load in _LOADS]
    if not receiver.transformer:
        yield [(Change.TRANSFORMER, edit("transformer", True))]
    if receiver.phones != "sound-powered":
        yield [
            (
                Change.PHONES,
                replace(edit("phones", "sound-powered"), transformer=True),
            )
        ]
    if not antenna.own_coil and receiver.coil_q < 400:
        yield [(Change.COIL_Q, edit("coil_q", 500))]
    if receiver.capacitor_q < 800:
        yield [(Change.CAPACITOR_Q, edit("capacitor_q", 1000))]
    if receiver.loading < 1 or receiver.tap or receiver.coupling_capacitance:
        yield [(Change.LOUDEST_SETTINGS, replace(receiver, loading=1.0, tap=None, coupling_capacitance=None))]
