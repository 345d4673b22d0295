import pytest

from dealerpad.engine.cards import DECK
from dealerpad.engine.games import GAMES
from dealerpad.engine.money import Money
from dealerpad.engine.wagers import Wager
from dealerpad.layout import spot_words
from dealerpad.layout.felt_print import sign_print
from dealerpad.layout.from_round import stack_of
from dealerpad.layout.layout import LaidBet, LaidCard, LaidHand, LaidSeat, Layout
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot
from tests.layout.layouts import PART_CARDS, called, crowded, planned


def test_tooltips_give_away_nothing_that_is_hidden(library):
    seat = LaidSeat(1, (LaidHand(bet=LaidBet((stack_of(Money(35)),))),))
    layout = Layout(library.table("ride-free-nv"), (LaidCard(DECK[0]), LaidCard(DECK[1], False)), seats=(seat,))
    assert spot_words.describe(layout, Spot(Area.DEALER)) == "Dealer's cards: 2♠ (face down)"
    assert spot_words.describe(layout, wager_spot(1, Wager.MAIN)) == "Seat 1, main wager"


def test_one_card_is_not_given_the_total_of_its_hand(library):
    layout = called(library.table("ride-free-nv"), ("5",), DECK[:2], DECK[2:4], "9")
    assert spot_words.describe(layout, hand_spot(3)) == "Seat 3, hand: 2♠ 3♠, 5"
    assert spot_words.describe(layout, hand_spot(3)._replace(card=1)) == "Seat 3, hand, card 2: 3♠"
    assert spot_words.describe(layout, Spot(Area.DEALER, card=0)) == "Dealer's cards, card 1: 4♠"


def test_words_say_only_what_is_known(library):
    table = library.table("ride-free-nv")
    assert spot_words.describe(called(table, ("",), PART_CARDS[:4]), hand_spot(3)) == (
        "Seat 3, hand: (king, suit not known) (10, suit not known) (hearts, rank not known) (card not known)"
    )
    layout = called(table, dealer_call="Dealer 22")
    assert spot_words.describe(layout, hand_spot(3, 2)) == "Seat 3, hand 2: Soft 18"
    assert spot_words.describe(layout, Spot(Area.DEALER)) == "Dealer's hand: Dealer 22"
    assert spot_words.describe(layout, wager_spot(3, Wager.HEDGE_22)) == "Seat 3, Hedge 22: Pays 20 to 1"


def test_a_meter_that_was_not_read_shows_no_figure(library):
    table = next(table for table in map(library.table, GAMES) if table.sensors)
    layout = Layout(table, meters=dict.fromkeys(table.sensors))
    meters = [line for line in spot_words.describe(layout, Spot(Area.SIGN)).splitlines() if line.startswith("J1: ")]
    assert len(meters) == 1
    assert ": ? (not read)" in meters[0] and "$" not in meters[0]
    assert {meter.amount for meter in sign_print(layout).meters} == {"? (not read)"}


@pytest.mark.parametrize("game", GAMES)
def test_every_place_has_words_of_its_own(library, game):
    layout = crowded(library.table(game))
    words = [spot_words.describe(layout, spot) for spot in planned(layout, 950, 600).places if spot.card is None]
    assert len(set(words)) == len(words)
