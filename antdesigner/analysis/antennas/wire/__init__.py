"""Wire antennas and their grounds."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ....design.antennas.antenna import Antenna
from ....design.antennas.wire import Wire
from ....design.inputs.catalogue import SURROUNDINGS
from ....design.soil import CONDUCTIVITIES
from ....design.space import Space
from ....physics.circuit import Circuit
from ....physics.constants import LIGHT_SPEED, Array
from ....physics.propagation.arrival import Arrival
from ...changes import ChangeToTry
from ...findings import Finding
from ..home import Sizes, ground_obstacle, wire_sizes
from ..kind import Estimate, Kind
from ..materials import metal_limits
from .changes import shortenings, wire_changes
from .circuit import current_in_runs, quarter_wave_resonance, refined_circuit, textbook_circuit
from .fit import fit_wire
from .limits import refined_limits, textbook_limits


class WireKind(Kind[Wire]):
    assumed_angle = 90.0

    def circuit(self, frequencies: Array, *, textbook: bool = False, arrival: Arrival | None = None) -> Circuit:
        if textbook:
            return textbook_circuit(self.antenna, frequencies, arrival)
        return refined_circuit(self.antenna, frequencies, arrival)

    def limits(self, frequency: float, *, textbook: bool) -> Iterator[Finding]:
        yield from metal_limits(self.antenna, frequency, textbook)
        if textbook:
            yield from textbook_limits(self.antenna, frequency)
        else:
            yield from refined_limits(self.antenna, frequency)

    def ways_back(self, frequency: float) -> Iterator[dict[str, Any]]:
        return shortenings(self.antenna, frequency)

    def sizes(self) -> Sizes:
        return wire_sizes(self.antenna)

    def losses(self) -> tuple[str, ...]:
        names = ["ground", "wire", "radiation"]
        if self.antenna.value("insulation"):
            names.append("insulation")
        if self.antenna.value("surroundings_loss"):
            names.append("surroundings")
        return tuple(names)

    def attainable_shares(self, frequency: float) -> dict[str, float]:
        """Those of bare wire in an open garden."""
        own = self.antenna.value("surroundings_loss")
        in_the_open = SURROUNDINGS["open-garden"].values["surroundings_loss"]
        return {"insulation": 0.0, "surroundings": in_the_open / max(own, in_the_open)}

    def changes_to_try(self, imperial: bool) -> Iterator[ChangeToTry]:
        return wire_changes(self.antenna, imperial)

    def fit_ceiling(self, lowest_measured: float) -> float:
        return 0.35 * LIGHT_SPEED / self.antenna.ground_to_tip

    def fit(self, frequencies: Array, measured: Array) -> tuple[Antenna, list[Estimate]]:
        return fit_wire(self.antenna, frequencies, measured)

    @property
    def ground_kind(self) -> str:
        return self.antenna.ground.kind

    @property
    def is_indoors(self) -> bool:
        return self.antenna.is_indoors

    def obstacle(self, space: Space) -> str | None:
        if not space.outdoors and not self.antenna.is_indoors:
            return "outdoors_wire"
        return ground_obstacle(space, self.antenna)

    def on_other_soil(self, factor: float) -> Wire | None:
        ground = self.antenna.ground
        if not ground.is_on_soil:
            return None
        least, most = CONDUCTIVITIES
        conductivity = float(np.clip(ground.value("conductivity") * factor, least, most))
        return self.antenna.edited(("ground", "conductivity"), conductivity)

    def half_wave(self) -> float:
        return LIGHT_SPEED / (2 * self.antenna.ground_to_tip)

    def resonance(self) -> float | None:
        return quarter_wave_resonance(self.antenna)

    def current(self, frequency: float, *, textbook: bool) -> list[tuple[Array, Array]]:
        return [] if textbook else current_in_runs(self.antenna, frequency)
