"""Sentences that were worded for the window, made fit for paper."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from ...design.model import Design
from ..text import brief, one_line
from .blocks import Block, Figure, Section, Steps, Table, Ticks, table
from .sizes import in_inches


class Reteller:
    """It restores the names that the window shortens and, for an imperial sheet, gives sizes as a ruler has them."""

    def __init__(self, design: Design, imperial: bool) -> None:
        names = {one_line(antenna.name) for antenna in design.antennas}
        names |= {one_line(station.name) for station in design.stations.list}
        self._whole_names = _by_short_form(names)
        self._names_with_sizes = [name for name in names if in_inches(name) != name]
        self._imperial = imperial

    def text(self, text: str) -> str:
        if "…" in text:
            for short, name in self._whole_names.items():
                text = text.replace(short, name)
        return in_inches(text, self._names_with_sizes) if self._imperial else text

    def section(self, section: Section) -> Section:
        return section._replace(blocks=[_reworded(each, self.text) for each in section.blocks])


def _by_short_form(names: set[str]) -> dict[str, str]:
    """Each name that the window shortens, by its short form."""
    uses = Counter(brief(name) for name in names)
    whole_names = {}
    for name in names:
        short = brief(name)
        # Two long names may start alike, and then nobody can say which was meant.
        if short != name and uses[short] == 1:
            whole_names[short] = name
    return whole_names


def _reworded(block: Block, reword: Callable[[str], str]) -> Block:
    if isinstance(block, Steps | Ticks):
        return replace(block, items=tuple(map(reword, block.items)))
    if isinstance(block, Table):
        return table(block.heading, [map(reword, row) for row in block.rows])
    if isinstance(block, Figure):
        return block
    return replace(block, text=reword(block.text))
