"""The chosen antenna, to scale. The drawing is its editor."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from PySide6.QtGui import QPalette

from ...analysis.compare.cross_checks import current_along
from ...design.antennas.antenna import Antenna
from ...design.antennas.wire import Wire
from ...design.model import Design
from ..document import Document
from ..editors.drawing import DrawingEditor
from ..state import Answer
from ..widgets.fitted_label import FittedLabel
from ..widgets.layout import column, row, small_button
from .page import Page

_WIRE_HINT = "Drag a support or the set, or use Space and the arrow keys."


class DrawingPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.figure = self.editor = DrawingEditor(document)
        self.hint = FittedLabel()
        self.hint.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self.add_button = small_button(
            "Add a point", "After the chosen one. A double click on the wire does it too.", self.editor.add_point
        )
        self.remove_button = small_button(
            "Remove it", "Take the chosen point out of the wire.", self.editor.remove_point
        )
        self.setLayout(
            column((self.editor, 1), row((self.hint, 1), self.add_button, self.remove_button), margin=4, spacing=2)
        )
        self.editor.chosenChanged.connect(self._offer)
        self._job = self.job(delay_ms=60)
        self._job.done.connect(lambda found: self.editor.show_current(*found))

    def table(self) -> Iterable[Sequence[Any]]:
        wire = self.document.antenna
        points = wire.route if isinstance(wire, Wire) else ()
        return [["point", "along_m", "across_m", "up_m"], *([number, *point] for number, point in enumerate(points))]

    def refresh(self, answer: Answer) -> None:
        _document, antenna = self.document, answer.antenna
        if antenna:
            self._job.request(partial(_current, answer.design, antenna))
        self._offer()

    def show_refusal(self, reason: str) -> None:
        """The drawing is an editor, and may be what mends the design."""
        self.hint.setText(f"⚠ {reason}")

    def _offer(self) -> None:
        antenna, chosen = self.document.antenna, self.editor.chosen
        is_wire = isinstance(antenna, Wire)
        self.hint.setText(_WIRE_HINT if is_wire else "Drag a side to change its size." * bool(self.editor.handles()))
        for each in self.add_button, self.remove_button:
            each.setVisible(is_wire)
        self.remove_button.setEnabled(bool(chosen and chosen[0]))


def _current(design: Design, antenna: Antenna) -> tuple[Antenna, Any]:
    return antenna, current_along(design, antenna)
