"""Answers a floor call. Every part of the product that takes one comes through here."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from pathlib import Path

from dealerpad.engine.capitals import small
from dealerpad.engine.disputes import Dispute
from dealerpad.engine.errors import DealerPadError, ImpossibleError
from dealerpad.engine.meters import progressives
from dealerpad.engine.remedies import ErrorKind
from dealerpad.engine.round_rules import errors_not_named
from dealerpad.engine.rounds import Round
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.files.library import Library
from dealerpad.floor.calls import impossible
from dealerpad.floor.calls.answer_sheet import AnswerSheet
from dealerpad.floor.calls.facts import Call
from dealerpad.floor.calls.language.reader import readings
from dealerpad.floor.calls.mended import MendedCall, mended_call, mended_round, remedies_of
from dealerpad.floor.calls.reply import Answer, Reply, TwoReadingsError
from dealerpad.floor.calls.rounds import round_of, wagers_alone
from dealerpad.floor.calls.wording import in_words
from dealerpad.floor.sign_readings import seed_notes, settled_round, with_reading

_NUMBERED = re.compile(r"^Irregularity \d+ \(.*?\): ")


def ask(table: str | Path | Table, call: str) -> Reply:
    """The table is a built-in or saved one's name, or its file. Raises DealerPadError where there is no amount."""
    found = table if isinstance(table, Table) else Library().table_or_file(str(table), Path())
    return reply_to(found, call, progressives(found))


def reply_to(table: Table, text: str, unread: Collection[Wager]) -> Reply:
    """`unread` are the sensors whose meter the table does not give."""
    replies: dict[object, Reply] = {}
    errors: list[DealerPadError] = []
    for reading in dict.fromkeys(readings(table, text)):
        try:
            if isinstance(reading, DealerPadError):
                raise reading
            reply = reply_of(table, reading, unread)
        except DealerPadError as error:
            errors.append(error)
        else:
            replies.setdefault(_amounts(reply), reply)
    if len(replies) > 1:
        raise TwoReadingsError(list(replies.values()))
    if not replies:
        raise errors[0]
    return next(iter(replies.values()))


def _amounts(reply: Reply) -> object:
    return tuple((answer.stake, *(each.verdict for each in answer.outcomes)) for answer in reply.answers)


def reply_of(table: Table, call: Call, unread: Collection[Wager]) -> Reply:
    reply = _reply(table, call, unread)
    return reply._replace(remedies=tuple(_remedies(table, reply, unread)))


def _reply(table: Table, call: Call, unread: Collection[Wager]) -> Reply:
    if not any(each.what is ErrorKind.MISDEAL for each in call.irregularities):  # a foreign card is one cause of it
        impossible.check_shoe(call, table)
    impossible.check_counts(call, table)
    whole = round_of(call, table)
    dispute = Dispute(whole or wagers_alone(call, table), unread=frozenset(unread))
    for wager, meter in call.meters:
        dispute = with_reading(dispute, wager, meter)
    try:
        settlement = settled_round(dispute) if whole else None
    except ImpossibleError as error:
        raise _as_called(error, call, dispute.round) from None
    if not call.irregularities:
        mended = MendedCall(call)
    else:
        mended = mended_round(call, whole) if whole else mended_call(call, table)
    sheet = AnswerSheet(mended, dispute, settlement)
    return Reply(
        understood=in_words(call, table),
        answers=sheet.answers,
        assumed=tuple(dict.fromkeys(sheet.assumed)),
        warnings=(*(_unseated(each, call) for each in sheet.warnings), *seed_notes(dispute)),
        call=call,
        round=dispute.round,
        is_whole=whole is not None,
        remarks=tuple(dict.fromkeys(sheet.remarks)),
        remedied=mended.remedied,
    )


def _remedies(table: Table, reply: Reply, unread: Collection[Wager]) -> Iterator[str]:
    """Each error with its remedy, and what each other remedy would give."""
    call = reply.call
    for at, (said, (named, remedy, _)) in enumerate(zip(call.irregularities, reply.remedied, strict=True)):
        fitting = remedies_of(call, table, said)
        is_houses = table.remedies.get(said.what) is remedy
        whose = "" if said.remedy else ", by this house's rule" if is_houses else ", the usual remedy"
        title = named.title if call.names_seats or named.hand or not named.seat else named.what.label
        yield f"{title}: {small(remedy.label)}{whose}. {remedy.meaning}"
        for other in (each for each in fitting if each is not remedy):
            errors = (*call.irregularities[:at], said._replace(remedy=other), *call.irregularities[at + 1 :])
            with suppress(DealerPadError):
                answers = _reply(table, call._replace(irregularities=errors), unread).answers
                yield f"With “{small(other.label)}” instead: {'; '.join(_briefly(answers, call))}."


def _briefly(answers: tuple[Answer, ...], call: Call) -> Iterator[str]:
    for answer in answers:
        name = f"seat {answer.seat}, " * (len(call.seats) > 1) + f"{answer.name}, " * (len(answers) > 1)
        yield name + small(answer.verdict)


def _unseated(words: str, call: Call) -> str:
    return words if call.names_seats else words.removeprefix("Seat 1: ")


def _as_called(error: ImpossibleError, call: Call, round: Round) -> ImpossibleError:
    """Without the advice that is for a round's file."""
    may_be_dealers = not call.dealer.is_said and "cannot take another card" in str(error)
    hint = impossible.SAY_DEALER if may_be_dealers else ""
    problems = [
        each._replace(message=_unseated(_NUMBERED.sub("", each.message), call) + hint, advice="")
        for each in error.problems
    ]
    shown = errors_not_named(round)
    return impossible.error_shown(problems, shown, call.names_seats) if shown else ImpossibleError(problems)
