"""AntDesigner: antennas for crystal radios.

`__all__` and the command line are the public interface, and keep working from release to release.
Everything in the subpackages may change.
"""

from typing import TYPE_CHECKING, Any

from .design.antennas.ferrite import Ferrite
from .design.antennas.ground import Ground
from .design.antennas.loop import Loop
from .design.antennas.wire import Wire
from .design.errors import InputError
from .design.file.reader import load
from .design.file.writer import save
from .design.inputs.position import Position
from .design.inputs.rows import Measurement
from .design.model import Design, Stations
from .design.receiver import Receiver
from .design.signal import Signal
from .design.space import Space
from .design.station import Station
from .design.tuning_coil import TuningCoil
from .version import VERSION

if TYPE_CHECKING:
    from .report.public import evaluate, sweep

__version__ = VERSION
__all__ = [
    "Design",
    "Ferrite",
    "Ground",
    "InputError",
    "Loop",
    "Measurement",
    "Position",
    "Receiver",
    "Signal",
    "Space",
    "Station",
    "Stations",
    "TuningCoil",
    "Wire",
    "evaluate",
    "load",
    "save",
    "sweep",
]


def __getattr__(name: str) -> Any:
    """Imports `evaluate` and `sweep` on first use, because the program must configure numpy before they load it."""
    if name in ("evaluate", "sweep"):
        from .report import public

        return getattr(public, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
