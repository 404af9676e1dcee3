"""Keys that belong to the window and not to a box: Undo, Redo and Tab.

Tab goes by the layout, whatever the order in which the widgets were made.
"""

from collections.abc import Iterator

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QLayout, QWidget


def is_claim_on_undo(event: QEvent) -> bool:
    """Qt offers a box the keys for Undo and Redo before the menu. A box that takes this event keeps them."""
    if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.ShortcutOverride:
        return False
    return event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo)


def tab_stops(widget: QWidget) -> Iterator[QWidget]:
    """The widget and those in it that take the focus, in the order of reading."""
    if not (widget.isVisible() and widget.isEnabled()):
        return
    if widget.focusPolicy() & Qt.FocusPolicy.TabFocus and widget.focusProxy() is None:
        yield widget
    if isinstance(widget, QAbstractItemView | QComboBox):
        return
    layout = widget.layout()
    laid_out = list(_widgets_of(layout)) if layout else []
    children = [each for each in widget.children() if isinstance(each, QWidget) and not each.isWindow()]
    # Those in the layout come first, and none comes twice.
    for child in dict.fromkeys([*laid_out, *children]):
        yield from tab_stops(child)


def _widgets_of(layout: QLayout) -> Iterator[QWidget]:
    for place in range(layout.count()):
        item = layout.itemAt(place)
        assert item is not None
        if widget := item.widget():
            yield widget
        elif inner := item.layout():
            yield from _widgets_of(inner)


def has_the_focus(widget: QWidget) -> bool:
    """Whether the widget, or anything in it, has the focus of its window."""
    focused = widget.window().focusWidget()
    return focused is not None and widget.isAncestorOf(focused)


def focus_next(root: QWidget, forwards: bool) -> bool:
    """Move the focus to the next of the root's stops. Return False, and leave it, if it is on none of them."""
    stops = list(tab_stops(root))
    focused = root.window().focusWidget()
    if focused not in stops:
        return False
    place = stops.index(focused) + (1 if forwards else -1)
    reason = Qt.FocusReason.TabFocusReason if forwards else Qt.FocusReason.BacktabFocusReason
    stops[place % len(stops)].setFocus(reason)
    return True
