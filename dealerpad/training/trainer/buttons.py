"""The buttons under the felt: what a dealer says, and for those who cannot drag, what can be done to a wager."""

from typing import NamedTuple

from dealerpad.engine.poker import Category
from dealerpad.engine.tables import Table
from dealerpad.training.dealing.acts import Act, Verb, verbs_for
from dealerpad.training.trainer.keys import key_of

TOTALS = range(4, 31)
HAND_NAMES = {category: category.name.replace("_", " ").capitalize() for category in Category}
HAND_NAMES |= {Category.TRIPS: "Three of a kind", Category.QUADS: "Four of a kind"}
VERDICTS = {True: "Qualifies", False: "Does not qualify"}
_SPOKEN = {
    Verb.OFFER_INSURANCE: "Insurance open",
    Verb.CLOSE_INSURANCE: "Insurance closed",
    Verb.EVEN_MONEY: "Even money?",
    Verb.OFFER_BUST_BONUS: "Bust Bonus?",
    Verb.CORRECT: "Correct a wager",
    Verb.REFUSE: "Refuse",
}
_AT_A_HAND = {
    Verb.SPLIT: "Split",
    Verb.DISCARD: "Discard",
    Verb.TUCK: "Under wager",
    Verb.MOVE_LAMMERS: "To Silver Stack",
    Verb.COLLECT_LAMMERS: "Collect",
}


class Offer(NamedTuple):
    words: str
    key: str
    act: Act


def call_words(act: Act) -> str:
    """Of a poker hand's name, or of whether it qualifies. Nothing for any other act."""
    if act.category is not None:
        return HAND_NAMES[act.category]
    return "" if act.qualifies is None else VERDICTS[act.qualifies]


def _offers(table: Table, words: dict[Verb, str]) -> list[Offer]:
    return [Offer(name, key_of(Act(verb)), Act(verb)) for verb, name in words.items() if verb in verbs_for(table)]


def calls(table: Table) -> list[Offer]:
    """A hand's total, or in poker its name."""
    if not table.game.is_poker:
        return [Offer(str(total), "", Act(Verb.CALL_TOTAL, total=total)) for total in TOTALS]
    acts = {name: Act(Verb.NAME_HAND, category=category) for category, name in HAND_NAMES.items()}
    return [Offer(name, key_of(act), act) for name, act in acts.items()]


def sayings(table: Table) -> list[Offer]:
    verdicts = {words: Act(Verb.QUALIFY, qualifies=said) for said, words in VERDICTS.items() if table.game.is_poker}
    return [*(Offer(words, key_of(act), act) for words, act in verdicts.items()), *_offers(table, _SPOKEN)]


def at_a_hand(table: Table) -> list[Offer]:
    return _offers(table, _AT_A_HAND)
