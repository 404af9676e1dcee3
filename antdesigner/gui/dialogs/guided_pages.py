"""The guided start's questions. Each gives its answers by their names in `Answers`."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from PySide6.QtWidgets import QCheckBox, QFormLayout, QLineEdit, QWizardPage

from ...analysis.improve.first_radio import path_to
from ...design.errors import InputError, prefixed, quoted
from ...design.first_design import (
    EARPIECES,
    FRAME_WIDTH,
    GROUNDS,
    KITS,
    OUTDOOR_PLACES,
    PLACES,
    SIZES,
    TOP_FLOOR,
    WIRE_LENGTH,
    Answers,
    Home,
    home_of,
    usual_power,
    usual_size,
)
from ...design.inputs.numbers import counted
from ...design.inputs.place import read_place
from ...design.inputs.units import LENGTH
from ...design.model import Stations
from ...design.places.towns import near_text
from ...design.signal import DISTANCE_INPUT, FREQUENCY_INPUT, POWER_INPUT
from ...design.space import Space
from ..theme import GAP, PADDING, plain_label, tip
from ..widgets.land_choice import HINT, QUESTION, LandChoice
from ..widgets.layout import STRETCH, column, combo, row
from ..widgets.picture_choice import PictureChoice
from ..widgets.place_field import PlaceField
from ..widgets.problem import ProblemLabel, outline
from .which_place import settle_place

_UNKNOWN = "I don't know"
_HEDGES = re.compile(r"(?i)^(about|around|roughly|approx\.?|~) ?(?=\d)| (away|off)$")
# Countries number their floors differently, so they are counted from the ground.
_FLOORS = {0: "The ground floor"} | {floor: f"{counted(floor, 'floor')} up" for floor in range(1, TOP_FLOOR + 1)}


class Question(QWizardPage):
    """A page whose `read` gives its answers, or refuses them. The reason is shown under the inputs."""

    def __init__(self, title: str, hint: str) -> None:
        super().__init__()
        self.setTitle(title)
        self.problem = ProblemLabel()
        self.form = QFormLayout()
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.form.setVerticalSpacing(GAP)
        layout = column(plain_label(hint, wrap=True), self.form, self.problem, STRETCH, spacing=PADDING)
        # The wizard indents its title by about this much.
        layout.setContentsMargins(GAP, 0, GAP, 0)
        self.setLayout(layout)

    def add_choice(self, options: Mapping[str, str]) -> PictureChoice:
        choice = PictureChoice(options)
        self.form.addRow(choice)
        return choice

    def add_line(self, label: str, line: QLineEdit) -> QLineEdit:
        line.setAccessibleName(label)
        line.textEdited.connect(self.forget_problem)
        self.form.addRow(label, line)
        return line

    def read(self) -> dict[str, Any]:
        raise NotImplementedError

    def is_answered(self) -> bool:
        """Whether the user has typed or chosen anything here."""
        has_text = any(each.text().strip() for each in self.findChildren(QLineEdit))
        return has_text or any(value is not None for value in self.read().values())

    def validatePage(self) -> bool:
        try:
            self.read()
        except InputError as error:
            self.problem.setProblem(str(error))
            return False
        return True

    def forget_problem(self) -> None:
        self.problem.setProblem("")
        for line in self.findChildren(QLineEdit):
            outline(line, is_wrong=False)


@contextmanager
def _reading(line: QLineEdit) -> Iterator[None]:
    """A refusal names the box, marks it, and puts the cursor there."""
    try:
        with prefixed(f"{line.accessibleName()}:"):
            yield
    except InputError:
        outline(line, is_wrong=True)
        line.setFocus()
        raise


def _said(line: QLineEdit) -> str:
    """The box's text, without the "about" of "about 8 miles"."""
    return _HEDGES.sub("", line.text().strip())


def _typed(line: QLineEdit, read: Callable[[str], float]) -> float | None:
    """The number that `read` makes of the box's text, or None if the box is empty."""
    text = _said(line)
    with _reading(line):
        return read(text) if text else None


class StationQuestion(Question):
    def __init__(self, imperial: bool) -> None:
        super().__init__(
            "Where are you, and which station?",
            "Leave blank what you don't know. Your town alone will do: we then help you to find its stations.",
        )
        self._imperial = imperial
        self._distance_unit = "mi" if imperial else "km"
        self.town = PlaceField(Stations.inputs()["position"])
        self.add_line("Your town", self.town)
        self.town.problemChanged.connect(self.problem.setProblem)
        self.frequency = self.add_line("The station's frequency", QLineEdit())
        self.frequency.setPlaceholderText("Such as 1010 AM" if imperial else "Such as 909 kHz")
        self.distance = self.add_line("How far away it is", QLineEdit())
        self.distance.setPlaceholderText(f"Such as 15 {self._distance_unit}, or the station's town")
        self.power = self.add_line("Its power", QLineEdit())
        self._kind_label = plain_label("If you don't know its power, what kind of station is it?")
        self.form.addRow(self._kind_label)
        self.kind = self.add_choice(SIZES)
        self.kind.changed.connect(self._follow)
        self.power.textChanged.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        """The pictures are only a way to guess the power."""
        usual = POWER_INPUT.show(usual_power(self.kind.chosen()))
        self.power.setPlaceholderText(f"{_UNKNOWN}: take {usual}")
        must_guess = not self.power.text().strip()
        self._kind_label.setEnabled(must_guess)
        self.kind.setEnabled(must_guess)

    def validatePage(self) -> bool:
        if self.town.isModified():
            settle_place(self.town)
        self.town.finish()
        if self._is_given_as_a_town and self.town.position and not self.town.problem:
            settle_place(self.distance, self.town.position, self._imperial)
        return super().validatePage()

    def read(self) -> dict[str, Any]:
        self.town.finish()
        with _reading(self.town):
            if self.town.problem:
                raise InputError(self.town.problem)
        return {
            "position": self.town.position,
            "frequency": _typed(self.frequency, lambda text: FREQUENCY_INPUT.read(text, "kHz")),
            **self._path(),
            "power": _typed(self.power, POWER_INPUT.read_unprompted),
            "station": self.kind.chosen(),
        }

    @property
    def stations_town(self) -> str:
        """The full name of the town that was given in place of a distance, or empty if none was."""
        if not self._is_given_as_a_town:
            return ""
        return read_place(_said(self.distance), self.town.position).town

    @property
    def _is_given_as_a_town(self) -> bool:
        first_letter = _said(self.distance)[:1]
        return first_letter.isalpha()

    def _path(self) -> dict[str, Any]:
        """The distance to the station, and its bearing too if the station was given by its town."""
        if not self._is_given_as_a_town:
            return {"distance": _typed(self.distance, self._read_distance)}
        text = _said(self.distance)
        with _reading(self.distance):
            there = read_place(text, self.town.position).position
            if self.town.position is None:
                raise InputError(f"to measure from {quoted(text)}, give your own town too.")
        distance, bearing = path_to(self.town.position, there)
        return {"distance": distance, "bearing": bearing}

    def _read_distance(self, text: str) -> float:
        return DISTANCE_INPUT.read(text, self._distance_unit, self._imperial)


class LandQuestion(Question):
    """This is asked only of those who have said where they are. It repeats that, so that a wrong place is seen."""

    def __init__(self, station: StationQuestion, imperial: bool) -> None:
        super().__init__(QUESTION, HINT)
        self._station = station
        self._imperial = imperial
        self.near = plain_label(wrap=True)
        self.form.addRow(self.near)
        self.land = LandChoice()
        self.land.number.textEdited.connect(self.forget_problem)
        self.form.addRow(self.land)

    @property
    def is_asked(self) -> bool:
        return self._station.town.position is not None

    def initializePage(self) -> None:
        position = self._station.town.position
        assert position is not None
        town = self._station.stations_town
        theirs = f", and the station is at {town}" if town else ""
        self.near.setText(f"You are {near_text(position, self._imperial)}{theirs}. If that is wrong, go back.")
        self.land.set_position(position)

    def read(self) -> dict[str, Any]:
        return {"land": self.land.read() if self.is_asked else None}


class PlaceQuestion(Question):
    """What the user has not said of their home follows from the pictures, and is shown as it stands."""

    def __init__(self, imperial: bool) -> None:
        super().__init__(
            "Where can the wire or frame go?", "Keep well away from power lines. You can drag it into shape afterwards."
        )
        self._imperial = imperial
        # The floor, outdoors and can_dig, once the user has set them.
        self._told: dict[str, Any] = {}
        self._ground: str | None = None
        self.place = self.add_choice(PLACES)
        self.length = self.add_line(WIRE_LENGTH.label, QLineEdit())
        self.width_box = self.add_line(FRAME_WIDTH.label, QLineEdit())
        self.floor = combo("Floor", _FLOORS, characters=16, help=Space.inputs()["floor"].help)
        self.floor.setMaxVisibleItems(10)
        self.form.addRow("Where the set is", row(self.floor, STRETCH))
        self.outdoors = self._add_tick("At my home", "A wire can go outside", "outdoors")
        self.can_dig = self._add_tick("", "I can dig, or drive a rod into the soil", "can_dig")
        self.place.changed.connect(self._take_place)
        self.floor.activated.connect(self._take_floor)
        self.outdoors.clicked.connect(self._take_outdoors)
        self.can_dig.clicked.connect(self._take_digging)
        self._follow()

    def _add_tick(self, label: str, text: str, key: str) -> QCheckBox:
        tick = QCheckBox(text)
        tick.setToolTip(tip(Space.inputs()[key].help))
        self.form.addRow(label, tick)
        return tick

    @property
    def home(self) -> Home:
        return home_of(Answers(place=self.place.chosen(), ground=self._ground, **self._told))

    @property
    def rules_out_a_rod(self) -> bool:
        return self._told.get("outdoors") is False or self._told.get("can_dig") is False

    def take_ground(self, ground: str | None) -> None:
        self._ground = ground
        self._follow()

    def _take_place(self) -> None:
        if self.place.chosen() in OUTDOOR_PLACES and self._told.get("outdoors") is False:
            del self._told["outdoors"]
        self.forget_problem()
        self._follow()

    def _take_floor(self, floor: int) -> None:
        self._told["floor"] = floor
        self._follow()

    def _take_outdoors(self, is_ticked: bool) -> None:
        self._told["outdoors"] = is_ticked
        if not is_ticked and self.place.chosen() in OUTDOOR_PLACES:
            self.place.choose("indoors")
        self._follow()

    def _take_digging(self, is_ticked: bool) -> None:
        self._told["can_dig"] = is_ticked
        if is_ticked:
            self._told["outdoors"] = True
        self._follow()

    def _follow(self) -> None:
        """Show the home as it now stands: what the user has said, and what we assume of the rest."""
        if self.rules_out_a_rod and self._ground == "rod":
            self._ground = None
        home = self.home
        self.floor.setCurrentIndex(home.floor)
        self.outdoors.setChecked(home.outdoors)
        self.can_dig.setChecked(home.can_dig)
        # Each has a box of its own, so that a look at the frame does not lose the wire's length.
        self.form.setRowVisible(self.length, home.place != "frame")
        self.form.setRowVisible(self.width_box, home.place == "frame")
        usual = WIRE_LENGTH.show(usual_size(home.place, self._imperial), self._imperial)
        for line in self.length, self.width_box:
            line.setPlaceholderText(f"{_UNKNOWN}: take {usual}")

    def read(self) -> dict[str, Any]:
        place = self.place.chosen()
        is_a_frame = place == "frame"
        line = self.width_box if is_a_frame else self.length
        declared = FRAME_WIDTH if is_a_frame else WIRE_LENGTH
        unit = LENGTH.unit_for(usual_size(place, self._imperial), self._imperial)
        size = _typed(line, lambda text: declared.read(text, unit, self._imperial))
        return {"place": place, "size": size, **self._told}


class GroundQuestion(Question):
    def __init__(self, place: PlaceQuestion) -> None:
        super().__init__(
            "What is your ground?",
            "A wire needs a connection to the earth; a frame does not. Never use a gas pipe or a mains socket.",
        )
        self._place = place
        self.ground = self.add_choice(GROUNDS)
        self.note = plain_label(wrap=True)
        self.form.addRow(self.note)
        self.ground.changed.connect(self._follow)

    def initializePage(self) -> None:
        has_no_rod = self._place.rules_out_a_rod
        if has_no_rod and self.ground.chosen() == "rod":
            self.ground.choose(None)
        self.ground.buttons["rod"].setEnabled(not has_no_rod)
        self._follow()

    def _follow(self) -> None:
        """Pass the choice of ground to the question about the place, and say what follows from it."""
        self._place.take_ground(None)
        home_before = self._place.home
        self._place.take_ground(self.ground.chosen())
        notes = []
        if self._place.rules_out_a_rod:
            notes.append("A rod needs a wire outside and a place to dig. If you have both, go back and tick them.")
        elif self.ground.chosen() == "rod" and self._place.home != home_before:
            notes.append("Since you have a rod, we take it that a wire can go outside, and that you can dig.")
        if self.ground.chosen() == "none":
            lacking = "metal pipe" if self._place.home.can_dig else "metal pipe and no rod"
            notes.append(f"We will suggest what needs no {lacking}.")
        if self.ground.chosen() is None and home_before.place != "frame":
            usual = GROUNDS[home_before.usual_ground].lower()
            notes.append(f"If you don't know, we assume {usual}.")
        self.note.setText("\n".join(notes))

    def read(self) -> dict[str, Any]:
        return {"ground": self.ground.chosen()}


class SetQuestion(Question):
    def __init__(self) -> None:
        super().__init__("Which set and earpiece?", "Choose the nearest of each.")
        self.kit = self.add_choice(KITS)
        self.earpiece = self.add_choice(EARPIECES)

    def read(self) -> dict[str, Any]:
        return {"kit": self.kit.chosen(), "earpiece": self.earpiece.chosen()}
