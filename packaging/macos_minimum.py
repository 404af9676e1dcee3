"""The oldest macOS that the app runs on, held against what its binaries say of themselves.

A wheel's name is no guide: SciPy's for Apple silicon is named for macOS 12.0, and its binaries need 12.3.

python macos_minimum.py FOLDER
"""

import sys
from collections.abc import Iterator
from pathlib import Path

OLDEST_MACOS = "12.3"

Version = tuple[int, ...]


def minimums_of(binary: Path) -> Iterator[Version]:
    """One for each processor that it is built for."""
    from macholib import mach_o
    from macholib.MachO import MachO

    for header in MachO(str(binary), allow_unknown_load_commands=True).headers:
        for command, details, _ in header.commands:
            if command.cmd == mach_o.LC_BUILD_VERSION:
                yield _unpacked(details.minos)
            elif command.cmd == mach_o.LC_VERSION_MIN_MACOSX:
                yield _unpacked(details.version)


def _unpacked(number: int) -> Version:
    """Version X.Y.Z is packed as 0xXXXXYYZZ (Apple's mach-o/loader.h)."""
    major = number >> 16
    minor = (number >> 8) & 0xFF
    return major, minor


def check_binaries(folder: Path) -> None:
    """Stops the build if any binary in the folder needs a later macOS than we promise."""
    from macholib.util import is_platform_file

    promised = tuple(map(int, OLDEST_MACOS.split(".")))
    binaries = [path for path in sorted(folder.rglob("*")) if path.is_file() and is_platform_file(str(path))]
    if not binaries:
        raise SystemExit(f"There is no macOS binary in {folder}.")
    too_new = [
        f"{binary.relative_to(folder)} needs macOS {major}.{minor}"
        for binary in binaries
        for major, minor in minimums_of(binary)
        if (major, minor) > promised
    ]
    if too_new:
        raise SystemExit("\n  ".join([f"The app must run on macOS {OLDEST_MACOS}, but:", *too_new]))
    print(f"{len(binaries)} binaries ask for macOS {OLDEST_MACOS} or older")


if __name__ == "__main__":
    check_binaries(Path(sys.argv[1]))
