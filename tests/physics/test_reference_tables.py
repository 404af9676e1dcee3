"""Every row of the other solvers' tables. Run with -n0 -s to print the errors that docs/accuracy.md gives."""

import numpy as np
import pytest

from antdesigner import Loop
from antdesigner.analysis.signal_path.coil import coil_at
from antdesigner.design.antennas.ground import Ground
from antdesigner.design.antennas.wire import Wire
from antdesigner.design.receiver import Receiver
from antdesigner.design.tuning_coil import TuningCoil
from antdesigner.physics.coil.proximity import proximity_resistance
from antdesigner.physics.conductor import Conductor, Metal, internal_impedance
from antdesigner.physics.propagation.ground_wave import ground_wave_field
from antdesigner.physics.soil import Soil
from antdesigner.report.public import evaluate
from tests.helpers import alone, hung_wire_of, reference, set_of, wire_of


def assert_within(what, errors, worst, median=None, unit="%"):
    errors = np.abs(errors) * (100 if unit == "%" else 1)
    print(f"\n{what}: median {np.median(errors):.2f} {unit}, worst {errors.max():.2f} {unit}", end="")
    assert errors.max() <= worst, f"row {errors.argmax() + 2}"
    assert np.median(errors) <= (median or worst)


def beyond(value, first, second, floor=0):
    nearest = np.clip(value, min(first, second), max(first, second))
    return (value - nearest) / max(abs(nearest), floor)


def test_wires_over_perfect_ground():
    pairs = [(row, alone(wire_of(row), row["frequency_khz"] * 1e3)) for row in reference("wire_perfect_ground")]
    radiation = [
        beyond(ours.resistance_ohm["radiation"], row["r_radiation_ohm"], row["nec2_r_radiation_ohm"])
        for row, ours in pairs
    ]
    assert_within("radiation resistance", radiation, 3)
    assert_within(
        "reactance",
        [beyond(ours.reactance_ohm, row["reactance_ohm"], row["nec2_reactance_ohm"], 500) for row, ours in pairs],
        3,
    )
    assert_within(
        "effective height", [ours.effective_height_m / row["effective_height_m"] - 1 for row, ours in pairs], 3
    )
    assert_within("wire resistance", [ours.resistance_ohm["wire"] / row["r_wire_ohm"] - 1 for row, ours in pairs], 4)


def test_wires_over_real_soil():
    pairs = [(row, alone(wire_of(row), row["frequency_khz"] * 1e3)) for row in reference("wire_real_soil")]
    ohms = [
        (ours.resistance_ohm["ground"] + ours.resistance_ohm["radiation"]) / row["r_ground_plus_radiation_ohm"] - 1
        for row, ours in pairs
    ]
    assert_within("resistance over soil", ohms, 4, median=1)
    assert_within(
        "reactance over soil", [beyond(ours.reactance_ohm, *[row["reactance_ohm"]] * 2, 500) for row, ours in pairs], 3
    )


def besides_the_metal(found):
    return sum(found.resistance_ohm.values()) - found.resistance_ohm["wire"]


def test_wires_as_they_are_hung():
    pairs = [(row, alone(hung_wire_of(row), row["frequency_khz"] * 1e3)) for row in reference("wire_as_hung")]
    assert_within("hung resistance", [besides_the_metal(ours) / row["resistance_ohm"] - 1 for row, ours in pairs], 2)
    assert_within("hung reactance", [ours.reactance_ohm / row["reactance_ohm"] - 1 for row, ours in pairs], 1.5)
    assert_within("hung height", [ours.effective_height_m / row["effective_height_m"] - 1 for row, ours in pairs], 2)


@pytest.mark.parametrize("is_buried", [True, False])
def test_long_radials_and_radials_on_the_soil(is_buried):
    def wire(row):
        sizes = {key: row[f"{key}_m"] for key in ("length", "depth")}
        soil = {"conductivity": row["conductivity_s_per_m"], "permittivity": row["permittivity"]}
        shape = {"shape": "inverted-l", "span": row["span_m"]} if row["span_m"] else {}
        ground = Ground(kind="radials", count=row["count"], **sizes, **soil)
        return Wire(height=row["height_m"], **shape, wire_diameter=2e-3, metal_resistivity=1e-9, ground=ground)

    rows = [row for row in reference("wire_radials") if bool(row["depth_m"]) == is_buried]
    pairs = [(row, alone(wire(row), row["frequency_hz"])) for row in rows]
    what = "buried" if is_buried else "on the soil"
    assert_within(
        f"resistance, {what}", [besides_the_metal(ours) / row["resistance_ohm"] - 1 for row, ours in pairs], 4
    )
    assert_within(f"reactance, {what}", [ours.reactance_ohm / row["reactance_ohm"] - 1 for row, ours in pairs], 1.5)


def test_loop_inductance_and_self_resonance():
    def loop(row):
        sizes = {"width": row["width_m"], "height": row["height_m"], "pitch": row["pitch_mm"] / 1e3}
        return Loop(
            shape=row["shape"],
            winding=row["winding"],
            turns=row["turns"],
            wire_diameter=row["wire_diameter_mm"] / 1e3,
            **sizes,
        )

    pairs = [(row, alone(loop(row))) for row in reference("loop_inductance")]
    assert_within("inductance", [ours.inductance_h * 1e6 / row["inductance_uh"] - 1 for row, ours in pairs], 2)
    assert_within(
        "self-resonance", [ours.self_resonance_hz / 1e3 / row["self_resonance_khz"] - 1 for row, ours in pairs], 5
    )


def test_proximity_loss():
    def factor(row):
        wire = Conductor(row["wire_diameter_mm"] / 2e3, Metal(1.68e-8))
        frequency = np.array([row["frequency_khz"] * 1e3])
        added = proximity_resistance(wire, int(row["turns"]), row["pitch_mm"] / 1e3, frequency)
        return 1 + (added / internal_impedance(wire, frequency).real)[0]

    assert_within(
        "proximity factor", [factor(row) / row["resistance_factor"] - 1 for row in reference("loop_proximity")], 5
    )


def test_ground_wave():
    def level(row):
        soil = Soil(row["conductivity_s_per_m"], row["permittivity"])
        return 20 * np.log10(
            ground_wave_field(row["power_w"], row["distance_km"] * 1e3, row["frequency_khz"] * 1e3, soil)[0] * 1e6
        )

    assert_within(
        "ground wave", [level(row) - row["field_dbuv_per_m"] for row in reference("ground_wave")], 0.3, unit="dB"
    )


def test_solenoids():
    def wound(row):
        sizes = {key: row[f"{key}_mm"] / 1e3 for key in ("former_diameter", "wire_diameter", "pitch")}
        return coil_at(Receiver(coil=TuningCoil(former="air", turns=row["turns"], **sizes)), row["frequency_khz"] * 1e3)

    pairs = [(row, wound(row)) for row in reference("solenoid")]
    assert_within("coil inductance", [ours.inductance[0] * 1e6 / row["inductance_uh"] - 1 for row, ours in pairs], 1.5)
    assert_within("coil resistance", [ours.resistance[0] / row["resistance_ohm"] - 1 for row, ours in pairs], 4)


def test_sets():
    pairs = [(row, evaluate(set_of(row)).antennas[0].receiver) for row in reference("sets")]
    assert_within("sets' DC", [ours.dc_voltage_v / row["dc_voltage_v"] - 1 for row, ours in pairs], 10)
    assert_within("sets' audio", [ours.audio_voltage_v / row["audio_voltage_v"] - 1 for row, ours in pairs], 15)
