"""A network's capacitors, set as a listener sets them: on the peak of the station.

The network is solved once, with a port across each capacitor. Turning one then only adds an admittance y to its port p,
which changes every other entry Z_ij of the port matrix by −Z_ip·Z_pj·y/(1 + y·Z_pp) (Sherman and Morrison).
"""

import math
from typing import NamedTuple

import numpy as np

from ..constants import Array
from .equations import Ports
from .network import DIODE, HOLDING, PROBE, ROUNDING, SOURCE, Network, Settings, Thevenin, port_matrix, released

# The ports across the tuning capacitor, and across the two halves of a gang.
_TUNING = PROBE
_FIRST_HALF = PROBE + 1
_SECOND_HALF = PROBE + 2
# The entries of the port matrix that setting the tuning capacitor reads.
_FOR_TUNING = ((SOURCE, DIODE), (SOURCE, _TUNING), (DIODE, DIODE), (DIODE, _TUNING), (_TUNING, _TUNING))
# The gang is tried sinh(these) half widths off its resonance: tightly coupled circuits are loudest off tune.
_DETUNINGS, _DETUNING_STEP = np.linspace(-4.4, 4.4, 9, retstep=True)
# A capacitor at the end of its travel is still on the peak if it gives this share of the peak's power.
_ON_PEAK_SHARE = 0.5


class Peak(NamedTuple):
    """`knobs` are farads. `is_on_peak` is false where the tuning capacitor ends over 3 dB short of the peak."""

    knobs: dict[str, Array]
    source: Thevenin
    is_on_peak: Array


class _Tuning(NamedTuple):
    """The tuning capacitor at its best. `power` is the square of the volts on the diode, per volt of emf."""

    capacitance: Array
    power: Array
    is_on_peak: Array


class Capacitors:
    """The network with everything set but its capacitors."""

    def __init__(self, network: Network, settings: Settings) -> None:
        self._least = network.capacitor_min
        self._most = network.capacitor_max
        self._middle = math.sqrt(self._least * self._most)
        self._per_farad = network.per_farad(network.frequency)
        knobs = network.schema.knobs
        at_the_middle = {**settings, **dict.fromkeys(knobs, self._middle)}
        tuning_first = sorted(network.schema.capacitors, key=lambda capacitor: capacitor.knob != "tuning")
        probes = [(capacitor.start, capacitor.end) for capacitor in tuning_first]
        self._ports = port_matrix(network, at_the_middle, network.frequency, probes)
        self._gang = _Gang(self._ports) if "gang" in knobs else None

    def peak(self, conductance: Array, gang_conductance: Array, zooms: int) -> Peak:
        """The knobs that put the most voltage on a diode of that `conductance`.

        A gang can also change the source that the diode sees, so it is matched to a `gang_conductance` of its own.
        Each of the `zooms` halves the gang's error.
        """
        knobs = {}
        ports = self._ports
        if self._gang:
            knobs["gang"] = self._best_gang(self._gang, gang_conductance, zooms)
            ports = self._gang.adding(self._added_admittance(knobs["gang"]))
        tuning = self._best_tuning(ports, conductance)
        knobs["tuning"] = tuning.capacitance
        return Peak(knobs, self._source(ports, tuning.capacitance), tuning.is_on_peak)

    def gang_resonances(self) -> list[Array]:
        """The two complex capacitances at which the gang's circuit rings. The imaginary part is the half width."""
        assert self._gang is not None
        return [self._middle + admittance / self._per_farad for admittance in self._gang.ringing_admittances()]

    def _added_admittance(self, capacitance: Array) -> Array:
        """The y that turns a capacitor from the middle, where the network was solved, to that capacitance."""
        return self._per_farad * (capacitance - self._middle)

    def _source(self, ports: Ports, tuning: Array) -> Thevenin:
        """What the diode sees with the tuning capacitor at that many farads: Z_id falls by Z_it·Z_dt·y/(1 + y·Z_tt)."""
        added = self._added_admittance(tuning)
        drawn = ports[DIODE, _TUNING] * added / (1 + added * ports[_TUNING, _TUNING])
        gain = ports[SOURCE, DIODE] - drawn * ports[SOURCE, _TUNING]
        impedance = ports[DIODE, DIODE] - drawn * ports[DIODE, _TUNING]
        return released(gain, impedance)

    def _best_tuning(self, ports: Ports, conductance: Array) -> _Tuning:
        """The tuning capacitance, within its travel, that puts the most voltage on a diode of that conductance.

        Call the source's, the diode's and the capacitor's ports s, d and t. With a load G on d and y added on t, the
        diode's voltage is a ratio of two straight lines in y, and so in the capacitance:

            V = (Z_sd + y·(Z_tt·Z_sd − Z_dt·Z_st)) / (1 + G·Z_dd + y·(Z_tt·(1 + G·Z_dd) − G·Z_dt²))

        The lower line is zero at a complex capacitance, the pole. With x the capacitance from the pole's real part
        and w its imaginary part, |V|² = (ax² + 2bx + c)/(x² + w²), over the square of the lower line's slope.
        """
        # G is what must still be added, since the ports were solved with `HOLDING` across the diode's.
        load = conductance - HOLDING
        z_tt = ports[_TUNING, _TUNING]
        z_dt = ports[DIODE, _TUNING]
        lower_at_middle = 1 + load * ports[DIODE, DIODE]
        lower_slope = self._per_farad * (z_tt * lower_at_middle - load * z_dt * z_dt)
        upper_slope = self._per_farad * (z_tt * ports[SOURCE, DIODE] - z_dt * ports[SOURCE, _TUNING])

        pole = -lower_at_middle / lower_slope
        centre = self._middle + pole.real
        width_squared = pole.imag**2 + (ROUNDING * self._least) ** 2
        upper_at_centre = ports[SOURCE, DIODE] + upper_slope * pole.real
        a = _squared_size(upper_slope)
        b = upper_at_centre.real * upper_slope.real + upper_at_centre.imag * upper_slope.imag
        c = _squared_size(upper_at_centre)

        def power(x: Array) -> Array:
            return (c + x * (2 * b + a * x)) / (x * x + width_squared)

        peak = _peak_offset(a, b, c, width_squared)
        opened = self._least - centre
        closed = self._most - centre
        louder_end = np.where(power(opened) > power(closed), opened, closed)
        is_within_travel = (peak >= opened) & (peak <= closed)
        best = np.where(is_within_travel, peak, louder_end)
        best_power = power(best)
        return _Tuning(
            capacitance=np.clip(centre + best, self._least, self._most),
            power=best_power / _squared_size(lower_slope),
            is_on_peak=best_power >= _ON_PEAK_SHARE * power(peak),
        )

    def _best_gang(self, gang: "_Gang", conductance: Array, zooms: int) -> Array:
        """The gang's capacitance that puts the most voltage on the diode, with the tuning capacitor following it.

        Coupling splits each resonance into two peaks of unequal height, so both sides of each are searched.
        Arrays are (side, resonance, and then the cases).
        """
        smaller, larger = np.sort(self.gang_resonances(), axis=0)
        # Below the wire's own resonance the second one needs a negative capacitance.
        has_second = (smaller.real > 0).any()
        resonances = np.array([smaller, larger] if has_second else [larger])
        centres = np.clip(resonances.real, self._least, self._most)
        half_widths = np.abs(resonances.imag)

        def capacitance(detuning: Array) -> Array:
            return np.clip(centres + half_widths * np.sinh(detuning), self._least, self._most)

        def power(detuning: Array) -> Array:
            ports = gang.adding(self._added_admittance(capacitance(detuning)))
            return self._best_tuning(ports, conductance).power

        on_a_new_first_axis = (-1,) + (1,) * resonances.ndim
        powers = power(_DETUNINGS.reshape(on_a_new_first_axis))
        on_tune = len(_DETUNINGS) // 2
        below = powers[: on_tune + 1]
        above = powers[on_tune:]
        best_places = np.array([below.argmax(axis=0), on_tune + above.argmax(axis=0)])
        best_detunings = _DETUNINGS[best_places]
        best_powers = np.array([below.max(axis=0), above.max(axis=0)])

        for zoom in range(1, zooms + 1):
            step = _DETUNING_STEP / 2**zoom
            trials = np.array([best_detunings - step, best_detunings + step])
            for trial, trial_power in zip(trials, power(trials), strict=True):
                best_detunings = np.where(trial_power > best_powers, trial, best_detunings)
                best_powers = np.maximum(trial_power, best_powers)
        return _most_powerful(capacitance(best_detunings), best_powers)


class _Gang:
    """Two ports that get the same admittance y, with Z their own 2 × 2 matrix.

    With z_i the two entries between them and a port i, the entry between i and j falls by y·z_iᵀ(1 + yZ)⁻¹z_j. Since
    (1 + yZ)⁻¹ = (1 + y·adj Z)/det(1 + yZ), that is

        y·(z_iᵀz_j + y·z_iᵀ(adj Z)z_j) / (1 + y·tr Z + y²·det Z)

    `_linear` and `_quadratic` hold the two products above the line, which do not depend on y.
    """

    def __init__(self, ports: Ports) -> None:
        self._ports = ports
        z_11 = ports[_FIRST_HALF, _FIRST_HALF]
        z_12 = ports[_FIRST_HALF, _SECOND_HALF]
        z_22 = ports[_SECOND_HALF, _SECOND_HALF]
        self._trace = z_11 + z_22
        self._determinant = z_11 * z_22 - z_12 * z_12
        self._linear = {}
        self._quadratic = {}
        for i, j in _FOR_TUNING:
            by_first = ports[i, _FIRST_HALF] * ports[j, _FIRST_HALF]
            by_second = ports[i, _SECOND_HALF] * ports[j, _SECOND_HALF]
            crossed = ports[i, _FIRST_HALF] * ports[j, _SECOND_HALF] + ports[i, _SECOND_HALF] * ports[j, _FIRST_HALF]
            self._linear[i, j] = by_first + by_second
            self._quadratic[i, j] = by_first * z_22 + by_second * z_11 - crossed * z_12

    def adding(self, admittance: Array) -> Ports:
        """The entries that tuning reads, with that admittance y added to both halves."""
        scale = admittance / (1 + admittance * (self._trace + admittance * self._determinant))
        return {
            pair: self._ports[pair] - scale * (self._linear[pair] + admittance * self._quadratic[pair])
            for pair in _FOR_TUNING
        }

    def ringing_admittances(self) -> list[Array]:
        """The roots of det(1 + yZ) = 0, with the tuning capacitor shorted so that its circuit does not pull them.

        Shorting its port t takes z_t·z_tᵀ/Z_tt from Z. The roots are then y = −2/(tr Z ± √(tr² Z − 4·det Z)).
        """
        z_tt = self._ports[_TUNING, _TUNING]
        trace = self._trace - self._linear[_TUNING, _TUNING] / z_tt
        determinant = self._determinant - self._quadratic[_TUNING, _TUNING] / z_tt
        spread = np.sqrt(trace * trace - 4 * determinant)
        return [-2 / (trace + spread), -2 / (trace - spread)]


def _most_powerful(capacitances: Array, powers: Array) -> Array:
    """For each case, the capacitance with the most power. Both arrays are (side, resonance, and then the cases)."""
    cases_shape = powers.shape[2:]
    winner = powers.reshape(-1, *cases_shape).argmax(axis=0, keepdims=True)
    return np.take_along_axis(capacitances.reshape(-1, *cases_shape), winner, axis=0)[0]


def _squared_size(value: Array) -> Array:
    """|z|², without the root that `abs` takes."""
    return value.real**2 + value.imag**2


def _peak_offset(a: Array, b: Array, c: Array, width_squared: Array) -> Array:
    """Where (ax² + 2bx + c)/(x² + w²) is greatest.

    Its slope is zero where bx² + sx − bw² = 0, with s = c − aw². The greatest is at the root with the sign of b,
    x = 2bw²/(s + √(s² + 4b²w²)). In that form it holds as b goes to zero.
    """
    s = c - a * width_squared
    divisor = s + np.sqrt(s * s + 4 * b * b * width_squared)
    return 2 * b * width_squared / np.maximum(divisor, 1e-100)
