"""The drawing for each of the sheet's figures."""

from functools import partial
from typing import NamedTuple

from ...report.sheet.blocks import Figure, Picture
from ..drawing.antennas import sketch_of
from ..drawing.board import board_scale, draw_board
from ..drawing.board_layout import BoardLayout
from ..drawing.scale import Look
from ..drawing.schematic import draw_set
from ..drawing.winding import draw_winding
from ..theme import PAPER
from ..widgets.canvas import Drawing

# In pixels, at 96 to the inch.
_WINDING_HEIGHT = 210
_SCHEMATIC_HEIGHT = 165


class Sized(NamedTuple):
    drawing: Drawing
    height: float


def drawing_for(figure: Figure, width: float) -> Sized:
    """The figure's drawing, and the height that it needs on a page of that width."""
    build = figure.build
    imperial = build.imperial
    if figure.picture is Picture.ANTENNA:
        sketch = sketch_of(build.antenna, Look(PAPER.antenna(build.colour), imperial))
        return Sized(sketch.draw_on_paper, sketch.HEIGHT_ON_PAPER)
    radio = build.radio
    assert radio is not None
    if figure.picture is Picture.WINDING:
        winding = partial(draw_winding, receiver=radio.receiver, tuned=radio.tuned, imperial=imperial)
        return Sized(winding, _WINDING_HEIGHT)
    if figure.picture is Picture.BOARD:
        layout = BoardLayout(radio, imperial)
        height = board_scale(layout, width) * layout.bounds.height()
        return Sized(partial(draw_board, layout=layout), height)
    schematic = partial(draw_set, receiver=radio.receiver, antenna=build.antenna, tuned=radio.tuned, imperial=imperial)
    return Sized(schematic, _SCHEMATIC_HEIGHT)
