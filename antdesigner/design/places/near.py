"""A position in words, so that a wrong one is seen at once."""

from ..inputs.position import Position
from ..inputs.units import DISTANCE
from .sea_mask import is_at_sea
from .towns import metres_between, nearest_town

_NEAR = 30e3


def near_text(position: Position, imperial: bool = False) -> str:
    """As in "near Oxford, Oxfordshire, United Kingdom", or "at sea, 900 km from Hilo, Hawaii"."""
    town = nearest_town(position)
    apart = metres_between(position, town.position)
    if apart < _NEAR:
        return f"near {town.label}"
    far_from = f"{DISTANCE.show(apart, imperial, count=2)} from {town.label}"
    return f"at sea, {far_from}" if is_at_sea(position) else far_from
