"""What the views are given to show: one design, and what has been worked out from it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..analysis.compare.cross_checks import CrossChecks
from ..analysis.compare.result import AntennaResult, Result
from ..analysis.listen.stations import Ranking
from ..design.antennas.antenna import Antenna
from ..design.model import Design


@dataclass(frozen=True, kw_only=True)
class Answer:
    """Every part of it is about the same antennas and the same stations. During a drag it trails the editors.

    `rankings` is by time of day. It and `checks` come later than the result. While `is_counting`, the rankings are
    missing, or are those from before the latest edit. `problem` says why one or the other will not come.
    """

    design: Design
    result: Result
    selected: int = 0
    imperial: bool = False
    rankings: Mapping[str, Ranking] = field(default_factory=dict)
    is_counting: bool = False
    checks: CrossChecks | None = None
    problem: str = ""

    @property
    def ranking(self) -> Ranking | None:
        """The ranking for the design's own time of day, if it has come."""
        return self.rankings.get(self.design.signal.time)

    @property
    def antenna(self) -> Antenna | None:
        """The chosen antenna, if the design has any."""
        return self.design.antennas[self.selected] if self.design.antennas else None

    @property
    def figures(self) -> AntennaResult | None:
        """The chosen antenna's part of the result."""
        return self.result.antennas[self.selected] if self.result.antennas else None

    @property
    def colour(self) -> int:
        """The number of the chosen antenna's colour."""
        return self.design.colours[self.selected] if self.design.antennas else 0
