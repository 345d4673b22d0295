"""How the simulated players play: close to the book, with a whim now and then."""

from collections.abc import Iterator
from random import Random

from dealerpad.engine.cards import ACE, Card, Cards
from dealerpad.engine.moves import Move, posted_against_double, refusal
from dealerpad.engine.poker import Category, best_hand
from dealerpad.engine.rounds import Hand, Seat
from dealerpad.engine.stakes import is_free_double, is_free_split
from dealerpad.engine.tables import Table

# The up-cards to split or double against, by the pair's value or the hand's total. An ace counts 11 here.
_SPLITS = {2: range(2, 8), 3: range(2, 8), 4: range(5, 7), 6: range(2, 7), 7: range(2, 8), 9: range(2, 10)}
_SPLITS |= dict.fromkeys((8, 11), range(2, 12))
_HARD_DOUBLES = {9: range(3, 7), 10: range(2, 10), 11: range(2, 12)}
_SOFT_DOUBLES = dict.fromkeys((13, 14), range(5, 7)) | dict.fromkeys((15, 16, 17, 18), range(4, 7))

_SHORT_HANDS = {Category.HIGH_CARD: 1, Category.PAIR: 2, Category.TRIPS: 3, Category.TWO_PAIR: 4, Category.QUADS: 4}


def choose_move(table: Table, seat: Seat, number: int, up: Card, on_a_whim: bool) -> Move:
    """The first thing that the player would like to do and the rules allow."""
    hand = seat.hands[number - 1]
    wishes = _after_double(hand, _value(up), on_a_whim) if hand.doubles else _wishes(table, hand, _value(up), on_a_whim)
    return next((move for move in wishes if not dealers_refusal(table, seat, number, move)), Move.STAND)


def dealers_refusal(table: Table, seat: Seat, number: int, move: Move) -> str:
    """The rules' reason against a move, or the table's own against a double, which the engine would still settle."""
    why = refusal(table, seat, number, move)
    if why or move is not Move.DOUBLE:
        return why
    return posted_against_double(table, seat.hands[number - 1].cards, len(seat.hands))


def _value(card: Card) -> int:
    return 11 if card.rank == ACE else card.points


def _wishes(table: Table, hand: Hand, up: int, on_a_whim: bool) -> Iterator[Move]:
    cards, (points, soft) = hand.cards, hand.total
    if len(cards) == 2 and cards[0].points == cards[1].points:
        by_the_book = up in _SPLITS.get(_value(cards[0]), ())
        if by_the_book or on_a_whim or (is_free_split(table, cards) and cards[0].points != 5):
            yield Move.SPLIT
    if not soft and points in (15, 16) and up >= (9 if points == 16 or on_a_whim else 10):
        yield Move.SURRENDER
    by_the_book = up in (_SOFT_DOUBLES if soft else _HARD_DOUBLES).get(points, ())
    if by_the_book or is_free_double(table, cards) or (on_a_whim and points <= (18 if soft else 12)):
        yield Move.DOUBLE
    if _wants_card(points, soft, up) != (on_a_whim and not soft and 12 <= points <= 16):
        yield Move.HIT


def _wants_card(points: int, soft: bool, up: int) -> bool:
    if soft:
        return points < 18 or (points == 18 and up >= 9)
    return points < 12 or (points == 12 and up < 4) or (points < 17 and up >= 7)


def _after_double(hand: Hand, up: int, on_a_whim: bool) -> Iterator[Move]:
    points, soft = hand.total
    if points <= 11 or (soft and points <= 18) or (points <= 13 and on_a_whim):
        yield Move.DOUBLE
    if points <= 16 and (up >= 8 or on_a_whim):
        yield Move.RESCUE


def cards_that_make(category: Category) -> int:
    """How many cards a poker hand takes without its kickers."""
    return _SHORT_HANDS.get(category, 5)


def choose_play(cards: Cards, rng: Random) -> Cards:
    """Daredevil Poker: the fewest cards that keep the hand's rank, since fewer pay more. Some add kickers."""
    best = best_hand(cards)
    count = cards_that_make(best.category)
    if best.category in (Category.TWO_PAIR, Category.FULL_HOUSE) and best.cards[0].rank > 11 and rng.random() < 0.4:
        count -= 2
    elif rng.random() < 0.25:
        count = rng.randint(count, 5)
    return best.cards[:count]
