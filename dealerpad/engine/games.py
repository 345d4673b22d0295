"""The five approved rule sets: what each allows a table to offer."""

from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property

from dealerpad.engine.cards import DECK, TEN, Card, Cards
from dealerpad.engine.wagers import Wager

# The approved rules require this notice word for word.
_NOTICE = (
    "{name} prizes are paid by the casino and are not components of any progressive prize contest. "
    "Player wagers do not accrue to any guaranteed player fund. "
    "The displayed {name} prize may be modified or discontinued at any time without prior notice."
)


class Jurisdiction(StrEnum):
    WASHINGTON = "washington"  # a state-licensed card room
    NEVADA = "nevada"
    OTHER = "other"


@dataclass(frozen=True, eq=False)
class Game:
    key: str
    title: str  # in lists
    name: str  # as the felt prints it
    document: str  # how a result cites the approved rules
    approval: str
    decks: tuple[int, ...]
    jackpots: tuple[str, ...] = ()  # the kinds of paytable that a sensor can take
    options: tuple[str, ...] = ()  # the fields of Options that a table may set
    house_jackpot: str = "House Jackpot"
    default_decks: int = 6
    seats: int = 7
    deck: Cards = DECK
    state: Jurisdiction = Jurisdiction.WASHINGTON  # whose rules these are

    def __repr__(self) -> str:
        return f"Game({self.key})"

    def __reduce__(self) -> str:
        """Each game is one object, compared by identity, so a copy is the game itself."""
        return self.key.upper().replace("-", "_")

    @property
    def notice(self) -> str:
        """What a house jackpot's sign must say."""
        return _NOTICE.format(name=self.house_jackpot)

    @cached_property
    def wagers(self) -> tuple[Wager, ...]:
        """The felt wagers that take a paytable: its own, and then those that it shares with another game."""
        offered = (wager for wager in Wager if self.key in wager.definition.games)
        return tuple(sorted(offered, key=lambda wager: wager.definition.games[0] != self.key))

    @cached_property
    def card_set(self) -> frozenset[Card]:
        return frozenset(self.deck)

    @cached_property
    def is_poker(self) -> bool:
        return self is DAREDEVIL_POKER

    @cached_property
    def is_ride_free(self) -> bool:
        return self is RIDE_FREE_WA or self is RIDE_FREE_NV

    @cached_property
    def is_players_edge(self) -> bool:
        return self is PLAYERS_EDGE_21

    @cached_property
    def base_wager(self) -> Wager:
        """The wager that the table's minimum and maximum are for."""
        return Wager.ANTE if self.is_poker else Wager.MAIN


RIDE_FREE_WA = Game(
    key="ride-free-wa",
    title="Ride Free (Washington)",
    name="Ride Free",
    document="Ride Free, Washington",
    approval="Washington approval 3080, 2022-05-24",
    decks=(1, 2, 3, 4, 5, 6, 7, 8),
    jackpots=("21+3-jackpot", "lucky-ladies-jackpot"),
    options=("surrender",),
)
RIDE_FREE_NV = replace(
    RIDE_FREE_WA,
    key="ride-free-nv",
    title="Ride Free (Nevada)",
    document="Ride Free, Nevada",
    approval="Nevada rules of play, undated",
    decks=(1, 2, 6, 8),
    jackpots=(),
    state=Jurisdiction.NEVADA,
)
LUCKY_LADIES = Game(
    key="lucky-ladies",
    title="Lucky Ladies",
    name="Lucky Ladies",
    document="Lucky Ladies",
    approval="Washington approval 3161, 2024-04-03",
    decks=(1, 2, 3, 4, 5, 6, 7, 8),
    jackpots=("lucky-ladies-jackpot", "21+3-jackpot"),
    options=("surrender", "hit_soft_17", "resplit_aces", "blackjack_pays", "double_on", "double_after_split"),
)
PLAYERS_EDGE_21 = Game(
    key="players-edge-21",
    title="Player's Edge 21",
    name="Player's Edge 21",
    document="Player's Edge 21",
    approval="Washington approval 3016, 2021-01-28",
    decks=(2, 4, 5, 6, 8),
    jackpots=("players-edge-jackpot", "monster-match"),
    options=("double_double", "matched_20", "super_bonus", "sevens_envy"),
    house_jackpot="Bonus Jackpot",
    deck=tuple(card for card in DECK if card.rank != TEN),
)
DAREDEVIL_POKER = Game(
    key="daredevil-poker",
    title="Daredevil Poker",
    name="Daredevil Poker",
    document="Daredevil Poker",
    approval="Washington approval 3038, 2021-04-09",
    decks=(1,),
    jackpots=("straight-flush-jackpot", "seven-card-jackpot"),
    house_jackpot="Bonus Jackpot",
    default_decks=1,
    seats=6,
)

GAMES = {game.key: game for game in (RIDE_FREE_WA, RIDE_FREE_NV, LUCKY_LADIES, PLAYERS_EDGE_21, DAREDEVIL_POKER)}
