"""The drawing for each of the sheet's figures."""

from functools import partial
from typing import NamedTuple

from ...design.antennas.wire import Wire
from ...report.sheet.blocks import Figure, Picture
from ..drawing.antennas.sketch import draw_sketch
from ..drawing.antennas.wire_sketch import draw_both_views
from ..drawing.board import board_scale, draw_board
from ..drawing.board_layout import BoardLayout
from ..drawing.scale import Look
from ..drawing.schematic import draw_set
from ..drawing.winding import draw_winding
from ..theme import PAPER
from ..widgets.canvas import Drawing

_SKETCH_HEIGHTS = {"wire": 210, "loop": 200, "ferrite": 110}


class Sized(NamedTuple):
    drawing: Drawing
    height: float


def drawing_for(figure: Figure, width: float) -> Sized:
    build = figure.build
    antenna = build.antenna
    radio = build.radio
    imperial = build.imperial
    look = Look(PAPER.antenna(build.colour), imperial)
    if figure.picture is Picture.ANTENNA:
        height = _SKETCH_HEIGHTS[antenna.KIND]
        if isinstance(antenna, Wire):
            return Sized(partial(draw_both_views, wire=antenna, look=look), height)
        return Sized(partial(draw_sketch, antenna=antenna, look=look), height)
    assert radio is not None
    if figure.picture is Picture.WINDING:
        return Sized(partial(draw_winding, receiver=radio.receiver, tuned=radio.tuned, imperial=imperial), 210)
    if figure.picture is Picture.BOARD:
        layout = BoardLayout(radio, imperial)
        return Sized(partial(draw_board, layout=layout), board_scale(layout, width) * layout.bounds.height())
    schematic = partial(draw_set, receiver=radio.receiver, antenna=antenna, tuned=radio.tuned, imperial=imperial)
    return Sized(schematic, 165)
