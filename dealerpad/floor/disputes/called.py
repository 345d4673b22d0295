"""A dispute that was entered as a floor call. Its words are all that is kept, and it is answered from them."""

from dealerpad.engine.disputes import Dispute
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.money import ZERO
from dealerpad.engine.results import BadBet, Line, Outcome, SeatResult, Settlement
from dealerpad.engine.tables import Table
from dealerpad.floor.calls.ask import reply_to
from dealerpad.floor.calls.reply import Answer, Reply
from dealerpad.floor.sign_readings import seed_notes, settled_round

_MOST_KEPT = 8
# The answer, the felt and the dispute's form each ask about the same call. A table cannot be a key, so it is compared.
_kept: dict[object, tuple[Table, Reply | DealerPadError]] = {}


def called(dispute: Dispute) -> Reply:
    """Raises DealerPadError where the call gets no amount."""
    table, key = dispute.round.table, (dispute.call, dispute.unread)
    if key not in _kept or _kept[key][0] != table:
        if len(_kept) >= _MOST_KEPT:
            del _kept[next(iter(_kept))]
        try:
            _kept[key] = table, reply_to(table, dispute.call, dispute.unread)
        except DealerPadError as error:
            _kept[key] = table, error
    reply = _kept[key][1]
    if isinstance(reply, DealerPadError):
        raise reply.with_traceback(None)
    return reply


def lines_of(answer: Answer) -> tuple[Line, ...]:
    """What is not certain is one pending line, which lists all that it could be."""
    only = answer.only
    if only and (only.net is not None or only.lines[0].net is None):
        return only.lines
    lines = [each.lines[0] for each in answer.outcomes]
    paytable = next((line.paytable for line in lines if line.paytable), None)
    source = "; ".join(dict.fromkeys(line.source for line in lines))
    stake, event = answer.stake or ZERO, lines[0].event if only else None
    line = Line(answer.seat, answer.wager, Outcome.PENDING, stake, None, answer.reason, source, paytable, event)
    return (line._replace(toke=answer.is_toke),)


def settled_call(dispute: Dispute) -> Settlement:
    reply = called(dispute)
    lines = [line for answer in reply.answers for line in lines_of(answer)]
    numbers = [seat.number for seat in reply.call.seats]
    seats = tuple(_seat(number, [line for line in lines if line.seat == number]) for number in numbers)
    base = dispute.round.table.game.base_wager
    warnings = (words for words in reply.warnings if words not in seed_notes(dispute))
    meters = settled_round(dispute).meters if reply.is_whole and all(seat.net is not None for seat in seats) else {}
    return Settlement(seats, meters, tuple(BadBet(numbers[0], base, words) for words in warnings), (), reply.remedied)


def _seat(number: int, lines: list[Line]) -> SeatResult:
    return SeatResult(
        number, tuple(each for each in lines if not each.toke), tuple(each for each in lines if each.toke)
    )
