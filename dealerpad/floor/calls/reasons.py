"""The engine's reason for a pay, less the cards and totals that were only supposed in order to settle it."""

from dealerpad.engine.cards import Card, Suit, total
from dealerpad.engine.events import Needs
from dealerpad.engine.results import Decider, Line, Outcome
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.facts import SaidHand
from dealerpad.floor.calls.fits.case import Case

_MAIN: dict[str | None, str] = {
    Decider.BUST: "The hand busts",
    Decider.DEALER_BLACKJACK: "Dealer blackjack beats {mine}",
    Decider.DEALER_22: "Dealer 22 against {mine}: a push",
    Decider.DEALER_BUSTS: "The dealer busts, so {mine} wins even money",
    Decider.HIGHER: "{mine} beats {theirs} and pays even money",
    Decider.LOWER: "{theirs} beats {mine}",
    Decider.TIE: "{mine} ties {theirs}: a push",
    Decider.MATCHED_20: "A Matched 20 wins at once, at even money",
}
_ANTE: dict[str | None, str] = {
    Decider.NO_QUALIFIER: "The dealer does not qualify, so the Ante pushes",
    Decider.TIE: "The hands tie, card for card: a push",
    Decider.LOWER: "The dealer's hand is the higher",
}
_LOSERS = {
    Wager.HEDGE_22: "The dealer does not have 22",
    Wager.BUST_BONUS: "The dealer does not bust",
    Wager.SAFETY_NET: "The dealer qualifies",
}


def total_of(hand: SaidHand, is_dealer: bool = False) -> int | None:
    """What it ended on, where the call says so."""
    if hand.points:
        points = hand.points.exactly
    elif hand.steps == hand.cards and len(hand.cards) > 1 and all(len(card.values) == 1 for card in hand.cards):
        points = total(Card(card.ranks[0], Suit.SPADES) for card in hand.cards).points
    else:
        return None
    return None if is_dealer and (points or 0) < 17 + (hand.points is None or bool(hand.points.soft)) else points


def as_said(line: Line, case: Case) -> Line:
    why, _, rest = line.reason.partition(". ")
    return line._replace(reason=f"{_why(line, case, why.removesuffix('.'))}. {rest}".strip())


def _why(line: Line, case: Case, why: str) -> str:
    if line.paytable and line.paytable.row(line.event) and case.table.needs(line.wager) is not Needs.LAMMERS:
        verb = " pushes" if line.outcome is Outcome.PUSH else " pays "
        lead = "The hand wins: " * (line.wager is Wager.ANTE)
        return f"{lead}{line.event}{why[why.rindex(verb) :]}"
    if line.wager is Wager.MAIN:
        mine, theirs = total_of(case.seat.hands[(line.hand or 1) - 1]), total_of(case.dealer, is_dealer=True)
        words = _MAIN.get(line.event, "").format(mine=mine or "the hand", theirs=f"the dealer's {theirs or 'hand'}")
        return words[:1].upper() + words[1:] or why
    if line.wager is Wager.ANTE:
        return _ANTE[line.event]
    if line.wager is Wager.INSURANCE:
        return f"{why.partition(',')[0]}: {why.partition(': ')[2]}" if line.outcome is Outcome.WIN else why
    if line.outcome is not Outcome.LOSE or case.table.needs(line.wager) is Needs.LAMMERS:
        return why
    if line.rulings:
        return "The player's hand is over 29" if line.wager is Wager.HEDGE_22 else why
    is_unpaid = why.endswith("on this paytable")
    return "Not a paying hand on this paytable" if is_unpaid else _LOSERS.get(line.wager, "Not a paying hand")
