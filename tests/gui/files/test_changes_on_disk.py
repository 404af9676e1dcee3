import pytest

from antdesigner.design.file.reader import load
from antdesigner.design.file.writer import save
from antdesigner.gui.dialogs.messages import Button
from tests.gui.driving import editor, type_into
from tests.helpers import example


@pytest.fixture
def path(window, tmp_path):
    save(example(), path := tmp_path / "shared.antdesign")
    window.files.open(path)
    return path


def edit_elsewhere(path, text="11 m"):
    path.write_text(path.read_text().replace('"8 m"', f'"{text}"'))


def test_a_text_editors_change_is_followed_when_nothing_is_unsaved(window, path, qtbot, dialogs):
    edit_elsewhere(path)
    qtbot.waitUntil(lambda: window.document.antenna.height == 11)
    assert not window.isWindowModified() and not dialogs.messages


def test_a_save_in_a_second_window_offers_to_keep_both(window, open_window, path, dialogs):
    second = open_window()
    second.files.open(path)
    for each, height in (window, "9 m"), (second, "10 m"):
        type_into(editor(each, "height").line, height)
    dialogs.answers = [Button.Save]
    assert window.files.save() and second.files.save()
    assert "Keep both" in dialogs.messages[0]
    assert [load(each).antennas[0].height for each in (path, path.with_stem("shared (2)"))] == [9, 10]


@pytest.mark.parametrize(("answer", "shown", "stored"), [("Yes", 9, 9), ("Discard", 11, 11), ("Cancel", 9, 11)])
def test_the_other_answers(window, path, dialogs, answer, shown, stored):
    type_into(editor(window, "height").line, "9 m")
    edit_elsewhere(path)
    dialogs.answers = [getattr(Button, answer)]
    window.files.save()
    assert (window.document.antenna.height, load(path).antennas[0].height) == (shown, stored)


def test_a_file_that_is_spoiled_or_deleted_leaves_the_windows_copy_unsaved(window, path, qtbot, dialogs):
    edit_elsewhere(path, "tall")
    qtbot.waitUntil(lambda: bool(dialogs.messages))
    assert window.document.antenna.height == 8 and window.isWindowModified()
    window.document.history.setClean()
    path.unlink()
    qtbot.waitUntil(window.isWindowModified)
