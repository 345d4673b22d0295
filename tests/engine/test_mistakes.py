"""Each kind of wrong amount, worked out by hand from the rules, is named."""

from decimal import Decimal

import pytest

from dealerpad.engine.mistakes import Slip, diagnose, due, is_right
from dealerpad.engine.settle import settle
from dealerpad.engine.wagers import Wager
from dealerpad.files.approved_paytables import approved
from tests.training.dealing.scripts import round_of

RIDE, LADIES, EDGE, POKER = "ride-free-wa", "lucky-ladies", "players-edge-21", "daredevil-poker"
SIX_TO_FIVE = "{game: lucky-ladies, options: {blackjack-pays: 6 to 5}}"
ROUNDED = "{game: lucky-ladies, smallest-chip: 1}"
CAPPED = "{game: ride-free-nv, max-payout: {amount: 500}, paytables: {hedge-22: PT-FLT-SB1-01}}"
FIVE_DOLLAR = "{game: lucky-ladies, jackpot-type: house, jackpots: [{paytable: PT-BJS-213-04, wager: 5, meter: 9000}]}"
FIXED_ODDS = "{game: daredevil-poker, paytables: {ante: PT-FLT-AW-01, odds: PT-FLT-OD-04}}"
TO_LIMIT = "{game: lucky-ladies, limits: {max: 300}, house-rules: {over-limit: to-limit}}"
SEVENS = "{game: players-edge-21, options: {super-bonus: true}}"
PAIR_OF_QUEENS, QUEEN_HIGH = "Qc Qd 9c 7s 4c 3d 2c", "Qc Jd 9c 7s 4c 3d 2c"
QUEENS = "Qh Qs Ad 8c 6h 5d 2s, play: Qh Qs"

# table, dealer, the wager in question, its stake, cards, what is right, what was moved, the mistake
CASES = [
    (RIDE, "8c Kd", "main", 25, "6h 5s double 9d", 50, 25, Slip.LAMMER_NOT_PAID),
    (RIDE, "8c Kd", "main", 25, "6h 5s double 2d", -25, -50, Slip.LAMMER_AS_MONEY),
    (RIDE, "6c Kd 6h", "main", 25, "Kh 9s", 0, 25, Slip.PAID_ON_22),
    (RIDE, "6c Kd 6h", "main", 25, "Kh 9s", 0, -25, Slip.TOOK_ON_22),
    (RIDE, "6c Kd 6h", "main", 10, "Kh As", 15, 0, Slip.BLACKJACK_ON_22),
    (RIDE, "8c Kd", "main", 35, "Kh As", 52.5, 42, Slip.BLACKJACK_ODDS),
    (RIDE, "8c Kd", "main", 35, "Kh As", 52.5, 35, Slip.BLACKJACK_ODDS),
    (SIX_TO_FIVE, "8c Kd", "main", 35, "Kh As", 42, 52.5, Slip.BLACKJACK_ODDS),
    (LADIES, "8c Kd", "main", 10, "As Ad, split: [As Kh, Ad 5c]", 10, 15, Slip.SPLIT_21),
    (LADIES, "8c Kd", "main", 10, "6h 5s double 9d", 20, 10, Slip.DOUBLE_MISSED),
    (LADIES, "8c Kd", "main", 10, "6h 5s double 2d", -20, -10, Slip.DOUBLE_MISSED),
    (EDGE, "8c Kd", "main", 10, "6h 7s double 8d", 20, 30, Slip.BONUS_ON_DOUBLE),
    (EDGE, "8c Kd", "main", 10, "6h 7s 8d", 15, 10, Slip.BONUS_MISSED),
    (EDGE, "8c Kd", "main", 10, "6h 7s 8d", 15, 25, Slip.BONUS_PLUS_EVEN),
    (EDGE, "Kc Ad", "main", 10, "Kh As", 15, 0, Slip.AUTOMATIC_WIN),
    (EDGE, "9c Kd", "main", 30, "Kh 6s surrender", -15, -30, Slip.SURRENDER),
    (EDGE, "9c Kd", "main", 30, "6h 5s double $10 2d rescue", -30, -10, Slip.RESCUE),
    (EDGE, "Ad Kd", "insurance", 5, "Kh 6s", 25, 10, Slip.INSURANCE_ODDS),
    (POKER, QUEEN_HIGH, "ante", 10, QUEENS, 0, 30, Slip.NOT_QUALIFIED),
    (POKER, PAIR_OF_QUEENS, "ante", 10, QUEENS, -10, 0, Slip.KICKER),
    (FIXED_ODDS, QUEEN_HIGH, "odds", 5, "9h Th Jh Qh Kh Ah 2s, play: Ah", 25000, 125000, Slip.FIXED_AS_ODDS),
    (POKER, QUEEN_HIGH, "jackpot-1", 1, "4h 5h 6h 7h 8h 9h 2s, play: 9h", 20000, 20200, Slip.ENVY),
    (RIDE, "9h Kd", "jackpot-1", 1, "Jh Th", 40, 41, Slip.FOR_AS_TO),
    (RIDE, "9h Kd", "jackpot-1", 1, "Jh Th", 40, 39, Slip.WAGER_IN_PAY),
    (RIDE, "9h Kd", "21+3", 5, "Jh Th", 150, 145, Slip.TO_AS_FOR),
    (FIVE_DOLLAR, "9h Kd", "jackpot-1", 5, "Jh Th", 200, 40, Slip.MULTIPLE),
    (CAPPED, "6h Kh 6h", "hedge-22", 25, "Kh 9s", 500, 1250, Slip.MAXIMUM),
    (ROUNDED, "8c Kd", "main", 5, "Kh As", 7, 7.5, Slip.ROUNDING),
    (ROUNDED, "8c Kd", "main", 5, "Kh As", 7, 8, Slip.ROUNDING),
    (RIDE, "6h Kd 6h", "hedge-22", 5, "Kh 9s", 100, 40, Slip.LOWER_ROW),
    (RIDE, "6h Kd 6h", "hedge-22", 5, "Kh 9s", 100, 250, Slip.HIGHER_ROW),
    (RIDE, "8c Kd", "lucky-ladies", 5, "Kh Kh", 95, 125, Slip.OTHER_PAYTABLE),
    (RIDE, "8c Kd", "main", 35, "Kh As", 52.5, 45, Slip.STACK),
    (RIDE, "8c Kd", "main", 35, "Kh 9s", 35, -35, Slip.TOOK_WINNER),
    (RIDE, "8c Kd", "main", 35, "Kh 9s", 35, 0, Slip.UNPAID_WINNER),
    (RIDE, "8c Kd", "main", 35, "Kh 7s", -35, 35, Slip.PAID_LOSER),
    (RIDE, "8c Kd", "main", 35, "Kh 7s", -35, 0, Slip.LEFT_LOSER),
    (RIDE, "8c Kd", "main", 35, "Kh 8s", 0, 35, Slip.PAID_PUSH),
    (RIDE, "8c Kd", "main", 35, "Kh 8s", 0, -35, Slip.TOOK_PUSH),
    (TO_LIMIT, "8c Kd", "main", 400, "Kh 9s", 300, 400, Slip.OVER_LIMIT),
    (LADIES, "8c Kd", "main", 400, "Kh 9s", 400, 300, Slip.OVER_LIMIT),
    (LADIES + "\nirregularities: [dealer-overdrew]", "7c Kd 4s", "main", 10, "Kh 9s", 10, -10, Slip.REMEDY),
    (RIDE, "8c Kd", "main", 35, "Kh As", 52.5, 53.5, Slip.UNKNOWN),
]


def line_of(table, dealer, wager, stake, cards):
    round = round_of(table, dealer, f"seat: 1, bets: {{{wager}: {stake}}}, cards: {cards}")
    return round, settle(round).line(1, Wager(wager))


@pytest.mark.parametrize("case", CASES, ids=[case[-1].name for case in CASES])
def test_the_mistake_is_named(case):
    *question, right, given, kind = case
    round, line = line_of(*question)
    assert due(line) == Decimal(right) and not is_right(line, Decimal(given))
    assert diagnose(round, line, Decimal(given), approved).kind == kind


def test_every_kind_has_a_case():
    assert {case[-1] for case in CASES} == set(Slip)


def test_a_cause_is_only_called_likely_and_none_is_made_up():
    round, line = line_of(RIDE, "8c Kd", "main", 35, "Kh As")
    assert diagnose(round, line, Decimal(45), approved).words == "Likely the stack was read as $30. It is $35."
    assert diagnose(round, line, Decimal("53.50"), approved).words.startswith("That is $1 too much.")


def test_envy_that_is_missed_is_named():
    seats = "seat: 1, bets: {main: 10}, cards: Kh 9d", "seat: 2, bets: {main: 10}, cards: 7h 7h 7h"
    round = round_of(SEVENS, "7c Kd", *seats)
    assert diagnose(round, settle(round).line(1, Wager.ENVY), Decimal(0), approved).kind == Slip.ENVY


def test_a_losing_sensor_is_right_whether_it_is_taken_or_left():
    _, line = line_of(RIDE, "2c Kd 5h", "jackpot-1", 1, "Kh 9s")
    assert [is_right(line, Decimal(given)) for given in (0, -1, 1)] == [True, True, False]
