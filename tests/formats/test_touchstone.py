import numpy as np
import pytest
import skrf
from pytest import approx

from antdesigner import InputError
from antdesigner.formats.analysers import read_sweep


def read(folder, text, name="a.s1p"):
    (folder / name).write_text(text, encoding="utf-8")
    return read_sweep(folder / name)


def impedances(data):
    return [complex(point.resistance_ohm, point.reactance_ohm) for point in data.points]


@pytest.mark.parametrize("form", ["ri", "ma", "db"])
@pytest.mark.parametrize(
    ("ports", "version", "unit", "reference"),
    [(1, "1.0", "hz", 50), (1, "2.0", "khz", 75), (2, "1.0", "mhz", 600), (2, "2.0", "ghz", 50)],
)
def test_files_that_scikit_rf_writes(tmp_path, form, ports, version, unit, reference):
    frequency = skrf.Frequency(0.5, 2, 7, "mhz")
    frequency.unit = unit
    network = skrf.Network(
        frequency=frequency, s=np.random.default_rng(1).uniform(-0.8, 0.8, (7, ports, ports, 2)) @ [1, 1j], z0=reference
    )
    text = network.write_touchstone("a", form=form, version=version, return_string=True)
    data = read(tmp_path, text, f"a.s{ports}p")
    assert impedances(data) == approx(network.s11.z[:, 0, 0], rel=1e-6)
    assert [point.frequency_hz for point in data.points] == approx(network.f)
    assert data.skipped == []


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("# MHz Z RI R 50\n1 2 -4", "a.s1p"),
        ("# MHz Y RI R 50\n1 0.1 0.2", "a.s1p"),
        ("[Version] 2.0\n# MHz Z RI R 50\n[Number of Ports] 1\n[Network Data]\n1 100 -200\n[End]", "a.ts"),
        (
            "[Version] 2.0\n# r 50 RI y MHZ\n[Number of Ports] 1\n[Begin Information]\n9 9 9\n[End "
            "Information]\n[Network Data]\n1\n0.002 0.004",
            "a.ts",
        ),
        ("[Version] 2.0\n# MHz S RI\n[Number of Ports] 1\n[Reference]\n100\n[Network Data]\n1 0.5 -0.5", "a.s1p"),
        ("! no option line means GHz S MA R 50\n0.001 0.8246211251 -22.8336541779 ! remark", "a.s1p"),
        ("# kHz S RI R 50\n1000,0\t0,76\t-0,32", "A.S1P"),
        ("# MHz S RI R 50\n1,0.76,-0.32", "a.txt"),
        ("# MHz Z RI R 50\n1 2.5 -4 1 0 1 0 1 0\n0.5 1 0.5 20 0.3", "a.s2p"),
    ],
)
def test_each_way_of_writing_100_minus_j200_ohms(tmp_path, text, name):
    data = read(tmp_path, text, name)
    assert (impedances(data), data.points[0].frequency_hz, data.skipped) == (approx([100 - 200j]), approx(1e6), [])


def test_stray_points_are_skipped_and_named(tmp_path):
    rows = [
        "# Hz S RI R 50",
        "0 0.9 0.1",
        "1e6 nan nan",
        "2e6 0 0",
        "3e6 1 0",
        "4e6 0.9",
        "ch> scan",
        *["5e6 1.02 -0.1"] * 4,
    ]
    data = read(tmp_path, "\n".join(rows))
    assert [note.split()[1] for note in data.skipped] == ["2", "3", "4", "5", "6", "7"]
    assert len(data.points) == 4 and data.points[0].resistance_ohm < 0


def test_a_version_2_record_that_stops_short_is_named(tmp_path):
    text = "[Version] 2.0\n# MHz Z RI\n[Number of Ports] 1\n[Network Data]\n1 100\n2 100 -200\n3\n100\n[End]"
    data = read(tmp_path, text, "a.ts")
    assert impedances(data) == approx([100 - 200j])
    assert data.skipped == [f"Line {line} was skipped: it has 2 numbers instead of 3." for line in (5, 8)]


def test_a_perfect_match_is_not_a_stray_zero(tmp_path):
    assert impedances(read(tmp_path, "# Hz S RI R 50\n" + "1e6 0 0\n" * 6)) == [50] * 6


@pytest.mark.parametrize(
    ("text", "name", "says"),
    [
        ("", "a.s1p", "no usable"),
        ("# MHz H RI\n1 1 1", "a.s2p", '"H"'),
        ("# MHz S RI R 0\n1 0 0", "a.s1p", "reference"),
        ("1 0 0 0 0 0 0", "a.s3p", "3 ports"),
    ],
)
def test_what_cannot_be_read_names_the_cause(tmp_path, text, name, says):
    with pytest.raises(InputError, match=says):
        read(tmp_path, text, name)
