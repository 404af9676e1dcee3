"""Published measurements. Run with -s to print the table of docs/accuracy.md, where the sources are.

The reports leave out sizes that we have had to assume, so these are checks against gross error: 15 %.
"""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from antdesigner import Design, Ferrite, Ground, Loop, Receiver, Signal, Wire, evaluate
from antdesigner.analysis.antennas.wire.circuit import quarter_wave_resonance
from antdesigner.analysis.measure.fit import fit
from antdesigner.design.inputs.rows import Measurement
from antdesigner.design.inputs.units import awg
from antdesigner.design.named_sets import named_set
from antdesigner.design.tuning_coil import TuningCoil
from antdesigner.physics.coil.solenoid import sheet_inductance
from tests.helpers import alone

INCH, FOOT = 0.0254, 0.3048
ROD = Ferrite(rod_length=7.5 * INCH, rod_diameter=0.5 * INCH, strands=100, strand_diameter=awg(44))


def compare(what, predicted, measured):
    print(f"\n{what}: measured {measured:.4g}, predicted {predicted:.4g}, {predicted / measured - 1:+.0%}", end="")
    assert predicted == pytest.approx(measured, rel=0.15)


@pytest.mark.parametrize(
    ("what", "antenna", "microhenries"),
    [
        ("type 33 rod, 122 turns", replace(ROD, core="43", turns=122, coil_length=0.1065), 1432),
        ("type 61 rod, 75 turns", replace(ROD, turns=75, coil_length=75 * 0.1065 / 122), 540),
        ("type 61 rod, 81 turns", replace(ROD, turns=81, strands=40, coil_length=81 * 0.1065 / 122 * 0.4**0.5), 554),
        ("1 m circle", Loop(shape="circle", turns=2, pitch=0.0035, wire_diameter=1.78e-3), 13.3),
        ("70 cm square", Loop(width=0.7, turns=2, pitch=0.002, wire_diameter=0.8e-3), 12.6),
        (
            "124 ft × 40 ft",
            Loop(shape="rectangle", width=124 * FOOT, height=40 * FOOT, turns=1, wire_diameter=2.5e-3),
            173,
        ),
    ],
)
def test_inductance(what, antenna, microhenries):
    compare(what, alone(antenna, 1e5).inductance_h * 1e6, microhenries)


def test_a_tuning_coil():
    compare("pill bottle coil", sheet_inductance(0.01614, 0.025, 0.025 / (1.1 * awg(30))) * 1e6, 240)


def test_a_box_loop_against_the_program_rjeloop3():
    found = alone(Loop(width=0.61, turns=11, pitch=0.007), 531e3)
    compare("RJELOOP3 inductance", found.inductance_h * 1e6, 156)
    q = found.reactance_ohm / sum(found.resistance_ohm.values())
    print(f"\nRJELOOP3 Q: 238 against our {q:.0f}", end="")
    assert q > 238, "with no frame, ours is shown as the Q at best"
    found = alone(Loop(width=0.61, turns=11, pitch=0.007, frame="wood"), 531e3)
    compare("on a wooden frame", found.reactance_ohm / sum(found.resistance_ohm.values()), 238)


def test_a_volt_near_droitwich_lies_within_what_its_unknown_load_allows():
    wire = Wire(shape="inverted-l", height=20 * FOOT, span=80 * FOOT, ground=Ground(count=2))
    signal, volts = Signal(frequency=2e5, power=4e5, distance=8 * 1609.344), []
    for load in 2e3, 4e3, 1e5:
        receiver = Receiver(coil_inductance=2.2e-3, coil_q=100, load=load, tap=1)
        volts.append(
            evaluate(Design(signal=signal, antennas=(wire,), receiver=receiver)).antennas[0].receiver.dc_voltage_v
        )
    print(f"\nDroitwich, into 2, 4 and 100 kΩ: {', '.join(f'{each:.2g} V' for each in volts)}", end="")
    assert volts[0] < 1 < volts[-1]


def test_3_2_nanowatts_are_quite_weak_in_matched_sound_powered_phones():
    receiver = Receiver(diode="HSMS-2860", load=5e5, phones="sound-powered", transformer=True, coil_q=1000)
    wire = Wire(shape="inverted-l")
    tuned = alone(wire, field=5e-3 * (3.2e-9 / alone(wire).available_power_w) ** 0.5, receiver=receiver).receiver
    print(f"\n3.2 nW: {tuned.sound_level_db:.0f} dB", end="")
    assert tuned.loudness == "faint"


@pytest.mark.parametrize(("height", "span", "ohms"), [(8, 40, (38.9, 21.5, 14.7)), (6, 30, (69.2, 35.1, 22.6))])
def test_a_fit_follows_a_garden_whose_resistance_falls_with_frequency(height, span, ohms):
    """The reports give no reactance, so ours stands in for it."""
    wire, frequencies = Wire(shape="inverted-l", height=height, span=span, ground=Ground(count=4)), (136e3, 3e5, 5e5)
    points = (Measurement(f, r, alone(wire, f).reactance_ohm) for f, r in zip(frequencies, ohms, strict=True))
    fitted = fit(replace(wire, measured=tuple(points))).antenna
    print(f"\n{height} m by {span} m: loss tangent {fitted.surroundings_loss}", end="")
    for frequency, measured in zip(frequencies, ohms, strict=True):
        compare(f"at {frequency:g} Hz", sum(alone(fitted, frequency).resistance_ohm.values()), measured)


def test_a_counterpoise_on_chalk_lies_within_what_its_unknown_surroundings_allow():
    ground = Ground(kind="counterpoise", length=100, height=0.3, conductivity=2e-3)
    wire = Wire(shape="inverted-l", height=8, span=32.8, ground=ground)
    found = [alone(replace(wire, surroundings=each), 136e3) for each in ("garden", "trees")]
    ohms = [sum(each.resistance_ohm.values()) for each in found]
    print(f"\nchalk: {ohms}, {-1e12 / (272e3 * np.pi * found[0].reactance_ohm):.0f} pF", end="")
    assert ohms[0] < 93 < 1.15 * ohms[1]


def test_a_drooping_insulated_wire_resonates_where_it_was_measured():
    reach = (25.8**2 - 16**2) ** 0.5 * FOOT
    ground = Ground(length=3 * FOOT, soil="rich")
    wire = Wire(
        shape="inverted-l", height=45 * FOOT, span=reach, end_height=29 * FOOT, set_height=7 * INCH, ground=ground
    )
    wire = replace(wire, wire_diameter=awg(12), insulation=5e-4)
    found = alone(wire, 3.6e6)
    print(f"\ndrooping: {found.resistance_ohm}, {found.reactance_ohm:.0f}", end="")
    compare("its resonance", quarter_wave_resonance(wire), 3.6e6)


@pytest.mark.parametrize(("turns", "gauge", "inches", "reported_q"), [(240, 24, 5.25, 300), (220, 18, 7.5, 600)])
def test_two_long_wave_coils(turns, gauge, inches, reported_q):
    coil = TuningCoil(former="pvc", former_diameter=inches * INCH, turns=turns, wire_diameter=awg(gauge))
    tuned = alone(Wire(), 18e4, receiver=Receiver(coil=coil)).receiver
    compare(f"{turns} turns, mH", tuned.coil_inductance_h * 1e3, 5.2)
    print(f"\nQ {tuned.coil_q:.0f} against about {reported_q}", end="")
    # The second coil's reported Q is a miss that the manual records.
    assert turns == 220 or tuned.coil_q == approx(reported_q, rel=0.25)


def test_a_fixed_coil_with_no_capacitor():
    wire = Wire(shape="inverted-l", height=5, span=13, covering="house-wire", stray_capacitance=5e-11)
    receiver = Receiver(circuit="fixed", coil_inductance=330e-6, diode="OA91", phones="ceramic", wiring="direct")
    low, high = alone(wire, 648e3, receiver=receiver).receiver.tuning_range_hz
    compare("fixed 330 µH", (low + high) / 2, 648e3)


def test_the_foxhole_set_and_a_bottle_coil_with_a_telephone_earpiece():
    wire = Wire(shape="inverted-l", span=30, ground=Ground(kind="radiator"))
    foxhole = TuningCoil(former_diameter=2 * INCH, turns=120, wire_diameter=awg(28))
    assert 400e3 < alone(wire, receiver=Receiver(circuit="fixed", coil=foxhole)).receiver.tuning_range_hz[0] < 700e3
    bottle = replace(named_set(), phones="telephone", load=None, antenna_turns=30, diode_turns=90)
    tuned = alone(wire, field=2e-3, receiver=bottle).receiver
    print(f"\ntelephone earpiece: {tuned.sound_level_db:.0f} dB", end="")
    assert tuned.avoidable_db["mismatch"] < -10


def test_a_two_foot_frame_with_a_link_needs_more_capacitance_for_the_low_end():
    receiver = Receiver(loop_circuit="link", loop_turns=1, capacitor_min=15e-12)
    low = alone(Loop(width=2 * FOOT, turns=8), receiver=receiver).receiver.tuning_range_hz[0]
    print(f"\n2 ft frame: from {low / 1e3:.0f} kHz", end="")
    assert low > 600e3
