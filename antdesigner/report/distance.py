"""How far the signal's station carries on each antenna, in words."""

from collections.abc import Mapping

from ..analysis.compare.curves import Curves
from ..analysis.compare.reach import ASSUMED_POWER
from ..analysis.findings import Concern, finding
from ..analysis.listen.stations import at_time
from ..analysis.signal_path.waves import radiated_power
from ..design.inputs.units import POWER
from ..design.model import Design
from ..physics.propagation.sky_wave import HIGHEST_SKY_WAVE
from .loads import words_for
from .signal import WHEN
from .stations import propagation_note
from .text import one_line
from .verdict import reach_text
from .warnings import warning_text


def range_sentences(
    design: Design, by_time: Mapping[str, tuple[Curves, list[float | None]]], selected: int, imperial: bool
) -> str:
    """A sentence for each antenna, the chosen one's first, so that a small page can show just that.

    For day and for night, `by_time` has the curves of level against distance, and how far each antenna reaches.
    """
    if not design.antennas:
        return ""
    words = words_for(design.receiver)
    is_short_wave = design.signal.frequency > HIGHEST_SKY_WAVE
    times = ["day"] if is_short_wave else list(by_time)
    by_day, _ = by_time["day"]

    def name(index: int) -> str:
        # The frequency is the same all along a curve, so its first point speaks for all.
        state = " (off tune)" if by_day.off_tune[index][0] else ""
        return one_line(design.antennas[index].name) + state

    def reach(index: int, time: str) -> str:
        """How far the station carries on that antenna at that time of day."""
        curves, ranges = by_time[time]
        if distance := ranges[index]:
            return f"to {reach_text(distance, imperial)}"
        furthest_level = curves.lines[index][-1]
        return "beyond this plot" if furthest_level > words.scale.threshold else "nowhere"

    def reaches(index: int) -> str:
        return " and ".join(f"{reach(index, time)} {WHEN[time]}" for time in times)

    power = radiated_power(design.signal)
    station = POWER.show(power) if power else f"{POWER.show(ASSUMED_POWER)} (assumed)"
    sentences = [f"{station} {words.is_perceived} on {name(selected)} {reaches(selected)}."]
    others = [index for index in range(len(design.antennas)) if index != selected]
    sentences += [f"On {name(index)}: {reaches(index)}." for index in others]
    if is_short_wave:
        sentences.append(warning_text(finding(Concern.SHORT_WAVE_SKY)))
    else:
        sentences.append(propagation_note(at_time(design, "night")))
    return " ".join(sentences)
