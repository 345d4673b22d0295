"""The warnings that the engine gives a round, for a call that does not say every card."""

from collections.abc import Iterator
from dataclasses import replace

from dealerpad.engine import washington
from dealerpad.engine.money import ZERO
from dealerpad.engine.moves import posted_against_double
from dealerpad.engine.results import BadBet, Line, Outcome
from dealerpad.engine.rounds import Round
from dealerpad.engine.settle import settle_unchecked
from dealerpad.engine.settling.over_limit import with_other_amount
from dealerpad.engine.tables import OverLimit
from dealerpad.engine.wagers import MAIN_GAME, Wager
from dealerpad.floor.calls.answers import answer_of
from dealerpad.floor.calls.facts import Doubled, SaidHand
from dealerpad.floor.calls.fits.case import Case, Fits
from dealerpad.floor.calls.fits.played_hands import player_ways
from dealerpad.floor.calls.fits.search import fits
from dealerpad.floor.calls.whens import either, event_words


def over_the_limit(wagers: Round, bad: BadBet, cases: list[Case]) -> str:
    """With what the other policy would come to, for those of the seat's `cases` whose amount is certain."""

    def lines_of(round: Round) -> list[Line]:
        seat, table = round.seat(bad.seat), replace(round.table, over_limit=OverLimit.AS_PLACED)
        assert seat is not None
        tried = (case._replace(table=table, stake=seat.bets[case.wager]) for case in cases if case.wager in seat.bets)
        answers = (answer_of(case, fits(case), is_unread=False) for case in tried)
        return [Line(each.seat, each.wager, Outcome.PENDING, ZERO, each.net, "", "") for each in answers]

    return with_other_amount(wagers, bad, lines_of).message


def barred_doubles(case: Case) -> Iterator[str]:
    """Only where every hand that it could have been made on is barred."""
    for hand in case.seat.hands if case.wager is Wager.MAIN else ():
        at = next((at for at, step in enumerate(hand.steps) if isinstance(step, Doubled)), None)
        ways = [] if at is None else player_ways(case, SaidHand(hand.steps[:at], length=2))
        whys = [posted_against_double(case.table, way.cards, len(case.seat.hands)) for way in ways]
        if whys and all(whys):
            rule = whys[0].rpartition(", and ")[0] or whys[0].removesuffix(".")  # the rest names cards
            yield f"Seat {case.seat.number}: {rule}. The double is settled as placed."


def law_notes(case: Case, found: Fits) -> list[str]:
    """Each with the hands that it is about, unless it holds for all that fit."""
    if not washington.may_change_a_pay(case.table) or not case.asked.stake or case.wager in MAIN_GAME:
        return []
    whens: dict[str, list[str]] = {}
    for when, round in {event_words(case.lines(round)): round for round in found.rounds}.items():
        notes = settle_unchecked(round).law_notes
        whens.setdefault(notes[0].message if notes else "", []).append(when)
    if len(whens) == 1:
        return list(filter(None, whens))
    return [f"{note} That is for {either(each)}." for note, each in whens.items() if note]
