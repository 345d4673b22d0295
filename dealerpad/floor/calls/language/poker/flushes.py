""" "Flush" and "straight flush" are each a hand and a wager. This tells which."""

from itertools import takewhile

from dealerpad.engine.cards import KING
from dealerpad.engine.poker import Category
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.floor.calls.facts import Ladder, Named, Shape, shape
from dealerpad.floor.calls.language.forks import Forks
from dealerpad.floor.calls.language.kinds import DEALER_MARKS, OWNERS
from dealerpad.floor.calls.language.pairings import Pairing, best_pairings
from dealerpad.floor.calls.language.tokens import Token, WordError, has_kind
from dealerpad.floor.calls.language.vocabulary import Meaning

WAGERS = {Category.FLUSH: Wager.FLUSH, Category.STRAIGHT_FLUSH: Wager.STRAIGHT_FLUSH}
_CATEGORIES = {wager: category for category, wager in WAGERS.items()}
_MOST_HANDS = 8  # one for each seat and the dealer


def as_hand(category: Category) -> list[Meaning]:
    """A straight flush by that name is its row, and no royal."""
    if category is Category.STRAIGHT_FLUSH:
        return [("shape", Shape(Ladder.HAND, (category,), (category, KING))), ("named", Named("5-Card Straight Flush"))]
    return [("shape", shape(Ladder.HAND, category))]


def with_hands_told(tokens: list[Token], table: Table, forks: Forks) -> list[Token]:
    """Each `hand_or_wager` that is left is the wager."""
    for at in reversed(_doubtful(tokens)):
        if _is_held(tokens, at):
            tokens = _with_hand_at(tokens, at)
    for _ in range(_MOST_HANDS):
        doubtful = _doubtful(tokens)
        pairings = best_pairings(tokens, table) if doubtful else []
        hands = list(dict.fromkeys(_first_hand(tokens, doubtful, pairing) for pairing in pairings))
        place = forks.pick(hands) if hands else None
        if place is None:
            return tokens
        tokens = _with_hand_at(tokens, place)
    raise WordError("That is more flushes than there are hands.")


def _doubtful(tokens: list[Token]) -> list[int]:
    return [at for at, token in enumerate(tokens) if token.kind == "hand_or_wager" and not token.follows("on")]


def _with_hand_at(tokens: list[Token], at: int) -> list[Token]:
    first, *others = (tokens[at].as_a(*each) for each in as_hand(_CATEGORIES[tokens[at].value]))
    return [*tokens[:at], first, *(each.unlinked() for each in others), *tokens[at + 1 :]]


def _is_held(tokens: list[Token], at: int) -> bool:
    """A flush that somebody holds, or that stands against another hand, is no wager."""
    has_holder = tokens[at - 1].kind in (*OWNERS, "seat_at", "played", "result") and not tokens[at].is_apart
    return has_holder or tokens[at + 1].is_beside("versus", "result", "played")


def _first_hand(tokens: list[Token], doubtful: list[int], pairing: Pairing) -> int | None:
    """With no amount of its own, it is the wager only where the hand is told in other words."""
    wagers = [at for at, token in enumerate(tokens) if token.kind in ("wager", "jackpot")]
    players = takewhile(lambda token: token.kind not in DEALER_MARKS, tokens)
    has_hand = has_kind(players, "cards", "shape", "count", "number")
    lacks_amount = any(at not in pairing and tokens[at].value not in (None, *SENSORS) for at in wagers)
    for at in doubtful:
        token, following = tokens[at], tokens[at + 1]
        has_amount = at in pairing or (following.kind == "number" and not following.after)
        is_listed = not wagers or token.follows("and") or following.follows("and")
        is_wager = (has_amount or is_listed) if has_hand else (has_amount and not lacks_amount)
        if not is_wager:
            return at
    return None
