"""Published measurements. docs/accuracy.md has the sources; run with -n0 -s to print its figures.

Each expectation is the report's. The reports leave out sizes that we have had to assume, so these are checks against
gross error: 15 %, unless a test says otherwise. Where we miss by more, the test is marked as failing, with the miss.
"""

import math
from dataclasses import replace

import pytest
from pytest import approx

from antdesigner import Design, Ferrite, Ground, Loop, Receiver, Signal, Wire, evaluate
from antdesigner.analysis.antennas.wire.circuit import quarter_wave_resonance
from antdesigner.design.inputs.units import awg
from antdesigner.design.named_sets import named_set
from antdesigner.design.tuning_coil import TuningCoil
from antdesigner.physics.coil.solenoid import sheet_inductance
from tests.helpers import alone, missed

INCH = 0.0254
FOOT = 0.3048
MILE = 1609.344
GROSS_ERROR = 0.15
# A resonance goes as 1/√(LC), so the same error in L or C moves it half as far.
GROSS_ERROR_IN_FREQUENCY = GROSS_ERROR / 2


def compare(what, predicted, measured, tolerance=GROSS_ERROR):
    miss = predicted / measured - 1
    print(f"\n{what}: measured {measured:.4g}, predicted {predicted:.4g}, {miss:+.0%}", end="")
    assert predicted == approx(measured, rel=tolerance)


def resistance(antenna, frequency):
    return sum(alone(antenna, frequency).resistance_ohm.values())


def quality(coil, frequency):
    return alone(coil, frequency).reactance_ohm / resistance(coil, frequency)


# Coils

ROD = Ferrite(rod_length=7.5 * INCH, rod_diameter=0.5 * INCH, strands=100, strand_diameter=awg(44))
# Only the first report gives its coil's length. A bundle's thickness goes as the root of its number of strands.
PITCH_OF_100_STRANDS = 0.1065 / 122
PITCH_OF_40_STRANDS = PITCH_OF_100_STRANDS * math.sqrt(40 / 100)
GARDEN_LOOP = Loop(shape="rectangle", width=124 * FOOT, height=40 * FOOT, turns=1, wire_diameter=2.5e-3)


@pytest.mark.parametrize(
    ("what", "antenna", "microhenries"),
    [
        ("type 33 rod, 122 turns", replace(ROD, core="43", turns=122, coil_length=0.1065), 1432),
        ("type 61 rod, 75 turns", replace(ROD, turns=75, coil_length=75 * PITCH_OF_100_STRANDS), 540),
        ("type 61 rod, 81 turns", replace(ROD, turns=81, strands=40, coil_length=81 * PITCH_OF_40_STRANDS), 554),
        ("1 m circle", Loop(shape="circle", turns=2, pitch=0.0035, wire_diameter=1.78e-3), 13.3),
        ("70 cm square", Loop(width=0.7, turns=2, pitch=0.002, wire_diameter=0.8e-3), 12.6),
        ("124 ft × 40 ft", GARDEN_LOOP, 173),
    ],
)
def test_inductance(what, antenna, microhenries):
    compare(what, alone(antenna, 100e3).inductance_h * 1e6, microhenries)


def test_the_inductance_of_a_coil_on_a_pill_bottle():
    length = 0.025
    enamelled_diameter = 1.1 * awg(30)
    inductance = sheet_inductance(radius=0.01614, length=length, turns=length / enamelled_diameter)
    compare("pill bottle coil", inductance * 1e6, 240)


BOX_LOOP = Loop(width=0.61, turns=11, pitch=0.007)


def test_a_box_loop_has_the_inductance_that_the_program_rjeloop3_gives():
    compare("RJELOOP3 inductance", alone(BOX_LOOP, 531e3).inductance_h * 1e6, 156)


def test_a_box_loop_on_wood_has_the_q_that_the_program_rjeloop3_gives():
    on_wood = quality(replace(BOX_LOOP, frame="wood"), 531e3)
    in_air = quality(BOX_LOOP, 531e3)
    compare(f"RJELOOP3 Q, against ours on wood ({in_air:.0f} in air)", on_wood, 238)
    assert in_air > max(on_wood, 238), "with no frame, ours is shown as the Q at best"


THIN_WIRE_COIL = TuningCoil(former="pvc", former_diameter=5.25 * INCH, turns=240, wire_diameter=awg(24))
THICK_WIRE_COIL = TuningCoil(former="pvc", former_diameter=7.5 * INCH, turns=220, wire_diameter=awg(18))


def on_long_wave(coil):
    return alone(Wire(), 180e3, receiver=Receiver(coil=coil)).receiver


@pytest.mark.parametrize("coil", [THIN_WIRE_COIL, THICK_WIRE_COIL], ids=["24 AWG", "18 AWG"])
def test_the_inductance_of_a_long_wave_coil(coil):
    compare(f"{coil.turns} turns, mH", on_long_wave(coil).coil_inductance_h * 1e3, 5.2)


@pytest.mark.parametrize(
    ("coil", "reported_q"),
    [
        pytest.param(THIN_WIRE_COIL, 300, id="24 AWG"),
        pytest.param(THICK_WIRE_COIL, 600, id="18 AWG", marks=missed("our Q is 290, or 52 % low")),
    ],
)
def test_the_q_of_a_long_wave_coil(coil, reported_q):
    compare(f"{coil.turns} turns, Q", on_long_wave(coil).coil_q, reported_q)


def test_a_two_foot_frame_with_a_link_needs_more_capacitance_for_the_low_end():
    """The report gives no frequency, so the end of the range is also held to the formula for a short square coil."""
    side, turns, pitch = 2 * FOOT, 8, 0.01
    receiver = Receiver(loop_circuit="link", loop_turns=1, capacitor_min=15e-12)
    lowest, _ = alone(Loop(width=side, turns=turns, pitch=pitch), receiver=receiver).receiver.tuning_range_hz
    assert lowest > 600e3

    depth = turns * pitch
    inductance = 8e-7 * side * turns**2 * (math.log(side / depth) + 0.2235 * depth / side + 0.726)
    capacitance = receiver.capacitor_max + receiver.stray_capacitance
    resonance = 1 / (2 * math.pi * math.sqrt(inductance * capacitance))
    print(f"\n2 ft frame: from {lowest / 1e3:.0f} kHz, and {resonance / 1e3:.0f} kHz by the formula", end="")
    assert lowest == approx(resonance, rel=GROSS_ERROR_IN_FREQUENCY)


# Wires. Our named surroundings were estimated from the two gardens and the chalk, so only the last is independent.

LARGER_L = Wire(shape="inverted-l", height=8, span=40, surroundings="garden", ground=Ground(count=4))
SMALLER_L = replace(LARGER_L, height=6, span=30)
GARDEN_FREQUENCIES = (136e3, 300e3, 500e3)


@pytest.mark.parametrize(
    ("wire", "frequency", "ohms"),
    [
        pytest.param(LARGER_L, 136e3, 38.9, marks=missed("we give 57 Ω, or 46 % high")),
        pytest.param(LARGER_L, 300e3, 21.5, marks=missed("we give 39 Ω, or 82 % high")),
        pytest.param(LARGER_L, 500e3, 14.7, marks=missed("we give 34 Ω, or 134 % high")),
        pytest.param(SMALLER_L, 136e3, 69.2),
        pytest.param(SMALLER_L, 300e3, 35.1, marks=missed("we give 43 Ω, or 22 % high")),
        pytest.param(SMALLER_L, 500e3, 22.6, marks=missed("we give 36 Ω, or 59 % high")),
    ],
)
def test_the_resistance_of_a_wire_in_a_garden(wire, frequency, ohms):
    """Nothing is fitted. The ground is our guess: four rods in moist soil."""
    compare(f"{wire.height} m by {wire.span} m at {frequency / 1e3:.0f} kHz", resistance(wire, frequency), ohms)


@pytest.mark.parametrize(("wire", "ohms"), [(LARGER_L, (38.9, 21.5, 14.7)), (SMALLER_L, (69.2, 35.1, 22.6))])
def test_a_gardens_resistance_falls_with_frequency_along_our_curve(wire, ohms):
    """Our curve is shifted and scaled to pass through the outer two readings, and must then predict the middle one.

    A straight line through the outer two would miss it by over 30 %.
    """
    first, middle, last = ohms
    our_first, our_middle, our_last = (resistance(wire, frequency) for frequency in GARDEN_FREQUENCIES)
    share_of_fall_left = (our_middle - our_last) / (our_first - our_last)
    predicted = last + share_of_fall_left * (first - last)
    compare(f"{wire.height} m by {wire.span} m, the middle reading", predicted, middle)


COUNTERPOISE_ON_CHALK = Ground(kind="counterpoise", length=100, height=0.3, conductivity=2e-3)
WIRE_ON_CHALK = Wire(shape="inverted-l", height=8, span=32.8, ground=COUNTERPOISE_ON_CHALK)


@pytest.mark.parametrize(
    "surroundings", [pytest.param("garden", marks=missed("we give 62 Ω, or 34 % low")), pytest.param("trees")]
)
def test_the_resistance_of_a_wire_on_chalk(surroundings):
    """We do not know its surroundings. That trees fit is no evidence: it only holds their figure to its source."""
    compare(f"chalk, {surroundings}", resistance(replace(WIRE_ON_CHALK, surroundings=surroundings), 136e3), 93)


@missed("we give 179 pF, or 23 % low")
def test_the_capacitance_of_a_wire_on_chalk():
    frequency = 136e3
    reactance = alone(replace(WIRE_ON_CHALK, surroundings="garden"), frequency).reactance_ohm
    capacitance = -1 / (2 * math.pi * frequency * reactance)
    compare("chalk, pF", capacitance * 1e12, 233)


# It goes 45 ft up, and then 25.8 ft of it droops by 16 ft.
DROOPING_WIRE = Wire(
    shape="inverted-l",
    height=45 * FOOT,
    span=math.sqrt(25.8**2 - 16**2) * FOOT,
    end_height=29 * FOOT,
    set_height=7 * INCH,
    wire_diameter=awg(12),
    insulation=0.5e-3,
    ground=Ground(length=3 * FOOT, soil="rich"),
)


def test_a_drooping_insulated_wire_resonates_where_it_was_measured():
    compare("drooping, its resonance", quarter_wave_resonance(DROOPING_WIRE), 3.6e6, GROSS_ERROR_IN_FREQUENCY)


@missed("we give 61 Ω, or 64 % high")
def test_the_resistance_of_a_drooping_insulated_wire():
    result = alone(DROOPING_WIRE, 3.6e6)
    print(f"\ndrooping: {result.resistance_ohm['ground']:.0f} Ω in the ground, {result.reactance_ohm:+.0f}j Ω", end="")
    compare("drooping, its resistance", resistance(DROOPING_WIRE, 3.6e6), 37)


# Whole sets


@pytest.mark.parametrize("load", [2e3, 4e3])
def test_headphones_near_droitwich_get_a_volt_within_a_factor_of_two(load):
    """The report gives no load. Headphones of its day were 2 to 4 kΩ, which is itself a factor of two."""
    design = Design(
        signal=Signal(frequency=200e3, power=400e3, distance=8 * MILE),
        antennas=(Wire(shape="inverted-l", height=20 * FOOT, span=80 * FOOT, ground=Ground(count=2)),),
        receiver=Receiver(coil_inductance=2.2e-3, coil_q=100, load=load, tap=1),
    )
    volts = evaluate(design).antennas[0].receiver.dc_voltage_v
    print(f"\nDroitwich, into {load:.0f} Ω: {volts:.2f} V", end="")
    assert 0.5 < volts < 2


def test_3_2_nanowatts_are_quite_weak_in_matched_sound_powered_phones():
    """The report gives a word and no level, so only our word can be checked."""
    wire = Wire(shape="inverted-l")
    trial_field = 5e-3
    trial_power = alone(wire, field=trial_field).available_power_w
    field = trial_field * math.sqrt(3.2e-9 / trial_power)
    receiver = Receiver(diode="HSMS-2860", load=5e5, phones="sound-powered", transformer=True, coil_q=1000)
    tuned = alone(wire, field=field, receiver=receiver).receiver
    print(f"\n3.2 nW: {tuned.sound_level_db:.0f} dB", end="")
    assert tuned.loudness == "faint"


def test_a_fixed_coil_with_no_capacitor_tunes_where_it_was_heard():
    wire = Wire(shape="inverted-l", height=5, span=13, covering="house-wire", stray_capacitance=50e-12)
    receiver = Receiver(circuit="fixed", coil_inductance=330e-6, diode="OA91", phones="ceramic", wiring="direct")
    low, high = alone(wire, 648e3, receiver=receiver).receiver.tuning_range_hz
    compare("fixed 330 µH", (low + high) / 2, 648e3, GROSS_ERROR_IN_FREQUENCY)


def bottle_set_with_a_telephone_earpiece():
    wire = Wire(shape="inverted-l", span=30, ground=Ground(kind="radiator"))
    receiver = replace(named_set(), phones="telephone", load=None, antenna_turns=30, diode_turns=90)
    return alone(wire, field=2e-3, receiver=receiver).receiver


@missed("we give 43 dB, which is faint, in the field that we assume")
def test_a_bottle_set_with_a_telephone_earpiece_is_silent():
    tuned = bottle_set_with_a_telephone_earpiece()
    print(f"\ntelephone earpiece: {tuned.sound_level_db:.0f} dB", end="")
    assert tuned.loudness == "inaudible"


def test_a_bottle_sets_biggest_loss_is_the_mismatch_to_its_telephone_earpiece():
    tuned = bottle_set_with_a_telephone_earpiece()
    assert tuned.biggest_loss == "mismatch"
    assert tuned.avoidable_db["mismatch"] < -10
