"""Whether an antenna, or a change to one, fits the user's home."""

from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from ...design.antennas.antenna import Antenna
from ...design.antennas.ground import Ground
from ...design.antennas.wire import Wire
from ...design.errors import InputError
from ...design.inputs.declarations import Unstated
from ...design.inputs.rounding import round_in_feet, starting_value
from ...design.inputs.units import FOOT
from ...design.model import Design
from ...design.space import LIMITS, STOREY, Space, set_height_on
from ..antennas import kind_of
from ..antennas.home import (
    NO_LIMITS,
    Site,
    Sizes,
    can_make_its_ground,
    counterpoise_height,
    ground_lead,
    ground_obstacle,
    with_its_ground,
    within_a_room,
)
from ..antennas.round_sizes import measurable

_SHORT_COUNTERPOISE = 3.0


class Misfit(NamedTuple):
    """The key under [space] that an antenna breaks. For a size, it comes with what is needed and what is allowed."""

    key: str
    needed: float = 0.0
    allowed: float = 0.0


def misfit(space: Space, antenna: Antenna) -> Misfit | None:
    """The first way in which the antenna misfits the home, or None. What the user has not said rules nothing out."""
    kind = kind_of(antenna)
    if obstacle := kind.obstacle(space):
        return Misfit(obstacle)
    needed = kind.sizes()
    # Wire that is hung already need not be of the size that is on hand.
    allowed = NO_LIMITS._replace(**space.stated)._replace(wire_diameter=needed.wire_diameter)
    too_large = needed.beyond(allowed)
    if not too_large:
        return None
    key = too_large[0]
    return Misfit(key, needed=getattr(needed, key), allowed=getattr(allowed, key))


def change_fits(space: Space, old: Antenna, new: Antenna) -> bool:
    """Whether the home allows that change. An antenna that is too large already may stay so, but may not grow."""
    allowed = NO_LIMITS._replace(**space.stated)
    needed = kind_of(new).sizes()
    if isinstance(old, Wire) and isinstance(new, Wire):
        if old.is_indoors and not new.is_indoors and not space.outdoors:
            return False
        if new.is_indoors or not space.outdoors:
            allowed = within_a_room(space, allowed, old.set_height, old)
        if new.ground != old.ground:
            if not can_make_its_ground(space, new):
                return False
            needed = with_its_ground(new)
    allowed = allowed.at_least(kind_of(old).sizes())
    return not needed.beyond(allowed)


def site_of(design: Design, imperial: bool = False) -> Site:
    """Where a new antenna would go: as the home says, and otherwise as the design's first wire is."""
    space = design.space
    own = next(iter(design.of_kind(Wire)), None)
    like = own or Wire.starter()
    set_height = like.set_height
    if space.floor is not None and abs(set_height - set_height_on(space.floor)) > STOREY / 2:
        # That wire is on another floor, so its height and its ground are no guide.
        set_height = set_height_on(space.floor)
        own = None
    room = _room_in(design)
    if not space.outdoors:
        room = within_a_room(space, room, set_height, own)
    site = Site(
        room,
        is_indoors=not space.outdoors,
        set_height=set_height,
        surroundings=_surroundings(space, like),
        ground=like.ground,
    )
    ground = _plain_ground(space, site, is_made=own is not None, imperial=imperial)
    site = site._replace(ground=ground)
    is_new_counterpoise = ground.kind == "counterpoise" and (own is None or ground != own.ground)
    counterpoise_length = ground.length if is_new_counterpoise else 0.0
    return site._replace(ground_wire=ground_lead(site.any_wire()) + counterpoise_length)


def _surroundings(space: Space, like: Wire) -> dict[str, Any]:
    """A new wire's keys for its surroundings: those of `like`, unless one is indoors and the other outdoors."""
    if like.is_indoors and space.outdoors:
        return {"surroundings": "garden"}
    if not like.is_indoors and not space.outdoors:
        return {"surroundings": "room"}
    return {key: getattr(like, key) for key in ("surroundings", "surroundings_loss", "screening")}


def supposed_home(design: Design) -> Space:
    """Where the user has said nothing of their home, an indoor wire says that they have no garden."""
    if not design.space.is_blank:
        return design.space
    wires = design.of_kind(Wire)
    has_garden = not wires or not all(each.is_indoors for each in wires)
    space = Space(goal="stations", outdoors=has_garden, can_dig=has_garden)
    return space.assuming("outdoors", "can_dig", "metal_pipe")


def as_understood(design: Design, imperial: bool) -> Space:
    """The design's space, with each limit that is not stated at the value that a search takes."""
    space = design.space
    unstated = [key for key in LIMITS if key not in space.stated]
    if imperial:
        for key in unstated:
            usual = round_in_feet(space.inputs()[key], Space.default_of(key))
            space = space.edited((key,), Unstated(usual))
    room = site_of(replace(design, space=space)).room
    for key in unstated:
        # The user's own antenna may be larger than any limit that can be given.
        with suppress(InputError):
            space = space.edited((key,), Unstated(getattr(room, key)))
    return space


def _room_in(design: Design) -> Sizes:
    """A limit that is not stated is the usual one, or what the user's antennas take if that is more."""
    space = design.space
    room = Sizes(**{key: float(getattr(space, key)) for key in LIMITS})
    for antenna in design.antennas:
        room = room.at_least(kind_of(antenna).sizes())
    # Thick wire in the user's antenna does not mean that they have more of it.
    room = room._replace(wire_diameter=float(space.wire_diameter))
    return room._replace(**space.stated)


def _plain_ground(space: Space, site: Site, is_made: bool, imperial: bool) -> Ground:
    """The ground for a new wire: the site's own, if that `is_made` already and the home allows it.

    Otherwise it is a rod, or the radiator, or in the end a counterpoise.
    """

    def wire_on(ground: Ground) -> Wire:
        return site._replace(ground=ground).any_wire()

    if is_made and site.ground.kind != "none" and not ground_obstacle(space, wire_on(site.ground)):
        return site.ground
    for kind in "rod", "radiator":
        ground = starting_value(site.ground.edited(("kind",), kind), imperial)
        if can_make_its_ground(space, wire_on(ground)):
            return ground
    room = min(site.room.garden_length, site.room.wire_length / 4)
    step = float(FOOT) if imperial else 0.25
    length = max(measurable(min(room, _SHORT_COUNTERPOISE), step), float(FOOT))
    height = counterpoise_height(wire_on(ground))
    return replace(ground.edited(("kind",), "counterpoise"), length=length, height=height)
