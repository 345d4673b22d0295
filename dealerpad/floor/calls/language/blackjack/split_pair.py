"""Finds the two cards that were split, which are said before the word or just after it."""

from dealerpad.engine.cards import TEN
from dealerpad.floor.calls.facts import TEN_VALUES, SaidCard, SaidHand
from dealerpad.floor.calls.language.hand_words import HandWords
from dealerpad.floor.calls.language.kinds import LOOKS, SPLITS
from dealerpad.floor.calls.language.tokens import Token, WordError, cards_of


def take_pair(tokens: list[Token]) -> tuple[SaidHand, list[Token]]:
    """With the tokens that are left. The hand has two cards, or none where they were not said."""
    split = next(at for at, token in enumerate(tokens) if token.kind in SPLITS)
    taken = [at for at in range(split) if cards_of(tokens[at]) or tokens[at].kind in LOOKS]
    restated = None
    for at, token in enumerate(tokens[split + 1 :], split + 1):
        cards = [card for each in taken for card in cards_of(tokens[each])]
        if token.is_beside(*LOOKS) or _is_of_the_pair(token, cards, tokens[at + 1 : at + 2]):
            taken.append(at)
        elif token.kind not in ("hand_count", "times", "named"):
            restated = at if _is_restated(token, cards) else None
            break
    words = HandWords()
    for at in taken:
        words.add(tokens[at])
    rest = [token for at, token in enumerate(tokens) if at not in taken and at != restated]
    return _as_a_pair(words.said(), tokens[split]), rest


def _is_of_the_pair(token: Token, known: list[SaidCard], following: list[Token]) -> bool:
    more = cards_of(token)
    if not more or len(known) + len(more) > 2 or token.follows("got"):
        return False
    if known:
        return not token.follows(",") and more[0].values == known[0].values
    return len(more) == 2 or not token.is_apart or any(cards_of(each)[:1] == more for each in following)


def _is_restated(token: Token, known: list[SaidCard]) -> bool:
    """ "He had 8 8 and split the 8s"."""
    return len(known) == len(cards_of(token)) == 2 and token.follows("the") and not token.is_apart


def _as_a_pair(hand: SaidHand, split: Token) -> SaidHand:
    """ "Tens" may be any two cards that count ten."""
    cards = [SaidCard(TEN_VALUES) if card == SaidCard((TEN,)) else card for card in hand.cards]
    if len(cards) > 2 or (len(cards) == 2 and not cards[0].values & cards[1].values):
        raise WordError("Only two cards of equal value can be split.", split)
    return hand._replace(steps=(SaidCard(cards[0].ranks),) * 2 if len(cards) == 1 else tuple(cards))


def with_leads(pair: tuple[SaidCard, ...], leads: tuple[SaidCard, SaidCard]) -> tuple[SaidCard, ...]:
    """The pair, with whatever more the hands that it became say of it."""
    if not pair or all(each.card for each in pair):
        return pair or leads
    return tuple(lead if _is_narrower(lead, card) else card for card, lead in zip(pair, leads, strict=True))


def _is_narrower(card: SaidCard, than: SaidCard) -> bool:
    return set(card.ranks) <= set(than.ranks) and set(card.suits) <= set(than.suits)
