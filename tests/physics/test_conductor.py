import numpy as np
from pytest import approx

from antdesigner.physics.conductor import Conductor, Metal, internal_impedance, transverse_loss
from antdesigner.physics.constants import MU0

COPPER = Metal(1.68e-8)
STEEL = Metal(1.6e-7, 100)
RADIUS = 0.5e-3
AREA = np.pi * RADIUS**2
CLAD = Conductor(RADIUS, COPPER, STEEL, 0.8 * RADIUS)


def test_solid_wire_at_dc_has_its_resistance_and_50_nh_a_metre():
    impedance = internal_impedance(Conductor(RADIUS, COPPER), 10.0)
    assert impedance.real == approx(1.68e-8 / AREA)
    assert impedance.imag / (20 * np.pi) == approx(MU0 / (8 * np.pi))


def test_thick_wire_follows_the_skin_asymptote():
    depth = np.sqrt(1.6e-7 / (np.pi * 1e6 * MU0 * 100))
    expected = 1.6e-7 / AREA * (RADIUS / (2 * depth) + 0.25)
    assert internal_impedance(Conductor(RADIUS, STEEL), 1e6).real == approx(expected, rel=1e-3)


def test_clad_wire_is_two_resistors_at_dc_and_plain_copper_at_high_frequency():
    assert 1 / internal_impedance(CLAD, 1.0).real == approx(AREA * (0.64 / 1.6e-7 + 0.36 / 1.68e-8), rel=1e-4)
    assert internal_impedance(CLAD, 3e7) == approx(internal_impedance(Conductor(RADIUS, COPPER), 3e7), rel=1e-4)


def test_cladding_of_the_same_metal_changes_nothing():
    assert internal_impedance(CLAD._replace(core=COPPER), 1e5) == approx(
        internal_impedance(Conductor(RADIUS, COPPER), 1e5)
    )


def test_eddy_loss_in_a_thin_strand():
    """P = πσω²B²a⁴/8 for a peak field B, here that of 1 A peak at 1 m."""
    power = np.pi / 1.68e-8 * (2e5 * np.pi) ** 2 * (MU0 / (2 * np.pi)) ** 2 * 1e-5**4 / 8
    assert transverse_loss(Conductor(1e-5, COPPER), 1e5) / (2 * power) == approx(1, rel=1e-3)


def test_litz_follows_sullivans_factor():
    """R/Rdc = 1 + n²d⁶/(128δ⁴D²) for a lone bundle of strands much thinner than the skin depth."""
    litz = Conductor(RADIUS, COPPER, strands=200, strand_radius=25e-6)
    depth = np.sqrt(1.68e-8 / (np.pi * 5e5 * MU0))
    direct = 1.68e-8 / (200 * np.pi * 25e-6**2)
    assert internal_impedance(litz, 5e5).real / direct - 1 == approx(
        200**2 * 50e-6**6 / (128 * depth**4 * 1e-6), rel=0.02
    )
