"""Where more than one station list could serve, the user picks one."""

from collections.abc import Sequence

from PySide6.QtWidgets import QDialog, QRadioButton, QWidget

from ...formats.station_lists.sources import Source
from ...report.text import capitalised
from ..theme import PADDING, line_of, muted_label, plain_label
from ..widgets.layout import column
from .messages import ok_cancel, run

# In lines of text.
_WIDTH = 28
_INDENT = 1.3


class WhichList(QDialog):
    def __init__(self, parent: QWidget, sources: Sequence[Source]) -> None:
        super().__init__(parent)
        self.setWindowTitle("Which list?")
        line = line_of(self)
        self.choices = [QRadioButton(capitalised(each.name).replace("&", "&&")) for each in sources]
        self.choices[0].setChecked(True)
        offers = []
        for choice, source in zip(self.choices, sources, strict=True):
            holds = muted_label(source.holds, wrap=True)
            holds.setIndent(round(_INDENT * line))
            offers.append(column(choice, holds, spacing=0))
        hint = plain_label("Take one now, and come back for another. No station is added twice.", wrap=True)
        self.setLayout(column(hint, *offers, ok_cancel(self, self.accept), margin=PADDING, spacing=PADDING))
        self.setMinimumWidth(_WIDTH * line)


def ask_source(parent: QWidget, sources: Sequence[Source]) -> Source | None:
    """The list that the user picks, without asking if there is only one. None if they cancel."""
    if len(sources) == 1:
        return sources[0]
    dialog = WhichList(parent, sources)
    if not run(dialog):
        return None
    return next(source for source, choice in zip(sources, dialog.choices, strict=True) if choice.isChecked())
