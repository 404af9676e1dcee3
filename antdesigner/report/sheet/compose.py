"""The whole sheet, in the order in which the radio is built."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ...analysis.compare.assess import assess
from ...analysis.compare.result import Result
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


class _Printed(NamedTuple):
    """A section that is on the sheet already, in the part about that antenna."""

    antenna_name: str
    section: Section


def sheet_of(design: Design, title: str, imperial: bool, chosen: int | None = None) -> Sheet:
    """The sheet for the `chosen` antenna, or else for each in turn."""
    title = one_line(title)
    if not design.antennas:
        section = Section("There is no antenna yet", [Paragraph(_NO_ANTENNA)])
        return Sheet(title, [Part("", [section])], footer=SAFETY)
    ranking, no_ranking = _ranking(design)
    reteller = Reteller(design, imperial)
    indices = range(len(design.antennas)) if chosen is None else [chosen]
    parts: list[Part] = []
    printed: list[_Printed] = []
    for index in indices:
        build = _build(design, index, ranking, no_ranking, imperial)
        name = one_line(build.antenna.name)
        sections = [*_sections(build), advice_section(design, index, imperial)]
        retold = [reteller.section(section) for section in sections]
        parts.append(Part(name, [_unless_printed(section, printed) for section in retold]))
        printed += [_Printed(name, section) for section in retold]
    if len(design.antennas) > 1:
        comparison = comparison_section(design, ranking, imperial)
        parts.append(Part("", [reteller.section(comparison)]))
    return Sheet(title, parts, footer=SAFETY)


def _ranking(design: Design) -> tuple[Ranking | None, str]:
    """The ranking of any list of stations, and the reason if there is a list that cannot be ranked."""
    if not design.stations.list:
        return None, ""
    try:
        return rank(design), ""
    except InputError as error:
        return None, str(error)


def _build(design: Design, index: int, ranking: Ranking | None, no_ranking: str, imperial: bool) -> Build:
    """That antenna with the set, as if the design had no other."""
    alone = replace(design, antennas=(design.antennas[index],))
    result = assess(alone)
    rankings = {}
    if ranking:
        ranking = ranking._replace(antennas=[ranking.antennas[index]])
        for time in TIMES:
            rankings[time] = ranking if time == ranking.time else rank(at_time(alone, time))
    return Build(
        design=alone,
        result=result,
        radio=_radio_set(alone, result, ranking, imperial),
        rankings=rankings,
        no_ranking=no_ranking,
        colour=design.colours[index],
        imperial=imperial,
    )


def _radio_set(design: Design, result: Result, ranking: Ranking | None, imperial: bool) -> RadioSet | None:
    """Any set on the design's one antenna, turned as a listener would have it: to keep the station clear."""
    (antenna,) = design.antennas
    loudest = result.antennas[0].receiver
    if design.receiver is None or loudest is None:
        return None
    tuned = as_turned(design, loudest, ranking, index=0, imperial=imperial).tuned
    listed = listed_hearing(design, ranking, index=0)
    if listed and listed.hearing.clear[listed.station]:
        clear_level = float(listed.hearing.clear_level[listed.station])
        tuned = replace(tuned, sound_level_db=clear_level)
    return RadioSet(design.receiver, antenna, tuned)


def _sections(build: Build) -> Iterator[Section]:
    instructions = instructions_for(build)
    radio = build.radio
    yield overview_section(build)
    yield shopping_section(build)
    yield from instructions.making()
    if radio and radio.schema.has_coil:
        yield coil_section(build, radio)
    if radio and radio.receiver.traps:
        yield traps_section(radio, build.imperial)
    if radio:
        yield wiring_section(build, radio)
    yield from instructions.placing()
    if radio:
        yield knobs_section(build, radio)
        yield silent_section(build, radio)


def _unless_printed(section: Section, printed: list[_Printed]) -> Section:
    """The section or, if an earlier antenna had it word for word, a line that refers back to that."""
    figures = [block for block in section.blocks if isinstance(block, Figure)]
    # A schematic has this antenna's own settings in it, which the words do not give.
    if any(figure.picture is Picture.SCHEMATIC for figure in figures):
        return section
    for earlier in printed:
        if earlier.section == section:
            reference = f"This is the same as for {earlier.antenna_name}: see “{section.title}” there."
            return Section(section.title, [Paragraph(reference)])
    return section
