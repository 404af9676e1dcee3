"""The stations that intrude on a wanted one, and the changes that part them."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...design.model import Design, with_receiver
from ...design.receiver import TRAPS, Receiver
from ...physics.constants import Array
from ...physics.pacing import checkpoint
from ...physics.receiver.circuits import IDEAL_TAP
from ...physics.receiver.clear import MIXED_DB, through_db
from ..changes import Change, Proposal
from ..compare.assess import assess_one
from ..improve.set_changes import loosened, other_circuits
from ..signal_path.field_to_ear import circuit_of, perform
from ..signal_path.loudness import AUDIBLE, sound_level
from ..signal_path.roles import Role, roles_on, schema_on, setting_keys
from ..signal_path.tuning_range import dial_on
from .interference import Airwaves
from .on_the_dial import tuned_to
from .stations import Ranking, pattern

# A nuisance this far down at the diode is twice as far down in the ear, and no longer a bother.
SILENT_DB = -15.0
# A smaller change than this, in the nuisance or in the volume, counts as none.
NOTICEABLE_DB = 1.0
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
    """All is judged as a listener would set the set: for the station to be clear if it can be, and else at its loudest.

    `nuisances` come through loudest first. Every remedy leaves the wanted station heard, and not drowned.
    """

    nuisances: list[int]
    is_heard: bool
    is_drowned: bool
    remedies: list[Remedy]
    tunes: bool = True


class _Standing(NamedTuple):
    """The wanted station's loudness, and the carrier at the diode of each that is watched, against its own."""

    level: float
    through_db: Array
    tunes: bool


def separation(design: Design, ranking: Ranking, index: int, wanted: int, nuisance: int | None = None) -> Separation:
    """For that nuisance if it is one, or else the worst."""
    design = with_receiver(design)
    watched = _watched(ranking, index, wanted)
    now = _standing(design, index, ranking, wanted, watched)
    loudest = np.argsort(-now.through_db, kind="stable")[:_MOST_NUISANCES]
    nuisances: list[int] = watched[loudest[now.through_db[loudest] > SILENT_DB]].tolist()
    is_heard = now.level >= AUDIBLE
    if not (nuisances and is_heard and now.tunes):
        return Separation([], is_heard, False, [], now.tunes)
    target = nuisance if nuisance is not None and nuisance in nuisances else nuisances[0]
    place = watched.tolist().index(target)
    is_drowned = bool(now.through_db.max() > 0)
    was_clear = now.through_db.max() <= MIXED_DB

    def tried(change: Change, after: Design) -> Remedy | None:
        checkpoint()
        then = _standing(after, index, ranking, wanted, watched)
        lowered = float(then.through_db[place] - now.through_db[place])
        volume = then.level - now.level
        worst = float(then.through_db.max())
        is_affordable = then.level >= AUDIBLE and (not was_clear or volume >= -_MOST_SACRIFICE_DB)
        # A set that had to be loosened may instead be as clear, and louder.
        is_only_louder = was_clear and volume >= NOTICEABLE_DB and lowered <= NOTICEABLE_DB
        helps = lowered <= -NOTICEABLE_DB or is_only_louder
        if not (then.tunes and helps and is_affordable) or worst > (MIXED_DB if was_clear else 0):
            return None
        return Remedy(Proposal(change, design, after, index), lowered, volume, worst)

    found = []
    for group in _changes(design, ranking, index, wanted, target):
        if options := [remedy for each in group if (remedy := tried(*each))]:
            found.append(max(options, key=_worth))
    return Separation(nuisances, True, is_drowned, sorted(found, key=_worth, reverse=True))


def _watched(ranking: Ranking, index: int, wanted: int) -> Array:
    """The other stations that a change could let in: the strongest in the air, and the strongest for their nearness."""
    others = np.flatnonzero(np.arange(len(ranking.field)) != wanted)
    apart = np.abs(np.log(ranking.frequency[others] / ranking.frequency[wanted])) + 1e-3
    threats = ranking.field[others], ranking.field[others] / apart, ranking.antennas[index].power[others]
    return np.unique([others[np.argsort(-each)[: 2 * _MOST_NUISANCES]] for each in threats])


def _worth(remedy: Remedy) -> float:
    """Quiet counts only until the station is clear, and a decibel at the diode is two in the ear."""
    return remedy.wanted_db - 2 * max(remedy.worst_db, SILENT_DB)


def _standing(design: Design, index: int, ranking: Ranking, wanted: int, watched: Array) -> _Standing:
    receiver = design.receiver or Receiver()
    antenna = design.antennas[index]
    stations = np.array([wanted, *watched], int)
    first = np.zeros(1, int)
    arrival = ranking.waves.part(stations).arrival(design.signal)
    circuit = circuit_of(antenna, design.model, ranking.frequency[stations], arrival)
    loudest = perform(circuit[:1], ranking.field[stations[:1]], receiver)
    dial = dial_on(design, receiver, antenna)
    assert loudest.reception is not None
    reception = loudest.reception
    tunes = bool(dial.tunes(circuit.frequency[0]))
    airwaves = Airwaves(circuit, circuit.effective_height * ranking.field[stations], receiver, dial)
    if tunes:
        cleared = airwaves.cleared(first, reception, airwaves.intrusion(first, reception)).reception
        if (sound_level(receiver, cleared.audio_power) >= AUDIBLE).any():
            reception = cleared
    rivals = np.arange(1, len(stations))[:, None]
    through = through_db(airwaves.air, first, rivals, reception.settings, reception.diode_conductance)
    return _Standing(float(sound_level(receiver, reception.audio_power)[0]), through[:, 0], tunes)


def _changes(
    design: Design, ranking: Ranking, index: int, wanted: int, nuisance: int
) -> Iterator[list[tuple[Change, Design]]]:
    """Groups of alternatives."""
    receiver = design.receiver or Receiver()
    yield [(Change.COUPLING, each) for each in _loosened(design, index, wanted)]
    frequency = float(ranking.frequency[nuisance])
    if (free := [key for key in TRAPS if not getattr(receiver, key)]) and frequency not in receiver.traps:
        trapped = receiver.edited((free[0],), frequency)
        sizes = [receiver.trap_inductance] if receiver.traps else _TRAP_COILS
        yield [(Change.TRAP, replace(design, receiver=replace(trapped, trap_inductance=each))) for each in sizes]
    if IDEAL_TAP not in schema_on(receiver, design.antennas[index]).settings:
        yield [(Change.CIRCUIT, each) for each in other_circuits(design, index)]
    if not np.isnan(ranking.bearing[[wanted, nuisance]]).any():
        turned = _turned(design, ranking, index, wanted, nuisance)
        yield [
            (Change.HEADING, turned),
            *((Change.TURNED_AND_LOOSENED, each) for each in _loosened(turned, index, wanted)),
        ]


def _loosened(design: Design, index: int, wanted: int) -> list[Design]:
    """With what is built in made looser. What is turned, the listener loosens without our help."""
    receiver = design.receiver
    antenna = design.antennas[index]
    assert receiver is not None
    keys = setting_keys(schema_on(receiver, antenna))
    built = [keys[name] for name, role in roles_on(receiver, antenna).items() if role is Role.BUILT]
    if not built:
        return []
    tuned = assess_one(tuned_to(design, wanted), index).receiver
    assert tuned is not None
    looser = [loosened(receiver, tuned, share) for share in _SHARES]
    rebuilt = dict.fromkeys(replace(receiver, **{key: getattr(each, key) for key in built}) for each in looser)
    return [replace(design, receiver=each) for each in rebuilt if each != receiver]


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
