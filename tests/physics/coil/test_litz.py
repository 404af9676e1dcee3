"""Each term of litz wire's loss, against closed forms for strands that are much thinner than the skin depth.

A strand of radius a, in an rms field B across it, loses π·ω²·B²·a⁴/4ρ watts a metre. So with B the field of 1 A, that
is also the resistance that it adds.
"""

import numpy as np
import pytest
from pytest import approx

from antdesigner import Loop
from antdesigner.physics.coil.ferrite import RodCoil, ferrite_circuit
from antdesigner.physics.coil.proximity import proximity_resistance, proximity_round_a_tube
from antdesigner.physics.coil.rings import Rings
from antdesigner.physics.conductor import Conductor, Metal, internal_impedance
from tests.helpers import alone

MU0 = 4e-7 * np.pi
RESISTIVITY = 1.68e-8
# The skin depth is 92 µm.
FREQUENCY = 500e3
FREQUENCIES = np.array([FREQUENCY])
STRANDS = 200
STRAND_RADIUS = 20e-6
# Half of the bundle's section is copper.
BUNDLE_RADIUS = STRAND_RADIUS * np.sqrt(2 * STRANDS)
LITZ = Conductor(BUNDLE_RADIUS, Metal(RESISTIVITY), strands=STRANDS, strand_radius=STRAND_RADIUS)
PITCH = 1e-3
DC_OHMS_PER_METRE = RESISTIVITY / (STRANDS * np.pi * STRAND_RADIUS**2)


def eddy_ohms_per_metre(mean_square_field):
    omega = 2 * np.pi * FREQUENCY
    return STRANDS * np.pi * omega**2 * mean_square_field * STRAND_RADIUS**4 / (4 * RESISTIVITY)


def straight_ohms_per_metre():
    """By Ampère's law the field inside grows evenly with the radius, so its mean square is half that at the surface."""
    at_surface = MU0 / (2 * np.pi * BUNDLE_RADIUS)
    return DC_OHMS_PER_METRE + eddy_ohms_per_metre(at_surface**2 / 2)


def mean_square_field_in_a_row(turns):
    """Each of the other wires gives µ₀/2πd."""

    def field_at(turn):
        return sum(MU0 / (2 * np.pi * PITCH * (turn - other)) for other in range(turns) if other != turn)

    return np.mean([field_at(turn) ** 2 for turn in range(turns)])


def mean_square_field_round_a_tube(radius, turns):
    """By Biot and Savart for the other rings. A ring's own field is that of its hoop force, µ₀(ln(8R/a) − 1)/4πR."""
    angles = 2 * np.pi * (np.arange(2000) + 0.5) / 2000
    radial = np.zeros(turns)
    axial = np.full(turns, MU0 * (np.log(8 * radius / BUNDLE_RADIUS) - 1) / (4 * np.pi * radius))
    for pitches in range(1, turns):
        z = pitches * PITCH
        distance_cubed = (2 * radius**2 * (1 - np.cos(angles)) + z**2) ** 1.5
        outward = MU0 / 2 * np.mean(radius * z * np.cos(angles) / distance_cubed)
        upward = MU0 / 2 * np.mean(radius**2 * (1 - np.cos(angles)) / distance_cubed)
        # From the ring that far below, where there is one, and from the ring that far above.
        radial[pitches:] += outward
        radial[:-pitches] -= outward
        axial[pitches:] += upward
        axial[:-pitches] += upward
    return np.mean(radial**2 + axial**2)


def rod_ohms_per_metre(coil, permeability):
    (ohms,) = ferrite_circuit(coil, np.array([permeability], complex), FREQUENCIES).wire
    return ohms / coil.wire_length


def test_at_dc_the_strands_are_in_parallel():
    assert internal_impedance(LITZ, 10.0).real == approx(DC_OHMS_PER_METRE)


def test_a_straight_bundle_adds_the_loss_in_its_own_field():
    added = internal_impedance(LITZ, FREQUENCY).real - DC_OHMS_PER_METRE
    assert added == approx(straight_ohms_per_metre() - DC_OHMS_PER_METRE, rel=0.01)


@pytest.mark.parametrize("turns", [2, 3, 12])
def test_a_flat_row_adds_the_loss_in_its_neighbours_fields(turns):
    (added,) = proximity_resistance(LITZ, turns, PITCH, FREQUENCIES)
    assert added == approx(eddy_ohms_per_metre(mean_square_field_in_a_row(turns)), rel=0.01)


@pytest.mark.parametrize("turns", [1, 6, 60, 300])
def test_a_coil_on_a_tube_adds_the_loss_in_its_rings_fields(turns):
    """The longest is worked out as a smaller coil of the same shape."""
    rings = Rings(radius=0.04, pitch=PITCH, wire_radius=BUNDLE_RADIUS, turns=turns)
    (added,) = proximity_round_a_tube(LITZ, rings, FREQUENCIES)
    assert added == approx(eddy_ohms_per_metre(mean_square_field_round_a_tube(rings.radius, turns)), rel=0.02)


def test_a_long_coil_on_a_rod_of_air_adds_the_loss_in_half_of_its_field():
    """The field is µ₀/pitch inside the coil and nothing outside, and the wire lies between."""
    coil = RodCoil(rod_length=0.3, rod_radius=0.004, turns=200, coil_length=200 * PITCH, offset=0, conductor=LITZ)
    added = rod_ohms_per_metre(coil, permeability=1) - straight_ohms_per_metre()
    assert added == approx(eddy_ohms_per_metre((MU0 / PITCH / 2) ** 2), rel=0.01)


def test_a_ferrite_rod_adds_the_loss_in_the_flux_that_leaks_from_it():
    """A slender rod of endless permeability, wound from end to end, keeps one magnetic potential.

    So the flux q that leaves each metre of it must cancel the coil's potential, z/pitch. With l its half-length and a
    its radius, a q that grows evenly along it has the potential q·(ln(4(l² − z²)/a²) − 2)/4πµ₀.
    """
    coil = RodCoil(rod_length=1.0, rod_radius=0.002, turns=1000, coil_length=1000 * PITCH, offset=0, conductor=LITZ)
    half_length = coil.rod_length / 2
    z = half_length * np.linspace(-0.99, 0.99, 100)
    slenderness = np.log(4 * (half_length**2 - z**2) / coil.rod_radius**2) - 2
    leaving = 4 * np.pi * MU0 * (z / PITCH) / slenderness
    field = leaving / (2 * np.pi * coil.coil_radius)

    added = rod_ohms_per_metre(coil, permeability=1e8) - rod_ohms_per_metre(coil, permeability=1)
    assert added == approx(eddy_ohms_per_metre(np.mean(field**2)), rel=0.1)


def test_a_loop_of_litz_has_the_sum_of_its_terms():
    loop = Loop(width=0.5, turns=10, pitch=PITCH, strands=STRANDS, strand_diameter=2 * STRAND_RADIUS)
    per_metre = straight_ohms_per_metre() + eddy_ohms_per_metre(mean_square_field_in_a_row(loop.turns))
    wire_length = 4 * loop.width * loop.turns
    assert alone(loop, FREQUENCY).resistance_ohm["wire"] == approx(per_metre * wire_length, rel=0.01)
