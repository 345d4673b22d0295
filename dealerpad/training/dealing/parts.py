"""One wager's money, moved in parts: the wager, each double and each lammer, or the half that goes back."""

from collections.abc import Callable, Iterator, Sequence
from enum import StrEnum
from itertools import chain, combinations
from typing import NamedTuple

from dealerpad.engine.chips import Stack, worth
from dealerpad.engine.mistakes import Mistake, Slip, due, is_right
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.pays import EVEN_MONEY
from dealerpad.engine.results import Line, Outcome
from dealerpad.engine.rounds import Round
from dealerpad.engine.stakes import stakes
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.layout.from_round import shown_as_pay, stack_of
from dealerpad.layout.layout import LaidBet
from dealerpad.layout.spots import Area, Spot, wager_spot
from dealerpad.training.dealing.acts import Act, Verb


class Piece(StrEnum):
    WAGER = "wager"
    DOUBLE = "double"
    LAMMER = "lammer"


class Part(NamedTuple):
    piece: Piece
    amount: Money
    chips: Stack  # as the player stacked it; for a lammer, the original wager


Parts = tuple[Part, ...]


def money_moved(act: Act, wager: Wager, lies_there: Money) -> Money:
    """Above zero for a pay, below zero for a take. A take with no amount is all that lies there."""
    if act.verb is Verb.PAY:
        return worth(act.chips) if act.amount is None else act.amount
    if act.verb is Verb.PUSH or (wager in SENSORS and act.amount is None):
        return ZERO
    return -(lies_there if act.amount is None else act.amount)


class Dues(NamedTuple):
    """What a dealer has to move on one wager, and how much of it has moved. `after` gives the next state."""

    line: Line
    owed: Money  # above zero to pay, below zero to take
    parts: Parts  # none where the amount is not their sum, as at odds or under a maximum
    unmoved: tuple[Parts, ...]  # an amount may fit several parts, so every reading is kept, the likeliest first
    moved: Money = ZERO
    paid: Stack = ()
    is_pushed: bool = False  # a rescue's last double has gone back
    is_started: bool = False
    is_whole: bool = False

    @property
    def spot(self) -> Spot:
        return wager_spot(self.line.seat, self.line.wager, self.line.hand)

    @property
    def goes_back(self) -> Money:
        """What a surrender or a rescue leaves the player."""
        is_given_up = self.line.outcome in (Outcome.SURRENDER, Outcome.RESCUE) and self.owed < 0
        return self.line.stake + self.owed if is_given_up else ZERO

    def amount_of(self, act: Act) -> Money:
        lies_there = self.line.stake + min(self.moved, ZERO) - (self.goes_back if self.is_pushed else ZERO)
        return money_moved(act, self.line.wager, lies_there)

    def after(self, act: Act) -> "Dues | None":
        """For a take, push or pay on this wager. None if it is neither the whole nor a right part."""
        given = self.amount_of(act)
        moved = self.moved + given
        is_whole = moved == self.owed or (self.owed == due(self.line) and is_right(self.line, moved))
        then = self._replace(moved=moved, is_started=True, is_whole=is_whole)
        if given > 0:
            then = then._replace(paid=self.paid + (act.chips or self._chips_for(act)))
        if self.goes_back:
            if act.verb is Verb.PUSH and self.line.outcome is Outcome.RESCUE and self.moved == 0:
                return then._replace(is_pushed=True)
            is_all_taken = moved == -self.line.stake and not self.is_started
            return then if is_whole or is_all_taken else None
        if not self.parts:
            return then if is_whole else None
        unmoved = tuple(dict.fromkeys(rest for _, rest in self.readings(act)))
        return then._replace(unmoved=unmoved) if unmoved else None

    def readings(self, act: Act) -> Iterator[tuple[Parts, Parts]]:
        """Each set of unmoved parts that this act could be meant for, with the parts that it would leave."""
        given, is_on_lammers = self.amount_of(act), act.spot is not None and act.spot.area is Area.LAMMERS
        needs_lammer = is_on_lammers and any(part.piece is Piece.LAMMER for part in self.parts)
        for parts in self.unmoved if given * self.owed > 0 else ():
            for count in range(1, len(parts) + 1):
                for picked in combinations(range(len(parts)), count):
                    these = tuple(parts[at] for at in picked)
                    if _sum(these) == abs(given) and (these[-1].piece is Piece.LAMMER or not needs_lammer):
                        yield these, tuple(part for at, part in enumerate(parts) if at not in picked)

    def _chips_for(self, act: Act) -> Stack:
        """A typed amount is shown as a dealer would cut it."""
        own = (tuple(chain.from_iterable(part.chips for part in these)) for these, _ in self.readings(act))
        return next(own, stack_of(self.amount_of(act)))

    def repeats(self, act: Act) -> Money:
        """For a pay that `after` refuses: how much of it is for a part that is paid already."""
        given, afresh = self.amount_of(act), self._replace(unmoved=(self.parts,))
        if self.moved <= 0 or not any(afresh.readings(act)):
            return ZERO
        return self.moved + given - self.owed if self.moved + given > self.owed else given

    @property
    def next_act(self) -> Act | None:
        """The next movement as it is taught. None where the whole is one movement."""
        if self.goes_back and self.moved:
            return Act(Verb.PAY, self.spot, self.goes_back)
        if self.goes_back:
            is_push_next = self.line.outcome is Outcome.RESCUE and not self.is_pushed
            return Act(Verb.PUSH if is_push_next else Verb.TAKE, self.spot)
        if not self.parts or self.owed < 0:
            return Act(Verb.TAKE, self.spot) if self.is_started else None
        money = _sum(tuple(part for part in self.unmoved[0] if part.piece is not Piece.LAMMER))
        if money:
            return Act(Verb.PAY, self.spot, money)
        return Act(Verb.PAY, Spot(Area.LAMMERS, self.line.seat, hand=self.spot.hand), _sum(self.unmoved[0]))

    def prompt(self, place: str) -> str:
        """For `next_act`, where that is not the whole. `place` is "seat 3", or "seat 3, hand 2"."""
        act, back = self.next_act, dollars(self.goes_back)
        if act is None or (len(self.parts) == 1 and self.parts[0].piece is Piece.WAGER):
            return ""
        if self.line.outcome is Outcome.SURRENDER:
            return f"Give back half, {back}, at {place}." if self.moved else f"Surrender: take the wager at {place}."
        if self.goes_back and self.moved:
            return f"Give back the last double, {back}, at {place}."
        if act.verb is Verb.PUSH:
            return f"Rescue: push the last double, {back}, back to the player at {place}."
        if act.amount is None:
            return f"Take what is left at {place}."
        pieces = [part for part in self.unmoved[0] if part.piece is not Piece.LAMMER] or self.unmoved[0]
        return f"Pay {dollars(act.amount)} on {_named(pieces)} at {place}."

    def shortfall(self, place: str) -> Mistake:
        """The mistake of going on with this wager unfinished. It is worth `moved - owed`."""
        rest = dollars(abs(self.owed - self.moved))
        if self.line.outcome is Outcome.SURRENDER:
            return Mistake(Slip.SURRENDER, f"A surrender loses only half, so {rest} still goes back at {place}.")
        if self.goes_back and self.moved:
            return Mistake(Slip.RESCUE, f"On a rescue the last double goes back, so {place} is still owed {rest}.")
        if self.goes_back:
            return Mistake(Slip.LEFT_LOSER, f"A rescue saves only the last double. The other {rest} at {place} loses.")
        kind = _LEFT[self.unmoved[0][0].piece]
        if self.owed < 0:
            kind = Slip.LEFT_LOSER if kind is Slip.UNPAID_WINNER else kind
            return Mistake(kind, f"All of this hand's money loses, and {rest} is still there at {place}.")
        each = " A winning lammer is paid like the original wager." if kind is Slip.LAMMER_NOT_PAID else ""
        return Mistake(kind, f"{rest} is still owed on {_named(self.unmoved[0])} at {place}.{each}")

    def laid(self, bet: LaidBet) -> LaidBet:
        """The wager as it lies, part way through. `bet` is as it lay before anything moved."""
        if self.moved > 0:
            return bet._replace(paid=shown_as_pay(tuple(sorted(self.paid, reverse=True)), self.moved))
        left = -self.amount_of(Act(Verb.TAKE))
        stacks = bet.stacks[:-1] if self.is_pushed else tuple(part.chips for part in self.unmoved[0])
        return bet._replace(stacks=stacks if left else (), amount=left if bet.amount and left else None)


_LEFT = {Piece.WAGER: Slip.UNPAID_WINNER, Piece.DOUBLE: Slip.DOUBLE_MISSED, Piece.LAMMER: Slip.LAMMER_NOT_PAID}


def dues_of(round: Round, *lines: Line, stacker: Callable[[Money], Stack] = stack_of) -> Dues:
    """Usually of one line. Even money is two. `stacker` gives the chips that an amount was put up in."""
    line, owed, seat = lines[0], sum(map(due, lines), ZERO), round.seat(lines[0].seat)
    pieces = [(Piece.WAGER, line.stake)]
    if seat and line.wager is Wager.MAIN and not line.toke:
        stake = stakes(round.table, seat)[(line.hand or 1) - 1]
        pieces = [(Piece.WAGER, stake.wager), *((Piece.DOUBLE, double) for double in stake.doubles)]
        pieces += [(Piece.LAMMER, stake.lammer_value)] * stake.lammers * (owed > 0)
    parts = tuple(Part(piece, amount, stacker(amount)) for piece, amount in pieces if amount)
    is_even = line.pay == EVEN_MONEY or len(lines) > 1 or line.outcome is Outcome.LOSE
    parts = parts if is_even and line.wager not in SENSORS and _sum(parts) == abs(owed) else ()
    return Dues(line, owed, parts, (parts,))


def _sum(parts: Parts) -> Money:
    return sum((part.amount for part in parts), ZERO)


def _named(parts: Sequence[Part]) -> str:
    pieces = [part.piece for part in parts]
    return " and ".join(f"the {piece}{'s' * (pieces.count(piece) > 1)}" for piece in dict.fromkeys(pieces))
