"""Where the paths from the listener cross the sea."""

from functools import lru_cache

import numpy as np

from ...design.inputs.position import Position
from ...design.places import sea_mask
from ...design.places.sea_mask import CELLS_A_DEGREE, COLUMNS, ROWS, TILE, TILES_ACROSS
from ...physics.constants import Array
from ...physics.pacing import checkpoint
from ...physics.propagation.geodesy import destination
from ...physics.propagation.mixed_path import Stretches

_SECTIONS = 320
# As shares of a path. The sections are shortest at its two ends, where the soil counts most.
_EDGES = (1 - np.cos(np.linspace(0, np.pi, _SECTIONS + 1))) / 2
_MIDDLES = (_EDGES[:-1] + _EDGES[1:]) / 2
# Half a cell of the mask. A mast and a house stand on land, even where their cell is mostly sea.
_LAND_AT_EACH_END = 500.0
_PATHS_AT_ONCE = 128


def stretches_of_sea(position: Position, distance: Array, bearing: Array) -> Stretches:
    """The sea on each path from the position. A path whose bearing is NaN cannot be followed, and is all land."""
    distance = distance.astype(float)
    bearing = bearing.astype(float)
    is_one_path = len(distance) > 1 and np.ptp(distance) == 0 and np.ptp(bearing) == 0
    if is_one_path:
        return _repeated(stretches_of_sea(position, distance[:1], bearing[:1]), len(distance))
    return _stretches(position, distance.tobytes(), bearing.tobytes())


def is_sea_at(position: Position, distance: Array, bearing: Array) -> Array:
    """Whether there is sea at that distance along each bearing. The two arrays are broadcast together."""
    latitude, longitude = destination(position.latitude, position.longitude, distance, bearing)
    if not latitude.size:
        return np.zeros(latitude.shape, bool)
    row = np.minimum(((90 - latitude.ravel()) * CELLS_A_DEGREE).astype(np.int32), ROWS - 1)
    column = ((longitude.ravel() + 180) * CELLS_A_DEGREE).astype(np.int32) % COLUMNS
    return _is_sea_in_cells(row, column).reshape(latitude.shape)


def _is_sea_in_cells(row: Array, column: Array) -> Array:
    """The mask's bit for each cell. The cells are taken tile by tile, so that each tile is fetched once."""
    tile = row // TILE * TILES_ACROSS + column // TILE
    cell_in_tile = row % TILE * TILE + column % TILE
    # NumPy sorts 16-bit numbers by radix, which is quicker.
    in_order = np.argsort(tile.astype(np.int16), kind="stable")
    starts_of_tiles = np.flatnonzero(np.diff(tile[in_order])) + 1
    byte = np.empty(len(tile), np.uint8)
    for points in np.split(in_order, starts_of_tiles):
        number = int(tile[points[0]])
        tile_bytes = np.frombuffer(sea_mask.tile(number), np.uint8)
        byte[points] = tile_bytes[cell_in_tile[points] // 8]
    # A byte has eight cells, the first in its highest bit.
    bit = 0x80 >> (cell_in_tile % 8)
    return (byte & bit).astype(bool)


@lru_cache(maxsize=16)
def _stretches(position: Position, distances: bytes, bearings: bytes) -> Stretches:
    """The arrays come as bytes, so that they can be a cache's key."""
    distance = np.frombuffer(distances)
    bearing = np.frombuffer(bearings)
    known = np.flatnonzero(~np.isnan(bearing))
    if not len(known):
        return Stretches(known, np.empty(0), np.empty(0))
    # Paths that lie side by side cross the same tiles.
    known = known[np.argsort(bearing[known])]
    batches = np.split(known, range(_PATHS_AT_ONCE, len(known), _PATHS_AT_ONCE))
    parts = [_followed(position, distance, bearing, batch) for batch in batches]
    return Stretches(
        path=np.concatenate([part.path for part in parts]),
        start=np.concatenate([part.start for part in parts]),
        end=np.concatenate([part.end for part in parts]),
    )


def _followed(position: Position, distance: Array, bearing: Array, paths: Array) -> Stretches:
    """The sea on some of the paths. `paths` are their places in `distance` and `bearing`."""
    checkpoint()
    length = distance[paths, None]
    along = length * _MIDDLES
    is_clear_of_the_ends = np.minimum(along, length - along) > _LAND_AT_EACH_END
    is_sea = is_sea_at(position, along, bearing[paths, None]) & is_clear_of_the_ends
    # At each edge of a section: 1 going out to sea, and −1 coming ashore.
    change = np.diff(is_sea.astype(np.int8), prepend=0, append=0)
    row, leaving = np.nonzero(change == 1)
    _, landing = np.nonzero(change == -1)
    path = paths[row]
    return Stretches(path, start=distance[path] * _EDGES[leaving], end=distance[path] * _EDGES[landing])


def _repeated(one_path: Stretches, times: int) -> Stretches:
    """A sweep has the same path at every frequency."""
    path = np.repeat(np.arange(times), len(one_path.path))
    return Stretches(path, np.tile(one_path.start, times), np.tile(one_path.end, times))
