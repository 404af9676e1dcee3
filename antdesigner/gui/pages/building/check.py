"""Check my set: from what the builder hears, through one test at a time, to the fault."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QCheckBox, QLabel, QLineEdit, QPushButton, QWidget

from ....analysis.check.checkup import Checkup, checkup_of
from ....analysis.check.inquiry import MOST_STEPS, Inquiry
from ....analysis.check.meter import READING_INPUT
from ....analysis.check.steps import Step
from ....analysis.check.symptoms import Symptom
from ....design.errors import InputError
from ....design.model import Design
from ....report.check.names import station_name
from ....report.check.outcome import (
    NextMove,
    Outcome,
    design_remarks,
    outcome,
    reading_text,
    suspects_text,
    symptom_labels,
)
from ....report.check.steps import before_you_test, worded_step
from ....report.text import one_line
from ...document import Document
from ...jobs import Job
from ...menus import literal
from ...state import Answer
from ...theme import GAP, HEADING, bold_label, line_of, muted_label, plain_label, styled, tip
from ...widgets.keys import has_the_focus
from ...widgets.layout import STRETCH, Item, button, column, holding, row, scrolling
from ...widgets.problem import ProblemLabel
from ..page import Page
from ..places import ViewName

# About ninety letters. The eye loses its place in longer lines.
_WIDTH_IN_LINES = 40
_PAUSE_MS = 150
_STARTED_AGAIN = "The design or the chosen antenna has changed, so the check has started again."


# A screen of the check, as the call that shows it.
Screen = Callable[[], None]


class _Subject(NamedTuple):
    """What is being checked."""

    design: Design
    selected: int


def _paragraph(text: str) -> QLabel:
    return plain_label(text, wrap=True)


class CheckPage(Page):
    """`answers` are the buttons of the screen on show."""

    CAN_BE_EXPORTED = False

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        # Each screen that led here. The last is the one on show.
        self._screens: list[Screen] = []
        self._subject: _Subject | None = None
        self._imperial = document.imperial
        self._has_meter = False
        self._was_interrupted = False
        self.answers: list[QPushButton] = []
        self._area = scrolling(QWidget())
        self.figure = self._area
        # A bar that came and went would shift the buttons.
        self._area.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._area.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        self._first_stop: QWidget = self._area
        self.back_button = button("&Back", "Take back your last answer.", self._go_back)
        self.again_button = button("Start again", "Forget your answers, and go to the first question.", self._go_first)
        self.controls = [self.back_button, self.again_button]
        self.setLayout(column(self._area))
        self._job = Job(self, self._refuse, delay_ms=_PAUSE_MS)
        self._job.done.connect(self._start)
        self._wait()

    @property
    def text(self) -> str:
        """All that the screen on show says."""
        labels = self._area.findChildren(QLabel)
        return "\n".join(each.text() for each in labels if each.isVisibleTo(self))

    @property
    def _is_past_the_first_question(self) -> bool:
        return len(self._screens) > 1

    def take_focus(self) -> None:
        self._first_stop.setFocus()

    def refresh(self, answer: Answer) -> None:
        subject = _Subject(answer.design, answer.selected)
        has_other_subject = subject != self._subject
        has_other_units = answer.imperial != self._imperial
        # An equal design may state more of its values, and the document takes a change only to the one that it holds.
        self._subject = subject
        self._imperial = answer.imperial
        if has_other_subject:
            self._interrupt()
            self._job.request(partial(checkup_of, subject.design, subject.selected))
        elif has_other_units and self._screens:
            self._screens[-1]()

    def hideEvent(self, event: QHideEvent) -> None:
        if self._job.busy:
            self._job.cancel()
            self._subject = None
            self.is_behind = True

    def _interrupt(self) -> None:
        """The first question stays until its successor is ready, so that a drag does not make it flicker."""
        if self._is_past_the_first_question:
            self._was_interrupted = True
            self._wait()

    def _wait(self) -> None:
        self._screens = []
        self._show("Working out what your set should show")

    def _refuse(self, reason: str) -> None:
        self._screens = []
        self._show("This set cannot be checked yet.", reason)

    def _start(self, checkup: Checkup) -> None:
        if self._is_past_the_first_question:
            self._was_interrupted = True
        first_screen = partial(self._ask_what_is_heard, checkup)
        self._screens = [first_screen]
        first_screen()

    def _go_to(self, screen: Screen) -> None:
        self._go_along([*self._screens, screen])

    def _go_back(self) -> None:
        self._go_along(self._screens[:-1])

    def _go_first(self) -> None:
        self._go_along(self._screens[:1])

    def _go_along(self, screens: list[Screen]) -> None:
        """Show the last of these screens. The move is the user's own, so the focus follows it."""
        self._was_interrupted = False
        self._screens = screens
        self._area.setFocus()
        screens[-1]()

    def _show(
        self,
        heading: str,
        *items: Item | str | None,
        answers: Sequence[QPushButton] = (),
        first_stop: QWidget | None = None,
    ) -> None:
        """Replace the screen. Of the `items`, a text becomes a paragraph, and an empty one is left out.

        The focus moves only if it was in the check already: to `first_stop`, or else to the first of the `answers`.
        """
        had_focus = has_the_focus(self._area)
        if had_focus:
            self._area.setFocus()
        shown = [_paragraph(each) if isinstance(each, str) else each for each in items if each]
        self.heading = bold_label(heading, HEADING)
        self.answers = list(answers)
        self._put_on_show(holding(column(self.heading, *shown, STRETCH, spacing=GAP)))
        for control in self.controls:
            control.setEnabled(self._is_past_the_first_question)
        first_answer = answers[0] if answers else self._area
        self._first_stop = first_stop or first_answer
        if had_focus:
            self.take_focus()

    def _put_on_show(self, screen: QWidget) -> None:
        # The old screen may hold the button whose click is being handled.
        if old := self._area.takeWidget():
            old.setParent(self)
            old.hide()
            old.deleteLater()
        screen.setMaximumWidth(_WIDTH_IN_LINES * line_of(self))
        self._area.setWidget(screen)
        self._order_tab_stops(screen)

    def _order_tab_stops(self, screen: QWidget) -> None:
        """New widgets would come last in the window. They go after the area, which is a stop only if it has none."""
        stops = [each for each in screen.findChildren(QWidget) if each.focusPolicy() & Qt.FocusPolicy.TabFocus]
        self._area.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        for first, second in pairwise([self._area, *stops]):
            self.setTabOrder(first, second)
        if stops:
            self._area.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def _choice(self, label: str, screen: Screen) -> QPushButton:
        """A button that goes on to that screen."""
        choice = button(literal(label), "Go on with this answer. Back takes it back.", partial(self._go_to, screen))
        choice.setAutoDefault(True)
        return choice

    def _ask_what_is_heard(self, checkup: Checkup) -> None:
        self.meter = QCheckBox("I have a &multimeter")
        self.meter.setToolTip(tip("A meter finds some faults sooner. The check also works without one."))
        self.meter.setChecked(self._has_meter)
        self.meter.toggled.connect(self._set_has_meter)
        labels = symptom_labels(checkup).items()
        answers = [self._choice(label, partial(self._begin, checkup, symptom)) for symptom, label in labels]
        about = (
            f"We take your set to be built as in this window, on {one_line(checkup.antenna.name)}, and test it with "
            f"{station_name(checkup)}. Up to {MOST_STEPS} tests follow, one at a time."
        )
        notice = styled(_paragraph(_STARTED_AGAIN), "caution") if self._was_interrupted else None
        remarks = [styled(_paragraph(f"⚠ {each}"), "caution") for each in design_remarks(checkup)]
        choices = column(self.meter, *answers)
        # What the design changes comes after the buttons, so that they stay where they are.
        after: list[Item | str] = [*remarks, about, before_you_test(checkup)]
        self._show("What do you get from your set?", notice, choices, *after, answers=answers)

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
        words = worded_step(inquiry.checkup, step, self._imperial)

        def answered(label: str, answer: str | float | None) -> QPushButton:
            return self._choice(label, partial(self._go_on, inquiry.answering(step, answer)))

        answers = [answered(label, answer) for answer, label in words.answers.items()]
        entry = None
        if not step.answers:
            entry = self._reading_entry(inquiry, step)
            answers.append(answered("It reads nothing", 0.0))
        answers.append(answered("I cannot do this test", None))
        so_far = f"{reading_text(inquiry)} {suspects_text(inquiry)}".strip()
        standing = muted_label(so_far, wrap=True)
        number = inquiry.steps_done + 1
        heading = f"Test {number}. {words.title}"
        items: list[Item | str | None] = [words.how, bold_label(words.expect), entry, column(*answers), standing]
        self._show(heading, *items, answers=answers, first_stop=self.reading if entry else None)

    def _reading_entry(self, inquiry: Inquiry, step: Step) -> QWidget:
        self.reading = QLineEdit(placeholderText="such as 0.25 V or 40 mV")
        self.reading.setAccessibleName("The meter's reading")
        self.reading.setToolTip(tip("What the meter shows, with its unit."))
        problem = ProblemLabel()

        def take() -> None:
            try:
                volts = READING_INPUT.read(self.reading.text())
            except InputError as error:
                # The refusal goes on to give a range, where an example helps more.
                trouble, _, _ = str(error).partition(" Give ")
                problem.setProblem(f"Reading: {trouble} Type it with its unit, as in 0.25 V or 40 mV.")
                self.reading.setFocus()
                return
            self._go_to(partial(self._go_on, inquiry.answering(step, volts)))

        self.next_button = button("Next", "Go on with that reading.", take)
        self.next_button.setAutoDefault(True)
        self.reading.returnPressed.connect(take)
        entry = row(plain_label("It reads"), (self.reading, 1), self.next_button)
        return holding(column(entry, problem))

    def _conclude(self, inquiry: Inquiry) -> None:
        conclusion = outcome(inquiry)
        answers = self._ways_on(inquiry, conclusion)
        remedies = [
            column(bold_label(remedy.heading), _paragraph(remedy.text), spacing=0) for remedy in conclusion.remedies
        ]
        # The buttons come before a long list, which would push them out of sight.
        self._show(conclusion.heading, conclusion.text, column(*answers), *remedies, answers=answers)

    def _ways_on(self, inquiry: Inquiry, conclusion: Outcome) -> list[QPushButton]:
        """The buttons under a conclusion: to leave the check, to do one more test, or to go on after mending."""
        next_move = conclusion.next_move
        buttons = []
        if conclusion.is_sound:
            label = "Go on to the advice" if next_move is NextMove.ADVICE else "Add the stations near me"
            leave = button(label, "Leave the check, and go there.", partial(self._leave, conclusion))
            leave.setAutoDefault(True)
            buttons.append(leave)
        step = inquiry.telling_step
        if step and not inquiry.is_found and next_move is not NextMove.STOP:
            equipped = inquiry._replace(has_meter=inquiry.has_meter or step.needs_meter)
            buttons.append(self._choice("Do that test", partial(self._ask, equipped, step)))
        if next_move is NextMove.MEND:
            mended = "all of these" if conclusion.remedies else "that"
            label = f"I have seen to {mended}, and it is no better"
            buttons.append(self._choice(label, partial(self._go_on, inquiry.after_mending())))
        return buttons

    def _leave(self, conclusion: Outcome) -> None:
        """Go to the stations or to the advice. If the check found a weaker field, the design first assumes that."""
        if conclusion.field is not None and self._subject:
            design = self._subject.design
            to_one_figure = float(f"{conclusion.field:.0e}")
            signal = design.signal.given_as(field_strength=to_one_figure, amplitude="rms")
            weaker = replace(design, signal=signal.assuming("field_strength"))
            self.document.take(design, weaker, "A weaker signal")
        self.wants.emit(ViewName.LIST if conclusion.next_move is NextMove.STATIONS else ViewName.OVERVIEW)
