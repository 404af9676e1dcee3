"""Where several places fit what was typed, the user picks one."""

from PySide6.QtWidgets import QDialog, QLineEdit, QListWidget, QWidget

from ...design.errors import InputError
from ...design.inputs.place import Located, Option, UnsurePlace, read_place
from ...design.inputs.position import Position
from ...design.inputs.units import DISTANCE
from ...design.places.towns import metres_between
from ..theme import GAP, PADDING, line_of, plain_label
from ..widgets.layout import column
from .messages import ok_cancel, run

# In lines of text.
_WIDTH = 32
_MOST_ROWS = 9


class WhichPlace(QDialog):
    """With the listener's `home`, each place has its distance. Otherwise it has its size."""

    def __init__(self, parent: QWidget, unsure: UnsurePlace, home: Position | None, imperial: bool) -> None:
        super().__init__(parent)
        self.setWindowTitle("Which place?")
        self._options = unsure.options
        self.places = QListWidget()
        self.places.setAccessibleName("Places")
        self.places.addItems([_described(each, home, imperial) for each in unsure.options])
        self.places.setCurrentRow(0)
        self.places.itemDoubleClicked.connect(self.accept)
        self.places.ensurePolished()
        rows = min(len(unsure.options), _MOST_ROWS)
        self.places.setFixedHeight(rows * self.places.sizeHintForRow(0) + 2 * self.places.frameWidth())
        self.places.setMinimumWidth(self.places.sizeHintForColumn(0) + 3 * PADDING)
        question = plain_label(f"{unsure.doubt} Choose one, or press Cancel and type it another way.", wrap=True)
        self.setLayout(column(question, self.places, ok_cancel(self, self.accept), margin=PADDING, spacing=GAP))
        self.setMinimumWidth(max(_WIDTH * line_of(self), self.minimumSizeHint().width()))

    @property
    def chosen(self) -> Located:
        return self._options[self.places.currentRow()].place


def settle_place(line: QLineEdit, home: Position | None = None, imperial: bool = False) -> None:
    """Write in full the town that the box names, having asked which is meant if that is in doubt.

    Any other fault in the text is left for whoever reads the box to report.
    `home` is given if the place is a station's.
    """
    try:
        town = read_place(line.text(), home).town
    except UnsurePlace as unsure:
        if not unsure.options:
            return
        dialog = WhichPlace(line, unsure, home, imperial)
        town = dialog.chosen.town if run(dialog) else ""
    except InputError:
        return
    if town:
        line.setText(town)
        line.setModified(True)


def _described(option: Option, home: Position | None, imperial: bool) -> str:
    if home is None:
        return f"{option.place.town}  ({option.people:,} people)"
    metres = metres_between(home, option.place.position)
    return f"{option.place.town}  ({DISTANCE.show(metres, imperial, count=2)} away)"
