import json
import math
import re
from dataclasses import asdict, replace

import numpy as np
import pytest
from hypothesis import assume, given
from pytest import approx

import antdesigner
from antdesigner import Design, Ferrite, Ground, InputError, Loop, Receiver, Signal, Wire, evaluate, sweep
from antdesigner.analysis.compare.assess import assess
from antdesigner.analysis.compare.cross_checks import cross_checks
from antdesigner.analysis.compare.curves import against_distance
from antdesigner.analysis.measure.measurement import field_for_volts
from antdesigner.report.table import table_rows
from antdesigner.report.verdict import verdict
from antdesigner.report.warnings import soil_doubt
from antdesigner.report.working import remarks, working
from tests.helpers import alone, designs, example


@given(designs())
def test_over_the_whole_input_range_nothing_is_negative_infinite_or_over_the_limit(design):
    result = evaluate(design)
    (found,) = result.antennas
    json.dumps(asdict(result), allow_nan=False)
    assert min(found.resistance_ohm.values()) >= 0
    assert 0 <= found.available_power_w <= found.lossless_limit_w * (1 + 1e-9)
    result = assess(design)
    shown = str(
        [
            verdict(design, result),
            table_rows(result, None),
            working(design, result, 0),
            remarks(design, result, 0),
            found.warnings,
        ]
    )
    assert not re.search(r"\b(nan|inf|out of range)\b", shown)


@given(designs(whole_range=False))
def test_the_budget_adds_up_and_no_stage_gains_power(design):
    (found,) = evaluate(design).antennas
    tuned = found.receiver
    assert max(tuned.budget_db.values()) <= 0
    assert tuned.rf_power_w <= found.available_power_w * (1 + 1e-6)
    if tuned.audio_power_w > 1e-90:
        assert 10 * math.log10(found.lossless_limit_w / 1e-16) + sum(tuned.budget_db.values()) == approx(
            tuned.sound_level_db, abs=1e-6
        )
        assert tuned.dc_voltage_v**2 / tuned.load_ohm <= tuned.rf_power_w * 1.001


@given(designs(whole_range=False))
def test_no_short_wire_beats_a_lossless_monopole(design):
    """Its directivity is 3, or 3.28 at a quarter wave; a small coil's pattern is worth twice the power."""
    result, (antenna,) = evaluate(replace(design, signal=replace(design.signal, bearing=None))), design.antennas
    wavelength = 299_792_458 / result.frequency_hz
    assume(not has_rods_in_a_dielectric(antenna, result.frequency_hz))
    if antenna.KIND != "wire" or (antenna.ground_to_tip < wavelength / 4 and not antenna.ground.arm_height):
        directivity = 3.4 if antenna.KIND == "wire" else 6.001
        assert result.antennas[0].available_power_w <= directivity * (wavelength * result.field_rms_v_per_m) ** 2 / (
            16 * np.pi * 376.73
        )


def has_rods_in_a_dielectric(antenna, frequency):
    """A row of rods in soil whose ωε is over ten times its σ. The next test has the fault that this leaves out."""
    if antenna.KIND != "wire" or antenna.ground.kind != "rod" or antenna.ground.count == 1:
        return False
    ground = antenna.ground
    return 2 * np.pi * frequency * 8.854e-12 * ground.value("permittivity") > 10 * ground.value("conductivity")


@pytest.mark.xfail(strict=True, reason="a known fault: this row of rods is given less than no resistance")
def test_a_row_of_long_rods_in_a_dielectric_does_not_beat_a_lossless_monopole():
    ground = Ground(length=13.31, count=9, diameter=2.942e-3, conductivity=1e-4, permittivity=60.82)
    jacket = {"insulation": 4.776e-4, "insulation_permittivity": 3.89, "insulation_loss_tangent": 0.05}
    found = alone(Wire(shape="t", height=2.948, span=35.66, ground=ground, **jacket), 837312, field=1)
    assert found.available_power_w <= 3.4 * (299_792_458 / 837312) ** 2 / (16 * np.pi * 376.73)


def test_a_row_of_rods_that_is_long_against_the_wave_in_dry_soil_is_warned_of():
    """At 837 kHz the wave in a permittivity of 61 is 46 m long, although the skin depth is over 400 m."""

    def warnings(count):
        return " ".join(alone(Wire(ground=Ground(count=count, conductivity=1e-4, permittivity=61)), 837e3).warnings)

    assert "row of rods" in warnings(9) and "row of rods" not in warnings(2)


def test_peak_and_rms_differ_by_3_db():
    rms, peak = (evaluate(Design(signal=Signal(amplitude=each), antennas=(Loop(),))) for each in ("rms", "peak"))
    assert rms.antennas[0].available_power_w / peak.antennas[0].available_power_w == approx(2)


@pytest.mark.parametrize(
    ("antenna", "model", "says"),
    [
        (Wire(height=60), "textbook", "quarter wavelength"),
        (Wire(wire_diameter=1e-4), "textbook", "skin depth"),
        (
            Wire(shape="t"),
            "textbook",
            "only vertical wires, so these figures ignore the part that runs along. Use the refined model",
        ),
        (Wire(ground=Ground(kind="radials")), "textbook", "single rod"),
        (Loop(turns=20), "textbook", "quarter wavelength"),
        (Loop(turns=2, pitch=2e-3), "textbook", "five wire diameters"),
        (Loop(turns=2, shape="circle"), "textbook", "only square"),
        (Ferrite(), "textbook", "does not cover ferrite"),
        (Loop(turns=60), "refined", "and above that its figures do not hold"),
        (Wire(shape="inverted-l", span=140), "refined", "half a wavelength"),
        (Ferrite(core="78"), "refined", "past its useful frequency"),
    ],
)
def test_outside_a_models_range_it_says_so(antenna, model, says):
    assert says in " ".join(alone(antenna, model=model).warnings)


def test_a_set_that_cannot_tune_says_what_would():
    found = alone(Loop(turns=5), 6e5, receiver=Receiver())
    needed = 1 / ((2 * np.pi * 6e5) ** 2 * found.inductance_h) - found.receiver.tuning_capacitance_f
    assert not found.receiver.tunes
    assert float(re.search(r"[Aa]dd at least (\d+) pF", found.warnings[0])[1]) == approx(needed * 1e12, abs=1.5)
    assert alone(Loop(turns=5), 6e5, receiver=Receiver(capacitor_max=366e-12 + needed)).receiver.tunes


def test_the_best_is_the_loudest_where_there_is_a_receiver():
    design = Design(
        signal=Signal(frequency=6e5),
        antennas=(Loop(name="Big", width=2, turns=2), Loop(name="Small", width=0.8, turns=11)),
    )
    assert evaluate(design).best == "Big"
    assert evaluate(replace(design, receiver=Receiver())).best == "Small"
    assert evaluate(Design()).best is None


def test_a_loop_has_a_figure_of_eight():
    def pickup(bearing):
        return evaluate(Design(signal=Signal(bearing=bearing), antennas=(Loop(bearing=10),))).antennas[0].emf_rms_v

    assert [pickup(each) / pickup(None) for each in (10, 190, 70, 100)] == approx([1, 1, 0.5, 10**-1.5])


def test_it_says_when_the_soil_could_change_the_verdict():
    wire = Wire(name="Wire")
    rival = replace(wire, name="Rival", ground=Ground(kind="measured", resistance=90))
    close = cross_checks(Design(antennas=(wire, rival)))
    low, high = close.power_ranges[0]
    assert high / low == approx(4, rel=0.1), "a rod's resistance is inversely as the conductivity"
    assert "Rival could win" in soil_doubt(close)
    assert cross_checks(example()).rival is None


def test_a_sweep_agrees_with_single_evaluations():
    design = example("small-station")
    frequencies = np.linspace(1700e3, 600e3, 150)
    swept = sweep(design, frequencies)
    for place in 0, 77, 149:
        for ours, single in zip(
            swept.antennas, evaluate(design.edited(("signal", "frequency"), frequencies[place])).antennas, strict=True
        ):
            assert ours.available_power_w[place] / single.available_power_w == approx(1, abs=2e-3)
            assert ours.sound_level_db[place] == approx(single.receiver.sound_level_db, abs=0.02)


@pytest.mark.parametrize("frequencies", [[], [1e3], [float("nan")], np.full(100_001, 1e6), ["x"]], ids=range(5))
def test_a_sweep_past_its_limits_is_refused(frequencies):
    with pytest.raises(InputError, match="frequencies_hz"):
        sweep(example(), frequencies)


def test_at_its_range_a_station_is_just_audible():
    design = example("small-station")
    for index, reach in enumerate(against_distance(design, "day")[1]):
        assert evaluate(design.edited(("signal", "distance"), reach)).antennas[index].receiver.sound_level_db == approx(
            20, abs=0.1
        )


def test_volts_at_the_detector_lead_back_to_the_field():
    for index, found in enumerate(evaluate(example()).antennas):
        assert field_for_volts(example(), index, found.receiver.dc_voltage_v) == approx(0.02, rel=1e-3)


def test_the_public_names_are_all_still_there():
    released = (
        "Design Ferrite Ground InputError Loop Measurement Position Receiver Signal Space Station Stations Wire "
        "evaluate load save sweep"
    )
    assert set(released.split()) <= set(antdesigner.__all__)
    assert all(callable(getattr(antdesigner, name)) for name in antdesigner.__all__)
