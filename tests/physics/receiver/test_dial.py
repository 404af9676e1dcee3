"""One meaning of "in tune": against ngspice and closed forms, and the same wherever it is told."""

import re
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.signal import find_peaks

from antdesigner import Design, Ferrite, Ground, Loop, Receiver, Signal, Station, Stations, Wire, evaluate, sweep
from antdesigner.analysis.compare.across_band import across_band
from antdesigner.analysis.compare.assess import assess
from antdesigner.analysis.compare.curves import MEASURES
from antdesigner.analysis.listen.on_the_dial import tuned_to
from antdesigner.analysis.listen.stations import rank
from antdesigner.analysis.signal_path.field_to_ear import circuit_of
from antdesigner.design.named_sets import named_set
from antdesigner.formats.export import exported
from antdesigner.physics.receiver.circuits import CIRCUITS
from antdesigner.physics.receiver.lead import Lead
from antdesigner.report.hearing import heard_text
from antdesigner.report.verdict import verdict
from tests.helpers import alone, needs

SET = named_set()
GARDEN = Wire.starter()
LONG = Wire(shape="inverted-l", height=10, span=50, ground=Ground(kind="radials"))
SHORT = Wire(shape="sloper", set_height=4, height=6, span=12, ground=Ground(kind="radiator"))
SOLDERED = {
    "tapped": {"antenna_turns": 61, "diode_turns": 41},
    "slider": {},
    "fixed": {},
    "series": {"diode_turns": 30},
    "two-winding": {"antenna_turns": 25, "diode_turns": 30, "gap": 3e-3},
    "double-tuned": {"diode_turns": 30, "gap": 0.06},
    "matched": {"tap": 0.4},
    "matched-loop": {"circuit": "matched", "tap": 0.4},
    "tap": {"loop_circuit": "tap", "loop_turns": 3},
    "link": {"loop_circuit": "link", "loop_turns": 3},
    "series-coil": {"loop_circuit": "series-coil", "loop_turns": 30},
}


def ngspice_peaks(design, farads, folder):
    """The peaks of the voltage on the diode, in the exported deck with every variable capacitor at that value."""
    deck = exported(design, ".cir", 0).decode()
    deck = re.sub(r"(?m)^Bemf .*", "Vemf emf 0 AC 1", deck)
    deck = re.sub(r"(?m)^(C(?:tuning|gang|coupling)\d \S+ \S+) \S+", rf"\1 {farads}", deck)
    # Each one's series resistance is for its Q at the exported setting.
    deck = re.sub(r"(?m)^(R(?:tuning|gang|coupling)\d \S+ \S+) \S+", r"\1 0.5", deck)
    anode = re.search(r"Ddetector (\S+)", deck)[1]
    deck = re.sub(r"(?m)^\.(tran|meas|end).*", "", deck)
    (folder / "a.cir").write_text(
        f"{deck}.control\nac dec 2000 100k 8meg\nwrdata a.txt vm({anode})\nquit\n.endc\n.end\n"
    )
    subprocess.run(["ngspice", "-b", "a.cir"], cwd=folder, capture_output=True, check=True)
    frequency, volts = np.loadtxt(folder / "a.txt").T
    return frequency[find_peaks(np.log(volts), prominence=0.01)[0]]


def test_every_circuit_is_checked():
    assert set(SOLDERED) == {name for name, schema in CIRCUITS.items() if not schema.is_shunt}


@needs("ngspice")
@pytest.mark.parametrize(
    ("circuit", "antenna", "frequency"),
    [
        (circuit, antenna, frequency)
        for circuit, schema in CIRCUITS.items()
        if not schema.is_shunt
        for antenna, frequency in (
            [(GARDEN, 9e5), (LONG, 6e5), (LONG, 1.6e6), (SHORT, 2e5)]
            if schema.aerial
            else [(Loop(), 9e5), (Ferrite(), 1.6e6)]
        )
    ],
    ids=lambda value: getattr(value, "KIND", value),
)
def test_the_range_is_within_3_percent_of_ngspice(circuit, antenna, frequency, tmp_path):
    receiver = replace(SET, **{"circuit": circuit} if CIRCUITS[circuit].aerial else {}, **SOLDERED[circuit])
    design = Design(signal=Signal(frequency=frequency), antennas=(antenna,), receiver=receiver)
    ends = design, design
    if circuit == "slider":
        ends = [design.edited(("receiver", "antenna_turns"), turn) for turn in (SET.coil.turns, 1)]
    closed = ngspice_peaks(ends[0], receiver.capacitor_max, tmp_path)
    opened = ngspice_peaks(ends[1], receiver.capacitor_min, tmp_path)
    # Of two tuned circuits, both must reach a station.
    theirs = closed[len(CIRCUITS[circuit].tanks) - 1], opened[0]
    ours = evaluate(design).antennas[0].receiver.tuning_range_hz
    print(f"\n{circuit}: {(100 * (np.divide(ours, theirs) - 1)).round(2)} %", end="")
    assert ours == approx(theirs, rel=0.03)


@pytest.mark.parametrize("wire", [GARDEN, LONG, SHORT, Wire(shape="t", height=10, span=30)], ids=range(4))
def test_a_wire_taken_as_a_line_keeps_its_reactance_across_the_band(wire):
    frequencies = np.array([3e5, 5e5, 7e5, 1.3e6, 1.5e6])
    solved = circuit_of(wire, "refined", frequencies)
    line = Lead.as_a_line(circuit_of(wire, "refined", np.array([1e6])))
    assert np.abs((line.reactance(frequencies) - solved.reactance) / solved.reactance_slope).max() < 0.03


def test_a_higher_mode_is_not_in_tune():
    """ngspice gives 453 to 915 kHz for this set."""
    found = alone(GARDEN, 1.6e6, receiver=replace(SET, **SOLDERED["tapped"])).receiver
    assert found.tuning_range_hz == approx((453e3, 915e3), rel=0.03) and not found.tunes


@needs("ngspice")
@pytest.mark.parametrize("turns", [17, 59])
def test_the_dial_ends_where_the_antennas_own_winding_leaves_a_hole(turns, tmp_path):
    receiver = replace(named_set("ferrite-kit"), antenna_turns=turns)
    design = Design(antennas=(SHORT,), receiver=receiver)
    top = ngspice_peaks(design, receiver.capacitor_min, tmp_path)[0]
    assert evaluate(design).antennas[0].receiver.tuning_range_hz[1] == approx(top, rel=0.03)


def test_an_antenna_winding_that_rings_below_the_band_does_not_start_the_dial():
    tank_alone = 1 / (2 * np.pi * np.sqrt(alone(GARDEN, receiver=SET).receiver.coil_inductance_h * SET.capacitor_max))
    receiver = replace(SET, circuit="two-winding", antenna_turns=600, diode_turns=30, gap=0.02)
    low, high = alone(GARDEN, receiver=receiver).receiver.tuning_range_hz
    assert low == approx(tank_alone, rel=0.05) and high > 1.7e6


@pytest.mark.parametrize("circuit", ["tapped", "two-winding"])
def test_the_antennas_turns_that_we_name_for_a_station_off_the_dial_do_tune_it(circuit):
    receiver = replace(SET, circuit=circuit, antenna_turns=61, diode_turns=41, gap=3e-3)
    turns = re.search(r"cannot tune to 1600 kHz.*? (\d+)", alone(GARDEN, 1.6e6, receiver=receiver).warnings[0])[1]
    assert alone(GARDEN, 1.6e6, receiver=replace(receiver, antenna_turns=int(turns))).receiver.tunes


def test_a_fixed_coil_with_a_nanofarad_across_it_is_off_tune():
    wire = Wire(height=10)
    found = alone(wire, 909e3, receiver=Receiver(circuit="fixed", stray_capacitance=1e-9))
    farads = 1e-9 - 1 / (2 * np.pi * 909e3 * found.reactance_ohm)
    resonance = 1 / (2 * np.pi * np.sqrt(240e-6 * farads))
    assert found.receiver.tuning_range_hz == approx((resonance, resonance), rel=0.01) and not found.receiver.tunes
    assert alone(wire, resonance, receiver=Receiver(circuit="fixed", stray_capacitance=1e-9)).receiver.tunes


def test_a_low_tap_tunes_on_past_a_long_wires_own_resonance():
    assert alone(LONG, 1.6e6).reactance_ohm > 0
    found = alone(LONG, 1.6e6, receiver=replace(SET, antenna_turns=4, diode_turns=15)).receiver
    assert found.tunes and SET.capacitor_min < found.knob_capacitance_f < SET.capacitor_max


def test_a_fixed_capacitor_tunes_only_near_what_each_tap_gives():
    receiver = replace(SET, capacitor_min=50e-12, capacitor_max=50e-12, coil=replace(SET.coil, taps=(10,)))
    low, high = alone(GARDEN, receiver=receiver).receiver.tuning_range_hz
    tunes = [
        alone(GARDEN, each, receiver=receiver).receiver.tunes for each in (1.01 * low, (low + high) / 2, 0.999 * high)
    ]
    assert tunes == [True, False, True]


@pytest.mark.parametrize("circuit", ["slider", "series", "tapped"])
def test_a_trap_in_the_band_does_not_end_the_dial(circuit):
    plain = replace(SET, circuit=circuit)
    ranges = [alone(GARDEN, receiver=each).receiver.tuning_range_hz for each in (plain, replace(plain, trap_1=1e6))]
    assert ranges[1] == approx(ranges[0], rel=0.1)


@settings(max_examples=25)
@given(
    st.sampled_from(list(SOLDERED)),
    st.booleans(),
    st.sampled_from([GARDEN, LONG]),
    st.sampled_from([None, 6e5, 1.2e6]),
)
def test_the_verdict_the_range_the_rows_the_sweep_and_the_plot_agree(circuit, is_soldered, wire, trap):
    changes = {"circuit": circuit} if CIRCUITS[circuit].aerial else {}
    changes |= {key: value for key, value in SOLDERED[circuit].items() if is_soldered or "circuit" in key}
    frequencies = [198e3, 400e3, 540e3, 740e3, 1000e3, 1600e3, 2.5e6]
    design = Design(
        antennas=(wire if CIRCUITS[circuit].aerial else Loop.starter(),),
        receiver=replace(SET, trap_1=trap, **changes),
        stations=Stations(list=tuple(Station("S", each, 1e5, distance_m=2e4) for each in frequencies)),
    )
    low, high = evaluate(design).antennas[0].receiver.tuning_range_hz
    expected, ranking = [low <= each <= high for each in frequencies], rank(design)
    assert ranking.antennas[0].tunes.tolist() == sweep(design, frequencies).antennas[0].tunes.tolist() == expected
    for station, tunes in enumerate(expected):
        result = assess(tuned := tuned_to(design, station))
        assert result.antennas[0].receiver.tuning_range_hz == (low, high)
        assert ("off tune" in verdict(tuned, result, ranking).headline) != tunes
        assert heard_text(ranking.antennas[0], station).startswith("off tune") != tunes
    plotted = across_band(design, MEASURES["loudness"])
    assert (plotted.off_tune[0] == ((plotted.x < low) | (plotted.x > high))).all()


def test_a_station_that_breaks_through_is_marked_and_not_counted():
    design = Design(
        antennas=(GARDEN,), receiver=SET, stations=Stations(list=(Station("Long", 198e3, 5e5, distance_m=4e4),))
    )
    design = tuned_to(design, 0)
    (hearing,) = (ranking := rank(design)).antennas
    assert heard_text(hearing, 0).startswith("off tune, breaks through") and not hearing.clear[0]
    assert "breaks through" in verdict(design, assess(design), ranking).detail


def test_a_sweep_has_the_sets_warnings():
    design = Design(signal=Signal(field_strength=3), antennas=(GARDEN,), receiver=replace(SET, diode="HSMS-2860"))
    warnings = " ".join(sweep(design, np.linspace(2e5, 3.5e6, 20)).antennas[0].warnings)
    assert "breakdown" in warnings and "cannot tune to 200 kHz" in warnings and "cannot tune to 3" in warnings
