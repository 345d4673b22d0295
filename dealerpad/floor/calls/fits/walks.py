"""Deals a blackjack hand in every way that fits what was said of it. Ways that come to the same are walked once."""

from collections.abc import Callable, Hashable, Iterator
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from dealerpad.engine.cards import ACE, KING, QUEEN, Card, Cards, Suit, is_blackjack, is_one_color, is_suited
from dealerpad.engine.games import Game
from dealerpad.engine.moves import Move, Position, why_not
from dealerpad.engine.rounds import Double, Ending, Hand
from dealerpad.engine.stakes import is_free_double
from dealerpad.engine.tables import Options, Table
from dealerpad.floor.calls.facts import ANY_SUIT, Doubled, Likeness, Points, SaidCard, SaidHand, Suits

_UNDER_TEN = (9, 8, 7, 6, 5, 4, 3, 2, ACE)
_ANY_CARD = SaidCard()
_LONGEST_TOLD_APART = 7  # Bonus 21 pays seven cards and more alike
_MOST_STATES = 20_000
DEALER = 0  # in place of the number of hands at a seat


class TooOpenError(Exception):
    """So little was said that the rounds cannot all be gone through."""


class Rules(NamedTuple):
    """As much of a table as decides how a hand may be played. Unlike a table, it can be a key."""

    game: Game
    decks: int
    options: Options


def rules_of(table: Table) -> Rules:
    return Rules(table.game, table.decks, table.options)


class Way(NamedTuple):
    """A hand so far. Its suits only stand in for those that `suitings` will try."""

    cards: Cards = ()
    said: tuple[SaidCard, ...] = ()  # for each card
    hard: int = 0
    has_ace: bool = False
    step: int = 0
    doubles: tuple[Double, ...] = ()
    free: tuple[bool, ...] = ()  # for each double
    ending: Ending | None = None

    @property
    def soft(self) -> bool:
        return self.has_ace and self.hard <= 11

    @property
    def points(self) -> int:
        return self.hard + 10 * self.soft

    @property
    def has_acted(self) -> bool:
        return len(self.cards) > 2 or self.ending is not None

    def hand(self, cards: Cards = ()) -> Hand:
        return Hand(cards or self.cards, self.doubles, self.ending)


Memory = Callable[[Cards], Hashable]  # what a wager tells apart in the cards, beyond their total


def no_memory(cards: Cards) -> None:
    return None


class Walk:
    def __init__(self, rules: Rules, said: SaidHand, hands: int, bare_21s: bool = True) -> None:
        """With `bare_21s`, a total of 21 is taken not to be a blackjack."""
        self.table, self.said, self.hands = Table(rules.game, rules.decks, options=rules.options), said, hands
        self.refusal = ""  # why the rules forbid a move that was said
        self._steps = said.steps
        self._ranks = {card.rank for card in rules.game.deck}
        self._cap = max(said.length or 0, _LONGEST_TOLD_APART if rules.game.is_players_edge and hands else 2) + 1
        last = said.steps[-1] if said.steps else None
        self._is_open = last in (None, Move.HIT) or (isinstance(last, SaidCard) and len(said.steps) == 1)
        self._is_open |= said.length is not None and isinstance(last, SaidCard)
        self._is_final = isinstance(last, Points) and last.most > 16 and last != Points(17, 17, True)
        self._is_final |= last is Move.STAND
        is_21 = said.points is not None and said.points.exactly == 21 and said.length != 2 and len(said.leading) < 2
        self.blackjack = False if said.blackjack is None and is_21 and bare_21s else said.blackjack
        self._tells_pairs = rules.options.matched_20 or tells_ranks_apart(said)
        self._can_end: dict[Hashable, bool] = {}

    def ends(self, memory: Memory = no_memory) -> list[Way]:
        found, ways, seen = [], [Way()], set()
        for way in ways:  # it grows as it is walked
            if self._is_over(way):
                found.append(way)
            for after in self._next(way):
                if (key := (self._key(after), memory(after.cards))) not in seen:
                    seen.add(key)
                    ways.append(after)
            if len(seen) > _MOST_STATES:
                raise TooOpenError
        return found

    def openings(self) -> list[tuple[int, int]]:
        """The ranks of the first two cards, wherever the rest of what was said can follow them."""
        first, second, *_ = (*self.said.leading, _ANY_CARD, _ANY_CARD)
        by_value: dict[tuple[int, int], bool] = {}
        found = []
        for ranks in product(*(sorted(self._ranks.intersection(card.ranks)) for card in (first, second))):
            low, high = sorted(Card(rank, Suit.SPADES).points for rank in ranks)
            if (low, high) not in by_value:
                start = self._dealt(self._dealt(Way(), ranks[0], first, 0), ranks[1], second, 0)
                by_value[low, high] = self._leads_on(start._replace(step=len(self.said.leading[:2])))
            if by_value[low, high]:
                found.append((ranks[0], ranks[1]))
        return found

    def _leads_on(self, way: Way) -> bool:
        if (key := self._key(way)) not in self._can_end:
            self._can_end[key] = self._is_over(way) or any(map(self._leads_on, self._next(way)))
        return self._can_end[key]

    def _key(self, way: Way) -> Hashable:
        cards, _, hard, has_ace, step, doubles, free, ending = way
        awaits = bool(doubles) and doubles[-1].after == len(cards)
        is_pair = self._tells_pairs and len(cards) > 1 and cards[0].rank == cards[1].rank
        return min(len(cards), self._cap), hard, has_ace and hard <= 11, step, free, awaits, ending, is_pair

    def _is_over(self, way: Way) -> bool:
        said, count = self.said, len(way.cards)
        if way.step < len(self._steps) or count < 2 or (way.doubles and way.doubles[-1].after == count):
            return False
        if self.hands == DEALER and self._may_draw(way):
            return False
        if self.blackjack is not None and self.hands < 2 and self.blackjack is not is_blackjack(way.cards):
            return False
        counts = said.length in (None, count) or (said.length == _LONGEST_TOLD_APART and count > said.length)
        return counts and way.points != said.but_not

    def _may_draw(self, way: Way) -> bool:
        count = len(way.cards)
        if count < 2:
            return True
        if self.hands == DEALER:
            return way.points < 17 or (way.points == 17 and self.table.dealer_must_hit(way.cards))
        if way.doubles and way.doubles[-1].after == count:
            return True
        return way.hard < 21 and way.ending is None and not self._why_not(way, Move.HIT)

    def _why_not(self, way: Way, move: Move) -> str:
        return why_not(self.table, Position(way.cards, len(way.doubles), self.hands), move)

    def _next(self, way: Way) -> Iterator[Way]:
        at, count = way.step, len(way.cards)
        step = self._steps[at] if at < len(self._steps) else None
        is_short = count < 2 or bool(way.doubles and way.doubles[-1].after == count)
        if isinstance(step, SaidCard):
            if self._may_draw(way):
                yield from (self._dealt(way, rank, step, 1) for rank in reversed(step.ranks) if rank in self._ranks)
            elif self.hands:
                self.refusal = self._why_not(way, Move.HIT)
            return
        if isinstance(step, Points):
            if not is_short and step.least <= way.points <= step.most and step.soft in (None, way.soft):
                yield way._replace(step=at + 1)
            draws = way.hard < step.most
        elif step is None:
            draws = is_short or (not self._is_final if self.hands == DEALER else self._is_open)
        elif is_short:
            draws = True
        else:
            yield from self._moved(way, step)
            draws = at < 2 and len(self.said.leading) == at  # nothing says how the hand came to this move
        if draws and self._may_draw(way):
            yield from self._draws(way, 0)

    def _draws(self, way: Way, steps: int) -> Iterator[Way]:
        """A card of each value. As the second card, a ten-value may pair the first or not."""
        first = way.cards[0] if self._tells_pairs and len(way.cards) == 1 else None
        tens = (first.rank, KING, QUEEN) if first and first.points == 10 else (KING,)
        return (self._dealt(way, rank, _ANY_CARD, steps) for rank in (*tens, *_UNDER_TEN))

    def _moved(self, way: Way, step: Move | Doubled) -> Iterator[Way]:
        move = Move.DOUBLE if isinstance(step, Doubled) else step
        after = way._replace(step=way.step + 1)
        if self.hands and (refusal := "The hand had ended." if way.ending else self._why_not(way, move)):
            self.refusal = self.refusal or refusal
        elif isinstance(step, Doubled):
            free = is_free_double(self.table, way.cards)
            if step.free in (None, free) and not (free and step.for_less):
                doubles = (*way.doubles, Double(len(way.cards), None if free else step.amount))
                yield after._replace(doubles=doubles, free=(*way.free, free))
            else:
                self.refusal = "A double is free on a hard 9, 10 or 11 of two cards in Ride Free, and only then."
        elif move is Move.HIT and not any(isinstance(each, SaidCard) for each in self._steps[after.step :][:1]):
            yield from self._draws(way, 1)
        else:
            yield after if move in (Move.HIT, Move.STAND) else after._replace(ending=Ending(move))

    def _dealt(self, way: Way, rank: int, said: SaidCard, steps: int) -> Way:
        cards, saids, hard, has_ace, step, doubles, free, ending = way
        card = _CARDS[rank][said.suits[len(cards) % len(said.suits)]]
        return Way(
            (*cards, card),
            (*saids, said),
            hard + card.points,
            has_ace or rank == ACE,
            step + steps,
            doubles,
            free,
            ending,
        )


_CARDS = {rank: {suit: Card(rank, suit) for suit in Suit} for rank in _ANY_CARD.ranks}


@lru_cache(maxsize=256)
def ends(rules: Rules, said: SaidHand, hands: int, memory: Memory = no_memory, bare_21s: bool = True) -> list[Way]:
    """The shortest first."""
    return sorted(Walk(rules, said, hands, bare_21s).ends(memory), key=lambda way: len(way.cards))


@lru_cache(maxsize=64)
def openings(rules: Rules, said: SaidHand, hands: int, bare_21s: bool = True) -> list[tuple[int, int]]:
    return Walk(rules, said, hands, bare_21s).openings()


def looks_right(said: SaidHand, cards: Cards, *, is_whole: bool = True) -> bool:
    """Without `is_whole`, these are only the hand's first cards."""
    return all(
        likeness.holds(cards[:count])
        for likeness, count in said.looks
        if likeness.is_of_every_part or is_whole or (count or 99) <= len(cards)
    )


def suitings(way: Way, said: SaidHand, decks: int) -> Iterator[Cards]:
    """The hand in each suit, in one color and in both, as far as what was said allows."""
    allowed = [tuple(suit for suit in card.suits if suit in said.suits) for card in way.said]
    known = [at for at, card in enumerate(way.said) if card.rank]
    found = set()
    for suits in _suit_runs(tuple(allowed)):
        cards = tuple([_CARDS[card.rank][suit] for card, suit in zip(way.cards, suits, strict=True)])
        key = is_suited(cards) and suits[0], is_one_color(cards), cards[0] == cards[1]
        if key not in found and looks_right(said, cards):
            pinned = [cards[at] for at in known]
            if len(pinned) <= decks or max(map(pinned.count, pinned)) <= decks:
                found.add(key)
                yield cards


@lru_cache(maxsize=64)
def _suit_runs(allowed: tuple[Suits, ...]) -> list[Suits]:
    """Every way for a short hand. For a long one: all alike, in turn, and alike but for one card."""
    if not all(allowed):
        return []
    if len(allowed) <= 2:
        return list(product(*allowed))
    count = len(allowed)
    wishes = [[ANY_SUIT[(at + turn) % 4] for at in range(count)] for turn in range(4)]
    for suit, odd in product(ANY_SUIT, repeat=2):
        wishes += [[odd if at == place else suit for at in range(count)] for place in range(count)]
    granted = (
        tuple([suit if suit in suits else suits[0] for suit, suits in zip(wish, allowed, strict=True)])
        for wish in wishes
    )
    return list(dict.fromkeys(granted))


def tells_ranks_apart(said: SaidHand) -> bool:
    return any(look.likeness in (Likeness.PAIRED, Likeness.MATCHED) for look in said.looks)
