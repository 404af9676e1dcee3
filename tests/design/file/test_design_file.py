import os
from dataclasses import replace

import pytest
from hypothesis import given

from antdesigner import (
    Design,
    Ferrite,
    Ground,
    InputError,
    Loop,
    Measurement,
    Position,
    Station,
    Stations,
    Wire,
    load,
    save,
)
from antdesigner.design.file.reader import loads
from antdesigner.design.file.writer import dumps
from tests.helpers import AWKWARD_NAMES, EXAMPLES, ROOT, designs

TEXT = """# My garden
format = 1

[signal]
frequency = "330 m"   # as on the dial

# The old one
[[wire]]
name = "Küche"
height = "33 ft"  # to the gutter

[wire.ground]
resistivity = "100 ohm m"

# The new one
[[wire]]
name = "Tree"
height = "12 m"

[wire.ground]
soil = "dry"  # under the pines
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(
    "bend", [str, lambda text: text.replace("\n", "\r\n"), lambda text: text.replace('= "', "= “").replace('"', "”")]
)
def test_files_as_notepad_saves_them(tmp_path, encoding, bend):
    (path := tmp_path / "a.antdesign").write_bytes(bend(TEXT).encode(encoding))
    assert load(path) == loads(TEXT)


def test_habits_that_have_one_meaning():
    typed = (
        '[Wire]\nShape = "Inverted L"\nHeight = "6\' 6""\nspan = "20M"\nwire-diameter = '
        '"#18"\n[RECEIVER]\nmodulation = 0,5\ndiode = "bat85"'
    )
    clean = (
        '[[wire]]\nshape = "inverted-l"\nheight = "78 in"\nspan = "20 m"\nwire_diameter = "18 '
        'AWG"\n[receiver]\nmodulation = 0.5\ndiode = "BAT85"'
    )
    assert loads(typed) == loads(clean)


def test_a_verticals_span_of_zero_is_accepted():
    assert loads('[[wire]]\nheight = "5 m"\nspan = "0 m"').antennas[0].reach == 0


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ('[[wire]]\nhieght = "8 m"', ["hieght", 'Did you mean "height"']),
        ('[[wire]]\nname = "A"\nheight = "-8 m"', ['"A"', "height", "-8 m", "10 cm to 300 m"]),
        ("[[wire]]\nheight = 8 m", ["line 2", "in quotes"]),
        ('[[wire]]\nname = "A"', ["height is missing"]),
        ('[[wire]]\nheight = "8 m"\nspan = "9 m"', ["span", "shape"]),
        ('[[wire]]\nheight = "8 m"\n[wire.ground]\nsoil = "mosit"', ["soil", 'Did you mean "moist"']),
        ('[[wire]]\nheight = "8 m"\n[wire.ground]\nsoil = "dry"\nconductivity = "1 mS/m"', ["not both"]),
        ('[[loop]]\nwidth = "1 m"\nturns = 2.5', ["turns", "whole number"]),
        ('[[loop]]\nwidth = "1 m"\nturns = 5\npitch = "0.5 mm"', ["overlap"]),
        ('[[loop]]\nwidth = "0.3 m"\nturns = 40\nwinding = "spiral"', ["runs out of room", "15 of the 40"]),
        ('[[ferrite]]\nrod_length = "50 mm"\nturns = 300', ["past the end"]),
        ('[signal]\npower = "5 kW"', ["power and distance"]),
        ('[signal]\npower = "5 kW"\ndistance = "9 km"\nfield_strength = "1 mV/m"', ["not both"]),
        ('[signal]\nfrequency = "31 MHz"', ["30 kHz to 30 MHz"]),
        ('[receiver]\ncapacitor_min = "400 pF"', ["capacitor_max"]),
        ('[stations]\nlist = "A,1e6,nan,,,9000,"', ["list", "row 1", "power"]),
        ("format = 2\nnovelty = 1", ["format 2", "Update"]),
        ("signal = 3", ["section"]),
        ("wire = 3", ["[[wire]]"]),
        ("a = " + "[" * 5000, ["cannot be read"]),
        ("", ["no design"]),
        ('[[wire]]\nname = "A"\nheight = "8 m"\n' * 2, ["two antennas"]),
        ('[[wire]]\nheight = "8 m"\n' * 51, ["up to 50"]),
    ],
    ids=lambda value: str(value)[:40],
)
def test_a_bad_file_says_what_and_how(text, says):
    with pytest.raises(InputError) as raised:
        loads(text)
    assert [each for each in says if each not in str(raised.value)] == []


@pytest.mark.parametrize(
    ("data", "says"),
    [(b"#" * 1_000_001, "1 MB"), (b"PK\x03\x04\x14\x00\x06\x00abcdefgh", "not a text file")],
    ids=["large", "binary"],
)
def test_files_that_are_not_designs(tmp_path, data, says):
    (path := tmp_path / "a.antdesign").write_bytes(data)
    with pytest.raises(InputError, match=says):
        load(path)


@pytest.mark.parametrize(
    "make",
    [
        lambda: Wire(height=float("nan")),
        lambda: Wire(height="8 m"),
        lambda: Loop(shape="oval"),
        lambda: Design(antennas=(1,)),
        lambda: Wire(ground="rod"),
        lambda: Design(signal=None),
    ],
)
def test_the_dataclasses_refuse_bad_values_too(make):
    with pytest.raises(InputError):
        make()


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_saving_an_unchanged_design_changes_nothing(path):
    assert dumps(load(path)) == path.read_text(encoding="utf-8")


def test_an_edit_changes_only_its_own_line():
    design = loads(TEXT)
    edited = design.with_antenna(0, replace(design.antennas[0], height=9.144, name="Kitchen"))
    assert dumps(edited) == TEXT.replace("33 ft", "30 ft").replace("Küche", "Kitchen")


def test_comments_go_with_their_antenna_and_outlive_their_key():
    design = loads(TEXT)
    text = dumps(replace(design, antennas=(design.antennas[1].edited(("ground", "conductivity"), 0.002),)))
    assert "# The new one\n[[wire]]" in text and "# under the pines" in text
    assert "old one" not in text


def test_a_layout_that_cannot_be_edited_still_keeps_its_comments():
    design = loads('wire = [{name = "a#b", height = "8 m"}]  # mine').adding(Loop())
    assert loads(dumps(design)) == design
    assert dumps(design).startswith("# mine\n")


@given(designs())
def test_any_design_reads_back_as_it_was(design):
    assert loads(dumps(design)) == design
    assert loads(dumps(replace(design, _text=TEXT))) == design


@pytest.mark.parametrize("name", [*AWKWARD_NAMES, '"""', "\\", "[signal]"])
def test_names_stations_and_measurements_survive(name):
    stations = Stations(
        position=Position(-1e-7, 179.5), list=(Station(name, 9e5, 1e3, 1.5, -2.5), Station("B", 1e6, 5, distance_m=9e3))
    )
    design = Design(antennas=(Ferrite(name=name, measured=(Measurement(1e6, -0.25, 1e4),)),), stations=stations)
    assert loads(dumps(design)) == design


def test_saving_over_a_file_keeps_its_comments(tmp_path):
    (path := tmp_path / "a.antdesign").write_text(TEXT, encoding="utf-8")
    save(Design(antennas=(Wire(name="Tree"),)), path)
    assert "# as on the dial" in path.read_text(encoding="utf-8")


@pytest.mark.parametrize("trouble", ["full", "read-only", "too large"])
def test_a_failed_save_says_so_and_keeps_the_old_file(tmp_path, monkeypatch, trouble):
    def no_space(descriptor):
        raise OSError(28, "The disk is full")

    (path := tmp_path / "a.antdesign").write_text(TEXT, encoding="utf-8")
    stations = (Station("x" * 100, 1e6, 1e3, 1, 1),) * (10_000 if trouble == "too large" else 1)
    if trouble == "full":
        monkeypatch.setattr(os, "fsync", no_space)
    elif trouble == "read-only":
        path.chmod(0o444)
    with pytest.raises(InputError, match="1 MB" if trouble == "too large" else trouble):
        save(Design(stations=Stations(list=stations)), path)
    assert path.read_text(encoding="utf-8") == TEXT
    assert list(tmp_path.iterdir()) == [path]


def test_each_kind_of_ground_has_its_own_usual_sizes():
    assert Ground().edited(("kind",), "radials") == Ground(
        kind="radials", count=4, length=10, diameter=0.002, depth=0.1
    )


def test_format_1_keeps_its_meaning():
    """A file as format 1 stores it. Neither it nor these values may ever change."""
    design = load(ROOT / "tests" / "design" / "format-1.antdesign")
    garden, plain, frame, rod = design.antennas
    assert (garden.height, garden.span, garden.ground.count, garden.ground.conductivity, garden.bearing) == (
        8,
        20,
        2,
        0.005,
        90,
    )
    assert (plain.shape, plain.wire_diameter, plain.material, plain.ground) == (
        "vertical",
        1e-3,
        "copper",
        Ground(length=1.2, diameter=0.016, soil="moist"),
    )
    assert (frame.height, frame.strands, frame.inductance_factor, frame.measured) == (
        0.5,
        60,
        1.05,
        (Measurement(1e6, 5, 900),),
    )
    assert (rod.core_permeability, rod.coil_offset, design.receiver.tap, design.space.goal) == (400, 0.01, 0.5, "band")
    assert design.stations == Stations(
        position=Position(51.5, -0.12),
        list=(Station("A", 909e3, 5e4, 52, -2), Station("B", 198e3, 1e3, None, None, 4e4, 10)),
    )
