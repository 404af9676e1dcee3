"""A new Windows 10 in a temporary folder: what Wine calls a prefix."""

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from subprocess import DEVNULL, PIPE, STDOUT

# The home and the temporary folder then have a space in their names, and letters that Windows-1252 lacks.
AWKWARD_USER = "Иван Dvořák"
# A step that hangs, as on a message that nobody is there to answer, fails after this many seconds.
_PATIENCE = 600


def windows_path(path: Path) -> str:
    """Wine keeps drive C in a folder, and shows the whole of Linux as drive Z."""
    whole, _, on_drive_c = str(path).partition("/prefix/drive_c/")
    with_drive = f"C:/{on_drive_c}" if on_drive_c else f"Z:{whole}"
    return with_drive.replace("/", "\\")


def conda_install(folder: Path, package: str) -> None:
    """The Windows build of one of conda-forge's packages."""
    source = ["--no-rc", "--channel=conda-forge", "--platform=win-64"]
    places = [f"--prefix={folder}", f"--root-prefix={folder.with_name('conda')}"]
    subprocess.run(["micromamba", "create", "--yes", "--quiet", *source, *places, package], check=True)


class Computer:
    def __init__(self, folder: Path, user: str) -> None:
        self.folder = folder
        self.drive = folder / "prefix" / "drive_c"
        self.home = self.drive / "users" / user
        self.environment = {
            **os.environ,
            "USER": user,
            # Wine links the user's Documents and menus to the Linux home, which is not ours to change.
            "HOME": str(folder / "no-home"),
            "XDG_CONFIG_HOME": str(folder / "no-home"),
            "LC_ALL": "C.UTF-8",
            "WINEPREFIX": str(self.drive.parent),
            "WINEDEBUG": "-all",
            # Wine would offer to download .NET and a browser, and would add our app to the Linux desktop's menu.
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",
        }

    def switch_on(self) -> None:
        self.drive.parent.mkdir()
        # Wine's services start here and stay, or they would hold open the pipes of the next program to run.
        for command in ["wineserver", "--persistent"], ["wine", "wineboot"]:
            subprocess.run(command, env=self.environment, stdin=DEVNULL, stdout=DEVNULL, stderr=DEVNULL, check=True)
        self.pretend_to_be("win10")
        self._add_microsofts_c_library()

    def switch_off(self) -> None:
        for action in "--kill", "--wait":
            subprocess.run(["wineserver", action], env=self.environment)

    def pretend_to_be(self, version: str) -> None:
        self.run("winecfg", "-v", version).check_returncode()

    def _add_microsofts_c_library(self) -> None:
        """Windows 10 comes with it. Wine's own lacks the complex functions that NumPy calls."""
        conda_install(self.folder / "ucrt", "ucrt")
        shutil.copy(self.folder / "ucrt" / "ucrtbase.dll", self.drive / "windows" / "system32")
        self.environment["WINEDLLOVERRIDES"] += ";ucrtbase=n,b"

    def start(self, *command: str | Path, errors_to: int = PIPE) -> subprocess.Popen[str]:
        """Under Wine, Python fails to start unless all three of its streams are pipes."""
        words = [windows_path(word) if isinstance(word, Path) else word for word in command]
        return subprocess.Popen(
            ["wine", *words],
            env=self.environment,
            stdin=PIPE,
            stdout=PIPE,
            stderr=errors_to,
            encoding="utf-8",
            errors="replace",
        )

    def run(self, *command: str | Path) -> subprocess.CompletedProcess[str]:
        program = self.start(*command)
        output, errors = program.communicate(timeout=_PATIENCE)
        return subprocess.CompletedProcess(command, program.returncode, output, errors)

    def double_click(self, file: Path) -> subprocess.Popen[str]:
        """What this gives ends when the program that opened the file does."""
        # Windows looks among the user's file types as well as the machine's. Wine looks only among the machine's.
        self.run("reg", "copy", r"HKCU\Software\Classes", r"HKLM\Software\Classes", "/s", "/f").check_returncode()
        return self.start("start", "/wait", "/unix", str(file))

    def run_aloud(self, *command: str | Path) -> int:
        """Shows the output as it comes, and gives the exit status."""
        with self.start(*command, errors_to=STDOUT) as program:
            for line in program.stdout or ():
                sys.stdout.write(line)
                sys.stdout.flush()
        return program.returncode


@contextmanager
def new_computer(user: str) -> Iterator[Computer]:
    with tempfile.TemporaryDirectory(prefix="antdesigner-wine-") as folder:
        computer = Computer(Path(folder), user)
        try:
            computer.switch_on()
            yield computer
        finally:
            computer.switch_off()
