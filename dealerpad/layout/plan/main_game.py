"""The main game at one seat: the wagers and the cards, in blackjack and in poker."""

from dealerpad.engine.wagers import Wager
from dealerpad.layout.layout import LaidCard, LaidHand, LaidSeat
from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.bets import Sizes, lay_bet, lay_hand_lammers, lay_side_bet, worded
from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.fans import card_width, lay_cards, lay_plaque
from dealerpad.layout.plan.pieces import Group, Layer, Measure, Piece
from dealerpad.layout.plan.proportions import CARD_SHAPE
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot


def lay_blackjack(
    group: Group, seat: LaidSeat, room: Box, scale: float, card: float, sizes: Sizes, *, lammers: bool
) -> None:
    """`card` is the widest that a card is drawn."""
    hands = seat.hands or (LaidHand(),)
    room = room.at_most(len(hands) * scale * 4.4, scale * 4.6, 0)
    for number, (hand, column) in enumerate(zip(hands, room.columns(len(hands)), strict=True), 1):
        column = column.at_most(column.width - (min(6, column.width * 0.06) if len(hands) > 1 else 0), column.height)
        bet_room, cards_room = column.cut_top(min(column.height * 0.44, scale * 1.7, column.width * 1.5))
        _main_bet(group, seat.number, number, hand, bet_room, sizes, lammers or hand.bet.lammers > 0)
        spot = hand_spot(seat.number, number)
        group.places[spot] = cards_room
        # Split hands keep to one size of card for their first few cards.
        largest = min(card, max(column.width * 0.56, sizes.line * 3)) if len(hands) > 1 else card
        if hand.call and not hand.cards:
            lay_plaque(group, spot, hand.call, cards_room.inset(1), card, sizes.measure)
        else:
            _cards_and_call(group, spot, () if hand.under_wager else hand.cards, hand.call, cards_room, largest, sizes)


def _main_bet(group: Group, seat: int, number: int, hand: LaidHand, room: Box, sizes: Sizes, lammers: bool) -> None:
    spot, bet = wager_spot(seat, Wager.MAIN, number), hand.bet
    room = room.cut_bottom(room.height * 0.03)[0]
    width = min(room.height * 0.86, room.width * (0.66 if lammers else 0.9))
    ring = room.at_most(width, width, 1)
    if lammers:
        # Lammers go to the right of the wager, and get more of the room where they are all that the hand rides on.
        alone = bet.lammers and not (bet.stacks or bet.paid)
        share = min(room.width * (0.55 if alone else 0.3 if bet.lammers else 0.2), sizes.chip)
        reach = sizes.chip * (len(bet.stacks) + bool(bet.paid)) * 0.6
        left = min(room.width - share, room.width / 2 + max(width / 2 + 2, reach))
        room, beside = room.cut_left(left)
        width = min(width, room.width)
        ring = Box(min(ring.x, room.right - width), ring.bottom - width, width, width)
        lay_hand_lammers(group, Spot(Area.LAMMERS, seat, hand=number), bet.lammers, beside.cut_left(share)[0], ring)
    group.places[spot] = room
    if number == 1 or bet.stacks:
        covered = bool(bet.stacks or bet.paid or hand.under_wager or number > 1)
        group.pieces.append(Piece((spot, "spot"), ring, drawings.SPOT(Wager.MAIN, covered)))
    else:
        group.pieces.append(Piece((spot, "spot"), ring.inset(width * 0.12), drawings.SPLIT_SPOT()))
    if hand.under_wager:
        backs = [LaidCard(laid.card, face_up=False) for laid in hand.cards]
        under = Box(room.x, ring.y, room.width, ring.height).at_most(width * 1.6, width)
        places = dict(group.places)
        lay_cards(group, hand_spot(seat, number), backs, under, width / CARD_SHAPE)
        group.places = places  # a click there means the wager on top
        sizes = sizes._replace(chip=min(sizes.chip, width * 0.6))
    lay_bet(group, spot, bet, room, ring, sizes)


def _cards_and_call(
    group: Group, spot: Spot, cards: tuple[LaidCard, ...], call: str, room: Box, largest: float, sizes: Sizes
) -> None:
    line = min(sizes.line, room.height * 0.2)
    bottom = lay_cards(group, spot, cards, room.cut_bottom(line + 2)[0].inset(1), largest)
    if call:
        box = worded(Box(room.x, bottom + 2, room.width, line), call, room.middle[0], sizes.measure)
        group.pieces.append(Piece((spot, "call"), box, drawings.FIGURE(call), Layer.WORDS))


def lay_poker(group: Group, seat: LaidSeat, room: Box, scale: float, card: float, sizes: Sizes) -> None:
    room = room.at_most(scale * 6.4, scale * 5.4, 0)
    bets, cards = room.cut_top(min(room.height * 0.4, scale * 1.55))
    ante, rest = bets.at_most(scale * 3.6, bets.height).cut_left(min(bets.width, scale * 3.6) * 0.46)
    equals, odds = rest.cut_left(rest.width - ante.width)
    for wager, cell in ((Wager.ANTE, ante), (Wager.ODDS, odds)):
        lay_side_bet(group, wager_spot(seat.number, wager), wager, seat.bets.get(wager), cell, sizes)
    sign = equals.at_most(equals.width, equals.width * 1.6)
    group.pieces.append(Piece((seat.number, "equals"), sign, drawings.PRINT("=")))
    _poker_cards(group, seat, cards, card * 0.88, min(sizes.line, cards.height * 0.14), sizes.measure)


def _poker_cards(group: Group, seat: LaidSeat, room: Box, largest: float, line: float, measure: Measure) -> None:
    """The seven cards have the room until they are set, and then Play and Don't Play have it."""
    hand, spot = (seat.hands or (LaidHand(),))[0], hand_spot(seat.number)
    is_set = bool(seat.play or seat.dont_play)
    if hand.cards or not is_set:
        held, boxes = room.cut_top(room.height * (0.42 if is_set else 0.74))
        group.places[spot] = held
        lay_cards(group, spot, hand.cards, held.cut_bottom(line + 2 if hand.call else 1)[0].inset(1), largest)
        call = held.cut_bottom(line + 1)[1].cut_top(line)[0]
    else:
        boxes, call = room.cut_bottom(line + 2)
        group.places[spot], call = call, call.cut_top(2)[1]
    if hand.call and not (hand.cards or is_set):
        lay_plaque(group, spot, hand.call, group.places[spot].inset(2), largest, measure)
    elif hand.call:
        group.pieces.append(Piece((spot, "call"), call, drawings.FIGURE(hand.call), Layer.WORDS))
    counts = len(seat.play), len(seat.dont_play)
    ways = [boxes.cut_left(boxes.width * (counts[0] + 2) / (sum(counts) + 4)), boxes.cut_top(boxes.height / 2)]

    def smaller_card(way: tuple[Box, Box]) -> float:
        rooms = (_in_poker_box(box, line)[1] for box in way)
        return min(card_width(count, inner, largest) for count, inner in zip(counts, rooms, strict=True))

    play, dont_play = max(ways, key=smaller_card) if is_set else ways[0]
    for area, cards, box in ((Area.PLAY, seat.play, play), (Area.DONT_PLAY, seat.dont_play, dont_play)):
        _poker_box(group, Spot(area, seat.number), cards, box, largest, line)


def _in_poker_box(box: Box, line: float) -> tuple[Box, Box]:
    """The box's name, and the room for its cards."""
    return box.inset(3).cut_top(min(line * 0.8, box.height * 0.2))


def _poker_box(group: Group, spot: Spot, cards: tuple[LaidCard, ...], box: Box, largest: float, line: float) -> None:
    group.places[spot] = box
    box, words = box.inset(1), spot.area.value.upper()
    group.pieces.append(Piece((spot, "box"), box, drawings.BOX("" if cards else words, line)))
    if cards:
        name, room = _in_poker_box(group.places[spot], line)
        group.pieces.append(Piece((spot, "name"), name, drawings.PRINT(words)))
        lay_cards(group, spot, cards, room, largest)
