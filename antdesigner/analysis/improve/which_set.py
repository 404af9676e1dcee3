"""Which set should I build? Each circuit on the user's antenna, coil and phones."""

from dataclasses import replace
from typing import NamedTuple

from ...design.model import Design, with_receiver
from ...design.receiver import Receiver
from ...physics.receiver.circuits import CIRCUITS
from ..compare.assess import assess_one
from ..compare.result import ReceiverResult
from ..listen.stations import ranking_of
from ..signal_path.roles import schema_on
from .coverage import coil_for_band
from .set_changes import other_circuits


class CircuitResult(NamedTuple):
    """`for_band` has the coil that suits this circuit and capacitor. `clear` counts the stations of a list."""

    design: Design
    tuned: ReceiverResult
    for_band: Receiver | None
    clear: int | None


def circuits_side_by_side(design: Design, index: int) -> list[CircuitResult]:
    """The result of each circuit, the design's own among them, in the order of the circuits' table."""
    design = with_receiver(design)
    designs = [design, *other_circuits(design, index)]
    results = [_result_of(each, index) for each in designs]
    names = list(CIRCUITS)
    return sorted(results, key=lambda result: names.index(result.tuned.circuit))


def _result_of(design: Design, index: int) -> CircuitResult:
    receiver = design.receiver
    antenna = design.antennas[index]
    alone = replace(design, antennas=(antenna,))
    tuned = assess_one(alone, 0).receiver
    ranking = ranking_of(alone)
    assert receiver and tuned
    schema = schema_on(receiver, antenna)
    for_band = coil_for_band(alone, receiver, antenna) if schema.has_coil and schema.settings else None
    clear = int(ranking.antennas[0].clear.sum()) if ranking else None
    return CircuitResult(design, tuned, for_band, clear)
