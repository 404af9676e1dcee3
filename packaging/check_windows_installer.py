"""Install the real Windows app under Wine, use it, upgrade it and remove it, as a user with no Python would.

It takes the installer that `python run.py package windows` left in dist/, and needs an X display.
"""

import json
import math
import subprocess
import sys
from pathlib import Path
from typing import Any

from antdesigner import load
from freeze import ROOT, VERSION, frozen_folder
from windows import INSTALLER
from wine.computer import AWKWARD_USER, Computer, new_computer
from wine.desktop import press, wait_for, window_titled

EXAMPLE = ROOT / "resources" / "examples" / "00-wire-or-loop.antdesign"
UNINSTALL_KEY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\AntDesigner"
EXTENSION_KEY = r"HKCU\Software\Classes\.antdesign"
FILE_TYPE_KEY = r"HKCU\Software\Classes\AntDesigner.Design"
LARGEST_DOWNLOAD = 70_000_000


class Trial:
    """Each step starts from where the last one left the computer."""

    def __init__(self, computer: Computer) -> None:
        self.computer = computer
        self.program = computer.home / "AppData" / "Local" / "Programs" / "AntDesigner"
        self.settings = computer.home / "AppData" / "Local" / "AntDesigner" / "settings.ini"
        self.design = computer.home / "Documents" / "Мои радио 収音機" / "Drát přes dvůr.antdesign"
        self.title = f"{self.design.stem} – AntDesigner"

    def refuse_an_old_windows(self) -> None:
        self.computer.pretend_to_be("win7")
        assert self.computer.run(INSTALLER, "/S").returncode != 0
        assert not self.program.exists()
        self.computer.pretend_to_be("win10")

    def install(self) -> None:
        assert INSTALLER.stat().st_size <= LARGEST_DOWNLOAD
        self._output_of(INSTALLER, "/S")
        assert self._installed_files() == _files_in(frozen_folder("win32"))
        assert self._menu_entries()
        assert VERSION in self._registry(UNINSTALL_KEY)
        assert "AntDesigner" not in self._registry(r"HKLM\Software\Classes"), "it wrote for all users"

    def pass_the_smoke_test(self) -> None:
        assert "smoke test passed" in self._output_of(self.program / "antdesigner-cli.exe", "smoke-test")

    def calculate_as_on_linux(self) -> None:
        self.design.parent.mkdir(parents=True)
        # As Notepad saves it.
        self.design.write_text(EXAMPLE.read_text(encoding="utf-8"), encoding="utf-8-sig", newline="\r\n")
        on_windows = self._output_of(self.program / "antdesigner-cli.exe", "calc", self.design, "--json")
        on_linux = subprocess.check_output([sys.executable, "-m", "antdesigner", "calc", EXAMPLE, "--json"])
        _assert_alike(json.loads(on_windows), json.loads(on_linux))

    def open_a_design_change_it_and_save_it(self) -> None:
        antennas_before = len(load(self.design).antennas)
        self.app = self.computer.double_click(self.design)
        press(self.title, "ctrl+d")
        press(f"{self.design.stem}* – AntDesigner", "ctrl+s")
        wait_for("the design to be saved", lambda: window_titled(self.title))
        assert len(load(self.design).antennas) == antennas_before + 1

    def refuse_to_upgrade_the_open_app(self) -> None:
        files_before = self._installed_files()
        assert self.computer.run(INSTALLER, "/S").returncode != 0
        assert self._installed_files() == files_before

    def quit(self) -> None:
        press(self.title, "ctrl+q")
        assert self.app.wait(timeout=60) == 0
        assert not self.settings.with_name("errors.log").exists()

    def upgrade(self) -> None:
        """Over an install that is made to look older: with other programs, a library too many and a lower version."""
        for name in "AntDesigner.exe", "antdesigner-cli.exe", "_internal/since-dropped.dll":
            (self.program / name).write_bytes(b"old")
        self._output_of("reg", "add", UNINSTALL_KEY, "/v", "DisplayVersion", "/d", "0.0.1", "/f")
        settings_before = self.settings.read_bytes()

        self._output_of(INSTALLER, "/S")
        assert self._installed_files() == _files_in(frozen_folder("win32"))
        assert VERSION in self._registry(UNINSTALL_KEY)
        assert self.settings.read_bytes() == settings_before
        assert VERSION in self._output_of(self.program / "antdesigner-cli.exe", "--version")

    def uninstall(self) -> None:
        saved_beside_it = self.program / "mine.antdesign"
        saved_beside_it.write_bytes(self.design.read_bytes())
        # It hands over to a copy of itself, and returns at once.
        self._output_of(self.program / "Uninstall.exe", "/S")
        wait_for("the uninstaller to end", lambda: not self._registry(UNINSTALL_KEY))
        assert list(self.program.iterdir()) == [saved_beside_it]
        assert self.design.exists() and self.settings.exists()
        assert not self._menu_entries()
        assert not self._registry(EXTENSION_KEY) and not self._registry(FILE_TYPE_KEY)

    def _output_of(self, *command: str | Path) -> str:
        done = self.computer.run(*command)
        assert done.returncode == 0, done
        return done.stdout

    def _registry(self, key: str) -> str:
        """All that is under a key, or nothing if there is no such key."""
        done = self.computer.run("reg", "query", key, "/s")
        return done.stdout if done.returncode == 0 else ""

    def _installed_files(self) -> dict[str, int]:
        files = _files_in(self.program)
        del files["Uninstall.exe"]
        return files

    def _menu_entries(self) -> list[Path]:
        return list(self.computer.home.glob("AppData/**/Start Menu/Programs/AntDesigner.lnk"))


def _files_in(folder: Path) -> dict[str, int]:
    """With the size of each."""
    return {str(path.relative_to(folder)): path.stat().st_size for path in folder.rglob("*") if path.is_file()}


def _assert_alike(first: Any, second: Any, name: str = "") -> None:
    """Two systems' JSON, whose numbers may differ by rounding."""
    if isinstance(first, dict):
        assert first.keys() == second.keys(), name
        for key in first:
            _assert_alike(first[key], second[key], f"{name}.{key}")
    elif isinstance(first, list):
        for pair in zip(first, second, strict=True):
            _assert_alike(pair[0], pair[1], name)
    elif isinstance(first, float):
        assert math.isclose(first, second, rel_tol=1e-6), f"{name} is {first}, and not {second}"
    else:
        assert first == second, f"{name} is {first!r}, and not {second!r}"


def check(computer: Computer) -> None:
    trial = Trial(computer)
    steps = [
        trial.refuse_an_old_windows,
        trial.install,
        trial.pass_the_smoke_test,
        trial.calculate_as_on_linux,
        trial.open_a_design_change_it_and_save_it,
        trial.refuse_to_upgrade_the_open_app,
        trial.quit,
        trial.upgrade,
        trial.uninstall,
    ]
    for step in steps:
        print(step.__name__.replace("_", " "), flush=True)
        step()
    print("The Windows installer passed")


if __name__ == "__main__":
    with new_computer(AWKWARD_USER) as new:
        check(new)
