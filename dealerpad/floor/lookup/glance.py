"""A call's answer in the few words that fit under a box. The reader of calls is loaded only once one is typed."""

from typing import TYPE_CHECKING, NamedTuple

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.results import Outcome
from dealerpad.engine.tables import Table

if TYPE_CHECKING:
    from dealerpad.floor.calls.reply import Answer, Reply


class Verdict(NamedTuple):
    wager: str
    words: str
    outcome: Outcome | None = None  # None while it could go more than one way


class Glance(NamedTuple):
    verdicts: tuple[Verdict, ...] = ()
    understood: str = ""
    question: str = ""  # or why there is no amount
    notes: str = ""
    replies: "tuple[Reply, ...]" = ()  # one for each way that the call reads


HALF_TYPED = Glance(understood="Finish the word, or press Enter.")


def glance_at(table: Table, text: str, *, is_finished: bool = False) -> Glance:
    if not text.strip():
        return Glance()
    from dealerpad.engine.meters import progressives
    from dealerpad.floor.calls.ask import reply_to
    from dealerpad.floor.calls.half_typed import is_half_typed
    from dealerpad.floor.calls.reply import TwoReadingsError

    if not is_finished and is_half_typed(table, text):
        return HALF_TYPED
    try:
        reply = reply_to(table, text, progressives(table))
    except TwoReadingsError as error:
        ways = " Or: ".join(each.understood for each in error.readings)
        asks = "This reads more than one way. Name the wager, or choose in the calculator."
        return Glance((Verdict("", "Which is meant?"),), ways, asks, replies=tuple(error.readings))
    except DealerPadError as error:
        return Glance(question=" ".join(problem.message for problem in error.problems))
    verdicts = tuple(_verdict(answer, reply.call.names_seats) for answer in reply.answers)
    question = next((answer.needs for answer in reply.answers if answer.needs), "")
    return Glance(verdicts, reply.understood, question, _first_note(reply), (reply,))


def _first_note(reply: "Reply") -> str:
    """There is room for one."""
    notes = [*reply.warnings, *reply.all_remarks, *(f"Taken for granted: {each}" for each in reply.assumed)]
    return f"{notes[0]} More in the calculator." if len(notes) > 1 else "".join(notes)


def _verdict(answer: "Answer", names_seat: bool) -> Verdict:
    wager = f"Seat {answer.seat}, {answer.name}" if names_seat else answer.name
    return Verdict(wager, answer.verdict, answer.only.outcome if answer.only else None)
