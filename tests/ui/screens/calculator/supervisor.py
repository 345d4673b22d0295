"""Works the calculator as a person does: by keys that go wherever the focus is, and by clicks."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from dealerpad.engine.disputes import LineKey
from dealerpad.engine.wagers import Wager
from dealerpad.files.card_words import RANK_SIGNS
from dealerpad.files.hand_notation import read_card
from tests.layout.aim import point_of

KEYS = {"\n": Qt.Key.Key_Return, "\t": Qt.Key.Key_Tab, "\b": Qt.Key.Key_Backspace, "\x1b": Qt.Key.Key_Escape}


class Supervisor:
    def __init__(self, window, table=None, payload=None):
        if table:
            window.context.choose_table(table)
        self.window = window
        self.screen = window.go("calculator", payload)
        self.entry, self.side = self.screen.entry, self.screen.side
        self.box, self.panel = self.screen.line.box, self.side.answer
        QApplication.processEvents()

    @property
    def round(self):
        return self.screen.session.draft.round

    @property
    def rows(self):
        """The list of wagers, as it reads."""
        assert self.panel.isVisible()
        return self.panel.list.text().splitlines()

    @property
    def amount(self):
        """The large type, or None while no answer is shown."""
        return self.panel.amount.text() if self.panel.amount.isVisible() else None

    @property
    def prompt(self):
        return self.screen.line.said_back.text()

    @property
    def choices(self):
        """The answers to the question in view, each with its amount."""
        lists = (self.side.blocked.readings, self.panel.question.choices)
        return {button.accessibleName(): button for each in lists if each.isVisible() for button in each.buttons}

    @property
    def problem(self):
        return self.side.blocked.problems.text() if self.side.blocked.problems.isVisible() else ""

    @property
    def fault(self):
        return self.screen.fault.text() if self.screen.fault.isVisible() else ""

    def type(self, text):
        for letter in text:
            self.press(KEYS.get(letter, letter))

    def press(self, key, modifier=Qt.KeyboardModifier.NoModifier):
        QTest.keyClick(QApplication.focusWidget(), key, modifier)

    def control(self, letter):
        self.press(Qt.Key[f"Key_{letter}"], Qt.KeyboardModifier.ControlModifier)

    def click(self, widget, point=None):
        QApplication.processEvents()
        assert widget.isVisible()
        QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=point or QPoint())

    def pick(self, cards):
        """Cards, ranks with no suit, totals, and the words for whose they are, each by its own button."""
        picker, pad = self.entry.picker, self.entry.pad
        buttons = {each.text().lower(): each for each in (*pad.tab_stops(), *self.entry.moves.values())}
        for word in cards.split():
            if word in buttons:
                self.click(buttons[word])
            elif word in RANK_SIGNS:
                self.click(picker, picker.rect_of_rank(RANK_SIGNS[word]).center())
            else:
                self.click(picker, picker.rect_of(read_card(word)).center())

    def move(self, move):
        self.click(self.entry.moves[move])

    def bet(self, wager, *chips):
        self.click(self.entry.bets.fields[Wager(wager)])
        for chip in chips:
            self.click(self.entry.bets.chips[chip])

    def touch(self, spot):
        QApplication.processEvents()
        self.click(self.screen.felt, point_of(self.screen.felt, spot))

    def ask_about(self, wager, number=1):
        key = LineKey(self.screen.session.draft.seat_number, Wager(wager), number)
        self.click(self.panel.list, self.panel.list.rect_of(key).center())

    def dispute_row(self, wager, number=1, toke=False):
        return next(row for row in self.side.dispute.rows if row.finding.key[1:] == (wager, number, toke))

    def fill(self, field, text):
        self.click(field.viewport() if hasattr(field, "viewport") else field)
        field.setFocus()
        self.type(text)
