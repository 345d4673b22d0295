from decimal import Decimal

import pytest

from dealerpad.engine.wagers import Wager
from dealerpad.files.hand_notation import read_cards
from dealerpad.files.rounds import read_round
from dealerpad.training.answers import MAIN_GAME, PROCEDURE, Answer, Mode, Skill
from dealerpad.training.drills.card_questions import FREE, NO, PAID, YES
from dealerpad.training.drills.pay_questions import NO_PAY, PUSH, TAKE
from dealerpad.training.drills.questions import Marked
from dealerpad.training.drills.round_questions import questions_about, replays
from dealerpad.training.my_mistakes import misses_at

SENSOR = (
    "{game: ride-free-wa, jackpots: [{paytable: PT-BJS-213-07, wager: 5, meter: 25000, seed: 10000, suit: spades}]}"
)


def ask(name, table, dealer, *seats, group=MAIN_GAME, at=1):
    listed = ", ".join(f"{{{seat}}}" for seat in seats)
    round = read_round(f"{{table: {table}, dealer: {dealer}, seats: [{listed}]}}")
    return questions_about(Skill(round.table.game.key, group, name), round, at if seats else None)[-1]


def test_a_blackjack_is_paid_its_winnings_alone():
    question = ask("Blackjack at 3 to 2", "ride-free-wa", "9h Th", "bets: {main: 35}, cards: As Ks")
    assert question.mark(Decimal("52.50")).right
    mark = question.mark(Decimal(42))
    assert (mark.mistake.kind, mark.overpaid) == ("Blackjack at the wrong odds", Decimal("-10.50"))
    assert question.mark(TAKE).overpaid == Decimal("-87.50")
    assert not question.mark(None).right


def test_a_loss_is_taken_and_a_push_is_left():
    lost = ask("Win, lose or push", "ride-free-wa", "9h Th", "bets: {main: 35}, cards: 8s Ks")
    pushed = ask("Dealer 22", "ride-free-wa", "6h Th 6s", "bets: {main: 35}, cards: 8s Ks")
    assert [lost.mark(each).right for each in (TAKE, PUSH, Decimal(35))] == [True, False, False]
    assert [pushed.mark(each).right for each in (TAKE, PUSH, Decimal(35))] == [False, True, False]


def test_a_bare_lammer_that_loses_may_be_taken_or_pushed_since_no_money_moves():
    question = ask("Lammers", "ride-free-wa", "9h Th", "bets: {main: 25}, cards: 8s 8d, split: [8s Kh, 8d 9d]")
    assert question.wording.prompt == "Settle hand 2 at seat 1."
    assert [question.mark(each).right for each in (TAKE, PUSH, Decimal(25))] == [True, True, False]


def test_a_rescue_asks_for_the_amount_taken():
    question = ask("Rescue", "players-edge-21", "9h Kh", "bets: {main: 35}, cards: 6s 5h double $20 2d rescue")
    assert question.takes and not question.options
    assert question.mark(Decimal(35)).given == "Take $35"
    assert [question.mark(Decimal(each)).right for each in (35, 20, 55)] == [True, False, False]


def test_a_jackpot_asks_for_the_whole_multiplied_award_and_says_so():
    question = ask("Flush", SENSOR, "2h Th 9s", "bets: {main: 10, jackpot-1: 5}, cards: 9h Kh", group="PT-BJS-213-07")
    assert "$5 wager" in question.wording.note and "whole award" in question.wording.note
    assert question.options == (NO_PAY,)
    assert [question.mark(Decimal(each)).right for each in (15, 10, 3)] == [True, False, False]


def test_a_wager_on_the_first_cards_is_shown_as_it_is_settled():
    seat = "bets: {main: 10, 21+3: 5}, cards: 3h 9h 8s"
    layout = ask("Flush", "ride-free-wa", "2h Th 9s", seat, group="PT-FLT-213XT-01").layout(amounts=False)
    assert [laid.face_up for laid in layout.dealer] == [True, False]
    assert len(layout.seats[0].hands[0].cards) == 2


def test_two_envies_at_one_seat_are_asked_as_one_pay():
    table = "{game: players-edge-21, options: {super-bonus: true, sevens-envy: true}}"
    seats = ("bets: {main: 25}, cards: 7s 7s 7s", "bets: {main: 10}, cards: 7h Kd")
    question = ask("Super Bonus envy", table, "7d Kh", *seats, at=2)
    assert question.line.wager is Wager.ENVY
    assert question.mark(Decimal(150)).right


def test_each_hand_of_a_split_has_its_own_total():
    question = ask("Hand totals", "lucky-ladies", "9h Th", "bets: {main: 10}, cards: 8s 8d, split: [8s Kh, 8d 9d]")
    assert question.wording.prompt == "What is seat 1's total on hand 2?"
    assert question.mark(17).right


def test_totals_name_a_miscounted_ace():
    question = ask("Hand totals", "lucky-ladies", "9h", "bets: {main: 10}, cards: As 2d 4c")
    assert question.mark(17).right
    assert [question.mark(each).mistake.kind for each in (7, 16)] == ["Ace miscounted", "Wrong total"]


@pytest.mark.parametrize(
    ("cards", "answer"),
    [
        ("5s 5d", FREE),
        ("5s 5d double", FREE),
        ("4s 4d", FREE),
        ("4s 4d double", PAID),
        ("Ks Qd", PAID),
        ("As 8d double", PAID),
    ],
)
def test_free_or_paid(cards, answer):
    question = ask("Free or paid", "ride-free-wa", "9h", f"bets: {{main: 10}}, cards: {cards}")
    assert [option for option in question.options if question.mark(option).right] == [answer]
    assert question.layout(amounts=False).seats[0].hands[0].bet.lammers == 0


def test_any_five_of_the_best_strength_are_right():
    question = ask("Best five", "daredevil-poker", "9s 9d 8h 7c 6s 5d 2h")
    marks = [
        question.mark(frozenset(read_cards(five))) for five in ("9s 8h 7c 6s 5d", "9d 8h 7c 6s 5d", "9s 9d 8h 7c 6s")
    ]
    assert [mark.right for mark in marks] == [True, True, False]


@pytest.mark.parametrize(
    ("dealer", "answer"), [("Ks Jd 9h 7c 5s 3d 2h", YES), ("Qs Jd 9h 7c 5s 3d 2h", NO), ("Qs Jd 9h 7c 5s 2d 2h", YES)]
)
def test_qualifying(dealer, answer):
    question = ask("Qualifying", "daredevil-poker", dealer)
    assert [option for option in question.options if question.mark(option).right] == [answer]


def test_my_mistakes_are_the_very_rounds_once_each(library):
    question = ask("Blackjack at 3 to 2", "ride-free-wa", "9h Th", "bets: {main: 35}, cards: As Ks")
    miss = Marked(question, question.mark(PUSH), 900).answer(Mode.DRILL)
    step = Answer(Skill("ride-free-wa", PROCEDURE, "Peek"), False, 1, Mode.PRACTICE, "", replay=miss.replay)
    unreadable = Answer(miss.skill, False, 1, Mode.DRILL, "", replay="table: [")
    found = replays(misses_at(question.round.table.game, [miss, step, unreadable, miss]), library)
    assert found.questions == [question]
    assert found.steps == [(step, question.round)]


def test_a_lammer_that_lost_in_the_trainer_is_asked_again(library):
    question = ask("Lammers", "ride-free-wa", "9h Th", "bets: {main: 10}, cards: 5s 6s double 2d")
    miss = Marked(question, question.mark(PUSH), 900).answer(Mode.PRACTICE)
    (again,) = replays([miss._replace(skill=miss.skill._replace(name="Win, lose or push"))], library).questions
    assert again.line == question.line
