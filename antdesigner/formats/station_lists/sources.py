"""Where each country's list is to be had. The user's browser goes there; this program does not."""

from typing import NamedTuple
from urllib.parse import urlencode

from ...design.inputs.position import Position
from ...design.places.regions import countries
from ...design.places.towns import countries_within, nearest_town

FCC_COUNTRIES = ("US", "PR", "VI", "GU", "MP", "AS")
FCC_SOIL_MAP = "https://www.fcc.gov/media/radio/m3-ground-conductivity-map"
# Far enough for the stations that a crystal set hears at night.
_FCC_KILOMETRES = 1500
# In metres. A strong station is heard by day from this far across a border.
_NEIGHBOURLY = 300e3
_DROP = "Then choose that file here, or drop it on the main window"


class Source(NamedTuple):
    """`holds` says what it has, and what it lacks."""

    name: str
    holds: str
    address: str
    next_step: str
    is_pasted: bool = False


_CANADA = Source(
    "Canada's list",
    "Every AM station in Canada, from its regulator.",
    "https://www.ic.gc.ca/engineering/BC_DBF_FILES/baserad.zip",
    f"Let baserad.zip download. {_DROP}, without unpacking it.",
)
_OFCOM = Source(
    "Ofcom's list",
    "The medium-wave stations of the United Kingdom.",
    "https://www.ofcom.org.uk/siteassets/resources/documents/spectrum/"
    "tv-transmitter-guidance/tech-parameters/txparamsmf.csv",
    f"Let txparamsmf.csv download. {_DROP}.",
)
_AOKI = Source(
    "Aoki's list",
    "Japan's stations, and some of the largest in Europe and Asia. Elsewhere it lacks most local stations.",
    "https://www1.s2.starcat.ne.jp/ndxc/",
    f"Download the zip of the present season's list. {_DROP}, without unpacking it.",
)


def neighbours_of(position: Position) -> list[str]:
    """The codes of the listener's own country, and then of those that are near."""
    return list(dict.fromkeys([nearest_town(position).country, *countries_within(position, _NEIGHBOURLY)]))


def sources_for(position: Position) -> list[Source]:
    """The lists for a listener there, the best first. A country with no list of its own gets a search for one."""
    own, *others = neighbours_of(position)
    if official := _official(own, position):
        sources = [official]
    elif own == "JP":
        sources = [_AOKI, _web_search(own)]
    else:
        sources = [_web_search(own), _AOKI]
    for neighbour in others:
        if official := _official(neighbour, position):
            sources.append(official)
    if own in FCC_COUNTRIES and "MX" in others:
        sources.append(_web_search("MX"))
    return list(dict.fromkeys(sources))


def _official(country: str, position: Position) -> Source | None:
    """The list of the country's regulator, if we can read it."""
    if country in FCC_COUNTRIES:
        return _fcc(position)
    return {"CA": _CANADA, "GB": _OFCOM}.get(country)


def _web_search(country: str) -> Source:
    name = countries()[country].name
    words = f"list of AM medium wave radio stations {name} frequency kHz power kW transmitter location"
    return Source(
        f"a search for a table of stations in {name}",
        "Any table will do that gives each station's frequency, power and town.",
        f"https://duckduckgo.com/?{urlencode({'q': words})}",
        "Find a table with each station's frequency, power and town. Select it with its headings, and copy it "
        "(Ctrl+C). Then press Paste here.",
        is_pasted=True,
    )


def _fcc(position: Position) -> Source:
    """The FCC's AM Query, for the stations round that position."""
    query = {
        "freq": 530,
        "fre2": 1700,
        "type": 0,
        "list": 4,
        "dist": _FCC_KILOMETRES,
        **_fcc_angle("lat", position.latitude),
        "NS": "S" if position.latitude < 0 else "N",
        **_fcc_angle("lon", position.longitude),
        "EW": "W" if position.longitude < 0 else "E",
        "size": 9,
    }
    return Source(
        "the FCC's list",
        "Every AM station in the USA, and none outside it.",
        f"https://transition.fcc.gov/fcc-bin/amq?{urlencode(query)}",
        "When the page has loaded, copy all of it (Ctrl+A, then Ctrl+C). Then press Paste here.",
        is_pasted=True,
    )


def _fcc_angle(axis: str, angle: float) -> dict[str, int]:
    """The query's fields for the degrees, minutes and seconds of "lat" or "lon"."""
    all_seconds = round(abs(angle) * 3600)
    all_minutes, seconds = divmod(all_seconds, 60)
    degrees, minutes = divmod(all_minutes, 60)
    return {f"d{axis}2": degrees, f"m{axis}2": minutes, f"s{axis}2": seconds}
