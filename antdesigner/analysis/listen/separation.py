"""The stations that intrude on a wanted one, and the changes that part them."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...design.model import Design, with_receiver
from ...design.receiver import TRAPS, Receiver
from ...physics.constants import Array, decibels
from ...physics.pacing import checkpoint
from ..changes import Change, Proposal
from ..compare.assess import assess_one
from ..improve.set_changes import loosened, other_circuits
from ..signal_path.field_to_ear import circuit_of, perform, response_of
from ..signal_path.front_end import circuit_name, schema_of
from ..signal_path.loudness import AUDIBLE
from .on_the_dial import tuned_to
from .stations import Ranking, pattern

# A nuisance this far down at the diode is twice as far down in the ear, and no longer a bother.
CLEAR_DB = -15.0
_MOST_NUISANCES = 12
# The most volume that is given up merely to clear a background, rather than to free a drowned station.
_MOST_SACRIFICE_DB = 10.0
_TRAP_COILS = (5e-6, 15e-6, 50e-6)
_SHARES = (0.7, 0.5, 0.35, 0.25, 0.15, 0.1, 0.05, 0.02)


class Remedy(NamedTuple):
    """The change in the nuisance, against the wanted station, and in volume.

    `worst_db` is the loudest intruder left.
    """

    proposal: Proposal
    nuisance_db: float
    wanted_db: float
    worst_db: float


class Separation(NamedTuple):
    """`nuisances` come through loudest first. Every remedy leaves the wanted station heard, and not drowned."""

    nuisances: list[int]
    is_heard: bool
    is_drowned: bool
    remedies: list[Remedy]


class _Standing(NamedTuple):
    """The wanted station's loudness, and each station's carrier at the diode against its own."""

    level: float
    through_db: Array


def separation(design: Design, ranking: Ranking, index: int, wanted: int, nuisance: int | None = None) -> Separation:
    """For that nuisance if it is one, or else the worst."""
    design = with_receiver(design)
    now = _standing(design, index, ranking, np.array([wanted, *range(len(ranking.field))]))
    now.through_db[wanted] = -np.inf
    loudest = np.argsort(-now.through_db, kind="stable")
    nuisances = [int(each) for each in loudest[:_MOST_NUISANCES] if now.through_db[each] > CLEAR_DB]
    is_heard, is_drowned = now.level >= AUDIBLE, bool(ranking.antennas[index].drowned[wanted])
    if not (nuisances and is_heard):
        return Separation([], is_heard, False, [])
    target = nuisance if nuisance in nuisances else nuisances[0]
    # A change may let in a station that is harmless now, so the next loudest are watched too.
    watched = np.array([wanted, target, *(each for each in loudest[: 4 * _MOST_NUISANCES] if each != wanted)])

    def tried(change: Change, after: Design) -> Remedy | None:
        checkpoint()
        then = _standing(after, index, ranking, watched)
        lowered, volume = float(then.through_db[0] - now.through_db[target]), then.level - now.level
        affordable = then.level >= AUDIBLE and (is_drowned or volume >= -_MOST_SACRIFICE_DB)
        if lowered > -1 or then.through_db.max() > 0 or not affordable:
            return None
        return Remedy(Proposal(change, design, after, index), lowered, volume, float(then.through_db.max()))

    found = []
    for group in _changes(design, ranking, index, wanted, target):
        if options := [remedy for each in group if (remedy := tried(*each))]:
            found.append(max(options, key=_worth))
    return Separation(nuisances, True, is_drowned, sorted(found, key=_worth, reverse=True))


def _worth(remedy: Remedy) -> float:
    """Quiet counts only until the station is clear, and a decibel at the diode is two in the ear."""
    return remedy.wanted_db - 2 * max(remedy.worst_db, CLEAR_DB)


def _standing(design: Design, index: int, ranking: Ranking, stations: Array) -> _Standing:
    """Tuned to the first of the stations, against the rest."""
    receiver = design.receiver or Receiver()
    arrival = ranking.waves.part(stations).arrival(design.signal)
    circuit = circuit_of(design.antennas[index], design.model, ranking.frequency[stations], arrival)
    emf = np.maximum(circuit.effective_height * ranking.field[stations], 1e-100)
    tuned = perform(circuit[:1], ranking.field[stations[:1]], receiver)
    assert tuned.reception is not None
    response = response_of(circuit[:1], receiver, tuned.reception, circuit.frequency[1:])
    return _Standing(float(tuned.score[0]), response + 2 * decibels(emf[1:] / emf[0]))


def _changes(
    design: Design, ranking: Ranking, index: int, wanted: int, nuisance: int
) -> Iterator[list[tuple[Change, Design]]]:
    """Groups of alternatives."""
    receiver, is_loop = design.receiver or Receiver(), bool(design.antennas[index].own_coil)
    yield [(Change.COUPLING, each) for each in _loosened(design, index, wanted)]
    if free := [key for key in TRAPS if not getattr(receiver, key)]:
        trapped = receiver.edited((free[0],), float(ranking.frequency[nuisance]))
        sizes = [receiver.trap_inductance] if receiver.traps else _TRAP_COILS
        yield [(Change.TRAP, replace(design, receiver=replace(trapped, trap_inductance=each))) for each in sizes]
    if not schema_of(receiver, is_loop).is_matched:
        others = (
            each
            for each in other_circuits(receiver, is_loop)
            if circuit_name(each, is_loop) != circuit_name(receiver, is_loop)
        )
        yield [(Change.CIRCUIT, replace(design, receiver=each)) for each in others]
    if not np.isnan(ranking.bearing[[wanted, nuisance]]).any():
        turned = _turned(design, ranking, index, wanted, nuisance)
        yield [
            (Change.HEADING, turned),
            *((Change.TURNED_AND_LOOSENED, each) for each in _loosened(turned, index, wanted)),
        ]


def _loosened(design: Design, index: int, wanted: int) -> list[Design]:
    tuned = assess_one(tuned_to(design, wanted), index).receiver
    assert design.receiver and tuned
    return [
        replace(design, receiver=each)
        for each in dict.fromkeys(loosened(design.receiver, tuned, share) for share in _SHARES)
    ]


def _turned(design: Design, ranking: Ranking, index: int, wanted: int, nuisance: int) -> Design:
    antenna, headings = design.antennas[index], np.arange(360.0)
    keep, lose = (
        pattern(
            design,
            antenna,
            ranking.frequency[each],
            ranking.waves.part(np.array([each])),
            ranking.bearing[each] - headings,
        )
        for each in (wanted, nuisance)
    )
    merit = np.where(keep >= -_MOST_SACRIFICE_DB, keep - lose + 1e-3 * keep, -np.inf)
    return design.with_antenna(index, replace(antenna, bearing=float(merit.round(6).argmax())))
