"""The per-user Windows installer. On Linux, the app in it is frozen under Wine."""

import subprocess
import sys
from pathlib import Path

from freeze import ASSETS, DIST, FILES, ROOT, VERSION, announce, freeze, frozen_folder
from prerequisites import find_program
from wine.python import windows_python

INSTALLER = DIST / f"AntDesigner-{VERSION}-setup.exe"


def freeze_under_wine() -> Path:
    folder = frozen_folder("win32")
    with windows_python("package") as python:
        if python.run(ROOT / "packaging" / "freeze.py") != 0:
            raise SystemExit("Freezing the app under Wine failed, for the reason above.")
        python.add_notices(folder)
    return folder


def make_installer(folder: Path) -> None:
    values = {
        "VERSION": VERSION,
        "SOURCE": folder,
        "TARGET": INSTALLER,
        "ICON": ASSETS / "icon.ico",
        "PICTURE": ASSETS / "installer.bmp",
        "LICENCE": ROOT / "LICENSE",
    }
    definitions = [f"-D{name}={value}" for name, value in values.items()]
    makensis = find_program("makensis") or "makensis"
    subprocess.run([makensis, "-V2", "-WX", *definitions, FILES / "installer.nsi"], check=True)


if __name__ == "__main__":
    try:
        make_installer(freeze() if sys.platform == "win32" else freeze_under_wine())
    except subprocess.CalledProcessError as error:
        sys.exit(f"The build stopped, because {Path(error.cmd[0]).name} failed for the reason above.")
    announce(INSTALLER)
