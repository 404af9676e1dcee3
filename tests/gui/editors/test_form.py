"""A form alone, over a record that it edits."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QFontMetrics
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QStyle, QStyleOptionComboBox

from antdesigner import Ferrite, Ground, Loop, Receiver, Signal, Wire
from antdesigner.design.examples import example_at, example_design
from antdesigner.design.inputs.declarations import Choice
from antdesigner.design.named_sets import named_set
from antdesigner.design.space import Space
from antdesigner.gui.dialogs.manual import ManualDialog
from antdesigner.gui.widgets.form import Form
from antdesigner.gui.widgets.quantity_field import QuantityField
from tests.gui.driving import LEFT, choose, type_into
from tests.helpers import EXAMPLES

# 660 strands of 0.05 mm make a bundle 1.8 mm thick, and 175 make one of 0.94 mm.
LITZ_LOOP = Loop(strands=175, strand_diameter=5e-5, pitch=1.2e-3)
PATH = Wire(shape="path", points=((0, 0, 8), (20, 0, 8)))


class Owner:
    """It presents each edit at once, as the document does."""

    def __init__(self, qtbot, record, plain=False, example=None):
        self.edits = []
        self.plain = plain
        self.form = Form(example or record, self._edit)
        qtbot.addWidget(self.form)
        for fold in self.form.folds.values():
            fold.button.setChecked(True)
        self.show(record)
        self.form.show()

    def show(self, record, imperial=False):
        self.record = record
        self._is_presenting = True
        self.form.present(record, imperial, self.plain)
        self._is_presenting = False

    def _edit(self, path, value, gesture):
        assert not self._is_presenting
        self.show(self.record.edited(path, value))
        self.edits.append(path[-1])

    def editor(self, *path):
        return self.form.rows[path].editor

    def type(self, key, text):
        editor = self.editor(*key.split("."))
        type_into(getattr(editor, "line", editor), text)
        QTest.qWait(5)
        return editor

    def type_in_cell(self, place, axis, text):
        model = self.editor("points").model()
        model.setData(model.index(place, axis), text)
        QTest.qWait(5)
        return model.index(place, axis)


@pytest.mark.parametrize("text", ["660", "660/44"])
def test_refused_strands_wait_until_the_spacing_is_wide_enough(qtbot, text):
    owner = Owner(qtbot, LITZ_LOOP)
    strands = owner.type("strands", text)
    assert strands.problem.startswith("Litz strands: at 1.2 mm the turns overlap")
    owner.type("pitch", "1.5 mm")
    assert (owner.record.strands, strands.line.text()) == (175, text)
    assert "at 1.5 mm" in strands.problem
    owner.type("pitch", "2 mm")
    assert (owner.record.strands, strands.line.text(), strands.problem) == (660, "660", "")
    assert owner.edits == ["pitch", "pitch", "strands"]


@pytest.mark.parametrize(
    "give_up",
    [
        lambda owner: QTest.keyClick(owner.editor("strands").line, Qt.Key.Key_Escape),
        lambda owner: owner.type("strands", "175"),
        lambda owner: owner.form.forget_refused(),
    ],
    ids=["escape", "another", "forget"],
)
def test_a_value_that_is_given_up_stays_away(qtbot, give_up):
    owner = Owner(qtbot, LITZ_LOOP)
    strands = owner.type("strands", "660")
    give_up(owner)
    owner.type("pitch", "2 mm")
    assert (owner.record.strands, strands.line.text(), strands.problem) == (175, "175", "")


def test_a_value_given_elsewhere_takes_the_place_of_the_one_that_waits(qtbot):
    owner = Owner(qtbot, LITZ_LOOP)
    strands = owner.type("strands", "660")
    owner.show(replace(LITZ_LOOP, strands=100, pitch=5e-3))
    QTest.qWait(5)
    assert (owner.record.strands, strands.line.text()) == (100, "100")


def test_a_value_is_given_up_with_its_input(qtbot):
    owner = Owner(qtbot, LITZ_LOOP)
    size = owner.type("strand_diameter", "0.2 mm")
    assert size.problem
    owner.type("strands", "1")
    owner.type("strands", "2")
    assert (owner.record.strand_diameter, size.problem) == (5e-5, "")


def test_text_that_is_not_understood_stays_marked(qtbot):
    owner = Owner(qtbot, LITZ_LOOP)
    width = owner.type("width", "wide")
    owner.type("turns", "12")
    owner.show(owner.record, imperial=True)
    QTest.qWait(5)
    assert width.line.text() == "wide" and "not understood" in width.problem


def test_a_wire_length_waits_although_the_length_in_force_changes(qtbot):
    owner = Owner(qtbot, Wire(shape="inverted-l", height=8, span=20))
    owner.type("total_length", "6")
    owner.show(replace(owner.record, height=4), imperial=True)
    QTest.qWait(5)
    assert (owner.record.height, owner.record.span) == (4, pytest.approx(2))


def test_a_plain_form_keeps_a_refused_value_in_sight(qtbot):
    owner = Owner(qtbot, replace(LITZ_LOOP, pitch=1e-3), plain=True, example=replace(LITZ_LOOP, strands=1))
    strands = owner.type("strands", "660")
    owner.form.regard_as_usual(LITZ_LOOP)
    owner.type("turns", "12")
    assert strands.isVisible()


def test_nothing_is_taken_until_a_drag_ends(qtbot):
    owner = Owner(qtbot, LITZ_LOOP)
    owner.type("strands", "660")
    slider = owner.editor("pitch").slider
    QTest.mousePress(slider, LEFT, pos=QPoint(10, slider.height() // 2))
    slider.setValue(800)
    QTest.qWait(80)
    assert owner.record.pitch > 0.01 and owner.record.strands == 175
    QTest.mouseRelease(slider, LEFT)
    qtbot.waitUntil(lambda: owner.record.strands == 660)


def test_taps_wait_for_their_turns(qtbot):
    owner = Owner(qtbot, Loop(turns=9, taps=(2, 8)))
    taps = owner.type("taps", "2, 12")
    owner.type("turns", "5")
    assert taps.text() == "2, 12" and taps.problem
    owner.type("turns", "15")
    assert (owner.record.taps, taps.problem) == ((2, 12), "")


def test_a_refused_choice_waits_too(qtbot):
    owner = Owner(qtbot, Loop(width=0.2, turns=20, pitch=0.01))
    winding = owner.editor("winding")
    choose(winding, "Flat spiral")
    assert (owner.record.winding, winding.currentText()) == ("box", "Flat spiral")
    QTest.keyClick(winding, Qt.Key.Key_Escape)
    assert (winding.currentText(), winding.problem) == ("Side by side", "")
    choose(winding, "Flat spiral")
    owner.type("width", "1 m")
    assert (owner.record.winding, winding.problem) == ("spiral", "")


def test_a_refused_point_waits_in_its_cell(qtbot):
    owner = Owner(qtbot, PATH)
    along = owner.type_in_cell(1, 0, "0")
    assert along.data() == "⚠ 0" and "repeats point 1" in owner.editor("points").problem
    owner.type("set_height", "1 m")
    assert along.data() == "⚠ 0"
    owner.type_in_cell(1, 1, "15 ft")
    assert owner.record.points[1] == pytest.approx((0, 4.572, 8))
    assert (along.data(), owner.editor("points").problem) == ("0 m", "")


def test_points_are_added_and_removed_around_one_that_waits(qtbot):
    owner = Owner(qtbot, PATH)
    table = owner.editor("points")
    owner.type_in_cell(1, 2, "high")
    owner.type_in_cell(2, 1, "5")
    assert owner.record.points == ((0, 0, 8), (20, 0, 8), (20, 5, 8)) and table.model().rowCount() == 4
    table.setCurrentIndex(table.model().index(0, 0))
    QTest.keyClick(table, Qt.Key.Key_Delete)
    assert owner.record.points == ((20, 0, 8), (20, 5, 8))
    assert table.model().index(0, 2).data() == "⚠ high"
    QTest.keyClick(table, Qt.Key.Key_Escape)
    assert (table.model().index(0, 2).data(), table.problem) == ("8 m", "")


def clipped(form):
    """The texts that do not fit, in the rows that are on show."""
    found = []
    for made in form.rows.values():
        if not made.isVisible():
            continue
        label = made.label
        editor = made.editor
        metrics = made.fontMetrics()
        was_assumed = label.is_assumed
        label.setAssumed(True)
        flags = Qt.TextFlag.TextWordWrap if label.wordWrap() else 0
        needed = metrics.boundingRect(label.rect(), flags, label.text())
        if label.isVisible() and (needed.width() > label.width() or needed.height() > label.height()):
            found.append(label.text())
        label.setAssumed(was_assumed)
        texts = []
        room = 0
        if isinstance(editor, QuantityField):
            # The style sheet's border and padding, and Qt's own margins.
            texts = [editor.line.text(), editor.line.placeholderText()]
            room = editor.line.width() - 14
        elif isinstance(editor, QComboBox):
            option = QStyleOptionComboBox()
            editor.initStyleOption(option)
            part = QStyle.ComplexControl.CC_ComboBox, option, QStyle.SubControl.SC_ComboBoxEditField, editor
            texts = map(editor.itemText, range(editor.count()))
            room = editor.style().subControlRect(*part).width() - 2
        found += [each for each in texts if metrics.horizontalAdvance(each) > room]
    return found


def test_everything_fits_the_side_panel(qtbot):
    # In DejaVu Sans at 9 points this word is 79 px wide, and the panel leaves 266 px.
    width = round(266 * max(1, QFontMetrics(QApplication.font()).horizontalAdvance("Surroundings") / 79))
    records = [Signal.starter(), Space(), Receiver(transformer=True), named_set("double-tuned"), PATH, Ferrite()]
    records += [Wire(ground=Ground(kind=kind)) for kind in Ground.inputs()["kind"].options]
    cases = [(record, imperial) for record in records for imperial in (False, True)]
    for path in EXAMPLES:
        for imperial in False, True:
            design = example_design(example_at(path), imperial)
            cases += [(each, imperial) for each in (design.signal, *design.antennas, design.receiver) if each]
    owners = {type(each): Owner(qtbot, each) for each in (Signal(), Space(), named_set(), Wire(), Loop(), Ferrite())}
    found = set()
    for record, imperial in cases:
        owner = owners[type(record)]
        owner.show(record, imperial)
        owner.form.setFixedSize(width, 2000)
        # Each level of the folds takes a turn of the event loop to be laid out.
        for _ in range(4):
            QApplication.processEvents()
        assert owner.form.layout().minimumSize().width() <= width
        found.update(clipped(owner.form))
    assert found == set()


def test_a_file_may_name_an_option_as_the_form_does_or_by_its_full_label():
    for record in Wire(), Loop(), Ferrite(), named_set():
        for _, _, declared in record.walk():
            for value, label in declared.options.items() if isinstance(declared, Choice) else ():
                assert declared.read(label) == declared.read(declared.menu_label(value)) == value


def test_a_click_on_the_stations_power_explains_that_power(qtbot):
    form = Owner(qtbot, Signal.starter()).form
    manual = ManualDialog(form)
    form.explain = manual.open_term
    QTest.mouseClick(form.rows["power",].label, LEFT)
    assert manual.browser.textCursor().selectedText() == "Its power, distance"
