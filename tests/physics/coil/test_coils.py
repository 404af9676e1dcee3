import numpy as np
import pytest
from pytest import approx

from antdesigner import Ferrite, Loop
from antdesigner.physics.coil.frame import Winding, inductance_and_self_capacitance
from antdesigner.physics.coil.solenoid import close_wound_turns, ring_mutual, sheet_inductance
from antdesigner.physics.constants import MU0
from tests.helpers import alone


def test_circular_turns_follow_maxwell():
    own = MU0 * 0.5 * (np.log(8 * 0.5 / 5e-4) - 2)
    assert inductance_and_self_capacitance(Winding(0, 1, 1, 1, 0.01, False, 5e-4))[0] == approx(own, rel=0.005)
    pair = 2 * own + 2 * ring_mutual(0.5, 0.5, np.array(0.03))
    assert inductance_and_self_capacitance(Winding(0, 1, 1, 2, 0.03, False, 5e-4))[0] == approx(pair, rel=0.005)


def test_a_square_turn_follows_grover():
    assert inductance_and_self_capacitance(Winding(4, 1, 1, 1, 0.01, False, 5e-4))[0] == approx(
        8e-7 * (np.log(1 / 5e-4) - 0.774), rel=0.003
    )


def test_a_solenoid_follows_wheeler():
    """L = r²n²/(9r + 10l) µH in inches, good to 1 %."""
    assert sheet_inductance(0.0254, 0.0508, 100) == approx(1e4 / 29 * 1e-6, rel=0.01)
    assert close_wound_turns(1e4 / 29 * 1e-6, 0.0508 - 0.000508, 0.000508) == 100
    assert close_wound_turns(1, 0.01, 0.001) is None


def test_a_rod_of_air_leaves_a_plain_solenoid():
    found = alone(Ferrite(core_permeability=1, core_loss_tangent=0, turns=100, coil_length=0.1))
    radius = (5 + 0.25 + 0.2) / 25.4
    assert found.inductance_h == approx(radius**2 * 1e4 / (9 * radius + 10 * 100 / 25.4) * 1e-6, rel=0.015)
    assert found.resistance_ohm["core"] == 0


@pytest.mark.parametrize("permeability", [2, 10])
def test_a_very_long_rod_multiplies_the_flux_by_its_permeability(permeability):
    rod = Ferrite(rod_length=2, rod_diameter=0.01, core_permeability=permeability, core_loss_tangent=0)
    area = np.pi * (0.005**2 * (permeability - 1) + 0.00545**2)
    assert alone(rod).effective_height_m == approx(2 * np.pi * 55 * area / 299.79, rel=0.01)


def test_a_coil_near_the_end_of_its_rod_has_less_inductance_and_pickup():
    middle, end = (alone(Ferrite(coil_offset=each)) for each in (0, 0.08))
    assert end.inductance_h < 0.8 * middle.inductance_h
    assert end.effective_height_m < 0.8 * middle.effective_height_m


def test_every_small_coil_has_the_lossless_limit_of_a_magnetic_dipole():
    for coil in Loop(shape="circle", winding="spiral"), Ferrite():
        assert alone(coil).lossless_limit_w == approx(3 * (299.792 * 5e-3) ** 2 / (8 * np.pi * 376.73), rel=1e-4)
