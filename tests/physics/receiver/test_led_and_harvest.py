"""An LED behind the diode, and the most DC power, against closed forms."""

import numpy as np
import pytest
from pytest import approx

from antdesigner.physics.receiver.detector import THERMAL_VOLTAGE, detector_for
from antdesigner.physics.receiver.harvest import most_dc_power
from antdesigner.physics.receiver.phones import Led, lighting, resistive

RED = lighting(Led(1e-22, 1.5, 6), None)


def test_the_operating_point_lies_on_the_leds_curve():
    detector = detector_for(2e-7, 1.1, RED)
    rf = np.geomspace(1, 3, 50)
    current = detector.dc_current(rf)
    shockley = 1.5 * THERMAL_VOLTAGE * np.log1p(current / 1e-22) + 6 * current
    assert detector.dc_voltage(rf) == approx(shockley, rel=2e-3)


def test_a_meter_loads_a_dark_led_as_it_would_an_open_output():
    rf = np.array([0.01, 0.1, 0.8])
    metered = detector_for(2e-7, 1.1, RED._replace(dc=1e6))
    assert metered.dc_voltage(rf) == approx(detector_for(2e-7, 1.1, resistive(1e6)).dc_voltage(rf), rel=1e-3)


@pytest.mark.parametrize("is_bypassed", [True, False])
@pytest.mark.parametrize("saturation", [1e-14, 1e-9, 1e-5])
def test_the_rf_voltage_obeys_the_divider_through_the_leds_knee(saturation, is_bypassed):
    detector = detector_for(saturation, 1.1, lighting(Led(1e-22, 1.5, 6, is_bypassed), None))
    open_circuit = np.geomspace(0.1, 1000, 400)
    for source in 30, 1e3, 2e3j, 1e5, 1e6 - 3e6j:
        rf = detector.rf_voltage(open_circuit, np.full(400, source))
        assert rf * np.abs(1 + source * detector.conductance(rf)) == approx(open_circuit, rel=1e-4)


def test_a_strong_signal_gives_nearly_all_that_is_available():
    """A peak detector with no forward drop is lossless, and the available power is V²/8R."""
    assert most_dc_power(1000, 1e4, 1e-6, 1) == approx(1000**2 / 8e4, rel=0.005)


@pytest.mark.parametrize("volts", [1e-3, 0.005, 0.007, 0.03, 0.3, 3])
@pytest.mark.parametrize("source", [1e3, 1e5, 50 - 2e3j])
def test_no_resistor_draws_more_and_the_best_draws_as_much(volts, source):
    def power_into(ohms):
        detector = detector_for(1e-6, 1.1, resistive(ohms))
        return detector.dc_voltage(detector.rf_voltage(np.array([volts]), np.array([source])))[0] ** 2 / ohms

    best = max(power_into(ohms) for ohms in np.geomspace(100, 1e6, 40).tolist())
    assert most_dc_power(volts, source, 1e-6, 1.1) == approx(best, rel=0.03, abs=0)
