"""The first screen: choose a game, then train or look up a payout."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QButtonGroup, QLayout

from dealerpad.engine.games import GAMES, Game
from dealerpad.files.library import beginner_key
from dealerpad.ui.screens.home.call_box import CallBox
from dealerpad.ui.screens.home.game_card import GameCard
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.screen import Help, Screen
from dealerpad.ui.shared.warm_up import warm_up
from dealerpad.ui.widgets.buttons import Segmented, Tile, button
from dealerpad.ui.widgets.keys import bind
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.roles import set_role, set_tone

_OTHER_WORK = {
    "lookup": "Read a paytable",
    "tables": "Set up your house's table",
    "classroom": "Follow a class",
}


class HomeScreen(Screen):
    help = Help(
        "Choose your game, then what you came to do. You need no account.\n\n"
        'To learn what a hand pays, just type what you were told, such as "20 against 19, $25". The answer is for the '
        "table in use. Where your words leave the amount open, you get the question that decides it: type the answer "
        "on the end. Enter opens the call in the calculator, with the chips and the reason.\n\n"
        "Train teaches you to deal and pay the game on its own felt. Look up a payout opens the calculator: "
        "enter the cards and wagers, and read what each one pays and why.\n\n"
        "The beginner table leaves off most side wagers and the jackpots. The full table has them all. A new "
        "trainee starts Train on the beginner table, which leaves the table for payouts as it is. To match "
        "the limits and paytables where you work, set up a table of your own under Tables.\n\n"
        "The table in use is named at the top right, and you can change it there from any screen. "
        "DealerPad opens where you left it.",
        keys=(
            ("Left, Right", "Choose a game"),
            ("Letters, digits", "Type a call"),
            ("Enter", "Open the call in the calculator"),
            ("Esc", "Clear the call"),
            ("Alt+B", "The beginner table"),
            ("Alt+F", "The full table"),
            ("Alt+T", "Train"),
            ("Alt+L", "Look up a payout"),
        ),
    )

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.cards = {key: GameCard(game, context) for key, game in GAMES.items()}
        self._games = QButtonGroup(self)
        for card in self.cards.values():
            self._games.addButton(card)
        self.level = Segmented("Table", {True: "Beginner table", False: "Full table"})
        self.offer = label(role="muted", wrap=True)
        self.train = Tile(
            "Train  ›",
            "Learn to deal and pay this game, one step at a time, with chips in hand.",
            partial(context.go, "trainer"),
        )
        self.look_up = Tile(
            "Look up a payout  ›",
            "Enter the cards and wagers, and read what each one pays and why.",
            partial(context.go, "calculator", ""),
        )
        self.call = CallBox(context)
        page = holder(self._page())
        page.setMaximumWidth(1500)
        self.setLayout(row(STRETCH, (page, 1000), STRETCH, spacing=0, margin=16))
        self._show_table()
        self._games.buttonToggled.connect(self._game_toggled)
        self.level.chosen.connect(self._choose_level)
        context.table_changed.connect(self._show_table)
        context.training.changed.connect(self._show_table)
        context.preferences_changed.connect(self.update)
        keys = {"B": self.level.buttons[True], "F": self.level.buttons[False], "T": self.train, "L": self.look_up}
        bind(self, {f"Alt+{key}": target.click for key, target in keys.items()})

    def _page(self) -> QLayout:
        for tile in (self.train, self.look_up):
            set_role(tile.heading, "title")
            set_tone(tile.heading, "gold")
            set_tone(tile, "gold")
            set_role(tile.words, "")
            tile.body.setContentsMargins(18, 8, 18, 8)
        question = label("Which game are you dealing?", "title")
        question.setAlignment(Qt.AlignmentFlag.AlignCenter)
        others = [button(words, partial(self.context.go, key), "quiet") for key, words in _OTHER_WORK.items()]
        return column(
            STRETCH,
            row(question, margin=6),
            (row(*((card, 1) for card in self.cards.values()), spacing=4), 12),
            row(self.level, (self.offer, 1), spacing=14, margin=6),
            row((column(self.train, self.look_up, spacing=10), 1), (self.call, 2), spacing=16, margin=6),
            row(STRETCH, *others, STRETCH, spacing=24),
            STRETCH,
        )

    def opened(self, payload: object = None) -> None:
        warm_up(self)
        self.call.line.clear()
        self.cards[self.context.table.game.key].setFocus()

    def left(self) -> None:
        self.call.line.clear()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Typing goes to the box from anywhere on the page, so nobody has to click it first."""
        typed, line = event.text(), self.call.line
        if typed.strip() and typed.isprintable() and not line.hasFocus():
            line.setFocus()
            line.end(False)
            line.keyPressEvent(event)
        else:
            super().keyPressEvent(event)

    def _game_toggled(self, card: GameCard, on: bool) -> None:
        if on and card.game is not self.context.table.game:
            self._choose(card.game, for_training=False)

    def _choose_level(self, beginner: bool) -> None:
        self.context.memory.remember("home.beginner", beginner)
        self._choose(self.context.table.game, for_training=True)

    def _choose(self, game: Game, *, for_training: bool) -> None:
        beginner = self.context.memory.recall("home.beginner", False)
        self.context.choose_table(beginner_key(game) if beginner else game.key, for_training=for_training)

    def _show_table(self) -> None:
        table, key = self.context.table, self.context.table_key
        self.cards[table.game.key].setChecked(True)
        if any(card.hasFocus() for card in self.cards.values()):
            self.cards[table.game.key].setFocus()
        has_beginner = beginner_key(table.game) != table.game.key
        self.level.buttons[True].setEnabled(has_beginner)
        if key in (table.game.key, beginner_key(table.game)):
            self.level.set_value(key != table.game.key)
            if has_beginner:
                self.context.memory.remember("home.beginner", key != table.game.key)
        else:
            self.level.clear()
        own = self.context.training.table
        trained = f" Train uses {own.title}, until you choose another." * (own != table)
        self.offer.setText(f"{table.title}: the main game with {table.extras_in_words}.{trained}")
