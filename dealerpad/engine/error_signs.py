"""The dealing errors that the cards themselves give away, and each error in words."""

from collections.abc import Iterator

from dealerpad.engine.cards import faces, is_blackjack, total
from dealerpad.engine.hand_rules import hand_faults
from dealerpad.engine.irregularities import Remedied, has_extra_card, overdrawn
from dealerpad.engine.moves import dealer_must_draw, dealer_stood_on, with_hand
from dealerpad.engine.plurals import counted
from dealerpad.engine.remedies import ErrorKind, Irregularity
from dealerpad.engine.rounds import POKER_CARDS, Hand, Round, Seat
from dealerpad.engine.tables import Table


def errors_shown(round: Round) -> list[Irregularity]:
    """Those that would explain why these cards cannot have been dealt by the rules."""
    if round.table.game.is_poker:
        counts = {None: len(round.dealer)} | {seat.number: len(seat.cards) for seat in round.seats}
        return [Irregularity(ErrorKind.MISCOUNT, seat) for seat, count in counts.items() if count > POKER_CARDS]
    missed = is_blackjack(round.dealer[:2]) and any(seat.has_acted for seat in round.seats)
    return [
        *[Irregularity(ErrorKind.DEALER_OVERDREW)] * bool(overdrawn(round)),
        *[Irregularity(ErrorKind.MISSED_PEEK)] * missed,
        *(each for seat in round.seats for each in _cards_too_many(round.table, seat)),
    ]


def _cards_too_many(table: Table, seat: Seat) -> Iterator[Irregularity]:
    """A last card that the hand was not allowed to take."""
    faulty = {place for place, _ in hand_faults(table, seat)}
    for number, hand in enumerate(seat.hands, 1):
        place = ("split", number) if seat.split else ("cards",)
        if place in faulty and has_extra_card(hand):
            shorter = with_hand(seat, number, Hand(hand.cards[:-1], hand.doubles, hand.ending))
            if place not in dict(hand_faults(table, shorter)):
                yield Irregularity(ErrorKind.UNWANTED_CARD, seat.number, number if seat.split else None)


def errors_if_over(round: Round) -> list[Irregularity]:
    """Hands that are short of cards. That is an error only if no more of them are to be entered."""
    counts = {seat.number: len(seat.hand.cards) for seat in round.seats}
    if not round.table.game.is_poker:
        is_dealt = len(round.dealer) > 1
        return [Irregularity(ErrorKind.SHORT_HAND, seat) for seat, count in counts.items() if count == 1 and is_dealt]
    short = [seat for seat, count in counts.items() if count == POKER_CARDS - 1 and len(round.dealer) == POKER_CARDS]
    return [Irregularity(ErrorKind.MISCOUNT, seat) for seat in short]


def what_happened(round: Round, remedied: Remedied) -> str:
    """Of the round as it lay."""
    (what, number, hand, _), _, cards = remedied
    seat = round.seat(number or 0) or Seat(number or 0)
    whose = f"Seat {number}" + f"'s hand {hand}" * bool(hand and seat.split)
    match what:
        case ErrorKind.DEALER_OVERDREW if cards:
            stood = dealer_stood_on(round.table, round.dealer)
            state = "a blackjack" if is_blackjack(stood) else total(stood)
            return f"The dealer had {state} ({faces(stood)}) and drew {faces(cards)}."
        case ErrorKind.DEALER_OVERDREW:
            return "The dealer drew to a hand that was finished."
        case ErrorKind.MISSED_PEEK:
            held = f" ({faces(round.dealer[:2])})" * bool(round.dealer)
            return f"The players acted, and the dealer had a blackjack{held}."
        case ErrorKind.UNWANTED_CARD:
            return f"{whose} got {faces(cards) or 'a card'} without asking for it."
        case ErrorKind.SHORT_HAND if len(seat.cards) == 1:
            return f"{whose} was dealt only {faces(seat.cards)}."
        case ErrorKind.SHORT_HAND:
            return f"{whose} was short of cards after the deal{', and was made up' * bool(seat.cards)}."
        case ErrorKind.WRONG_CARD:
            return f"A card was exposed or went to the wrong spot, at seat {number}."
        case ErrorKind.MISCOUNT:
            who, count = ("The dealer", len(round.dealer)) if number is None else (whose, len(seat.cards))
            return f"{who} has {counted(count, 'card')}, not seven." if count else f"{who} was not dealt seven cards."
    return "The round was spoiled."


def short_stop(round: Round) -> str:
    """Where the dealer stood on a hand that must draw. Ask only of a round that is said to be over."""
    if round.table.game.is_poker or len(round.dealer) < 2 or not dealer_must_draw(round):
        return ""
    return (
        f"The dealer stopped short. {faces(round.dealer)} is {total(round.dealer)}, and the dealer must draw to it. "
        "Usually the hand is drawn out from the shoe and then settled. The house's own procedure governs."
    )
