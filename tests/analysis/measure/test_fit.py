from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from antdesigner import Ground, InputError, Loop, Measurement, Wire
from antdesigner.analysis.measure.fit import fit
from antdesigner.analysis.measure.measurement import overlay, typed_measurement
from antdesigner.analysis.signal_path.field_to_ear import circuit_of
from antdesigner.report.fit import estimate_text, fit_lines
from tests.helpers import alone, reference, wire_of

ROWS = reference("wire_real_soil")
# 1 mS/m and 4 mS/m give this row the same impedance.
TWO_SOILS = ROWS[5]
BAND = np.linspace(500e3, 1900e3, 101)


def through_an_analyser(impedance, noise=2e-3):
    reflection = (impedance - 50) / (impedance + 50) + noise * np.random.default_rng(7).normal(size=(len(BAND), 2)) @ [
        1,
        1j,
    ]
    read = 50 * (1 + reflection) / (1 - reflection)
    return tuple(Measurement(*point) for point in zip(BAND, read.real, read.imag, strict=True))


def values(found):
    return {each.key: each.value for each in found.estimates}


@pytest.mark.parametrize(
    "row", [each for each in ROWS if each is not TWO_SOILS], ids=lambda row: f"{row['shape']}-{row['ground']}"
)
def test_a_row_of_the_soil_table_gives_its_conductivity(row):
    # The table's wire has no loss.
    wire = replace(wire_of(row, conductivity=0.007), metal_resistivity=1e-9)
    point = Measurement(row["frequency_khz"] * 1e3, row["r_ground_plus_radiation_ohm"], row["reactance_ohm"])
    assert values(fit(replace(wire, measured=(point,))))["conductivity_s_per_m"] == approx(
        row["conductivity_s_per_m"], rel=0.2
    )


def test_a_point_that_two_soils_explain_is_called_unsettled():
    row = TWO_SOILS
    point = Measurement(row["frequency_khz"] * 1e3, row["r_ground_plus_radiation_ohm"], row["reactance_ohm"])
    assert not fit(replace(wire_of(row, conductivity=0.007), measured=(point,))).estimates[0].settled


@pytest.mark.parametrize("conductivity", [1e-3, 0.03])
def test_a_noisy_sweep_gives_the_soil_and_the_strays(conductivity):
    real = Wire(shape="inverted-l", ground=Ground(conductivity=conductivity, permittivity=20), stray_capacitance=25e-12)
    found = fit(
        Wire(shape="inverted-l", measured=through_an_analyser(circuit_of(real, "refined", BAND).terminal_impedance))
    )
    assert values(found)["conductivity_s_per_m"] == approx(conductivity, rel=0.2)
    assert found.antenna.stray_capacitance * 1e12 == approx(25, abs=4)
    assert found.quality == "good" and found.estimates[0].settled


def test_a_fitted_value_is_stored_as_a_round_number():
    point = Measurement(1e6, 47.3, -420)
    resistance = fit(Wire(ground=Ground(kind="measured"), measured=(point,))).antenna.ground.resistance
    assert resistance == float(f"{resistance:.4g}")


def test_under_a_reactance_of_many_kilohms_the_soil_cannot_be_settled():
    whip = Wire(height=1.5, ground=Ground(soil="rich"))
    found = fit(replace(whip, measured=through_an_analyser(circuit_of(whip, "refined", BAND).terminal_impedance, 5e-4)))
    assert "cannot settle" in estimate_text(found.estimates[0])


def test_a_loop_gives_its_inductance_capacitance_and_loss():
    series = 12 + 2j * np.pi * BAND * 230e-6
    found = fit(Loop(measured=through_an_analyser(1 / (1 / series + 2j * np.pi * BAND * 28e-12), 3e-4)))
    assert values(found)["inductance_h"] * 1e6 == approx(230, rel=0.005)
    assert values(found)["self_capacitance_f"] * 1e12 == approx(28, rel=0.02)
    assert sum(alone(found.antenna, 7e5).resistance_ohm.values()) == approx(12, abs=found.estimates[2].spread)
    assert found.estimates[2].settled


def test_a_typed_resistance_and_capacitance_are_reproduced():
    found = alone(fit(Wire(shape="inverted-l", measured=typed_measurement(1e6, 45, 210e-12))).antenna)
    assert sum(found.resistance_ohm.values()) == approx(45, rel=0.03)
    assert -1e12 / (2e6 * np.pi * found.reactance_ohm) == approx(210, rel=0.02)


def test_data_of_something_else_are_a_poor_fit():
    found = fit(Wire(measured=through_an_analyser(5 + 1j * BAND / 1e4)))
    assert found.quality == "poor" and not any(each.settled for each in found.estimates)


def test_a_sweep_outside_our_range_names_the_cause():
    with pytest.raises(InputError, match="140 MHz"):
        fit(Wire(measured=(Measurement(140e6, 50, 0),)))


def test_the_right_reactance_does_not_hide_a_wrong_resistance():
    wire = Wire(shape="inverted-l", span=35, ground=Ground(kind="measured", resistance=15))
    true = circuit_of(wire, "refined", BAND).terminal_impedance + 150 * np.sin(BAND / 1.5e5) ** 2
    found = fit(replace(wire, measured=through_an_analyser(true, 3e-4)))
    assert found.reactance.quality == "good" and found.quality != "good"
    assert any("The resistance does not fit" in line for line in fit_lines(found))


def test_it_says_where_the_analyser_cannot_see_the_resistance():
    whip = Wire(height=1.5, ground=Ground(soil="rich"))
    found = fit(replace(whip, measured=through_an_analyser(circuit_of(whip, "refined", BAND).terminal_impedance)))
    assert any("cannot see the resistance from 500 kHz" in line for line in fit_lines(found))


def test_a_wide_sweep_is_drawn_over_the_band_of_interest():
    points = tuple(Measurement(each, 50, 0) for each in np.linspace(5e4, 3e7, 400))
    drawn = overlay(Wire(measured=points), "refined", 909e3).frequency
    assert drawn[0] < 530e3 and 1700e3 < drawn[-1] < 3e6
