"""A network's capacitors, set as a listener sets them: on the peak of the station.

The network is solved once, with a port across each capacitor. Turning one then only adds an admittance y to its port,
which changes every other entry of the port matrix by −Z_ip·Z_pj·y/(1 + y·Z_pp) (Sherman and Morrison).
"""

import math
from typing import NamedTuple

import numpy as np

from ..constants import Array
from .network import DIODE, HOLDING, PROBE, ROUNDING, SOURCE, Network, Ports, Settings, Thevenin, port_matrix, released

_TUNING = PROBE
_FIRST = PROBE + 1
_SECOND = PROBE + 2
_NEEDED = ((SOURCE, DIODE), (SOURCE, _TUNING), (DIODE, DIODE), (DIODE, _TUNING), (_TUNING, _TUNING))
# The gang is tried sinh(these) half widths off its resonance: tightly coupled circuits are loudest off tune.
_DETUNINGS, _DETUNING_STEP = np.linspace(-4.4, 4.4, 9, retstep=True)


class Peak(NamedTuple):
    """`knobs` are farads. `is_on_peak` is false where the tuning capacitor ends over 3 dB short of the peak."""

    knobs: dict[str, Array]
    source: Thevenin
    is_on_peak: Array


class _Best(NamedTuple):
    capacitance: Array
    power: Array
    is_on_peak: Array


class Capacitors:
    """The network with everything set but its capacitors."""

    def __init__(self, network: Network, settings: Settings) -> None:
        capacitors = sorted(network.schema.capacitors, key=lambda each: each.knob != "tuning")
        self._least = network.capacitor_min
        self._most = network.capacitor_max
        self._middle = math.sqrt(self._least * self._most)
        self._per_farad = network.per_farad(network.frequency)
        at_the_middle = {**settings, **dict.fromkeys(network.schema.knobs, self._middle)}
        probes = [(each.start, each.end) for each in capacitors]
        self._ports = port_matrix(network, at_the_middle, network.frequency, probes)
        self._gang = _Gang(self._ports) if "gang" in network.schema.knobs else None

    def peak(self, conductance: Array, loudest_source: Array, zooms: int) -> Peak:
        """The most voltage on a diode of that conductance.

        A gang can also change the source that the diode sees, so it matches the conductance of the `loudest_source`.
        Each of the `zooms` halves its error.
        """
        knobs = {}
        ports = self._ports
        if self._gang:
            knobs["gang"] = self._best_gang(self._gang, loudest_source, zooms)
            ports = self._gang.adding(self._admittance(knobs["gang"]))
        best = self._best_tuning(ports, conductance)
        added = self._admittance(best.capacitance)
        drawn = ports[DIODE, _TUNING] * added / (1 + added * ports[_TUNING, _TUNING])
        gain = ports[SOURCE, DIODE] - drawn * ports[SOURCE, _TUNING]
        impedance = ports[DIODE, DIODE] - drawn * ports[DIODE, _TUNING]
        return Peak({**knobs, "tuning": best.capacitance}, released(gain, impedance), best.is_on_peak)

    def gang_resonances(self) -> list[Array]:
        """The two complex capacitances at which the gang's circuit rings. The imaginary part is the half width."""
        assert self._gang is not None
        return [self._middle + each / self._per_farad for each in self._gang.ringing_admittances()]

    def _admittance(self, capacitance: Array) -> Array:
        return self._per_farad * (capacitance - self._middle)

    def _best_tuning(self, ports: Ports, conductance: Array) -> _Best:
        """The diode's voltage is a ratio of two straight lines in the capacitance.

        So with t the capacitance from that of the pole and w the pole's half width, the power is
        (at² + 2bt + c)/(t² + w²), over the square of the lower line's slope.
        """
        load = conductance - HOLDING
        own = ports[_TUNING, _TUNING]
        mutual = ports[DIODE, _TUNING]
        lower = 1 + load * ports[DIODE, DIODE]
        lower_slope = self._per_farad * (own * lower - load * mutual * mutual)
        upper_slope = self._per_farad * (own * ports[SOURCE, DIODE] - mutual * ports[SOURCE, _TUNING])
        pole = -lower / lower_slope
        upper = ports[SOURCE, DIODE] + upper_slope * pole.real
        a = _squared(upper_slope)
        c = _squared(upper)
        b = upper.real * upper_slope.real + upper.imag * upper_slope.imag
        centre = self._middle + pole.real
        width_squared = pole.imag**2 + (ROUNDING * self._least) ** 2

        def power(t: Array) -> Array:
            return (c + t * (2 * b + a * t)) / (t * t + width_squared)

        peak = _peak_offset(a, b, c, width_squared)
        least = self._least - centre
        most = self._most - centre
        nearer_end = np.where(power(least) > power(most), least, most)
        best = np.where((peak >= least) & (peak <= most), peak, nearer_end)
        best_power = power(best)
        capacitance = np.clip(centre + best, self._least, self._most)
        return _Best(capacitance, best_power / _squared(lower_slope), 2 * best_power >= power(peak))

    def _best_gang(self, gang: "_Gang", conductance: Array, zooms: int) -> Array:
        """On each side of each of its resonances, since coupling splits each into two peaks of unequal height."""
        smaller, larger = np.sort(self.gang_resonances(), 0)
        # Below the wire's own resonance the second one needs a negative capacitance.
        resonances = np.array([smaller, larger] if (smaller.real > 0).any() else [larger])
        centres = np.clip(resonances.real, self._least, self._most)
        widths = np.abs(resonances.imag)

        def capacitance(detuning: Array) -> Array:
            return np.clip(centres + widths * np.sinh(detuning), self._least, self._most)

        def power(detuning: Array) -> Array:
            return self._best_tuning(gang.adding(self._admittance(capacitance(detuning))), conductance).power

        # Arrays are (side, resonance, and the cases).
        powers = power(_DETUNINGS.reshape(-1, *[1] * resonances.ndim))
        middle = len(_DETUNINGS) // 2
        below = powers[: middle + 1]
        above = powers[middle:]
        leaders = _DETUNINGS[np.array([below.argmax(0), middle + above.argmax(0)])]
        leading = np.array([below.max(0), above.max(0)])
        for zoom in range(1, zooms + 1):
            moved = np.array([leaders - _DETUNING_STEP / 2**zoom, leaders + _DETUNING_STEP / 2**zoom])
            for trial, trial_power in zip(moved, power(moved), strict=True):
                leaders = np.where(trial_power > leading, trial, leaders)
                leading = np.maximum(trial_power, leading)
        finalists = (-1, *leading.shape[2:])
        winner = leading.reshape(finalists).argmax(0)
        return np.take_along_axis(capacitance(leaders).reshape(finalists), winner[None], 0)[0]


class _Gang:
    """Two ports that get the same admittance y. With Z their own matrix, an entry falls by y·z_i·(1 + yZ)⁻¹·z_j."""

    def __init__(self, ports: Ports) -> None:
        self._ports = ports
        first = ports[_FIRST, _FIRST]
        mixed = ports[_FIRST, _SECOND]
        second = ports[_SECOND, _SECOND]
        self._trace = first + second
        self._determinant = first * second - mixed * mixed
        self._linear = {}
        self._quadratic = {}
        for i, j in _NEEDED:
            by_first = ports[i, _FIRST] * ports[j, _FIRST]
            by_second = ports[i, _SECOND] * ports[j, _SECOND]
            crossed = ports[i, _FIRST] * ports[j, _SECOND] + ports[i, _SECOND] * ports[j, _FIRST]
            self._linear[i, j] = by_first + by_second
            self._quadratic[i, j] = by_first * second + by_second * first - crossed * mixed

    def adding(self, admittance: Array) -> Ports:
        scale = admittance / (1 + admittance * (self._trace + admittance * self._determinant))
        return {
            pair: self._ports[pair] - scale * (self._linear[pair] + admittance * self._quadratic[pair])
            for pair in _NEEDED
        }

    def ringing_admittances(self) -> list[Array]:
        """The roots of det(1 + yZ) = 0, with the tuning capacitor shorted so that its circuit does not pull them."""
        tuning = self._ports[_TUNING, _TUNING]
        trace = self._trace - self._linear[_TUNING, _TUNING] / tuning
        determinant = self._determinant - self._quadratic[_TUNING, _TUNING] / tuning
        spread = np.sqrt(trace * trace - 4 * determinant)
        return [-2 / (trace + spread), -2 / (trace - spread)]


def _squared(value: Array) -> Array:
    return value.real**2 + value.imag**2


def _peak_offset(a: Array, b: Array, c: Array, width_squared: Array) -> Array:
    """Where (at² + 2bt + c)/(t² + w²) is greatest: a root of bt² + (c − aw²)t − bw² = 0."""
    spare = c - a * width_squared
    divisor = spare + np.sqrt(spare * spare + 4 * b * b * width_squared)
    return 2 * b * width_squared / np.maximum(divisor, 1e-100)
