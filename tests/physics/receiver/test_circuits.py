from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from antdesigner.analysis.improve.coverage import coil_for_band
from antdesigner.analysis.signal_path.coil import rings_of
from antdesigner.analysis.signal_path.rewinding import rewound
from antdesigner.analysis.signal_path.set_network import network_of
from antdesigner.analysis.signal_path.tuning_range import dial_on
from antdesigner.design.antennas.ground import Ground
from antdesigner.design.antennas.wire import Wire
from antdesigner.design.model import Design
from antdesigner.design.named_sets import named_set
from antdesigner.design.receiver import Receiver
from antdesigner.design.tuning_coil import TuningCoil
from antdesigner.physics.circuit import Circuit
from antdesigner.physics.coil.rings import Rings, across_gap, gap_table
from antdesigner.physics.coil.solenoid import ring_mutual
from antdesigner.physics.receiver.capacitors import Capacitors
from antdesigner.physics.receiver.traps import Traps
from tests.helpers import alone

L = Wire(shape="inverted-l", ground=Ground(kind="measured"))
SET = named_set()


def tuned(receiver, antenna=L, frequency=9e5, field=5e-3):
    return alone(antenna, frequency, field, receiver=receiver).receiver


def test_tuggles_example():
    """R. Vargas Patron's: 200 pF, gangs of 20 to 365 pF and 182.46 µH tune 530 to 1906 kHz."""
    receiver = Receiver(
        circuit="double-tuned", coil_inductance=182.46e-6, stray_capacitance=0, gap=2, capacitor_min=2e-11
    )
    frequency = np.array([530e3, 1906e3])
    reactance = -1 / (2 * np.pi * frequency * 200e-12)
    network = network_of(receiver, Circuit.of(frequency, reactance=reactance, reactance_slope=-reactance, ground=1.0))
    resonances = Capacitors(network, {"gap": 0, "diode_turns": 1}).gang_resonances()
    assert np.real(resonances).max(0) * 1e12 == approx([365, 20], rel=2e-3)


def test_with_both_taps_at_the_top_the_network_is_the_matched_circuit():
    turns = rings_of(Receiver()).turns
    tapped = tuned(Receiver(circuit="tapped", antenna_turns=turns, diode_turns=turns), frequency=6e5)
    matched = tuned(Receiver(tap=1, coupling_capacitance=1e-5), frequency=6e5)
    assert (tapped.dc_voltage_v, tapped.tuning_capacitance_f * 1e12) == approx(
        (matched.dc_voltage_v, matched.tuning_capacitance_f * 1e12), rel=2e-3
    )
    assert tapped.bandwidth_hz == approx(matched.bandwidth_hz, rel=0.02)


def test_the_coupling_across_a_gap_is_maxwells_summed_over_the_turns():
    rings = Rings(0.03, 1e-3, 2e-4, 40)
    apart = 0.012 + 1e-3 * (np.arange(15)[:, None] + np.arange(40))
    assert across_gap(gap_table(rings, (0.012,), 40), 0, 15, 40) * 1e6 == approx(
        ring_mutual(0.03, 0.03, apart).sum() * 1e6
    )


@st.composite
def real_sets(draw):
    coil = TuningCoil(former_diameter=draw(st.sampled_from([0.04, 0.075])), turns=draw(st.integers(40, 100)))
    circuit = draw(st.sampled_from(["tapped", "series", "two-winding", "double-tuned"]))
    phones = draw(st.sampled_from(["ceramic", "magnetic", "telephone", "amplifier"]))
    receiver = replace(SET, coil=coil, circuit=circuit, phones=phones, diode=draw(st.sampled_from(["1N34A", "BAT85"])))
    wire = replace(L, span=draw(st.integers(8, 45)))
    return receiver, wire, draw(st.integers(55, 165)) * 1e4, draw(st.sampled_from([3e-4, 3e-3, 3e-2]))


@settings(max_examples=15)
@given(real_sets())
def test_no_setting_of_the_capacitor_gives_more_dc(case):
    receiver, wire, frequency, field = case
    assume(receiver.circuit != "double-tuned")
    found = tuned(receiver, wire, frequency, field)
    receiver = replace(receiver, antenna_turns=found.antenna_turns, diode_turns=found.diode_turns, gap=found.gap_m)
    values = [
        *np.geomspace(1e-11, 365e-12, 8),
        *np.clip(found.knob_capacitance_f * np.array([0.97, 1.03]), 1e-11, 365e-12),
    ]
    others = [
        tuned(replace(receiver, capacitor_min=each, capacitor_max=each), wire, frequency, field) for each in values
    ]
    assert max(each.dc_voltage_v for each in others) < found.dc_voltage_v * 1.005


def test_a_wider_gap_is_quieter_and_sharper():
    near, far = (tuned(replace(SET, circuit="double-tuned", gap=gap, diode_turns=15)) for gap in (0.04, 0.12))
    assert far.sound_level_db < near.sound_level_db - 3 and far.bandwidth_hz < near.bandwidth_hz


def test_a_trap_is_q_times_its_reactance_on_its_own_frequency():
    assert Traps((1e6,), 1e-5, 150).impedance(np.array(1e6)).real == approx(150 * 2 * np.pi * 10, rel=1e-3)


def test_a_crystal_earpiece_distorts_past_the_time_constant_limit():
    """m·√(1 + (ωRC)²) passes 1 at 31.6 kΩ, for 16 nF and m = 0.3."""

    def distorts(load):
        return any("distort" in each for each in alone(L, field=0.3, receiver=replace(SET, load=load)).warnings)

    assert [distorts(each) for each in (29e3, 35e3, None)] == [False, True, True]


def test_a_transformer_rescues_a_telephone_earpiece_on_its_best_tap():
    direct = replace(SET, phones="telephone", load=None)
    matched = replace(direct, transformer=True, transformer_type="T725")
    best = tuned(matched, field=1e-3)
    assert best.sound_level_db > tuned(direct, field=1e-3).sound_level_db + 10
    levels = [
        tuned(replace(matched, transformer_tap=ohms), field=1e-3).sound_level_db for ohms in (1200, 5e3, 2e4, 4e4)
    ]
    assert max(levels) < best.sound_level_db + 0.2


@pytest.mark.parametrize("circuit", ["tapped", "slider", "series", "two-winding", "double-tuned"])
def test_the_turns_for_the_band_reach_its_bottom_and_no_fewer_do(circuit):
    design = Design(antennas=(L,), receiver=replace(SET, circuit=circuit))
    wound = coil_for_band(design, design.receiver, L)
    low, fewer = (
        dial_on(design, each, L).lows.max() for each in (wound, rewound(wound, round(0.96 * wound.coil.turns)))
    )
    assert low < 531e3 < fewer
    assert tuned(wound, frequency=535e3).tunes
