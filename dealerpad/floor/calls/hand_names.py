"""The words for cards that are partly known, for totals, and for poker hands."""

from collections.abc import Sequence

from dealerpad.engine.cards import ACE, RANK_NAMES, Card, Suit
from dealerpad.engine.poker import BEST, Category
from dealerpad.floor.calls.facts import (
    ANY_RANK,
    ANY_SUIT,
    BLACK,
    BUST,
    NO_QUALIFIER,
    QUALIFIES,
    RED,
    STANDING,
    TEN_VALUES,
    Ladder,
    Points,
    SaidCard,
    Shape,
    Suits,
)

_CATEGORIES = {
    Category.HIGH_CARD: ("high card", "{0} high"),
    Category.PAIR: ("one pair", "a pair of {0}s"),
    Category.TWO_PAIR: ("two pair", "{0}s up"),
    Category.TRIPS: ("trips", "trip {0}s"),
    Category.STRAIGHT: ("a straight", "a {0}-high straight"),
    Category.FLUSH: ("a flush", "a {0}-high flush"),
    Category.FULL_HOUSE: ("a full house", "{0}s full"),
    Category.QUADS: ("quads", "quad {0}s"),
    Category.STRAIGHT_FLUSH: ("a straight flush", "a {0}-high straight flush"),
}
_MADE_OF = {Category.HIGH_CARD: 1, Category.PAIR: 2, Category.TRIPS: 3, Category.TWO_PAIR: 4, Category.QUADS: 4}


def suits_words(suits: Suits) -> str:
    if suits in (RED, BLACK):
        return "red" if suits == RED else "black"
    return suits[0].word if len(suits) == 1 else ", ".join(f"not {suit.word}" for suit in Suit if suit not in suits)


def card_words(said: SaidCard) -> str:
    if said.card:
        return said.card.face
    if said.ranks == ANY_RANK:
        return f"one {said.suit.word[:-1]}" if said.suit else ""
    if said.suit:
        return f"{_rank_words(said)} of {said.suit.word}"
    return _rank_words(said) if said.suits == ANY_SUIT else f"a {suits_words(said.suits)} {_rank_words(said)}"


def _rank_words(said: SaidCard) -> str:
    if said.rank:
        return Card(said.rank, Suit.SPADES).corner
    return "ten-value" if said.ranks == TEN_VALUES else "face card"


def cards_words(cards: Sequence[SaidCard]) -> str:
    """ "K♥ Q♦", "K-Q", or "a 9", which without its article would be a total."""
    words = [card_words(card) for card in cards]
    if all(card.card for card in cards):
        return " ".join(words)
    if len(cards) == 1 and words[0] and not words[0].startswith(("a ", "one ")):
        return f"{'an' if words[0][0] in '8A' else 'a'} {words[0]}"
    return ("-" if all(card.rank and card.suits == ANY_SUIT for card in cards) else ", ").join(words)


def points_words(points: Points) -> str:
    if points.exactly is not None:
        is_hard = points.soft is False or points.least <= 10  # a bare "9" would be a card
        return f"{'soft ' if points.soft else 'hard ' if is_hard else ''}{points.least}"
    if points in (BUST, STANDING):
        return "busts" if points == BUST else "does not bust"
    if points.soft is False:
        return "stiff"
    return "hit" if points.least == 2 else f"{points.most} or less"


def shape_words(shape: Shape) -> str:
    ladder, least, _, suits = shape
    if shape in (QUALIFIES, NO_QUALIFIER):
        return "qualifies" if shape == QUALIFIES else "does not qualify"
    if ladder is Ladder.COLOR:
        return f"{least[0]} cards of one color" if suits == ANY_SUIT else f"{least[0]} {suits_words(suits)} cards"
    if ladder is Ladder.SUIT:
        return f"{least[0]}-card flush" if suits == ANY_SUIT else f"{least[0]} cards in {suits[0].word}"
    return _run_words(*least) if ladder is Ladder.RUN else _strength_words(least)


def _run_words(length: int, top: int | None = None) -> str:
    if top == ACE and length >= BEST:
        return f"{length}-card royal"
    return f"{length}-card straight flush" + (f", {RANK_NAMES[top]} high" if top else "")


def _strength_words(strength: tuple[int, ...]) -> str:
    if strength == (Category.STRAIGHT_FLUSH, ACE):
        return "a royal"
    category, ranks = Category(strength[0]), [RANK_NAMES[rank] for rank in strength[1:]]
    plain, ranked = _CATEGORIES[category]
    words = ranked.format(ranks[0]).replace("a ace", "an ace").replace("a 8", "an 8") if ranks else plain
    if category is Category.FULL_HOUSE and len(ranks) > 3:
        return f"{words} of {ranks[3]}s"
    if category is Category.TWO_PAIR and len(ranks) > 2:
        words = f"two pair, {ranks[0]}s and {ranks[2]}s"
    return f"{words}, {ranks[-1]} kicker" if len(ranks) > _MADE_OF.get(category, BEST) else words
