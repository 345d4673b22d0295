"""Which mistake gives the amount that a dealer moved. An amount can only suggest its cause, so each is "likely"."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from enum import StrEnum
from itertools import chain
from typing import NamedTuple

from dealerpad.engine import disputes, washington
from dealerpad.engine.cards import is_blackjack, total
from dealerpad.engine.events import Showing
from dealerpad.engine.games import Game, Jurisdiction
from dealerpad.engine.irregularities import mend
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.pays import EVEN_MONEY, SIX_TO_FIVE, THREE_TO_TWO, Dollars, Odds
from dealerpad.engine.paytables import Paytable, Row
from dealerpad.engine.poker import best_hand
from dealerpad.engine.results import Line, Outcome
from dealerpad.engine.rounds import Round, Seat
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.settle import settle_unchecked
from dealerpad.engine.stakes import stakes
from dealerpad.engine.tables import OverLimit, Rounding, Table
from dealerpad.engine.wagers import AWARDS, SENSORS, Wager

Approved = Callable[[Game, str], Iterable[Paytable]]  # a game's approved paytables of one kind


class Slip(StrEnum):
    """The kinds of wrong amount. Records store these words, so they never change."""

    LAMMER_NOT_PAID = "Lammer not paid"
    LAMMER_AS_MONEY = "Lammer treated as money"
    PAID_ON_22 = "Paid on a dealer 22"
    TOOK_ON_22 = "Took on a dealer 22"
    BLACKJACK_ON_22 = "Blackjack pushed on a dealer 22"
    BLACKJACK_ODDS = "Blackjack at the wrong odds"
    SPLIT_21 = "Blackjack pay on a split 21"
    BONUS_ON_DOUBLE = "Bonus 21 on a doubled hand"
    BONUS_MISSED = "Bonus 21 missed"
    BONUS_PLUS_EVEN = "Even money added to Bonus 21"
    AUTOMATIC_WIN = "Automatic winner missed"
    DOUBLE_MISSED = "Double overlooked"
    SURRENDER = "Wrong part of a surrender"
    RESCUE = "Wrong part of a rescue"
    INSURANCE_ODDS = "Insurance at the wrong odds"
    NOT_QUALIFIED = "Ante settled with no qualifier"
    KICKER = "Kicker misread"
    FOR_AS_TO = '"For 1" paid as "to 1"'
    TO_AS_FOR = '"To 1" paid as "for 1"'
    WAGER_IN_PAY = "Wager counted into the pay"
    MULTIPLE = "Sensor's multiple forgotten"
    FIXED_AS_ODDS = "Fixed pay multiplied"
    ENVY = "Envy wrong"
    MAXIMUM = "Maximum ignored"
    OVER_LIMIT = "Limit ignored"
    REMEDY = "Remedy not applied"
    ROUNDING = "Rounding ignored"
    LOWER_ROW = "A lower row"
    HIGHER_ROW = "A higher row"
    OTHER_PAYTABLE = "Another paytable"
    STACK = "Stack misread"
    TOOK_WINNER = "Took a winner"
    UNPAID_WINNER = "Winner not paid"
    PAID_LOSER = "Paid a loser"
    LEFT_LOSER = "Loser not taken"
    PAID_PUSH = "Paid a push"
    TOOK_PUSH = "Took a push"
    UNKNOWN = "Wrong amount"


class Mistake(NamedTuple):
    kind: str  # a few words that a class's misses can be counted by
    words: str


class _Misreading(NamedTuple):
    amount: Money | None  # what a dealer who made it would move
    kind: Slip
    words: str


Misreadings = Iterator[_Misreading]
_MISCOUNTS = (1, 2, 4, 5, 10, 20, 25, 100)  # a chip or two too many or too few, or one taken for the next color


def due(line: Line) -> Money:
    """What the dealer should move, which is nothing while the wager is undecided."""
    return disputes.due(line) or ZERO


def is_right(line: Line, given: Money) -> bool:
    return given == due(line) or (line.wager in SENSORS and line.outcome is Outcome.LOSE and given == -line.stake)


def diagnose(round: Round, line: Line, given: Money, approved: Approved, *, cites: bool = False) -> Mistake:
    """`given` is what the dealer moved: above zero paid out, below zero taken, zero for a push.

    `cites` names paytables by their numbers, which a supervisor needs and a trainee does not know.
    """
    if line.is_dead:
        return Mistake(Slip.REMEDY, "The hand is dead, so this wager is only returned.")
    if round.irregularities and given == _due_as_it_lay(round, line):
        return Mistake(Slip.REMEDY, "Likely settled on the cards as they lay, before the floor's remedy.")
    round = mend(round).round
    seat = round.seat(line.seat) or Seat(line.seat)
    if line.toke:
        return _plainly(line, given)
    misreadings = chain(
        _main_game(round, seat, line, given),
        _house_limits(round, line),
        _awards(round, line),
        _rows(round.table, line),
        _the_wager_itself(line),
        _other_paytables(round.table, line, given, approved, cites),
        _stack(seat, line, given),
    )
    found = next((each for each in misreadings if each.amount == given), None)
    return Mistake(found.kind, f"Likely {found.words}") if found else _plainly(line, given)


def _due_as_it_lay(round: Round, line: Line) -> Money | None:
    live = {seat.number for seat in mend(round).round.seats}
    as_it_lay = Round(round.table, round.dealer, tuple(seat for seat in round.seats if seat.number in live))
    lines = [each for each in settle_unchecked(as_it_lay).lines_and_tokes if each[:2] == line[:2]]
    same = next((each for each in lines if (each.hand, each.toke) == (line.hand, line.toke)), None)
    return disputes.due(same) if same else None


def _main_game(round: Round, seat: Seat, line: Line, given: Money) -> Misreadings:
    if line.wager is Wager.MAIN:
        yield from _dealer_22(round, line, given)
        yield from _twenty_one(round.table, seat, line, given)
        yield from _stake(round.table, seat, line, given)
    elif line.wager is Wager.ANTE:
        yield from _ante(round, seat, line, given)
    elif line.wager is Wager.INSURANCE and line.outcome is Outcome.WIN:
        for wins in (1, Money("1.5"), 2, 5):
            odds = THREE_TO_TWO if wins % 1 else Odds(Money(wins))
            yield _Misreading(odds.on(line.stake), Slip.INSURANCE_ODDS, f"paid at {odds}. Here it pays {line.pay}.")


def _dealer_22(round: Round, line: Line, given: Money) -> Misreadings:
    if not round.table.game.is_ride_free or total(round.dealer).points != 22:
        return
    if line.outcome is Outcome.PUSH and given > 0:
        yield _Misreading(given, Slip.PAID_ON_22, "paid as a dealer bust. In Ride Free a dealer 22 is a push.")
    elif line.outcome is Outcome.PUSH:
        yield _Misreading(given, Slip.TOOK_ON_22, "taken as if 22 beat the hand. A dealer 22 is a push.")
    elif line.outcome is Outcome.WIN:
        yield _Misreading(ZERO, Slip.BLACKJACK_ON_22, "pushed for the dealer's 22, but a blackjack still wins.")


def _twenty_one(table: Table, seat: Seat, line: Line, given: Money) -> Misreadings:
    if line.outcome is not Outcome.WIN:
        return
    hand, stake = seat.hands[(line.hand or 1) - 1], stakes(table, seat)[(line.hand or 1) - 1]
    if is_blackjack(hand.cards) and seat.split:
        words = "paid as a blackjack. After a split, 21 in two cards is only 21."
        yield _Misreading(table.options.blackjack_pays.on(line.paid), Slip.SPLIT_21, words)
    elif is_blackjack(hand.cards):
        for odds in {THREE_TO_TWO, SIX_TO_FIVE, EVEN_MONEY} - {table.options.blackjack_pays}:
            words = f"paid at {odds}. At this table a blackjack pays {table.options.blackjack_pays}."
            yield _Misreading(odds.on(line.stake), Slip.BLACKJACK_ODDS, words)
    if table.game.is_players_edge and given <= 0 and hand.total.points == 21:
        yield _Misreading(given, Slip.AUTOMATIC_WIN, "compared with the dealer's hand. A player's 21 always wins.")
    chart = table.paytable_for(Wager.MAIN)
    met = chart.rows_met(chart.read(Showing(hand.cards)).events) if chart else []
    if chart and met and hand.doubles:
        words = f"paid the bonus for {met[0].event}. A doubled hand gets even money and no bonus."
        yield _Misreading(chart.award(met[0], line.stake), Slip.BONUS_ON_DOUBLE, words)
        yield _Misreading(chart.award(met[0], stake.wager) + sum(stake.doubles), Slip.BONUS_ON_DOUBLE, words)
    elif met:
        yield _Misreading(line.stake, Slip.BONUS_MISSED, f"paid as a plain 21, but {met[0].event} pays {met[0].pay}.")
        words = "even money was added to the bonus. The chart gives the whole pay."
        yield _Misreading(line.paid + line.stake, Slip.BONUS_PLUS_EVEN, words)


def _stake(table: Table, seat: Seat, line: Line, given: Money) -> Misreadings:
    """Mistakes about what the hand has riding on it."""
    stake, won = stakes(table, seat)[(line.hand or 1) - 1], line.outcome is Outcome.WIN
    for count in range(1, stake.lammers + 1):
        value = stake.lammer_value * count
        if won:
            words = f"a lammer was not paid. Each winning lammer is paid the original {dollars(stake.lammer_value)}."
            yield _Misreading(line.paid - value, Slip.LAMMER_NOT_PAID, words)
        else:
            words = "a lammer was counted as money. Unless it wins, no money moves for a lammer."
            yield _Misreading(due(line) - value, Slip.LAMMER_AS_MONEY, words)
    if line.outcome is Outcome.SURRENDER and given < 0:
        yield _Misreading(given, Slip.SURRENDER, "the surrender was not halved. Half the wager stays with the player.")
    elif line.outcome is Outcome.RESCUE and given < 0:
        yield _Misreading(given, Slip.RESCUE, "the wrong part was kept. Only the last double goes back to the player.")
    elif line.outcome is not Outcome.PUSH:
        for first in range(len(stake.doubles)):
            missed = sum(stake.doubles[first:], ZERO)
            words = f"a double was overlooked. The hand has {dollars(line.stake)} of the player's money on it."
            yield _Misreading(due(line) + (-missed if won else missed), Slip.DOUBLE_MISSED, words)


def _ante(round: Round, seat: Seat, line: Line, given: Money) -> Misreadings:
    dealer, player = best_hand(round.dealer), best_hand(seat.play)
    if not dealer.qualifies:
        words = "settled as if the dealer had qualified. Below king high, every Ante pushes."
        yield _Misreading(given, Slip.NOT_QUALIFIED, words)
    elif dealer.name == player.name and given.compare(ZERO) != due(line).compare(ZERO):
        words = "the kickers were misread. They break the tie, and a missing kicker loses to any card."
        yield _Misreading(given, Slip.KICKER, words)


def _house_limits(round: Round, line: Line) -> Misreadings:
    table = round.table
    if table.max_payout:
        words = f"the posted maximum of {dollars(table.max_payout.amount)} was not applied."
        yield _Misreading(_due_at(replace(table, max_payout=None), round, line), Slip.MAXIMUM, words)
    if table.max_payout and washington.governs(table):
        words = f"cut to the posted {dollars(table.max_payout.amount)}, which {washington.AGGREGATE_RULE} forbids here."
        yield _Misreading(_due_at(replace(table, jurisdiction=Jurisdiction.OTHER), round, line), Slip.MAXIMUM, words)
    if Ruling.TO_THE_LIMIT in line.rulings:
        words = "settled as placed. This house pays and takes only to the limit."
        yield _Misreading(_due_at(replace(table, over_limit=OverLimit.AS_PLACED), round, line), Slip.OVER_LIMIT, words)
    elif Ruling.OVER_MAXIMUM in line.rulings:
        words = "settled only to the limit. At this table a wager over the maximum is settled as placed."
        yield _Misreading(_due_at(replace(table, over_limit=OverLimit.TO_LIMIT), round, line), Slip.OVER_LIMIT, words)
    if table.smallest_chip:
        words = f"not rounded as posted: {table.rounding} to the nearest {dollars(table.smallest_chip)}."
        other_way = Rounding.UP if table.rounding is Rounding.DOWN else Rounding.DOWN
        for misread in (replace(table, smallest_chip=None), replace(table, rounding=other_way)):
            yield _Misreading(_due_at(misread, round, line), Slip.ROUNDING, words)


def _due_at(table: Table, round: Round, line: Line) -> Money | None:
    """What the engine makes of the same wager at a table that was misread."""
    settlement = None if line.wager in AWARDS else settle_unchecked(replace(round, table=table))
    same = settlement and settlement.line(line.seat, line.wager, line.hand)
    return due(same) if same else None


def _awards(round: Round, line: Line) -> Misreadings:
    if line.wager is Wager.ENVY:
        yield _Misreading(ZERO, Slip.ENVY, "the envy was missed. It is paid for another seat's hand.")
        for sensor in round.table.jackpots:
            if sensor.paytable == line.paytable:
                words = f"the envy was not multiplied by the sensor's {dollars(sensor.wager)} wager."
                yield _Misreading(line.paid / sensor.wager, Slip.MULTIPLE, words)
        for row in line.paytable.rows if line.paytable else ():
            yield _Misreading(row.envy, Slip.ENVY, f"the envy for {row.event} was paid, which is not this hand's.")
    elif line.paytable and (paid_row := line.paytable.row(line.event)):
        if paid_row.envy:
            words = "the envy was added to the winner's own pay. It goes only to the other seats."
            yield _Misreading(line.paid + line.paytable.envy(paid_row, line.stake), Slip.ENVY, words)
        if isinstance(line.pay, Dollars) and line.wager in SENSORS:
            words = f"paid as on a $1 sensor. This one takes {dollars(line.stake)}, which multiplies the award."
            yield _Misreading(line.pay.amount, Slip.MULTIPLE, words)
        elif isinstance(line.pay, Dollars):
            words = f"the {line.pay} was multiplied by the wager. It is a fixed pay."
            yield _Misreading(line.pay.amount * line.stake, Slip.FIXED_AS_ODDS, words)


def _award(table: Table, paytable: Paytable, row: Row, line: Line) -> Money | None:
    sensor = table.sensors.get(line.wager)
    return paytable.award(row, line.stake, sensor.meter if sensor else ZERO) or None


def _rows(table: Table, line: Line) -> Misreadings:
    paytable = line.paytable
    if paytable is None or line.wager is Wager.ENVY or not (paid_row := paytable.row(line.event)):
        return
    place = paytable.rows.index(paid_row)
    for index, row in sorted(enumerate(paytable.rows), key=lambda pair: abs(pair[0] - place)):
        words = f"paid as {row.event} ({row.pay}), but the hand is {paid_row.event} ({paid_row.pay})."
        award = _award(table, paytable, row, line)
        is_less = index > place if award is None else award < due(line)  # not every paytable is in order of pay
        yield _Misreading(award, Slip.LOWER_ROW if is_less else Slip.HIGHER_ROW, words)


def _the_wager_itself(line: Line) -> Misreadings:
    if line.paid in (ZERO, line.stake) or line.wager in AWARDS or line.wager is Wager.MAIN:
        return
    more, less = line.paid + line.stake, line.paid - line.stake
    if line.wager in SENSORS:
        yield _Misreading(more, Slip.FOR_AS_TO, 'paid "to 1". A jackpot pays "for 1": its wager does not come back.')
        yield _Misreading(
            less, Slip.WAGER_IN_PAY, "the wager was deducted. It went at the lock, so pay the whole award."
        )
    else:
        yield _Misreading(less, Slip.TO_AS_FOR, 'paid "for 1". This pays "to 1": the whole pay goes beside the wager.')
        yield _Misreading(more, Slip.WAGER_IN_PAY, "the wager was added to the pay. It is still on the felt.")


def _other_paytables(table: Table, line: Line, given: Money, approved: Approved, cites: bool) -> Misreadings:
    ours = line.paytable
    if ours is None or line.outcome is not Outcome.WIN or line.wager is Wager.ENVY or given <= 0:
        return
    for other in approved(table.game, ours.kind):
        if other.id != ours.id and (row := other.row(line.event)):
            words = f"paid from {other.label}, where {row.event} is {row.pay}. This table uses {ours.label}."
            if not cites:
                words = f"paid at {row.pay}, as some tables pay {row.event}. Read this table's own paytable."
            yield _Misreading(_award(table, other, row, line), Slip.OTHER_PAYTABLE, words)


def _stack(seat: Seat, line: Line, given: Money) -> Misreadings:
    """The right odds on a stack that is off by a chip or two."""
    wager = seat.bets.get(line.wager)
    if not wager or line.wager in SENSORS or isinstance(line.pay, Dollars) or due(line) * given <= 0:
        return
    read_as = given * wager / due(line)
    if abs(read_as - wager) in _MISCOUNTS:
        yield _Misreading(given, Slip.STACK, f"the stack was read as {dollars(read_as)}. It is {dollars(wager)}.")


def _plainly(line: Line, given: Money) -> Mistake:
    """No cause fits the amount, so say only what happened."""
    owed = due(line)
    if given * owed > 0:
        gap = f"{dollars(abs(given - owed))} too {'much' if abs(given) > abs(owed) else 'little'}"
        return Mistake(Slip.UNKNOWN, f"That is {gap}. None of the usual mistakes explains it, so check the sum.")
    if line.outcome is Outcome.WIN and not owed:
        return Mistake(Slip.ROUNDING, "This wager wins, but its pay comes to nothing here: no money moves.")
    if line.outcome is Outcome.WIN:
        return Mistake(Slip.TOOK_WINNER if given else Slip.UNPAID_WINNER, "This wager wins and must be paid.")
    if line.outcome is Outcome.PUSH:
        return Mistake(Slip.PAID_PUSH if given > 0 else Slip.TOOK_PUSH, "This is a push: no money moves.")
    if given > 0:
        return Mistake(Slip.PAID_LOSER, "This wager does not win, so nothing is paid.")
    return Mistake(Slip.LEFT_LOSER, "This wager loses.") if owed else Mistake(Slip.UNKNOWN, "No money is here to take.")
