"""What the calculator has to say about a draft: a row for each wager at the seat in view, or what is wrong."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from dealerpad.engine.capitals import capital
from dealerpad.engine.disputes import Finding, LineKey, due, findings, keyed, name_of, verdict
from dealerpad.engine.errors import DealerPadError, ImpossibleError, Problem
from dealerpad.engine.irregularities import as_borne_out, mend
from dealerpad.engine.meters import METER_QUESTION, waits_for_meter
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.options_off import would_have_paid
from dealerpad.engine.pays import Percent
from dealerpad.engine.remedies import Irregularity, Remedy
from dealerpad.engine.results import Line, Outcome, Settlement
from dealerpad.engine.round_rules import errors_not_named
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import AWARDS, SENSORS, Wager
from dealerpad.floor.calculator.draft import Draft
from dealerpad.floor.disputes.settled import settled

if TYPE_CHECKING:
    from dealerpad.floor.calls import reply as calls

_TRIAL_STAKE = Money(10)
_WOULD = {
    Outcome.WIN: "Would win",
    Outcome.LOSE: "Would lose",
    Outcome.PUSH: "Would push",
    Outcome.SURRENDER: "Would lose half",
    Outcome.RESCUE: "Would be rescued",
    Outcome.PENDING: "Undecided",
}


class AnswerRow(NamedTuple):
    key: LineKey
    name: str
    line: Line
    is_bet: bool = True  # otherwise the line is what the cards would pay on a trial wager
    said: "calls.Answer | None" = None  # for a call, or for a round whose missing card leaves several amounts

    @property
    def wins(self) -> bool:
        if self.said:
            return bool(self.said.outcomes) and all(each.outcome is Outcome.WIN for each in self.said.outcomes)
        return self.line.outcome is Outcome.WIN or waits_for_meter(self.line)

    @property
    def verdict(self) -> str:
        if self.said and not self.is_bet:
            least = self.said.outcomes[0].verdict.removeprefix("Pays ")
            return f"Would pay {'' if self.said.only else 'at least '}{least}"
        if self.is_bet:
            return self.said.verdict if self.said else verdict(self.line)
        line = self.line
        if not self.wins or line.pay is None:
            return _WOULD[line.outcome]
        if isinstance(line.pay, Percent):
            return f"Would pay {line.pay} of the meter"
        # A sensor's dollars are multiplied by its fixed wager, so the row's own figure may not be the award.
        return f"Would pay {dollars(line.paid) if line.wager in SENSORS else line.pay}"


class Answer(NamedTuple):
    settlement: Settlement | None = None
    problems: tuple[Problem, ...] = ()
    findings: tuple[Finding, ...] = ()  # of every seat
    rows: tuple[AnswerRow, ...] = ()
    options_off: tuple[str, ...] = ()  # what would have paid the seat in view
    reply: "calls.Reply | None" = None
    readings: tuple[str, ...] = ()  # of a call that reads more than one way
    is_half_typed: bool = False
    errors_shown: tuple[Irregularity, ...] = ()  # by the cards, and not yet named: there is no amount until they are

    def row(self, key: LineKey | None) -> AnswerRow | None:
        """That row, or failing that the one most likely to be asked about."""
        chosen = next((row for row in self.rows if row.key == key), None)
        return chosen or max(self.rows, key=_interest, default=None)


def _interest(row: AnswerRow) -> tuple[bool, bool, Money, bool]:
    """A real wager comes before a trial. Of trials that win nothing the main one leads, not a stray loser.

    A share of the meter leads whatever it comes to, so that it stays in view while the meter is typed.
    """
    line = row.line
    if row.said and row.said.only is None:  # an open question must be seen, unless it is about nothing that was said
        return bool(row.said.stake) or row.wins, bool(row.said.stake), ZERO, False
    if row.said and not row.is_bet:
        return True, False, ZERO, False
    if line.toke:  # the player's own wagers come first
        return False, True, line.paid, False
    return row.is_bet, isinstance(line.pay, Percent), line.paid, row.is_bet and line.net is not None


def paid_on(row: AnswerRow) -> Money:
    """What is cut from the tray. Split hands that are not all paid alike are not netted in chips."""
    if not row.is_bet or row.said is None:
        return row.line.paid if row.is_bet else ZERO
    only = row.said.only
    return only.paid if only and (len(only.lines) == 1 or only.paid == only.net) else ZERO


def reason_for(row: AnswerRow) -> str:
    """Without what the question under the amount says already."""
    line, said = row.line, row.said
    if said and not waits_for_meter(line):
        if said.net is not None:
            return said.reason
        return f"{capital(said.only.when)}." if said.only else ""
    supposing = f"If {dollars(line.stake)} were bet: " if line.net is not None and line.stake and not row.is_bet else ""
    return supposing + line.reason.removesuffix(METER_QUESTION).rstrip()


def money_moved(lines: Sequence[Line]) -> list[str]:
    """Pays, takes and returns are kept apart, as the dealer keeps them."""
    live = [due(line) or ZERO for line in lines if not line.is_dead]
    sums = {
        "pay": sum((amount for amount in live if amount > 0), ZERO),
        "take": -sum((amount for amount in live if amount < 0), ZERO),
        "return": sum((line.stake for line in lines if line.is_dead), ZERO),
    }
    return [f"{verb} {dollars(amount)}" for verb, amount in sums.items() if amount]


def in_all(lines: Sequence[Line]) -> str:
    """ "in all: pay $50, take $5"."""
    decided = [line for line in lines if line.net is not None]
    extent = "in all" if len(decided) == len(lines) else "so far"
    return f"{extent}: {', '.join(money_moved(lines)) or 'no money moves'}" if decided else ""


def refused(draft: Draft, error: DealerPadError) -> Answer:
    problems = tuple(problem._replace(advice="") for problem in error.problems)
    return Answer(problems=problems, errors_shown=tuple(errors_not_named(draft.round)))


def answer_for(draft: Draft) -> Answer:
    """Of a round that was clicked in."""
    try:
        settlement = settled(draft.dispute)
    except ImpossibleError as error:
        return refused(draft, error)
    found = findings(draft.dispute, settlement)
    rows = [AnswerRow(each.key, each.name, each.line) for each in found if each.key.seat == draft.seat_number]
    return Answer(settlement, (), tuple(found), (*rows, *_trial_rows(draft)), tuple(_options_off(draft)))


def _options_off(draft: Draft) -> list[str]:
    seat, base = draft.seat, draft.table.game.base_wager
    if base in seat.bets:
        return would_have_paid(draft.round, seat.number)
    stake = _trial_stake(draft.table, base)
    tried = draft.round.with_seat(replace(seat, bets={**seat.bets, base: stake}))
    found = would_have_paid(tried, seat.number) if seat.bets or seat.cards else []
    return [f"{words} That is on a {dollars(stake)} main wager." for words in found]


def _trial_rows(draft: Draft) -> list[AnswerRow]:
    """What the cards would do on the wagers not entered: all of them at first, then only the winners."""
    seat, table = draft.seat, draft.table
    unbet = [wager for wager in table.wagers if wager not in seat.bets and wager is not Wager.INSURANCE]
    if not unbet or not (seat.cards or draft.round.dealer) or _is_dead(draft):
        return []
    tried = replace(seat, bets={**seat.bets, **{wager: _trial_stake(table, wager) for wager in unbet}})
    try:
        lines = keyed(settled(replace(draft.dispute, round=as_borne_out(replace(draft.round, seats=(tried,))))).lines)
    except ImpossibleError:
        return []  # such as a double for more than the trial wager
    return [
        AnswerRow(key, name_of(key, lines), line, is_bet=False)
        for key, line in lines.items()
        if key.wager not in AWARDS and key.wager in unbet and not key.toke
        if not seat.bets or line.outcome is Outcome.WIN or waits_for_meter(line)
    ]


def _is_dead(draft: Draft) -> bool:
    mended = mend(draft.round)
    is_round = any(each.remedy is Remedy.DEAD_ROUND for each in mended.remedied)
    return is_round or any(seat.number == draft.seat_number for seat in mended.dead)


def _trial_stake(table: Table, wager: Wager) -> Money:
    if sensor := table.sensors.get(wager):
        return sensor.wager
    least, most = table.limits_for(table.game.base_wager if wager is Wager.ODDS else wager)
    return max(least or _TRIAL_STAKE, min(most or _TRIAL_STAKE, _TRIAL_STAKE))
