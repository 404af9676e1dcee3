"""Where to bring taps out, so that the clips can get the most stations clear."""

from dataclasses import replace

from ...design.antennas.antenna import Antenna
from ...design.inputs.taps import taps_within
from ...design.receiver import Receiver
from ...design.tapped import Tapped
from ..listen.listening import Clear, Listening
from ..signal_path.roles import TURNS, schema_on, setting_keys, tapped_winding

# More taps than this are a chore to wind and to find again.
MOST_TAPS = 10
# A tap is also worth bringing out if it makes a station this much louder.
_WORTH_A_TAP_DB = 3.0


def retapped(antenna: Antenna, receiver: Receiver, taps: tuple[int, ...]) -> tuple[Antenna, Receiver]:
    """The antenna and the set, with those taps on the winding that the clips go on, if there is one."""
    winding = tapped_winding(receiver, antenna)
    if winding is None:
        return antenna, receiver
    in_order = tuple(sorted(set(taps)))
    changed: Tapped = replace(winding, taps=taps_within(in_order, winding.turns))
    if isinstance(changed, Antenna):
        return changed, receiver
    return antenna, receiver.edited(("coil",), changed)


def with_taps_for(listening: Listening, antenna: Antenna, receiver: Receiver) -> tuple[Antenna, Receiver]:
    """The antenna and the set with clips in place of soldered taps, and with the taps that the stations need.

    Those are found by trying a contact that can go on any turn.
    """
    schema = schema_on(receiver, antenna)
    winding = tapped_winding(receiver, antenna)
    clips = [name for name in TURNS if name in schema.settings and not schema.winding_with(name).turns]
    if winding is None or not clips:
        return antenna, receiver
    keys = [setting_keys(schema)[name] for name in clips]
    soldered = [getattr(receiver, key) for key in keys if getattr(receiver, key)]
    taps = {*winding.taps, *soldered}
    if not taps:
        taps = set(winding.with_usual_taps().taps)
    unsoldered = receiver.without(*keys)

    def clear_with(taps: tuple[int, ...]) -> Clear:
        tapped_antenna, tapped_set = retapped(antenna, unsoldered, taps)
        return listening.clear(tapped_antenna, tapped_set)

    now = clear_with(tuple(taps))
    on_any_turn = clear_with(taps=())
    for station in _most_to_gain(now, on_any_turn):
        # The top of the winding needs no tap.
        needed = {getattr(on_any_turn.settings[station], name) for name in clips} - {winding.turns}
        if len(taps | needed) <= MOST_TAPS:
            taps |= needed
    return retapped(antenna, unsoldered, tuple(taps))


def _most_to_gain(now: Clear, best: Clear) -> list[int]:
    """The stations that are not yet clear, the loudest first, and then the one that would gain most in loudness."""
    missing = sorted(best.levels.keys() - now.levels.keys(), key=lambda station: -best.levels[station])
    gains = {station: best.levels[station] - now.levels[station] for station in best.levels.keys() & now.levels.keys()}
    if gains and max(gains.values()) >= _WORTH_A_TAP_DB:
        return [*missing, max(gains, key=gains.__getitem__)]
    return missing
