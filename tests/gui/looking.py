"""What a careful eye would find wrong with a window: words cut short, squashed plots, and controls that have moved."""

from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QApplication,
    QComboBox,
    QLabel,
    QLineEdit,
    QScrollArea,
    QSlider,
    QStyle,
    QStyleOptionComboBox,
    QTableView,
    QWidget,
)

from antdesigner.gui.drawing.pen import whole_labels
from antdesigner.gui.widgets.canvas import Canvas
from antdesigner.gui.widgets.fitted_label import FittedLabel
from antdesigner.gui.widgets.plot import Plot

LOWEST_PLOT = 150
CONTROLS = QAbstractButton, QLineEdit, QSlider, QComboBox, QAbstractItemView, Plot, Canvas


def shown(window, kind):
    return [each for each in window.findChildren(kind) if each.isVisible() and each.window() is window]


def faults_of(window):
    QApplication.processEvents()
    with whole_labels(smallest=1.0) as cut:
        window.grab()
    # Searching the window is slow, so it is done once for all the kinds of widget.
    widgets = shown(window, QWidget)

    def every(kind):
        return [each for each in widgets if isinstance(each, kind)]

    faults = [f"painted text is cut: {each}" for each in cut]
    faults += [f"sentence is cut: {each.shown}" for each in every(FittedLabel) if each.is_cut]
    faults += [f"label is cut: {each.text()}" for each in every(QLabel) if _label_is_cut(each)]
    faults += [f"button is cut: {each.text()}" for each in every(QAbstractButton) if _button_is_cut(each)]
    faults += [f"choice is cut: {each.currentText()}" for each in every(QComboBox) if _choice_is_cut(each)]
    faults += [f"cell is cut: {text}" for each in every(QTableView) for text in _cut_cells(each)]
    faults += [f"{_name(each)} sticks out" for each in widgets if _sticks_out(each)]
    for plot in every(Plot):
        faults += [f"plot's text is cut: {each}" for each in plot.cut_words()]
        if plot.height() < LOWEST_PLOT:
            faults.append(f"{_name(plot)} is {plot.height()} px high")
    return faults


def places_of_controls(window):
    controls = [each for each in shown(window, QWidget) if isinstance(each, CONTROLS)]
    return {each: QRect(each.mapTo(window, QPoint()), each.size()) for each in controls}


def moved(before, after):
    """Of those that are on show both times."""
    return [f"{_name(each)} moved" for each in before if each in after and before[each] != after[each]]


def _name(widget):
    text = widget.text() if hasattr(widget, "text") and callable(widget.text) else ""
    return f"{type(widget).__name__} {widget.accessibleName() or text}"


def _label_is_cut(label):
    if not label.text():
        return False
    if label.wordWrap():
        longest_word = max(map(label.fontMetrics().horizontalAdvance, label.text().split(" ")))
        return label.heightForWidth(label.width()) > label.height() or longest_word > label.width()
    flags = Qt.TextFlag.TextShowMnemonic if label.buddy() else 0
    return label.fontMetrics().size(flags, label.text()).width() > label.width()


def _button_is_cut(button):
    size = button.fontMetrics().size(Qt.TextFlag.TextShowMnemonic, button.text())
    return bool(button.text()) and (size.width() > button.width() - 2 or size.height() > button.height())


def _choice_is_cut(box):
    box.initStyleOption(option := QStyleOptionComboBox())
    field = QStyle.SubControl.SC_ComboBoxEditField
    room = box.style().subControlRect(QStyle.ComplexControl.CC_ComboBox, option, field, box)
    return box.fontMetrics().horizontalAdvance(box.currentText()) > room.width()


def _cut_cells(table):
    model = table.model()
    for column in range(model.columnCount()):
        if not table.isColumnHidden(column):
            for row in range(model.rowCount()):
                text = model.index(row, column).data() or ""
                wraps = table.wordWrap() and table.sizeHintForRow(row) <= table.rowHeight(row)
                if table.fontMetrics().horizontalAdvance(text) > table.columnWidth(column) and not wraps:
                    yield text


def _sticks_out(widget):
    """What a scroll area holds may be longer than it, but no wider."""
    parent = widget.parentWidget()
    if parent is None or isinstance(widget, QScrollArea) or not widget.width():
        return False
    place = widget.geometry()
    if isinstance(parent.parentWidget(), QScrollArea):
        return place.width() > parent.width()
    return not parent.rect().contains(place) and not isinstance(parent, QAbstractItemView)
