import numpy as np
import pytest
from geographiclib.geodesic import Geodesic
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

from antdesigner.physics.propagation.geodesy import distance_and_bearing
from antdesigner.physics.propagation.ground_wave import ground_wave_field
from antdesigner.physics.soil import Soil

LATITUDES = st.floats(-89.9, 89.9)
LONGITUDES = st.floats(-180, 180)


def test_a_kilowatt_gives_300_mv_at_a_kilometre_over_sea():
    assert ground_wave_field(1e3, 1e3, 2e5, Soil(5, 70))[0] == approx(0.3, rel=1e-3)


@pytest.mark.parametrize("frequency", [30e3, 198e3, 1.7e6, 30e6])
@pytest.mark.parametrize("soil", [Soil(10, 81), Soil(0.03, 20), Soil(1e-3, 80), Soil(1e-5, 1.5)])
def test_the_field_falls_with_no_step(frequency, soil):
    level = 20 * np.log10(ground_wave_field(1e3, np.geomspace(1e3, 5e5, 3000), frequency, soil))
    assert (np.diff(level) < 0).all()
    assert np.abs(np.diff(level, 2)).max() < 0.005


def test_many_frequencies_at_once_give_the_same_fields():
    frequencies = np.linspace(530e3, 1700e3, 50)
    together = ground_wave_field(1e3, 2e5, frequencies, Soil(0.005, 13))
    assert together[::7] == approx(
        [ground_wave_field(1e3, 2e5, each, Soil(0.005, 13))[0] for each in frequencies[::7]], rel=2e-3
    )


def check_against_geographiclib(*places):
    expected = Geodesic.WGS84.Inverse(*places)
    distance, bearing = distance_and_bearing(*places[:2], np.array(places[2:3]), np.array(places[3:]))
    assert distance[0] == approx(expected["s12"], rel=1e-5)
    assert (bearing[0] - expected["azi1"] + 180) % 360 - 180 == approx(0, abs=0.01)


@given(LATITUDES, LONGITUDES, LATITUDES, LONGITUDES)
def test_distance_and_bearing(here_north, here_east, north, east):
    assume(10 < Geodesic.WGS84.Inverse(here_north, here_east, north, east)["s12"] < 19.8e6)
    check_against_geographiclib(here_north, here_east, north, east)


@pytest.mark.parametrize("places", [(-17, 179.9, -16.5, -179.6), (65, -179, 66, 178), (0, 10, 1, 10), (0, 0, 0, 90)])
def test_across_the_date_line_and_along_the_axes(places):
    check_against_geographiclib(*places)


def test_the_same_place_and_its_antipode():
    distance, bearing = distance_and_bearing(50, 10, np.array([50.0, -50]), np.array([10.0, -170]))
    assert distance == approx([0, 20_003_931], rel=0.005, abs=1e-6)
    assert np.isfinite(bearing).all()
