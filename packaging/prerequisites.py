"""Say what a build lacks, before any of it is done. This runs before any library is installed.

python prerequisites.py THIS_SYSTEM SYSTEM_TO_BUILD_FOR
"""

import os
import platform
import shutil
import sys
from pathlib import Path

# The pinned PySide6 has no wheel for a later one.
NEWEST_PYTHON = (3, 13)

# For each system and each that it can build for: the programs that this takes, and how to get them.
_PROGRAMS = {
    ("linux", "linux"): {
        "strip": "binutils: sudo apt install binutils",
        "patchelf": "patchelf: sudo apt install patchelf",
        "xz": "xz: sudo apt install xz-utils",
        "dpkg-deb": "dpkg: build on Debian or Ubuntu",
    },
    ("linux", "windows"): {
        "wine": "Wine: sudo apt install wine wine64",
        "makensis": "NSIS: sudo apt install nsis",
        "micromamba": "micromamba, which fetches a Windows Python: "
        "see https://mamba.readthedocs.io/en/latest/installation/micromamba-installation.html",
    },
    ("windows", "windows"): {"makensis": "NSIS: winget install NSIS.NSIS, or see https://nsis.sourceforge.io"},
    ("macos", "macos"): {"lipo": "Apple's command line tools: xcode-select --install"},
}


def find_program(name: str) -> str | None:
    """NSIS's own installer does not put it on the path."""
    nsis_folder = Path(os.environ.get("PROGRAMFILES(X86)", "")) / "NSIS"
    return shutil.which(name) or shutil.which(name, path=nsis_folder)


def obstacle(this_system: str, target: str) -> str | None:
    """Why the build cannot be made here, and the remedy."""
    if (this_system, target) not in _PROGRAMS:
        possible = " or ".join(each for builder, each in _PROGRAMS if builder == this_system)
        return f"This system cannot build an installer for “{target}”. It can for {possible}."
    if this_system != target and platform.machine() != "x86_64":
        return f"Wine runs the Windows Python only on an x86-64 processor, and this one is {platform.machine()}."
    if this_system == target and sys.version_info[:2] > NEWEST_PYTHON:
        newest = ".".join(map(str, NEWEST_PYTHON))
        return f"The installers' Qt needs Python {newest} or older, and this is {platform.python_version()}."
    programs = _PROGRAMS[this_system, target]
    missing = [remedy for program, remedy in programs.items() if not find_program(program)]
    if missing:
        return "\n  ".join(["To build the installer, first install:", *missing])
    return None


if __name__ == "__main__":
    sys.exit(obstacle(this_system=sys.argv[1], target=sys.argv[2]))
