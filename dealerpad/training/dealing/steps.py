"""One step of a procedure: what is expected, where, why, and what must come before it."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

from dealerpad.engine.results import Line
from dealerpad.layout.layout import Layout, Signal
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.answers import Skill
from dealerpad.training.dealing.acts import HOMES, Act, Verb
from dealerpad.training.dealing.duties import Duty

Change = Callable[[Layout], Layout]

RULE, PRACTICE = "Approved rule", "Common practice"
SOURCES = {Verb.DEAL: Area.SHOE, Verb.LAMMER: Area.LAMMER_RACK, Verb.PAY: Area.TRAY}
MOST_LETTERS = 230  # in a why or a mistake
ROUTINE_DUTIES = (Duty.BURN, Duty.OPENING_DEAL, Duty.SWEEP)


class Need(Enum):
    REQUIRED = auto()
    TAUGHT = auto()  # shown to a learner, but a dealer who goes straight on has made no mistake
    ALLOWED = auto()  # never asked for


@dataclass(eq=False, slots=True)
class Step:
    """Any step whose `after` are all done may come next, which is how equally right orders are accepted."""

    duty: Duty
    act: Act
    prompt: str
    after: "Gate"
    skill: Skill
    why: str
    is_rule: bool
    changes: tuple[Change, ...] = ()
    need: Need = Need.REQUIRED
    lines: tuple[Line, ...] = ()  # what a take, push or pay settles
    question: str = ""  # the prompt without its answer
    says: str = ""  # what the player says while this step is open
    speaker: int | None = None  # the seat that says it, where the act has none
    cues: tuple[Change, ...] = ()  # what the player does as it opens
    result: str = ""  # what the dealer learns by it
    too_soon: str = ""  # why it had to wait, where the reason is not just order
    by_floor: bool = False  # the dealer says the amount and the floor pays it: no chip leaves the tray
    signal: Signal | None = None  # what the player's hand does while this step is open
    signal_hand: int = 1
    floor_says: str = ""
    calls: tuple[str, ...] = ()  # each that is accepted for a total
    toke: Line | None = None  # what a take, push or pay settles, where it has no lines
    working: str = ""  # told to a dealer who does this step wrongly
    if_missed: str = ""  # told to one who goes on without it, where its duty has no such words
    time_allowed: int | None = None  # milliseconds
    scene: int | None = None  # steps that share one can be drilled apart from the round

    @property
    def spot(self) -> Spot:
        return self.act.spot or HOMES[self.act.verb]

    @property
    def spots(self) -> tuple[Spot, ...]:
        """Where the dealer's hand goes, in order."""
        source = Area.FLOOR if self.by_floor else SOURCES.get(self.act.verb)
        return (Spot(source), self.spot) if source else (self.spot,)

    @property
    def basis(self) -> str:
        if self.lines and not self.is_rule:
            return "Common practice; the amount is set by the rules and the paytable"
        return RULE if self.is_rule else PRACTICE

    @property
    def reports_an_error(self) -> bool:
        return self.duty is Duty.IRREGULARITY and self.act.verb is Verb.CALL_FLOOR

    @property
    def routine(self) -> bool:
        return self.duty in ROUTINE_DUTIES


Gate = tuple[Step, ...]


def fitted(first: str, *more: str) -> str:
    """The first words, and those of the others that the strip has room for."""
    for words in filter(None, more):
        first = f"{first} {words}" if len(first) + len(words) < MOST_LETTERS else first
    return first
