"""The whole sheet, in the order in which the radio is built."""

from collections.abc import Iterator
from dataclasses import replace

from ...analysis.compare.assess import assess
from ...analysis.listen.stations import Ranking, at_time, rank
from ...design.errors import InputError
from ...design.model import Design
from ...design.station import TIMES
from ..hearing import as_turned, listed_hearing
from ..text import one_line
from .antennas import instructions_for
from .blocks import Figure, Paragraph, Part, Picture, Section, Sheet
from .build import Build, RadioSet
from .closing import advice_section, comparison_section
from .coil import coil_section
from .knobs import knobs_section
from .overview import overview_section
from .retelling import Reteller
from .shopping import shopping_section
from .silent import silent_section
from .traps import traps_section
from .wiring import wiring_section

SAFETY = (
    "Safety: keep the wire, and anything it could fall on, well away from power lines. "
    "Earth it outdoors when not in use, stay clear in thunder, and never use a gas pipe as a ground."
)
_NO_ANTENNA = (
    "This design has no antenna yet, so there is nothing to build. Add a wire, a loop or a ferrite rod, "
    "or press Design my radio at the top right of the window."
)


def sheet_of(design: Design, title: str, imperial: bool, chosen: int | None = None) -> Sheet:
    """For the `chosen` antenna, or else for each in turn."""
    title = one_line(title)
    if not design.antennas:
        return Sheet(title, [Part("", [Section("There is no antenna yet", [Paragraph(_NO_ANTENNA)])])], SAFETY)
    ranking, no_ranking = _ranking(design)
    reteller = Reteller(design, imperial)
    parts: list[Part] = []
    printed: list[tuple[str, Section]] = []
    for index in range(len(design.antennas)) if chosen is None else [chosen]:
        build = _build(design, index, ranking, no_ranking, imperial)
        name = one_line(build.antenna.name)
        sections = [*_sections(build), advice_section(design, index, imperial)]
        sections = [reteller.section(each) for each in sections]
        parts.append(Part(name, [_unless_printed(each, printed) for each in sections]))
        printed += [(name, each) for each in sections]
    if len(design.antennas) > 1:
        parts.append(Part("", [reteller.section(comparison_section(design, ranking, imperial))]))
    return Sheet(title, parts, SAFETY)


def _ranking(design: Design) -> tuple[Ranking | None, str]:
    """With the reason, if a list cannot be ranked."""
    try:
        return (rank(design) if design.stations.list else None), ""
    except InputError as error:
        return None, str(error)


def _build(design: Design, index: int, ranking: Ranking | None, no_ranking: str, imperial: bool) -> Build:
    antenna = design.antennas[index]
    alone = replace(design, antennas=(antenna,))
    result = assess(alone)
    rankings = {}
    if ranking:
        ranking = ranking._replace(antennas=[ranking.antennas[index]])
        rankings = {time: ranking if time == ranking.time else rank(at_time(alone, time)) for time in TIMES}
    radio = None
    if design.receiver and (loudest := result.antennas[0].receiver):
        tuned = as_turned(alone, loudest, ranking, 0, imperial).tuned
        listed = listed_hearing(alone, ranking, 0)
        if listed and listed.hearing.clear[listed.station]:
            tuned = replace(tuned, sound_level_db=float(listed.hearing.clear_level[listed.station]))
        radio = RadioSet(design.receiver, antenna, tuned)
    return Build(alone, result, radio, rankings, no_ranking, design.colours[index], imperial)


def _sections(build: Build) -> Iterator[Section]:
    instructions = instructions_for(build.antenna)
    radio = build.radio
    yield overview_section(build)
    yield shopping_section(build)
    yield from instructions.making(build.antenna, build)
    if radio and radio.schema.has_coil:
        yield coil_section(build, radio)
    if radio and radio.receiver.traps:
        yield traps_section(radio, build.imperial)
    if radio:
        yield wiring_section(build, radio)
    yield from instructions.placing(build.antenna, build)
    if radio:
        yield knobs_section(build, radio)
        yield silent_section(build, radio)


def _unless_printed(section: Section, printed: list[tuple[str, Section]]) -> Section:
    """A section that an earlier antenna had, word for word, refers back to that."""
    figures = [each for each in section.blocks if isinstance(each, Figure)]
    # A schematic has this antenna's own settings in it, which the words do not give.
    if any(each.picture is Picture.SCHEMATIC for each in figures):
        return section
    name = next((name for name, earlier in printed if earlier == section), None)
    if name is None:
        return section
    return section._replace(blocks=[Paragraph(f"This is the same as for {name}: see “{section.title}” there.")])
