"""Finds the dealing errors in a call while its small talk is still there, and leaves the words of the hands plain."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from dealerpad.engine.moves import Move
from dealerpad.engine.remedies import ErrorKind, Remedy
from dealerpad.engine.rounds import POKER_CARDS
from dealerpad.floor.calls.language.kinds import DEALER_MARKS, LOOKS, OWNERS, SPLITS, Kind
from dealerpad.floor.calls.language.non_facts import clauses
from dealerpad.floor.calls.language.small_talk import PAUSES, is_link
from dealerpad.floor.calls.language.tokens import Token, WordError, has_kind, is_cards

_HANDS: tuple[Kind, ...] = ("number", "rank", "ranks", "cards", "soft", "bust", "blackjack")
_SEATS: tuple[Kind, ...] = ("seat", "seat_at")
_POKER_HANDS: tuple[Kind, ...] = ("hand", "royal", "wager", *LOOKS)
_GIVING = ("gave", "gives", "dealt", "deals", "hit", "hits")
_GETTING = ("got", "gets", "received", "receives", "was given")
_HAVING = ("had", "has", "got", "only", "just", "dealt", "gave", "turned", "flipped", "turned over", "flipped over")
_HOW = ("by", "in ", "accident", "mistakenly", "wrongly")  # "by mistake" is about the words before it


class Told(NamedTuple):
    """The value of an `error` or a `remedy` token, from here on."""

    what: ErrorKind | Remedy | None  # None is a mistake with no word of which
    hand: int | None = None
    is_dealers: bool = False  # of a miscount


def with_errors_told(tokens: list[Token], is_poker: bool) -> list[Token]:
    done: list[Token] = []
    for clause in _clauses(tokens):
        if is_poker:
            done += _with_miscount(clause, tokens)
        else:
            done += _with_extra_card(_with_short_hand(clause, tokens), done, tokens)
    while (at := next((at for at, token in enumerate(done) if _is_unread(token)), None)) is not None:
        done = _Phrase(done, at).rewritten()
    return done


def _is_unread(token: Token) -> bool:
    return token.kind in ("error", "remedy", "mistake") and not isinstance(token.value, Told)


def _clauses(tokens: list[Token]) -> list[list[Token]]:
    found: list[list[Token]] = []
    for clause in clauses(tokens):
        facts = _facts(clause)
        if found and len(facts) == 1 and facts[0].kind == "mistake" and facts[0].word.startswith(_HOW):
            found[-1] = [*found[-1][:-1], *clause]
        else:
            found.append(clause)
    return found


def _facts(tokens: Iterable[Token]) -> list[Token]:
    return [token for token in tokens if token.kind != "link"]


def _has_word(tokens: Iterable[Token], *words: str) -> bool:
    return any(token.word in words for token in tokens)


def _last_owner(tokens: list[Token]) -> Kind | None:
    return next((token.kind for token in reversed(tokens) if token.kind in (*OWNERS, *_SEATS)), None)


def _with_miscount(clause: list[Token], call: list[Token]) -> list[Token]:
    """ "Eight cards" and "dealer has six cards", but not "a flush of six cards"."""
    clause = [each.as_a("error", ErrorKind.MISCOUNT) if each.kind == "extra_card" else each for each in clause]
    for at, (count, word) in enumerate(pairwise(clause)):
        if count.kind != "number" or word.word != "cards" or count.value < 6 or count.value == POKER_CARDS:
            continue
        is_dealt = _has_word(clause, *_HAVING) or has_kind(clause, "dealer") or not has_kind(call, *_POKER_HANDS)
        following = _facts(clause[at + 2 :])[:1]
        is_named = has_kind(clause[:at], *_POKER_HANDS) or has_kind(following, "hand", "royal", *LOOKS)
        if count.value > POKER_CARDS or (is_dealt and not is_named):
            return [*clause[:at], count.as_a("error", ErrorKind.MISCOUNT), *clause[at + 2 :]]
    return clause


def _with_short_hand(clause: list[Token], call: list[Token]) -> list[Token]:
    """One card is all that a double or a split ace gets, and may be all that the dealer drew."""
    if not has_kind(clause, "one_card"):
        return clause
    at = next(at for at, token in enumerate(clause) if token.kind == "one_card")
    token = clause[at]
    is_dealers = _last_owner(clause[:at]) == "dealer" and not any(verb in token.word for verb in ("dealt", "gave"))
    if is_dealers and not any(each.value in (ErrorKind.MISDEAL, Remedy.DEAD_ROUND) for each in call):
        raise WordError("If the dealer's hand spoiled the round, say “misdeal”. If not, say how it ended.", token)
    is_usual = is_dealers or has_kind(call, "double", "free_bet", *SPLITS) or _is_drawn(clause[:at])
    told = token.as_a("link", "talk") if is_usual else token.as_a("error", ErrorKind.SHORT_HAND)
    return [*clause[:at], told, *_with_short_hand(clause[at + 1 :], call)]


def _is_drawn(tokens: list[Token]) -> bool:
    return any(token.value is Move.HIT or token.word in ("took", "takes") for token in tokens)


def _with_extra_card(clause: list[Token], before: list[Token], call: list[Token]) -> list[Token]:
    """Says who got a card that should not have come, and names the error where the words only tell it."""
    is_mistake = has_kind(clause, "mistake", "extra_card")
    is_named = any(each.value in (ErrorKind.UNWANTED_CARD, Remedy.TAKE_BACK) for each in call)
    if given := _given(clause):
        start, end, whom = given
        has_stood = _has_stood([*before, *clause[:start]], call)
        is_the_deal = _has_word(clause[start:end], "dealt", "deals", "gave", "gives") and not has_kind(
            [*before, *clause[:start]], *_HANDS
        )
        if has_stood or is_mistake or (is_named and not is_the_deal):
            verb = clause[start]
            clause = [*clause[:start], *whom, verb.as_a("move", Move.HIT), *clause[end:]]
            return _naming(clause, ErrorKind.UNWANTED_CARD, verb) if has_stood or is_mistake else clause
    for at, token in enumerate(clause):
        card = _facts(clause[at + 1 :])[:1]
        if token.word in _GETTING and card and (is_cards(card[0]) or card[0].kind == "card_word"):
            earlier = [*before, *clause[:at]]
            if _has_stood(earlier, call) and _last_owner(earlier) not in DEALER_MARKS:
                clause = [*clause[:at], token.as_a("move", Move.HIT), *clause[at:]]
                return _naming(clause, ErrorKind.UNWANTED_CARD, token)
            if is_named and card[0].kind == "card_word":
                return [*clause[:at], token.as_a("move", Move.HIT), *clause[at + 1 :]]
    return _with_mistake(clause, before) if is_mistake else clause


def _given(clause: list[Token]) -> tuple[int, int, list[Token]] | None:
    """Where "dealer gave him" begins and ends, and who it was."""
    for at, verb in enumerate(clause[:-1]):
        end = at + 2 + (clause[at + 1].word == "the")
        if verb.word not in _GIVING or end > len(clause):
            continue
        whom, following = clause[end - 1], clause[end : end + 1]
        start = next((each for each in range(max(at - 2, 0), at) if clause[each].word == "dealer"), at)
        start = at if any(token.kind not in ("link", "mistake") for token in clause[start + 1 : at]) else start
        mistakes = [token for token in clause[start:at] if token.kind == "mistake"]
        if whom.kind == "seat" and has_kind(following, "number"):
            return start, end + 1, [*mistakes, whom, *following]
        is_her_own = whom.word == "her" and has_kind(following, "number", "soft")  # "dealer hit her 17"
        if whom.kind == "player" or (whom.word in ("him", "her", "them") and not is_her_own):
            return start, end, [*mistakes, whom.as_a("player")]
    return None


def _has_stood(before: list[Token], call: list[Token]) -> bool:
    """Whether the last that was heard of the player is that they stood. After a split there is another hand."""
    at = max((at for at, token in enumerate(before) if token.value is Move.STAND), default=None)
    if at is None or has_kind(call, *SPLITS) or has_kind(before[at:], *_SEATS, "error"):
        return False
    return _last_owner(before[:at]) != "dealer" or any(is_link(token, "he") for token in before[at - 1 : at])


def _naming(clause: list[Token], what: ErrorKind, source: Token) -> list[Token]:
    """With the error at its end, in place of any word of a mistake."""
    kept = [token for token in clause if token.kind not in ("mistake", "extra_card")]
    end = len(kept) - is_link(kept[-1], *PAUSES)
    hand = next((token.value for token in kept if token.kind == "ordinal"), None)
    told = source.as_a("error", Told(what, hand if what is ErrorKind.UNWANTED_CARD else None))
    return [*kept[:end], source.as_a("link", ","), told, *kept[end:]]


def _with_mistake(clause: list[Token], before: list[Token]) -> list[Token]:
    """A card that came by mistake is the dealer's overdraw, or a player's unwanted card."""
    source = next(token for token in clause if token.kind in ("mistake", "extra_card"))
    clause = [each.as_a("move", Move.HIT) if each.kind == "extra_card" else each for each in clause]
    draws = [at for at, token in enumerate(clause) if token.value is Move.HIT or _is_a_draw(clause, at)]
    if not draws:
        is_of_money = has_kind(clause, "paid", "money") or any(is_link(token, "pays") for token in clause)
        return [token for token in clause if token.kind != "mistake"] if is_of_money else clause
    at = draws[0] if has_kind(clause[: draws[0]], *OWNERS) or not has_kind(clause, *OWNERS) else draws[-1]
    owner, subject = _last_owner([*before, *clause[:at]]), _last_owner(clause[:at])
    if owner == "dealer" and not subject and any(is_link(token, "he") for token in clause[:at]):
        raise WordError("Who got the card, the dealer or the player? Say which, in place of “he”.", source)
    if not any(token.value is Move.HIT for token in clause):
        clause = [*clause[:at], source.as_a("move", Move.HIT), *clause[at:]]
    if owner == "versus":
        clause = [*clause[:at], source.as_a("player"), *clause[at:]]
    return _naming(clause, ErrorKind.DEALER_OVERDREW if owner == "dealer" else ErrorKind.UNWANTED_CARD, source)


def _is_a_draw(clause: list[Token], at: int) -> bool:
    card = _facts(clause[at + 1 :])[:1]
    return is_link(clause[at], "got") and bool(card) and (is_cards(card[0]) or card[0].kind == "card_word")


class _Phrase:
    """An error's or a remedy's words, with those around them that belong to no hand: "dealer flashed a card"."""

    def __init__(self, tokens: list[Token], at: int) -> None:
        self._tokens, self._own = tokens, tokens[at]
        self._what, self._at = self._own.value, at
        self._first = max((each + 1 for each in range(at) if is_link(tokens[each], *PAUSES)), default=0)
        self._last = next((each for each in range(at, len(tokens)) if is_link(tokens[each], *PAUSES)), len(tokens))
        self._start, self._end = at, at + 1
        self._seat: list[Token] = []
        self._hand: int | None = None

    def rewritten(self) -> list[Token]:
        tokens, own, pause = self._tokens, self._own, self._own.as_a("link", ",")
        if self._what is ErrorKind.DEALER_OVERDREW and self._is_a_move():
            hit = [own.as_a("dealer")] * (not has_kind(tokens[self._first : self._at], "dealer"))
            clause = [
                *tokens[self._first : self._at],
                *hit,
                own.as_a("move", Move.HIT),
                *tokens[self._end : self._last],
            ]
            return [*tokens[: self._first], *_naming(clause, self._what, own), *tokens[self._last :]]
        self._take_subject()
        self._take_object()
        taken = tokens[self._start : self._at]
        if has_kind(taken, "not"):
            return [*tokens[: self._start], pause, *tokens[self._end :]]
        is_dealers = has_kind(taken, "dealer") and not self._seat and not _has_word(taken, "dealt", "gave")
        told = own.as_a("remedy" if own.kind == "remedy" else "error", Told(self._what, self._hand, is_dealers))
        marks = self._dealers_mark(has_kind(taken, "dealer"))
        return [*tokens[: self._start], pause, *self._seat, told, pause, *marks, *tokens[self._end :]]

    def _is_a_move(self) -> bool:
        """ "Dealer overdrew on 18" and "dealer had 18 and overdrew" tell where in the hand it came."""
        before, after = self._tokens[self._first : self._at], self._tokens[self._end : self._last]
        if has_kind(_facts(after)[:1], *_HANDS):
            return is_link(after[0], "on", "to", "a", "with", "at") or not has_kind(after, "versus")
        return _last_owner(before) == "dealer" and has_kind(before, *_HANDS) and is_link(before[-1], "and", "got")

    def _take_subject(self) -> None:
        tokens = self._tokens
        while self._start > self._first:
            token, earlier = tokens[self._start - 1], _facts(tokens[self._first : self._start - 1])[-1:]
            is_loose = token.kind in ("card_word", "hole") and not has_kind(earlier, *_HANDS)
            is_denial = token.kind == "not" and not has_kind(tokens[self._start : self._at], "dealer")
            if not (token.kind in ("link", "dealer") or is_loose or is_denial) or is_link(token, "each", "and"):
                break
            self._start -= 1
        if has_kind(tokens, *SPLITS) and self._what is ErrorKind.UNWANTED_CARD:
            hands = [token.value for token in tokens[self._first : self._at] if token.kind == "ordinal"]
            self._hand = hands[-1] if hands else None

    def _take_object(self) -> None:
        tokens = self._tokens
        at = self._end
        while at < self._last and not is_link(tokens[at], "and"):
            token, following = tokens[at], tokens[at + 1 : at + 2]
            at += 1
            if token.kind == "link" and token.word not in ("last", "him", "it"):
                continue
            if token.kind == "seat" and has_kind(following, "number"):
                at += 1
                is_the_only = following[0].value == 1 and not has_kind([*tokens[: at - 2], *tokens[at:]], *_SEATS)
                self._seat = [] if is_the_only else [token.as_a("seat_at", following[0].value)]
            elif token.kind == "seat_at":
                self._seat = [token]
            elif token.kind == "ordinal" and tokens[at - 2].word in ("on", "in", "for"):
                self._hand = token.value
            elif token.kind != "link" and not self._is_object(token, tokens[at - 2], following):
                break
            self._end = at

    def _is_object(self, token: Token, before: Token, following: list[Token]) -> bool:
        what = self._what
        if token.kind in ("card_word", "hole") or token.word == "last 1":
            return True
        if what is ErrorKind.MISSED_PEEK:
            return token.kind == "blackjack" and _has_word(self._tokens[self._at : self._last], "for")
        if what is ErrorKind.UNWANTED_CARD and token.value is Move.HIT:  # "didn't ask for a hit"
            return is_link(before, "a", "the", "to")
        is_one_card = is_cards(token) and not any(map(is_cards, following))
        if what is ErrorKind.WRONG_CARD:
            return is_one_card and is_link(before, "a", "the")
        return is_one_card and is_link(before, "the") and what in (Remedy.BURN, Remedy.TAKE_BACK)

    def _dealers_mark(self, has_subject: bool) -> list[Token]:
        """Where the words go on about the dealer: "dealer didn't peek, had blackjack". Its value is that they may."""
        before, rest = self._tokens[: self._start], self._tokens[self._end :]
        at = next((at for at, token in enumerate(rest) if token.kind != "link"), None)
        if at is None:
            return []
        fact, talk, mark = rest[at], rest[:at], self._own.as_a("dealer")
        is_told_of = _has_word(talk, *_HAVING) or any(is_link(token, "got") for token in talk)
        goes_on = (is_told_of or fact.kind in ("move", "bust")) and not any(is_link(token, "he") for token in talk)
        is_unmarked = not has_kind(rest, *DEALER_MARKS)
        if self._what is ErrorKind.MISSED_PEEK:
            is_up_card = is_cards(fact) and bool(talk) and self._end + at < self._last
            is_the_hand = fact.kind == "blackjack" or (goes_on and (fact.kind in ("rank", "cards") or fact.value == 21))
            return [mark] * (is_up_card or (is_the_hand and is_unmarked))
        if self._what is None:
            return [mark] * (has_subject and goes_on and fact.kind in (*_HANDS, "move"))
        if self._what is not ErrorKind.DEALER_OVERDREW or fact.kind not in (*_HANDS, "move"):
            return []
        if goes_on or not is_unmarked or has_kind(before, *DEALER_MARKS):
            return [mark] * goes_on
        is_sure = has_kind(before, *_HANDS) or has_kind(rest, "player", *_SEATS)
        return [mark if is_sure else mark.as_a("dealer", True)]
