"""The engine's reason for a pay, less whatever was only supposed in order to settle it."""

from collections.abc import Sequence

from dealerpad.engine.capitals import capital
from dealerpad.engine.cards import Card, Suit, total
from dealerpad.engine.events import Needs
from dealerpad.engine.meters import METER_QUESTION
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.results import Decider, Line, Outcome
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.floor.calls.facts import Doubled, SaidCard, SaidHand
from dealerpad.floor.calls.fits.case import Case

_UNSAID = "What was left unsaid cannot change it"
_TOGETHER = "That is the net of all that is settled"
_EVEN_MONEY = "Even money is full insurance, which comes to the same whatever the hole card is"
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


def net_of(lines: Sequence[Line]) -> Money:
    return sum((line.net or ZERO for line in lines), ZERO)


def as_said(case: Case, lines: Sequence[Line], alike: Sequence[Sequence[Line]], is_certain: bool) -> tuple[Line, ...]:
    """One round's lines, cut down to what is true of every round that comes to the same amount. Those are `alike`."""
    if len(lines) == 1:
        return (_in_common(case, lines[0], [each[0] for each in alike]),)
    by_hand = list(zip(*alike, strict=True))
    if is_certain and all(len({line.net for line in each}) == 1 for each in by_hand):
        return tuple(_in_common(case, line, each) for line, each in zip(lines, by_hand, strict=True))
    why = _EVEN_MONEY if case.asked.even_money else _UNSAID
    return (_by_amount(lines[0], net_of(lines), case.stake, why if is_certain else _TOGETHER),)


def _in_common(case: Case, line: Line, alike: Sequence[Line]) -> Line:
    told_apart = {(each.event, each.rulings): each for each in alike}.values()
    whys = {_why(case, each) for each in told_apart}
    why = whys.pop() if len(whys) == 1 else _UNSAID
    if len({each.event for each in alike}) > 1:
        line = line._replace(event=None)
    if len(told_apart) > 1:
        varying = {
            ruling for each in alike for ruling in each.rulings if any(ruling not in one.rulings for one in alike)
        }
        line = line._replace(rulings=tuple(ruling for ruling in line.rulings if ruling not in varying))
    if line.net is None:
        why = why if why != _UNSAID else f"{why}: it pays {line.pay} of the meter"
        return line._replace(reason=f"{why}. {METER_QUESTION}")
    if len({(each.stake, each.lammers, each.pay, each.outcome) for each in alike}) > 1:
        stake = line.stake if len({each.stake for each in alike}) == 1 else case.stake
        return _by_amount(line, line.net, stake, why)._replace(event=line.event, rulings=line.rulings)
    return line._replace(reason=f"{why}. {line.reason.partition('. ')[2]}".strip())


def _by_amount(line: Line, net: Money, stake: Money, why: str) -> Line:
    """Where the rounds get to the amount by different sums."""
    outcome = Outcome.WIN if net > 0 else Outcome.LOSE if net else Outcome.PUSH
    who = "toke" if line.toke else "player"
    result = f"The {who} {'wins' if net > 0 else 'loses'} {dollars(abs(net))}" if net else "No money moves"
    if line.wager in SENSORS:
        outcome, result = line.outcome, f"The award is {dollars(line.paid)}"
    return line._replace(
        outcome=outcome, net=net, stake=stake, reason=f"{why}. {result}.", event=None, pay=None, rulings=(), lammers=0
    )


def _why(case: Case, line: Line) -> str:
    """In place of the first sentence of the engine's reason, which is the one that names cards and totals."""
    why = line.reason.partition(". ")[0].removesuffix(".")
    if case.table.needs(line.wager) is Needs.LAMMERS:
        return why
    if line.paytable and line.paytable.row(line.event):
        verb = " pushes" if line.outcome is Outcome.PUSH else " pays "
        lead = "The hand beats the dealer's: " if line.wager is Wager.ANTE else ""
        return f"{lead}{line.event}{why[why.rindex(verb) :]}"
    if line.wager is Wager.MAIN:
        return _why_main(case, line) or why
    if line.wager is Wager.ANTE:
        return _ANTE.get(line.event, _UNSAID)
    if line.wager is Wager.INSURANCE and line.outcome is Outcome.WIN:
        return f"{why.partition(',')[0]}: {why.partition(': ')[2]}"
    if line.wager is Wager.INSURANCE or line.outcome is not Outcome.LOSE:
        return why
    if line.rulings:
        return "The player's hand is over 29" if line.wager is Wager.HEDGE_22 else why
    is_unpaid = why.endswith("on this paytable") or line.wager not in _LOSERS
    return "Not a paying hand on this paytable" if is_unpaid else _LOSERS[line.wager]


def _why_main(case: Case, line: Line) -> str:
    mine, theirs = total_of(case.seat.hands[(line.hand or 1) - 1]), total_of(case.dealer, is_dealer=True)
    words = _MAIN.get(line.event, "").format(mine=mine or "the hand", theirs=f"the dealer's {theirs or 'hand'}")
    return capital(words)


def total_of(hand: SaidHand, is_dealer: bool = False) -> int | None:
    """What it ended on, where the call says so."""
    cards = hand.cards
    is_listed = len(cards) > 1 and hand.leading[:2] == cards[:2] and hand.steps[-1] == cards[-1]
    is_whole = is_listed and hand.length in (None, len(cards)) and all(len(card.values) == 1 for card in cards)
    if hand.points:
        points, is_soft = hand.points.exactly, hand.points.soft
    elif is_whole and all(isinstance(step, SaidCard | Doubled) for step in hand.steps):
        points, is_soft = total(Card(card.ranks[0], Suit.SPADES) for card in cards)
    else:
        return None
    may_draw = is_dealer and points is not None and (points < 17 or (points == 17 and is_soft))
    return None if may_draw else points
