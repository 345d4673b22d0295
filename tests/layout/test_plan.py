import subprocess
import sys
from dataclasses import replace
from itertools import combinations, groupby, pairwise, product

import pytest

from dealerpad.engine.cards import DECK
from dealerpad.engine.chips import CHIPS, STACK_HEIGHT, worth
from dealerpad.engine.games import GAMES
from dealerpad.engine.money import Money
from dealerpad.engine.settle import settle
from dealerpad.engine.wagers import Wager
from dealerpad.files.rounds import read_round
from dealerpad.layout.from_round import lay_out, stack_of
from dealerpad.layout.layout import LaidBet, LaidCard, LaidHand, LaidSeat, Layout
from dealerpad.layout.plan import cursor
from dealerpad.layout.plan.box import Box, around
from dealerpad.layout.plan.fans import Spread, lay_cards
from dealerpad.layout.plan.pieces import Group, Layer
from dealerpad.layout.plan.table import plan_table
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot
from tests.layout.aim import pixel_of
from tests.layout.layouts import CALLS, PART_CARDS, bet, called, crowded, ordinary, overlap, planned, within

TRAINER, CALCULATOR = (1366, 540), (970, 355)
BLACKJACK_GAMES = [key for key, game in GAMES.items() if not game.is_poker]
SIZES = [TRAINER, CALCULATOR, (1920, 1080), (700, 640)]


def plans(table):
    for size, enlarged in product(SIZES, ((), (3,))):
        for layout in (crowded(table), ordinary(table, [1], settled=True), ordinary(table, [2, 3, 6]), Layout(table)):
            yield layout, planned(layout, *size, enlarged=enlarged)
        for layout in (called(table), called(table, ("21",), PART_CARDS, DECK[:1], CALLS[-1])):
            yield layout, planned(layout, *size, enlarged=enlarged)


@pytest.mark.parametrize("game", GAMES)
def test_no_two_places_overlap_and_all_are_in_view(library, game):
    for _, plan in plans(library.table(game)):
        places = [(spot, box) for spot, box in plan.places.items() if spot.card is None]
        view = around(Box(0, 0, plan.frame.width, plan.frame.height), *plan.panels.values())
        assert [spot for spot, box in places if not within(box, view) or min(box.width, box.height) <= 0] == []
        pairs = [(a, b) for (a, one), (b, other) in combinations(places, 2) if overlap(one, other)]
        # A poker hand that is not yet set is spread on its own Don't Play.
        assert [(a, b) for a, b in pairs if (a.area, b.area, a.seat) != (Area.DONT_PLAY, Area.HAND, b.seat)] == []


@pytest.mark.parametrize("game", GAMES)
def test_everything_lies_in_its_own_place_and_nothing_covers_chips(library, game):
    for layout, plan in plans(library.table(game)):
        under = {hand_spot(s.number, n) for s in layout.seats for n, hand in enumerate(s.hands, 1) if hand.under_wager}
        lying = {}
        for piece in plan.pieces:
            if piece.layer < Layer.CARDS or piece.key[1] == "afar":
                continue
            spot = piece.key[0]
            if layout.table.game.is_poker and spot.seat and piece.key[1] == "call":
                place = spot
                room = around(*(plan.places[Spot(area, spot.seat)] for area in (Area.PLAY, Area.DONT_PLAY)))
                assert within(piece.box, around(room, plan.places[spot]))
            else:
                place = (
                    wager_spot(spot.seat, Wager.MAIN, spot.hand)
                    if spot in under and piece.layer < Layer.CHIPS
                    else spot
                )
                room = plan.places[place]
                if piece.layer == Layer.WORDS:  # a split hand's words also reach over its own lammers
                    room = around(room, plan.places.get(Spot(Area.LAMMERS, spot.seat, hand=spot.hand), room))
                assert within(piece.box, room), piece.key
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
    plan = planned(called(table, dealer=up), *CALCULATOR, enlarged=(3,))
    plaques = [piece for piece in plan.pieces if piece.art.name == "plaque" and piece.key[1] != "afar"]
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
@pytest.mark.parametrize("spread", [Spread.ROW, Spread.STAIRS])
def test_rank_and_suit_stay_uncovered_in_a_hand_of_any_length(room, spread):
    for count, doubles in product(range(1, 22), range(4)):
        cards = [LaidCard(card, sideways=at >= max(2, count - doubles)) for at, card in enumerate(DECK[:count])]
        group = Group()
        lay_cards(group, hand_spot(1), cards, Box(0, 0, *room), 90, spread)
        assert all(within(piece.box, Box(0, 0, *room)) for piece in group.pieces)
        assert not any(overlap(index_of(low), high.box) for low, high in combinations(group.pieces, 2))


def card_width(plan, seat):
    return plan.places[hand_spot(seat)._replace(card=0)].width


def with_every_wager(table):
    """Player's Edge 21 has its awards as well."""
    is_edge = table.game.is_players_edge
    return replace(table, options=table.options._replace(super_bonus=is_edge, sevens_envy=is_edge))


def printed_at(plan, seat):
    """Each printed thing at a seat, by its name. Those of an enlarged seat are the ones in its panel."""
    return {piece.key[1]: piece for piece in plan.printed if isinstance(piece.key, tuple) and piece.key[0] == seat}


@pytest.mark.parametrize("game", GAMES)
def test_every_spot_is_32_pixels_across_in_the_trainer_and_at_the_calculators_seat(library, game):
    layout = Layout(with_every_wager(library.table(game)))
    for seat in range(1, layout.table.game.seats + 1):
        for plan in (planned(layout, *TRAINER), planned(layout, *CALCULATOR, enlarged=(seat,))):
            spots = {name: each.box for name, each in printed_at(plan, seat).items() if isinstance(name, Wager)}
            assert set(layout.table.wagers) <= set(spots)
            assert min(min(box.width, box.height) for box in spots.values()) >= 32
            assert all(within(box, plan.places[wager_spot(seat, wager)]) for wager, box in spots.items())


@pytest.mark.parametrize("game", GAMES)
def test_the_seats_are_alike_and_evenly_spaced(library, game):
    table = library.table(game)
    plan, shapes, lefts = planned(Layout(table), *TRAINER), [], []
    for seat in range(1, table.game.seats + 1):
        boxes = [piece.box for name, piece in printed_at(plan, seat).items() if name != "number"]
        shapes.append([side for box in boxes for side in (box.x - boxes[0].x, box.y - boxes[0].y, *box[2:])])
        lefts.append(boxes[0].x)
    assert all(shape == pytest.approx(shapes[0]) for shape in shapes)
    assert len({round(right - left, 3) for left, right in pairwise(lefts)}) == 1


@pytest.mark.parametrize("game", BLACKJACK_GAMES)
def test_two_cards_are_large_at_every_seat_and_stay_put_when_a_third_comes(library, game):
    def dealt(count):
        hand = LaidHand(tuple(map(LaidCard, DECK[:count])))
        seats = tuple(LaidSeat(number, (hand,)) for number in range(1, 8))
        return planned(Layout(with_every_wager(library.table(game)), seats=seats), *TRAINER).places

    one, two, three = dealt(1), dealt(2), dealt(3)
    for seat in range(1, 8):
        first, second = (hand_spot(seat)._replace(card=card) for card in (0, 1))
        assert two[first].width >= 50
        assert two[second].y > two[first].y
        assert (one[first], two[first], two[second]) == (two[first], three[first], three[second])


@pytest.mark.parametrize("game", BLACKJACK_GAMES)
def test_seven_seats_of_four_hands_keep_apart(library, game):
    plan = planned(crowded(library.table(game)), *TRAINER)
    seats = [around(*(each.box for each in group.pieces if each.art.name != "speech")) for group in plan.groups[3:]]
    assert len(seats) == 7
    assert min(right.x - left.right for left, right in pairwise(seats)) >= 14
    for seat, hand in product(range(1, 8), range(1, 5)):
        wager, cards = plan.places[wager_spot(seat, Wager.MAIN, hand)], plan.places[hand_spot(seat, hand)]
        assert cards.x <= wager.middle[0] <= cards.right


def test_a_touch_knows_its_seat_from_the_rail_to_the_band_and_in_a_close_up(library):
    layout = Layout(library.table("ride-free-wa"))
    plan = planned(layout, *TRAINER)
    for seat in range(1, 8):
        x, y = plan.places[wager_spot(seat, Wager.INSURANCE)].middle
        assert {plan.touch_at(x + aside, down).seat for aside in (-80, 0, 80) for down in (2, y / 2, y - 20)} == {seat}
        assert plan.touch_at(x, y + 40).seat is None
    near = planned(layout, *CALCULATOR, enlarged=(2,))
    assert near.touch_at(near.panels[2].x + 3, 340).seat == 2


def test_a_toke_lies_beside_its_wager_with_its_own_tag(library):
    table = library.table("lucky-ladies")
    round = read_round(
        "{table: lucky-ladies, dealer: 9s 8d, seats: [{seat: 3, bets: {main: 25}, tokes: {main: 5, lucky-ladies: 1},"
        " cards: Kh Qs}]}"
    )
    plan = planned(lay_out(round, settle(round)), *CALCULATOR, enlarged=(3,))
    shown = {piece.key: piece for piece in plan.pieces}
    main, ladies = wager_spot(3, Wager.MAIN), wager_spot(3, Wager.LUCKY_LADIES)
    assert table.paytables[Wager.LUCKY_LADIES].rows[-1].event == "Any 20"  # which pays 4 to 1
    tags = [shown[key].art.details[0] for key in ((main, "tag"), (main, "toke", "tag"), (ladies, "toke", "tag"))]
    assert tags == ["Pay $25", "Pay $5", "Pay $4"]
    assert shown[main, "toke", "chips"].box.width < shown[main, "chips", 0].box.width
    for spot in (main, ladies):
        boxes = [piece.box for key, piece in shown.items() if isinstance(key, tuple) and key[0] == spot]
        assert all(within(box, plan.places[spot]) for box in boxes)
        assert not any(overlap(*pair) for pair in combinations(boxes, 2))


@pytest.mark.parametrize("seats", [[4], [1], [3, 5], [2, 3, 6]])
@pytest.mark.parametrize("game", BLACKJACK_GAMES)
def test_a_hand_lies_in_front_of_its_player_and_is_not_much_larger_than_the_dealers(library, game, seats):
    plan = planned(ordinary(library.table(game), seats), 1030, 703)
    for seat in seats:
        assert plan.places[hand_spot(seat)].middle[0] == pytest.approx(plan.places[Spot(Area.SEAT, seat)].middle[0])
        assert card_width(plan, seat) < 1.2 * plan.places[Spot(Area.DEALER, card=0)].width


def test_a_sensors_light_shows_round_its_chip(library):
    spot = wager_spot(4, Wager.JACKPOT_1)
    layout = Layout(library.table("lucky-ladies"), seats=(LaidSeat(4, bets={spot.wager: bet(1)}),))
    boxes = {piece.key: piece.box for piece in planned(layout, 950, 600).pieces}
    assert within(boxes[spot, "chips", 0], boxes[spot, "light"].inset(boxes[spot, "light"].width * 0.1))


def test_the_table_is_seen_from_the_dealers_place(library):
    places = planned(ordinary(library.table("ride-free-wa")), 950, 600).places
    seats = [places[Spot(Area.SEAT, number)].x for number in range(1, 8)]
    assert seats == sorted(seats)
    assert places[Spot(Area.SHOE)].x < places[Spot(Area.DEALER)].x < places[Spot(Area.DISCARDS)].x
    assert places[Spot(Area.LAMMERS, 1, hand=1)].x >= places[wager_spot(1, Wager.MAIN)].right - 0.1
    assert places[Spot(Area.SILVER_STACK_LAMMERS, 1)].y >= places[wager_spot(1, Wager.SILVER_STACK)].bottom - 0.1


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
        stops = cursor.stops(planned(layout, *size), layout)
        reached, waiting = set(), [Spot(Area.SHOE)]
        while waiting:
            if (spot := waiting.pop()) not in reached:
                reached.add(spot)
                waiting += [cursor.step(stops, spot, stops[spot], *way) for way in ((1, 0), (-1, 0), (0, 1), (0, -1))]
        assert set(stops) - reached == set()


def test_the_tray_has_the_high_chips_in_the_middle_and_no_chip_lies_outside_it(library):
    plan = planned(Layout(library.table("lucky-ladies")), *TRAINER)
    tray = plan.places[Spot(Area.TRAY)]
    row = [plan.touch_at(x, tray.middle[1]).chip for x in range(int(tray.x) + 1, int(tray.right))]
    assert min(len(list(tube)) for _, tube in groupby(row)) >= 32
    chips = [plan.touch_at(*tube.middle).chip for tube in tray.columns(10)]
    assert set(chips) == set(CHIPS)
    assert chips.index(max(CHIPS)) in (4, 5)
    assert plan.touch_at(tray.x - 1, tray.middle[1]).chip is None


def test_words_take_the_width_that_the_measure_gives_them(library):
    layout = Layout(library.table("lucky-ladies"), (LaidCard(DECK[6]), LaidCard(DECK[7])), "17")
    plans = (plan_table(layout, 950, 600, measure) for measure in (lambda words: 1, lambda words: 3))
    narrow, wide = (piece.box.width for plan in plans for piece in plan.pieces if piece.art.name == "figure")
    assert narrow < wide


def test_the_plan_loads_no_qt():
    modules = "dealerpad.layout.plan.halos, dealerpad.layout.plan.cursor, dealerpad.layout.spot_words"
    subprocess.run([sys.executable, "-c", f"import sys, {modules}; sys.exit('PySide6' in sys.modules)"], check=True)
