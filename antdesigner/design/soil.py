"""The inputs that name a soil, shared by an antenna's ground and the path from the station."""

from dataclasses import dataclass
from typing import Any, ClassVar

from .inputs.catalogue import SOILS
from .inputs.declarations import Quantity, When, preset
from .inputs.record import Record
from .inputs.units import CONDUCTIVITY, PLAIN, RESISTIVITY

# The least and the most that a soil may have. Conductivities are in S/m.
_LEAST_CONDUCTIVITY, _MOST_CONDUCTIVITY = 1e-5, 10.0
CONDUCTIVITIES = (_LEAST_CONDUCTIVITY, _MOST_CONDUCTIVITY)
PERMITTIVITIES = (1.5, 100.0)
_RESISTIVITIES = (1 / _MOST_CONDUCTIVITY, round(1 / _LEAST_CONDUCTIVITY))
# The soils that anyone can tell by the look of the country, from the richest to the poorest.
KINDS_OF_COUNTRY = {
    "rich": "Flat plains of rich farmland",
    "moist": "Rolling fields and pasture",
    "average": "Wooded hills",
    "rocky": "Mountains, or rocky ground",
    "sandy": "Dry sand or heath",
}
# What a user says of their land: one of those kinds, or its conductivity in S/m.
Land = str | float
RICHEST_LAND, *_, POOREST_LAND = KINDS_OF_COUNTRY


@dataclass(frozen=True, kw_only=True)
class OnSoil(Record):
    """A record with the keys `soil`, `conductivity` and `permittivity`."""

    RECIPROCALS: ClassVar = {
        "resistivity": ("conductivity", Quantity("Resistivity", "", RESISTIVITY, *_RESISTIVITIES, usual=(1, 1e4)))
    }


def soil_input(label: str, help: str, default: str, only: When | None = None, group: str = "") -> Any:
    declared = preset(
        label, help, SOILS, first="conductivity", own={"permittivity": 13}, only=only, group=group, plain=True
    )
    return declared.default(default)


def conductivity_input(group: str, only: When | None = None) -> Any:
    help = "How well the soil conducts. The named soil sets it, unless you know better."
    return Quantity(
        "Conductivity", help, CONDUCTIVITY, *CONDUCTIVITIES, usual=(1e-4, 0.1), group=group, only=only
    ).default(None)


def permittivity_input(group: str, only: When | None = None) -> Any:
    help = "The soil's dielectric constant: about 4 when dry, 30 when wet. It matters only in poor soil."
    return Quantity("Permittivity", help, PLAIN, *PERMITTIVITIES, usual=(3, 81), group=group, only=only).default(None)
