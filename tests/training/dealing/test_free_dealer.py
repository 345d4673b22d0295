"""No right order, and no right way to pay, is marked wrong. The `marking` benchmark deals 1,000 rounds of each game."""

import pytest

from dealerpad.engine.games import GAMES
from tests.training.dealing.free_dealer import misses_in


@pytest.mark.parametrize("game", GAMES)
def test_a_dealer_who_picks_among_the_right_orders_is_never_marked_wrong(game):
    assert list(misses_in(game, 200)) == []
