"""What the tabs have in common."""

from collections.abc import Iterable, Sequence
from typing import Any

from PySide6.QtWidgets import QWidget

from ..view import View


class Page(View):
    """It lies on a card, which gives it its title and its margins. `controls` go beside that title.

    `figure` is what the page offers as a picture.
    """

    WANTS_ROOM = False
    figure: QWidget
    controls: Sequence[QWidget] = ()

    def table(self) -> Iterable[Sequence[Any]]:
        """What the page offers as CSV."""
        return getattr(self.figure, "table", list)()
