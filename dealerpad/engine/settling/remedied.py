"""What a remedy does to a settlement's lines: a dead hand's are returned, and those that it bears on say so."""

from collections.abc import Iterator, Mapping

from dealerpad.engine.cards import faces
from dealerpad.engine.events import Needs
from dealerpad.engine.games import RIDE_FREE_NV
from dealerpad.engine.irregularities import Mended, Remedied
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.pays import Percent
from dealerpad.engine.remedies import Remedy
from dealerpad.engine.results import Decider, Line, Outcome
from dealerpad.engine.rounds import Round, Seat
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.settling.bet import Bet
from dealerpad.engine.stakes import stakes
from dealerpad.engine.tables import Per
from dealerpad.engine.wagers import AWARDS, SIDE_WAGERS, Wager

SOURCE = "The floor's remedy: no approved rule covers this"
_RULINGS = {remedy: Ruling[remedy.name] for remedy in Remedy}
_ON_THE_PLAYERS_CARDS = (Decider.BUST, Decider.BLACKJACK, Decider.SURRENDER, Decider.RESCUE)


def dead_lines(round: Round, mended: Mended, seat: Seat) -> Iterator[Line]:
    """The seat's wagers, and then its tokes."""
    is_round = any(each.remedy is Remedy.DEAD_ROUND for each in mended.remedied)
    remedy, event = (Remedy.DEAD_ROUND, Decider.DEAD_ROUND) if is_round else (Remedy.DEAD_HAND, Decider.DEAD_HAND)
    why = next(e.irregularity for e in mended.remedied if e.remedy is remedy and (is_round or e[0].seat == seat.number))
    for bets, is_toke in ((seat.bets, False), (seat.tokes, True)):
        for bet in _bets(round, seat, bets, is_toke):
            back = f"{dollars(bet.stake)} is returned." if bet.stake else "The lammer is only collected."
            reason = f"{why.what.label}: the {'round' if is_round else 'hand'} is dead. {back}"
            yield bet.line(Outcome.PUSH, ZERO, reason, event, None, (_RULINGS[remedy],))._replace(toke=is_toke)


def _bets(round: Round, seat: Seat, bets: Mapping[Wager, Money], is_toke: bool) -> Iterator[Bet]:
    for wager in (each for each in round.table.wagers if each in bets):
        if wager is Wager.MAIN and not is_toke:
            for hand, stake in enumerate(stakes(round.table, seat), 1):
                yield Bet(seat.number, wager, stake.money, SOURCE, None, hand, stake.lammers)
        else:
            yield Bet(seat.number, wager, bets[wager], SOURCE, hand=1 if wager is Wager.MAIN else None)


def with_remedies(round: Round, mended: Mended, line: Line) -> Line:
    """A live seat's line. `round` is as it lay."""
    if line.net is None:
        return line
    for remedied in reversed(mended.remedied):
        if bears_on(round, remedied, line):
            words = "" if line.wager in AWARDS else _words(round, remedied, line)
            line = line._replace(reason=f"{words} {line.reason}".lstrip()).flagged(_RULINGS[remedied.remedy])
    return line


def bears_on(round: Round, remedied: Remedied, line: Line) -> bool:
    (_, number, hand, _), table = remedied.irregularity, round.table
    needs, is_main = table.needs(line.wager), line.wager is Wager.MAIN
    match remedied.remedy:
        case Remedy.BURN:
            return (is_main and line.event not in _ON_THE_PLAYERS_CARDS) or needs is Needs.DEALER_HAND
        case Remedy.ORIGINAL_WAGERS:
            return is_main or needs in (Needs.LAMMERS, Needs.DEALER_HAND)
        case Remedy.TAKE_BACK if line.seat == number and line.wager not in AWARDS:
            spared_by_it = line.wager is Wager.HEDGE_22 and table.game is RIDE_FREE_NV and bool(line.paid)
            return (is_main and line.hand == (hand or 1)) or spared_by_it
        case Remedy.TAKE_BACK:
            return line.wager is Wager.SUPER_BONUS or line.event in (Decider.SUPER_BONUS_ENVY, Decider.SEVENS_ENVY)
        case Remedy.PLAY_ON:
            return line.seat == number
    # A dead hand no longer shares a meter or a maximum with this one.
    dead, posted = round.seat(number or 0), table.max_payout
    is_pooled = posted is not None and posted.per is Per.ROUND and line.wager in SIDE_WAGERS
    shares = bool(line.paid) and not line.toke and (is_pooled or isinstance(line.pay, Percent))
    return shares and dead is not None and line.wager in dead.bets


def added_money(round: Round, seat: Seat) -> Money:
    """What the player put up for splits and doubles."""
    return sum((stake.money for stake in stakes(round.table, seat)), ZERO) - seat.bets.get(Wager.MAIN, ZERO)


def _words(round: Round, remedied: Remedied, line: Line) -> str:
    cards = remedied.cards
    match remedied.remedy:
        case Remedy.BURN:
            return f"The dealer's {faces(cards)} {'is' if len(cards) == 1 else 'are'} burned."
        case Remedy.TAKE_BACK:
            return f"{faces(cards)} is taken back."
        case Remedy.ORIGINAL_WAGERS if line.wager is Wager.MAIN and not line.toke:
            seat = round.seat(line.seat) or Seat(line.seat)
            added = added_money(round, seat)
            back = f", and the {dollars(added)} that was added goes back" * bool(added)
            return f"The peek was missed, so only the first two cards count{back}." * seat.has_acted
    return ""
