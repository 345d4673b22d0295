"""Numbers in words. "Thirty-one thousand four hundred and two" is one number, and "twenty nineteen" is two."""

from dealerpad.files.card_words import SMALL_NUMBERS
from dealerpad.floor.calls.language.tokens import Word

_TEENS = "eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
NUMBERS = SMALL_NUMBERS | {"zero": 0, "fourty": 40}
NUMBERS |= {word: 11 + at for at, word in enumerate(_TEENS.split())}
NUMBERS |= {word: 20 + 10 * at for at, word in enumerate(_TENS.split())}
SCALES = {"hundred": 100, "thousand": 1_000, "grand": 1_000, "million": 1_000_000}
_MOST_WORDS = 12


def in_figures(words: list[Word]) -> list[Word]:
    done: list[Word] = []
    at = 0
    while at < len(words):
        value, length = _number(words[at : at + _MOST_WORDS])
        if length:
            token = words[at].token._replace(kind="number", value=value, end=words[at + length - 1].token.end)
            done.append(Word(str(value), token))
        else:
            done.append(words[at])
        at += length or 1
    return done


def _number(words: list[Word]) -> tuple[int, int]:
    """The number that these words begin with, and how many of them it takes."""
    thousands = part = length = 0
    room = 100  # the next word must be under this
    for at, (text, token) in enumerate(words):
        following = words[at + 1].text if at + 1 < len(words) else ""
        if text == "hundred" and (at == 0 or 0 < part < 100):
            part, room = max(part, 1) * 100, 100
        elif SCALES.get(text, 0) > 100 and (at == 0 or part):
            thousands, part, room = thousands + max(part, 1) * SCALES[text], 0, 100
        elif NUMBERS.get(text, room) < room:
            part, room = part + NUMBERS[text], 10 if NUMBERS[text] >= 20 else 0
        elif at == 0 and following in SCALES and (token.kind == "number" or text == "a"):
            part, room = token.value or 1, 0
        elif at and room == 100 and following in NUMBERS and (text == "and" or (token.text == "," and not part)):
            continue
        else:
            break
        length = at + 1
    return thousands + part, length
