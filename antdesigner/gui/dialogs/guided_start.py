"""File > New: four questions, one more for those who say where they are, and then a design."""

from functools import partial
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtGui import QCloseEvent, QKeyEvent
from PySide6.QtWidgets import QDialog, QPushButton, QWidget, QWizard

from ...analysis.improve.first_radio import first_radio, with_best_alternative
from ...design.first_design import Answers, blank_design
from ...design.model import Design
from ..jobs import Job
from ..theme import line_of, styled
from .guided_pages import GroundQuestion, LandQuestion, PlaceQuestion, SetQuestion, StationQuestion
from .messages import Button, ask

_BACK = QWizard.WizardButton.BackButton
_NEXT = QWizard.WizardButton.NextButton
_FINISH = QWizard.WizardButton.FinishButton
_CANCEL = QWizard.WizardButton.CancelButton
_BLANK = QWizard.WizardButton.CustomButton1
_LINES_FOR_A_REFUSAL = 3


class GuidedStart(QWizard):
    """Once it is accepted, `design` is the new one. Enter always goes on, and no answer is dropped without asking."""

    def __init__(self, parent: QWidget, imperial: bool) -> None:
        super().__init__(parent)
        self.setWindowTitle("A new design")
        self.setWizardStyle(QWizard.WizardStyle.ClassicStyle)
        self.design = blank_design(imperial)
        self._imperial = imperial
        place = PlaceQuestion(imperial)
        station = StationQuestion(imperial)
        self.land = LandQuestion(station, imperial)
        ground = GroundQuestion(place)
        kit = SetQuestion()
        self.questions = station, place, ground, kit
        self._pages = station, self.land, place, ground, kit
        for page in self._pages:
            self.addPage(page)
        self._make_room()
        self._arrange_buttons()
        self._job = Job(self, self._finish_with_no_alternative)
        self._job.done.connect(self._finish)
        self.finished.connect(lambda: self._job.cancel(wait=True))

    def nextId(self) -> int:
        following = super().nextId()
        is_skipped = self.page(following) is self.land and not self.land.is_asked
        return following + 1 if is_skipped else following

    def _make_room(self) -> None:
        """Leave room for the largest page, and a refusal under it, so that the buttons never move."""
        first = self.questions[0]
        width = max(page.sizeHint().width() for page in self._pages)
        height = max(page.sizeHint().height() for page in self._pages)
        first.setMinimumSize(width, height + _LINES_FOR_A_REFUSAL * line_of(self))

    def _arrange_buttons(self) -> None:
        self.setOption(QWizard.WizardOption.NoBackButtonOnStartPage)
        self.setOption(QWizard.WizardOption.HaveCustomButton1)
        self.setButtonText(_BLANK, "Blank design")
        self.setButtonLayout([_BLANK, QWizard.WizardButton.Stretch, _BACK, _NEXT, _FINISH, _CANCEL])
        # A button that is not told otherwise takes Enter for itself while it has the focus.
        for button in map(self.button, (_BLANK, _BACK, _CANCEL)):
            assert isinstance(button, QPushButton)
            button.setAutoDefault(False)
        for onward in _NEXT, _FINISH:
            styled(self.button(onward), "main")
            self.style().polish(self.button(onward))
        self.customButtonClicked.connect(self._skip_the_questions)
        self.button(_CANCEL).clicked.disconnect()
        self.button(_CANCEL).clicked.connect(self.close)
        self.currentIdChanged.connect(self._order_tabs)

    def _order_tabs(self) -> None:
        """Tab goes from the last answer to Next, and comes to Blank design last."""
        for first, second in pairwise(map(self.button, (_BLANK, _NEXT, _FINISH, _BACK, _CANCEL))):
            QWidget.setTabOrder(first, second)
        QWidget.setTabOrder(self.button(_CANCEL), self.button(_BLANK))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            # A key that is held down would run through the questions.
            if not event.isAutoRepeat():
                onward = _FINISH if self.currentPage().isFinalPage() else _NEXT
                self.button(onward).click()
        elif event.key() == Qt.Key.Key_Escape:
            self.close()
        else:
            super().keyPressEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        if self._may_drop_answers("Close the questions, and discard your answers?"):
            self.reject()
        else:
            event.ignore()

    def _skip_the_questions(self) -> None:
        if self._may_drop_answers("Start with a blank design, and discard your answers?"):
            self.design = blank_design(self._imperial)
            QDialog.done(self, QDialog.DialogCode.Accepted)

    def _may_drop_answers(self, question: str) -> bool:
        if not any(each.is_answered() for each in self.questions):
            return True
        return ask(self, question, Button.Discard | Button.Cancel, default=Button.Cancel) == Button.Discard

    def accept(self) -> None:
        """The search takes a second or two, and Cancel works meanwhile."""
        self.setButtonText(_FINISH, "Working…")
        self.currentPage().setEnabled(False)
        for which in _BLANK, _FINISH, _BACK:
            self.button(which).setEnabled(False)
        self._job.request(partial(with_best_alternative, self._answers()))

    def _answers(self) -> Answers:
        by_name = {}
        for page in self._pages:
            by_name.update(page.read())
        return Answers(imperial=self._imperial, **by_name)

    def _finish_with_no_alternative(self, reason: str) -> None:
        """Where there is no room for another antenna, the user's own is still an answer."""
        self._finish(first_radio(self._answers()))

    def _finish(self, design: Design) -> None:
        self.design = design
        super().accept()
