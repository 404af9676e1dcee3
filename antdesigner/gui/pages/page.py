"""What the tabs have in common."""

from collections.abc import Iterable, Sequence
from typing import Any

from PySide6.QtWidgets import QWidget

from ..view import View


class Page(View):
    """`figure` is what the page offers as a picture. One that wants room gets that of the advice."""

    WANTS_ROOM = False
    figure: QWidget

    def table(self) -> Iterable[Sequence[Any]]:
        """What the page offers as CSV."""
        return getattr(self.figure, "table", list)()
