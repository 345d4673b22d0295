"""Players, drills and exams keep to what a table posts."""

from itertools import islice
from random import Random

import pytest

from dealerpad.engine.cards import total
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.money import Money
from dealerpad.engine.moves import Move
from dealerpad.engine.settle import settle
from dealerpad.engine.wagers import Wager
from dealerpad.files.rounds import read_round
from dealerpad.simulation.bets import is_payable
from dealerpad.simulation.strategy import choose_move
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.deals import BadRequest, Deal
from dealerpad.training.dealing.given_rounds import PUT_RIGHT, deal_of
from dealerpad.training.dealing.incidents import bad_requests
from dealerpad.training.dealing.lean import Lean
from dealerpad.training.dealing.lessons import course
from dealerpad.training.dealing.run import Run, rounds
from dealerpad.training.dealing.session import Session
from dealerpad.training.drills.menu import drills_for
from dealerpad.training.drills.pay_questions import house_limits
from dealerpad.training.drills.stage import Stage
from dealerpad.training.exams.question_sets import cover
from dealerpad.training.skills import Sum, skills_of, sum_skill
from tests.training.dealing.scripts import finish, library, table_of

# What each rule leaves to double on: the totals, or None for any, and whether after a split.
RULES = {
    "double-on: 9-11": ({(9, False), (10, False), (11, False)}, True),
    "double-on: 10-11": ({(10, False), (11, False)}, True),
    "double-after-split: false": (None, False),
}
each_rule = pytest.mark.parametrize("rule", RULES)


def ladies(rule):
    paytables = "{lucky-ladies: PT-FLT-LL-03, bust-bonus: PT-FLT-BB-01}"
    return f"{{game: lucky-ladies, limits: {{min: 5, max: 300}}, options: {{{rule}}}, paytables: {paytables}}}"


def round_at(table, rest):
    return read_round(f"{{table: {table}, {rest}}}", library())


def doubles(dealt):
    """The total of each doubled hand, and whether it was split."""
    hands = ((seat, hand) for round in dealt for seat in round.seats for hand in seat.hands if hand.doubles)
    return {(tuple(total(hand.cards[:2])), bool(seat.split)) for seat, hand in hands}


@each_rule
def test_players_make_every_double_that_is_allowed_and_no_other(rule):
    dealt = [round for seed in range(4) for round in islice(rounds(table_of(ladies(rule)), seed), 200)]
    assert not any(settle(round).warnings for round in dealt)
    made, (totals, after_a_split) = doubles(dealt), RULES[rule]
    on = {points for points, _ in made}
    assert on == totals if totals else any(soft for _, soft in on)
    assert any(is_split for _, is_split in made) == after_a_split


@pytest.mark.parametrize(
    ("cards", "move"), [("5h 4d", Move.HIT), ("Ah 6d", Move.HIT), ("Ah 7d", Move.STAND), ("6h 4d", Move.DOUBLE)]
)
def test_a_barred_double_is_hit_or_stood_by_the_book(cards, move):
    round = round_at(
        ladies("double-on: 10-11"), f"dealer: 5c, seats: [{{seat: 1, bets: {{main: 10}}, cards: {cards}}}]"
    )
    assert choose_move(round.table, round.seats[0], 1, round.dealer[0], on_a_whim=False) is move


@each_rule
def test_drills_exams_worksheets_and_leaned_runs_keep_to_the_rule(rule):
    table = table_of(ladies(rule))
    questions = [question for seed in range(3) for question in cover(table, 40, seed)]  # a worksheet's and an exam's
    for drill in drills_for(table, library()):
        stage = Stage(drill.table, Random(1))
        for skill in drill.shares:
            questions += filter(None, (stage.question(skill), stage.lookalike(skill)))
    stage = Stage(table, Random(2))
    on_doubles = [stage.question(sum_skill(table, Sum.DOUBLES)) for _ in range(30)]
    assert all(doubles([question.round]) for question in on_doubles)
    run = Run(table, 3, lean=Lean(tuple(skills_of(table)), rare=True, share=1))
    dealt = [question.round for question in (*questions, *on_doubles)] + [run.next_deal().round for _ in range(30)]
    dealt += [lesson.deal.round for lesson in course(table.game, library())]
    assert not [warning for round in dealt for warning in settle(round).warnings if "double" in str(warning)]


def test_the_trainee_must_refuse_a_barred_double():
    seat = "{seat: 1, bets: {main: 10}, cards: Ah 6d 3c}"
    round = round_at(ladies("double-on: 9-11"), f"dealer: 9c Td, seats: [{seat}]")
    request = BadRequest(1, 1, Move.DOUBLE, False)
    assert request in bad_requests(round)
    steps = finish(Session(Deal(round, (request,)), Mode.LEARN))
    assert any("only on hard 9, 10 or 11" in step.why for step in steps)


def test_notes_and_stakes_follow_the_aggregate_that_holds():
    text = "{game: ride-free-wa, limits: {max: 300}, max-payout: 100.25, jurisdiction: %s, paytables: {%s}}"
    short, both = "21+3: PT-FLT-213XT-01", "21+3: PT-FLT-213XT-01, lucky-ladies: PT-FLT-LL-03"
    assert house_limits(table_of(text % ("washington", both))) == [
        "A side wager wins $15,000 at most, per hand. That does not cover 21+3."
    ]
    assert house_limits(table_of(text % ("washington", short))) == []
    assert house_limits(table_of(text % ("other", both))) == ["A side wager wins $100.25 at most, per hand."]
    assert is_payable(table_of(text % ("washington", short)), Wager.TWENTY_ONE_PLUS_3, Money(5))
    assert not is_payable(table_of(text % ("other", short)), Wager.TWENTY_ONE_PLUS_3, Money(5))


@pytest.mark.parametrize(
    ("dealer", "seat", "error", "dealt"),
    [
        ("Tc 7d 4s", "bets: {main: 25}, cards: Th 9d", "{what: dealer-overdrew}", ("Tc 7d", "Th 9d", 25)),
        ("Tc Ad", "bets: {main: 25}, cards: 5h 6d double 9c", "{what: missed-peek}", ("Tc Ad", "5h 6d", 25)),
        ("Tc 7d", "bets: {main: 25}, cards: Th 9d 5c", "{what: unwanted-card, seat: 1}", ("Tc 7d", "Th 9d", 25)),
        ("Tc 7d", "bets: {main: 25}, tokes: {main: 5}, cards: Th 9d", "", ("Tc 7d", "Th 9d", 25)),
        ("Tc 7d", "bets: {main: 400}, cards: Th 9d", "", ("Tc 7d", "Th 9d", 300)),
    ],
)
def test_a_round_that_went_wrong_is_practiced_as_it_should_have_gone(dealer, seat, error, dealt):
    table = "{game: lucky-ladies, limits: {max: 300}, house-rules: {over-limit: to-limit}}"
    deal = deal_of(round_at(table, f"dealer: {dealer}, seats: [{{seat: 1, {seat}}}], irregularities: [{error}]"))
    right = round_at(table, f"dealer: {dealt[0]}, seats: [{{seat: 1, cards: {dealt[1]}, bets: {{main: {dealt[2]}}}}}]")
    assert (deal.round, deal.notice) == (right, PUT_RIGHT)
    assert finish(Session(deal, Mode.LEARN))


def test_a_dead_round_cannot_be_practiced():
    rest = "dealer: Tc, seats: [{seat: 1, bets: {main: 5}, cards: Th}], irregularities: [{what: misdeal}]"
    with pytest.raises(DealerPadError, match="every hand in this round is dead"):
        deal_of(round_at("lucky-ladies", rest))
