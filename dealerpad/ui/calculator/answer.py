"""What the calculator has to say about a draft: a row for each wager at the seat in view, or what is wrong."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from dealerpad.engine.disputes import Finding, LineKey, findings, keyed, name_of, verdict
from dealerpad.engine.errors import ImpossibleError, Problem
from dealerpad.engine.money import Money
from dealerpad.engine.results import Line, Outcome, Settlement
from dealerpad.engine.settle import settle
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import AWARDS, Wager
from dealerpad.ui.calculator.draft import Draft

_TRIAL_STAKE = Money(10)
_WOULD = {
    Outcome.WIN: "Wins",
    Outcome.LOSE: "Loses",
    Outcome.PUSH: "Pushes",
    Outcome.SURRENDER: "Loses half",
    Outcome.RESCUE: "Rescued",
    Outcome.PENDING: "Undecided",
}


class AnswerRow(NamedTuple):
    key: LineKey
    name: str
    line: Line
    is_bet: bool = True  # otherwise the line is what the cards would pay on a trial wager

    @property
    def verdict(self) -> str:
        if self.is_bet:
            return verdict(self.line)
        won = self.line.outcome is Outcome.WIN and self.line.pay
        return f"Pays {self.line.pay}" if won else _WOULD[self.line.outcome]


@dataclass(frozen=True)
class Answer:
    settlement: Settlement | None = None
    problems: tuple[Problem, ...] = ()
    findings: tuple[Finding, ...] = ()  # of every seat
    rows: tuple[AnswerRow, ...] = ()

    def row(self, key: LineKey | None) -> AnswerRow | None:
        """That row, or failing that the one most likely to be asked about."""
        chosen = next((row for row in self.rows if row.key == key), None)
        return chosen or max(self.rows, key=_interest, default=None)


def _interest(row: AnswerRow) -> tuple[bool, bool, Money, bool]:
    line = row.line
    decided = line.net is not None
    return decided and row.is_bet, bool(line.paid), line.paid, row.is_bet


def answer_for(draft: Draft) -> Answer:
    try:
        settlement = settle(draft.round)
    except ImpossibleError as error:
        return Answer(problems=error.problems)
    found = findings(draft.dispute, settlement)
    rows = [AnswerRow(each.key, each.name, each.line) for each in found if each.key.seat == draft.seat_number]
    return Answer(settlement, (), tuple(found), (*rows, *_trial_rows(draft)))


def _trial_rows(draft: Draft) -> list[AnswerRow]:
    """What the cards would do on the wagers not entered: all of them at first, then only the winners."""
    seat, table = draft.seat, draft.table
    unbet = [wager for wager in table.wagers if wager not in seat.bets and wager is not Wager.INSURANCE]
    if not unbet or not (seat.cards or draft.round.dealer):
        return []
    tried = replace(seat, bets={**seat.bets, **{wager: _trial_stake(table, wager) for wager in unbet}})
    try:
        lines = keyed(settle(replace(draft.round, seats=(tried,))).lines)
    except ImpossibleError:
        return []  # such as a double for more than the trial wager
    return [
        AnswerRow(key, name_of(key, lines), line, is_bet=False)
        for key, line in lines.items()
        if key.wager not in AWARDS and key.wager in unbet
        if not seat.bets or line.outcome is Outcome.WIN
    ]


def _trial_stake(table: Table, wager: Wager) -> Money:
    if sensor := table.sensors.get(wager):
        return sensor.wager
    least, most = table.limits_for(table.game.base_wager if wager is Wager.ODDS else wager)
    return max(least or _TRIAL_STAKE, min(most or _TRIAL_STAKE, _TRIAL_STAKE))
