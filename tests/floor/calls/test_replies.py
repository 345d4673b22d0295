"""What a supervisor reads in a reply, beyond its amount."""

from dataclasses import replace
from decimal import Decimal

import pytest

from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.ask import ask
from dealerpad.floor.calls.reply import reply_json
from tests.floor.calls.dealt import with_options
from tests.floor.calls.spoken import amounts, built_in

LADIES, RIDE_FREE, EDGE, POKER = map(built_in, ("lucky-ladies", "ride-free-wa", "players-edge-21", "daredevil-poker"))
SEVENS_ON = with_options("players-edge-21", super_bonus=True, sevens_envy=True)


def answer(table, call):
    return ask(table, call).answers[0]


def test_a_split_says_what_to_do_with_each_hand():
    split = answer(RIDE_FREE, "split 8s, got 19 and 17, dealer 18, $10")
    assert split.verdict == "Pay $10"
    assert split.reason.startswith("Hand 1: pay $10. 19 beats the dealer's 18")
    assert "Hand 2: take the lammer. The dealer's 18 beats 17." in split.reason


def test_a_hand_that_only_lost_is_not_said_to_have_busted():
    reason = answer(LADIES, "split 8s, first hand lost, second hand 21, dealer 20, $10").reason
    assert reason.startswith("Hand 1: take $10.")
    assert "bust" not in reason


def test_a_double_that_may_have_been_free_is_told_as_neither():
    assert answer(RIDE_FREE, "doubled to 20, dealer 19, $10").reason.endswith("even money. The player wins $20.")


def test_facts_that_give_one_amount_are_said_together():
    whens = [each.when for each in answer(LADIES, "player 20, dealer 6 up, $25").possible]
    assert whens == ["dealer 21", "dealer 20", "dealer 17, 18, 19 or bust"]


def test_22_is_asked_about_only_where_it_pushes():
    assert answer(RIDE_FREE, "20, dealer busts, $10").needs == "Has the dealer exactly 22?"
    assert answer(EDGE, "player 16, dealer 2 up, $10").needs == "What did the dealer end with?"


def test_split_hands_that_could_come_to_anything_are_asked_for():
    split = answer(EDGE, "split 8s $10")
    assert (split.outcomes, split.needs.split("?")[0]) == ((), "What did each hand end with")


@pytest.mark.parametrize(
    ("table", "call", "assumed"),
    [
        (LADIES, "20 v 19 $25", ["No double or split was named, so none was made."]),
        (LADIES, "20 v 20 $25", []),
        (LADIES, "K-Q v 19 $25", []),
        (LADIES, "21 v 21 $25", ["A total of 21 is not a blackjack."]),
        (LADIES, "blackjack $25", ["The dealer has no blackjack, which would push this one."]),
        (LADIES, "split aces, got 19 and 20, dealer 18, $10", []),
        (EDGE, "777 $25", ["No double was named, so none was made."]),
        (EDGE, "K-6 v 20 $25", ["No surrender was named, so none was made."]),
        (POKER, "two cards, ante $10", ["The two cards played beat a dealer who qualified."]),
        (
            POKER,
            "played Ah Ad, dealer Ks Kd Qc 9h 8s, ante $10",
            ["The dealer's five cards are the best five of the seven."],
        ),
        (POKER, "played Ah Ad, dealer Ks Kd 9c 5h 3s, ante $10", []),  # any two more would be better kickers
    ],
)
def test_what_is_taken_for_granted_is_listed_when_it_mattered(table, call, assumed):
    assert list(ask(table, call).assumed) == assumed


def test_options_that_are_off_are_remarks_with_their_amounts():
    reply = ask(EDGE, "suited 777 v 7 $25")
    assert reply_json(reply)["remarks"] == [
        "The Super Bonus is off at this table. If it were on, this seat would get $5,000 more.",
        "If the Super Bonus were on, each other player would get $50 envy.",
        "If the 7-7-7-7 Envy were on, each other player who holds a 7 would get $100 envy.",
    ]
    assert not any("Super Bonus" in each for each in (*reply.assumed, *ask(EDGE, "suited 777 v 8 $25").remarks))


@pytest.mark.parametrize(("cards", "is_sure"), [("Kh Kh", True), ("K-K", False)])
def test_a_matched_20_that_is_off_says_whether_the_suits_are_known(cards, is_sure):
    (remark,) = ask(EDGE, f"{cards}, dealer 20, $25").remarks
    assert "would win $25 at once" in remark
    assert remark.endswith("provided that the cards are suited.") is not is_sure


def test_the_super_bonus_is_asked_for_a_fact_at_a_time():
    call = "777 $25"
    for label in ("Yes", "7"):
        bonus = ask(SEVENS_ON, call).answers[1]
        assert [each.net for each in bonus.possible] == [0, 5000]
        call += "; " + next(choice.words for choice in bonus.question.choices if choice.label == label)
    assert ask(SEVENS_ON, call).answers[1].net == 5000


def test_the_super_bonus_follows_a_row_that_was_clicked():
    assert amounts(ask(SEVENS_ON, '21 v 7 up, $10; Main "7-7-7 Suited"')) == [20, 1000]


def test_other_seats_get_their_envy_without_every_card():
    call = "seat 1 suited 777 $25, seat 2 7-K $10, seat 3 9-K $10, dealer 7 up"
    envies = [(each.seat, each.net) for each in ask(SEVENS_ON, call).answers if each.wager is Wager.ENVY]
    assert envies == [(2, 50), (2, 100), (3, 50)]


def test_even_money_is_certain_whatever_the_hole_card():
    paid = answer(LADIES, "blackjack $25, even money")
    assert (paid.verdict, paid.reason[:28]) == ("Pay $25", "Even money is full insurance")


def test_a_wager_over_the_limit_says_what_the_maximum_would_get():
    assert ask(LADIES, "20 v 19 $500").warnings == (
        "The Main wager of $500 is over the $300 maximum. It is settled as placed. At the maximum it would win $300.",
    )


def test_the_stakes_offered_are_within_the_limits():
    assert [choice.label for choice in answer(LADIES, "suited 20").question.choices] == [
        "$1",
        "$5",
        "$10",
        "$15",
        "$25",
    ]


def test_one_deck_can_give_two_pairs_one_color():
    hedge = answer(replace(RIDE_FREE, decks=1, jackpots=()), "dealer 5-5-6-6, hedge $5")
    assert [each.net for each in hedge.possible] == [Decimal(40), Decimal(100)]


def test_a_seventh_card_can_better_the_dealers_flush():
    ante = answer(POKER, "played Ah Qh 9h 4h 2h, dealer As 9s 6s 4s 3s 8d, ante $10")
    assert [each.net for each in ante.possible] == [-10, 10]


def test_a_choice_does_not_make_a_stake_of_the_last_total():
    call = "top 3, dealer 9 up, 17"
    for choice in answer(LADIES, call).question.choices:
        assert answer(LADIES, f"{call}, {choice.words}").stake is None


@pytest.mark.parametrize(
    ("table", "call", "message"),
    [
        (LADIES, "K Q 5 6 $10", "Say “dealer” before the dealer's cards."),
        (LADIES, "doubled on 11, dealer blackjack, $10", "A dealer blackjack ends the round before anyone acts"),
        (LADIES, "20, dealer K-8-2, $10", "The dealer drew to a hand that must stand."),
        (LADIES, "player 20, won, dealer 21, $10", "These cannot all be true of one round"),
        (RIDE_FREE, "8 lammers, silver stack $5", "7 lammers at most"),
    ],
)
def test_a_call_that_no_round_fits_says_why(table, call, message):
    with pytest.raises(ImpossibleError, match=message):
        ask(table, call)


@pytest.mark.parametrize(
    ("call", "remark"),
    [
        ("blackjack $25, dealer paid $30", "The dealer paid $30. The player is owed $7.50."),
        ("20 v 19 $25, dealer took $25", "The dealer took $25. The player is owed $50."),
        ("18 v 19 $25, dealer paid $25", "The dealer paid $25. The house is owed $50."),
    ],
)
def test_a_wrong_pay_says_who_is_owed_what(call, remark):
    assert reply_json(ask(LADIES, call))["remarks"] == [remark]


def test_nothing_is_said_to_be_owed_while_the_amount_is_open():
    assert ask(LADIES, "K-Q ladies $10, dealer paid $40").owed == ""
