"""What is beyond a deck's feed, as the inputs of one of our shapes.

`heading` is the direction of a counterpoise, if there is one, as x + jy.
"""

import math
from typing import Any

from ...design.antennas.route import Point, between, height_of
from ...design.errors import InputError
from ...design.inputs.units import LENGTH
from .layout import WHAT_WE_TAKE, Layout, seen_from_above

# How far a T may be from ours. The first two are shares of the top's span, and the others of the down lead's rise.
_MOST_OFF_CENTRE = 0.1
_MOST_SIDEWAYS = 0.1
_MOST_SAG = 0.1
_MOST_LEAN = 0.2
# In metres. Less than this comes of rounding, and needs no note.
_SLIGHT = 0.01


def path_inputs(layout: Layout, heading: complex | None) -> dict[str, Any]:
    direction = heading / abs(heading) if heading else 1
    points = []
    for corner in layout.onward:
        level = seen_from_above(layout.feed, corner) / direction
        points.append((_rounded(level.real), _rounded(level.imag), _rounded(height_of(corner))))
    return {"shape": "path", "points": tuple(points)}


def t_inputs(layout: Layout, heading: complex | None, notes: list[str]) -> dict[str, Any]:
    """Our T has a straight top, level or not, and a lead that drops straight from its middle."""
    if len(layout.onward) > 1:
        raise _not_our_t("its down lead is bent", "Draw the lead straight up from the feed.")
    if any(len(arm) > 1 for arm in layout.arms):
        raise _not_our_t("an arm is bent", WHAT_WE_TAKE)
    (fork,) = layout.onward
    first_arm, second_arm = layout.arms
    far = first_arm[-1]
    near = second_arm[-1]
    if heading and (seen_from_above(near, far) / heading).real < 0:
        near, far = far, near
    rise = height_of(fork) - height_of(layout.feed)
    if rise <= 0:
        raise _not_our_t("its top is not above the feed", "Feed a T at the foot of its down lead.")

    _check_lead(layout.feed, fork, rise, notes)
    span = _span(near, fork, far, notes)
    # Arms that slope evenly lie, on average, halfway between the fork and their tips.
    shift = _sag(near, fork, far, rise, notes) / 2
    if heading:
        top_by_heading = seen_from_above(near, far) / heading * abs(heading)
        if abs(top_by_heading.imag) > _SLIGHT:
            notes.append("The counterpoise is turned to lie under the T's top.")

    height = _rounded(height_of(near) - shift)
    end_height = _rounded(height_of(far) - shift)
    return {"shape": "t", "span": span, "height": height, "end_height": None if end_height == height else end_height}


def _check_lead(feed: Point, fork: Point, rise: float, notes: list[str]) -> None:
    lean = abs(seen_from_above(feed, fork))
    flaw = f"down lead leans by {LENGTH.show(lean)}"
    if lean > _MOST_LEAN * rise:
        raise _not_our_t(f"its {flaw}", f"Put the feed within {LENGTH.show(_MOST_LEAN * rise)} of under the joint.")
    if lean > _SLIGHT:
        notes.append(f"The T's {flaw}, and is taken as upright.")


def _span(near: Point, fork: Point, far: Point, notes: list[str]) -> float:
    """The whole top, as seen from above."""
    top = seen_from_above(near, far)
    to_near = abs(seen_from_above(fork, near))
    to_far = abs(seen_from_above(fork, far))
    shorter, longer = sorted([to_near, to_far])
    span = shorter + longer
    sideways = math.inf
    opens_out = abs(top) > span / 2
    if opens_out:
        # Dividing by the top puts the fork's distance from that line, in lengths of the top, in the imaginary part.
        fork_by_top = seen_from_above(near, fork) / top
        sideways = abs(fork_by_top.imag * top)
    if sideways > _MOST_SIDEWAYS * span:
        raise _not_our_t("its arms are not in line, as seen from above", "Point them in opposite directions.")
    if sideways > _SLIGHT:
        notes.append(f"The T's top is {LENGTH.show(sideways)} out of line at the joint, and is taken as straight.")

    off_centre = (longer - shorter) / 2
    flaw = f"arms reach {LENGTH.show(shorter)} and {LENGTH.show(longer)}"
    if off_centre > _MOST_OFF_CENTRE * span:
        remedy = f"Join the lead within {LENGTH.show(_MOST_OFF_CENTRE * span)} of the middle, or remove one arm."
        raise _not_our_t(f"its unequal {flaw}", remedy)
    if off_centre > _SLIGHT:
        notes.append(f"The T's {flaw}. The down lead is taken to meet the middle of the top.")
    return _rounded(span)


def _sag(near: Point, fork: Point, far: Point, rise: float, notes: list[str]) -> float:
    """How far the fork is below the straight line between the tips. It is negative where the arms droop."""
    to_near = abs(seen_from_above(fork, near))
    to_far = abs(seen_from_above(fork, far))
    on_the_line = between((near, far), to_near / (to_near + to_far))
    sag = height_of(on_the_line) - height_of(fork)
    direction = "up" if sag > 0 else "down"
    flaw = f"arms slope {direction} from the joint by {LENGTH.show(abs(sag))}"
    if abs(sag) > _MOST_SAG * rise:
        raise _not_our_t(f"its {flaw}", f"Draw the top straight to within {LENGTH.show(_MOST_SAG * rise)}.")
    if abs(sag) > _SLIGHT:
        notes.append(f"The T's {flaw}. The top is taken as straight, at its average height.")
    return sag


def _not_our_t(cause: str, remedy: str) -> InputError:
    return InputError(f"its wires branch as a T, but {cause}. {remedy}")


def _rounded(metres: float) -> float:
    """Adding zero turns −0.0 into 0.0."""
    return round(metres, 4) + 0.0
