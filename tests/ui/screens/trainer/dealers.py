"""A trainee at the real screen, who knows each right act and does it with the real mouse or real keys."""

from collections import Counter
from itertools import chain

from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from dealerpad.engine.chips import Cut, cut
from dealerpad.engine.money import plain
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.dealing.acts import Verb
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.heaps import PILES_OF
from dealerpad.training.trainer import buttons
from dealerpad.training.trainer.directions import by_keys, is_sized, is_typed
from tests.ui.hands import LEFT, RIGHT, Hands

KEY_NAMES = {"Enter": "Return"}
AT_A_TOUCH = (Verb.CLOSE_BETS, Verb.PEEK, Verb.CALL_FLOOR, Verb.TURN, Verb.BRING_IN, Verb.SIGN)
AT_A_TOUCH += (Verb.OFFER_CUT, Verb.CUT, Verb.PLACE_CUT_CARD)
TRAY, SHOE, RACK, DISCARDS, DEALER = map(Spot, (Area.TRAY, Area.SHOE, Area.LAMMER_RACK, Area.DISCARDS, Area.DEALER))


class Dealer:
    """`made` counts gestures: a click, a drag, a chip or a typed key each. What is only said is counted apart."""

    def __init__(self, screen):
        self.screen, self.made = screen, Counter()

    def __getattr__(self, name):
        return getattr(self.screen.table, name)

    @property
    def session(self):
        return self.dealing.gestures.session

    @property
    def hands(self):
        return Hands(self.felt, self.made)

    def click(self, spot, button=LEFT):
        self.hands.click(spot, button)

    def push(self, button, counts_as="gestures"):
        assert button.isVisible() and button.isEnabled()
        QTest.mouseClick(button, LEFT)
        self.made[counts_as] += 1

    def say(self, words):
        self.push(self.pad.buttons[words], "calls")

    def press(self, *keys):
        for key in keys:
            if key[0].isdigit():
                for digit in key:
                    QTest.keyClick(QApplication.focusWidget(), digit)
            else:
                combination = QKeySequence(KEY_NAMES.get(key, key))[0]
                QTest.keyClick(QApplication.focusWidget(), combination.key(), combination.keyboardModifiers())
            self.made["gestures"] += len(key) if key[0].isdigit() else 1

    def by_keys(self, step):
        self.press(*by_keys(step, self.dealing.gestures))

    def by_mouse(self, step):
        act, hands = self.session.next_act(step), self.hands
        moves = {
            Verb.DEAL: lambda: self._deal(step),
            Verb.PAY: lambda: self._pay(step),
            Verb.LAMMER: lambda: hands.drag(RACK, act.spot),
            Verb.TAKE: lambda: hands.drag(act.spot, TRAY),
            Verb.PUSH: lambda: hands.nudge(act.spot, 0, -30),
            Verb.SPLIT: lambda: hands.nudge(act.spot, -34 if act.spot.seat > 4 else 34, 0),
            Verb.TUCK: lambda: hands.nudge(act.spot, 0, -40),
            Verb.MOVE_LAMMERS: lambda: hands.drag(act.spot, Spot(Area.SILVER_STACK_LAMMERS, act.spot.seat)),
            Verb.COLLECT_LAMMERS: lambda: hands.drag(act.spot, RACK),
            Verb.DISCARD: lambda: hands.drag(act.spot, DISCARDS),
            Verb.SWEEP: lambda: hands.drag(DEALER, DISCARDS),
            Verb.CALL_AMOUNT: lambda: self.press(plain(act.amount), "Enter"),
            Verb.CUT_OUT: lambda: self._cut_out(act.chips),
            Verb.PROVE: lambda: self.push(self.pad.money.buttons[f"Prove in {PILES_OF[act.piles_of]}"]),
            Verb.PASS: lambda: hands.drag(step.spot, Spot(Area.SEAT, 4)),
            Verb.PUT_AWAY: lambda: self._put_away(act.spot),
            Verb.PICK: lambda: [
                self.click(DEALER._replace(card=self.session.round.dealer.index(c))) for c in act.cards
            ],
        }
        if act.verb in moves:
            moves[act.verb]()
        elif act.verb in AT_A_TOUCH:
            self.click(step.spot)
        else:
            self._speak(act)

    def _speak(self, act):
        table, is_heard = self.session.round.table, act.verb is Verb.REFUSE and self.dealing.gestures.speaker
        offers = (*chain(*buttons.calls(table)), *buttons.sayings(table))
        said = act._replace(spot=None, total=None if act.word else act.total)
        words = next(offer.words for offer in offers if offer.act == said)
        self.push(self.pad.money.buttons[words], "calls") if self.felt.shown.is_exchanging else self.say(words)
        if self.dealing.gestures and self.dealing.gestures.holding and not is_heard:
            self.click(act.spot)

    def _cut_out(self, chips):
        for chip, count in Counter(chips).items():
            for handful in (20, 5, 4, 1):
                clicks, count = divmod(count, handful)
                if clicks:
                    self.push(self.pad.money.handful.buttons[handful])
                    self.hands.cut(Cut(((chip, clicks),), 0))
        self.click(Spot(Area.OUTGOING))

    def _put_away(self, place):
        if place.area is Area.TRAY:
            self.hands.drag(Spot(Area.COUNT if self.felt.shown.tray_count else Area.INCOMING), TRAY)
        else:
            self.click(place)

    def _deal(self, step):
        if step.duty is not Duty.OPENING_DEAL or not step.spot.seat:
            self.click(step.spot, RIGHT if step.act.sideways else LEFT)
            return
        seats = [seat.number for seat in self.felt.shown.seats if seat.number != self.session.skipped_seat]
        if step.spot.seat == seats[0]:
            self.hands.drag(SHOE, *(step.spot._replace(seat=seat) for seat in seats), DEALER)
        else:
            self.click(step.spot)

    def _pay(self, step):
        act = self.session.next_act(step)
        if is_sized(step, self.dealing.gestures):
            self.hands.drag(TRAY, act.spot)
        elif is_typed(step, act.amount):
            self.click(act.spot)
            self.press(plain(act.amount), "Enter")
        else:
            self.hands.cut(cut(act.amount))
            self.click(act.spot)

    def deal(self, how, until=lambda step: False):
        """To the end of the round, or up to a step. Returns the session."""
        session = self.session
        while not session.finished and not until(step := session.step):
            before = step, session.next_act(step)
            how(step)
            is_further = session.step is not step or session.next_act(step) != before[1]
            assert is_further, f"{step.prompt} {self.coach.explanation.accessibleName()} {self.coach.remark.text()}"
        return session


def at(verb):
    return lambda step: step.act.verb is verb
