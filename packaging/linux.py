"""A .deb and a portable tarball. Needs a Debian or Ubuntu system with binutils and patchelf."""

import gzip
import os
import platform
import re
import shutil
import subprocess
from email.utils import formatdate
from pathlib import Path

from freeze import BUILD, DIST, FILES, ROOT, VERSION, announce, filled, freeze

ICON = ROOT / "resources" / "icon.svg"


def output(*command: str | Path) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout.strip()


def maintainer() -> str:
    """The .deb must name one. A build without the setting says that it has none."""
    given = os.environ.get("ANTDESIGNER_MAINTAINER") or "Unofficial build <unmaintained@antdesigner.invalid>"
    if not re.fullmatch(r"[^<>\n]+ <[^<>@\s]+@[^<>@\s]+>", given):
        raise SystemExit(f"ANTDESIGNER_MAINTAINER is {given!r}. Give it as: Name <address>")
    return given


def add_system_notices(frozen: Path) -> None:
    """For the few libraries that come from the system that builds."""
    for library in [*frozen.glob("_internal/libxcb-*"), *frozen.glob("_internal/libffi*")]:
        owners = subprocess.run(["dpkg", "-S", f"*/{library.name}"], capture_output=True, text=True).stdout
        if package := owners.partition(":")[0]:
            shutil.copy(f"/usr/share/doc/{package}/copyright", frozen / "licences" / f"{package}.txt")


def tidy(frozen: Path) -> None:
    """Python's own libraries lose their debug symbols, and their memory of where they were built."""
    for library in [*frozen.glob("_internal/libpython*"), *frozen.glob("_internal/**/lib-dynload/*.so")]:
        output("strip", "--strip-unneeded", library)
        output("patchelf", "--remove-rpath", library)
    for path in frozen.rglob("*"):
        if not path.is_symlink():
            path.chmod(0o755 if path.is_dir() or path == frozen / "antdesigner" else 0o644)


def tarball(frozen: Path) -> Path:
    name = f"AntDesigner-{VERSION}"
    shutil.rmtree(folder := BUILD / name, ignore_errors=True)
    shutil.copytree(frozen, folder, symlinks=True)
    for file in FILES / "antdesigner.desktop", FILES / "antdesigner.xml", FILES / "menu-entry.sh", ICON:
        shutil.copy(file, folder)
    target = DIST / f"{name}-linux-{platform.machine()}.tar.xz"
    output("tar", "--owner=0", "--group=0", "-I", "xz -T0", "-cf", target, "-C", BUILD, name)
    return target


def deb(frozen: Path) -> Path:
    shutil.rmtree(tree := BUILD / "deb", ignore_errors=True)
    shutil.copytree(frozen, tree / "usr/lib/antdesigner", symlinks=True)
    architecture = output("dpkg", "--print-architecture")
    kilobytes = sum(path.lstat().st_size for path in tree.rglob("*")) // 1024
    texts = {
        "DEBIAN/control": filled(
            "control",
            ARCHITECTURE=architecture,
            SIZE=str(kilobytes),
            LIBC=platform.libc_ver()[1],
            MAINTAINER=maintainer(),
        ),
        "usr/share/applications/antdesigner.desktop": filled("antdesigner.desktop"),
        "usr/share/mime/packages/antdesigner.xml": filled("antdesigner.xml"),
        "usr/share/icons/hicolor/scalable/apps/antdesigner.svg": ICON.read_text(),
        "usr/share/lintian/overrides/antdesigner": filled("lintian-overrides"),
        "usr/share/doc/antdesigner/copyright": filled("copyright", LICENCE=(ROOT / "LICENSE").read_text()),
        "usr/share/doc/antdesigner/changelog.gz": filled(
            "changelog", DATE=formatdate(localtime=True), MAINTAINER=maintainer()
        ),
        "usr/share/man/man1/antdesigner.1.gz": filled("antdesigner.1"),
    }
    for name, text in texts.items():
        (tree / name).parent.mkdir(parents=True, exist_ok=True)
        (tree / name).write_bytes(gzip.compress(text.encode(), mtime=0) if name.endswith(".gz") else text.encode())
    (tree / "usr/bin").mkdir()
    (tree / "usr/bin/antdesigner").symlink_to("../lib/antdesigner/antdesigner")
    output("chmod", "-R", "go-w,go+rX", tree)
    target = DIST / f"antdesigner_{VERSION}_{architecture}.deb"
    output("dpkg-deb", "--root-owner-group", "-Zxz", "--build", tree, target)
    return target


if __name__ == "__main__":
    app = freeze()
    add_system_notices(app)
    tidy(app)
    announce(deb(app))
    announce(tarball(app))
