"""Roughly where each country lies, for catching a position that is far outside the country it is said to be in."""

import math
import statistics
import zipfile
from collections import defaultdict
from itertools import product

from ..inputs.position import Position
from .atlas import TOWNS, atlas_file
from .towns import Town

_AROUND = (-1, 0, 1)


class Territories:
    """The squares of one degree in which each country has a town."""

    def __init__(self) -> None:
        self._squares: dict[str, set[tuple[int, int]]] = defaultdict(set)
        with zipfile.ZipFile(atlas_file(TOWNS)) as archive:
            for band in archive.namelist():
                for town in map(Town.from_line, archive.read(band).splitlines()):
                    self._squares[town.country].add(_square_of(town.position))

    def may_hold(self, country: str, position: Position) -> bool:
        """Whether the country has a town in the position's square, or in one beside it."""
        row, column = _square_of(position)
        nearby = {(row + up, column + across) for up, across in product(_AROUND, repeat=2)}
        return not nearby.isdisjoint(self._squares[country])

    def middle_longitude(self, country: str) -> float:
        """The median longitude of the country's squares, or 0 if it has none."""
        longitudes = [column + 0.5 for _, column in self._squares[country]]
        return statistics.median(longitudes) if longitudes else 0.0


def _square_of(position: Position) -> tuple[int, int]:
    return math.floor(position.latitude), math.floor(position.longitude)
