"""What the buttons under the felt put in: cards and moves for a round, and otherwise words for the line."""

from dataclasses import replace
from typing import TYPE_CHECKING

from dealerpad.engine.cards import Card, Suit
from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.moves import Move
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calculator import card_edits
from dealerpad.floor.calculator.draft import DEALER, Draft, Target

if TYPE_CHECKING:
    from dealerpad.floor.calls.facts import SaidHand

_NO_SURRENDER = "This table does not offer surrender. If your house allows it, switch it on under Pays, meters."
_SPOKEN_MOVES = {Move.HIT: "hit", Move.STAND: "stands", Move.DOUBLE: "doubled", Move.SPLIT: "split"}


def pick_card(draft: Draft, card: Card) -> Draft:
    if draft.is_spoken:
        _check_in_shoe(draft, [card])
        return say_of_hand(draft, card.face)
    return card_edits.add_card(draft, card)


def pick_rank(draft: Draft, rank: int) -> Draft:
    cards = [Card(rank, suit) for suit in Suit]
    _check_in_shoe(draft, cards)
    if draft.singled_out:
        raise ImpossibleError("To take a card's suit away, delete it in the line above.")
    return say_of_hand(draft, cards[0].corner)


def _check_in_shoe(draft: Draft, cards: list[Card]) -> None:
    gone = card_edits.unavailable(draft)
    if all(card in gone for card in cards):
        raise ImpossibleError(gone[cards[0]])


def make_move(draft: Draft, move: Move) -> Draft:
    """On a split, Stand goes on to the next hand. Otherwise it hands the next card to the dealer."""
    if not draft.is_spoken:
        return card_edits.make_move(draft, move)
    if move is not Move.STAND:
        players = draft if draft.target != DEALER else draft.aimed(Target())
        return say_of_hand(players, _SPOKEN_MOVES.get(move, move.value))
    return say_of_hand(draft, "next hand") if _has_another_hand(draft) else draft.aimed(DEALER)


def _split_hands(draft: Draft) -> "tuple[SaidHand, ...]":
    from dealerpad.floor.calculator.call_edits import reply_of

    reply = reply_of(draft)
    return next((seat.split for seat in reply.call.seats if seat.number == draft.seat_number), ()) if reply else ()


def _has_another_hand(draft: Draft) -> bool:
    return draft.target != DEALER and any(len(hand.steps) < 2 for hand in _split_hands(draft)[-1:])


def end_hand(draft: Draft, total: str) -> Draft:
    """A total that a hand ends on. Once the player's hands have all ended, the next is the dealer's."""
    ended = say_of_hand(draft, total)
    return ended if _has_another_hand(ended) else ended.aimed(DEALER)


def move_refusal(draft: Draft, move: Move) -> str:
    """A call's moves are judged when they have been said."""
    if draft.is_spoken:
        is_barred = move is Move.SURRENDER and not draft.table.offers_surrender
        return _NO_SURRENDER if is_barred else ""
    return card_edits.stand_refusal(draft) if move is Move.STAND else card_edits.acting_hand(draft, move)[1]


def say_of_hand(draft: Draft, words: str) -> Draft:
    from dealerpad.floor.calculator.call_edits import add_to_hand  # a start does not wait for the reader of calls

    return add_to_hand(draft, words)


def say(draft: Draft, words: str) -> Draft:
    from dealerpad.floor.calculator.call_edits import add_words

    return add_words(draft, words)


def reword(draft: Draft, text: str) -> Draft:
    from dealerpad.floor.calculator.call_edits import with_call

    return with_call(draft, text)


def retyped(draft: Draft) -> Draft:
    """After its table has changed."""
    return reword(draft, draft.dispute.call) if draft.dispute.call else draft


def name_hand(draft: Draft, wager: Wager, event: str) -> Draft:
    from dealerpad.floor.calls.wording import wager_name

    said = say(draft, f'{wager_name(draft.table, wager)} "{event}"')
    return replace(said, wager=wager) if wager in draft.table.paytables else said


def take_back(draft: Draft) -> Draft:
    """The last card or move of a round, or the last word of a call."""
    if not draft.is_spoken:
        return card_edits.take_back(draft)
    return reword(draft, draft.dispute.call.rstrip(" ,.").rpartition(" ")[0].rstrip(" ,"))
