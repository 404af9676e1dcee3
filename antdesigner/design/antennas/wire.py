"""A wire antenna and its ground."""

import math
from dataclasses import dataclass, field
from typing import Any, Self

from ..errors import InputError
from ..inputs.declarations import Choice, Quantity, when
from ..inputs.units import CAPACITANCE, LENGTH, PLAIN, RESISTANCE, SMALL_LENGTH, THICKNESS
from ..soil import OnSoil, conductivity_input, permittivity_input, soil_input
from .antenna import Antenna

MOST_RODS = 20
_BURIED = when("kind", "rod", "radials", "water-pipe")
_FOLD = "Ground details"
_KIND_DEFAULTS = {
    "rod": {"length": 1.2, "diameter": 0.016, "count": 1, "depth": 0.1},
    "radials": {"length": 10.0, "diameter": 0.002, "count": 4, "depth": 0.1},
    "water-pipe": {"length": 20.0, "diameter": 0.022, "count": 1, "depth": 0.75},
}
_KINDS = {
    "rod": "Rod",
    "radials": "Buried radials",
    "water-pipe": "Metal water pipe",
    "measured": "Measured resistance",
    "perfect": "Perfect",
}


@dataclass(frozen=True, kw_only=True)
class Ground(OnSoil):
    """What a wire works against. Lengths are in metres. Sizes left out are those usual for the kind."""

    kind: str = Choice("Ground", "What connects the set to the earth. Never use a gas pipe.", _KINDS).default("rod")
    soil: str = soil_input("Soil", "The soil under the antenna.", "moist", _BURIED)
    length: float = Quantity(
        "Length", "How much of each rod, radial or pipe is in the soil.",
        LENGTH, 0.1, 200, usual=(0.3, 40), only=_BURIED, group=_FOLD,
    ).default(None)  # fmt: skip
    count: int = Quantity(
        "How many", "The number of rods in a row, or of radials spread evenly round the feed.",
        PLAIN, 1, 120, usual=(1, 20), whole=True, only=when("kind", "rod", "radials"), group=_FOLD,
    ).default(None)  # fmt: skip
    diameter: float = Quantity(
        "Diameter", "The thickness of the rod, radial or pipe.",
        THICKNESS, 1e-4, 0.2, usual=(1e-3, 0.05), only=_BURIED, group=_FOLD,
    ).default(None)  # fmt: skip
    spacing: float = Quantity(
        "Rod spacing", "The distance from one rod to the next, if there are several.",
        LENGTH, 0.05, 50, usual=(0.3, 10), only=when("kind", "rod"), group=_FOLD,
    ).default(2.5)  # fmt: skip
    depth: float = Quantity(
        "Depth", "How far below the surface the radials or the pipe lie.",
        LENGTH, 0.01, 3, usual=(0.03, 1.5), only=when("kind", "radials", "water-pipe"), group=_FOLD,
    ).default(None)  # fmt: skip
    resistance: float = Quantity(
        "Resistance", "The ground's resistance at radio frequency.",
        RESISTANCE, 0, 1e5, usual=(1, 1000), only=when("kind", "measured"), required=True,
    ).default(40.0)  # fmt: skip
    conductivity: float | None = conductivity_input(_FOLD, _BURIED)
    permittivity: float | None = permittivity_input(_FOLD, _BURIED)

    def __post_init__(self) -> None:
        for key, value in (self.defaults_for("kind", self.kind) or _KIND_DEFAULTS["rod"]).items():
            if getattr(self, key) is None:
                object.__setattr__(self, key, value)
        super().__post_init__()

    @classmethod
    def defaults_for(cls, key: str, value: object) -> dict[str, Any]:
        return dict(_KIND_DEFAULTS.get(str(value), {})) if key == "kind" else {}

    @property
    def is_buried(self) -> bool:
        return self.matters("soil")

    def check(self) -> None:
        show = SMALL_LENGTH.show
        if self.is_buried and self.length < 5 * self.diameter:
            raise InputError(
                f"length: {show(self.length)} is too short for a diameter of {show(self.diameter)}. "
                f"Give at least {show(5 * self.diameter)}."
            )
        if self.matters("depth") and self.depth < 2 * self.diameter:
            raise InputError(f"depth: {show(self.depth)} hardly covers it. Give at least {show(2 * self.diameter)}.")
        if self.kind == "rod" and self.count > MOST_RODS:
            raise InputError(f"count: {self.count} rods are too many. Give 1 to {MOST_RODS}.")
        if self.kind == "rod" and self.count > 1 and self.spacing < 2 * self.diameter:
            raise InputError(f"spacing: {show(self.spacing)} is too close. Give at least {show(2 * self.diameter)}.")


@dataclass(frozen=True, kw_only=True)
class Wire(Antenna):
    """A wire fed at the ground. Lengths are in metres."""

    KIND = "wire"
    NOUN = "Wire"

    shape: str = Choice(
        "Shape", "Straight up; up and then level (inverted L); up to the middle of a level top (T); or sloping.",
        {"vertical": "Vertical", "inverted-l": "Inverted L", "t": "T", "sloper": "Sloper"},
    ).default("vertical")  # fmt: skip
    height: float = Quantity(
        "Height", "From the ground to the highest point of the wire.",
        LENGTH, 0.1, 300, usual=(1, 30), required=True,
    ).default(8.0)  # fmt: skip
    span: float = Quantity(
        "Span", "How far the wire reaches along the ground: for a T, the whole top.",
        LENGTH, 0.1, 1000, usual=(2, 100), only=when("shape", "inverted-l", "t", "sloper"), required=True,
    ).default(20.0)  # fmt: skip
    stray_capacitance: float = Quantity(
        "Stray capacitance", "From the lead-in to the ground, such as along a wall. A fit to a measurement sets it.",
        CAPACITANCE, 0, 5e-9, usual=(0, 2e-10), group="More",
    ).default(0.0)  # fmt: skip
    ground: Ground = field(default_factory=Ground, metadata={"part": Ground})

    @classmethod
    def starter(cls) -> Self:
        return cls(shape="inverted-l")

    @property
    def reach(self) -> float:
        """The span, where the shape has one."""
        return self.span if self.matters("span") else 0.0

    @property
    def wire_length(self) -> float:
        return math.hypot(self.height, self.reach) if self.shape == "sloper" else self.height + self.reach

    @property
    def ties(self) -> int:
        """The insulators that hold it up."""
        return 2 if self.shape in ("inverted-l", "t") else 1

    @property
    def spare_wire(self) -> float:
        """Half a metre at each tie, and at the set."""
        return 0.5 * (self.ties + 1)

    @property
    def feed_to_tip(self) -> float:
        return self.wire_length - (self.span / 2 if self.shape == "t" else 0)

    def check(self) -> None:
        shortest, show = min(self.height, self.reach or self.height), SMALL_LENGTH.show
        if shortest < 20 * self.wire_diameter:
            raise InputError(
                f"wire_diameter: {show(self.wire_diameter)} is too thick for a run of {show(shortest)}. "
                f"Give at most {show(shortest / 20)}, or make the antenna larger."
            )
