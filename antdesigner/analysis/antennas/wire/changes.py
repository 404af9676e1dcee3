"""Ways to improve a wire and its ground."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from typing import Any

from ....design.antennas.ground import Ground
from ....design.antennas.route import Point, between, height_of, level_distance, with_length
from ....design.antennas.wire import Wire
from ....design.inputs.catalogue import SURROUNDINGS
from ....design.inputs.rounding import starting_value
from ....physics.constants import LIGHT_SPEED
from ...changes import ChangeToTry
from ..home import counterpoise_height
from ..materials import metal_changes
from ..round_sizes import measurable, round_length

# A typical garden is as clear as most builders can get.
_CLEAR = "garden"
# In metres and in feet. The largest step that the home has room for is taken.
_STEPS_UP = ((2.0, 6), (1.0, 3), (0.3, 1))
_STEPS_ALONG = ((10, 30), (5, 15), (3, 10), (2, 6), (1, 3))


def wire_changes(wire: Wire, imperial: bool) -> Iterator[ChangeToTry]:
    ups = [round_length(metres, feet, imperial) for metres, feet in _STEPS_UP]
    alongs = [round_length(metres, feet, imperial) for metres, feet in _STEPS_ALONG]
    if wire.shape == "path":
        yield from _path_changes(wire, ups, alongs)
    else:
        yield from _shape_changes(wire, ups, alongs)
    yield from metal_changes(wire, imperial)
    if wire.value("insulation"):
        yield ChangeToTry([{"covering": "bare", "insulation": None}])
    loss_in_the_clear = SURROUNDINGS[_CLEAR].values["surroundings_loss"]
    if wire.is_indoors or wire.value("surroundings_loss") > loss_in_the_clear:
        yield ChangeToTry([{"surroundings": _CLEAR, "surroundings_loss": None, "screening": None}])
    if wire.ground.is_on_soil:
        for grounds in _better_grounds(wire, alongs, imperial):
            yield ChangeToTry([{"ground": each} for each in grounds])
    short_lead = round_length(metres=1, feet=3, imperial=imperial)
    if wire.ground.kind == "radiator" and wire.lead_length > 2 * short_lead:
        yield ChangeToTry([{"ground": replace(wire.ground, lead_length=short_lead)}])


def _plus(length: float, step: float) -> float:
    return round(length + step, 6)


def _shape_changes(wire: Wire, ups: Sequence[float], alongs: Sequence[float]) -> Iterator[ChangeToTry]:
    """Raise the wire, or its far end, by one of `ups`; lengthen its top by one of `alongs`; or level a sloper."""

    def raised(up: float) -> dict[str, Any]:
        has_end = wire.matters("end_height") and wire.end_height
        end_height = _plus(wire.last_height, up) if has_end else None
        return {"height": _plus(wire.height, up), "end_height": end_height}

    yield ChangeToTry([raised(up) for up in ups])
    if wire.matters("end_height"):
        yield ChangeToTry([{"end_height": _plus(wire.last_height, up)} for up in ups])
    if wire.reach:
        yield ChangeToTry([{"span": _plus(wire.span, along)} for along in alongs])
    else:
        yield ChangeToTry([{"shape": "inverted-l", "span": along, "end_height": None} for along in alongs])
    if wire.shape == "sloper":
        yield ChangeToTry([{"shape": "inverted-l", "end_height": None}])


def _path_changes(wire: Wire, ups: Sequence[float], alongs: Sequence[float]) -> Iterator[ChangeToTry]:
    """Raise the far end, or every point, or the lowest support; or carry the last leg on."""

    def raising(places: Container[int]) -> ChangeToTry:
        return ChangeToTry([{"points": _raised(wire.points, places, up)} for up in ups])

    last = len(wire.points) - 1
    yield raising({last})
    if last:
        yield raising(range(last + 1))
        supports = [height_of(point) for point in wire.points[:last]]
        yield raising({supports.index(min(supports))})

    before, end = wire.route[-2:]
    level_length = level_distance(before, end)

    def carried_on(along: float) -> dict[str, Any]:
        x, y, _ = between((before, end), 1 + along / level_length)
        return {"points": (*wire.points, (round(x, 2), round(y, 2), height_of(end)))}

    if level_length:
        yield ChangeToTry([carried_on(along) for along in alongs])


def _raised(points: Sequence[Point], places: Container[int], up: float) -> tuple[Point, ...]:
    return tuple((x, y, _plus(z, up) if place in places else z) for place, (x, y, z) in enumerate(points))


def _better_grounds(wire: Wire, lengths: Sequence[float], imperial: bool) -> Iterator[list[Ground]]:
    """Each list is one change to the ground, in several sizes with the largest first."""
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
    longest_three = lengths[:3]
    dug_in = [replace(buried, length=length) for length in longest_three]
    on_the_grass = [replace(buried, length=length, depth=0.0) for length in longest_three]
    yield dug_in + on_the_grass
    if ground.kind == "rod" and ground.count < 8 and ground.spacing >= 2 * ground.diameter:
        yield [replace(ground, count=ground.count + 1)]
    if ground.kind == "rod" and ground.length < 2:
        usual_rod = round_length(metres=1.2, feet=4, imperial=imperial)
        yield [replace(ground, length=max(2 * ground.length, usual_rod))]


def shortenings(wire: Wire, frequency: float) -> Iterator[dict[str, Any]]:
    """The wire cut down to each of a few numbers of wavelengths, the shortest first."""
    for wavelengths in 0.35, 0.75, 1.75:
        share_kept = wavelengths * LIGHT_SPEED / frequency / wire.ground_to_tip
        if share_kept >= 1:
            continue
        excess = wire.ground_to_tip * (1 - share_kept)
        arms = 2 if wire.shape == "t" else 1
        span = wire.span - excess * arms
        if wire.shape == "path":
            length = max(wire.total_length - excess, 1)
            yield {"points": with_length(wire.route, measurable(length, 0.1))}
        elif wire.reach and span > 1:
            yield {"span": measurable(span, 0.1)}
        else:
            yield {"height": measurable(wire.height * share_kept, 0.1), "span": measurable(wire.span * share_kept, 0.1)}
