"""Settle one wager: pay it, take it or push it."""

from dataclasses import dataclass, replace
from functools import cached_property

from dealerpad.engine.arithmetic import working
from dealerpad.engine.events import Needs
from dealerpad.engine.mistakes import diagnose, due, is_right
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.results import Line, Outcome, SeatResult, Settlement
from dealerpad.engine.rounds import Round
from dealerpad.engine.settle import settle
from dealerpad.engine.table_rules import needs_suit
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import AWARDS, SENSORS, SIDE_WAGERS, Wager
from dealerpad.engine.washington import aggregate_in_force, left_uncapped
from dealerpad.files.approved_paytables import approved
from dealerpad.layout.from_round import lay_out
from dealerpad.layout.layout import Layout
from dealerpad.layout.spots import Area, Spot, wager_spot
from dealerpad.training.dealing.turns import FIRST_CARDS, as_dealt
from dealerpad.training.drills.questions import Entry, Mark, Option, Question, Response, Solution, Wording
from dealerpad.training.skills import paytable_name

# The tray's own letters are the chips' colors, so these take others.
TAKE, PUSH, NO_PAY = Option("T", "Take"), Option("S", "Push"), Option("N", "No pay")
_PARTLY_TAKEN = {Outcome.SURRENDER: "surrenders", Outcome.RESCUE: "rescues"}


def lines_of(round: Round) -> list[Line]:
    """The lines that are decided. A seat's envy goes out as one pay, so it is one line here."""
    lines: list[Line] = []
    for seat in settle(round).seats:
        decided = [line for line in seat.lines if line.outcome is not Outcome.PENDING]
        lines += [line for line in decided if line.wager is not Wager.ENVY]
        if envies := [line for line in decided if line.wager is Wager.ENVY]:
            net, reason = sum((line.paid for line in envies), ZERO), " ".join(line.reason for line in envies)
            lines.append(envies[0]._replace(net=net, reason=reason))
    return lines


def showing(lines: list[Line]) -> Settlement:
    """Just these lines, to be tagged on the felt."""
    seats = dict.fromkeys(line.seat for line in lines)
    return Settlement(tuple(SeatResult(seat, tuple(at for at in lines if at.seat == seat)) for seat in seats), {})


def wager_name(round: Round, line: Line) -> str:
    seat = round.seat(line.seat)
    if line.wager is Wager.MAIN:
        return f"hand {line.hand}" if seat and seat.split else "the main wager"
    return "the insurance" if line.wager is Wager.INSURANCE else line.wager.label


def line_spot(line: Line) -> Spot:
    return wager_spot(line.seat, line.wager, line.hand)


def move_words(line: Line, amount: Money) -> str:
    """A signed amount as the dealer's act."""
    if amount:
        return f"{'Pay' if amount > 0 else 'Take'} {dollars(abs(amount))}"
    if line.wager in SENSORS or line.wager in AWARDS:
        return NO_PAY.text
    return PUSH.text if line.stake else "No money moves"


def house_limits(table: Table) -> list[str]:
    """What a house has posted that can change a pay."""
    notes = []
    if most := aggregate_in_force(table):
        uncapped = ", ".join(wager.label for wager in left_uncapped(table))
        but = f" That does not cover {uncapped}." if uncapped else ""
        notes.append(f"A side wager wins {dollars(most.amount)} at most, per {most.per}.{but}")
    if table.smallest_chip:
        notes.append(f"Felt pays round {table.rounding} to the nearest {dollars(table.smallest_chip)}.")
    return notes


def sensor_terms(table: Table, wager: Wager) -> str:
    sensor = table.sensors[wager]
    suit = f", specific suit {sensor.suit.word}" if sensor.suit and needs_suit(sensor.paytable) else ""
    return f"{wager.label}: a {dollars(sensor.wager)} wager, meter {dollars(sensor.meter)}{suit}."


@dataclass(frozen=True)
class PayQuestion(Question):
    line: Line
    entry = Entry.MONEY

    @property
    def takes(self) -> bool:
        return self.line.outcome in _PARTLY_TAKEN

    @property
    def options(self) -> tuple[Option, ...]:
        if self.takes:
            return ()
        return (NO_PAY,) if self.line.wager in SENSORS or self.line.wager in AWARDS else (TAKE, PUSH)

    @property
    def spot(self) -> Spot:
        if self.line.wager is Wager.ENVY and len(self._wagers) == 1 and self.line.paytable:
            return wager_spot(self.line.seat, self._wagers[0])
        return Spot(Area.SEAT, self.seat) if self.line.wager in AWARDS else line_spot(self.line)

    @cached_property
    def wording(self) -> Wording:
        line = self.line
        if verb := _PARTLY_TAKEN.get(line.outcome):
            hand = f" on hand {line.hand}" if wager_name(self.round, line).startswith("hand") else ""
            return Wording(
                f"Seat {self.seat} {verb}{hand}. How much do you take?", "Give only the part that the house keeps."
            )
        if line.wager is Wager.ENVY:
            prompt = f"How much envy does seat {self.seat} get?"
        else:
            name = wager_name(self.round, line)
            prompt = f"Settle {'the ' * (line.wager in (Wager.ANTE, Wager.SUPER_BONUS))}{name} at seat {self.seat}."
        return Wording(prompt, "\n".join(self._notes()))

    @property
    def _wagers(self) -> list[Wager]:
        """Those whose paytables decide the answer. Envy can come from each sensor that the seat played."""
        seat = self.round.seat(self.line.seat)
        if self.line.wager is Wager.ENVY and seat:
            return [wager for wager in SENSORS if wager in seat.bets]
        return [self.line.wager]

    def _notes(self) -> list[str]:
        table, wager = self.round.table, self.line.wager
        notes = []
        for each in self._wagers:
            # The main wager's chart goes unnamed, so that nothing hints at a bonus.
            if each is not Wager.MAIN and (paytable := table.paytable_for(each)):
                notes.append(f"{paytable_name(paytable, table)}.")
            if each in SENSORS:
                notes.append(sensor_terms(table, each))
        if self._needs in (Needs.PEEK, Needs.HOLE_CARD) and wager is not Wager.INSURANCE:
            notes.append(f"The up-card is the {self.round.dealer[0].face}.")
        if wager in SIDE_WAGERS or table.smallest_chip:
            notes += house_limits(table)
        return [*notes, self._what_to_give()]

    def _what_to_give(self) -> str:
        if self.line.wager in SENSORS:
            return "The wager is already collected: give the whole award."
        if self.line.wager is Wager.ENVY:
            return "Give all of its envy, without its other pays."
        if self.line.wager is Wager.SUPER_BONUS:
            return "Give that award alone, without the Bonus 21 pay."
        lammers = ", lammers included" if self.line.lammers and self.line.wager is Wager.MAIN else ""
        return f"If it wins, give the winnings alone{lammers}."

    @cached_property
    def solution(self) -> Solution:
        line, amount = self.line, due(self.line)
        response: Response = abs(amount)
        if line.outcome is not Outcome.WIN and self.options:
            response = self.options[-1] if line.outcome is Outcome.PUSH else self.options[0]
        return Solution(response, move_words(line, amount), line.reason, working(line), line)

    @property
    def _needs(self) -> Needs | None:
        return Needs.HOLE_CARD if self.line.wager is Wager.INSURANCE else self.round.table.needs(self.line.wager)

    @cached_property
    def _seen(self) -> Round:
        """A wager on the first cards is read before the hands are played."""
        round = self.round
        if self._needs not in FIRST_CARDS:
            return round
        return replace(round, dealer=round.dealer[:2], seats=tuple(map(as_dealt, round.seats)))

    def layout(self, *, amounts: bool) -> Layout:
        return self._dressed(lay_out(self._seen, amounts=amounts, calls=False))

    def solved_layout(self) -> Layout:
        return self._dressed(lay_out(self._seen, showing([self.line]), calls=self._needs is not Needs.UP_CARD))

    def _dressed(self, layout: Layout) -> Layout:
        if self.takes:
            return layout.with_hole_card_down().with_seat(self.seat, says=f"{self.line.outcome.capitalize()}.")
        return layout.with_hole_card_down() if self._needs is Needs.UP_CARD else layout

    def _mark(self, response: Response) -> Mark:
        line = self.line
        if isinstance(response, Money):
            given = -response if self.takes else response
        else:
            given = -line.stake if response == TAKE else ZERO
        words = response.text if isinstance(response, Option) else move_words(line, given)
        if is_right(line, given):
            return Mark(words)
        return Mark(words, diagnose(self.round, line, given, approved), given - due(line))
