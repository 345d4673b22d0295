"""Signals, calls, chips, the shoe and errors, by real clicks and keys."""

import pytest

from dealerpad.engine.games import GAMES
from dealerpad.layout.spots import Area, Spot, hand_spot
from dealerpad.training.answers import PROCEDURE, LessonDone, Mode, Skill
from dealerpad.training.dealing.acts import Verb
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.table_craft import crafts
from tests.ui.screens.trainer.dealers import DEALER, DISCARDS, at

GAME = "ride-free-nv"
SEATS = ("seat: 2, bets: {main: 10}, cards: Kh 9s", "seat: 4, bets: {main: 10}, cards: Qd 7c")


@pytest.mark.parametrize("how", ["by_mouse", "by_keys"])
@pytest.mark.parametrize("craft", crafts(GAMES[GAME]), ids=lambda craft: craft.duty.name)
def test_each_drill_is_dealt_without_a_mistake(sit, answers, clock, craft, how):
    dealer = sit(Skill(GAME, PROCEDURE, craft.duty.value), GAME)
    for _ in range(3):
        dealer.deal(getattr(dealer, how))
        dealer.press("Enter")
    assert all(answer.right for answer in answers) and craft.duty in {answer.skill.name for answer in answers}


@pytest.mark.parametrize(
    ("cards", "keys"),
    [
        ("Kh 7s", ["7"]),
        ("Kh 7s", ["17", "Enter"]),
        ("Kh 2s", ["2"]),
        ("Kh 2s", ["12"]),
        ("Kh Qs", ["0"]),
        ("Kh Qs", ["20"]),
        ("Ah 7s", ["Alt+8"]),
    ],
)
def test_a_call_is_one_key_and_both_digits_do_as_well(sit, round_of, answers, cards, keys):
    dealer = sit(round_of("9c 8d", f"seat: 2, bets: {{main: 10}}, cards: {cards}"))
    dealer.deal(dealer.by_keys, until=at(Verb.CALL_TOTAL))
    dealer.press(*keys)
    assert dealer.session.step.duty is Duty.HOLE_CARD and all(answer.right for answer in answers)


def test_a_click_on_the_discards_clears_a_bust(sit, round_of, answers):
    dealer = sit(round_of("9c 9d", "seat: 2, bets: {main: 10}, cards: Kh 6s 9h", SEATS[1]))
    dealer.deal(dealer.by_mouse, until=at(Verb.DISCARD))
    dealer.click(DISCARDS)
    assert not dealer.felt.shown.seat(2).hands[0].cards and all(answer.right for answer in answers)


def test_a_stack_is_pointed_out_and_has_a_countdown(sit, clock, qtbot):
    dealer = sit(Skill(GAME, PROCEDURE, Duty.READ_STACK.value), GAME)
    assert dealer.header.clock.text() == "10 s left" and [spot.area for spot in dealer.felt.lit] == [Area.OFFER]
    clock.now += 7000
    qtbot.waitUntil(lambda: dealer.header.clock.text() == "3 s left")
    dealer.deal(dealer.by_keys)
    assert "no mistakes" in dealer.results.heading.text()
    dealer.press("Enter")
    clock.now += 11_000
    dealer.deal(dealer.by_keys)
    assert "Too slow" in dealer.results.explanation.name.text()


def test_an_overdraw_stands_and_is_burned_by_a_click_on_the_discards(sit, round_of):
    dealer = sit(round_of("9c 9d", *SEATS))
    dealer.deal(dealer.by_mouse, until=lambda step: step.spot == DEALER and step.act.verb is Verb.CALL_TOTAL)
    dealer.click(DEALER)
    assert len(dealer.felt.shown.dealer) == 3 and "call the floor" in dealer.coach.explanation.words.text()
    dealer.click(Spot(Area.FLOOR))
    assert dealer.coach.floor.text().startswith("Floor: “Burn")
    dealer.click(DISCARDS)
    assert len(dealer.felt.shown.dealer) == 2
    assert len(dealer.deal(dealer.by_mouse).summary().misses) == 1


def test_after_a_skipped_seat_a_lap_goes_past_it(sit, round_of):
    dealer = sit(round_of("9c 9d", *SEATS))
    dealer.deal(dealer.by_mouse, until=at(Verb.DEAL))
    dealer.click(hand_spot(4))
    assert "Seat skipped" in dealer.coach.explanation.name.text()
    assert len(dealer.deal(dealer.by_mouse).summary().misses) == 1
    assert not dealer.felt.shown.seat(2).hands[0].cards


def test_players_stop_saying_their_moves_once_the_signals_lesson_is_done(sit, context):
    context.recorder.record(LessonDone(GAME, "Hand signals"))
    dealer = sit(Mode.PRACTICE, GAME)
    dealer.deal(dealer.by_keys, until=lambda step: step.signal is not None)
    seat = dealer.felt.shown.seat(dealer.session.step.spot.seat)
    assert not dealer.coach.speech.isVisible() and str(seat.signal) in dealer.coach.accessibleDescription()
