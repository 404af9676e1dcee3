"""All that is to the right of the inputs: the places, the cards, the open view and the advice."""

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QMenu, QSizePolicy, QToolButton, QWidget

from .answer.advice import AdviceBar
from .answer.cards import Cards
from .answer.notes import Notes
from .drawing.card import Size
from .menus import Command, populate
from .pages.places import PLACES, TALL_VIEWS, Givens, PlaceName
from .pages.switcher import ViewSwitcher
from .theme import GAP, HEADLINE, PADDING, TIGHT, bold_label, line_of, sized, styled, tip
from .widgets.choices import Choices, Option
from .widgets.keys import has_the_focus
from .widgets.layout import STRETCH, button, column, row

# In lines of text. From this width, related views stand side by side.
_WIDE = 100
# From this height, margins are generous.
_ROOMY = 47
# From this height, the cards are full in every place.
_TALL = 64
_ADD_BUTTON_WIDTH = 1.8
_TEXTBOOK_HELP = "The figures come from the textbook's short formulas. The switch is at the foot of the side panel."


class Workspace(QWidget):
    """How much it shows goes by the window's size and the place, never by the figures."""

    def __init__(self, givens: Givens) -> None:
        super().__init__()
        document = givens.document
        self._document = document
        self._is_roomy: bool | None = None
        self.places = Choices({name: Option(name, place.help) for name, place in PLACES.items()}, look="tab")
        self.badge = styled(bold_label("Textbook model", wrap=False), "caution")
        self.badge.setToolTip(tip(_TEXTBOOK_HELP))
        self.design_button = styled(button("Design my radio…", "Whole radios for your home, from your parts."), "main")
        self.cards = Cards(document)
        self.add_button = self._make_add_button()
        self.notes = Notes(document)
        self.views = ViewSwitcher(givens)
        self.advice = AdviceBar(document)

        top = row(self.places, STRETCH, self.badge, self.design_button, spacing=GAP)
        cards = row((self.cards, 1), self.add_button, spacing=0)
        self._rows = column(top, cards, self.notes, (self.views, 1), self.advice)
        self.setLayout(self._rows)
        self.places.chosen.connect(self.views.open_place)
        self.views.opened.connect(self._share_room)
        document.designChanged.connect(self._name_the_model)
        self._name_the_model()

    def _make_add_button(self) -> QToolButton:
        add_button = QToolButton()
        add_button.setText("+")
        add_button.setFont(sized(self.font(), HEADLINE))
        add_button.setAccessibleName("Add an antenna")
        add_button.setToolTip(tip("Add an antenna to the comparison."))
        add_button.setFixedWidth(round(_ADD_BUTTON_WIDTH * line_of(self)))
        add_button.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Ignored)
        commands = self.cards.commands
        menu = QMenu(add_button)
        populate(menu, [*commands.adding_entries(), Command("&Duplicate the chosen one", commands.duplicate)])
        add_button.setMenu(menu)
        add_button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        return styled(add_button, "link")

    def resizeEvent(self, event: QResizeEvent) -> None:
        line = line_of(self)
        is_roomy = self.height() >= _ROOMY * line
        if is_roomy != self._is_roomy:
            self._is_roomy = is_roomy
            across = PADDING if is_roomy else GAP
            down = GAP if is_roomy else TIGHT
            self._rows.setContentsMargins(across, down, across, down)
            self._rows.setSpacing(down * 3 // 4)
            self.advice.set_roomy(is_roomy)
        self.views.set_room(is_wide=self.width() >= _WIDE * line, is_roomy=is_roomy)
        self._share_room()

    def _share_room(self) -> None:
        place = self.views.place
        self.places.mark(place)
        is_crowded = self.views.current in TALL_VIEWS and not self._is_roomy
        has_advice = PLACES[place].has_advice and not is_crowded
        if has_the_focus(self.advice) and not has_advice:
            self.views.take_focus()
        self.advice.setVisible(has_advice)
        self.cards.set_size(self._card_size(place))

    def _card_size(self, place: PlaceName) -> Size:
        if self.height() >= _TALL * line_of(self):
            return Size.FULL
        if place != PlaceName.COMPARE:
            return Size.SLIM
        return Size.FULL if self._is_roomy else Size.COMPACT

    def _name_the_model(self) -> None:
        self.badge.setVisible(self._document.design.model == "textbook")
