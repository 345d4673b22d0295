"""Puts a hand's totals in their places among its cards, for the player and the dealer alike."""

from dealerpad.floor.calls.facts import Points, Step
from dealerpad.floor.calls.language.forks import Forks
from dealerpad.floor.calls.language.hand_words import Entry
from dealerpad.floor.calls.language.tokens import Token, WordError

BEFORE_THE_LAST_CARD = Points(2, 20)
_SOFT_17 = Points(17, 17, True)


def with_cards_first(entries: list[Entry], forks: Forks, is_dealer: bool) -> list[Entry]:
    """Cards that follow a total are its own, as in "21 with 6 7 8", unless they were drawn to it."""
    at = next((at for at in range(len(entries) - 1) if entries[at].is_total and entries[at + 1].is_card), None)
    if at is None:
        return entries
    end = next((each for each in range(at + 1, len(entries)) if not entries[each].is_card), len(entries))
    before, total, cards, after = entries[:at], entries[at], entries[at + 1 : end], entries[end:]
    assert isinstance(total.step, Points)
    if len(cards) == 1 and total.step.least > 21:  # "busts with a king": the last card, or the dealer's first
        is_up_card = is_dealer and not before and (cards[0].token.follows("on", "shows") or forks.either())
        if not is_up_card:
            return [*(before or [total._replace(step=BEFORE_THE_LAST_CARD)]), *cards, total, *after]
    elif _were_drawn(cards, total.step, bool(before), is_dealer, forks):
        return entries
    if before and before[-1].is_total and not any(each.is_card for each in before):
        return [*cards, *before, total, *after]
    return [*before, *cards, total, *after]


def _were_drawn(cards: list[Entry], total: Points, is_midway: bool, is_dealer: bool, forks: Forks) -> bool:
    first, is_one = cards[0].token, len(cards) == 1
    if first.follows("with", "of", "in", "on", "shows") or total.least >= 21:
        return False
    if is_midway or (first.follows("got") and (is_one or total.least < 17)):
        return True
    return (is_one or total.least < 12) if is_dealer else is_one and forks.either()


def with_totals_joined(entries: list[Entry], is_dealer: bool) -> tuple[Step, ...]:
    """ "Busts with 24" is one total. "16, busts" is two, and "20, 19" cannot be one hand's."""
    steps: list[Step] = []
    for step, token in entries:
        last = steps[-1] if steps else None
        if isinstance(step, Points) and isinstance(last, Points):
            if not (is_dealer and last == _SOFT_17) and (both := as_one(last, step)):
                steps[-1] = both
                continue
            _check_it_was_drawn_to(last, step, token, is_dealer)
        steps.append(step)
    return tuple(steps)


def as_one(first: Points, second: Points) -> Points | None:
    least, most = max(first.least, second.least), min(first.most, second.most)
    if least > most or {first.soft, second.soft} == {True, False}:
        return None
    return Points(least, most, first.soft if second.soft is None else second.soft)


def _check_it_was_drawn_to(first: Points, second: Points, token: Token, is_dealer: bool) -> None:
    may_draw = first.most < 17 or first.soft
    if not (may_draw and (is_dealer or second.least > 21 or token.follows("got", "to"))):
        whose = "The dealer" if is_dealer else "One hand"
        raise WordError(f"{whose} has two totals here. Put “player” or “dealer” before the {token.quoted}.", token)
