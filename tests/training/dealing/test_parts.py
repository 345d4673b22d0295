"""A wager's money, moved in parts."""

import pytest

from dealerpad.engine.chips import worth
from dealerpad.engine.mistakes import Slip
from dealerpad.engine.settle import settle
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.deals import Deal
from dealerpad.training.dealing.faults import Lapse
from dealerpad.training.dealing.parts import dues_of
from dealerpad.training.dealing.session import Session
from tests.training.dealing.scripts import act_of, dealt, play, refused, round_of

LAMMER = ("ride-free-wa", "6h 5s double 9d")
DOUBLE = ("lucky-ladies", "6h 5s double 9d")
SURRENDER = ("{game: lucky-ladies, options: {surrender: true}}", "Kh 6s surrender")
RESCUE = ("players-edge-21", "6h 5s double 2d rescue")


def one_seat(table, cards):
    return round_of(table, "8c Kd", f"seat: 1, bets: {{main: 20}}, cards: {cards}")


def at_the_money(case, mode=Mode.PRACTICE):
    round = one_seat(*case)
    session = Session(Deal(round), mode) if mode is Mode.PAYOUT_CHECK else dealt(round, mode=mode)
    while not session.step.lines:
        session.act(session.step.act, 0)
    return session


def bet(session):
    return session.layout().seats[0].hands[0].bet


@pytest.mark.parametrize("mode", [Mode.PRACTICE, Mode.AUDITION, Mode.PAYOUT_CHECK])
@pytest.mark.parametrize(
    ("case", "script"),
    [
        (LAMMER, "pay 1 40"),
        (LAMMER, "pay 1 20, pay 1/lammers 20"),
        (LAMMER, "pay 1/lammers 20, pay 1 20"),
        (DOUBLE, "pay 1 20, pay 1 20"),
        (SURRENDER, "take 1 10"),
        (SURRENDER, "take 1, pay 1 10"),
        (RESCUE, "push 1, take 1"),
        (RESCUE, "take 1 20"),
        (RESCUE, "take 1, pay 1 20"),
    ],
)
def test_every_way_is_right_and_is_answered_once(case, script, mode):
    session = at_the_money(case, mode)
    step = session.step
    *parts, last = map(act_of, script.split(","))
    for act in parts:
        verdict = session.act(act, 0)
        assert (verdict.right, verdict.is_part, verdict.answers, verdict.words) == (True, True, (), "")
        assert session.step is step
    verdict = session.act(last, 0)
    assert verdict.right and verdict.answers[0].right and not verdict.is_part
    assert session.step is not step


@pytest.mark.parametrize(
    ("case", "part", "kind", "overpaid", "rest"),
    [
        (LAMMER, "pay 1 20", Slip.LAMMER_NOT_PAID, -20, "pay 1/lammers 20"),
        (LAMMER, "pay 1/lammers 20", Slip.UNPAID_WINNER, -20, "pay 1 20"),
        (DOUBLE, "pay 1 20", Slip.DOUBLE_MISSED, -20, "pay 1 20"),
        (SURRENDER, "take 1", Slip.SURRENDER, -10, "pay 1 10"),
        (RESCUE, "take 1", Slip.RESCUE, -20, "pay 1 20"),
        (RESCUE, "push 1", Slip.LEFT_LOSER, 20, "take 1"),
    ],
)
def test_going_on_is_the_mistake_of_what_was_left(case, part, kind, overpaid, rest):
    session = play(at_the_money(case), part)
    answer = refused(session, "sweep").answers[0]
    assert (answer.mistake, answer.overpaid) == (kind, overpaid)
    assert refused(session, "discard 1").answers == ()
    assert not session.act(act_of(rest), 0).is_part


@pytest.mark.parametrize(
    ("paid", "again"), [("pay 1/lammers 20", "pay 1/lammers 20"), ("pay 1 20", "pay 1 40"), ("pay 1 40", "pay 1 20")]
)
def test_a_part_paid_twice_is_an_overpay(paid, again):
    answer = refused(play(at_the_money(LAMMER), paid), again).answers[0]
    assert (answer.mistake, answer.overpaid) == (Lapse.PAID_TWICE, 20)


def test_each_part_shows_on_the_felt():
    session = at_the_money(LAMMER)
    assert worth(bet(play(session, "pay 1 20")).paid) == 20
    assert worth(bet(play(session, "pay 1/lammers 20")).paid) == 40
    session = at_the_money(RESCUE)
    assert [worth(stack) for stack in bet(play(session, "push 1")).stacks] == [20]
    assert not bet(play(session, "take 1")).stacks


@pytest.mark.parametrize(
    ("case", "prompts"),
    [
        (LAMMER, ["Pay $20 on the wager at seat 1.", "Pay $20 on the lammer at seat 1."]),
        (DOUBLE, ["Pay $40 on the wager and the double at seat 1."]),
        (SURRENDER, ["Surrender: take the wager at seat 1.", "Give back half, $10, at seat 1."]),
        (RESCUE, ["Rescue: push the last double, $20, back to the player at seat 1.", "Take what is left at seat 1."]),
    ],
)
def test_each_movement_is_taught_in_turn(case, prompts):
    session = at_the_money(case)
    step, asked = session.step, []
    while session.step is step:
        asked.append(session.prompt(step))
        assert session.act(session.next_act(step), 0).right
    assert asked == prompts


def test_a_bare_line_needs_no_session():
    round = one_seat(*LAMMER)
    dues = dues_of(round, *settle(round).lines)
    assert dues.after(act_of("pay 1 30")) is None
    assert dues.after(act_of("pay 1 20")).after(act_of("pay 1/lammers 20")).is_whole
