"""A change that we may advise. What it is follows from the design before and after, and so do its words."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ..design.antennas.antenna import Antenna
from ..design.edits import Edit, edits_between
from ..design.model import Design


class ChangeToTry(NamedTuple):
    """One way to change an antenna. Each of `steps` has the keys that it sets, and the first that fits is taken.

    `keep_tuning` rewinds a coil to the inductance that it had.
    """

    steps: Sequence[dict[str, Any]]
    keep_tuning: bool = False


class Change(NamedTuple):
    """A change carried out on a copy of the design, for the sake of the antenna at `place`."""

    before: Design
    after: Design
    place: int

    @property
    def old(self) -> Antenna:
        return self.before.antennas[self.place]

    @property
    def new(self) -> Antenna:
        return self.after.antennas[self.place]

    @property
    def edits(self) -> dict[str, Edit]:
        return edits_between(self.before, self.after, self.place)

    @property
    def part(self) -> str:
        """What is changed: "antenna", "ground" or "set"."""
        if any(key.startswith("wire.ground.") for key in self.edits):
            return "ground"
        return "antenna" if self.before.receiver == self.after.receiver else "set"
