"""Ways to improve a ferrite rod."""

from collections.abc import Iterator

from ....design.antennas.ferrite import Ferrite
from ...changes import Change, Idea
from ..materials import metal_ideas


def ideas(rod: Ferrite, imperial: bool) -> Iterator[Idea]:
    yield Idea(Change.LONGER_FERRITE, {"rod_length": 1.5 * rod.rod_length}, keep_tuning=True)
    yield Idea(Change.THICKER_FERRITE, {"rod_diameter": 1.5 * rod.rod_diameter}, keep_tuning=True)
    if rod.coil_offset:
        yield Idea(Change.CENTRED_COIL, {"coil_offset": 0.0}, keep_tuning=True)
    if rod.core != "61":
        yield Idea(Change.BETTER_FERRITE, {"core": "61"}, keep_tuning=True)
    yield from metal_ideas(rod, imperial)
