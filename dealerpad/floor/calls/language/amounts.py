"""Which wagers a seat's words name, and which amount is on each."""

from typing import NamedTuple

from dealerpad.engine.money import Money, dollars, whole_cents
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import AWARDS, SENSORS, Wager
from dealerpad.floor.calls.facts import BUST, Asked
from dealerpad.floor.calls.language.phrases import money
from dealerpad.floor.calls.language.poker_phrases import as_hand, wager_named
from dealerpad.floor.calls.language.tokens import Forks, Token, WordError

_NAMES = ("wager", "jackpot", "side", "hand_or_wager")
_ITS_OWN = ("row", "wager_result", "in_full")  # what may stand between a wager and its amount
_OWNERS = ("dealer", "versus", "player")
_HANDS = ("cards", "shape", "count", "number")
Pairing = dict[int, int]  # the place of each wager's amount, by the place of its name


class Wagers(NamedTuple):
    named: list[Asked]
    unnamed: list[tuple[str, Money | None]]  # "jackpot" or "side", with no word of which
    loose: Money | None  # an amount that no wager was named for
    rest: list[Token]


def take_wagers(tokens: list[Token], table: Table, forks: Forks) -> Wagers:
    """The last token is `end`."""
    tokens = _with_hands_told(tokens)
    pairing = _beside(tokens, table, forks)
    tokens, pairing = _with_bare_hands(tokens, pairing, table)
    names = [at for at, token in enumerate(tokens) if token.kind in _NAMES]
    loose = _share_out(tokens, names, pairing, table, forks)
    _bare_numbers(tokens, names, pairing, table)
    if loose is None and not pairing:
        loose = _on_an_amount(tokens)
    used = {*names, *pairing.values(), loose}
    named: dict[Wager, Asked] = {}
    unnamed = []
    for at in names:
        token, stake = tokens[at], money(tokens[pairing[at]])[1] if at in pairing else None
        if token.kind in ("jackpot", "side"):
            unnamed.append((token.kind, stake))
            continue
        wager = token.value if token.kind == "wager" else wager_named(token.value)
        asked = _joined(named.get(wager), Asked(wager, stake), token)
        while (own := tokens[at := at + 1]).kind in _ITS_OWN and not own.is_apart:
            used.add(at)
            if own.kind != "in_full":
                asked = asked._replace(row=own.value) if own.kind == "row" else asked._replace(result=own.value)
        named[wager] = asked
    wagers = Wagers(
        list(named.values()), unnamed, None if loose is None else money(tokens[loose])[1], _without(tokens, used)
    )
    return _fully_insured(wagers) if any(token.kind == "in_full" for token in tokens) else wagers


def _joined(before: Asked | None, asked: Asked, token: Token) -> Asked:
    if before and before.stake and asked.stake and before.stake != asked.stake:
        raise WordError(
            f"{asked.wager.label} has two amounts, {dollars(before.stake)} and {dollars(asked.stake)}.", token
        )
    return before._replace(stake=before.stake or asked.stake) if before else asked


def _without(tokens: list[Token], used: set[int | None]) -> list[Token]:
    """What stood before a wager or an amount still parts the words around it."""
    rest, between = [], False
    for at, token in enumerate(tokens):
        is_shared = token.kind == "both" and not token.is_apart and (at - 1 in used or at + 1 in used)
        if at in used or is_shared:
            between = True
        else:
            rest.append(token._replace(after=token.after | {","}) if between else token)
            between = False
    return rest


def _fully_insured(wagers: Wagers) -> Wagers:
    main = next((each.stake for each in wagers.named if each.wager is Wager.MAIN), wagers.loose)
    half = whole_cents(main / 2) if main else None
    return wagers._replace(
        named=[
            each._replace(stake=each.stake or half) if each.wager is Wager.INSURANCE else each for each in wagers.named
        ]
    )


def _as_hand(tokens: list[Token], at: int) -> list[Token]:
    first, *others = (tokens[at].as_a(*each) for each in as_hand(tokens[at].value))
    return [*tokens[:at], first, *(each._replace(after=frozenset()) for each in others), *tokens[at + 1 :]]


def _with_hands_told(tokens: list[Token]) -> list[Token]:
    """A flush that somebody holds, or that stands against another hand, is no wager."""
    for at in reversed(range(len(tokens))):
        token = tokens[at]
        if token.kind == "hand_or_wager" and not token.follows("on"):
            is_held = tokens[at - 1].kind in (*_OWNERS, "played", "result") and not token.is_apart
            if is_held or (tokens[at + 1].kind in ("versus", "result", "played") and not tokens[at + 1].is_apart):
                tokens = _as_hand(tokens, at)
    return tokens


def _with_bare_hands(tokens: list[Token], pairing: Pairing, table: Table) -> tuple[list[Token], Pairing]:
    """With no amount of its own, it is the wager only where the hand is told in other words."""
    wagers = [at for at, token in enumerate(tokens) if token.kind in ("wager", "jackpot")]
    stop = next((at for at, token in enumerate(tokens) if token.kind in _OWNERS[:2]), len(tokens))
    has_hand = any(token.kind in _HANDS for token in tokens[:stop])
    is_wanted = any(at not in pairing and tokens[at].value not in (None, *SENSORS) for at in wagers)
    for at, token in enumerate(tokens):
        if token.kind == "hand_or_wager" and not token.follows("on"):
            has_amount = at in pairing or (tokens[at + 1].kind == "number" and not tokens[at + 1].after)
            is_shared = token.follows("and") or tokens[at + 1].follows("and")
            if (is_wanted and not has_hand) or not (has_amount or (has_hand and (not wagers or is_shared))):
                tokens = _as_hand(tokens, at)
                return _with_bare_hands(tokens, _beside(tokens, table, Forks()), table)
    return tokens, pairing


def _next_to(tokens: list[Token], at: int) -> int:
    return next(each for each in range(at + 1, len(tokens)) if tokens[each].kind not in _ITS_OWN)


def _pull(tokens: list[Token], at: int, there: int, table: Table) -> int:
    """How surely the amount belongs to the wager beside it. 0 is not at all."""
    name, amount, later = tokens[at], tokens[there], tokens[max(at, there)]
    if amount.kind == "number":
        is_last = not any(token.kind == "money" for token in tokens[there:]) and there > at and not amount.after
        return 6 * (
            is_last and _may_be_money(tokens, there) and _ends_phrase(tokens[there + 1]) and name.value not in SENSORS
        )
    if amount.kind not in ("money", "figure"):
        return 0
    if name.kind == "jackpot" or name.value in SENSORS:
        is_fixed = any(sensor.wager == amount.value for sensor in table.jackpots)
        if not is_fixed or later.is_apart:
            return 5 if is_fixed else int(not later.is_apart)
    if later.is_apart:
        return 0 if name.kind == "hand_or_wager" else 4
    is_joined = later.follows("on", "for") if there < at else later.follows("for", "of", "at")
    return 8 + 4 * is_joined - (name.kind == "hand_or_wager")


def _ends_phrase(token: Token) -> bool:
    return token.is_apart or token.kind in ("end", *_NAMES, *_OWNERS[::2])


def _beside(tokens: list[Token], table: Table, forks: Forks) -> Pairing:
    """The pairing of neighbors that pulls hardest. "$25 ladies $5" has two."""
    best: dict[int, tuple[int, list[Pairing]]] = {-1: (0, [{}])}  # by the last amount taken
    for at in (at for at, token in enumerate(tokens) if token.kind in _NAMES):
        options = [
            (there, pull)
            for there in (_next_to(tokens, at), at - 1)
            if there >= 0 and (pull := _pull(tokens, at, there, table))
        ]
        grown: dict[int, tuple[int, list[Pairing]]] = {}
        for taken, (score, pairings) in best.items():
            for there, pull in ((-1, 0), *options):
                if there < 0 or there != taken:
                    more = [{**each, at: there} if pull else each for each in pairings]
                    key = there if there > at else -1
                    top, others = grown.get(key, (-1, []))
                    if score + pull >= top:
                        grown[key] = (score + pull, (others * (score + pull == top) + more)[:3])
        best = grown
    top = max(score for score, _ in best.values())
    ties = {
        tuple((at, tokens[there].value) for at, there in each.items()): each
        for score, all_ in best.values()
        if score == top
        for each in all_
    }
    return list(ties.values())[forks.pick(len(ties))]


def _is_open(token: Token, at: int, pairing: Pairing, tokens: list[Token]) -> bool:
    """Whether the wager has no amount yet, here or where it is named again."""
    funded = {tokens[each][:2] for each in pairing}
    return token[:2] not in funded and token.kind != "jackpot" and token.value not in (*SENSORS, *AWARDS)


def _share_out(tokens: list[Token], names: list[int], pairing: Pairing, table: Table, forks: Forks) -> int | None:
    """Gives the amounts that stand apart to the wagers that have none, and returns one that is left over."""
    amounts = [at for at, token in enumerate(tokens) if token.kind in ("money", "figure")]
    for at, there in list(pairing.items()):
        name = tokens[at]
        if name.value is Wager.INSURANCE and there < at and not name.follows("on", "for") and len(amounts) == 1:
            is_doubtful = name.after - {"of"} or name.text.lower() == "insured" or tokens[at + 1].kind == "in_full"
            if is_doubtful and (tokens[at + 1].kind == "in_full" or not forks.either()):
                return pairing.pop(at)
    open_ = [at for at in names if _is_open(tokens[at], at, pairing, tokens)]
    for there in amounts:
        around = (tokens[there], tokens[there + 1], *(tokens[at + step] for at in names for step in (0, 1)))
        is_shared = any(token.follows("each") for token in around)
        is_shared = is_shared or "both" in (tokens[there - 1].kind, tokens[there + 1].kind)
        owners = [at for at in pairing if pairing[at] == there]
        if is_shared and (not owners or any(abs(at - each) <= 2 for at in open_ for each in owners)):
            pairing |= dict.fromkeys(open_, there)
            open_ = []
    left = [at for at in amounts if at not in pairing.values()]
    is_listed = any(at + step in pairing for at in open_ for step in (-1, 1))
    if left and open_:
        if len({tokens[at][:2] for at in open_}) > 1 or (is_listed and len({tokens[at].value for at in amounts}) > 1):
            if len(left) == 1 and {tokens[at].value for at in open_} == {Wager.ANTE, Wager.ODDS}:
                pairing |= dict.fromkeys(open_, left[0])
                return None
            raise WordError(
                f"Which wager is the {tokens[left[0]].text} on? Put each amount beside its wager.", tokens[left[0]]
            )
        pairing[open_[0]] = left.pop(-1 if left[0] < open_[0] < left[-1] else 0)
    if len({tokens[at].value for at in left}) > 1:
        first, second = tokens[left[0]], tokens[left[-1]]
        raise WordError(f"Which wagers are the {first.text} and the {second.text} on? Name each one.", second)
    for at in left[1:]:
        pairing[-at] = at  # the same amount, said twice
    return left[0] if left else None


def _may_be_money(tokens: list[Token], at: int) -> bool:
    number, before = tokens[at], tokens[at - 1]
    if (
        number.kind != "number"
        or number.in_row
        or not number.value
        or number.follows("a", "got", "to", "with", "shows", "he")
    ):
        return False
    is_told = (
        before.kind in (*_OWNERS, "doubled", "move", "split", "played", "ordinal", "other") and not number.is_apart
    )
    return not is_told and (
        tokens[at + 1].kind not in ("versus", "look") or tokens[at + 1].is_apart or before.kind in _NAMES
    )


def _bare_numbers(tokens: list[Token], names: list[int], pairing: Pairing, table: Table) -> None:
    """A bare number is money beside a wager that has no other amount. A call keeps to one side of its wagers."""
    open_ = [at for at in names if _is_open(tokens[at], at, pairing, tokens)]

    def on_side(at: int, is_after: bool) -> int | None:
        there = _next_to(tokens, at) if is_after else at - 1
        later = tokens[max(at, there)]
        if there < 0 or there in pairing.values() or not _may_be_money(tokens, there):
            return None
        is_alone = tokens[there].is_apart and _ends_phrase(tokens[there + 1])
        return there if (not later.is_apart or is_alone) and not (is_after and later.follows("on")) else None

    befores, afters = ([on_side(at, side) for at in open_] for side in (False, True))
    is_after = sum(map(bool, afters)) >= sum(each is not None for each in befores)
    for at in open_:
        sides = (False, True) if tokens[at].follows("on") or not is_after else (True, False)
        if (there := next((each for side in sides if (each := on_side(at, side)) is not None), None)) is not None:
            pairing[at] = there
    for at in names:
        for there in (at - 1, at + 1):  # a sensor's own dollar
            if at not in pairing and tokens[at].value in SENSORS and there >= 0 and tokens[there][:2] == ("number", 1):
                pairing[at] = there


def _on_an_amount(tokens: list[Token]) -> int | None:
    """ "Blackjack on 35", but not "stood on 16"."""
    for at, token in enumerate(tokens[1:], 1):
        before = tokens[at - 1]
        is_told = before.kind in ("result", "both") or (
            before.value == BUST and token.kind == "number" and token.value < 30
        )
        if token.follows("on", "for") and _may_be_money(tokens, at) and _ends_phrase(tokens[at + 1]) and not is_told:
            return at
    return None
