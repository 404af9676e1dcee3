"""Set up a private environment if need be, then run AntDesigner, its tests or its packaging.

python run.py [ARGUMENTS]        the window, or any of its commands
python run.py test [ARGUMENTS]   the tests
python run.py package            the installers for this system, in dist/
python run.py package windows    the Windows installer, on Windows or on Linux
"""

import hashlib
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
SETTINGS = ROOT / "pyproject.toml"
PACKAGING = ROOT / "packaging"
PINS = PACKAGING / "constraints.txt"
ATLAS = ROOT / "resources" / "atlas" / "made-from.txt"
THIS_SYSTEM = {"win32": "windows", "darwin": "macos"}.get(sys.platform, "linux")


def recipe() -> str:
    """What an install follows from: the project's settings and pins, and the code that makes the atlas."""
    folders = PACKAGING / "atlas", ROOT / "antdesigner" / "design" / "places"
    sources = sorted(path for folder in folders for path in folder.glob("*.py"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in [SETTINGS, PINS, *sources])).hexdigest()


def install(group: str) -> Path:
    """A Python with the project and one of its dependency groups. It is kept while the recipe stays the same."""
    import tomllib

    # The installers' pinned libraries live apart, so that a clone runs and tests the newest ones.
    is_pinned = group == "package"
    environment = ROOT / ("build/venv" if is_pinned else ".venv")
    python = environment / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
    stamp = environment / f"installed-{group}"
    is_there = all(path.exists() for path in (python, ATLAS, stamp))
    if is_there and stamp.read_text(encoding="utf-8") == recipe():
        return python

    name = environment.relative_to(ROOT)
    print(f"Setting up {name}, which takes a minute or two the first time.", file=sys.stderr, flush=True)
    if not python.exists() or subprocess.run([python, "-m", "pip", "--version"], capture_output=True).returncode:
        venv.create(environment, with_pip=True, symlinks=sys.platform != "win32")
    extras = tomllib.loads(SETTINGS.read_text(encoding="utf-8"))["dependency-groups"].get(group, [])
    pins = ["--constraint", str(PINS)] if is_pinned else []
    pip = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, *pins, "--editable", str(ROOT), *extras], check=True, stdout=sys.stderr)
    stamp.write_text(recipe(), encoding="utf-8")
    return python


def python_for(group: str) -> Path:
    try:
        return install(group)
    except (subprocess.CalledProcessError, OSError):
        sys.exit("The set-up failed. It needs the internet once and, on Debian or Ubuntu, the package python3-venv.")


def package(system: str) -> int:
    # A missing tool is named at once, and not after minutes of work.
    if status := subprocess.run([sys.executable, PACKAGING / "prerequisites.py", THIS_SYSTEM, system]).returncode:
        return status
    # For another system, the pinned libraries go into that system's own Python.
    python = python_for("package" if system == THIS_SYSTEM else "app")
    return subprocess.run([python, PACKAGING / f"{system}.py"]).returncode


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("AntDesigner needs Python 3.11 or later.")
    if arguments[:1] == ["package"]:
        return package(" ".join(arguments[1:]).lower() or THIS_SYSTEM)
    if arguments[:1] == ["test"]:
        return subprocess.run([python_for("test"), "-m", "pytest", *arguments[1:]], cwd=ROOT).returncode
    return subprocess.run([python_for("app"), "-m", "antdesigner", *arguments]).returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
