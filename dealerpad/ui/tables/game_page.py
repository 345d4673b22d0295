"""The editor's first page: the name, the game, the decks and the house's options."""

from dataclasses import replace

from PySide6.QtWidgets import QTabWidget

from dealerpad.engine.games import GAMES
from dealerpad.engine.pays import SIX_TO_FIVE, THREE_TO_TWO
from dealerpad.engine.table_rules import deck_counts
from dealerpad.engine.tables import Table
from dealerpad.files.text import read_name
from dealerpad.ui.tables import edits
from dealerpad.ui.tables.editing import Editing
from dealerpad.ui.tables.names import table_name_problem
from dealerpad.ui.tables.page import Page
from dealerpad.ui.tables.settings import AMOUNT_WIDTH, ChoiceSetting, OptionSetting, Setting, TextSetting, putting
from dealerpad.ui.tables.words import OPTIONS
from dealerpad.ui.widgets.fields import Choice


class _Name(TextSetting):
    def __init__(self, editing: Editing) -> None:
        super().__init__(editing, "name", "Name", "It heads reports and pay cards.", lambda table: table.name, _named)
        self.field.setFixedWidth(330)

    def show_value(self) -> str:
        editing = self.editing
        return super().show_value() or table_name_problem(editing.library, editing.table.name, editing.draft.key)


def _named(table: Table, text: str) -> Table:
    return replace(table, name=read_name(text))


class _Decks(Setting):
    def __init__(self, editing: Editing) -> None:
        self.choice = Choice("Decks")
        super().__init__(editing, "decks", self.choice)
        self._offered: tuple[int, ...] = ()
        self.choice.setMinimumWidth(AMOUNT_WIDTH)
        self.choice.chosen.connect(editing.change_decks)
        self.lay_out("Decks", "How many are in the shoe.")

    def show_value(self) -> str:
        game = self.editing.table.game
        if game.decks != self._offered:
            self._offered = game.decks
            self.choice.set_choices((decks, deck_counts([decks])) for decks in game.decks)
        self.choice.set_value(self.editing.table.decks)
        more = " Some paytables allow fewer." if len(game.decks) > 1 else ""
        self.hint.setText(f"{game.name} takes {deck_counts(game.decks)}.{more}")
        return ""


class GamePage(Page):
    title = "Game"

    def __init__(self, editing: Editing, tabs: QTabWidget) -> None:
        super().__init__(editing, tabs)
        games, hint = {game: game.title for game in GAMES.values()}, "The approved rules that it is dealt by."
        game = ChoiceSetting(editing, "game", "Game", hint, games, lambda table: table.game, editing.change_game)
        self.group("The table", _Name(editing), game, _Decks(editing))
        self.group("House options", *map(self._option, OPTIONS), only_if=lambda table: table.game.options)

    def _option(self, name: str) -> Setting:
        setting = self._blackjack_pays() if name == "blackjack_pays" else OptionSetting(self.editing, name)
        return setting.only_if(lambda table: name in table.game.options)

    def _blackjack_pays(self) -> Setting:
        return ChoiceSetting(
            self.editing,
            "options/blackjack-pays",
            *OPTIONS["blackjack_pays"],
            {odds: str(odds) for odds in (THREE_TO_TWO, SIX_TO_FIVE)},
            lambda table: table.options.blackjack_pays,
            putting(self.editing, lambda table, odds: edits.with_option(table, "blackjack_pays", odds)),
        )
