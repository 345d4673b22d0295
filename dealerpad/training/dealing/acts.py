"""What a dealer can do at the table: a verb, a spot, and sometimes an amount or a call."""

from enum import StrEnum
from typing import NamedTuple

from dealerpad.engine.cards import Cards
from dealerpad.engine.chips import Stack
from dealerpad.engine.money import Money
from dealerpad.engine.poker import Category
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.layout.spots import Area, Spot


class Verb(StrEnum):
    """Each value is fit for a button."""

    CORRECT = "Correct wager"
    CLOSE_BETS = "Close betting"
    DEAL = "Deal"
    OFFER_INSURANCE = "Offer insurance"
    EVEN_MONEY = "Offer even money"
    CLOSE_INSURANCE = "Close insurance"
    PEEK = "Peek"
    OFFER_BUST_BONUS = "Offer Bust Bonus"
    REFUSE = "Refuse"
    LAMMER = "Lammer"
    SPLIT = "Split"
    TUCK = "Under wager"
    TURN = "Turn over"
    CALL_TOTAL = "Call total"
    PICK = "Best five"
    NAME_HAND = "Name hand"
    QUALIFY = "Qualifies?"
    CALL_FLOOR = "Call floor"
    TAKE = "Take"
    PUSH = "Push"
    PAY = "Pay"
    MOVE_LAMMERS = "To Silver Stack"
    COLLECT_LAMMERS = "Collect lammers"
    DISCARD = "Discard"
    SWEEP = "Sweep"
    ASK_SIGNAL = "Ask for the signal"
    ALERT = "Alert floor"
    CLEAR_HANDS = "Clear hands"
    BRING_IN = "Bring in"
    CALL_AMOUNT = "Call amount"
    CUT_OUT = "Cut out"
    PROVE = "Prove"
    PASS = "Pass"
    PUT_AWAY = "Put away"
    SIGN = "Sign"
    OFFER_CUT = "Offer the cut"
    CUT = "Cut the decks"
    PLACE_CUT_CARD = "Place the cut card"

    @property
    def needs_spot(self) -> bool:
        return self not in HOMES and self not in (Verb.CALL_TOTAL, *PLACELESS)


class Word(StrEnum):
    """A call that is more than a number."""

    BLACKJACK = "Blackjack"
    TOO_MANY = "Too many"
    PUSH_22 = "22, push"


SETTLING = (Verb.TAKE, Verb.PUSH, Verb.PAY)
CLEARING_LAMMERS = (Verb.MOVE_LAMMERS, Verb.COLLECT_LAMMERS)

# The verbs that can be meant in only one place, and that place.
HOMES = {
    Verb.CLOSE_BETS: Spot(Area.SENSOR_LOCK),
    Verb.OFFER_INSURANCE: Spot(Area.INSURANCE_LINE),
    Verb.CLOSE_INSURANCE: Spot(Area.INSURANCE_LINE),
    Verb.PEEK: Spot(Area.PEEKER),
    Verb.OFFER_BUST_BONUS: Spot(Area.SIGN),
    Verb.PICK: Spot(Area.DEALER),
    Verb.NAME_HAND: Spot(Area.DEALER),
    Verb.QUALIFY: Spot(Area.DEALER),
    Verb.CALL_FLOOR: Spot(Area.FLOOR),
    Verb.SWEEP: Spot(Area.DISCARDS),
    Verb.ALERT: Spot(Area.FLOOR),
    Verb.CLEAR_HANDS: Spot(Area.TRAY),
    Verb.CUT_OUT: Spot(Area.OUTGOING),
    Verb.PASS: Spot(Area.OUTGOING),
    Verb.SIGN: Spot(Area.SLIP),
    Verb.OFFER_CUT: Spot(Area.CUT_CARD),
    Verb.CUT: Spot(Area.CUT_CARD),
}
# Their steps have a place, but only one can be meant at a time, so the dealer need not point to it.
PLACELESS = (Verb.ASK_SIGNAL, Verb.BRING_IN, Verb.CALL_AMOUNT, Verb.PROVE)


class Act(NamedTuple):
    verb: Verb
    spot: Spot | None = None
    amount: Money | None = None  # paid or taken; a take with none is the whole wager
    chips: Stack = ()  # where the pay was built from the tray
    total: int | None = None
    cards: Cards = ()  # the dealer's best five
    category: Category | None = None
    qualifies: bool | None = None
    sideways: bool = False
    soft: bool = False  # the total is called both ways
    word: Word | None = None
    piles_of: int | None = None  # a stack is proved in


_POKER_ONLY = {Verb.PICK, Verb.NAME_HAND, Verb.QUALIFY}
_EVERY_GAME = {Verb.CORRECT, Verb.CLOSE_BETS, Verb.DEAL, Verb.REFUSE, Verb.TURN, Verb.CALL_FLOOR, Verb.SWEEP, *SETTLING}
_EVERY_GAME |= {Verb.CLEAR_HANDS, Verb.PUT_AWAY}


def verbs_for(table: Table) -> tuple[Verb, ...]:
    """The verbs that a dealer has any use for at this table, in the order of a round."""
    if table.game.is_poker:
        return tuple(verb for verb in Verb if verb in _EVERY_GAME | _POKER_ONLY)
    unused = set(_POKER_ONLY)
    if not table.game.is_ride_free:
        unused |= {Verb.LAMMER, Verb.TUCK, Verb.COLLECT_LAMMERS}
    if Wager.SILVER_STACK not in table.paytables:
        unused.add(Verb.MOVE_LAMMERS)
    if Wager.BUST_BONUS not in table.paytables:
        unused.add(Verb.OFFER_BUST_BONUS)
    if table.game.is_players_edge:
        unused.add(Verb.EVEN_MONEY)
    return tuple(verb for verb in Verb if verb not in unused)
