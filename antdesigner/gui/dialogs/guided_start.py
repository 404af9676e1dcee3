"""File > New: four questions, and then a design."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from PySide6.QtWidgets import QDialog, QFormLayout, QLabel, QLineEdit, QWidget, QWizard, QWizardPage

from ...analysis.improve.alternative import first_radio, path_to, with_best_alternative
from ...design.errors import InputError, prefixed, quoted
from ...design.first_design import (
    EARPIECES,
    FRAME_WIDTH,
    GROUNDS,
    KITS,
    PLACES,
    SIZES,
    WIRE_LENGTH,
    Answers,
    blank_design,
    usual_size,
)
from ...design.inputs.declarations import Quantity
from ...design.inputs.place import read_place
from ...design.inputs.units import LENGTH
from ...design.model import Design, Stations
from ...design.signal import DISTANCE_INPUT, FREQUENCY_INPUT
from ..jobs import Job
from ..theme import plain_label
from ..widgets.layout import STRETCH, column
from ..widgets.picture_choice import PictureChoice
from ..widgets.place_field import PlaceField
from ..widgets.problem import ProblemLabel

_UNKNOWN = "I don't know"


class _Question(QWizardPage):
    """A page whose `read` gives its answers, or refuses them. The reason is shown under the inputs."""

    def __init__(self, title: str, hint: str) -> None:
        super().__init__()
        self.setTitle(title)
        self.problem, self.form = ProblemLabel(), QFormLayout()
        self._pictures = column(spacing=8)
        self.setLayout(
            column(plain_label(hint, wrap=True), self._pictures, self.form, self.problem, STRETCH, spacing=10)
        )

    def add_choice(self, options: Mapping[str, str]) -> PictureChoice:
        self._pictures.addWidget(choice := PictureChoice(options))
        return choice

    def add_line(self, label: str, line: QLineEdit) -> QLineEdit:
        line.setAccessibleName(label)
        line.textEdited.connect(lambda: self.problem.setProblem(""))
        self.form.addRow(label, line)
        return line

    def read(self) -> dict[str, Any]:
        raise NotImplementedError

    def validatePage(self) -> bool:
        try:
            self.read()
        except InputError as error:
            self.problem.setProblem(str(error))
            return False
        return True


def _typed(line: QLineEdit, declared: Quantity, unit: str, imperial: bool) -> float | None:
    with prefixed(f"{line.accessibleName()}:"):
        return declared.read(line.text(), unit, imperial) if line.text().strip() else None


class StationQuestion(_Question):
    def __init__(self, imperial: bool) -> None:
        super().__init__(
            "Where are you, and which station?", "What kind of station is it? Leave blank what you don't know."
        )
        self._imperial, self._far = imperial, "mi" if imperial else "km"
        self.kind = self.add_choice(SIZES)
        self.frequency = self.add_line("Its frequency", QLineEdit(placeholderText=f"{_UNKNOWN}; or such as 909 kHz"))
        self.distance = self.add_line(
            "How far away it is", QLineEdit(placeholderText=f"{_UNKNOWN}; or such as 15 {self._far}, or its town")
        )
        self.town = PlaceField(Stations.inputs()["position"])
        self.add_line("Your town", self.town).setPlaceholderText("Needed only for its town, and for station lists")

    def read(self) -> dict[str, Any]:
        self.town.finish()
        if self.town.problem:
            raise InputError(f"Your town: {self.town.problem}")
        answers: dict[str, Any] = {"position": self.town.position, "station": self.kind.chosen()}
        answers["frequency"] = _typed(self.frequency, FREQUENCY_INPUT, "kHz", self._imperial)
        if not self.distance.text().strip()[:1].isalpha():
            return answers | {"distance": _typed(self.distance, DISTANCE_INPUT, self._far, self._imperial)}
        with prefixed("How far away it is:"):
            there, _ = read_place(self.distance.text())
            if self.town.position is None:
                raise InputError(f"to measure from {quoted(self.distance.text())}, give your own town too.")
        return answers | dict(zip(("distance", "bearing"), path_to(self.town.position, there), strict=True))


class PlaceQuestion(_Question):
    def __init__(self, imperial: bool) -> None:
        super().__init__(
            "Where can the wire or frame go?", "Keep well away from power lines. You can drag it into shape afterwards."
        )
        self._imperial = imperial
        self.place, self.length = self.add_choice(PLACES), self.add_line(WIRE_LENGTH.label, QLineEdit())
        self.place.changed.connect(self._follow)
        self._follow()

    def _declared(self) -> Quantity:
        return FRAME_WIDTH if self.place.chosen() == "frame" else WIRE_LENGTH

    def _follow(self) -> None:
        label, usual = self.form.labelForField(self.length), usual_size(self.place.chosen(), self._imperial)
        assert isinstance(label, QLabel)
        label.setText(self._declared().label)
        self.length.setAccessibleName(self._declared().label)
        self.length.setPlaceholderText(f"{_UNKNOWN}: take {self._declared().show(usual, self._imperial)}")

    def read(self) -> dict[str, Any]:
        unit = LENGTH.unit_for(usual_size(self.place.chosen(), self._imperial), self._imperial)
        return {"place": self.place.chosen(), "size": _typed(self.length, self._declared(), unit, self._imperial)}


class GroundQuestion(_Question):
    def __init__(self) -> None:
        super().__init__(
            "What is your ground?",
            "A wire needs a way back to earth; a frame does not. Never use a gas pipe or a mains socket.",
        )
        self.ground = self.add_choice(GROUNDS)

    def read(self) -> dict[str, Any]:
        return {"ground": self.ground.chosen()}


class SetQuestion(_Question):
    def __init__(self) -> None:
        super().__init__("Which set and earpiece?", "Choose the nearest of each.")
        self.kit, self.earpiece = self.add_choice(KITS), self.add_choice(EARPIECES)

    def read(self) -> dict[str, Any]:
        return {"kit": self.kit.chosen(), "earpiece": self.earpiece.chosen()}


class GuidedStart(QWizard):
    """Once it is accepted, `design` is the new one."""

    def __init__(self, parent: QWidget, imperial: bool) -> None:
        super().__init__(parent)
        self.setWindowTitle("A new design")
        self.setWizardStyle(QWizard.WizardStyle.ClassicStyle)
        self.design, self._imperial = blank_design(imperial), imperial
        self.questions = StationQuestion(imperial), PlaceQuestion(imperial), GroundQuestion(), SetQuestion()
        for each in self.questions:
            self.addPage(each)
        self.questions[0].setMinimumSize(self.questions[-1].sizeHint())
        self.setOption(QWizard.WizardOption.NoBackButtonOnStartPage)
        self.setOption(QWizard.WizardOption.HaveCustomButton1)
        self.setButtonText(QWizard.WizardButton.CustomButton1, "Blank design")
        self.customButtonClicked.connect(lambda: QDialog.done(self, QDialog.DialogCode.Accepted))
        # With no room for an alternative, their own antenna is still an answer.
        self._job = Job(self, lambda reason: self._finish(first_radio(self._answers())))
        self._job.done.connect(self._finish)
        self.finished.connect(lambda: self._job.cancel(wait=True))

    def accept(self) -> None:
        """The search takes a second or two, and Cancel works meanwhile."""
        self.setButtonText(QWizard.WizardButton.FinishButton, "Working…")
        for each in (
            self.currentPage(),
            *map(self.button, (QWizard.WizardButton.FinishButton, QWizard.WizardButton.BackButton)),
        ):
            each.setEnabled(False)
        self._job.request(partial(with_best_alternative, self._answers()))

    def _answers(self) -> Answers:
        return Answers(
            imperial=self._imperial, **{key: value for each in self.questions for key, value in each.read().items()}
        )

    def _finish(self, design: Design) -> None:
        self.design = design
        super().accept()
