"""Putting cards and moves into a draft, and taking them back. Each edit returns a new draft, or says why not."""

from collections import Counter
from dataclasses import replace

from dealerpad.engine import moves
from dealerpad.engine.cards import DECK, Card, Cards
from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.hand_rules import hand_faults
from dealerpad.engine.moves import Move, with_hand
from dealerpad.engine.rounds import MOST_PLAYED, POKER_CARDS, Ending, Hand
from dealerpad.floor.calculator.draft import DEALER, PLAY, Draft, Target, places
from dealerpad.layout.spots import Area

_MOST_DEALER_CARDS = 20
_MOST_POKER_CARDS = POKER_CARDS + 2  # in a miscount


def unavailable(draft: Draft) -> dict[Card, str]:
    """The cards that the shoe cannot give now, each with the reason."""
    table = draft.table
    out = Counter(draft.round.cards)
    if draft.target.area is Area.PLAY:
        out.subtract(draft.seat.cards)
    elif draft.target.card is not None:
        out[draft.target_cards[draft.target.card]] -= 1
    gone = "is already on the felt" if table.decks == 1 else f"is already out {table.decks} times, once for each deck"
    reasons = {card: f"{card.face} {gone}." for card, count in out.items() if count >= table.decks}
    if len(table.game.deck) < len(DECK):
        missing = set(DECK).difference(table.game.deck)
        reasons |= dict.fromkeys(missing, f"{table.game.name} has no 10s. Use a jack, queen or king.")
    return reasons


def add_card(draft: Draft, card: Card) -> Draft:
    if reason := unavailable(draft).get(card):
        raise ImpossibleError(reason)
    if draft.target.card is not None:
        return replace_card(draft, card).advanced()
    if draft.target.area is Area.PLAY:
        return _set_on_play(draft, card)
    if draft.target.area is Area.DEALER:
        return _deal_to_dealer(draft, card)
    return _deal_to_seat(draft, card)


def _deal_to_dealer(draft: Draft, card: Card) -> Draft:
    poker = draft.table.game.is_poker
    if len(draft.round.dealer) >= (_MOST_POKER_CARDS if poker else _MOST_DEALER_CARDS):
        raise ImpossibleError(f"The dealer already has {len(draft.round.dealer)} cards. Click one to change it.")
    return draft.with_dealer((*draft.round.dealer, card))


def _deal_to_seat(draft: Draft, card: Card) -> Draft:
    seat, number = draft.seat, draft.target.hand
    hand = seat.hands[number - 1]
    is_hit = len(hand.cards) >= 2 and not hand.awaits_double_card
    # One card too many may be just what the floor was called for. The answer then asks what to do about it.
    may_err = not hand.ending and not any(hand_faults(draft.table, seat))
    if draft.table.game.is_poker:
        if len(hand.cards) >= _MOST_POKER_CARDS:
            raise ImpossibleError(f"Seat {seat.number} already has {len(hand.cards)} cards. Click one to change it.")
    elif is_hit and not may_err and (reason := moves.refusal(draft.table, seat, number, Move.HIT)):
        raise ImpossibleError(reason)
    dealt = draft.with_seat(with_hand(seat, number, hand.hit(card)))
    return replace(dealt, last_hand=number, stood=draft.stood - {(seat.number, number)}).advanced()


def _set_on_play(draft: Draft, card: Card) -> Draft:
    """There is one deck, so a card that a full hand does not hold can only be the dealer's."""
    seat = draft.seat
    if card not in seat.cards:
        if len(seat.cards) >= POKER_CARDS:
            return _deal_to_dealer(draft.aimed(DEALER), card)
        draft = draft.with_seat(replace(seat, hand=seat.hand.hit(card)))
    played = toggle_play(draft, card)
    return played.advanced() if len(played.seat.play) == MOST_PLAYED else played


def toggle_play(draft: Draft, card: Card) -> Draft:
    seat = draft.seat
    if card in seat.play:
        return draft.with_seat(replace(seat, play=tuple(each for each in seat.play if each != card)))
    if len(seat.play) >= MOST_PLAYED:
        raise ImpossibleError("At most five cards go on Play. Pick one of them to move it back.")
    return draft.with_seat(replace(seat, play=(*seat.play, card)))


def _swapped(cards: Cards, index: int, card: Card) -> Cards:
    return (*cards[:index], card, *cards[index + 1 :])


def replace_card(draft: Draft, card: Card) -> Draft:
    """Put it in place of the card that is singled out."""
    index = draft.target.card
    assert index is not None
    old, cards = draft.target_cards[index], _swapped(draft.target_cards, index, card)
    if draft.target.area is Area.DEALER:
        return draft.with_dealer(cards).aimed(DEALER)
    number = draft.target.hand
    seat = with_hand(draft.seat, number, replace(draft.seat.hands[number - 1], cards=cards))
    pair = seat.first_two
    if seat.split and old in pair and Counter(pair) - Counter(hand.cards[0] for hand in seat.split if hand.cards):
        # It was one of the two cards dealt, which the side wagers look at.
        seat = replace(seat, hand=Hand(_swapped(pair, 0 if number == 1 else int(pair[1] == old), card)))
    seat = replace(seat, play=tuple(card if each == old else each for each in seat.play))
    return draft.with_seat(seat).aimed(DEALER)


def acting_hand(draft: Draft, move: Move) -> tuple[int, str]:
    """The hand that a move is meant for, and why it cannot make it. The target may already have moved on from it."""
    if draft.table.game.is_poker:
        return 1, f"{draft.table.game.name} has no such move."
    aimed = [draft.target.hand] if draft.target.area is Area.HAND else []
    reasons = {
        number: moves.refusal(draft.table, draft.seat, number, move)
        for number in (*aimed, min(draft.last_hand, len(draft.seat.hands)))
    }
    number, reason = min(reasons.items(), key=lambda each: bool(each[1]))
    return number, reason and reason + _way_around(draft, draft.seat.hands[number - 1], move)


def _way_around(draft: Draft, hand: Hand, move: Move) -> str:
    """For a move that is refused, though it may well have been made at the real table."""
    table, option = draft.table, {Move.SURRENDER: "surrender", Move.DOUBLE: "double_double"}.get(move, "")
    if move is Move.DOUBLE and len(hand.cards) == 3 and not hand.doubles:
        return f" If {hand.cards[-1].face} was the double card, click it on the felt and say so."
    if option in table.game.options and not getattr(table.options, option) and (move is Move.SURRENDER or hand.doubles):
        return " If your house allows it, switch it on under Pays, meters."
    return ""


def make_move(draft: Draft, move: Move) -> Draft:
    if move is Move.STAND:
        return move_on(draft)
    number, reason = acting_hand(draft, move)
    if reason:
        raise ImpossibleError(reason)
    seat, hand = draft.seat, draft.seat.hands[number - 1]
    draft = draft.aimed(Target(hand=number))
    if move is Move.HIT:
        return draft
    if move is Move.DOUBLE:
        return draft.with_seat(with_hand(seat, number, hand.doubled()))
    if move is Move.SPLIT:
        stood = frozenset(each for each in draft.stood if each[0] != seat.number or each[1] < number)
        return replace(draft.with_seat(moves.split(seat, number)), stood=stood)
    return draft.with_seat(with_hand(seat, number, hand.ended(Ending(move)))).advanced()


def stand_refusal(draft: Draft) -> str:
    if draft.target.area is not Area.HAND:
        return "No hand is waiting for a card. The next card goes to the dealer."
    return moves.refusal(draft.table, draft.seat, draft.target.hand, Move.STAND)


def move_on(draft: Draft) -> Draft:
    """Nothing more goes here: the hand stands, or the cards on Play are set."""
    target = draft.target
    if target.card is not None:
        return draft.done_mending()
    if target == DEALER:
        return draft
    if target == PLAY:
        return draft.aimed(Target() if len(draft.seat.cards) < POKER_CARDS else DEALER)
    stood = replace(draft, stood=draft.stood | {(draft.seat_number, target.hand)}).advanced()
    ring = places(stood)
    return stood if stood.target != target else stood.aimed(ring[ring.index(target) + 1])


def take_back(draft: Draft) -> Draft:
    """Remove the card that is singled out, or the last card or move at the target, or the nearest one before it."""
    if draft.target.card is not None:
        return _remove_card(draft, draft.target.card)
    seat, dealer = draft.seat, draft.round.dealer
    if draft.target == DEALER and dealer:
        return draft.with_dealer(dealer[:-1])
    if draft.target == PLAY and seat.play:
        return toggle_play(draft, seat.play[-1])
    reached = draft.target.hand if draft.target.area is Area.HAND else len(seat.hands)
    for number in (*range(reached, 0, -1), *range(len(seat.hands), reached, -1)):
        hand = seat.hands[number - 1]
        if len(hand.cards) > bool(seat.split):
            seat = with_hand(seat, number, _shortened(hand))
            seat = replace(seat, play=tuple(card for card in seat.play if card in seat.cards))
            return replace(draft.with_seat(seat), stood=frozenset()).aimed(Target(hand=number))
    return draft.with_seat(replace(seat, split=())).aimed(Target())


def _remove_card(draft: Draft, index: int) -> Draft:
    """A double, surrender or rescue that came after the card goes with it."""
    place, cards = draft.target._replace(card=None), (*draft.target_cards[:index], *draft.target_cards[index + 1 :])
    if place == DEALER:
        return draft.with_dealer(cards).aimed(place)
    if draft.seat.split and index == 0:
        raise ImpossibleError("This card came from the pair that was split. Change it, or take back the split.")
    doubles = tuple(double for double in draft.seat.hands[place.hand - 1].doubles if double.after < index)
    seat = with_hand(draft.seat, place.hand, Hand(cards, doubles))
    shorter = draft.with_seat(replace(seat, play=tuple(card for card in seat.play if card in seat.cards)))
    return shorter.done_mending() if len(cards) >= 2 and not draft.table.game.is_poker else shorter.aimed(place)


def _shortened(hand: Hand) -> Hand:
    if hand.ending:
        return replace(hand, ending=None)
    if hand.awaits_double_card:
        return replace(hand, doubles=hand.doubles[:-1])
    return replace(hand, cards=hand.cards[:-1])
