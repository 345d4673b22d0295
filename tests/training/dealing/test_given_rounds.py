"""Any round can be dealt: one that is unfinished is completed, and one that is impossible is refused."""

from dataclasses import replace

import pytest

from dealerpad.engine.cards import is_blackjack
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.rounds import Round
from dealerpad.engine.wagers import Wager
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import Verb
from dealerpad.training.dealing.given_rounds import deal_of
from dealerpad.training.dealing.session import Session
from tests.training.dealing.scripts import finish, play, round_of, table_of


@pytest.mark.parametrize(
    ("table", "dealer", "seat"),
    [
        ("ride-free-wa", "9h", "bets: {21+3: 5}, cards: Jh Th"),
        ("ride-free-wa", "", "bets: {main: 10}"),
        ("ride-free-wa", "6h Ad", "bets: {main: 10}, cards: Kh 9c"),
        ("ride-free-nv", "Kh", "bets: {main: 10}, cards: 8s 8d, split: [8s 3c double, 8d]"),
        ("lucky-ladies", "", "bets: {main: 10, insurance: 5}, cards: Qh"),
        ("players-edge-21", "7c", "cards: 2h 3s"),
        ("daredevil-poker", "Ac Kd", "bets: {flush: 5}, cards: 2h 5h 9h"),
    ],
)
def test_an_unfinished_round_is_completed_around_what_was_entered(table, dealer, seat):
    round = round_of(table, dealer, f"seat: 2, {seat}")
    deal = deal_of(round)
    assert "unfinished" in deal.notice
    assert deal.round.dealer[: len(round.dealer)] == round.dealer
    assert deal.round.seats[0].hand.cards[: len(round.seats[0].hand.cards)] == round.seats[0].hand.cards
    assert deal.round.seats[0].bets.items() >= round.seats[0].bets.items()
    assert finish(Session(deal, Mode.PRACTICE))[-1].act.verb is Verb.SWEEP


def test_players_who_have_acted_never_get_a_dealer_blackjack():
    round = round_of("ride-free-nv", "Ah", "seat: 1, bets: {main: 10}, cards: 9s 3d 7c")
    assert not any(is_blackjack(deal_of(round, seed).round.dealer) for seed in range(25))


def test_a_needless_draw_is_left_out():
    deal = deal_of(round_of("ride-free-nv", "6h Kd 5c", "seat: 1, bets: {main: 10}, cards: Ks 6d 9c"))
    assert len(deal.round.dealer) == 2 and not deal.notice


@pytest.mark.parametrize(
    "split", ["8s Kh, 8h 9c, 8c Qd, 8d 9h", "8d Kh, 8s 9c, 8h Qd, 8c 9h", "8s Kh, 8h 9c, 8d Qd, 8c 9h"]
)
def test_resplit_hands_end_where_the_round_has_them(split):
    round = round_of("ride-free-nv", "7c Kd", f"seat: 1, bets: {{main: 10}}, cards: 8s 8d, split: [{split}]")
    session = Session(deal_of(round), Mode.PRACTICE)
    while session.step.act.verb is not Verb.TURN:
        session.act(session.step.act, 0)
    hands = session.layout().seats[0].hands
    assert [tuple(laid.card for laid in hand.cards) for hand in hands] == [hand.cards for hand in round.seats[0].split]
    assert [hand.bet.lammers for hand in hands] == [0, 1, 1, 1]


def test_a_badly_bet_round_is_dealt_as_placed_and_flagging_it_is_no_mistake():
    session = Session(
        deal_of(round_of("ride-free-nv", "7c Kd", "seat: 1, bets: {main: 2.25}, cards: Ks As")), Mode.PRACTICE
    )
    assert session.layout().seats[0].hands[0].bet.amount == 2.25
    assert [str(step.act.amount) for step in finish(play(session, "correct 1")) if step.lines] == ["3.37"]


def test_a_bust_bonus_against_a_dealer_blackjack_is_pushed():
    round = round_of("lucky-ladies", "Kc Ad", "seat: 1, bets: {main: 10, bust-bonus: 5}, cards: Ks 9s")
    session = Session(deal_of(round), Mode.PRACTICE)
    play(session, "close_bets, deal 1, deal dealer, deal 1, deal dealer, peek, turn dealer, push 1/bust-bonus, take 1")
    assert session.layout().seats[0].bets[Wager.BUST_BONUS].stacks


def test_what_cannot_be_dealt_is_refused_with_its_cause():
    with pytest.raises(DealerPadError, match="nothing to deal"):
        deal_of(Round(table_of("ride-free-wa")))
    round = round_of("ride-free-nv", "Kc 7d", "seat: 1, bets: {main: 10}, cards: Ks 9s")
    with pytest.raises(DealerPadError, match="17"):
        deal_of(replace(round, dealer=round.dealer + round.dealer[:1]))
