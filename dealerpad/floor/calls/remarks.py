"""What stands under a call's amount: what was taken for granted, and what else the hand earns or would have."""

from collections.abc import Iterator
from dataclasses import replace

from dealerpad.engine.cards import JACK, KING, QUEEN, Card, Suit, is_blackjack, is_suited
from dealerpad.engine.events import Needs
from dealerpad.engine.money import dollars
from dealerpad.engine.moves import Move
from dealerpad.engine.options_off import options_off
from dealerpad.engine.results import Decider
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.engine.settle import settle_unchecked
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.facts import Likeness, Look
from dealerpad.floor.calls.fits.case import Case, Fits
from dealerpad.floor.calls.reply import Answer

NO_BLACKJACK = "A total of 21 is not a blackjack."
_PICTURE_PAIRS = [[rank] * 2 for rank in (JACK, QUEEN, KING)]
_A_SEVEN = Hand((Card(7, Suit.CLUBS), Card(2, Suit.DIAMONDS)))


def unnamed_moves(case: Case, answer: Answer) -> Iterator[str]:
    """Where one could have been made with the cards and totals that were said, and would change the amount."""
    seat = case.seat
    if case.table.needs(case.wager) is Needs.LAMMERS and seat.lammers is None and answer.only:
        yield "There was no free split or double but those that were named."
    if case.wager is not Wager.MAIN or all(each.lines[0].net == 0 and len(each.lines) == 1 for each in answer.outcomes):
        return
    is_open = [len(hand.cards) != 2 or hand.steps != hand.cards for hand in seat.hands]
    is_named = [
        hand.doubles or hand.blackjack or Move.SURRENDER in hand.steps or hand.length == 2 for hand in seat.hands
    ]
    if any(open_ and not named for open_, named in zip(is_open, is_named, strict=True)):
        yield "No other double was made." if seat.split else "No double or split was named, so none was made."


def awards(case: Case, found: Fits, answer: Answer, is_alone: bool) -> Iterator[str]:
    """`is_alone` where no other seat was said, so that what the others get has to be told in general."""
    for line in answer.only.lines if answer.only and is_alone else ():
        if (paytable := line.paytable) and paytable.is_jackpot and (row := paytable.row(line.event)) and row.envy:
            yield f"Each other seat that played this sensor gets {dollars(paytable.envy(row, line.stake))} envy."
    if case.wager is Wager.MAIN and case.table.game.is_players_edge:
        yield from _players_edge(case, found, is_alone)


def _players_edge(case: Case, found: Fits, is_alone: bool) -> Iterator[str]:
    hands = case.seat.hands
    is_sevens = any([card.rank for card in hand.cards] == [7] * 3 for hand in hands)
    ranks = [card.rank for card in hands[0].cards]
    is_pair = len(hands) == 1 and (Look(Likeness.MATCHED) in hands[0].looks or ranks in _PICTURE_PAIRS)
    earning = [round for round in found.rounds if any(_earns(hand) for hand in round.seats[0].hands)]
    if not (is_sevens or is_pair) or not earning:
        return
    unless = "" if len(earning) == len(found.rounds) else "If the cards are suited: "
    dealers = {round.dealer for round in earning}
    is_known = len(dealers) == 1 or (is_sevens and bool(case.dealer.leading))
    round = earning[0] if is_known else replace(earning[0], dealer=())
    if is_pair and any(is_blackjack(dealer) for dealer in dealers) and not is_known:
        round = replace(round, dealer=())
    for off in options_off(round, case.seat.number):
        yield unless + (str(off) if case.asked.stake else f"{off.label} is off at this table.")
    if is_alone and is_sevens:
        yield from (unless + words for words in _envies(round))


def _earns(hand: Hand) -> bool:
    return len(set(hand.cards)) == 1 and is_suited(hand.cards) and hand.total.points in (20, 21)


def _envies(round: Round) -> Iterator[str]:
    """By settling the round with a neighbor who holds a 7."""
    own = round.seats[0]
    neighbor = Seat(own.number % 7 + 1, own.bets, _A_SEVEN)
    round = round.with_seat(neighbor)
    whom = {"super_bonus": "each other player", "sevens_envy": "each other player who holds a 7"}
    for off in options_off(round, neighbor.number):
        option, envy = off.label.replace("The ", "the "), f"{dollars(off.pays)} envy {off.when}".rstrip()
        yield f"With {option} on, {whom[off.option]} would get {envy}."
    for line in settle_unchecked(round).lines:
        if line.seat == neighbor.number and line.wager is Wager.ENVY and line.paid:
            option = "sevens_envy" if line.event == Decider.SEVENS_ENVY else "super_bonus"
            yield f"{line.event}: {whom[option]} gets {dollars(line.paid)}."
