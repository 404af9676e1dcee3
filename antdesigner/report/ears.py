"""The listed stations that would be loud enough to harm, on tuning past them."""

from typing import NamedTuple

from ..analysis.compare.set_findings import too_loud
from ..analysis.listen.on_the_dial import tuned_to
from ..analysis.listen.stations import Ranking
from ..analysis.signal_path.loudness import could_harm
from ..design.model import Design
from .hearing import listed_hearing
from .loads import words_for
from .text import brief, one_line
from .warnings import warning_text


class Blare(NamedTuple):
    """A station, by its place in the list, and its level at the loudest setting."""

    station: int
    level: float


def loudest_other_station(design: Design, ranking: Ranking | None, index: int) -> Blare | None:
    """The list's loudest station on that antenna, if it could harm. The design's own has a warning of its own."""
    if ranking is None or design.receiver is None:
        return None
    levels = ranking.antennas[index].level
    station = int(levels.argmax())
    own = listed_hearing(design, ranking, index)
    if own and own.station == station:
        return None
    if not could_harm(design.receiver, levels[station]):
        return None
    return Blare(station, float(levels[station]))


def tuning_past_text(design: Design, ranking: Ranking | None, index: int) -> str:
    """A sentence for the verdict, or nothing."""
    blare = loudest_other_station(design, ranking, index)
    if blare is None:
        return ""
    name = brief(design.stations.list[blare.station].name)
    care = words_for(design.receiver).care_in_passing
    return f"{name} could harm your ears, at {int(blare.level)} dB: {care}."


def tuning_past_warnings(design: Design, ranking: Ranking | None) -> dict[int, str]:
    """A warning for each antenna on which another station could harm, by the antenna's place in the design."""
    warnings = {}
    for index, antenna in enumerate(design.antennas):
        if blare := loudest_other_station(design, ranking, index):
            name = one_line(design.stations.list[blare.station].name)
            harm = too_loud(tuned_to(design, blare.station), antenna, blare.level)
            warnings[index] = f"You may tune past {name}. {warning_text(harm)}"
    return warnings
