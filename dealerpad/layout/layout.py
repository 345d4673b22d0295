"""The layout: everything that lies on the felt at one moment, as the dealer sees it."""

from collections.abc import Iterable, Mapping
from enum import StrEnum
from typing import Any, NamedTuple

from dealerpad.engine.cards import RANK_NAMES, Card, Cards, Suit
from dealerpad.engine.chips import Chip, Stack
from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.results import Outcome
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.layout.spots import Area, Spot


class PartCard(NamedTuple):
    """A card that lies face up, of which only the rank is known, or only the suit, or neither."""

    rank: int | None = None
    suit: Suit | None = None

    @property
    def corner(self) -> str:
        return "?" if self.rank is None else Card(self.rank, Suit.SPADES).corner  # every suit prints a rank alike

    @property
    def face(self) -> str:
        """In brackets, so that it reads as one card in a row of them."""
        return f"({self.words})" if self.rank is None or self.suit is None else Card(self.rank, self.suit).face

    @property
    def words(self) -> str:
        if self.rank is None:
            return f"{self.suit.word}, rank not known" if self.suit else "card not known"
        return RANK_NAMES[self.rank] + (f" of {self.suit.word}" if self.suit else ", suit not known")


class LaidCard(NamedTuple):
    card: Card | PartCard
    face_up: bool = True
    sideways: bool = False  # a double card
    picked: bool = False  # pushed forward, as the dealer's best five are
    struck: bool = False  # dealt in error, and does not count


def known_cards(cards: Iterable[LaidCard]) -> Cards:
    """Without any part cards, which a dealt round never has."""
    return tuple(laid.card for laid in cards if isinstance(laid.card, Card))


class Tag(NamedTuple):
    """A verdict shown beside a wager: "Pay $100"."""

    text: str
    outcome: Outcome


class Toke(NamedTuple):
    """A wager placed for the dealer, at the edge of the player's own."""

    chips: Stack
    amount: Money | None = None
    tag: Tag | None = None
    paid: Stack = ()  # what the dealer has cut beside it


class LaidBet(NamedTuple):
    stacks: tuple[Stack, ...] = ()  # the wager, then each paid double beside it
    amount: Money | None = None  # printed beside the chips; None leaves them to be read
    lammers: int = 0  # beside a main wager, or in front of Silver Stack
    paid: Stack = ()  # what the dealer has cut beside it
    tag: Tag | None = None
    toke: Toke | None = None


class LaidHand(NamedTuple):
    cards: tuple[LaidCard, ...] = ()
    bet: LaidBet = LaidBet()  # this hand's part of the main wager
    under_wager: bool = False  # busted, and face down under the original wager
    call: str = ""  # the total or the hand's name, where it is shown; with no cards, a plaque in their place


class Signal(StrEnum):
    """What a player's hand is doing. The words say how it looks, and never what it means."""

    TAP = "taps the felt"
    SCRATCH = "scratches the felt"
    WAVE = "waves a flat hand"
    ONE_FINGER = "shows one finger"
    TWO_FINGERS = "shows two fingers"
    LINE = "draws a line behind the wager"
    CASH = "holds out cash"


class Pile(NamedTuple):
    chips: Stack  # mixed only as a player stacked it; a tall one stands in stacks of 20
    is_proved: bool = False  # of one color, and cut down into fours or fives


class Heap(NamedTuple):
    """Cash and chips that are no wager. They show no total."""

    bills: tuple[Money, ...] = ()  # highest first
    piles: tuple[Pile, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.bills or self.piles)


class TraySlip(NamedTuple):
    title: str  # "Opener", "Closer" or "Fill"
    lines: tuple[tuple[Chip, Money], ...]  # what each color comes to
    face_up: bool = False
    is_signed: bool = False

    @property
    def total(self) -> Money:
        return sum((amount for _, amount in self.lines), ZERO)


class CutCard(StrEnum):
    OUT = "out"  # it has come out of the shoe, and lies beside it
    BESIDE_DECKS = "beside the decks"  # which are shuffled, and lie on their side on the cloth
    IN_DECKS = "in the decks"  # where the player has cut them
    CUT = "the decks are cut"  # it lies beside them again, to be placed


class LaidSeat(NamedTuple):
    number: int
    hands: tuple[LaidHand, ...] = (LaidHand(),)
    bets: Mapping[Wager, LaidBet] = {}  # all but main; a sensor in here is lit
    play: tuple[LaidCard, ...] = ()
    dont_play: tuple[LaidCard, ...] = ()
    says: str = ""
    signal: Signal | None = None
    signal_hand: int = 1  # the hand that it is for
    offer: Heap = Heap()  # bills lie here in a loose bunch, and are spread only once they come in

    def __hash__(self) -> int:
        return hash((self.number, self.hands, self.play, self.dont_play, self.says, self.signal))  # bets have no hash


class Layout(NamedTuple):
    table: Table
    dealer: tuple[LaidCard, ...] = ()
    dealer_call: str = ""
    seats: tuple[LaidSeat, ...] = ()
    meters: Mapping[Wager, Money | None] = {}  # where they differ from the table's; None for one that was not read
    sensors_locked: bool = False
    floor_called: bool = False
    shoe_left: int | None = None  # cards; None draws a full shoe
    discards: int = 0
    incoming: Heap = Heap()
    outgoing: Heap = Heap()
    tray_count: Heap = Heap()  # the whole tray, a pile for each color
    slip: TraySlip | None = None
    cut_card: CutCard | None = None

    @property
    def is_exchanging(self) -> bool:
        """Between rounds, with cash or chips out that are no wager."""
        return bool(self.incoming or self.outgoing or self.tray_count or any(seat.offer for seat in self.seats))

    def seat(self, number: int) -> LaidSeat | None:
        return next((seat for seat in self.seats if seat.number == number), None)

    def heap_at(self, spot: Spot) -> Heap:
        """Empty at any other kind of place."""
        if spot.area is Area.OFFER and (seat := self.seat(spot.seat or 0)):
            return seat.offer
        heaps = {Area.INCOMING: self.incoming, Area.OUTGOING: self.outgoing, Area.COUNT: self.tray_count}
        return heaps.get(spot.area, Heap())

    def with_seat(self, number: int | None, **fields: Any) -> "Layout":
        seats = tuple(seat._replace(**fields) if seat.number == number else seat for seat in self.seats)
        return self._replace(seats=seats)

    def with_hole_card_down(self) -> "Layout":
        hole = tuple(card._replace(face_up=False) for card in self.dealer[1:2])
        return self._replace(dealer=self.dealer[:1] + hole, dealer_call="")
