"""Check my set: from what the builder hears, through one test at a time, to the fault."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QDialog, QLabel, QLineEdit, QPushButton, QWidget

from ...analysis.check.checkup import Checkup, checkup_of
from ...analysis.check.inquiry import MOST_STEPS, Inquiry
from ...analysis.check.meter import READING_INPUT
from ...analysis.check.steps import Step
from ...analysis.check.symptoms import Symptom
from ...design.errors import InputError
from ...report.check.names import station_name
from ...report.check.outcome import (
    NextMove,
    Outcome,
    design_remarks,
    outcome,
    reading_text,
    suspects_text,
    symptom_labels,
)
from ...report.check.steps import before_you_test, worded_step
from ...report.text import one_line
from ..document import Document
from ..jobs import Job
from ..menus import literal
from ..theme import bold_label, plain_label
from ..widgets.layout import STRETCH, Item, button, column, holding, row, scrolling
from ..widgets.problem import ProblemLabel

_WIDTH_IN_LINES = 38
_HEIGHT_IN_LINES = 30
_HEADING_SIZE = 1.3


def _paragraph(text: str) -> QLabel:
    return plain_label(text, wrap=True)


class CheckMySetDialog(QDialog):
    """`answers` are the buttons of the page on show. It is accepted once a sound set's `next_move` is chosen."""

    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent)
        self.setWindowTitle("Check my set")
        self._document = document
        # Each page that has been shown, as the call that shows it again.
        self._pages: list[Callable[[], None]] = []
        self.answers: list[QPushButton] = []
        self._area = scrolling(QWidget())
        self._has_meter = False
        self.next_move: NextMove | None = None
        self.back_button = button("&Back", "Take back your last answer.", self._go_back)
        self.close_button = button("Close", "Leave the check. Your design is not changed.", self.reject)
        self.setLayout(column((self._area, 1), row(self.back_button, STRETCH, self.close_button), margin=12))
        line = self.fontMetrics().height()
        self.resize(_WIDTH_IN_LINES * line, min(_HEIGHT_IN_LINES * line, parent.height() - 20))

        self._job = Job(self, partial(self._show, "This set cannot be checked yet."))
        self._job.done.connect(lambda checkup: self._go_to(partial(self._ask_what_is_heard, checkup)))
        self._show("Working out what your set should show…")
        self._job.request(partial(checkup_of, document.design, document.selected))

    @property
    def text(self) -> str:
        """All that the page on show says."""
        labels = self._area.findChildren(QLabel)
        return "\n".join(each.text() for each in labels if each.isVisibleTo(self))

    def done(self, result: int) -> None:
        self._job.cancel(wait=True)
        super().done(result)

    def _go_to(self, page: Callable[[], None]) -> None:
        self._pages.append(page)
        page()

    def _go_back(self) -> None:
        self._pages.pop()
        self._pages[-1]()

    def _show(self, heading: str, *items: Item | str | None, answers: Sequence[QPushButton] = ()) -> None:
        shown = [_paragraph(each) if isinstance(each, str) else each for each in items if each]
        self.heading = bold_label(heading, _HEADING_SIZE)
        self.answers = list(answers)
        # The old page may hold the button whose click is being handled.
        if old := self._area.takeWidget():
            old.setParent(self)
            old.hide()
            old.deleteLater()
        self._area.setWidget(holding(column(self.heading, *shown, STRETCH, spacing=8)))
        self.back_button.setEnabled(len(self._pages) > 1)
        stops = [each for each in self._area.findChildren(QWidget) if each.focusPolicy() & Qt.FocusPolicy.TabFocus]
        for first, second in pairwise([*stops, self.back_button, self.close_button]):
            self.setTabOrder(first, second)
        (answers[0] if answers else self.close_button).setFocus()

    def _choice(self, label: str, page: Callable[[], None]) -> QPushButton:
        made = button(literal(label), "", partial(self._go_to, page))
        made.setToolTip("")
        made.setAutoDefault(True)
        return made

    def _ask_what_is_heard(self, checkup: Checkup) -> None:
        self.meter = QCheckBox("I have a &multimeter")
        self.meter.setChecked(self._has_meter)
        self.meter.toggled.connect(self._set_has_meter)
        labels = symptom_labels(checkup).items()
        answers = [self._choice(label, partial(self._begin, checkup, symptom)) for symptom, label in labels]
        about = (
            f"We take your set to be built as in this window, on {one_line(checkup.antenna.name)}, and test it with "
            f"{station_name(checkup)}. Up to {MOST_STEPS} tests follow, one at a time."
        )
        remarks = [f"⚠ {each}" for each in design_remarks(checkup)]
        choices = column(self.meter, *answers)
        self._show(
            "What do you get from your set?", about, *remarks, choices, before_you_test(checkup), answers=answers
        )

    def _set_has_meter(self, has_meter: bool) -> None:
        self._has_meter = has_meter

    def _begin(self, checkup: Checkup, symptom: Symptom) -> None:
        self._go_on(Inquiry.begun(checkup, symptom, self._has_meter))

    def _go_on(self, inquiry: Inquiry) -> None:
        step = inquiry.next_step
        if step is None or inquiry.steps_done >= MOST_STEPS:
            self._conclude(inquiry)
        else:
            self._ask(inquiry, step)

    def _ask(self, inquiry: Inquiry, step: Step) -> None:
        words = worded_step(inquiry.checkup, step, self._document.imperial)

        def answered(label: str, answer: str | float | None) -> QPushButton:
            return self._choice(label, partial(self._go_on, inquiry.answering(step, answer)))

        answers = [answered(label, answer) for answer, label in words.answers.items()]
        entry = None
        if not step.answers:
            entry = self._reading_entry(inquiry, step)
            answers.append(answered("It reads nothing", 0.0))
        answers.append(answered("I cannot do this test", None))
        standing = f"{reading_text(inquiry)} {suspects_text(inquiry)}".strip()
        heading = f"Test {inquiry.steps_done + 1}. {words.title}"
        self._show(heading, words.how, bold_label(words.expect), entry, column(*answers), standing, answers=answers)
        if entry:
            self.reading.setFocus()
            self.next_button.setDefault(True)

    def _reading_entry(self, inquiry: Inquiry, step: Step) -> QWidget:
        self.reading = QLineEdit(placeholderText="such as 0.25 V or 40 mV")
        self.reading.setAccessibleName("The meter's reading")
        problem = ProblemLabel()

        def take() -> None:
            try:
                volts = READING_INPUT.read(self.reading.text())
            except InputError as error:
                trouble, _, _ = str(error).partition(" Give ")
                problem.setProblem(f"Reading: {trouble} Type it with its unit, as in 0.25 V or 40 mV.")
                self.reading.setFocus()
                return
            self._go_to(partial(self._go_on, inquiry.answering(step, volts)))

        self.next_button = button("Next", "Go on with that reading.", take)
        return holding(column(row(plain_label("It reads"), (self.reading, 1), self.next_button), problem))

    def _conclude(self, inquiry: Inquiry) -> None:
        found = outcome(inquiry)
        answers = []
        if found.is_sound:
            label = "Go on to the advice" if found.next_move is NextMove.ADVICE else "Add the stations near me"
            answers.append(button(label, "Leave the check, and go there.", partial(self._leave, found)))
            answers[0].setAutoDefault(True)
        step = inquiry.telling_step
        if step and not inquiry.is_found and found.next_move is not NextMove.STOP:
            equipped = inquiry._replace(has_meter=inquiry.has_meter or step.needs_meter)
            answers.append(self._choice("Do that test", partial(self._ask, equipped, step)))
        if found.next_move is NextMove.MEND:
            label = f"I have seen to {'all of these' if found.remedies else 'that'}, and it is no better"
            answers.append(self._choice(label, partial(self._go_on, inquiry.after_mending())))
        # The buttons come before a long list, which would push them out of sight.
        remedies = [column(bold_label(each.heading), _paragraph(each.text), spacing=0) for each in found.remedies]
        self._show(found.heading, found.text, column(*answers), *remedies, answers=answers)

    def _leave(self, found: Outcome) -> None:
        if found.field is not None:
            design = self._document.design
            signal = design.signal.given_as(field_strength=float(f"{found.field:.0e}"), amplitude="rms")
            self._document.edit(replace(design, signal=signal.assuming("field_strength")), "A weaker signal")
        self.next_move = found.next_move
        self.accept()
