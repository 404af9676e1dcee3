"""What the window and the build sheet ask of an antenna's drawing, whatever its kind."""

from abc import ABC, abstractmethod
from typing import ClassVar

from PySide6.QtCore import QRectF

from ..pen import Pen
from ..scale import Handle


class Sketch(ABC):
    """One antenna, with the look that it is drawn in. Each kind has a subclass, which `sketch_of` chooses."""

    # In pixels, at 96 to the inch.
    HEIGHT_ON_PAPER: ClassVar[float]

    @abstractmethod
    def draw(self, pen: Pen) -> None:
        """Fill the pen's area."""

    def draw_on_paper(self, pen: Pen) -> None:
        """For the build sheet, whose reader cannot switch between views."""
        self.draw(pen)

    def handles(self, area: QRectF, em: float) -> list[Handle]:
        """What can be dragged, when it is drawn in that area with lines of text `em` high."""
        return []

    def outgrows(self, area: QRectF, em: float) -> bool:
        """Whether it is too large for the scale of the antenna that its look is fitted to."""
        return not all(area.contains(*handle.on_page) for handle in self.handles(area, em))
