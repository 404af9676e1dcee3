"""All that the rest of the program may ask of a kind of antenna."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ...design.antennas.antenna import Antenna, Coil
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


def _nothing(*arguments: Any) -> None:
    return None


@dataclass(frozen=True, kw_only=True)
class Kind:
    """Each function takes the antenna first. `textbook` says which model is in force."""

    # (frequencies, textbook, arrival): the last says where each wave comes from, if that is known.
    circuit: Callable[[Any, Array, bool, Arrival | None], Circuit]
    # (frequency, textbook): each way in which it is outside the model's range.
    limits: Callable[[Any, float, bool], Iterator[Finding]]
    # What it takes of the home.
    sizes: Callable[[Any], Sizes]
    # (imperial): practical changes, in round sizes.
    ideas: Callable[[Any, bool], Iterator[ChangeToTry]]
    # (lowest frequency measured): above this, the model is less sure than an analyser.
    fit_ceiling: Callable[[Any, float], float]
    # (frequencies, impedances): the antenna that explains a measurement.
    fit: Callable[[Any, Array, Array], tuple[Antenna, list[Estimate]]]
    # The names of its resistances.
    losses: Callable[[Any], tuple[str, ...]] = lambda antenna: ("ground", "wire", "radiation")
    # (frequency): the share of each of its own kinds of loss that good parts would leave.
    attainable_shares: Callable[[Any, float], dict[str, float]] = lambda antenna, frequency: {}
    # (frequency): changes that may bring it back into the model's range, the smallest first.
    ways_back: Callable[[Any, float], Iterable[dict[str, Any]]] = lambda antenna, frequency: ()
    # Degrees from its heading at which a station is taken to lie, when either direction is unknown.
    assumed_angle: float = 0.0
    has_textbook: bool = True
    # Whether something that we leave out can only raise its self-capacitance.
    capacitance_is_a_floor: bool = False
    # (factor): the same antenna on soil that conducts that many times as well; None if soil does not matter.
    on_other_soil: Callable[[Any, float], Antenna | None] = _nothing
    # About the frequency at which it is half a wave long, if it is a wire.
    half_wave: Callable[[Any], float | None] = _nothing
    # The lowest frequency at which it has no reactance.
    resonance: Callable[[Any], float | None] = _nothing
    # (frequency, textbook): the current along it, where that is worth drawing.
    current: Callable[[Any, float, bool], Any] = _nothing
    # The same coil with its turns further and further apart.
    spread_out: Callable[[Any], Iterable[Coil]] = lambda antenna: ()
