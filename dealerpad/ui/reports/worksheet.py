"""A worksheet: exercises two across, the paytables if wanted, then the answer key on pages of its own."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from dealerpad.engine.table_rules import deck_counts
from dealerpad.engine.tables import Table, paytables_of
from dealerpad.training.drills.questions import Entry, Question
from dealerpad.training.exams.question_sets import cover
from dealerpad.ui.reports.exercise import hands_height, paint_hands, write
from dealerpad.ui.reports.output import Document
from dealerpad.ui.reports.page import Column, Page
from dealerpad.ui.reports.pay_card import pay_card

_GUTTER, _PADDING = 8, 7
_PROMPT, _NOTE_LINE, _BLANK = 16, 9, 20  # heights
_NOTE_LETTERS = 58  # to a line, at the least
_KEY = (Column("", 0.45, right=True), Column("Question", 2.6), Column("Answer", 1.8), Column("Why", 5.5))


def worksheet(table: Table, count: int, seed: int, *, paytables: bool = False) -> Document:
    questions = cover(table, count, seed)
    sheet = f"{table.title}, sheet {seed}"

    def write_pages(page: Page) -> None:
        page.title("Worksheet", sheet)
        page.paragraph(f"Name {'_' * 44}     Date {'_' * 16}     Score {'_' * 6} of {count}")
        numbers = ", ".join(dict.fromkeys(each.id for each in paytables_of(table).values()))
        page.paragraph(_rules(table) + f" Paytables: {numbers}." * bool(numbers), small=True)
        for first in range(0, count, 2):
            pair = questions[first : first + 2]
            page.block(max(map(_height, pair)), partial(_paint_pair, first + 1, pair))
        if paytables:
            page.new_page()
            pay_card(table).write(page)
        page.new_page()
        page.title("Answer key", sheet)
        page.table(_KEY, [_key_row(number, question) for number, question in enumerate(questions, 1)], small=True)
        caveats = dict.fromkeys(f"{each.id}: {each.caveat}" for each in paytables_of(table).values() if each.caveat)
        for caveat in caveats:
            page.paragraph(caveat, small=True)

    return Document(f"Worksheet, {sheet}", write_pages)


def _rules(table: Table) -> str:
    """What the felt would print."""
    if table.game.is_poker:
        return "The dealer's seven cards are shown as dealt."
    rules = [deck_counts([table.decks]), f"Blackjack pays {table.options.blackjack_pays}"]
    rules += ["A Matched 20 wins at once"] * table.options.matched_20
    return ". ".join([*rules, "The dealer's first card is the up-card."])


def _key_row(number: int, question: Question) -> tuple[str, ...]:
    solution = question.solution
    return str(number), question.wording.prompt, solution.answer, " ".join([solution.reason, *solution.small_print])


def _note_height(question: Question) -> float:
    return (len(question.wording.note) // _NOTE_LETTERS + 1) * _NOTE_LINE + 3


def _height(question: Question) -> float:
    return 2 * _PADDING + _PROMPT + hands_height(question) + _note_height(question) + _BLANK


def _paint_pair(first: int, pair: Sequence[Question], painter: QPainter, rect: QRectF) -> None:
    width = (rect.width() - _GUTTER) / 2
    for index, question in enumerate(pair):
        box = QRectF(rect.left() + index * (width + _GUTTER), rect.top(), width, rect.height())
        painter.setPen(QPen(Qt.GlobalColor.black, 0.6))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(box, 4, 4)
        _paint_exercise(painter, box.adjusted(_PADDING, _PADDING, -_PADDING, -_PADDING), first + index, question)


def _paint_exercise(painter: QPainter, box: QRectF, number: int, question: Question) -> None:
    write(painter, box, f"{number}. {question.wording.prompt}", 9, bold=True)
    paint_hands(painter, box.adjusted(0, _PROMPT, 0, 0), question)
    write(
        painter, box.adjusted(0, _PROMPT + hands_height(question) + 2, 0, 0), " ".join(question.wording.note.split()), 7
    )
    _paint_blanks(painter, QRectF(box.left(), box.bottom() - 12, box.width(), 12), question)


def _paint_blanks(painter: QPainter, line: QRectF, question: Question) -> None:
    money = "Take $" if question.takes else "Pay $"
    blank = {Entry.MONEY: money, Entry.NUMBER: "Total", Entry.CARDS: "Circle five. They make"}.get(question.entry)
    if blank:
        write(painter, line, blank, 9)
        start = line.left() + painter.fontMetrics().horizontalAdvance(blank) + 3
        painter.setPen(QPen(Qt.GlobalColor.black, 0.5))
        end = line.left() + 108 if question.options else line.right()
        painter.drawLine(QLineF(start, line.bottom(), end, line.bottom()))
    left = line.left() + 122 * bool(blank)
    for option in question.options:
        write(painter, QRectF(left + 12, line.top(), line.width(), line.height()), option.text, 9)
        painter.setPen(QPen(Qt.GlobalColor.black, 0.6))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(QRectF(left, line.top() + 1, 8, 8))
        left += painter.fontMetrics().horizontalAdvance(option.text) + 30
