import numpy as np
from pytest import approx

from antdesigner.physics.circuit import Circuit
from antdesigner.physics.coil.rings import Rings
from antdesigner.physics.faults import leaking_to_earth, through_a_capacitor, with_shorted_turns

MEGAHERTZ = np.array([1e6])


def impedance(circuit):
    return complex(circuit.resistance[0], circuit.reactance[0])


def test_two_like_capacitors_in_series_have_half_the_capacitance():
    wire = through_a_capacitor(Circuit.of(MEGAHERTZ, ground=20), 100e-12)
    assert 1 / through_a_capacitor(wire, 100e-12).elastance[0] == approx(50e-12, rel=1e-6, abs=0)


def test_a_leak_leaves_the_short_circuit_current_as_it_was():
    wire = Circuit.of(MEGAHERTZ, effective_height=5, ground=40, reactance=-900, reactance_slope=1000)
    leaking = leaking_to_earth(wire, 30)
    assert leaking.effective_height[0] / abs(impedance(leaking)) == approx(5 / abs(40 - 900j))
    assert 1 / impedance(leaking) == approx(1 / 30 + 1 / (40 - 900j))


def coil(turns):
    made = Circuit.of(MEGAHERTZ, effective_height=1, wire=8, reactance=1500, reactance_slope=1500)
    return made.wound_as(Rings(radius=0.025, pitch=6e-4, wire_radius=2.5e-4, turns=turns))


def test_all_the_turns_shorted_are_the_coil_beside_the_contact():
    shorted = with_shorted_turns(coil(90), 90, 50)
    assert 1 / impedance(shorted) == approx(1 / 50 + 1 / (8 + 1500j))
    assert shorted.effective_height[0] == approx(abs(50 / (58 + 1500j)))


def test_a_shorted_turn_lowers_the_inductance_and_the_q_unless_its_contact_is_open():
    shorted = impedance(with_shorted_turns(coil(90), 1, 0.05))
    assert 1000 < shorted.imag < 1400 and shorted.real > 20
    assert impedance(with_shorted_turns(coil(90), 1, 1e9)) == approx(8 + 1500j)
