"""One wager of a dispute: what is due, what the dealer did, and what the supervisor decided."""

from collections.abc import Callable

from PySide6.QtWidgets import QSizePolicy, QWidget

from dealerpad.engine.disputes import Finding, LineKey, due, verdict
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.wagers import AWARDS, SENSORS
from dealerpad.floor.calculator.bet_edits import set_decided, set_given
from dealerpad.floor.calculator.draft import Draft
from dealerpad.floor.calculator.session import DisputeField, Session
from dealerpad.ui.screens.calculator.controls import AmountField
from dealerpad.ui.widgets.fields import Choice
from dealerpad.ui.widgets.labels import RIGHT, ElidedLabel, label
from dealerpad.ui.widgets.layouts import column, row
from dealerpad.ui.widgets.roles import set_tone

_PAID, _TOOK, _PUSHED = 1, -1, 0  # each is the sign of the amount moved
_DEEDS = ("Not disputed", "Dealer paid", "Dealer took", "Dealer pushed", "Paid nothing")
_DECISIONS = ("I go by the rule", "I pay", "I take", "Wager stays", "I pay nothing")


class MoneyMoved(QWidget):
    """Which way the money went, and how much."""

    def __init__(self, session: Session, *, is_decision: bool) -> None:
        super().__init__()
        self._session, self._is_decision = session, is_decision
        self._words = _DECISIONS if is_decision else _DEEDS
        self._set: Callable[[Draft, LineKey, Money | None], Draft] = set_decided if is_decision else set_given
        self._finding: Finding | None = None
        self.deed = Choice("")
        self.deed.setMinimumWidth(self.fontMetrics().horizontalAdvance(_DECISIONS[0]) + 40)
        self.deed.chosen.connect(self._deed_chosen)
        self.amount = AmountField("")
        self.amount.setFixedWidth(self.fontMetrics().horizontalAdvance("25,000.00") + 20)
        self.amount.changed.connect(self._amount_typed)
        self.mark = ElidedLabel(role="strong")
        self.mark.setAlignment(RIGHT)
        self.setLayout(row(self.deed, self.amount, (self.mark, 1), spacing=4))

    def show_finding(self, finding: Finding, mark: str, tone: str) -> None:
        before, self._finding = self._finding, finding
        moved = finding.decided if self._is_decision else finding.given
        problem = self._session.unreadable.get(DisputeField(finding.key, self._is_decision), "")
        another = before is None or (before.key, before.line.is_dead) != (finding.key, finding.line.is_dead)
        if another:
            none, paid, took, pushed, nothing = self._words
            pushed = "Gave it back" if finding.line.is_dead and not self._is_decision else pushed
            is_award = finding.line.wager in (*SENSORS, *AWARDS)
            rest = [(_PUSHED, nothing)] if is_award else [(_TOOK, took), (_PUSHED, pushed)]
            self.deed.set_choices([(None, none), (_PAID, paid), *rest])
            who = "the supervisor decided" if self._is_decision else "the dealer moved"
            self.deed.setAccessibleName(f"What {who.replace('moved', 'did')} with {finding.name}")
            self.amount.setAccessibleName(f"Amount that {who} on {finding.name}")
        if another or (not problem and (moved != self._moved() or self._problem())):
            self.deed.set_value(None if moved is None else int(moved.compare(ZERO)))
            self.amount.set_amount(abs(moved) if moved else None)
        self.mark.setText("" if problem else mark)
        set_tone(self.mark, tone)

    def _moved(self) -> Money | None:
        deed, amount = self.deed.value, self.amount.amount
        if deed == _PUSHED or self.amount.is_zero:
            return ZERO
        return None if deed is None or amount is None else deed * amount

    def _problem(self) -> str:
        if self.deed.value is None or self._moved() is not None:
            return ""
        what = "the amount decided" if self._is_decision else f"what the {self.deed.currentText().lower()}"
        return self.amount.problem or f"Type {what}, or choose {self._words[0]}."

    def _deed_chosen(self, deed: int | None) -> None:
        assert self._finding is not None
        if not deed:
            self.amount.set_amount(None)
        else:
            if deed == _TOOK and self.amount.amount is None:
                self.amount.set_amount(self._finding.line.stake or None)
            self.amount.setFocus()
            self.amount.selectAll()
        self._tell()

    def _amount_typed(self) -> None:
        """An amount alone is enough: the dealer's is taken to have gone the way that was due, and goodwill out."""
        assert self._finding is not None
        if self.amount.text() and not self.deed.value:
            line = self._finding.line
            is_take = not self._is_decision and ((due(line) or ZERO) < 0 or (line.is_dead and not due(line)))
            self.deed.set_value(_TOOK if is_take else _PAID)
        self._tell()

    def _tell(self) -> None:
        assert self._finding is not None
        key, moved = self._finding.key, self._moved()
        self._session.fill(DisputeField(key, self._is_decision), self._problem(), lambda d: self._set(d, key, moved))


class WagerRow(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.finding: Finding | None = None
        self.name = ElidedLabel(role="caption")
        self.due = label()
        self.given = MoneyMoved(session, is_decision=False)
        self.deed, self.amount, self.mark = self.given.deed, self.given.amount, self.given.mark
        self.decided = MoneyMoved(session, is_decision=True)
        # A row keeps its height whatever is typed, or the next one would slide from under the pointer.
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.setLayout(column(row((self.name, 1), self.due), self.given, self.decided, spacing=1))

    def show_finding(self, finding: Finding, *, with_decision: bool) -> None:
        self.finding, line, slip, more = finding, finding.line, finding.slip, finding.goodwill
        self.name.setText(f"{finding.name} · {dollars(line.stake)}" if line.stake else finding.name)
        self.due.setText(f"Due: {verdict(line)}")
        self.given.show_finding(
            finding, "" if slip is None else "Wrong" if slip else "Right", "warning" if slip else "pay"
        )
        self.decided.setVisible(with_decision)
        mark = "" if not more else f"+{dollars(more)}" if more > 0 else "Under due"
        self.decided.show_finding(finding, mark, "gold" if more and more > 0 else "warning")

    def tab_stops(self) -> list[QWidget]:
        return [self.deed, self.amount, self.decided.deed, self.decided.amount]
