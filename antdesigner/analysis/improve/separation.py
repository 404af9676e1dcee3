"""The changes that part stations: looser windings, more taps, wave traps, and turning the antenna."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.model import Design
from ...design.receiver import TRAPS, Receiver
from ..compare.assess import assess_one
from ..listen.listening import Clear, Listening
from ..listen.stations import Ranking, pattern
from ..signal_path.roles import Role, roles_on, schema_on, setting_keys
from .options import Options
from .set_changes import loosened
from .taps import with_taps_for

_TRAP_COILS = (5e-6, 15e-6, 50e-6)
_NUISANCES_TRIED = 2
_SHARES = (0.7, 0.35, 0.15, 0.07, 0.03)
# The most volume that is given up by turning the antenna away from the wanted station.
_MOST_SACRIFICE_DB = 10.0


def separations(design: Design, index: int, listening: Listening, tuned: int | None) -> Iterator[Options]:
    """`tuned` is the listed station that the user is listening to."""
    antenna = design.antennas[index]
    receiver = design.receiver
    if receiver is None:
        return
    now = listening.clear(antenna, receiver)
    if not now.intruders:
        return
    intruder = now.intruders.get(tuned) if tuned is not None else None

    for nuisance in dict.fromkeys([*([] if intruder is None else [intruder]), *worst_nuisances(listening.air, now)]):
        trapped = with_a_trap(receiver, float(listening.air.frequency[nuisance]))
        yield Options([replace(design, receiver=each) for each in trapped], is_for_stations=True)

    tapped_antenna, tapped_set = with_taps_for(listening, antenna, receiver)
    retapped = replace(design, receiver=tapped_set).with_antenna(index, tapped_antenna)
    yield Options([retapped, *_loosened(design, index)], is_for_stations=True)

    # A wire runs where the garden lets it, unless the user has given it a heading to try.
    can_be_turned = antenna.own_coil or antenna.bearing is not None
    if tuned is None or intruder is None or not can_be_turned:
        return
    if not np.isnan(listening.air.bearing[[tuned, intruder]]).any():
        turned = design.with_antenna(index, _turned(design, listening.air, antenna, tuned, intruder))
        yield Options([turned, *_loosened(turned, index)], is_for_stations=True)


def worst_nuisances(air: Ranking, clear: Clear) -> list[int]:
    """The stations that are in the way of most others. One that is in its own channel cannot be trapped."""
    blocked = clear.blocked.items()
    intruders = Counter(each for station, each in blocked if air.frequency[each] != air.frequency[station])
    return [station for station, _ in intruders.most_common(_NUISANCES_TRIED)]


def with_a_trap(receiver: Receiver, frequency: float) -> list[Receiver]:
    """One for each size of coil. All of a set's traps have the same coil."""
    free = [key for key in TRAPS if not getattr(receiver, key)]
    if not free or frequency in receiver.traps:
        return []
    trapped = receiver.edited((free[0],), frequency)
    return [trapped] if receiver.traps else [replace(trapped, trap_inductance=each) for each in _TRAP_COILS]


def _loosened(design: Design, index: int) -> list[Design]:
    """With what is built in made looser. What is turned, the listener loosens without our help."""
    receiver = design.receiver
    antenna = design.antennas[index]
    assert receiver is not None
    keys = setting_keys(schema_on(receiver, antenna))
    built = [keys[name] for name, role in roles_on(receiver, antenna).items() if role is Role.BUILT]
    if not built:
        return []
    tuned = assess_one(design, index).receiver
    assert tuned is not None
    looser = [loosened(receiver, tuned, share) for share in _SHARES]
    rebuilt = dict.fromkeys(replace(receiver, **{key: getattr(each, key) for key in built}) for each in looser)
    return [replace(design, receiver=each) for each in rebuilt]


def _turned(design: Design, air: Ranking, antenna: Antenna, wanted: int, nuisance: int) -> Antenna:
    headings = np.arange(360.0)

    def pickup_db(station: int) -> np.ndarray:
        waves = air.waves.part(np.array([station]))
        return pattern(design, antenna, air.frequency[station], waves, air.bearing[station] - headings)

    keep = pickup_db(wanted)
    lose = pickup_db(nuisance)
    merit = np.where(keep >= -_MOST_SACRIFICE_DB, keep - lose + 1e-3 * keep, -np.inf)
    return replace(antenna, bearing=float(merit.round(6).argmax()))
