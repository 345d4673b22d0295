"""The calculator's line. A typed call decides the draft's round, and a click on a call adds its words to the line.

A call that names every card is a round like any other, and clicks then change the round, which the line mirrors.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from dealerpad.engine.disputes import LineKey
from dealerpad.engine.errors import DealerPadError, ImpossibleError
from dealerpad.engine.money import Money, dollars
from dealerpad.engine.rounds import Round, Seat
from dealerpad.engine.wagers import AWARDS, SENSORS, Wager
from dealerpad.floor.calculator.draft import DEALER, PLAY, Draft, Target
from dealerpad.floor.calls.facts import Asked, Call
from dealerpad.floor.calls.language.reader import readings
from dealerpad.floor.calls.reply import Reply, TwoReadingsError
from dealerpad.floor.calls.rounds import bets_of, call_of, round_of
from dealerpad.floor.calls.wording import in_words, wager_name
from dealerpad.floor.disputes.called import called
from dealerpad.floor.sign_readings import with_reading

_AN_AMOUNT = re.compile(r"\$?\d[\d,]*(?:\.\d+)?")


def line_of(draft: Draft) -> str:
    """A round is mirrored with the seat in view, so that words typed at an empty one are about it."""
    if draft.dispute.call:
        return draft.dispute.call
    call, is_empty = call_of(draft.round), draft.round.seat(draft.seat_number) is None
    if is_empty and (draft.round.seats or draft.seat_number > 1):
        return f"{in_words(call._replace(names_seats=True), draft.table)} Seat {draft.seat_number}:".lstrip()
    return in_words(call, draft.table)


def reply_of(draft: Draft) -> Reply | None:
    try:
        return called(draft.dispute) if draft.dispute.call else None
    except DealerPadError:
        return None


def with_call(draft: Draft, text: str) -> Draft:
    """Whatever the last words gave goes with them: a meter, and what the dealer paid."""
    dispute, before = draft.dispute, reply_of(draft)
    for wager, _ in before.call.meters if before else ():
        dispute = with_reading(dispute, wager, None)
    given = {key: moved for key, moved in dispute.given.items() if key not in _given(before)}
    dispute, table = replace(dispute, given=given), dispute.round.table
    dispute = replace(dispute, call=text if text.strip() else "", round=Round(table), record=None)
    draft = replace(draft, dispute=dispute, stood=frozenset(), swapping=False, told=None)
    reply = reply_of(draft)
    if reply is None:
        return replace(draft, dispute=replace(dispute, round=_unanswered(draft, before)), target=Target(), last_hand=1)
    for wager, meter in reply.call.meters:
        dispute = with_reading(dispute, wager, meter)
    dispute = replace(dispute, round=replace(reply.round, table=dispute.round.table), given=given | _given(reply))
    return _aimed(replace(draft, dispute=dispute), reply.call)


def _given(reply: Reply | None) -> dict[LineKey, Money]:
    if reply and reply.call.moved and (line := reply.disputed):
        return {LineKey(line.seat, line.wager): reply.call.moved}
    return {}


def _unanswered(draft: Draft, before: Reply | None) -> Round:
    """A round that cannot have happened is shown, to be put right. Mid-word, the wagers stay in their boxes."""
    if not draft.dispute.call:
        return draft.round
    call = only_reading(draft, draft.dispute.call)
    if call and (round := round_of(call, draft.table)):
        return round
    return Round(
        draft.table,
        (),
        tuple(Seat(seat.number, seat.bets, tokes=seat.tokes) for seat in before.round.seats) if before else (),
    )


def only_reading(draft: Draft, text: str) -> Call | None:
    with suppress(DealerPadError):
        calls = {each for each in readings(draft.table, text) if isinstance(each, Call)}
        return calls.pop() if len(calls) == 1 else None
    return None


def _aimed(draft: Draft, call: Call) -> Draft:
    """Clicks go on from where the words left off."""
    seat = next((each for each in call.seats if each.number == draft.seat_number), call.seats[-1])
    asked = [each.wager for each in seat.wagers if each.wager not in (*SENSORS, *AWARDS)]
    open_ = [each.wager for each in seat.wagers if each.stake is None and each.wager in asked]
    wager = next(iter(open_), draft.wager if draft.wager in asked else next(iter(asked), draft.table.game.base_wager))
    draft = replace(draft, seat_number=seat.number, wager=wager, last_hand=len(seat.hands))
    if call.dealer.is_said:
        return replace(draft, target=DEALER)
    return replace(draft, target=Target()) if draft.is_spoken else replace(draft, target=Target()).advanced()


def add_words(draft: Draft, words: str) -> Draft:
    """A fact by itself, such as the answer to a question."""
    text = line_of(draft).rstrip(" ,")
    seat = f"seat {draft.seat_number} " * (len(draft.round.seats) > 1 and not text.endswith(":"))
    return with_call(draft, _joined(text, seat + words))


def _joined(text: str, words: str) -> str:
    return f"{text}{' ' if text.endswith(('.', ':')) else ', ' * bool(text)}{words}"


def at_seat(draft: Draft, number: int) -> Draft:
    """A seat that the call does not name is added to it. If it names none, that is where it happened."""
    draft = replace(draft, seat_number=number, target=Target(), told=None)
    return (
        draft if draft.round.seat(number) else with_call(draft, _joined(line_of(draft).rstrip(" ,"), f"seat {number}"))
    )


def add_to_hand(draft: Draft, words: str) -> Draft:
    """A card, a total or a move, for whoever the next card goes to. It says whose when that changes."""
    target = draft.target._replace(card=None)
    if draft.told == target:
        added = with_call(draft, f"{line_of(draft)} {words}")
    else:
        whose = "dealer" if target == DEALER else "played" if target == PLAY else "player"
        hand = f"hand {target.hand} " * (whose == "player" and len(draft.seat.hands) > 1)
        added = add_words(draft, f"{whose} {hand}{words}")
    if not added.is_spoken:
        return added
    _refuse_if_spoiled(draft, added)
    return replace(added, target=target, told=target)


def _refuse_if_spoiled(before: Draft, after: Draft) -> None:
    """Somebody who only clicks has no way to mend the line, so a click that would spoil it is not taken."""
    try:
        called(after.dispute)
    except TwoReadingsError:
        return
    except DealerPadError:
        if reply_of(before) or not before.dispute.call:
            raise


def with_stake(draft: Draft, wager: Wager, amount: Money | None) -> Draft:
    """The words are kept as they were typed, wherever changing or adding a few gives just this wager this amount."""
    reply = reply_of(draft)
    if reply is None and draft.dispute.call:
        raise ImpossibleError("Put the line right first, or click Take back.")
    call = reply.call if reply else call_of(draft.round)
    wanted = _restaked(call, draft.seat_number, wager, amount)
    for text in _restakings(draft, wager, amount):
        found = only_reading(draft, text)
        if found and _stakes(found) == _stakes(wanted) and _hands(found) == _hands(call):
            break
    else:
        text = in_words(wanted, draft.table)
    marked = draft.wager if wager in SENSORS else wager
    return replace(with_call(draft, text), wager=marked, target=draft.target)


def _restakings(draft: Draft, wager: Wager, amount: Money | None) -> Iterator[str]:
    text, name = line_of(draft), wager_name(draft.table, wager)
    if amount and wager in draft.seat.bets:
        places = list(_AN_AMOUNT.finditer(text))[-12:]
        yield from (text[: each.start()] + dollars(amount) + text[each.end() :] for each in reversed(places))
    elif amount:
        yield _joined(text.rstrip(" ,"), name if wager in SENSORS else f"{name} {dollars(amount)}")


def _restaked(call: Call, number: int, wager: Wager, amount: Money | None) -> Call:
    seats = []
    for seat in call.seats:
        if seat.number == number:
            own = (seat.asked(wager) or Asked(wager))._replace(stake=amount)
            others = [each for each in seat.wagers if each.wager is not wager and (each.stake or call.names_wagers)]
            kept = (own,) if amount or (wager not in SENSORS and seat.asked(wager)) else ()
            seat = seat._replace(wagers=(*others, *kept))
        seats.append(seat)
    return call._replace(seats=tuple(seats))


def _stakes(call: Call) -> list[dict[Wager, Money]]:
    return [bets_of(seat) for seat in call.seats]


def _hands(call: Call) -> Call:
    return Call(tuple(seat._replace(wagers=()) for seat in call.seats), call.dealer, call.meters)
