"""The calculator's rows for a call, and the amounts that an unfinished round could still come to."""

from collections.abc import Iterator
from contextlib import suppress

from dealerpad.engine.disputes import LineKey, findings, name_of
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.results import Outcome
from dealerpad.engine.wagers import SIDE_WAGERS, Wager
from dealerpad.floor.calculator.answer import Answer, AnswerRow, refused
from dealerpad.floor.calculator.draft import Draft
from dealerpad.floor.calls.ask import reply_of
from dealerpad.floor.calls.facts import Asked, Call
from dealerpad.floor.calls.half_typed import is_half_typed
from dealerpad.floor.calls.reply import Answer as CallAnswer
from dealerpad.floor.calls.reply import ErrorShown, Reply, TwoReadingsError
from dealerpad.floor.calls.rounds import call_of
from dealerpad.floor.disputes.called import called, lines_of, settled_call


def answer_to_call(draft: Draft, is_typing: bool) -> Answer:
    dispute = draft.dispute
    if is_typing and is_half_typed(draft.table, dispute.call):
        return Answer(is_half_typed=True)
    try:
        reply = called(dispute)
    except TwoReadingsError as error:
        return Answer(problems=error.problems, readings=tuple(each.understood for each in error.readings))
    except ErrorShown as error:
        return refused(draft, error)._replace(errors_shown=tuple(error.irregularities))
    except DealerPadError as error:
        return refused(draft, error)
    settlement = settled_call(dispute)
    rows: list[AnswerRow] = []
    for answer in (each for each in reply.answers if each.seat == draft.seat_number):
        earlier = sum((row.key.wager, row.key.toke) == (answer.wager, answer.is_toke) for row in rows)
        key = LineKey(answer.seat, answer.wager, 1 + earlier, answer.is_toke)
        line = lines_of(answer)[0]
        name = (
            name_of(key._replace(number=1), {key._replace(number=1): line})
            if answer.wager is Wager.ENVY
            else answer.name
        )
        rows.append(AnswerRow(key, name, line, said=answer))
    if not is_typing:
        rows += _winners_not_named(draft, reply)
    is_as_called = [*dispute.given.values()] == [reply.call.moved]  # the dispute's form may have corrected it
    remarks = (reply.owed, *reply.remarks) if is_as_called and reply.owed else reply.remarks
    return Answer(settlement, (), tuple(findings(dispute, settlement)), tuple(rows), remarks, reply)


def _winners_not_named(draft: Draft, reply: Reply) -> Iterator[AnswerRow]:
    """Where no wager was named, the side wagers that the cards are sure to win. Too slow for every key."""
    call = reply.call
    seat = call.seats[0]
    has_cards = len(seat.hand.cards) > 1 or seat.hand.shapes or (call.dealer.points and call.dealer.points.least > 21)
    if call.names_wagers or len(call.seats) > 1 or not has_cards:
        return
    for wager in (each for each in draft.table.wagers if each in SIDE_WAGERS and not seat.asked(each)):
        answer = _answer(draft, call._replace(seats=(seat._replace(wagers=(Asked(wager),)),)))
        if answer and answer.outcomes and all(each.outcome is Outcome.WIN for each in answer.outcomes):
            yield AnswerRow(LineKey(seat.number, wager), answer.name, lines_of(answer)[0], is_bet=False, said=answer)


def _answer(draft: Draft, call: Call) -> CallAnswer | None:
    with suppress(DealerPadError):
        return reply_of(draft.table, call, draft.dispute.unread).answers[0]
    return None


def with_possibilities(draft: Draft, row: AnswerRow) -> AnswerRow:
    """For a wager that waits on a card, when that card can change what it pays."""
    call = call_of(draft.round)
    seat = next(each for each in call.seats if each.number == draft.seat_number)
    asked = seat.asked(row.key.wager)
    is_dealt = all(len(hand.cards) > 1 for hand in draft.seat.hands)
    if asked is None or not is_dealt or len(call.seats) > 1 or (draft.seat.split and asked.wager is Wager.MAIN):
        return row
    answer = _answer(draft, call._replace(seats=(seat._replace(wagers=(asked,)),)))
    return row._replace(said=answer) if answer and len(answer.outcomes) > 1 else row
