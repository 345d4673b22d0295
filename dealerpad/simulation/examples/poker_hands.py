"""Shapes for Daredevil Poker's wagers."""

from collections.abc import Iterable

from dealerpad.engine.cards import ACE, DECK, KING, QUEEN, RANKS, Card, Cards
from dealerpad.engine.poker import Category, best_hand
from dealerpad.simulation.examples.sketch import SUITS, Picker, Shape, Shapes, Sketch, run
from dealerpad.simulation.strategy import cards_that_make


def _seven(pick: Picker, cards: Iterable[Card] = (), without: Cards = ()) -> Cards:
    """The cards, made up to seven from the rest of the deck."""
    held = tuple(cards)
    others = [card for card in pick.rng.sample(DECK, 14) if card not in held + without]
    return pick.shuffled((*held, *others)[:7])


def _of_a_kind(pick: Picker, sizes: tuple[int, ...]) -> list[Card]:
    ranks = pick.rng.sample(RANKS, len(sizes))
    return [Card(rank, suit) for rank, size in zip(ranks, sizes, strict=True) for suit in pick.rng.sample(SUITS, size)]


def _of_kinds(*ways: tuple[int, ...]) -> Shape:
    """Each way counts the cards of each rank: (3, 2) is a full house."""
    return lambda pick: Sketch(_seven(pick, _of_a_kind(pick, pick.rng.choice(ways))))


def _run_topped_by(least: int, most: int) -> Shape:
    return lambda pick: Sketch(_seven(pick, pick.cards(run(pick.rng.randint(least, most), 5), SUITS)))


def _suited_run(pick: Picker) -> Sketch:
    length = pick.rng.randint(3, 7)
    return Sketch(_seven(pick, pick.suited(run(ACE if pick.chance(0.25) else pick.rng.randint(length, ACE), length))))


def _broken_run(pick: Picker) -> Sketch:
    top = pick.rng.randint(6, ACE)
    ranks = (KING, ACE, 2) if pick.chance(0.5) else (top, top - 1, top - 3, top - 4)
    return Sketch(_seven(pick, pick.suited(ranks)))


def _royal_with_king_queen(pick: Picker) -> Sketch:
    return Sketch(pick.shuffled(pick.suited(run(ACE, 5)) + pick.suited((KING, QUEEN))))


def _of_one_suit(least: int, most: int) -> Shape:
    return lambda pick: Sketch(_seven(pick, pick.suited(pick.rng.sample(RANKS, pick.rng.randint(least, most)))))


def _of_one_color(count: int) -> Shape:
    def shape(pick: Picker) -> Sketch:
        red = pick.chance(0.5)
        return Sketch(_seven(pick, pick.rng.sample([card for card in DECK if card.is_red is red], count)))

    return shape


def _unpaired(pick: Picker, top: int) -> Cards:
    return pick.shuffled(pick.cards((top, *pick.rng.sample(range(2, top), 6)), SUITS))


def _dealer_high_card(*tops: int) -> Shape:
    """A dealer with nothing, against any hand."""

    def shape(pick: Picker) -> Sketch:
        while True:
            dealer = _unpaired(pick, pick.rng.choice(tops))
            if best_hand(dealer).category is Category.HIGH_CARD:
                return Sketch(_seven(pick, without=dealer), dealer)

    return shape


def _winning_hand(pick: Picker) -> Sketch:
    """A hand that beats a qualifying dealer, with as few cards on Play as it takes."""
    while True:
        dealer = _unpaired(pick, KING) if pick.chance(0.3) else _seven(pick)
        player = _seven(pick, pick.cards([ACE] if pick.chance(0.3) else []), without=dealer)
        to_beat, best = best_hand(dealer), best_hand(player)
        for count in range(cards_that_make(best.category), 6):
            if to_beat.qualifies and best_hand(best.cards[:count]).strength > to_beat.strength:
                return Sketch(player, dealer, play=best.cards[:count])


def _missing_kicker(pick: Picker) -> Sketch:
    """The dealer's own pair, played without a kicker."""
    while True:
        four = tuple(_of_a_kind(pick, (4,)))
        dealer = _seven(pick, four[:2], without=four[2:])
        if best_hand(dealer).category is Category.PAIR:
            return Sketch(_seven(pick, four[2:], without=dealer), dealer, play=four[2:])


def _two_hands(pick: Picker) -> Sketch:
    """Where they share a card, the sketch does not fit the deck and is dropped."""
    player, dealer = (pick.rng.choice(ANY_SEVEN)(pick).player for _ in range(2))
    return Sketch(player, dealer)


_SETS, _PAIRS = _of_kinds((4,), (3, 2), (3,)), _of_kinds((2, 2), (2, 2, 2))
_STRAIGHT, _AROUND_THE_ACE = _run_topped_by(5, ACE), _run_topped_by(2, 4)
ANY_SEVEN = (_SETS, _PAIRS, _STRAIGHT, _suited_run, _of_one_suit(0, 7), _of_one_color(6))
ANY_TWO_HANDS = (_two_hands, _dealer_high_card(QUEEN, KING, ACE))
ANTE = Shapes((_winning_hand,), (_missing_kicker,))
SAFETY_NET = Shapes((_dealer_high_card(QUEEN, QUEEN, QUEEN - 1),), (_dealer_high_card(KING),))
PRIME_7 = Shapes((_of_one_color(6),), (_of_one_color(5),))
FLUSH = Shapes((_of_one_suit(4, 7),), (_of_one_color(5), _of_one_suit(3, 3)))
STRAIGHT_FLUSH = Shapes((_suited_run,), (_broken_run, _STRAIGHT))
POKER_HAND = Shapes(
    (_SETS, _STRAIGHT, _of_one_suit(5, 5), _suited_run, _suited_run, _royal_with_king_queen),
    (_PAIRS, _AROUND_THE_ACE, _of_one_suit(4, 4)),
)
