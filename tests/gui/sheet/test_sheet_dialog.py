"""The preview, by keys and clicks."""

import subprocess
import sys
import threading

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from antdesigner import InputError
from antdesigner.gui.jobs import settle
from antdesigner.gui.sheet import dialog as module
from antdesigner.physics.pacing import checkpoint
from tests.gui.driving import choose, click, menu, shortcut
from tests.helpers import ROOT, needs


@needs("pdftotext")
def test_the_chosen_antennas_sheet_is_shown_paged_through_and_saved(window, dialogs, tmp_path):
    window.document.select(1)
    dialogs.path = tmp_path / "radio.pdf"

    def work(dialog):
        assert not dialog.save_button.isEnabled()
        settle()
        count = len(dialog.preview.pages)
        assert dialog.status.text() == f"Page 1 of {count}"
        assert dialog.width() <= 1024 and dialog.height() <= 570
        assert dialog.focusWidget() is dialog.preview
        first = dialog.preview.grab().toImage()
        QTest.keyClick(dialog.preview, Qt.Key.Key_PageDown)
        assert dialog.preview.grab().toImage() != first
        QTest.keyClick(dialog.preview, Qt.Key.Key_End)
        assert dialog.status.text() == f"Page {count} of {count}"
        choose(dialog.paper, "Letter")
        QTest.keyClick(dialog.preview, Qt.Key.Key_Return)
        assert dialog.status.text() == "Saved as radio.pdf."
        info = subprocess.run(["pdfinfo", dialogs.path], capture_output=True, text=True).stdout
        assert "(letter)" in info and f" {len(dialog.preview.pages)}\n" in info
        click(dialog.close_button)

    dialogs.answers = [work]
    shortcut(Qt.Key.Key_P)
    text = subprocess.run(["pdftotext", dialogs.path, "-"], capture_output=True, text=True).stdout
    assert "Winding the loop" in text and "Hanging the wire" not in text
    assert window.settings.get("paper") == "letter"


def test_the_paper_is_remembered_and_escape_stops_the_work(window, dialogs, monkeypatch, qtbot):
    threads = []
    papers = []

    def endless(*arguments):
        threads.append(threading.current_thread())
        while True:
            checkpoint()

    def work(dialog):
        papers.append(dialog.paper.currentText())
        qtbot.waitUntil(lambda: bool(threads))
        QTest.keyClick(dialog, Qt.Key.Key_Escape)

    monkeypatch.setattr(module, "sheet_of", endless)
    window.settings.set("paper", "letter")
    dialogs.answers = [work]
    menu(window, "Build sheet")
    assert papers == ["Letter"]
    assert threads[0] is not threading.main_thread() and not threads[0].is_alive()


def test_a_refusal_is_shown_and_nothing_can_be_saved(window, dialogs, monkeypatch):
    seen = []

    def refuse(*arguments):
        raise InputError("That cannot be worked out.")

    def work(dialog):
        settle()
        seen.append((dialog.status.text(), dialog.save_button.isEnabled()))

    monkeypatch.setattr(module, "sheet_of", refuse)
    dialogs.answers = [work]
    menu(window, "Build sheet")
    assert seen == [("That cannot be worked out.", False)]


def test_the_window_starts_without_the_sheet():
    script = "import sys, antdesigner.gui.window; print(*sorted(each for each in sys.modules if '.sheet' in each))"
    loaded = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, check=True)
    assert set(loaded.stdout.split()) <= {
        "antdesigner.report.sheet",
        "antdesigner.report.sheet.sizes",
        "antdesigner.formats.station_lists.sheet",
    }
