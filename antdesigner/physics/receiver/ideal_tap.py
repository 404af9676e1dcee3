"""The loudest settings of a circuit with an ideal tap, in closed form. The network then works out what they give.

A wire feeds a parallel tank through a coupling capacitor; a winding is its own tank. An ideal tap leads
to the diode. Each coil and capacitor has its reactance over its Q in series.
"""

from typing import NamedTuple

import numpy as np

from ..constants import Array, Numbers
from .circuits import IDEAL_TAP
from .detector import Detector
from .network import Network

SMALLEST_TAP = 0.01
# Shares of the diode's capacitance that a lower tap leaves across the tank, tried at the top of the band.
_DIODE_SHARES = np.array([1, 0.7, 0.45, 0.25, 0.1, 0.03])


class Held(NamedTuple):
    """The coupling capacitor and the tap, where the builder has fixed them."""

    coupling: float | None = None
    tap: float | None = None


class _Settings(NamedTuple):
    """`tuning` is all the capacitance across the coil. `excess` is how much more that is than resonance needs."""

    coupling: Array
    tuning: Array
    tap: Array
    excess: Array


def ideal_settings(network: Network, held: Held, loading: Numbers, emf: Array, detector: Detector) -> dict[str, Array]:
    """Match the tank to the conductance at which the diode is loudest for the power that then reaches it.

    `loading` below 1 then loosens what is not held, for sharper tuning.
    """
    matching = _Matching(network, held)
    power = emf**2 / (4 * matching.resistance)
    for _ in range(3):
        found, gain = matching.match(detector.loudest_conductance(power))
        power = emf**2 * gain
    if np.any(loading < 1):
        found = matching.loosened(found, loading + 0 * emf)
    knob = found.tuning - matching.strays - found.tap**2 * network.diode_capacitance
    settings = {"tuning": knob, IDEAL_TAP: np.full(knob.shape, held.tap) if held.tap else found.tap}
    if network.schema.aerial:
        settings["coupling"] = np.full(knob.shape, held.coupling) if held.coupling else found.coupling
    return settings


class _Matching:
    """Closed-form matching. Arrays are (candidate, case); the free variable is the antenna branch's reactance X.

    The best X either matches the load or lies at a limit of one of the two capacitors. The branch's
    resistance, R₀ − X/Q, is linear in X, so each of those is a root of a quadratic.
    """

    def __init__(self, network: Network, held: Held) -> None:
        self.held = held
        self.diode_capacitance = network.diode_capacitance
        self.is_wire = bool(network.schema.aerial)
        self.omega = omega = 2 * np.pi * network.frequency
        traps = network.traps.impedance(network.frequency)
        self.resistance = network.antenna.resistance + traps.real
        self.reactance = network.antenna.reactance + traps.imag
        self.loss = 1 / network.capacitor_q
        self.r0 = self.resistance + self.reactance * self.loss
        self.coil = 1 / (network.coil.resistance + 1j * network.coil.reactance) if network.coil else 0j * omega
        self.per_farad = omega / (1 + self.loss**2)
        self.strays = network.strays("coil") + 0 * omega
        self.least = network.capacitor_min + self.strays
        self.most = network.capacitor_max + self.strays
        ends = (held.coupling or network.capacitor_min, held.coupling or network.capacitor_max)
        self.x_range = [self.reactance - self.is_wire / (omega * end) for end in ends]

        shares = _DIODE_SHARES[: None if self.diode_capacitance and not held.tap else 1] * (held.tap or 1) ** 2
        limits = np.array([self.most, *(self.least + share * self.diode_capacitance for share in shares)])
        susceptance = -self.coil.imag - self.per_farad * limits
        far, near = self._roots(susceptance, 1, 0)
        self.at_limits = np.concatenate([self.x_range, far, near[:2]])

    def match(self, conductance: Array) -> tuple[_Settings, Array]:
        """The settings that put the most power into a conductance at the tap, and that power per emf²."""
        own = self.coil.real + self.per_farad * self.loss * np.clip(-self.coil.imag / self.omega, self.least, self.most)
        matched = self._roots(own + conductance * (self.held.tap or 1) ** 2, self.loss, -self.r0)
        reactance = np.clip(np.concatenate([matched, self.at_limits]), *self.x_range)
        branch, needed = self._branch(reactance)
        turns = self._turns(branch, needed, conductance)
        tuning = self._tuning(needed, turns)
        load = turns * conductance
        total = branch.real + self.coil.real + self.per_farad * self.loss * tuning + load
        gain = (branch.real**2 + branch.imag**2) * load / (total**2 + (self.per_farad * (tuning - needed)) ** 2)
        best = gain.argmax(0), np.arange(len(conductance))
        return self._settings(reactance[best], turns[best]), gain[best]

    def loosened(self, loudest: _Settings, loading: Array) -> _Settings:
        """Scale down what the antenna and the diode each take from the tank, as far as it still tunes."""
        reactance = self.reactance - self.is_wire / (self.omega * loudest.coupling)
        turns = np.maximum(loudest.tap**2 * (1 + 0 * loading if self.held.tap else loading), SMALLEST_TAP**2)
        roots = self._roots(self._branch(reactance)[0].real * loading, self.loss, -self.r0)
        looser = np.clip(np.where(reactance <= 0, roots.min(0), roots.max(0)), *self.x_range)
        tunes = np.abs(self._settings(looser, turns).excess) <= np.abs(loudest.excess) + 1e-16
        return self._settings(np.where(tunes & (loading < 1), looser, reactance), turns)

    def _roots(self, size: Array, linear: float, constant: Array | float) -> Array:
        """Both X for which size·|Z|² + linear·X + constant = 0, the larger first; or the nearest to it."""
        a = size * (1 + self.loss**2)
        b = linear - 2 * size * self.loss * self.r0
        c = size * self.r0**2 + constant
        q = -(b + np.copysign(np.sqrt(np.maximum(b * b - 4 * a * c, 0)), b)) / 2
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.nan_to_num(np.array([q / a, c / q]), copy=False)

    def _branch(self, reactance: Array) -> tuple[Array, Array]:
        """The antenna branch's admittance, and the capacitance that then brings the tank to resonance."""
        branch = 1 / (self.r0 - self.loss * reactance + 1j * reactance)
        return branch, -(branch.imag + self.coil.imag) / self.per_farad

    def _turns(self, branch: Array, needed: Array, conductance: Array) -> Array:
        """The square of the tap that matches, lowered where the diode's capacitance would keep the tank from tuning."""
        if self.held.tap:
            return np.full(needed.shape, self.held.tap**2)
        tuning = np.clip(needed, self.least, self.most)
        own = branch.real + self.coil.real + self.per_farad * self.loss * tuning
        turns = np.clip(np.hypot(own, self.per_farad * (tuning - needed)) / conductance, SMALLEST_TAP**2, 1)
        room = (needed - self.least) / max(self.diode_capacitance, 1e-18)
        return np.where(room > SMALLEST_TAP**2, np.minimum(turns, room), turns)

    def _tuning(self, needed: Array, turns: Array) -> Array:
        diode = turns * self.diode_capacitance
        return np.clip(needed, self.least + diode, self.most + diode)

    def _settings(self, reactance: Array, turns: Array) -> _Settings:
        needed = self._branch(reactance)[1]
        tuning = self._tuning(needed, turns)
        # A winding has no coupling capacitor: the value is never used.
        series = self.reactance - reactance if self.is_wire else 1
        return _Settings(1 / (self.omega * series), tuning, np.sqrt(turns), tuning - needed)
