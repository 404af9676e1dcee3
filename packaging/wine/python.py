"""A Windows Python from conda-forge, with the installers' pinned libraries, that runs this clone under Wine."""

import json
import shutil
import subprocess
import sys
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .computer import Computer, conda_install, new_computer, windows_path

_ROOT = Path(__file__).resolve().parents[2]
_VERSION = "3.12"
# Linux's pip leaves out what is needed only on Windows, even when it installs for Windows.
_ONLY_ON_WINDOWS = {
    "package": ["colorama", "pefile", "pywin32-ctypes"],
    "test": ["colorama", "tzdata"],
}


class WindowsPython:
    def __init__(self, computer: Computer) -> None:
        self.computer = computer
        self._folder = computer.drive / "python"
        self._site_packages = self._folder / "Lib" / "site-packages"

    def install(self, group: str) -> None:
        """With the project's libraries, and one of its dependency groups."""
        conda_install(self._folder, f"python={_VERSION}")
        # micromamba puts pip where Linux would, in a `lib` that Windows cannot tell from `Lib`.
        shutil.rmtree(self._folder / "lib", ignore_errors=True)
        # This calls a function that Wine lacks, and Python does without it.
        (self._folder / "DLLs" / "_wmi.pyd").unlink()
        shutil.copy(self._folder / "LICENSE_PYTHON.txt", self._folder / "LICENSE.txt")
        self._install_libraries(group)
        shutil.copy(Path(__file__).with_name("workarounds.py"), self._site_packages / "sitecustomize.py")
        self.computer.environment["WINEPATH"] = windows_path(self._folder / "Library" / "bin")
        self.computer.environment["PYTHONPATH"] = windows_path(_ROOT)

    def _install_libraries(self, group: str) -> None:
        settings = tomllib.loads((_ROOT / "pyproject.toml").read_text(encoding="utf-8"))
        libraries = settings["project"]["dependencies"] + settings["dependency-groups"][group] + _ONLY_ON_WINDOWS[group]
        options = [
            "--quiet",
            "--disable-pip-version-check",
            "--no-compile",
            "--no-warn-conflicts",
            "--only-binary=:all:",
            "--platform=win_amd64",
            f"--python-version={_VERSION}",
            f"--target={self._site_packages}",
            f"--constraint={_ROOT / 'packaging' / 'constraints.txt'}",
        ]
        subprocess.run([sys.executable, "-m", "pip", "install", *options, *libraries], check=True)

    def run(self, *arguments: str | Path) -> int:
        return self.computer.run_aloud(self._folder / "python.exe", *arguments)

    def add_notices(self, frozen: Path) -> None:
        """conda keeps zlib, libffi and the like apart from Python. Each that the app carries needs its own notice."""
        carried = {library.name.lower() for library in frozen.glob("_internal/*.dll")}
        for record in sorted(self._folder.glob("conda-meta/*.json")):
            package = json.loads(record.read_bytes())
            names = {Path(file).name.lower() for file in package["files"]}
            if package["name"] != "python" and names & carried:
                notices = Path(package["extracted_package_dir"]) / "info" / "licenses"
                other_formats = shutil.ignore_patterns("*.DOCX", "*.RTF")
                shutil.copytree(notices, frozen / "licences" / package["name"], ignore=other_formats)
                with (frozen / "licences" / "VERSIONS.txt").open("a", encoding="utf-8", newline="\r\n") as versions:
                    print(package["name"], package["version"], file=versions)


@contextmanager
def windows_python(group: str, user: str = "builder") -> Iterator[WindowsPython]:
    with new_computer(user) as computer:
        python = WindowsPython(computer)
        python.install(group)
        yield python
