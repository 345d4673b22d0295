"""The end of a drill: the score, the pace, what the misses would have cost, and each of them."""

from functools import partial

from PySide6.QtCore import Signal

from dealerpad.engine.mistake_names import mistake_name
from dealerpad.engine.money import dollars
from dealerpad.engine.rounds import Round
from dealerpad.training.answers import Answer, over_and_under
from dealerpad.training.drills.quiz import Quiz
from dealerpad.training.my_mistakes import rounds_of
from dealerpad.training.pace import seconds
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.next_step import NextStep
from dealerpad.ui.shared.questions.review import ReviewPage, figure, miss_card
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, clear, column, row
from dealerpad.ui.widgets.panels import Panel, scrolling


class Summary(ReviewPage):
    again = Signal()
    redo = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.heading = label(role="title", wrap=True)
        self.again_button = button("Go again", self.again.emit)
        self.redo_button = button("Redo the misses", self.redo.emit)
        self.menu_button = button("Back to the drills (Esc)", self.closed.emit)
        self.next_step = NextStep(context)
        self._figures, self.listed = row(), column(spacing=6)
        area = scrolling(column(self.listed, STRETCH), "Misses")
        header = row((self.heading, 1), self.redo_button, self.again_button, self.menu_button)
        self.setLayout(column(header, self._figures, (area, 1), self.next_step, spacing=12))

    def show_quiz(self, quiz: Quiz, steps: list[tuple[Answer, Round]]) -> None:
        """`steps` are missed steps of the procedure, which only the trainer can deal again."""
        self.heading.setText(quiz.title)
        clear(self._figures)
        clear(self.listed)
        if quiz.marked:
            self._show_figures(quiz)
            self.listed.addWidget(label("Misses" if quiz.misses else "No misses. Well dealt.", "heading"))
        for question, mark, _ in quiz.misses:
            cause = mark.mistake.words if mark.mistake else ""
            self.listed.addWidget(miss_card(question, mark.given, cause, self._context.look))
        if steps:
            self.listed.addWidget(label("Missed while dealing whole rounds", "heading"))
        for replay in rounds_of(miss for miss, _ in steps):
            self.listed.addWidget(self._missed_round([step for step in steps if step[0].replay == replay]))
        self.next_step.refresh()
        self.redo_button.setVisible(bool(quiz.misses))
        self.again_button.setVisible(bool(quiz.marked))

    def _missed_round(self, steps: list[tuple[Answer, Round]]) -> Panel:
        first, round = steps[0]
        deal = button("Deal it again", partial(self._context.go, "trainer", round), "compact")
        slips = dict.fromkeys(f"{miss.skill.name}: {mistake_name(miss.mistake)}" for miss, _ in steps)
        words = column(label(f"A round at {first.table}", "strong", wrap=True), label("\n".join(slips), wrap=True))
        return Panel(row((words, 1), deal), margin=8)

    def _show_figures(self, quiz: Quiz) -> None:
        overpaid, underpaid = over_and_under(miss.mark.overpaid for miss in quiz.misses)
        figures = {
            "Right": f"{quiz.right} of {len(quiz.marked)}",
            "Usual pace": seconds(quiz.pace),
            "Best streak": str(quiz.best_streak),
            "Overpaid": dollars(overpaid),
            "Shorted": dollars(underpaid),
        }
        for name, value in figures.items():
            self._figures.addWidget(figure(name, value), 1)
