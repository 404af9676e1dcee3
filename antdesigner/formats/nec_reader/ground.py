"""What a deck's wire works against, as one of our grounds."""

import math
from typing import Any

from ...analysis.antennas.round_sizes import tidy
from ...design.antennas.ground import Ground
from ...design.antennas.route import Point, height_of
from ...design.errors import InputError, prefixed
from ...design.inputs.declarations import Quantity
from ...design.inputs.units import LENGTH
from ...physics.constants import EPSILON0
from .cards import CONDUCTIVITY_LOAD, LOAD_PER_METRE, RESISTOR_LOADS, Deck, GroundCard
from .layout import SAME_PLACE, Layout, is_on_ground, place_of, seen_from_above

# The kinds of GN card.
_FREE_SPACE = -1
_PERFECT = 1
_ORIGIN = (0.0, 0.0, 0.0)


def ground_of(deck: Deck, layout: Layout, notes: list[str]) -> Ground:
    if any(min(height_of(wire.start), height_of(wire.end)) < -SAME_PLACE for wire in deck.wires):
        raise InputError("a wire goes below the ground. Remove it, and describe the ground in AntDesigner.")
    if deck.ground and deck.ground.kind == _FREE_SPACE:
        raise InputError("it is in free space (GN -1). We take a wire over the ground.")
    resistance = _series_resistance(deck, notes)
    hub, *arm = _from_foot_of_lead(layout)
    if not arm and is_on_ground(hub):
        return _earthed(deck, hub, resistance, notes)
    is_one_level_wire = len(arm) == 1 and abs(height_of(arm[0]) - height_of(hub)) < SAME_PLACE
    if is_one_level_wire and not resistance:
        notes.append("The level wire on the other side of the feed is taken as a counterpoise, over real soil.")
        _leave_out_screen(deck, "the wire is not joined to it", notes)
        length = tidy(math.dist(hub, arm[0]))
        height = round(height_of(hub), 4)
        return Ground(kind="counterpoise", length=length, height=height, **_soil(deck, notes))
    raise InputError(
        "the wire on the other side of the feed neither drops straight to the ground nor is one level counterpoise. "
        "We cannot take a dipole, a loop or a bent ground lead."
    )


def _from_foot_of_lead(layout: Layout) -> list[Point]:
    """The corners on the ground's side. They start at the feed, unless a lead drops straight from it."""
    if layout.back:
        foot = layout.back[0]
        is_upright = abs(seen_from_above(layout.feed, foot)) < SAME_PLACE
        if is_upright and height_of(foot) < height_of(layout.feed):
            return layout.back
    return [layout.feed, *layout.back]


def _earthed(deck: Deck, foot: Point, resistance: float, notes: list[str]) -> Ground:
    """The ground of a wire that meets the soil at `foot`, with that `resistance` at its feed."""
    card = deck.ground
    if resistance:
        _leave_out_screen(deck, "the resistor at the feed (LD) is taken as the ground's whole loss", notes)
        return Ground(kind="measured", resistance=resistance)
    if card and card.kind == _PERFECT:
        _leave_out_screen(deck, "the ground is perfect (GN 1)", notes)
        return Ground(kind="perfect")
    soil = _soil(deck, notes)
    if card and card.radials:
        _check_screen(card)
        # NEC centres its screen on the origin, wherever the wire is.
        off_centre = math.dist(foot, _ORIGIN)
        if off_centre < card.screen_radius:
            return _radials(card, off_centre, soil, notes)
        _leave_out_screen(deck, f"the wire is earthed outside it, {LENGTH.show(off_centre)} from its centre", notes)
    notes.append("NEC has no ground rod, so one is assumed. Change it under Ground.")
    return Ground(**soil)


def _check_screen(card: GroundCard) -> None:
    if min(card.radials, card.screen_radius, card.wire_radius) <= 0:
        raise InputError(
            f"the radial screen (GN) has {card.radials} wires, a radius of {card.screen_radius:g} m and a wire radius "
            f"of {card.wire_radius:g} m. Give all three above zero, as in GN 0 16 0 0 13 0.005 20 0.001."
        )


def _radials(card: GroundCard, off_centre: float, soil: dict[str, Any], notes: list[str]) -> Ground:
    """NEC's screen is in contact with the soil. So are our buried radials, and those on the grass are not."""
    count = int(min(card.radials, _most("count")))
    length = min(card.screen_radius, _most("length"))
    with prefixed("the radial screen (GN):"):
        ground = Ground(kind="radials", count=count, length=length, diameter=tidy(2 * card.wire_radius), **soil)
    notes.append(
        f"The radial screen (GN) is taken as radials, {count} of {LENGTH.show(length)}, "
        f"buried {LENGTH.show(ground.depth)} deep. Change them under Ground details, with All inputs ticked."
    )
    if count < card.radials or length < card.screen_radius:
        notes.append(
            f"The deck has {card.radials} radials of {LENGTH.show(card.screen_radius)}, and we take up to "
            f"{_most('count'):g} of {LENGTH.show(_most('length'))}. The real ground may lose a little less."
        )
    if off_centre > SAME_PLACE:
        notes.append(
            f"The wire is earthed {LENGTH.show(off_centre)} from the screen's centre, and is taken to be at the centre."
        )
    return ground


def _most(key: str) -> float:
    """The greatest value that an input of a ground may have."""
    declared = Ground.inputs()[key]
    assert isinstance(declared, Quantity)
    return declared.high


def _leave_out_screen(deck: Deck, reason: str, notes: list[str]) -> None:
    if deck.ground and deck.ground.radials:
        notes.append(f"The radial screen (GN) is left out, because {reason}.")


def _soil(deck: Deck, notes: list[str]) -> dict[str, Any]:
    """The inputs of a `Ground` that the deck gives."""
    card = deck.ground
    if not card or card.kind == _PERFECT:
        return {}
    conductivity = card.conductivity
    if conductivity < 0:
        # A negative figure is the imaginary part of the permittivity, σ/ωε₀.
        angular_frequency = 2 * math.pi * (deck.frequency or 0)
        conductivity = tidy(-conductivity * angular_frequency * EPSILON0)
    if not (card.permittivity and conductivity):
        notes.append("The soil's figures (GN) are not complete, so our usual soil is assumed. Change it under Ground.")
        return {}
    return {"permittivity": card.permittivity, "conductivity": conductivity}


def _series_resistance(deck: Deck, notes: list[str]) -> float:
    """The ohms of the plain resistors at the feed, which are the usual stand-in for a ground's loss."""
    feed = place_of(deck.sources[0], deck.wires)
    total = 0.0
    for load in deck.loads:
        if load.kind == LOAD_PER_METRE:
            notes.append("The loss along the wire (LD 2) is left out: it is taken as bare copper.")
        elif load.kind != CONDUCTIVITY_LOAD:
            is_resistor = load.kind in RESISTOR_LOADS and not load.is_reactive
            is_in_one_segment = load.first.number != 0 and load.last == load.first
            if not (is_resistor and is_in_one_segment and place_of(load.first, deck.wires) == feed):
                raise InputError("we cannot take a coil, a capacitor or a load along the wire (LD). Remove it.")
            total += load.value
    return total
