"""From the antenna's emf, through the tuner and the diode, to audio power in the load."""

from typing import NamedTuple

import numpy as np

from ..circuit import Circuit
from ..constants import Array, decibels
from .detector import Detector
from .tuner import Settings, Tuner, loudest_settings, tank

# Three Chebyshev points of the envelope give the fundamental of the audio.
_ENVELOPE = np.sqrt(3) / 2 * np.array([[-1], [0], [1]])


class Reception(NamedTuple):
    """One value per case. Powers are those of the carrier, except the audio; `rf_voltage` is a peak."""

    coupling: Array
    tuning: Array
    tap: Array
    excess: Array
    tunes: Array
    tank_power: Array
    rf_voltage: Array
    rf_power: Array
    diode_conductance: Array
    dc_voltage: Array
    audio_power: Array
    bandwidth: Array

    @property
    def settings(self) -> Settings:
        return Settings(self.coupling, self.tuning, self.tap, self.excess)

    def part(self, index: slice | Array) -> "Reception":
        return Reception(*(values[index] for values in self))


def receive(circuit: Circuit, emf: Array, tuner: Tuner, detector: Detector, modulation: float) -> Reception:
    """Tune, then follow a slow modulation of depth m: the audio's peak is (crest − trough)/√3 at ±m·√3/2.

    The bandwidth is that of one resonance, 2G/|dY/df|. The set is in tune while it loses under a quarter of a decibel.
    """
    settings = loudest_settings(circuit, emf, tuner, detector)
    frequency, tap = circuit.frequency, settings.tap
    branch, admittance = tank(circuit, tuner, settings, frequency * np.array([[1], [1 - 1e-6], [1 + 1e-6]]))
    current, slope, admittance = np.abs(branch[0]) * emf, np.abs(admittance[2] - admittance[1]) / 2e-6, admittance[0]

    open_circuit = np.sqrt(2) * tap * current / np.abs(admittance)
    envelope = detector.rf_voltage(open_circuit * (1 + modulation * _ENVELOPE), tap**2 / admittance)
    trough, carrier, crest = detector.dc_voltage(envelope)
    conductance = detector.conductance(envelope[1])
    loaded = admittance.real + tap**2 * conductance
    return Reception(
        *settings,
        tunes=np.abs(admittance.imag) <= 0.25 * loaded,
        tank_power=current**2 / (4 * admittance.real),
        rf_voltage=envelope[1],
        rf_power=envelope[1] ** 2 * conductance / 2,
        diode_conductance=conductance,
        dc_voltage=carrier,
        audio_power=(crest - trough) ** 2 / (6 * detector.load),
        bandwidth=2 * frequency * loaded / slope,
    )


def response_db(circuit: Circuit, tuner: Tuner, reception: Reception, frequency: Array) -> Array:
    """What the diode gets of an equal emf at another frequency, the knobs untouched, against the tuned one.

    The diode counts as the conductance that it has for the tuned station.
    """

    def gain(at: Array) -> Array:
        branch, admittance = tank(circuit, tuner, reception.settings, at)
        return np.abs(branch / (admittance + reception.tap**2 * reception.diode_conductance)) ** 2

    return decibels(gain(frequency) / gain(circuit.frequency))


def resonant_frequency(inductance: float, capacitance: float) -> float:
    """1/(2π√LC)"""
    return float(1 / (2 * np.pi * np.sqrt(inductance * capacitance)))


def resonant_partner(frequency: float, reactive_part: float) -> float:
    """The capacitance that tunes an inductance, or the inductance that tunes a capacitance."""
    return float(1 / ((2 * np.pi * frequency) ** 2 * reactive_part))


def largest_strays(capacitor_min: float, capacitor_max: float, low: float, high: float) -> float:
    """The most fixed capacitance C with which a variable capacitor still spans a band; negative if it never does.

    From (C_max + C)/(C_min + C) = (high/low)².
    """
    ratio = (high / low) ** 2
    return (capacitor_max - ratio * capacitor_min) / (ratio - 1)


def lowest_resonance(inductance: float, capacitance: float, series_inductance: float, series_elastance: float) -> float:
    """Of a tank with a series pair across it: the lower root of (ω²LC − 1)(S − ω²L′) + ω²L = 0."""
    a = inductance * capacitance * series_inductance
    b = inductance * capacitance * series_elastance + series_inductance + inductance
    omega_squared = 2 * series_elastance / (b + np.sqrt(max(b * b - 4 * a * series_elastance, 0)))
    return float(np.sqrt(omega_squared) / (2 * np.pi))
