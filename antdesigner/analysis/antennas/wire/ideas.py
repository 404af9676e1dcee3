"""Ways to improve a wire and its ground."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ....design.antennas.ground import Ground
from ....design.antennas.route import between, with_length
from ....design.antennas.wire import Wire
from ....design.inputs.catalogue import SURROUNDINGS
from ....physics.constants import LIGHT_SPEED
from ...changes import Change, Idea
from ..materials import metal_ideas
from ..sizes import measurable, round_length

# A typical garden is as clear as most builders can get.
_CLEAR = "garden"


def ideas(wire: Wire, imperial: bool) -> Iterator[Idea]:
    up, along = round_length(2, 6, imperial), round_length(10, 30, imperial)
    yield from (_path_ideas if wire.shape == "path" else _shape_ideas)(wire, up, along)
    yield from metal_ideas(wire, imperial)
    if wire.value("insulation"):
        yield Idea(Change.BARE_WIRE, {"covering": "bare", "insulation": None})
    if wire.value("screening") or wire.value("surroundings_loss") > attainable_loss():
        yield Idea(Change.CLEARER, {"surroundings": _CLEAR, "surroundings_loss": None, "screening": None})
    if wire.ground.is_on_soil:
        yield from (Idea(change, {"ground": ground}) for change, ground in _better_grounds(wire.ground, along))
    short = round_length(1, 3, imperial)
    if wire.ground.kind == "radiator" and wire.lead_length > 2 * short:
        yield Idea(Change.SHORTER_LEAD, {"ground": replace(wire.ground, lead_length=short)})
    elif wire.ground.kind not in ("radiator", "none") and wire.lead_length > 2 * short:
        yield Idea(Change.SHORTER_LEAD, {"set_height": wire.ground.arm_height + short})


def attainable_loss() -> float:
    return float(SURROUNDINGS[_CLEAR].values["surroundings_loss"])


def attainable_shares(wire: Wire, frequency: float) -> dict[str, float]:
    """Bare wire, in the open."""
    in_the_open = SURROUNDINGS["open-garden"].values["surroundings_loss"]
    return {"insulation": 0.0, "surroundings": in_the_open / max(wire.value("surroundings_loss"), in_the_open)}


def _shape_ideas(wire: Wire, up: float, along: float) -> Iterator[Idea]:
    has_end = wire.matters("end_height") and wire.end_height
    yield Idea(Change.HIGHER, {"height": wire.height + up, "end_height": wire.last_height + up if has_end else None})
    if wire.matters("end_height"):
        yield Idea(Change.FAR_END_HIGHER, {"end_height": wire.last_height + up})
    if wire.reach:
        yield Idea(Change.LONGER, {"span": wire.span + along})
    else:
        yield Idea(Change.LEVEL_TOP, {"shape": "inverted-l", "span": along, "end_height": None})
    if wire.shape == "sloper":
        yield Idea(Change.SECOND_SUPPORT, {"shape": "inverted-l", "end_height": None})


def _path_ideas(wire: Wire, up: float, along: float) -> Iterator[Idea]:
    def raised(*places: int) -> dict[str, Any]:
        return {"points": tuple((x, y, z + up * (place in places)) for place, (x, y, z) in enumerate(wire.points))}

    last = len(wire.points) - 1
    yield Idea(Change.FAR_END_HIGHER, raised(last))
    if last:
        yield Idea(Change.HIGHER, raised(*range(last + 1)))
        yield Idea(Change.LOW_POINT_HIGHER, raised(min(range(last), key=lambda place: wire.points[place][2])))
    before, end = wire.route[-2:]
    if reach := math.dist(before[:2], end[:2]):
        x, y, _ = between((before, end), 1 + along / reach)
        yield Idea(Change.LONGER, {"points": (*wire.points, (round(x, 2), round(y, 2), end[2]))})


def _better_grounds(ground: Ground, radial: float) -> Iterator[tuple[Change, Ground]]:
    if ground.kind == "none":
        yield Change.COUNTERPOISE, replace(ground.edited(("kind",), "counterpoise"), length=radial)
    if ground.kind in ("none", "counterpoise"):
        yield Change.ROD, ground.edited(("kind",), "rod")
    if ground.kind == "counterpoise" and ground.height < 0.5:
        yield Change.HIGHER_COUNTERPOISE, replace(ground, height=0.5)
    if ground.lies_on_soil:
        yield Change.BURIED_RADIALS, replace(ground, depth=0.1, rod_length=0)
    if ground.kind in ("radials", "counterpoise"):
        if 2 * ground.count <= 32:
            yield Change.MORE_RADIALS, replace(ground, count=2 * ground.count)
        if 2 * ground.length <= 60:
            yield Change.LONGER_RADIALS, replace(ground, length=2 * ground.length)
        return
    yield Change.RADIALS, replace(ground.edited(("kind",), "radials"), length=radial, rod_length=0)
    if ground.kind == "rod" and ground.count < 8 and ground.spacing >= 2 * ground.diameter:
        yield Change.ANOTHER_ROD, replace(ground, count=ground.count + 1)
    if ground.kind == "rod" and ground.length < 2:
        yield Change.LONGER_ROD, replace(ground, length=2 * ground.length)


def ways_back(wire: Wire, frequency: float) -> Iterator[Idea]:
    for waves in 0.35, 0.75, 1.75:
        if (share := waves * LIGHT_SPEED / frequency / wire.ground_to_tip) < 1:
            if wire.shape == "path":
                length = max(wire.total_length - wire.ground_to_tip * (1 - share), 1)
                yield Idea(Change.SHORTER, {"points": with_length(wire.route, measurable(length, 0.1))})
                continue
            span = wire.span - wire.ground_to_tip * (1 - share) * (2 if wire.shape == "t" else 1)
            sizes = (
                {"span": span}
                if wire.reach and span > 1
                else {"height": wire.height * share, "span": wire.span * share}
            )
            yield Idea(Change.SHORTER, {key: measurable(size, 0.1) for key, size in sizes.items()})
