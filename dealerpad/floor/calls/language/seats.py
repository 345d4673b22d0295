"""Parts a call among the seats that it names."""

from itertools import pairwise, takewhile

from dealerpad.engine.games import Game
from dealerpad.floor.calls.language.kinds import DEALER_MARKS, HANDS, WAGER_NAMES
from dealerpad.floor.calls.language.tokens import Token, WordError, has_kind


def by_seat(tokens: list[Token], game: Game) -> dict[int, list[Token]]:
    """Each seat's words, with the `end` token. Its number is left as a `player` token."""
    *words, end = tokens
    marks = [at for at, token in enumerate(words) if token.kind == "seat_at"]
    if not marks:
        return {1: tokens}
    for mark in (words[at] for at in marks):
        if not 1 <= mark.value <= game.seats:
            raise WordError(f"{game.name} has only seats 1 to {game.seats}.", mark)
    opening = words[: marks[0]]
    parts = [words[start:stop] for start, stop in pairwise([*marks, len(words)])]
    is_first_seats = _is_a_seats_own(opening, parts[0])
    if len({part[0].value for part in parts}) > 1 and not is_first_seats:
        _check_numbers_come_first(opening, parts)
    seats = {1 if is_first_seats else parts[0][0].value: opening}
    for mark, *own in parts:
        seats.setdefault(mark.value, []).extend((mark.as_a("player"), *own))
    shared = _shared_amount(tokens)
    return {number: [*own, *([] if has_kind(own, "money") else shared), end] for number, own in sorted(seats.items())}


def _has_players_hand(tokens: list[Token]) -> bool:
    return has_kind(takewhile(lambda token: token.kind not in DEALER_MARKS, tokens), *HANDS)


def _is_a_seats_own(opening: list[Token], part: list[Token]) -> bool:
    """Whether what comes before any seat is named is seat 1's, because the next seat has its own hand or wager."""
    if not (part[0].is_apart or has_kind(opening, "money")) or part[0].follows("on", "in", "at", "for"):
        return False
    wagers = {token.value for token in opening if token.kind == "wager"}
    has_same_wager = has_kind(opening, "money") and any(
        token.kind == "wager" and token.value in wagers for token in part
    )
    return has_same_wager or (_has_players_hand(opening) and has_kind(part[1:2], *HANDS))


def _check_numbers_come_first(opening: list[Token], parts: list[list[Token]]) -> None:
    """ "$25 on seat 3, $10 on seat 5" would give each seat the next one's."""
    late = next((part[0] for part in parts if part[0].follows("on", "in", "at", "for") and not part[0].is_apart), None)
    if (late and opening) or _has_players_hand(opening):
        raise WordError("Say each seat first, and then its hand and wagers.", late or parts[0][0])


def _shared_amount(tokens: list[Token]) -> list[Token]:
    """ "$10 each", where there is no other amount and no wager for it to be shared among."""
    amounts = [(token, following) for token, following in pairwise(tokens) if token.kind == "money"]
    if len(amounts) != 1 or has_kind(tokens, *WAGER_NAMES):
        return []
    amount, following = amounts[0]
    return [amount] if amount.follows("each") or following.follows("each") else []
