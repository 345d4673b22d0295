"""Puts one blackjack hand's words in the order that they happened. "Doubled to 20" and "20, doubled" are one hand."""

from typing import NamedTuple

from dealerpad.engine.moves import Move
from dealerpad.engine.tables import Table
from dealerpad.floor.calls.facts import (
    ANY_SUIT,
    ENDINGS,
    Doubled,
    Likeness,
    Look,
    Points,
    SaidCard,
    SaidHand,
    Step,
    Suits,
)
from dealerpad.floor.calls.language.phrases import digit_cards
from dealerpad.floor.calls.language.tokens import PAUSE, Forks, Token, WordError, out_of_place

_MOST_POINTS = 31  # 21 and a ten
_TWENTY_ONE = Points(21, 21)
_BEFORE_THE_LAST_CARD = Points(2, 20)
_ANY_CARD = SaidCard()


class Entry(NamedTuple):
    step: Step
    token: Token

    @property
    def is_card(self) -> bool:
        return isinstance(self.step, SaidCard)

    @property
    def is_draw(self) -> bool:
        return self.step is Move.HIT or isinstance(self.step, Doubled)

    @property
    def is_bare_number(self) -> bool:
        return self.token.kind == "number" and self.is_card and self.token.value <= 10

    def as_total(self) -> "Entry":
        return self._replace(step=Points(self.token.value, self.token.value))


def cards_of(token: Token) -> tuple[SaidCard, ...]:
    if token.kind == "cards":
        cards: tuple[SaidCard, ...] = token.value.cards
        return cards
    if token.kind != "number" or 10 < token.value <= _MOST_POINTS:
        return ()
    return (SaidCard((token.value,)),) if 2 <= token.value <= 10 else digit_cards(str(token.value))


class HandWords:
    """Gathers a hand's tokens, with its suits. Poker hands are gathered with it too."""

    def __init__(self, table: Table, forks: Forks) -> None:
        self.table, self.forks = table, forks
        self.entries: list[Entry] = []
        self.hand = SaidHand()
        self._waiting: list[Token] = []  # suits that were said before their cards
        self._last = ""  # the kind of the token before

    def add(self, token: Token) -> None:
        kind = token.kind
        token = token._replace(after=token.after | {"got"}) if self._last == "drew" else token
        if cards := cards_of(token):
            self._add_cards(token, cards)
            kind = "cards"
        elif kind in ("number", "points", "blackjack"):
            self._add_total(token)
        elif kind in ("doubled", "move"):
            is_double_card = token.value is Move.HIT and self._last == "doubled"  # "doubled and drew a 2"
            self.entries += [Entry(token.value, token)] * (not is_double_card)
            kind = "drew" if is_double_card else kind
        elif kind in ("look", "suit", "color", "all_in"):
            self._add_suits(token)
        elif kind == "times" and self._last == "doubled" and token.value <= 3:
            self.entries += self.entries[-1:] * (token.value - 1)
        elif kind == "count" and (token.value == 1 or self._last != "move" or token.follows("a", "to")):
            self.hand = self.hand._replace(length=token.value) if token.value > 1 else self.hand
        elif kind in ("result", "but_not"):
            if getattr(self.hand, kind) not in (None, token.value):
                raise out_of_place(token)
            self.hand = self.hand._replace(**{kind: token.value})
        elif kind in ("no_blackjack", "no_dealer_blackjack"):
            self.hand = self.hand._replace(blackjack=False)
        elif kind not in ("first_two", "both", "named", "card_word"):
            raise out_of_place(token)
        self._last = kind

    def _add_total(self, token: Token) -> None:
        if token.kind == "number" and not 10 < token.value <= _MOST_POINTS:
            hint = f" If it is the wager, write ${token.value:,}." if token.value else ""
            raise WordError(f"{token.quoted} is not a card or a total.{hint}", token)
        if token.kind == "number" and token.follows("for") and self._last == "doubled" and token.value < 17:
            raise WordError(
                f"Is {token.quoted} the total, or the double? Say “to {token.value}” or “for ${token.value}”.", token
            )
        if token.kind == "blackjack":
            self.hand = self.hand._replace(blackjack=True)
        points = Points(token.value, token.value) if token.kind == "number" else token.value or _TWENTY_ONE
        self.entries.append(Entry(points, token))

    def _run(self) -> list[int]:
        """The places of the cards that were said last, one after another."""
        stop = max((at for at, entry in enumerate(self.entries) if not entry.is_card), default=-1)
        return list(range(stop + 1, len(self.entries)))

    def _add_cards(self, token: Token, cards: tuple[SaidCard, ...]) -> None:
        if token.kind == "number" and token.follows("for") and self._last == "doubled":
            raise WordError(f"If the double was for less, write “for ${token.value}”.", token)
        if (
            token.kind == "cards"
            and token.value.spreads
            and self._last == "cards"
            and not token.follows("a", "the", "got")
        ):
            bare = [
                at
                for at in self._run()
                if self.entries[at].token.kind == "number" or not self.entries[at].token.value.spreads
            ]
            bare = [at for at in bare if at >= len(self.entries) - len(bare) and self._card(at).suits == ANY_SUIT]
            if len(bare) > 1 or not token.follows(PAUSE):
                self._in_suits(bare, cards[0].suits)
        later = token._replace(after=frozenset())
        self.entries += [Entry(card, later if at else token) for at, card in enumerate(cards)]

    def _card(self, at: int) -> SaidCard:
        card = self.entries[at].step
        assert isinstance(card, SaidCard)
        return card

    def _in_suits(self, places: list[int], suits: Suits) -> None:
        for at in places:
            self.entries[at] = self.entries[at]._replace(step=self._card(at).in_suits(suits))

    def _add_suits(self, token: Token) -> None:
        """Just after two cards or more, it is about those. Otherwise it waits to see what follows."""
        run = self._run() if self._last in ("cards", "both") else []
        if self._last == "first_two" and token.kind == "look":
            self.hand = self.hand._replace(looks=(*self.hand.looks, Look(token.value, 2)))
        elif len(run) > 1 and run[0] == 0:
            self._apply(token, run)
        else:
            self._waiting.append(token._replace(start=len(self.entries)))

    def _apply(self, token: Token, run: list[int]) -> None:
        if token.kind == "look":
            self.hand = self.hand._replace(looks=(*self.hand.looks, Look(token.value, len(run) or None)))
        elif run:
            self._in_suits(run, token.value)
        else:
            self.hand = self.hand._replace(suits=tuple(suit for suit in self.hand.suits if suit in token.value))

    def with_suits(self) -> SaidHand:
        leading = next(
            (at for at, each in enumerate(self.entries) if not each.is_card or (each.token.follows("got") and at > 1)),
            len(self.entries),
        )
        for token in self._waiting:
            self._apply(token, list(range(leading)) if token.start == 0 and leading > 1 else [])
        self._waiting = []
        if (
            not all(entry.step.suits for entry in self.entries if isinstance(entry.step, SaidCard))
            or not self.hand.suits
        ):
            raise WordError("A card cannot be of both the suits that were said of it.")
        return self.hand._replace(steps=tuple(entry.step for entry in self.entries))


def players_hand(words: HandWords, lone_number_is_total: bool, lead: SaidCard | None = None) -> SaidHand:
    """`lead` is the card that a split hand began with, where it was not said again."""
    hand = words.with_suits()
    entries = _with_lone_total(words.entries, lone_number_is_total, words.forks if lead else None)
    entries = _with_cards_first(entries, words.forks, is_dealer=False)
    entries = _with_draws_placed(entries, words, dealt=bool(lead))
    steps = _with_totals_joined(entries, is_dealer=False)
    hand = hand._replace(steps=(lead, *steps) if lead else steps)
    is_a_twenty = hand.points == Points(20, 20) and len(steps) == 1 and (hand.looks or hand.suits != ANY_SUIT)
    is_a_pair = any(look == Look(each) for look in hand.looks for each in (Likeness.MATCHED, Likeness.PAIRED))
    return hand._replace(length=hand.length or 2) if is_a_twenty or (is_a_pair and len(steps) < 3) else hand


def _with_lone_total(entries: list[Entry], is_total: bool, forks: Forks | None) -> list[Entry]:
    """ "Doubled on 10" is a total, and "got a 10" a card. With `forks` it is a split hand, which has a card already."""
    at = int(bool(entries) and entries[0].is_draw)
    if at >= len(entries) or not entries[at].is_bare_number or entries[at].token.value < 4:
        return entries
    token, following = entries[at].token, entries[at + 1] if at + 1 < len(entries) else None
    if following and following.is_card and not (at and following.token.follows("got")):
        return entries
    if at:
        is_total = token.follows("on") or not (
            token.follows("got") or (token.follows("a") and entries[0].step is Move.HIT)
        )
    elif forks:
        is_total = not token.follows("a") and (bool(following and following.is_draw) or not forks.either())
    else:
        is_total = following.is_draw if following else is_total and not token.follows("a")
    return [*entries[:at], entries[at].as_total(), *entries[at + 1 :]] if is_total else entries


def _with_cards_first(entries: list[Entry], forks: Forks, is_dealer: bool) -> list[Entry]:
    """Cards that follow a total are its own, as in "21 with 6 7 8", unless they were drawn to it."""
    at = next(
        (at for at, entry in enumerate(entries[:-1]) if isinstance(entry.step, Points) and entries[at + 1].is_card),
        None,
    )
    if at is None:
        return entries
    end = next((each for each in range(at + 1, len(entries)) if not entries[each].is_card), len(entries))
    (points, total), cards = entries[at], entries[at + 1 : end]
    assert isinstance(points, Points)
    first, is_only_total = cards[0].token, at == 0 or isinstance(entries[at - 1].step, Points)
    if len(cards) == 1 and points.least > 21:  # "busts with a king"
        is_up = is_dealer and at == 0 and (first.follows("on", "shows") or forks.either())
        if not is_up:
            return [
                *entries[:at],
                *[Entry(_BEFORE_THE_LAST_CARD, total)] * (at == 0),
                *cards,
                entries[at],
                *entries[end:],
            ]
    elif not (first.follows("with", "of", "in", "on", "shows") or points.least >= 21):
        is_drawn = (first.follows("got") and (len(cards) == 1 or points.least < 17)) or at > 0
        if is_drawn or (len(cards) == 1 and (is_dealer or forks.either())) or (is_dealer and points.least < 12):
            return entries
    start = 0 if is_only_total and not any(each.is_card for each in entries[:at]) else at
    return [*entries[:start], *cards, *entries[start : at + 1], *entries[end:]]


def _with_draws_placed(entries: list[Entry], words: HandWords, dealt: bool) -> list[Entry]:
    at = next((at for at, entry in enumerate(entries) if entry.is_draw), None)
    if at is None:
        return entries
    draws = [entry for entry in entries[at:] if entry.is_draw]
    before, draw = entries[:at], entries[at]
    after = [entry for entry in entries[at + 1 :] if entry.step not in ENDINGS and not entry.is_draw]
    if not before and after:
        count = _said_late(entries[1:], draw, words, dealt)
        return [*entries[1 : 1 + count], draw, *entries[1 + count :]]
    if before and not after and isinstance(draw.step, Doubled):
        place = _doubled_at(before, words, dealt, len(draws))
        return [*before[:place], *entries[at : at + len(draws)], *before[place:], *entries[at + len(draws) :]]
    return entries


def _said_late(after: list[Entry], draw: Entry, words: HandWords, dealt: bool) -> int:
    """How much of what follows a hit or a double is what it was made on: "doubled on 11", "hit 10 6"."""
    (first, token), told = after[0], [entry for entry in after if entry.step not in ENDINGS]
    if isinstance(first, Points):
        if token.follows("on"):
            return 1
        is_result = token.follows("got", "to", "with") and first.most > 11
        return int(not is_result and (len(told) > 1 or not _is_final(first, draw, words)))
    run = next(
        (at for at, each in enumerate(after) if not each.is_card or (at and each.token.follows("got"))), len(after)
    )
    if token.follows("got") or (run == 1 and not token.follows("on") and not dealt):
        return 0
    if dealt:
        return int(token.follows("on") or run > 1)
    return max(run - 1, 2) if isinstance(draw.step, Doubled) and words.table.game.is_players_edge else min(run, 2)


def _is_final(points: Points, draw: Entry, words: HandWords) -> bool:
    """Whether a total that is said beside a move is the one that it ended on."""
    if points.most <= 11:
        return False
    is_rare = isinstance(draw.step, Doubled) and points.least > 12 and not words.table.game.is_players_edge
    return (not points.soft and (points.most > 16 or is_rare)) or points.least > 19 or words.forks.either()


def _doubled_at(before: list[Entry], words: HandWords, dealt: bool, times: int) -> int:
    """Where a double came, when it is said after the whole hand."""
    told = [entry for entry in before if entry.step not in ENDINGS]
    if not told:
        return 0
    (last, token), end = told[-1], len(told)
    cards = sum(entry.is_card for entry in told) + dealt
    if isinstance(last, Points):
        is_drawn_to = cards > 2 or (len(told) > 1 and not told[-2].is_card)
        if not is_drawn_to and (
            cards == 2 or token.follows("on") or not _is_final(last, Entry(Doubled(), token), words)
        ):
            return end
        return end - 1 - (cards > 2 or (end > 2 and told[-2].is_card))
    is_drawn = cards > 2 or any(isinstance(entry.step, Points) for entry in told)
    return (
        end - 1 if is_drawn and times == 1 and (not words.table.game.is_players_edge or words.forks.either()) else end
    )


def _with_totals_joined(entries: list[Entry], is_dealer: bool) -> tuple[Step, ...]:
    """ "Busts with 24" is one total. "16, busts" is two, and "20, 19" cannot be one hand's."""
    steps: list[Step] = []
    for step, token in entries:
        last = steps[-1] if steps else None
        if isinstance(step, Points) and isinstance(last, Points):
            least, most = max(step.least, last.least), min(step.most, last.most)
            is_soft_17 = is_dealer and last == Points(17, 17, True)
            if least <= most and not is_soft_17 and {step.soft, last.soft} != {True, False}:
                steps[-1] = Points(least, most, last.soft if step.soft is None else step.soft)
                continue
            may_draw = last.most < 17 or last.soft
            if not (may_draw and (is_dealer or step.least > 21 or token.follows("got", "to"))):
                whose = "The dealer" if is_dealer else "One hand"
                raise WordError(
                    f"{whose} has two totals here. Say whose the {token.quoted} is, as in “20 vs 19”.", token
                )
        steps.append(step)
    return tuple(steps)


def dealers_hand(tokens: list[Token], table: Table, forks: Forks) -> SaidHand:
    words = HandWords(table, forks)
    placed: dict[str, tuple[SaidCard, int]] = {}
    for token in tokens:
        if token.kind in ("up_is", "hole_is"):
            placed[token.kind] = (token.value, len(words.entries))
        else:
            words.add(token)
    hand = words.with_suits()
    entries = words.entries if placed else _with_cards_first(words.entries, forks, is_dealer=True)
    for place, kind in enumerate(("up_is", "hole_is")):
        if kind in placed:
            entries = _with_card_at(entries, place, *placed[kind], tokens[0])
    if placed:
        entries = _with_cards_first(entries, forks, is_dealer=True)
    return hand._replace(steps=_with_totals_joined(_without_hits(entries, forks), is_dealer=True))


def _with_card_at(entries: list[Entry], place: int, card: SaidCard, said_at: int, token: Token) -> list[Entry]:
    """A card that was said already is the same card."""
    entries = list(entries)
    for at in range(place, said_at):
        known = entries[at].step
        if isinstance(known, SaidCard) and set(known.ranks) & set(card.ranks) and known.in_suits(card.suits).suits:
            card = known.in_suits(card.suits)
            del entries[at]
            break
    if place and not (entries and entries[0].is_card):
        entries.insert(0, Entry(_ANY_CARD, token))
    return [*entries[:place], Entry(card, token.as_a("cards")), *entries[place:]]


def _without_hits(entries: list[Entry], forks: Forks) -> list[Entry]:
    """The rules say when a dealer hits. The word says only that a card was none of the first two."""
    done: list[Entry] = []
    for at, entry in enumerate(entries):
        following = entries[at + 1] if at + 1 < len(entries) else None
        if entry.step is Move.STAND and following and isinstance(following.step, Points):
            return [*done, following, entry, *entries[at + 2 :]]
        if entry.step is not Move.HIT:
            done.append(entry)
        elif following and following.is_card and len(done) < 2 and all(each.is_card for each in done):
            is_whole = not done and at + 2 < len(entries) and entries[at + 2].is_card
            if not is_whole and not (done and forks.either()):
                done.append(entry._replace(step=Points(2, 17)))
    return done
