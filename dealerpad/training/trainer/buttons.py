"""The buttons under the felt: what a dealer says, and for those who cannot drag, what can be done to a wager."""

from typing import NamedTuple

from dealerpad.engine.poker import Category
from dealerpad.engine.tables import Table
from dealerpad.training.dealing.acts import Act, Verb, Word, verbs_for
from dealerpad.training.dealing.calls import call_text
from dealerpad.training.trainer.keys import key_of

TOTALS, SOFT_TOTALS = range(4, 22), range(12, 21)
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
    Verb.ASK_SIGNAL: "Signal, please",
    Verb.ALERT: "Alert the floor",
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


def calls(table: Table) -> list[list[Offer]]:
    """In rows: a hand's total, or in poker its name."""
    hands = _offers(table, {Verb.CLEAR_HANDS: "Clear hands"})
    if table.game.is_poker:
        acts = {name: Act(Verb.NAME_HAND, category=category) for category, name in HAND_NAMES.items()}
        names = [Offer(name, key_of(act), act) for name, act in acts.items()]
        return [*(names[at : at + 3] for at in range(0, len(names), 3)), hands]
    words = [word for word in Word if table.game.is_ride_free or word is not Word.PUSH_22]
    rows = (
        [Act(Verb.CALL_TOTAL, total=total) for total in TOTALS[:9]],
        [Act(Verb.CALL_TOTAL, total=total) for total in TOTALS[9:]],
        [Act(Verb.CALL_TOTAL, total=total, soft=True) for total in SOFT_TOTALS],
        [Act(Verb.CALL_TOTAL, word=word) for word in words],
    )
    offers = [[Offer(button_words(act), key_of(act), act) for act in row] for row in rows]
    return [*offers[:-1], offers[-1] + hands]


def button_words(act: Act) -> str:
    """Of a blackjack hand's call."""
    return call_text(act).replace(" or ", "/")


def sayings(table: Table) -> list[Offer]:
    verdicts = {words: Act(Verb.QUALIFY, qualifies=said) for said, words in VERDICTS.items() if table.game.is_poker}
    return [*(Offer(words, key_of(act), act) for words, act in verdicts.items()), *_offers(table, _SPOKEN)]


def at_a_hand(table: Table) -> list[Offer]:
    return _offers(table, _AT_A_HAND)
