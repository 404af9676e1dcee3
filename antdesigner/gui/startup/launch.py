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
    """The build sheet as a PDF, or the design as a picture. It needs no display."""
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
    put_off_collecting_garbage()
    put_off_numpys_tools()


def put_off_collecting_garbage() -> None:
    """Imports make many objects and no garbage. Once the application exists, it collects on a timer."""
    gc.disable()


def put_off_numpys_tools() -> None:
    """SciPy imports every name in NumPy, and so two large tools that neither it nor we then use."""
    for name in "f2py", "testing":
        spec = find_spec(f"numpy.{name}")
        if spec is None or spec.loader is None or spec.name in sys.modules:
            continue
        spec.loader = LazyLoader(spec.loader)
        module = module_from_spec(spec)
        sys.modules[spec.name] = module
        spec.loader.exec_module(module)
        setattr(sys.modules["numpy"], name, module)
