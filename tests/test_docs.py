"""The manual's examples run, its links lead somewhere, and it names every key."""

import re
import shlex

import pytest

from antdesigner import Ferrite, Loop, Receiver, Signal, Space, Stations, Wire
from antdesigner.cli import main
from antdesigner.design.inputs.declarations import Choice
from antdesigner.design.tuning_coil import TuningCoil
from tests.helpers import ROOT

RELEASES_ON_GITHUB = "../../releases"
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def block(name, language):
    return re.search(rf"(?s)```{language}\n(.*?)```", page(name))[1]


@pytest.fixture(autouse=True)
def the_manuals_files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "garden.antdesign").write_text(block("design-file.md", "toml"))
    (tmp_path / "stations.csv").write_text(block("stations.md", "csv"))
    (tmp_path / "sweep.s1p").write_text("# MHz Z RI R 1\n1 25 -880\n")


@pytest.mark.parametrize("command", block("commands.md", "console").splitlines())
def test_the_commands(command, capsys):
    assert main(shlex.split(command)[1:]) == 0
    assert "skipped" not in capsys.readouterr().err


def test_the_python_example(tmp_path):
    exec(block("commands.md", "python"), {})
    assert 'name = "Taller"' in (tmp_path / "taller.antdesign").read_text()


@pytest.mark.parametrize("path", PAGES, ids=lambda path: str(path.relative_to(ROOT)))
def test_links(path):
    targets = re.findall(r"\]\(([^)]+)\)", path.read_text(encoding="utf-8"))
    files = [each for each in targets if each != RELEASES_ON_GITHUB]
    assert [each for each in files if not (path.parent / each).is_file()] == []


def test_every_key_and_choice_is_in_the_manual():
    text = page("design-file.md")
    absent = []
    for kind in Signal, Wire, Loop, Ferrite, Receiver, TuningCoil, Stations, Space:
        for path, holder, declared in kind().walk():
            if path[-1] in holder.DERIVED:
                continue
            words = [f"`{path[-1]}`", *(declared.options if isinstance(declared, Choice) else ())]
            absent += [word for word in words if word not in text]
    assert absent == []
