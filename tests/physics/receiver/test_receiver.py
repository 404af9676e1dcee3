from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from antdesigner import Loop, Receiver, Wire
from antdesigner.physics.receiver.detector import THERMAL_VOLTAGE, Detector
from antdesigner.physics.receiver.phones import resistive
from antdesigner.physics.receiver.resonance import largest_strays, resonant_frequency
from tests.helpers import alone


def test_strays_that_still_let_a_capacitor_cover_the_band():
    assert largest_strays(10e-12, 365e-12, 530e3, 1700e3) * 1e12 == approx(28.2, abs=0.05)
    assert largest_strays(8e-12, 250e-12, 530e3, 1700e3) * 1e12 == approx(18.1, abs=0.05)


def test_resonance():
    assert resonant_frequency(1.58e-3, 281e-12) == approx(238.9e3, abs=50)


def test_weak_signals_follow_the_square_law():
    """Vdc = V²/4nVt, divided between the load and the diode's own resistance nVt/Is."""
    detector = Detector(1e-7, 1.1, resistive(1e5))
    own = 1.1 * THERMAL_VOLTAGE / 1e-7
    volts = np.array([1e-9, 1e-6, 1e-3])
    assert detector.dc_voltage(volts) / volts**2 == approx(1e5 / (1e5 + own) / (4.4 * THERMAL_VOLTAGE), rel=1e-3)
    assert 1 / detector.conductance(volts) == approx(own, rel=1e-3)


def test_strong_signals_charge_to_the_peak_and_see_half_the_load():
    detector = Detector(1e-7, 1.1, resistive(1e5))
    volts = np.array([300.0])
    assert detector.dc_voltage(volts) == approx(300, rel=0.003)
    assert 1 / detector.conductance(volts) == approx(5e4, rel=0.003)


def test_a_linear_detector_turns_half_of_m_squared_into_audio():
    tuned = alone(Wire(shape="inverted-l"), field=3, receiver=Receiver(diode="1N5711", modulation=0.4)).receiver
    assert tuned.audio_power_w / tuned.rf_power_w == approx(0.08, rel=0.005)


def test_a_matched_loop_has_twice_its_own_bandwidth():
    found = alone(Loop(), field=1e-5, receiver=Receiver(capacitor_q=1e9))
    assert found.receiver.bandwidth_hz == approx(2e6 / found.receiver.coil_q, rel=0.01)
    assert found.receiver.rf_power_w / found.available_power_w == approx(1, rel=0.001)


@pytest.mark.parametrize("diode", ["1N34A", "BAT85", "1N4148"])
@pytest.mark.parametrize(
    ("wire", "frequency", "field"),
    [
        (Wire(shape="inverted-l"), 6e5, 2e-3),
        (Wire(height=4), 1e6, 0.1),
        (Wire(shape="inverted-l", span=55), 1.5e6, 0.01),
    ],
)
def test_no_fixed_setting_is_louder_than_the_chosen_one(diode, wire, frequency, field):
    receiver = Receiver(diode=diode)
    chosen = alone(wire, frequency, field, receiver=receiver).receiver
    others = (
        replace(receiver, coupling_capacitance=farads, tap=tap)
        for farads in np.geomspace(10e-12, 365e-12, 24)
        for tap in (0.2, 0.4, 0.7, 1)
    )
    assert chosen.tunes
    assert 10e-12 * 0.999 <= chosen.coupling_capacitance_f <= 365e-12 * 1.001
    assert (
        max(alone(wire, frequency, field, receiver=each).receiver.sound_level_db for each in others)
        < chosen.sound_level_db + 0.2
    )
