"""The plan of a whole table, and what lies at a point on it."""

from typing import NamedTuple

from dealerpad.engine.chips import Chip
from dealerpad.engine.wagers import Wager
from dealerpad.layout.felt_print import Page, cloth_print, paytable_prints, side_spots, sign_print
from dealerpad.layout.layout import LaidSeat, Layout
from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.dealer import (
    Equipment,
    dealer_group,
    equipment_group,
    paytable_pages,
    paytables_group,
    sign_group,
)
from dealerpad.layout.plan.drawings import Art
from dealerpad.layout.plan.frame import Frame
from dealerpad.layout.plan.pieces import Group, Measure, Piece
from dealerpad.layout.plan.proportions import TRAY_RIM, TUBES
from dealerpad.layout.plan.seats import Print, seat_group, share_arc
from dealerpad.layout.spots import Area, Spot
from dealerpad.layout.touches import Touch


class Plan(NamedTuple):
    frame: Frame
    backdrop: Art
    groups: tuple[Group, ...]
    pages: tuple[Page, ...]  # of paytables
    places: dict[Spot, Box]

    @property
    def pieces(self) -> list[Piece]:
        return [piece for group in self.groups for piece in group.pieces]

    def find(self, spot: Spot) -> Spot | None:
        """The plan's own name for a spot. A card that is not there yet is found as the place that it will go."""
        by_hand = spot.area in (Area.HAND, Area.LAMMERS) or spot.wager is Wager.MAIN
        spot = spot._replace(hand=(spot.hand or 1) if by_hand else None)
        return next((each for each in (spot, spot.whole) if each in self.places), None)

    def page_of(self, wager: Wager | None) -> int | None:
        """The page that this wager's paytable is printed on."""
        held = ({paytable.wager for column in page.columns for paytable in column} for page in self.pages)
        return next((number for number, wagers in enumerate(held) if wager in wagers), None)

    def spot_at(self, x: float, y: float) -> Spot | None:
        found = next((spot for spot, box in reversed(self.places.items()) if box.holds(x, y)), None)
        line = Spot(Area.INSURANCE_LINE)
        return line if found is None and line in self.places and self.frame.on_band(x, y) else found

    def touch_at(self, x: float, y: float) -> Touch:
        seats = {spot.seat: box.middle[0] for spot, box in self.places.items() if spot.area is Area.SEAT}
        spot, width = self.spot_at(x, y), self.frame.width / len(seats)
        nearest = min(seats, key=lambda seat: abs(seats[seat] - x)) if y < self.frame.band_y(x) else None
        return Touch(spot, (spot and spot.seat) or nearest, x / width, y / width, self.chip_at(x, y))

    def chip_at(self, x: float, y: float) -> Chip | None:
        """The chips that the tray holds there."""
        if self.spot_at(x, y) != Spot(Area.TRAY):
            return None
        tray = self.places[Spot(Area.TRAY)]
        room = tray.inset(tray.height * TRAY_RIM)
        return TUBES[min(max(int((x - room.x) / room.width * len(TUBES)), 0), len(TUBES) - 1)]


def plan_table(
    layout: Layout,
    width: float,
    height: float,
    measure: Measure,
    *,
    focus: int | None = None,
    page: int | None = 0,
    still: bool = False,
    ink: bool = False,
) -> Plan:
    """`page` is the page of paytables to print, or None for none. A `still` has no pages to turn."""
    frame, table, game = Frame.of(width, height), layout.table, layout.table.game
    seated = {seat.number: seat for seat in layout.seats}
    numbers = range(1, max([game.seats, *(number for number in seated if number <= 2 * game.seats)]) + 1)
    hands = tuple(max(1, len(seated[number].hands)) if number in seated else 0 for number in numbers)
    seat_print = Print(side_spots(table), game.is_poker, game.is_ride_free, ink)
    pages = (
        () if page is None else _still_page(frame, layout) if still else paytable_pages(frame, paytable_prints(table))
    )
    groups = (
        equipment_group(frame, Equipment.of(layout)),
        sign_group(frame, sign_print(layout)),
        paytables_group(frame, pages[(page or 0) % len(pages)] if pages else None),
        dealer_group(frame, layout.dealer, layout.dealer_call, game.is_poker, measure),
        *(
            seat_group(frame, seat_print, share, seated.get(number) or LaidSeat(number), measure)
            for number, share in zip(numbers, share_arc(frame, hands, focus), strict=True)
        ),
    )
    places = {spot: box for group in groups for spot, box in group.places.items()}
    return Plan(frame, drawings.TABLE(frame, cloth_print(table)), groups, pages, places)


def _still_page(frame: Frame, layout: Layout) -> tuple[Page, ...]:
    """As many paytables as fit, starting with those that were bet on."""
    bet_on = {wager for seat in layout.seats for wager in seat.bets}
    paytables = sorted(paytable_prints(layout.table), key=lambda paytable: paytable.wager not in bet_on)
    # Half a paytable would mislead.
    whole = tuple(each for each in paytables if paytable_pages(frame, (each,))[0].columns == ((each,),))
    return tuple(page._replace(of=1) for page in paytable_pages(frame, whole)[:1])
