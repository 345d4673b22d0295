"""Goes through a call's seats and wagers, and gathers each answer with what is to be said under it."""

from dataclasses import replace

from dealerpad.engine import washington
from dealerpad.engine.bad_bets import bad_bets, each_by_itself
from dealerpad.engine.disputes import Dispute
from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.events.player_hand import can_earn
from dealerpad.engine.irregularities import mend
from dealerpad.engine.meters import METER_QUESTION, waits_for_meter, without_meters
from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.options_off import would_have_paid
from dealerpad.engine.pays import Percent
from dealerpad.engine.results import Line, Outcome, Settlement
from dealerpad.engine.settling.over_limit import to_the_limit, with_limit_words
from dealerpad.engine.tables import Limits, Per
from dealerpad.engine.wagers import AWARDS, Wager
from dealerpad.floor.calls import awards, impossible
from dealerpad.floor.calls.answers import answer_of, decided, unanswered
from dealerpad.floor.calls.assumed import taken_for_granted
from dealerpad.floor.calls.cautions import barred_doubles, law_notes, over_the_limit
from dealerpad.floor.calls.facts import Asked, SaidSeat
from dealerpad.floor.calls.fits.case import Case, Fits, TooOpenError
from dealerpad.floor.calls.fits.search import fits
from dealerpad.floor.calls.mended import MendedCall
from dealerpad.floor.calls.questions import stake_question, toke_question
from dealerpad.floor.calls.remarks import remarks_on
from dealerpad.floor.calls.remedied_answers import about_the_mended, dead_answer, flagged
from dealerpad.floor.calls.reply import Answer, Question, Wanted
from dealerpad.floor.calls.rounds import wagers_alone
from dealerpad.floor.calls.wording import in_words

_TRIAL_STAKES = (Money(100), Money(20))  # one for each Super Bonus row
_FOR_LESS = Question("How much was the double for? Add it, as in “for less $10”.")
_WHICH_FREE_BETS = "Which splits and doubles were there, and how did each hand end?"
_SHARED = Question("The seats share this pay. What were all their cards, with suits?")


class AnswerSheet:
    def __init__(self, mended: MendedCall, dispute: Dispute, settlement: Settlement | None) -> None:
        """There is a settlement where every card was said."""
        call = mended.call
        self._mended, self._call, self._unread, self._settlement = mended, call, dispute.unread, settlement
        self._round = mend(dispute.round).round if settlement else dispute.round
        self._table = without_meters(dispute.round, dispute.unread).table
        self._placed = wagers_alone(call, self._table)
        self._wagers = replace(self._placed, seats=tuple(e for e in self._placed.seats if not mended.is_dead(e.number)))
        self._bad_bets = bad_bets(self._wagers)
        self._counted = to_the_limit(self._wagers, self._bad_bets)
        self._certain: list[Case] = []
        self._cautions: list[str] = []
        self._answers: list[Answer] = []
        self._envies = [line for line in self._settled_lines() if line.wager is Wager.ENVY and line.paid]
        self.assumed = [*call.assumed, *mended.assumed]
        self.remarks: list[str] = []
        for seat in call.seats:
            self._add_seat(seat)

    @property
    def answers(self) -> tuple[Answer, ...]:
        """Seat by seat, with a seat's envy after its wagers."""
        envies = [Answer(line.seat, line.wager, line.wager.label, None, (decided([line]),)) for line in self._envies]
        seats = [seat.number for seat in self._call.seats]
        return tuple(sorted([*self._answers, *envies], key=lambda answer: seats.index(answer.seat)))

    @property
    def warnings(self) -> list[str]:
        if self._settlement:
            return list(self._settlement.warnings)
        bad_bets = each_by_itself(self._wagers, self._bad_bets)
        certain = [case for case in self._certain if not case.is_toke]
        faults = (
            over_the_limit(self._wagers, bad, [e for e in certain if e.seat.number == bad.seat]) for bad in bad_bets
        )
        return list(dict.fromkeys([*faults, *self._cautions]))

    def _settled_lines(self) -> tuple[Line, ...]:
        return self._settlement.lines_and_tokes if self._settlement else ()

    def _add_seat(self, seat: SaidSeat) -> None:
        cases = [self._case(seat, asked) for asked in seat.wagers if asked.wager not in AWARDS]
        cases += [self._toke_case(seat, toke) for toke in seat.tokes]
        for case in cases:
            try:
                if self._mended.is_dead(seat.number):
                    self._add(case, self._from_the_round(case) or dead_answer(case, self._mended.remedied))
                else:
                    self._add_wager(case, is_first=case is cases[0])
            except TooOpenError as error:
                self._answers.append(unanswered(case, Question(str(error))))

    def _add(self, case: Case, answer: Answer) -> None:
        question = answer.question and about_the_mended(answer.question, answer.seat, self._mended.remedied)
        self._answers.append(answer._replace(question=question or self._missing_figure(answer)))
        self._certain += [case] * bool(answer.net)

    def _toke_case(self, seat: SaidSeat, toke: Asked) -> Case:
        """It is on the same cards as the player's wager, so what was said to decide that one decides it."""
        own = seat.asked(toke.wager) or toke
        case = self._case(seat, toke._replace(row=own.row, result=own.result))
        return case._replace(stake=toke.stake or case.stake, is_toke=True)

    def _case(self, seat: SaidSeat, asked: Asked) -> Case:
        """With no stake said, one is tried at a table that neither limits, rounds nor caps it."""
        if asked.stake:
            counted = self._counted.seat(seat.number)
            stake = counted.bets.get(asked.wager, asked.stake) if counted else asked.stake
            return Case(self._table, self._call.dealer, seat, asked, stake)
        bonus = seat.asked(Wager.SUPER_BONUS)
        stake = next(each for each in _TRIAL_STAKES if can_earn(bonus.row if bonus else "", each))
        doubles = [double.amount for hand in seat.hands for double in hand.doubles if double.amount]
        plain = replace(self._table, limits=Limits(), max_payout=None, smallest_chip=None)
        return Case(plain, self._call.dealer, seat, asked, max([stake, *doubles]))

    def _add_wager(self, case: Case, is_first: bool) -> None:
        settled = self._from_the_round(case)
        is_searched = not (settled and (self._others(case) or self._mended.remedied))
        if is_first and is_searched:
            impossible.check_hands(case)
        if question := self._double_for_less(case):
            self._answers.append(unanswered(case, question))
            return
        found = self._fits(case) if is_searched else self._itself(case)
        answer = settled or self._as_ruled(self._from_the_fits(case, found))
        self._add(case, answer)
        self.assumed += found.assumed
        if not case.is_toke:
            self.assumed += taken_for_granted(case, found, answer)
            self._cautions += [*barred_doubles(case), *(() if case.wager in self._unread else law_notes(case, found))]
            self._add_awards(case, found, answer)

    def _as_ruled(self, answer: Answer) -> Answer:
        """A search knows nothing of the limit or of a remedy, so their words and flags are added after it."""
        outcomes = []
        for each in answer.outcomes:
            lines = (
                list(each.lines) if answer.is_toke else with_limit_words(self._wagers, self._bad_bets, [*each.lines])
            )
            outcomes.append(each._replace(lines=tuple(flagged(e, self._placed, self._mended.remedied) for e in lines)))
        return answer._replace(outcomes=tuple(outcomes))

    def _double_for_less(self, case: Case) -> Question | None:
        """It pays by its own amount, which is no multiple of the wager."""
        doubles = [double for hand in case.seat.hands for double in hand.doubles if double.for_less]
        if case.wager is not Wager.MAIN or case.is_toke or not doubles:
            return None
        if case.asked.stake is None:
            return stake_question(self._table, case.wager, max(double.amount or ZERO for double in doubles))
        return None if all(double.amount for double in doubles) else _FOR_LESS

    def _itself(self, case: Case) -> Fits:
        """A whole table is not searched, since the engine has settled it."""
        seat = next(seat for seat in self._round.seats if seat.number == case.seat.number)
        return Fits([case.round(self._round.dealer, seat.hand, seat.split, seat.play)])

    def _fits(self, case: Case) -> Fits:
        found = fits(case)
        if found.rounds:
            if not case.is_toke and case.asked.stake in (None, case.stake):
                impossible.check_doubles(found.rounds[0])
            return found
        # Lammers show that there were free bets, though the call does not name them.
        uncounted = case._replace(seat=case.seat._replace(lammers=None))
        if case.wager is Wager.MAIN and case.seat.lammers and fits(uncounted).rounds:
            raise TooOpenError(_WHICH_FREE_BETS)
        raise ImpossibleError(f"These cannot all be true of one round: {in_words(self._call, self._table)}")

    def _from_the_round(self, case: Case) -> Answer | None:
        """Where every card was said, the round itself is settled, with all its seats."""
        own = case.seat.number, case.wager, case.is_toke
        lines = [line for line in self._settled_lines() if (*line[:2], line.toke) == own]
        if not lines or any(line.outcome is Outcome.PENDING and not waits_for_meter(line) for line in lines):
            return None
        return unanswered(case)._replace(outcomes=(decided(lines, self._round),))

    def _from_the_fits(self, case: Case, found: Fits) -> Answer:
        """A seat is searched by itself, so it gets no amount that another seat could have a share in."""
        answer = answer_of(case, found, case.wager in self._unread)
        if case.is_toke or not any(seat.asked(case.wager) for seat in self._others(case)):
            return answer
        lines = [line for each in answer.outcomes for line in each.lines]
        cap = washington.aggregate_on(self._table, case.wager)
        is_pooled = cap is not None and cap.per is Per.ROUND
        is_one_meter = not washington.pays_each_winner_whole(self._table)
        is_shared = any((is_one_meter and isinstance(line.pay, Percent)) or (is_pooled and line.paid) for line in lines)
        return unanswered(case, _SHARED) if is_shared else answer

    def _others(self, case: Case) -> list[SaidSeat]:
        others = (seat for seat in self._call.seats if seat.number != case.seat.number)
        return [seat for seat in others if not self._mended.is_dead(seat.number)]

    def _missing_figure(self, answer: Answer) -> Question | None:
        """When the cards are settled, and only a figure is missing."""
        if answer.only and waits_for_meter(answer.only.lines[0]):
            return Question(METER_QUESTION, wants=Wanted.METER)
        question = toke_question if answer.is_toke else stake_question
        return question(self._table, answer.wager) if answer.stake is None else None

    def _add_awards(self, case: Case, found: Fits, answer: Answer) -> None:
        seat, others = case.seat, self._others(case)
        if bonus := awards.super_bonus(case, found):
            row = seat.asked(Wager.SUPER_BONUS)
            is_staked = case.asked.stake or (row and row.row)
            unstaked = bonus._replace(outcomes=(), question=stake_question(self._table, Wager.MAIN))
            self._answers.append(bonus if is_staked else unstaked)
        if self._settlement and others:
            remarks = would_have_paid(self._round, seat.number)
        else:
            remarks = list(remarks_on(case, found, answer))
            self._envies += [line for other in others for line in awards.envy_lines(case, found, answer, other)]
        self.remarks += [f"Seat {seat.number}: {each}" if others else each for each in remarks]
