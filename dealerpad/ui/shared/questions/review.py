"""What a drill's summary and an exam's result share: their figures, and each miss with its cards and its reason."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from dealerpad.training.drills.questions import Question
from dealerpad.ui.felt.art import CARD_SHAPE
from dealerpad.ui.felt.look import Look
from dealerpad.ui.felt.strips import CardStrip
from dealerpad.ui.reports.exercise import Row, rows_of
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import FlowLayout, holder, row
from dealerpad.ui.widgets.panels import Panel

_CARD_HEIGHT = 56


class ReviewPage(QWidget):
    closed = Signal()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and not event.isAutoRepeat():
            self.closed.emit()
        else:
            event.ignore()


def figure(name: str, value: str) -> Panel:
    return Panel(label(value, "title"), caption=name, spacing=2)


def miss_card(question: Question, given: str, cause: str, look: Look, number: str = "") -> Panel:
    solution, hands, answers = question.solution, FlowLayout(spacing=14), FlowLayout(spacing=14)
    for each in rows_of(question):
        hands.addWidget(_hand(each, look))
    answers.addWidget(label(f"Given: {given}", tone="take"))
    answers.addWidget(label(f"Right: {solution.answer}", tone="pay"))
    why = " ".join(filter(None, (cause, solution.reason, solution.working, *solution.small_print)))
    prompt = label(number + question.wording.prompt, "strong", wrap=True)
    return Panel(prompt, hands, answers, label(why, "muted", wrap=True), spacing=5, margin=10)


def _hand(hand: Row, look: Look) -> QWidget:
    strip = CardStrip(height=_CARD_HEIGHT)
    strip.set_look(look)
    strip.set_cards(card._replace(sideways=False) for card in hand.cards)
    strip.setFixedWidth(round(len(hand.cards) * (_CARD_HEIGHT / CARD_SHAPE + 1)))
    parts = label(hand.name, "small"), strip, label(hand.words, "small")
    return holder(row(*parts, spacing=5))
