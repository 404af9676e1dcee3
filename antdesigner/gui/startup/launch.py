"""The ways in from the command line. Each checks that Qt can run before importing anything that needs it."""

import gc

from ...design.model import Design
from .platform_check import require_qt


def show_window(file: str | None) -> int:
    # Collecting garbage among the imports would add a fifth to the start. The application takes it over.
    gc.disable()
    require_qt(window=True)
    from .application import run_window

    return run_window(file)


def smoke_test() -> int:
    gc.disable()
    require_qt(window=True)
    from .smoke import run_smoke_test

    return run_smoke_test()


def drawn(design: Design, extension: str, title: str, paper: str, imperial: bool) -> bytes:
    require_qt(window=False)
    from ..files.build_sheet import build_sheet
    from ..files.pictures import summary_picture
    from ..jobs import stop_all
    from .application import application

    application()
    try:
        return (
            build_sheet(design, title, paper, imperial) if extension == ".pdf" else summary_picture(design, extension)
        )
    finally:
        stop_all()
