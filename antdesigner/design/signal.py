"""The station that is listened to."""

from dataclasses import dataclass, replace
from typing import Any

from .errors import InputError
from .inputs.declarations import Choice, Quantity, UnstatedName
from .inputs.rows import FARTHEST, HIGHEST_FREQUENCY, LEAST_POWER, LOWEST_FREQUENCY, MOST_POWER, NEAREST
from .inputs.spoken import StationFrequency, StationPower
from .inputs.units import ANGLE, DISTANCE, FIELD, FREQUENCY, MILE, POWER
from .soil import Land, OnSoil, conductivity_input, permittivity_input, soil_input
from .station import TIMES

# Long and medium wave, with a margin.
BROADCAST_RANGE = 140e3, 1750e3
FREQUENCY_INPUT = StationFrequency(
    "Frequency", "The station's frequency, or its wavelength in metres.",
    FREQUENCY, LOWEST_FREQUENCY, HIGHEST_FREQUENCY, usual=BROADCAST_RANGE,
)  # fmt: skip
POWER_INPUT = StationPower(
    "Power", "The station's radiated power, or its transmitter power if that is all you know.",
    POWER, LEAST_POWER, MOST_POWER, usual=(100, 1e6), term="Its power",
)  # fmt: skip
# Each way to give the signal's strength, and its keys.
SOURCES = {
    "field_strength": ("field_strength", "amplitude"),
    "power": ("power", "distance", "magnetic_latitude"),
    "measured_field": ("measured_field", "measured_at", "distance", "magnetic_latitude"),
}
_FIELD_INPUT = Quantity(
    "Field strength", "How strong the station is at your house: 1 mV/m is weak, 100 mV/m is very strong.",
    FIELD, 1e-9, 1000, usual=(1e-4, 1),
)  # fmt: skip
_MEASURED_INPUT = replace(
    _FIELD_INPUT, label="Measured field", help="Its field by day at a known distance, in place of its power."
)
DISTANCE_INPUT = Quantity("Distance", "From the mast to your house.", DISTANCE, NEAREST, FARTHEST, usual=(1e3, 2e6))
_USUAL_FIELD = 5e-3


@dataclass(frozen=True, kw_only=True)
class Signal(OnSoil):
    """A frequency in Hz, and either a field strength in V/m or a radiated power in W and a distance in m."""

    frequency: float = FREQUENCY_INPUT.default(909e3)
    field_strength: float | None = _FIELD_INPUT.default(None)
    power: float | None = POWER_INPUT.default(None)
    distance: float | None = DISTANCE_INPUT.default(None)
    measured_field: float | None = _MEASURED_INPUT.default(None)
    measured_at: float | None = Quantity(
        "Measured at", "How far from the mast that field was measured.", DISTANCE, NEAREST, 3e5, usual=(100, 1e5),
    ).default(None)  # fmt: skip
    time: str = Choice("Time", "After dark, distant stations come in off the sky: the sky wave.", TIMES).default("day")
    magnetic_latitude: float = Quantity(
        "Latitude",
        "Your magnetic latitude, for the sky wave, until you give your position. New York and Prague have about 50°.",
        ANGLE, -90, 90, usual=(-70, 70), group="More",
    ).default(50.0)  # fmt: skip
    soil: str = soil_input(
        "Soil on the way", "The soil of the land between the stations and you.", UnstatedName("average"), group="More",
    )  # fmt: skip
    conductivity: float | None = conductivity_input("More")
    permittivity: float | None = permittivity_input("More")
    amplitude: str = Choice(
        "Field given as", "Broadcasters state the rms field. The peak is 1.41 times that.",
        {"rms": "rms", "peak": "peak"}, group="More",
    ).default("rms")  # fmt: skip
    bearing: float | None = Quantity(
        "Bearing", "The station's compass direction from your house. It counts for antennas that have a heading.",
        ANGLE, 0, 360, usual=(0, 360), group="More", blank="not set",
    ).default(None)  # fmt: skip

    def check(self) -> None:
        if self.power is not None and self.field_strength is not None:
            raise InputError("field_strength: give either that, or power and distance, but not both.")
        if self.measured_field is not None or self.measured_at is not None:
            is_incomplete = None in (self.measured_field, self.measured_at, self.distance)
            if is_incomplete or self.power or self.field_strength:
                raise InputError(
                    "measured_field: give it with measured_at and distance, and no power or field_strength."
                )
        elif (self.power is None) != (self.distance is None):
            raise InputError('power and distance go together: give both, such as "50 kW" and "40 km".')
        if self.distance is None and self.field_strength is None:
            object.__setattr__(self, "field_strength", _USUAL_FIELD)
            object.__setattr__(self, "assumed", (*self.assumed, self._guess("field_strength")))

    @classmethod
    def starter(cls, imperial: bool = False) -> "Signal":
        """A local station, as the window supposes one."""
        distance = float(15 * MILE) if imperial else 25e3
        signal = cls(frequency=1e6, power=10e3, distance=distance)
        return signal.assuming("frequency", "power", "distance")

    @property
    def source(self) -> str:
        """The key that gives its strength: "field_strength", "power" or "measured_field"."""
        return next(key for key in SOURCES if getattr(self, key) is not None)

    def matters(self, key: str) -> bool:
        if key in SOURCES[self.source]:
            return True
        is_of_another_source = any(key in keys for keys in SOURCES.values())
        return not is_of_another_source

    def assumes(self, key: str) -> bool:
        if key == "soil" and self.conductivity is not None:
            return False
        return super().assumes(key)

    def given_as(self, **strength: Any) -> "Signal":
        """A copy with these keys in place of whichever gave its strength, and with nothing assumed."""
        blank: dict[str, Any] = dict.fromkeys([*SOURCES, "distance", "measured_at"])
        blank["assumed"] = ()
        return replace(self, **(blank | strength))

    def over(self, land: Land | None) -> "Signal":
        """A copy with that land on the way from the station. With None, the land is assumed again."""
        if isinstance(land, float):
            return replace(self, soil=self.default_of("soil"), conductivity=land, permittivity=None)
        return replace(self, soil=land or self.default_of("soil"), conductivity=None, permittivity=None)

    def without_station(self) -> "Signal":
        """A signal with only what holds for every station: the time of day, the land and the latitude."""
        return Signal(
            time=self.time,
            magnetic_latitude=self.magnetic_latitude,
            conductivity=self.value("conductivity"),
            permittivity=self.value("permittivity"),
        )

    @property
    def is_assumed(self) -> bool:
        """Whether any of the values that give its strength is our guess."""
        return any(map(self.assumes, SOURCES[self.source]))

    @property
    def is_invented(self) -> bool:
        """Whether it stands for no station of the user's: they gave neither a frequency nor how far off it is."""
        return self.assumes("frequency") and self.assumes("distance" if self.distance else "field_strength")
