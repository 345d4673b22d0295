"""Which wagers a seat's words name, and which amount is on each."""

from typing import NamedTuple

from dealerpad.engine.money import Money, dollars, whole_cents
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import AWARDS, SENSORS, Wager
from dealerpad.floor.calls.facts import BUST, Asked
from dealerpad.floor.calls.language.forks import Forks
from dealerpad.floor.calls.language.kinds import AMOUNTS, Kind
from dealerpad.floor.calls.language.pairings import (
    WAGERS_OWN,
    best_pairings,
    ends_phrase,
    is_sensor,
    may_be_money,
    names_in,
    place_after,
)
from dealerpad.floor.calls.language.tokens import Token, WordError, amount_of, has_kind

_OF_HANDS = ("result", "doubled", "points", "move")  # "won both $10"
_LEAST_NOT_A_BUST = 30  # "busted on 25" is a total, and "busted on 30" is likelier a wager


class Wagers(NamedTuple):
    named: list[Asked]
    unnamed: list[tuple[Kind, Money | None]]  # "jackpot" or "side", with no word of which
    loose: Money | None  # an amount that no wager was named for
    rest: list[Token]


def take_wagers(tokens: list[Token], table: Table, forks: Forks) -> Wagers:
    """The last token is `end`."""
    places = _Places(tokens, table, forks)
    named: dict[Wager, Asked] = {}
    unnamed: list[tuple[Kind, Money | None]] = []
    used = {*places.names, *places.pairing.values(), *places.loose}
    for at in places.names:
        name, stake = tokens[at], amount_of(tokens[places.pairing[at]]) if at in places.pairing else None
        if name.kind in ("jackpot", "side"):
            unnamed.append((name.kind, stake))
            continue
        asked = _joined(named.get(name.value), Asked(name.value, stake), name)
        while (own := tokens[at := at + 1]).kind in WAGERS_OWN and not own.is_apart:
            used.add(at)
            asked = _with_own_word(asked, own)
        named[name.value] = asked
    loose = amount_of(tokens[places.loose[0]]) if places.loose else None
    if has_kind(tokens, "in_full") and not named[Wager.INSURANCE].stake:
        main = (named[Wager.MAIN].stake if Wager.MAIN in named else None) or loose
        named[Wager.INSURANCE] = named[Wager.INSURANCE]._replace(stake=whole_cents(main / 2) if main else None)
    return Wagers(list(named.values()), unnamed, loose, without(tokens, used))


def _joined(before: Asked | None, asked: Asked, name: Token) -> Asked:
    if before and before.stake and asked.stake and before.stake != asked.stake:
        amounts = f"{dollars(before.stake)} and {dollars(asked.stake)}"
        raise WordError(f"{asked.wager.label} has two amounts, {amounts}.", name)
    return before._replace(stake=before.stake or asked.stake) if before else asked


def _with_own_word(asked: Asked, word: Token) -> Asked:
    if word.kind == "row":
        return asked._replace(row=word.value)
    return asked._replace(result=word.value) if word.kind == "wager_result" else asked


def without(tokens: list[Token], used: set[int]) -> list[Token]:
    """A wager or an amount that is taken out still parts the words around it."""
    rest, is_parted = [], False
    for at, token in enumerate(tokens):
        is_before_one = at + 1 in used and not tokens[at + 1].is_apart and tokens[at - 1].kind not in _OF_HANDS
        is_of_wagers = token.is_beside("both") and (at - 1 in used or is_before_one)
        if at in used or is_of_wagers:
            is_parted = True
        else:
            rest.append(token.following(",") if is_parted else token)
            is_parted = False
    return rest


class _Places:
    """Gives out the amounts, from the surest way of saying it to the least sure."""

    def __init__(self, tokens: list[Token], table: Table, forks: Forks) -> None:
        self._tokens, self._forks = tokens, forks
        self._amounts = [at for at, token in enumerate(tokens) if token.kind in AMOUNTS]
        self.names = names_in(tokens)
        self.pairing = dict(forks.pick(best_pairings(tokens, table)))
        if not self._unpair_insured_wager():
            self._share_one_amount()
            self._give_distant_amount()
        self.loose = self._left_over()  # the places of the one amount that has no wager
        self._give_bare_numbers()
        self._give_sensors_dollars()
        if not self.loose and not self.pairing:
            self.loose = [at for at in range(1, len(tokens) - 1) if self._is_played_for(at)][:1]

    def _open(self) -> list[int]:
        """The wagers that have no amount yet, here or where they are named again."""
        funded = {self._tokens[at][:2] for at in self.pairing}
        names = ((at, self._tokens[at]) for at in self.names)
        return [at for at, name in names if name[:2] not in funded and not is_sensor(name) and name.value not in AWARDS]

    def _unpaired(self) -> list[int]:
        return [at for at in self._amounts if at not in self.pairing.values()]

    def _unpair_insured_wager(self) -> bool:
        """In "$20, insured" and "$20 full insurance" the only amount may be the main wager."""
        for at, there in self.pairing.items():
            name = self._tokens[at]
            if name.value is not Wager.INSURANCE or there > at or name.follows("on", "for") or len(self._amounts) != 1:
                continue
            is_doubtful = bool(name.after - {"of"}) or name.word == "insured"
            if self._tokens[at + 1].kind == "in_full" or (is_doubtful and not self._forks.either()):
                del self.pairing[at]
                return True
        return False

    def _share_one_amount(self) -> None:
        """ "Ante and odds $10 each", and "$5 on both"."""
        tokens, open_ = self._tokens, self._open()
        is_each = any(tokens[at].follows("each") or tokens[at + 1].follows("each") for at in self.names)
        for there in self._amounts:
            before, amount, following = tokens[there - 1], tokens[there], tokens[there + 1]
            is_shared = amount.follows("each") or following.follows("each") or has_kind((before, following), "both")
            owners = [at for at in self.pairing if self.pairing[at] == there]
            is_near = not owners or any(abs(at - owner) <= 2 for at in open_ for owner in owners)
            if (is_each or is_shared) and is_near:
                self.pairing |= dict.fromkeys(open_, there)
                return

    def _give_distant_amount(self) -> None:
        """An amount that stands apart goes to the one wager that has none."""
        tokens, open_, left = self._tokens, self._open(), self._unpaired()
        if not open_ or not left:
            return
        after = place_after(tokens, open_[0])
        has_bare_number = (
            not tokens[after].after and self._bare_number(open_[0], after) and ends_phrase(tokens[after + 1])
        )
        if has_bare_number and not self._forks.either():  # "insurance 10, dealer blackjack, $20"
            return
        is_in_a_list = any(at - 1 in self.pairing or at + 1 in self.pairing for at in open_)
        is_one_wager = len({tokens[at][:2] for at in open_}) == 1
        if is_one_wager and not (is_in_a_list and len({tokens[at].value for at in self._amounts}) > 1):
            self.pairing[open_[0]] = left[-1] if left[0] < open_[0] < left[-1] else left[0]
        elif len(left) == 1 and {tokens[at].value for at in open_} == {Wager.ANTE, Wager.ODDS}:
            self.pairing |= dict.fromkeys(open_, left[0])
        else:
            amount = tokens[left[0]]
            raise WordError(f"Which wager is the {amount.text} on? Put each amount beside its wager.", amount)

    def _left_over(self) -> list[int]:
        left = self._unpaired()
        is_a_second = any(at + 1 in left and self._tokens[at + 1].follows("and") for at in left)
        if is_a_second or len({self._tokens[at].value for at in left}) > 1:
            first, last = self._tokens[left[0]], self._tokens[left[-1]]
            raise WordError(f"Which wagers are the {first.text} and the {last.text} on? Name each one.", last)
        return left

    def _give_bare_numbers(self) -> None:
        """A bare number is money beside a wager that has no other amount. A call keeps to one side of its wagers."""
        open_ = self._open()
        befores = sum(self._bare_number(at, at - 1) for at in open_)
        afters = sum(self._bare_number(at, place_after(self._tokens, at)) for at in open_)
        for at in open_:
            sides = [place_after(self._tokens, at), at - 1]
            if befores > afters or self._tokens[at].follows("on"):
                sides.reverse()
            if found := [there for there in sides if self._bare_number(at, there)]:
                self.pairing[at] = found[0]

    def _bare_number(self, at: int, there: int) -> bool:
        tokens = self._tokens
        if there < 0 or there in self.pairing.values() or tokens[there].kind == "end":
            return False
        later = tokens[max(at, there)]
        if not may_be_money(tokens, there) or later.follows(".") or (there > at and later.follows("on")):
            return False
        return not later.is_apart or (tokens[there].is_apart and ends_phrase(tokens[there + 1]))

    def _give_sensors_dollars(self) -> None:
        for at in self.names:
            for there in (at - 1, at + 1):
                if self._tokens[at].value in SENSORS and self._tokens[there][:2] == ("number", 1):
                    self.pairing.setdefault(at, there)

    def _is_played_for(self, at: int) -> bool:
        """ "Blackjack on 35", but not "stood on 16" or "won on 20"."""
        number, before = self._tokens[at], self._tokens[at - 1]
        if not (number.follows("on", "for") and may_be_money(self._tokens, at) and ends_phrase(self._tokens[at + 1])):
            return False
        return before.kind not in ("result", "both") and not (before.value == BUST and number.value < _LEAST_NOT_A_BUST)
