"""Everything that a plan can ask to have drawn, and the details that each drawing takes."""

from __future__ import annotations  # evaluating them would slow the start

from enum import Enum, auto
from typing import Generic, NamedTuple, TypeVarTuple

from dealerpad.engine.cards import Card
from dealerpad.engine.results import Outcome
from dealerpad.engine.wagers import Wager
from dealerpad.layout.felt_print import ClothPrint, Page, SignPrint
from dealerpad.layout.layout import PartCard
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
PAYTABLES: Drawing[Page, float] = Drawing("paytables")  # the height of a line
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
SPOT: Drawing[Wager, bool] = Drawing("spot")  # covered
SPLIT_SPOT: Drawing[()] = Drawing("split spot")
SPOT_NAME: Drawing[Wager] = Drawing("spot name")
SENSOR: Drawing[Wager, bool, bool] = Drawing("sensor")  # lit; covered
BOX: Drawing[str, float] = Drawing("box")  # its name, and the size of that
LAMMER_ROOM: Drawing[int] = Drawing("lammer room")  # places
DIVIDER: Drawing[()] = Drawing("divider")
PRINT: Drawing[str] = Drawing("print")
FIGURE: Drawing[str] = Drawing("figure")
PLAQUE: Drawing[str, float] = Drawing("plaque")  # a call, and the largest size of its type
TAG: Drawing[str, Outcome] = Drawing("tag")
SEAT_NUMBER: Drawing[int, bool] = Drawing("seat number")  # taken
SPEECH: Drawing[str] = Drawing("speech")
HALO: Drawing[Halo] = Drawing("halo")
