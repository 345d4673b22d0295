"""A call that names every card is a round, and any round can be said as a call."""

from dealerpad.engine.cards import Cards
from dealerpad.engine.money import Money
from dealerpad.engine.moves import Move
from dealerpad.engine.remedies import ErrorKind, Irregularity, Remedy
from dealerpad.engine.rounds import Double, Ending, Hand, Round, Seat
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import AWARDS, Wager
from dealerpad.floor.calls.facts import NO_HAND, Asked, Call, Doubled, SaidCard, SaidHand, SaidSeat, Step, said


def bets_of(seat: SaidSeat) -> dict[Wager, Money]:
    return {asked.wager: asked.stake for asked in seat.wagers if asked.stake and asked.wager not in AWARDS}


def _tokes_of(seat: SaidSeat) -> dict[Wager, Money]:
    return {asked.wager: asked.stake for asked in seat.tokes if asked.stake}


def round_of(call: Call, table: Table) -> Round | None:
    """None unless every card is known in full, and nothing else was said of them."""
    dealer, seats = _hand(call.dealer), [_seat(seat) for seat in call.seats]
    if dealer is None or not all(seats):
        return None
    round = Round(table, dealer.cards, tuple(seat for seat in seats if seat and not seat.is_empty), call.irregularities)
    return None if any(_tells_of_more_cards(round, each) for each in call.irregularities) else round


def _tells_of_more_cards(round: Round, irregularity: Irregularity) -> bool:
    what, number, _, remedy = irregularity
    if number is None:
        return len(round.dealer) < {ErrorKind.DEALER_OVERDREW: 3, ErrorKind.MISSED_PEEK: 2}.get(what, 0)
    seat = round.seat(number)
    is_made_up = what is ErrorKind.SHORT_HAND and remedy is Remedy.PLAY_ON
    return seat is None or len(seat.cards) < (3 if what is ErrorKind.UNWANTED_CARD else 2 if is_made_up else 0)


def wagers_alone(call: Call, table: Table) -> Round:
    """With no errors, since there are no cards to bear them out."""
    return Round(table, (), tuple(Seat(seat.number, bets_of(seat), tokes=_tokes_of(seat)) for seat in call.seats))


def _seat(seat: SaidSeat) -> Seat | None:
    hand, play, split = _hand(seat.hand), _hand(seat.play._replace(length=None)), [_hand(each) for each in seat.split]
    is_plain = seat.lammers is None and seat.free_split is None and not seat.named and seat.deal == NO_HAND
    is_plain = is_plain and not any(asked.row or asked.result or asked.even_money for asked in seat.wagers)
    if (
        hand is None
        or play is None
        or not all(split)
        or not is_plain
        or seat.play.length not in (None, len(play.cards))
    ):
        return None
    held = Hand((*hand.cards, *(card for card in play.cards if card not in hand.cards))) if play.cards else hand
    return Seat(seat.number, bets_of(seat), held, tuple(filter(None, split)), play.cards, _tokes_of(seat))


def _hand(said: SaidHand) -> Hand | None:
    if said != SaidHand(said.steps) or said.steps[-1:] == (Move.HIT,):
        return None
    hand = Hand()
    for at, step in enumerate(said.steps):
        if isinstance(step, SaidCard) and step.card and not hand.ending:
            hand = hand.hit(step.card)
        elif (
            isinstance(step, Doubled)
            and step.free is None
            and step.for_less == bool(step.amount)
            and len(hand.cards) > 1
        ):
            hand = hand.doubled(step.amount)
        elif (
            step in (Move.SURRENDER, Move.RESCUE)
            and not hand.ending
            and len(hand.cards) > 1
            and not hand.awaits_double_card
        ):
            hand = hand.ended(Ending(str(step)))
        elif not (step is Move.STAND and at + 1 == len(said.steps)) and not (
            step is Move.HIT and isinstance(said.steps[at + 1], SaidCard)
        ):
            return None
    return hand


def call_of(round: Round) -> Call:
    seats = tuple(
        SaidSeat(
            seat.number,
            tuple(Asked(wager, seat.bets[wager]) for wager in round.table.wagers if wager in seat.bets),
            _said(seat.hand),
            tuple(map(_said, seat.split)),
            play=_said_cards(seat.play)._replace(length=len(seat.play) or None),
            tokes=tuple(Asked(wager, seat.tokes[wager]) for wager in round.table.wagers if wager in seat.tokes),
        )
        for seat in round.seats
    )
    names_seats = [seat.number for seat in seats] not in ([], [1])
    return Call(seats, _said_cards(round.dealer), names_seats=names_seats, irregularities=round.irregularities)


def _said_cards(cards: Cards) -> SaidHand:
    return SaidHand(said(cards))


def _said(hand: Hand) -> SaidHand:
    steps: list[Step] = list(said(hand.cards))
    double: Double
    for double in reversed(hand.doubles):
        steps.insert(double.after, Doubled(None, bool(double.amount), double.amount))
    return SaidHand((*steps, Move(hand.ending)) if hand.ending else tuple(steps))
