"""Answers a floor call. Every part of the product that takes one comes through here."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from pathlib import Path

from dealerpad.engine.bad_bets import bad_bets, for_want_of_company
from dealerpad.engine.disputes import Dispute, verdict
from dealerpad.engine.errors import DealerPadError, ImpossibleError
from dealerpad.engine.events.player_hand import can_earn
from dealerpad.engine.meters import progressives, waits_for_meter, without_meters
from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.options_off import would_have_paid
from dealerpad.engine.pays import Percent
from dealerpad.engine.results import Line, Outcome, Settlement
from dealerpad.engine.settle import settle_unchecked
from dealerpad.engine.tables import Limits, Per, Table
from dealerpad.engine.wagers import AWARDS, SIDE_WAGERS, Wager
from dealerpad.files.library import Library
from dealerpad.floor.calls import impossible, remarks
from dealerpad.floor.calls.answers import answer_of, last_question, stake_question, verdict_of
from dealerpad.floor.calls.facts import Asked, Call, SaidSeat
from dealerpad.floor.calls.fits.case import Case, Fits
from dealerpad.floor.calls.fits.search import fits
from dealerpad.floor.calls.fits.walks import TooOpenError
from dealerpad.floor.calls.language.reader import readings
from dealerpad.floor.calls.questions import event_words
from dealerpad.floor.calls.reply import Answer, Possible, Question, Reply, TwoReadingsError
from dealerpad.floor.calls.rounds import round_of, wagers_alone
from dealerpad.floor.calls.wording import in_words, wager_name
from dealerpad.floor.sign_readings import seed_notes, settled_round, with_reading

_TRIAL_STAKES = (Money(100), Money(20))  # one for each Super Bonus row


def ask(table: str | Path | Table, call: str) -> Reply:
    """The table is a built-in or saved one's name, or its file. Raises DealerPadError where there is no amount."""
    found = table if isinstance(table, Table) else Library().table_or_file(str(table), Path())
    return reply_to(found, call, progressives(found))


def reply_to(table: Table, text: str, unread: Collection[Wager]) -> Reply:
    """`unread` are the sensors whose meter the table does not give."""
    replies: dict[object, Reply] = {}
    errors: list[DealerPadError] = []
    for reading in dict.fromkeys(readings(table, text)):
        try:
            if isinstance(reading, DealerPadError):
                raise reading
            reply = reply_of(table, reading, unread)
        except DealerPadError as error:
            errors.append(error)
        else:
            replies.setdefault(_amounts(reply), reply)
    if len(replies) > 1:
        raise TwoReadingsError(list(replies.values()))
    if not replies:
        raise errors[0]
    return next(iter(replies.values()))


def _amounts(reply: Reply) -> object:
    return tuple((answer.stake, *(each.verdict for each in answer.outcomes)) for answer in reply.answers)


def reply_of(table: Table, call: Call, unread: Collection[Wager]) -> Reply:
    impossible.check_shoe(call, table)
    whole = round_of(call, table)
    dispute = Dispute(whole or wagers_alone(call, table), unread=frozenset(unread))
    for wager, meter in call.meters:
        dispute = with_reading(dispute, wager, meter)
    try:
        settlement = settled_round(dispute) if whole else None
    except ImpossibleError as error:
        raise _as_called(error, call) from None
    said = _Said(call, dispute, settlement)
    answers = tuple(answer for seat in call.seats for answer in said.answers(seat))
    lone = for_want_of_company(dispute.round)
    bad = settlement.bad_bets if settlement else [each for each in bad_bets(dispute.round) if each not in lone]
    warnings = [*(_unseated(each.message, call) for each in bad), *seed_notes(dispute)]
    return Reply(
        in_words(call, table),
        answers,
        tuple(dict.fromkeys(said.assumed)),
        tuple(warnings),
        call,
        dispute.round,
        bool(whole),
        tuple(dict.fromkeys(said.remarks)),
    )


def _unseated(words: str, call: Call) -> str:
    return words if call.names_seats else re.sub(r"^Seat 1: ", "", words)


def _as_called(error: ImpossibleError, call: Call) -> ImpossibleError:
    is_all_the_players = not call.dealer.is_said and "cannot take another card" in str(error)
    hint = " Say “dealer” before the dealer's cards." * is_all_the_players
    return ImpossibleError([each._replace(message=_unseated(each.message, call) + hint) for each in error.problems])


class _Said:
    """A call's seats, answered one wager at a time."""

    def __init__(self, call: Call, dispute: Dispute, settlement: Settlement | None) -> None:
        self._call, self._unread, self._settlement, self._round = call, dispute.unread, settlement, dispute.round
        self._table = without_meters(dispute.round, dispute.unread).table
        self.assumed: list[str] = []
        self.remarks: list[str] = []

    def answers(self, seat: SaidSeat) -> Iterator[Answer]:
        cases = [self._case(seat, asked) for asked in seat.wagers if asked.wager not in AWARDS]
        if cases:
            impossible.check_hands(cases[0])
        for case in cases:
            yield from self._answers(case)
        lines = self._settlement.lines if self._settlement else ()
        for line in (line for line in lines if line.seat == seat.number and line.wager is Wager.ENVY and line.paid):
            yield Answer(seat.number, line.wager, line.wager.label, None, (_decided([line]),))

    def _case(self, seat: SaidSeat, asked: Asked) -> Case:
        if asked.stake:
            return Case(self._table, self._call.dealer, seat, asked, asked.stake)
        bonus = seat.asked(Wager.SUPER_BONUS)
        stake = next(each for each in _TRIAL_STAKES if can_earn(bonus.row if bonus else "", each))
        doubles = [double.amount for hand in seat.hands for double in hand.doubles if double.amount]
        plain = replace(self._table, limits=Limits(), max_payout=None, smallest_chip=None)
        return Case(plain, self._call.dealer, seat, asked, max(stake, *doubles, ZERO))

    def _answers(self, case: Case) -> Iterator[Answer]:
        name = wager_name(self._table, case.wager)
        open_ = Answer(case.seat.number, case.wager, name, case.asked.stake, ())
        doubles = [double for hand in case.seat.hands for double in hand.doubles if double.for_less]
        if case.wager is Wager.MAIN and doubles and not (case.asked.stake and all(each.amount for each in doubles)):
            less = Question("How much was the double for? Add it, as in “for less $10”.")
            yield open_._replace(question=less if case.asked.stake else stake_question(case, name))
            return
        try:
            found = fits(case)
        except TooOpenError:
            yield open_._replace(question=Question("What were the cards?"))
            return
        if not found.rounds:
            if (
                case.wager is Wager.MAIN
                and case.seat.lammers
                and fits(case._replace(seat=case.seat._replace(lammers=None))).rounds
            ):
                yield open_._replace(
                    question=Question("Which splits and doubles were there, and how did each hand end?")
                )
                return
            raise ImpossibleError(f"No round is all of this: {in_words(self._call, self._table)}")
        impossible.check_doubles(found.rounds[0])
        answer = self._from_the_engine(case) or self._alone(case, found)
        self._note(case, found, answer)
        yield answer
        if case.wager is Wager.MAIN and self._table.options.super_bonus:
            yield from _super_bonus(case, found)

    def _from_the_engine(self, case: Case) -> Answer | None:
        """Where every card was said, the round itself is settled, with all its seats."""
        every = self._settlement.lines if self._settlement else ()
        lines = [line for line in every if line.seat == case.seat.number and line.wager is case.wager]
        if not lines or any(line.outcome is Outcome.PENDING and not waits_for_meter(line) for line in lines):
            return None
        answer = Answer(
            case.seat.number,
            case.wager,
            wager_name(self._table, case.wager),
            case.asked.stake,
            (_decided(lines)._replace(round=self._round),),
        )
        return answer._replace(question=last_question(case, answer))

    def _alone(self, case: Case, found: Fits) -> Answer:
        answer = answer_of(case, found, case.wager in self._unread)
        posted = self._table.max_payout
        lines = [line for each in answer.outcomes for line in each.lines]
        is_capped = (
            posted and posted.per is Per.ROUND and case.wager in SIDE_WAGERS and any(line.paid for line in lines)
        )
        rivals = [seat for seat in self._call.seats if seat.number != case.seat.number and seat.asked(case.wager)]
        if rivals and (is_capped or any(isinstance(line.pay, Percent) for line in lines)):
            return answer._replace(
                outcomes=(), question=Question("The seats share this pay. What were all their cards, with suits?")
            )
        return answer

    def _note(self, case: Case, found: Fits, answer: Answer) -> None:
        self.assumed += [*found.assumed, *remarks.unnamed_moves(case, answer)]
        hands = (case.dealer, case.seat.hand)
        if any(hand.points and hand.points.exactly == 21 and hand.blackjack is None for hand in hands):
            other = case._replace(bare_21s=False)
            if _verdicts(answer_of(other, fits(other), case.wager in self._unread)) - _verdicts(answer):
                self.assumed.append(remarks.NO_BLACKJACK)
        is_alone = len(self._call.seats) == 1
        if self._settlement and not is_alone:
            self.remarks += would_have_paid(self._round, case.seat.number)
        else:
            self.remarks += remarks.awards(case, found, answer, is_alone)


def _verdicts(answer: Answer) -> set[str]:
    return {each.verdict for each in answer.outcomes}


def _decided(lines: list[Line]) -> Possible:
    net = None if lines[0].net is None else sum((line.net or ZERO for line in lines), ZERO)
    return Possible(net, verdict_of(lines), event_words(lines), tuple(lines))


def _super_bonus(case: Case, found: Fits) -> Iterator[Answer]:
    """It is paid on top, so it is answered wherever three 7s were said and could earn it."""
    if [card.rank for card in case.seat.hand.cards] != [7] * 3:
        return
    lines = [settle_unchecked(round).line(case.seat.number, Wager.SUPER_BONUS) for round in found.rounds]
    line = next(filter(None, lines), None)
    if line is None:
        return
    line = line._replace(reason=f"{line.event}: the Super Bonus is {line.pay}.")
    won = Possible(line.net, verdict(line), "suited, with a 7 up", (line,))
    missed = Possible(
        ZERO, "No pay", "any other way", (line._replace(outcome=Outcome.LOSE, net=ZERO, event=None, pay=None),)
    )
    answer = Answer(case.seat.number, line.wager, line.wager.label, None, (won,) if all(lines) else (missed, won))
    bonus = case.seat.asked(Wager.SUPER_BONUS)
    if case.asked.stake is None and not (bonus and bonus.row):
        yield answer._replace(outcomes=(), question=stake_question(case, Wager.MAIN.label))
    else:
        yield answer._replace(question=None if all(lines) else Question("Are the 7s suited, and is the up-card a 7?"))
