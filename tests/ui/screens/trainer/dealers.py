"""A trainee at the real screen, who knows each right act and does it with real clicks or real keys."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from dealerpad.engine.chips import cut
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.dealing.acts import Verb
from dealerpad.training.trainer.directions import by_keys, lit_by
from dealerpad.training.trainer.offers import HAND_NAMES
from tests.layout.aim import point_of

LEFT = Qt.MouseButton.LeftButton
AT_A_TOUCH = (Verb.CLOSE_BETS, Verb.PEEK, Verb.CALL_FLOOR, Verb.TURN)


class Dealer:
    def __init__(self, screen):
        self.screen = screen

    def __getattr__(self, name):
        return getattr(self.screen.table, name)

    @property
    def session(self):
        return self.dealing.gestures.session

    def click(self, spot, button=LEFT):
        """Where a user would, so whatever floats over the spot gets the click."""
        point = point_of(self.felt, spot)
        assert not (self.dealing.menu.isVisible() and self.dealing.menu.geometry().contains(point)), spot
        QTest.mouseClick(self.felt, button, pos=point)

    def push(self, button):
        assert button.isVisible() and button.isEnabled()
        QTest.mouseClick(button, LEFT)

    def choose(self, words):
        assert self.felt.rect().contains(self.dealing.menu.geometry())
        self.push(self.dealing.menu.buttons[words])

    def cut(self, amount):
        for chip, count in cut(amount).piles:
            for _ in range(count):
                self.push(self.coach.till.tray.buttons[chip])

    def press(self, *keys):
        for key in keys:
            if key[0].isdigit():
                for digit in key:
                    QTest.keyClick(QApplication.focusWidget(), digit)
            else:
                combination = QKeySequence("Return" if key == "Enter" else key)[0]
                QTest.keyClick(QApplication.focusWidget(), combination.key(), combination.keyboardModifiers())

    def by_keys(self, step):
        self.press(*by_keys(step, self.dealing.gestures))

    def by_mouse(self, step):
        act = step.act
        if act.verb in (Verb.DEAL, Verb.LAMMER):
            for spot in (*step.spots[:1] * act.sideways, *step.spots):
                self.click(spot)
        elif act.verb is Verb.PICK:
            for card in act.cards:
                self.click(Spot(Area.DEALER, card=self.session.round.dealer.index(card)))
        elif act.verb is Verb.NAME_HAND:
            self.choose(HAND_NAMES[act.category])
        elif act.verb is Verb.QUALIFY:
            self.choose("Qualifies" if act.qualifies else "Does not qualify")
        else:
            self.click(lit_by(step, self.dealing.gestures)[0])
            self._finish(act)

    def _finish(self, act):
        if act.amount is not None:
            if act.verb is Verb.TAKE:
                self.choose("Take part")
            if cut(act.amount).chip_count > 60 or cut(act.amount).coins:  # a jackpot is not paid in chips
                self.press(str(act.amount))
            else:
                self.cut(act.amount)
            self.push(self.coach.till.buttons[act.verb])
        elif act.verb not in AT_A_TOUCH:
            self.choose(str(act.total or act.verb))

    def deal(self, how, until=lambda step: False):
        """To the end of the round, or up to a step. Returns the session."""
        session = self.session
        while not session.finished and not until(step := session.step):
            how(step)
            assert session.step is not step, f"{step.prompt} {self.coach.explanation.accessibleName()}"
        return session


def at(verb):
    return lambda step: step.act.verb is verb
