"""Ways to part a wanted station from a nuisance: looser coupling, or turning the antenna."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.constants import decibels
from ...physics.receiver.reception import response_db
from ..changes import Change, Proposal
from ..signal_path.field_to_ear import circuit_of, reception_of, tuner_of
from ..signal_path.loudness import sound_level
from .stations import Ranking, heading_of, pattern

# A nuisance this far down at the diode is twice as far down in the ear, and no longer a bother.
CLEAR_DB = -15.0
_MOST_SACRIFICE_DB = 10.0


class Remedy(NamedTuple):
    proposal: Proposal
    nuisance_db: float
    wanted_db: float


def remedies(design: Design, ranking: Ranking, index: int, wanted: int, nuisance: int) -> list[Remedy]:
    """Those that help by a decibel or more, the most helpful first. `nuisance_db` is against the wanted station."""
    found = [_loosened(design, ranking, index, wanted, nuisance)]
    if not np.isnan(ranking.bearing[[wanted, nuisance]]).any():
        found.append(_turned(design, ranking, index, wanted, nuisance))
    return sorted((each for each in found if each.nuisance_db <= -1), key=lambda each: each.nuisance_db)


def _turned(design: Design, ranking: Ranking, index: int, wanted: int, nuisance: int) -> Remedy:
    antenna, headings = design.antennas[index], np.arange(360.0)
    keep, lose = (
        pattern(design, antenna, ranking.frequency[each], ranking.bearing[each] - headings)
        for each in (wanted, nuisance)
    )
    merit = np.where(keep >= -_MOST_SACRIFICE_DB, keep - lose + 1e-3 * keep, -np.inf)
    best = int(merit.round(6).argmax())
    now, was = (round(heading_of(antenna, ranking.bearing[each])) % 360 for each in (wanted, nuisance))
    turned = design.with_antenna(index, replace(antenna, bearing=float(best)))
    return Remedy(
        Proposal(Change.HEADING, design, turned, index),
        float(lose[best] - keep[best] - lose[was] + keep[now]),
        float(keep[best] - keep[now]),
    )


def _loosened(design: Design, ranking: Ranking, index: int, wanted: int, nuisance: int) -> Remedy:
    """The tightest coupling that clears the nuisance or, failing that, the loosest that leaves enough volume."""
    receiver, pair = design.receiver or Receiver(), [wanted, nuisance]
    loadings = np.array(
        [receiver.loading, *(each for each in (0.7, 0.5, 0.35, 0.25, 0.15, 0.1, 0.05) if each < receiver.loading)]
    )
    both = circuit_of(design.antennas[index], design.model, ranking.frequency[pair], ranking.bearing[pair])
    emf, cases = np.maximum(both.effective_height * ranking.field[pair], 1e-100), both.repeated(len(loadings))
    reception = reception_of(cases, np.full(len(loadings), emf[0]), receiver, loadings)
    through = response_db(cases, tuner_of(receiver), reception, ranking.frequency[[nuisance]]) + 2 * decibels(
        emf[1] / emf[0]
    )
    levels = sound_level(receiver, reception.audio_power)
    affordable = np.flatnonzero(levels >= levels[0] - _MOST_SACRIFICE_DB)
    best = next((each for each in affordable[1:] if through[each] <= CLEAR_DB), affordable[-1])
    looser = replace(design, receiver=replace(receiver, loading=float(loadings[best])))
    return Remedy(
        Proposal(Change.COUPLING, design, looser, index),
        float(through[best] - through[0]),
        float(levels[best] - levels[0]),
    )
