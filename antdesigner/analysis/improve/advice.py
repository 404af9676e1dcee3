"""What helps most: each practical change is made to the design, which is then evaluated again."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from ...design.antennas.antenna import Antenna, Coil
from ...design.errors import InputError
from ...design.inputs.catalogue import DIODES
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.pacing import checkpoint
from ...physics.receiver.reception import resonant_partner
from ..antennas import kind_of
from ..changes import Change, Idea, Proposal
from ..signal_path.field_to_ear import model_limits, performance_of, tuned_circuit
from .coverage import tank_inductance, tuning_range, turns_around

AUDIBLE_GAIN = 1.0
_LOADS = (5e3, 1e4, 2e4, 5e4, 1e5, 2e5, 3e5, 5e5, 1e6)


class Advice(NamedTuple):
    """`gain_db` is in loudness if the design has a receiver, else in available power."""

    proposal: Proposal
    gain_db: float
    is_rough: bool


def advise(design: Design, index: int, imperial: bool = False) -> list[Advice]:
    """The changes for one antenna, best first."""

    def score(changed: Design) -> float:
        checkpoint()
        return float(performance_of(changed, [changed.antennas[index]]).score[0])

    def judged(change: Change, after: Design) -> Advice:
        is_rough = change not in (Change.TURNS, Change.HEADING) and _doubts(design, after.antennas[index]) > doubts
        return Advice(Proposal(change, design, after, index), score(after) - now, is_rough)

    # Each group holds alternatives, of which only the best is worth showing.
    groups = [
        [(change, design.with_antenna(index, each))] for change, each in _antenna_changes(design, index, imperial)
    ]
    if design.receiver:
        groups += [list(_retunings(design, design.receiver, index))]
        for group in _receiver_changes(design.receiver, design.antennas[index]):
            groups.append([(change, replace(design, receiver=each)) for change, each in group])
    now, doubts = score(design), _doubts(design, design.antennas[index])
    found = [[judged(change, each) for change, each in group if each != design] for group in groups]
    best = [max(group, key=lambda advice: advice.gain_db) for group in found if group]
    return sorted(
        (each for each in best if design.model == "refined" or not each.is_rough), key=lambda advice: -advice.gain_db
    )


def _antenna_changes(design: Design, index: int, imperial: bool) -> Iterator[tuple[Change, Antenna]]:
    antenna = design.antennas[index]
    for idea in kind_of(antenna).ideas(antenna, imperial):
        with suppress(InputError):
            yield idea.change, _carried_out(design, antenna, idea)
    if antenna.bearing is not None and design.signal.bearing is not None:
        # A wire favours the direction behind its feed; for a coil, both ends are alike.
        heading = round(design.signal.bearing + 180) % 360
        yield Change.HEADING, replace(antenna, bearing=heading)


def _doubts(design: Design, antenna: Antenna) -> int:
    """A change that takes an antenna out of the model's range has no gain that we can promise."""
    return len(model_limits(antenna, design.model, design.signal.frequency))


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


def _retunings(design: Design, receiver: Receiver, index: int) -> Iterator[tuple[Change, Design]]:
    """Other numbers of turns, or other coils, spread over the range that tunes to the station."""
    antenna, frequency = design.antennas[index], design.signal.frequency
    inductance = tank_inductance(design, receiver, antenna)
    low, high = tuning_range(design, receiver, antenna)
    # While it tunes, stay near: a coil that suits one station best may lose most of the band.
    if low <= frequency <= high:
        wanted = [inductance * 0.8, inductance * 1.25]
    else:
        wanted = [
            resonant_partner(frequency, resonant_partner(edge, inductance))
            for edge in (low * 1.15, (low * high) ** 0.5, high / 1.3)
        ]
    for each in wanted:
        with suppress(InputError):
            if antenna.own_coil:
                yield Change.TURNS, design.with_antenna(index, _with_inductance(design, antenna.own_coil, each))
            else:
                coil = float(f"{each:.2g}")
                yield Change.TUNING_COIL, design.edited(("receiver", "coil_inductance"), coil)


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
