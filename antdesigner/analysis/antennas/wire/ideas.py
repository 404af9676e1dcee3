"""Ways to improve a wire and its ground."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from ....design.antennas.ground import Ground
from ....design.antennas.route import between, with_length
from ....design.antennas.wire import Wire
from ....design.inputs.catalogue import SURROUNDINGS
from ....design.inputs.rounding import starting_value
from ....physics.constants import LIGHT_SPEED
from ...changes import ChangeToTry
from ..home import counterpoise_height
from ..materials import metal_ideas
from ..sizes import measurable, round_length

# A typical garden is as clear as most builders can get.
_CLEAR = "garden"
# In metres and in feet. The largest step that the home has room for is taken.
_STEPS_UP = ((2.0, 6), (1.0, 3), (0.3, 1))
_STEPS_ALONG = ((10, 30), (5, 15), (3, 10), (2, 6), (1, 3))


def ideas(wire: Wire, imperial: bool) -> Iterator[ChangeToTry]:
    ups = [round_length(metres, feet, imperial) for metres, feet in _STEPS_UP]
    alongs = [round_length(metres, feet, imperial) for metres, feet in _STEPS_ALONG]
    yield from (_path_ideas if wire.shape == "path" else _shape_ideas)(wire, ups, alongs)
    yield from metal_ideas(wire, imperial)
    if wire.value("insulation"):
        yield ChangeToTry([{"covering": "bare", "insulation": None}])
    if wire.is_indoors or wire.value("surroundings_loss") > attainable_loss():
        yield ChangeToTry([{"surroundings": _CLEAR, "surroundings_loss": None, "screening": None}])
    if wire.ground.is_on_soil:
        for grounds in _better_grounds(wire, alongs, imperial):
            yield ChangeToTry([{"ground": each} for each in grounds])
    short = round_length(1, 3, imperial)
    if wire.ground.kind == "radiator" and wire.lead_length > 2 * short:
        yield ChangeToTry([{"ground": replace(wire.ground, lead_length=short)}])


def attainable_loss() -> float:
    return float(SURROUNDINGS[_CLEAR].values["surroundings_loss"])


def attainable_shares(wire: Wire, frequency: float) -> dict[str, float]:
    """Bare wire, in the open."""
    in_the_open = SURROUNDINGS["open-garden"].values["surroundings_loss"]
    return {"insulation": 0.0, "surroundings": in_the_open / max(wire.value("surroundings_loss"), in_the_open)}


def _stepped(values: Callable[[float], dict[str, Any]], steps: Sequence[float]) -> ChangeToTry:
    return ChangeToTry([values(step) for step in steps])


def _plus(length: float, step: float) -> float:
    return round(length + step, 6)


def _shape_ideas(wire: Wire, ups: Sequence[float], alongs: Sequence[float]) -> Iterator[ChangeToTry]:
    def raised(up: float) -> dict[str, Any]:
        has_end = wire.matters("end_height") and wire.end_height
        return {"height": _plus(wire.height, up), "end_height": _plus(wire.last_height, up) if has_end else None}

    yield _stepped(raised, ups)
    if wire.matters("end_height"):
        yield _stepped(lambda up: {"end_height": _plus(wire.last_height, up)}, ups)
    if wire.reach:
        yield _stepped(lambda along: {"span": _plus(wire.span, along)}, alongs)
    else:
        yield _stepped(lambda along: {"shape": "inverted-l", "span": along, "end_height": None}, alongs)
    if wire.shape == "sloper":
        yield ChangeToTry([{"shape": "inverted-l", "end_height": None}])


def _path_ideas(wire: Wire, ups: Sequence[float], alongs: Sequence[float]) -> Iterator[ChangeToTry]:
    def raising(*places: int) -> ChangeToTry:
        def raised(up: float) -> dict[str, Any]:
            points = [(x, y, _plus(z, up) if place in places else z) for place, (x, y, z) in enumerate(wire.points)]
            return {"points": tuple(points)}

        return _stepped(raised, ups)

    last = len(wire.points) - 1
    yield raising(last)
    if last:
        yield raising(*range(last + 1))
        yield raising(min(range(last), key=lambda place: wire.points[place][2]))

    before, end = wire.route[-2:]
    reach = math.dist(before[:2], end[:2])

    def carried_on(along: float) -> dict[str, Any]:
        x, y, _ = between((before, end), 1 + along / reach)
        return {"points": (*wire.points, (round(x, 2), round(y, 2), end[2]))}

    if reach:
        yield _stepped(carried_on, alongs)


def _better_grounds(wire: Wire, lengths: Sequence[float], imperial: bool) -> Iterator[list[Ground]]:
    """Each list is one idea, the largest first."""
    ground = wire.ground

    def of_kind(kind: str) -> Ground:
        return starting_value(ground.edited(("kind",), kind), imperial)

    if ground.kind == "none":
        counterpoise = replace(of_kind("counterpoise"), height=counterpoise_height(wire))
        yield [replace(counterpoise, length=each) for each in lengths]
    if ground.kind in ("none", "counterpoise"):
        yield [of_kind("rod")]
        yield [of_kind("radiator")]
    if ground.kind == "counterpoise" and ground.height < 0.5:
        yield [replace(ground, height=0.5)]
    if ground.lies_on_soil:
        yield [replace(ground, depth=0.1, rod_length=0)]
    if ground.kind in ("radials", "counterpoise"):
        if 2 * ground.count <= 32:
            yield [replace(ground, count=2 * ground.count)]
        if 2 * ground.length <= 60:
            yield [replace(ground, length=2 * ground.length)]
        return
    buried = replace(of_kind("radials"), rod_length=0)
    yield [replace(buried, length=each, depth=depth) for depth in (buried.depth, 0.0) for each in lengths[:3]]
    if ground.kind == "rod" and ground.count < 8 and ground.spacing >= 2 * ground.diameter:
        yield [replace(ground, count=ground.count + 1)]
    if ground.kind == "rod" and ground.length < 2:
        yield [replace(ground, length=max(2 * ground.length, round_length(1.2, 4, imperial)))]


def ways_back(wire: Wire, frequency: float) -> Iterator[dict[str, Any]]:
    for waves in 0.35, 0.75, 1.75:
        share = waves * LIGHT_SPEED / frequency / wire.ground_to_tip
        if share >= 1:
            continue
        excess = wire.ground_to_tip * (1 - share)
        span = wire.span - excess * (2 if wire.shape == "t" else 1)
        if wire.shape == "path":
            yield {"points": with_length(wire.route, measurable(max(wire.total_length - excess, 1), 0.1))}
        elif wire.reach and span > 1:
            yield {"span": measurable(span, 0.1)}
        else:
            yield {"height": measurable(wire.height * share, 0.1), "span": measurable(wire.span * share, 0.1)}
