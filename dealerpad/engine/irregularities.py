"""A round that went wrong: whether the cards bear out each error, its remedy, and the round that is left to settle."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from dealerpad.engine.cards import Cards, faces, is_blackjack, total
from dealerpad.engine.errors import Problem
from dealerpad.engine.moves import dealer_stood_on, with_hand
from dealerpad.engine.plurals import counted
from dealerpad.engine.remedies import ErrorKind, Irregularity, Remedy
from dealerpad.engine.rounds import POKER_CARDS, Hand, Round, Seat


class Remedied(NamedTuple):
    """An irregularity with its remedy chosen and its hand named."""

    irregularity: Irregularity
    remedy: Remedy
    cards: Cards = ()  # those that should not have been dealt


class Mended(NamedTuple):
    round: Round  # the live seats, with the cards that count
    remedied: tuple[Remedied, ...] = ()
    dead: tuple[Seat, ...] = ()


def remedies_for(round: Round, irregularity: Irregularity) -> tuple[Remedy, ...]:
    """Those that fit the cards. The house's own is first, or else the usual one."""
    fitting = [each for each in irregularity.what.remedies if not _misfit(round, irregularity._replace(remedy=each))]
    own = round.table.remedies.get(irregularity.what)
    return tuple(sorted(fitting, key=lambda remedy: remedy is not own))


def remedy_of(round: Round, irregularity: Irregularity) -> Remedy:
    return irregularity.remedy or remedies_for(round, irregularity)[0]


def why_not_borne_out(round: Round, irregularity: Irregularity) -> str:
    return _misplaced(round, irregularity) or _contradiction(round, irregularity) or _misfit(round, irregularity)


def irregularity_problems(round: Round) -> list[Problem]:
    """Each error that the cards contradict, and each remedy that does not fit."""
    problems = []
    for number, each in enumerate(round.irregularities, 1):
        if why := why_not_borne_out(round, each):
            problems.append(Problem(f"Irregularity {number} ({each.what}): {why}", ("irregularities", number)))
        elif each.what is ErrorKind.UNWANTED_CARD:
            round = _without_last_card(round, _with_its_hand(round, each))  # a second one is about the card before
    return problems


def as_borne_out(round: Round) -> Round:
    """After its cards have changed: without the errors that they contradict, or the remedies that no longer fit."""
    kept: tuple[Irregularity, ...] = ()
    for each in round.irregularities:
        for tried in (each, each._replace(remedy=None)):
            if not irregularity_problems(replace(round, irregularities=(*kept, tried))):
                kept += (tried,)
                break
    return replace(round, irregularities=kept)


def mend(round: Round) -> Mended:
    """Of a round whose irregularities have no problems."""
    return _mend(round, Remedy.TAKE_BACK)


def as_asked_for(round: Round) -> Round:
    """The live hands as they were played by choice, which must have been by the rules whatever the remedy."""
    return _mend(round, Remedy.TAKE_BACK, Remedy.PLAY_ON, keeps_moves=True).round


def _mend(round: Round, *taking_back: Remedy, keeps_moves: bool = False) -> Mended:
    if not round.irregularities:
        return Mended(round)
    remedied = tuple(remedied_in(round))
    remedies = {each.remedy for each in remedied}
    dead_seats = {each.irregularity.seat for each in remedied if each.remedy is Remedy.DEAD_HAND}
    dead = tuple(seat for seat in round.seats if Remedy.DEAD_ROUND in remedies or seat.number in dead_seats)
    for irregularity, remedy, _ in remedied:
        if irregularity.what is ErrorKind.UNWANTED_CARD and remedy in taking_back:
            round = _without_last_card(round, irregularity)
    seats = tuple(seat for seat in round.seats if seat.number not in {each.number for each in dead})
    if Remedy.ORIGINAL_WAGERS in remedies and not keeps_moves:
        seats = tuple(replace(seat, hand=Hand(seat.first_two), split=()) for seat in seats)
    dealer = dealer_stood_on(round.table, round.dealer) if Remedy.BURN in remedies else round.dealer
    return Mended(Round(round.table, () if Remedy.DEAD_ROUND in remedies else dealer, seats), remedied, dead)


def remedied_in(round: Round) -> Iterator[Remedied]:
    for each in round.irregularities:
        remedy = remedy_of(round, each)
        if each.what is ErrorKind.UNWANTED_CARD:
            each = _with_its_hand(round, each)
            yield Remedied(each, remedy, _seat(round, each).hands[(each.hand or 1) - 1].cards[-1:])
            round = _without_last_card(round, each)
        else:
            yield Remedied(each, remedy, overdrawn(round) if each.what is ErrorKind.DEALER_OVERDREW else ())


def overdrawn(round: Round) -> Cards:
    """The cards that the dealer took after the hand was finished."""
    return () if round.table.game.is_poker else round.dealer[len(dealer_stood_on(round.table, round.dealer)) :]


def _seat(round: Round, irregularity: Irregularity) -> Seat:
    seat = round.seat(irregularity.seat or 0)
    assert seat is not None
    return seat


def has_extra_card(hand: Hand) -> bool:
    """A last card that is neither one of the first two nor a double card."""
    return len(hand.cards) > 2 and not any(double.after >= len(hand.cards) - 1 for double in hand.doubles)


def _with_its_hand(round: Round, irregularity: Irregularity) -> Irregularity:
    """A split's hand need not be named where only one of them can be meant."""
    hands = [number for number, hand in enumerate(_seat(round, irregularity).split, 1) if has_extra_card(hand)]
    return irregularity._replace(hand=hands[0]) if irregularity.hand is None and len(hands) == 1 else irregularity


def _without_last_card(round: Round, irregularity: Irregularity) -> Round:
    seat, number = _seat(round, irregularity), irregularity.hand or 1
    hand = seat.hands[number - 1]
    return round.with_seat(with_hand(seat, number, replace(hand, cards=hand.cards[:-1])))


def _misplaced(round: Round, irregularity: Irregularity) -> str:
    what, number, hand, _ = irregularity
    game = round.table.game
    if not what.happens_in(poker=game.is_poker):
        instead = ErrorKind.MISCOUNT if game.is_poker else f"{ErrorKind.SHORT_HAND} or {ErrorKind.UNWANTED_CARD}"
        return f"This cannot happen in {game.name}. For a hand with the wrong number of cards, name {instead}."
    if number is None:
        return "Name the seat that it concerns." if what.needs_seat or (hand and what.takes_seat) else _no_hand(hand)
    if not what.takes_seat:
        return f"This concerns the whole table, so it takes no seat, and seat {number} is named."
    seat = round.seat(number)
    if seat is None:
        return f"Seat {number} has no wager and no cards."
    if hand is not None and not 1 <= hand <= len(seat.hands):
        return f"Seat {number} has {counted(len(seat.hands), 'hand')}, so it has no hand {hand}."
    return ""


def _no_hand(hand: int | None) -> str:
    return "" if hand is None else f"This concerns the whole table, so it takes no hand, and hand {hand} is named."


def _contradiction(round: Round, irregularity: Irregularity) -> str:
    dealer = round.dealer
    held = f"the dealer has {faces(dealer)}" if dealer else "the dealer's cards are not given"
    match irregularity.what:
        case ErrorKind.DEALER_OVERDREW if not overdrawn(round):
            return f"No card was drawn to a standing hand: {held}{f', {total(dealer)}' if dealer else ''}."
        case ErrorKind.MISSED_PEEK if not is_blackjack(dealer[:2]):
            return f"A missed peek needs a dealer blackjack, and {held}."
        case ErrorKind.UNWANTED_CARD:
            return _was_asked_for(_seat(round, irregularity), _with_its_hand(round, irregularity).hand)
        case ErrorKind.SHORT_HAND if round.table.game.is_poker:
            count = len(_seat(round, irregularity).cards)
            if count > 1 and count != POKER_CARDS:
                return f"Seat {irregularity.seat} has {count} cards, which is a {ErrorKind.MISCOUNT}."
        case ErrorKind.MISCOUNT if irregularity.seat is None:
            return "The dealer has seven cards. A player's miscount needs its seat." * (len(dealer) == POKER_CARDS)
        case ErrorKind.MISCOUNT if len(_seat(round, irregularity).cards) == POKER_CARDS:
            return f"Seat {irregularity.seat} has seven cards, as it should."
    return ""


def _was_asked_for(seat: Seat, number: int | None) -> str:
    if seat.split and number is None:
        if any(map(has_extra_card, seat.split)):
            return f"Seat {seat.number} split, so name the hand that got the card."
        return f"No hand at seat {seat.number} ends on a card beyond its first two and its double card."
    hand = seat.hands[(number or 1) - 1]
    whose = f"Seat {seat.number}" + f"'s hand {number}" * bool(seat.split)
    if len(hand.cards) <= 2:
        return f"{whose} has {counted(len(hand.cards), 'card')}, and none beyond the deal. Add the card that it got."
    return "" if has_extra_card(hand) else f"{whose} ends on a double, and a player who doubles asks for that card."


def _misfit(round: Round, irregularity: Irregularity) -> str:
    what, number, _, remedy = irregularity
    if remedy is None:
        return ""
    if remedy not in what.remedies:
        return f"The remedy {remedy} does not fit this error. It takes {' or '.join(what.remedies)}."
    if remedy is Remedy.DEAD_HAND and number is None:
        return f"The remedy {remedy} needs a seat. When the dealer has not seven cards, it is a {Remedy.DEAD_ROUND}."
    seat = round.seat(number or 0)
    if seat and what is ErrorKind.SHORT_HAND and remedy is Remedy.PLAY_ON and len(seat.hand.cards) < 2:
        has = counted(len(seat.hand.cards), "card")
        return f"Seat {number} has {has}, so it cannot {remedy}. Add the late card, or make it a {Remedy.DEAD_HAND}."
    return ""
