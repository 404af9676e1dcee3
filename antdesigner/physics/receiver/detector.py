"""A diode with a bypassed load, driven by a tuned circuit that shorts the harmonics.

With x = V/nVt for the peak RF voltage V on the diode, and I₀, I₁ the modified Bessel functions:
I_dc + I_s = I_s·e^(−V_dc/nVt)·I₀(x) and I_rf = 2(I_dc + I_s)·I₁/I₀. That covers square-law and
linear detection alike. Both are explicit in x, so they are tabulated once per diode and load.

What is "wanted" of a detector is what its set is tuned for: audio watts in phones, or amperes in an LED.
"""

from functools import lru_cache

import numpy as np
from scipy.special import i0e, i1e, ive, wrightomega

from ..constants import Array, Numbers, decibels
from .phones import OPEN, Led, Output

# kT/q at 27 °C, which is SPICE's own temperature.
THERMAL_VOLTAGE = 1.380649e-23 * 300.15 / 1.602176634e-19
_LOG_DRIVE, _STEP = np.linspace(np.log(1e-3), np.log(1e6), 1000, retstep=True)
# The search for the RF voltage has nearly always ended within this many steps.
_NEWTON_ALONE = 8
# Beyond the end of the table for any diode, in amperes.
_MOST_LED_CURRENT = 1e6


def log_bessel(x: Array) -> Array:
    """ln I₀(x), which overflows if it is taken in that order."""
    return np.log(i0e(x)) + x


class Detector:
    """Voltages here are peak values."""

    def __init__(self, saturation_current: float, ideality: float, output: Output) -> None:
        self.output = output
        self.load = output.dc
        self._saturation = saturation_current
        self._unit = ideality * THERMAL_VOLTAGE
        self._tabulate(np.exp(_LOG_DRIVE))

    def _tabulate(self, x: Array) -> None:
        load = self.load
        leak = self._saturation * load / self._unit
        log_i0 = log_bessel(x)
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

    def second_harmonic(self, voltage: Array) -> Array:
        """Of the diode's current, over its fundamental: I₂(x)/I₁(x)."""
        x = np.clip(voltage / self._unit, 1e-9, 1e6)
        return ive(2, x) / ive(1, x)

    def dc_current(self, voltage: Array) -> Array:
        """All that the diode delivers."""
        return self.dc_voltage(voltage) / self.load

    def wanted(self, voltage: Array, audio_power: Array) -> Array:
        return audio_power

    def most_wanted(self, available_power: Array, modulation: float) -> Array:
        """From the source that suits it best."""
        return self.loudest_audio(available_power) * modulation**2

    def merit_db(self, voltage: Array, source: Array, sidebands: Numbers = 1.0) -> Array:
        """For comparing settings, from an arbitrary zero. `sidebands` is the share of them that the tuning passes."""
        return 2 * decibels(self.swing(voltage, source) * sidebands)

    def rf_voltage(self, open_circuit: Array, source: Array, tolerance: float = 1e-8) -> Array:
        """The voltage on the diode, from a Thévenin source: V·|1 + Z·G(V)| = V_open.

        It is solved by Newton's method in log V, kept inside a bracket.
        """
        target = np.log(np.maximum(open_circuit, 1e-40) / self._unit)
        low = target - np.log(np.abs(1 + source * np.exp(self._log_conductance.max())))
        high = target - np.log(np.abs(1 + source * np.exp(self._log_conductance.min())))
        drive = (low + high) / 2
        for attempt in range(60):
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
            is_trusted = (step >= low - 1e-9) & (step <= high + 1e-9)
            if attempt >= _NEWTON_ALONE and attempt % 2:
                # Newton's steps can hop to and fro across an LED's knee for ever, so halvings are put between them.
                is_trusted &= np.abs(error) < tolerance
            drive = np.where(is_trusted, step, (low + high) / 2)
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


class LedDetector(Detector):
    """The DC is where the diode's curve crosses the LED's: I_dc = I_led(V_dc) + V_dc/R in the equations above.

    An LED with the carrier across it rectifies too. Its mean current is then I₀(V/nVt) times as great, with its own n,
    and it takes an RF current of 2·I_led·I₁/I₀.
    """

    def __init__(self, saturation_current: float, ideality: float, output: Output, led: Led) -> None:
        self._led = led
        super().__init__(saturation_current, ideality, output)

    def _tabulate(self, x: Array) -> None:
        led_unit = self._led.ideality * THERMAL_VOLTAGE
        on_the_led = x * self._unit / led_unit
        lift = 0 * x if self._led.is_bypassed else log_bessel(on_the_led)
        led_current, dc_voltage = self._crossing(log_bessel(x), lift)
        dc_current = led_current + dc_voltage / self.load
        rf_current = 2 * (dc_current + self._saturation) * i1e(x) / i0e(x)
        if not self._led.is_bypassed:
            rf_current += 2 * led_current * i1e(on_the_led) / i0e(on_the_led)
        voltage = x * self._unit
        self._dc_voltages = dc_voltage
        self._log_current = np.log(np.maximum(led_current, 1e-100))
        self._log_conductance = np.log(rf_current / voltage)
        # The current only rises with the RF voltage, so the best source is the one that matches.
        self._log_power = np.log(rf_current * voltage / 2)
        self._log_best = self._log_conductance

    def _crossing(self, log_i0: Array, lift: Array) -> tuple[Array, Array]:
        """The LED's current and voltage, by bisection in ln(1 + I_led/I_s), in which both are explicit.

        `lift` is the part of that logarithm which the carrier on the LED supplies.
        """
        led = self._led
        low = np.zeros(len(log_i0))
        high = low + np.log(_MOST_LED_CURRENT / led.saturation_current)
        for _ in range(60):
            middle = (low + high) / 2
            current = led.saturation_current * np.expm1(middle)
            voltage = led.ideality * THERMAL_VOLTAGE * (middle - lift) + current * led.resistance
            forward = np.maximum(1 + (current + voltage / self.load) / self._saturation, 1e-100)
            is_too_much = voltage / self._unit + np.log(forward) > log_i0
            low = np.where(is_too_much, low, middle)
            high = np.where(is_too_much, middle, high)
        return current, voltage

    def _from_table(self, voltage: Array, values: Array) -> Array:
        return np.interp(np.log(voltage / self._unit), _LOG_DRIVE, values)

    def _under_the_table(self, voltage: Array) -> Array:
        """There the output goes as the square of the voltage."""
        return np.minimum(voltage / (self._unit * np.exp(_LOG_DRIVE[0])), 1) ** 2

    def led_current(self, voltage: Array) -> Array:
        return np.exp(self._from_table(voltage, self._log_current)) * self._under_the_table(voltage)

    def dc_voltage(self, voltage: Array) -> Array:
        return self._from_table(voltage, self._dc_voltages) * self._under_the_table(voltage)

    def dc_current(self, voltage: Array) -> Array:
        """A load of `OPEN` ohms stands for none, so its current is not counted."""
        in_the_resistor = super().dc_current(voltage) if self.load < OPEN else 0
        return self.led_current(voltage) + in_the_resistor

    def wanted(self, voltage: Array, audio_power: Array) -> Array:
        return self.led_current(voltage)

    def most_wanted(self, available_power: Array, modulation: float) -> Array:
        return np.exp(np.interp(np.log(np.maximum(available_power, 1e-100)), self._log_power, self._log_current))

    def merit_db(self, voltage: Array, source: Array, sidebands: Numbers = 1.0) -> Array:
        return decibels(self.led_current(voltage))

    def loudest_audio(self, available_power: Array) -> Array:
        return 0 * available_power

    def distortion_margin(self, dc_voltage: Array, modulation: float) -> Array:
        return 0 * dc_voltage


@lru_cache(maxsize=96)
def detector_for(saturation_current: float, ideality: float, output: Output) -> Detector:
    if output.led:
        return LedDetector(saturation_current, ideality, output, output.led)
    return Detector(saturation_current, ideality, output)
