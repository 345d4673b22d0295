"""What a hand earns that nobody bet on: the Super Bonus, and envy for the other seats."""

from collections.abc import Iterator
from dataclasses import replace

from dealerpad.engine.cards import KING, Card, Cards, Suit, is_suited
from dealerpad.engine.money import ZERO
from dealerpad.engine.results import Line, Outcome
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.engine.settle import settle_unchecked
from dealerpad.engine.settling.sevens import is_sevens
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.floor.calls.answers import decided
from dealerpad.floor.calls.facts import SaidSeat
from dealerpad.floor.calls.fits.case import Case, Fits
from dealerpad.floor.calls.fits.played_hands import UP_CARD, dealer_hands
from dealerpad.floor.calls.questions import up_card
from dealerpad.floor.calls.reply import Answer, Choice, Possible, Question
from dealerpad.floor.calls.rounds import bets_of

WITH_A_SEVEN, WITHOUT_A_SEVEN = (Hand((Card(rank, Suit.CLUBS), Card(2, Suit.DIAMONDS))) for rank in (7, KING))


def has_suited_sevens(round: Round) -> bool:
    return any(is_sevens(hand) and is_suited(hand.cards) for hand in round.seats[0].hands)


def sevens_rounds(case: Case, found: Fits) -> list[Round]:
    """The main wager's rounds, where a hand must be 7-7-7. Otherwise none."""
    is_said = case.wager is Wager.MAIN and case.table.has_bonus_21
    return [*found.rounds] if is_said and all(any(map(is_sevens, each.seats[0].hands)) for each in found.rounds) else []


def up_cards(case: Case) -> list[Cards]:
    """One of each value that the dealer could have up."""
    return list({cards[0].points: cards[:1] for cards in dealer_hands(case, UP_CARD)}.values())


def super_bonus(case: Case, found: Fits) -> Answer | None:
    """It is paid on top, so it is answered wherever three 7s were said and could earn it."""
    rounds = sevens_rounds(case, found)
    suited = [round for round in rounds if has_suited_sevens(round)]
    if not suited or not case.table.options.super_bonus:
        return None
    ups = up_cards(case)
    with_seven = (settle_unchecked(replace(suited[0], dealer=up)) for up in ups if up[0].rank == 7)
    line = next((each.line(case.seat.number, Wager.SUPER_BONUS) for each in with_seven), None)
    if line is None:
        return None
    won = decided([line._replace(reason=f"{line.event}: the Super Bonus is {line.pay}.")])
    answer = Answer(case.seat.number, line.wager, line.wager.label, None, (won,))
    if len(suited) < len(rounds):
        yes = Choice("Yes", "player suited", won.verdict if len(ups) == 1 else "")
        question = Question("Are the three 7s of one suit?", (yes, Choice("No", "player offsuit", "No pay")))
    elif len(ups) > 1:
        facts = sorted(up_card(up[0]) for up in ups)
        choices = (Choice(fact.label, fact.words, won.verdict if fact.order == 7 else "No pay") for fact in facts)
        question = Question("What was the dealer's up-card?", tuple(choices))
    else:
        return answer
    return answer._replace(outcomes=(_missed(line), won._replace(when="suited, with a 7 up")), question=question)


def _missed(bonus: Line) -> Possible:
    why = "The Super Bonus takes three suited 7s and a 7 up."
    line = bonus._replace(outcome=Outcome.LOSE, net=ZERO, reason=why, event=None, pay=None, rulings=())
    return Possible(ZERO, "No pay", "any other way", (line,))


def envy_lines(case: Case, found: Fits, answer: Answer, other: SaidSeat) -> Iterator[Line]:
    """What the other seat is sure to get for this wager's hand, by seating it beside a round that fits."""
    round = None
    if case.wager in SENSORS and answer.only and answer.only.lines[0].event:
        round = answer.only.round
    elif (rounds := sevens_rounds(case, found)) and all(map(has_suited_sevens, rounds)) and case.asked.stake:
        ups = up_cards(case)
        round = replace(rounds[0], dealer=next((up for up in ups if up[0].rank != 7), ups[0]))
    if round is None:
        return
    bets = {wager: stake for wager, stake in bets_of(other).items() if wager is case.wager}
    holds_seven = any(card.rank == 7 for hand in other.hands for card in hand.cards)
    hand = Hand() if case.wager in SENSORS else WITH_A_SEVEN if holds_seven else WITHOUT_A_SEVEN
    lines = settle_unchecked(round.with_seat(Seat(other.number, bets, hand))).lines
    yield from (line for line in lines if line.seat == other.number and line.wager is Wager.ENVY and line.paid)
