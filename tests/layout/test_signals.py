from itertools import product

import pytest

from dealerpad.engine.games import GAMES
from dealerpad.engine.wagers import Wager
from dealerpad.layout.layout import Signal
from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.pieces import Layer
from dealerpad.layout.spot_words import describe
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot
from tests.layout.layouts import CASH, crowded, ordinary, overlap, planned, wagers_down, within

TRAINER = (1366, 540)


def drawn(plan, name):
    (piece,) = [piece for piece in plan.pieces if piece.art.name == name]
    return piece


@pytest.mark.parametrize("size", [TRAINER, (1920, 850)])
@pytest.mark.parametrize("game", GAMES)
def test_a_signal_hides_no_card_main_wager_or_lammer_and_takes_no_touch(library, game, size):
    table = library.table(game)
    offering = wagers_down(ordinary(table)).with_seat(2, offer=CASH)
    for layout in (*(ordinary(table, seed=seed) for seed in range(4)), crowded(table), offering):
        plain = planned(layout, *size)
        kept_clear = [
            piece.box
            for piece in plain.pieces
            if piece.layer >= Layer.CARDS and piece.key[0].wager in (None, Wager.MAIN, Wager.ANTE, Wager.ODDS)
        ]
        for seat in layout.seats:
            for hand in range(1, len(seat.hands) + 1):
                plan = planned(layout.with_seat(seat.number, signal=Signal.TAP, signal_hand=hand), *size)
                box = drawn(plan, "signal").box
                assert within(box, Box(0, 0, *size))
                assert not any(overlap(box, other) for other in kept_clear)
                assert (plan.places, plan.printed) == (plain.places, plain.printed)
                assert plan.frame.seat_at(box.middle[0]) == seat.number
                assert plan.signal_at(*box.middle) == Spot(Area.SEAT, seat.number)


@pytest.mark.parametrize("game", [key for key, game in GAMES.items() if not game.is_poker])
def test_a_signal_is_about_as_large_as_a_card_and_lies_by_its_wager(library, game):
    for seed, seat in product(range(4), range(1, 8)):
        plan = planned(ordinary(library.table(game), seed=seed).with_seat(seat, signal=Signal.WAVE), *TRAINER)
        box = drawn(plan, "signal").box
        assert box.width >= 48
        assert overlap(box.inset(-30), plan.places[wager_spot(seat, Wager.MAIN)])


def test_after_a_split_the_signalled_hand_is_ringed_and_the_line_is_behind_its_own_wager(library):
    layout = crowded(library.table("lucky-ladies"))
    for hand in range(1, 5):
        plan = planned(layout.with_seat(4, signal=Signal.LINE, signal_hand=hand), *TRAINER)
        line = drawn(plan, "line behind").box
        assert plan.spot_at(*drawn(plan, "signalled").box.middle).whole == hand_spot(4, hand)
        assert plan.places[wager_spot(4, Wager.MAIN, hand)].holds(line.middle[0], line.bottom - 10)
        assert line.y < min(
            each.box.y for each in plan.pieces if each.key[:2] == (wager_spot(4, Wager.MAIN, hand), "chips")
        )


def test_the_words_say_how_a_signal_looks_and_a_bubble_still_shows(library):
    table, says = library.table("lucky-ladies"), "$100 in green, the rest red"
    layout = ordinary(table).with_seat(2, signal=Signal.CASH, says=says).with_seat(3, says="")
    assert describe(layout, Spot(Area.SEAT, 2)) == f"Seat 2, the player: holds out cash, {says}"
    assert drawn(planned(layout, *TRAINER), "speech").art.details == (says,)
    split = crowded(table).with_seat(1, signal=Signal.TAP, signal_hand=3, says="")
    assert describe(split, Spot(Area.SEAT, 1)) == "Seat 1, the player: taps the felt at hand 3"
