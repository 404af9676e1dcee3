"""The compass's circle: where it lies, its rings of distance, and the labels on it."""

import math

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from ...design.inputs.units import MILE
from ...report.text import listed
from .coast import Scale
from .pen import CENTRE, Pen, Point, translucent, xy
from .stations import Marks

# In kilometres or miles: a ring for each tenfold distance, and the distances that the rim may stand for.
_RINGS = (10, 100, 1000)
_EDGES = (100, 200, 300, 500, 700, 1000, 1500, 2000, 3000)
# Of the radius. A smaller ring would be lost among the nearest stations, and a larger one in the rim.
_LEAST_RING = 0.1
_LARGEST_RING = 0.88
# Where a ring's label may go, the most upright first.
_LABEL_BEARINGS = sorted(range(0, 360, 10), key=lambda bearing: min(bearing % 180, -bearing % 180))
# In lines of text: the room that each corner keeps for its words.
CORNER_WIDTH = 14.5
CORNER_HEIGHT = 3.2
# In a smaller circle, labels on the inner rings would hide the nearest stations.
_ROOMY_RADIUS = 8
_GROUND_OPACITY = 0.75


def scale_to_hold(distance: float, imperial: bool) -> Scale:
    """The smallest scale with a round edge that takes in the distance, or else the widest of all."""
    edges = [edge * _unit(imperial) for edge in _EDGES]
    far_enough = [edge for edge in edges if edge >= distance]
    return Scale(min(far_enough, default=max(edges)))


def _unit(imperial: bool) -> float:
    """The length of a mile or a kilometre."""
    return float(MILE) if imperial else 1e3


class Rose:
    """The circle, as large as the corners' words allow. `labels` has each text that is to go on it, with its room."""

    def __init__(self, pen: Pen, scale: Scale, imperial: bool) -> None:
        self._pen = pen
        self._unit = _unit(imperial)
        self._symbol = "mi" if imperial else "km"
        self.scale = scale
        # The rings' distances are in kilometres or miles.
        self._rim = round(scale.edge / self._unit)
        shares = {ring: scale.share_of(ring * self._unit) for ring in _RINGS}
        self._inner_rings = [ring for ring, share in shares.items() if _LEAST_RING < share < _LARGEST_RING]
        self._rings = [*self._inner_rings, self._rim]
        self.centre = xy(pen.area.center())
        half_width = pen.area.width() / 2
        half_height = pen.area.height() / 2
        # How far from the centre the corners' words begin.
        self._across_to_a_corner = half_width - CORNER_WIDTH * pen.em
        self._down_to_a_corner = half_height - CORNER_HEIGHT * pen.em
        to_a_corner = math.hypot(max(self._across_to_a_corner, 0), max(self._down_to_a_corner, 0))
        largest = min(half_width, half_height, to_a_corner)
        # A mark on the rim must be whole.
        self.radius = max(largest - 0.4 * pen.em, pen.em)
        self.is_roomy = self.radius >= _ROOMY_RADIUS * pen.em
        self.labels: list[tuple[str, QRectF]] = []

    def at(self, bearing: float, share: float) -> Point:
        """The point on that bearing, in degrees, at that share of the radius."""
        x, y = self.centre
        angle = math.radians(bearing)
        reach = self.radius * share
        return x + reach * math.sin(angle), y - reach * math.cos(angle)

    def place_of(self, bearing: float, distance: float) -> Point:
        return self.at(bearing, self.scale.share_of(distance))

    def draw_ring(self, distance: float, colour: QColor) -> None:
        self._pen.circle(self.centre, self.radius * self.scale.share_of(distance), outline=colour)

    def draw_rings(self) -> None:
        faint = translucent(self._pen.colours.text, 0.16)
        for ring in self._inner_rings:
            self.draw_ring(ring * self._unit, faint)
        self.draw_ring(self.scale.edge, self._pen.colours.faint(0.35))

    def key_to_the_rings(self) -> str:
        distances = listed([f"{each:,}" for each in self._rings])
        return f"Rings: {distances} {self._symbol}"

    def key_to_the_rim(self) -> str:
        return f"On the rim: {self._rim:,} {self._symbol} or more"

    def place_the_points(self) -> None:
        """Add N, E, S and W to the labels, just inside the rim. A small circle has only N."""
        share = 1 - 0.75 * self._pen.em / self.radius
        names = "NESW" if self.is_roomy else "N"
        for quarter, name in enumerate(names):
            room = self._pen.room_for(name, self.at(90 * quarter, share), CENTRE)
            self.labels.append((name, room))

    def place_ring_labels(self, marks: Marks) -> bool:
        """Add each ring's distance to the labels, in a gap between the stations. Return whether all found one."""
        if not self.is_roomy:
            return False
        are_all_placed = True
        for ring in reversed(self._rings):
            text = f"{ring:,} {self._symbol}"
            if room := self._gap_on_a_ring(text, ring * self._unit, marks):
                self.labels.append((text, room))
            else:
                are_all_placed = False
        return are_all_placed

    def _gap_on_a_ring(self, text: str, distance: float, marks: Marks) -> QRectF | None:
        for bearing in _LABEL_BEARINGS:
            room = self._pen.room_for(text, self.place_of(bearing, distance), CENTRE)
            if self.is_free(room) and not marks.under(room):
                return room
        return None

    def is_free(self, room: QRectF) -> bool:
        """Whether it is clear of the listener, of the other labels, of the corners, and of the names at the sides."""
        x, y = self.centre
        reach_across = abs(room.center().x() - x) + room.width() / 2
        reach_down = abs(room.center().y() - y) + room.height() / 2
        is_in_a_corner = reach_across > self._across_to_a_corner and reach_down > self._down_to_a_corner
        if is_in_a_corner or reach_across > self.radius or room.contains(x, y):
            return False
        return not any(room.intersects(taken) for _, taken in self.labels)

    def write(self, text: str, room: QRectF, colour: QColor) -> None:
        """On a ground of its own, so that no line strikes it through."""
        ground = translucent(self._pen.colours.background, _GROUND_OPACITY)
        self._pen.rounded(room.adjusted(-1, 1, 1, -1), ground, radius=3)
        self._pen.text(text, xy(room.center()), colour=colour)
