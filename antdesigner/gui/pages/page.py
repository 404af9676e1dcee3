"""What the pages have in common."""

from collections.abc import Iterable, Sequence
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QWidget

from ..view import View
from ..widgets.keys import tab_stops


class Page(View):
    """A page lies on a card, which gives it its title and its margins. `controls` go beside that title.

    `figure` is what the page offers as a picture. `wants` gives the `ViewName` that the user should go to next.
    """

    wants = Signal(str)
    CAN_BE_EXPORTED = True
    figure: QWidget
    controls: Sequence[QWidget] = ()

    def take_focus(self) -> None:
        """Put the focus on what the user will want first."""
        if first := next(tab_stops(self), None):
            first.setFocus(Qt.FocusReason.TabFocusReason)

    def table(self) -> Iterable[Sequence[Any]]:
        """The rows that the page offers as CSV, with the heading first."""
        return []
