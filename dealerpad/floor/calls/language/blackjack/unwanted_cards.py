"""A hand that got a card which it did not ask for, put so that this card comes last."""

from dealerpad.engine.moves import Move
from dealerpad.engine.remedies import ErrorKind, Irregularity
from dealerpad.floor.calls.facts import Doubled, Points, SaidCard, SaidHand, SaidSeat, Step
from dealerpad.floor.calls.language.forks import Forks


def with_unwanted_cards(seat: SaidSeat, irregularities: tuple[Irregularity, ...], forks: Forks) -> SaidSeat:
    hands = list(seat.hands)
    for what, number, hand, _ in irregularities:
        at = (hand or 1) - 1
        if what is ErrorKind.UNWANTED_CARD and number == seat.number and at < len(hands) and (hand or not seat.split):
            lead = hands[at].steps[: bool(seat.split)]
            hands[at] = hands[at]._replace(steps=(*lead, *_steps(hands[at], len(lead), forks)))
    return seat._replace(split=tuple(hands)) if seat.split else seat._replace(hand=hands[0])


def _steps(hand: SaidHand, start: int, forks: Forks) -> tuple[Step, ...]:
    """A hit stands for the card where it was not said."""
    said = hand.steps[start:]
    stood = said.index(Move.STAND) if Move.STAND in said else None
    steps = tuple(step for step in said if step is not Move.STAND)
    if stood and said[stood + 1 :] and _is_only_the_card(said[:stood]):  # "got a king, but he stood on 16"
        return (*steps[stood:], Move.HIT, *(step for step in steps[:stood] if step is not Move.HIT))
    if stood is None and steps[-1:] == (Move.HIT,) and _is_already_there(steps[:-1], start, forks):
        return (Move.HIT, *steps[:-1]) if len(steps) == 2 and isinstance(steps[0], Points) else steps[:-1]
    if Move.HIT in steps:
        return steps
    if len(steps) == 1 and isinstance(steps[0], SaidCard) and not start:
        return (Move.HIT, *steps)
    if len(steps) == 1 and isinstance(total := steps[0], Points):
        is_final = total.least > 21 or (stood is None and total.most > 11 and not hand.blackjack and not forks.either())
        return (Move.HIT, total) if is_final else (total, Move.HIT)
    is_listed = all(isinstance(step, SaidCard) for step in steps)
    is_short = is_listed and (stood == 0 or start + len(steps) < 3)
    is_doubled = len(steps) > 1 and isinstance(steps[-2], Doubled) and isinstance(steps[-1], Points)
    return (*steps, Move.HIT) if is_short or (is_doubled and stood is not None) else steps


def _is_already_there(steps: tuple[Step, ...], start: int, forks: Forks) -> bool:
    """Whether the hit of "K 6 5, hit by mistake" is the 5, and not one more card."""
    last = steps[-1] if steps else None
    if isinstance(last, Points):
        return last.least > 21 or (last.least == 21 and forks.either())
    cards = [step for step in steps if isinstance(step, SaidCard)]
    is_drawn = isinstance(last, SaidCard) and (start + len(cards) > 2 or len(cards) < len(steps))
    if not is_drawn or isinstance(steps[-2], Doubled):
        return False
    return sum(min(card.values) for card in cards) > 21 or forks.either()


def _is_only_the_card(steps: tuple[Step, ...]) -> bool:
    first = steps[0]
    is_bust = isinstance(first, Points) and first.least > 21
    return (
        first is Move.HIT
        or is_bust
        or (isinstance(first, SaidCard) and not any(isinstance(each, SaidCard) for each in steps[1:]))
    )
