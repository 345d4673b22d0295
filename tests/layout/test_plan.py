import subprocess
import sys
from itertools import combinations, product

import pytest

from dealerpad.engine.cards import DECK
from dealerpad.engine.chips import CHIPS, STACK_HEIGHT, worth
from dealerpad.engine.games import GAMES
from dealerpad.engine.money import Money
from dealerpad.engine.wagers import Wager
from dealerpad.layout.from_round import stack_of
from dealerpad.layout.layout import LaidBet, LaidCard, LaidHand, LaidSeat, Layout
from dealerpad.layout.plan import cursor
from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.fans import lay_cards
from dealerpad.layout.plan.pieces import Group, Layer
from dealerpad.layout.plan.table import plan_table
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot
from tests.layout.aim import pixel_of
from tests.layout.layouts import CALLS, PART_CARDS, bet, called, crowded, ordinary, planned

SIZES = [(950, 600), (1340, 520), (1900, 950), (700, 640)]


def overlap(one, other):
    return min(one.right, other.right) - max(one.x, other.x) > 0.1 and (
        min(one.bottom, other.bottom) - max(one.y, other.y) > 0.1
    )


def within(inner, outer):
    margins = inner.x - outer.x, inner.y - outer.y, outer.right - inner.right, outer.bottom - inner.bottom
    return min(inner.width, inner.height) > 0 and min(margins) >= -0.1


def plans(table):
    for size, focus in product(SIZES, (None, 1, 4)):
        for layout in (crowded(table), ordinary(table, [1], settled=True), ordinary(table, [2, 3, 6]), Layout(table)):
            yield layout, planned(layout, *size, focus=focus)
        for layout in (called(table), called(table, ("21",), PART_CARDS, DECK[:1], CALLS[-1])):
            yield layout, planned(layout, *size, focus=focus)


@pytest.mark.parametrize("game", GAMES)
def test_no_two_places_overlap_and_all_are_in_view(library, game):
    for _, plan in plans(library.table(game)):
        places = [(spot, box) for spot, box in plan.places.items() if spot.card is None]
        view = Box(0, 0, plan.frame.width, plan.frame.height)
        assert [spot for spot, box in places if not within(box, view) or min(box.width, box.height) <= 0] == []
        assert [(a, b) for (a, one), (b, other) in combinations(places, 2) if overlap(one, other)] == []


@pytest.mark.parametrize("game", GAMES)
def test_everything_lies_in_its_own_place_and_nothing_covers_chips(library, game):
    for layout, plan in plans(library.table(game)):
        under = {hand_spot(s.number, n) for s in layout.seats for n, hand in enumerate(s.hands, 1) if hand.under_wager}
        lying = {}
        for piece in plan.pieces:
            if piece.layer >= Layer.CARDS:
                spot = piece.key[0]
                place = (
                    wager_spot(spot.seat, Wager.MAIN, spot.hand)
                    if spot in under and piece.layer < Layer.CHIPS
                    else spot
                )
                assert within(piece.box, plan.places[place]), piece.key
            if piece.layer >= Layer.CHIPS:
                lying.setdefault(place, []).append(piece)
        for pieces in lying.values():
            assert [(a.key, b.key) for a, b in combinations(pieces, 2) if overlap(a.box, b.box)] == []


@pytest.mark.parametrize("game", GAMES)
def test_every_wager_has_a_spot_at_every_seat_and_each_place_can_be_clicked(library, game):
    table = library.table(game)
    for layout in (Layout(table), ordinary(table, [1]), crowded(table)):
        plan = planned(layout, 950, 600)
        for seat, wager in product(range(1, table.game.seats + 1), table.wagers):
            assert wager_spot(seat, wager) in plan.places
        for spot in plan.places:
            found = plan.spot_at(*pixel_of(plan, spot))
            assert spot in (found, found.whole)


@pytest.mark.parametrize("game", GAMES)
@pytest.mark.parametrize("up", [(), PART_CARDS[:1]])
def test_a_call_with_no_cards_is_a_plaque_that_stands_for_its_hand(library, game, up):
    table = library.table(game)
    plan = planned(called(table, dealer=up), 950, 600)
    plaques = [piece for piece in plan.pieces if piece.art.name == "plaque"]
    calls = CALLS[-1:] if table.game.is_poker else CALLS
    wanted = {hand_spot(3, number): call for number, call in enumerate(calls, 1)}
    found = {plan.spot_at(*piece.box.middle): piece.art.details[0] for piece in plaques}
    assert found == {Spot(Area.DEALER): "Does not qualify", **wanted}
    assert min(min(piece.box.width, piece.box.height) for piece in plaques) > 45
    cards = [piece for piece in plan.pieces if piece.art.name == "card"]
    assert len(cards) == len(up)
    assert not any(overlap(card.box, plaque.box) for card, plaque in product(cards, plaques))


@pytest.mark.parametrize("game", GAMES)
def test_a_wager_with_no_amount_has_its_tag_and_no_chips(library, game):
    table = library.table(game)
    pieces = planned(called(table), 950, 600).pieces
    assert {piece.key[0].wager for piece in pieces if piece.art.name == "tag"} == set(table.wagers)
    assert [piece for piece in pieces if piece.art.name in ("piles", "figure")] == []


def index_of(piece):
    """Where the rank and suit are printed on a card, from its size and the way that it is turned."""
    _, turn, in_row = piece.art.details
    x, y, width, height = piece.box
    unit = min(width, height)
    across, down = (0.75 * unit, 0.39 * unit) if in_row else (0.37 * unit, 0.74 * unit)
    if turn == 90:
        return Box(x + width - down, y, down, across)
    return Box(x, y + height - across, down, across) if turn else Box(x, y, across, down)


@pytest.mark.parametrize("room", [(30, 120), (120, 90), (70, 110), (300, 60)])
def test_rank_and_suit_stay_uncovered_in_a_hand_of_any_length(room):
    for count, doubles in product(range(1, 22), range(4)):
        cards = [LaidCard(card, sideways=at >= max(2, count - doubles)) for at, card in enumerate(DECK[:count])]
        group = Group()
        lay_cards(group, hand_spot(1), cards, Box(0, 0, *room), 90)
        assert all(within(piece.box, Box(0, 0, *room)) for piece in group.pieces)
        assert not any(overlap(index_of(low), high.box) for low, high in combinations(group.pieces, 2))


def card_width(plan, seat):
    return plan.places[hand_spot(seat)._replace(card=0)].width


def test_the_focus_seat_is_enlarged_and_a_lone_seat_is_large(library):
    table = library.table("ride-free-wa")
    plan = planned(crowded(table), 950, 600, focus=4)
    assert card_width(plan, 4) > 1.5 * card_width(plan, 3)
    alone = planned(ordinary(table, [1]), 950, 600, focus=1)
    assert card_width(alone, 1) >= 0.9 * alone.places[Spot(Area.DEALER, card=0)].width
    assert next(piece.box.width for piece in alone.pieces if piece.key == (wager_spot(1, Wager.MAIN), "chips", 0)) >= 45


@pytest.mark.parametrize("seats", [[4], [1], [3, 5], [2, 3, 6]])
@pytest.mark.parametrize("game", ["ride-free-wa", "ride-free-nv", "lucky-ladies", "players-edge-21"])
def test_a_hand_lies_in_front_of_its_player_and_is_not_much_larger_than_the_dealers(library, game, seats):
    plan = planned(ordinary(library.table(game), seats), 1030, 703)
    for seat in seats:
        assert plan.places[hand_spot(seat)].middle[0] == pytest.approx(plan.places[Spot(Area.SEAT, seat)].middle[0])
        assert card_width(plan, seat) < 1.2 * plan.places[Spot(Area.DEALER, card=0)].width


def test_a_sensors_light_shows_round_its_chip(library):
    spot = wager_spot(4, Wager.JACKPOT_1)
    layout = Layout(library.table("lucky-ladies"), seats=(LaidSeat(4, bets={spot.wager: bet(1)}),))
    boxes = {piece.key: piece.box for piece in planned(layout, 950, 600).pieces}
    assert within(boxes[spot, "chips", 0], boxes[spot, "spot"].inset(boxes[spot, "spot"].width * 0.1))


def test_the_table_is_seen_from_the_dealers_place(library):
    places = planned(ordinary(library.table("ride-free-wa")), 950, 600).places
    seats = [places[Spot(Area.SEAT, number)].x for number in range(1, 8)]
    assert seats == sorted(seats)
    assert places[Spot(Area.SHOE)].x < places[Spot(Area.DEALER)].x < places[Spot(Area.DISCARDS)].x
    assert places[Spot(Area.LAMMERS, 1, hand=1)].x >= places[wager_spot(1, Wager.MAIN)].right - 0.1
    assert places[Spot(Area.SILVER_STACK_LAMMERS, 1)].y >= places[wager_spot(1, Wager.SILVER_STACK)].bottom - 0.1


def test_dealing_and_paying_move_no_betting_spot(library):
    table = library.table("lucky-ladies")
    bare = Layout(table, seats=tuple(LaidSeat(number) for number in range(1, 8)))
    before, after = (planned(layout, 950, 600).places for layout in (bare, ordinary(table, settled=True)))
    assert all(after[spot] == box for spot, box in before.items() if spot.area is Area.WAGER)


@pytest.mark.parametrize("ink", [False, True])
def test_every_chip_is_drawn_in_piles_of_twenty_at_most(library, ink):
    stack = stack_of(Money(47_638))
    layout = Layout(library.table("lucky-ladies"), seats=(LaidSeat(1, (LaidHand(bet=LaidBet((stack,))),)),))
    (piles,) = [p.art.details[0] for p in planned(layout, 950, 600, ink=ink).pieces if p.art.name == "piles"]
    assert sum(map(worth, piles)) == 47_638
    assert max(map(len, piles)) <= STACK_HEIGHT
    assert not ink or all(len(set(pile)) == 1 for pile in piles)


def test_a_busted_hand_lies_face_down_under_its_wager(library):
    hand = LaidHand(tuple(LaidCard(card) for card in DECK[:3]), bet(25), under_wager=True)
    plan = planned(Layout(library.table("ride-free-wa"), seats=(LaidSeat(1, (hand, LaidHand())),)), 950, 600)
    cards = [piece for piece in plan.pieces if piece.art.name == "card"]
    (chips,) = [piece for piece in plan.pieces if piece.art.name == "piles"]
    assert [card.art.details[0] for card in cards] == [None] * 3
    assert any(overlap(card.box, chips.box) and card.layer < chips.layer for card in cards)


def test_picked_cards_are_pushed_toward_the_players(library):
    places = planned(crowded(library.table("daredevil-poker")), 950, 600).places
    assert places[Spot(Area.DEALER, card=4)].y < places[Spot(Area.DEALER, card=5)].y - 5


def test_a_wager_that_is_not_on_offer_is_still_shown(library):
    layout = Layout(library.table("ride-free-nv"), seats=(LaidSeat(2, bets={Wager.TOP_3: bet(5)}),))
    assert wager_spot(2, Wager.TOP_3) in planned(layout, 950, 600).places


def test_one_changed_seat_leaves_the_other_groups_as_they_were(library):
    layout = ordinary(library.table("ride-free-wa"))
    changed = layout._replace(seats=(layout.seats[0]._replace(says="Hit"), *layout.seats[1:]))
    before, after = (planned(each, 950, 600).groups for each in (layout, changed))
    assert sum(one is not other for one, other in zip(before, after, strict=True)) == 1


@pytest.mark.parametrize("game", GAMES)
def test_the_arrow_keys_reach_every_stop(library, game):
    table = library.table(game)
    for layout, size in ((crowded(table), SIZES[0]), (ordinary(table, [1]), SIZES[0]), (ordinary(table), SIZES[1])):
        stops = cursor.stops(planned(layout, *size, focus=3), layout)
        reached, waiting = set(), [Spot(Area.SHOE)]
        while waiting:
            if (spot := waiting.pop()) not in reached:
                reached.add(spot)
                waiting += [cursor.step(stops, spot, stops[spot], *way) for way in ((1, 0), (-1, 0), (0, 1), (0, -1))]
        assert set(stops) - reached == set()


def test_the_tray_has_the_high_chips_in_the_middle_and_no_chip_lies_outside_it(library):
    plan = planned(Layout(library.table("lucky-ladies")), 950, 600)
    tray = plan.places[Spot(Area.TRAY)]
    chips = [plan.chip_at(*tube.middle) for tube in tray.columns(10)]
    assert set(chips) == set(CHIPS)
    assert chips.index(max(CHIPS)) in (4, 5)
    assert plan.chip_at(tray.x - 1, tray.middle[1]) is None


def test_words_take_the_width_that_the_measure_gives_them(library):
    layout = Layout(library.table("lucky-ladies"), (LaidCard(DECK[6]), LaidCard(DECK[7])), "17")
    plans = (plan_table(layout, 950, 600, measure) for measure in (lambda words: 1, lambda words: 3))
    narrow, wide = (piece.box.width for plan in plans for piece in plan.pieces if piece.art.name == "figure")
    assert narrow < wide


def test_the_plan_loads_no_qt():
    modules = "dealerpad.layout.plan.halos, dealerpad.layout.plan.cursor, dealerpad.layout.spot_words"
    subprocess.run([sys.executable, "-c", f"import sys, {modules}; sys.exit('PySide6' in sys.modules)"], check=True)
