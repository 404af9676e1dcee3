"""What antennas of every kind have in common."""

import math
from dataclasses import dataclass, replace
from typing import ClassVar, Self, TypeVar

from ..inputs.catalogue import FORMERS, METALS
from ..inputs.declarations import Name, Quantity, Slot, When, preset, when
from ..inputs.record import Record
from ..inputs.rows import Measurement, Rows
from ..inputs.taps import Taps
from ..inputs.units import ANGLE, CAPACITANCE, PLAIN, RESISTANCE, RESISTIVITY, SHARE, THICKNESS
from ..tapped import Tapped

WIRE_DIAMETER = Quantity(
    "Wire size", "The bare metal's diameter, in mm or as a gauge such as 18 AWG or 22 SWG.",
    THICKNESS, 1e-5, 0.05, usual=(2e-4, 4e-3), group="Wire", plain=True,
)  # fmt: skip
# The share of a litz bundle's section that is copper, taken as typical.
_LITZ_FILL = 0.5
# The pitch of close-wound turns, in diameters of their metal. The enamel takes the extra tenth.
CLOSE_WOUND = 1.1
LOSS_TANGENT = Quantity(
    "Its loss", "The loss tangent of what it is wound on, if that is not in the list.",
    PLAIN, 0, 1, usual=(0, 0.15), group="More",
)  # fmt: skip
TAPS = Taps(
    "Taps",
    "The turns that have a little loop for the diode's clip, counted from the grounded end. The top is always there.",
)


def overall_diameter(wire_diameter: float, strands: int, strand_diameter: float) -> float:
    """The diameter of a solid wire, or of a litz wire's whole bundle."""
    if strands == 1:
        return wire_diameter
    return strand_diameter * math.sqrt(strands / _LITZ_FILL)


@dataclass(frozen=True, kw_only=True)
class Antenna(Record):
    KIND: ClassVar[str]
    NOUN: ClassVar[str]
    DESCRIPTION: ClassVar[str]

    name: str = Name("Name", "What you call this antenna.").default(None)
    wire_diameter: float = WIRE_DIAMETER.default(1e-3)
    material: str = preset(
        "Metal", "What the wire is made of.", METALS,
        first="metal_resistivity", own={"metal_permeability": 1}, group="Wire",
    ).default("copper")  # fmt: skip
    metal_resistivity: float | None = Quantity(
        "Resistivity", "For a metal that is not in the list.",
        RESISTIVITY, 1e-9, 1e-5, usual=(1.5e-8, 1e-6), group="More",
    ).default(None)  # fmt: skip
    metal_permeability: float | None = Quantity(
        "Permeability", "The metal's relative permeability: 1 unless a magnet holds it.",
        PLAIN, 1, 5000, usual=(1, 1000), group="More",
    ).default(None)  # fmt: skip
    bearing: float | None = Quantity(
        "Heading", "The compass direction in which a wire runs from the feed, or along which a coil's turns lie.",
        ANGLE, 0, 360, usual=(0, 360), group="More", blank="not set",
    ).default(None)  # fmt: skip
    measured: tuple[Measurement, ...] = Rows("Measured", "Impedances read at the terminals.", Measurement).default(())
    colour: int | None = Slot("Colour", "Which of the colours it has, where its place does not say.").default(None)

    def __post_init__(self) -> None:
        if self.name is None:
            object.__setattr__(self, "name", self.NOUN)
        super().__post_init__()

    @classmethod
    def starter(cls) -> Self:
        """What Add makes in the window. Unlike the defaults, it may improve from release to release."""
        return cls()

    @property
    def outer_diameter(self) -> float:
        return self.wire_diameter

    @property
    def own_coil(self) -> "Coil | None":
        """The antenna itself if it is its own tuning coil, and otherwise None."""
        return None

    @property
    def litz(self) -> tuple[int, float] | None:
        """The number of strands and their diameter, or None for solid wire."""
        return None


@dataclass(frozen=True, kw_only=True)
class _Stranded(Record):
    """The inputs of litz wire.

    As the last base, it puts them before the solid wire's size, so that no row moves when a form hides that.
    """

    strands: int = Quantity(
        "Litz strands", "Litz wire is many fine strands. Give 1 for solid wire, or 100/44 for their size too.",
        PLAIN, 1, 2000, usual=(1, 660), whole=True, takes_litz=True, group="Wire",
    ).default(1)  # fmt: skip
    strand_diameter: float = Quantity(
        "Strand size", "One strand of the litz wire. For 100/44 litz wire, 44 AWG.",
        THICKNESS, 1e-5, 1e-3, usual=(3e-5, 2e-4), group="Wire", only=When("strands", lambda count: count > 1),
    ).default(5e-5)  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Coil(Tapped, Antenna, _Stranded):
    """An antenna that is its own tuning coil."""

    USUAL_TAPS = (0.1, 0.2, 0.33, 0.5)

    wire_diameter: float = replace(WIRE_DIAMETER, only=when("strands", 1), takes_litz=True).default(1e-3)
    frame: str = preset(
        "Wound on", "The frame or sleeve, which takes some power and so lowers the Q. Its loss is an estimate.",
        {name: entry for name, entry in FORMERS.items() if name != "ferrite"}, first="loss_tangent", own={},
        group="Wire",
    ).default("air")  # fmt: skip
    loss_tangent: float | None = LOSS_TANGENT.default(None)
    inductance_factor: float = Quantity(
        "Inductance", "The real inductance as a share of the predicted one. A fit to a measurement sets it.",
        SHARE, 0.1, 10, usual=(0.7, 1.4), group="As measured",
    ).default(1.0)  # fmt: skip
    extra_capacitance: float = Quantity(
        "Extra capacitance", "What insulation, frame and leads add to the winding's own capacitance.",
        CAPACITANCE, -1e-9, 1e-9, usual=(0, 5e-11), group="As measured",
    ).default(0.0)  # fmt: skip
    extra_resistance: float = Quantity(
        "Extra loss", "Resistance beyond the wire's own: joints, a damp frame, nearby metal. Counted as wire loss.",
        RESISTANCE, 0, 1e4, usual=(0, 20), group="As measured",
    ).default(0.0)  # fmt: skip

    @property
    def outer_diameter(self) -> float:
        return overall_diameter(self.wire_diameter, self.strands, self.strand_diameter)

    @property
    def own_coil(self) -> "Coil":
        return self

    @property
    def litz(self) -> tuple[int, float] | None:
        return (self.strands, self.strand_diameter) if self.strands > 1 else None


AnyAntenna = TypeVar("AnyAntenna", bound=Antenna)
AnyCoil = TypeVar("AnyCoil", bound=Coil)
