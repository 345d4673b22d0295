"""Slips that are noticed late, and put right without entering the round again."""

import pytest
from PySide6.QtCore import Qt

from dealerpad.files.hand_notation import write_cards, write_hand
from dealerpad.layout.spots import Area, Spot
from tests.ui.screens.calculator.supervisor import Supervisor


def card(index, hand=1, seat=1):
    return Spot(Area.HAND, seat, hand=hand, card=index)


def test_one_click_on_a_wrong_card_and_one_on_the_right_card(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("$10 ks 7d vs 9c 9d")
    assert user.amount == "Take $10"
    user.touch(card(1))
    user.pick("qd")
    assert (user.amount, user.prompt) == ("Pay $10", "All the cards are in")


def test_escape_keeps_the_card_and_a_second_click_adds_to_the_hand(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("$10 ks 7d vs 9c 9d")
    user.touch(card(0))
    user.type("\x1b")
    assert user.box.text() == "$10 ks 7d vs 9c 9d" and not user.entry.keep_button.isVisible()
    user.touch(card(0))
    user.touch(card(0))
    user.pick("4h")
    assert write_hand(user.round.seats[0].hand) == "Ks 7d 4h"


def test_cards_entered_in_the_order_of_the_deal_are_swapped(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("$10 ks 8c vs qd 9d")  # the up-card was typed second
    user.touch(card(1))
    user.click(user.entry.swap_button)
    user.touch(Spot(Area.DEALER, card=0))
    assert (write_hand(user.round.seats[0].hand), write_cards(user.round.dealer)) == ("Ks Qd", "8c 9d")
    assert user.amount == "Pay $10"


def test_cards_are_swapped_between_seats(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("$10 ks 7d vs 9c 9d")
    user.press(Qt.Key.Key_PageDown)
    user.pick("qs jd")
    user.touch(card(1, seat=2))
    user.click(user.entry.swap_button)
    user.touch(card(1))
    assert [write_hand(seat.hand) for seat in user.round.seats] == ["Ks Jd", "Qs 7d"]


def test_a_free_double_that_was_entered_as_a_hit(window):
    user = Supervisor(window, "ride-free-nv")
    user.type("$25 6s 5d 9h vs 9c 8d")
    assert user.amount == "Pay $25"
    user.move("double")
    assert "If 9♥ was the double card" in user.fault
    for due in ("Pay $50", "Pay $25"):
        user.touch(card(2))
        user.click(user.entry.double_card_button)
        assert user.amount == due


@pytest.mark.parametrize("key", [Qt.Key.Key_Delete, Qt.Key.Key_Backspace])
def test_the_card_singled_out_is_the_one_removed(window, key):
    user = Supervisor(window, "lucky-ladies")
    user.type("$10 ks 9d vs 6c 2h 2h kd")
    user.touch(Spot(Area.DEALER, card=2))
    user.press(key)
    assert (write_cards(user.round.dealer), user.amount) == ("6c 2h Kd", "Pay $10")


def test_a_split_card_cannot_be_removed_and_a_short_split_hand_takes_the_next_card(window):
    user = Supervisor(window, "lucky-ladies")
    user.pick("8s 8d split")
    user.touch(card(0, hand=2))
    user.pick("kd")
    user.touch(card(0, hand=2))
    user.click(user.entry.remove_button)
    assert "pair that was split" in user.fault
    assert [write_hand(hand) for hand in user.round.seats[0].split] == ["8s", "8d Kd"]


def test_a_poker_card_is_changed_after_it_was_played(window):
    user = Supervisor(window, "daredevil-poker")
    user.pick("ah ad qd 9c 7s 4d 2c ah ad player")
    user.touch(Spot(Area.PLAY, 1, card=1))
    user.pick("ac")
    assert write_cards(user.round.seats[0].play) == "Ah Ac"


def test_undo_puts_a_wager_back_in_a_box_that_was_set_to_zero(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("as kd vs 9c 8d $25\t0")
    user.control("Z")
    assert (user.entry.bets.fields["main"].text(), user.amount) == ("25", "Pay $37.50")
