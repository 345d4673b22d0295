"""Works the calculator as a person does: by keys that go wherever the focus is, and by clicks."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from dealerpad.engine.disputes import LineKey
from dealerpad.engine.wagers import Wager
from dealerpad.files.hand_notation import read_cards
from tests.layout.aim import point_of

KEYS = {"\n": Qt.Key.Key_Return, "\t": Qt.Key.Key_Tab, "\b": Qt.Key.Key_Backspace, "\x1b": Qt.Key.Key_Escape}


class Supervisor:
    def __init__(self, window, table=None, payload=None):
        if table:
            window.context.choose_table(table)
        self.window = window
        self.screen = window.go("calculator", payload)
        self.entry, self.side = self.screen.entry, self.screen.side
        self.panel = self.side.answer
        QApplication.processEvents()

    @property
    def round(self):
        return self.screen.session.draft.round

    @property
    def rows(self):
        """The list of wagers, as it reads."""
        assert self.panel.list.isVisible()
        return self.panel.list.text().splitlines()

    @property
    def amount(self):
        """The large type, or None while no answer is shown."""
        return self.panel.amount.text() if self.panel.amount.isVisible() else None

    @property
    def prompt(self):
        return self.entry.prompt.text()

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
        for card in read_cards(cards):
            self.click(self.entry.picker, self.entry.picker.rect_of(card).center())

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

    def dispute_row(self, wager, number=1):
        return next(row for row in self.side.dispute.rows if row.finding.key[1:] == (wager, number))

    def fill(self, field, text):
        self.click(field.viewport() if hasattr(field, "viewport") else field)
        field.setFocus()
        self.type(text)
