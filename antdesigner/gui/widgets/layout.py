"""Rows, columns and buttons in one line each."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLayout,
    QPushButton,
    QScrollArea,
    QTableView,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ..theme import line_of, styled, tip

Item = QWidget | QLayout | tuple[QWidget | QLayout | None, int]
# What Qt gives to a model or a delegate.
Index = QModelIndex | QPersistentModelIndex
Box = TypeVar("Box", bound=QBoxLayout)
STRETCH = (None, 1)
# In pixels: what a menu's list needs beside its words.
_LIST_PADDING = 40


def row(*items: Item, margin: int = 0, spacing: int = 6) -> QHBoxLayout:
    """An item may be a pair: a widget or a layout, and its share of any room to spare. `STRETCH` is empty room."""
    return _filled(QHBoxLayout(), items, margin, spacing)


def column(*items: Item, margin: int = 0, spacing: int = 4) -> QVBoxLayout:
    return _filled(QVBoxLayout(), items, margin, spacing)


def _filled(box: Box, items: tuple[Item, ...], margin: int, spacing: int) -> Box:
    box.setContentsMargins(margin, margin, margin, margin)
    box.setSpacing(spacing)
    for item in items:
        child, stretch = item if isinstance(item, tuple) else (item, 0)
        if child is None:
            box.addStretch(stretch)
        elif isinstance(child, QLayout):
            box.addLayout(child, stretch)
        else:
            box.addWidget(child, stretch)
    return box


def holding(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def scrolling(content: QWidget) -> QScrollArea:
    """It scrolls only up and down."""
    area = QScrollArea(widgetResizable=True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(content)
    return area


def button(text: str, help: str, action: Callable[[], Any] | None = None) -> QPushButton:
    push_button = QPushButton(text)
    push_button.setToolTip(tip(help))
    push_button.setAutoDefault(False)
    if action:
        # The lambda keeps Qt from passing on whether the button is checked.
        push_button.clicked.connect(lambda: action())
    return push_button


def small_button(text: str, help: str, action: Callable[[], Any] | None = None) -> QToolButton:
    tool_button = QToolButton()
    tool_button.setText(text)
    tool_button.setToolTip(tip(help))
    tool_button.setFixedHeight(line_of(tool_button) + 6)
    if action:
        tool_button.clicked.connect(lambda: action())
    return tool_button


def link_button(text: str, help: str, action: Callable[[], Any] | None = None) -> QToolButton:
    return styled(small_button(text, help, action), "link")


def combo(name: str, options: Mapping[Any, str], characters: int = 8, help: str = "") -> QComboBox:
    """A menu that may shrink to `characters`. Its list is as wide as its longest line."""
    box = QComboBox()
    box.setAccessibleName(name)
    box.setToolTip(tip(help or name))
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(characters)
    box.setMaxVisibleItems(20)
    fill(box, options)
    return box


def fill(box: QComboBox, options: Mapping[Any, str]) -> None:
    """Replace the options, keeping the chosen one if it is still there."""
    on_show = [(box.itemData(index), box.itemText(index)) for index in range(box.count())]
    if list(options.items()) == on_show:
        return
    chosen = box.currentData()
    box.clear()
    for value, label in options.items():
        box.addItem(label, value)
    box.setCurrentIndex(max(box.findData(chosen), 0))
    widths = [box.fontMetrics().horizontalAdvance(label) for label in options.values()]
    box.view().setMinimumWidth(max(widths, default=0) + _LIST_PADDING)


def compact_table(view: QTableView) -> None:
    """Rows one line high, with no grid and no numbers down the side."""
    line = view.fontMetrics().height()
    view.setTabKeyNavigation(False)
    view.setShowGrid(False)
    view.setWordWrap(False)
    view.verticalHeader().hide()
    view.verticalHeader().setMinimumSectionSize(line)
    view.verticalHeader().setDefaultSectionSize(line + 4)
    view.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
    view.horizontalHeader().setHighlightSections(False)
    view.horizontalHeader().setStretchLastSection(True)
