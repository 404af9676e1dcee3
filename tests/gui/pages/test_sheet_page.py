"""The build sheet's page, by keys and clicks."""

import subprocess
import sys
import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from antdesigner import InputError
from antdesigner.gui.document import Document
from antdesigner.gui.files.storage import Settings
from antdesigner.gui.pages.building import sheet as module
from antdesigner.physics.pacing import checkpoint
from tests.gui.driving import choose, click, settle
from tests.gui.pages.alone import on_a_card
from tests.helpers import ROOT, example, needs


@pytest.fixture
def page(qapp, tmp_path, dialogs):
    dialogs.path = tmp_path / "radio.pdf"
    made = module.SheetPage(Document(example()), Settings(tmp_path))
    with on_a_card(made, 630, 300):
        yield made


def output_of(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def retune(page):
    page.document.edit(page.document.design.edited(("signal", "frequency"), 1.234e6), "Frequency")


def refuse(*arguments):
    raise InputError("The wire is too low.")


@needs("pdftotext")
def test_the_chosen_antennas_sheet_is_shown_paged_through_and_saved(page, dialogs, tmp_path):
    page.document.select(1)
    page.document.mark_saved(tmp_path / "Attic radio.antdesign", "")
    settle()
    count = len(page.preview.pages)
    assert page.status.text() == f"Page 1 of {count}"
    page.take_focus()
    assert page.preview.hasFocus()
    first = page.preview.grab().toImage()
    QTest.keyClick(page.preview, Qt.Key.Key_PageDown)
    assert page.preview.grab().toImage() != first
    QTest.keyClick(page.preview, Qt.Key.Key_End)
    assert page.status.text() == f"Page {count} of {count}"
    choose(page.paper, "Letter")
    QTest.keyClick(page.preview, Qt.Key.Key_Return)
    assert page.status.text() == f"Saved as radio.pdf, in {tmp_path.name}."
    info = output_of("pdfinfo", dialogs.path)
    assert "(letter)" in info and "Attic radio" in info and f" {len(page.preview.pages)}\n" in info
    text = output_of("pdftotext", dialogs.path, "-")
    assert "Winding the loop" in text and "Hanging the wire" not in text


@needs("pdftotext")
def test_saving_straight_after_an_edit_saves_the_edited_design_and_keeps_the_place(page, dialogs):
    page.preview.verticalScrollBar().setValue(1234)
    retune(page)
    page.save_button.click()
    assert "1234 kHz" in output_of("pdftotext", dialogs.path, "-")
    assert page.preview.verticalScrollBar().value() == 1234


def test_the_paper_is_remembered(page, tmp_path):
    choose(page.paper, "Letter")
    other = module.SheetPage(Document(example()), Settings(tmp_path))
    with on_a_card(other):
        assert other.paper.currentText() == "Letter"


def test_it_works_only_while_it_is_shown(page, monkeypatch, qtbot):
    threads = []

    def endless(*arguments):
        threads.append(threading.current_thread())
        while True:
            checkpoint()

    with monkeypatch.context() as patched:
        patched.setattr(module, "sheet_of", endless)
        retune(page)
        qtbot.waitUntil(lambda: bool(threads))
        page.hide()
        qtbot.waitUntil(lambda: not threads[0].is_alive())
        page.document.select(1)
        settle()
    assert len(threads) == 1
    page.show()
    settle()
    assert page.status.text().startswith("Page 1")


def test_after_a_refusal_the_old_sheet_is_hidden_and_not_saved(page, dialogs, monkeypatch):
    monkeypatch.setattr(module, "sheet_of", refuse)
    retune(page)
    click(page.save_button)
    assert dialogs.messages == ["The sheet was not saved: The wire is too low."] and not dialogs.path.exists()
    assert page.cover.isVisible() and not page.save_button.isEnabled()


def test_the_window_starts_without_the_sheet():
    script = "import sys, antdesigner.gui.window; print(*sorted(each for each in sys.modules if '.sheet' in each))"
    loaded = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, check=True)
    assert set(loaded.stdout.split()) <= {
        "antdesigner.report.sheet",
        "antdesigner.report.sheet.sizes",
        "antdesigner.formats.station_lists.sheet",
    }
