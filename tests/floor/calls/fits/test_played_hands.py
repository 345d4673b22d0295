"""Every hand that the dealer can finish with is settled, and the amounts listed must be exactly theirs."""

from functools import cache
from itertools import product

import pytest

from dealerpad.engine.cards import ACE, KING, Card, Suit, is_blackjack, is_suited, total
from dealerpad.engine.wagers import Wager
from tests.floor.calls.dealt import with_options
from tests.floor.calls.fits.oracle import listed, net
from tests.floor.calls.spoken import built_in

VALUES = (*range(2, 10), KING, ACE)
SPADES, HEARTS, _, CLUBS = Suit


def cards(*ranks, last=SPADES):
    return (*(Card(rank, SPADES) for rank in ranks[:-1]), Card(ranks[-1], last))


@cache
def finished(ranks, hits_soft_17):
    """Up to five cards, which reach every total from every up-card."""
    points, soft = total(cards(*ranks))
    if points > 17 or (points == 17 and not (soft and hits_soft_17)):
        return [ranks]
    return [each for rank in VALUES if len(ranks) < 5 for each in finished((*ranks, rank), hits_soft_17)]


def dealers(table, *start):
    """Each in one suit, one color and two. Hands with the same first three cards and total are told only once."""
    hands = {(each[:3], total(cards(*each))): each for each in finished(start, table.options.hit_soft_17)}
    return [cards(*each, last=last) for each in hands.values() for last in (SPADES, CLUBS, HEARTS)]


def name(rank):
    return Card(rank, SPADES).corner


@pytest.mark.parametrize(("game", "wager"), [("lucky-ladies", Wager.BUST_BONUS), ("ride-free-wa", Wager.HEDGE_22)])
@pytest.mark.parametrize("up", VALUES)
def test_the_dealers_hand_from_each_up_card(game, wager, up):
    table = built_in(game)
    hands = [(hand, net(table, wager, dealer=hand)) for hand in dealers(table, up)]
    for words, fits in {
        "": lambda hand: True,
        ", busts": lambda hand: total(hand).busted,
        ", busts, all suited": lambda hand: total(hand).busted and is_suited(hand),
        ", 22, offsuit": lambda hand: total(hand).points == 22 and not is_suited(hand),
        ", 19": lambda hand: total(hand).points == 19,
    }.items():
        assert listed(table, wager, f"dealer {name(up)} up{words}") == {each for hand, each in hands if fits(hand)}, (
            words
        )


@pytest.mark.parametrize("hits_soft_17", [True, False])
def test_the_dealers_first_two_cards_against_a_total(hits_soft_17):
    table = with_options("lucky-ladies", hit_soft_17=hits_soft_17)
    for start, mine in product(
        [(ACE, 6), (KING, 7), (KING, 6), (ACE, KING), (5, 6)], [(KING, 6), (KING, 7), (KING, KING)]
    ):
        nets = {net(table, Wager.MAIN, cards(*mine), hand) for hand in dealers(table, *start)}
        words = f"player {total(cards(*mine)).points}; dealer {name(start[0])}-{name(start[1])}"
        assert listed(table, Wager.MAIN, words) == nets, words


@pytest.mark.parametrize("game", ["lucky-ladies", "ride-free-wa", "players-edge-21"])
@pytest.mark.parametrize("up", [6, KING, ACE])
def test_each_hand_against_an_up_card(game, up):
    table = built_in(game)
    hands = {(total(hand).points, is_blackjack(hand)): hand for hand in dealers(table, up)}.values()
    for mine in ((KING, 2), (KING, 7), (9, KING), (ACE, KING), (KING, 6, 5), (KING, 6, 3), (KING, 6, KING)):
        against = [hand for hand in hands if len(mine) == 2 or not is_blackjack(hand)]
        words = f"player {'-'.join(map(name, mine))}; dealer {name(up)} up"
        assert listed(table, Wager.MAIN, words) == {net(table, Wager.MAIN, cards(*mine), hand) for hand in against}, (
            words
        )
