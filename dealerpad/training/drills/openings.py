"""Openings for the main game's skills: the first cards of a round that will probably show the skill once played out."""

from collections.abc import Callable
from typing import NamedTuple

from dealerpad.engine.cards import ACE, KING, Card, Cards
from dealerpad.engine.poker import best_hand
from dealerpad.engine.rounds import Ending, Hand
from dealerpad.simulation.examples import poker_hands
from dealerpad.simulation.examples.sketch import SUITS, Picker
from dealerpad.training.skills import Sum


class Opening(NamedTuple):
    hand: Hand = Hand()
    dealer: Cards = ()
    split: tuple[Hand, ...] = ()
    play: Cards = ()
    plays_on: bool = True  # whether the player has decisions left


Opener = Callable[[Picker], Opening]


def _cards(pick: Picker, *ranks: int) -> Cards:
    return pick.shuffled(pick.cards(ranks, SUITS))


def _making(pick: Picker, *totals: int) -> Cards:
    """Two cards with no ace that make one of these totals."""
    points = pick.rng.choice(totals)
    first = pick.rng.randint(max(2, points - 10), min(10, points - 2))
    return _cards(pick, *(pick.ten() if each == 10 else each for each in (first, points - first)))


def _any(pick: Picker) -> Opening:
    return Opening()


def _blackjack(pick: Picker) -> Opening:
    return Opening(Hand(_cards(pick, ACE, pick.ten())))


def _both_blackjacks(pick: Picker) -> Opening:
    return _blackjack(pick)._replace(dealer=_cards(pick, ACE, pick.ten()))


def _split_21(pick: Picker) -> Opening:
    aces = _cards(pick, ACE, ACE)
    hands = tuple(Hand((ace, *_cards(pick, pick.ten()))) for ace in aces)
    return Opening(Hand(aces), split=hands, plays_on=False)


def _ace_up(pick: Picker) -> Opening:
    return Opening(dealer=pick.cards((ACE, pick.ten()) if pick.chance(0.7) else (ACE,)))


def _double(pick: Picker) -> Opening:
    cards = _making(pick, 8, 9, 10, 11, 12) if pick.chance(0.6) else _cards(pick, ACE, pick.rng.randint(2, 8))
    while not pick.table.options.double_on.allows(cards):
        cards = _making(pick, 9, 10, 11)
    return Opening(Hand(cards).doubled().hit(pick.card()), plays_on=False)


def _double_double(pick: Picker) -> Opening:
    hand = Hand(_making(pick, 5, 6, 7, 8))
    for _ in range(pick.rng.randint(1, 2)):
        hand = hand.doubled().hit(*_cards(pick, pick.rng.randint(2, 4)))
    return Opening(hand.doubled().hit(pick.card()), plays_on=False)


def _rescue(pick: Picker) -> Opening:
    again = pick.table.options.double_double and pick.chance(0.6)
    hand = (_double_double if again else _double)(pick).hand
    # Nobody rescues a good hand, so one that came out well is left to be settled.
    return Opening(hand.ended(Ending.RESCUE) if hand.total.points < 17 else hand, plays_on=False)


def _surrender(pick: Picker) -> Opening:
    hand = Hand(_making(pick, 14, 15, 16)).ended(Ending.SURRENDER)
    return Opening(hand, _cards(pick, pick.rng.choice((9, pick.ten(), ACE))), plays_on=False)


def _pair(pick: Picker) -> Opening:
    rank = pick.rng.choice((2, 3, 4, 6, 7, 8, 9, ACE))
    return Opening(Hand(_cards(pick, rank, rank)))


def _stiff_dealer(pick: Picker) -> Opening:
    cards = _making(pick, 12, 13, 14, 15, 16)
    return pick.rng.choice((_any, _any, _pair, _double))(pick)._replace(dealer=cards)


def _twenty_one(pick: Picker) -> Opening:
    if pick.table.options.matched_20 and pick.chance(0.4):
        return Opening(Hand(_cards(pick, pick.ten()) * 2), _making(pick, 20))
    return Opening(Hand((*_making(pick, 11), *_cards(pick, pick.ten()))), _making(pick, 11, 20))


def _small_card(pick: Picker) -> Card:
    return _cards(pick, pick.rng.choice((ACE, ACE, 2, 3, 4, 5, 6, 7, 8, 9, pick.ten())))[0]


def long_hand(pick: Picker) -> Hand:
    """Three cards or more, rich in aces. It may stop anywhere, or bust."""
    hand = Hand(tuple(_small_card(pick) for _ in range(2)))
    stops_at = pick.rng.randint(13, 18)
    while hand.total.points < 21 and (len(hand.cards) < 3 or hand.total.points - 4 * hand.total.soft < stops_at):
        hand = hand.hit(_small_card(pick))
    return hand


def request(pick: Picker) -> Hand:
    """Two cards that ask to split, or that have doubled and wait for their card. About half are free."""
    rng = pick.rng
    pairs = (_pair(pick).hand.cards, _cards(pick, pick.ten(), pick.ten()), _cards(pick, *[rng.choice((4, 5))] * 2))
    if pick.chance(0.4):
        return Hand(rng.choice(pairs))
    others = (_making(pick, 8, 12), _cards(pick, ACE, rng.randint(6, 9)), pairs[2])
    return Hand(_making(pick, 9, 10, 11) if pick.chance(0.4) else rng.choice(others)).doubled()


def seven_to_read(pick: Picker) -> Cards:
    shapes = poker_hands.POKER_HAND
    if pick.chance(0.4):
        return tuple(pick.rng.sample(pick.table.game.deck, 7))
    return pick.rng.choice((*shapes.winners[:4], *shapes.decoys))(pick).player


def seven_near_qualifying(pick: Picker) -> Cards:
    """Low cards under a jack, queen or king. Some hide a straight, a flush or a small pair."""
    top = pick.rng.choice((KING - 2, KING - 1, KING - 1, KING - 1, KING))
    ranks = pick.rng.sample(range(2, top), 6)
    return _cards(pick, top, *ranks[:5], ranks[0] if pick.chance(0.1) else ranks[5])


def _no_qualifier(pick: Picker) -> Opening:
    return Opening(dealer=seven_near_qualifying(pick))


def _same_hand(pick: Picker) -> Opening:
    """The player holds the dealer's top cards in other suits, and plays them with kickers or without."""
    dealer = tuple(pick.rng.sample(pick.table.game.deck, 7))
    best, free = best_hand(dealer).cards, [card for card in pick.shuffled(pick.table.game.deck) if card not in dealer]
    play: list[Card] = []
    for card in best[: pick.rng.choice((1, 2, 2, 2, 3, 3, 4, 4, 5))]:
        play += [other for other in free if other.rank == card.rank and other not in play][:1]
    if 0 < len(play) < 5 and pick.chance(0.7):
        held = {card.rank for card in play}
        kickers = [card for card in free if card.rank not in held]
        higher = [card for card in kickers if card.rank > best[len(play)].rank]
        play.append(pick.rng.choice(higher if higher and pick.chance(0.8) else kickers))
    return Opening(Hand(tuple(play)), dealer, play=tuple(play))


OPENERS: dict[str, tuple[Opener, ...]] = {
    Sum.THREE_TO_TWO: (_blackjack,),
    Sum.SIX_TO_FIVE: (_blackjack,),
    Sum.INSURANCE: (_ace_up,),
    Sum.WIN_LOSE_PUSH: (_any,),
    Sum.DOUBLES: (_double,),
    Sum.SURRENDER: (_surrender,),
    Sum.LAMMERS: (_pair, _pair, _double),
    Sum.DEALER_22: (_stiff_dealer,),
    Sum.AUTOMATIC_WIN: (_twenty_one,),
    Sum.DOUBLE_DOUBLE: (_double_double,),
    Sum.RESCUE: (_rescue,),
    Sum.QUALIFYING: (_no_qualifier,),
    Sum.KICKERS: (_same_hand,),
}
# Hands that look as if they showed the skill, and are settled another way.
LOOKALIKES: dict[str, tuple[Opener, ...]] = {
    Sum.THREE_TO_TWO: (_split_21, _both_blackjacks),
    Sum.SIX_TO_FIVE: (_split_21, _both_blackjacks),
    Sum.DEALER_22: (_stiff_dealer,),
}
