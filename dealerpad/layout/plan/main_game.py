"""The main game at one seat: the wagers and the cards, in blackjack and in poker."""

from dealerpad.engine.wagers import Wager
from dealerpad.layout.layout import LaidCard, LaidHand, LaidSeat
from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.bets import Sizes, lay_bet, lay_hand_lammers, worded
from dealerpad.layout.plan.box import Box, around
from dealerpad.layout.plan.fans import Spread, lay_cards, lay_plaque
from dealerpad.layout.plan.pieces import Group, Layer, Piece
from dealerpad.layout.plan.proportions import CARD_SHAPE
from dealerpad.layout.plan.seat_print import SeatPrint
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot


def lay_blackjack(group: Group, printed: SeatPrint, seat: LaidSeat, sizes: Sizes) -> None:
    hands = seat.hands or (LaidHand(),)
    count = len(hands)
    sizes = sizes._replace(line=min(sizes.line, printed.cards.width / count * 0.28))

    def columns(row: Box) -> list[Box]:
        """Split hands keep close together, so that they are not taken for a neighbor's."""
        width = min(row.width * (0.96 if count > 1 else 1), count * printed.card * 3.2)
        return [box.at_most(box.width * (0.96 if count > 1 else 1), box.height) for box in _middle(row, width, count)]

    for number, (hand, bets, cards) in enumerate(
        zip(hands, columns(printed.bets), columns(printed.cards), strict=True)
    ):
        _main_bet(group, printed, number + 1, hand, bets, sizes, is_split=count > 1)
        spot = hand_spot(seat.number, number + 1)
        group.places[spot] = cards
        if hand.call and not hand.cards:
            lay_plaque(group, spot, hand.call, cards.inset(1), printed.card, sizes.measure)
            continue
        room = cards.cut_bottom(sizes.line + 1)[0].inset(1)
        foot = lay_cards(group, spot, () if hand.under_wager else hand.cards, room, printed.card, Spread.STAIRS)
        _lay_call(group, spot, hand.call, Box(cards.x, foot + 1, cards.width, sizes.line), sizes)


def _middle(row: Box, width: float, count: int) -> list[Box]:
    return row.at_most(width, row.height).columns(count)


def _lay_call(group: Group, spot: Spot, call: str, line: Box, sizes: Sizes) -> None:
    if call:
        box = worded(line, call, line.middle[0], sizes.measure)
        group.pieces.append(Piece((spot, "call"), box, drawings.FIGURE(call), Layer.WORDS))


def _main_bet(
    group: Group, printed: SeatPrint, number: int, hand: LaidHand, room: Box, sizes: Sizes, *, is_split: bool
) -> None:
    """One hand's wager stands on the printed circle. After a split each stands over its own cards."""
    seat, bet, ring = printed.number, hand.bet, printed.ring
    spot, lammers = wager_spot(seat, Wager.MAIN, number), printed.offer.lammers or bet.lammers > 0
    if lammers:
        # Lammers go to the right of the wager, and get more of the room where they are all that the hand rides on.
        alone = bet.lammers and not (bet.stacks or bet.paid)
        share = min(room.width * (0.6 if alone else 0.38 if bet.lammers else 0.2), sizes.chip)
        wide = room.width - share if is_split else ring.right + 2 - room.x
        whole, (room, beside) = room, room.cut_left(wide)
        beside = beside.cut_left(min(beside.width, sizes.chip))[0]
        lay_hand_lammers(group, Spot(Area.LAMMERS, seat, hand=number), bet.lammers, beside, ring)
    else:
        whole = room
    if is_split:
        ring = Box(room.x, ring.y, room.width, ring.height).at_most(ring.width, ring.height)
    first = len(group.pieces)
    if hand.under_wager:
        backs = [LaidCard(laid.card, face_up=False) for laid in hand.cards]
        under = Group()  # whose places are dropped: a click there means the wager on top
        lay_cards(under, hand_spot(seat, number), backs, ring, ring.height / CARD_SHAPE)
        group.pieces += under.pieces
        sizes = sizes._replace(chip=min(sizes.chip, ring.width * 0.7))
    lay_bet(group, spot, bet, room, ring, sizes, words=whole if is_split else room, leftward=lammers)
    place = around(ring, *(piece.box for piece in group.pieces[first:]))
    group.places[spot] = room if is_split else place


def lay_poker(group: Group, printed: SeatPrint, seat: LaidSeat, sizes: Sizes) -> None:
    """The seven cards come as a packet. Face up and not yet set, they are spread across Don't Play."""
    hand, spot, gap = (seat.hands or (LaidHand(),))[0], hand_spot(seat.number), 2.5 * printed.scale
    rooms = {}
    for area, cards in ((Area.PLAY, seat.play), (Area.DONT_PLAY, seat.dont_play)):
        box = group.places[Spot(area, seat.number)] = printed.boxes[area]
        rooms[area] = box.inset(gap).cut_top(sizes.line * 0.8)[1]
        lay_cards(group, Spot(area, seat.number), cards, rooms[area], printed.card)
    is_set, is_up = bool(seat.play or seat.dont_play), any(card.face_up for card in hand.cards)
    place = printed.boxes[Area.HAND]
    if not is_set and (is_up or (hand.call and not hand.cards)):
        top = rooms[Area.DONT_PLAY].y
        place = Box(place.x, top, printed.cards.width, place.bottom - top)
    group.places[spot] = place
    if hand.call and not (hand.cards or is_set):
        lay_plaque(group, spot, hand.call, place.inset(1), printed.card, sizes.measure)
        return
    if is_up:
        lay_cards(group, spot, hand.cards, place.inset(1), printed.card)
    else:
        lay_cards(group, spot, hand.cards, place.inset(place.width * 0.05), printed.card, Spread.PACKET)
    box = printed.boxes[Area.PLAY if is_set else Area.DONT_PLAY]
    line = box.cut_top(sizes.line)[0].cut_left(sizes.line * (2.4 if is_set else 4.8))[1]
    if line.width > 0:
        _lay_call(group, spot, hand.call, line, sizes)
