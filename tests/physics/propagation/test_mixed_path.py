"""Millington's method, against its laws and against the sum as ITU-R P.368 writes it."""

from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from antdesigner.physics.propagation.ground_wave import ground_wave_field
from antdesigner.physics.propagation.mixed_path import Stretches, sea_gain_db
from antdesigner.physics.soil import Soil

LAND = Soil(0.005, 13)
SEA = Soil(5, 70)
SOILS = st.sampled_from([LAND, Soil(0.001, 5), Soil(0.03, 20)])
FREQUENCIES = st.sampled_from([153e3, 531e3, 999e3, 1700e3, 6.1e6])
# In metres from the listener: where the path goes to sea, where it comes ashore, and so on.
COASTS = st.lists(st.integers(1, 399), min_size=2, max_size=8, unique=True).map(
    lambda kilometres: [1e3 * each for each in sorted(kilometres)[: len(kilometres) // 2 * 2]]
)


def level(soil, distance, frequency):
    return 20 * np.log10(ground_wave_field(1e3, distance, frequency, soil)[0])


def mixed_level(coasts, distance, frequency, land=LAND):
    stretches = Stretches(np.zeros(len(coasts) // 2, int), np.array(coasts[::2]), np.array(coasts[1::2]))
    gain = sea_gain_db(stretches, np.array([distance]), np.array([frequency]), land)
    return level(land, distance, frequency) + gain[0]


def one_way(coasts, distance, frequency, land):
    """E₁(d₁) − E₂(d₁) + E₂(d₂) − … + Eₙ(dₙ)."""
    ends = [*coasts, distance]
    total = level(land, ends[0], frequency)
    for section, (start, end) in enumerate(pairwise(ends), 1):
        soil = SEA if section % 2 else land
        total += level(soil, end, frequency) - level(soil, start, frequency)
    return total


def from_the_other_end(coasts, distance):
    return [distance - each for each in reversed(coasts)]


@given(COASTS, FREQUENCIES, SOILS)
def test_it_is_the_mean_of_the_two_ways(coasts, frequency, land):
    ways = [one_way(each, 400e3, frequency, land) for each in (coasts, from_the_other_end(coasts, 400e3))]
    assert mixed_level(coasts, 400e3, frequency, land) == approx(np.mean(ways), abs=0.1)


@given(COASTS, FREQUENCIES, SOILS)
def test_the_mast_and_the_listener_may_change_places(coasts, frequency, land):
    back = from_the_other_end(coasts, 400e3)
    assert mixed_level(coasts, 400e3, frequency, land) == approx(mixed_level(back, 400e3, frequency, land), abs=1e-9)


def test_all_land_is_the_wave_over_land():
    assert mixed_level([], 200e3, 1e6) == level(LAND, 200e3, 1e6)


@pytest.mark.parametrize("frequency", [153e3, 999e3, 1700e3])
@pytest.mark.parametrize("distance", [20e3, 200e3, 1000e3])
def test_all_sea_is_the_wave_over_sea(distance, frequency):
    assert mixed_level([0.0, distance], distance, frequency) == approx(level(SEA, distance, frequency), abs=0.05)


def test_a_stretch_may_be_cut_in_two():
    assert mixed_level([30e3, 70e3, 70e3, 150e3], 200e3, 1e6) == approx(mixed_level([30e3, 150e3], 200e3, 1e6))


def test_the_field_recovers_past_a_coast():
    """The boat sails away from a mast that is 80 km inland, and yet the signal grows."""
    on_the_shore = level(LAND, 80e3, 1.5e6)
    afloat = [mixed_level([0.0, out], 80e3 + out, 1.5e6) for out in (2e3, 10e3, 300e3)]
    assert on_the_shore < afloat[0] < afloat[1] > afloat[2]


def test_sea_at_an_end_counts_for_more_than_in_the_middle():
    assert mixed_level([1e3, 41e3], 200e3, 1e6) > mixed_level([80e3, 120e3], 200e3, 1e6) > level(LAND, 200e3, 1e6)


def test_each_path_has_its_own_stretches_and_frequency():
    stretches = Stretches(np.array([2, 0, 2]), np.array([10e3, 5e3, 200e3]), np.array([90e3, 45e3, 280e3]))
    distance = np.array([50e3, 70e3, 300e3])
    frequency = np.array([1.6e6, 1e6, 2e5])
    over_land = np.array([level(LAND, *each) for each in zip(distance, frequency, strict=True)])
    alone = [mixed_level([5e3, 45e3], 50e3, 1.6e6), over_land[1], mixed_level([10e3, 90e3, 200e3, 280e3], 300e3, 2e5)]
    assert over_land + sea_gain_db(stretches, distance, frequency, LAND) == approx(alone)
    assert stretches.share_of(distance) == approx([40 / 50, 0, 160 / 300])
