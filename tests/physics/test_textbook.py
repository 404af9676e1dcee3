"""The worked numbers of Bauer's paper, to its rounding."""

import numpy as np
import pytest
from pytest import approx

from antdesigner.physics import textbook as paper

WAVELENGTH = 600.0
COPPER = 1.68e-8
FIELDS = np.array([1.5e-3, 15e-3]) / np.sqrt(2)
DEPTH = paper.skin_depth(299_792_458 / WAVELENGTH, COPPER)


def test_lossless_limits():
    assert paper.vertical_lossless_limit(FIELDS, WAVELENGTH) == approx([64e-6, 6.4e-3], rel=0.008)
    assert paper.loop_lossless_limit(FIELDS, WAVELENGTH) == approx([128e-6, 12.8e-3], rel=0.008)


def test_wire_resistances():
    physical = paper.skin_resistance(5, 1e-3, DEPTH, COPPER)
    assert paper.vertical_radiation_resistance(5, WAVELENGTH) == approx(0.027, abs=0.0005)
    assert physical == approx(0.290, abs=0.0005)
    assert paper.vertical_wire_resistance(physical) == approx(0.097, abs=0.0005)


@pytest.mark.parametrize(("resistivity", "ohms"), [(100, 73), (1000, 730)])
def test_rod(resistivity, ohms):
    assert paper.rod_resistance(1, 0.03, resistivity) == approx(ohms, rel=0.007)


def test_loop():
    wire = paper.skin_resistance(20, 1e-3, DEPTH, COPPER)
    assert paper.loop_radiation_resistance(5, WAVELENGTH) == approx(6e-6, abs=0.5e-6)
    assert wire == approx(1.2, abs=0.05)
    assert paper.matched_power(FIELDS * paper.loop_effective_height(5, WAVELENGTH), wire) == approx(
        [0.67e-9, 67e-9], rel=0.008
    )


def test_pickup_ratio():
    assert WAVELENGTH / paper.pickup_ratio(5, 5, WAVELENGTH) == approx(12.6, abs=0.05)
