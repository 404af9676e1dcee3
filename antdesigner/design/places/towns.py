"""Towns and villages of 1,000 people or more, from GeoNames (CC BY 4.0).

The file has a text for each degree of latitude, with a line for each town. It is searched as it is unzipped, a text at
a time, because the whole would take more memory than the rest of a design's data.
"""

import math
import zipfile
from collections.abc import Collection, Iterator
from functools import lru_cache
from typing import NamedTuple

from ..inputs.position import Position
from ..inputs.units import DISTANCE
from .atlas import TOWNS, atlas_file
from .names import bare_region, folded
from .regions import countries
from .sea_mask import is_at_sea

# On a sphere, which is near enough for naming places.
_METRES_A_DEGREE = 111_200.0
# A town's built-up radius over the root of its people, at about 4,000 people to the square kilometre.
_METRES_A_ROOT_PERSON = 9.0
_WIDEST_TOWN = 30e3
# With more names than this, it is quicker to list a text's names than to search it for each.
_FEW_NAMES = 20
# In metres. A position that is farther than this from its nearest town is told with the distance.
_NEAR = 30e3


class Town(NamedTuple):
    """`own_names` and `other_names` are folded, and each stands between bars. The others are foreign or old."""

    name: str
    country: str
    state: str
    county: str
    position: Position
    people: int
    own_names: str
    other_names: str

    @property
    def label(self) -> str:
        """The town as a letter would be addressed there."""
        if self.country == "US":
            return ", ".join(part for part in (self.name, self.state) if part)
        region = self.county if self.country == "GB" and self.county else self.state
        if bare_region(region) in (bare_region(self.name), ""):
            region = ""
        country = countries()[self.country].name
        distinct_parts = dict.fromkeys([self.name, region, country])
        return ", ".join(part for part in distinct_parts if part)

    @property
    def label_with_county(self) -> str:
        if not self.county or self.county in self.label.split(", "):
            return self.label
        return self.label.replace(self.name, f"{self.name}, {self.county}", 1)

    @property
    def label_with_position(self) -> str:
        return f"{self.label} ({self.position.latitude:.2f}, {self.position.longitude:.2f})"

    def owns(self, folded_name: str) -> bool:
        return f"|{folded_name}|" in self.own_names

    def as_line(self) -> str:
        latitude = f"{self.position.latitude:.4f}"
        longitude = f"{self.position.longitude:.4f}"
        place = [longitude, latitude, str(self.people), self.country, self.state, self.county]
        return "\t".join([*place, self.name, self.own_names, self.other_names])

    @classmethod
    def from_line(cls, line: bytes) -> "Town":
        longitude, latitude, people, country, state, county, name, own_names, other_names = line.decode().split("\t")
        position = Position(float(latitude), float(longitude))
        return cls(name, country, state, county, position, int(people), own_names, other_names)


def band_of(latitude: float) -> int:
    """The name of the text that holds a latitude."""
    return math.floor(latitude)


def metres_between(one: Position, other: Position) -> float:
    """The distance over the earth, by the haversine formula."""
    north = math.radians(other.latitude - one.latitude)
    east = math.radians(other.longitude - one.longitude)
    narrowing = math.cos(math.radians(one.latitude)) * math.cos(math.radians(other.latitude))
    haversine = math.sin(north / 2) ** 2 + narrowing * math.sin(east / 2) ** 2
    angle = 2 * math.asin(min(math.sqrt(haversine), 1))
    return _METRES_A_DEGREE * math.degrees(angle)


def towns_called(names: Collection[str]) -> dict[str, list[Town]]:
    """For each of those names, once it is folded, all the towns that have it."""
    by_name: dict[str, list[Town]] = {folded(name): [] for name in names}
    wanted = {name.encode() for name in by_name if name}
    with zipfile.ZipFile(atlas_file(TOWNS)) as archive:
        for band in archive.namelist():
            text = archive.read(band)
            sought = wanted if len(wanted) < _FEW_NAMES else wanted.intersection(text.split(b"|"))
            for name in sought:
                lines = _lines_with(b"|" + name + b"|", text)
                by_name[name.decode()] += [Town.from_line(line) for line in lines]
    return by_name


@lru_cache(maxsize=16)
def nearest_town(position: Position) -> Town:
    """The town that stands just there; or else the one whose edge is nearest, so that a city outranks its suburbs."""
    nearest = b""
    least = math.inf
    with zipfile.ZipFile(atlas_file(TOWNS)) as archive:
        for band in sorted(archive.namelist(), key=lambda band: _metres_to_band(position, band)):
            if _metres_to_band(position, band) - _WIDEST_TOWN > least:
                break
            for line, there, people in _entries(archive.read(band)):
                if there == position:
                    return Town.from_line(line)
                radius = min(_METRES_A_ROOT_PERSON * math.sqrt(people), _WIDEST_TOWN)
                to_its_edge = metres_between(position, there) - radius
                if to_its_edge < least:
                    nearest = line
                    least = to_its_edge
    return Town.from_line(nearest)


def near_text(position: Position, imperial: bool = False) -> str:
    """A position in words: "near Oxford, Oxfordshire, United Kingdom", or "at sea, 900 km from Hilo, Hawaii"."""
    town = nearest_town(position)
    apart = metres_between(position, town.position)
    if apart < _NEAR:
        return f"near {town.label}"
    far_from = f"{DISTANCE.show(apart, imperial, count=2)} from {town.label}"
    return f"at sea, {far_from}" if is_at_sea(position) else far_from


def countries_within(position: Position, metres: float) -> list[str]:
    """The codes of the countries that have a town that near, the nearest first."""
    apart: dict[str, float] = {}
    with zipfile.ZipFile(atlas_file(TOWNS)) as archive:
        bands = [band for band in archive.namelist() if _metres_to_band(position, band) < metres]
        for band in bands:
            for line, there, _ in _entries(archive.read(band)):
                distance = metres_between(position, there)
                if distance < metres:
                    country = Town.from_line(line).country
                    apart[country] = min(distance, apart.get(country, math.inf))
    return sorted(apart, key=lambda country: apart[country])


def _metres_to_band(position: Position, band: str) -> float:
    from_its_middle = abs(position.latitude - (int(band) + 0.5))
    return _METRES_A_DEGREE * max(from_its_middle - 0.5, 0)


def _entries(text: bytes) -> Iterator[tuple[bytes, Position, int]]:
    """Each line, with its town's position and people."""
    for line in text.splitlines():
        longitude, latitude, people, _ = line.split(b"\t", 3)
        yield line, Position(float(latitude), float(longitude)), int(people)


def _lines_with(word: bytes, text: bytes) -> Iterator[bytes]:
    place = text.find(word)
    while place >= 0:
        start = text.rfind(b"\n", 0, place) + 1
        end = text.index(b"\n", place)
        yield text[start:end]
        place = text.find(word, end)
