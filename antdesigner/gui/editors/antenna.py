"""The editors of the chosen antenna and of the set."""

from dataclasses import replace
from functools import cached_property, partial
from typing import Any

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import QCheckBox, QLabel, QMenu, QSizePolicy, QWidget

from ...analysis.improve.windings import with_real_windings
from ...design.antennas.route import PointError
from ...design.inputs.catalogue import SETS
from ...design.inputs.record import AnyRecord, KeyPath, Record
from ...design.inputs.rounding import in_round_feet, starting_value
from ...design.named_sets import named_set
from ...design.receiver import Receiver
from ...report.loads import words_for
from ...report.text import one_line
from ..document import Document
from ..theme import GAP, TIGHT, Colours, bold_label, line_of, muted_label, tip
from ..widgets.form import Form, set_shown
from ..widgets.layout import button, column, link_button, row
from .antenna_commands import AntennaCommands


def _label(record: Record, path: KeyPath) -> str:
    """The label of the input at that path, which names the edit in the history."""
    return next(declared.label for its_path, _, declared in record.walk() if its_path == path)


class _Edits:
    """Edits a record. Each step of a drag of the turns is made on the record that the drag began with.

    So a drag that dips below a tap, and comes back, still has that tap.
    """

    def __init__(self) -> None:
        self._gesture: object = None
        self._first: Any = None
        self._latest: Record | None = None

    def edited(self, record: AnyRecord, path: KeyPath, value: Any, gesture: object, imperial: bool) -> AnyRecord:
        is_going_on = gesture is not None and gesture is self._gesture and record == self._latest
        is_of_the_turns = path[-1] == "turns"
        first = self._first if is_going_on and is_of_the_turns else record
        after = first.edited(path, value)
        # A choice brings defaults with it, which should be round in the user's units.
        if imperial and isinstance(value, str | bool):
            after = in_round_feet(after, record)
        self._gesture = gesture
        self._first = first
        self._latest = after
        return after


class _AntennaHeading(QWidget):
    """The chosen antenna's colour and name, and two things to do with it."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._shown: object = None
        commands = AntennaCommands(document, self)
        self._swatch = QLabel()
        self._name = bold_label("", wrap=False)
        self._name.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.duplicate_button = link_button(
            "Duplicate", "Copy this antenna, then change one thing and compare.", commands.duplicate
        )
        self.remove_button = link_button("Remove", "Take this antenna out of the comparison.", commands.remove)
        self.setLayout(row(self._swatch, (self._name, 1), self.duplicate_button, self.remove_button, spacing=2))
        document.designChanged.connect(self._present)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._present()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._present()

    def _present(self) -> None:
        antenna = self._document.antenna
        colours = Colours.of(self)
        name = one_line(antenna.name) if antenna else ""
        wanted = name, self._document.colour, colours.dark, self._name.width()
        if wanted == self._shown:
            return
        self._shown = wanted
        swatch = colours.swatch(self._document.colour)
        self._swatch.setPixmap(swatch.pixmap(line_of(self) + TIGHT))
        shortened = self._name.fontMetrics().elidedText(name, Qt.TextElideMode.ElideMiddle, self._name.width())
        self._name.setText(shortened)
        self._name.setToolTip(tip(f"{name}\nDouble-click its card to rename it."))


class AntennaEditor(QWidget):
    """`activated` gives the key that has the focus, and `refused` what was wrong with an edit."""

    activated = Signal(object)
    refused = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._edits = _Edits()
        # The chosen index and the count of antennas. When either changes, the forms show another antenna.
        self._subject: object = None
        self.heading = _AntennaHeading(document)
        self._invitation = muted_label("Press + to add an antenna.")
        self.forms: dict[str, Form] = {}
        self._forms = column(self.heading, self._invitation)
        self.setLayout(self._forms)
        document.designChanged.connect(self._present)
        document.undoing.connect(self._forget_refused)
        document.restarted.connect(self._forget_refused)

    def showEvent(self, event: QShowEvent) -> None:
        """A form that is built only now is styled once, and not again by each parent that it is given."""
        self._present()

    def _forget_refused(self) -> None:
        for form in self.forms.values():
            form.forget_refused()

    def _present(self) -> None:
        antenna = self._document.antenna
        subject = self._document.selected, len(self._document.design.antennas)
        if subject != self._subject:
            self._subject = subject
            self._forget_refused()
        set_shown(self.heading, antenna is not None)
        set_shown(self._invitation, antenna is None)
        if antenna and antenna.KIND not in self.forms:
            form = Form(type(antenna).starter(), self._edit)
            self.forms[antenna.KIND] = form
            form.activated.connect(self.activated)
            self._forms.addWidget(form)
        for kind, form in self.forms.items():
            if antenna and kind == antenna.KIND:
                form.present(antenna, self._document.imperial, self._document.plain)
            form.setVisible(antenna is not None and kind == antenna.KIND)

    def _edit(self, path: KeyPath, value: Any, gesture: object) -> None:
        if antenna := self._document.antenna:
            try:
                after = self._edits.edited(antenna, path, value, gesture, self._document.imperial)
                self._document.edit_antenna(after, _label(antenna, path), gesture)
            except PointError as refusal:
                self.refused.emit(refusal)
                raise


class ReceiverEditor(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        # The design's set; or, while it has none, the one that ticking the box would bring back.
        self._receiver = named_set()
        self._edits = _Edits()
        # The set as it last was with each kind of load.
        self._last_with_load: dict[str, Receiver] = {}
        self.included = QCheckBox(words_for(self._receiver).follow)
        self.included.setToolTip(
            tip("Try this set on every antenna. Without it, antennas are compared by available power.")
        )
        self.included.clicked.connect(self._include)
        self.start_button = button(
            "Start from a well-known set", "Take a well-known set in place of this one. Undo takes it back."
        )
        menu = QMenu(self)
        for name, entry in SETS.items():
            menu.addAction(entry.label, partial(self._start_from, name))
        self.start_button.setMenu(menu)
        self._rows = column(self.included, self.start_button, spacing=GAP)
        self.setLayout(self._rows)
        document.restarted.connect(self._last_with_load.clear)
        document.designChanged.connect(self._present)

    @cached_property
    def form(self) -> Form:
        """The form is built when it is first seen, to start the program sooner."""
        form = Form(named_set(), self._edit)
        for name in SETS:
            # A remedy for being off tune asks for the antenna's turns, so a set that has them shows them.
            form.regard_as_usual(named_set(name).without("antenna_turns"))
        self._rows.addWidget(form)
        self._document.undoing.connect(form.forget_refused)
        self._document.restarted.connect(form.forget_refused)
        return form

    def showEvent(self, event: QShowEvent) -> None:
        self._present()

    def _present(self) -> None:
        receiver = self._document.design.receiver
        self._receiver = receiver or self._receiver
        self.included.setChecked(receiver is not None)
        self.included.setText(words_for(self._receiver).follow)
        if self.isVisible():
            self.form.setEnabled(receiver is not None)
            self.form.present(self._receiver, self._document.imperial, self._document.plain)

    def _start_from(self, name: str) -> None:
        receiver = starting_value(named_set(name), self._document.imperial)
        design = replace(self._document.design, receiver=receiver)
        self._document.edit(with_real_windings(design), SETS[name].label)

    def _include(self, included: bool) -> None:
        receiver = self._receiver if included else None
        self._document.edit(replace(self._document.design, receiver=receiver), "Receiver")

    def _edit(self, path: KeyPath, value: Any, gesture: object) -> None:
        after = self._edits.edited(self._receiver, path, value, gesture, self._document.imperial)
        if after.load_kind != self._receiver.load_kind:
            after = self._wired_as_before(after)
        design = replace(self._document.design, receiver=after)
        self._document.edit(design, _label(self._receiver, path), gesture)

    def _wired_as_before(self, after: Receiver) -> Receiver:
        """Another kind of load may shed the resistor or the transformer. Whoever only tried it gets them back."""
        self._last_with_load[self._receiver.load_kind] = self._receiver
        before = self._last_with_load.get(after.load_kind)
        return after.wired_as(before) if before else after
