from collections import Counter
from itertools import combinations, product

import pytest

from dealerpad.engine.games import GAMES
from dealerpad.layout.layout import CutCard, Heap, Layout
from dealerpad.layout.plan import cursor
from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.pieces import Layer
from dealerpad.layout.spot_words import describe
from dealerpad.layout.spots import LAID_OVER, Area, Spot
from tests.layout.aim import pixel_of
from tests.layout.layouts import (
    CASH,
    MIXED,
    SLIP,
    TRAY,
    crowded,
    ordinary,
    overlap,
    piles_of,
    planned,
    wagers_down,
    within,
)

TRAINER = (1366, 540)
SIZES = [TRAINER, (1366, 480), (1920, 850)]
IN, OUT, COUNT, CUT_CARD = map(Spot, (Area.INCOMING, Area.OUTGOING, Area.COUNT, Area.CUT_CARD))
MOST = piles_of(proved=True, black=39, green=39, red=39, white=40)


def states(table):
    down = wagers_down(ordinary(table))
    for seat, offer in product(range(1, table.game.seats + 1), (CASH, MIXED)):
        yield down.with_seat(seat, offer=offer)._replace(incoming=MOST if offer is CASH else CASH, outgoing=MOST)
    yield down._replace(incoming=piles_of(black=20, green=40, red=40, white=40), slip=SLIP)
    for layout in (down, Layout(table)):
        yield layout._replace(tray_count=TRAY, slip=SLIP)
    for cut_card in CutCard:
        yield (crowded(table) if cut_card is CutCard.OUT else down)._replace(cut_card=cut_card)


def stacks(plan, spot):
    return [piece for piece in plan.pieces if piece.art.name == "piles" and piece.key[:2] == (spot.whole, spot.card)]


def heights(plan, spot):
    return [len(piece.art.details[0][0]) for piece in stacks(plan, spot)]


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("game", GAMES)
def test_each_place_can_be_touched_and_hides_no_other_nor_any_wager_or_card(library, game, size):
    bare = planned(Layout(library.table(game)), *size)
    for layout in states(library.table(game)):
        plan = planned(layout, *size)
        assert plan.printed == bare.printed
        places = {spot: box for spot, box in plan.places.items() if spot.area in LAID_OVER}
        in_play = [each.box for each in plan.pieces if each.layer >= Layer.CARDS and each.key[0].area not in LAID_OVER]
        in_play += [plan.places[Spot(area)] for area in (Area.TRAY, Area.DROP_BOX, Area.TOKE_BOX, Area.FLOOR)]
        for spot, box in places.items():
            assert within(box, places[spot.whole] if spot.card is not None else Box(0, 0, *size))
            assert not any(overlap(box, other) for other in in_play), spot
            touch = plan.touch_at(*pixel_of(plan, spot))
            assert spot in (touch.spot, touch.spot.whole)
            assert touch.seat == spot.seat
            assert describe(layout, spot)
        pairs = [(a, b) for (a, one), (b, other) in combinations(places.items(), 2) if overlap(one, other)]
        assert [(a, b) for a, b in pairs if a not in (b.whole, Spot(Area.DECKS))] == []


@pytest.mark.parametrize("game", GAMES)
def test_every_chip_and_bill_is_drawn_in_its_own_place_and_no_stack_hides_another(library, game):
    for layout in states(library.table(game)):
        plan = planned(layout, *TRAINER)
        for spot in (spot for spot in plan.places if spot.card is None):
            for index, pile in enumerate(layout.heap_at(spot).piles):
                drawn = stacks(plan, spot._replace(card=index))
                assert Counter(chip for piece in drawn for chip in piece.art.details[0][0]) == Counter(pile.chips)
                assert all(within(piece.box, plan.places[spot._replace(card=index)]) for piece in drawn)
                standing = [piece.box for piece in drawn if len(piece.art.details[0][0]) > 1]
                assert not any(overlap(*pair) for pair in combinations(standing, 2))
        bills = [piece for piece in plan.pieces if piece.art.name == "bill"]
        assert tuple(piece.art.details[0] for piece in bills) == layout.incoming.bills
        assert all(within(piece.box, plan.places[IN]) and piece.box.width >= 60 for piece in bills)
        assert not any(overlap(one.box, other.box) for one, other in combinations(bills, 2))


def test_chips_stand_in_twenties_until_they_are_proved_in_fours_or_fives_with_the_rest_spread(library):
    table = library.table("lucky-ladies")
    layout = Layout(table, incoming=piles_of(red=27), outgoing=piles_of(proved=True, green=11, red=12))
    plan = planned(layout, *TRAINER)
    assert heights(plan, IN._replace(card=0)) == [20, 7]
    assert [heights(plan, OUT._replace(card=pile)) for pile in (0, 1)] == [[4, 4, 1, 1, 1], [5, 5, 1, 1]]
    assert plan.places[IN].middle[0] < 683 < plan.places[OUT].middle[0]
    counted = planned(Layout(table, tray_count=piles_of(green=50, red=26)), *TRAINER)
    assert [heights(counted, COUNT._replace(card=pile)) for pile in (0, 1)] == [[20, 20, 4, 4, 1, 1], [20, 5, 1]]


@pytest.mark.parametrize("game", GAMES)
def test_a_mixed_stack_and_the_whole_tray_are_as_large_as_a_side_wager(library, game):
    down = wagers_down(ordinary(library.table(game)))
    for layout, spot in (
        (down.with_seat(1, offer=MIXED), Spot(Area.OFFER, 1)),
        (Layout(down.table, tray_count=TRAY), COUNT),
    ):
        assert stacks(planned(layout, *TRAINER), spot._replace(card=0))[0].box.width >= 32


def test_both_mats_are_out_whenever_money_is_unless_the_tray_is_counted(library):
    down = wagers_down(ordinary(library.table("ride-free-wa")))
    layouts = down, down.with_seat(2, offer=CASH), down._replace(outgoing=MOST), down._replace(tray_count=TRAY)
    mats = [{IN, OUT} & set(planned(layout, *TRAINER).places) for layout in layouts]
    assert mats == [set(), {IN, OUT}, {IN, OUT}, set()]


@pytest.mark.parametrize("cut_card", [CutCard.BESIDE_DECKS, CutCard.IN_DECKS, CutCard.CUT])
def test_the_decks_have_four_quarters_from_the_front(library, cut_card):
    plan = planned(Layout(library.table("lucky-ladies"), cut_card=cut_card), *TRAINER)
    quarters = [plan.places[Spot(Area.DECKS, card=index)] for index in range(4)]
    words = {piece.art.details[0]: piece.box for piece in plan.pieces if piece.art.name == "print"}
    assert quarters == sorted(quarters)
    assert words["FRONT"].right < quarters[0].right < quarters[3].x < words["BACK"].x
    assert not any(overlap(plan.places[CUT_CARD], quarter) for quarter in quarters)


@pytest.mark.parametrize("game", GAMES)
def test_the_arrow_keys_reach_what_is_out_and_nothing_under_it(library, game):
    down = wagers_down(ordinary(library.table(game)))
    for layout, wanted in (
        (down.with_seat(3, offer=CASH)._replace(slip=SLIP), {IN, OUT, Spot(Area.OFFER, 3), Spot(Area.SLIP)}),
        (down._replace(cut_card=CutCard.CUT), {CUT_CARD, *(Spot(Area.DECKS, card=index) for index in range(4))}),
    ):
        stops = cursor.stops(planned(layout, *TRAINER), layout)
        reached, waiting = set(), [Spot(Area.SHOE)]
        while waiting:
            if (spot := waiting.pop()) not in reached:
                reached.add(spot)
                waiting += [cursor.step(stops, spot, stops[spot], *way) for way in ((1, 0), (-1, 0), (0, 1), (0, -1))]
        assert wanted <= reached
        assert Spot(Area.DEALER) not in reached


@pytest.mark.parametrize("game", GAMES)
def test_every_table_has_a_toke_box_and_a_drop_box(library, game):
    places = planned(Layout(library.table(game)), *TRAINER).places
    assert min(min(places[Spot(area)][2:]) for area in (Area.TOKE_BOX, Area.DROP_BOX)) >= 32


def test_the_words_give_no_count_no_total_and_nothing_of_a_slip_that_is_face_down(library):
    down = wagers_down(ordinary(library.table("lucky-ladies"))).with_seat(1, offer=CASH).with_seat(2, offer=MIXED)
    layout = down._replace(incoming=Heap(CASH.bills[1:3]), outgoing=piles_of(green=6, red=3), slip=SLIP)
    assert [
        describe(layout, spot) for spot in (IN, OUT, OUT._replace(card=1), Spot(Area.OFFER, 1), Spot(Area.OFFER, 2))
    ] == [
        "Coming in: a $100 bill, a $50 bill",
        "Going out: green chips, red chips",
        "Going out: red chips",
        "Seat 1, the player's money: cash",
        "Seat 2, the player's money: mixed chips",
    ]
    assert describe(layout, Spot(Area.SLIP)).endswith("pink $95, white $80, total $17,345")
    assert describe(layout._replace(slip=SLIP._replace(face_up=False)), Spot(Area.SLIP)) == "Opener slip: face down"
