"""The felt is cloth: whatever is dealt on it, its print stays where it is."""

import pytest

from dealerpad.engine.games import GAMES
from dealerpad.engine.settle import settle
from dealerpad.engine.wagers import Wager
from dealerpad.layout.from_round import lay_out
from dealerpad.layout.layout import Layout
from dealerpad.layout.spots import Area, wager_spot
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.run import Run
from dealerpad.training.dealing.session import Session
from tests.layout.layouts import planned, within

SIZE = (1366, 540)
# These places hug what lies in them, and each split hand has its own.
FOLLOW_PLAY = (Area.HAND, Area.LAMMERS, Area.SEAT, Wager.MAIN, Wager.INSURANCE)


def fixed(plan):
    return {
        spot: box
        for spot, box in plan.places.items()
        if spot.card is None and spot.area is not Area.TOKE and (spot.wager or spot.area) not in FOLLOW_PLAY
    }


def each_step(deal):
    session = Session(deal, Mode.LEARN)
    while not session.finished:
        yield session.layout()
        session.act(session.step.act, 0)


@pytest.mark.parametrize("game", GAMES)
def test_no_printed_spot_moves_or_changes_size_through_200_rounds(library, game):
    table = library.table(game)
    bare, run = planned(Layout(table), *SIZE), Run(table, 12, None)
    circles = {
        piece.key[0]: piece.box for piece in bare.printed if isinstance(piece.key, tuple) and piece.key[1] is Wager.MAIN
    }
    places, seen = fixed(bare), set()
    for number in range(200):
        deal = run.next_deal()
        seen.add(tuple(seat.number for seat in deal.round.seats))
        for layout in (lay_out(deal.round, settle(deal.round)), *(each_step(deal) if number % 25 == 0 else ())):
            plan = planned(layout, *SIZE)
            assert plan.printed == bare.printed
            assert fixed(plan) == places
            for seat in layout.seats:
                if seat.number in circles and len(seat.hands) == 1:
                    assert within(circles[seat.number], plan.places[wager_spot(seat.number, Wager.MAIN)])
    assert len(seen) > 1
