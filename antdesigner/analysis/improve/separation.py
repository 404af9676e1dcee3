"""The changes that part stations: looser windings, more taps, wave traps, and turning the antenna."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.model import Design
from ...design.receiver import TRAPS, Receiver
from ...physics.constants import Array
from ..antennas import kind_of
from ..compare.assess import assess_one
from ..listen.listening import Clear, Listening
from ..listen.stations import Ranking, pattern
from ..signal_path.roles import Role, roles_on, schema_on, setting_keys
from .options import OptionGroup
from .set_changes import loosened
from .taps import with_taps_for

_TRAP_COILS = (5e-6, 15e-6, 50e-6)
_NUISANCES_TRIED = 2
_SHARES = (0.7, 0.35, 0.15, 0.07, 0.03)
# The most volume that is given up by turning the antenna away from the wanted station.
_MOST_SACRIFICE_DB = 10.0
# Of headings that part two stations equally, this small weight picks the one in which the wanted station is louder.
_LOUDNESS_WEIGHT = 1e-3


def separations(design: Design, index: int, listening: Listening, tuned: int | None) -> Iterator[OptionGroup]:
    """The groups of changes that may clear more stations. `tuned` is the listed station that is listened to."""
    antenna = design.antennas[index]
    receiver = design.receiver
    if receiver is None:
        return
    now = listening.clear(antenna, receiver)
    if not now.intruders:
        return
    intruder = now.intruders.get(tuned) if tuned is not None else None

    nuisances = worst_nuisances(listening.air, now)
    if intruder is not None:
        nuisances.insert(0, intruder)
    for nuisance in dict.fromkeys(nuisances):
        trapped = with_a_trap(receiver, float(listening.air.frequency[nuisance]))
        yield OptionGroup([replace(design, receiver=each) for each in trapped], is_for_stations=True)

    tapped_antenna, tapped_set = with_taps_for(listening, antenna, receiver)
    retapped = replace(design, receiver=tapped_set).with_antenna(index, tapped_antenna)
    yield OptionGroup([retapped, *_loosened(design, index)], is_for_stations=True)

    # A wire runs where the garden lets it, unless the user has given it a heading to try.
    can_be_turned = kind_of(antenna).can_be_turned or antenna.bearing is not None
    if tuned is None or intruder is None or not can_be_turned:
        return
    are_bearings_known = not np.isnan(listening.air.bearing[[tuned, intruder]]).any()
    if are_bearings_known:
        turned = design.with_antenna(index, _turned(design, listening.air, antenna, wanted=tuned, nuisance=intruder))
        yield OptionGroup([turned, *_loosened(turned, index)], is_for_stations=True)


def worst_nuisances(air: Ranking, clear: Clear) -> list[int]:
    """The stations that are in the way of most others. One that is in its own channel cannot be trapped."""
    stations_blocked: Counter[int] = Counter()
    for station, intruder in clear.blocked.items():
        if air.frequency[intruder] != air.frequency[station]:
            stations_blocked[intruder] += 1
    return [intruder for intruder, _ in stations_blocked.most_common(_NUISANCES_TRIED)]


def with_a_trap(receiver: Receiver, frequency: float) -> list[Receiver]:
    """The set with one more trap, on that frequency, once for each size of coil. Empty if it cannot have one."""
    free = [key for key in TRAPS if not getattr(receiver, key)]
    if not free or frequency in receiver.traps:
        return []
    trapped = receiver.edited((free[0],), frequency)
    if receiver.traps:
        # All of a set's traps have the same coil.
        return [trapped]
    return [replace(trapped, trap_inductance=inductance) for inductance in _TRAP_COILS]


def _loosened(design: Design, index: int) -> list[Design]:
    """The design with what is built in made looser, in steps. What is turned, the listener loosens without our help."""
    receiver = design.receiver
    antenna = design.antennas[index]
    assert receiver is not None
    keys = setting_keys(schema_on(receiver, antenna))
    built = [keys[name] for name, role in roles_on(receiver, antenna).items() if role is Role.BUILT]
    if not built:
        return []
    tuned = assess_one(design, index).receiver
    assert tuned is not None
    rebuilt = []
    for share in _SHARES:
        looser = loosened(receiver, tuned, share)
        built_values = {key: getattr(looser, key) for key in built}
        rebuilt.append(replace(receiver, **built_values))
    return [replace(design, receiver=each) for each in dict.fromkeys(rebuilt)]


def _turned(design: Design, air: Ranking, antenna: Antenna, wanted: int, nuisance: int) -> Antenna:
    """The antenna on the heading that most favours the wanted station over the nuisance."""
    headings = np.arange(360.0)

    def pickup_db(station: int) -> Array:
        waves = air.waves.part(np.array([station]))
        return pattern(design, antenna, air.frequency[station], waves, air.bearing[station] - headings)

    wanted_db = pickup_db(wanted)
    nuisance_db = pickup_db(nuisance)
    merit = wanted_db - nuisance_db + _LOUDNESS_WEIGHT * wanted_db
    merit = np.where(wanted_db >= -_MOST_SACRIFICE_DB, merit, -np.inf)
    # Rounded, so that an error in the last digit does not choose between a coil's two equal headings.
    best = merit.round(6).argmax()
    return replace(antenna, bearing=float(headings[best]))
