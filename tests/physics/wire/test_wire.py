from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from antdesigner import Ground, InputError, Loop, Wire
from antdesigner.analysis.antennas.wire.circuit import quarter_wave_resonance
from antdesigner.analysis.antennas.wire.layout import model_of
from antdesigner.design.model import Design
from antdesigner.design.signal import Signal
from antdesigner.physics.propagation.arrival import Arrival
from antdesigner.physics.soil import Soil
from antdesigner.physics.wire.solver import current_profile, wire_circuit
from antdesigner.report.public import evaluate
from tests.helpers import alone

PERFECT = Ground(kind="perfect")
L = Wire(shape="inverted-l")


def test_a_resonant_monopole_has_36_ohms_a_little_under_a_quarter_wave():
    wire = Wire(height=50, ground=PERFECT)
    frequency = quarter_wave_resonance(wire)
    assert 0.95 < frequency / (299_792_458 / 200) < 0.99
    assert alone(wire, frequency).resistance_ohm["radiation"] == approx(36, rel=0.02)


def test_the_current_on_a_quarter_wave_is_a_cosine():
    ((points, current),) = current_profile(model_of(Wire(height=50, ground=PERFECT)), 1.46e6)
    assert current == approx(np.cos(np.pi * points[:, 2] / 100), abs=0.03)


@pytest.mark.parametrize(
    "antenna", [Wire(height=5, wire_diameter=3e-3, ground=PERFECT), Loop(turns=3, pitch=0.05, wire_diameter=3e-3)]
)
def test_the_refined_model_meets_the_textbook_where_that_holds(antenna):
    refined, textbook = (alone(antenna, 5e5, model=model) for model in ("refined", "textbook"))
    assert refined.effective_height_m == approx(textbook.effective_height_m, rel=0.04)
    assert refined.reactance_ohm == approx(textbook.reactance_ohm, rel=0.03)
    assert refined.resistance_ohm == approx(textbook.resistance_ohm, rel=0.08)
    assert refined.lossless_limit_w == approx(textbook.lossless_limit_w, rel=0.005)


@pytest.mark.parametrize(("count", "spacing"), [(1, 1), (2, 3), (2, 8)])
def test_rods_at_low_frequency_follow_dwights_formulas(count, spacing):
    one = 100 / (2 * np.pi * 1.2) * (np.log(4 * 1.2 / 0.008) - 1)
    expected = (one + (count - 1) * 100 / (2 * np.pi * spacing)) / count
    # The wire is tall, so that hardly any of its field lands close to the rods.
    assert alone(Wire(height=150, ground=Ground(count=count, spacing=spacing)), 30e3).resistance_ohm[
        "ground"
    ] == approx(expected, rel=0.03)


def test_many_rods_never_beat_as_many_independent_ones():
    one, twenty = (
        alone(Wire(height=4, ground=Ground(count=each, spacing=5)), 30e3).resistance_ohm["ground"] for each in (1, 20)
    )
    assert one / 20 < twenty < one / 10


def test_a_measured_ground_is_a_series_resistance():
    perfect, measured = (alone(replace(L, ground=each)) for each in (PERFECT, Ground(kind="measured", resistance=40)))
    assert measured.resistance_ohm == approx({**perfect.resistance_ohm, "ground": 40})


def test_a_lossless_stray_capacitor_adds_its_admittance_and_takes_no_power():
    bare, loaded = (alone(replace(L, stray_capacitance=each)) for each in (0, 1e-10))
    before, after = (complex(sum(each.resistance_ohm.values()), each.reactance_ohm) for each in (bare, loaded))
    assert 1 / after == approx(1 / before + 2j * np.pi * 1e-4)
    assert loaded.available_power_w == approx(bare.available_power_w, rel=1e-6, abs=0)


@pytest.mark.parametrize(
    "ground",
    [
        Ground(soil="sea"),
        Ground(kind="radials", soil="sea"),
        Ground(kind="radials", count=16, length=25),
        Ground(kind="radials", count=3, length=30, conductivity=1e-4, permittivity=3),
        Ground(kind="radials", soil="fresh-water"),
        Ground(kind="water-pipe", length=50),
    ],
)
def test_refining_the_mesh_and_the_integrals_changes_little(ground):
    model = model_of(replace(L, ground=ground))
    frequency = np.array([9e5])
    ours, fine = (
        wire_circuit(model._replace(layout=model.layout._replace(fineness=each)), frequency) for each in (1, 2.5)
    )
    assert ours.resistance == approx(fine.resistance, rel=0.02)
    assert ours.reactance == approx(fine.reactance, rel=0.01)


def test_an_interpolated_sweep_gives_the_directly_solved_values():
    model = model_of(Wire(shape="t", span=60, ground=Ground(kind="radials")))
    frequencies = np.geomspace(1e5, 3e6, 150)
    swept = wire_circuit(model, frequencies)[::13]
    direct = [wire_circuit(model, each[None]) for each in frequencies[::13]]
    assert swept.resistance == approx([each.resistance[0] for each in direct], rel=3e-3)
    assert swept.reactance == approx([each.reactance[0] for each in direct], rel=1e-3, abs=0.5)


def test_the_reactance_slope_is_the_derivative():
    circuit = wire_circuit(
        model_of(Wire(shape="inverted-l", span=40, ground=PERFECT)), np.array([0.999e6, 1e6, 1.001e6])
    )
    assert circuit.reactance_slope[1] == approx((circuit.reactance[2] - circuit.reactance[0]) / 0.002, rel=0.03)


def test_a_long_low_wire_favours_the_station_behind_its_feed():
    """Marconi's bent antenna. The tilt of the wave along the top is what does it."""
    model = model_of(Wire(shape="inverted-l", height=3, span=40))
    behind, beside, ahead = wire_circuit(
        model, np.full(3, 6e5), Arrival(np.radians([180, 90, 0]), Soil(0.005, 13))
    ).effective_height
    assert behind > 1.2 * beside > 1.2 * ahead


def impedance(wire, frequency=1e6):
    found = alone(wire, frequency)
    return complex(sum(found.resistance_ohm.values()), found.reactance_ohm)


@pytest.mark.parametrize("ground", [Ground(), Ground(kind="radials"), Ground(kind="counterpoise", count=4)])
def test_a_named_shape_is_its_path_and_turning_the_path_by_a_radial_changes_nothing(ground):
    named = Wire(shape="inverted-l", set_height=3, end_height=5, ground=ground)
    along, across = (replace(named, shape="path", points=[(0, 0, 8), end]) for end in ((20, 0, 5), (0, 20, 5)))
    assert impedance(along) == impedance(named)
    assert impedance(across).real == approx(impedance(along).real, rel=2e-3)
    assert impedance(across).imag == approx(impedance(along).imag, rel=1e-4)


def test_a_t_with_its_arms_solved_apart_is_the_same_t():
    assert impedance(Wire(shape="t", end_height=8.0)) == approx(impedance(Wire(shape="t")), rel=1e-4)


def test_a_fan_of_arms_lies_between_fewer_and_more():
    reactances = [impedance(Wire(set_height=1, ground=Ground(kind="counterpoise", count=n))).imag for n in (5, 6, 7, 8)]
    steps = np.diff(reactances)
    assert 0 < steps[2] < steps[1] < steps[0]


def test_surroundings_are_a_loss_tangent_on_the_capacitance():
    found = alone(replace(L, surroundings_loss=0.01), 1e5)
    assert found.resistance_ohm["surroundings"] == approx(-0.01 * found.reactance_ohm, rel=0.01)
    assert alone(replace(L, surroundings="trees", ground=PERFECT)).dominant_loss == "surroundings"


def test_screening_weakens_the_field_and_is_called_a_guess():
    outdoors, indoors = (alone(replace(L, screening=each)) for each in (0, 20))
    assert indoors.available_power_w == approx(outdoors.available_power_w / 100, rel=1e-6, abs=0)
    assert "we guess by 20 dB" in indoors.warnings[0]


def test_with_no_ground_the_sets_own_capacitance_is_in_series():
    wire = Wire(shape="sloper", set_height=4)
    earthed = impedance(wire, 1e5).imag
    floating = impedance(replace(wire, ground=Ground(kind="none", set_capacitance=2e-11)), 1e5).imag
    # The few picofarads straight from the set to the wire can only lessen it.
    assert 20 / 25 < (earthed - floating) * 2e5 * np.pi * 2e-11 < 1


def test_a_radiator_is_a_pipe_with_the_inductance_of_its_lead():
    pipe, near, far = (
        impedance(Wire(shape="sloper", set_height=1, ground=Ground(kind=kind, lead_length=lead)))
        for kind, lead in (("water-pipe", 1), ("radiator", 0.2), ("radiator", 10.2))
    )
    assert near == approx(pipe, rel=0.01)
    # A wire over a plane has µ₀/2π·ln(2h/a) per metre.
    assert (far - near).imag == approx(2e6 * np.pi * 10 * 2e-7 * np.log(2 / 5e-4), rel=0.15)


def test_the_pattern_turns_with_the_wire():
    def pickup(end, bearing):
        wire = Wire(shape="path", points=[(0, 0, 3), end], bearing=0)
        return evaluate(Design(signal=Signal(bearing=bearing), antennas=(wire,))).antennas[0].emf_rms_v

    # Across is to the left, so this wire runs west.
    assert [pickup((0, 40, 3), each) for each in (270, 90)] == approx(
        [pickup((40, 0, 3), each) for each in (0, 180)], rel=1e-3
    )


def test_a_set_whose_capacitance_would_give_a_negative_resistance_is_refused():
    ground = Ground(kind="none", set_capacitance=6e-9)
    with pytest.raises(InputError, match="set_capacitance: 6 nF is too much"):
        alone(Wire(shape="inverted-l", height=1.3, span=28, surroundings_loss=0.4, ground=ground), 3e4)
