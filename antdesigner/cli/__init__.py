"""The command line. Qt is loaded only for the window and for drawn exports."""

import argparse
import errno
import io
import os
import sys
from collections.abc import Sequence

from ..design.errors import InputError

COMMANDS = ("calc", "sweep", "stations", "design", "check", "export", "fit", "smoke-test")


def main(arguments: Sequence[str] | None = None) -> int:
    _prepare_streams()
    words = sys.argv[1:] if arguments is None else list(arguments)
    try:
        options = _parse(words)
        status = options.run(options) or 0
        sys.stdout.flush()
        return status
    except InputError as error:
        print(f"antdesigner: {error}", file=sys.stderr)
        return 2
    except OSError as error:
        if _is_a_closed_pipe(error):
            # The reader, such as `more`, has seen enough. Python would otherwise complain again on its way out.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 0
        print(f"antdesigner: {error.strerror or error}.", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


def _prepare_streams() -> None:
    """Files and pipes get UTF-8. A terminal keeps its own encoding, with a mark for what it cannot show."""
    # A Windows program without a console has neither stream.
    sys.stdout = sys.stdout or io.StringIO()
    sys.stderr = sys.stderr or io.StringIO()
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")


def _is_a_closed_pipe(error: OSError) -> bool:
    """Windows reports one as an invalid argument."""
    return error.errno == errno.EPIPE or (error.errno == errno.EINVAL and sys.platform == "win32")


def _parse(words: list[str]) -> argparse.Namespace:
    """The options, with the function that carries them out as `run`."""
    match words:
        case []:
            return argparse.Namespace(run=_window, file=None)
        case ["smoke-test"]:
            return argparse.Namespace(run=_smoke_test)
        case [file] if file not in COMMANDS and not file.startswith("-"):
            return argparse.Namespace(run=_window, file=file)
    # The window starts sooner without all that the commands import.
    from .arguments import parse

    return parse(words)


def _window(options: argparse.Namespace) -> int:
    from ..gui.startup.launch import show_window

    return show_window(options.file)


def _smoke_test(options: argparse.Namespace) -> int:
    from ..gui.startup.launch import smoke_test

    return smoke_test()
