"""What DealerPad has to say to a call."""

from collections.abc import Iterable
from enum import Enum, auto
from typing import Any, NamedTuple

from dealerpad.engine.capitals import capital, small
from dealerpad.engine.disputes import deed_words, due, owed_words, verdict
from dealerpad.engine.errors import DealerPadError, ImpossibleError, Problem
from dealerpad.engine.irregularities import Remedied
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.remedies import Irregularity
from dealerpad.engine.results import Line, Outcome
from dealerpad.engine.rounds import Round
from dealerpad.engine.wagers import Wager
from dealerpad.files.results import money_json, remedied_json
from dealerpad.floor.calls.facts import Call


class Possible(NamedTuple):
    """One thing that the wager could come to."""

    net: Money | None  # None while it waits for a stake or a meter
    verdict: str  # "Pay $90", or "Pays 9 to 1"
    when: str
    lines: tuple[Line, ...]  # the engine's, of a round that fits; at a trial stake where none was said
    round: Round | None = None  # that round, with cards that were never said

    @property
    def paid(self) -> Money:
        return sum((line.paid for line in self.lines), ZERO) if self.net is not None else ZERO

    @property
    def outcome(self) -> Outcome:
        net = sum((line.net or ZERO for line in self.lines), ZERO)
        if len(self.lines) > 1:
            return Outcome.WIN if net > 0 else Outcome.LOSE if net else Outcome.PUSH
        outcome = self.lines[0].outcome
        if outcome in (Outcome.WIN, Outcome.PENDING):
            return Outcome.WIN
        return Outcome.PUSH if outcome is Outcome.PUSH else Outcome.LOSE


class Choice(NamedTuple):
    label: str
    words: str  # to add to the call
    verdict: str = ""


class Wanted(Enum):
    FACT = auto()
    STAKE = auto()
    METER = auto()


class Question(NamedTuple):
    text: str
    choices: tuple[Choice, ...] = ()
    wants: Wanted = Wanted.FACT


class Answer(NamedTuple):
    seat: int
    wager: Wager
    name: str
    stake: Money | None
    outcomes: tuple[Possible, ...]  # from the least up; none where too little was said to list them
    question: Question | None = None
    is_toke: bool = False  # the wager was placed for the dealer, whose gain or loss `net` is

    @property
    def only(self) -> Possible | None:
        return self.outcomes[0] if len(self.outcomes) == 1 else None

    @property
    def net(self) -> Money | None:
        """The player's gain or loss, where every round that fits gives the same."""
        return self.only.net if self.only else None

    @property
    def possible(self) -> tuple[Possible, ...]:
        """Empty when the amount is certain, or waits for a stake or a meter."""
        return () if self.only or any(each.net is None for each in self.outcomes) else self.outcomes

    @property
    def needs(self) -> str | None:
        return self.question.text if self.question else None

    @property
    def verdict(self) -> str:
        if self.only:
            return self.only.verdict
        if self.possible and all(len(each.lines) == 1 and each.paid for each in self.possible):
            return f"At least {dollars(self.possible[0].paid)}"
        return "It depends" if self.outcomes else "Undecided"

    @property
    def reason(self) -> str:
        if self.only and self.only.net is not None:
            lines = self.only.lines
            return " ".join(_for_hand(line) if lines[-1].hand and len(lines) > 1 else line.reason for line in lines)
        listed = (f"{capital(each.when)}: {small(each.verdict)}." for each in self.outcomes)
        return " ".join([*listed, self.needs or ""]).strip()


def _for_hand(line: Line) -> str:
    """A split's verdict is only the net, so each hand's reason opens with what to do with it."""
    return f"Hand {line.hand}: {small(verdict(line))}. {line.reason}"


class Reply(NamedTuple):
    understood: str
    answers: tuple[Answer, ...]
    assumed: tuple[str, ...]
    warnings: tuple[str, ...]
    call: Call
    round: Round  # all of it where every card was said, and otherwise just the wagers
    is_whole: bool
    remarks: tuple[str, ...] = ()  # what an option that is off would have paid, and what other seats get
    remedied: tuple[Remedied, ...] = ()  # with no cards where the call does not give them in full
    remedies: tuple[str, ...] = ()  # the one that was used for each error, and what the others would give

    @property
    def disputed(self) -> Line | None:
        """The line that the dealer's pay or take was for, where the call leaves just one and its amount."""
        own = [answer for answer in self.answers if not answer.is_toke] or self.answers
        only = own[0].only if self.call.moved and len(own) == 1 else None
        return only.lines[0] if only and only.net is not None and len(only.lines) == 1 else None

    @property
    def owed(self) -> str:
        moved, line = self.call.moved, self.disputed
        if not moved or line is None or (right := due(line)) is None:
            return ""
        return f"The dealer {deed_words(moved).lower()}. {owed_words(right - moved, toke=line.toke)}."

    @property
    def all_remarks(self) -> tuple[str, ...]:
        """For where there is no dispute to say what is owed, and no room to set the remedies side by side."""
        return (*filter(None, [self.owed]), *self.remedies, *self.remarks)


class TwoReadingsError(DealerPadError):
    """A call that reads more than one way, with different amounts."""

    def __init__(self, readings: list[Reply]) -> None:
        self.readings = readings
        ways = " Or: ".join(f"“{each.understood}”" for each in readings)
        super().__init__(f"This reads {'two' if len(readings) == 2 else len(readings)} ways. Which is meant? {ways}")


class ErrorShown(ImpossibleError):
    """The hands cannot have been dealt by the rules. These errors would explain them, and the call names none."""

    def __init__(self, problems: str | Iterable[Problem], irregularities: Iterable[Irregularity]) -> None:
        self.irregularities = tuple(irregularities)
        super().__init__(problems)


def reply_json(reply: Reply) -> dict[str, Any]:
    """Plain values, ready for json.dumps. Money is text with two decimals."""
    return {
        "understood": reply.understood,
        "answers": [_answer(answer) for answer in reply.answers if not answer.is_toke],
        "tokes": [_answer(answer) for answer in reply.answers if answer.is_toke],
        "irregularities": remedied_json(reply.remedied),
        "assumed": list(reply.assumed),
        "remarks": list(reply.all_remarks),
        "warnings": list(reply.warnings),
    }


def _answer(answer: Answer) -> dict[str, Any]:
    lines = answer.only.lines if answer.only else ()
    choices = answer.question.choices if answer.question else ()
    return {
        "seat": answer.seat,
        "wager": answer.wager.value,
        "stake": money_json(answer.stake),
        "net": money_json(answer.net),
        "verdict": answer.verdict,
        "reason": answer.reason,
        "source": lines[0].source if lines else None,
        "rulings": list(dict.fromkeys(ruling.value for line in lines for ruling in line.rulings)),
        "needs": answer.needs,
        "possible": [{"net": money_json(each.net), "when": each.when} for each in answer.possible],
        "choices": [{"label": each.label, "add": each.words} for each in choices],
    }
