"""The editor's first page: the name, the game, the decks, the jurisdiction and the house's options."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTabWidget

from dealerpad.engine.games import GAMES
from dealerpad.engine.table_rules import deck_counts
from dealerpad.files.notation import read_name
from dealerpad.floor.tables.descriptions import JURISDICTIONS, OPTIONS
from dealerpad.floor.tables.drafts import key_of
from dealerpad.floor.tables.edits import option_place
from dealerpad.floor.tables.names import table_name_problem
from dealerpad.ui.screens.tables.open_table import OpenTable
from dealerpad.ui.screens.tables.page import Page
from dealerpad.ui.screens.tables.settings import AMOUNT_WIDTH, ChoiceSetting, OptionSetting, Setting, TextSetting
from dealerpad.ui.widgets.fields import Choice


class _Name(TextSetting):
    def __init__(self, open_table: OpenTable) -> None:
        super().__init__(open_table, "name", "Name", "It heads reports and pay cards.", read_name)
        self.field.setFixedWidth(330)
        self.field.setAlignment(Qt.AlignmentFlag.AlignLeft)

    def show_value(self) -> str:
        library, draft = self.open_table.library, self.open_table.draft
        return super().show_value() or table_name_problem(library, self.value, draft.key)


class _Decks(Setting):
    def __init__(self, open_table: OpenTable) -> None:
        self.choice = Choice("Decks")
        super().__init__(open_table, "decks", self.choice)
        self._offered: tuple[int, ...] = ()
        self.choice.setMinimumWidth(AMOUNT_WIDTH)
        self.choice.chosen.connect(open_table.change_decks)
        self.lay_out("Decks", "How many are in the shoe.")

    def show_value(self) -> str:
        game = self.open_table.table.game
        if game.decks != self._offered:
            self._offered = game.decks
            self.choice.set_choices((decks, deck_counts([decks])) for decks in game.decks)
        self.choice.set_value(self.open_table.table.decks)
        more = " Some paytables allow fewer." if len(game.decks) > 1 else ""
        self.hint.setText(f"{game.name} takes {deck_counts(game.decks)}.{more}")
        return ""


class _Jurisdiction(ChoiceSetting):
    def __init__(self, open_table: OpenTable) -> None:
        choices = {each: words.title for each, words in JURISDICTIONS.items()}
        super().__init__(open_table, "jurisdiction", "Jurisdiction", JURISDICTIONS[None].hint, choices)

    def show_value(self) -> str:
        self.hint.setText(JURISDICTIONS[self.value].hint)
        self.choice.setAccessibleDescription(self.hint.text())
        return super().show_value()


class GamePage(Page):
    title = "Game"

    def __init__(self, open_table: OpenTable, tabs: QTabWidget) -> None:
        super().__init__(open_table, tabs)
        games, hint = {game: game.title for game in GAMES.values()}, "The approved rules that it is dealt by."
        game = ChoiceSetting(open_table, "game", "Game", hint, games, open_table.change_game)
        game.under_law(open_table.change_game)
        self.group("The table", _Name(open_table), game, _Decks(open_table), _Jurisdiction(open_table))
        self.group("House options", *map(self._option, OPTIONS), only_if=lambda table: table.game.options)

    def _option(self, name: str) -> Setting:
        (title, hint, choices, _), key = OPTIONS[name], key_of(option_place(name))
        open_table = self.open_table
        setting = ChoiceSetting(open_table, key, title, hint, choices) if choices else OptionSetting(open_table, name)
        return setting.only_if(lambda table: name in table.game.options)
