"""The tank's power and the edges of "in tune", against the closed forms of a plain parallel circuit.

The antenna is a resistance behind a capacitor. It and the diode are on the top of the coil, so all the admittances add.
"""

import numpy as np
import pytest
from pytest import approx

from antdesigner import Loop, Receiver
from antdesigner.analysis.signal_path.coil import rings_of
from antdesigner.analysis.signal_path.set_network import front_end
from antdesigner.physics.circuit import Circuit
from antdesigner.physics.receiver.capacitors import Capacitors
from antdesigner.physics.receiver.detector import THERMAL_VOLTAGE, Detector
from antdesigner.physics.receiver.dial import dial_of
from antdesigner.physics.receiver.network import loaded_ports
from antdesigner.physics.receiver.phones import resistive
from antdesigner.physics.receiver.reception import receive
from tests.helpers import alone

FREQUENCY = 1e6
OMEGA = 2 * np.pi * FREQUENCY
INDUCTANCE = 240e-6
COIL_Q = 400
COIL_OHMS = OMEGA * INDUCTANCE / COIL_Q
TOP = rings_of(Receiver()).turns
ON_THE_TOP = {"antenna_turns": TOP, "diode_turns": TOP}
ANTENNA_FARADS = 1e-9
LEAST_FARADS = 40e-12
MOST_FARADS = 365e-12


def parallel_tank(antenna_ohms, least_farads=LEAST_FARADS, most_farads=MOST_FARADS):
    """A front end whose only capacitance is its tuning capacitor, which has next to no loss."""
    receiver = Receiver(circuit="tapped", coil_inductance=INDUCTANCE, coil_q=COIL_Q, **ON_THE_TOP)
    reactance = -1 / (OMEGA * ANTENNA_FARADS)
    antenna = Circuit.of(np.array([FREQUENCY]), ground=antenna_ohms, reactance=reactance, reactance_slope=-reactance)
    front = front_end(receiver, antenna)
    network = front.network._replace(
        coil_strays=0.0, diode_capacitance=0.0, capacitor_q=1e9, capacitor_min=least_farads, capacitor_max=most_farads
    )
    return front._replace(network=network)


def coil_admittance(frequency=FREQUENCY):
    return 1 / (COIL_OHMS + 2j * np.pi * frequency * INDUCTANCE)


def antenna_admittance(antenna_ohms, frequency=FREQUENCY):
    return 1 / (antenna_ohms + 1 / (2j * np.pi * frequency * ANTENNA_FARADS))


def share_of_the_peak(frequency, farads, antenna_ohms):
    """The power at a frequency over that at resonance: G²/|Y|², for the whole admittance Y = G + jB."""
    capacitor = 2j * np.pi * frequency * farads
    admittance = antenna_admittance(antenna_ohms, frequency) + coil_admittance(frequency) + capacitor
    return admittance.real**2 / abs(admittance) ** 2


@pytest.mark.parametrize("antenna_ohms", [1e4, 6e5, 5e6])
def test_the_antenna_and_the_coil_divide_the_available_power_by_their_conductances(antenna_ohms):
    emf = 0.1
    detector = Detector(1e-7, 1.1, resistive(1e5))
    reception = receive(parallel_tank(antenna_ohms), np.array([emf]), [detector], modulation=0.3)

    available = emf**2 / (4 * antenna_ohms)
    kept_share = 1 / (1 + coil_admittance().real / antenna_admittance(antenna_ohms).real)
    assert reception.available_power / available == approx(1)
    assert reception.tank_power / available == approx(kept_share, rel=1e-5)


def test_a_diode_that_matches_the_tank_takes_all_of_its_power():
    """In the square law a diode's conductance is I_s/nVt, so a saturation current can be chosen to match."""
    antenna_ohms = 2e5
    tank_conductance = antenna_admittance(antenna_ohms).real + coil_admittance().real
    detector = Detector(tank_conductance * THERMAL_VOLTAGE, 1.0, resistive(1e5))
    reception = receive(parallel_tank(antenna_ohms), np.array([1e-4]), [detector], modulation=0.3)
    assert reception.rf_power / reception.tank_power == approx(1, rel=1e-4)


def test_a_capacitor_with_the_same_q_as_a_loop_costs_it_half_of_its_power():
    loop_q = alone(Loop(), receiver=Receiver()).receiver.coil_q
    tuned = alone(Loop(), receiver=Receiver(capacitor_q=loop_q, diode_capacitance=0)).receiver
    assert tuned.budget_db["tuner"] == approx(10 * np.log10(1 / 2), abs=0.02)


@pytest.mark.parametrize("end", ["closed", "open"])
@pytest.mark.parametrize(("share", "is_on_peak"), [(0.95, True), (0.52, True), (0.48, False), (0.1, False)])
def test_a_capacitor_at_its_end_is_on_the_peak_down_to_half_power(end, share, is_on_peak):
    """A capacitance that is ΔC from resonance gives the share 1/(1 + (ωΔC/G)²) of the power."""
    antenna_ohms = 1e5
    diode_conductance = np.array([2e-5])
    admittance = antenna_admittance(antenna_ohms) + coil_admittance() + diode_conductance[0]
    resonating = -admittance.imag / OMEGA
    miss = admittance.real / OMEGA * np.sqrt(1 / share - 1)
    if end == "closed":
        last_farads = resonating - miss
        front = parallel_tank(antenna_ohms, most_farads=last_farads)
    else:
        last_farads = resonating + miss
        front = parallel_tank(antenna_ohms, least_farads=last_farads)

    peak = Capacitors(front.network, ON_THE_TOP).peak(diode_conductance, diode_conductance, zooms=0)
    assert peak.knobs["tuning"] / last_farads == approx(1)
    assert peak.is_on_peak.tolist() == [is_on_peak]


def test_a_sharp_dial_runs_on_past_each_end_until_a_decibel_is_lost():
    antenna_ohms = 1e6
    dial = dial_of(parallel_tank(antenna_ohms))
    low, high = dial.span
    shares = [share_of_the_peak(low, MOST_FARADS, antenna_ohms), share_of_the_peak(high, LEAST_FARADS, antenna_ohms)]
    assert 10 * np.log10(shares) == approx([-1, -1], abs=0.1)
    assert dial.tunes([0.999 * low, low, high, 1.001 * high]).tolist() == [False, True, True, False]


def test_a_broad_dial_runs_on_past_each_end_by_0_3_percent():
    resonances = 1 / (2 * np.pi * np.sqrt(INDUCTANCE * np.array([MOST_FARADS, LEAST_FARADS])))
    dial = dial_of(parallel_tank(antenna_ohms=3e4))
    assert dial.span / resonances == approx([0.997, 1.003], abs=2e-4)


def test_a_fixed_capacitor_is_in_tune_between_its_half_power_points():
    antenna_ohms = 1e5
    farads = 100e-12
    dial = dial_of(parallel_tank(antenna_ohms, least_farads=farads, most_farads=farads))
    assert [share_of_the_peak(end, farads, antenna_ohms) for end in dial.span] == approx([0.5, 0.5], abs=0.02)


@pytest.mark.parametrize("conductance", [1e-6, 1e-4])
def test_the_tanks_voltage_is_that_of_a_divider(conductance):
    antenna_impedance = 50 + 1 / (1j * OMEGA * ANTENNA_FARADS)
    farads = 100e-12
    across_the_tank = coil_admittance() + 1j * OMEGA * farads + conductance
    expected = abs(1 / (1 + antenna_impedance * across_the_tank))

    settings = {name: np.array([value]) for name, value in (ON_THE_TOP | {"tuning": farads}).items()}
    loaded = loaded_ports(parallel_tank(50).network, settings, np.array([conductance]))
    assert loaded.tank_gain.item() == approx(expected, rel=1e-4)
