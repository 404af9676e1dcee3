"""British and Irish grid references, such as TM450494 and J 28 66, as latitude and longitude."""

import cmath
import math
import re
from typing import NamedTuple

from ...design.inputs.position import Position
from ...physics.propagation.geodesy import EQUATORIAL_RADIUS, FLATTENING

# The letters of the squares, five to a row from the north-west.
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
_BRITISH = _Grid(
    radius=6377563.396,
    scale=0.9996012717,
    origin=Position(49, -2),
    easting=400e3,
    northing=-100e3,
    shift=(375, -111, 431),
)
_IRISH = _Grid(
    radius=6377340.189,
    scale=1.000035,
    origin=Position(53.5, -8),
    easting=200e3,
    northing=250e3,
    shift=(506, -122, 611),
)


def read_grid_reference(text: str) -> Position | None:
    """The middle of the square that the reference names, to about 20 m."""
    match = re.fullmatch(r"([HINOST]?)([A-HJ-Z])((?:\d\d){1,5})", text.upper().replace(" ", ""))
    if not match:
        return None
    major, minor, digits = match.groups()
    row, column = divmod(_LETTERS.index(minor), 5)
    half = len(digits) // 2
    # The minor letter names a square of 100 km, and the digits are shares of its side.
    share_east = (int(digits[:half]) + 0.5) / 10**half
    share_north = (int(digits[half:]) + 0.5) / 10**half
    east = 1e5 * (column + share_east)
    north = 1e5 * (4 - row + share_north)
    if major in ("", "I"):
        return _position(_IRISH, east, north)
    # The major letter names a square of 500 km. The grid starts at the corner of S, in row 3 and column 2.
    row, column = divmod(_LETTERS.index(major), 5)
    return _position(_BRITISH, east + 5e5 * (column - 2), north + 5e5 * (3 - row))


def _position(grid: _Grid, east: float, north: float) -> Position:
    latitude, longitude = _unprojected(grid, east, north)
    return _in_wgs_84(grid, latitude, longitude)


def _unprojected(grid: _Grid, east: float, north: float) -> tuple[float, float]:
    """The latitude and longitude in radians on the grid's own datum, by Krüger's series in the third flattening n."""
    n = _AIRY_FLATTENING / (2 - _AIRY_FLATTENING)
    origin = math.radians(grid.origin.latitude)
    rectifying_origin = origin - 3 * n / 2 * math.sin(2 * origin) + 15 * n**2 / 16 * math.sin(4 * origin)
    # A place is north + j east: first in metres from the origin, then as an angle, and last on the conformal sphere.
    metres = complex(north - grid.northing, east - grid.easting)
    place = rectifying_origin + metres * (1 + n) / (grid.scale * grid.radius * (1 + n**2 / 4))
    place -= (n / 2 - 2 * n**2 / 3) * cmath.sin(2 * place) + n**2 / 48 * cmath.sin(4 * place)
    conformal = math.asin(math.sin(place.real) / math.cosh(place.imag))
    latitude = conformal + (2 * n - 2 * n**2 / 3) * math.sin(2 * conformal) + 7 * n**2 / 3 * math.sin(4 * conformal)
    from_the_meridian = math.atan2(math.sinh(place.imag), math.cos(place.real))
    return latitude, math.radians(grid.origin.longitude) + from_the_meridian


def _in_wgs_84(grid: _Grid, latitude: float, longitude: float) -> Position:
    """Move a place, in radians on the grid's datum, to WGS 84 by Molodensky's abridged formulas."""
    x, y, z = grid.shift
    reshaping = grid.radius * (FLATTENING - _AIRY_FLATTENING) + _AIRY_FLATTENING * (EQUATORIAL_RADIUS - grid.radius)
    outward = x * math.cos(longitude) + y * math.sin(longitude)
    northward = z * math.cos(latitude) - outward * math.sin(latitude) + reshaping * math.sin(2 * latitude)
    eastward = y * math.cos(longitude) - x * math.sin(longitude)
    return Position(
        math.degrees(latitude + northward / grid.radius),
        math.degrees(longitude + eastward / (grid.radius * math.cos(latitude))),
    )
