"""Designs for the build sheet's tests, and ways to read a sheet."""

from dataclasses import replace

from antdesigner import Design, Loop, Wire
from antdesigner.analysis.compare.assess import assess
from antdesigner.analysis.improve.windings import with_real_windings
from antdesigner.design.circuits import ON_A_WIRE
from antdesigner.design.named_sets import named_set
from antdesigner.report.sheet.blocks import Figure, Steps, Table, Ticks
from antdesigner.report.sheet.build import RadioSet

WIRE = Wire.starter()
LOOP = Loop.starter()
TAPPED = named_set()


def with_set(antenna, receiver):
    return with_real_windings(Design(antennas=(antenna,), receiver=receiver))


ON_EACH_CIRCUIT = {name: with_set(WIRE, TAPPED.edited(("circuit",), name)) for name in ON_A_WIRE}
ON_EACH_CIRCUIT |= {name: with_set(LOOP, replace(TAPPED, loop_circuit=name)) for name in ("tap", "link", "series-coil")}
ON_EACH_CIRCUIT["matched-loop"] = with_set(LOOP, replace(TAPPED, circuit="matched"))


def radio_of(design):
    return RadioSet(design.receiver, design.antennas[0], assess(design).antennas[0].receiver)


def sections_of(sheet):
    return [section for part in sheet.parts for section in part.sections]


def texts_in(sheet, title=""):
    """Every title, paragraph, item and cell, of the sections whose titles start so."""
    sections = [each for each in sections_of(sheet) if each.title.startswith(title)]
    blocks = [block for section in sections for block in section.blocks]
    return [*(each.title for each in sections), *(text for block in blocks for text in texts_of(block))]


def words_in(sheet, title=""):
    return "\n".join(texts_in(sheet, title))


def texts_of(block):
    """Each paragraph, item and cell."""
    if isinstance(block, Steps):
        yield from (*block.titles, *block.items)
    elif isinstance(block, Ticks):
        yield from block.items
    elif isinstance(block, Table):
        yield from block.heading
        for row in block.rows:
            yield from row
    elif isinstance(block, Figure):
        yield block.caption
    else:
        yield block.text
