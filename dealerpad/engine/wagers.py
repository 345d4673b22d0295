"""The wagers. A side wager is defined here and nowhere else: the rest of the product works from its definition."""

from enum import StrEnum
from functools import cached_property
from typing import Any, NamedTuple, Self

from dealerpad.engine.events import dealer_hand, matches, player_hand, seven_cards, three_cards, twenties
from dealerpad.engine.events.kind import Alike, Kind, Needs, by_rows


class Definition(NamedTuple):
    name: str  # as files give it
    reads: Kind | None = None  # the cards that it looks at, which say when it is settled, and its rows
    games: tuple[str, ...] = ()  # the keys of those that offer it, its own game first
    only_with: str = ""  # the name of a wager that it is offered, and made, only beside
    paytables: str = ""  # the name of their file, where that is not its own
    label: str = ""  # where the name in capitals will not do
    short: str = ""  # for a small spot, where its initials will not do
    letter: str = ""  # reaches it in the trainer; without one it takes a spare
    nickname: str = ""  # the calculator takes this, as well as any beginning of the name


# Kinds that several wagers and jackpots share.
_THREE_CARDS = Kind(Needs.UP_CARD, three_cards.EVENTS, three_cards.read, Alike.ANY_ORDER)
_TWENTIES = Kind(Needs.PEEK, twenties.EVENTS, twenties.read, Alike.BLACKJACK_SUITS)
_MATCH = Kind(Needs.UP_CARD, matches.MATCH_EVENTS, matches.read_match, Alike.MATCHES)
_POKER_HAND = Kind(Needs.SEVEN_CARDS, seven_cards.POKER_EVENTS, seven_cards.read_poker_hand, Alike.POKER_HANDS)
_RUN = Kind(Needs.SEVEN_CARDS, seven_cards.STRAIGHT_FLUSH_EVENTS, seven_cards.read_straight_flush, Alike.SUITS_AND_RUNS)


class Wager(StrEnum):
    """Each is equal to its name."""

    def __new__(cls, name: str, *_: Any) -> Self:
        wager = str.__new__(cls, name)
        wager._value_ = name
        return wager

    def __init__(self, *fields: Any) -> None:
        self.definition = Definition(*fields)

    MAIN = Definition("main", short="BET", letter="M")
    INSURANCE = Definition("insurance", short="INS", letter="I")
    ANTE = Definition(
        "ante",
        Kind(Needs.BOTH_HANDS, seven_cards.ANTE_EVENTS, seven_cards.read_ante),
        games=("daredevil-poker",),
        letter="A",
    )
    ODDS = Definition("odds", _POKER_HAND, games=("daredevil-poker",), letter="O")

    HEDGE_22 = Definition(
        "hedge-22",
        Kind(Needs.DEALER_HAND, dealer_hand.HEDGE_22_EVENTS, dealer_hand.read_hedge_22, Alike.VALUES, says_why=True),
        games=("ride-free-wa", "ride-free-nv"),
        letter="H",
        nickname="hedge",
    )
    SILVER_STACK = Definition(
        "silver-stack",
        Kind(Needs.LAMMERS, player_hand.SILVER_STACK_EVENTS, player_hand.read_silver_stack, says_why=True),
        games=("ride-free-wa", "ride-free-nv"),
        letter="S",
        nickname="silver",
    )
    TWENTY_ONE_PLUS_3 = Definition("21+3", _THREE_CARDS, games=("ride-free-wa", "lucky-ladies"), letter="P")
    TOP_3 = Definition(
        "top-3", _THREE_CARDS, games=("ride-free-wa", "lucky-ladies"), only_with="21+3", letter="T", nickname="top3"
    )
    LUCKY_LADIES = Definition(
        "lucky-ladies", _TWENTIES, games=("lucky-ladies", "ride-free-wa"), letter="L", nickname="ladies"
    )
    BUST_BONUS = Definition(
        "bust-bonus",
        Kind(Needs.DEALER_HAND, dealer_hand.BUST_EVENTS, dealer_hand.read_bust, Alike.VALUES_AFTER_PEEK, says_why=True),
        games=("lucky-ladies",),
        letter="B",
        nickname="bust",
    )
    MATCH_UP = Definition(
        "match-up", _MATCH, games=("players-edge-21",), paytables="match", label="Match-Up", short="UP", letter="U"
    )
    MATCH_DOWN = Definition(
        "match-down",
        _MATCH._replace(needs=Needs.HOLE_CARD),
        games=("players-edge-21",),
        only_with="match-up",
        paytables="match",
        label="Match-Down",
        short="DN",
        letter="D",
    )
    SAFETY_NET = Definition(
        "safety-net",
        Kind(Needs.BOTH_HANDS, seven_cards.NET_EVENTS, seven_cards.read_safety_net, Alike.QUALIFYING, says_why=True),
        games=("daredevil-poker",),
        letter="N",
        nickname="safety",
    )
    PRIME_7 = Definition(
        "prime-7",
        by_rows(
            Needs.SEVEN_CARDS,
            {
                "7 Cards Same Color": lambda cards: len(seven_cards.commoner_color(cards)) == 7,
                "6 Cards Same Color": lambda cards: len(seven_cards.commoner_color(cards)) >= 6,
            },
            Alike.SUITS_AND_RUNS,
            words=seven_cards.color_words,
        ),
        games=("daredevil-poker",),
        letter="P",
        nickname="prime",
    )
    FLUSH = Definition(
        "flush",
        Kind(Needs.SEVEN_CARDS, seven_cards.FLUSH_EVENTS, seven_cards.read_flush, Alike.SUITS_AND_RUNS),
        games=("daredevil-poker",),
        short="FL",
        letter="F",
    )
    STRAIGHT_FLUSH = Definition("straight-flush", _RUN, games=("daredevil-poker",), letter="S")

    JACKPOT_1 = Definition("jackpot-1", letter="J")
    JACKPOT_2 = Definition("jackpot-2", letter="K")
    SUPER_BONUS = Definition("super-bonus", letter="S")
    ENVY = Definition("envy", letter="E")

    @cached_property
    def label(self) -> str:
        return self.definition.label or self.replace("-", " ").title()

    @cached_property
    def short(self) -> str:
        """Hedge 22 is H22, and a name of one word stays whole."""
        words = self.upper().split("-")
        initials = "".join(word[0] if word.isalpha() and len(words) > 1 else word for word in words)
        return self.definition.short or initials

    @cached_property
    def kind(self) -> str:
        """The kind of paytable that a felt wager takes."""
        return self.definition.paytables or self.value


SENSORS = (Wager.JACKPOT_1, Wager.JACKPOT_2)
MAIN_GAME = frozenset({Wager.MAIN, Wager.INSURANCE, Wager.ANTE, Wager.ODDS})
AWARDS = frozenset({Wager.SUPER_BONUS, Wager.ENVY})  # results carry these, but nobody bets them
SIDE_WAGERS = frozenset(Wager) - MAIN_GAME - AWARDS - set(SENSORS)
ONLY_WITH = {wager: Wager(wager.definition.only_with) for wager in Wager if wager.definition.only_with}

# Each kind of paytable, by the name of its file. Where wagers share a file, the first of them stands for it.
KINDS = {wager.kind: wager.definition.reads for wager in reversed(Wager) if wager.definition.reads} | {
    "bonus-21": Kind(Needs.PLAYED_HAND, player_hand.BONUS_21_EVENTS, player_hand.read_bonus_21),
    "super-bonus": Kind(Needs.PLAYED_HAND, tuple(player_hand.SUPER_BONUS_WAGERS), player_hand.read_super_bonus),
    "21+3-jackpot": _THREE_CARDS,
    "lucky-ladies-jackpot": _TWENTIES,
    "players-edge-jackpot": Kind(Needs.HOLE_CARD, matches.JACKPOT_EVENTS, matches.read_jackpot, Alike.MATCHES_IN_FOUR),
    "monster-match": Kind(Needs.HOLE_CARD, matches.JACKPOT_EVENTS, matches.read_monster_match, Alike.MATCHES_IN_FOUR),
    "straight-flush-jackpot": _RUN,
    "seven-card-jackpot": _POKER_HAND,
}
