import csv
import io
import json
import os
import subprocess
import sys
from dataclasses import replace

import pytest
from pytest import approx

from antdesigner import Design, Loop, Signal, Wire, __version__, save
from antdesigner.cli import main
from antdesigner.design.named_sets import named_set
from tests.helpers import AWKWARD_NAMES, EXAMPLES, ROOT, design_path, example_path

FIRST = design_path()


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "list.csv").write_text(
        "name,frequency_khz,power_kw,latitude,longitude\nNorth,702,50,-33,151.2\nBad,0,1,1,1\n"
    )
    (tmp_path / "sweep.s1p").write_text("# MHz Z RI R 1\n1 120 -880\n0 0 0\n")

    def command(*words):
        status = main([str(word) for word in words])
        return status, *capsys.readouterr()

    return command


def test_the_papers_example(run):
    data = json.loads(run("calc", example_path("textbook"), "--json")[1])
    wire, loop = data["antennas"]
    assert (data["best"], wire["dominant_loss"], loop["dominant_loss"]) == ("Vertical wire", "ground", "wire")
    assert wire["resistance_ohm"] == approx({"ground": 73, "wire": 0.097, "radiation": 0.027}, rel=0.018)
    assert (round(wire["available_power_w"] * 1e9), round(wire["lossless_limit_w"] * 1e6)) == (24, 64)
    assert (round(loop["available_power_w"] * 1e9, 2), round(loop["resistance_ohm"]["wire"], 1)) == (0.67, 1.2)
    assert wire["warnings"] == loop["warnings"] == []


def test_the_json_names_are_all_still_there(run):
    data = json.loads(run("calc", FIRST, "--json")[1])
    wire, loop = data["antennas"]
    common = (
        "name kind effective_height_m emf_rms_v reactance_ohm resistance_ohm dominant_loss available_power_w "
        "lossless_limit_w warnings receiver advice"
    )
    tuned = (
        "coupling_capacitance_f tuning_capacitance_f coil_inductance_h coil_q tap load_ohm rf_power_w "
        "dc_voltage_v audio_power_w sound_level_db bandwidth_hz tunes loudness budget_db biggest_loss"
    )
    assert {"model", "frequency_hz", "field_rms_v_per_m", "best", "verdict", "best_in_other_soil"} <= set(data)
    assert {*common.split(), "available_power_range_w", "resonant_frequency_hz"} <= set(wire)
    assert {*common.split(), "inductance_h", "self_resonance_hz"} <= set(loop)
    assert set(tuned.split()) <= set(wire["receiver"]) & set(loop["receiver"])


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_calc_gives_a_verdict_and_advice_for_every_example(run, path):
    status, out, err = run("calc", path)
    assert (status, err) == (0, "")
    assert " loses most" in " ".join(out.split()) and "What helps" in out


def test_a_design_without_antennas(run):
    save(Design(), "a.antdesign")
    for command, *rest in (
        ["calc"],
        ["calc", "--json"],
        ["sweep"],
        ["stations", "list.csv", "--at", "QF56"],
        ["export", "a.csv"],
    ):
        assert run(command, "a.antdesign", *rest)[0] == 0
    for command, *rest in ["export", "a.nec"], ["fit", "sweep.s1p"]:
        assert "no antenna" in run(command, "a.antdesign", *rest)[2]


def test_sweep(run):
    rows = list(
        csv.DictReader(io.StringIO(run("sweep", FIRST, "--from", "530kHz", "--to", "1,7 MHz", "--points", "3")[1]))
    )
    assert list(rows[0])[:3] == ["name", "frequency_hz", "available_power_w"]
    assert [(row["name"], float(row["frequency_hz"])) for row in rows[2:5]] == [
        ("Garden wire", 1.7e6),
        ("Indoor frame", 530e3),
        ("Indoor frame", 1115e3),
    ]


def test_a_sweep_says_where_the_set_tunes_and_keeps_its_warnings(run):
    receiver = replace(named_set(), diode="HSMS-2860")
    save(Design(signal=Signal(field_strength=3), antennas=(Wire.starter(),), receiver=receiver), "a.antdesign")
    _, out, err = run("sweep", "a.antdesign", "--from", "200kHz", "--to", "1MHz", "--points", "2")
    assert [row["tunes"] for row in csv.DictReader(io.StringIO(out))] == ["0", "1"] and "breakdown" in err


def test_figures_outside_a_models_range_are_marked_in_sweeps_and_lists(run):
    save(Design(antennas=(Loop(turns=60),)), "a.antdesign")
    assert "At 1700 kHz: The loop tunes itself to" in run("sweep", "a.antdesign")[2]
    assert run("stations", "a.antdesign", "list.csv", "--at", "QF56")[1].count("⚠") == 2


def test_stations_from_a_southern_position(run):
    status, out, err = run("stations", FIRST, "list.csv", "--at", "-34,151.2", "--json")
    (station,) = json.loads(out)["stations"]
    assert (status, station["name"], station["bearing_deg"], station["distance_m"]) == (
        0,
        "North",
        0,
        approx(110_913, abs=5),
    )
    assert {"name", "available_power_w", "sound_level_db"} <= set(station["antennas"][1])
    assert "Line 3" in err


def test_a_place_in_doubt_is_refused_with_its_choices(run):
    status, out, err = run("stations", FIRST, "list.csv", "--at", "Portland")
    assert (status, out) == (2, "") and '"Portland, Oregon"' in err and '"Portland, Maine"' in err


def test_two_lists_are_merged_and_the_sea_is_counted(run, tmp_path):
    """Boston to Provincetown is mostly Massachusetts Bay, and Boston to Worcester all land."""
    (tmp_path / "a.csv").write_text("name,kHz,kW,latitude,longitude\nWXA,900,1,42.05,-70.19\n")
    (tmp_path / "b.csv").write_text("name\tkHz\tkW\ttown\nWXA\t900\t1\tProvincetown\nWXB\t990\t1\tWorcester, MA\n")
    status, out, err = run("stations", example_path("textbook"), "a.csv", "b.csv", "--at", "42.36,-71.06", "--json")
    data = json.loads(out)
    over_the_bay, inland = data["stations"]
    assert status == 0 and "near Boston" in err and "near Boston" in data["position"]["near"]
    assert over_the_bay["sea_share"] > 0.75 and inland["sea_share"] == 0
    assert (over_the_bay["at_town"], inland["at_town"]) == (False, True)
    poorest, richest = inland["soil_doubt_db"]
    assert poorest < over_the_bay["soil_doubt_db"][0] < 0 < over_the_bay["soil_doubt_db"][1] < richest


def test_fit(run):
    _, out, err = run("fit", FIRST, "sweep.s1p", "--antenna", "garden WIRE", "--json")
    data = json.loads(out)
    assert data["measured"] == [{"frequency_hz": 1e6, "resistance_ohm": 120, "reactance_ohm": -880}]
    # Dwight's formula for this rod: 0.716 / conductivity.
    assert data["fitted"]["conductivity_s_per_m"] == approx(0.716 / 118, rel=0.1)
    assert "Line 3" in err


@pytest.mark.parametrize(
    ("words", "says"),
    [
        (["calc", "missing.antdesign"], "missing.antdesign"),
        (["calc", "."], "not an ordinary file"),
        (["calc"], "FILE"),
        (["clac", FIRST], "clac"),
        (["sweep", FIRST, "--points", "100001"], "--points"),
        (["sweep", FIRST, "--from", "2 MHz"], "Swap"),
        (["sweep", FIRST, "--to", "40MHz"], "30 MHz"),
        (["stations", FIRST], "no stations"),
        (["stations", FIRST, "list.csv"], "--at"),
        (["stations", FIRST, "list.csv", "--at", "home"], "not a town"),
        (["stations", FIRST, FIRST], "--columns"),
        (["export", FIRST, "a.docx"], ".pdf"),
        (["export", FIRST, "nowhere/a.csv"], "Cannot write"),
        (["export", FIRST, "a.nec", "--antenna", "Garden wyre"], 'Did you mean "Garden wire"'),
        (["fit", FIRST, "list.csv"], "Touchstone"),
    ],
)
def test_bad_input_is_one_message_and_status_2(run, words, says):
    status, out, err = run(*words)
    assert (status, out, err.count("antdesigner:")) == (2, "", 1)
    assert says in err


@pytest.mark.parametrize("name", AWKWARD_NAMES)
def test_a_name_stays_one_cell_of_text(run, tmp_path, name):
    save(Design(antennas=(Wire(name=name), Loop())), "a.antdesign")
    run("export", "a.antdesign", "a.csv")
    for text in (tmp_path / "a.csv").read_text(encoding="utf-8-sig"), run("sweep", "a.antdesign", "--points", "1")[1]:
        assert [row[0] for row in csv.reader(io.StringIO(text))] == [
            "name",
            "'=1+1" if name == "=1+1" else name,
            "Loop",
        ]


def test_the_commands_do_not_load_qt(run):
    script = f"""
import sys
from antdesigner.cli import main
for words in ["calc"], ["sweep"], ["stations", "list.csv", "--at", "QF56"], ["export", "a.cir"]:
    assert main([words[0], {str(FIRST)!r}, *words[1:]]) == 0
assert not [name for name in sys.modules if name.startswith(("PySide6", "pyqtgraph"))]
"""
    assert (
        subprocess.run(
            [sys.executable, "-c", script], env=os.environ | {"PYTHONPATH": str(ROOT)}, capture_output=True
        ).returncode
        == 0
    )


def test_version(capsys):
    with pytest.raises(SystemExit):
        main(["--version"])
    assert capsys.readouterr().out == f"AntDesigner {__version__}\n"


def test_check_has_its_promised_names_and_a_reading_reorders_the_suspects(run):
    def checked(*words):
        return json.loads(run("check", example_path("water-pipe"), "--json", *words)[1])

    data = checked()
    steps = {each["name"]: each for each in data["steps"]}
    assert all(each["how"] and each["expect"] for each in data["steps"])
    assert (steps["coil-resistance"]["unit"], steps["dc-voltage"]["unit"]) == ("ohm", "V")
    assert steps["dc-voltage"]["low"] < steps["dc-voltage"]["high"] and "low" not in steps["earpiece-click"]
    open_ground = next(each for each in data["suspects"] if each["fault"] == "ground-open")
    assert "clamp" in open_ground["remedy"]
    assert checked("--dc", open_ground["dc_voltage_v"])["suspects"][0]["fault"] == "ground-open"
    assert checked("--dc", "0")["suspects"][0]["dc_voltage_v"] < 3e-4
    assert checked("--dc", "-34mV") == checked("--dc", "0,034")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--dc", "lots"], '--dc: "lots" is not understood'),
        (["--dc", "nan"], '--dc: "nan" is not understood'),
        (["--antenna", "Kite"], 'No antenna is called "Kite"'),
    ],
)
def test_check_refuses_bad_input(run, words, message):
    status, out, error = run("check", FIRST, *words)
    assert (status, out) == (2, "") and message in error


def test_the_program_is_configured_before_numpy_is_loaded():
    """OpenBLAS reads its number of threads once, when it is loaded."""
    script = "import sys, antdesigner.__main__; print('numpy' in sys.modules)"
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout.strip() == "False"
