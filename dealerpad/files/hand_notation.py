"""Cards and hands as people type them, with their doubles and endings."""

import re
from contextlib import suppress

from dealerpad.engine.cards import CARD_NAMED, Card, Cards
from dealerpad.engine.errors import UnreadableError
from dealerpad.engine.money import plain
from dealerpad.engine.rounds import Double, Ending, Hand
from dealerpad.files.card_words import RANK_SIGNS, in_short
from dealerpad.files.limits import LONGEST_HAND
from dealerpad.files.names import nearest, quoted, tidy
from dealerpad.files.notation import SUIT_SIGNS, read_money

_SUIT = f"[{''.join(SUIT_SIGNS)}]"
_MOVES = ("double", *Ending)
_HAND_PART = (
    rf"(?P<rank>10|[2-9tjqka])(?: (?![a-z]))?(?P<suit>{_SUIT})"
    # A figure after "double" is an amount, unless a suit makes it the double card.
    rf"|(?P<double>double)(?: down)?(?:(?: for less)?(?: for)?[ ,]*\(?(?P<amount>-?(?:\$ ?)?-?\.?\d"
    rf"(?:[\d.]|,(?=\d+(?![\d]|{_SUIT})))*+(?! ?[^\x00-\x7f]|[a-z]))\)?)?"
    rf"|(?P<ending>{'|'.join(Ending)})|[ ,;]+"
)


def read_card(text: str) -> Card:
    cards = read_cards(text)
    if len(cards) != 1:
        raise UnreadableError(f"{quoted(text)} is not one card. Write a rank and a suit, such as Th or 10h.")
    return cards[0]


def read_cards(text: str) -> Cards:
    hand = read_hand(text)
    if hand.doubles or hand.ending:
        raise UnreadableError(f'Only cards belong here, not "{hand.ending or "double"}".')
    return hand.cards


def read_hand(text: str) -> Hand:
    """Cards in order, with double, double $10, surrender and rescue where they happened."""
    if len(text) > LONGEST_HAND * 25:
        raise UnreadableError(f"This is too long for a hand. The limit is {LONGEST_HAND} cards.")
    typed = tidy(text)
    try:
        hand = Hand(tuple([CARD_NAMED[word.capitalize()] for word in typed.split()]))
    except KeyError:
        hand = _read_in_any_spelling(typed)
    if len(hand.cards) > LONGEST_HAND:
        raise UnreadableError(f"{len(hand.cards)} cards are too many for a hand. The limit is {LONGEST_HAND}.")
    return hand


def _read_in_any_spelling(typed: str) -> Hand:
    """A fault is told of the text as it was typed, not as it was shortened."""
    try:
        return _read_played_hand(typed)
    except UnreadableError:
        with suppress(UnreadableError):
            return _read_played_hand(in_short(typed))
        raise


def _read_played_hand(typed: str) -> Hand:
    cards: list[Card] = []
    doubles: list[Double] = []
    ending, at = None, 0
    pattern = re.compile(_HAND_PART, re.ASCII | re.IGNORECASE)
    while at < len(typed):
        part = pattern.match(typed, at)
        if part is None:
            raise UnreadableError(_not_a_card(typed, at))
        if ending and part.lastgroup:
            raise UnreadableError(f'"{ending}" ends a hand, so {quoted(typed[at:])} cannot follow it.')
        if part["rank"]:
            cards.append(Card(RANK_SIGNS[part["rank"].lower()], SUIT_SIGNS[part["suit"].lower()]))
        elif part["double"]:
            doubles.append(Double(len(cards), read_money(part["amount"]) if part["amount"] else None))
        elif part["ending"]:
            ending = Ending(part["ending"].lower())
        at = part.end()
    return Hand(tuple(cards), tuple(doubles), ending)


def _not_a_card(typed: str, at: int) -> str:
    word = re.split("[ ,;]", typed[:at])[-1] + re.split("[ ,;]", typed[at:])[0]
    if word.lower() in RANK_SIGNS:
        return f"{quoted(word)} needs a suit: s, h, d or c, as in {word.upper()}h."
    if word.lower() == "split":
        return '"split" is not part of a hand. Give the first two cards, and then each split hand by itself.'
    if move := nearest(word, _MOVES):
        return f'{quoted(word)} is not a card. Did you mean "{move}"?'
    return f"{quoted(word)} is not a card. Write a rank (2 to 10, J, Q, K, A) and a suit (s, h, d, c), such as Qh."


def write_cards(cards: Cards) -> str:
    return " ".join(map(str, cards))


def write_hand(hand: Hand) -> str:
    words = [str(card) for card in hand.cards]
    for after, amount in reversed(hand.doubles):
        words.insert(after, "double" if amount is None else f"double ${plain(amount)}")
    return " ".join([*words, hand.ending] if hand.ending else words)
