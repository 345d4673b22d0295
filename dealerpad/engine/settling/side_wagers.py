"""Every wager that is paid by finding its row in a paytable: the side wagers, the Odds and the sensors."""

from collections.abc import Callable
from functools import lru_cache

from dealerpad.engine.cards import ACE, KING, Card, Cards, Suit, is_blackjack, is_suited
from dealerpad.engine.events import Needs, Reading, Showing, twenties
from dealerpad.engine.games import RIDE_FREE_NV, Game
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.pays import Dollars, Pay, Percent, Push
from dealerpad.engine.paytables import Paytable, Row
from dealerpad.engine.poker import best_hand
from dealerpad.engine.results import Line, Outcome
from dealerpad.engine.rounds import Round, Seat
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.settling import missing
from dealerpad.engine.settling.bet import Bet, row_rulings
from dealerpad.engine.stakes import stakes
from dealerpad.engine.table_rules import needs_suit
from dealerpad.engine.tables import Sensor
from dealerpad.engine.wagers import KINDS, Wager

NEVADA_HEDGE_LIMIT = 29
# Every sort of dealer blackjack that a Lucky Ladies row tells apart.
_BLACKJACKS = (
    *((Card(ACE, suit), Card(KING, suit)) for suit in Suit),
    (Card(ACE, Suit.SPADES), Card(KING, Suit.HEARTS)),
)
# For the wagers that the deal decides, how many of the dealer's cards they look at.
_DEALERS_CARDS = {Needs.UP_CARD: 1, Needs.PEEK: 2, Needs.HOLE_CARD: 2, Needs.SEVEN_CARDS: 0, Needs.BOTH_HANDS: 7}


def line(round: Round, seat: Seat, wager: Wager) -> Line:
    table = round.table
    sensor = table.sensors.get(wager)
    paytable = sensor.paytable if sensor else table.paytables[wager]
    bet = Bet(seat.number, wager, seat.bets[wager], paytable.source, paytable)
    if special := _SPECIAL.get(wager):
        return special(round, seat, bet, paytable)
    kind = KINDS[paytable.kind]
    if kind.needs not in _DEALERS_CARDS:
        is_lammers = kind.needs is Needs.LAMMERS
        return _lammers(round, seat, bet, paytable) if is_lammers else _dealer_hand(round, bet, paytable)
    showing = as_dealt(round, seat, kind.needs, sensor)
    if short := _dealt_cards_missing(table.game, paytable, kind.needs, showing):
        return bet.waits_for(short)
    return pay_row(bet, paytable, kind.read(showing), sensor.meter if sensor else ZERO)


def as_dealt(round: Round, seat: Seat, needs: Needs, sensor: Sensor | None) -> Showing:
    """The cards of the deal that a wager looks at, and no others."""
    player = seat.cards if round.table.game.is_poker else seat.first_two
    return Showing(player, round.dealer[: _DEALERS_CARDS[needs]], sensor.suit if sensor else None)


def pay_row(bet: Bet, paytable: Paytable, reading: Reading, meter: Money = ZERO) -> Line:
    """Pay the highest row that the cards meet. A percentage is figured as if this seat alone had hit."""
    rows, stake, words = paytable.rows_met(reading.events), bet.stake, reading.words
    if not rows:
        if reading.events:
            return bet.loses(f"{words}: not a paying hand on this paytable")
        return bet.loses(words if KINDS[paytable.kind].says_why else f"{words}: not a paying hand", reading.rulings)
    row = rows[0]
    rulings = (*reading.rulings, *row_rulings(paytable, rows, stake, meter))
    if twenties.LADIES_SUITED in reading.events and needs_suit(paytable):
        rulings += (Ruling.SPECIFIC_SUIT,)
    named = f"{words}: {_spoken(paytable, row, reading)}"
    if isinstance(row.pay, Push) and not paytable.is_jackpot:
        return bet.pushes(f"{named} pushes", rulings)._replace(event=row.event, pay=row.pay)
    award = paytable.award(row, stake, meter)
    if paytable.is_jackpot:
        reason = f"{named} {jackpot_words(row.pay, stake, meter, award)}"
        return bet.line(Outcome.WIN, award - stake, reason, row.event, row.pay, rulings)
    pays = f"a fixed {row.pay}" if isinstance(row.pay, Dollars) else row.pay
    reason = f"{named} pays {pays}. {dollars(stake)} wins {dollars(award)}."
    return bet.line(Outcome.WIN, award, reason, row.event, row.pay, rulings)


def jackpot_words(pay: Pay | None, stake: Money, meter: Money, award: Money, shared: str = "") -> str:
    """How a jackpot's reason ends, from the word "pays"."""
    if isinstance(pay, Percent):
        pays = f"{pay} of the {dollars(meter)} meter{shared}"
    else:
        pays = f"{pay} for 1" if stake == 1 else f"{pay} for each $1 of the {dollars(stake)} wager"
    return f"pays {pays}. The award is {dollars(award)}, and the {dollars(stake)} wager is not returned."


def _spoken(paytable: Paytable, row: Row, reading: Reading) -> str:
    """The row's name, less what the reading has just said."""
    if paytable.kind == "hedge-22":
        return row.event.partition("(")[2].removesuffix(")").replace("Other", "Any Other 22")
    return paytable.title if paytable.kind == "silver-stack" and row.event == reading.events[0] else row.event


def _dealt_cards_missing(game: Game, paytable: Paytable, needs: Needs, showing: Showing) -> str:
    player = showing.player
    short = missing.seven_missing(player, "player's") if game.is_poker else missing.first_two_missing(player)
    if short or len(showing.dealer) == _DEALERS_CARDS[needs]:
        return short
    if game.is_poker:
        return missing.seven_missing(showing.dealer, "dealer's")
    if not showing.dealer and needs is not Needs.PEEK:
        return missing.dealer_card_missing((), 1)
    pays = {_best_pay(paytable, events) for events in _outlooks(game, paytable.kind, showing)}
    return f"{missing.dealer_card_missing(showing.dealer, 2)}, which could change the pay" if len(pays) > 1 else ""


@lru_cache(maxsize=64)
def _outlooks(game: Game, kind: str, showing: Showing) -> frozenset[tuple[str, ...]]:
    """The events as the cards lie, and under each way that the dealer's first two could turn out."""
    dealer = showing.dealer
    hands: list[Cards] = [(*dealer, hole) for hole in game.deck] if dealer else list(_BLACKJACKS)
    read = KINDS[kind].read
    return frozenset(read(Showing(showing.player, hand, showing.suit)).events for hand in (dealer, *hands))


def _best_pay(paytable: Paytable, events: tuple[str, ...]) -> tuple[Pay, Money] | None:
    return next(((row.pay, row.envy) for row in paytable.rows_met(events)), None)


def _dealer_hand(round: Round, bet: Bet, paytable: Paytable) -> Line:
    short = missing.dealer_hand_missing(round)
    return bet.waits_for(short) if short else pay_row(bet, paytable, _read_dealer(paytable.kind, round.dealer))


@lru_cache(maxsize=2)
def _read_dealer(kind: str, dealer: Cards) -> Reading:
    """Every seat asks about the same hand."""
    return KINDS[kind].read(Showing(dealer=dealer))


def _hedge_22(round: Round, seat: Seat, bet: Bet, paytable: Paytable) -> Line:
    line = _dealer_hand(round, bet, paytable)
    if round.table.game is not RIDE_FREE_NV or line.outcome is Outcome.LOSE:
        return line
    first, *others = seat.hands
    if first.total.points > NEVADA_HEDGE_LIMIT:
        why = f"The player's {'first hand' if others else 'hand'} is {first.total.points}, which is over 29"
        return bet._replace(source=f"{RIDE_FREE_NV.document}, Hedge 22").loses(why, (Ruling.HAND_OVER_29,))
    if line.outcome is Outcome.PENDING:
        return line
    if short := missing.hand_missing(first):
        return bet.waits_for(f"{short}: in Nevada, Hedge 22 loses on a hand over 29")
    spared = any(hand.total.points > NEVADA_HEDGE_LIMIT for hand in others)
    return line.flagged(Ruling.HAND_OVER_29) if spared else line


def _bust_bonus(round: Round, seat: Seat, bet: Bet, paytable: Paytable) -> Line:
    if is_blackjack(round.dealer):
        return bet.pushes("Dealer blackjack, so Bust Bonus had no action", (Ruling.BUST_BONUS_NO_ACTION,))
    return _dealer_hand(round, bet, paytable)


def _lammers(round: Round, seat: Seat, bet: Bet, paytable: Paytable) -> Line:
    if short := missing.dealer_card_missing(round.dealer, 2):
        return bet.waits_for(f"{short}: until then the player may still earn lammers")
    if is_blackjack(round.dealer):
        return bet.loses("Dealer blackjack, so there was no free split or double")
    if short := missing.first_two_missing(min((hand.cards for hand in seat.hands), key=len)):
        return bet.waits_for(short)
    lammers = sum(stake.lammers for stake in stakes(round.table, seat))
    return pay_row(bet._replace(lammers=lammers), paytable, paytable.read(Showing(lammers=lammers)))


def _match_down(round: Round, seat: Seat, bet: Bet, paytable: Paytable) -> Line:
    if short := missing.first_two_missing(seat.first_two) or missing.dealer_card_missing(round.dealer, 2):
        return bet.waits_for(short)
    reading = paytable.read(Showing(seat.first_two, round.dealer[1:2]))
    return pay_row(bet, paytable, reading._replace(words=reading.words.replace("up-card", "hole card")))


def _safety_net(round: Round, seat: Seat, bet: Bet, paytable: Paytable) -> Line:
    if short := missing.seven_missing(round.dealer, "dealer's"):
        return bet.waits_for(short)
    could_be_straight_flush = not seat.cards or is_suited(seat.cards)
    short = missing.seven_missing(seat.cards, "player's")
    if short and could_be_straight_flush and not best_hand(round.dealer).qualifies:
        return bet.waits_for(f"{short}: a 7-card straight flush is not paid")
    return pay_row(bet, paytable, paytable.read(Showing(seat.cards, round.dealer)))


# The wagers with a rule of their own, beyond their rows.
_SPECIAL: dict[Wager, Callable[[Round, Seat, Bet, Paytable], Line]] = {
    Wager.HEDGE_22: _hedge_22,
    Wager.BUST_BONUS: _bust_bonus,
    Wager.MATCH_DOWN: _match_down,
    Wager.SAFETY_NET: _safety_net,
}
