"""What a call takes for granted beyond what its search does, each only where it mattered."""

from collections.abc import Iterator

from dealerpad.engine.cards import ACE
from dealerpad.engine.events import Needs
from dealerpad.engine.events.seven_cards import ANTE_EVENTS
from dealerpad.engine.moves import Move
from dealerpad.engine.results import Outcome
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.facts import NO_HAND, SaidHand
from dealerpad.floor.calls.fits.case import Case, Fits
from dealerpad.floor.calls.fits.search import fits
from dealerpad.floor.calls.fits.walks import is_bare_21
from dealerpad.floor.calls.reasons import net_of
from dealerpad.floor.calls.reply import Answer

NO_BLACKJACK = "A total of 21 is not a blackjack."
NO_OTHER_LAMMER = "There was no free split or double but those that were named."


def taken_for_granted(case: Case, found: Fits, answer: Answer) -> Iterator[str]:
    seat = case.seat
    is_counted = case.table.needs(case.wager) is Needs.LAMMERS and seat.lammers is None
    if is_counted and answer.only and not case.dealer.blackjack:
        yield NO_OTHER_LAMMER
    if case.wager is Wager.MAIN and (moves := _unnamed_moves(case, answer)):
        *others, last = moves
        listed = f"{', '.join(others)} or {last}" if others else last
        is_other = any(hand.doubles for hand in seat.hands) and last is Move.DOUBLE
        yield "There was no other double." if is_other else f"No {listed} was named, so none was made."
    is_bare_row = seat.play == SaidHand(length=seat.play.length, result=Outcome.WIN) and case.dealer == NO_HAND
    if case.wager is Wager.ANTE and seat.play.length and is_bare_row:
        yield f"The {ANTE_EVENTS[seat.play.length - 1].lower()} played beat a dealer who qualified."
    if any(_pays_otherwise(other, found) for other in _with_blackjacks(case)):
        yield NO_BLACKJACK


def _unnamed_moves(case: Case, answer: Answer) -> list[Move]:
    """Those that could have been made with the cards and totals that were said, and would change the amount."""
    seat, hand = case.seat, case.seat.hand
    lines = [line for each in answer.outcomes for line in each.lines]
    if case.dealer.blackjack or not any(line.net for line in lines):
        return []
    moves = [Move.DOUBLE] if any(_may_have_doubled(case, each) for each in seat.hands) else []
    if moves and not seat.split and len(hand.leading) < 2:
        moves.append(Move.SPLIT)
    is_lost = bool(answer.only) and lines[0].outcome is Outcome.LOSE
    if is_lost and not seat.split and not (hand.points and hand.points.least > 21):
        if hand.doubles and case.table.game.is_players_edge:
            moves.append(Move.RESCUE)
        elif not hand.doubles and case.table.offers_surrender and len(hand.cards) < 3 and hand.length in (None, 2):
            moves.append(Move.SURRENDER)
    return moves


def _may_have_doubled(case: Case, hand: SaidHand) -> bool:
    if hand.doubles or hand.blackjack or Move.SURRENDER in hand.steps:
        return False
    is_listed = len(hand.cards) > 1 and hand.steps == hand.cards
    length = hand.length or (len(hand.cards) if is_listed else None)
    if case.table.game.is_players_edge:
        return length != 2
    return length in (None, 3) and not (case.seat.split and hand.leading[0].rank == ACE)


def _with_blackjacks(case: Case) -> Iterator[Case]:
    """The call, had one of its bare 21s been a blackjack."""
    if is_bare_21(case.dealer):
        yield case._replace(dealer=case.dealer._replace(blackjack=True))
    if is_bare_21(case.seat.hand):
        yield case._replace(seat=case.seat._replace(hand=case.seat.hand._replace(blackjack=True)))


def _pays_otherwise(case: Case, found: Fits) -> bool:
    nets = {net_of(case.lines(round)) for round in fits(case).rounds}
    for round in found.rounds:
        if not nets:
            break
        nets.discard(net_of(case.lines(round)))
    return bool(nets)
