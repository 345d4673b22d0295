"""Everything that a plan can ask to have drawn, and the details that each drawing takes."""

from __future__ import annotations  # evaluating them would slow the start

from enum import Enum, auto
from typing import Generic, NamedTuple, TypeVarTuple

from dealerpad.engine.cards import Card
from dealerpad.engine.money import Money
from dealerpad.engine.results import Outcome
from dealerpad.engine.wagers import Wager
from dealerpad.layout.felt_print import ClothPrint, PaytablePrint, SignPrint
from dealerpad.layout.layout import PartCard, Signal, TraySlip
from dealerpad.layout.plan.frame import Frame
from dealerpad.layout.plan.proportions import Piles

Details = TypeVarTuple("Details")


class Art(NamedTuple):
    """A drawing as a value, so that equal drawings share one cached picture."""

    name: str
    details: tuple[object, ...]


class Drawing(Generic[*Details]):
    def __init__(self, name: str) -> None:
        self.name = name

    def __call__(self, *details: *Details) -> Art:
        return Art(self.name, details)


class Halo(Enum):
    HOVER = auto()
    LIT = auto()
    CURSOR = auto()
    WRONG = auto()


TABLE: Drawing[Frame, ClothPrint] = Drawing("table")
SIGN: Drawing[SignPrint] = Drawing("sign")
PAYTABLE: Drawing[PaytablePrint] = Drawing("paytable")
CLOSE_UP: Drawing[str, float] = Drawing("close-up")  # the game, and the height of the rail
CARD: Drawing[Card | PartCard | None, int, bool] = Drawing("card")  # None is face down; degrees; suit beside rank
STRIKE: Drawing[()] = Drawing("strike")  # over a card that does not count
PILES: Drawing[Piles] = Drawing("piles")
LAMMER: Drawing[()] = Drawing("lammer")
SHOE: Drawing[int] = Drawing("shoe")  # how full, of FULL
DECK: Drawing[int] = Drawing("deck")
DISCARDS: Drawing[int] = Drawing("discards")
TRAY: Drawing[()] = Drawing("tray")
LAMMER_RACK: Drawing[()] = Drawing("lammer rack")
SENSOR_LOCK: Drawing[bool, bool] = Drawing("sensor lock")  # locked; the table has sensors
PEEKER: Drawing[()] = Drawing("peeker")
FLOOR_LIGHT: Drawing[bool] = Drawing("floor light")  # called
TOKE_BOX: Drawing[()] = Drawing("toke box")
DROP_BOX: Drawing[()] = Drawing("drop box")
SPOT: Drawing[Wager] = Drawing("spot")
SPOT_NAME: Drawing[Wager] = Drawing("spot name")
SENSOR: Drawing[Wager, bool] = Drawing("sensor")  # lit
BOX: Drawing[str, float] = Drawing("box")  # its name, and the size of that
LAMMER_ROOM: Drawing[int] = Drawing("lammer room")  # places
NAMED_BOX: Drawing[str, float] = Drawing("named box")  # its name is in the corner, clear of the cards
PRINT: Drawing[str] = Drawing("print")
FIGURE: Drawing[str] = Drawing("figure")
PLAQUE: Drawing[str, float] = Drawing("plaque")  # a call, and the largest size of its type
TAG: Drawing[str, Outcome] = Drawing("tag")
SEAT_NUMBER: Drawing[int] = Drawing("seat number")
SPEECH: Drawing[str] = Drawing("speech")
MAT: Drawing[str, float] = Drawing("mat")  # under a stack that is cut down: its title, and the height of that
HALO: Drawing[Halo] = Drawing("halo")
CLOTH_MAT: Drawing[str, str, float] = Drawing("cloth mat")  # the game, its title, and the height of that
SIGNAL: Drawing[Signal, bool] = Drawing("signal")  # on the wager's right
LINE_BEHIND: Drawing[bool] = Drawing("line behind")  # drawn from the right
SIGNALLED: Drawing[()] = Drawing("signalled")
BILL: Drawing[Money | None] = Drawing("bill")  # None shows no figure
BUNCH: Drawing[tuple[Money, ...]] = Drawing("bunch")
SLIP: Drawing[TraySlip] = Drawing("slip")
DECKS: Drawing[bool] = Drawing("decks")  # they are cut
CUT_CARD: Drawing[bool] = Drawing("cut card")  # it stands in the decks
