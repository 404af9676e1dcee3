"""The chosen antenna, to scale. The drawing is its editor."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QApplication, QWidget

from ...analysis.compare.cross_checks import current_along
from ...design.antennas.loop import Loop
from ...design.antennas.route import distance_to_line
from ...design.antennas.wire import Wire
from ...design.model import Design
from ...physics.constants import Array
from ...report.sheet.sizes import tape
from ..document import Document
from ..editors.drawing import Current, DrawingEditor
from ..state import Answer
from ..theme import TIGHT
from ..widgets.choices import Choices, Option
from ..widgets.fitted_label import FittedLabel, fits
from ..widgets.layout import column, holding, link_button, row
from ..widgets.points_table import PointsTable
from .page import Page

_VIEWS = {
    "side": Option("Side", "The wire from the side. Drag its points up, down and along."),
    "plan": Option("Above", "The wire from above. Drag its points along and across."),
}
# In metres: a run of current that is this near the wire is on it.
_ON_THE_WIRE = 0.02
_PAUSE_MS = 60


class DrawingPage(Page):
    """The hint and the buttons belong to the editor, so they follow the design without waiting for its answer."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.editor = DrawingEditor(document)
        self.figure = self.editor
        self.views = Choices(_VIEWS)
        policy = self.views.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.views.setSizePolicy(policy)
        # The panel shows and hides the holder, and this page the chips in it.
        self.controls = [holding(row(self.views))]
        self.hint = FittedLabel()
        self.hint.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self.hint.installEventFilter(self)
        self.add_button = link_button(
            "Add a point", "After the chosen one. A double click on the wire does it too.", self.editor.add_point
        )
        self.remove_button = link_button(
            "Remove it", "Take the chosen point out of the wire.", self.editor.remove_point
        )
        beneath = row((self.hint, 1), self.add_button, self.remove_button, spacing=0)
        self.setLayout(column((self.editor, 1), beneath, spacing=TIGHT))
        self.views.chosen.connect(self.editor.set_view)
        self.editor.chosenChanged.connect(self._offer_controls)
        document.designChanged.connect(self._offer_controls)
        application = QApplication.instance()
        if isinstance(application, QApplication):
            application.focusChanged.connect(self._follow_the_focus)
        self._job = self.job(delay_ms=_PAUSE_MS)
        self._job.done.connect(self.editor.show_current)
        self._offer_controls()

    def table(self) -> Iterable[Sequence[Any]]:
        wire = self.document.antenna
        points = wire.route if isinstance(wire, Wire) else ()
        rows: list[list[object]] = [["point", "along_m", "across_m", "up_m"]]
        for number, (along, across, up) in enumerate(points):
            rows.append([number, along, across, up])
        return rows

    def refresh(self, answer: Answer) -> None:
        self.editor.show_notice("")
        if isinstance(answer.antenna, Wire) and not self.document.plain:
            self._job.request(partial(_current, answer.design, answer.antenna))

    def show_refusal(self, reason: str) -> None:
        """The drawing is an editor, and may be what mends the design."""
        self.editor.show_notice(f"This cannot be worked out: {reason}")

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._word_the_hint()
        return False

    def _follow_the_focus(self, _: QWidget | None, focused: QWidget | None) -> None:
        """Number the points while the focus is in their table, or in the box of one of its cells."""
        while focused is not None and not isinstance(focused, PointsTable):
            focused = focused.parentWidget()
        self.editor.show_numbers(focused is not None)

    def _offer_controls(self) -> None:
        is_wire = isinstance(self.document.antenna, Wire)
        for control in self.views, self.add_button, self.remove_button:
            control.setVisible(is_wire)
        self.views.mark(self.editor.view)
        self.remove_button.setEnabled(self.editor.can_remove_point)
        self._word_the_hint()

    def _word_the_hint(self) -> None:
        """Show the fullest hint that fits on one line, or else the shortest."""
        wordings = self._hints()
        metrics = self.hint.fontMetrics()
        that_fit = (wording for wording in wordings if fits(metrics, wording, self.hint.width(), lines=1))
        self.hint.setText(next(that_fit, wordings[-1]))

    def _hints(self) -> list[str]:
        """The wordings of the hint, the fullest first."""
        antenna = self.document.antenna
        if not isinstance(antenna, Wire):
            return ["Drag a side to change its size." if isinstance(antenna, Loop) else ""]
        length = f"{tape(antenna.total_length, self.document.imperial)} of wire."
        if antenna.shape == "vertical" and self.editor.view == "plan":
            return [f"{length} It goes straight up.", length]
        return [f"{length} Drag a support to move it.", f"{length} Drag a support.", length]


def _current(design: Design, wire: Wire) -> Current:
    """The current in the wire. That in its ground is left out, because the ground is not all drawn to scale."""
    runs = current_along(design, wire)
    on_the_wire = [(points, sizes) for points, sizes in runs if _is_on(wire, points)]
    return Current(wire, on_the_wire)


def _is_on(wire: Wire, points: Array) -> bool:
    x, y, z = points.mean(axis=0)
    return any(distance_to_line((x, y, z), line) < _ON_THE_WIRE for line in wire.lines)
