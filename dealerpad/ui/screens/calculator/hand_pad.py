"""The row over the card picker: whose the next card is, a total, or a hand by its name."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from dealerpad.engine.tables import paytables_of
from dealerpad.engine.wagers import AWARDS
from dealerpad.floor.calculator import pad
from dealerpad.floor.calculator.draft import DEALER, PLAY, Draft, Target
from dealerpad.floor.calculator.session import Session
from dealerpad.layout.spots import Area
from dealerpad.ui.screens.calculator.controls import quick_button
from dealerpad.ui.widgets.buttons import Segmented
from dealerpad.ui.widgets.layouts import STRETCH, row
from dealerpad.ui.widgets.roles import literal, set_tip, set_tone

_PLACES = {
    Area.HAND: ("Player", "The next card or total is the player's"),
    Area.PLAY: ("Play", "Choose the one to five cards that the player played"),
    Area.DEALER: ("Dealer", "The cards and totals that follow are the dealer's"),
}
_TOTALS = {**{str(total): str(total) for total in range(17, 22)}, "BJ": "blackjack", "Bust": "busts"}
_OTHER_TOTALS = ("22", *map(str, range(16, 10, -1)), *(f"soft {total}" for total in range(20, 12, -1)))
_RESULTS = {"Won": "player won", "Lost": "player lost", "No qualifier": "dealer does not qualify"}


class HandPad(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.whose = Segmented("Whose the next card is", {area: name for area, (name, _) in _PLACES.items()})
        for area, button in self.whose.buttons.items():
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            set_tone(button, "narrow")
            set_tip(button, _PLACES[area][1])
        self.whose.chosen.connect(lambda area: session.look(_aimed, area))
        self.totals = {
            name: quick_button(name, partial(session.enter, pad.end_hand, words), tip=f"The hand: {words}")
            for name, words in _TOTALS.items()
        }
        self.results = {
            name: quick_button(name, partial(session.enter, pad.say, words)) for name, words in _RESULTS.items()
        }
        self.names_button = quick_button("Other hands", lambda: None, "", tip="Another total, or a hand by its name")
        self.menu = QMenu(self)
        self.menu.aboutToShow.connect(self._fill_menu)
        self.names_button.setMenu(self.menu)
        self.setLayout(
            row(self.whose, *self.totals.values(), *self.results.values(), STRETCH, self.names_button, spacing=2)
        )

    def refresh(self) -> None:
        draft = self._session.draft
        is_poker = draft.table.game.is_poker
        self.whose.buttons[Area.PLAY].setVisible(is_poker)
        self.whose.set_value(draft.target.area)
        for button in self.totals.values():
            button.setVisible(not is_poker)
        for button in self.results.values():
            button.setVisible(is_poker)

    def tab_stops(self) -> list[QPushButton]:
        return [*self.whose.buttons.values(), *self.totals.values(), *self.results.values(), self.names_button]

    def _fill_menu(self) -> None:
        session, table = self._session, self._session.draft.table
        self.menu.clear()
        for old in self.menu.findChildren(QMenu):
            old.deleteLater()
        if not table.game.is_poker:
            totals = self.menu.addMenu("Total")
            for words in _OTHER_TOTALS:
                totals.addAction(words.capitalize(), partial(session.enter, pad.say_of_hand, words))
        for wager, paytable in paytables_of(table).items():
            if wager not in AWARDS:
                is_shared = wager in table.paytables
                rows = self.menu.addMenu(literal(wager.label if is_shared else paytable.title))
                for each in paytable.rows:
                    rows.addAction(literal(each.event), partial(session.enter, pad.name_hand, wager, each.event))


def _aimed(draft: Draft, area: Area) -> Draft:
    hand = Target(hand=min(draft.last_hand, len(draft.seat.hands)))
    return draft.aimed({Area.DEALER: DEALER, Area.PLAY: PLAY}.get(area, hand))
