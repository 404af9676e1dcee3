"""The app bundle for this Mac's processor, in a disk image."""

import platform
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from freeze import BUILD, DIST, ROOT, VERSION, announce, freeze, write_licences
from macos_minimum import OLDEST_MACOS, check_binaries

_PROCESSORS = {"arm64": "apple-silicon", "x86_64": "intel"}


def install_wheels_for_the_oldest_macos() -> None:
    """NumPy and SciPy also have wheels for macOS 14, which pip prefers on any Mac that can run them."""
    pip = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
    major = OLDEST_MACOS.partition(".")[0]
    with tempfile.TemporaryDirectory() as folder:
        options = [
            "--no-deps",
            f"--platform=macosx_{major}_0_{platform.machine()}",
            f"--constraint={ROOT / 'packaging' / 'constraints.txt'}",
            f"--dest={folder}",
        ]
        subprocess.run([*pip, "download", *options, "numpy", "scipy"], check=True)
        wheels = map(str, Path(folder).glob("*.whl"))
        subprocess.run([*pip, "install", "--force-reinstall", "--no-deps", *wheels], check=True)


def disk_image(frozen: Path) -> Path:
    volume = BUILD / "volume"
    shutil.rmtree(volume, ignore_errors=True)
    bundle = volume / "AntDesigner.app"
    shutil.copytree(frozen.parent / bundle.name, bundle, symlinks=True)
    check_binaries(bundle)
    write_licences(bundle / "Contents" / "Resources" / "licences")
    # Adding the notices broke PyInstaller's seal, and Apple silicon runs nothing unsealed.
    subprocess.run(["codesign", "--force", "--deep", "--sign", "-", bundle], check=True)
    (volume / "Applications").symlink_to("/Applications")
    target = DIST / f"AntDesigner-{VERSION}-macos-{_PROCESSORS[platform.machine()]}.dmg"
    subprocess.run(
        ["hdiutil", "create", "-ov", "-volname", "AntDesigner", "-format", "ULMO", "-srcfolder", volume, target],
        check=True,
    )
    return target


if __name__ == "__main__":
    install_wheels_for_the_oldest_macos()
    announce(disk_image(freeze()))
