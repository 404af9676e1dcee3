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
from .route import LOWEST, Line, Point, Points, check_route, height_of, length_of, level_distance, with_length

_NAMED = when("shape", "vertical", "inverted-l", "t", "sloper")
_PATH = when("shape", "path")
# A set that must be off the soil, and has no height given, stands on a table.
_TABLE = 0.75
_SPARE_AT_EACH_END = 0.5
# In metres: the least by which a wire rises above its set, or reaches out from its down lead.
_SHORTEST_RUN = 0.1
# The model holds for a run that is at least this many diameters long.
_LEAST_DIAMETERS = 20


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
        # This is asked before the inputs are checked.
        if not (key == "covering" and isinstance(value, str) and value in COVERINGS):
            return {}
        covering = COVERINGS[value].values
        return {"wire_diameter": covering["wire_diameter"]} if "wire_diameter" in covering else {}

    @property
    def set_position(self) -> Point:
        """Where the set stands. One that is left at 0 stands as low as its ground allows."""
        arm_height = self.ground.arm_height
        shortest_lead = max(0.01, 5 * self.wire_diameter)
        if self.set_height > arm_height + shortest_lead:
            return 0.0, 0.0, self.set_height
        if self.ground.kind in ("none", "radiator"):
            return 0.0, 0.0, _TABLE
        return 0.0, 0.0, arm_height

    @property
    def is_indoors(self) -> bool:
        return bool(self.value("screening"))

    @property
    def route(self) -> tuple[Point, ...]:
        """The points from the set to the far end. For a T, they follow its forward arm."""
        start = self.set_position
        if self.shape == "path":
            return start, *self.points
        if self.shape in ("vertical", "sloper"):
            return start, (self.reach, 0.0, self.height)
        far_height = self.end_height or self.height
        share_behind = 0.5 if self.shape == "t" else 0.0
        corner = (0.0, 0.0, self.height + share_behind * (far_height - self.height))
        end = (self.span * (1 - share_behind), 0.0, far_height)
        if math.dist(start, corner) < 0.01:
            return start, end
        return start, corner, end

    @property
    def lines(self) -> list[Line]:
        """The straight stretches of the route, and then a T's other arm."""
        route = self.route
        lines = list(pairwise(route))
        if self.shape == "t":
            fork = route[-2]
            back_end = (-self.span / 2, 0.0, self.height)
            lines.append((fork, back_end))
        return lines

    @property
    def ground_lines(self) -> list[Line]:
        """The ground's conductors in the air, away from the set: its lead, and then any pipe or arms."""
        start = self.set_position
        ground = self.ground
        if ground.kind == "none":
            return []
        if ground.kind == "radiator":
            tap = (-ground.lead_length, 0.0, height_of(start))
            foot_of_pipe = (-ground.lead_length, 0.0, 0.0)
            return [(start, tap), (tap, foot_of_pipe)]
        hub = (0.0, 0.0, ground.arm_height)
        lead = [] if start == hub else [(start, hub)]
        arms = [(hub, tip) for tip in ground.arm_tips]
        return lead + arms

    @property
    def lead_length(self) -> float:
        """The length of the ground lead."""
        if self.ground.kind == "radiator":
            return self.ground.lead_length
        return height_of(self.set_position) - self.ground.arm_height

    @property
    def reach(self) -> float:
        """How far it goes from the set, as seen from above; for a T, the whole top."""
        if self.shape == "path":
            return max(math.hypot(x, y) for x, y, _ in self.points)
        return self.span if self.matters("span") else 0.0

    @property
    def top(self) -> float:
        """The height of its highest point."""
        return max(max(height_of(start), height_of(end)) for start, end in self.lines)

    @property
    def last_height(self) -> float:
        return height_of(self.route[-1])

    @property
    def total_length(self) -> float:
        return length_of(self.lines)

    @property
    def ties(self) -> int:
        """The number of insulators that hold it up."""
        if self.shape == "path":
            return len(self.points)
        return 2 if self.shape in ("inverted-l", "t") else 1

    @property
    def spare_wire(self) -> float:
        """The extra length to cut, for tying it at each insulator and for reaching the set."""
        return _SPARE_AT_EACH_END * (self.ties + 1)

    @property
    def ground_to_tip(self) -> float:
        """The length that the current runs along, which sets where the wire resonates."""
        set_to_tip = length_of(pairwise(self.route))
        if self.ground.arm_height:
            return set_to_tip
        # With no arms, the ground's lines are just the way down to the soil.
        return set_to_tip + length_of(self.ground_lines)

    def edited(self, path: KeyPath, value: Any) -> Self:
        if path == ("total_length",):
            return self._with_length(value)
        if path == ("last_height",):
            return self._with_last_height(value)
        if path == ("shape",):
            is_a_path = self.shape == "path"
            if value == "path" and not is_a_path:
                return self._as_path()
            if value != "path" and is_a_path:
                return self._as_named_shape(value)
        return super().edited(path, value)

    def _with_last_height(self, height: float) -> Self:
        along, across, _ = self.points[-1]
        return replace(self, points=(*self.points[:-1], (along, across, height)))

    def _as_path(self) -> Self:
        _, *supports = self.route
        return replace(self, shape="path", points=tuple(supports), end_height=None)

    def _as_named_shape(self, shape: str) -> Self:
        """This path as a shape with about the same height and reach, kept within what the inputs allow."""
        height = max(self.top, height_of(self.set_position) + 1)
        span = min(max(self.reach, 1), 1000)
        return replace(self, shape=shape, points=(), height=height, span=round(span, 2))

    def _with_length(self, length: float) -> Self:
        if self.shape == "path":
            return replace(self, points=with_length(self.route, length))
        if self.shape == "vertical":
            return replace(self, height=round(height_of(self.set_position) + length, 6))
        # Only the span changes. The down lead, and the heights of the top's ends, stay as they are.
        top = self.lines[-2:] if self.shape == "t" else self.lines[-1:]
        down_lead = self.total_length - length_of(top)
        rise = sum(abs(height_of(end) - height_of(start)) for start, end in top)
        least = down_lead + rise + _SHORTEST_RUN
        if length < least:
            raise InputError(
                f"total_length: {LENGTH.show(length)} does not reach that high. "
                f"Give at least {LENGTH.show(least)}, or lower the wire."
            )
        top_length = length - down_lead
        span = math.sqrt(top_length**2 - rise**2)
        return replace(self, span=round(span, 6))

    def check(self) -> None:
        points = tuple((float(along), float(across), float(up)) for along, across, up in self.points)
        object.__setattr__(self, "points", points)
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
            thickness = self.wire_diameter + 2 * self.value("insulation")
            check_route(self.route, self.ground_lines, thickness)

    def _check_sizes(self) -> None:
        show = SMALL_LENGTH.show
        shortest = min(self.height, self.reach) if self.reach else self.height
        if shortest < _LEAST_DIAMETERS * self.wire_diameter:
            thickest = shortest / _LEAST_DIAMETERS
            raise InputError(
                f"wire_diameter: {show(self.wire_diameter)} is too thick for a run of {show(shortest)}. "
                f"Give at most {show(thickest)}, or make the antenna larger."
            )
        start, first_support, *_ = self.route
        set_height = height_of(start)
        starts_upright = self.shape != "sloper" and level_distance(start, first_support) == 0
        if starts_upright and set_height and height_of(first_support) < set_height + _SHORTEST_RUN:
            raise InputError(
                f"height: {LENGTH.show(self.height)} is not above the set, at {LENGTH.show(set_height)}. "
                "Raise the wire, lower the set, or choose one straight run, which may run downhill."
            )
