"""A transmitter in a list, and a line of the listening log."""

from collections.abc import Iterable
from typing import Any, NamedTuple, Self

from .errors import InputError, quoted
from .inputs.declarations import Name
from .inputs.position import is_on_earth
from .inputs.rows import FARTHEST, HIGHEST_FREQUENCY, LEAST_POWER, LOWEST_FREQUENCY, MOST_POWER, NEAREST

TIMES = {"day": "Day", "night": "Night"}
# In hertz: frequencies that are closer than this are one channel.
SAME_CHANNEL = 500.0
# In metres. In the FCC's list, the median distance from a town to its mast is 3 km up to 1 kW, 7 km at 10 kW and 17 km
# at 50 kW, where the list ends.
ACROSS_A_TOWN = 3e3
_OUTSIDE_A_TOWN = {1e3: ACROSS_A_TOWN, 10e3: 7e3, 50e3: 17e3}


class Schedule(NamedTuple):
    """How a station differs by night, and what makes it unsure. What is None is as by day.

    A night power of 0 is off the air. `at_town` says that the position is that of its town, and not of its mast.
    """

    night_power_w: float | None = None
    night_latitude: float | None = None
    night_longitude: float | None = None
    off_by_day: bool = False
    directional_by_day: bool = False
    directional_at_night: bool = False
    at_town: bool = False


class _Seven(NamedTuple):
    """The fields of a `Station`. A named tuple's own class cannot override `__new__`, so they are declared apart."""

    name: str
    frequency_hz: float
    power_w: float
    latitude: float | None = None
    longitude: float | None = None
    distance_m: float | None = None
    bearing_deg: float | None = None


class Station(_Seven):
    """A transmitter, at a position in degrees or else at a distance. The power is what it radiates.

    Programs unpack it as a tuple of seven, so the fields of `Schedule` are keywords that ride beside those.
    """

    schedule = Schedule()

    def __new__(cls, *cells: Any, **named: Any) -> Self:
        extras = {key: named.pop(key) for key in Schedule._fields if key in named}
        station = super().__new__(cls, *cells, **named)
        if extras:
            station.schedule = Schedule(**extras)
        return station

    def _replace(self, **changes: Any) -> Self:
        values = self._asdict() | self.schedule._asdict() | changes
        return type(self)(**values)

    def __eq__(self, other: object) -> bool:
        # For anything but a tuple, the comparison gives NotImplemented. A plain tuple has no schedule to differ in.
        has_the_same_seven = tuple.__eq__(self, other) is True
        return has_the_same_seven and self.schedule == getattr(other, "schedule", self.schedule)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return tuple.__hash__(self)

    def power_at(self, time: str) -> float:
        """The watts radiated by "day" or at "night", which are zero while it is off the air."""
        if time == "day":
            return 0.0 if self.schedule.off_by_day else self.power_w
        return self.power_w if self.schedule.night_power_w is None else self.schedule.night_power_w

    def place_at(self, time: str) -> tuple[float | None, float | None]:
        """The latitude and longitude of the mast that it uses by "day" or at "night"."""
        if time == "night" and self.schedule.night_latitude is not None:
            return self.schedule.night_latitude, self.schedule.night_longitude
        return self.latitude, self.longitude

    @property
    def least_distance(self) -> float:
        """A mast that is known only by its town is taken to be at least this far from anyone who lives there."""
        if not self.schedule.at_town:
            return 0.0
        # Importing the package must not load numpy, which the program has to configure first.
        import numpy as np

        powers = list(_OUTSIDE_A_TOWN)
        distances = list(_OUTSIDE_A_TOWN.values())
        metres = float(np.interp(self.power_w, powers, distances))
        return round(metres, -2)

    def is_directional(self, time: str) -> bool:
        return self.schedule.directional_by_day if time == "day" else self.schedule.directional_at_night

    def check(self) -> None:
        if not 0 < len(self.name) <= Name.LONGEST:
            raise InputError(f"the name must have 1 to {Name.LONGEST} characters.")
        if not LOWEST_FREQUENCY <= self.frequency_hz <= HIGHEST_FREQUENCY:
            raise InputError(f"the frequency, {self.frequency_hz / 1e3:g} kHz, is outside 30 kHz to 30 MHz.")
        if not LEAST_POWER <= self.power_w <= MOST_POWER:
            raise InputError(f"the power, {self.power_w / 1e3:g} kW, is outside 1 mW to 10,000 kW.")
        if self.distance_m is not None and not NEAREST <= self.distance_m <= FARTHEST:
            raise InputError(f"the distance, {self.distance_m / 1e3:g} km, is outside 10 m to 20,040 km.")
        if self.bearing_deg is not None and not 0 <= self.bearing_deg <= 360:
            raise InputError(f"the bearing, {self.bearing_deg:g}°, is outside 0° to 360°.")
        if self.latitude is None or self.longitude is None:
            if self.distance_m is None:
                raise InputError("it needs a distance, or a latitude and a longitude.")
        elif not is_on_earth(self.latitude, self.longitude):
            raise InputError(f"the position, {self.latitude:g}, {self.longitude:g}, is not on the earth.")
        self._check_schedule()

    def _check_schedule(self) -> None:
        power = self.schedule.night_power_w
        if power and not LEAST_POWER <= power <= MOST_POWER:
            raise InputError(f"the night power, {power / 1e3:g} kW, is neither 0 nor 1 mW to 10,000 kW.")
        latitude = self.schedule.night_latitude
        longitude = self.schedule.night_longitude
        is_half_given = (latitude is None) != (longitude is None)
        if is_half_given or not is_on_earth(latitude or 0, longitude or 0):
            raise InputError(f"the night site, {latitude}, {longitude}, is not on the earth.")


class Heard(NamedTuple):
    """A station that the user really heard."""

    name: str
    frequency_hz: float
    time: str
    date: str = ""

    def check(self) -> None:
        if self.time not in TIMES:
            raise InputError(f"the time {quoted(self.time)} is not known. Give day or night.")
        if not (self.name and LOWEST_FREQUENCY <= self.frequency_hz <= HIGHEST_FREQUENCY):
            raise InputError("it needs a name, and a frequency from 30 kHz to 30 MHz.")


def first_without_a_distance(stations: Iterable[Station]) -> Station | None:
    return next((station for station in stations if station.distance_m is None), None)
