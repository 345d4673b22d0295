"""What every question has: the felt, the words, the ways to answer, and the engine's solution."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from enum import Enum, auto
from typing import ClassVar, NamedTuple

from dealerpad.engine.cards import Card
from dealerpad.engine.mistakes import Mistake
from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.results import Line
from dealerpad.engine.rounds import Round
from dealerpad.files.rounds import write_round
from dealerpad.layout.layout import Layout
from dealerpad.layout.spots import Spot
from dealerpad.training.answers import Answer, Mode, Skill

NO_ANSWER = "No answer"
LONGEST_PAUSE = 120_000  # milliseconds; someone who walked away was not that slow


class Entry(Enum):
    """What the trainee can give besides one of the options."""

    NOTHING = auto()
    MONEY = auto()
    NUMBER = auto()
    CARDS = auto()


class Option(NamedTuple):
    key: str
    text: str
    spot: Spot | None = None  # a click here chooses it too


Response = Option | Money | int | frozenset[Card]


class Wording(NamedTuple):
    prompt: str
    note: str = ""  # what must be known for the question to have just one answer


class Solution(NamedTuple):
    response: Response  # one that is right
    answer: str
    reason: str
    working: str = ""
    line: Line | None = None  # whose paytable and rulings go with the reason

    @property
    def house_mark(self) -> str:
        paytable = self.line.paytable if self.line else None
        return f"By {paytable.label}." if paytable and paytable.is_house else ""

    @property
    def small_print(self) -> list[str]:
        """What in the answer is not from the approved rules."""
        rulings = [f"Our ruling, not a printed rule: {ruling}" for ruling in (self.line.rulings if self.line else ())]
        return [self.house_mark, *rulings] if self.house_mark else rulings


class Mark(NamedTuple):
    given: str
    mistake: Mistake | None = None
    overpaid: Money = ZERO

    @property
    def right(self) -> bool:
        return self.mistake is None


@dataclass(frozen=True)
class Question(ABC):
    """Made from its skill, round and seat alone, so a miss can be asked again from the records."""

    skill: Skill
    round: Round
    seat: int | None
    entry: ClassVar[Entry] = Entry.NOTHING

    @property
    @abstractmethod
    def wording(self) -> Wording: ...

    @property
    @abstractmethod
    def solution(self) -> Solution: ...

    @abstractmethod
    def layout(self, *, amounts: bool) -> Layout:
        """The felt while the question is open, with nothing on it that gives the answer."""

    @abstractmethod
    def solved_layout(self) -> Layout: ...

    @abstractmethod
    def _mark(self, response: Response) -> Mark: ...

    @property
    def takes(self) -> bool:
        """Whether an amount given is one taken from the player, not one paid."""
        return False

    @property
    def options(self) -> tuple[Option, ...]:
        return ()

    @property
    def spot(self) -> Spot | None:
        """Where on the felt the question is."""
        return None

    def mark(self, response: Response | None) -> Mark:
        return Mark(NO_ANSWER, Mistake(NO_ANSWER, "")) if response is None else self._mark(response)


class Marked(NamedTuple):
    question: Question
    mark: Mark
    milliseconds: int

    def answer(self, mode: Mode) -> Answer:
        """As the records keep it."""
        question, mark = self.question, self.mark
        answer = Answer(question.skill, mark.right, self.milliseconds, mode, question.round.table.title)
        if mark.mistake is None:
            return answer
        kind, replay = str(mark.mistake.kind), write_round(question.round)
        return answer._replace(overpaid=mark.overpaid, mistake=kind, replay=replay, seat=question.seat)
