"""The row of cards, which is both the comparison and the list of antennas."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QEvent, QMargins, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QListView, QStyle, QStyledItemDelegate, QWidget

from ..document import Document
from ..drawing.card import LEAST_WIDTH, Size, draw_card, draw_waiting_card, plan_for
from ..drawing.pen import Pen
from ..editors.antenna_commands import AntennaCommands
from ..theme import GAP, RADIUS, TIGHT, Colours, line_of, styled
from ..widgets.layout import Index
from .card_model import CardModel

# In lines of text. A card that is any wider only spreads its words apart.
_GREATEST_WIDTH = 58
_GAP_AFTER = QMargins(0, 0, GAP, 0)
_STALE_OPACITY = 0.45


class _CardDelegate(QStyledItemDelegate):
    def __init__(self, cards: "Cards") -> None:
        super().__init__(cards)
        self._cards = cards

    def sizeHint(self, option: Any, index: Index) -> QSize:
        return self._cards.card_size

    def updateEditorGeometry(self, editor: QWidget, option: Any, index: Index) -> None:
        """The box for renaming lies over the name."""
        place = option.rect.marginsRemoved(_GAP_AFTER).adjusted(TIGHT, TIGHT, -TIGHT, 0)
        place.setHeight(editor.fontMetrics().height() + GAP)
        editor.setGeometry(place)

    def paint(self, painter: QPainter, option: Any, index: Index) -> None:
        cards = self._cards
        listed = cards.antennas.listed[index.row()]
        card = cards.antennas.card(index.row())
        painter.save()
        painter.setFont(cards.font())
        area = QRectF(option.rect.marginsRemoved(_GAP_AFTER))
        pen = Pen(painter, area, Colours.of(cards))
        colour = pen.colours.antenna(listed.colour)
        is_chosen = index.row() == cards.currentIndex().row()
        has_focus = bool(option.state & QStyle.StateFlag.State_HasFocus)
        _draw_frame(pen, colour if is_chosen else None, has_focus)
        if card:
            painter.setOpacity(_STALE_OPACITY if cards.is_stale else 1)
            draw_card(pen, card, colour, cards.plan)
        else:
            draw_waiting_card(pen, index.data(), colour, cards.plan, cards.reason_for_waiting)
        painter.restore()


def _draw_frame(pen: Pen, chosen_colour: QColor | None, has_focus: bool) -> None:
    """The chosen card has a thicker frame, and a thicker one still while the keys work on the row."""
    width = 1.0
    if chosen_colour:
        width = 3.5 if has_focus else 2.0
    pen.painter.setPen(QPen(chosen_colour or pen.colours.hairline, width))
    pen.painter.setBrush(pen.colours.background)
    inset = width / 2
    pen.painter.drawRoundedRect(pen.area.adjusted(inset, inset, -inset, -inset), RADIUS, RADIUS)


class Cards(QListView):
    """The cards share the width, and scroll sideways where there are too many for it."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._size = Size.FULL
        self.is_stale = False
        self.card_size = QSize()
        self.plan = plan_for(self._size, LEAST_WIDTH, has_list=False)
        self.commands = AntennaCommands(document, self)
        self.antennas = CardModel(document)
        self.antennas.renamed.connect(self.commands.set_name)
        styled(self, "cards")
        self.setAccessibleName("Antennas")
        self.setFlow(QListView.Flow.LeftToRight)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setEditTriggers(QAbstractItemView.EditTrigger.DoubleClicked | QAbstractItemView.EditTrigger.EditKeyPressed)
        self.setItemDelegate(_CardDelegate(self))
        self.setModel(self.antennas)
        self.selectionModel().currentRowChanged.connect(lambda index: document.select(index.row()))
        document.designChanged.connect(self._follow_the_design)
        document.overdue.connect(lambda: self._set_stale(True))
        document.answerChanged.connect(lambda: self._set_stale(False))
        self._follow_the_design()

    @property
    def reason_for_waiting(self) -> tuple[str, ...]:
        """What a card with no figures says, the longest wording first."""
        if self._document.problem:
            return "This cannot be worked out", "No figures"
        return "Working it out…", "Wait…"

    def set_size(self, size: Size) -> None:
        self._size = size
        self._fit()

    def rename(self) -> None:
        self.edit(self.currentIndex())

    def dataChanged(self, first: Index, last: Index, roles: Sequence[int] = ()) -> None:
        """A card's size never depends on its words. Qt does not know that, and would repaint them all."""
        for row in range(first.row(), last.row() + 1):
            self.update(self.antennas.index(row))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self.viewport().update()

    def _set_stale(self, is_stale: bool) -> None:
        if is_stale != self.is_stale:
            self.is_stale = is_stale
            self.viewport().update()

    def _follow_the_design(self) -> None:
        self._fit()
        if self.currentIndex().row() != self._document.selected:
            self.setCurrentIndex(self.antennas.index(self._document.selected))

    def _fit(self) -> None:
        """Size the cards for the width of the row, and the row for the height of the cards."""
        line = line_of(self)
        count = max(self.antennas.rowCount(), 1)
        least_width = round(LEAST_WIDTH * line) + GAP
        must_scroll = count * least_width > self.width()
        equal_share = self.width() // count
        width = min(max(equal_share, least_width), _GREATEST_WIDTH * line)
        has_list = bool(self._document.design.stations.list)
        plan = plan_for(self._size, (width - GAP) / line, has_list=has_list)
        card_size = QSize(width, round(plan.height * line))
        scroll_bar_height = self.horizontalScrollBar().sizeHint().height() if must_scroll else 0
        row_height = card_size.height() + scroll_bar_height
        if card_size == self.card_size and plan == self.plan and row_height == self.height():
            return
        self.card_size = card_size
        self.plan = plan
        policy = Qt.ScrollBarPolicy.ScrollBarAlwaysOn if must_scroll else Qt.ScrollBarPolicy.ScrollBarAlwaysOff
        self.setHorizontalScrollBarPolicy(policy)
        self.setFixedHeight(row_height)
        self.scheduleDelayedItemsLayout()
