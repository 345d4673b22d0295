"""The main wager and insurance, in the three blackjack games."""

from typing import NamedTuple

from dealerpad.engine.capitals import capital
from dealerpad.engine.cards import Cards, faces, is_blackjack, is_suited, total
from dealerpad.engine.events import Showing
from dealerpad.engine.games import LUCKY_LADIES, PLAYERS_EDGE_21, RIDE_FREE_NV, RIDE_FREE_WA, Game
from dealerpad.engine.money import ZERO, Money, dollars, whole_cents
from dealerpad.engine.moves import wins_at_once
from dealerpad.engine.pays import EVEN_MONEY, Odds
from dealerpad.engine.results import Decider, Line, Outcome
from dealerpad.engine.rounds import Ending, Hand, Round, Seat
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.settling.bet import Bet, row_rulings
from dealerpad.engine.settling.missing import dealer_hand_missing, hand_missing
from dealerpad.engine.stakes import Stake, stakes
from dealerpad.engine.wagers import KINDS, Wager

INSURANCE_PAYS, SUITED_INSURANCE_PAYS = Odds(Money(2)), Odds(Money(5))

# Where each game's rules decide a hand. None stands for all that has no section of its own.
_RIDE_FREE: dict[Decider | None, str] = {
    None: "Rules of Play 3",
    Decider.BLACKJACK: "Additional Rules",
    Decider.SURRENDER: "Optional Rules",
}
_SECTIONS: dict[Game, dict[Decider | None, str]] = {
    RIDE_FREE_WA: {**_RIDE_FREE, Decider.DEALER_22: "Push 22"},
    RIDE_FREE_NV: {**_RIDE_FREE, Decider.DEALER_22: "Rules of Play 3"},
    LUCKY_LADIES: {None: "Rules of Play 2 and 3 (standard blackjack)"},
    PLAYERS_EDGE_21: {
        None: "Rules of Play",
        Decider.MATCHED_20: "Matched 20",
        Decider.TWENTY_ONE: "Bonus 21 Payouts",
        Decider.SURRENDER: "Rules of Play, Surrender",
        Decider.RESCUE: "Rules of Play, Double Down Rescue",
    },
}


def _sections(game: Game) -> dict[Decider | None, str]:
    return _SECTIONS.get(game) or {None: "Rules of Play"}


class _Hand(NamedTuple):
    """One hand of the main wager, with what rides on it."""

    round: Round
    seat: Seat
    number: int
    held: Hand
    stake: Stake

    def bet(self, decider: Decider | None = None) -> Bet:
        game, stake = self.round.table.game, self.stake
        section = _sections(game).get(decider) or self._lammer_sections() or _sections(game)[None]
        source = f"{game.document}, {section}"
        return Bet(self.seat.number, Wager.MAIN, stake.money, source, None, self.number, stake.lammers)

    def _lammer_sections(self) -> str:
        if not self.stake.lammers:
            return ""
        free_split = not self.stake.wager
        return " and ".join(["Ride Free Split"] * free_split + ["Ride Free Double"] * (self.stake.lammers > free_split))

    def wins(self, decider: Decider, why: str, pay: Odds = EVEN_MONEY) -> Line:
        won = pay.on(self.stake.riding)
        reason = f"{why}. {_riding(self.stake)} {dollars(won)}."
        return self.bet(decider).line(Outcome.WIN, won, reason, decider, pay)

    def loses(self, decider: Decider, why: str) -> Line:
        money = self.stake.money
        lost = f"{dollars(money)} loses." if money else "No money is lost."
        return self.bet(decider).line(Outcome.LOSE, -money, f"{why}. {lost}{_spent(self)}", decider)

    def pushes(self, decider: Decider, why: str) -> Line:
        money = self.stake.money
        stays = f" {dollars(money)} stays with the player." if money else ""
        return self.bet(decider).line(Outcome.PUSH, ZERO, f"{why}: a push.{stays}{_spent(self)}", decider)


def main_lines(round: Round, seat: Seat) -> list[Line]:
    riding = zip(seat.hands, stakes(round.table, seat), strict=True)
    return [_main_line(_Hand(round, seat, number, *each)) for number, each in enumerate(riding, 1)]


def toke_line(round: Round, seat: Seat) -> Line:
    """The toke on the main wager: the first hand's cards, and nothing riding but itself."""
    return _main_line(_Hand(round, seat, 1, seat.hands[0], Stake(seat.tokes[Wager.MAIN])))


def insurance_line(round: Round, seat: Seat) -> Line:
    game, dealer = round.table.game, round.dealer
    stake = seat.bets[Wager.INSURANCE]
    bet = Bet(seat.number, Wager.INSURANCE, stake, f"{game.document}, {_sections(game)[None]}")
    if len(dealer) < 2:
        return bet.waits_for(dealer_hand_missing(round))
    if not is_blackjack(dealer):
        return bet.loses("The dealer has no blackjack")
    suited = game.is_players_edge and is_suited(dealer)
    pay = SUITED_INSURANCE_PAYS if suited else INSURANCE_PAYS
    event = Decider.SUITED_DEALER_BLACKJACK if suited else Decider.DEALER_BLACKJACK
    why = f"Dealer blackjack{' in one suit' * suited}, {faces(dealer)}: insurance pays {pay}"
    return bet.line(Outcome.WIN, pay.on(stake), f"{why}. {dollars(stake)} wins {dollars(pay.on(stake))}.", event, pay)


def _main_line(hand: _Hand) -> Line:
    held = hand.held
    if missing := hand_missing(held):
        return hand.bet().waits_for(missing)
    if held.ending:
        return _surrender(hand) if held.ending is Ending.SURRENDER else _rescue(hand)
    points = held.total.points
    if points > 21:
        return hand.loses(Decider.BUST, f"The hand busts with {points}")
    if wins_at_once(hand.round.table, hand.seat, hand.number):
        return _automatic_winner(hand, points)
    if missing := dealer_hand_missing(hand.round):
        return hand.bet().waits_for(missing)
    return _showdown(hand, points, hand.round.dealer)


def _showdown(hand: _Hand, points: int, dealer: Cards) -> Line:
    against = total(dealer).points
    mine = "21 on a split hand, which is not a blackjack," if points == 21 and len(hand.held.cards) == 2 else points
    if against == 21 and len(dealer) == 2:
        return hand.loses(Decider.DEALER_BLACKJACK, f"Dealer blackjack beats {points}")
    if against == 22 and hand.round.table.game.is_ride_free:
        return hand.pushes(Decider.DEALER_22, f"Dealer 22 against a live {points}")
    if against > 21:
        return hand.wins(Decider.DEALER_BUSTS, f"The dealer busts with {against}, so {mine} wins even money")
    if points > against:
        return hand.wins(Decider.HIGHER, f"{mine} beats the dealer's {against} and pays even money")
    if points < against:
        return hand.loses(Decider.LOWER, f"The dealer's {against} beats {points}")
    return hand.pushes(Decider.TIE, f"{mine} ties the dealer's {against}")


def _automatic_winner(hand: _Hand, points: int) -> Line:
    cards = hand.held.cards
    if points == 20:
        return hand.wins(Decider.MATCHED_20, f"{faces(cards)} is a Matched 20, which wins at once, at even money")
    return _twenty_one(hand) if hand.seat.split or len(cards) > 2 else _blackjack(hand)


def _blackjack(hand: _Hand) -> Line:
    table, dealer = hand.round.table, hand.round.dealer
    pay = table.options.blackjack_pays
    if table.game.is_players_edge:
        return hand.wins(Decider.BLACKJACK, f"Blackjack wins whatever the dealer has, and pays {pay}", pay)
    if not dealer or (len(dealer) == 1 and dealer[0].points in (1, 10)):
        return hand.bet().waits_for(f"{dealer_hand_missing(hand.round)}: a dealer blackjack would push this blackjack")
    if is_blackjack(dealer):
        return hand.pushes(Decider.BOTH_BLACKJACKS, "Blackjack against a dealer blackjack")
    return hand.wins(Decider.BLACKJACK, f"Blackjack pays {pay}", pay)


def _twenty_one(hand: _Hand) -> Line:
    chart = hand.round.table.paytable_for(Wager.MAIN)
    if not hand.round.table.has_bonus_21:
        return hand.wins(Decider.TWENTY_ONE, "21 wins at once, at even money").flagged(Ruling.TWO_DECK_21)
    reading = KINDS["bonus-21"].read(Showing(hand.held.cards))
    rows = chart.rows_met(reading.events) if chart else []
    if chart is None or not rows or hand.held.doubles:
        no_bonus = ". Bonus 21 is not paid after a double" * bool(rows)
        return hand.wins(Decider.TWENTY_ONE, f"21 wins at once, at even money{no_bonus}")
    row, stake = rows[0], hand.stake.money
    won = chart.award(row, stake)
    reason = f"{reading.words} and win at once: {row.event} pays {row.pay}. {dollars(stake)} wins {dollars(won)}."
    bet = hand.bet()._replace(paytable=chart, source=chart.source)
    rulings = (Ruling.BONUS_21_WHOLE_PAY, *row_rulings(chart, rows, stake))
    return bet.line(Outcome.WIN, won, reason, row.event, row.pay, rulings)


def _surrender(hand: _Hand) -> Line:
    money = hand.stake.money
    half = whole_cents(money / 2)
    reason = f"Surrender forfeits half: {dollars(half)} of the {dollars(money)} is taken."
    return hand.bet(Decider.SURRENDER).line(Outcome.SURRENDER, -half, reason, Decider.SURRENDER)


def _rescue(hand: _Hand) -> Line:
    back = hand.stake.doubles[-1] if hand.stake.doubles else ZERO  # a toke has none
    lost = hand.stake.money - back
    kept = f"the last double of {dollars(back)} goes back to the player" if back else "the hand is given up"
    reason = f"Rescue: {kept}, and {dollars(lost)} is taken."
    return hand.bet(Decider.RESCUE).line(Outcome.RESCUE, -lost, reason, Decider.RESCUE)


def _riding(stake: Stake) -> str:
    """The subject and verb of a win: "$25 and a $25 lammer win"."""
    parts = [dollars(stake.wager)] if stake.wager else []
    if stake.doubles:
        parts.append(f"{dollars(sum(stake.doubles, ZERO))} doubled")
    if stake.lammers:
        value = dollars(stake.lammer_value)
        parts.append(f"a lammer worth {value}" if stake.lammers == 1 else f"two lammers worth {value} each")
    words = " and ".join(parts)
    return f"{capital(words)} {'win' if len(parts) > 1 or stake.lammers > 1 else 'wins'}"


def _spent(hand: _Hand) -> str:
    """What becomes of the lammers on a hand that did not win."""
    stake = hand.stake
    if stake.lammers and Wager.SILVER_STACK in hand.seat.bets:
        return f" The {'lammer still counts' if stake.lammers == 1 else 'lammers still count'} for Silver Stack."
    return ("", " The lammer is only collected.", " The lammers are only collected.")[stake.lammers]
