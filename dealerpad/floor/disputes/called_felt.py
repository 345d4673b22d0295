"""A call on the felt: the cards that were said, a blank where a suit was not, and a total where that is all."""

from dealerpad.engine.capitals import capital
from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.moves import Move
from dealerpad.engine.results import Line, Outcome, Settlement
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.facts import ANY_RANK, ANY_SUIT, Doubled, SaidCard, SaidHand, SaidSeat
from dealerpad.floor.calls.mended import mended_call
from dealerpad.floor.calls.reasons import total_of
from dealerpad.floor.calls.reply import Answer, Reply
from dealerpad.floor.calls.wording import points_words, shape_words
from dealerpad.layout.from_round import lay_out, shown_as_pay, stack_of, tag_for
from dealerpad.layout.layout import LaidBet, LaidCard, LaidHand, LaidSeat, Layout, PartCard, Tag

_LONGEST_TAG = len("Pays 1,000 to 1")


def laid_call(reply: Reply) -> Layout:
    """Where cards are unsaid, only those that count are laid: an extra one by itself would pass for the hand."""
    table = reply.round.table
    call = mended_call(reply.call, table).call if reply.remedied and not reply.is_whole else reply.call
    reply = reply._replace(call=call)
    answers = [each for each in reply.answers if not each.is_toke]
    seats = tuple(_seat(table, seat, [each for each in answers if each.seat == seat.number]) for seat in call.seats)
    if not reply.is_whole:
        return Layout(table, _cards(call.dealer), _dealers_call(reply), seats, sensors_locked=True)
    whole = lay_out(reply.round, Settlement((), {}))
    return whole._replace(seats=tuple(_with_bets(whole.seat(seat.number), seat) for seat in seats))


def _with_bets(dealt: LaidSeat | None, called: LaidSeat) -> LaidSeat:
    """The round's own cards and stacks, with the call's verdicts."""
    if dealt is None:
        return called
    hands = tuple(
        hand._replace(bet=hand.bet._replace(tag=own.bet.tag, paid=own.bet.paid))
        for hand, own in zip(dealt.hands, called.hands, strict=True)
    )
    return dealt._replace(hands=hands, bets=called.bets)


def _seat(table: Table, seat: SaidSeat, answers: list[Answer]) -> LaidSeat:
    bets = {each.wager: _bet(each, each.stake) for each in answers}
    bets.pop(Wager.MAIN, None)  # it lies with the hands
    if seat.lammers and Wager.SILVER_STACK in bets:
        bets[Wager.SILVER_STACK] = bets[Wager.SILVER_STACK]._replace(lammers=seat.lammers)
    if table.game.is_poker:
        play = _cards(seat.play)
        rest = tuple(card for card in _cards(seat.hand) if isinstance(card.card, PartCard) or card not in play)
        name = _name(seat.play) or _name(seat.hand) or _row(seat)
        return LaidSeat(seat.number, (LaidHand(() if play else rest, call=name),), bets, play, rest if play else ())
    main = next((each for each in answers if each.wager is Wager.MAIN), None)
    hands = tuple(
        LaidHand(_cards(hand), _main_bet(main, seat, at), call=_name(hand) if seat.split else _row(seat) or _name(hand))
        for at, hand in enumerate(seat.hands)
    )
    return LaidSeat(seat.number, hands, bets)


def _bet(answer: Answer, money: Money | None, lines: tuple[Line, ...] = ()) -> LaidBet:
    stacks = (stack_of(money),) if money else ()
    only = answer.only
    if only is None or only.net is None:
        words = only.verdict.removesuffix(" of the meter") if only else ""
        return LaidBet(stacks, money, tag=Tag(words if 0 < len(words) <= _LONGEST_TAG else "?", Outcome.PENDING))
    line = (lines or only.lines)[0]
    return LaidBet(stacks, money, paid=shown_as_pay(stack_of(line.paid), line.paid), tag=tag_for(line))


def _main_bet(main: Answer | None, seat: SaidSeat, at: int) -> LaidBet:
    """Each hand has its own pay where that is certain. Otherwise the first speaks for them all."""
    if main is None:
        return LaidBet()
    lines = main.only.lines if main.only and main.net is not None else ()
    if len(lines) == len(seat.hands):
        return _bet(main, lines[at].stake or None, lines[at : at + 1])._replace(lammers=lines[at].lammers)
    if at:
        return LaidBet()
    paid = max(main.net or ZERO, ZERO)
    bet = _bet(main, main.stake)
    return (
        bet._replace(tag=Tag(main.verdict, main.only.outcome), paid=shown_as_pay(stack_of(paid), paid))
        if main.only and lines
        else bet
    )


def _cards(hand: SaidHand) -> tuple[LaidCard, ...]:
    steps = (None, *hand.steps)
    laid = tuple(
        LaidCard(step.card or PartCard(step.rank, step.suit), sideways=isinstance(before, Doubled))
        for before, step in zip(steps, hand.steps, strict=False)
        if isinstance(step, SaidCard)
    )
    return laid if any(card.ranks != ANY_RANK or card.suits != ANY_SUIT for card in hand.cards) else ()


def _name(hand: SaidHand) -> str:
    if hand.blackjack:
        return "Blackjack"
    if hand.shapes:
        return capital(shape_words(hand.shapes[0]).removeprefix("a ").removeprefix("an "))
    if ending := next((move for move in (Move.SURRENDER, Move.RESCUE) if move in hand.steps), None):
        return capital(ending)
    points = points_words(hand.points) if hand.points else str(total_of(hand) or "")
    length = f"{hand.length}-card" if hand.length and hand.length > 2 and not hand.cards else ""
    return capital(" ".join(filter(None, (length, points, "doubled" * bool(hand.doubles and not hand.cards)))))


def _row(seat: SaidSeat) -> str:
    """A hand that was named by its row, where the row is about the player's cards."""
    rows = [each.event for each in seat.named if each.is_exact and each.is_met] + [each.row for each in seat.wagers]
    about_the_dealer = ("Dealer", "Bust with")
    own = [row for row in rows if row and not row.startswith(about_the_dealer)]
    return own[0] if own and not seat.hand.cards and len(own[0]) <= 40 else ""


def _dealers_call(reply: Reply) -> str:
    dealer = reply.call.dealer
    rows = [
        each.row for seat in reply.call.seats for each in seat.wagers if each.row.startswith(("Dealer", "Bust with"))
    ]
    is_finished = (
        reply.round.table.game.is_poker or dealer.points or dealer.blackjack or total_of(dealer, is_dealer=True)
    )
    return (_name(dealer) if is_finished else "") or next(iter(rows), "")
