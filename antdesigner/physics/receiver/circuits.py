"""Each circuit as data: its parts, what they join, and its knobs.

The solver, the schematic, the SPICE deck and the parts list all read this. `column` is a part's place in the schematic.
"""

from typing import NamedTuple

EARTH = "earth"
# This setting is no number of turns, but the voltage ratio of an ideal transformer across the whole winding.
IDEAL_TAP = "tap"


class Aerial(NamedTuple):
    """The wire, between a node and earth."""

    column: int
    node: str


class Capacitor(NamedTuple):
    """A variable capacitor between two nodes. Those with the same `knob` turn together."""

    column: int
    knob: str
    start: str
    end: str


class WindingTap(NamedTuple):
    """A node part of the way up a winding, and the setting that counts its turns from the foot."""

    node: str
    setting: str


class Winding(NamedTuple):
    """Turns from the node `foot` to the node `top`, `on` the set's "coil" or on the "loop" that is its antenna.

    `turns` names the setting that gives its length, if it is not the whole coil. A winding that lies `beyond` is past
    the earthed end of the main winding: a gap away, if they are on the coil.
    """

    column: int
    on: str
    foot: str
    top: str
    taps: tuple[WindingTap, ...] = ()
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
        """The wire antenna. A circuit for a loop or a rod has none."""
        for part in self.parts:
            if isinstance(part, Aerial):
                return part
        return None

    @property
    def capacitors(self) -> list[Capacitor]:
        return [part for part in self.parts if isinstance(part, Capacitor)]

    @property
    def windings(self) -> list[Winding]:
        return [part for part in self.parts if isinstance(part, Winding)]

    @property
    def knobs(self) -> list[str]:
        """The names of the capacitors' knobs, each once, from the antenna to the diode."""
        return list(dict.fromkeys(capacitor.knob for capacitor in self.capacitors))

    @property
    def settings(self) -> set[str]:
        """The names of all that there is to set: knobs, taps, the lengths of windings, and the gap."""
        names = set(self.knobs)
        for winding in self.windings:
            names.update(tap.setting for tap in winding.taps)
            if winding.turns:
                names.add(winding.turns)
            if winding.beyond and winding.on == "coil":
                names.add("gap")
        return names

    @property
    def tanks(self) -> list[Tank]:
        """The tuned circuits, from the antenna to the diode. A winding that stands on another shares its tank."""
        by_top = {winding.top: winding for winding in self.windings if winding.is_tuned}
        feet = {winding.foot for winding in by_top.values()}
        tanks = []
        for top, uppermost in by_top.items():
            if top in feet:
                continue
            in_series = [uppermost]
            foot = uppermost.foot
            while foot in by_top:
                in_series.append(by_top[foot])
                foot = by_top[foot].foot
            tanks.append(Tank(top, foot, tuple(in_series)))
        return tanks

    @property
    def has_separate_coils(self) -> bool:
        """Two tuned coils stand apart, so the listener can change the gap. A second winding shares the former."""
        return len(self.tanks) > 1

    @property
    def is_parallel_tuned(self) -> bool:
        """Whether one capacitor across one coil tunes it, so that a fixed capacitor beside that lowers its range."""
        is_earthed = any(each.knob == "tuning" and each.end == EARTH for each in self.capacitors)
        return is_earthed and not self.has_separate_coils

    @property
    def has_coil(self) -> bool:
        """Whether the set has a coil of its own, besides any loop."""
        return any(winding.on == "coil" for winding in self.windings)

    @property
    def is_shunt(self) -> bool:
        """Whether the diode and the phones both lie across antenna and ground, with nothing to tune.

        With no winding there is no way back for DC, so a diode in series with the phones would block itself.
        """
        return not self.windings

    def winding_with(self, setting: str) -> Winding:
        """The winding whose length, or one of whose taps, is given by that setting."""
        for winding in self.windings:
            if setting == winding.turns or any(setting == tap.setting for tap in winding.taps):
                return winding
        raise KeyError(setting)


_ANTENNA = Aerial(column=0, node="antenna")
_ANTENNA_TAP = WindingTap(node="antenna", setting="antenna_turns")
_DIODE_TAP = WindingTap(node="diode", setting="diode_turns")
_IDEAL_DIODE_TAP = WindingTap(node="diode", setting=IDEAL_TAP)


def _tuning_capacitor(column: int) -> Capacitor:
    return Capacitor(column, knob="tuning", start="top", end=EARTH)


def _main_winding(column: int, on: str, taps: tuple[WindingTap, ...] = (), turns: str = "") -> Winding:
    return Winding(column, on, foot=EARTH, top="top", taps=taps, turns=turns)


CIRCUITS = {
    "matched": Schema(
        parts=(
            _ANTENNA,
            Capacitor(column=1, knob="coupling", start="antenna", end="top"),
            _tuning_capacitor(column=2),
            _main_winding(column=3, on="coil", taps=(_IDEAL_DIODE_TAP,)),
        ),
        on_a_loop="matched-loop",
    ),
    "tapped": Schema(
        parts=(
            _ANTENNA,
            _tuning_capacitor(column=1),
            _main_winding(column=2, on="coil", taps=(_ANTENNA_TAP, _DIODE_TAP)),
        ),
    ),
    "slider": Schema(
        parts=(
            Aerial(column=0, node="top"),
            _main_winding(column=1, on="coil", turns="antenna_turns"),
        ),
        diode="top",
    ),
    "fixed": Schema(
        parts=(
            Aerial(column=0, node="top"),
            _main_winding(column=1, on="coil"),
        ),
        diode="top",
    ),
    "series": Schema(
        parts=(
            _ANTENNA,
            Capacitor(column=1, knob="tuning", start="antenna", end="top"),
            _main_winding(column=2, on="coil", taps=(_DIODE_TAP,)),
        ),
    ),
    "two-winding": Schema(
        parts=(
            _ANTENNA,
            Winding(column=1, on="coil", foot=EARTH, top="antenna", turns="antenna_turns", beyond=True),
            _main_winding(column=2, on="coil", taps=(_DIODE_TAP,)),
            _tuning_capacitor(column=3),
        ),
        on_a_loop="link",
    ),
    "double-tuned": Schema(
        parts=(
            _ANTENNA,
            Capacitor(column=1, knob="gang", start="antenna", end="foot"),
            Capacitor(column=1, knob="gang", start="foot", end=EARTH),
            Winding(column=2, on="coil", foot="foot", top="antenna", beyond=True),
            _main_winding(column=3, on="coil", taps=(_DIODE_TAP,)),
            _tuning_capacitor(column=4),
        ),
        on_a_loop="link",
    ),
    # A loop would short a diode that lay across it, so a loop is tuned and tapped as usual.
    "untuned": Schema(parts=(_ANTENNA,), diode="antenna"),
    # The rest are for a loop or a rod.
    "matched-loop": Schema(
        parts=(
            _tuning_capacitor(column=0),
            _main_winding(column=1, on="loop", taps=(_IDEAL_DIODE_TAP,)),
        ),
    ),
    "tap": Schema(
        parts=(
            _tuning_capacitor(column=0),
            _main_winding(column=1, on="loop", taps=(_DIODE_TAP,)),
        ),
    ),
    "link": Schema(
        parts=(
            _tuning_capacitor(column=0),
            _main_winding(column=1, on="loop"),
            Winding(column=2, on="loop", foot=EARTH, top="diode", turns="diode_turns", beyond=True),
        ),
    ),
    "series-coil": Schema(
        parts=(
            _tuning_capacitor(column=0),
            Winding(column=1, on="loop", foot=EARTH, top="foot"),
            Winding(column=1, on="coil", foot="foot", top="top", taps=(_DIODE_TAP,)),
        ),
    ),
}
