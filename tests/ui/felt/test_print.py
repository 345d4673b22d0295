from dataclasses import replace

import pytest
from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QImage, QPainter

from dealerpad.engine.cards import DECK, Suit
from dealerpad.engine.chips import CHIPS
from dealerpad.engine.games import GAMES
from dealerpad.engine.money import Money
from dealerpad.engine.pays import SIX_TO_FIVE
from dealerpad.engine.paytables import HOUSE_MARK
from dealerpad.engine.tables import JackpotType, Limits, Options
from dealerpad.engine.wagers import Wager
from dealerpad.layout import felt_print
from dealerpad.layout.from_round import stack_of
from dealerpad.layout.layout import LaidBet, LaidCard, LaidHand, LaidSeat, Layout
from dealerpad.layout.spots import Area, Spot, wager_spot
from dealerpad.ui.felt import art, tips
from dealerpad.ui.felt.art.chips import CLAYS
from dealerpad.ui.felt.picture import picture
from dealerpad.ui.felt.plan.table import plan_table
from tests.ui.felt.layouts import crowded, ordinary

pytestmark = pytest.mark.usefixtures("qapp")


def printed(table):
    words = felt_print.cloth_print(table)
    return " | ".join([*map(" ".join, words.flanks), *words.rules, words.band])


def test_the_cloth_follows_the_tables_options(library):
    table = library.table("lucky-ladies")
    assert printed(replace(table, options=Options())) == (
        "Blackjack pays 3 to 2 | Dealer hits soft 17 | Insurance pays 2 to 1"
    )
    changed = replace(table, options=Options(surrender=True, hit_soft_17=False, blackjack_pays=SIX_TO_FIVE))
    assert printed(changed) == (
        "Blackjack pays 6 to 5 | Dealer stands on soft 17 | Surrender offered | Insurance pays 2 to 1"
    )


def test_each_game_prints_its_own_rules(library):
    edge = library.table("players-edge-21")
    assert "Dealer 22 pushes" in printed(library.table("ride-free-nv"))
    assert "suited 5 to 1" in printed(edge)
    assert "Matched 20" in printed(replace(edge, options=Options(matched_20=True)))
    assert "Matched 20" not in printed(replace(edge, options=Options()))
    assert "four separate games" in felt_print.sign_print(Layout(edge)).placard
    assert "Insurance" not in printed(library.table("daredevil-poker"))


def test_the_sign_shows_the_live_meter_the_suit_the_limits_and_a_house_jackpots_notice(library):
    table = replace(library.table("ride-free-wa"), limits=Limits(Money(10), Money(500)), decks=6)
    sign = felt_print.sign_print(Layout(table, meters={Wager.JACKPOT_1: Money("31250.4")}))
    assert (sign.meters[0].amount, sign.meters[0].suit) == ("$31,250.40", table.jackpots[0].suit)
    assert (sign.limits, sign.notice) == (("Limits $10 – $500", "6 decks"), "")
    house = felt_print.sign_print(Layout(replace(table, jackpot_type=JackpotType.HOUSE)))
    assert house.notice.startswith("House Jackpot prizes are paid by the casino")


@pytest.mark.parametrize("game", GAMES)
def test_every_row_of_every_paytable_is_on_some_page(library, game):
    table = library.table(game)
    pages = plan_table(Layout(table), 950, 600).pages
    rows = [(each.wager, row[0]) for page in pages for column in page.columns for each in column for row in each.rows]
    for wager, paytable in table.paytables.items():
        assert [event for owner, event in rows if owner is wager] == [row.event for row in paytable.rows]


def test_a_house_paytable_is_marked_and_typed_words_stay_text(library):
    table = library.table("ride-free-nv")
    own = replace(table.paytables[Wager.HEDGE_22], title="<b>Ours</b>", based_on="PT-FLT-SB1-01")
    layout = Layout(replace(table, name="<i>Pit 3</i>", paytables={Wager.HEDGE_22: own}))
    (page,) = plan_table(layout, 950, 600).pages
    assert page.columns[0][0].caveat == HOUSE_MARK
    tip = tips.tooltip(layout, Spot(Area.PAYTABLES), page)
    assert HOUSE_MARK in tip
    assert "&lt;b&gt;Ours" in tip
    assert "&lt;i&gt;Pit 3" in tips.tooltip(layout, Spot(Area.SIGN))


def test_tooltips_give_away_nothing_that_is_hidden(library):
    seat = LaidSeat(1, (LaidHand(bet=LaidBet((stack_of(Money(35)),))),))
    layout = Layout(library.table("ride-free-nv"), (LaidCard(DECK[0]), LaidCard(DECK[1], False)), seats=(seat,))
    assert tips.describe(layout, Spot(Area.DEALER)) == "Dealer's cards: 2♠ (face down)"
    assert tips.describe(layout, wager_spot(1, Wager.MAIN)) == "Seat 1, main wager"


@pytest.mark.parametrize("game", GAMES)
def test_every_place_has_words_of_its_own(library, game):
    layout = crowded(library.table(game))
    words = [tips.describe(layout, spot) for spot in plan_table(layout, 950, 600).places if spot.card is None]
    assert len(set(words)) == len(words)


def colors(image):
    pixels = image.convertToFormat(QImage.Format.Format_RGB32)
    return {(value >> 16 & 255, value >> 8 & 255, value & 255) for value in set(pixels.constBits().cast("I"))}


@pytest.mark.parametrize("game", GAMES)
def test_ink_is_gray_on_white(library, game):
    image = picture(crowded(library.table(game)), QSize(800, 500), ink=True)
    assert image.pixelColor(1, 1).name() == "#ffffff"
    assert (0, 0, 0) in colors(image)
    assert [shade for shade in colors(image) if max(shade) - min(shade) > 0] == []


def test_each_game_has_its_own_cloth(library):
    assert len({picture(Layout(library.table(game)), QSize(190, 120)).pixel(20, 90) for game in GAMES}) == len(GAMES)


@pytest.mark.parametrize("size", [(0, 0), (3, 2), (40, 900), (2000, 30)])
def test_a_picture_can_be_any_size(library, size):
    assert picture(ordinary(library.table("ride-free-wa"), [1]), QSize(*size)).width() == size[0]


def drawn(paint, *details, width=40, **style):
    image = QImage(width, width * 3 // 2, QImage.Format.Format_RGB32)
    image.fill(0xFFFFFF)
    with QPainter(image) as painter:
        paint(painter, QRectF(image.rect()), *details, **style)
    return bytes(image.constBits())


@pytest.mark.parametrize("width", [24, 90])
def test_in_ink_every_card_and_chip_looks_different(width):
    assert len({drawn(art.paint_card, card, width=width, ink=True) for card in DECK}) == 52
    assert len({drawn(art.paint_card, card, width=width, face_up=False) for card in DECK}) == 1
    chips = {drawn(art.paint_stack, (chip,), width=width, ink=True) for chip in CHIPS}
    assert len(chips | {drawn(art.paint_lammer, width=width, ink=True)}) == len(CHIPS) + 1


def test_color_is_not_the_only_difference_between_chips_or_suits():
    assert len({CLAYS[chip.color].marks for chip in CHIPS}) == len(CHIPS)
    assert len({drawn(art.paint_suit, suit, ink=True) for suit in Suit}) == 4
    assert [len({art.suit_color(suit, four).name() for suit in Suit}) for four in (False, True)] == [2, 4]
