"""A call that is still being typed. What stands before a half-typed word has not earned its amount yet."""

import re

from dealerpad.engine.tables import Table
from dealerpad.floor.calls.language.lexicon import lexicon_of

_HALF_AN_AMOUNT = re.compile(r"(?<![0-9])\$ ?$|\$ ?[0-9,]*[0-9],[0-9]{1,2}$")
_LAST_WORD = re.compile(r"(?<![\w$])[a-z]+$")
_CARDS = re.compile(r"[tjqka][shdc]?|[tjqka]{2}[so]?")
_TAIL = 40  # characters, which hold any word or amount


def is_half_typed(table: Table, text: str) -> bool:
    """Whether it ends on the way to an amount or a word: "hed", or "he", which is small talk only if it stops there."""
    tail = text[-_TAIL:].lower()
    last = _LAST_WORD.search(tail)
    if last is None:
        return bool(_HALF_AN_AMOUNT.search(tail))
    word, lexicon = last.group(), lexicon_of(table)
    if _CARDS.fullmatch(word) and word != "at":
        return False
    longer = [each for each in lexicon.words if each.startswith(word) and each != word]
    if word not in lexicon.words:
        return bool(longer)
    return lexicon.kind_of(word) == "link" and any(lexicon.kind_of(each) != "link" for each in longer)
