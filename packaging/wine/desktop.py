"""Working a window on the X display as a user does, through xdotool."""

import subprocess
import time
from collections.abc import Callable
from typing import TypeVar

Found = TypeVar("Found")
_PATIENCE = 90


def wait_for(what: str, look: Callable[[], Found]) -> Found:
    deadline = time.monotonic() + _PATIENCE
    while not (found := look()):
        if time.monotonic() > deadline:
            raise SystemExit(f"Waited {_PATIENCE} seconds in vain for {what}.")
        time.sleep(0.2)
    return found


def _xdotool(*words: str) -> str:
    return subprocess.run(["xdotool", *words], capture_output=True, encoding="utf-8", errors="replace").stdout.strip()


def window_titled(title: str) -> str | None:
    """Its number on the display."""
    windows = _xdotool("search", "--onlyvisible", "--name", ".").split()
    return next((window for window in windows if _xdotool("getwindowname", window) == title), None)


def press(title: str, *keys: str) -> None:
    """In the window with that title, once there is one."""
    window = wait_for(f"a window titled “{title}”", lambda: window_titled(title))
    _xdotool("windowfocus", "--sync", str(window))
    _xdotool("key", "--delay", "200", *keys)
