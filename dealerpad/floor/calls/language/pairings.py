"""Which amount belongs to the wager beside it. "$25 main $10 hedge" and "main $25 hedge $10" each have one answer."""

from enum import IntEnum

from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import SENSORS
from dealerpad.floor.calls.language.kinds import AMOUNTS, OWNERS, WAGER_NAMES
from dealerpad.floor.calls.language.tokens import Token, has_kind

Pairing = dict[int, int]  # the place of each wager's amount, by the place of its name
_Best = dict[int | None, tuple[int, list[Pairing]]]
WAGERS_OWN = ("row", "wager_result", "in_full")  # what may stand between a wager and its amount
_BEFORE_A_HAND = (*OWNERS, "doubled", "move", "split", "played", "ordinal", "other")
_MOST_TIES = 3


class _Pull(IntEnum):
    """How surely an amount belongs to the wager beside it."""

    NONE = 0
    NOT_THE_SENSORS_DOLLAR = 1
    ACROSS_A_PAUSE = 4
    SENSORS_DOLLAR_ACROSS_A_PAUSE = 5
    BARE_NUMBER = 6
    BESIDE = 8
    JOINED = 12  # by "on" or "for"


def names_in(tokens: list[Token]) -> list[int]:
    return [at for at, token in enumerate(tokens) if token.kind in WAGER_NAMES]


def place_after(tokens: list[Token], at: int) -> int:
    return next(each for each in range(at + 1, len(tokens)) if tokens[each].kind not in WAGERS_OWN)


def is_sensor(name: Token) -> bool:
    return name.kind == "jackpot" or name.value in SENSORS


def ends_phrase(token: Token) -> bool:
    return token.is_apart or token.kind in ("end", "dealer", "player", *WAGER_NAMES)


def may_be_money(tokens: list[Token], at: int) -> bool:
    """Of a bare number: not "a 9", "dealer 20", "seat 3: 20", "20 vs" or "20 suited"."""
    number, before, following = tokens[at], tokens[at - 1], tokens[at + 1]
    if number.kind != "number" or number.in_row or not number.value:
        return False
    if number.follows("a", "got", "to", "with", "shows", "he"):
        return False
    if before.kind in _BEFORE_A_HAND and (not number.is_apart or before.kind in ("player", "ordinal")):
        return False
    return before.kind in WAGER_NAMES or not following.is_beside("versus", "look")


def best_pairings(tokens: list[Token], table: Table) -> list[Pairing]:
    """Those that pull hardest, of all the ways to give each wager the amount before it, the one after it, or none."""
    best: _Best = {None: (0, [{}])}  # by the amount that the next cannot have
    for at in names_in(tokens):
        pulls = {there: _pull(tokens, at, there, table) for there in (place_after(tokens, at), at - 1) if there >= 0}
        grown: _Best = {}
        for taken, (score, pairings) in best.items():
            _keep(grown, None, score, pairings, tokens)
            for there in (each for each in pulls if pulls[each] and each != taken):
                more = [{**each, at: there} for each in pairings]
                _keep(grown, there if there > at else None, score + pulls[there], more, tokens)
        best = grown
    top = max(score for score, _ in best.values())
    return _distinct([each for score, pairings in best.values() if score == top for each in pairings], tokens)


def _distinct(pairings: list[Pairing], tokens: list[Token]) -> list[Pairing]:
    """One $5 is as good as another."""
    return list({tuple((at, tokens[there].value) for at, there in each.items()): each for each in pairings}.values())


def _keep(best: _Best, key: int | None, score: int, more: list[Pairing], tokens: list[Token]) -> None:
    top, others = best.get(key, (-1, []))
    if score >= top:
        best[key] = (score, _distinct(others + more, tokens)[:_MOST_TIES] if score == top else more)


def _pull(tokens: list[Token], at: int, there: int, table: Table) -> int:
    name, amount, later = tokens[at], tokens[there], tokens[max(at, there)]
    if amount.kind == "number":
        is_its_own = there > at and name.value not in SENSORS and _is_last_amount(tokens, there)
        if there > at and amount.after == {"for"} and may_be_money(tokens, there):  # "insured for 10"
            return _Pull.JOINED
        return _Pull.BARE_NUMBER if is_its_own else _Pull.NONE
    if amount.kind not in AMOUNTS:
        return _Pull.NONE
    if is_sensor(name) and all(sensor.wager != amount.value for sensor in table.jackpots):
        return _Pull.NONE if later.is_apart else _Pull.NOT_THE_SENSORS_DOLLAR
    may_be_a_hand = name.kind == "hand_or_wager"
    if later.is_apart and is_sensor(name):
        return _Pull.SENSORS_DOLLAR_ACROSS_A_PAUSE
    if later.is_apart:
        return _Pull.NONE if may_be_a_hand else _Pull.ACROSS_A_PAUSE
    is_joined = later.follows("on", "for") if there < at else later.follows("for", "of", "at")
    pull = _Pull.JOINED if is_joined else _Pull.BESIDE
    return pull - 1 if may_be_a_hand else pull


def _is_last_amount(tokens: list[Token], at: int) -> bool:
    """The 5 of "$25 ladies 5"."""
    is_alone = not tokens[at].after and ends_phrase(tokens[at + 1])
    return is_alone and may_be_money(tokens, at) and not has_kind(tokens[at:], "money")
