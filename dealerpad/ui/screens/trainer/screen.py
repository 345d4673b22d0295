"""The trainer: a start page, and the table. The table and all that it needs are loaded when a trainee sits down."""

from datetime import date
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
    from dealerpad.training.audition.sheet import ScoreSheet
    from dealerpad.ui.screens.trainer.table_page import TablePage
    from dealerpad.ui.shared.score_sheet.page import SheetPage


class TrainerScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.start = StartPage(context)
        self.table: TablePage | None = None
        self.sheet: SheetPage | None = None
        self._returns_to_sheet = False  # what is being dealt was started from it
        self._pages = QStackedLayout(self)
        self._pages.addWidget(self.start)
        self.start.chosen.connect(self.opened)
        context.training.changed.connect(self._change_table)
        context.recorder.trainee_changed.connect(self._change_trainee)
        self.start.refresh()

    def help_now(self) -> Help:
        from dealerpad.ui.screens.trainer.help import help_for

        gestures = self.table.dealing.gestures if self.table else None
        return help_for(gestures.layout.table if gestures else self.context.training.table)

    @property
    def is_at_table(self) -> bool:
        return self._pages.currentWidget() is self.table

    def opened(self, payload: object = None) -> None:
        if self.context.exam_running:  # nothing may take an audition's place
            self._take_focus()
            return
        game = payload.game if isinstance(payload, Skill | LessonChoice) else ""
        if game != self.context.table.game.key and game in GAMES:
            self.context.choose_table(game)
        if isinstance(payload, LessonChoice):
            self.start.course.setCurrentRow([lesson.title for lesson in self.start.lessons].index(payload.title))
            payload = Mode.LEARN
        if payload is None and not self.is_at_table:
            self.start.refresh()
        elif payload is not None and (not isinstance(payload, Mode) or payload in MODE_NAMES):
            self.context.attempt(partial(self._sit, payload))
        self._take_focus()

    def _sit(self, wanted: object) -> None:
        from dealerpad.training.dealing.deals import Deal
        from dealerpad.training.trainer.stints import stint_for
        from dealerpad.ui.screens.trainer.table_page import TablePage

        if not isinstance(wanted, Mode | Round | Skill | Deal):
            return
        context, lesson = self.context, self.start.course.currentRow()
        options = recall_options(context.memory, context.table.game)
        table, recorder = context.training.table, context.recorder
        done = recorder.history.lessons(table.game.key)
        stint = stint_for(wanted, lesson, table, options, context.library, recorder.standings, done)
        first = stint.next_deal()  # before anything changes, since it may be refused
        if self.table is None:
            self.table = TablePage(self.context)
            self.table.ended.connect(self._leave_table)
            self.table.scored.connect(self._show_sheet)
            self._pages.addWidget(self.table)
        self._returns_to_sheet = self.sheet is not None and self._pages.currentWidget() is self.sheet
        self._pages.setCurrentWidget(self.table)
        self.table.sit(stint, first)

    def _show_sheet(self, sheet: "ScoreSheet") -> None:
        from dealerpad.ui.shared.score_sheet.page import SheetPage

        if self.sheet is None:
            self.sheet = SheetPage(self.context)
            self.sheet.closed.connect(self._show_start)
            self._pages.addWidget(self.sheet)
        trainee = self.context.recorder.trainee
        self.sheet.show_sheet(sheet, trainee.label if trainee else "Guest", date.today())
        self._returns_to_sheet = True
        self._leave_table()

    def _leave_table(self) -> None:
        if self.table is not None and self.sheet is not None and self._returns_to_sheet:
            self.table.stand_up()
            self._pages.setCurrentWidget(self.sheet)
        else:
            self._show_start()

    def _change_trainee(self) -> None:
        """The sheet in view was the last trainee's."""
        self._returns_to_sheet = False
        if self.is_at_table:
            self.start.refresh()
        else:
            self._show_start()

    def _change_table(self) -> None:
        if self.table is not None and self.table.dealing.gestures and self.isVisible():
            self.context.notify("The table changed, so that round was put away. Your answers are saved.")
        self._show_start()

    def _show_start(self) -> None:
        was_elsewhere = self._pages.currentWidget() is not self.start
        if self.table is not None:
            self.table.stand_up()
        self.start.refresh()
        self._pages.setCurrentWidget(self.start)
        if was_elsewhere and self.isVisible():
            self._take_focus()

    def _take_focus(self) -> None:
        if self.table is not None and self.is_at_table:
            self.table.take_focus()
        elif self._pages.currentWidget() is self.start:
            self.start.course.setFocus()

    def keep_work(self) -> None:
        if self.table is not None and self.context.exam_running:
            self._show_start()  # which ends the audition, and keeps its sheet

    def left(self) -> None:
        if self.table is not None:
            self.table.dealing.pause()
