"""Saying in a sentence why Qt cannot start, where Qt itself would abort. Imports no Qt until asked."""

import ctypes
import os
import re
import sys
from pathlib import Path

from ...design.errors import InputError

_DEBIAN_PACKAGES = (
    "libegl1 libgl1 libglib2.0-0 libfontconfig1 libdbus-1-3 libxkbcommon-x11-0 libxcb-cursor0 libxcb-icccm4 "
    "libxcb-image0 libxcb-keysyms1 libxcb-render-util0 libxcb-shape0"
)


def require_qt(window: bool) -> None:
    """Raise unless Qt can run. Without `window`, arrange for it to need no display."""
    try:
        from PySide6 import QtCore, QtWidgets  # noqa: F401
    except ImportError as error:
        raise InputError(_missing(error)) from None
    if sys.platform in ("win32", "darwin"):
        return
    if not window:
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    desktops_own = "wayland" if os.environ.get("WAYLAND_DISPLAY") else "xcb"
    chosen = os.environ.get("QT_QPA_PLATFORM") or desktops_own
    if chosen != "xcb":
        return
    if not os.environ.get("DISPLAY"):
        raise InputError(
            "There is no display to open the window on. Start it from a desktop, "
            "or use a command such as calc (see --help)."
        )
    plugins = Path(QtCore.QLibraryInfo.path(QtCore.QLibraryInfo.LibraryPath.PluginsPath))
    plugin = plugins / "platforms" / "libqxcb.so"
    if plugin.exists():
        try:
            ctypes.CDLL(str(plugin))
        except OSError as error:
            raise InputError(_missing(error)) from None


def _missing(error: Exception) -> str:
    """The message for an error in loading Qt. It names the missing library if the error does."""
    library = re.search(r"(lib[\w.+-]+\.so[\d.]*): cannot open", str(error))
    if library is None:
        return f"Qt cannot be loaded ({error}). Install AntDesigner again."
    return f"Qt needs the system library {library[1]}. On Debian or Ubuntu: sudo apt install {_DEBIAN_PACKAGES}"
