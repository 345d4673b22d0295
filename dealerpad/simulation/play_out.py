"""Plays a round out from a shoe, from whatever point it has reached."""

from collections.abc import Mapping
from dataclasses import replace
from random import Random
from typing import NamedTuple

from dealerpad.engine.cards import ACE, Card, is_blackjack
from dealerpad.engine.money import Money
from dealerpad.engine.moves import Move, dealer_must_draw, split, with_hand
from dealerpad.engine.rounds import POKER_CARDS, Ending, Hand, Round, Seat
from dealerpad.engine.stakes import is_free_double, next_double
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.simulation.bets import Betting, Player, can_cut
from dealerpad.simulation.shoe import Shoe
from dealerpad.simulation.strategy import choose_move, choose_play

_FOR_LESS = 0.25  # of paid doubles


class Playing(NamedTuple):
    """The shoe, and the players who have yet to act, by seat. Any other seat's hands stay as they are."""

    shoe: Shoe
    rng: Random
    players: Mapping[int, Player]
    betting: Betting | None = None  # None where nobody adds insurance or a Bust Bonus

    def finish(self, round: Round) -> Round:
        if round.table.game.is_poker:
            return self._poker(round)
        round = self._opening_deal(round)
        round = self._late_wagers(round)
        if not is_blackjack(round.dealer):
            round = replace(round, seats=tuple(self._play(round.table, seat, round.dealer[0]) for seat in round.seats))
        while dealer_must_draw(round):
            round = replace(round, dealer=(*round.dealer, self.shoe.draw()))
        return round

    def _poker(self, round: Round) -> Round:
        for seat in round.seats:
            cards = seat.cards + self.shoe.draw_many(POKER_CARDS - len(seat.cards))
            round = round.with_seat(replace(seat, hand=Hand(cards), play=seat.play or choose_play(cards, self.rng)))
        return replace(round, dealer=round.dealer + self.shoe.draw_many(POKER_CARDS - len(round.dealer)))

    def _opening_deal(self, round: Round) -> Round:
        seats, dealer = round.seats, round.dealer
        for count in (1, 2):
            seats = tuple(
                replace(seat, hand=seat.hand.hit(self.shoe.draw())) if len(seat.hand.cards) < count else seat
                for seat in seats
            )
            dealer += self.shoe.draw_many(count - len(dealer))
        return replace(round, seats=seats, dealer=dealer)

    def _late_wagers(self, round: Round) -> Round:
        """Insurance, and after the peek Bust Bonus."""
        if self.betting is None:
            return round
        for seat in round.seats:
            if player := self.players.get(seat.number):
                bets = dict(seat.bets)
                if round.dealer[0].rank == ACE:
                    wants_even_money = is_blackjack(seat.cards) and not round.table.game.is_players_edge
                    if stake := self.betting.insurance(player, bets[Wager.MAIN], has_blackjack=wants_even_money):
                        bets[Wager.INSURANCE] = stake
                if not is_blackjack(round.dealer):
                    more = self.betting.maybe_add(player, bets, Wager.BUST_BONUS, round.seats)
                    took_even_money = is_blackjack(seat.cards) and Wager.INSURANCE in bets  # so has no cards by now
                    bets = bets if took_even_money else more
                round = round.with_seat(replace(seat, bets=bets))
        return round

    def _play(self, table: Table, seat: Seat, up: Card) -> Seat:
        number = 1
        while number <= len(seat.hands):
            hand = seat.hands[number - 1]
            if len(hand.cards) < 2 or hand.awaits_double_card:
                seat = with_hand(seat, number, hand.hit(self.shoe.draw()))
            elif (move := self._move(table, seat, number, up)) is Move.STAND:
                number += 1
            elif move is Move.SPLIT:
                seat = split(seat, number)
            else:
                seat = with_hand(seat, number, self._after(move, table, seat, number))
        return seat

    def _move(self, table: Table, seat: Seat, number: int, up: Card) -> Move:
        player = self.players.get(seat.number)
        if player is None:
            return Move.STAND
        move = choose_move(table, seat, number, up, self.rng.random() < player.whim)
        return Move.STAND if move is Move.DOUBLE and not can_cut(next_double(table, seat, number)) else move

    def _after(self, move: Move, table: Table, seat: Seat, number: int) -> Hand:
        hand = seat.hands[number - 1]
        if move is Move.HIT:
            return hand.hit(self.shoe.draw())
        if move is Move.DOUBLE:
            return hand.doubled(self._for_less(table, seat, number))
        return hand.ended(Ending.SURRENDER if move is Move.SURRENDER else Ending.RESCUE)

    def _for_less(self, table: Table, seat: Seat, number: int) -> Money | None:
        if table.options.double_double or is_free_double(table, seat.hands[number - 1].cards):
            return None
        less = next_double(table, seat, number) / 10 // 1 * 5
        return less if less and self.rng.random() < _FOR_LESS else None
