"""Ways to improve a loop."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from ....design.antennas.loop import Loop
from ....design.errors import InputError
from ...changes import ChangeToTry
from ..materials import metal_ideas
from .candidates import DEEPEST_BOX


def ideas(loop: Loop, imperial: bool) -> Iterator[ChangeToTry]:
    sides = [key for key in ("width", "height") if loop.matters(key)]
    larger = [{key: round(factor * getattr(loop, key), 6) for key in sides} for factor in (1.5, 1.25)]
    yield ChangeToTry(larger, keep_tuning=True)
    if loop.turns > 1 and 2 * loop.pitch * loop.turns <= DEEPEST_BOX * loop.width:
        yield ChangeToTry([{"pitch": 2 * loop.pitch}], keep_tuning=True)
    if loop.winding == "spiral":
        yield ChangeToTry([{"winding": "box"}], keep_tuning=True)
    if loop.value("loss_tangent") > 0.01:
        yield ChangeToTry([{"frame": "polypropylene", "loss_tangent": None}])
    yield from metal_ideas(loop, imperial)


def spread_out(loop: Loop) -> Iterator[Loop]:
    for factor in 1.05, 1.1, 1.25, 1.5, 2, 2.5, 3, 4:
        with suppress(InputError):
            yield replace(loop, pitch=round(loop.pitch * factor, 6))
