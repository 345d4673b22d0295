"""How the blackjack games read a call."""

from dealerpad.engine.cards import ACE, TEN
from dealerpad.engine.events import Needs
from dealerpad.engine.remedies import ErrorKind, Irregularity
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.floor.calls.facts import TEN_VALUES, Look, SaidCard, SaidHand, SaidSeat
from dealerpad.floor.calls.language.blackjack import matches, phrases
from dealerpad.floor.calls.language.blackjack.dealers_hand import dealers_hand, has_overdrawn
from dealerpad.floor.calls.language.blackjack.seat import SeatWords
from dealerpad.floor.calls.language.blackjack.unwanted_cards import with_unwanted_cards
from dealerpad.floor.calls.language.forks import Forks
from dealerpad.floor.calls.language.owners import Sides
from dealerpad.floor.calls.language.tokens import Token, WordError, has_kind

GRAMMARS = (phrases.TOTALS, matches.PHRASES, phrases.MOVES)


class Blackjack:
    def __init__(self, table: Table, forks: Forks) -> None:
        self._table, self._forks = table, forks

    def phrases(self, tokens: list[Token]) -> list[Token]:
        for grammar in GRAMMARS:
            tokens = grammar.apply(tokens, self._table, self._forks)
        return tokens

    def seat(self, sides: Sides, wagers: list[Wager]) -> tuple[SaidSeat, list[Token]]:
        words = SeatWords(sides, wagers, self._table, self._forks)
        return words.seat(), words.dealer

    def has_overdrawn(self, tokens: list[Token], call: list[Token]) -> bool:
        return has_overdrawn(tokens, call, self._table.options.hit_soft_17)

    def as_it_lay(self, seat: SaidSeat, irregularities: tuple[Irregularity, ...]) -> SaidSeat:
        return with_unwanted_cards(seat, irregularities, self._forks)

    def dealer(self, tokens: list[Token], irregularities: tuple[Irregularity, ...]) -> SaidHand:
        """Player's Edge 21 has no 10s, so "against a ten" is a picture."""
        hand = dealers_hand(tokens, self._forks, any(each.what is ErrorKind.DEALER_OVERDREW for each in irregularities))
        if self._table.game.is_players_edge and hand.leading == (SaidCard((TEN,)),):
            return hand._replace(steps=(SaidCard(TEN_VALUES), *hand.steps[1:]))
        return hand

    def for_wagers(
        self, seat: SaidSeat, dealer: SaidHand, tokens: list[Token], is_alone: bool
    ) -> tuple[SaidSeat, SaidHand]:
        seat = matches.with_rows_placed(seat, tokens)
        if is_alone and not dealer.is_said and self._has_dealers_cards(seat):
            seat, dealer = _parted(seat)
        if seat.asked(Wager.INSURANCE) or any(each.even_money for each in seat.wagers):
            return seat, _with_ace_up(dealer)
        if _may_be_hole_card(seat, dealer, tokens) and self._forks.either():
            return seat, dealer._replace(steps=(SaidCard(), *dealer.steps))
        return seat, dealer

    def _has_dealers_cards(self, seat: SaidSeat) -> bool:
        """For a wager on two cards and the up-card, three cards and no dealer are those three."""
        hand, wagers = seat.hand, [each.wager for each in seat.wagers]
        if seat.split or hand.steps != hand.cards or hand.length:
            return False
        needs = set(map(self._table.needs, wagers))
        if Needs.HOLE_CARD in needs and Wager.MAIN not in wagers and any(wager in SENSORS for wager in wagers):
            return len(hand.cards) in (3, 4)
        return Needs.UP_CARD in needs and len(hand.cards) == 3


def _parted(seat: SaidSeat) -> tuple[SaidSeat, SaidHand]:
    """The first two cards are the player's, and the rest the dealer's."""
    hand = seat.hand
    own = SaidHand(hand.cards[:2], suits=hand.suits, looks=tuple(look for look in hand.looks if look.cards == 2))
    dealer, looks = SaidHand(hand.cards[2:]), tuple(Look(look.likeness) for look in hand.looks if look.cards != 2)
    if len(dealer.cards) == 2:
        looks = tuple(look for look in looks if look.likeness.is_of_every_part)
        dealer = dealer._replace(suits=hand.suits, looks=looks)
    return seat._replace(hand=own, deal=seat.deal._replace(looks=seat.deal.looks + looks)), dealer


def _with_ace_up(dealer: SaidHand) -> SaidHand:
    if not dealer.leading:
        return dealer._replace(steps=(SaidCard((ACE,)), *dealer.steps))
    if ACE not in dealer.leading[0].ranks:
        raise WordError("Insurance needs an ace up, and the dealer's first card is the up-card.")
    return dealer._replace(steps=(dealer.leading[0]._replace(ranks=(ACE,)), *dealer.steps[1:]))


def _may_be_hole_card(seat: SaidSeat, dealer: SaidHand, tokens: list[Token]) -> bool:
    """The dealer's one card, in a call about Match-Down alone."""
    is_unplaced = len(dealer.steps) == len(dealer.leading) == 1 and not has_kind(tokens, "up_is")
    return is_unplaced and not seat.named and [each.wager for each in seat.wagers] == [Wager.MATCH_DOWN]
