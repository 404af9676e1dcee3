"""The station that is listened to."""

from dataclasses import dataclass

from .errors import InputError
from .inputs.declarations import Choice, Memo, Quantity, When, when
from .inputs.rows import FARTHEST, HIGHEST_FREQUENCY, LEAST_POWER, LOWEST_FREQUENCY, MOST_POWER, NEAREST
from .inputs.units import ANGLE, DISTANCE, FIELD, FREQUENCY, POWER
from .soil import OnSoil, conductivity_input, permittivity_input, soil_input

# Long and medium wave, with a margin.
BROADCAST_RANGE = 140e3, 1750e3
FREQUENCY_INPUT = Quantity(
    "Frequency", "The station's frequency, or its wavelength in metres.",
    FREQUENCY, LOWEST_FREQUENCY, HIGHEST_FREQUENCY, usual=BROADCAST_RANGE,
)  # fmt: skip
_BY_FIELD, _BY_STATION = when("power", None), When("power", lambda power: power is not None)
_FIELD_INPUT = Quantity(
    "Field", "The station's field at your house: 1 mV/m is weak, 100 mV/m is very strong.",
    FIELD, 1e-9, 1000, usual=(1e-4, 1), only=_BY_FIELD,
)  # fmt: skip
_USUAL_FIELD = 5e-3


@dataclass(frozen=True, kw_only=True)
class Signal(OnSoil):
    """A frequency in Hz, and either a field strength in V/m or a radiated power in W and a distance in m."""

    frequency: float = FREQUENCY_INPUT.default(909e3)
    field_strength: float | None = _FIELD_INPUT.default(None)
    assumed_field: float | None = Memo(
        "Assumed field", "While the field has this value, it is our guess.", _FIELD_INPUT,
    ).default(None)  # fmt: skip
    power: float | None = Quantity(
        "Power", "The station's radiated power, or its transmitter power if that is all you know.",
        POWER, LEAST_POWER, MOST_POWER, usual=(100, 1e6), only=_BY_STATION,
    ).default(None)  # fmt: skip
    distance: float | None = Quantity(
        "Distance", "From the mast to your house. The field is the daytime ground wave: no sky wave, no mast pattern.",
        DISTANCE, NEAREST, FARTHEST, usual=(1e3, 5e5), only=_BY_STATION,
    ).default(None)  # fmt: skip
    soil: str = soil_input("Soil on the way", "The soil between the stations and you.", "average", group="More")
    conductivity: float | None = conductivity_input("More")
    permittivity: float | None = permittivity_input("More")
    amplitude: str = Choice(
        "Field given as", "Broadcasters state the rms field. The peak is 1.41 times that.",
        {"rms": "rms", "peak": "peak"}, only=_BY_FIELD, group="More",
    ).default("rms")  # fmt: skip
    bearing: float | None = Quantity(
        "Bearing", "The station's compass direction from your house. It counts for antennas that have a heading.",
        ANGLE, 0, 360, usual=(0, 360), group="More", blank="not set",
    ).default(None)  # fmt: skip

    def check(self) -> None:
        if self.power is not None and self.field_strength is not None:
            raise InputError("field_strength: give either that, or power and distance, but not both.")
        if (self.power is None) != (self.distance is None):
            raise InputError('power and distance go together: give both, such as "50 kW" and "40 km".')
        if self.power is None and self.field_strength is None:
            object.__setattr__(self, "field_strength", _USUAL_FIELD)
            object.__setattr__(self, "assumed_field", _USUAL_FIELD)
        if self.assumed_field != self.field_strength:
            object.__setattr__(self, "assumed_field", None)

    @property
    def is_assumed(self) -> bool:
        return self.assumed_field is not None
