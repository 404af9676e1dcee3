"""Coils on ferrite rods."""

from collections.abc import Iterator

import numpy as np

from ...design.antennas.ferrite import Ferrite
from ...design.inputs.catalogue import FERRITES
from ...physics.circuit import Circuit
from ...physics.coil.ferrite import RodCoil, ferrite_circuit
from ...physics.constants import LIGHT_SPEED, Array
from ...physics.propagation.arrival import Arrival
from ..changes import ChangeToTry
from ..findings import Concern, Finding, finding
from .coils import LOW_FREQUENCY, CoilKind, on_a_rod
from .home import Sizes
from .materials import conductor_of, metal_limits

_GOOD_CORE = "61"


class FerriteKind(CoilKind[Ferrite]):
    # The textbook has no rod, so both models give the same figures.
    has_textbook = False
    # The ferrite's own permittivity is left out.
    capacitance_is_a_floor = True

    def circuit(self, frequencies: Array, *, textbook: bool = False, arrival: Arrival | None = None) -> Circuit:
        rod = self.antenna
        coil = coil_of(rod)
        ideal = ferrite_circuit(coil, permeability(rod, frequencies), frequencies)
        rings = on_a_rod(coil, initial_permeability(rod))
        return self._as_built(ideal, rings, arrival)

    def limits(self, frequency: float, *, textbook: bool) -> Iterator[Finding]:
        rod = self.antenna
        yield from metal_limits(rod, frequency, is_textbook=False)
        if textbook:
            yield finding(Concern.NO_TEXTBOOK_FERRITE)
        mu = _permeability_at(rod, frequency)
        if -mu.imag > 0.2 * mu.real:
            yield finding(Concern.FERRITE_PAST_ITS_FREQUENCY)
        quarter_wave = LIGHT_SPEED / frequency / 4
        if coil_of(rod).wire_length > quarter_wave:
            yield finding(Concern.ROD_COIL_TOO_LONG)
        if rod.wound_length < rod.rod_diameter / 2:
            yield finding(Concern.ROD_COIL_STUBBY)

    def sizes(self) -> Sizes:
        return Sizes(largest_frame=self.antenna.rod_length)

    def _core_losses(self) -> tuple[str, ...]:
        return ("core",)

    def attainable_shares(self, frequency: float) -> dict[str, float]:
        own = _core_loss_factor(self.antenna, frequency)
        good = _core_loss_factor(Ferrite(core=_GOOD_CORE), frequency)
        return {"core": good / max(own, good)}

    def changes_to_try(self, imperial: bool) -> Iterator[ChangeToTry]:
        rod = self.antenna
        yield ChangeToTry([{"rod_length": round(1.5 * rod.rod_length, 6)}], keep_tuning=True)
        yield ChangeToTry([{"rod_diameter": round(1.5 * rod.rod_diameter, 6)}], keep_tuning=True)
        if rod.coil_offset:
            yield ChangeToTry([{"coil_offset": 0.0}], keep_tuning=True)
        if rod.core != _GOOD_CORE:
            yield ChangeToTry([{"core": _GOOD_CORE}], keep_tuning=True)
        yield from self._conductor_changes(imperial)


def _permeability_at(rod: Ferrite, frequency: float) -> complex:
    (mu,) = permeability(rod, np.array([frequency]))
    return mu


def initial_permeability(rod: Ferrite) -> float:
    """The material's µ′ at a low frequency."""
    return _permeability_at(rod, LOW_FREQUENCY).real


def _core_loss_factor(rod: Ferrite, frequency: float) -> float:
    """In a rod, the core's loss goes as µ″/|µ|², which is the imaginary part of 1/µ."""
    return abs((1 / _permeability_at(rod, frequency)).imag)


def coil_of(rod: Ferrite) -> RodCoil:
    return RodCoil(
        rod_length=rod.rod_length,
        rod_radius=rod.rod_diameter / 2,
        turns=rod.turns,
        coil_length=rod.wound_length,
        offset=rod.coil_offset,
        conductor=conductor_of(rod),
    )


def permeability(rod: Ferrite, frequencies: Array) -> Array:
    """The material's µ′ − jµ″ at each frequency, from its maker's curve if it is in the catalogue."""
    initial = rod.value("core_permeability")
    loss_tangent = rod.value("core_loss_tangent")
    if rod.is_own("core"):
        return np.full(len(frequencies), initial * (1 - 1j * loss_tangent))
    curve = FERRITES[rod.core].values

    def read_off(part: str) -> Array:
        """Along straight lines on the maker's logarithmic axes."""
        logarithm = np.interp(np.log(frequencies / 1e3), np.log(curve["kilohertz"]), np.log(curve[part]))
        return np.exp(logarithm)

    # A figure of the user's moves the whole of the maker's curve.
    scale = initial / curve["core_permeability"]
    loss_scale = loss_tangent / curve["core_loss_tangent"]
    return scale * (read_off("real") - 1j * read_off("lossy") * loss_scale)
