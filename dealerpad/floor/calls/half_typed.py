"""A call that is still being typed. What stands before a half-typed word has not earned its amount yet."""

import re

from dealerpad.engine.tables import Table
from dealerpad.floor.calls.language.lexicon import LINK
from dealerpad.floor.calls.language.reader import lexicon_of

_HALF_AN_AMOUNT = re.compile(r"(?<![0-9])\$ ?$|\$ ?[0-9,]*[0-9],[0-9]{1,2}$")


def is_half_typed(table: Table, text: str) -> bool:
    """Whether it ends on the way to an amount or a word: "hed", or "he", which is small talk only if it stops there."""
    last = re.search(r"(?<![\w$])[a-z]+$", text[-40:].lower())
    if last is None:
        return bool(_HALF_AN_AMOUNT.search(text[-40:]))
    word, lexicon = last.group(), lexicon_of(table)
    if re.fullmatch(r"[tjqka][shdc]?|[tjqka]{2}[so]?", word) and word != "at":
        return False
    kind = lexicon.meanings.get((word,), (LINK,))[0]
    if kind != LINK or (word in lexicon.words and (word,) not in lexicon.meanings):
        return False
    longer = (each for each in lexicon.words if each.startswith(word) and each != word)
    return any(word not in lexicon.words or lexicon.meanings.get((each,), ("",))[0] != LINK for each in longer)
