"""The trainer: a start page, and the table. The table and all that it needs are loaded when a trainee sits down."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QStackedLayout

from dealerpad.engine.games import GAMES
from dealerpad.engine.rounds import Round
from dealerpad.training.answers import Mode, Skill
from dealerpad.training.dealing.syllabus import LessonChoice
from dealerpad.training.trainer.options import MODE_NAMES, recall_options
from dealerpad.ui.screens.trainer.start import StartPage
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.screen import Help, Screen

if TYPE_CHECKING:
    from dealerpad.ui.screens.trainer.table_page import TablePage


class TrainerScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.start = StartPage(context)
        self.table: TablePage | None = None
        self._pages = QStackedLayout(self)
        self._pages.addWidget(self.start)
        self.start.chosen.connect(self.opened)
        context.training.changed.connect(self._change_table)
        context.recorder.trainee_changed.connect(self.start.refresh)
        self.start.refresh()

    def help_now(self) -> Help:
        from dealerpad.ui.screens.trainer.help import help_for

        gestures = self.table.dealing.gestures if self.table else None
        return help_for(gestures.layout.table if gestures else self.context.training.table)

    @property
    def is_at_table(self) -> bool:
        return self._pages.currentWidget() is not self.start

    def opened(self, payload: object = None) -> None:
        game = payload.game if isinstance(payload, Skill | LessonChoice) else ""
        if game != self.context.table.game.key and game in GAMES:
            self.context.choose_table(game)
        if isinstance(payload, LessonChoice):
            self.start.course.setCurrentRow([lesson.title for lesson in self.start.lessons].index(payload.title))
            payload = Mode.LEARN
        if isinstance(payload, Round | Skill) or (isinstance(payload, Mode) and payload in MODE_NAMES):
            self.context.attempt(partial(self._sit, payload))
        self._take_focus()

    def _sit(self, wanted: Mode | Round | Skill) -> None:
        from dealerpad.training.trainer.stints import stint_for
        from dealerpad.ui.screens.trainer.table_page import TablePage

        context, lesson = self.context, self.start.course.currentRow()
        options = recall_options(context.memory, context.table.game)
        stint = stint_for(wanted, lesson, context.training.table, options, context.library, context.recorder.standings)
        first = stint.next_deal()  # before anything changes, since it may be refused
        if self.table is None:
            self.table = TablePage(self.context)
            self.table.ended.connect(self._show_start)
            self._pages.addWidget(self.table)
        self._pages.setCurrentWidget(self.table)
        self.table.sit(stint, first)

    def _change_table(self) -> None:
        if self.table is not None and self.table.dealing.gestures and self.isVisible():
            self.context.notify("The table changed, so that round was put away. Your answers are saved.")
        self._show_start()

    def _show_start(self) -> None:
        was_at_table = self.is_at_table
        if self.table is not None:
            self.table.stand_up()
        self.start.refresh()
        self._pages.setCurrentWidget(self.start)
        if was_at_table and self.isVisible():
            self._take_focus()

    def _take_focus(self) -> None:
        if self.table is not None and self.is_at_table:
            self.table.take_focus()
        else:
            self.start.course.setFocus()

    def left(self) -> None:
        if self.table is not None:
            self.table.dealing.pause()
