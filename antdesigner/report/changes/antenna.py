"""Changes to an antenna and its ground, in words."""

from collections.abc import Iterator
from functools import partial

from ...analysis.antennas.home import is_in_the_garden
from ...design.antennas.antenna import Coil
from ...design.antennas.ground import Ground
from ...design.antennas.route import Point
from ...design.antennas.wire import Wire
from ...design.inputs.catalogue import FORMERS, METALS
from ...design.inputs.numbers import counted, with_article
from ...design.inputs.units import LENGTH, nearest_awg
from ..settings import taps_text
from .untold import Untold

_GROUND_SIZES = ("count", "length", "diameter", "depth", "height", "rod_length", "lead_length")


def antenna_phrases(untold: Untold) -> Iterator[str]:
    """A phrase for each edit to the antenna that has a wording. Those edits are taken from `untold`."""
    old = untold.change.old
    new = untold.change.new
    if bearing := untold.take(f"{new.KIND}.bearing"):
        yield f"the antenna turned to {bearing.new:.0f}°"
    if isinstance(old, Wire) and isinstance(new, Wire):
        yield from _route_phrases(untold, old, new)
        yield from _covering_and_surroundings_phrases(untold, old, new)
        yield from _ground_edit_phrases(untold, old.ground, new)
    yield from _frame_phrases(untold)
    yield from _rod_phrases(untold)
    if material := untold.take(f"{new.KIND}.material"):
        yield f"{METALS[material.new].label.lower()} wire"
    yield from conductor_phrases(untold, new.KIND)
    if isinstance(new, Coil):
        yield from _turns_and_taps_phrases(untold, new)


def conductor_phrases(untold: Untold, section: str) -> Iterator[str]:
    """A phrase for any change of wire in that section of the design, which is an antenna's or the tuning coil's."""
    strands = untold.take(f"{section}.strands")
    strand_diameter = untold.take(f"{section}.strand_diameter")
    wire_diameter = untold.take(f"{section}.wire_diameter")
    edit = strands or strand_diameter or wire_diameter
    if edit is None:
        return
    after = edit.section.after
    is_litz = "strands" in after.inputs() and after.value("strands") > 1
    if is_litz:
        gauge = nearest_awg(after.value("strand_diameter"))
        yield f"{after.value('strands')}/{gauge} litz (many-stranded) wire"
        return
    diameter = after.value("wire_diameter")
    if strands:
        yield f"solid {untold.thickness(diameter)} wire"
    else:
        direction = "thicker" if diameter > edit.old else "thinner"
        yield f"{direction} wire, {untold.thickness(diameter)}"


def taps_phrase(old: tuple[int, ...], new: tuple[int, ...]) -> str:
    """The taps that are added, if the old ones all stay, or else all the new taps."""
    if not new:
        return "no taps"
    is_only_added_to = bool(old) and set(old) < set(new)
    if not is_only_added_to:
        return taps_text(new)
    added = sorted(set(new) - set(old))
    if len(added) == 1:
        return f"one more tap at turn {added[0]}"
    return f"more {taps_text(added)}"


def _route_phrases(untold: Untold, old: Wire, new: Wire) -> Iterator[str]:
    length = untold.length
    if new.shape == "inverted-l" and untold.take("wire.shape"):
        if old.reach:
            yield "a second support, so that the wire goes up and then along"
        else:
            untold.take("wire.span")
            yield f"a level top {length(new.span)} long"
    if untold.take("wire.height"):
        rise = new.height - old.height
        direction = "higher" if rise > 0 else "lower"
        yield f"the wire {length(abs(rise))} {direction}, at {length(new.height)}"
    if untold.take("wire.end_height"):
        yield f"the far end at {length(new.last_height)}"
    if untold.take("wire.span"):
        more = new.span - old.span
        direction = "longer" if more > 0 else "shorter"
        yield f"the wire {length(abs(more))} {direction}, reaching {length(new.span)}"
    if untold.take("wire.points"):
        yield _path_phrase(untold, old, new)


def _path_phrase(untold: Untold, old: Wire, new: Wire) -> str:
    """A change to a path. The advice only lengthens it, shortens it, or raises one point or all of them."""
    length = untold.length
    if len(new.points) > len(old.points):
        added = round(new.total_length - old.total_length, 1)
        return f"the wire carried on level for {length(added)} more"
    if _from_above(new.points) != _from_above(old.points) or new.top < old.top:
        return f"the wire shortened to {length(new.total_length)}"
    moved = [place for place, point in enumerate(new.points) if point != old.points[place]]
    if len(moved) > 1:
        rise = new.last_height - old.last_height
        return f"every point {length(rise)} higher"
    (place,) = moved
    _, _, height = new.points[place]
    number = place + 1
    name = "the far end" if number == len(new.points) else f"point {number}"
    return f"{name} raised to {length(height)}"


def _from_above(points: tuple[Point, ...]) -> list[tuple[float, float]]:
    """The points without their heights."""
    return [(along, across) for along, across, _ in points]


def _covering_and_surroundings_phrases(untold: Untold, old: Wire, new: Wire) -> Iterator[str]:
    if new.covering == "bare" and untold.take_any("wire.covering", "wire.insulation"):
        yield "bare wire"
    if not new.is_indoors and untold.take_any("wire.surroundings", "wire.surroundings_loss", "wire.screening"):
        yield "the same wire hung outdoors" if old.is_indoors else "the wire clear of trees and walls"


def _ground_edit_phrases(untold: Untold, old: Ground, wire: Wire) -> Iterator[str]:
    new = wire.ground
    length = untold.length
    noun = "ground rod" if new.kind == "rod" else "ground wire"
    if untold.take("wire.ground.kind"):
        # The one phrase for the new ground tells its sizes too.
        for key in _GROUND_SIZES:
            untold.take(f"wire.ground.{key}")
        yield ground_phrase(wire, untold.imperial)
        return
    if untold.take("wire.ground.count"):
        spacing = f", {length(new.spacing)} apart" if new.kind == "rod" else ""
        yield f"{counted(new.count, noun)} instead of {old.count}{spacing}"
    if untold.take("wire.ground.length"):
        subject = f"{noun}s" if new.count > 1 else f"a {noun}"
        yield f"{subject} {length(new.length)} long"
    if untold.take("wire.ground.height"):
        yield f"the ground wire raised to {length(new.height)}"
    if untold.take("wire.ground.depth"):
        yield f"the ground wires buried {length(new.depth)} deep"
    if not new.rod_length and untold.take("wire.ground.rod_length"):
        yield "no rod where they meet"
    if untold.take("wire.ground.lead_length"):
        yield f"the wire to the pipe shortened to {length(new.lead_length)}"


def ground_phrase(wire: Wire, imperial: bool) -> str:
    """A new ground for the wire. Its thickness and a pipe's sizes are the usual ones, and are not given."""
    ground = wire.ground
    length = partial(LENGTH.show, imperial=imperial)
    if ground.kind == "rod":
        return with_article(f"{length(ground.length)} ground rod")
    if ground.kind == "radials":
        laid = f"buried {length(ground.depth)} deep" if ground.depth else "pegged on the soil"
        return f"{ground.count} ground wires (radials) {length(ground.length)} long, {laid}"
    if ground.kind == "counterpoise":
        place = f"{length(ground.height)} above the soil" if is_in_the_garden(wire) else "along the floor"
        return with_article(f"{length(ground.length)} ground wire (a counterpoise), {place}")
    return with_article(f"{length(ground.lead_length)} ground wire to a radiator or cold tap whose pipes are all metal")


def _frame_phrases(untold: Untold) -> Iterator[str]:
    if width := untold.take("loop.width"):
        size = f"{untold.length(width.new)} wide"
        if height := untold.take("loop.height"):
            size += f" and {untold.length(height.new)} high"
        yield f"a frame {size}"
    if winding := untold.take("loop.winding"):
        yield "the turns side by side" if winding.new == "box" else "the turns in a flat spiral"
    if frame := untold.take("loop.frame"):
        untold.take("loop.loss_tangent")
        yield f"notched strips of {FORMERS[frame.new].label.lower()} to hold the turns"
    if pitch := untold.take("loop.pitch"):
        turns = untold.take("loop.turns")
        count = f"{counted(turns.new, 'turn')} instead of {turns.old}," if turns else "the turns"
        yield f"{count} {untold.small(pitch.new)} apart"


def _rod_phrases(untold: Untold) -> Iterator[str]:
    if length := untold.take("ferrite.rod_length"):
        yield f"a rod {untold.small(length.new)} long"
    if diameter := untold.take("ferrite.rod_diameter"):
        yield f"a rod {untold.small(diameter.new)} thick"
    if core := untold.take("ferrite.core"):
        yield f"a type {core.new} rod"
    if offset := untold.take("ferrite.coil_offset"):
        yield f"the coil {untold.small(offset.new)} off centre" if offset.new else "the coil in the middle of the rod"


def _turns_and_taps_phrases(untold: Untold, new: Coil) -> Iterator[str]:
    if turns := untold.take(f"{new.KIND}.turns"):
        yield f"{counted(turns.new, 'turn')} instead of {turns.old}"
    if taps := untold.take(f"{new.KIND}.taps"):
        yield taps_phrase(taps.old, taps.new)
