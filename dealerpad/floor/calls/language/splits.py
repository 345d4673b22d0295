"""Parts the words after a split among its hands, which are said in playing order."""

from dealerpad.engine.cards import TEN
from dealerpad.engine.moves import Move
from dealerpad.engine.rounds import MOST_HANDS
from dealerpad.engine.tables import Table
from dealerpad.floor.calls.facts import TEN_VALUES, Doubled, Points, SaidCard, SaidHand, SaidSeat
from dealerpad.floor.calls.language.blackjack_hands import HandWords, cards_of, players_hand
from dealerpad.floor.calls.language.owners import LOOK_KINDS
from dealerpad.floor.calls.language.tokens import Forks, Token, WordError, out_of_place

_ANY_CARD = SaidCard()
_WHICH = ("ordinal", "other")


def split_seat(tokens: list[Token], table: Table, forks: Forks) -> SaidSeat:
    pair, tokens = _pair(tokens, table, forks)
    hands = _Hands(table, forks, pair.cards[0].values if pair.cards else None, tokens)
    hands.take_all()
    count = max(len(hands.words), hands.count, 2)
    if count > MOST_HANDS or (hands.is_counted and len(hands.words) > hands.count):
        raise WordError(
            f"That is {count} hands. "
            + ("A seat may split to four at most." if count > MOST_HANDS else "Fewer were split.")
        )
    hands.grow(count)
    hands.place_doubles()
    leads = [*pair.cards] * 2 if len(pair.cards) == 1 else list(pair.cards)
    alike = SaidCard(tuple(rank for rank in _ANY_CARD.ranks if not leads or SaidCard((rank,)).values & leads[0].values))
    said = tuple(hands.hand(at, leads[at] if count == 2 and leads else alike) for at in range(count))
    if count == 2 or not leads:
        leads = _dealt(leads, [said[0].cards[0], said[1].cards[0] if count == 2 else _ANY_CARD])
    return SaidSeat(hand=pair._replace(steps=tuple(leads)), split=said, free_split=hands.is_free)


def _dealt(said: list[SaidCard], leads: list[SaidCard]) -> list[SaidCard]:
    """The pair, with what the hands that it became say of it."""
    if not said:
        return leads
    return [
        lead
        if set(lead.ranks) <= set(card.ranks)
        and set(lead.suits) <= set(card.suits)
        and not all(each.card for each in said)
        else card
        for card, lead in zip(said, leads, strict=True)
    ]


def _pair(tokens: list[Token], table: Table, forks: Forks) -> tuple[SaidHand, list[Token]]:
    """The cards said before the word, or just after it, and the tokens that are left."""
    split = next(at for at, token in enumerate(tokens) if token.kind in ("split", "resplit"))
    taken = [at for at in range(split) if cards_of(tokens[at]) or tokens[at].kind in LOOK_KINDS]
    for at in range(split + 1, len(tokens)):
        cards = [card for each in taken for card in cards_of(tokens[each])]
        token, more = tokens[at], cards_of(tokens[at])
        if token.kind in ("hand_count", "times", "named") or (token.kind in LOOK_KINDS and not token.is_apart):
            taken += [at] * (token.kind in LOOK_KINDS)
            continue
        is_restated = len(cards) == 2 and len(more) == 2 and not token.is_apart and token.follows("the")
        if not is_restated and (
            len(cards) + len(more) > 2
            or not more
            or token.follows("got")
            or (cards and (token.follows(",") or more[0].values != cards[0].values))
        ):
            break
        if (
            not cards
            and len(more) == 1
            and token.is_apart
            and not (tokens[at + 1 :] and cards_of(tokens[at + 1])[:1] == more)
        ):
            break
        if is_restated:
            tokens = [*tokens[:at], token.as_a("named"), *tokens[at + 1 :]]
            break
        taken.append(at)
    words = HandWords(table, forks)
    for at in taken:
        words.add(tokens[at])
    pair = words.with_suits()
    cards = [SaidCard(TEN_VALUES) if card == SaidCard((TEN,)) else card for card in pair.cards]
    if len(cards) > 2 or (len(cards) == 2 and not cards[0].values & cards[1].values):
        raise WordError("Only two cards of equal value can be split.", tokens[split])
    if len(cards) == 1:
        cards = [SaidCard(cards[0].ranks)] * 2
    return pair._replace(steps=tuple(cards)), [token for at, token in enumerate(tokens) if at not in taken]


class _Hands:
    def __init__(self, table: Table, forks: Forks, values: set[int] | None, tokens: list[Token]) -> None:
        self._table, self._forks, self._values, self._tokens = table, forks, values, tokens
        self.words: list[HandWords] = []
        self.count, self.is_counted = 0, False
        self.is_free: bool | None = None
        self._at = 0
        self._is_fresh = True  # nothing has been said of the hand in view since it came into view
        self._is_by_name = any(token.kind == "ordinal" for token in tokens)
        self._doubles: list[Token] = []

    def grow(self, count: int) -> None:
        self.words += [HandWords(self._table, self._forks) for _ in range(min(count, MOST_HANDS + 1) - len(self.words))]

    def take_all(self) -> None:
        tokens = [token for at, token in enumerate(self._tokens) if not self._is_of_the_split(at)]
        at = 0
        while at < len(tokens):
            at = self._take(tokens, at)

    def _is_of_the_split(self, at: int) -> bool:
        token, before = self._tokens[at], self._tokens[at - 1].kind if at else ""
        if token.kind in ("split", "resplit"):
            self.count = max(self.count, 1 + (token.kind == "resplit")) + (not self.is_counted)
            self.is_free = self.is_free if token.value is None else token.value
        elif token.kind == "hand_count":
            self.count, self.is_counted = token.value, True
        elif token.kind == "times" and before in ("split", "resplit"):
            self.count += token.value - 1
        elif token.kind == "doubles":
            self._doubles.append(token)
        else:  # "another 8", which was split again
            following = self._tokens[at + 1 : at + 2]
            is_split_again = following and following[0].kind in ("split", "resplit") and self.count
            return token.kind == "named" or bool(is_split_again and self._is_lead(token))
        return True

    def _is_lead(self, token: Token) -> bool:
        cards = cards_of(token)
        return bool(cards) and (self._values is None or bool(cards[0].values & self._values))

    def _take(self, tokens: list[Token], at: int) -> int:
        """Takes a token, or those of a phrase about certain hands, and gives the place of the next."""
        token, following = tokens[at], tokens[at + 1] if at + 1 < len(tokens) else None
        end = next((each for each in range(at + 1, len(tokens)) if tokens[each].is_apart), len(tokens))
        beside = following if following and not following.is_apart else None
        if token.kind == "both":
            return self._to_all(tokens[at + 1 : end]) or end
        if beside and beside.kind == "both" and (token.kind != "number" or beside.follows("on") or at + 2 == end):
            return self._to_all([token]) or at + 2
        pair = sorted((token, beside), key=lambda each: each.kind) if beside else []
        if (
            [each.kind for each in pair] == ["number", "result"]
            and pair[0].value <= MOST_HANDS
            and pair[0].text.isalpha()
        ):
            for _ in range(pair[0].value):
                self._add(pair[1], is_new=not self._is_fresh)
            return at + 2
        if self._which(token) is not None:
            self._turn_to(token)
            return at + 1
        late = next((each for each in tokens[at + 1 : end] if self._which(each) is not None), None)
        if (
            late
            and (token.is_apart or self._is_fresh or token.kind in ("doubled", "result"))
            and (
                late.follows("on")
                or (
                    late is beside
                    and token.kind in ("doubled", "move", "result")
                    and not (self.words and self.words[self._at].entries and not token.is_apart)
                )
            )
        ):
            self._turn_to(late)
            for each in tokens[at : tokens.index(late, at)]:
                self._add(each, is_new=False)
            return tokens.index(late, at) + 1
        if (
            token.kind == "result"
            and token.is_apart
            and not self._is_by_name
            and len(self.words) > 1
            and self.words[self._at].hand.result is None
            and not self.words[0].hand.result
        ):
            return at + 1  # of which hand is not said
        self._add(token, self._starts_a_hand(token, beside, bool(tokens[at + 1 :])))
        return at + 1

    def _which(self, token: Token) -> int | None:
        if token.kind == "ordinal":
            return int(token.value) - 1
        return self._at + (not self._is_fresh) if token.kind == "other" or token[:2] == ("number", 1) else None

    def _turn_to(self, token: Token) -> None:
        self._at, self._is_fresh = self._which(token) or 0, True

    def _to_all(self, tokens: list[Token]) -> int:
        self.grow(max(self.count, 2))
        for words in self.words:
            for token in tokens:
                words.add(token)
        self._at, self._is_fresh = 0, True
        return 0

    def _add(self, token: Token, is_new: bool) -> None:
        self._at += is_new
        if self._at > MOST_HANDS:
            raise out_of_place(token)
        self.grow(self._at + 1)
        self.words[self._at].add(token)
        self._is_fresh = False

    def _starts_a_hand(self, token: Token, beside: Token | None, has_more: bool) -> bool:
        if self._is_fresh:
            return False
        words = self.words[self._at]
        steps = [entry.step for entry in words.entries]
        if token.kind == "result":
            return words.hand.result is not None
        if not steps or token.kind in (*LOOK_KINDS, "times"):
            return not steps and token.is_apart and words.hand.result is not None
        last = steps[-1]
        is_over = isinstance(last, Points) or (
            len(steps) > 1 and isinstance(steps[-2], Points) and steps[-2].least > 12 and isinstance(last, Doubled)
        )
        total = next((step for step in reversed(steps) if isinstance(step, Points)), Points(0, 0))
        if token.kind in ("doubled", "move", "count"):
            if token.kind == "move" and (token.value is not Move.HIT or not is_over or total.least < 17):
                return False
            is_spent = any(isinstance(step, Doubled) for step in steps) and not self._table.options.double_double
            is_done = is_spent or (is_over and total.least > 11) or (isinstance(last, SaidCard) and last.values == {10})
            is_between = beside is not None and beside.kind in ("number", "points") and not beside.after
            return (
                is_done
                and not self._is_by_name
                and (token.is_apart or is_spent or (is_between and self._forks.either()))
            )
        if self._is_by_name and not (is_over and total.least > 16 and token.is_apart and not cards_of(token)):
            return False
        if cards_of(token):
            is_led = self._is_lead(token) and (len(cards_of(token)) > 1 or bool(beside and cards_of(beside)))
            if isinstance(last, SaidCard):
                was_doubled = len(steps) > 1 and isinstance(steps[-2], Doubled)
                return was_doubled or (token.is_apart and (is_led or not token.follows("got") or self._forks.either()))
            return is_over and not token.follows("with") and (total.least > 16 or not token.follows("got"))
        is_bust = token.value > 21 if token.kind == "number" else token.kind == "points" and token.value.least > 21
        if not is_over:
            is_doubtful = isinstance(last, SaidCard) and token.is_apart and not token.follows("to", "for")
            return last is Move.STAND or (is_doubtful and self._forks.either())
        if is_bust and total.least > 21 and not token.is_apart:
            return False
        if total.least < 17 and (is_bust or token.follows("to")):
            return token.is_apart and not token.follows("to") and (not has_more or self._forks.either())
        return True

    def place_doubles(self) -> None:
        """ "Two free doubles" says how many, which is enough only where the hands are not told apart."""
        for token in self._doubles:
            times, is_free = token.value
            plain = [words for words in self.words if not any(isinstance(each.step, Doubled) for each in words.entries)]
            if times > len(plain) or (
                times < len(plain) and any(words.entries or words.hand.result for words in plain)
            ):
                raise WordError("Say which hands were doubled, as in “first hand doubled to 20”.", token)
            for words in plain[:times]:
                words.add(token.as_a("doubled", Doubled(is_free)))

    def hand(self, at: int, lead: SaidCard) -> SaidHand:
        words = self.words[at]
        cards = [entry for entry in words.entries[:3] if entry.is_card]
        has_lead = len(cards) > 1 and not cards[1].token.follows("got") and not cards[0].token.follows("a")
        has_lead = has_lead and isinstance(first := cards[0].step, SaidCard) and bool(first.values & lead.values)
        has_lead = (
            has_lead
            and words.entries.index(cards[0]) + 1 < len(words.entries)
            and words.entries[words.entries.index(cards[0]) + 1].is_card
        )
        hand = players_hand(words, False, None if has_lead else lead)
        return hand._replace(blackjack=None, length=2) if hand.blackjack else hand
