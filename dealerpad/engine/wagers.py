"""The wagers, by the names that files and the felt give them."""

from enum import StrEnum


class Wager(StrEnum):
    MAIN = "main"
    INSURANCE = "insurance"
    ANTE = "ante"
    ODDS = "odds"
    HEDGE_22 = "hedge-22"
    SILVER_STACK = "silver-stack"
    TWENTY_ONE_PLUS_3 = "21+3"
    TOP_3 = "top-3"
    LUCKY_LADIES = "lucky-ladies"
    BUST_BONUS = "bust-bonus"
    MATCH_UP = "match-up"
    MATCH_DOWN = "match-down"
    SAFETY_NET = "safety-net"
    PRIME_7 = "prime-7"
    FLUSH = "flush"
    STRAIGHT_FLUSH = "straight-flush"
    JACKPOT_1 = "jackpot-1"
    JACKPOT_2 = "jackpot-2"
    SUPER_BONUS = "super-bonus"
    ENVY = "envy"

    @property
    def label(self) -> str:
        return _LABELS[self]


_LABELS = {wager: wager.replace("-", " ").title() for wager in Wager} | {
    Wager.MATCH_UP: "Match-Up",
    Wager.MATCH_DOWN: "Match-Down",
}

SENSORS = (Wager.JACKPOT_1, Wager.JACKPOT_2)
MAIN_GAME = frozenset({Wager.MAIN, Wager.INSURANCE, Wager.ANTE, Wager.ODDS})
AWARDS = frozenset({Wager.SUPER_BONUS, Wager.ENVY})  # results carry these, but nobody bets them
SIDE_WAGERS = frozenset(Wager) - MAIN_GAME - AWARDS - set(SENSORS)

# A wager that is offered, and made, only beside another.
ONLY_WITH = {Wager.TOP_3: Wager.TWENTY_ONE_PLUS_3, Wager.MATCH_DOWN: Wager.MATCH_UP}
