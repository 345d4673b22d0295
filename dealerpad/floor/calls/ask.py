"""Answers a floor call. Every part of the product that takes one comes through here."""

from collections.abc import Collection
from pathlib import Path

from dealerpad.engine.bad_bets import bad_bets, each_by_itself
from dealerpad.engine.disputes import Dispute
from dealerpad.engine.errors import DealerPadError, ImpossibleError
from dealerpad.engine.meters import progressives
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.files.library import Library
from dealerpad.floor.calls import impossible
from dealerpad.floor.calls.answer_sheet import AnswerSheet
from dealerpad.floor.calls.facts import Call
from dealerpad.floor.calls.language.reader import readings
from dealerpad.floor.calls.reply import Reply, TwoReadingsError
from dealerpad.floor.calls.rounds import round_of, wagers_alone
from dealerpad.floor.calls.wording import in_words
from dealerpad.floor.sign_readings import seed_notes, settled_round, with_reading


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
    impossible.check_shoe(call, table)
    whole = round_of(call, table)
    dispute = Dispute(whole or wagers_alone(call, table), unread=frozenset(unread))
    for wager, meter in call.meters:
        dispute = with_reading(dispute, wager, meter)
    try:
        settlement = settled_round(dispute) if whole else None
    except ImpossibleError as error:
        raise _as_called(error, call) from None
    sheet = AnswerSheet(call, dispute, settlement)
    if settlement:
        warnings = list(settlement.warnings)
    else:
        warnings = [sheet.warning(bad) for bad in each_by_itself(dispute.round, bad_bets(dispute.round))]
    return Reply(
        understood=in_words(call, table),
        answers=sheet.answers,
        assumed=tuple(dict.fromkeys(sheet.assumed)),
        warnings=(*(_unseated(each, call) for each in warnings), *seed_notes(dispute)),
        call=call,
        round=dispute.round,
        is_whole=whole is not None,
        remarks=tuple(dict.fromkeys(sheet.remarks)),
    )


def _unseated(words: str, call: Call) -> str:
    return words if call.names_seats else words.removeprefix("Seat 1: ")


def _as_called(error: ImpossibleError, call: Call) -> ImpossibleError:
    may_be_dealers = not call.dealer.is_said and "cannot take another card" in str(error)
    hint = impossible.SAY_DEALER if may_be_dealers else ""
    return ImpossibleError([each._replace(message=_unseated(each.message, call) + hint) for each in error.problems])
