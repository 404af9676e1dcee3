"""The two matched circuits, and their loudest settings in closed form.

A wire feeds a parallel tank through a coupling capacitor; a winding is its own tank. An ideal tap leads
to the diode. Each coil and capacitor has its reactance over its Q in series.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..circuit import Circuit
from ..constants import Array, Numbers
from .detector import Detector
from .traps import Traps

SMALLEST_TAP = 0.01
# Shares of the diode's capacitance that a lower tap leaves across the tank, tried at the top of the band.
_DIODE_SHARES = np.array([1, 0.7, 0.45, 0.25, 0.1, 0.03])


class Tuner(NamedTuple):
    """The parts. The coupling capacitor has the same range as the tuning one, unless `coupling` fixes it.

    `tap` fixes the tap. `loading` below 1 loosens the free settings from their loudest, for sharper tuning.
    """

    coil_inductance: Numbers
    coil_q: Numbers
    capacitor_min: float
    capacitor_max: float
    capacitor_q: float
    stray_capacitance: float
    diode_capacitance: float
    coupling: float | None = None
    tap: float | None = None
    loading: float = 1.0
    traps: Traps = Traps()


class Settings(NamedTuple):
    """`tuning` is all the capacitance across the coil. `excess` is how much more that is than resonance needs."""

    coupling: Array
    tuning: Array
    tap: Array
    excess: Array


def tank(circuit: Circuit, tuner: Tuner, settings: Settings, frequency: Array) -> tuple[Array, Array]:
    """The Norton source across the coil: current per volt of emf, and admittance."""
    omega, lossy = 2 * np.pi * frequency, 1 / tuner.capacitor_q - 1j
    branch = 1 / (
        circuit.impedance_near(frequency)
        + tuner.traps.impedance(frequency)
        + ~circuit.is_coil * lossy / (omega * settings.coupling)
    )
    return branch, branch + _coil_admittance(circuit, tuner, omega) + omega * settings.tuning / lossy


def loudest_settings(circuit: Circuit, emf: Array, tuner: Tuner, detector: Detector) -> Settings:
    """Match the tank to the conductance at which the diode is loudest for the power that then reaches it."""
    if tuner.traps.frequencies:
        traps = tuner.traps.impedance(circuit.frequency)
        circuit = replace(circuit, wire=circuit.wire + traps.real, reactance=circuit.reactance + traps.imag)
    matching = _Matching(circuit, tuner)
    power = emf**2 / (4 * circuit.resistance)
    for _ in range(3):
        conductance = detector.loudest_conductance(power)
        settings, gain = matching.match(conductance)
        power = emf**2 * gain
    if tuner.loading == 1:
        return settings
    return matching.loosened(settings, np.broadcast_to(tuner.loading, emf.shape))


def _coil_admittance(circuit: Circuit, tuner: Tuner, omega: Array) -> Array:
    return ~circuit.is_coil / (omega * tuner.coil_inductance * (1 / tuner.coil_q + 1j))


class _Matching:
    """Closed-form matching. Arrays are (candidate, case); the free variable is the antenna branch's reactance X.

    The best X either matches the load or lies at a limit of one of the two capacitors. The branch's
    resistance, R₀ − X/Q, is linear in X, so each of those is a root of a quadratic.
    """

    def __init__(self, circuit: Circuit, tuner: Tuner) -> None:
        self.circuit, self.tuner = circuit, tuner
        self.omega = omega = 2 * np.pi * circuit.frequency
        self.loss = 1 / tuner.capacitor_q
        self.r0 = circuit.resistance + circuit.reactance * self.loss
        self.coil = _coil_admittance(circuit, tuner, omega)
        self.per_farad = omega / (1 + self.loss**2)
        fixed = tuner.stray_capacitance + circuit.self_capacitance
        self.least, self.most = tuner.capacitor_min + fixed, tuner.capacitor_max + fixed
        ends = (tuner.coupling or tuner.capacitor_min, tuner.coupling or tuner.capacitor_max)
        self.x_range = [circuit.reactance - ~circuit.is_coil / (omega * end) for end in ends]

        shares = _DIODE_SHARES[: None if tuner.diode_capacitance and not tuner.tap else 1] * (tuner.tap or 1) ** 2
        limits = np.array([self.most, *(self.least + share * tuner.diode_capacitance for share in shares)])
        susceptance = -self.coil.imag - self.per_farad * limits
        far, near = self._roots(susceptance, 1, 0)
        self.at_limits = np.concatenate([self.x_range, far, near[:2]])

    def match(self, conductance: Array) -> tuple[Settings, Array]:
        """The settings that put the most power into a conductance at the tap, and that power per emf²."""
        own = self.coil.real + self.per_farad * self.loss * np.clip(-self.coil.imag / self.omega, self.least, self.most)
        matched = self._roots(own + conductance * (self.tuner.tap or 1) ** 2, self.loss, -self.r0)
        reactance = np.clip(np.concatenate([matched, self.at_limits]), *self.x_range)
        branch, needed = self._branch(reactance)
        turns = self._turns(branch, needed, conductance)
        tuning, load = self._tuning(needed, turns), turns * conductance
        total = branch.real + self.coil.real + self.per_farad * self.loss * tuning + load
        gain = (branch.real**2 + branch.imag**2) * load / (total**2 + (self.per_farad * (tuning - needed)) ** 2)
        best = gain.argmax(0), np.arange(len(conductance))
        return self._settings(reactance[best], turns[best]), gain[best]

    def loosened(self, loudest: Settings, loading: Array) -> Settings:
        """Scale down what the antenna and the diode each take from the tank, as far as it still tunes."""
        reactance = self.circuit.reactance - ~self.circuit.is_coil / (self.omega * loudest.coupling)
        turns = loudest.tap**2 if self.tuner.tap else np.maximum(loudest.tap**2 * loading, SMALLEST_TAP**2)
        roots = self._roots(self._branch(reactance)[0].real * loading, self.loss, -self.r0)
        looser = np.clip(np.where(reactance <= 0, roots.min(0), roots.max(0)), *self.x_range)
        tunes = np.abs(self._settings(looser, turns).excess) <= np.abs(loudest.excess) + 1e-16
        return self._settings(np.where(tunes & (loading < 1), looser, reactance), turns)

    def _roots(self, size: Array, linear: float, constant: Array | float) -> Array:
        """Both X for which size·|Z|² + linear·X + constant = 0, the larger first; or the nearest to it."""
        a = size * (1 + self.loss**2)
        b, c = linear - 2 * size * self.loss * self.r0, size * self.r0**2 + constant
        q = -(b + np.copysign(np.sqrt(np.maximum(b * b - 4 * a * c, 0)), b)) / 2
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.nan_to_num(np.array([q / a, c / q]), copy=False)

    def _branch(self, reactance: Array) -> tuple[Array, Array]:
        """The antenna branch's admittance, and the capacitance that then brings the tank to resonance."""
        branch = 1 / (self.r0 - self.loss * reactance + 1j * reactance)
        return branch, -(branch.imag + self.coil.imag) / self.per_farad

    def _turns(self, branch: Array, needed: Array, conductance: Array) -> Array:
        """The square of the tap that matches, lowered where the diode's capacitance would keep the tank from tuning."""
        if self.tuner.tap:
            return np.full(needed.shape, self.tuner.tap**2)
        tuning = np.clip(needed, self.least, self.most)
        own = branch.real + self.coil.real + self.per_farad * self.loss * tuning
        turns = np.clip(np.hypot(own, self.per_farad * (tuning - needed)) / conductance, SMALLEST_TAP**2, 1)
        room = (needed - self.least) / max(self.tuner.diode_capacitance, 1e-18)
        return np.where(room > SMALLEST_TAP**2, np.minimum(turns, room), turns)

    def _tuning(self, needed: Array, turns: Array) -> Array:
        diode = turns * self.tuner.diode_capacitance
        return np.clip(needed, self.least + diode, self.most + diode)

    def _settings(self, reactance: Array, turns: Array) -> Settings:
        needed = self._branch(reactance)[1]
        tuning = self._tuning(needed, turns)
        # A winding has no coupling capacitor: the value is never used.
        series = np.where(self.circuit.is_coil, 1, self.circuit.reactance - reactance)
        return Settings(1 / (self.omega * series), tuning, np.sqrt(turns), tuning - needed)
