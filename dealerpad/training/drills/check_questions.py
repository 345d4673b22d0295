"""For supervisors: another dealer has settled the round, with one mistake or none."""

from functools import cached_property
from random import Random
from typing import NamedTuple

from dealerpad.engine.arithmetic import working
from dealerpad.engine.mistakes import Mistake, diagnose, due, is_right
from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.pays import SIX_TO_FIVE, THREE_TO_TWO
from dealerpad.engine.results import Decider, Line, Outcome
from dealerpad.engine.rounds import Round
from dealerpad.engine.wagers import AWARDS, SENSORS, Wager
from dealerpad.files.approved_paytables import approved
from dealerpad.layout.from_round import lay_out
from dealerpad.layout.layout import Layout
from dealerpad.simulation.bets import can_cut
from dealerpad.training.drills.pay_questions import house_limits, line_spot, lines_of, move_words, sensor_terms, showing
from dealerpad.training.drills.questions import Mark, Option, Question, Response, Solution, Wording

NO_MISTAKE = Option("N", "No mistake")
MOST_LINES = 8  # each has a digit key
_SOUND_ROUNDS = 0.25
_ON_WINNERS = 3  # a winner is this much likelier to hold the mistake


class _Fault(NamedTuple):
    at: int  # among the lines
    moved: Money


def _slips(round: Round, line: Line) -> list[Money]:
    """Amounts that a dealer might well move in place of the right one."""
    paytable, stake, owed = line.paytable, line.stake, due(line)
    sensor = round.table.sensors.get(line.wager)
    awards = [paytable.award(row, stake, sensor.meter if sensor else ZERO) for row in paytable.rows] if paytable else []
    paid_row = paytable.row(line.event) if paytable else None
    if line.wager in AWARDS:
        amounts = [owed * 2, owed / 2]
    elif paytable and paid_row and line.outcome is Outcome.WIN:
        place = paytable.rows.index(paid_row)
        amounts = [*awards[max(place - 1, 0) : place + 2], owed + stake, owed - stake]
    elif line.event == Decider.BLACKJACK:
        amounts = [stake, THREE_TO_TWO.on(stake), SIX_TO_FIVE.on(stake), owed + 5]
    elif line.outcome is Outcome.WIN:
        amounts = [ZERO, stake, owed + 5, owed - 5]
    else:
        amounts = [awards[-1]] if sensor else [ZERO, -stake, awards[-1] if awards else stake]
    return [amount for amount in amounts if can_cut(amount) and not is_right(line, amount) and amount >= -stake]


def _as_moved(line: Line, amount: Money) -> Line:
    if amount > 0:
        return line._replace(outcome=Outcome.WIN, net=amount - line.stake if line.wager in SENSORS else amount)
    return line._replace(outcome=Outcome.LOSE if amount or line.wager in SENSORS else Outcome.PUSH, net=amount)


class CheckQuestion(Question):
    @cached_property
    def lines(self) -> list[Line]:
        return lines_of(self.round)

    @cached_property
    def _fault(self) -> _Fault | None:
        # Seeded by the cards, so that the round shows the same mistake when it is asked again.
        rng = Random(" ".join(map(str, self.round.cards)))
        slips = {at: amounts for at, line in enumerate(self.lines) if (amounts := _slips(self.round, line))}
        if rng.random() < _SOUND_ROUNDS or not slips:
            return None
        (at,) = rng.choices(list(slips), [_ON_WINNERS if self.lines[at].paid else 1 for at in slips])
        return _Fault(at, rng.choice(slips[at]))

    @cached_property
    def as_paid(self) -> list[Line]:
        fault = self._fault
        return [
            _as_moved(line, fault.moved) if fault and fault.at == at else line for at, line in enumerate(self.lines)
        ]

    def _name(self, line: Line) -> str:
        seat = self.round.seat(line.seat)
        is_split = line.wager is Wager.MAIN and seat and seat.split
        return f"Seat {line.seat}, {f'hand {line.hand}' if is_split else line.wager.label}"

    @cached_property
    def options(self) -> tuple[Option, ...]:
        wagers = (
            Option(str(number), f"{self._name(line)}: {move_words(line, due(line))}", line_spot(line))
            for number, line in enumerate(self.as_paid, 1)
        )
        return (*wagers, NO_MISTAKE)

    @property
    def wording(self) -> Wording:
        table = self.round.table
        played = [wager for wager in table.sensors if any(wager in seat.bets for seat in self.round.seats)]
        paytables = dict.fromkeys(table.paytable_for(line.wager) for line in self.lines)
        notes = [
            "One wager at most is wrong.",
            *(f"{each.title}, {each.label}." for each in paytables if each and each.is_house),
        ]
        notes += [*(sensor_terms(table, wager) for wager in played), *house_limits(table)]
        return Wording("Another dealer settled this. What is wrong?", "\n".join(notes))

    @cached_property
    def solution(self) -> Solution:
        if self._fault is None:
            return Solution(NO_MISTAKE, NO_MISTAKE.text, "Every wager was settled rightly.")
        line = self.lines[self._fault.at]
        answer = f"{self._name(line)} should be {move_words(line, due(line))}"
        cause = diagnose(self.round, line, self._fault.moved, approved).words
        reason = f"{line.reason} The other dealer had {move_words(line, self._fault.moved)}. {cause}"
        return Solution(self.options[self._fault.at], answer, reason, working(line), line)

    def layout(self, *, amounts: bool) -> Layout:
        """A supervisor checks the sums, so the wagers are always in figures."""
        return lay_out(self.round, showing(self.as_paid), calls=False, pays=False)

    def solved_layout(self) -> Layout:
        return lay_out(self.round, showing(self.lines), pays=False)

    def _mark(self, response: Response) -> Mark:
        chosen = response if isinstance(response, Option) else NO_MISTAKE
        if chosen == self.solution.response:
            return Mark(chosen.text)
        fault = self._fault
        overpaid = fault.moved - due(self.lines[fault.at]) if fault else ZERO
        if chosen == NO_MISTAKE:
            return Mark(chosen.text, Mistake("Another dealer's mistake missed", ""), overpaid)
        sound = self.lines[self.options.index(chosen)]
        return Mark(chosen.text, Mistake("A right pay called wrong", f"That one was right. {sound.reason}"), overpaid)
