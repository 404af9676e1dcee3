"""The ways in from the command line. Each checks that Qt can run before importing anything that needs it."""

import gc
import sys
from importlib.util import LazyLoader, find_spec, module_from_spec

from ...design.model import Design
from .platform_check import require_qt


def show_window(file: str | None) -> int:
    _hasten_the_start()
    require_qt(window=True)
    from .application import run_window

    return run_window(file)


def smoke_test() -> int:
    _hasten_the_start()
    require_qt(window=True)
    from .smoke import run_smoke_test

    return run_smoke_test()


def drawn(design: Design, extension: str, title: str, paper: str, imperial: bool) -> bytes:
    require_qt(window=False)
    from ...report.sheet.compose import sheet_of
    from ..files.pictures import summary_picture
    from ..jobs import stop_all
    from ..sheet.pages import Pages
    from .application import application

    application()
    try:
        if extension == ".pdf":
            return Pages(sheet_of(design, title, imperial), paper).pdf()
        return summary_picture(design, extension)
    finally:
        stop_all()


def _hasten_the_start() -> None:
    # Collecting garbage among the imports would add a fifth. The application takes it over.
    gc.disable()
    # SciPy imports every name in NumPy, and so two large tools that neither it nor we then use.
    for name in "f2py", "testing":
        spec = find_spec(f"numpy.{name}")
        if spec and spec.loader and spec.name not in sys.modules:
            spec.loader = LazyLoader(spec.loader)
            sys.modules[spec.name] = module = module_from_spec(spec)
            spec.loader.exec_module(module)
            setattr(sys.modules["numpy"], name, module)
