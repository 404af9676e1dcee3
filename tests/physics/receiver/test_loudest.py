"""The settings that we choose, against trying them all in the plain network."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from antdesigner import Design, Ferrite, Ground, Loop, Signal, Station, Stations, TuningCoil, Wire, evaluate, sweep
from antdesigner.analysis.compare.assess import assess
from antdesigner.analysis.listen.on_the_dial import tuned_to
from antdesigner.analysis.listen.stations import rank
from antdesigner.analysis.signal_path.field_to_ear import circuit_of
from antdesigner.analysis.signal_path.phones import detectors_of
from antdesigner.analysis.signal_path.set_network import front_end
from antdesigner.design.named_sets import named_set
from antdesigner.physics.receiver.network import thevenin
from antdesigner.physics.receiver.response import bandwidth
from tests.helpers import alone

COILS = [TuningCoil(), TuningCoil(former_diameter=0.075, turns=55), named_set("double-tuned").coil]


@st.composite
def sets_on_wires(draw, circuits):
    coil = draw(st.sampled_from(COILS))
    receiver = replace(
        named_set(),
        circuit=draw(st.sampled_from(circuits)),
        coil=draw(st.sampled_from([coil.with_usual_taps(), replace(coil, taps=())])),
        phones=draw(st.sampled_from(["ceramic", "magnetic", "telephone", "amplifier"])),
        diode=draw(st.sampled_from(["1N34A", "BAT85"])),
    )
    ground = Ground(kind=draw(st.sampled_from(["rod", "radials"])))
    wire = Wire(shape="inverted-l", height=10, span=draw(st.sampled_from([5, 15, 25, 40, 50])), ground=ground)
    return receiver, wire, draw(st.integers(55, 165)) * 1e4, draw(st.sampled_from([3e-4, 3e-3, 3e-2]))


def brute_force_power(receiver, wire, frequency, field, most):
    """The audio power at the best of up to `most` values of each setting. The tuning capacitor peaks the carrier."""
    circuit = circuit_of(wire, "refined", np.array([frequency]))
    (detector,) = detectors_of(receiver)
    front = front_end(receiver, circuit)
    peak_emf = 2**0.5 * circuit.effective_height * field
    network = front.network
    ends = (receiver.capacitor_min, receiver.capacitor_max)
    axes = {}
    for name, values in front.steps.items():
        places = np.geomspace(1, len(values), most[name]).round().astype(int) - 1
        axes[name] = values if len(values) <= most[name] else values[np.unique(places)]
    if "gang" in network.schema.knobs:
        axes["gang"] = np.geomspace(*ends, 150)
    grid = {name: each.ravel() for name, each in zip(axes, np.meshgrid(*axes.values()), strict=True)}

    def solved(tuning):
        source = thevenin(network, {**grid, "tuning": tuning}, network.frequency)
        return detector.rf_voltage(peak_emf * np.abs(source.gain), source.impedance, 1e-3), source.impedance

    tuning = np.full(len(next(iter(grid.values()))), np.sqrt(np.prod(ends)))
    for reach, points in (1.8, 19), (0.2, 7), (0.06, 7), (0.02, 7), (0.006, 7), (0.002, 5):
        trials = np.clip(tuning * np.exp(np.linspace(-reach, reach, points))[:, None], *ends)
        tuning = np.take_along_axis(trials, solved(trials)[0].argmax(0)[None], 0)[0]
    voltage, impedance = solved(tuning)
    widths = bandwidth(network, {**grid, "tuning": tuning}, detector.conductance(voltage))
    swing = receiver.modulation * detector.swing(voltage, impedance) / np.hypot(1, 2e3 / widths)
    return detector.audio_power(swing).max()


def shortfall_db(case, **most):
    receiver, wire, frequency, field = case
    ours = alone(wire, frequency, field, receiver=receiver).receiver.audio_power_w
    return 10 * np.log10(brute_force_power(*case, most) / ours)


@settings(max_examples=40)
@given(sets_on_wires(["tapped", "series"]))
def test_taps_are_within_0_3_db_of_brute_force(case):
    assert shortfall_db(case, antenna_turns=90, diode_turns=30) < 0.3


@settings(max_examples=12)
@given(sets_on_wires(["two-winding"]))
def test_a_second_winding_is_within_0_3_db_of_brute_force(case):
    assert shortfall_db(case, antenna_turns=60, diode_turns=14, gap=8) < 0.3


@settings(max_examples=20)
@given(sets_on_wires(["double-tuned"]))
def test_the_gang_and_the_gap_are_within_0_3_db_of_brute_force(case):
    assert shortfall_db(case, diode_turns=8, gap=8) < 0.3


def dc_voltage_on_turn(case, turn):
    """By `assess`, because `evaluate` would seek a remedy for each turn that cannot tune, only to word its warning."""
    receiver, wire, frequency, field = case
    signal = Signal(frequency=frequency, field_strength=field)
    design = Design(signal=signal, antennas=(wire,), receiver=replace(receiver, antenna_turns=turn))
    return assess(design).antennas[0].receiver.dc_voltage_v


@settings(max_examples=15)
@given(sets_on_wires(["slider"]))
def test_a_slider_is_on_the_turn_that_gives_most_dc(case):
    receiver, wire, frequency, field = case
    most = max(dc_voltage_on_turn(case, turn) for turn in range(1, receiver.coil.turns + 1))
    assert alone(wire, frequency, field, receiver=receiver).receiver.dc_voltage_v == approx(most, rel=1e-3)


@pytest.mark.parametrize("taps", [(), (2, 5, 9, 15, 24, 37)], ids=["any turn", "clips"])
def test_stations_on_one_channel_are_each_as_loud_as_alone(taps):
    receiver = replace(named_set(), coil=replace(COILS[1], taps=taps), phones="telephone")
    stations = tuple(Station("S", 1.27e6, watts, distance_m=2e4) for watts in np.geomspace(30, 3e5, 40).tolist())
    design = Design(antennas=(Wire(height=10),), receiver=receiver, stations=Stations(list=stations))
    each_alone = [evaluate(tuned_to(design, place)).antennas[0].receiver.sound_level_db for place in range(40)]
    assert rank(design).antennas[0].level == approx(each_alone, abs=0.3)


def test_the_loudness_does_not_jump_where_the_wire_passes_its_own_resonance():
    wire = Wire(shape="inverted-l", height=10, span=40, ground=Ground(kind="radials"))
    design = Design(antennas=(wire,), receiver=named_set("double-tuned"))
    (found,) = sweep(design, np.arange(1350e3, 1620e3, 9e3)).antennas
    assert found.reactance_ohm[0] < 0 < found.reactance_ohm[-1] and found.tunes.all()
    assert np.abs(np.diff(found.sound_level_db)).max() < 0.5


@settings(max_examples=60)
@given(sets_on_wires(["tapped", "slider", "fixed", "series", "two-winding", "double-tuned", "matched"]))
def test_no_stage_on_a_wire_is_above_0_db(case):
    receiver, wire, frequency, field = case
    assert max(alone(wire, frequency, field, receiver=receiver).receiver.budget_db.values()) <= 0


@settings(max_examples=60)
@given(
    st.sampled_from([Ferrite(), Ferrite(turns=20), Ferrite(rod_length=0.06, turns=80), Loop(), Loop(width=3, turns=1)]),
    st.sampled_from(["link", "tap", "series-coil"]),
    st.sampled_from([None, 3, 20, 100]),
    st.integers(20, 170),
)
def test_no_stage_on_a_loop_or_rod_is_above_0_db(antenna, circuit, turns, tens_of_khz):
    receiver = replace(named_set(), loop_circuit=circuit, loop_turns=turns, capacitor_q=1e5)
    found = alone(antenna, tens_of_khz * 1e4, 0.1, receiver=receiver)
    assert max(found.receiver.budget_db.values()) <= 0
    assert found.receiver.rf_power_w <= found.available_power_w <= found.lossless_limit_w


def test_no_stage_is_above_0_db_for_a_station_on_the_far_side_of_the_earth():
    signal = Signal(frequency=9e6, power=1.0, distance=2e7)
    (found,) = evaluate(Design(signal=signal, antennas=(Wire(height=5),), receiver=named_set())).antennas
    assert found.available_power_w < 1e-100 and max(found.receiver.budget_db.values()) <= 0


def test_a_link_as_long_as_the_winding_can_double_the_power_of_a_loop_whose_loss_is_all_in_its_wire():
    """Two equal windings in series have twice the emf and twice the resistance, and no other use of them is better."""
    loop = Loop()
    frequencies = np.geomspace(2e5, 1.5e6, 300)
    plain = Design(signal=Signal(field_strength=0.1), antennas=(loop,))
    linked = replace(plain, receiver=replace(named_set(), loop_circuit="link", loop_turns=loop.turns))
    alone_w, both_w = (sweep(each, frequencies).antennas[0].available_power_w for each in (plain, linked))
    assert (both_w / alone_w).max() == approx(2, rel=0.01)


@pytest.mark.parametrize("antenna", [Wire.starter(), Loop.starter()], ids=["wire", "loop"])
def test_a_clip_goes_only_on_a_tap_or_the_top(antenna):
    tapped = antenna.own_coil or named_set().coil
    for frequency in np.linspace(540e3, 1690e3, 12):
        tuned = alone(antenna, frequency, receiver=named_set()).receiver
        clips = {tuned.antenna_turns, tuned.diode_turns} - {None}
        assert clips and clips <= {*tapped.taps, tapped.turns}
