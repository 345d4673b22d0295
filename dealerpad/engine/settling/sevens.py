"""What a suited 7-7-7 earns in Player's Edge 21 beyond its Bonus 21 pay: the Super Bonus, and both envies."""

from collections.abc import Iterator

from dealerpad.engine.events import Showing
from dealerpad.engine.events.player_hand import SUITED_SEVENS, SUPER_BONUS_WAGERS
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.moves import Move, refusal
from dealerpad.engine.pays import Dollars
from dealerpad.engine.results import Decider, Line, Outcome
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.settling.bet import Bet
from dealerpad.engine.settling.missing import dealer_card_missing, hand_missing
from dealerpad.engine.wagers import KINDS, Wager

SUPER_BONUS_ENVY, SEVENS_ENVY = Dollars(Money(50)), Dollars(Money(100))


def is_sevens(hand: Hand) -> bool:
    return [card.rank for card in hand.cards] == [7, 7, 7]


def with_awards(round: Round, lines: list[Line]) -> list[Line]:
    options = round.table.options
    if not (options.super_bonus or options.sevens_envy):
        return lines
    hits = [(seat, line) for line in lines if (seat := _with_suited_sevens(round, line))]
    bonuses = [bonus for seat, line in hits for bonus in _super_bonus(round, seat, line)]
    envies = [envy for seat, _ in hits if options.sevens_envy for envy in _sevens_envy(round, seat)]
    envies = [*(envy for bonus in bonuses for envy in _super_bonus_envy(round, bonus)), *envies]
    missed = {(line.seat, line.hand): _why_no_super_bonus(round, seat, line) for seat, line in hits}
    return [*(missed.get((line.seat, line.hand), line) for line in lines), *bonuses, *envies]


def _why_no_super_bonus(round: Round, seat: Seat, main: Line) -> Line:
    """A suited 7-7-7 against a 7 up looks like a Super Bonus, so its line says why it is none."""
    if not round.table.options.super_bonus or not any(card.rank == 7 for card in round.dealer[:1]):
        return main
    if seat.split:
        return main._replace(reason=f"{main.reason} The Super Bonus is not paid after a split.")
    return main.flagged(Ruling.SUPER_BONUS_ENVY) if main.stake < min(SUPER_BONUS_WAGERS.values()) else main


def _with_suited_sevens(round: Round, line: Line) -> Seat | None:
    """The line's seat, where the line is a Bonus 21 pay on a suited 7-7-7."""
    seat = round.seat(line.seat) if line.wager is Wager.MAIN and line.paytable else None
    if seat is None or line.hand is None:
        return None
    return seat if SUITED_SEVENS in KINDS["bonus-21"].read(Showing(seat.hands[line.hand - 1].cards)).events else None


def _super_bonus(round: Round, seat: Seat, main: Line) -> Iterator[Line]:
    chart = round.table.paytable_for(Wager.SUPER_BONUS)
    if chart is None or seat.split:
        return
    bet = Bet(seat.number, Wager.SUPER_BONUS, ZERO, chart.source, chart)
    if not round.dealer:
        yield bet.waits_for(f"{dealer_card_missing((), 1)}: any 7 earns the Super Bonus")
        return
    reading = chart.read(Showing(seat.cards, round.dealer, stake=main.stake))
    for row in chart.rows_met(reading.events)[:1]:
        reason = f"{reading.words}: the Super Bonus on a {dollars(main.stake)} wager is {row.pay}."
        rulings = (Ruling.SUPER_BONUS_ON_TOP,)
        yield bet.line(Outcome.WIN, chart.award(row, main.stake), reason, row.event, row.pay, rulings)


def _other_players(round: Round, winner: int) -> list[Seat]:
    return [seat for seat in round.seats if seat.number != winner and seat.bets]


def _super_bonus_envy(round: Round, bonus: Line) -> Iterator[Line]:
    pay = SUPER_BONUS_ENVY
    reason = f"Seat {bonus.seat} won the Super Bonus: each other player gets {pay} envy."
    for seat in _other_players(round, bonus.seat):
        bet = Bet(seat.number, Wager.ENVY, ZERO, bonus.source)
        if bonus.outcome is Outcome.PENDING:
            yield bet.waits_for(f"{dealer_card_missing((), 1)}: seat {bonus.seat} may have won the Super Bonus")
        else:
            yield bet.line(Outcome.WIN, pay.amount, reason, Decider.SUPER_BONUS_ENVY, pay, (Ruling.SUPER_BONUS_ENVY,))


def _sevens_envy(round: Round, winner: Seat) -> Iterator[Line]:
    pay = SEVENS_ENVY
    reason = f"Seat {winner.number} made a suited 7-7-7, and this seat holds a 7: the 7-7-7-7 Envy is {pay}."
    for seat in _other_players(round, winner.number):
        bet = Bet(seat.number, Wager.ENVY, ZERO, f"{round.table.game.document}, 7-7-7-7 Envy Bonus")
        if any(card.rank == 7 for card in seat.cards):
            yield bet.line(Outcome.WIN, pay.amount, reason, Decider.SEVENS_ENVY, pay, (Ruling.SEVENS_ENVY,))
        elif short := _still_to_come(round, seat):
            envy = f"the 7-7-7-7 Envy on seat {winner.number}'s hand"
            yield bet.waits_for(f"{short}: until then this seat may still get a 7, and with it {envy}")


def _still_to_come(round: Round, seat: Seat) -> str:
    for hand in seat.hands:
        if short := hand_missing(hand):
            return short
    numbers = range(1, len(seat.hands) + 1)
    may_draw = any(not refusal(round.table, seat, hand, move) for hand in numbers for move in (Move.HIT, Move.DOUBLE))
    return dealer_card_missing(round.dealer, 2) if may_draw else ""
