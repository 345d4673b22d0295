"""Dealing errors that the cards themselves give away, each with its usual remedy."""

from typing import NamedTuple

from dealerpad.engine.cards import Cards, faces, is_blackjack, total
from dealerpad.engine.moves import dealer_must_draw
from dealerpad.engine.round_rules import dealer_stood_on
from dealerpad.engine.rounds import Round

_CALL_THE_FLOOR = "The dealer stops and calls the floor."
_HOUSE_RULES = "The house's own procedure governs."


class Irregularity(NamedTuple):
    name: str
    words: str
    remedy: str
    extra: Cards = ()  # the dealer's cards that should not have been drawn

    def __str__(self) -> str:
        return f"{self.name}. {self.words} {self.remedy}"


def overdraw(round: Round) -> Irregularity | None:
    """The dealer took a card after his hand was finished."""
    if round.table.game.is_poker:
        return None
    dealer = round.dealer
    hand = dealer_stood_on(round.table, dealer)
    extra = dealer[len(hand) :]
    if not extra:
        return None
    state = "a blackjack" if is_blackjack(hand) else str(total(hand))
    busted = total(hand).busted
    burned = "the extra card is burned" if len(extra) == 1 else "the extra cards are burned"
    return Irregularity(
        f"The dealer drew to a {'finished' if busted else 'standing'} hand",
        f"{faces(hand)} is {state}, so {faces(extra)} should not have been drawn.",
        f"{_CALL_THE_FLOOR} Usually {burned} and the round is settled on {state}. {_HOUSE_RULES}",
        extra,
    )


def short_stop(round: Round) -> Irregularity | None:
    """The dealer stood on a hand that must draw. Ask only of a round that is said to be over."""
    if round.table.game.is_poker or len(round.dealer) < 2 or not dealer_must_draw(round):
        return None
    return Irregularity(
        "The dealer stopped short",
        f"{faces(round.dealer)} is {total(round.dealer)}, and the dealer must draw to it.",
        f"{_CALL_THE_FLOOR} Usually the hand is drawn out from the shoe and then settled. {_HOUSE_RULES}",
    )
