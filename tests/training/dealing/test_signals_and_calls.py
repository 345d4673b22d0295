"""Signals, a dealer's calls and alerts, as PROCEDURES has them."""

import pytest

from dealerpad.engine.moves import Move
from dealerpad.layout.layout import Signal
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.calls import Calls
from dealerpad.training.dealing.deals import BadRequest, Spoken
from dealerpad.training.dealing.faults import Lapse
from tests.training.dealing.scripts import dealt, play, refused, round_of

PLAIN = "{game: lucky-ladies, options: {surrender: true}}"


def one_seat(cards, *incidents, table=PLAIN, dealer="9c 8d", **more):
    return dealt(round_of(table, dealer, f"seat: 3, bets: {{main: 20}}, cards: {cards}"), *incidents, **more)


@pytest.mark.parametrize(
    ("cards", "looks", "stacks"),
    [
        ("Kh 3s 6d", (Signal.TAP, Signal.SCRATCH), 1),
        ("Kh 9s", (Signal.WAVE,), 1),
        ("6h 5s double 9d", (Signal.ONE_FINGER,), 2),
        ("8h 8s, split: [8h Kd, 8s Ks]", (Signal.TWO_FINGERS,), 2),
        ("Kh 6s surrender", (Signal.LINE,), 1),
    ],
)
def test_each_move_has_its_signal_and_words_only_until_they_are_learned(cards, looks, stacks):
    silent, spoken = (one_seat(cards, by_hand=by_hand).layout().seat(3) for by_hand in (True, False))
    assert silent.signal in looks and not silent.says and len(silent.hands[0].bet.stacks) == stacks
    assert spoken.signal in looks and spoken.says


def test_words_alone_are_not_acted_on():
    session = one_seat("Kh 3s 6d", Spoken(3, 1), by_hand=True)
    assert session.layout().seat(3).says and session.layout().seat(3).signal is None
    verdict = refused(session, "deal 3")
    assert verdict.mistake.kind is Lapse.ACTED_ON_WORDS and verdict.answers[0].skill.name == "Act on the signal"
    assert play(session, "ask_signal").layout().seat(3).signal in (Signal.TAP, Signal.SCRATCH)
    play(session, "deal 3")


@pytest.mark.parametrize("script", ["call_total - 19, turn dealer", "ask_signal, call_total - 19, turn dealer"])
def test_against_a_signal_the_signal_counts_and_asking_is_as_right(script):
    session = one_seat("Kh 9s", Spoken(3, 1, against_signal=True), by_hand=True)
    assert refused(session, "deal 3").mistake.kind is Lapse.ACTED_ON_WORDS
    assert refused(session, "turn dealer").mistake.kind is Lapse.CALL_MISSED
    play(session, script)


@pytest.mark.parametrize(
    ("calls", "script"),
    [
        (Calls.FINISHED, "deal 3, deal 3, call_total - 20, turn dealer, deal dealer, call_total - 18"),
        (Calls.SOME, "call_total - soft17, deal 3, deal 3, call_total - 20, turn dealer, deal dealer, call_total - 18"),
        (
            Calls.EVERY,
            "call_total - soft17, deal 3, call_total - 15, deal 3, call_total - 20, "
            "turn dealer, call_total - 13, deal dealer, call_total - 18",
        ),
    ],
)
def test_the_setting_says_how_many_calls_are_asked(calls, script):
    session = play(one_seat("Ah 6s 8d 5c", dealer="9c 4d 5h", calls=calls), script)
    assert session.step.act.amount == 20 and session.summary().steps == script.count(",") + 2


def test_a_soft_hand_is_called_both_ways_until_it_stands():
    session = one_seat("Ah 6s 2d", calls=Calls.EVERY)
    assert "“7 or 17”" in refused(session, "call_total - 17").words
    assert refused(session, "deal 3").mistake.kind is Lapse.CALL_MISSED
    play(session, "call_total - soft17, deal 3, call_total - 19")
    assert "hard 17" in refused(one_seat("Kh 7s"), "call_total - soft17").words


def test_a_blackjack_and_a_bust_are_called_by_name():
    session = one_seat("Ah Ks", calls=Calls.SOME)
    assert refused(session, "call_total - 21").mistake.kind is Lapse.NOT_A_DEALERS_CALL
    play(session, "call_total - blackjack, pay 3/main 30")
    play(one_seat("Kh 6s 9d", calls=Calls.SOME), "deal 3, call_total - too_many, take 3/main")
    split = one_seat("Ah As, split: [Ah Kd, As 9d]", calls=Calls.SOME)
    refused(play(split, "call_total - soft12, split 3, deal 3.1"), "call_total - blackjack")


@pytest.mark.parametrize(
    ("table", "right", "wrong"), [("ride-free-nv", "push_22", "too_many"), (PLAIN, "too_many", "push_22")]
)
def test_only_ride_free_calls_22_a_push(table, right, wrong):
    session = play(one_seat("Kh 9s", table=table, dealer="6c 6d Kd"), "call_total - 19, turn dealer, deal dealer")
    refused(session, f"call_total - {wrong}")
    play(session, f"call_total - {right}")


@pytest.mark.parametrize(
    ("cards", "move"),
    [("8h 4s double 7d", "double 3"), ("6h 5s double $10 9d", "double 3"), ("Kh Qs, split: [Kh 9d, Qs 9s]", "split 3")],
)
def test_three_plays_need_an_alert_once_it_is_learned(cards, move):
    session = one_seat(cards, calls=Calls.SOME)
    assert refused(session, move).mistake.kind is Lapse.NO_ALERT
    play(session, f"alert, {move}")
    play(one_seat(cards), move)
    play(one_seat(cards), f"alert, {move}")


@pytest.mark.parametrize("cards", ["6h 5s double 9d", "Ah 6s double 2d", "8h 8s, split: [8h Kd, 8s Ks]"])
def test_an_everyday_play_needs_none(cards):
    assert refused(one_seat(cards, calls=Calls.SOME), "alert").mistake.kind is Lapse.NEEDLESS_ALERT


def test_in_an_audition_a_call_left_out_costs_one_mark_and_the_round_goes_on():
    round = round_of(
        PLAIN, "9c 8d", *(f"seat: {n}, bets: {{main: 5}}, cards: {c}" for n, c in ((1, "Kh 9s"), (2, "Kd Ks")))
    )
    session = dealt(round, mode=Mode.AUDITION, calls=Calls.EVERY)
    verdict = refused(session, "call_total - 20")
    assert [answer.right for answer in verdict.answers] == [False, True] and not verdict.examiner_says
    assert play(session, "turn dealer").summary().misses[0].mistake.kind is Lapse.CALL_MISSED


def test_a_total_may_be_called_again_after_a_refusal():
    session = one_seat("6h 5s double 4d", BadRequest(3, 2, Move.HIT), calls=Calls.EVERY)
    play(session, "call_total - 11, double 3, call_total - 15, refuse 3/seat, call_total - 15")


def test_of_two_blackjacks_either_may_be_called_and_paid_first():
    round = round_of(PLAIN, "9c 8d", *(f"seat: {seat}, bets: {{main: 10}}, cards: Ah Ks" for seat in (1, 2)))
    play(
        dealt(round, calls=Calls.EVERY), "call_total - blackjack, pay 2/main 15, call_total - blackjack, pay 1/main 15"
    )


def test_a_paid_double_shows_its_chips_before_the_total_is_called():
    seat = one_seat("Ah 6s double 2d", table="ride-free-nv", calls=Calls.EVERY).layout().seat(3)
    assert seat.signal is Signal.ONE_FINGER and len(seat.hands[0].bet.stacks) == 2
