"""Each circuit as data: its parts, what they join, and its knobs.

The solver, the schematic, the SPICE deck and the parts list all read this. `column` is a part's place in the schematic.
"""

from typing import NamedTuple

EARTH = "earth"


class Aerial(NamedTuple):
    """The wire, between a node and earth."""

    column: int
    node: str


class Capacitor(NamedTuple):
    """Variable. Sections with the same `knob` turn together."""

    column: int
    knob: str
    start: str
    end: str


class Winding(NamedTuple):
    """Turns from `foot` to `top`, on the set's "coil" or on the "loop" that is its antenna.

    `taps` are each a node and the setting that counts its turns from the foot. `turns` names a setting that gives its
    length, if it is not the whole coil. One that lies `beyond` is past the other's earthed end: a gap away on the coil.
    """

    column: int
    on: str
    foot: str
    top: str
    taps: tuple[tuple[str, str], ...] = ()
    turns: str = ""
    beyond: bool = False

    @property
    def is_second(self) -> bool:
        """Whether it is an untuned winding of its own: the antenna's, or a link."""
        return self.beyond and bool(self.turns)

    @property
    def is_slider(self) -> bool:
        return bool(self.turns) and not self.beyond

    @property
    def is_tuned(self) -> bool:
        return not self.is_second


class Tank(NamedTuple):
    """A tuned circuit: the windings that lie in series between two nodes."""

    top: str
    foot: str
    windings: tuple[Winding, ...]


class Schema(NamedTuple):
    """The diode and its load lie between `diode` and earth. `on_a_loop` names the circuit that a loop gets instead."""

    parts: tuple[Aerial | Capacitor | Winding, ...]
    diode: str = "diode"
    on_a_loop: str = "tap"

    @property
    def aerial(self) -> Aerial | None:
        return next((each for each in self.parts if isinstance(each, Aerial)), None)

    @property
    def capacitors(self) -> list[Capacitor]:
        return [each for each in self.parts if isinstance(each, Capacitor)]

    @property
    def windings(self) -> list[Winding]:
        return [each for each in self.parts if isinstance(each, Winding)]

    @property
    def knobs(self) -> list[str]:
        return list(dict.fromkeys(each.knob for each in self.capacitors))

    @property
    def settings(self) -> set[str]:
        """All that there is to set."""
        names = set(self.knobs)
        for winding in self.windings:
            names.update(setting for _, setting in winding.taps)
            if winding.turns:
                names.add(winding.turns)
            if winding.beyond and winding.on == "coil":
                names.add("gap")
        return names

    @property
    def tanks(self) -> list[Tank]:
        tuned = {each.top: each for each in self.windings if each.is_tuned}
        feet = {each.foot for each in tuned.values()}
        tanks = []
        for top in tuned:
            chain = [tuned[top]]
            while chain[-1].foot in tuned:
                chain.append(tuned[chain[-1].foot])
            if top not in feet:
                tanks.append(Tank(top, chain[-1].foot, tuple(chain)))
        return tanks

    @property
    def has_separate_coils(self) -> bool:
        """Two tuned coils stand apart, so the listener can change the gap. A second winding shares the former."""
        return len(self.tanks) > 1

    @property
    def is_parallel_tuned(self) -> bool:
        """Whether one capacitor across one coil tunes it, so that a fixed capacitor beside that lowers its range."""
        tuning = [each for each in self.capacitors if each.knob == "tuning"]
        return bool(tuning) and tuning[0].end == EARTH and not self.has_separate_coils

    @property
    def has_coil(self) -> bool:
        return any(each.on == "coil" for each in self.windings)

    @property
    def is_shunt(self) -> bool:
        """Whether the diode and the phones both lie across antenna and ground, with nothing to tune.

        With no winding there is no way back for DC, so a diode in series with the phones would block itself.
        """
        return not self.windings

    def winding_with(self, setting: str) -> Winding:
        """The one whose length or tap this is."""
        return next(each for each in self.windings if setting in (each.turns, *(name for _, name in each.taps)))


_DIODE_TAP = (("diode", "diode_turns"),)
# This setting is no number of turns, but the voltage ratio of an ideal transformer across the whole winding.
IDEAL_TAP = "tap"
_IDEAL_TAP = (("diode", IDEAL_TAP),)
_ANTENNA = Aerial(0, "antenna")


def _tuning(column: int) -> Capacitor:
    return Capacitor(column, "tuning", "top", EARTH)


_WHOLE = ("coil", EARTH, "top")
_LOOP = ("loop", EARTH, "top")
CIRCUITS = {
    "matched": Schema(
        (_ANTENNA, Capacitor(1, "coupling", "antenna", "top"), _tuning(2), Winding(3, *_WHOLE, _IDEAL_TAP)),
        on_a_loop="matched-loop",
    ),
    "tapped": Schema((_ANTENNA, _tuning(1), Winding(2, *_WHOLE, (("antenna", "antenna_turns"), *_DIODE_TAP)))),
    "slider": Schema((Aerial(0, "top"), Winding(1, *_WHOLE, turns="antenna_turns")), diode="top"),
    "fixed": Schema((Aerial(0, "top"), Winding(1, *_WHOLE)), diode="top"),
    "series": Schema((_ANTENNA, Capacitor(1, "tuning", "antenna", "top"), Winding(2, *_WHOLE, _DIODE_TAP))),
    "two-winding": Schema(
        (
            _ANTENNA,
            Winding(1, "coil", EARTH, "antenna", turns="antenna_turns", beyond=True),
            Winding(2, *_WHOLE, _DIODE_TAP),
            _tuning(3),
        ),
        on_a_loop="link",
    ),
    "double-tuned": Schema(
        (
            _ANTENNA,
            Capacitor(1, "gang", "antenna", "foot"),
            Capacitor(1, "gang", "foot", EARTH),
            Winding(2, "coil", "foot", "antenna", beyond=True),
            Winding(3, *_WHOLE, _DIODE_TAP),
            _tuning(4),
        ),
        on_a_loop="link",
    ),
    # A loop would short a diode that lay across it, so a loop is tuned and tapped as usual.
    "untuned": Schema((Aerial(0, "antenna"),), diode="antenna"),
    # For a loop or a rod.
    "matched-loop": Schema((_tuning(0), Winding(1, *_LOOP, _IDEAL_TAP))),
    "tap": Schema((_tuning(0), Winding(1, *_LOOP, _DIODE_TAP))),
    "link": Schema(
        (_tuning(0), Winding(1, *_LOOP), Winding(2, "loop", EARTH, "diode", turns="diode_turns", beyond=True))
    ),
    "series-coil": Schema(
        (_tuning(0), Winding(1, "loop", EARTH, "foot"), Winding(1, "coil", "foot", "top", _DIODE_TAP))
    ),
}
