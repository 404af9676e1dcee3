"""The sky wave above real soil, against the incident wave and its reflection by Fresnel's coefficient."""

import numpy as np
import pytest
from pytest import approx

from antdesigner.physics.propagation.arrival import Arrival, sky_fields_along
from antdesigner.physics.soil import Soil

FREQUENCY = 1.5e6
CONDUCTIVITY = 2e-3
PERMITTIVITY = 10


@pytest.mark.parametrize("degrees", [10, 45, 75])
@pytest.mark.parametrize("height", [0, 15, 40])
def test_the_upward_field_is_the_wave_and_its_reflection(degrees, height):
    elevation = np.radians(degrees)
    sine = np.sin(elevation)
    cosine = np.cos(elevation)
    epsilon = PERMITTIVITY - 1j * CONDUCTIVITY / (2 * np.pi * FREQUENCY * 8.8541878e-12)
    root = np.sqrt(epsilon - cosine**2)
    reflection = (epsilon * sine - root) / (epsilon * sine + root)
    lead = np.exp(2j * np.pi * FREQUENCY / 299792458 * height * sine)
    # A field is quoted as a loop on the ground reads it, which is 1 + R times the incident wave.
    expected = cosine * (lead + reflection / lead) / (1 + reflection)

    arrival = Arrival(angle=0.0, soil=Soil(CONDUCTIVITY, PERMITTIVITY), sky_share=1.0, elevation=elevation)
    point = np.array([[0.0, 0.0, height]])
    upward = np.array([[0.0, 0.0, 1.0]])
    upright_wave, _ = sky_fields_along(arrival.part(np.arange(1)), np.array([FREQUENCY]), point, upward)
    assert upright_wave.item() == approx(expected, rel=1e-5)
