"""Where the sea is, from NOAA's GLOBE: a bit for each cell of half a minute, about 1 km. Large lakes count as land.

Rows run south from the pole, and columns east from 180° W. The whole is 117 MB, so it is kept in zipped tiles.
"""

import io
import zipfile
from functools import cache, lru_cache

from ..inputs.position import Position
from .atlas import SEA_MASK, atlas_file

CELLS_A_DEGREE = 120
ROWS = 180 * CELLS_A_DEGREE
COLUMNS = 360 * CELLS_A_DEGREE
# Cells along a tile's side. Each of its rows is a whole number of bytes, with the westmost cell in the highest bit.
TILE = 600
TILES_ACROSS = COLUMNS // TILE
# A tile with no land is left out of the file.
ALL_SEA = b"\xff" * (TILE * TILE // 8)


@lru_cache(maxsize=64)
def tile(number: int) -> bytes:
    """The bits of one tile. Tiles are numbered as a page is read."""
    try:
        return _archive().read(str(number))
    except KeyError:
        return ALL_SEA


def is_at_sea(position: Position) -> bool:
    row = min(int((90 - position.latitude) * CELLS_A_DEGREE), ROWS - 1)
    column = int((position.longitude + 180) * CELLS_A_DEGREE) % COLUMNS
    tile_row, row_in_tile = divmod(row, TILE)
    tile_column, column_in_tile = divmod(column, TILE)
    bits = tile(tile_row * TILES_ACROSS + tile_column)
    byte, bit = divmod(row_in_tile * TILE + column_in_tile, 8)
    return bool(bits[byte] & (0x80 >> bit))


@cache
def _archive() -> zipfile.ZipFile:
    return zipfile.ZipFile(io.BytesIO(atlas_file(SEA_MASK).read_bytes()))
