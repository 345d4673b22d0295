"""Drills: a menu, the questions, and a summary."""

from functools import cached_property, partial
from random import Random
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QStackedLayout

from dealerpad.engine.rounds import Round
from dealerpad.training.answers import PROCEDURE, Answer, Skill
from dealerpad.training.drills.menu import Drill, drill_of, todays_practice
from dealerpad.training.my_mistakes import misses_at
from dealerpad.ui.screens.drills.menu import Menu
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.questions.keys import AMOUNTS_KEY, ANSWER_KEYS, PAYTABLES_KEY
from dealerpad.ui.shared.screen import MISTAKES, TODAY, Help, Screen
from dealerpad.ui.widgets.layouts import column

if TYPE_CHECKING:
    from dealerpad.training.drills.quiz import Quiz
    from dealerpad.ui.screens.drills.drill_page import DrillPage
    from dealerpad.ui.screens.drills.summary import Summary

_HELP = """\
Pick a drill, and answer each question as quickly as you can get it right. The skills that you miss, or are slow at, \
come up more often. Today's practice takes what is weak, what is due for review, and a few new skills.

For a winner, give the winnings alone: type the amount or cut it from the tray. A jackpot's wager is collected before \
the deal, so give its whole award. Some hands only look like winners.

Read the wagers from the chips. If you need them in figures, turn on the hint. Once you know the paytables, \
hide them. Each answer is saved as you give it, and its reason stays until you press Enter.

The drills of signals, calls, chips and the shoe are acted out on the felt, under Train."""


class DrillsScreen(Screen):
    help = Help(
        _HELP,
        (
            *ANSWER_KEYS,
            (f"{AMOUNTS_KEY}, {PAYTABLES_KEY}", "Show or hide the wager amounts; the paytables"),
            ("Esc", "Clear the pay, or stop the drill"),
        ),
    )

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.rng = Random()
        self._choice: object = TODAY  # what "Go again" starts
        self._steps: list[tuple[Answer, Round]] = []
        self.menu = Menu(context)
        self.pages = QStackedLayout()
        self.setLayout(column(self.pages, margin=12))
        self.pages.addWidget(self.menu)
        self.menu.chosen.connect(self.start)
        context.training.changed.connect(self._start_afresh)
        context.recorder.trainee_changed.connect(self._start_afresh)

    @cached_property
    def running(self) -> "DrillPage":
        """The questions and their pages are loaded when a drill begins, so that the screen opens sooner."""
        from dealerpad.ui.screens.drills.drill_page import DrillPage

        page = DrillPage(self.context)
        page.ended.connect(self._sum_up)
        self.pages.addWidget(page)
        return page

    @cached_property
    def summary(self) -> "Summary":
        from dealerpad.ui.screens.drills.summary import Summary

        page = Summary(self.context)
        page.again.connect(self._again)
        page.redo.connect(self._redo)
        page.closed.connect(self._show_menu)
        self.pages.addWidget(page)
        return page

    def opened(self, payload: object = None) -> None:
        page = self.pages.currentWidget()
        if payload is not None or page is self.menu:
            self._show_menu()
            self.start(payload)
        elif page is self.running:
            self.running.pane.take_focus()
        else:
            self.summary.next_step.refresh()
            self.summary.menu_button.setFocus()

    def start(self, choice: object) -> None:
        """A Drill, a Skill, TODAY or MISTAKES."""
        if isinstance(choice, Skill) and choice.group == PROCEDURE:
            self.context.go("trainer", choice)
        elif choice == MISTAKES:
            self._replay()
        elif choice == TODAY or isinstance(choice, Drill | Skill):
            self.context.attempt(partial(self._drill, choice))

    def _drill(self, choice: object) -> None:
        from dealerpad.training.drills.quiz import Quiz

        context = self.context
        if isinstance(choice, Skill):
            drill = drill_of(choice, context.training.table, context.library)
        elif isinstance(choice, Drill):
            drill = choice
        else:
            drill = todays_practice(context.training.table, context.recorder.standings(context.table.game))
        quiz = Quiz.of_drill(drill, context.recorder.standings(drill.table.game), self.rng, self.menu.length.value)
        if quiz.ask() is None:
            context.notify(f"No hand within the limits of {drill.table.title} can show that.")
            return
        self._choice, self._steps = choice, []
        self._run(quiz)

    def _replay(self) -> None:
        from dealerpad.training.drills.quiz import Quiz
        from dealerpad.training.drills.round_questions import replays

        misses = misses_at(self.context.table.game, self.context.recorder.history.misses)
        questions, self._steps = replays(misses, self.context.library)
        if questions or self._steps:
            self._choice = MISTAKES
            self._run(Quiz.of_questions("My mistakes", questions))
        else:
            self.context.notify("There are no mistakes at this game to go over yet.")

    def _run(self, quiz: "Quiz") -> None:
        self.pages.setCurrentWidget(self.running)
        self.running.start(quiz)

    def _again(self) -> None:
        self.start(self._choice)

    def _redo(self) -> None:
        if quiz := self.running.quiz:
            self._run(quiz.of_its_misses())

    def _sum_up(self) -> None:
        quiz = self.running.quiz
        if quiz and (quiz.marked or self._steps):
            self.summary.show_quiz(quiz, self._steps)
            self.pages.setCurrentWidget(self.summary)
            self.summary.setFocus()  # not a button: an Enter meant for the last answer must not skip the summary
        else:
            self._show_menu()

    def _show_menu(self) -> None:
        last = self._leave_drill()
        self.menu.refresh()
        self.menu.take_focus(last)

    def _leave_drill(self) -> str:
        """Back to the menu. Gives the title of the drill that was on, if any."""
        if self.pages.currentWidget() is self.menu:
            return ""
        quiz, self.running.quiz = self.running.quiz, None
        self.pages.setCurrentWidget(self.menu)
        return quiz.title if quiz else ""

    def _start_afresh(self) -> None:
        """Every answer so far is saved, and the rest would be for the wrong table or trainee."""
        self._leave_drill()
        if self.isVisible():
            self.menu.refresh()
            self.menu.take_focus()
