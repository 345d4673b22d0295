from dataclasses import replace

import pytest
from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QImage, QPainter

from dealerpad.engine.cards import DECK, Suit
from dealerpad.engine.chips import CHIPS
from dealerpad.engine.games import GAMES
from dealerpad.engine.paytables import HOUSE_MARK
from dealerpad.engine.wagers import Wager
from dealerpad.layout.layout import Layout, PartCard
from dealerpad.layout.plan import drawings
from dealerpad.layout.spots import Area, Spot
from dealerpad.ui.felt import art
from dealerpad.ui.felt.art.brush import Style
from dealerpad.ui.felt.art.chips import CLAYS
from dealerpad.ui.felt.art.suits import draw_suit
from dealerpad.ui.felt.craft_painters import CRAFT_PAINTERS
from dealerpad.ui.felt.painters import PAINTERS, paint
from dealerpad.ui.felt.picture import picture
from dealerpad.ui.felt.tooltip import paytable_tip, tooltip
from tests.layout.layouts import PART_CARDS, called, crowded, ordinary, planned

pytestmark = pytest.mark.usefixtures("qapp")
INK = Style(ink=True)


def test_a_house_paytable_is_marked_and_typed_words_stay_text(library):
    table = library.table("ride-free-nv")
    own = replace(table.paytables[Wager.HEDGE_22], title="<b>Ours</b>", based_on="PT-FLT-SB1-01")
    layout = Layout(replace(table, name="<i>Pit 3</i>", paytables={Wager.HEDGE_22: own}))
    printed = next(each for each, _ in planned(layout, 950, 600).paytables if each.wager is Wager.HEDGE_22)
    assert printed.caveat == HOUSE_MARK
    tip = paytable_tip(printed)
    assert HOUSE_MARK in tip
    assert "&lt;b&gt;Ours" in tip
    assert "&lt;i&gt;Pit 3" in tooltip(layout, Spot(Area.SIGN))


def colors(image):
    pixels = image.convertToFormat(QImage.Format.Format_RGB32)
    return {(value >> 16 & 255, value >> 8 & 255, value & 255) for value in set(pixels.constBits().cast("I"))}


@pytest.mark.parametrize("game", GAMES)
def test_ink_is_gray_on_white(library, game):
    image = picture(crowded(library.table(game)), QSize(800, 500), ink=True)
    assert image.pixelColor(1, 1).name() == "#ffffff"
    assert (0, 0, 0) in colors(image)
    assert [shade for shade in colors(image) if max(shade) - min(shade) > 0] == []


@pytest.mark.parametrize("game", GAMES)
def test_what_is_partly_known_prints_in_gray_too(library, game):
    image = picture(called(library.table(game), dealer=PART_CARDS, dealer_call=""), QSize(800, 500), ink=True)
    assert [shade for shade in colors(image) if max(shade) - min(shade) > 0] == []


@pytest.mark.parametrize("style", [Style(), Style(four_color=True), INK])
@pytest.mark.parametrize(("turn", "in_row"), [(0, False), (0, True), (90, True), (-90, False)])
def test_a_part_card_looks_like_no_other_card(style, turn, in_row):
    def face(card):
        image = QImage(60, 60, QImage.Format.Format_RGB32)
        image.fill(0)
        with QPainter(image) as painter:
            paint(painter, QRectF(10, 2, 40, 56), style, drawings.CARD(card, turn, in_row))
        return bytes(image.constBits())

    parts = {PartCard(), *(PartCard(rank) for rank, _ in DECK), *(PartCard(suit=suit) for suit in Suit)}
    assert len({face(card) for card in (None, *DECK, *parts)}) == 1 + 52 + 1 + 13 + 4
    assert face(PartCard(*DECK[11])) == face(DECK[11])  # equal values share a cached picture


def test_each_game_has_its_own_cloth(library):
    assert len({picture(Layout(library.table(game)), QSize(190, 120)).pixel(20, 90) for game in GAMES}) == len(GAMES)


@pytest.mark.parametrize("size", [(0, 0), (3, 2), (40, 900), (2000, 30)])
def test_a_picture_can_be_any_size(library, size):
    assert picture(ordinary(library.table("ride-free-wa"), [1]), QSize(*size)).width() == size[0]


def drawn(draw, *details, width=40, **style):
    image = QImage(width, width * 3 // 2, QImage.Format.Format_RGB32)
    image.fill(0xFFFFFF)
    with QPainter(image) as painter:
        draw(painter, QRectF(image.rect()), *details, **style)
    return bytes(image.constBits())


@pytest.mark.parametrize("width", [24, 90])
def test_in_ink_every_card_and_chip_looks_different(width):
    assert len({drawn(art.paint_card, card, width=width, ink=True) for card in DECK}) == 52
    assert len({drawn(art.paint_card, card, width=width, face_up=False) for card in DECK}) == 1
    chips = {drawn(paint, INK, drawings.PILES(((chip,),)), width=width) for chip in CHIPS}
    assert len(chips | {drawn(paint, INK, drawings.LAMMER(), width=width)}) == len(CHIPS) + 1


def test_color_is_not_the_only_difference_between_chips_or_suits():
    assert len({CLAYS[chip.color].marks for chip in CHIPS}) == len(CHIPS)
    assert len({drawn(draw_suit, INK, suit) for suit in Suit}) == 4
    assert [len({art.suit_color(suit, four).name() for suit in Suit}) for four in (False, True)] == [2, 4]


def test_every_drawing_has_a_painter_of_its_own():
    names = [each.name for each in vars(drawings).values() if isinstance(each, drawings.Drawing)]
    assert sorted(names) == sorted([*PAINTERS, *CRAFT_PAINTERS])
