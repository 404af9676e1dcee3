"""All that a sheet says reaches the paper."""

import re
import subprocess
from dataclasses import replace
from itertools import combinations, pairwise

import pytest
from PySide6.QtCore import QLineF, QPointF

from antdesigner import load
from antdesigner.gui.drawing.board_layout import SCREW_RADIUS, BoardLayout
from antdesigner.gui.sheet.pages import PAPERS, Pages
from antdesigner.physics.receiver.circuits import EARTH
from antdesigner.report.sheet.blocks import Paragraph, Part, Section, Sheet, table
from antdesigner.report.sheet.compose import SAFETY, sheet_of
from tests.helpers import EXAMPLES, needs
from tests.sheets import ON_EACH_CIRCUIT, WIRE, radio_of, texts_in, with_set

pytestmark = [needs("pdftotext"), pytest.mark.usefixtures("qapp")]


def run(*words):
    return subprocess.run(words, capture_output=True, check=True).stdout.decode()


def squeezed(text):
    return "".join(text.split())


def printed(sheet, paper, path):
    """Each page's text, with no spaces and without its footer. No word may lie off the paper or on the footer."""
    pages = Pages(sheet, paper)
    path.write_bytes(pages.pdf())
    assert all(pages.scale * (page[-1].top + page[-1].strip.height) <= pages.text_height for page in pages.placed)
    right_edges = re.findall(r'xMax="([\d.]+)"', run("pdftotext", "-bbox", path, "-"))
    assert max(map(float, right_edges)) < pages.size.width() * 72 / 96 - 40
    texts = [squeezed(each) for each in run("pdftotext", "-raw", path, "-").split("\f")[:-1]]
    footers = [squeezed(f"{SAFETY} {number} / {len(texts)}") for number in range(1, len(texts) + 1)]
    assert all(text.endswith(footer) for text, footer in zip(texts, footers, strict=True))
    return [text.removesuffix(footer) for text, footer in zip(texts, footers, strict=True)]


def missing(sheet, pages):
    """What is on paper fewer times than the sheet has it."""
    whole = "".join(pages)
    texts = [squeezed(each) for each in (*texts_in(sheet), *(part.title for part in sheet.parts))]
    return [each for each in set(texts) if whole.count(each) < texts.count(each)]


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_sentence_of_every_example_is_in_its_pdf_on_both_papers(path, tmp_path):
    design = load(path)
    imperial = EXAMPLES.index(path) % 2 == 1
    sheet = sheet_of(design, path.stem, imperial)
    assert [part.title for part in sheet.parts if part.title] == [each.name for each in design.antennas]
    for paper in PAPERS:
        pages = printed(sheet, paper, pdf := tmp_path / f"{paper}.pdf")
        assert missing(sheet, pages) == []
        assert min(map(len, pages)) > 500
        assert "…" not in "".join(pages)
        assert len(run("pdfimages", "-list", pdf).splitlines()) == 2
        assert paper in run("pdfinfo", pdf).lower().split("page size:")[1].splitlines()[0]


def test_a_long_table_repeats_its_heading_and_loses_no_row(tmp_path):
    rows = [[f"<b>Станция-{number}</b>" + "W" * (number % 80), f"{number} kHz"] for number in range(150)]
    sheet = Sheet("T", [Part("", [Section("List", [table(["Station", "Frequency"], rows)])])], SAFETY)
    pages = printed(sheet, "letter", tmp_path / "a.pdf")
    assert missing(sheet, pages) == []
    assert len(pages) > 3 and all(each.startswith("StationFrequency") for each in pages[1:])


def test_a_paragraph_longer_than_a_page_and_a_word_longer_than_a_line_are_whole(tmp_path):
    blocks = [Paragraph(" ".join(map(str, range(3000)))), Paragraph("x" * 400)]
    sheet = Sheet("W" * 200, [Part("", [Section("Long", blocks)])], SAFETY)
    pages = printed(sheet, "a4", tmp_path / "a.pdf")
    assert missing(sheet, pages) == [] and "W" * 200 in pages[0]


def test_a_heading_is_never_the_last_thing_on_a_page(tmp_path):
    sections = [Section(f"Heading{number}:", [Paragraph("Some words. " * (number % 37 + 1))]) for number in range(120)]
    pages = printed(Sheet("T", [Part("", sections)], SAFETY), "a4", tmp_path / "a.pdf")
    assert len(pages) > 8 and all(each.endswith("words.") for each in pages)


CROWDED = with_set(WIRE, replace(ON_EACH_CIRCUIT["double-tuned"].receiver, trap_1=6e5, trap_2=9e5, transformer=True))


@pytest.mark.parametrize("design", [*ON_EACH_CIRCUIT.values(), CROWDED], ids=[*ON_EACH_CIRCUIT, "crowded"])
def test_in_the_picture_each_lead_runs_to_its_own_screw_and_past_no_other(design):
    layout = BoardLayout(radio_of(design))
    runs = {each.points[0]: each for each in layout.runs()}
    for placed in layout.placed:
        for lead, end in zip(placed.piece.leads, placed.ends, strict=True):
            points = runs[end].points
            assert points[-1] == ((end[0], layout.earth_y) if lead.node == EARTH else layout.screws[lead.node])
            lines = [QLineF(*start, *stop) for start, stop in pairwise(points)]
            along = [line.pointAt(step / 60) for line in lines for step in range(61)]
            others = [QPointF(*place) for node, place in layout.screws.items() if node != lead.node]
            assert all(QLineF(point, screw).length() > SCREW_RADIUS + 3 for point in along for screw in others)
    assert not any(first.slot.intersects(second.slot) for first, second in combinations(layout.placed, 2))
