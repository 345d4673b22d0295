"""Deals a blackjack hand in every way that fits what was said of it.

Every card that could come is tried. Two ways are merged only when the rest of the hand must go alike for both: they are
at the same step of what was said, with the same total, doubles and whatever else the wager asked to have remembered.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from dealerpad.engine.cards import ACE, KING, QUEEN, RANKS, Card, Cards, Suit
from dealerpad.engine.games import Game
from dealerpad.engine.moves import Move, Position, why_not
from dealerpad.engine.rounds import Double, Ending, Hand
from dealerpad.engine.stakes import is_free_double
from dealerpad.engine.tables import Options, Table
from dealerpad.floor.calls.facts import BUST, Doubled, Likeness, Points, SaidCard, SaidHand
from dealerpad.floor.calls.fits.case import TooOpenError

DEALER = 0  # in place of the number of hands at a seat
VALUES = {rank: Card(rank, Suit.SPADES).points for rank in RANKS}
LONGEST_TOLD_APART = 7  # Bonus 21 pays seven cards and more alike
_HIGHEST_TOTAL = 30  # a ten-value on hard 20, which Nevada's Hedge 22 tells from any other bust
_ONE_OF_EACH_VALUE = (KING, 9, 8, 7, 6, 5, 4, 3, 2, ACE)
_ANY_CARD = SaidCard()
_SOFT_17 = Points(17, 17, soft=True)
_MOST_WAYS = 20_000

Notes = tuple[int, ...]


class Memory(NamedTuple):
    """What a wager tells apart in a hand, beyond its total."""

    note: Callable[[Notes, int], Notes] | None = None  # from the notes so far and the next card's rank
    length: int = 0  # the longest hand that it tells from a longer one


NO_MEMORY = Memory()


class Rules(NamedTuple):
    """As much of a table as decides how a hand may be played. Unlike a table, it can be a key."""

    game: Game
    decks: int
    options: Options

    @property
    def table(self) -> Table:
        return Table(self.game, self.decks, options=self.options)


def rules_of(table: Table) -> Rules:
    return Rules(table.game, table.decks, table.options)


class Way(NamedTuple):
    """A hand so far. Its suits only stand in for those that `suitings` will try."""

    cards: Cards = ()
    said: tuple[SaidCard, ...] = ()  # for each card
    hard: int = 0
    points: int = 0
    notes: Notes = ()
    key: Hashable = None  # equal for the ways that are merged
    step: int = 0  # how many of the steps that were said are behind it
    doubles: tuple[Double, ...] = ()
    free: tuple[bool, ...] = ()  # for each double
    ending: Ending | None = None

    @property
    def is_blackjack(self) -> bool:
        return self.points == 21 and len(self.cards) == 2

    @property
    def is_short(self) -> bool:
        """Whether it is owed a card: one of its first two, or a double card."""
        count = len(self.cards)
        return count < 2 or (bool(self.doubles) and self.doubles[-1].after == count)

    def hand(self, cards: Cards = ()) -> Hand:
        return Hand(cards or self.cards, self.doubles, self.ending)


def is_bare_21(said: SaidHand) -> bool:
    """A total of 21 with no word of its cards, which is taken not to be a blackjack."""
    is_21 = said.points is not None and said.points.exactly == 21
    return is_21 and said.blackjack is None and said.length != 2 and len(said.leading) < 2


class Walk:
    """Each is good for one call of `ends` or `openings`."""

    def __init__(self, rules: Rules, said: SaidHand, hands: int, memory: Memory = NO_MEMORY) -> None:
        self.refusal = ""  # why the rules forbid a move that was said
        self._said, self._hands, self._note = said, hands, memory.note
        self._table = _as_played(rules, said).table
        self._ranks = {card.rank for card in rules.game.deck}
        self._blackjack = False if is_bare_21(said) else said.blackjack
        self._goes_on = _goes_on(said, hands)
        self._most_cards = _most_cards(said, hands)
        # A player's moves differ on two cards and on more. The dealer's do not, but for a blackjack.
        self._longest = max(said.length or 0, memory.length, 1 if hands == DEALER else 2) + 1
        self._highest = _highest_told_apart(said)
        likenesses = {look.likeness for look in said.looks}
        self._tells_pairs = rules.options.matched_20 or bool(likenesses & {Likeness.PAIRED, Likeness.MATCHED})
        self._done: set[Hashable] = set()  # the keys that need not be dealt again
        self._alive: set[Hashable] = set()  # those that are known to lead to an end

    def ends(self) -> list[Way]:
        found, ways, last = [], [Way()], len(self._said.steps)
        for way in ways:  # it grows as it is walked
            if self._is_over(way):
                found.append(way)
            for after in self._next(way) if way.hard < 21 or way.step < last else ():
                self._done.add(after.key)
                ways.append(after)
            if len(ways) > _MOST_WAYS:
                raise TooOpenError
        return found

    def openings(self) -> list[tuple[int, int]]:
        """The ranks of the first two cards, wherever the rest of what was said can follow them."""
        leading = self._said.leading[:2]
        first, second, *_ = (*leading, _ANY_CARD, _ANY_CARD)
        pairs = list(product(sorted(self._ranks & {*first.ranks}), sorted(self._ranks & {*second.ranks})))
        if self._said._replace(looks=()) == SaidHand(leading, suits=self._said.suits):
            return pairs
        leads_on: dict[tuple[int, int], bool] = {}
        for one, other in pairs:
            if (values := (VALUES[one], VALUES[other])) not in leads_on:
                ways = (two for way in self._dealt(Way(), [one], first) for two in self._dealt(way, [other], second))
                leads_on[values] = any(self._leads_on(way._replace(step=len(leading))) for way in ways)
        return [(one, other) for one, other in pairs if leads_on[VALUES[one], VALUES[other]]]

    def _leads_on(self, way: Way) -> bool:
        if (way.key, way.step) in self._alive or self._is_over(way):
            return True
        for after in self._next(way):
            if self._leads_on(after):
                self._alive.add((way.key, way.step))
                return True
            if len(after.cards) > max(len(way.cards), 2):
                self._done.add(after.key)  # a dead end, however it is come to
        return False

    def _is_over(self, way: Way) -> bool:
        said, count = self._said, len(way.cards)
        if way.step < len(said.steps) or way.is_short or way.points == said.but_not:
            return False
        if self._hands == DEALER and self._may_draw(way):
            return False
        if self._hands < 2 and self._blackjack not in (None, way.is_blackjack):
            return False
        return said.length is None or said.length in (count, min(count, LONGEST_TOLD_APART))

    def _may_draw(self, way: Way) -> bool:
        if self._hands == DEALER:
            return way.points < 17 or (way.points == 17 and self._table.dealer_must_hit(way.cards))
        if way.is_short or way.points >= 21 or way.ending:
            return way.is_short
        if len(way.cards) == 2:
            return not self._why_not(way, Move.HIT)
        return not way.doubles  # the other bars to a hit are all on two cards

    def _why_not(self, way: Way, move: Move) -> str:
        return why_not(self._table, Position(way.cards, len(way.doubles), self._hands), move)

    def _next(self, way: Way) -> Iterator[Way]:
        """Through the next step that was said, and on by a card that was not."""
        at, steps = way.step, self._said.steps
        step = steps[at] if at < len(steps) else None
        most = _HIGHEST_TOTAL
        if isinstance(step, SaidCard):
            if self._may_draw(way):
                yield from self._dealt(way, self._ranks.intersection(step.ranks), step, steps=1)
            elif self._hands != DEALER:
                self.refusal = self._why_not(way, Move.HIT)
            return
        if step is None:
            draws = self._goes_on or way.is_short
        elif isinstance(step, Points):
            if (
                step.least <= way.points <= step.most
                and step.soft in (None, way.points > way.hard)
                and not way.is_short
            ):
                yield way._replace(step=at + 1)
            draws, most = way.hard < step.most, step.most
        elif way.is_short:
            draws = True
        else:
            yield from self._moved(way, step)
            draws = at < 2 and len(self._said.leading) == at  # nothing says how the hand came to this move
        if draws and len(way.cards) < self._most_cards and self._may_draw(way):
            yield from self._dealt(way, self._unsaid(way), _ANY_CARD, most=most)

    def _unsaid(self, way: Way) -> tuple[int, ...]:
        """A card of each value. As the second card, a ten-value may pair the first or not."""
        if self._tells_pairs and len(way.cards) == 1 and way.hard == 10:
            return (way.cards[0].rank, QUEEN, *_ONE_OF_EACH_VALUE)
        return _ONE_OF_EACH_VALUE

    def _moved(self, way: Way, step: Move | Doubled) -> Iterator[Way]:
        move = Move.DOUBLE if isinstance(step, Doubled) else step
        after = way._replace(step=way.step + 1)
        is_card_said = any(isinstance(each, SaidCard) for each in self._said.steps[after.step :][:1])
        if self._hands != DEALER and (refusal := "The hand had ended." if way.ending else self._why_not(way, move)):
            self.refusal = self.refusal or refusal
        elif isinstance(step, Doubled):
            yield from self._doubled(after, step)
        elif move is Move.HIT and not is_card_said:
            if self._may_draw(way):
                yield from self._dealt(way, self._unsaid(way), _ANY_CARD, steps=1)
        else:
            yield after if move in (Move.HIT, Move.STAND) else after._replace(ending=Ending(move))

    def _doubled(self, way: Way, said: Doubled) -> Iterator[Way]:
        is_free = is_free_double(self._table, way.cards)
        if said.free in (None, is_free) and not (is_free and said.for_less):
            double = Double(len(way.cards), None if is_free else said.amount)
            yield way._replace(doubles=(*way.doubles, double), free=(*way.free, is_free))
        else:
            self.refusal = "A double is free on a hard 9, 10 or 11 of two cards in Ride Free, and only then."

    def _dealt(
        self, way: Way, ranks: Iterable[int], said: SaidCard, steps: int = 0, most: int = _HIGHEST_TOTAL
    ) -> Iterator[Way]:
        """With each rank that makes something new, and no more than `most`. Most of a walk's time is spent here."""
        cards, saids, hard_before, points_before, notes_before, _, step, doubles, free, ending = way
        step, is_soft, note, done = step + steps, points_before > hard_before, self._note, self._done
        suit = said.suits[len(cards) % len(said.suits)]
        highest, is_second = self._highest, len(cards) == 1
        common = (min(len(cards) + 1, self._longest), step, free)
        to_pair = [card.rank for card in cards[:2]] if self._tells_pairs else []
        for rank in ranks:
            if (hard := hard_before + VALUES[rank]) <= most:
                points = hard + 10 if hard <= 11 and (is_soft or rank == ACE) else hard
                notes = note(notes_before, rank) if note else ()
                is_pair = bool(to_pair) and to_pair[0] == (*to_pair, rank)[1]
                total = None if highest < hard < _HIGHEST_TOTAL else points
                key = (common, total, points > hard, points == 21 and is_second, notes, is_pair)
                if key not in done:
                    held = (*cards, Card(rank, suit))
                    yield Way(held, (*saids, said), hard, points, notes, key, step, doubles, free, ending)


def _as_played(rules: Rules, said: SaidHand) -> Rules:
    """A Matched 20 may not draw, but suits that only stand in must not stop a hand."""
    is_known = len(said.leading) > 1 and all(card.card for card in said.leading[:2])
    return rules if is_known else rules._replace(options=rules.options._replace(matched_20=False))


def _goes_on(said: SaidHand, hands: int) -> bool:
    """Whether more cards may follow the last thing that was said."""
    last = said.steps[-1] if said.steps else None
    if hands == DEALER:
        is_finished = isinstance(last, Points) and last.most > 16 and last != _SOFT_17
        return not is_finished and last is not Move.STAND
    if isinstance(last, SaidCard):  # two cards or more are the whole hand, unless it was said to be longer
        return len(said.steps) == 1 or said.length is not None
    return last in (None, Move.HIT)


def _most_cards(said: SaidHand, hands: int) -> int:
    if said.blackjack and hands < 2:
        return 2
    return said.length if said.length and said.length != LONGEST_TOLD_APART else _HIGHEST_TOTAL


def _highest_told_apart(said: SaidHand) -> int:
    """Busts over 22 are alike, unless one was named."""
    named = [each for step in said.steps if isinstance(step, Points) for each in step[:2] if each != BUST.most]
    return max(22, said.but_not or 0, *(each or 0 for each in named))


@lru_cache(maxsize=256)
def ends(rules: Rules, said: SaidHand, hands: int, memory: Memory) -> list[Way]:
    """The shortest first."""
    return sorted(Walk(rules, said, hands, memory).ends(), key=lambda way: len(way.cards))


@lru_cache(maxsize=64)
def openings(rules: Rules, said: SaidHand, hands: int) -> list[tuple[int, int]]:
    return Walk(rules, said, hands).openings()
