"""What loops and ferrite rods have in common: their pattern, their fit to a measurement, and unwinding them."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from ...design.antennas.antenna import Antenna, AnyCoil, Coil
from ...design.inputs.taps import taps_scaled
from ...physics.analyser import Unknown, solve
from ...physics.circuit import Circuit, shunted
from ...physics.coil.dielectric import as_series_resistance, enamel_loss, former_loss
from ...physics.coil.ferrite import RodCoil, ferrite_circuit
from ...physics.coil.rings import Rings, section_inductances
from ...physics.constants import Array
from ...physics.propagation.arrival import Arrival, coil_pattern
from ...physics.receiver.resonance import resonant_frequency
from ..changes import ChangeToTry
from .kind import Estimate, Kind
from .materials import LITZ_STRAND_DIAMETER, LITZ_STRANDS, metal_changes
from .round_sizes import tidy

# Nearby metal and the winding's own width fill in a real loop's null; 30 dB is taken as a good one.
DEEPEST_NULL = 10 ** (-30 / 20)
# Low enough that a ferrite's permeability is its initial one.
LOW_FREQUENCY = 1e5


class CoilKind(Kind[AnyCoil]):
    """An antenna that is its own tuning coil."""

    can_be_turned = True
    feels_elevation = False

    def ways_back(self, frequency: float) -> Iterator[dict[str, Any]]:
        coil = self.antenna
        turns = coil.turns
        while turns > 1:
            turns = int(turns / 1.25)
            yield {"turns": turns, "taps": taps_scaled(coil.taps, coil.turns, turns)}

    def losses(self) -> tuple[str, ...]:
        names = ["ground", "wire", "radiation", *self._core_losses()]
        if self.antenna.value("loss_tangent"):
            names.append("frame")
        return tuple(names)

    def _core_losses(self) -> tuple[str, ...]:
        return ()

    def _conductor_changes(self, imperial: bool) -> Iterator[ChangeToTry]:
        yield from metal_changes(self.antenna, imperial)
        if self.antenna.strands < LITZ_STRANDS:
            yield ChangeToTry([{"strands": LITZ_STRANDS, "strand_diameter": LITZ_STRAND_DIAMETER}], keep_tuning=True)

    def fit_ceiling(self, lowest_measured: float) -> float:
        circuit = self.circuit(np.array([lowest_measured]))
        self_resonance = resonant_frequency(circuit.inductance.item(), circuit.self_capacitance.item())
        return 1.2 * self_resonance

    def fit(self, frequencies: Array, measured: Array) -> tuple[Antenna, list[Estimate]]:
        uncorrected = replace(self.antenna, inductance_factor=1.0, extra_capacitance=0.0, extra_resistance=0.0)
        circuit = type(self)(uncorrected).circuit(frequencies)
        return _fitted(self.antenna, circuit, measured)

    def _as_built(self, ideal: Circuit, rings: Rings, arrival: Arrival | None) -> Circuit:
        """The circuit with the former's loss and a measurement's corrections, and turned as the coil stands."""
        coil = self.antenna
        pattern = 1.0 if arrival is None else np.maximum(coil_pattern(arrival, ideal.frequency), DEEPEST_NULL)
        corrected = replace(
            ideal,
            effective_height=ideal.effective_height * pattern,
            reactance=ideal.reactance * coil.inductance_factor,
            reactance_slope=ideal.reactance_slope * coil.inductance_factor,
            wire=ideal.wire + coil.extra_resistance,
            self_capacitance=np.maximum(ideal.self_capacitance + coil.extra_capacitance, 1e-14),
            insulation=dielectric_resistance(ideal, rings, coil.value("loss_tangent")),
        )
        return corrected.wound_as(rings._replace(taps=coil.taps))


def dielectric_resistance(circuit: Circuit, rings: Rings, loss_tangent: float) -> Array:
    """The loss in the former and the enamel, as a series resistance. A winding in air is taken to be of bare wire."""
    if not loss_tangent:
        return 0 * circuit.frequency
    lossy = former_loss(circuit.self_capacitance, loss_tangent) + enamel_loss(rings)
    return as_series_resistance(lossy, circuit.reactance, circuit.frequency)


@lru_cache(maxsize=64)
def on_a_rod(rod: RodCoil, permeability: float) -> Rings:
    """The rod's winding as rings, with the factor by which the rod raises their inductance in air.

    The permeability is real, so that the factor is the same at every frequency.
    """
    pitch = rod.coil_length / rod.turns
    rings = Rings(radius=rod.coil_radius, pitch=pitch, wire_radius=rod.conductor.radius, turns=rod.turns)
    in_air = section_inductances(rings, rod.turns)[-1]
    on_the_rod = ferrite_circuit(rod, np.array([permeability + 0j]), np.array([LOW_FREQUENCY])).inductance.item()
    return rings._replace(rod_length=rod.rod_length, rod_gain=tidy(on_the_rod / in_air))


def _fitted(coil: Coil, uncorrected: Circuit, measured: Array) -> tuple[Antenna, list[Estimate]]:
    """Fits Z = (R + extra + jX · factor) ∥ C, where R and X are those of the uncorrected circuit."""
    inductance = float(np.median(uncorrected.inductance))
    resistance = np.median(uncorrected.resistance)
    own_pf = uncorrected.self_capacitance[0] * 1e12

    def impedance(values: Array) -> Array:
        factor, pf, extra_ohms, *_ = values
        series = uncorrected.resistance + extra_ohms + 1j * uncorrected.reactance * factor
        return shunted(series, pf * 1e-12, uncorrected.frequency)

    # In the order of `impedance`, and within what a design file allows.
    unknowns = [
        Unknown(start=1, low=0.1, high=10, doubt=1e3),
        Unknown(start=own_pf, low=max(own_pf - 999, 0.01), high=own_pf + 999, doubt=50),
        Unknown(start=0, low=0, high=9999, doubt=1e4),
    ]
    values, spreads = solve(impedance, unknowns, measured, starts=[1, 0.5, 2])
    factor, pf, extra_ohms, *_ = values
    factor_spread, pf_spread, ohms_spread, *_ = spreads
    if extra_ohms <= 1e-4:
        extra_ohms = 0.0

    fitted = replace(
        coil,
        inductance_factor=tidy(factor),
        extra_capacitance=tidy((pf - own_pf) * 1e-12),
        extra_resistance=tidy(extra_ohms),
    )
    estimates = [
        Estimate("inductance_h", factor * inductance, factor_spread * inductance, settled=factor_spread < 0.1 * factor),
        Estimate("self_capacitance_f", pf * 1e-12, pf_spread * 1e-12, settled=pf_spread < max(2, pf / 2)),
        Estimate("extra_resistance_ohm", extra_ohms, ohms_spread, settled=ohms_spread < (extra_ohms + resistance) / 2),
    ]
    return fitted, estimates
