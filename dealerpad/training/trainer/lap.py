"""One pass of the opening deal, made in one drag from the shoe."""

from collections.abc import Mapping

from dealerpad.layout.spots import Area, Spot, hand_spot
from dealerpad.layout.touches import Touch


class Lap:
    """A seat gets a card as the hand passes it going right. Reaching left, for the first seat, deals nothing."""

    def __init__(self, cards: Mapping[int, int]) -> None:
        """`cards` is how many each seat has. A lap that was broken off goes on from the first seat that is short."""
        self.has_dealt = False
        self._seated = tuple(cards)
        self._first = min(cards, key=lambda seat: (cards[seat], seat))
        self._over: int | None = None  # the seat that the hand was last over
        self._dealt_to = 0

    def reach(self, touch: Touch) -> list[Spot]:
        """The places that get a card as the hand comes here."""
        if touch.spot and touch.spot.area is Area.DEALER:
            return self._back_at_the_dealer()
        seat, before = touch.seat, self._over
        if seat is None or seat == before:
            return []
        self._over = seat
        if before is not None and seat > before:
            return self._deal(before, seat)
        return self._deal(seat) if seat == self._first else []

    def _back_at_the_dealer(self) -> list[Spot]:
        places = self._deal(self._over) if self._over and not self._dealt_to else []
        if self._dealt_to:
            places.append(Spot(Area.DEALER))
        self._over, self._dealt_to, self._first = None, 0, min(self._seated) if places else self._first
        return places

    def _deal(self, *seats: int) -> list[Spot]:
        due = [seat for seat in seats if seat in self._seated and seat > self._dealt_to and seat >= self._first]
        self._dealt_to, self.has_dealt = max([self._dealt_to, *due]), self.has_dealt or bool(due)
        return [hand_spot(seat) for seat in due]
