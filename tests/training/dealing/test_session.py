"""Verdicts, modes, the records' answers and the summary."""

from decimal import Decimal

import pytest

from dealerpad.engine.chips import worth
from dealerpad.engine.mistakes import Slip
from dealerpad.engine.moves import Move
from dealerpad.engine.wagers import Wager
from dealerpad.files.hand_notation import read_card
from dealerpad.files.rounds import read_round
from dealerpad.training.answers import Mode, over_and_under
from dealerpad.training.dealing.acts import Verb
from dealerpad.training.dealing.deals import BadRequest, BadSetting, BadWager, Deal, FaceUpCard
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.faults import Lapse
from dealerpad.training.dealing.session import Session
from tests.training.dealing.scripts import act_of, dealt, finish, library, play, refused, round_of

TO_THE_PAY = "lammer 1, double 1, call_total 1 20, turn dealer, call_total dealer 18"


def free_double(table="ride-free-wa"):
    return round_of(table, "8c Kd", "seat: 1, bets: {main: 25}, cards: 6h 5s double 9d")


def one_seat(table, dealer, seat, *incidents):
    return dealt(round_of(table, dealer, f"seat: 1, {seat}"), *incidents)


@pytest.mark.parametrize(
    ("table", "dealer", "seat", "script", "slip", "kind"),
    [
        ("ride-free-wa", "8c Kd", "6h 5s double 9d", "", "deal 1", Lapse.NO_LAMMER),
        ("ride-free-wa", "6c Kd 2h", "Ah 6s double 3d", "", "lammer 1", Lapse.NEEDLESS_LAMMER),
        ("ride-free-wa", "Kc 8d", "9h 5s 5d", "", "deal 1", Lapse.NO_PEEK),
        ("ride-free-wa", "8c Kd", "9h Ks", "", "peek", Lapse.NEEDLESS_PEEK),
        ("ride-free-wa", "8c Kd", "9h Ks", "", "deal 1", Lapse.MISDEAL),
        ("ride-free-wa", "8c Kd", "9h Ks", "", "refuse 1", Lapse.FALSE_ALARM),
        ("ride-free-wa", "8c Kd", "9h Ks", "", "turn dealer", Lapse.CALL_MISSED),
        ("ride-free-wa", "8c Kd", "Ah 7s", "", "call_total 1 8", Lapse.WRONG_TOTAL),
        ("ride-free-wa", "8c Kd", "9h 5s 5d", "", "call_total 1 15", Lapse.WRONG_TOTAL),
        ("ride-free-wa", "8c Kd", "9h Ks", "call_total 1 19", "pay 1 10", Lapse.SKIPPED),
        ("ride-free-wa", "6c Ad 2h", "9h Ks", "call_total 1 19, turn dealer", "pay 1 10", Lapse.SHORT_STOP),
        ("ride-free-wa", "6c Ad 2h", "9h Ks", "call_total 1 19, turn dealer", "sweep", Lapse.SHORT_STOP),
        ("players-edge-21", "Ac 7d", "Ah Ks", "offer_insurance", "even_money 1", Lapse.NEEDLESS_OFFER),
        ("ride-free-nv", "Ac 7d", "Ah Ks", "offer_insurance, close_insurance", "peek", Lapse.NO_OFFER),
    ],
)
def test_each_lapse_is_caught_and_named(table, dealer, seat, script, slip, kind):
    session = play(one_seat(table, dealer, f"bets: {{main: 10}}, cards: {seat}"), script)
    before = session.layout()
    assert refused(session, slip).mistake.kind == kind
    assert session.layout() == before
    finish(session)


def test_a_bad_wager_must_be_corrected_before_the_betting_closes():
    session = Session(Deal(free_double(), (BadWager(1, {Wager.MAIN: Decimal(3)}),)), Mode.PRACTICE)
    assert session.layout(amounts=True).seats[0].hands[0].bet.amount == 3
    verdict = refused(session, "close_bets")
    assert verdict.mistake.kind == Lapse.BAD_WAGER_MISSED and "$5 minimum" in verdict.words
    assert play(session, "correct 1/main, close_bets").layout(amounts=True).seats[0].hands[0].bet.amount == 25


def test_a_forbidden_request_must_be_refused():
    session = one_seat("ride-free-wa", "Kc 8d", "bets: {main: 10}, cards: Kh 6s 3d", BadRequest(1, 1, Move.SURRENDER))
    assert play(session, "peek").layout().seats[0].says == "Surrender"
    assert refused(session, "take 1 5").mistake.kind == Lapse.FORBIDDEN_ALLOWED
    assert play(session, "refuse 1").layout().seats[0].says == "Hit"


@pytest.mark.parametrize("count", [0, 6])
def test_none_or_six_cards_on_play_must_be_caught(count):
    seat = "bets: {ante: 5, odds: 5}, cards: Ah Qs Td 8c 5h 4d 2s, play: Ah"
    session = one_seat("daredevil-poker", "9c 9d 9h 9s Kc Kd 2h", seat, BadSetting(1, count))
    assert len(session.layout().seats[0].play) == count
    assert refused(session, "turn dealer").mistake.kind == Lapse.BAD_SETTING_MISSED
    assert len(play(session, "refuse 1/play").layout().seats[0].play) == 1


def test_a_new_shoe_is_burned_and_a_face_up_card_goes_to_the_floor():
    session = Session(Deal(free_double(), (FaceUpCard(read_card("5d")),), new_shoe=True), Mode.PRACTICE)
    refused(play(session, "close_bets"), "deal 1")
    play(session, "deal discards")
    assert refused(session, "deal discards").mistake.kind == Lapse.NO_FLOOR
    assert play(session, "call_floor, deal discards, deal 1").layout().discards == 2


def test_a_share_of_the_meter_waits_for_the_floor_and_its_cards_stay_out():
    session = one_seat("ride-free-wa", "As 8c", "bets: {main: 10, jackpot-1: 1}, cards: As As Kd Qh")
    assert refused(session, "pay 1/jackpot-1 25000").mistake.kind == Lapse.NO_FLOOR
    play(session, "call_floor, pay 1/jackpot-1 25000")
    assert session.layout().meters[Wager.JACKPOT_1] == 10000
    play(session, "offer_insurance, close_insurance, peek, deal 1, deal 1, call_total 1 22, take 1")
    assert "floor" in refused(session, "discard 1").words


@pytest.mark.parametrize(
    ("table", "bets", "cards", "word"),
    [
        ("ride-free-wa", "hedge-22: 5", "Kh 6s 9d", "Hedge 22"),
        ("players-edge-21", "match-up: 1, match-down: 5", "Kh 6s 9d", "hole card"),
        ("{game: players-edge-21, options: {sevens-envy: true}}", "", "Kh 7s 8d", "7-7-7-7"),
    ],
)
def test_cards_that_something_depends_on_stay(table, bets, cards, word):
    session = one_seat(table, "9c Qd", f"bets: {{main: 10, {bets}}}, cards: {cards}")
    play(session, "take 1/match-up" if "match" in bets else "")
    verdict = refused(play(session, "deal 1, call_total 1 25, take 1"), "discard 1")
    assert verdict.mistake.kind == Lapse.CARDS_NOT_KEPT and word in verdict.words
    assert verdict.answers[0].skill.name == Duty.DISCARD


def test_even_money_is_paid_at_once_whatever_the_hole_card():
    for hole in ("7d", "Kd"):
        session = one_seat("ride-free-nv", f"Ac {hole}", "bets: {main: 30, insurance: 15}, cards: Ah Ks")
        play(session, "offer_insurance, even_money 1")
        assert refused(session, "pay 1 45").answers[0].overpaid == 15
        play(session, "pay 1 30, close_insurance, peek")
        assert not any(step.lines for step in finish(session))


@pytest.mark.parametrize("envy", ["pay 1/seat 150", "pay 1/envy 100, pay 1/main 50"])
def test_two_envies_are_paid_together_or_apart(envy):
    table = "{game: players-edge-21, options: {super-bonus: true, sevens-envy: true}}"
    seats = "seat: 1, bets: {main: 10}, cards: Kh 7d", "seat: 2, bets: {main: 10}, cards: 7h 7h 7h"
    session = play(dealt(round_of(table, "7c Kd", *seats)), "call_total 1 17, deal 2, call_total 2 21, pay 2 20")
    assert refused(session, "pay 2/seat 1000").mistake.kind == Lapse.NO_FLOOR
    play(session, "call_floor, pay 2/seat 1000, turn dealer, call_total dealer 17, push 1")
    refused(session, "sweep")
    assert play(session, f"{envy}, sweep").finished


def test_practice_stops_a_wrong_pay_and_records_only_the_first_try():
    session = play(dealt(free_double()), TO_THE_PAY)
    verdict = session.act(act_of("pay 1 75"), 4000)
    answer = verdict.answers[0]
    assert (answer.right, answer.milliseconds, answer.overpaid, answer.seat) == (False, 4000, 25, 1)
    assert answer.mistake == Slip.UNKNOWN and "$50" in verdict.words
    assert read_round(answer.replay, library()) == session.round
    retry = session.act(act_of("pay 1 50"), 6000)
    assert retry.right and retry.answers == ()
    summary = session.summary()
    assert over_and_under(miss.overpaid for miss in summary.misses) == (25, 0)
    assert (len(summary.misses), summary.seconds_per_step) == (1, 6 / 7)


def test_an_audition_does_nothing_for_the_dealer_and_lets_a_wrong_pay_stand():
    session = dealt(free_double(), mode=Mode.AUDITION)
    before = session.layout()
    assert "Hold on" in refused(session, "double 1").examiner_says and session.layout() == before
    assert not refused(play(session, TO_THE_PAY), "pay 1 75").examiner_says
    assert worth(session.layout().seats[0].hands[0].bet.paid) == 75
    assert play(session, "collect_lammers 1, sweep").finished
    assert [miss.mistake.kind for miss in session.summary().misses] == [Lapse.NO_LAMMER, Slip.UNKNOWN]
    assert over_and_under(miss.overpaid for miss in session.summary().misses) == (25, 0)


def test_the_examiner_steps_in_at_the_third_try_and_it_costs_one_mark():
    session = dealt(free_double(), mode=Mode.AUDITION)
    said = [refused(session, slip).examiner_says for slip in ("double 1", "peek", "double 1")]
    assert "steps in" in said[2] and session.layout().seats[0].hands[0].bet.lammers == 1
    assert len(play(session, "double 1").summary().misses) == 1


def test_a_hinted_step_earns_no_answer():
    session = dealt(free_double())
    assert session.act(session.hint().act, 0).answers == ()
    assert session.act(session.step.act, 0).answers[0].right


def test_the_hole_card_and_the_amounts_stay_hidden():
    felt = dealt(free_double()).layout()
    assert [card.face_up for card in felt.dealer] == [True, False]
    assert felt.seats[0].hands[0].bet.amount is None


@pytest.mark.parametrize(
    ("table", "rules"),
    [
        ("ride-free-wa", {Duty.LAMMER, Duty.LAMMER_HANDS, Duty.MOVE_LAMMERS, Duty.COLLECT_LAMMERS, Duty.TUCK}),
        ("ride-free-nv", {Duty.LAMMER, Duty.LAMMER_HANDS, Duty.MOVE_LAMMERS, Duty.COLLECT_LAMMERS}),
    ],
)
def test_each_state_marks_its_own_steps_as_rules(table, rules):
    seat = "bets: {main: 10, silver-stack: 5}, cards: 8s 8d, split: [8s 7h Kh, 8d Qc]"
    assert {step.duty for step in finish(one_seat(table, "7c Kd", seat)) if step.is_rule} == rules


@pytest.mark.parametrize(("table", "is_washington"), [("ride-free-wa", True), ("ride-free-nv", False)])
def test_what_only_one_state_prints_is_common_practice_in_the_other(table, is_washington):
    session = one_seat(table, "7c Kd", "bets: {main: 10, hedge-22: 5}, cards: Kh 6s 9d")
    words = refused(play(session, "deal 1, call_total 1 25, take 1"), "discard 1").words
    assert ("(approved rule)" if is_washington else "(common practice)") in words
    assert ("on the right is common practice" in dealt(free_double(table)).step.why) == is_washington


def test_a_winner_whose_pay_rounds_to_nothing_is_left_standing():
    table = "{game: ride-free-nv, smallest-chip: 5, rounding: down}"
    session = one_seat(table, "8c Kd", "bets: {main: 3}, cards: Kh 9s")
    play(session, "call_total 1 19, turn dealer, call_total dealer 18")
    assert session.step.act.verb is Verb.PUSH
    assert refused(session, "take 1").mistake.kind == Slip.ROUNDING
    assert play(session, "push 1, sweep").finished


def test_a_missed_step_says_whether_the_rules_require_it():
    assert refused(dealt(free_double()), "deal 1").next_up.endswith("The approved rules require it.")
    session = one_seat("ride-free-wa", "Kc 8d", "bets: {main: 10}, cards: 9h 5s 5d")
    assert refused(session, "deal 1").next_up.endswith("as common practice.")
