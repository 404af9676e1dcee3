"""What would help most, and how the antennas compare."""

from ...analysis.compare.assess import assess
from ...analysis.compare.cross_checks import cross_checks
from ...analysis.improve.advice import advise
from ...analysis.listen.stations import Ranking
from ...design.model import Design
from ..advice import NOTHING_HELPS, advice_line, quiet_line
from ..stations import stations_row
from ..table import AGAINST_THE_BEST, as_listed, table_rows
from ..text import one_line, paragraph
from ..verdict import verdict
from ..warnings import soil_doubt
from .blocks import Block, Paragraph, Section, steps, table

_FIRST_IN_THE_WINDOW = (
    "Each of these is one change to the radio on this sheet. Make the change in the window, "
    "and then make the sheet again, because the sizes and the settings change with it."
)


def advice_section(design: Design, index: int, imperial: bool) -> Section:
    advice_list = advise(design, index, imperial)
    blocks: list[Block] = []
    if advice_list.offered:
        blocks.append(Paragraph(_FIRST_IN_THE_WINDOW))
        blocks.append(steps(advice_line(advice, imperial) for advice in advice_list.offered))
    if in_vain := quiet_line(advice_list, imperial):
        blocks.append(Paragraph(in_vain))
    return Section("What would help most", blocks or [Paragraph(NOTHING_HELPS)])


def comparison_section(design: Design, ranking: Ranking | None, imperial: bool) -> Section:
    """The window's table turned on its side, an antenna to a row, so that any number of them fit the page."""
    result = assess(design)
    checks = cross_checks(design)
    columns = table_rows(result, checks, main_only=True, heard=as_listed(design, ranking))
    if ranking:
        columns.insert(0, stations_row(ranking))
    rows = []
    for place, antenna in enumerate(design.antennas):
        cells = [column.cells[place] for column in columns]
        rows.append([one_line(antenna.name), *cells])
    sentences = [
        verdict(design, result, ranking, imperial).headline,
        soil_doubt(checks),
        "The decibels against the best compare the antennas' power, and not what the set makes of it.",
        "The window has every figure and every warning for each antenna.",
    ]
    opening = Paragraph(paragraph(sentences))
    # On paper there is no tooltip to say what the decibels measure.
    labels = ["Power against the best" if each.label == AGAINST_THE_BEST else each.label for each in columns]
    return Section("The antennas compared", [opening, table(["Antenna", *labels], rows)])
