from dataclasses import replace

import pytest

from dealerpad.engine.chips import worth
from dealerpad.engine.money import Money
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.engine.settle import settle
from dealerpad.engine.wagers import Wager
from dealerpad.files.hand_notation import read_cards
from dealerpad.files.rounds import read_round
from dealerpad.layout.from_round import MOST_CHIPS, call_of, lay_out, stack_of

FREE_SPLIT = """
table: ride-free-wa
dealer: 6h Th 4d
seats:
  - seat: 3
    bets: {main: 25, hedge-22: 5, jackpot-1: 1}
    cards: 8s 8d
    split: [8s 3c double Kh, 8d Kd]
"""
POKER = """
table: daredevil-poker
dealer: Kh Kd 9s 7c 5d 3c 2s
seats:
  - {seat: 1, bets: {ante: 10, odds: 10}, cards: Ah Ad Qd 8s 6c 4h 2d, play: Ah Ad}
"""


def test_a_stack_has_its_highest_chips_at_the_bottom():
    assert [chip.value for chip in stack_of(Money("137.50"))] == [100, 25, 5, 5, Money("2.50")]
    assert len(stack_of(Money(10**9))) == MOST_CHIPS


@pytest.mark.parametrize(
    ("cards", "split", "call"),
    [
        ("Ah", False, ""),
        ("Ah 6d", False, "Soft 17"),
        ("Ah Kd", False, "Blackjack"),
        ("Ah Kd", True, "21"),
        ("Kh Qd 3c", False, "Bust 23"),
    ],
)
def test_calls(cards, split, call):
    assert call_of(read_cards(cards), split=split) == call


def test_a_free_split_and_double_get_lammers_tags_and_pays(library):
    round = read_round(FREE_SPLIT, library)
    seat = lay_out(round, settle(round)).seat(3)
    first, second = seat.hands
    assert [card.sideways for card in first.cards] == [False, False, True]
    assert (first.bet.amount, first.bet.lammers, first.bet.tag.text, worth(first.bet.paid)) == (25, 1, "Pay $50", 50)
    assert (second.bet.stacks, second.bet.lammers, second.bet.tag.text) == ((), 1, "No pay")
    assert (seat.bets[Wager.HEDGE_22].tag.text, seat.bets[Wager.JACKPOT_1].tag.text) == ("Take $5", "No pay")


def test_a_question_gives_nothing_away(library):
    layout = lay_out(read_round(FREE_SPLIT, library), amounts=False, calls=False)
    first = layout.seat(3).hands[0]
    assert (first.bet.amount, first.bet.tag, first.bet.paid, first.call, layout.dealer_call) == (None, None, (), "", "")


def test_a_paid_double_is_a_stack_of_its_own(library):
    text = "{table: lucky-ladies, dealer: 9h 9d, seats: [{seat: 1, bets: {main: 25}, cards: 6s 5d double $10 7c}]}"
    round = read_round(text, library)
    bet = lay_out(round, settle(round)).seat(1).hands[0].bet
    assert ([worth(stack) for stack in bet.stacks], bet.amount, bet.tag.text) == ([25, 10], 35, "Push")


@pytest.mark.parametrize("amount", ["5.25", "2000000"])
def test_an_amount_that_chips_cannot_show_is_always_printed(library, amount):
    round = Round(library.table("lucky-ladies"), seats=(Seat(1, {Wager.MAIN: Money(amount)}),))
    assert lay_out(round, amounts=False).seat(1).hands[0].bet.amount == Money(amount)


def test_poker_is_set_and_the_dealers_best_five_are_picked(library):
    layout = lay_out(read_round(POKER, library))
    seat = layout.seat(1)
    assert (len(seat.play), len(seat.dont_play), seat.hands[0].cards) == (2, 5, ())
    assert [card.picked for card in layout.dealer] == [True] * 5 + [False] * 2
    assert (seat.hands[0].call, layout.dealer_call) == ("Pair of aces", "Pair of kings: qualifies")


@pytest.mark.parametrize("game", ["ride-free-wa", "players-edge-21", "daredevil-poker"])
@pytest.mark.parametrize("cards", ["Ah", "Ah Ah Ah", "Ah Ah Ah Ah Ah Ah Ah"])
def test_partial_and_impossible_rounds_are_laid_as_they_are(library, game, cards):
    held = read_cards(cards)
    seat = Seat(1, hand=Hand(held))
    layout = lay_out(Round(library.table(game), held, (seat, replace(seat, number=2, split=(Hand(held), Hand())))))
    assert (len(layout.dealer), len(layout.seat(1).hands[0].cards)) == (len(held), len(held))
