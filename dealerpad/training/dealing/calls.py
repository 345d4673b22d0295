"""What a dealer calls for a blackjack hand, and which other calls are true of it."""

from enum import StrEnum

from dealerpad.engine.cards import Cards, is_blackjack, total
from dealerpad.engine.tables import Table
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.dealing.acts import Act, Verb, Word


class Calls(StrEnum):
    """How many calls are asked."""

    FINISHED = "finished"  # each finished hand's total
    SOME = "some"  # blackjacks, soft hands and alerts as well
    EVERY = "every"  # and the total on reaching a hand and after each card

    def asks_on_the_way(self, cards: Cards) -> bool:
        """Of a hand that is not finished."""
        return self is Calls.EVERY or (self is Calls.SOME and total(cards).soft)


def proper_call(table: Table, spot: Spot, cards: Cards, *, is_split: bool = False, may_draw: bool = True) -> Act:
    """A soft hand is called both ways for as long as it could take a card."""
    count, word = total(cards), None
    if is_blackjack(cards) and not is_split:
        word = Word.BLACKJACK
    elif count.busted:
        is_push = spot.area is Area.DEALER and table.game.is_ride_free and count.points == 22
        word = Word.PUSH_22 if is_push else Word.TOO_MANY
    return Act(Verb.CALL_TOTAL, spot, total=count.points, soft=count.soft and count.points < 21 and may_draw, word=word)


def true_calls(proper: Act, cards: Cards) -> tuple[str, ...]:
    """The proper call, the bare total, and a soft hand's two totals."""
    bare = proper._replace(word=None, soft=False)
    return tuple(dict.fromkeys(map(call_text, (proper, bare, bare._replace(soft=total(cards).soft)))))


def call_text(act: Act) -> str:
    if act.word or act.total is None:
        return str(act.word or "")
    return f"{act.total - 10} or {act.total}" if act.soft else str(act.total)
