"""How Daredevil Poker reads a call: the seven cards held, and those of them that were played."""

from dealerpad.engine.poker import BEST, Category
from dealerpad.engine.remedies import Irregularity
from dealerpad.engine.results import Outcome
from dealerpad.engine.rounds import MOST_PLAYED, POKER_CARDS
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.facts import (
    ANY_SUIT,
    NO_QUALIFIER,
    QUALIFIES,
    Ladder,
    Likeness,
    SaidHand,
    SaidSeat,
    Shape,
    shape,
)
from dealerpad.floor.calls.language.forks import Forks
from dealerpad.floor.calls.language.hand_words import HandWords
from dealerpad.floor.calls.language.kinds import LOOKS
from dealerpad.floor.calls.language.owners import Sides
from dealerpad.floor.calls.language.poker.flushes import with_hands_told
from dealerpad.floor.calls.language.poker.phrases import PHRASES
from dealerpad.floor.calls.language.tokens import Token, WordError, cards_of, has_kind, out_of_place

_SIZES = {Category.HIGH_CARD: 1, Category.PAIR: 2, Category.TRIPS: 3, Category.TWO_PAIR: 4, Category.QUADS: 4}


class Poker:
    def __init__(self, table: Table, forks: Forks) -> None:
        self._table, self._forks = table, forks

    def phrases(self, tokens: list[Token]) -> list[Token]:
        return with_hands_told(PHRASES.apply(tokens, self._table, self._forks), self._table, self._forks)

    def seat(self, sides: Sides, wagers: list[Wager]) -> tuple[SaidSeat, list[Token]]:
        hand, play = _held_and_played(*_piles(sides.player))
        if play.length and not sides.dealer and all(token.kind == "count" for token in sides.player):
            play = play._replace(result=Outcome.WIN)  # the Ante's rows are named by the cards that won
        rows = () if hand.cards or play.cards else tuple(dict.fromkeys(sides.named))
        return SaidSeat(hand=hand, play=play, named=rows), sides.dealer

    def has_overdrawn(self, tokens: list[Token], call: list[Token]) -> bool:
        return False

    def as_it_lay(self, seat: SaidSeat, irregularities: tuple[Irregularity, ...]) -> SaidSeat:
        return seat

    def dealer(self, tokens: list[Token], irregularities: tuple[Irregularity, ...]) -> SaidHand:
        return _hand(tokens)

    def for_wagers(
        self, seat: SaidSeat, dealer: SaidHand, tokens: list[Token], is_alone: bool
    ) -> tuple[SaidSeat, SaidHand]:
        """The Ante looks only at the cards played, so a hand that is named for it alone, or with a count, is those."""
        hand, play = seat.hand, seat.play
        is_ante_alone = [each.wager for each in seat.wagers] == [Wager.ANTE]
        if play.shapes or play.cards or not (is_ante_alone or play.length):
            return seat, dealer
        size = play.length or BEST
        play = play._replace(shapes=tuple(each for each in hand.shapes if _size(each) <= size))
        hand = hand._replace(shapes=tuple(each for each in hand.shapes if _size(each) > size))
        if len(hand.cards) == size:
            hand, play = SaidHand(shapes=hand.shapes), play._replace(steps=hand.steps, looks=hand.looks, length=size)
        return seat._replace(hand=hand, play=play), dealer


def _piles(tokens: list[Token]) -> tuple[list[Token], list[Token]]:
    """The words about the cards held, and those about the cards played."""
    held: list[Token] = []
    played: list[Token] = []
    pile = held
    for at, token in enumerate(tokens):
        if token.kind == "played":
            ends_phrase = all(each.is_apart for each in tokens[at + 1 : at + 2])
            if ends_phrase and not token.is_apart and has_kind(held[-1:], "shape"):  # "a pair of kings played"
                played.append(held.pop())
            pile = played
        elif token.kind == "unplayed":
            pile = held
        elif token.kind == "result":
            pile = played
            played.append(token)
        elif token.kind == "count" and token.value <= MOST_PLAYED:
            played.append(token)
        else:
            is_for_side_wager = token.is_apart and token.kind == "shape" and token.value.ladder is not Ladder.HAND
            pile = held if is_for_side_wager or token.follows("he") else pile
            pile.append(token)
    return held, played


def _held_and_played(held: list[Token], played: list[Token]) -> tuple[SaidHand, SaidHand]:
    """Whatever takes more than five cards was held, wherever it was said."""
    hand, play = _hand(held), _hand(played)
    if len(play.cards) > MOST_PLAYED:
        hand, play = _hand(held + [token for token in played if cards_of(token)]), play._replace(steps=())
    hand = hand._replace(shapes=hand.shapes + tuple(each for each in play.shapes if _size(each) > BEST))
    play = play._replace(shapes=tuple(each for each in play.shapes if _size(each) <= BEST))
    if play.cards and not play.length and not play.shapes:
        play = play._replace(length=len(play.cards))
    return hand, play


def _size(named: Shape) -> int:
    """How many cards it takes to say that a hand is this."""
    if named.ladder is Ladder.HAND:
        return _SIZES.get(Category(named.least[0]), BEST) if named.least else 1
    return BEST if named.ladder is not Ladder.COLOR and named.least == (BEST,) else POKER_CARDS


def _hand(tokens: list[Token]) -> SaidHand:
    words, shapes, length = HandWords(), [], None
    has_cards = any(map(cards_of, tokens))
    for token in tokens:
        if token.kind == "shape":
            shapes.append(token.value)
        elif token.kind == "qualifies":
            shapes.append(QUALIFIES if token.value else NO_QUALIFIER)
        elif token.kind in LOOKS and not has_cards:
            if not has_kind(tokens, "shape", "qualifies"):  # beside a hand's name it is about that, and changes no pay
                shapes.append(_all_alike(token))
        elif token.kind == "number" and not cards_of(token):
            raise WordError(f"{token.quoted} is not a card. If it is the wager, write ${token.value:,}.", token)
        elif token.kind == "count":
            length = length if token.value == POKER_CARDS else token.value
        else:
            words.add(token)
    hand = words.said()
    return hand._replace(shapes=tuple(dict.fromkeys(shapes)), length=length)


def _all_alike(token: Token) -> Shape:
    """ "All red" is all seven."""
    if not token.follows("all"):
        raise WordError(f"How many cards are {token.quoted}? Say “six {token.text}”.", token)
    suits = ANY_SUIT if token.kind == "look" else token.value
    if token.kind == "color" or token.value is Likeness.ONE_COLOR:
        return shape(Ladder.COLOR, POKER_CARDS, suits=suits)
    if token.kind == "look" and token.value is not Likeness.SUITED:
        raise out_of_place(token)
    return shape(Ladder.SUIT, POKER_CARDS, suits=suits)
