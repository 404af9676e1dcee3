import re
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from antdesigner import Design, Ferrite, Ground, InputError, Loop, Receiver, Signal, Wire, evaluate, load
from antdesigner.analysis.signal_path.field_to_ear import tuned_circuit
from antdesigner.design.named_sets import named_set
from antdesigner.design.receiver import CIRCUIT_NAMES
from antdesigner.formats.export import exported
from tests.helpers import AWKWARD_NAMES, EXAMPLES, example, needs, ngspice, reference, wire_of


def nec2c(design, index, folder):
    (folder / "a.nec").write_bytes(exported(design, ".nec", index))
    subprocess.run(["nec2c", "-i", "a.nec", "-o", "a.out"], cwd=folder, check=True)
    cells = (folder / "a.out").read_text(errors="replace").split("ANTENNA INPUT PARAMETERS")[1].splitlines()[3].split()
    return complex(float(cells[6]), float(cells[7]))


@needs("nec2c")
def test_nec2c_agrees_with_us_as_well_as_with_the_other_solver(tmp_path):
    ours = []
    theirs = []
    for row in reference("wire_perfect_ground"):
        design = Design(signal=Signal(frequency=row["frequency_khz"] * 1e3), antennas=(wire_of(row),))
        found = evaluate(design).antennas[0]
        solved = nec2c(design, 0, tmp_path)
        scale = max(abs(row["reactance_ohm"]), 500)
        ours.append((solved.real / sum(found.resistance_ohm.values()) - 1, (solved.imag - found.reactance_ohm) / scale))
        theirs.append(
            (
                row["nec2_r_radiation_ohm"] / row["r_radiation_ohm"] - 1,
                (row["nec2_reactance_ohm"] - row["reactance_ohm"]) / scale,
            )
        )
    ours, theirs = (np.percentile(np.abs(each), [50, 100], axis=0) for each in (ours, theirs))
    print(
        f"\nnec2c against us (median, worst; R, X): {ours.round(3).tolist()}; against momwire: "
        f"{theirs.round(3).tolist()}"
    )
    assert (ours <= theirs).all()


@needs("nec2c")
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_nec2c_runs_every_example_to_our_impedance(path, tmp_path):
    design = replace(load(path), model="refined")
    for index, found in enumerate(evaluate(design).antennas):
        if found.kind == "wire":
            assert nec2c(design, index, tmp_path).real == approx(sum(found.resistance_ohm.values()), rel=0.03)
        elif found.kind == "loop":
            with_own_capacitance = found.reactance_ohm / (1 - (design.signal.frequency / found.self_resonance_hz) ** 2)
            assert nec2c(design, index, tmp_path).imag == approx(with_own_capacitance, rel=0.05)


@needs("nec2c")
@pytest.mark.parametrize(
    "loop", [Loop(winding="spiral"), Loop(shape="octagon", turns=6), Loop(shape="circle", turns=1, width=3)]
)
def test_other_windings(loop, tmp_path):
    design = Design(signal=Signal(frequency=6e5), antennas=(loop,))
    assert nec2c(design, 0, tmp_path).imag == approx(tuned_circuit(design, loop).terminal_impedance[0].imag, rel=0.05)


@needs("nec2c")
@pytest.mark.parametrize(
    "ground",
    [
        Ground(),
        Ground(kind="counterpoise", count=2),
        Ground(kind="radiator"),
        Ground(kind="none"),
        Ground(kind="radials", depth=0),
    ],
    ids=lambda ground: ground.kind,
)
def test_a_hung_wire(ground, tmp_path):
    points = [(0.5, 0, 6), (18, 0, 9), (25, 12, 3)]
    wire = Wire(shape="path", set_height=4, points=points, covering="house-wire", surroundings="garden", ground=ground)
    design = Design(antennas=(wire,))
    ours = tuned_circuit(design, wire).terminal_impedance[0]
    theirs = nec2c(design, 0, tmp_path)
    assert (theirs.real, theirs.imag) == approx((ours.real, ours.imag), rel=0.03)


def test_a_deck_keeps_to_the_segment_rules_and_explains_its_load():
    deck = exported(example(), ".nec", 0).decode()
    wires = [[float(each) for each in line.split()[2:]] for line in deck.splitlines() if line.startswith("GW")]
    steps = np.array([np.linalg.norm(np.subtract(each[4:7], each[1:4])) / each[0] for each in wires])
    assert (
        steps.min() > 1e-4 * 330 and steps.max() < min(0.05 * 330, 1.5 * steps.min()) and steps.min() > 8 * wires[0][7]
    )
    assert "LD 4 1 1 1 68.1" in deck and "ground loss" in deck
    assert max(map(len, deck.splitlines())) <= 80


def test_nec_has_no_ferrite():
    with pytest.raises(InputError, match="cannot model"):
        exported(Design(antennas=(Ferrite(),)), ".nec", 0)


@needs("ngspice")
@pytest.mark.parametrize(
    ("antenna", "field", "receiver"),
    [
        (Wire(shape="inverted-l"), 5e-5, Receiver()),
        (Wire(shape="inverted-l"), 2e-3, Receiver(diode="BAT85", loading=0.3)),
        (Wire(shape="inverted-l", span=80, ground=Ground(kind="radials")), 0.05, Receiver(diode="1N4148", load=1e4)),
        (Wire(), 0.01, Receiver(coupling_capacitance=1e-10, tap=0.5, diode_saturation_current=1e-7)),
        (Loop(), 3e-4, Receiver(diode="HSMS-2860")),
        (Loop(), 0.5, Receiver()),
        (Ferrite(), 0.3, Receiver(diode="1N5711", load=1e6)),
    ],
)
def test_dc_output_is_within_2_percent_of_ngspice(antenna, field, receiver, tmp_path):
    design = Design(signal=Signal(field_strength=field), antennas=(antenna,), receiver=receiver)
    ours = evaluate(design).antennas[0].receiver.dc_voltage_v
    print(f"\n{ours:.3g} V: {(ratio := ours / ngspice(design, tmp_path)['dc_voltage_v']) - 1:+.2%}", end="")
    assert ratio == approx(1, abs=0.02)


@needs("ngspice")
@pytest.mark.parametrize(
    ("antenna", "changes"),
    [
        *((Wire(shape="inverted-l", span=40), {"circuit": each}) for each in CIRCUIT_NAMES),
        *((Loop(width=1.2, turns=9), {"loop_circuit": each}) for each in ("tap", "link", "series-coil")),
        (Wire(shape="inverted-l"), {"trap_1": 6.6e5, "trap_2": 9e5, "phones": "magnetic", "load": None}),
        (Loop(width=1.2, turns=9), {"trap_1": 9e5}),
        (Wire(shape="inverted-l"), {"phones": "telephone", "transformer": True, "transformer_type": "T725"}),
        (Ferrite(turns=70), {"loop_circuit": "link", "transformer": True}),
    ],
    ids=lambda value: "-".join(map(str, value.values())) if isinstance(value, dict) else value.KIND,
)
def test_every_circuit_link_and_trap_agrees_with_ngspice(antenna, changes, tmp_path):
    receiver = replace(named_set(), modulation=0.1, **changes)
    design = Design(signal=Signal(frequency=6e5, field_strength=0.02), antennas=(antenna,), receiver=receiver)
    ours = evaluate(design).antennas[0].receiver
    theirs = ngspice(design, tmp_path)
    misses = [getattr(ours, name) / theirs[name] - 1 for name in ("dc_voltage_v", "audio_voltage_v")]
    print(f"\n{changes}: DC {misses[0]:+.1%}, audio {misses[1]:+.1%}", end="")
    assert abs(misses[0]) < 0.1 and abs(misses[1]) < 0.15


GARDEN = Wire(shape="inverted-l")
LED_ON_TAPS = named_set().edited(("phones",), "led")


@needs("ngspice")
@pytest.mark.parametrize(
    ("antenna", "field", "receiver"),
    [
        *((GARDEN, field, Receiver(phones="led")) for field in (0.001, 0.005, 0.01, 0.03, 0.3)),
        *((GARDEN, field, LED_ON_TAPS) for field in (0.005, 0.01)),
        (GARDEN, 0.02, replace(LED_ON_TAPS, load=22e3)),
        *((GARDEN, field, replace(LED_ON_TAPS, circuit="slider", diode="BAT54")) for field in (0.03, 0.3)),
        (Loop(turns=8), 0.1, Receiver(phones="led", loop_circuit="tap")),
    ],
)
def test_an_led_is_within_10_percent_of_ngspice(antenna, field, receiver, tmp_path):
    design = Design(signal=Signal(frequency=1e6, field_strength=field), antennas=(antenna,), receiver=receiver)
    ours = evaluate(design).antennas[0].receiver
    theirs = ngspice(design, tmp_path)
    assert b"\nDled " in exported(design, ".cir", 0)
    print(f"\nLED: {ours.dc_voltage_v / theirs['dc_voltage_v'] - 1:+.1%} at {ours.dc_voltage_v:.3g} V", end="")
    assert ours.dc_voltage_v == approx(theirs["dc_voltage_v"], rel=0.1)
    # A multimeter's finest step is 0.1 µA.
    if theirs["dc_current_a"] > 1e-7:
        print(f", {ours.dc_current_a / theirs['dc_current_a'] - 1:+.1%} at {ours.dc_current_a:.3g} A", end="")
    assert ours.dc_current_a == approx(theirs["dc_current_a"], rel=0.1, abs=1e-7)


@needs("ngspice")
@pytest.mark.parametrize(
    ("field", "changes"),
    [
        *((field, {}) for field in (0.003, 0.03, 0.3)),
        (0.3, {"load": 1e4}),
        (0.3, {"phones": "ceramic", "wiring": "direct", "load": 47e3}),
        (0.03, {"phones": "magnetic", "wiring": "direct"}),
        (0.003, {"phones": "telephone", "wiring": "direct"}),
        (0.3, {"phones": "earbuds", "wiring": "direct"}),
        (0.03, {"phones": "led"}),
        pytest.param(
            0.03,
            {"phones": "telephone", "wiring": "direct"},
            marks=pytest.mark.xfail(strict=True, reason="a miss that the manual records: nothing shorts the harmonics"),
        ),
    ],
)
def test_the_set_with_no_coil_is_within_10_percent_of_ngspice(field, changes, tmp_path):
    receiver = Receiver(circuit="untuned", **changes)
    design = Design(signal=Signal(frequency=1e6, field_strength=field), antennas=(GARDEN,), receiver=receiver)
    ratio = evaluate(design).antennas[0].receiver.dc_voltage_v / ngspice(design, tmp_path)["dc_voltage_v"]
    print(f"\nuntuned, {changes} in {field} V/m: {ratio - 1:+.1%}", end="")
    assert b"Cbypass" not in exported(design, ".cir", 0)
    assert ratio == approx(1, abs=0.1)


@needs("ngspice")
def test_the_tank_voltage_is_the_peak_that_ngspice_finds(tmp_path):
    receiver = replace(named_set(), wiring="padded", antenna_turns=15, diode_turns=25, load=2e4)
    design = Design(signal=Signal(frequency=1e6, field_strength=0.03), antennas=(GARDEN,), receiver=receiver)
    deck = exported(design, ".cir", 0).decode().replace(".end", ".meas tran tank_v MAX v(top)\n.end")
    output = subprocess.run(["ngspice", "-b"], input=deck, cwd=tmp_path, capture_output=True, text=True, check=True)
    theirs = float(re.search(r"tank_v\s*=\s*(\S+)", output.stdout)[1])
    assert evaluate(design).antennas[0].receiver.tank_voltage_v == approx(theirs, rel=0.05)


@pytest.mark.parametrize("name", [*AWKWARD_NAMES, "x\n.control\nEN", "天" * 100])
def test_a_name_stays_inside_its_comment(name):
    plain, named = (Design(antennas=(Wire(name=each),)) for each in ("A", name))
    for extension, is_comment in (
        (".nec", lambda line: line.startswith(b"CM ") and len(line) <= 80),
        (".cir", lambda line: line.startswith(b"AntDesigner: ")),
    ):
        cards = [
            [line for line in exported(each, extension, 0).splitlines() if not is_comment(line)]
            for each in (plain, named)
        ]
        assert cards[0] == cards[1]
        assert name.split()[0][:10].encode() in exported(named, extension, 0)
