"""Antennas of every kind, drawn to scale."""

from PySide6.QtCore import QRectF

from ....design.antennas.antenna import Antenna
from ....design.antennas.ferrite import Ferrite
from ....design.antennas.loop import Loop
from ....design.antennas.wire import Wire
from ..pen import Pen
from ..scale import Handle, Look
from .ferrite_sketch import FerriteSketch
from .loop_sketch import LoopSketch
from .sketch import Sketch
from .wire_sketch import WireSketch


def sketch_of(antenna: Antenna, look: Look) -> Sketch:
    """A new kind of antenna is listed here."""
    if isinstance(antenna, Wire):
        return WireSketch(antenna, look)
    if isinstance(antenna, Loop):
        return LoopSketch(antenna, look)
    if isinstance(antenna, Ferrite):
        return FerriteSketch(antenna, look)
    raise NotImplementedError(f"There is no sketch of a {antenna.KIND}.")


def draw_sketch(pen: Pen, antenna: Antenna, look: Look) -> None:
    sketch_of(antenna, look).draw(pen)


def handles_of(area: QRectF, em: float, antenna: Antenna, look: Look) -> list[Handle]:
    return sketch_of(antenna, look).handles(area, em)


def outgrows(area: QRectF, em: float, antenna: Antenna, look: Look) -> bool:
    """Whether it is too large for the scale of the antenna that the look is fitted to."""
    return sketch_of(antenna, look).outgrows(area, em)
