"""Daredevil Poker's Ante: the cards on Play against the dealer's best five."""

from dealerpad.engine.cards import RANK_NAMES
from dealerpad.engine.events import Showing
from dealerpad.engine.poker import PokerHand, best_hand
from dealerpad.engine.results import Decider, Line
from dealerpad.engine.rounds import Round, Seat
from dealerpad.engine.settling.bet import Bet
from dealerpad.engine.settling.missing import seven_missing
from dealerpad.engine.settling.side_wagers import pay_row
from dealerpad.engine.wagers import Wager


def ante_line(round: Round, seat: Seat) -> Line:
    table = round.table
    paytable, rules = table.paytables[Wager.ANTE], f"{table.game.document}, Rules of Play"
    bet = Bet(seat.number, Wager.ANTE, seat.bets[Wager.ANTE], f"{rules} 4 to 6", paytable)
    if short := seven_missing(round.dealer, "dealer's"):
        return bet.waits_for(short)
    dealer = best_hand(round.dealer)
    if not dealer.qualifies:
        line = bet.pushes(f"The dealer has only {dealer.name} and does not qualify, so the Ante pushes")
        return line._replace(event=Decider.NO_QUALIFIER)
    if not seat.play:
        return bet.waits_for("the cards that the player set on Play")
    player = best_hand(seat.play)
    if player.strength == dealer.strength:
        return bet.pushes(f"Both play {player.name}, card for card: a push")._replace(event=Decider.TIE)
    if player.strength < dealer.strength:
        return bet.loses(_beats("dealer", dealer, "player", player))._replace(event=Decider.LOWER)
    reading = paytable.read(Showing(played=len(seat.play)))
    reading = reading._replace(words=_beats("player", player, "dealer", dealer))
    return pay_row(bet._replace(source=paytable.source), paytable, reading)


def _beats(winner: str, high: PokerHand, loser: str, low: PokerHand) -> str:
    if high.name != low.name:
        pause = "," * ("," in high.name)
        return f"The {winner} wins with {high.name}{pause} against {low.name}"
    ranks = [card.rank for card in low.cards]
    index, card = next((i, card) for i, card in enumerate(high.cards) if [card.rank] != ranks[i : i + 1])
    beaten = RANK_NAMES[ranks[index]] if index < len(ranks) else "missing kicker"
    return f"Both play {high.name}, and the {winner}'s {RANK_NAMES[card.rank]} beats the {loser}'s {beaten}"
