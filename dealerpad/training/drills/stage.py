"""Stages a legal round that shows a skill. The engine has the last word on whether it does."""

from collections.abc import Callable, Mapping
from copy import copy
from dataclasses import replace
from functools import cached_property
from itertools import takewhile
from random import Random

from dealerpad.engine.bad_bets import bad_bets
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.events.player_hand import SUITED_SEVENS
from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.results import Line, Outcome
from dealerpad.engine.rounds import Double, Hand, Round, Seat
from dealerpad.engine.stakes import is_free_double
from dealerpad.engine.tables import Table, paytables_of
from dealerpad.engine.wagers import MAIN_GAME as MAIN_WAGERS
from dealerpad.engine.wagers import ONLY_WITH, Wager
from dealerpad.simulation.bets import Player, base_bets, can_cut, is_good, usual_stakes
from dealerpad.simulation.examples.sketch import Picker
from dealerpad.simulation.examples.whole_round import bets_for, example_round, near_miss
from dealerpad.simulation.play_out import Playing
from dealerpad.simulation.shoe import Shoe
from dealerpad.training.answers import MAIN_GAME, Skill
from dealerpad.training.drills import openings
from dealerpad.training.drills.check_questions import MOST_LINES
from dealerpad.training.drills.openings import LOOKALIKES, OPENERS, Opener
from dealerpad.training.drills.pay_questions import PayQuestion, lines_of
from dealerpad.training.drills.questions import Question
from dealerpad.training.drills.round_questions import questions_about
from dealerpad.training.line_skill import topic_of
from dealerpad.training.skills import ENVY, LOSING_HAND, Sum

_TRIES = 300
_PLAYER = Player(wealth=0, side_bets=0, whim=0.05)
_BARE_LAMMERS = 0.15
_FOR_LESS = 0.3
_AWKWARD_SPAN = 240  # dollars above the minimum


class _UnreachableError(Exception):
    """No hand at this table meets the row, so trying again is no use."""


def wins(question: Question) -> bool:
    return isinstance(question, PayQuestion) and question.line.outcome is Outcome.WIN


class Stage:
    """Questions at one table."""

    def __init__(self, table: Table, rng: Random) -> None:
        self._table, self._rng = table, rng
        self._pick = Picker(table, rng)
        self._paytables = paytables_of(table)

    def staking(self, is_wanted: Callable[[Money], bool]) -> "Stage":
        """The same, with only these stakes on each wager that takes any of them."""
        stage = copy(self)
        stage._stakes = {wager: list(filter(is_wanted, stakes)) or stakes for wager, stakes in self._stakes.items()}
        return stage

    def question(self, skill: Skill, wager: Wager | None = None) -> Question | None:
        """None if no hand here can show the skill. `wager` chooses among wagers that share a paytable."""
        wager = wager or self._wager_for(skill)
        if wager is None and skill.group != MAIN_GAME:
            return None

        def attempt(seat: int) -> list[Question]:
            round, asked = self._row(skill, wager, seat) if wager else self._sum(skill.name, seat)
            found = [] if bad_bets(round) else questions_about(skill, round, asked)
            return [
                each for each in found if not isinstance(each, PayQuestion) or self._is_worth_asking(each.line, wager)
            ]

        return self._first(attempt)

    def winner(self, skill: Skill) -> Question | None:
        """A question on the skill in which the wager wins."""
        questions = takewhile(bool, (self.question(skill) for _ in range(_TRIES)))
        return next((question for question in questions if question and wins(question)), None)

    def lookalike(self, skill: Skill) -> Question | None:
        """A main wager that only looks as if it showed the skill. A side wager's near misses are a skill themselves."""
        wager, base = self._wager_for(skill), self._table.game.base_wager
        if wager is not base and skill.name not in LOOKALIKES:
            return None

        def attempt(seat: int) -> list[Question]:
            if wager is base:
                round = near_miss(self._table, base, self._rng, self._stake(base), seat=seat)
            else:
                round = self._opened(self._rng.choice(LOOKALIKES[skill.name]), seat)
            asked = [PayQuestion(topic_of(round, line), round, seat, line) for line in lines_of(round)]
            return [each for each in asked if each.line.wager is base and each.skill != skill]

        return self._first(attempt)

    def _first(self, attempt: Callable[[int], list[Question]]) -> Question | None:
        for _ in range(_TRIES):
            try:
                if found := attempt(self._rng.randint(2, self._table.game.seats - 1)):
                    return self._rng.choice(found)
            except DealerPadError:  # a card more often than the shoe holds it, or a move against a dealer blackjack
                continue
            except _UnreachableError:
                break
        return None

    def _is_worth_asking(self, line: Line, wager: Wager | None) -> bool:
        if wager and line.wager not in (wager, Wager.ENVY):
            return False
        # Left to the shoe, most lammers lose or push with no money beside them, and there is nothing to work out.
        return bool(line.stake or line.paid) or self._pick.chance(_BARE_LAMMERS)

    def _wager_for(self, skill: Skill) -> Wager | None:
        wagers = [wager for wager, paytable in self._paytables.items() if paytable.id == skill.group]
        return self._rng.choice(wagers) if wagers else None

    def _row(self, skill: Skill, wager: Wager, seat: int) -> tuple[Round, int]:
        if skill.name == LOSING_HAND:
            return near_miss(self._table, wager, self._rng, self._stake(wager), seat=seat), seat
        if skill.name == ENVY:
            events = [row.event for row in self._paytables[wager].rows if row.envy]
            return self._envied(wager, self._rng.choice(events), seat)
        return self._example(wager, skill.name, seat), seat

    def _example(self, wager: Wager, event: str, seat: int) -> Round:
        round = example_round(self._table, wager, event, self._rng, self._stake(wager), seat=seat)
        if round is None:
            raise _UnreachableError
        return round

    def _envied(self, wager: Wager, event: str, seat: int, hand: Hand | None = None) -> tuple[Round, int]:
        other = seat + self._rng.choice((-1, 1))
        bets = bets_for(self._table, wager, self._stake(wager), self._rng)
        return self._played(self._example(wager, event, seat), Seat(other, bets, hand or Hand())), other

    def _sum(self, name: str, seat: int) -> tuple[Round, int | None]:
        pick, table = self._pick, self._table
        match name:
            case Sum.TOTALS if pick.chance(0.25):
                return self._long_dealer_hand(seat), None
            case Sum.TOTALS | Sum.FREE_OR_PAID:
                hand = openings.long_hand(pick) if name == Sum.TOTALS else openings.request(pick)
                return Round(table, (pick.card(),), (Seat(seat, self._base_bets(), hand),)), seat
            case Sum.BEST_FIVE:
                return Round(table, openings.seven_to_read(pick)), None
            case Sum.QUALIFYING if pick.chance(0.7):
                return Round(table, openings.seven_near_qualifying(pick)), None
            case Sum.SEVENS_ENVY:
                return self._envied(Wager.MAIN, SUITED_SEVENS, seat, Hand(pick.cards((7,))))
            case Sum.SUPER_BONUS_ENVY:
                rows = self._paytables[Wager.SUPER_BONUS].rows
                return self._envied(Wager.SUPER_BONUS, rows[0 if self._stake(Wager.MAIN) >= 25 else -1].event, seat)
            case Sum.CHECKING:
                return self._busy_round(seat), None
        if name not in OPENERS:
            raise _UnreachableError
        return self._opened(self._rng.choice(OPENERS[name]), seat, insured=name == Sum.INSURANCE), seat

    def _opened(self, opener: Opener, number: int, *, insured: bool = False) -> Round:
        opening, bets = opener(self._pick), self._base_bets()
        if insured:
            bets[Wager.INSURANCE] = bets[Wager.MAIN] / 2 if can_cut(bets[Wager.MAIN] / 2) else bets[Wager.MAIN] // 2
        hand = self._perhaps_for_less(opening.hand, bets.get(Wager.MAIN, ZERO))
        seat = Seat(number, bets, hand, opening.split, opening.play)
        return self._played(Round(self._table, opening.dealer), seat, plays_on=opening.plays_on)

    def _perhaps_for_less(self, hand: Hand, wager: Money) -> Hand:
        table, less = self._table, wager // 10 * 5
        if not hand.doubles or table.options.double_double or is_free_double(table, hand.cards[:2]):
            return hand
        return replace(hand, doubles=(Double(2, less),)) if less and self._pick.chance(_FOR_LESS) else hand

    def _played(self, round: Round, seat: Seat, *, plays_on: bool = True) -> Round:
        round = round.with_seat(seat)
        players = {seat.number: _PLAYER} if plays_on else {}
        return Playing(Shoe(self._table, self._rng, round.cards), self._rng, players).finish(round)

    def _long_dealer_hand(self, seat: int) -> Round:
        small = self._pick.cards(self._rng.choices((2, 3, 4, 5, 14), k=2))
        return self._played(Round(self._table, small), Seat(seat, self._base_bets(), Hand(self._pick.cards((9, 13)))))

    def _busy_round(self, seat: int) -> Round:
        """A winner worth checking, and a neighbor or two, with no more wagers than can be listed."""
        while True:
            round = self._any_winner(seat) or self._opened(OPENERS[Sum.WIN_LOSE_PUSH][0], seat)
            for other in self._rng.sample((seat - 1, seat + 1), self._rng.randint(1, 2)):
                round = self._played(round, Seat(other, self._with_side_wager(self._base_bets())))
            if len(lines_of(round)) <= MOST_LINES:
                return round

    def _any_winner(self, seat: int) -> Round | None:
        if not self._paytables or self._pick.chance(0.2):
            return None
        wager, paytable = self._rng.choice(list(self._paytables.items()))
        event = self._rng.choice(paytable.rows).event
        return example_round(self._table, wager, event, self._rng, self._stake(wager), seat=seat)

    def _with_side_wager(self, bets: dict[Wager, Money]) -> dict[Wager, Money]:
        sides = [wager for wager in self._table.wagers if wager not in MAIN_WAGERS and wager not in ONLY_WITH]
        more = bets | {wager: self._stake(wager) for wager in self._rng.sample(sides, min(len(sides), 1))}
        return more if is_good(self._table, more) else bets

    def _base_bets(self) -> dict[Wager, Money]:
        return base_bets(self._table, self._stake(self._table.game.base_wager))

    def _stake(self, wager: Wager) -> Money:
        return self._rng.choice(self._stakes[wager if wager in self._stakes else Wager.MAIN])

    @cached_property
    def _stakes(self) -> Mapping[Wager, list[Money]]:
        """Where the tray can pay none, the answer can still be typed."""
        table = self._table
        wagers = [wager for wager in table.wagers if wager is not Wager.INSURANCE]
        stakes = {wager: list(usual_stakes(table, wager)) for wager in wagers}
        return stakes | ({} if table.game.is_poker else {Wager.MAIN: awkward_stakes(table) or stakes[Wager.MAIN]})


def awkward_stakes(table: Table) -> list[Money]:
    """Main wagers of mixed colors, whose blackjack pay and whose half both come out in chips."""
    most = table.limits.max
    least = int(table.limits.min or min(most or 5, 5))
    figures = (Money(figure) for figure in range(max(least, 1), least + _AWKWARD_SPAN) if figure % 25)
    within = (stake for stake in figures if (table.limits.min or stake) <= stake <= (most or stake))
    return [stake for stake in within if can_cut(table.options.blackjack_pays.on(stake))]
