"""What a blackjack player may do with a hand, and why not."""

from dataclasses import replace
from enum import StrEnum
from typing import NamedTuple

from dealerpad.engine.cards import ACE, Cards, faces, total
from dealerpad.engine.events import Needs
from dealerpad.engine.rounds import MOST_HANDS, Hand, Round, Seat
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager

MOST_DOUBLES = 3  # with double-double
WAIT_FOR_THE_DRAW = [wager for wager in Wager if (kind := wager.definition.reads) and kind.needs is Needs.DEALER_HAND]


class Move(StrEnum):
    HIT = "hit"
    STAND = "stand"
    DOUBLE = "double"
    SPLIT = "split"
    SURRENDER = "surrender"
    RESCUE = "rescue"


class Position(NamedTuple):
    """A hand at the moment of a decision."""

    cards: Cards
    doubles: int = 0
    hands: int = 1  # at the seat


def refusal(table: Table, seat: Seat, hand: int, move: Move) -> str:
    """Why the rules forbid this move on that hand, counted from 1. Empty where they allow it."""
    held = seat.hands[hand - 1]
    if held.ending:
        return f"The hand ended with its {held.ending}."
    if held.awaits_double_card:
        return "The double card comes first."
    return why_not(table, Position(held.cards, len(held.doubles), len(seat.hands)), move)


def why_not(table: Table, position: Position, move: Move) -> str:
    if table.game.is_poker:
        return f"Nobody can {move} in {table.game.name}."
    if len(position.cards) < 2:
        return "The hand needs its two cards first."
    if move is Move.STAND:
        return ""
    return _RULES[move](table, position) or _decided(table, position, move)


def is_matched_20(table: Table, cards: Cards) -> bool:
    """As an automatic winner, at a table that offers it."""
    return table.options.matched_20 and len(cards) == 2 and cards[0] == cards[1] and cards[0].points == 10


def wins_at_once(table: Table, seat: Seat, hand: int) -> bool:
    """A blackjack, or one of Player's Edge 21's automatic winners. Elsewhere a blackjack must survive the peek."""
    cards = seat.hands[hand - 1].cards
    as_dealt = not seat.split and len(cards) == 2
    if total(cards).points == 21:
        return as_dealt or table.game.is_players_edge
    return as_dealt and is_matched_20(table, cards)


def is_live(table: Table, seat: Seat, hand: int) -> bool:
    """Whether that hand still has to beat the dealer's."""
    held = seat.hands[hand - 1]
    return not (held.ending or held.total.busted or wins_at_once(table, seat, hand))


def dealer_must_draw(round: Round) -> bool:
    """Whether the dealer's hand is short, and something on the felt needs it played out."""
    table = round.table
    if table.game.is_poker or not table.dealer_must_hit(round.dealer):
        return False
    return any(
        any(wager in seat.bets or wager in seat.tokes for wager in WAIT_FOR_THE_DRAW)
        or any(is_live(table, seat, hand + 1) for hand in range(len(seat.hands)))
        for seat in round.seats
    )


def dealer_stood_on(table: Table, dealer: Cards) -> Cards:
    """The dealer's cards up to the point where the rules say to stop."""
    for held in range(2, len(dealer)):
        if not table.dealer_must_hit(dealer[:held]):
            return dealer[:held]
    return dealer


def posted_against_double(table: Table, cards: Cards, hands: int) -> str:
    """Why the table's own posted rule bars this double. One that was dealt all the same is settled as placed."""
    options = table.options
    if hands > 1 and not options.double_after_split:
        return "This table allows no double after a split."
    if not options.double_on.allows(cards):
        return f"This table allows a double only on {options.double_on.words}, and {faces(cards)} is {total(cards)}."
    return ""


def split(seat: Seat, hand: int) -> Seat:
    """The seat with that hand parted into two of one card each."""
    hands = seat.hands
    parted = tuple(Hand((card,)) for card in hands[hand - 1].cards)
    return replace(seat, split=(*hands[: hand - 1], *parted, *hands[hand:]))


def _decided(table: Table, position: Position, move: Move) -> str:
    points = total(position.cards).points
    if points > 21:
        return f"The hand has busted with {points}, so it cannot {move}."
    if points == 21:
        return f"Nobody may {move} on 21."
    if position.hands == 1 and is_matched_20(table, position.cards):
        return f"A Matched 20 wins at once at this table, so it cannot {move}."
    return ""


def _is_split_ace(table: Table, position: Position) -> bool:
    """Player's Edge 21 plays split aces like any other cards."""
    return position.hands > 1 and position.cards[0].rank == ACE and not table.game.is_players_edge


def _hit(table: Table, position: Position) -> str:
    if position.doubles:
        return "A double takes one card, and the hand cannot hit after it."
    return "Split aces get one card each." if _is_split_ace(table, position) else ""


def _double(table: Table, position: Position) -> str:
    if position.doubles and not table.options.double_double:
        return "A hand may double only once at this table."
    if position.doubles >= MOST_DOUBLES:
        return "A hand may double three times at most."
    if len(position.cards) > 2 and not table.game.is_players_edge:
        return f"A double is on two cards only in {table.game.name}."
    return "Split aces get one card each, and cannot double." if _is_split_ace(table, position) else ""


def _split(table: Table, position: Position) -> str:
    cards = position.cards
    if len(cards) > 2 or position.doubles:
        return "Only a hand's first two cards can be split."
    if cards[0].points != cards[1].points:
        return f"Only cards of equal value can be split, and {faces(cards)} are not."
    if position.hands >= MOST_HANDS:
        return "A seat may split to four hands at most."
    if _is_split_ace(table, position) and not table.options.resplit_aces:
        return "Aces may not be re-split at this table."
    return ""


def _surrender(table: Table, position: Position) -> str:
    if not table.offers_surrender:
        return "This table does not offer surrender."
    if position.hands > 1:
        return "There is no surrender after a split."
    return "Surrender is on the first two cards only." if len(position.cards) > 2 or position.doubles else ""


def _rescue(table: Table, position: Position) -> str:
    if not table.game.is_players_edge:
        return f"There is no rescue in {table.game.name}."
    return "" if position.doubles else "A rescue takes back a double, and this hand has not doubled."


_RULES = {Move.HIT: _hit, Move.DOUBLE: _double, Move.SPLIT: _split, Move.SURRENDER: _surrender, Move.RESCUE: _rescue}


def with_hand(seat: Seat, number: int, hand: Hand) -> Seat:
    if not seat.split:
        return replace(seat, hand=hand)
    return replace(seat, split=(*seat.split[: number - 1], hand, *seat.split[number:]))
