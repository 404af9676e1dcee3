"""A deck's text as the cards that we use. The fields are those of the NEC-2 User's Guide, part III."""

import math
import re
from dataclasses import dataclass, field
from typing import NamedTuple

from ...design.antennas.route import MOST_POINTS, Point
from ...design.errors import InputError, prefixed, quoted
from ...design.inputs.units import FOOT, INCH, awg

# The kinds of LD card.
RESISTOR_LOADS = (0, 4)
LOAD_PER_METRE = 2
CONDUCTIVITY_LOAD = 5

# The kinds of EX card that feed a segment: two voltage sources, and 4nec2's current source.
_FEEDS = (0, 5, 6)

_MOST_WIRES = 200
_MOST_CARDS = 1000
_FIELDS = 10
_SHORTEST_WIRE = 1e-6
_LONGEST_WIRE = 1e6
_USED = ("GW", "GS", "EX", "FR", "GN", "LD")
# Cards that only end the geometry, or say what to work out and print.
_HARMLESS = ("CM", "CE", "GE", "XQ", "RP", "EK", "KH", "PT", "PQ", "NE", "NH", "CP", "PL", "WG", "GD")
_REFUSED = {
    "GA": "an arc", "GH": "a helix", "GC": "a tapered wire", "GM": "a moved or copied structure",
    "GR": "a rotated structure", "GX": "a reflected structure", "GF": "a stored solution", "SP": "a surface patch",
    "SM": "a surface patch", "SC": "a surface patch", "TL": "a transmission line", "NT": "a network",
    "SY": "a symbol", "IS": "an insulating sheath", "NX": "a second structure",
}  # fmt: skip
_NUMBER = re.compile(r"(?i)[+-]?(\d{1,15}(\.\d*)?|\.\d+)([ed][+-]?\d\d?)?")

# 4nec2 reads #14 as that gauge's radius in metres, and ft as 0.3048. So #14/ft suits a deck that GS scales from feet.
_UNITS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": float(FOOT), "in": float(INCH)}
_UNIT = "|".join(_UNITS)
_GAUGE = re.compile(rf"(?i)(?P<name>0{{3,4}}|[0-9]{{1,2}})(?:/(?P<unit>{_UNIT}))?[\s,;]*(?:#.*)?")
_SCALE_AS_UNIT = re.compile(rf"(?i)(?<=[\s,;])({_UNIT})(?=[\s,;]*$)")
_FIELDS_BEFORE_RADIUS = {"GW": 8, "GN": 7}


class Gauge(NamedTuple):
    """An American wire gauge. `radius` is in metres, and `unit` is the length that the deck divides it by."""

    name: str
    radius: float
    unit: float


class Straight(NamedTuple):
    """A GW card. `radius` is what NEC would be given, even where a `gauge` says what was meant."""

    tag: int
    segments: int
    start: Point
    end: Point
    radius: float
    gauge: Gauge | None

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)


class Segment(NamedTuple):
    """A segment's `number` counts from 1 through the wires with that tag, or through all the wires if the tag is 0."""

    tag: int
    number: int


class Load(NamedTuple):
    """An LD card. `value` is a resistance, or for kind 5 a conductivity."""

    kind: int
    first: Segment
    last: Segment
    value: float
    is_reactive: bool


class GroundCard(NamedTuple):
    """A GN card. The screen's sizes are in metres whatever the scale, and mean nothing without radials."""

    kind: int
    radials: int
    permittivity: float
    conductivity: float
    screen_radius: float
    wire_radius: float


@dataclass
class Deck:
    wires: list[Straight] = field(default_factory=list)
    sources: list[Segment] = field(default_factory=list)
    loads: list[Load] = field(default_factory=list)
    frequency: float | None = None
    ground: GroundCard | None = None


def read_cards(text: str) -> Deck:
    deck = Deck()
    used = 0
    for number, raw in enumerate(text.split("\n"), 1):
        without_remark, *_ = re.split("['‘’!]", raw, maxsplit=1)
        before_hash, _, after_hash = without_remark.partition("#")
        line = before_hash.strip()
        card = line[:2].upper()
        if card == "EN":
            break
        if not line.strip(",;") or card in _HARMLESS:
            continue
        with prefixed(f"line {number}:"):
            if card in _REFUSED:
                raise InputError(
                    f"we cannot take {_REFUSED[card]} ({card}). Give straight wires (GW), in plain numbers."
                )
            if card in _USED:
                used += 1
                _check_card_count(used)
                _add_card(deck, card, line[2:], after_hash)
            elif deck.wires:
                raise InputError(f"{quoted(line)} is not a NEC card that we know. Remove it, or start it with CM.")
    _check_lengths(deck.wires)
    return deck


def _check_card_count(count: int) -> None:
    if count > _MOST_CARDS:
        raise InputError(f"it has over {_MOST_CARDS:,} cards ({', '.join(_USED)}). Keep only those of one antenna.")


def _check_lengths(wires: list[Straight]) -> None:
    for wire in wires:
        if not _SHORTEST_WIRE < wire.length < _LONGEST_WIRE:
            raise InputError(f"wire {wire.tag} is {wire.length:.3g} m long. Check its ends (GW) and the scale (GS).")


def _add_card(deck: Deck, card: str, text: str, after_hash: str) -> None:
    """`card` is its two letters, `text` has its fields, and `after_hash` is whatever follows a # on its line."""
    if card == "GS":
        text = _SCALE_AS_UNIT.sub(lambda unit: str(_UNITS[unit[1].lower()]), text)
    given = _numbers(text)
    # Anywhere but in the place of a radius, # starts a comment.
    gauge = _gauge(after_hash) if len(given) == _FIELDS_BEFORE_RADIUS.get(card) else None
    values = given + [0.0] * (_FIELDS - len(given))
    if card == "GW":
        deck.wires.append(_straight(values, gauge))
        if len(deck.wires) > _MOST_WIRES:
            raise InputError(f"it has over {_MOST_WIRES} wires. We take one path of up to {MOST_POINTS} points.")
    elif card == "GS":
        first_tag, last_tag, scale, *_ = values
        if scale <= 0 or first_tag or last_tag:
            raise InputError("the scale (GS) must be above zero and for all the wires, as in GS 0 0 0.3048.")
        deck.wires = [_scaled(wire, scale) for wire in deck.wires]
    elif card == "EX":
        kind, tag, number, *_ = values
        if kind not in _FEEDS:
            raise InputError("we cannot take a plane wave or a current element (EX). Feed the wire with EX 0.")
        deck.sources.append(Segment(int(tag), int(number)))
    elif card == "FR":
        _, _, _, _, megahertz, *_ = values
        if not deck.frequency:
            hertz = megahertz * 1e6
            deck.frequency = float(f"{hertz:.9g}")
    elif card == "GN":
        deck.ground = _ground_card(values, gauge)
    else:
        deck.loads.append(_load(values))


def _numbers(text: str) -> list[float]:
    """A card's fields. Where blanks part them, a comma inside a number is a decimal comma."""
    text = text.strip(" \t,;")
    commas_part_fields = re.search(r",\s|\s,|,\S*,", text)
    if "." not in text and len(text.split()) > 2 and not commas_part_fields:
        text = text.replace(",", ".")
    words = re.split(r"[\s,;]+", text.replace("−", "-"))
    numbers = []
    for word in filter(None, words[:_FIELDS]):
        if not _NUMBER.fullmatch(word):
            raise InputError(f"{quoted(word)} is not a plain number. Work out any symbol, unit or formula first.")
        numbers.append(float(word.lower().replace("d", "e")))
    return numbers


def _gauge(text: str) -> Gauge | None:
    written = _GAUGE.fullmatch(text)
    if not written:
        return None
    name = written["name"]
    # The gauges thicker than 0 are 00, 000 and 0000.
    number = int(name) or 1 - len(name)
    unit = written["unit"] or "m"
    return Gauge(name, awg(number) / 2, _UNITS[unit.lower()])


def _straight(values: list[float], gauge: Gauge | None) -> Straight:
    tag, segments, x, y, z, far_x, far_y, far_z, radius, _ = values
    if gauge:
        radius = gauge.radius / gauge.unit
    wire = Straight(int(tag), int(segments), start=(x, y, z), end=(far_x, far_y, far_z), radius=radius, gauge=gauge)
    if radius <= 0 or segments < 1 or not wire.length:
        raise InputError(
            "a wire (GW) needs a tag, its segments, two different ends, and a radius above zero "
            "or a gauge such as #14 or #14/ft."
        )
    return wire


def _scaled(wire: Straight, scale: float) -> Straight:
    def moved(point: Point) -> Point:
        x, y, z = point
        return x * scale, y * scale, z * scale

    return wire._replace(start=moved(wire.start), end=moved(wire.end), radius=wire.radius * scale)


def _ground_card(values: list[float], gauge: Gauge | None) -> GroundCard:
    kind, radials, _, _, permittivity, conductivity, screen_radius, wire_radius, *_ = values
    if gauge:
        wire_radius = gauge.radius
    return GroundCard(int(kind), int(radials), permittivity, conductivity, screen_radius, wire_radius)


def _load(values: list[float]) -> Load:
    kind, tag, first, last, value, *reactances = values
    return Load(
        kind=int(kind),
        first=Segment(int(tag), int(first)),
        last=Segment(int(tag), int(last or first)),
        value=value,
        is_reactive=any(reactances),
    )
