"""Ways to improve a wire and its ground."""

from collections.abc import Iterator
from dataclasses import replace

from ....design.antennas.wire import Ground, Wire
from ....physics.constants import LIGHT_SPEED
from ...changes import Change, Idea
from ..materials import metal_ideas
from ..sizes import measurable, round_length


def ideas(wire: Wire, imperial: bool) -> Iterator[Idea]:
    up, along = round_length(2, 6, imperial), round_length(10, 30, imperial)
    yield Idea(Change.HIGHER, {"height": wire.height + up})
    if wire.reach:
        yield Idea(Change.LONGER, {"span": wire.span + along})
    else:
        yield Idea(Change.LEVEL_TOP, {"shape": "inverted-l", "span": along})
    if wire.shape == "sloper":
        yield Idea(Change.SECOND_SUPPORT, {"shape": "inverted-l"})
    yield from metal_ideas(wire, imperial)
    if wire.ground.is_buried:
        yield from (Idea(change, {"ground": ground}) for change, ground in _better_grounds(wire.ground, along))


def _better_grounds(ground: Ground, radial: float) -> Iterator[tuple[Change, Ground]]:
    if ground.kind == "radials":
        if 2 * ground.count <= 32:
            yield Change.MORE_RADIALS, replace(ground, count=2 * ground.count)
        if 2 * ground.length <= 60:
            yield Change.LONGER_RADIALS, replace(ground, length=2 * ground.length)
        return
    yield Change.RADIALS, replace(ground.edited(("kind",), "radials"), length=radial)
    if ground.kind == "rod" and ground.count < 8 and ground.spacing >= 2 * ground.diameter:
        yield Change.ANOTHER_ROD, replace(ground, count=ground.count + 1)
    if ground.kind == "rod" and ground.length < 2:
        yield Change.LONGER_ROD, replace(ground, length=2 * ground.length)


def ways_back(wire: Wire, frequency: float) -> Iterator[Idea]:
    for waves in 0.35, 0.75, 1.75:
        if (share := waves * LIGHT_SPEED / frequency / wire.feed_to_tip) < 1:
            span = wire.span - wire.feed_to_tip * (1 - share) * (2 if wire.shape == "t" else 1)
            sizes = (
                {"span": span}
                if wire.reach and span > 1
                else {"height": wire.height * share, "span": wire.span * share}
            )
            yield Idea(Change.SHORTER, {key: measurable(size, 0.1) for key, size in sizes.items()})
