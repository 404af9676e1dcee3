"""The frozen app that every installer wraps, with its icons and licence notices."""

import re
import shutil
import subprocess
import sys
import sysconfig
from importlib import metadata
from pathlib import Path

from antdesigner.design.places.atlas import CREDITS, atlas_file
from antdesigner.version import VERSION
from macos_minimum import OLDEST_MACOS

ROOT = Path(__file__).resolve().parent.parent
FILES = ROOT / "packaging" / "files"
BUILD = ROOT / "build"
DIST = ROOT / "dist"
ASSETS = BUILD / "assets"

UNUSED_MODULES = [
    # readline is under the GPL, and the app has no use for TLS.
    *(
        "readline",
        "ssl",
        "_ssl",
        "_hashlib",
        "sqlite3",
        "tkinter",
        "curses",
        "_curses",
        "_uuid",
        "lzma",
        "_lzma",
        "bz2",
        "_bz2",
    ),
    # `platform` names the version of Windows without it.
    "_wmi",
    *(
        "PIL",
        "hypothesis",
        "matplotlib",
        "mypy",
        "pandas",
        "pytest",
        "_pytest",
        "setuptools",
        "pkg_resources",
        "yaml",
    ),
    *("charset_normalizer", "pyqtgraph.examples", "pyqtgraph.opengl", "pyqtgraph.flowchart", "pyqtgraph.jupyter"),
    *(f"scipy.{part}" for part in ("cluster", "integrate", "interpolate", "io", "ndimage", "signal", "stats")),
    *(f"PySide6.Qt{part}" for part in ("Network", "Qml", "Quick", "Sql", "DBus", "PrintSupport", "UiTools", "Test")),
]
_UNUSED_FILES = re.compile(
    r"translations/|opengl32sw|Qt6?(Network|Qml|Quick|Pdf|VirtualKeyboard|EglFS|EglFs|WlShell)|pyqtgraph/(examples|icons/peegee|colors/maps)"
    r"|plugins/(egldeviceintegrations|generic|networkinformation|tls|xcbglintegrations|wayland-graphics)"
    r"|imageformats/(?!(lib)?q(svg|ico)\.)|platforms/(lib)?q(eglfs|linuxfb|minimal|vnc|vkkhr|direct2d)|qgtk3|virtualkeyboard|wl-shell"
)
# Windows 10 has its own C library, and ignores a program's copy.
_PART_OF_WINDOWS = re.compile(r"(?i)(ucrtbase|api-ms-win-.*)\.dll")
# Every Linux desktop has the usual libraries. These few it may lack, or have in another version.
_CARRIED = re.compile(r"libpython|libffi|libxcb-(cursor|icccm|image|keysyms|render-util|util)\.")
_LIBRARIES = (
    "numpy",
    "scipy",
    "pyqtgraph",
    "colorama",
    "tomlkit",
    "pyinstaller",
    "PySide6_Essentials",
    "shiboken6",
)

BUNDLE_INFO = {
    "LSMinimumSystemVersion": OLDEST_MACOS,
    "CFBundleIdentifier": "org.antdesigner.AntDesigner",
    "CFBundleShortVersionString": VERSION,
    "CFBundleVersion": VERSION,
    "NSHighResolutionCapable": True,
    "CFBundleDocumentTypes": [
        {
            "CFBundleTypeName": "AntDesigner design",
            "CFBundleTypeExtensions": ["antdesign"],
            "CFBundleTypeRole": "Editor",
        }
    ],
}


def is_needed(name: str, source: str) -> bool:
    if _UNUSED_FILES.search(f"{name} {source}".replace("\\", "/")):
        return False
    if _PART_OF_WINDOWS.fullmatch(Path(name).name):
        return False
    from_system = sys.platform == "linux" and re.match(r"(/usr)?/lib(64)?/([\w-]+-linux-gnu/)?lib[^/]*$", source)
    return not from_system or bool(_CARRIED.search(name))


def frozen_folder(platform: str) -> Path:
    return BUILD / platform / "frozen" / "antdesigner"


def freeze() -> Path:
    """The folder with the program in it."""
    make_assets()
    folder = frozen_folder(sys.platform)
    options = [
        "--noconfirm",
        "--clean",
        "--log-level=WARN",
        f"--workpath={BUILD / sys.platform / 'work'}",
        f"--distpath={folder.parent}",
    ]
    subprocess.run([sys.executable, "-m", "PyInstaller", *options, ROOT / "packaging" / "antdesigner.spec"], check=True)
    write_licences(folder / "licences")
    DIST.mkdir(exist_ok=True)
    return folder


def make_assets() -> None:
    """The icon in each system's format, the installer's picture, and Windows' version stamp."""
    from PIL import Image
    from PySide6.QtGui import QImage, QPainter
    from PySide6.QtSvg import QSvgRenderer

    ASSETS.mkdir(parents=True, exist_ok=True)
    image = QImage(1024, 1024, QImage.Format.Format_ARGB32)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(ROOT / "resources" / "icon.svg")).render(painter)
    image.save(str(ASSETS / "icon.png"))
    for extension in "ico", "icns":
        Image.open(ASSETS / "icon.png").save(ASSETS / f"icon.{extension}")
    # The strip at the left of the Windows installer's last page, at twice the 164 by 314 pixels that NSIS asks for.
    strip = Image.new("RGB", (328, 628), "#e7effa")
    icon = Image.open(ASSETS / "icon.png").resize((200, 200), Image.Resampling.LANCZOS)
    strip.paste(icon, (64, 64), mask=icon)
    strip.save(ASSETS / "installer.bmp")
    (ASSETS / "version.txt").write_text(
        filled("version.txt", NUMBERS=f"{VERSION.replace('.', ', ')}, 0"), encoding="utf-8"
    )


def write_licences(folder: Path) -> None:
    shutil.copytree(ROOT / "packaging" / "licences", folder, dirs_exist_ok=True)
    shutil.copy(ROOT / "LICENSE", folder / "AntDesigner.txt")
    shutil.copy(atlas_file(CREDITS), folder / "atlas.txt")
    places = Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix)
    debian = Path(f"/usr/share/doc/libpython{sysconfig.get_python_version()}-minimal/copyright")
    shutil.copy(
        next(each for each in [*(place / "LICENSE.txt" for place in places), debian] if each.exists()),
        folder / "Python.txt",
    )
    versions = [f"AntDesigner {VERSION}", f"Python {sys.version.split()[0]}"]
    for name in _LIBRARIES:
        library = metadata.distribution(name)
        versions.append(f"{name} {library.version}")
        notices = [file for file in library.files or () if re.match(r"LICEN[CS]E|COPYING", file.name)]
        if notices:
            (folder / f"{name}.txt").write_text(
                "\n\n".join(file.read_text(encoding="utf-8") for file in notices), encoding="utf-8"
            )
    (folder / "VERSIONS.txt").write_text("\n".join(versions) + "\n", encoding="utf-8")


def filled(template: str, **values: str) -> str:
    """A file of packaging/files with its @NAMES@ filled in."""
    values["VERSION"] = VERSION
    return re.sub(r"@([A-Z]+)@", lambda match: values[match[1]], (FILES / template).read_text(encoding="utf-8"))


def announce(path: Path) -> None:
    print(f"{path.relative_to(ROOT)}: {path.stat().st_size / 1e6:.0f} MB")


if __name__ == "__main__":
    freeze()
