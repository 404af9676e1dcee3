"""Which set should I build? Each circuit on the user's antenna, coil and phones."""

from dataclasses import replace
from typing import NamedTuple

from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.receiver.circuits import CIRCUITS
from ..compare.assess import assess_one
from ..compare.result import ReceiverResult
from ..listen.stations import ranking_of
from ..signal_path.front_end import circuit_name
from .coverage import coil_for_band
from .set_changes import other_circuits


class Trial(NamedTuple):
    """`for_band` has the coil that suits this circuit and capacitor. The counts are None without a list."""

    receiver: Receiver
    tuned: ReceiverResult
    for_band: Receiver | None
    heard: int | None
    drowned: int | None


def circuits_side_by_side(design: Design, index: int) -> list[Trial]:
    antenna, trials = design.antennas[index], []
    own, is_loop = design.receiver or Receiver(), bool(antenna.own_coil)
    receivers = {circuit_name(each, is_loop): each for each in (*other_circuits(own, is_loop), own)}
    for receiver in receivers.values():
        tried = replace(design, antennas=(antenna,), receiver=receiver)
        tuned, ranking = assess_one(tried, 0).receiver, ranking_of(tried)
        assert tuned is not None
        schema = CIRCUITS[tuned.circuit]
        for_band = coil_for_band(tried, receiver, antenna) if schema.has_coil and schema.settings else None
        counts = (
            (int(ranking.antennas[0].audible.sum()), int(ranking.antennas[0].drowned.sum()))
            if ranking
            else (None, None)
        )
        trials.append(Trial(receiver, tuned, for_band, *counts))
    return trials
