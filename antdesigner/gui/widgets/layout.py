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


def row(*items: Item, margin: int = 0, spacing: int = 6) -> QHBoxLayout:
    """An item may come with its stretch."""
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
    made = QPushButton(text)
    made.setToolTip(tip(help))
    made.setAutoDefault(False)
    if action:
        made.clicked.connect(lambda: action())
    return made


def small_button(text: str, help: str, action: Callable[[], Any] | None = None) -> QToolButton:
    made = QToolButton()
    made.setText(text)
    made.setToolTip(tip(help))
    made.setFixedHeight(line_of(made) + 6)
    if action:
        made.clicked.connect(lambda: action())
    return made


def link_button(text: str, help: str, action: Callable[[], Any] | None = None) -> QToolButton:
    return styled(small_button(text, help, action), "link")


def combo(name: str, options: Mapping[Any, str], characters: int = 8, help: str = "") -> QComboBox:
    """It may shrink to `characters`; its list is as wide as its longest line."""
    made = QComboBox()
    made.setAccessibleName(name)
    made.setToolTip(tip(help or name))
    made.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    made.setMinimumContentsLength(characters)
    made.setMaxVisibleItems(20)
    fill(made, options)
    return made


def fill(box: QComboBox, options: Mapping[Any, str]) -> None:
    """Replace the options, keeping the chosen one if it is still there."""
    if list(options.items()) == [(box.itemData(index), box.itemText(index)) for index in range(box.count())]:
        return
    chosen = box.currentData()
    box.clear()
    for value, label in options.items():
        box.addItem(label, value)
    box.setCurrentIndex(max(box.findData(chosen), 0))
    box.view().setMinimumWidth(
        max((box.fontMetrics().horizontalAdvance(label) for label in options.values()), default=0) + 40
    )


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
