"""Run tests on a Windows Python under Wine, with the installers' pinned libraries.

python check_windows_tests.py           those of files, paths, encodings and the command line
python check_windows_tests.py tests     all of them; any other arguments go to pytest too
"""

import os
import shutil
import sys
from pathlib import Path

from freeze import ROOT
from wine.computer import AWKWARD_USER
from wine.python import windows_python

TESTS_OF_THE_SYSTEM = [
    "tests/design/file",
    "tests/design/test_released.py",
    "tests/formats",
    "tests/gui/files",
    "tests/gui/startup",
    "tests/test_cli.py",
    "tests/test_cli_progress.py",
    "tests/test_docs.py",
    "tests/test_other_systems.py",
    "tests/test_packaging.py",
]
# Windows' own fonts are not ours to fetch, so the tests get the one that they have on Linux.
FONTS = Path("/usr/share/fonts/truetype/dejavu")


def run_tests(arguments: list[str]) -> int:
    os.chdir(ROOT)
    # There is no nec2c, ngspice or pdftotext in there.
    os.environ.pop("ANTDESIGNER_SKIP_NOTHING", None)
    with windows_python("test", AWKWARD_USER) as python:
        for font in "DejaVuSans.ttf", "DejaVuSans-Bold.ttf":
            shutil.copy(FONTS / font, python.computer.drive / "windows" / "Fonts")
        return python.run("-m", "pytest", "-q", "--color=no", *arguments)


if __name__ == "__main__":
    sys.exit(run_tests(sys.argv[1:] or TESTS_OF_THE_SYSTEM))
