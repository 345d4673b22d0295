"""The plan of a whole table, and what lies at a point on it."""

from functools import lru_cache
from typing import NamedTuple

from dealerpad.engine.chips import Chip
from dealerpad.engine.wagers import Wager
from dealerpad.layout.felt_print import ClothPrint, PaytablePrint, cloth_print, paytable_prints, side_spots, sign_print
from dealerpad.layout.layout import LaidSeat, Layout
from dealerpad.layout.plan import close_ups, drawings
from dealerpad.layout.plan.box import Box, around
from dealerpad.layout.plan.dealer import Equipment, dealer_group, equipment_group, sign_box, sign_group
from dealerpad.layout.plan.frame import Frame
from dealerpad.layout.plan.paytables import Printed, pack
from dealerpad.layout.plan.pieces import Group, Layer, Measure, Piece
from dealerpad.layout.plan.proportions import TRAY_RIM, TUBES
from dealerpad.layout.plan.seat_print import Offer, SeatPrint, seat_print
from dealerpad.layout.plan.seats import seat_group
from dealerpad.layout.spots import LAID_OVER, Area, Spot
from dealerpad.layout.touches import Touch

_TRAY, _LINE, _PAYTABLES = Spot(Area.TRAY), Spot(Area.INSURANCE_LINE), Spot(Area.PAYTABLES)


class Plan(NamedTuple):
    frame: Frame
    printed: tuple[Piece, ...]  # the cloth, from the bottom up: nothing that is dealt or bet changes it
    groups: tuple[Group, ...]  # what lies on it
    paytables: tuple[Printed, ...]
    panels: dict[int, Box]  # of the seats that are also shown enlarged
    places: dict[Spot, Box]  # an enlarged seat's are in its panel

    @property
    def pieces(self) -> list[Piece]:
        return [piece for group in self.groups for piece in group.pieces]

    def find(self, spot: Spot) -> Spot | None:
        """The plan's own name for a spot. A card that is not there yet is found as the place that it will go."""
        by_hand = spot.area in (Area.HAND, Area.LAMMERS) or (spot.area is Area.WAGER and spot.wager is Wager.MAIN)
        spot = spot._replace(hand=(spot.hand or 1) if by_hand else None)
        return next((each for each in (spot, spot.whole) if each in self.places), None)

    def spot_at(self, x: float, y: float) -> Spot | None:
        for group in reversed(self.groups):
            if group.bounds.holds(x, y):
                for spot, box in reversed(group.places.items()):
                    if box.holds(x, y):
                        return spot
        if _LINE in self.places and self.frame.on_band(x, y):
            return _LINE
        return _PAYTABLES if self.paytable_at(x, y) else None

    def paytable_at(self, x: float, y: float) -> Printed | None:
        return next((printed for printed in self.paytables if printed[1].holds(x, y)), None)

    def signal_at(self, x: float, y: float) -> Spot | None:
        """The seat whose signal is drawn there."""
        drawn = (piece.key for piece in self.pieces if piece.layer == Layer.SIGNALS and piece.box.holds(x, y))
        return next((key[0] for key in drawn if isinstance(key, tuple) and isinstance(key[0], Spot)), None)

    def paytables_near(self, x: float) -> Box:
        """All those in one corner."""
        middle = self.frame.width / 2
        return around(*(box for _, box in self.paytables if (box.x > middle) == (x > middle)))

    def touch_at(self, x: float, y: float) -> Touch:
        frame, spot = self.frame, self.spot_at(x, y)
        seat = (spot and spot.seat) or next((seat for seat, box in self.panels.items() if box.holds(x, y)), None)
        if seat is None and y <= frame.band_y(x) + frame.band and not (spot and spot.area in LAID_OVER):
            seat = frame.seat_at(x)
        return Touch(spot, seat, x / frame.pitch, y / frame.pitch, self._tube_at(x) if spot == _TRAY else None)

    def _tube_at(self, x: float) -> Chip:
        tray = self.places[_TRAY]
        room = tray.inset(tray.height * TRAY_RIM)
        return TUBES[min(max(int((x - room.x) / room.width * len(TUBES)), 0), len(TUBES) - 1)]


def plan_table(
    layout: Layout,
    width: float,
    height: float,
    measure: Measure,
    *,
    enlarged: tuple[int, ...] = (),
    paytables: bool = True,
    ink: bool = False,
) -> Plan:
    """The seats in `enlarged` are shown a second time, beside the table."""
    table, game = layout.table, layout.table.game
    seated = {seat.number: seat for seat in layout.seats}
    count = max([game.seats, *(number for number in seated if number <= 2 * game.seats)])  # more only in a bad round
    width, height, boxes = close_ups.share(max(width, 160), max(height, 100), len(enlarged))
    frame, panels = Frame.of(width, height, count), dict(zip(enlarged, boxes, strict=True))
    offer, sign = Offer(side_spots(table), game.is_poker, game.is_ride_free), sign_print(layout)
    seats = _seat_prints(frame, offer)
    near = tuple(seat_print(offer, close_ups.room_in(box, poker=offer.poker), number) for number, box in panels.items())
    charts: tuple[PaytablePrint, ...] = paytable_prints(table) if paytables else ()
    packed = pack(frame, charts, sign_box(frame, sign), measure)

    def laid(seat: SeatPrint) -> Group:
        return seat_group(seat, seated.get(seat.number) or LaidSeat(seat.number), measure, ink)

    groups = (
        equipment_group(frame, Equipment.of(layout)),
        sign_group(frame, sign),
        dealer_group(frame, layout.dealer, layout.dealer_call, game.is_poker, measure),
        *(close_ups.from_afar(laid(seat)) if seat.number in panels else laid(seat) for seat in seats),
        *map(laid, near),
    )
    if layout.is_exchanging or layout.slip or layout.cut_card:
        from dealerpad.layout.plan.between_rounds import groups_between  # no first screen has any

        groups += tuple(groups_between(layout, frame, seats))
    places = {_PAYTABLES: packed[0][1]} if packed else {}
    for group in groups:
        places |= group.places
    printed = _printed(frame, cloth_print(table), seats, tuple(zip(boxes, near, strict=True)), packed)
    return Plan(frame, printed, groups, packed, panels, places)


@lru_cache(maxsize=8)
def _seat_prints(frame: Frame, offer: Offer) -> tuple[SeatPrint, ...]:
    return tuple(seat_print(offer, frame.seat_room(number), number) for number in range(1, frame.seats + 1))


@lru_cache(maxsize=8)
def _printed(
    frame: Frame,
    words: ClothPrint,
    seats: tuple[SeatPrint, ...],
    near: tuple[tuple[Box, SeatPrint], ...],
    paytables: tuple[Printed, ...],
) -> tuple[Piece, ...]:
    return (
        Piece("table", Box(0, 0, frame.width, frame.height), drawings.TABLE(frame, words)),
        Piece(Area.DEALER, frame.dealer_box(poker=seats[0].offer.poker), drawings.BOX("DEALER", 12 * frame.unit)),
        *(Piece(("paytable", box), box, drawings.PAYTABLE(paytable)) for paytable, box in paytables),
        *(Piece(("panel", box), box, drawings.CLOSE_UP(words.game, seat.room.rail.height)) for box, seat in near),
        *(piece for seat in (*seats, *(seat for _, seat in near)) for piece in seat.pieces),
    )
