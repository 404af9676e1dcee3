"""A wire antenna, as it is hung."""

import math
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any, ClassVar, Self

from ..errors import InputError
from ..inputs.catalogue import COVERINGS, SURROUNDINGS
from ..inputs.declarations import Choice, Quantity, preset, when
from ..inputs.record import KeyPath
from ..inputs.units import CAPACITANCE, DECIBELS, LENGTH, PLAIN, SMALL_LENGTH, THICKNESS
from .antenna import WIRE_DIAMETER, Antenna
from .ground import Ground
from .route import LOWEST, Line, Point, Points, check_route, with_length

_NAMED = when("shape", "vertical", "inverted-l", "t", "sloper")
_PATH = when("shape", "path")
# A set that must be off the soil, and has no height given, stands on a table.
_TABLE = 0.75
_SPARE_AT_EACH_END = 0.5


@dataclass(frozen=True, kw_only=True)
class Wire(Antenna):
    """A wire that runs from the set. Lengths are in metres; a point is along, across and up."""

    KIND = "wire"
    NOUN = "Wire"
    DESCRIPTION = "Wire, outdoors or in"
    DERIVED_AFTER = "points"
    DERIVED: ClassVar = {
        "total_length": Quantity(
            "Wire length", "All the wire from the set onward. Type a length, and the far end moves.",
            LENGTH, 0.1, 2000, usual=(5, 120),
        ),
        "last_height": Quantity(
            "Far end", "The height of the last point.", LENGTH, LOWEST, 300, usual=(1, 30), only=_PATH,
        ),
    }  # fmt: skip

    shape: str = Choice(
        "Shape", "Straight up; up and then along (inverted L); up to the middle of a top (T); sloping; or any path.",
        {"vertical": "Vertical", "inverted-l": "Up, then along (L)", "t": "T",
         "sloper": "One straight run", "path": "Any path"},
        menu_labels={"vertical": "Straight up", "t": "Up to the middle (T)"},
    ).default("vertical")  # fmt: skip
    height: float = Quantity(
        "Height", "From the soil to the top of the wire; for a straight run, to its far end.",
        LENGTH, 0.1, 300, usual=(1, 30), only=_NAMED, required=True,
    ).default(8.0)  # fmt: skip
    span: float = Quantity(
        "Along", "The span: how far the wire goes, as seen from above. For a T, it is the whole top.",
        LENGTH, 0.1, 1000, usual=(2, 100), only=when("shape", "inverted-l", "t", "sloper"), required=True,
    ).default(20.0)  # fmt: skip
    end_height: float | None = Quantity(
        "Far end", "The height of the top's far end, if it is not level.",
        LENGTH, 0.1, 300, usual=(1, 30), only=when("shape", "inverted-l", "t"), blank="level", group="More",
    ).default(None)  # fmt: skip
    points: tuple[Point, ...] = Points(
        "Points", "The supports, in order from the set.", only=_PATH, required=True,
    ).default(())  # fmt: skip
    set_height: float = Quantity(
        "Set's height", "From the soil to the set: about 1 m downstairs, 4 m upstairs. The ground lead drops from it.",
        LENGTH, 0, 300, usual=(0, 12),
    ).default(0.0)  # fmt: skip
    surroundings: str = preset(
        "Surroundings", "Trees and walls near the wire take power from it. Our figures for that are estimates.",
        SURROUNDINGS, first="surroundings_loss", own={"screening": 0},
    ).default("none")  # fmt: skip
    wire_diameter: float = WIRE_DIAMETER.default(None)
    covering: str = preset(
        "Insulation", "The wire's plastic jacket. Choosing one also sets the usual size of its metal.", COVERINGS,
        first="insulation", own={"insulation_permittivity": 3.5, "insulation_loss_tangent": 0.05}, group="Wire",
        plain=True,
    ).default("bare")  # fmt: skip
    insulation: float | None = Quantity(
        "Jacket", "The thickness of the insulation.", THICKNESS, 0, 0.02, usual=(0, 2e-3), group="More",
    ).default(None)  # fmt: skip
    insulation_permittivity: float | None = Quantity(
        "Its permittivity", "About 3.5 for PVC, and 2.3 for polythene.", PLAIN, 1, 20, usual=(2, 6), group="More",
    ).default(None)  # fmt: skip
    insulation_loss_tangent: float | None = Quantity(
        "Its loss", "The jacket's loss tangent: about 0.05 for PVC, and 0.0005 for polythene.",
        PLAIN, 0, 1, usual=(0, 0.15), group="More",
    ).default(None)  # fmt: skip
    surroundings_loss: float | None = Quantity(
        "Nearby loss", "The surroundings as a loss tangent on the wire's capacitance: 0.004 to 0.014 in a garden.",
        PLAIN, 0, 0.5, usual=(0, 0.03), group="More",
    ).default(None)  # fmt: skip
    screening: float | None = Quantity(
        "Screening", "How much weaker the field is indoors. It is a guess until you measure it.",
        DECIBELS, 0, 80, usual=(0, 30), group="More",
    ).default(None)  # fmt: skip
    stray_capacitance: float = Quantity(
        "Stray capacitance", "From the lead-in to the ground, such as along a wall. A fit to a measurement sets it.",
        CAPACITANCE, 0, 5e-9, usual=(0, 2e-10), group="More",
    ).default(0.0)  # fmt: skip
    ground: Ground = field(default_factory=Ground, metadata={"part": Ground})

    def __post_init__(self) -> None:
        if self.wire_diameter is None:
            usual = self.defaults_for("covering", self.covering)
            object.__setattr__(self, "wire_diameter", usual.get("wire_diameter", 1e-3))
        super().__post_init__()

    @classmethod
    def starter(cls) -> Self:
        return cls(shape="inverted-l", set_height=1.0, surroundings="garden")

    @classmethod
    def defaults_for(cls, key: str, value: object) -> dict[str, Any]:
        values = COVERINGS[value].values if key == "covering" and isinstance(value, str) and value in COVERINGS else {}
        return {"wire_diameter": values["wire_diameter"]} if "wire_diameter" in values else {}

    @property
    def set_position(self) -> Point:
        """A set left at 0 stands as low as its ground allows."""
        lowest = _TABLE if self.ground.kind in ("none", "radiator") else self.ground.arm_height
        has_lead = self.set_height > self.ground.arm_height + max(0.01, 5 * self.wire_diameter)
        return 0.0, 0.0, self.set_height if has_lead else lowest

    @property
    def is_indoors(self) -> bool:
        return bool(self.value("screening"))

    @property
    def route(self) -> tuple[Point, ...]:
        """From the set to the far end."""
        start, far = self.set_position, self.end_height or self.height
        if self.shape == "path":
            return start, *self.points
        if self.shape in ("vertical", "sloper"):
            return start, (self.reach, 0.0, self.height)
        share = 0.5 if self.shape == "t" else 0.0
        corner, end = (0.0, 0.0, self.height + share * (far - self.height)), (self.span * (1 - share), 0.0, far)
        return (start, end) if math.dist(start, corner) < 0.01 else (start, corner, end)

    @property
    def lines(self) -> list[Line]:
        """The route, and a T's other arm."""
        behind = [(self.route[-2], (-self.span / 2, 0.0, self.height))] if self.shape == "t" else []
        return [*pairwise(self.route), *behind]

    @property
    def ground_lines(self) -> list[Line]:
        """The ground's conductors in the air, away from the set: its lead, and then any pipe or arms."""
        start, ground = self.set_position, self.ground
        if ground.kind == "none":
            return []
        if ground.kind == "radiator":
            tap = (-ground.lead_length, 0.0, start[2])
            return [(start, tap), (tap, (tap[0], 0.0, 0.0))]
        hub = (0.0, 0.0, ground.arm_height)
        return [(start, hub)] * (start != hub) + [(hub, tip) for tip in ground.arm_tips]

    @property
    def lead_length(self) -> float:
        return (
            self.ground.lead_length if self.ground.kind == "radiator" else self.set_position[2] - self.ground.arm_height
        )

    @property
    def reach(self) -> float:
        """How far it goes from the set, as seen from above; for a T, the whole top."""
        if self.shape == "path":
            return max(math.hypot(x, y) for x, y, _ in self.points)
        return self.span if self.matters("span") else 0.0

    @property
    def top(self) -> float:
        return max(point[2] for line in self.lines for point in line)

    @property
    def last_height(self) -> float:
        return self.route[-1][2]

    @property
    def total_length(self) -> float:
        return sum(math.dist(*line) for line in self.lines)

    @property
    def ties(self) -> int:
        """The insulators that hold it up."""
        return len(self.points) if self.shape == "path" else 2 if self.shape in ("inverted-l", "t") else 1

    @property
    def spare_wire(self) -> float:
        """For each tie, and for the set."""
        return _SPARE_AT_EACH_END * (self.ties + 1)

    @property
    def ground_to_tip(self) -> float:
        """The length that the current runs along, which sets where the wire resonates."""
        lead = sum(math.dist(*line) for line in self.ground_lines[: 2 if self.ground.kind == "radiator" else 1])
        return sum(math.dist(*line) for line in pairwise(self.route)) + (0 if self.ground.arm_height else lead)

    def edited(self, path: KeyPath, value: Any) -> Self:
        if path == ("total_length",):
            return self._with_length(value)
        if path == ("last_height",):
            return replace(self, points=(*self.points[:-1], (*self.points[-1][:2], value)))
        if path == ("shape",) and value == "path" != self.shape:
            return replace(self, shape=value, points=self.route[1:], end_height=None)
        if path == ("shape",) and value != "path" == self.shape:
            height = max(self.top, self.set_position[2] + 1)
            return replace(self, shape=value, points=(), height=height, span=round(min(max(self.reach, 1), 1000), 2))
        return super().edited(path, value)

    def _with_length(self, length: float) -> Self:
        if self.shape == "path":
            return replace(self, points=with_length(self.route, length))
        if self.shape == "vertical":
            return replace(self, height=round(self.set_position[2] + length, 6))
        top = self.lines[-2:] if self.shape == "t" else self.lines[-1:]
        riser = self.total_length - sum(math.dist(*line) for line in top)
        rise = sum(abs(end[2] - start[2]) for start, end in top)
        if length < (least := riser + rise + 0.1):
            raise InputError(
                f"total_length: {LENGTH.show(length)} does not reach that high. "
                f"Give at least {LENGTH.show(least)}, or lower the wire."
            )
        return replace(self, span=round(math.sqrt((length - riser) ** 2 - rise**2), 6))

    def check(self) -> None:
        object.__setattr__(self, "points", tuple(tuple(map(float, point)) for point in self.points))
        if self.ground.kind == "counterpoise" and 0 < self.set_height < self.ground.height:
            raise InputError(
                f"set_height: {LENGTH.show(self.set_height)} is below the counterpoise, at "
                f"{LENGTH.show(self.ground.height)}. Raise the set, or lower the counterpoise."
            )
        if self.ground.kind == "counterpoise" and self.ground.height < 2 * self.wire_diameter:
            raise InputError(
                f"wire_diameter: {SMALL_LENGTH.show(self.wire_diameter)} touches the soil. Raise the counterpoise."
            )
        if self.shape != "path":
            self._check_sizes()
        elif not self.points:
            raise InputError("points: a path needs at least one. Give along, across and up for each support.")
        if self.shape == "path" or self.ground_lines:
            check_route(self.route, self.ground_lines, self.wire_diameter + 2 * self.value("insulation"))

    def _check_sizes(self) -> None:
        shortest, show = min(self.height, self.reach or self.height), SMALL_LENGTH.show
        if shortest < 20 * self.wire_diameter:
            raise InputError(
                f"wire_diameter: {show(self.wire_diameter)} is too thick for a run of {show(shortest)}. "
                f"Give at most {show(shortest / 20)}, or make the antenna larger."
            )
        start, first = self.route[:2]
        if self.shape != "sloper" and start[2] and first[:2] == start[:2] and first[2] < start[2] + 0.1:
            raise InputError(
                f"height: {LENGTH.show(self.height)} is not above the set, at {LENGTH.show(start[2])}. "
                "Raise the wire, lower the set, or choose one straight run, which may run downhill."
            )
