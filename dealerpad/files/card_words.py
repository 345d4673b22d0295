"""The words and characters that people use for cards, in files and in floor calls alike."""

import re

from dealerpad.engine.cards import ACE, JACK, KING, QUEEN, RANK_LETTERS, TEN, Card, Suit

RANK_SIGNS = {letter.lower(): rank for rank, letter in RANK_LETTERS.items()} | {"10": TEN}
SMALL_NUMBERS = dict(
    zip(["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"], range(1, 11), strict=True)
)
RANK_WORDS = {"ace": ACE, "deuce": 2, "trey": 3, "jack": JACK, "queen": QUEEN, "king": KING}
_SPOKEN = RANK_WORDS | {word: rank for word, rank in SMALL_NUMBERS.items() if rank > 1}
PLURAL_RANKS = {word + ("es" if word == "six" else "s"): rank for word, rank in _SPOKEN.items()}
SUIT_WORDS = {word: suit for suit in Suit for word in (suit.word, suit.word[:-1])}
_CARD = "(?:10|[2-9tjqka])[shdc♠♥♦♣♤♡♢♧❤]"
# Unicode has a row of sixteen for each suit, with a knight between the jack and the queen.
PLAYING_CARDS = {
    chr(0x1F0A0 + 16 * row + (1 if rank == ACE else rank + (rank > JACK))): Card(rank, suit)
    for row, suit in enumerate(Suit)
    for rank in RANK_LETTERS
}


def in_short(text: str) -> str:
    """ "[two queens of hearts]" as "Qh Qh". Whatever is not a card in full is left as it is."""
    text = "".join(f" {PLAYING_CARDS[letter]} " if letter in PLAYING_CARDS else letter for letter in text)
    text = re.sub(_in_words(), _short, text, flags=re.IGNORECASE)
    text = re.sub(rf"\[ *({_CARD}[^\[\]]*)\]", r" \1 ", text, flags=re.IGNORECASE)
    text = re.sub(rf"({_CARD}),? *(?:[-/+&]|\band\b) *(?={_CARD})", r"\1 ", text, flags=re.IGNORECASE)
    return " ".join(text.split())


def _in_words() -> str:
    ranks, plurals, suits = ("|".join(words) for words in ({**_SPOKEN, **RANK_SIGNS}, PLURAL_RANKS, SUIT_WORDS))
    several = rf"(?:a )?(?P<count>pair of|two|three|four|[234]) (?P<plural>{plurals})"
    # "A" is an article only before a rank in words: "a king of hearts", but "A 9 of hearts".
    one = rf"(?:a (?=[a-z]{{3}})|an )?(?P<rank>{ranks})"
    return rf"(?<![\w$.])(?:the )?(?:{several}|{one}) (?:of )?(?P<suit>{suits})\b"


def _short(found: re.Match[str]) -> str:
    count, plural, rank, suit = (part.lower() for part in found.groups(""))
    card = Card(PLURAL_RANKS[plural] if plural else {**_SPOKEN, **RANK_SIGNS}[rank], SUIT_WORDS[suit])
    return f"{card} " * (int(count) if count.isdigit() else SMALL_NUMBERS.get(count, 2 if count else 1))
