"""All that the rest of the program may ask of an antenna, whatever its kind."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, ClassVar, Generic, NamedTuple

from ...design.antennas.antenna import Antenna, AnyAntenna, Coil
from ...design.space import Space
from ...physics.circuit import Circuit
from ...physics.constants import Array
from ...physics.propagation.arrival import Arrival
from ..changes import ChangeToTry
from ..findings import Finding
from .home import Sizes


class Estimate(NamedTuple):
    """A fitted value, by its JSON name. `spread` is two standard deviations, in the value's unit."""

    key: str
    value: float
    spread: float
    settled: bool


class Family(NamedTuple):
    """Antennas of one shape, built from coordinates that each run from 0 to 1, and a coarse grid over those."""

    build: Callable[..., Antenna]
    grid: Sequence[Sequence[float]]


Coordinates = tuple[float, ...]
Scores = Callable[[Family, Iterable[Coordinates]], dict[Coordinates, float]]


class Kind(ABC, Generic[AnyAntenna]):
    """One antenna, and what its kind knows of it. `textbook` chooses that model over the refined one."""

    # Degrees from its heading at which a station is taken to lie, when either direction is unknown.
    assumed_angle: ClassVar[float] = 0.0
    # Whether a listener can turn it toward a station. A wire runs where the garden lets it.
    can_be_turned: ClassVar[bool] = False
    # Whether its pickup depends on how steeply a wave comes down, even from an unknown direction.
    feels_elevation: ClassVar[bool] = True
    has_textbook: ClassVar[bool] = True
    # Whether something that we leave out can only raise its self-capacitance.
    capacitance_is_a_floor: ClassVar[bool] = False

    def __init__(self, antenna: AnyAntenna) -> None:
        self.antenna = antenna

    @abstractmethod
    def circuit(self, frequencies: Array, *, textbook: bool = False, arrival: Arrival | None = None) -> Circuit:
        """Its equivalent circuit. `arrival` says where each wave comes from, if that is known."""

    @abstractmethod
    def limits(self, frequency: float, *, textbook: bool) -> Iterator[Finding]:
        """Each way in which it is outside the model's range."""

    @abstractmethod
    def ways_back(self, frequency: float) -> Iterator[dict[str, Any]]:
        """New values for its keys that may bring it back into the model's range, in the order to try them."""

    @abstractmethod
    def sizes(self) -> Sizes:
        """The room and the wire that it takes."""

    @abstractmethod
    def losses(self) -> tuple[str, ...]:
        """The names of the resistances in its circuit that are worth showing."""

    @abstractmethod
    def attainable_shares(self, frequency: float) -> dict[str, float]:
        """For each loss that is special to this kind, the share of it that good parts would leave."""

    @abstractmethod
    def changes_to_try(self, imperial: bool) -> Iterator[ChangeToTry]:
        """Practical changes that may improve it, in sizes that are round in the user's units."""

    @abstractmethod
    def fit_ceiling(self, lowest_measured: float) -> float:
        """The frequency above which the model is less sure than an analyser."""

    @abstractmethod
    def fit(self, frequencies: Array, measured: Array) -> tuple[Antenna, list[Estimate]]:
        """The antenna that best explains the measured impedances, and the values that were fitted."""

    @property
    def ground_kind(self) -> str | None:
        """The `kind` of its ground, which may be "none". It is None for an antenna that needs no ground."""
        return None

    @property
    def is_indoors(self) -> bool:
        """Whether the walls of a building weaken its signal."""
        return False

    def obstacle(self, space: Space) -> str | None:
        """The name of what rules it out in that home, whatever its size, or None."""
        return None

    def on_other_soil(self, factor: float) -> Antenna | None:
        """The same antenna on soil that conducts that many times as well, or None if soil does not matter."""
        return None

    def half_wave(self) -> float | None:
        """About the frequency at which it is half a wave long, or None if it is no wire."""
        return None

    def resonance(self) -> float | None:
        """The lowest frequency at which it has no reactance, or None if it has none in our range."""
        return None

    def current(self, frequency: float, *, textbook: bool) -> list[tuple[Array, Array]]:
        """For each straight run that is worth drawing, points along it and the relative current at each."""
        return []

    def spread_out(self) -> Iterable[Coil]:
        """The same coil with its turns further and further apart, if they can be moved."""
        return ()
