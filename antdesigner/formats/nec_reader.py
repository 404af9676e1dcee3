"""A NEC deck that is one wire with its feed, as a design."""

import math
import re
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from ..analysis.antennas.sizes import tidy
from ..design.antennas.ground import Ground
from ..design.antennas.route import MOST_POINTS, Point, between
from ..design.antennas.wire import Wire
from ..design.errors import InputError, prefixed, quoted
from ..design.file.reader import load_with_notes
from ..design.file.text import PathLike, read_text
from ..design.inputs.declarations import Name
from ..design.inputs.numbers import counted
from ..design.model import Design
from ..design.signal import Signal
from .by_content import kind_of_file

LARGEST_MEGABYTES = 1
_MOST_WIRES = 200
# Cards that only say what to work out and print.
_HARMLESS = ("CM", "CE", "XQ", "RP", "EK", "KH", "PT", "PQ", "NE", "NH", "CP", "PL", "WG", "GD")
_REFUSED = {
    "GA": "an arc", "GH": "a helix", "GC": "a tapered wire", "GM": "a moved or copied structure",
    "GR": "a rotated structure", "GX": "a reflected structure", "GF": "a stored solution", "SP": "a surface patch",
    "SM": "a surface patch", "SC": "a surface patch", "TL": "a transmission line", "NT": "a network",
    "SY": "a symbol", "IS": "an insulating sheath", "NX": "a second structure",
}  # fmt: skip


class Opened(NamedTuple):
    """`notes` say what had to be assumed."""

    design: Design
    notes: list[str]


class _Straight(NamedTuple):
    tag: int
    segments: int
    start: Point
    end: Point
    radius: float

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)


@dataclass
class _Deck:
    wires: list[_Straight] = field(default_factory=list)
    sources: list[tuple[int, int]] = field(default_factory=list)
    loads: list[list[float]] = field(default_factory=list)
    frequency: float | None = None
    ground: list[float] | None = None


def open_design(path: PathLike, encoding: str | None = None) -> Opened:
    """A design file, or a NEC deck."""
    if kind_of_file(path) != "deck":
        return Opened(*load_with_notes(path, encoding))
    text = read_text(path, LARGEST_MEGABYTES, "a NEC deck", encoding).text
    with prefixed(f"{Path(path).name}:"):
        return read_deck(text, Path(path).stem.strip()[: Name.LONGEST] or "Wire")


def read_deck(text: str, name: str) -> Opened:
    deck, notes = _cards(text), list[str]()
    if not deck.wires:
        raise InputError("there is no wire in it. A deck needs GW cards, and an EX card for the feed.")
    if len(deck.sources) != 1:
        raise InputError(f"it has {counted(len(deck.sources), 'source')} (EX). We take one wire with one feed.")
    radii = [each.radius for each in deck.wires]
    if max(radii) > 1.05 * min(radii):
        raise InputError("its wires differ in radius (GW). We take one wire, of one thickness.")
    back, feed, onward = _split_at_feed(deck)
    ground = _ground(deck, back, feed, notes)
    # A counterpoise points along the wire's heading, so the whole is turned to suit.
    turn = complex(*back[-1][:2]) - complex(*feed[:2]) if ground.kind == "counterpoise" else 1
    level = [(complex(x, y) - complex(*feed[:2])) * abs(turn) / turn for x, y, _ in onward]
    points = tuple(
        (round(each.real, 4) + 0.0, round(each.imag, 4) + 0.0, round(point[2], 4))
        for each, point in zip(level, onward, strict=True)
    )
    wire = Wire(
        name=name,
        shape="path",
        points=points,
        set_height=round(feed[2], 4),
        wire_diameter=tidy(2 * radii[0]),
        ground=ground,
    )
    for kind, *_, conductivity in (each[:5] for each in deck.loads):
        if kind == 5 and conductivity > 0:
            wire = replace(wire, metal_resistivity=tidy(1 / conductivity))
    signal = Signal(frequency=deck.frequency) if deck.frequency else Signal()
    return Opened(Design(signal=signal, antennas=(wire,)), notes)


def _cards(text: str) -> _Deck:
    deck = _Deck()
    for number, line in enumerate(text.split("\n"), 1):
        line = re.split("['!#]", line, maxsplit=1)[0].strip()
        card = line[:2].upper()
        if card == "EN":
            break
        if not line.strip(",;") or card in _HARMLESS or card == "GE":
            continue
        with prefixed(f"line {number}:"):
            if card in _REFUSED:
                raise InputError(
                    f"we cannot take {_REFUSED[card]} ({card}). Give straight wires (GW), in plain numbers."
                )
            if card in ("GW", "GS", "EX", "FR", "GN", "LD"):
                _take(deck, card, _numbers(line[2:]))
            elif deck.wires:
                raise InputError(f"{quoted(line)} is not a NEC card that we know. Remove it, or start it with CM.")
    return deck


def _numbers(text: str) -> list[float]:
    """With the zeros that a card may leave out. Between blanks, a comma inside a number is a decimal comma."""
    text = text.strip(" \t,;")
    has_decimal_commas = "." not in text and len(text.split()) > 2 and not re.search(r",\s|\s,|,\S*,", text)
    words = re.split(r"[\s,;]+", text.replace(",", ".") if has_decimal_commas else text)
    numbers = []
    for word in filter(None, words[:10]):
        if not re.fullmatch(r"(?i)[+-]?(\d{1,15}\.?\d*|\.\d+)([ed][+-]?\d\d?)?", word):
            raise InputError(f"{quoted(word)} is not a plain number. Work out any symbol, unit or formula first.")
        numbers.append(float(word.lower().replace("d", "e")))
    return numbers + [0.0] * (10 - len(numbers))


def _take(deck: _Deck, card: str, values: list[float]) -> None:
    if card == "GW":
        tag, segments, x, y, z, far_x, far_y, far_z, radius, _ = values
        deck.wires.append(wire := _Straight(int(tag), int(segments), (x, y, z), (far_x, far_y, far_z), radius))
        if radius <= 0 or segments < 1 or not wire.length:
            raise InputError("a wire (GW) needs a tag, its segments, two different ends and a radius above zero.")
        if len(deck.wires) > _MOST_WIRES:
            raise InputError(f"it has over {_MOST_WIRES} wires. We take one path of up to {MOST_POINTS} points.")
    elif card == "GS":
        if values[2] <= 0 or any(values[:2]):
            raise InputError("the scale (GS) must be above zero and for all the wires, as in GS 0 0 0.3048.")
        origin = 0.0, 0.0, 0.0
        deck.wires = [
            _Straight(
                tag, count, between((origin, start), values[2]), between((origin, end), values[2]), radius * values[2]
            )
            for tag, count, start, end, radius in deck.wires
        ]
    elif card == "EX":
        if values[0] not in (0, 5, 6):
            raise InputError("we cannot take a plane wave or a current element (EX). Feed the wire with EX 0.")
        deck.sources.append((int(values[1]), int(values[2])))
    elif card == "FR":
        deck.frequency = deck.frequency or float(f"{values[4] * 1e6:.9g}")
    elif card == "GN":
        deck.ground = values
    else:
        deck.loads.append(values)


def _segment(deck: _Deck, tag: int, number: int) -> tuple[int, int]:
    """The wire, and the segment in it from 1. Tag 0 counts through all the wires."""
    for place, wire in enumerate(deck.wires):
        if tag in (0, wire.tag) and 0 < number <= wire.segments:
            return place, number
        number -= wire.segments * (tag in (0, wire.tag))
    raise InputError(f"no wire with tag {tag} has the segment that the feed (EX) or a load (LD) names.")


def _split_at_feed(deck: _Deck) -> tuple[list[Point], Point, list[Point]]:
    """The corners toward the ground, the feed, and the corners toward the far end."""
    place, number = _segment(deck, *deck.sources[0])
    fed, others = deck.wires[place], deck.wires[:place] + deck.wires[place + 1 :]
    sides = [_followed(end, others) for end in (fed.start, fed.end)]
    if others:
        raise InputError(f"wire {others[0].tag} is not joined to the fed one. We take one wire, end to end.")
    # NEC feeds the middle of a segment; a source in an end segment is meant to be at that end.
    at_ends = [side for side, own in zip(sides, (1, fed.segments), strict=True) if own == number]
    if joined := [side for side in at_ends if len(side) > 1 or _is_on_ground(side[0])]:
        feed = min(joined, key=lambda side: side[0][2]).pop(0)
    else:
        feed = between((fed.start, fed.end), (number - 0.5) / fed.segments)
    back, onward = sorted((_corners([feed, *side]) for side in sides), key=_rise)
    if not onward or _is_on_ground(onward[-1]):
        raise InputError("both ends are on the ground. We take a wire whose far end is free.")
    return back, feed, onward


def _rise(side: list[Point]) -> float:
    """Of the feed's two sides, the one that is earthed, or else the lower, is the ground's."""
    return max(point[2] for point in side) if side and not _is_on_ground(side[-1]) else -1


def _followed(end: Point, others: list[_Straight]) -> list[Point]:
    """The points from an end onward. The wires that lead there are taken out of `others`."""
    points = [end]
    while not _is_on_ground(end) and (
        joined := [each for each in others if min(math.dist(end, each.start), math.dist(end, each.end)) < _near(each)]
    ):
        if len(joined) > 1:
            raise InputError(
                f"wires {joined[0].tag} and {joined[1].tag} branch. We take one wire, end to end, with no T."
            )
        others.remove(joined[0])
        points.append(end := max(joined[0].start, joined[0].end, key=partial(math.dist, end)))
    return points


def _near(wire: _Straight) -> float:
    """NEC joins ends that are within a thousandth of a segment."""
    return max(wire.length / wire.segments / 1000, 1e-5)


def _is_on_ground(point: Point) -> bool:
    return abs(point[2]) < 1e-3


def _corners(points: list[Point]) -> list[Point]:
    """Those after the first, less any that lies on a straight line."""
    corners = points[:2]
    for point in points[2:]:
        straight_on = math.dist(*corners[-2:]) + math.dist(corners[-1], point) < math.dist(corners[-2], point) + 1e-7
        corners[len(corners) - straight_on :] = [point]
    return corners[1:]


def _ground(deck: _Deck, back: list[Point], feed: Point, notes: list[str]) -> Ground:
    if min(point[2] for wire in deck.wires for point in (wire.start, wire.end)) < -1e-3:
        raise InputError("a wire goes below the ground. Remove it, and describe the ground in AntDesigner.")
    if deck.ground and deck.ground[0] == -1:
        raise InputError("it is in free space (GN -1). We take a wire over the ground.")
    soil: dict[str, Any] = {}
    if deck.ground and deck.ground[0] != 1 and deck.ground[4] and deck.ground[5] > 0:
        soil = {"permittivity": deck.ground[4], "conductivity": deck.ground[5]}
    resistance = _series_resistance(deck, notes)
    hub, *arm = back if back and math.dist(back[0][:2], feed[:2]) < 1e-3 and back[0][2] < feed[2] else [feed, *back]
    if not arm and _is_on_ground(hub):
        if resistance:
            return Ground(kind="measured", resistance=resistance)
        if deck.ground and not soil:
            return Ground(kind="perfect")
        notes.append("NEC has no ground rod, so one is assumed. Change it under Ground.")
        return Ground(**soil)
    if len(arm) == 1 and abs(arm[0][2] - hub[2]) < 1e-3 and not resistance:
        notes.append("The level wire on the other side of the feed is taken as a counterpoise, over real soil.")
        return Ground(kind="counterpoise", length=tidy(math.dist(hub, arm[0])), height=round(hub[2], 4), **soil)
    raise InputError(
        "the wire on the other side of the feed neither drops straight to the ground nor is one level counterpoise. "
        "We cannot take a dipole, a loop or a bent ground lead."
    )


def _series_resistance(deck: _Deck, notes: list[str]) -> float:
    """A plain resistor at the feed is the usual stand-in for a ground's loss."""
    total = 0.0
    for kind, tag, first, last, resistance, *others in deck.loads:
        if kind == 2:
            notes.append("The loss along the wire (LD 2) is left out: it is taken as bare copper.")
        elif kind != 5:
            is_at_feed = (
                first
                and last in (0, first)
                and _segment(deck, int(tag), int(first)) == _segment(deck, *deck.sources[0])
            )
            if kind not in (0, 4) or any(others) or not is_at_feed:
                raise InputError("we cannot take a coil, a capacitor or a load along the wire (LD). Remove it.")
            total += resistance
    return total
