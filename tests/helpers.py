import csv
import os
import re
import shutil
import subprocess
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import assume
from hypothesis import strategies as st

from antdesigner import Design, Ferrite, Ground, InputError, Loop, Receiver, Signal, Wire, evaluate, load
from antdesigner.design.antennas.route import COORDINATES
from antdesigner.design.examples import examples
from antdesigner.design.inputs.declarations import Choice, Flag, Quantity
from antdesigner.design.tuning_coil import TuningCoil
from antdesigner.formats.export import exported

ROOT = Path(__file__).parent.parent
AWKWARD_NAMES = ["=1+1", "<b>x</b>", "Küche 天线", "two\nlines", 'say "hi", & go']
_UNUSUAL_SETS = [("phones", "led"), ("phones", "loudspeaker"), ("circuit", "untuned")]
EXAMPLES = list(examples().values())


def example_path(word):
    return next(path for path in EXAMPLES if word in path.name)


def design_path(word="wire-or-loop"):
    """The tests' own designs, which do not change with the examples."""
    return next((ROOT / "tests" / "designs").glob(f"*{word}*"))


def example(word="wire-or-loop"):
    return load(design_path(word))


def released_path(name):
    return ROOT / "tests" / "design" / "released-45620e9" / f"{name}.antdesign"


def needs(program):
    """.ci/run installs every such program, and must not skip."""
    return pytest.mark.skipif(
        not shutil.which(program) and not os.environ.get("ANTDESIGNER_SKIP_NOTHING"),
        reason=f"{program} is not installed",
    )


def ngspice(design, folder):
    (folder / "a.cir").write_bytes(exported(design, ".cir", 0))
    # Without "norefvalue", ngspice spends a tenth of its time reading the clock, to show its progress.
    command = ["ngspice", "-b", "-D", "norefvalue", "a.cir"]
    output = subprocess.run(command, cwd=folder, capture_output=True, check=True).stdout
    return {name: float(value) for name, value in re.findall(r"(?m)^(\w+_[va])\s*=\s*(\S+)", output.decode())}


def reference(name):
    with (ROOT / "tests" / "reference" / f"{name}.csv").open() as file:
        return [
            {key: cell if cell[0].isalpha() or " " in cell else float(cell) for key, cell in row.items()}
            for row in csv.DictReader(file)
        ]


def wire_of(row, **ground):
    sizes = {"height": row["height_m"], "span": row["span_m"] or 1, "wire_diameter": row["wire_diameter_mm"] / 1e3}
    if "ground" in row:
        ground = {
            "kind": row["ground"],
            "count": row["count"],
            "length": row["length_m"],
            "diameter": row["diameter_mm"] / 1e3,
            "conductivity": row["conductivity_s_per_m"],
            "permittivity": row["permittivity"],
        } | ground
    return Wire(shape=row["shape"], **sizes, ground=Ground(**ground or {"kind": "perfect"}))


def alone(antenna, frequency=1e6, field=5e-3, **design):
    """One antenna's result."""
    return evaluate(
        Design(signal=Signal(frequency=frequency, field_strength=field), antennas=(antenna,), **design)
    ).antennas[0]


def _values(declared, whole_range):
    if isinstance(declared, Choice):
        return st.sampled_from(list(declared.options))
    if isinstance(declared, Flag):
        return st.booleans()
    low, high = (declared.low, declared.high) if whole_range else declared.usual
    spread = st.floats(0, 1).map(
        lambda x: min(max(low * (high / low) ** x if low > 0 else low + (high - low) * x, low), high)
    )
    return spread.map(round) if declared.whole else spread


@st.composite
def records(draw, kind, whole_range=True):
    """A record with its inputs drawn one by one from their declared ranges, skipping values that it refuses."""
    record = kind()
    for path, _, declared in kind().walk():
        if path == ("points",) and record.shape == "path":
            coordinates = st.tuples(*(_values(each, False) for each in COORDINATES))
            with suppress(InputError):
                record = replace(record, points=draw(st.lists(coordinates, min_size=1, max_size=4)))
        elif isinstance(declared, Choice | Flag | Quantity) and (not declared.group or draw(st.integers(0, 2)) == 0):
            if path == ("last_height",) and record.shape != "path":
                continue
            try:
                record = record.edited(path, draw(_values(declared, whole_range)))
            except InputError:
                continue
    return record


@st.composite
def designs(draw, whole_range=True):
    signal = draw(records(Signal, whole_range))
    if draw(st.booleans()):
        power, distance = (draw(_values(Signal.inputs()[key], whole_range)) for key in ("power", "distance"))
        signal = replace(signal, field_strength=None, power=power, distance=distance)
    antenna = draw(st.sampled_from([Wire, Wire, Loop, Ferrite]).flatmap(lambda kind: records(kind, whole_range)))
    model = draw(st.sampled_from(["refined", "refined", "textbook"]))
    receiver = draw(records(Receiver, whole_range))
    # These take paths of their own, and would be rare among all the phones and circuits.
    if draw(st.booleans()):
        for key, value in draw(st.lists(st.sampled_from(_UNUSUAL_SETS), max_size=2)):
            receiver = receiver.edited((key,), value)
    if draw(st.booleans()):
        with suppress(InputError):
            receiver = receiver.edited(("coil",), draw(records(TuningCoil, whole_range)))
    design = Design(model=model, signal=signal, antennas=(antenna,), receiver=receiver)
    assume(not _is_refused_for_its_set_capacitance(design))
    return design


def _is_refused_for_its_set_capacitance(design):
    """The one refusal that only solving the wire can tell. Any other is a failure."""
    (antenna,) = design.antennas
    if isinstance(antenna, Wire) and antenna.ground.kind == "none":
        try:
            evaluate(design)
        except InputError as error:
            return str(error).startswith("set_capacitance: ")
    return False


def hung_wire_of(row):
    """The metal has next to no loss."""
    kind = row["ground"].removesuffix("+rod")
    length = row["length_m"]
    sizes = {"rod": {}, "radials": {}, "counterpoise": {"height": row["counterpoise_height_m"]}}[kind]
    if row["ground"] == "radials+rod":
        sizes = {"rod_length": 1.2, "rod_diameter": 2e-3}
    soil = {"conductivity": row["conductivity_s_per_m"], "permittivity": row["permittivity"]}
    return Wire(
        shape="path",
        points=[[float(each) for each in point.split()] for point in row["points_m"].split(";")],
        set_height=row["set_height_m"],
        wire_diameter=row["wire_diameter_mm"] / 1e3,
        insulation=row["insulation_mm"] / 1e3,
        metal_resistivity=1e-9,
        ground=Ground(kind=kind, count=row["count"], length=length, **sizes, **soil),
    )


def set_of(row):
    """A row of sets.csv as a design."""
    coil = TuningCoil(
        former_diameter=row["former_diameter_mm"] / 1e3, turns=row["turns"], wire_diameter=5e-4, pitch=6e-4, q=row["q"]
    )
    phones = {
        "magnetic": {"phones_resistance": 2e3, "phones_inductance": 1.5},
        "ceramic": {"phones_capacitance": 15e-9, "load": 47e3},
    }
    receiver = Receiver(
        circuit=row["circuit"],
        coil=coil,
        antenna_turns=row["antenna_turns"] or None,
        diode_turns=row["diode_turns"] or None,
        gap=row["gap_mm"] / 1e3 or None,
        capacitor_max=500e-12,
        stray_capacitance=15e-12,
        diode_saturation_current=2e-7,
        diode_ideality=1.1,
        wiring="direct",
        modulation=0.1,
        **phones[row["phones"]],
    )
    wire = Wire(shape="inverted-l", span=row["span_m"], ground=Ground(kind="measured", resistance=40))
    signal = Signal(frequency=row["frequency_khz"] * 1e3, field_strength=row["field_mv_per_m"] / 1e3)
    return Design(signal=signal, antennas=(wire,), receiver=receiver)


def missed(why):
    return pytest.mark.xfail(strict=True, raises=AssertionError, reason=f"a miss that the manual records: {why}")
