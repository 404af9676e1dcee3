"""A diode with a bypassed load, driven by a tuned circuit that shorts the harmonics.

The diode has V·cos ωt − V_dc across it, and Shockley's equation gives its current, I_s·(e^(v/nVt) − 1). With x = V/nVt
and I₀, I₁… the modified Bessel functions, e^(x·cos ωt) = I₀(x) + 2I₁(x)·cos ωt + 2I₂(x)·cos 2ωt + …. So the current's
mean and its fundamental are

    (1)  I_dc + I_s = I_s·e^(−V_dc/nVt)·I₀(x)
    (2)  I_rf = 2(I_dc + I_s)·I₁(x)/I₀(x)

That covers square-law and linear detection alike. Both are explicit in x, which is called the drive, so they are
tabulated once for each diode and load. The diode's RF conductance is G = I_rf/V.

What is "wanted" of a detector is what its set is tuned for: audio watts in phones, or amperes in an LED.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.special import i0e, i1e, ive, wrightomega

from ..constants import Array, Numbers, decibels
from .phones import OPEN, Led, Output

_BOLTZMANN = 1.380649e-23
_ELECTRON_CHARGE = 1.602176634e-19
# 27 °C, which is SPICE's own temperature.
_KELVINS = 300.15
THERMAL_VOLTAGE = _BOLTZMANN * _KELVINS / _ELECTRON_CHARGE

# The tables' rows, evenly spaced in ln x.
_LOG_DRIVE, _LOG_DRIVE_STEP = np.linspace(np.log(1e-3), np.log(1e6), 1000, retstep=True)
# Just short of the last row, so that there is always a next one.
_LAST_PLACE = len(_LOG_DRIVE) - 1.000001
# The search for the RF voltage has nearly always ended within this many steps.
_NEWTON_ALONE = 8
# Enough halvings to use up a float's digits.
_MOST_STEPS = 60
# The loudest source is sought among this many conductances, for this many powers.
_TRIED_SOURCES = 32
_TRIED_POWERS = 160
# Beyond the end of the table for any diode, in amperes.
_MOST_LED_CURRENT = 1e6


def log_bessel(x: Array) -> Array:
    """ln I₀(x), which overflows if it is taken in that order. `i0e` is I₀(x)·e^(−x)."""
    return np.log(i0e(x)) + x


def _floored_log(value: Array) -> Array:
    """The logarithm, kept finite at zero."""
    return np.log(np.maximum(value, 1e-100))


class _LoudestSources(NamedTuple):
    """For rising available powers, the source's conductance that is loudest, and the `swing` that it gives."""

    log_power: Array
    log_conductance: Array
    log_swing: Array


class _LedPoint(NamedTuple):
    """The DC through an LED and across it."""

    current: Array
    voltage: Array


class Detector:
    """A diode with its load. `voltage` is always the peak RF voltage V on the diode."""

    def __init__(self, saturation_current: float, ideality: float, output: Output) -> None:
        self.output = output
        self.load = output.dc
        self._saturation = saturation_current
        self._nvt = ideality * THERMAL_VOLTAGE
        self._tabulate(np.exp(_LOG_DRIVE))

    def _tabulate(self, x: Array) -> None:
        """Solve (1) and (2) for each drive x, with a load R.

        With y = V_dc/nVt and k = I_s·R/nVt, (1) is y + ln(1 + y/k) = ln I₀. So u = y + k has
        u + ln u = ln k + k + ln I₀, which Wright's omega function solves. Then I_dc + I_s = nVt·u/R.
        """
        k = self._saturation * self.load / self._nvt
        log_i0 = log_bessel(x)
        y = np.maximum(wrightomega(np.log(k) + k + log_i0) - k, 0)
        # That difference loses its digits for weak signals; one Newton step brings them back.
        error = y + np.log1p(y / k) - log_i0
        slope = 1 + 1 / (k + y)
        y -= error / slope
        # y goes as x² for weak signals and as x for strong ones. So over x²/(1 + x), it is constant beyond the table.
        self._log_output = np.log(y * (1 + x) / x**2)
        rf_current_over_nvt = 2 * (y + k) / self.load * i1e(x) / i0e(x)
        self._log_conductance = np.log(rf_current_over_nvt / x)
        self._loudest = self._loudest_sources()

    def _from_table(self, voltage: Array, column: Array) -> Array:
        """A column's value at that voltage. Beyond the table, it is the value at the nearer end."""
        return np.interp(np.log(voltage / self._nvt), _LOG_DRIVE, column)

    @property
    def square_law_power(self) -> float:
        """The power below which the diode's conductance hardly moves: a twentieth of I_s·nVt."""
        return self._saturation * self._nvt / 20

    def conductance(self, voltage: Array) -> Array:
        """G: the RF current over the RF voltage."""
        return np.exp(self._from_table(voltage, self._log_conductance))

    def dc_voltage(self, voltage: Array) -> Array:
        """V_dc: nVt·x²/(1 + x), times the tabulated output."""
        x = voltage / self._nvt
        output = np.exp(np.interp(np.log(x), _LOG_DRIVE, self._log_output))
        return self._nvt * x * x / (1 + x) * output

    def second_harmonic(self, voltage: Array) -> Array:
        """The second harmonic of the diode's current, over its fundamental: I₂(x)/I₁(x)."""
        x = np.clip(voltage / self._nvt, 1e-9, 1e6)
        return ive(2, x) / ive(1, x)

    def dc_current(self, voltage: Array) -> Array:
        """I_dc: all that the diode delivers."""
        return self.dc_voltage(voltage) / self.load

    def wanted(self, voltage: Array, audio_power: Array) -> Array:
        """What the set is tuned for. With phones, that is the audio power."""
        return audio_power

    def most_wanted(self, available_power: Array, modulation: float) -> Array:
        """What is wanted, as the source that suits the diode best would give it from that power."""
        return self.loudest_audio(available_power) * modulation**2

    def merit_db(self, voltage: Array, impedance: Array, sidebands: Numbers = 1.0) -> Array:
        """The audio's level from a source of that impedance, for comparing settings. Its zero is arbitrary.

        `sidebands` is the share of their voltage that the tuning passes.
        """
        return 2 * decibels(self.swing(voltage, impedance) * sidebands)

    def rf_voltage(self, open_circuit: Array, impedance: Array, tolerance: float = 1e-8) -> Array:
        """The voltage on the diode from a Thévenin source of impedance Z: V·|1 + Z·G(V)| = V_open.

        Newton's method finds the zero of ln x + ln|1 + ZG| − ln(V_open/nVt), whose slope in ln x is
        1 + (d ln G/d ln x)·Re(ZG/(1 + ZG)). It is kept inside a bracket, which starts from the greatest and least G.
        """
        table = self._log_conductance
        target = np.log(np.maximum(open_circuit, 1e-40) / self._nvt)
        low = target - np.log(np.abs(1 + impedance * np.exp(table.max())))
        high = target - np.log(np.abs(1 + impedance * np.exp(table.min())))
        log_drive = (low + high) / 2
        for attempt in range(_MOST_STEPS):
            # The table is evenly spaced, so there is no need to search it.
            place = np.clip((log_drive - _LOG_DRIVE[0]) / _LOG_DRIVE_STEP, 0, _LAST_PLACE)
            row = place.astype(int)
            at_the_row = table[row]
            rise = table[row + 1] - at_the_row
            zg = impedance * np.exp(at_the_row + (place - row) * rise)

            divider = 1 + zg
            error = log_drive + np.log(np.abs(divider)) - target
            if np.abs(error).max() < tolerance:
                break
            low = np.where(error < 0, log_drive, low)
            high = np.where(error > 0, log_drive, high)
            slope = 1 + rise / _LOG_DRIVE_STEP * (zg / divider).real
            by_newton = log_drive - error / slope
            is_trusted = (by_newton >= low - 1e-9) & (by_newton <= high + 1e-9)
            if attempt >= _NEWTON_ALONE and attempt % 2 == 1:
                # Newton's steps can hop to and fro across an LED's knee for ever, so halvings are put between them.
                is_trusted &= np.abs(error) < tolerance
            log_drive = np.where(is_trusted, by_newton, (low + high) / 2)
        return self._nvt * np.exp(log_drive)

    def swing(self, voltage: Array, impedance: Array) -> Array:
        """The peak audio voltage across the load, over the depth of a shallow modulation, from a source of impedance Z.

        Write J = I_dc + I_s, ρ = I₁/I₀ and D = 1 + ZG. By (2), V_open = |nVt·x + 2ZJρ|. So small changes have

            dV_open = A·dx + B·dJ,  with A·|D| = nVt·Re D + 2Jρ′·Re(D*Z) and B·|D| = 2ρ·Re(D*Z)

        and by (1), dV_dc = nVt·(ρ·dx − dJ/J). Taking out dx, the detector is an audio source of nVt·ρ·V_open/A
        behind the resistance nVt·(ρB/A + 1/J). V_open is V·|D|.
        """
        x = voltage / self._nvt
        conductance = self.conductance(voltage)
        forward_current = self._saturation + self.dc_voltage(voltage) / self.load
        rho = conductance * voltage / (2 * forward_current)
        divider = 1 + impedance * conductance
        in_phase = (divider.conjugate() * impedance).real
        a_times_divider = divider.real * self._nvt + 2 * in_phase * forward_current * _bessel_ratio_slope(x, rho)
        audio_emf = self._nvt * rho * voltage * np.abs(divider) ** 2 / a_times_divider
        audio_resistance = self._nvt * (2 * in_phase * rho**2 / a_times_divider + 1 / forward_current)
        return audio_emf / np.abs(1 + audio_resistance / self.output.audio)

    def audio_power(self, swing: Array) -> Array:
        """The volt-amperes in the phones, for that peak voltage across the load: v²/2|Z|, with v their share of it."""
        return (swing * self.output.transfer) ** 2 / (2 * self.output.phones)

    def distortion_margin(self, dc_voltage: Array, modulation: float) -> Array:
        """Above 1, the load cannot discharge as fast as the envelope falls.

        The diode's current has room to fall only from I_dc to −I_s. The margin is the audio's peak current in the
        load's impedance Z, m·V_dc/|Z|, over that room.
        """
        room = dc_voltage / self.load + self._saturation
        return modulation * dc_voltage / room / abs(self.output.audio)

    def loudest_conductance(self, available_power: Array) -> Array:
        """The source conductance that turns this much available power into the most audio."""
        loudest = self._loudest
        return np.exp(np.interp(_floored_log(available_power), loudest.log_power, loudest.log_conductance))

    def loudest_audio(self, available_power: Array) -> Array:
        """The audio power from the source of the `loudest_conductance`, over m², for shallow modulation."""
        loudest = self._loudest
        log_power = _floored_log(available_power)
        in_the_table = np.clip(log_power, loudest.log_power[0], loudest.log_power[-1])
        log_swing = np.interp(in_the_table, loudest.log_power, loudest.log_swing)
        # Past the table's ends, the swing goes as the power (square law) or as its root (linear).
        exponent = np.where(log_power < in_the_table, 1, 0.5)
        swing = np.exp(log_swing + (log_power - in_the_table) * exponent)
        return self.audio_power(swing)

    def _loudest_sources(self) -> _LoudestSources:
        """Try a range of sources on every power, and take the top of a parabola through the best three.

        To put V on the diode, a source of conductance g needs V_open = V·(1 + G/g), and so the power V_open²·g/8.
        """
        every_fourth = slice(None, None, 4)
        log_drive = _LOG_DRIVE[every_fourth]
        log_sources, source_step = np.linspace(
            self._log_conductance.min() - 1, self._log_conductance.max() + 1, _TRIED_SOURCES, retstep=True
        )

        # These are arrays of (source, drive).
        log_g = log_sources[:, None]
        divider = 1 + np.exp(self._log_conductance[every_fourth] - log_g)
        log_open_circuit = log_drive + np.log(self._nvt * divider)
        log_powers = 2 * log_open_circuit + log_g - np.log(8)
        log_swings = np.log(self.swing(self._nvt * np.exp(log_drive), impedance=np.exp(-log_g)))

        # The sources are compared on the powers that all their curves reach.
        log_power = np.linspace(log_powers[:, 0].max(), log_powers[:, -1].min(), _TRIED_POWERS)
        curves = zip(log_powers, log_swings, strict=True)
        by_source = np.array([np.interp(log_power, powers, swings) for powers, swings in curves])
        best = np.clip(by_source.argmax(axis=0), 1, _TRIED_SOURCES - 2)
        every_power = np.arange(_TRIED_POWERS)
        below = by_source[best - 1, every_power]
        top = by_source[best, every_power]
        above = by_source[best + 1, every_power]
        log_conductance = log_sources[best] + _top_of_parabola(below, top, above) * source_step
        return _LoudestSources(log_power, log_conductance, log_swing=top)


def _bessel_ratio_slope(x: Array, rho: Array) -> Array:
    """The slope of ρ = I₁/I₀. From I₀′ = I₁ and I₁′ = I₀ − I₁/x, it is 1 − ρ/x − ρ².

    That loses its digits as x grows. There ρ is near 1 − 1/2x − 1/8x², whose slope is near 1/2(x − 0.3)².
    """
    exact = 1 - rho / x - rho**2
    asymptotic = 0.5 / np.maximum(x - 0.3, 1) ** 2
    return np.where(x < 10, exact, asymptotic)


def _top_of_parabola(below: Array, middle: Array, above: Array) -> Array:
    """Where the parabola through three evenly spaced values is greatest, in steps from the middle: at most one."""
    bend = 2 * middle - below - above
    return np.clip((above - below) / np.maximum(2 * bend, 1e-12), -1, 1)


class LedDetector(Detector):
    """The DC is where the diode's curve crosses the LED's: I_dc = I_led(V_dc) + V_dc/R in (1) and (2).

    An LED with the carrier across it rectifies too. Its mean current is then I₀(V/nVt) times as great, with its own n,
    and it takes an RF current of 2·I_led·I₁/I₀.
    """

    def __init__(self, saturation_current: float, ideality: float, output: Output, led: Led) -> None:
        self._led = led
        self._led_nvt = led.ideality * THERMAL_VOLTAGE
        super().__init__(saturation_current, ideality, output)

    def _tabulate(self, x: Array) -> None:
        voltage = x * self._nvt
        led_drive = voltage / self._led_nvt
        led_log_i0 = np.zeros(len(x)) if self._led.is_bypassed else log_bessel(led_drive)
        led = self._crossing(log_bessel(x), led_log_i0)
        dc_current = led.current + led.voltage / self.load
        rf_current = 2 * (dc_current + self._saturation) * i1e(x) / i0e(x)
        if not self._led.is_bypassed:
            rf_current += 2 * led.current * i1e(led_drive) / i0e(led_drive)
        self._dc_voltages = led.voltage
        self._log_current = _floored_log(led.current)
        self._log_conductance = np.log(rf_current / voltage)
        self._log_rf_power = np.log(rf_current * voltage / 2)

    def _crossing(self, log_i0: Array, led_log_i0: Array) -> _LedPoint:
        """The LED's current and voltage, by bisection in u = ln(1 + I_led/I_s), in which both are explicit.

        With the LED's own I_s, n, I₀ and resistance r, V_dc = nVt·(u − ln I₀) + I_led·r. With the diode's, (1) asks
        that V_dc/nVt + ln(1 + I_dc/I_s) = ln I₀, and the left side rises with u.
        """
        led = self._led
        low = np.zeros(len(log_i0))
        high = low + np.log(_MOST_LED_CURRENT / led.saturation_current)
        for _ in range(_MOST_STEPS):
            u = (low + high) / 2
            current = led.saturation_current * np.expm1(u)
            voltage = self._led_nvt * (u - led_log_i0) + current * led.resistance
            dc_current = current + voltage / self.load
            needed_log_i0 = voltage / self._nvt + _floored_log(1 + dc_current / self._saturation)
            is_too_much = needed_log_i0 > log_i0
            low = np.where(is_too_much, low, u)
            high = np.where(is_too_much, u, high)
        return _LedPoint(current, voltage)

    def _under_the_table(self, voltage: Array) -> Array:
        """The factor that carries an output below the table, where it goes as the square of the voltage; else 1."""
        least_voltage = self._nvt * np.exp(_LOG_DRIVE[0])
        return np.minimum(voltage / least_voltage, 1) ** 2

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
        """The LED's current when the diode takes all of that power."""
        return np.exp(np.interp(_floored_log(available_power), self._log_rf_power, self._log_current))

    def merit_db(self, voltage: Array, impedance: Array, sidebands: Numbers = 1.0) -> Array:
        return decibels(self.led_current(voltage))

    def loudest_conductance(self, available_power: Array) -> Array:
        """The LED's current only rises with the RF voltage, so the best source is the one that matches the diode."""
        return np.exp(np.interp(_floored_log(available_power), self._log_rf_power, self._log_conductance))

    def loudest_audio(self, available_power: Array) -> Array:
        """Zero, since an LED makes no sound."""
        return 0 * available_power

    def distortion_margin(self, dc_voltage: Array, modulation: float) -> Array:
        """Zero, since there is no sound to distort."""
        return 0 * dc_voltage


@lru_cache(maxsize=96)
def detector_for(saturation_current: float, ideality: float, output: Output) -> Detector:
    if output.led:
        return LedDetector(saturation_current, ideality, output, output.led)
    return Detector(saturation_current, ideality, output)
