"""Which column of a station list is which: by its heading, or as the user says."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...design.errors import InputError, quoted, suggestion
from ...design.inputs.numbers import plain
from ...design.inputs.units import ANGLE, DISTANCE, FIELD, FREQUENCY, POWER, VOLTAGE, Dimension


class Role(NamedTuple):
    """`headings` are patterns, the most telling first. `units` are those that a column may be in."""

    label: str
    headings: tuple[str, ...]
    dimension: Dimension | None = None
    units: tuple[str, ...] = ()


ROLES = {
    "name": Role(
        "Name",
        (
            r"^(station ?)?name$",
            r"^station$",
            r"^call( ?sign| letters)?$",
            r"^(service|program(me)?)( name)?$",
            r"^(radio station|branding|brand|network|broadcaster)$",
        ),
    ),
    "frequency": Role(
        "Frequency", (r"^(carrier |tx |am |mw )?freq(uency)?$", r"^[km]?hz$"), FREQUENCY, ("kHz", "MHz", "Hz")
    ),
    "field": Role("Field at 1 km", (r"\b1 ?km\b",), FIELD, ("mV/m", "V/m", "dBµV/m")),
    "cmf": Role("Cymomotive force", (r"\bcmf\b",), VOLTAGE, ("V",)),
    "radiated": Role(
        "Radiated power", (r"^(?!.*licensed).*\b(emrp|erp|radiated power)\b", r"\b(emrp|erp)\b"), POWER, ("kW", "W")
    ),
    "power": Role(
        "Power",
        (r"^(day( ?time)? ?|(tx )?(transmitter )?)(power|pwr)( ?day( night)?)?$", r"^day$", r"^(k?w|watts)$"),
        POWER,
        ("kW", "W"),
    ),
    "latitude": Role("Latitude", (r"^(site |tx )?lat(itude)?( deg(rees)?| dd| n)?$",)),
    "longitude": Role("Longitude", (r"^(site |tx )?(lon|lng|long|longitude)( deg(rees)?| dd| e)?$",)),
    "night_power": Role(
        "Night power", (r"^(night( ?time)? ?(power|pwr)?|(power|pwr)( at)? ?night( ?time)?)$",), POWER, ("kW", "W")
    ),
    "night_latitude": Role("Night latitude", (r"^night lat(itude)?$",)),
    "night_longitude": Role("Night longitude", (r"^night (lon|lng|long|longitude)$",)),
    "directional": Role("Directional", (r"^directional$",)),
    "position": Role("Position or locator", (r"^(position|coordinates|locator|qth locator)$",)),
    "grid": Role("British or Irish grid", (r"^(ngr|(os |national )?grid ref(erence)?)$",)),
    "distance": Role("Distance", (r"^dist(ance)?$", r"^(km|mi|miles)$"), DISTANCE, ("km", "mi", "m")),
    "bearing": Role("Bearing", (r"^(bearing|azimuth)$",), ANGLE, ("deg",)),
    "town": Role(
        "Town of the mast",
        (
            r"^town$",
            r"^(transmitter|transmitting|tx|mast) (site|location|town|station)$",
            r"^(city|community|town)( of licen[cs]e)?$",
            r"^(location|locality|place|municipality|site|site name|transmitter)$",
            r"^(area|area served|service area|broadcast area|market)$",
        ),
    ),
    "region": Role("State or region", (r"^(state|province|region|county|prefecture|state province)$",)),
    "country": Role("Country", (r"^(country|itu|adm)( code)?$",)),
}
STRENGTHS = ("field", "cmf", "radiated", "power")
# The datum that we take anyway, a web page's footnote, and its arrows for sorting.
_NO_PART_OF_A_HEADING = re.compile(r"wgs[ -]?84|\[\d+\]|[▲▼↑↓↕⇅]")
_SPELLINGS = {
    "miles": "mi",
    "watts": "W",
    "kilowatts": "kW",
    "k w": "kW",
    "k hz": "kHz",
    "m hz": "MHz",
    "degrees": "deg",
    "°": "deg",
    "mv m": "mV/m",
    "dbuv/m": "dBµV/m",
}


class Column(NamedTuple):
    """`unit` is empty if the heading does not say."""

    place: int
    unit: str = ""


Columns = Mapping[str, Column]


def recognise(headings: Sequence[str]) -> dict[str, Column]:
    """The columns that we know by their headings, by role. No column has two roles."""
    columns: dict[str, Column] = {}
    for key, role in ROLES.items():
        taken = {column.place for column in columns.values()}
        if column := _column_for(role, headings, taken):
            columns[key] = column
    return columns


def _column_for(role: Role, headings: Sequence[str], taken: set[int]) -> Column | None:
    """The first free column that fits the most telling of the role's patterns."""
    split_headings = [_words_and_unit(heading, role) for heading in headings]
    for pattern in role.headings:
        for place, (words, unit) in enumerate(split_headings):
            if place not in taken and re.search(pattern, words):
                return Column(place, unit)
    return None


def missing(columns: Columns) -> list[str]:
    """What a station needs, and these columns do not give."""
    needs = []
    if "frequency" not in columns:
        needs.append("frequency")
    if not any(key in columns for key in STRENGTHS):
        needs.append("power")
    has_degrees = "latitude" in columns and "longitude" in columns
    has_other_place = any(key in columns for key in ("position", "grid", "distance", "town"))
    if not (has_degrees or has_other_place):
        needs.append("distance or position (or town)")
    return needs


def unit_in(heading: str, key: str) -> str:
    """The unit that a heading gives to a column with that role, or nothing if it gives none."""
    _, unit = _words_and_unit(heading, ROLES[key])
    return unit


def read_choice(text: str, headings: Sequence[str]) -> dict[str, Column]:
    """The columns in "name=2,frequency=5:MHz,…": each by its number or its heading, with a unit if need be."""
    names = [heading.casefold() for heading in headings]
    chosen = {}
    for item in re.split(r",(?= *\w+ *=)", text):
        key, _, column = item.partition("=")
        key = key.strip().lower()
        column = column.strip()
        if key not in ROLES:
            raise InputError(f"--columns: {quoted(key)} is not known. {suggestion(key, ROLES)}")
        unit = ""
        # A heading may have a colon of its own.
        if column.casefold() not in names:
            column, _, unit = column.partition(":")
        place = _place_of(column, names)
        known_unit = _stated_unit(unit, key) if unit else unit_in(headings[place], key)
        chosen[key] = Column(place, known_unit)
    return chosen


def _place_of(column: str, names: list[str]) -> int:
    """The place, from 0, of a column that is given by its heading or by its number from 1. `names` have no case."""
    if column.casefold() in names:
        return names.index(column.casefold())
    is_a_number = column.isdecimal() and len(column) < 9
    if is_a_number and 1 <= int(column) <= len(names):
        return int(column) - 1
    raise InputError(
        f"--columns: there is no column {quoted(column)}. Give a heading, or a number from 1 to {len(names)}."
    )


def _stated_unit(unit: str, key: str) -> str:
    """Our spelling of the unit that the user gave for a role."""
    known_unit = unit_in(f"({unit})", key)
    if not known_unit:
        allowed = ", ".join(ROLES[key].units) or "none"
        raise InputError(f"--columns: {quoted(unit)} is not a unit for {key}. Allowed: {allowed}.")
    return known_unit


def _words_and_unit(heading: str, role: Role) -> tuple[str, str]:
    """A heading in lower case without its unit, and that unit. A heading that is only a unit is kept."""
    text = _as_words(heading)
    spellings = {unit.lower(): unit for unit in role.units}
    spellings |= {word: unit for word, unit in _SPELLINGS.items() if unit in role.units}
    for spelling in sorted(spellings, key=len, reverse=True):
        as_whole_words = rf"(?<![^ ]){re.escape(spelling)}(?![^ ])"
        if unit := re.search(as_whole_words, text):
            rest = text[: unit.start()] + text[unit.end() :]
            words = " ".join(rest.split())
            return words or text, spellings[spelling]
    only_unit = role.units[0] if len(role.units) == 1 else ""
    return text, only_unit


def _as_words(heading: str) -> str:
    """A heading in lower case, with single spaces in place of its punctuation: "FreqKHz[1]" becomes "freq khz"."""
    text = plain(heading[:100])
    text = re.sub(r"(?<=[a-z]{3})(?=[A-Z]|kHz|kW)", " ", text)
    text = text.lower().replace("µ", "u")
    text = _NO_PART_OF_A_HEADING.sub(" ", text)
    # The "in" of "in use", and the stroke of "mV/m", are kept.
    text = re.sub(r"[_()\[\]{},:.#*-]|\bin\b(?! ?use)|/(?!m\b)", " ", text)
    return " ".join(text.split())
