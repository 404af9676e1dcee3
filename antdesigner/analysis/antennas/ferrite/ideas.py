"""Ways to improve a ferrite rod."""

from collections.abc import Iterator

import numpy as np

from ....design.antennas.ferrite import Ferrite
from ...changes import ChangeToTry
from ..materials import metal_ideas
from .circuit import permeability

_GOOD_CORE = "61"


def ideas(rod: Ferrite, imperial: bool) -> Iterator[ChangeToTry]:
    yield ChangeToTry([{"rod_length": round(1.5 * rod.rod_length, 6)}], keep_tuning=True)
    yield ChangeToTry([{"rod_diameter": round(1.5 * rod.rod_diameter, 6)}], keep_tuning=True)
    if rod.coil_offset:
        yield ChangeToTry([{"coil_offset": 0.0}], keep_tuning=True)
    if rod.core != _GOOD_CORE:
        yield ChangeToTry([{"core": _GOOD_CORE}], keep_tuning=True)
    yield from metal_ideas(rod, imperial)


def attainable_shares(rod: Ferrite, frequency: float) -> dict[str, float]:
    """In a rod, the core's loss goes as µ″/|µ|²."""
    own, good = (
        abs((1 / permeability(each, np.array([frequency]))[0]).imag) for each in (rod, Ferrite(core=_GOOD_CORE))
    )
    return {"core": good / max(own, good)}
