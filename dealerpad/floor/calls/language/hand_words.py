"""Gathers the tokens of one hand, in any game, and gives its suits to the cards that they are about."""

from typing import NamedTuple

from dealerpad.engine.moves import Move
from dealerpad.floor.calls.facts import ANY_SUIT, Doubled, Look, Points, SaidCard, SaidHand, Step, Suits
from dealerpad.floor.calls.language.kinds import LOOKS, Kind
from dealerpad.floor.calls.language.tokens import MOST_POINTS, Token, WordError, cards_of, out_of_place

_TWENTY_ONE = Points(21, 21)
_MOST_DOUBLES = 3
_ADD_NOTHING = ("first_two", "both", "named", "card_word", "so_far")


class Entry(NamedTuple):
    step: Step
    token: Token

    @property
    def is_card(self) -> bool:
        return isinstance(self.step, SaidCard)

    @property
    def is_total(self) -> bool:
        return isinstance(self.step, Points)

    @property
    def is_double(self) -> bool:
        return isinstance(self.step, Doubled)

    @property
    def is_draw(self) -> bool:
        return self.step is Move.HIT or self.is_double


class HandWords:
    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self.hand = SaidHand()  # all but its steps
        self._waiting: list[tuple[Token, bool]] = []  # suits, each with whether it came before every card
        self.last: Kind | None = None  # of the token that was added last
        self._is_drawn = False  # the next card is a double's

    def add(self, token: Token) -> None:
        token = token.following("got") if self._is_drawn else token
        self._is_drawn = token.value is Move.HIT and self.last == "doubled"  # "doubled and drew a 2" is no hit
        if cards := cards_of(token):
            self._add_cards(token, cards)
        elif token.kind in ("number", "points", "blackjack"):
            self._add_total(token)
        elif token.kind in LOOKS:
            self._add_suits(token)
        elif token.kind not in ("doubled", "move"):
            self._add_remark(token)
        elif not self._is_drawn:
            self.entries.append(Entry(token.value, token))
        self.last = "cards" if cards else None if self._is_drawn else token.kind

    def said(self) -> SaidHand:
        """With its steps in the order that they were said."""
        dealt = self._dealt()
        for token, is_first in self._waiting:
            self._apply(token, dealt if is_first and len(dealt) > 1 else [])
        self._waiting = []
        hand = self.hand._replace(steps=tuple(entry.step for entry in self.entries))
        if not hand.suits or not all(card.suits for card in hand.cards):
            raise WordError("A card cannot be of both the suits that were said of it.")
        return hand

    def _add_remark(self, token: Token) -> None:
        kind, hand = token.kind, self.hand
        is_cards_drawn = self.last == "move" and not token.follows("a", "to")  # "hit three cards" is no length
        if kind == "times" and self.last == "doubled" and token.value <= _MOST_DOUBLES:
            self.entries += [self.entries[-1]] * (token.value - 1)
        elif kind == "count" and token.value > 1 and not is_cards_drawn:
            self.hand = hand._replace(length=token.value)
        elif kind == "result" and hand.result in (None, token.value):
            self.hand = hand._replace(result=token.value)
        elif kind == "but_not" and hand.but_not in (None, token.value):
            self.hand = hand._replace(but_not=token.value)
        elif kind in ("no_blackjack", "no_dealer_blackjack") and not hand.blackjack:
            self.hand = hand._replace(blackjack=False)
        elif kind not in _ADD_NOTHING and token[:2] != ("count", 1):
            raise out_of_place(token)

    def _is_doubled_for(self, token: Token) -> bool:
        return token.kind == "number" and token.follows("for") and self.last == "doubled"

    def _add_total(self, token: Token) -> None:
        number = token.value
        if token.kind == "number" and not 10 < number <= MOST_POINTS:
            hint = f" If it is the wager, write ${number:,}." if number else ""
            raise WordError(f"{token.quoted} is not a card or a total.{hint}", token)
        if self._is_doubled_for(token) and number < 17:
            raise WordError(f"Is {token.quoted} the total, or the double? Say “to {number}” or “for ${number}”.", token)
        if token.kind == "blackjack":
            self.hand = self.hand._replace(blackjack=True)
        self.entries.append(Entry(Points(number, number) if token.kind == "number" else number or _TWENTY_ONE, token))

    def _add_cards(self, token: Token, cards: tuple[SaidCard, ...]) -> None:
        if self._is_doubled_for(token):
            raise WordError(f"If the double was for less, write “for ${token.value}”.", token)
        if _spreads(token) and self.last == "cards" and not token.follows("a", "the", "got"):
            bare = self._bare_ranks()
            if len(bare) > 1 or not token.follows(","):
                self._in_suits(bare, cards[0].suits)
        self.entries += [Entry(card, token.unlinked() if at else token) for at, card in enumerate(cards)]

    def _bare_ranks(self) -> list[int]:
        """The places of the last cards, as far back as they have no suit: the 6 and 7 of "6 7 8 of spades"."""
        places: list[int] = []
        for at in reversed(self._run()):
            step = self.entries[at].step
            if isinstance(step, SaidCard) and step.suits != ANY_SUIT:
                break
            places.append(at)
        return places

    def _run(self) -> list[int]:
        """The places of the cards that were said last, one after another."""
        stop = max((at for at, entry in enumerate(self.entries) if not entry.is_card), default=-1)
        return list(range(stop + 1, len(self.entries)))

    def _dealt(self) -> list[int]:
        """The places of the cards that were said first, up to one that was drawn."""
        stops = (
            at for at, each in enumerate(self.entries) if not each.is_card or (at > 1 and each.token.follows("got"))
        )
        return list(range(next(stops, len(self.entries))))

    def _in_suits(self, places: list[int], suits: Suits) -> None:
        for at in places:
            card, token = self.entries[at]
            if isinstance(card, SaidCard):
                self.entries[at] = Entry(card.in_suits(suits), token)

    def _add_suits(self, token: Token) -> None:
        """Just after the first two cards or more, it is about those. Otherwise it waits to see what follows."""
        run = self._run() if self.last in ("cards", "both") else []
        if self.last == "first_two" and token.kind == "look":
            self._apply(token, [0, 1])
        elif len(run) > 1 and run[0] == 0:
            self._apply(token, run)
        else:
            self._waiting.append((token, not self.entries))

    def _apply(self, token: Token, places: list[int]) -> None:
        """With no places, it is about the whole hand."""
        if token.kind == "look":
            self.hand = self.hand._replace(looks=(*self.hand.looks, Look(token.value, len(places) or None)))
        elif places:
            self._in_suits(places, token.value)
        else:
            self.hand = self.hand._replace(suits=tuple(suit for suit in self.hand.suits if suit in token.value))


def _spreads(token: Token) -> bool:
    return token.kind == "cards" and bool(token.value.spreads)
