"""Parts the words after a split among its hands, which are said in playing order."""

from dealerpad.engine.rounds import MOST_HANDS
from dealerpad.engine.tables import Table
from dealerpad.floor.calls.facts import ANY_RANK, Doubled, Points, SaidCard, SaidHand, SaidSeat
from dealerpad.floor.calls.language.blackjack.players_hand import players_hand
from dealerpad.floor.calls.language.blackjack.split_hands import HandSoFar
from dealerpad.floor.calls.language.blackjack.split_pair import take_pair, with_leads
from dealerpad.floor.calls.language.forks import Forks
from dealerpad.floor.calls.language.hand_words import HandWords
from dealerpad.floor.calls.language.kinds import SPLITS
from dealerpad.floor.calls.language.tokens import Token, WordError, cards_of, has_kind, out_of_place

_WHICH_DOUBLED = "Say which hands were doubled, as in “first hand doubled to 20”."


def split_seat(tokens: list[Token], table: Table, forks: Forks) -> SaidSeat:
    pair, tokens = take_pair(tokens)
    values = pair.cards[0].values if pair.cards else None
    alike = SaidCard(tuple(rank for rank in ANY_RANK if values is None or SaidCard((rank,)).values & values))
    splits = _Splits(tokens, alike)
    every = _Hands(splits, alike, table, forks).words()
    # After a resplit, the second hand need not have begun with the pair's second card.
    leads = pair.cards if pair.cards and len(every) == 2 else (alike,) * len(every)
    is_mixed = any(map(_begins_with_second_card, every, leads))
    hands = tuple(_hand(words, lead, is_mixed, table, forks) for words, lead in zip(every, leads, strict=True))
    if len(hands) == 2 or not pair.cards:
        second = hands[1].cards[0] if len(hands) == 2 else SaidCard()
        pair = pair._replace(steps=with_leads(pair.cards, (hands[0].cards[0], second)))
    return SaidSeat(hand=pair, split=hands, free_split=splits.is_free)


def _hand(words: HandWords, lead: SaidCard, is_mixed: bool, table: Table, forks: Forks) -> SaidHand:
    """Where another hand is given without its first card, the "8 K" of a split 8 may be two more cards."""
    has_lead = _says_its_lead(words, lead) and (not is_mixed or forks.either())
    hand = players_hand(words, table.game, forks, False, None if has_lead else lead)
    return hand._replace(blackjack=None, length=2) if hand.blackjack else hand  # after a split, a 21 in two cards


def _begins_with_second_card(words: HandWords, lead: SaidCard) -> bool:
    first = words.entries[0].token if words.entries else None
    return first is not None and bool(cards_of(first)) and not first.follows("got", "a") and not _is_like(first, lead)


def _says_its_lead(words: HandWords, lead: SaidCard) -> bool:
    """ "8 3" on a split 8 is the whole hand, but "an 8", or a lone 8, is its second card."""
    cards = [at for at, entry in enumerate(words.entries[:3]) if entry.is_card]
    if words.last == "so_far" and len(words.entries) == 1:
        return _is_like(words.entries[0].token, lead)
    if len(cards) < 2 or cards[1] != cards[0] + 1:
        return False
    (first, token), second = words.entries[cards[0]], words.entries[cards[1]].token
    is_like_lead = isinstance(first, SaidCard) and bool(first.values & lead.values)
    return is_like_lead and not token.follows("a") and not second.follows("got")


def _is_like(token: Token, lead: SaidCard) -> bool:
    return any(card.values & lead.values for card in cards_of(token)[:1])


class _Splits:
    """What is said of the splitting itself, and the tokens that are left for the hands."""

    def __init__(self, tokens: list[Token], lead: SaidCard) -> None:
        self.hands, self.is_counted = 1, False
        self.is_free: bool | None = None
        self.doubles: list[Token] = []  # "two free doubles"
        self.rest: list[Token] = []
        for at, token in enumerate(tokens):
            if token.kind in SPLITS:
                self._add_split(token)
            elif token.kind == "hand_count":
                self.hands, self.is_counted = token.value, True
            elif token.kind == "times" and at and tokens[at - 1].kind in SPLITS:
                self.hands += token.value - 1
            elif token.kind == "doubles":
                self.doubles.append(token)
            elif token.kind != "named" and not self._was_split_again(token, tokens[at + 1 : at + 2], lead):
                self.rest.append(token)

    def _add_split(self, token: Token) -> None:
        if not self.is_counted:
            self.hands = max(self.hands, 2 if token.kind == "resplit" else 1) + 1
        self.is_free = self.is_free if token.value is None else token.value

    def _was_split_again(self, token: Token, following: list[Token], lead: SaidCard) -> bool:
        """ "Got another 8 and split"."""
        return self.hands > 1 and has_kind(following, *SPLITS) and _is_like(token, lead)


class _Hands:
    def __init__(self, splits: _Splits, lead: SaidCard, table: Table, forks: Forks) -> None:
        self._splits, self._lead, self._table, self._forks = splits, lead, table, forks
        self._tokens = splits.rest
        self._words: list[HandWords] = []
        self._at = 0  # the hand in view
        self._is_fresh = True  # nothing has been said of it since it came into view
        self._is_by_name = any(token.kind == "ordinal" or token.word == "next hand" for token in self._tokens)

    def words(self) -> list[HandWords]:
        at = 0
        while at < len(self._tokens):
            at += self._take(self._tokens[at:])
        count = max(len(self._words), self._splits.hands, 2)
        if count > MOST_HANDS:
            raise WordError(f"That is {count} hands. A seat may split to four at most.")
        if self._splits.is_counted and count > self._splits.hands:
            raise WordError(f"That is {count} hands. Fewer were split.")
        for unsplit in self._words[max(self._splits.hands, 2) :]:  # "20 and 18, with a double" is no third hand
            if not self._is_by_name and unsplit.entries and all(entry.is_double for entry in unsplit.entries):
                raise WordError(_WHICH_DOUBLED, unsplit.entries[0].token)
        self._grow(count)
        for token in self._splits.doubles:
            self._place_doubles(token)
        return self._words

    def _grow(self, count: int) -> None:
        self._words += [HandWords() for _ in range(min(count, MOST_HANDS + 1) - len(self._words))]

    def _take(self, tokens: list[Token]) -> int:
        """Takes the first token, or all those of a phrase about certain hands, and says how many."""
        phrase = tokens[: next((at for at in range(1, len(tokens)) if tokens[at].is_apart), len(tokens))]
        token, beside = phrase[0], phrase[1] if len(phrase) > 1 else None
        for take in (self._take_of_all, self._take_results, self._take_of_a_total, self._take_of_one):
            if count := take(phrase):
                return count
        if not self._is_of_no_one_hand(token):
            self._add(token, self._starts_a_hand(token, beside, len(tokens) > 1))
        return 1

    def _take_of_all(self, phrase: list[Token]) -> int:
        """ "Both busted", and "20 on both"."""
        if phrase[0].kind == "both":
            said, count = phrase[1:], len(phrase)
        elif has_kind(phrase[1:2], "both") and (
            phrase[0].kind != "number" or phrase[1].follows("on") or not phrase[2:]
        ):
            said, count = phrase[:1], 2
        else:
            return 0
        self._grow(max(self._splits.hands, 2))
        for words in self._words:
            for token in said:
                words.add(token)
        self._at, self._is_fresh = 0, True
        return count

    def _take_results(self, phrase: list[Token]) -> int:
        """ "Won two", and "one lost"."""
        by_kind = {token.kind: token for token in phrase[:2]}
        count, result = by_kind.get("number"), by_kind.get("result")
        if not (count and result and count.is_spelled and count.value <= MOST_HANDS):
            return 0
        for _ in range(count.value):
            self._add(result, is_new=not self._is_fresh)
        return 2

    def _take_of_a_total(self, phrase: list[Token]) -> int:
        """ "Doubled the 20" is about a hand that was given already."""
        if [token.kind for token in phrase] != ["doubled", "number"] or not phrase[1].follows("the", "on"):
            return 0
        total = Points(phrase[1].value, phrase[1].value)
        found = [words for words in self._words if [entry.step for entry in words.entries] == [total]]
        if found:
            self._forks.pick(found).add(phrase[0])
        return 2 if found else 0

    def _take_of_one(self, phrase: list[Token]) -> int:
        """ "Second hand", "19 on the first", and "busted one"."""
        place = next((at for at, token in enumerate(phrase) if self._which(token) is not None), None)
        if place is None or (place and not self._is_named_late(phrase[0], phrase[place], place == 1)):
            return 0
        self._at, self._is_fresh = self._which(phrase[place]) or 0, True
        for token in phrase[:place]:
            self._add(token, is_new=False)
        return place + 1

    def _is_named_late(self, first: Token, name: Token, is_beside: bool) -> bool:
        if not (first.is_apart or self._is_fresh or first.kind in ("doubled", "result")):
            return False
        goes_on_with_a_hand = not first.is_apart and any(words.entries for words in self._words[self._at :][:1])
        is_object = is_beside and first.kind in ("doubled", "move", "result") and not goes_on_with_a_hand
        return name.follows("on") or is_object or (is_beside and name.follows("the") and first.kind == "points")

    def _which(self, token: Token) -> int | None:
        if token.kind == "ordinal":
            return int(token.value) - 1
        if token.kind != "other" and token[:2] != ("number", 1):
            return None
        untold = [
            at for at, words in enumerate(self._words[: self._at]) if not words.entries and not words.hand.is_said
        ]
        if untold and "other" in token.word:
            return untold[0]
        return self._at if self._is_fresh and token.word != "next hand" else self._at + 1

    def _is_of_no_one_hand(self, token: Token) -> bool:
        """The last word of "19 and 20, won" adds nothing to their totals."""
        if token.kind != "result" or not token.is_apart or self._is_by_name or len(self._words) < 2:
            return False
        return not any(words.hand.result for words in self._words)

    def _starts_a_hand(self, token: Token, beside: Token | None, has_more: bool) -> bool:
        if self._is_fresh:
            return False
        hand = HandSoFar(self._words[self._at], self._forks, self._is_by_name, self._table.options.double_double)
        return hand.ends_before(token, beside, _is_like(token, self._lead), has_more)

    def _add(self, token: Token, is_new: bool) -> None:
        self._at += 1 if is_new else 0
        if self._at > MOST_HANDS:
            raise out_of_place(token)
        self._grow(self._at + 1)
        self._words[self._at].add(token)
        self._is_fresh = False

    def _place_doubles(self, token: Token) -> None:
        """ "Two free doubles" says how many, which is enough only where the hands are not told apart."""
        times, is_free = token.value
        plain = [words for words in self._words if not any(entry.is_double for entry in words.entries)]
        are_told_apart = any(words.entries or words.hand.result for words in plain)
        if times > len(plain) or (times < len(plain) and are_told_apart):
            raise WordError(_WHICH_DOUBLED, token)
        for words in plain[:times]:
            words.add(token.as_a("doubled", Doubled(is_free)))
