"""An antenna of any kind, drawn to scale."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QRectF

from ....design.antennas.antenna import Antenna
from ....design.antennas.loop import Loop
from ..pen import Pen
from ..scale import Handle, Look
from . import ferrite_sketch, loop_sketch, wire_sketch

_SKETCHES: dict[str, Callable[[Pen, Any, Look], None]] = {
    "wire": wire_sketch.draw,
    "loop": loop_sketch.draw,
    "ferrite": ferrite_sketch.draw,
}
_HANDLES: dict[str, Callable[[QRectF, float, Any, Look], list[Handle]]] = {
    "wire": wire_sketch.handles,
    "loop": loop_sketch.handles,
}


def draw_sketch(pen: Pen, antenna: Antenna, look: Look) -> None:
    _SKETCHES[antenna.KIND](pen, antenna, look)


def outgrows(area: QRectF, em: float, antenna: Antenna, look: Look) -> bool:
    """Whether it is too large for the scale of the antenna that the look is fitted to."""
    if isinstance(antenna, Loop) and isinstance(look.fitted, Loop):
        return antenna.width > look.fitted.width or antenna.tallness > look.fitted.tallness
    return not all(area.contains(*each.on_page) for each in handles_of(area, em, antenna, look))


def handles_of(area: QRectF, em: float, antenna: Antenna, look: Look) -> list[Handle]:
    return _HANDLES[antenna.KIND](area, em, antenna, look) if antenna.KIND in _HANDLES else []
