"""What an option that the table has off would have paid. The felt may well have it on."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from dealerpad.engine.cards import Card, Suit
from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.irregularities import irregularity_problems, mend
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.moves import is_matched_20
from dealerpad.engine.results import Decider, Line
from dealerpad.engine.rounds import Round, Seat
from dealerpad.engine.settle import settle
from dealerpad.engine.settling.sevens import is_sevens
from dealerpad.engine.wagers import Wager


class OptionOff(NamedTuple):
    option: str  # a field of Options
    label: str
    extra: Money | None  # beyond what the seat gets now; None while that is undecided
    pays: Money  # what the option itself pays
    when: str = ""  # what it still depends on
    is_envy: bool = False

    def __str__(self) -> str:
        pays = dollars(self.pays)
        if self.option == "matched_20":
            more = f", which leaves the player {dollars(self.extra)} better off" if self.extra else ""
            would = f"this hand would win {pays} at once{more}"
        else:
            would = f"this seat would get {pays} {'envy' if self.is_envy else 'more'} {self.when}".rstrip()
        return f"{self.label} is off at this table. If it were on, {would}."


def would_have_paid(round: Round, seat: int) -> list[str]:
    return [str(each) for each in options_off(round, seat)]


def options_off(round: Round, seat: int) -> list[OptionOff]:
    """Each that would have paid this seat, found by settling the round with it on."""
    round = round if irregularity_problems(round) else mend(round).round
    own, options = round.seat(seat), round.table.options
    if own is None or not round.table.game.is_players_edge:
        return []
    found = [] if options.matched_20 else list(_matched_20(round, own))
    if any(is_sevens(hand) for each in round.seats for hand in each.hands):
        found += () if options.super_bonus else _super_bonus(round, seat)
        found += () if options.sevens_envy else _sevens_envy(round, seat)
    return found


def _switched_on(round: Round, **option: bool) -> Round:
    options = round.table.options._replace(**option)  # type: ignore[arg-type]
    return replace(round, table=replace(round.table, options=options))


def _lines(round: Round, seat: int) -> list[Line]:
    """No lines where the table cannot have the option, or the hand could not have been played so with it."""
    try:
        return [line for line in settle(round).lines if line.seat == seat]
    except ImpossibleError:
        return []


def _matched_20(round: Round, seat: Seat) -> Iterator[OptionOff]:
    on = _switched_on(round, matched_20=True)
    if Wager.MAIN not in seat.bets or not is_matched_20(on.table, seat.cards):
        return
    alone = replace(on, dealer=(), seats=(replace(seat, bets={Wager.MAIN: seat.bets[Wager.MAIN]}),))
    now = [line.net for line in _lines(round, seat.number) if line.wager is Wager.MAIN]
    for line, net in zip(_lines(alone, seat.number), now, strict=False):
        if line.event == Decider.MATCHED_20 and (net is None or net < line.paid):
            yield OptionOff("matched_20", "Matched 20", None if net is None else line.paid - net, line.paid)


def _super_bonus(round: Round, seat: int) -> Iterator[OptionOff]:
    on = _switched_on(round, super_bonus=True)
    rounds = [on] if round.dealer else [replace(on, dealer=(Card(7, suit),)) for suit in Suit]
    lines = next(filter(None, (_lines(each, seat) for each in rounds)), [])  # the shoe may be out of one suit's 7s
    won = [line for line in lines if line.wager is Wager.SUPER_BONUS or line.event == Decider.SUPER_BONUS_ENVY]
    if paid := sum((line.paid for line in won), ZERO):
        is_envy = all(line.wager is Wager.ENVY for line in won)
        yield OptionOff("super_bonus", "The Super Bonus", paid, paid, "" if round.dealer else "with a 7 up", is_envy)


def _sevens_envy(round: Round, seat: int) -> Iterator[OptionOff]:
    lines = _lines(_switched_on(round, sevens_envy=True), seat)
    if paid := sum((line.paid for line in lines if line.event == Decider.SEVENS_ENVY), ZERO):
        yield OptionOff("sevens_envy", "The 7-7-7-7 Envy", paid, paid, is_envy=True)
