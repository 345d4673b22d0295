"""Wrong acts do not pass, each different error counts, and the felt gives nothing away."""

from decimal import Decimal

import pytest

from dealerpad.engine.chips import CHIPS
from dealerpad.engine.wagers import Wager
from dealerpad.layout.spots import Area, wager_spot
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.deals import BadWager, Deal
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.faults import Lapse
from dealerpad.training.dealing.session import Session
from tests.training.dealing.scripts import dealt, finish, play, refused, round_of, spot_of

COLORS = {chip.color: chip for chip in CHIPS}
TO_THE_PAY = "call_total 1 19, turn dealer, call_total dealer 18"
FREE_DOUBLE = "lammer 1, double 1, call_total 1 20, turn dealer, call_total dealer 18"


def one_seat(bets, cards, mode=Mode.PRACTICE, table="ride-free-wa", dealer="8c Kd"):
    return dealt(round_of(table, dealer, f"seat: 1, bets: {{{bets}}}, cards: {cards}"), mode=mode)


def pay_in(session, spot="1", **counts):
    chips = tuple(COLORS[color] for color, count in counts.items() for _ in range(count))
    return session.act(Act(Verb.PAY, spot_of(spot), chips=chips), 0)


def test_even_money_is_paid_in_the_wagers_colors():
    session = play(one_seat("main: 10", "Kh 9s"), TO_THE_PAY)
    assert session.layout().seats[0].hands[0].bet.stacks == ((COLORS["red"],) * 2,)
    verdict = pay_in(session, pink=4)
    assert (verdict.mistake.kind, verdict.answers[0].overpaid) == (Lapse.WRONG_COLORS, 0)
    assert "2 red, not 4 pink" in verdict.words
    assert pay_in(session, red=2).right


def test_a_lammer_is_paid_like_the_original_wager():
    session = play(one_seat("main: 10", "6h 5s double 9d"), f"{FREE_DOUBLE}, pay 1 10")
    assert pay_in(session, "1/lammers", white=10).mistake.kind == Lapse.WRONG_COLORS
    assert pay_in(session, "1/lammers", red=2).right


def test_a_tall_pay_may_be_converted_to_higher_chips():
    session = play(one_seat("main: 24", "6h 5s double 9d"), FREE_DOUBLE)
    assert pay_in(session, green=1, red=4, white=3).right


def test_clumsy_chips_on_a_pay_at_odds_get_only_a_tip():
    verdict = pay_in(one_seat("main: 20", "Ah Ks"), white=30)
    assert verdict.right and "1 × $25" in verdict.tip


@pytest.mark.parametrize(
    ("cards", "script", "slip", "kind", "duty"),
    [
        ("6h 5s double 9d", "lammer 1", "deal 1", Lapse.DOUBLE_UPRIGHT, Duty.DOUBLE),
        ("9h 5s 5d", "", "double 1", Lapse.CARD_SIDEWAYS, Duty.HIT),
        ("6h 5s double 9d", f"{FREE_DOUBLE}, pay 1 20", "sweep", Lapse.LAMMER_LEFT, Duty.COLLECT_LAMMERS),
    ],
)
def test_each_counts_against_the_skill_at_fault(cards, script, slip, kind, duty):
    answer = refused(play(one_seat("main: 10", cards), script), slip).answers[0]
    assert (answer.mistake, answer.skill.name, answer.right) == (kind, duty, False)


def test_each_different_error_on_a_step_counts_and_a_repeat_does_not():
    session = play(one_seat("main: 10", "Kh 9s"), TO_THE_PAY)
    answers = [refused(session, slip).answers for slip in ("take 1", "push 1", "take 1", "pay 1 15", "sweep")]
    assert [bool(answer) for answer in answers] == [True, True, False, True, True]
    assert [miss.overpaid for miss in session.summary().misses] == [-20, -10, 5, 0]


def test_the_floor_pays_a_share_of_the_meter_and_no_chip_leaves_the_tray():
    session = play(one_seat("main: 10, jackpot-1: 1", "As As Kd Qh", Mode.LEARN, dealer="As 8c"), "call_floor")
    assert session.step.spots[0].area is Area.FLOOR and session.prompt(session.step).startswith("Tell the floor")
    assert pay_in(session, "1/jackpot-1", orange=25).mistake.kind == Lapse.FROM_THE_TRAY
    bet = play(session, "pay 1/jackpot-1 25000").layout().seats[0].bets[Wager.JACKPOT_1]
    assert (bet.paid, bet.tag.text) == ((), "Floor pays $25,000")


def test_a_progressive_meter_rises_at_the_lock_in_a_given_round():
    round = round_of("ride-free-wa", "8c Kd", "seat: 1, bets: {main: 10, jackpot-1: 1}, cards: Kh 9s")
    session = Session(Deal(round), Mode.LEARN)
    assert session.layout().meters[Wager.JACKPOT_1] == Decimal("24999.80")
    assert not play(session, "close_bets").layout().meters


def test_a_correction_names_lights_and_removes_one_wager():
    good = "main: 10, match-up: 2, jackpot-1: 1, jackpot-2: 1"
    sensor = "{paytable: PT-BJS-PE-%s, meter: 9000, seed: 5000}"
    table = "{game: players-edge-21, paytables: {match-up: PT-FLT-PE-DM-02, match-down: PT-FLT-PE-DM-02}, jackpots: "
    table += f"[{sensor % 'BJ-01'}, {sensor % 'MM-02'}]}}"
    round = round_of(table, "9c Kd", f"seat: 1, bets: {{{good}}}, cards: Qh 8s")
    session = Session(Deal(round, (BadWager(1, {**round.seats[0].bets, Wager.MATCH_DOWN: Decimal(2)}),)), Mode.LEARN)
    assert (session.step.prompt, session.step.spot) == (
        "Have seat 1 take back Match-Down.",
        wager_spot(1, Wager.MATCH_DOWN),
    )
    assert Wager.MATCH_DOWN not in play(session, "correct 1/match-down").layout().seats[0].bets


def test_envy_lights_the_seat_that_is_paid():
    table = "{game: players-edge-21, options: {sevens-envy: true}}"
    seats = "seat: 1, bets: {main: 10}, cards: Kh 7d", "seat: 2, bets: {main: 10}, cards: 7h 7h 7h"
    session = dealt(round_of(table, "8c Kd", *seats), mode=Mode.LEARN)
    assert [step.spot for step in finish(session) if step.duty is Duty.ENVY] == [wager_spot(1, Wager.ENVY)]
    assert session.layout().seats[0].bets[Wager.ENVY].paid == (COLORS["black"],)


@pytest.mark.parametrize("mode", [Mode.PRACTICE, Mode.AUDITION])
def test_a_marked_felt_shows_no_total_and_no_amount_but_what_is_settled_looks_it(mode):
    hands = ("Kh 9s", "Kh 8s", "Kh 7s", "Kh 6s surrender")
    seats = (f"seat: {number}, bets: {{main: 10}}, cards: {cards}" for number, cards in enumerate(hands, 1))
    session = dealt(round_of("players-edge-21", "8c Kd", *seats), mode=mode)
    play(session, "call_total 1 19, call_total 2 18, call_total 3 17, take 4 5, discard 4, turn dealer")
    felt = play(session, "call_total dealer 18, take 3, push 2, pay 1 10").layout()
    assert not felt.dealer_call and not any(seat.hands[0].call for seat in felt.seats)
    bets = [seat.hands[0].bet for seat in felt.seats]
    assert [bet.tag and bet.tag.text for bet in bets] == [None, "Push", None, "Surrendered"]
    assert bets[0].paid and not bets[2].stacks
