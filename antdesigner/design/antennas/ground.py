"""What a wire works against."""

import math
from dataclasses import dataclass
from typing import Any

from ..errors import InputError
from ..inputs.declarations import Choice, Quantity, When, when
from ..inputs.units import CAPACITANCE, LENGTH, PLAIN, RESISTANCE, SMALL_LENGTH, THICKNESS
from ..soil import OnSoil, conductivity_input, permittivity_input, soil_input
from .route import LOWEST, Point

MOST_RODS = 20
# A wire that lies on a lawn is taken to be this far from the soil.
GRASS = 0.01
# Only a rod may be as short as a spike. At three diameters long, its resistance is still within 5 % of Dwight's.
_SHORTEST_ROD = 0.05
_SHORTEST_OTHER = 0.1
_ROD_DIAMETERS = 3
_OTHER_DIAMETERS = 5
_FOLD = "Ground details"
_ON_SOIL = when("kind", "rod", "radials", "water-pipe", "radiator", "counterpoise", "none")
_BURIED = when("kind", "rod", "radials", "water-pipe", "radiator")
_SIZED = when("kind", "rod", "radials", "water-pipe", "radiator", "counterpoise")
_PIPE = {"length": 20.0, "diameter": 0.022, "count": 1, "depth": 0.75}
_KIND_DEFAULTS = {
    "rod": {"length": 1.2, "diameter": 0.016, "count": 1, "depth": 0.1},
    "radials": {"length": 10.0, "diameter": 0.002, "count": 4, "depth": 0.1},
    "counterpoise": {"length": 10.0, "diameter": 0.002, "count": 1, "depth": 0.1},
    "water-pipe": _PIPE,
    "radiator": _PIPE,
}
_KINDS = {
    "rod": "Rod",
    "radials": "Radials",
    "counterpoise": "Counterpoise",
    "water-pipe": "Metal water pipe",
    "radiator": "Radiator or tap",
    "none": "No ground at all",
    "measured": "Measured resistance",
    "perfect": "Perfect",
}
_MENU_LABELS = {
    "rod": "Rod in the soil",
    "radials": "Wires in or on the soil",
    "counterpoise": "Wire above the soil",
    "perfect": "Perfect, with no loss",
}
_NOTES = {
    "radials": "They spread out from the set like spokes, buried or lying on the grass.",
    "counterpoise": "A wire that touches no soil, and stands in for it. Indoors it can lie along the floor.",
}
_ALIASES = {"spike": "rod", "stake": "rod", "Buried radials": "radials", "tap": "radiator", "no ground": "none"}
_NO_MAINS = (
    "Never use the mains earth: a wiring fault can put mains voltage on it, and so on your headphones, "
    "and it brings in the noise of the whole house. Use a rod, a counterpoise or a metal water pipe."
)


@dataclass(frozen=True, kw_only=True)
class Ground(OnSoil):
    """What a wire works against. Lengths are in metres. Sizes left out are those usual for the kind."""

    kind: str = Choice(
        "Ground", f"What the set's earth terminal goes to. Never use a gas pipe. {_NO_MAINS}", _KINDS,
        aliases=_ALIASES, refusals={"mains": _NO_MAINS}, menu_labels=_MENU_LABELS, notes=_NOTES,
    ).default("rod")  # fmt: skip
    soil: str = soil_input("Soil", "The soil under the antenna.", "moist", _ON_SOIL)
    length: float = Quantity(
        "Length", "How much of each rod or pipe is in the soil, or the length of each ground wire.",
        LENGTH, _SHORTEST_ROD, 200, usual=(0.3, 40), only=_SIZED, group=_FOLD, plain=True,
    ).default(None)  # fmt: skip
    count: int = Quantity(
        "How many", "The number of rods in a row, or of ground wires spread evenly round the set.",
        PLAIN, 1, 120, usual=(1, 20), whole=True, only=when("kind", "rod", "radials", "counterpoise"), group=_FOLD,
        plain=True,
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
        "Depth", "How far below the surface the radials or the pipe lie. Give 0 for radials that lie on the grass.",
        LENGTH, 0, 3, usual=(0, 1), only=when("kind", "radials", "water-pipe", "radiator"), group=_FOLD,
    ).default(None)  # fmt: skip

    rod_length: float = Quantity(
        "Rod at the centre", "The length of a rod where the radials meet; 0 for none.",
        LENGTH, 0, 200, usual=(0, 3), only=when("kind", "radials"), group=_FOLD,
    ).default(0.0)  # fmt: skip
    rod_diameter: float = Quantity(
        "Its diameter", "The thickness of the rod where the radials meet.",
        THICKNESS, 1e-4, 0.2, usual=(2e-3, 0.05), only=When("rod_length", bool), group=_FOLD,
    ).default(0.016)  # fmt: skip
    height: float = Quantity(
        "Its height", "From the soil to the counterpoise, which touches nothing.",
        LENGTH, LOWEST, 100, usual=(0.1, 5), only=when("kind", "counterpoise"), group=_FOLD,
    ).default(0.5)  # fmt: skip
    lead_length: float = Quantity(
        "Wire to pipe", "The ground lead, from the set to the radiator or tap. Its pipe must be metal into the soil.",
        LENGTH, 0.1, 100, usual=(0.5, 15), only=when("kind", "radiator"),
    ).default(3.0)  # fmt: skip
    set_capacitance: float = Quantity(
        "Set to earth", "The capacitance to earth of the set, the phones and you. The default is a guess.",
        CAPACITANCE, 1e-12, 1e-8, usual=(5e-12, 3e-10), only=when("kind", "none"), group=_FOLD,
    ).default(50e-12)  # fmt: skip
    resistance: float = Quantity(
        "Resistance", "The ground's resistance at radio frequency.",
        RESISTANCE, 0, 1e5, usual=(1, 1000), only=when("kind", "measured"), required=True,
    ).default(40.0)  # fmt: skip
    conductivity: float | None = conductivity_input(_FOLD, _ON_SOIL)
    permittivity: float | None = permittivity_input(_FOLD, _ON_SOIL)

    def __post_init__(self) -> None:
        # A kind that has no sizes still holds a rod's, so that none is ever None.
        sizes = self.defaults_for("kind", self.kind) or _KIND_DEFAULTS["rod"]
        for key, value in sizes.items():
            if getattr(self, key) is None:
                object.__setattr__(self, key, value)
        super().__post_init__()

    @classmethod
    def defaults_for(cls, key: str, value: object) -> dict[str, Any]:
        if key != "kind":
            return {}
        return dict(_KIND_DEFAULTS.get(str(value), {}))

    @property
    def is_on_soil(self) -> bool:
        """Whether the soil counts at all. It does not for a measured or a perfect ground."""
        return self.matters("soil")

    @property
    def lies_on_soil(self) -> bool:
        """Whether it is radials that lie on the grass."""
        return self.kind == "radials" and self.depth == 0

    @property
    def is_buried(self) -> bool:
        return self.matters("diameter") and not self.lies_on_soil

    @property
    def is_a_pipe(self) -> bool:
        return self.kind in ("water-pipe", "radiator")

    @property
    def has_hub_rod(self) -> bool:
        return self.kind == "radials" and self.rod_length > 0

    @property
    def arm_height(self) -> float:
        """The height of a counterpoise, or of radials on the soil; 0 where there are no arms in the air."""
        if self.kind == "counterpoise":
            return self.height
        return GRASS + self.diameter / 2 if self.lies_on_soil else 0.0

    @property
    def arm_tips(self) -> list[Point]:
        """The far ends of the arms in the air, spread evenly round the set."""
        height = self.arm_height
        if not height:
            return []
        tips = []
        for arm in range(self.count):
            angle = 2 * math.pi * arm / self.count
            along = round(self.length * math.cos(angle), 9)
            across = round(self.length * math.sin(angle), 9)
            tips.append((along, across, height))
        return tips

    def _check_length(self) -> None:
        show = SMALL_LENGTH.show
        is_rod = self.kind == "rod"
        if self.matters("length") and not is_rod and self.length < _SHORTEST_OTHER:
            raise InputError(
                f"length: {show(self.length)} is too short for anything but a rod. "
                f"Give at least {show(_SHORTEST_OTHER)}."
            )
        least = self.diameter * (_ROD_DIAMETERS if is_rod else _OTHER_DIAMETERS)
        if self.matters("diameter") and self.length < least * (1 - 1e-9):
            raise InputError(
                f"length: {show(self.length)} is too short for a diameter of {show(self.diameter)}. "
                f"Give at least {show(least)}, or a smaller diameter."
            )

    def check(self) -> None:
        show = SMALL_LENGTH.show
        self._check_length()
        shallowest = max(2 * self.diameter, 0.01)
        if self.matters("depth") and not self.lies_on_soil and self.depth < shallowest:
            or_none = ", or 0 to lay them on the soil" if self.kind == "radials" else ""
            raise InputError(f"depth: {show(self.depth)} hardly covers it. Give at least {show(shallowest)}{or_none}.")
        shortest_rod = self.depth + 8 * self.rod_diameter
        if self.has_hub_rod and self.rod_length < shortest_rod:
            raise InputError(
                f"rod_length: {show(self.rod_length)} hardly reaches below the radials. "
                f"Give at least {show(shortest_rod)}, or 0 for no rod."
            )
        if self.kind == "rod" and self.count > MOST_RODS:
            raise InputError(f"count: {self.count} rods are too many. Give 1 to {MOST_RODS}.")
        if self.kind == "rod" and self.count > 1 and self.spacing < 2 * self.diameter:
            raise InputError(f"spacing: {show(self.spacing)} is too close. Give at least {show(2 * self.diameter)}.")
