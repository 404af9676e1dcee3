"""British and Irish grid references, such as TM450494 and J 28 66, as latitude and longitude."""

import cmath
import math
import re
from typing import NamedTuple

from ...design.inputs.position import Position
from ...physics.propagation.geodesy import EQUATORIAL_RADIUS, FLATTENING

_LETTERS = "ABCDEFGHJKLMNOPQRSTUVWXYZ"


class _Grid(NamedTuple):
    """A transverse Mercator projection, and the shift in metres from its datum to WGS 84 (EPSG 27700, 29902)."""

    radius: float
    scale: float
    origin: Position
    easting: float
    northing: float
    shift: tuple[float, float, float]


_AIRY_FLATTENING = 1 / 299.3249646
_BRITISH = _Grid(6377563.396, 0.9996012717, Position(49, -2), 400e3, -100e3, (375, -111, 431))
_IRISH = _Grid(6377340.189, 1.000035, Position(53.5, -8), 200e3, 250e3, (506, -122, 611))


def read_grid_reference(text: str) -> Position | None:
    """The middle of the square that the reference names, to about 20 m."""
    match = re.fullmatch(r"([HINOST]?)([A-HJ-Z])((?:\d\d){1,5})", text.upper().replace(" ", ""))
    if not match:
        return None
    major, minor, digits = match.groups()
    row, column = divmod(_LETTERS.index(minor), 5)
    half = len(digits) // 2
    east = 1e5 * (column + (int(digits[:half]) + 0.5) / 10**half)
    north = 1e5 * (4 - row + (int(digits[half:]) + 0.5) / 10**half)
    if major in ("", "I"):
        return _position(_IRISH, east, north)
    row, column = divmod(_LETTERS.index(major), 5)
    return _position(_BRITISH, east + 5e5 * (column - 2), north + 5e5 * (3 - row))


def _position(grid: _Grid, east: float, north: float) -> Position:
    """Krüger's series for the projection, then Molodensky's abridged formulas for the datum."""
    n = _AIRY_FLATTENING / (2 - _AIRY_FLATTENING)
    start = math.radians(grid.origin.latitude)
    rectified = start - 3 * n / 2 * math.sin(2 * start) + 15 * n**2 / 16 * math.sin(4 * start)
    place = rectified + complex(north - grid.northing, east - grid.easting) * (1 + n) / (
        grid.scale * grid.radius * (1 + n**2 / 4)
    )
    place -= (n / 2 - 2 * n**2 / 3) * cmath.sin(2 * place) + n**2 / 48 * cmath.sin(4 * place)
    conformal = math.asin(math.sin(place.real) / math.cosh(place.imag))
    latitude = conformal + (2 * n - 2 * n**2 / 3) * math.sin(2 * conformal) + 7 * n**2 / 3 * math.sin(4 * conformal)
    longitude = math.radians(grid.origin.longitude) + math.atan2(math.sinh(place.imag), math.cos(place.real))

    x, y, z = grid.shift
    reshaping = grid.radius * (FLATTENING - _AIRY_FLATTENING) + _AIRY_FLATTENING * (EQUATORIAL_RADIUS - grid.radius)
    outward = x * math.cos(longitude) + y * math.sin(longitude)
    northward = z * math.cos(latitude) - outward * math.sin(latitude) + reshaping * math.sin(2 * latitude)
    eastward = y * math.cos(longitude) - x * math.sin(longitude)
    return Position(
        math.degrees(latitude + northward / grid.radius),
        math.degrees(longitude + eastward / (grid.radius * math.cos(latitude))),
    )
