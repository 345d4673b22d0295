"""A result on screen: the verdict, the score by part and by skill, and each mistake."""

from collections.abc import Sequence
from contextlib import suppress

from PySide6.QtWidgets import QGridLayout, QLayout, QScrollArea

from dealerpad.files.exam_results import Result
from dealerpad.files.exam_store import own_copies
from dealerpad.records import pins
from dealerpad.records.database import RecordsError
from dealerpad.records.log import Kind
from dealerpad.training.exams import scores
from dealerpad.training.exams.review import review
from dealerpad.training.exams.second_marking import marked_again
from dealerpad.training.exams.terms import answers_wait, shows_answers
from dealerpad.ui.reports.exam_result import exam_result
from dealerpad.ui.reports.output import Document
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.pin_forms import instructor_agrees
from dealerpad.ui.shared.print_buttons import PrintButtons
from dealerpad.ui.shared.questions.review import ReviewPage, figure, miss_card
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import STRETCH, clear, column, holder, row
from dealerpad.ui.widgets.panels import EmptyState, Panel, scrolling
from dealerpad.ui.widgets.roles import set_tone

_WHAT_NEXT = (
    "Open this result again then, to go through the mistakes. "
    "If your instructor uses another computer, click Export records on Class and give them the file."
)


def _list(name: str, content: QLayout) -> QScrollArea:
    return scrolling(column(content, STRETCH, margin=2), name)


class ResultPage(ReviewPage):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.result: Result | None = None
        self.verdict, self.about = label(role="title"), label(role="muted", wrap=True)
        self.output = PrintButtons(context, self._document)
        self.back = button("Back (Esc)", self.closed.emit, "primary")
        self._figures, self._skills, self.mistakes = row(), QGridLayout(), column(spacing=6)
        self._skills.setColumnStretch(0, 1)
        self._skills.setHorizontalSpacing(14)
        skills = Panel((_list("Score by skill", self._skills), 1), caption="Score by skill")
        mistakes = column(label("Mistakes", "caption"), (_list("Mistakes", self.mistakes), 1))
        header = row(self.verdict, (self.about, 1), self.output, self.back, spacing=14)
        self.differences, self._differences = ProblemLine(), list[str]()
        self.answers = holder(row((skills, 2), (mistakes, 3), spacing=12))
        self._score = holder(self._figures)
        self.reveal = button("Instructor: see the answers", self._reveal)
        self.held = EmptyState("", "", self.reveal)
        self.setLayout(column(header, self.differences, self._score, (self.answers, 1), (self.held, 1), spacing=12))

    def show_result(self, result: Result, differences: Sequence[str] | None = None) -> None:
        """Its answers are marked afresh. With `differences` it is judged by this computer's pass marks."""
        own = own_copies(self._context.library).get(result.exam.code)
        self.result = result = marked_again(result, None if differences is None else own)
        skills, misses = review(result)
        self._differences = list(differences or ())
        self.differences.say("\n".join(self._differences), warning=True)
        self.held.say(answers_wait(own or result.exam), _WHAT_NEXT)
        self._show_answers(shows_answers(result, own))
        self.verdict.setText(scores.verdict(result))
        set_tone(self.verdict, "pay" if scores.has_passed(result) else "take")
        who = f"{result.trainee}, {scores.title(result)}, {result.started:%Y-%m-%d %H:%M}"
        self.about.setText(f"{who}\n{scores.how_it_went(result)}")
        for layout in (self._figures, self._skills, self.mistakes):
            clear(layout)
        self._show_scores(scores.by_part(result), skills)
        for number, question, given in misses:
            self.mistakes.addWidget(miss_card(question, given.words, given.mistake, self._context.look, f"{number}. "))
        if not misses:
            self.mistakes.addWidget(
                label("No answer given was wrong." if result.answers else "No question was answered.")
            )

    def _show_answers(self, shown: bool) -> None:
        self.answers.setVisible(shown)
        self.held.setVisible(not shown)
        for part in (self._score, self.output):  # a running score would tell each answer
            part.setVisible(shown or bool(self.result and self.result.has_ended))

    def _reveal(self) -> None:
        database = self._context.recorder.database
        if self.result and instructor_agrees(self, database, "see the answers"):
            with suppress(RecordsError):  # the banner says that the records are not being saved
                if not database.read(pins.is_set, pins.INSTRUCTOR):
                    exam = self.result.exam
                    words = f'Their answers to "{exam.name}" ({exam.code}) were opened before they were released.'
                    database.write(pins.note_act, Kind.ANSWERS_SEEN, words, self.result.trainee_id)
            self.setFocus()
            self._show_answers(True)

    def _show_scores(self, parts: list[scores.Score], skills: list[scores.Score]) -> None:
        for part in parts:
            panel = figure(part.name, part.figure)
            words = f"Pass mark {part.verdict}" if part.verdict else "No pass mark"
            panel.body.addWidget(label(words, "small", tone="" if part.met else "take"))
            self._figures.addWidget(panel, 1)
        pace = figure("Usual pace", parts[0].pace or "None")
        pace.body.addWidget(label("for each answer", "small"))
        self._figures.addWidget(pace, 1)
        weakest_first = sorted(skills, key=lambda skill: (not skill.reached, skill.right / skill.asked))
        for line, skill in enumerate(weakest_first):
            score = label(f"{skill.right} of {skill.asked}", tone="pay" if skill.right == skill.asked else "take")
            score = score if skill.reached else label("Not reached", "muted")
            for place, cell in enumerate((label(skill.name, wrap=True), score, label(skill.pace, "muted"))):
                self._skills.addWidget(cell, line, place)

    def _document(self) -> Document | None:
        shown = not self.answers.isHidden()
        return exam_result(self.result, with_answers=shown, differences=self._differences) if self.result else None
