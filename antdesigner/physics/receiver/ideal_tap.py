"""The loudest settings of a circuit with an ideal tap, in closed form. The network then works out what they give.

A wire feeds a parallel tank through a coupling capacitor; a winding is its own tank. An ideal tap of voltage ratio n
leads to the diode. Each coil and capacitor has its reactance over its Q in series, and d is the capacitors' 1/Q.

The antenna, R_a + jX_a, makes one branch with its coupling capacitor. If that branch has the reactance X, the
capacitor's is X − X_a, so the branch's impedance is

    Z = R₀ − dX + jX,  with R₀ = R_a + dX_a

A capacitance C across the coil has the admittance bC·(d + j), with b = ω/(1 + d²). So a diode of conductance G makes
the tank's whole admittance

    Y = 1/Z + Y_coil + bC·(d + j) + n²G

and takes the power emf²·n²G/|ZY|².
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
# The best match depends on the power at the diode, and that on the match, so the two are found in turn.
_PASSES = 3
# In farads: a difference that is only rounding.
_ROUNDING = 1e-16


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


class _Match(NamedTuple):
    """`gain` is the power in the diode over the square of the emf."""

    settings: _Settings
    gain: Array


def ideal_settings(network: Network, held: Held, loading: Numbers, emf: Array, detector: Detector) -> dict[str, Array]:
    """Match the tank to the conductance at which the diode is loudest for the power that then reaches it.

    `loading` below 1 then loosens what is not held, for sharper tuning.
    """
    matching = _Matching(network, held)
    power = emf**2 / (4 * matching.antenna_resistance)
    for _ in range(_PASSES):
        match = matching.best_match(detector.loudest_conductance(power))
        power = emf**2 * match.gain
    best = match.settings
    if np.any(loading < 1):
        loading_by_case = loading + np.zeros(emf.shape)
        best = matching.loosened(best, loading_by_case)

    knob = best.tuning - matching.strays - best.tap**2 * network.diode_capacitance
    settings = {"tuning": knob}
    settings[IDEAL_TAP] = np.full(knob.shape, held.tap) if held.tap else best.tap
    if network.schema.aerial:
        settings["coupling"] = np.full(knob.shape, held.coupling) if held.coupling else best.coupling
    return settings


class _Matching:
    """Closed-form matching. Arrays are (candidate, case), and the free variable is the antenna branch's reactance X.

    The best X either matches the load or lies at a limit of one of the two capacitors. The branch's
    resistance, R₀ − dX, is linear in X, so each of those is a root of a quadratic.
    """

    def __init__(self, network: Network, held: Held) -> None:
        self.held = held
        self.diode_capacitance = network.diode_capacitance
        self.is_wire = bool(network.schema.aerial)
        self.omega = 2 * np.pi * network.frequency
        self.dissipation = 1 / network.capacitor_q
        self.susceptance_per_farad = self.omega / (1 + self.dissipation**2)

        traps = network.traps.impedance(network.frequency)
        self.antenna_resistance = network.antenna.resistance + traps.real
        self.antenna_reactance = network.antenna.reactance + traps.imag
        self.r0 = self.antenna_resistance + self.antenna_reactance * self.dissipation
        if network.coil:
            self.coil_admittance = 1 / (network.coil.resistance + 1j * network.coil.reactance)
        else:
            self.coil_admittance = np.zeros(self.omega.shape, complex)

        self.strays = network.strays("coil") + np.zeros(self.omega.shape)
        self.least_tuning = network.capacitor_min + self.strays
        self.most_tuning = network.capacitor_max + self.strays
        self.least_reactance = self._reactance_with(held.coupling or network.capacitor_min)
        self.most_reactance = self._reactance_with(held.coupling or network.capacitor_max)
        self.reactances_at_limits = self._reactances_at_limits()

    def best_match(self, conductance: Array) -> _Match:
        """The settings that put the most power, n²G/|ZY|², into a conductance G at the tap."""
        coil_alone_needs = -self.coil_admittance.imag / self.omega
        likely_tuning = np.clip(coil_alone_needs, self.least_tuning, self.most_tuning)
        tank_loss = self.coil_admittance.real + self._capacitor_loss(likely_tuning)
        fullest_load = conductance * (self.held.tap or 1) ** 2
        matched = self._reactances_for_conductance(tank_loss + fullest_load)
        candidates = np.concatenate([matched, self.reactances_at_limits])
        reactance = np.clip(candidates, self.least_reactance, self.most_reactance)

        branch = self._branch_admittance(reactance)
        needed = self._resonating_capacitance(branch)
        tap_squared = self._best_tap_squared(branch, needed, conductance)
        tuning = self._nearest_tuning(needed, tap_squared)
        load = tap_squared * conductance
        total_conductance = branch.real + self.coil_admittance.real + self._capacitor_loss(tuning) + load
        total_susceptance = self.susceptance_per_farad * (tuning - needed)
        gain = (branch.real**2 + branch.imag**2) * load / (total_conductance**2 + total_susceptance**2)

        every_case = np.arange(len(conductance))
        best = (gain.argmax(axis=0), every_case)
        return _Match(self._settings(reactance[best], tap_squared[best]), gain[best])

    def loosened(self, loudest: _Settings, loading: Array) -> _Settings:
        """Scale by `loading` the conductances that the antenna and the diode put on the tank, if it still tunes."""
        tap_loading = np.ones(loading.shape) if self.held.tap else loading
        tap_squared = np.maximum(loudest.tap**2 * tap_loading, SMALLEST_TAP**2)

        reactance = self._reactance_with(loudest.coupling)
        roots = self._reactances_for_conductance(self._branch_admittance(reactance).real * loading)
        on_the_same_side = np.where(reactance <= 0, roots.min(axis=0), roots.max(axis=0))
        looser = np.clip(on_the_same_side, self.least_reactance, self.most_reactance)

        excess = self._settings(looser, tap_squared).excess
        still_tunes = np.abs(excess) <= np.abs(loudest.excess) + _ROUNDING
        return self._settings(np.where(still_tunes & (loading < 1), looser, reactance), tap_squared)

    def _reactance_with(self, coupling: Numbers) -> Array:
        """X = X_a − 1/ωC, for a coupling capacitor C. A winding has none."""
        if not self.is_wire:
            return self.antenna_reactance
        return self.antenna_reactance - 1 / (self.omega * coupling)

    def _reactances_at_limits(self) -> Array:
        """Each X with the coupling capacitor at an end of its travel, or that resonates with the tuning one at an end.

        The branch's susceptance is −X/|Z|², so it has the value B where B·|Z|² + X = 0.
        """
        if self.held.tap:
            diode_shares = np.array([self.held.tap**2])
        elif self.diode_capacitance:
            diode_shares = _DIODE_SHARES
        else:
            diode_shares = np.ones(1)
        opened = [self.least_tuning + share * self.diode_capacitance for share in diode_shares]
        tunings = np.array([self.most_tuning, *opened])
        susceptance = -self.coil_admittance.imag - self.susceptance_per_farad * tunings
        larger, smaller = self._roots(susceptance, linear=1, constant=0)
        # The smaller root is tried only with the capacitor closed, and with it open at the highest tap.
        return np.concatenate([[self.least_reactance, self.most_reactance], larger, smaller[:2]])

    def _reactances_for_conductance(self, conductance: Array) -> Array:
        """Both X at which the branch has the conductance g. That is (R₀ − dX)/|Z|², so g·|Z|² + dX − R₀ = 0."""
        return self._roots(conductance, linear=self.dissipation, constant=-self.r0)

    def _roots(self, scale: Array, linear: float, constant: Numbers) -> Array:
        """Both X for which scale·|Z|² + linear·X + constant = 0, the larger in size first; or the nearest to it.

        With |Z|² = (1 + d²)X² − 2dR₀X + R₀², that is aX² + bX + c = 0. The roots are taken as q/a and c/q, with
        q = −(b + sign(b)·√(b² − 4ac))/2, so that neither is a small difference of large numbers.
        """
        a = scale * (1 + self.dissipation**2)
        b = linear - 2 * scale * self.dissipation * self.r0
        c = scale * self.r0**2 + constant
        discriminant = np.maximum(b * b - 4 * a * c, 0)
        q = -(b + np.copysign(np.sqrt(discriminant), b)) / 2
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.nan_to_num(np.array([q / a, c / q]), copy=False)

    def _branch_admittance(self, reactance: Array) -> Array:
        """1/Z, with Z = R₀ − dX + jX."""
        return 1 / (self.r0 - self.dissipation * reactance + 1j * reactance)

    def _resonating_capacitance(self, branch: Array) -> Array:
        """The C whose susceptance bC cancels those of the coil and of a branch with that admittance."""
        return -(branch.imag + self.coil_admittance.imag) / self.susceptance_per_farad

    def _capacitor_loss(self, capacitance: Array) -> Array:
        """The conductance bCd."""
        return self.susceptance_per_farad * self.dissipation * capacitance

    def _best_tap_squared(self, branch: Array, needed: Array, conductance: Array) -> Array:
        """The n² that matches, lowered where the diode's capacitance would keep the tank from tuning.

        A conductance n²G takes the most power when it equals the size of the rest of the tank's admittance.
        `needed` is the capacitance for resonance.
        """
        if self.held.tap:
            return np.full(needed.shape, self.held.tap**2)
        tuning = np.clip(needed, self.least_tuning, self.most_tuning)
        rest_conductance = branch.real + self.coil_admittance.real + self._capacitor_loss(tuning)
        rest_susceptance = self.susceptance_per_farad * (tuning - needed)
        matching = np.clip(np.hypot(rest_conductance, rest_susceptance) / conductance, SMALLEST_TAP**2, 1)
        most_that_tunes = (needed - self.least_tuning) / max(self.diode_capacitance, 1e-18)
        return np.where(most_that_tunes > SMALLEST_TAP**2, np.minimum(matching, most_that_tunes), matching)

    def _nearest_tuning(self, needed: Array, tap_squared: Array) -> Array:
        """The capacitance across the coil that comes nearest to `needed`. The diode's adds n² times its own."""
        from_the_diode = tap_squared * self.diode_capacitance
        return np.clip(needed, self.least_tuning + from_the_diode, self.most_tuning + from_the_diode)

    def _settings(self, reactance: Array, tap_squared: Array) -> _Settings:
        """The parts' values that give the branch that reactance, with the tank as near to resonance as it goes."""
        needed = self._resonating_capacitance(self._branch_admittance(reactance))
        tuning = self._nearest_tuning(needed, tap_squared)
        # A winding has no coupling capacitor: the value is never used.
        coupling_ohms = self.antenna_reactance - reactance if self.is_wire else 1
        return _Settings(
            coupling=1 / (self.omega * coupling_ohms),
            tuning=tuning,
            tap=np.sqrt(tap_squared),
            excess=tuning - needed,
        )
