"""A diode with a bypassed load, driven by a tuned circuit that shorts the harmonics.

With x = V/nVt for the peak RF voltage V on the diode, and I₀, I₁ the modified Bessel functions:
I_dc + I_s = I_s·e^(−V_dc/nVt)·I₀(x) and I_rf = 2(I_dc + I_s)·I₁/I₀. That covers square-law and
linear detection alike. Both are explicit in x, so they are tabulated once per diode and load.
"""

from functools import lru_cache

import numpy as np
from scipy.special import i0e, i1e, wrightomega

from ..constants import Array
from .phones import Output

# kT/q at 27 °C, which is SPICE's own temperature.
THERMAL_VOLTAGE = 1.380649e-23 * 300.15 / 1.602176634e-19
_LOG_DRIVE, _STEP = np.linspace(np.log(1e-3), np.log(1e6), 1000, retstep=True)


class Detector:
    """Voltages here are peak values."""

    def __init__(self, saturation_current: float, ideality: float, output: Output) -> None:
        self.output, self.load, self._saturation = output, (load := output.dc), saturation_current
        self._unit = ideality * THERMAL_VOLTAGE
        x, leak = np.exp(_LOG_DRIVE), saturation_current * load / self._unit
        log_i0 = np.log(i0e(x)) + x
        # V_dc = I_dc·R makes the first equation y + ln(1 + y/leak) = ln I₀, which Wright's omega function solves.
        level = np.maximum(wrightomega(np.log(leak) + leak + log_i0) - leak, 0)
        # That difference loses its digits for weak signals; one Newton step brings them back.
        level -= (level + np.log1p(level / leak) - log_i0) / (1 + 1 / (leak + level))
        # Divided by its two asymptotes, the output is constant beyond both ends of the table.
        self._log_output = np.log(level * (1 + x) / x**2)
        rf_current = 2 * (level + leak) / load * i1e(x) / i0e(x)
        self._log_conductance = np.log(rf_current / x)
        self._log_power, self._log_best, self._log_swing = self._loudest_sources()

    @property
    def square_law_power(self) -> float:
        """Below this, the diode's conductance hardly moves: it is a twentieth of I_s·nV_t."""
        return self._saturation * self._unit / 20

    def conductance(self, voltage: Array) -> Array:
        """RF current over RF voltage."""
        return np.exp(np.interp(np.log(voltage / self._unit), _LOG_DRIVE, self._log_conductance))

    def dc_voltage(self, voltage: Array) -> Array:
        x = voltage / self._unit
        return self._unit * x * x / (1 + x) * np.exp(np.interp(np.log(x), _LOG_DRIVE, self._log_output))

    def rf_voltage(self, open_circuit: Array, source: Array, tolerance: float = 1e-8) -> Array:
        """The voltage on the diode, from a Thévenin source: V·|1 + Z·G(V)| = V_open.

        It is solved by Newton's method in log V, kept inside a bracket.
        """
        target = np.log(np.maximum(open_circuit, 1e-40) / self._unit)
        low = target - np.log(np.abs(1 + source * np.exp(self._log_conductance.max())))
        high = target - np.log(np.abs(1 + source * np.exp(self._log_conductance.min())))
        drive = (low + high) / 2
        for _ in range(60):
            # The table is evenly spaced, so there is no need to search it.
            place = np.clip((drive - _LOG_DRIVE[0]) / _STEP, 0, len(_LOG_DRIVE) - 1.000001)
            row = place.astype(int)
            rise = self._log_conductance[row + 1] - self._log_conductance[row]
            loading = source * np.exp(self._log_conductance[row] + (place - row) * rise)
            error = drive + np.log(np.abs(1 + loading)) - target
            if np.abs(error).max() < tolerance:
                break
            low, high = np.where(error < 0, drive, low), np.where(error > 0, drive, high)
            step = drive - error / (1 + rise / _STEP * (loading / (1 + loading)).real)
            drive = np.where((step >= low - 1e-9) & (step <= high + 1e-9), step, (low + high) / 2)
        return self._unit * np.exp(drive)

    def swing(self, voltage: Array, source: Array) -> Array:
        """The peak audio voltage across the load, over the depth of a shallow modulation.

        With J = I_dc + I_s and ρ = I₁/I₀, the equations above give dV_open = A·dx + B·dJ and dV_dc = nVt·(ρ·dx − dJ/J).
        So the detector is an audio source of nVt·ρ·V_open/A behind nVt·(ρB/A + 1/J).
        """
        x, conductance = voltage / self._unit, self.conductance(voltage)
        current = self._saturation + self.dc_voltage(voltage) / self.load
        ratio = conductance * voltage / (2 * current)
        ratio_slope = np.where(x < 10, 1 - ratio / x - ratio**2, 0.5 / np.maximum(x - 0.3, 1) ** 2)
        # Both are times |1 + ZG|, which is V_open/V.
        divider = 1 + source * conductance
        in_phase = (divider.conjugate() * source).real
        per_drive = divider.real * self._unit + 2 * in_phase * current * ratio_slope
        emf = self._unit * ratio * voltage * np.abs(divider) ** 2 / per_drive
        resistance = self._unit * (2 * in_phase * ratio**2 / per_drive + 1 / current)
        return emf / np.abs(1 + resistance / self.output.audio)

    def audio_power(self, swing: Array) -> Array:
        """The volt-amperes in the phones, for that peak voltage across the load."""
        return (swing * self.output.transfer) ** 2 / (2 * self.output.phones)

    def distortion_margin(self, dc_voltage: Array, modulation: float) -> Array:
        """Above 1, the load cannot discharge as fast as the envelope falls: m·R/|Z|, the diode's leakage helping R."""
        return modulation * dc_voltage / (dc_voltage / self.load + self._saturation) / abs(self.output.audio)

    def loudest_conductance(self, available_power: Array) -> Array:
        """The source conductance that turns this much available power into the most audio."""
        return np.exp(np.interp(np.log(np.maximum(available_power, 1e-100)), self._log_power, self._log_best))

    def loudest_audio(self, available_power: Array) -> Array:
        """The audio power from that source, over m², for shallow modulation."""
        log_power = np.log(np.maximum(available_power, 1e-100))
        inside = np.clip(log_power, self._log_power[0], self._log_power[-1])
        # Past the table's ends, the output goes as the power (square law) or as its root (linear).
        beyond = (log_power - inside) * np.where(log_power < inside, 1, 0.5)
        swing = np.exp(np.interp(inside, self._log_power, self._log_swing) + beyond)
        return self.audio_power(swing)

    def _loudest_sources(self) -> tuple[Array, Array, Array]:
        """Try a range of sources on every power, and take the top of a parabola through the best three.

        A source of conductance g needs the power (V·(1 + G/g))²·g/8.
        """
        coarse = slice(None, None, 4)
        log_sources, step = np.linspace(
            self._log_conductance.min() - 1, self._log_conductance.max() + 1, 32, retstep=True
        )
        loading = np.exp(self._log_conductance[coarse] - log_sources[:, None])
        log_powers = 2 * (_LOG_DRIVE[coarse] + np.log(self._unit * (1 + loading))) + log_sources[:, None] - np.log(8)
        log_audio = np.log(self.swing(self._unit * np.exp(_LOG_DRIVE[coarse]), np.exp(-log_sources[:, None])))
        log_power = np.linspace(log_powers[:, 0].max(), log_powers[:, -1].min(), 160)
        audio = np.array([np.interp(log_power, *curve) for curve in zip(log_powers, log_audio, strict=True)])
        best = np.clip(audio.argmax(0), 1, len(audio) - 2)
        below, top, above = (audio[best + shift, np.arange(len(best))] for shift in (-1, 0, 1))
        offset = np.clip((above - below) / np.maximum(2 * (2 * top - below - above), 1e-12), -1, 1)
        return log_power, log_sources[best] + offset * step, top


@lru_cache(maxsize=96)
def detector_for(saturation_current: float, ideality: float, output: Output) -> Detector:
    return Detector(saturation_current, ideality, output)
