"""Above the list: where the user is, and what the land is like there."""

from dataclasses import replace

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from ....design.inputs.position import Position
from ....design.model import Stations
from ....report.land_and_sea import land_name
from ...dialogs.land import LandDialog
from ...dialogs.messages import run
from ...dialogs.which_place import settle_place
from ...document import Document
from ...state import Answer
from ...theme import muted_label, plain_label, tip
from ...widgets.layout import column, link_button, row
from ...widgets.place_field import PlaceField

_LAND_HELP = "The soil between you and the stations decides how far they carry by day. Press to say what yours is like."


class WhereaboutsBar(QWidget):
    """The land is asked about once, when a first position, or a far one, is confirmed.

    `buttons` stand beside the position.
    """

    moved = Signal(object)

    def __init__(self, document: Document, *buttons: QWidget) -> None:
        super().__init__()
        self._document = document
        self._owes_the_land_question = False
        self._near_text = ""
        declared = Stations.inputs()["position"]
        label = plain_label(declared.label)
        label.setToolTip(tip(declared.help))
        self.position = PlaceField(declared)
        self.position.placed.connect(self._move)
        self.position.returnPressed.connect(self.confirm)
        self.near = muted_label()
        self.near.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.near.setToolTip(tip("The nearest town to your position, so that you can see that it is right."))
        self.land_button = link_button("", _LAND_HELP, self.ask_about_the_land)
        asking = row(label, (self.position, 1), *buttons)
        telling = row((self.near, 1), self.land_button)
        self._rows = column(asking, telling, spacing=0)
        self.setLayout(self._rows)
        document.restarted.connect(self._restart)

    def present(self, answer: Answer) -> None:
        self.position.setPosition(answer.design.stations.position)
        self._near_text = self.position.whereabouts(answer.imperial)
        signal = answer.design.signal
        name = land_name(signal).replace("&", "&&")
        invitation = "Say what it is like…" if signal.assumes("soil") else "Change…"
        self.land_button.setText(f"Land: {name}. {invitation}")
        self._rows.activate()
        self._show_near()

    def confirm(self) -> bool:
        """Take what is typed, and ask whatever it leaves open. False if it is no position."""
        if self.position.isModified():
            settle_place(self.position)
        self.position.finish()
        if self.position.problem:
            return False
        design = self._document.design
        if self._owes_the_land_question and design.stations.position and design.signal.assumes("soil"):
            self.ask_about_the_land()
        return True

    def ask_about_the_land(self) -> None:
        self._owes_the_land_question = False
        dialog = LandDialog(self, self._document.design)
        if run(dialog):
            design = self._document.design
            self._document.edit(replace(design, signal=design.signal.over(dialog.answer)), "Land")

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._show_near()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.position.problem:
            self.position.restore()
        super().changeEvent(event)

    def _show_near(self) -> None:
        metrics = self.near.fontMetrics()
        self.near.setText(metrics.elidedText(self._near_text, Qt.TextElideMode.ElideMiddle, self.near.width()))

    def _move(self, position: Position | None) -> None:
        before = self._document.design
        self.moved.emit(position)
        has_left_its_land = self._document.design.signal.assumes("soil") and not before.signal.assumes("soil")
        if before.stations.position is None or has_left_its_land:
            self._owes_the_land_question = True

    def _restart(self) -> None:
        self._owes_the_land_question = False
        self.position.restore()
