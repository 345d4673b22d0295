"""What lies on one seat's print: side wagers, insurance, and what the player says."""

from functools import lru_cache

from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.layout.layout import LaidBet, LaidSeat
from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.bets import Sizes, lay_bet, lay_flat_bet, lay_lammers
from dealerpad.layout.plan.box import Box, around
from dealerpad.layout.plan.main_game import lay_blackjack, lay_poker
from dealerpad.layout.plan.pieces import Group, Layer, Measure, Piece
from dealerpad.layout.plan.proportions import SILVER_STACK_ROOM
from dealerpad.layout.plan.seat_print import Cell, SeatPrint
from dealerpad.layout.spots import Area, Spot, wager_spot


def seat_group(printed: SeatPrint, seat: LaidSeat, measure: Measure, ink: bool) -> Group:
    return _seat_group(printed, seat._replace(bets=dict(seat.bets)), measure, ink)  # the cache keeps a copy


@lru_cache(maxsize=48)
def _seat_group(printed: SeatPrint, seat: LaidSeat, measure: Measure, ink: bool) -> Group:
    group, sizes = Group(), Sizes(printed.ring.width * 0.8, printed.line, ink, measure)
    _lay_player(group, printed.room.rail, seat, measure)
    for wager, cell in printed.cells.items():
        bet = seat.bets.get(wager)
        if wager is Wager.ANTE and bet and bet.toke:  # which has the bare cloth on the Ante's left
            left = printed.room.body.x - printed.room.body.width * 0.03
            cell = cell._replace(room=cell.room._replace(x=left, width=cell.room.right - left))
        _lay_side_bet(group, wager_spot(seat.number, wager), bet, cell, sizes)
    if strip := printed.boxes.get(Area.SILVER_STACK_LAMMERS):
        spot, count = Spot(Area.SILVER_STACK_LAMMERS, seat.number), seat.bets.get(Wager.SILVER_STACK, LaidBet()).lammers
        group.places[spot] = strip
        lay_lammers(group, spot, strip.columns(max(SILVER_STACK_ROOM, count))[:count])
    if printed.offer.poker:
        lay_poker(group, printed, seat, sizes)
    else:
        _lay_insurance(group, printed, seat, sizes)
        lay_blackjack(group, printed, seat, sizes)
    _lay_strays(group, printed, seat, sizes)
    _place_toke(group, wager_spot(seat.number, Wager.ANTE if printed.offer.poker else Wager.MAIN))
    if seat.offer:
        from dealerpad.layout.plan.heaps import lay_heap  # no first screen has an offer or a signal

        spot = Spot(Area.OFFER, seat.number)
        group.places[spot] = printed.cards
        lay_heap(group, spot, seat.offer, printed.cards.inset(1), 52 * printed.scale)
    if seat.signal:
        from dealerpad.layout.plan.signals import lay_signal

        lay_signal(group, printed, seat, seat.signal)
    return group


def _place_toke(group: Group, wager: Spot) -> None:
    """Once its wager has a place, so that the toke's is on top."""
    keys = [(wager, "toke", part) for part in ("chips", "paid", "amount", "tag")]
    if boxes := [piece.box for piece in group.pieces if piece.key in keys]:
        group.places[Spot(Area.TOKE, wager.seat, wager.wager)] = around(*boxes)


def _lay_side_bet(group: Group, spot: Spot, bet: LaidBet | None, cell: Cell, sizes: Sizes) -> None:
    group.places[spot] = cell.place
    if bet is None:
        return
    share = 0.86
    if spot.wager in SENSORS:
        group.pieces.append(Piece((spot, "light"), cell.ring, drawings.SENSOR(spot.wager, True)))
        share = 0.68  # so that the light shows all round the chip
    lay_bet(group, spot, bet, cell.room, cell.ring, sizes._replace(chip=cell.ring.width * share))


def _lay_strays(group: Group, printed: SeatPrint, seat: LaidSeat, sizes: Sizes) -> None:
    """A wager that is not on offer has no spot. It lies on the seat's edge, with its name."""
    strays = [wager for wager in seat.bets if wager_spot(seat.number, wager) not in group.places]
    if not strays:
        return
    size = min(printed.cards.width * 0.26, printed.cards.height * 0.5)
    row = printed.cards.cut_bottom(size * 1.2)[1].cut_left(min(printed.cards.width, size * len(strays)))[0]
    for wager, place in zip(strays, row.columns(len(strays)), strict=True):
        spot, cell = wager_spot(seat.number, wager), Cell.of(place, size * 0.24)
        name = place.cut_bottom(size * 0.24)[1]
        group.pieces.append(Piece((spot, "name"), name, drawings.FIGURE(wager.label), Layer.WORDS))
        _lay_side_bet(group, spot, seat.bets[wager], cell, sizes)


def _lay_insurance(group: Group, printed: SeatPrint, seat: LaidSeat, sizes: Sizes) -> None:
    spot, bead = wager_spot(seat.number, Wager.INSURANCE), printed.room.bead
    first = len(group.pieces)
    if bet := seat.bets.get(Wager.INSURANCE):
        body = printed.room.body
        room = bead._replace(x=body.x, width=body.width).at_most(min(bead.width * 4.4, body.width * 0.84), bead.height)
        lay_flat_bet(group, spot, bet, room, bead, sizes._replace(chip=bead.width * 0.9))
    group.places[spot] = around(bead, *(piece.box for piece in group.pieces[first:]))


def _lay_player(group: Group, rail: Box, seat: LaidSeat, measure: Measure) -> None:
    """What the player says is a bubble on the rail, over the seat's number."""
    spot = Spot(Area.SEAT, seat.number)
    width = max(rail.height * 2, (measure(seat.says) * 0.56 + 0.8) * rail.height if seat.says else 0)
    place = group.places[spot] = rail.at_most(width, rail.height)
    if seat.says:
        group.pieces.append(Piece((spot, "says"), place, drawings.SPEECH(seat.says), Layer.WORDS))
