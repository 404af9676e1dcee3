"""Keeps Python and Qt away from two things that Wine 8 lacks. On Windows itself it does nothing.

The frozen app runs this first, and so does the Windows Python that builds and tests it.
"""

import sys


def is_wine() -> bool:
    if sys.platform == "win32":
        import ctypes

        return hasattr(ctypes.windll.ntdll, "wine_get_version")
    return False


class WithoutDesktopSettings:
    """Qt aborts when it asks Wine for the accent colour, unless it is told to ignore the desktop's settings.

    This watches the imports and tells it only when a window is due, so that the commands still load no Qt.
    """

    def find_spec(self, name: str, path: object, target: object = None) -> None:
        if name == "antdesigner.gui.startup.application":
            from PySide6.QtGui import QGuiApplication

            QGuiApplication.setDesktopSettingsAware(False)


if is_wine():
    import _winapi

    sys.meta_path.insert(0, WithoutDesktopSettings())
    # Without this function, shutil copies files by its own means.
    vars(_winapi).pop("CopyFile2", None)
