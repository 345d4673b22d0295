"""Wagers for the dealer: which amount is a toke, and which wager it is on."""

from typing import NamedTuple

from dealerpad.engine.money import Money, whole_cents
from dealerpad.engine.wagers import AWARDS, SENSORS, Wager
from dealerpad.floor.calls.facts import Asked, SaidSeat
from dealerpad.floor.calls.language.amounts import without
from dealerpad.floor.calls.language.forks import Forks
from dealerpad.floor.calls.language.kinds import AMOUNTS, DEALER_MARKS, SPLITS, WAGER_NAMES
from dealerpad.floor.calls.language.pairings import ends_phrase, is_sensor
from dealerpad.floor.calls.language.small_talk import is_link
from dealerpad.floor.calls.language.tokens import Token, WordError, amount_of, has_kind

_MONEY = (*AMOUNTS, "dollars", "coin", "bet", "toke")
_NO_SENSOR = "A jackpot sensor takes no toke."


class Toke(NamedTuple):
    wager: Wager | None
    stake: Money | None


def with_tokes_told(tokens: list[Token]) -> list[Token]:
    """ "$5 for the dealer" is a toke, and "19 for the dealer" a total. Small talk is still among the tokens."""
    done: list[Token] = []
    for at, token in enumerate(tokens):
        following = tokens[at + 1 : at + 3]
        if token.kind == "two_way" and has_kind([*done[-4:], *following], *SPLITS):
            done += [token.as_a("number", 2), token.as_a("hands")]
        elif token.kind == "dealer" and (start := _for_the_dealer(done, tokens[at + 1 :])) is not None:
            done[start:] = [token.as_a("toke", True)]
        elif token.kind == "dealer" and has_kind(following[:1], "bet", "toke"):
            done.append(token.as_a("toke"))
        else:
            done.append(token)
    return done


def _for_the_dealer(before: list[Token], after: list[Token]) -> int | None:
    """Where the words begin, if they are about money."""
    start = len(before) - 1 - (bool(before) and is_link(before[-1], "the"))
    if start < 0 or not is_link(before[start], "for"):
        return None
    earlier = [token for token in before[:start] if token.kind != "up" and not is_link(token, "talk", "the", "on", "a")]
    if has_kind(earlier[-1:], *_MONEY, *WAGER_NAMES, "hand"):
        return start
    is_second = len(earlier) > 2 and has_kind(earlier[-3:-2], *_MONEY) and is_link(earlier[-2], "and")
    is_bare = is_second and earlier[-1].kind == "number" and has_kind([*before, *after], *DEALER_MARKS)
    return start if is_bare else None  # "20 v 19, $25 and 5 for the dealer"


def take_tokes(tokens: list[Token], forks: Forks) -> tuple[list[Toke], list[Token]]:
    """With the tokens that are left, the last of which is `end`."""
    tokes: list[Toke] = []
    has_own_words = has_kind(tokens, "toke")
    while (at := next((at for at, each in enumerate(tokens) if each.kind in ("toke", "two_way")), None)) is not None:
        used = {at}
        if tokens[at].kind == "toke":
            if not tokens[at + 1].is_beside("toke"):  # "a toke for the dealer" is one
                tokes.append(_toke(tokens, at, used, forks))
            else:
                tokens = [*tokens[:at], tokens[at], *tokens[at + 2 :]]
                continue
        elif not has_own_words:
            tokens = list(tokens)
            tokes.append(_two_way(tokens, at, used, forks))
        tokens = without(tokens, used)
    return tokes, tokens


def _is_amount(tokens: list[Token], at: int) -> bool:
    return at >= 0 and tokens[at].kind in AMOUNTS


def _toke(tokens: list[Token], at: int, used: set[int], forks: Forks) -> Toke:
    """Adds the places of its own words to `used`."""
    own = tokens[at]
    is_after_name = at > 0 and tokens[at - 1].kind in WAGER_NAMES and not own.is_apart
    is_before_name = tokens[at + 1].is_beside(*WAGER_NAMES)
    before, after = at - 1 - is_after_name, at + 1 + is_before_name
    has_before = _is_amount(tokens, before) and not tokens[before + 1].is_apart
    has_after = tokens[after].is_beside(*AMOUNTS)
    if has_before and has_after:
        is_anothers = own.value or tokens[after].follows("on", "with") or tokens[after + 1].is_beside(*WAGER_NAMES)
        is_less = tokens[after].value <= tokens[before].value and not own.value
        has_before = not is_less and bool(is_anothers or forks.either())
    amount = before if has_before else after if has_after else _loose_amount(tokens, at, before, after)
    used |= {amount} if amount is not None else set()
    last = max(used)
    if tokens[last + 1].is_beside(*WAGER_NAMES) and (
        tokens[last + 1].follows("on", "for") or not _is_staked(tokens, last)
    ):
        name: int | None = last + 1
    else:
        name = at + 1 if is_before_name and last > at else _name_before(tokens, at)
    if name is not None and (name > at or _is_only_the_tokes(tokens, name, used)):
        used.add(name)
    return Toke(_wager(tokens, name), None if amount is None else amount_of(tokens[amount]))


def _is_staked(tokens: list[Token], last: int) -> bool:
    """Whether the wager after it has an amount of its own."""
    return tokens[last + 2].is_beside(*AMOUNTS)


def _loose_amount(tokens: list[Token], at: int, before: int, after: int) -> int | None:
    """The 5 of "toke 5" and of "and 5 for the dealer", and the $5 of "tip bet, $5"."""
    if (
        tokens[after].is_beside("number")
        and tokens[after].after <= {"of", "at", "for"}
        and ends_phrase(tokens[after + 1])
    ):
        return after
    if before >= 0 and tokens[before].kind == "number" and tokens[before].is_apart and not tokens[at].is_apart:
        return before
    is_next = _is_amount(tokens, after) and not tokens[after].follows(".", "and")
    return after if is_next and not tokens[after + 1].is_beside(*WAGER_NAMES) else None


def _name_before(tokens: list[Token], at: int) -> int | None:
    """The last wager of the same clause."""
    for place in reversed(range(at)):
        if tokens[place + 1].follows(","):
            break
        if tokens[place].kind in WAGER_NAMES:
            return place
    return None


def _is_only_the_tokes(tokens: list[Token], name: int, used: set[int]) -> bool:
    """ "Ladies toke $1" names no wager of the player's, and "$5 ladies $1 toke" does."""
    is_beside = name + 1 in used and not tokens[name + 1].is_apart
    has_own = _is_amount(tokens, name - 1) and name - 1 not in used and not tokens[name].is_apart
    return is_beside and not has_own


def _wager(tokens: list[Token], at: int | None) -> Wager | None:
    if at is None:
        return None
    name = tokens[at]
    if is_sensor(name) or name.value in AWARDS:
        raise WordError(_NO_SENSOR if is_sensor(name) else f"Nobody bets on {name.quoted}.", name)
    if name.kind == "hand_or_wager":
        return Wager[name.value.name]
    if name.kind != "wager":
        raise WordError(f"Which {name.quoted} is the toke on? Name it.", name)
    return Wager(name.value)


def _two_way(tokens: list[Token], at: int, used: set[int], forks: Forks) -> Toke:
    """A wager for the player and the dealer both. One amount may be each one's, or the two together."""
    amounts = [place for place in range(len(tokens)) if _is_amount(tokens, place)]
    if not amounts:
        return Toke(_wager(tokens, _name_before(tokens, at)), None)
    near = min(amounts, key=lambda place: (tokens[max(place, at)].follows(","), abs(place - at)))
    is_first, is_second = (each in amounts and tokens[max(each, near)].follows("and") for each in (near + 1, near - 1))
    near += is_first
    stake, last = amount_of(tokens[near]), max(near, at)
    if is_first or is_second:
        used.add(near)
    elif not any(tokens[place].follows("each") for place in (near, near + 1, last + 1)) and not forks.either():
        stake = whole_cents(stake / 2)
        tokens[near] = tokens[near].as_a("money", tokens[near].value - stake)
    names = (place for place in (at + 1, last + 1) if tokens[place].is_beside(*WAGER_NAMES))
    return Toke(_wager(tokens, next(names, _name_before(tokens, last))), stake)


def with_tokes(seat: SaidSeat, tokes: list[Toke], is_named: bool, forks: Forks) -> SaidSeat:
    """One with no wager named is on the player's. `is_named` is whether the player has a wager or an amount at all."""
    own = [each.wager for each in seat.wagers if each.wager not in SENSORS and each.wager not in AWARDS]
    placed: dict[Wager, Asked] = {}
    for wager, stake in tokes:
        if wager is None and not own:
            raise WordError(f"{_NO_SENSOR} Name the wager that it is on.")
        wager = wager or forks.pick([each for each in own if each is not Wager.INSURANCE] or own)
        earlier = placed.get(wager, Asked(wager)).stake
        if earlier and stake and earlier != stake:
            raise WordError(f"The toke on {wager.label} has two amounts. Name the wager that each is on.")
        placed[wager] = Asked(wager, stake or earlier)
    return seat._replace(wagers=seat.wagers if is_named or not tokes else (), tokes=tuple(placed.values()))
