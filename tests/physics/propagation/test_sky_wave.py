import itertools
import math
import re
import subprocess

import numpy as np
import pytest
from geographiclib.geodesic import Geodesic
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from antdesigner.analysis.signal_path.field_to_ear import circuit_of
from antdesigner.design.antennas.ground import Ground
from antdesigner.design.antennas.loop import Loop
from antdesigner.design.antennas.wire import Wire
from antdesigner.physics.propagation.arrival import Arrival
from antdesigner.physics.propagation.sky_wave import (
    elevation,
    good_night_db,
    median_field,
    midpoint_latitude,
    sky_wave_field,
)
from antdesigner.physics.soil import Soil
from tests.helpers import needs

SPHERE = Geodesic(111_180 * 180 / math.pi, 0)


def test_the_worked_example_of_47_cfr_73_185():
    path = SPHERE.Inverse(40, -100, 44 + 26 / 60 + 5 / 3600, -(93 + 32 / 60 + 54 / 3600))
    (latitude,) = midpoint_latitude(40, -100, np.array([path["s12"]]), np.array([path["azi1"]]))
    assert (path["s12"] / 1e3, good_night_db(latitude)) == approx((724, 8.42), rel=1e-3)
    assert median_field(0.260, path["s12"], latitude) * 10 ** (good_night_db(latitude) / 20) == approx(
        0.1616e-3, rel=2e-3
    )


@given(st.floats(-70, 70), st.floats(-180, 180), st.floats(1e4, 8e6), st.floats(0, 360))
def test_the_midpoints_latitude_is_its_distance_from_the_pole(north, east, distance, bearing):
    middle = SPHERE.Direct(north, east, bearing, distance / 2)
    expected = 90 - SPHERE.Inverse(middle["lat2"], middle["lon2"], 78.5, -69)["a12"]
    assert midpoint_latitude(north, east, np.array([distance]), np.array([bearing]))[0] == approx(expected, abs=1e-4)


def test_the_angle_is_that_of_a_mirror_96_km_up_and_a_mast_sends_nothing_straight_up():
    assert elevation(np.array([10.0, 193e3, 2500e3, 2e7])) == approx([90, 44.3, 0, 0], abs=0.3)
    assert sky_wave_field(5e4, 10.0, 50) < 1e-6


def nec2c_pickup(cards, soil, bearing, height, folder):
    """The feed current's square for the upright and the level wave, each over what a loop on the ground reads."""
    ground = f"GN 2 0 0 0 {soil.permittivity} {soil.conductivity}" if soil else "GN 1"
    waves = "".join(f"EX 1 1 1 0 {90 - height} {-bearing} {tilt}\nXQ\n" for tilt in (0, 90))
    (folder / "a.nec").write_text(f"CE\n{cards}\n{ground}\nFR 0 1 0 0 1 0\nPT 0 1 1 1\n{waves}EX 0 1 1 0 1 0\nXQ\nEN\n")
    subprocess.run(["nec2c", "-i", "a.nec", "-o", "a.out"], cwd=folder, check=True)
    tables = (folder / "a.out").read_text().split("CURRENTS AND LOCATION")[1:]
    upright, level, driven = (float(re.search(r"(?m)^\s+1\s+1\s.*", each)[0].split()[-2]) for each in tables)
    sine = math.sin(math.radians(height))
    reflected = 1
    if soil:
        permittivity = soil.complex_permittivity(1e6)
        root = np.sqrt(permittivity - 1 + sine**2)
        reflected = (permittivity * sine - root) / (permittivity * sine + root)
    return math.hypot(upright, level) / driven / abs(1 + reflected)


@needs("nec2c")
@pytest.mark.parametrize(("bearing", "height"), [(0, 5), (90, 15), (180, 40), (90, 65), (30, 80)])
@pytest.mark.parametrize("soil", [None, Soil(0.005, 13), Soil(0.001, 5)], ids=["perfect", "average", "poor"])
def test_a_wires_pickup_from_above_is_within_1_db_of_nec2c(soil, bearing, height, tmp_path):
    """Over soil it stands on a counterpoise, as NEC-2 cannot touch that."""
    cards = ""
    ground = Ground(kind="perfect")
    foot = 0
    if soil:
        ground = Ground(kind="counterpoise", count=2, length=10, height=2, **soil._asdict())
        foot = 2
        cards = "GW 3 20 0 0 2 10 0 2 5e-4\nGW 4 20 0 0 2 -10 0 2 5e-4\n"
    cards = f"GW 1 24 0 0 {foot} 0 0 8 5e-4\nGW 2 60 0 0 8 30 0 8 5e-4\n{cards}GE {int(not soil)}"
    wire = Wire(shape="inverted-l", span=30, ground=ground, bearing=0)
    ours = circuit_of(wire, "refined", np.array([1e6]), Arrival(np.radians(bearing), None, 1.0, np.radians(height)))
    error = 20 * math.log10(ours.effective_height[0] / nec2c_pickup(cards, soil, bearing, height, tmp_path))
    print(f"\n{error:+.2f} dB", end="")
    assert abs(error) < 1


@needs("nec2c")
@pytest.mark.parametrize(("bearing", "height"), [(0, 30), (90, 15), (90, 60), (60, 45)])
def test_a_loops_null_fills_in_as_in_nec2c(bearing, height, tmp_path):
    corners = [(-0.5, 1), (0.5, 1), (0.5, 2), (-0.5, 2), (-0.5, 1)]
    sides = (
        f"GW {tag} 1 {a[0]} 0 {a[1]} {b[0]} 0 {b[1]} 5e-4" for tag, (a, b) in enumerate(itertools.pairwise(corners), 1)
    )
    soil = Soil(0.005, 13)
    loop = Loop(turns=1, bearing=0)
    ours = circuit_of(loop, "refined", np.array([1e6]), Arrival(np.radians(bearing), soil, 1.0, np.radians(height)))
    error = 20 * math.log10(
        ours.effective_height[0] / nec2c_pickup("\n".join([*sides, "GE 0"]), soil, bearing, height, tmp_path)
    )
    print(f"\n{error:+.2f} dB", end="")
    assert abs(error) < 1
