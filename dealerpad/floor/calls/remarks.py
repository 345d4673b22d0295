"""What a hand would have been paid by an option that is off, and what it earns the other seats."""

from collections.abc import Iterator
from dataclasses import replace

from dealerpad.engine.cards import JACK, KING, QUEEN
from dealerpad.engine.money import dollars
from dealerpad.engine.moves import is_matched_20
from dealerpad.engine.options_off import options_off
from dealerpad.engine.results import Decider
from dealerpad.engine.rounds import Round, Seat
from dealerpad.engine.settle import settle_unchecked
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.floor.calls.awards import WITH_A_SEVEN, has_suited_sevens, sevens_rounds, up_cards
from dealerpad.floor.calls.facts import Likeness
from dealerpad.floor.calls.fits.case import Case, Fits
from dealerpad.floor.calls.fits.played_hands import player_hands
from dealerpad.floor.calls.reply import Answer

_PICTURE_PAIRS = [[rank] * 2 for rank in (JACK, QUEEN, KING)]
_WHO_ENVIES = {"super_bonus": "each other player", "sevens_envy": "each other player who holds a 7"}


def remarks_on(case: Case, found: Fits, answer: Answer) -> Iterator[str]:
    if case.wager in SENSORS and answer.only:
        line = answer.only.lines[0]
        if line.paytable and (row := line.paytable.row(line.event)) and row.envy:
            yield f"Each other seat that played this sensor gets {dollars(line.paytable.envy(row, line.stake))} envy."
    if case.wager is Wager.MAIN and case.table.game.is_players_edge:
        yield from _matched_20(case, found, answer)
        yield from _sevens(case, found)


def _if_suited(words: str, is_sure: bool) -> str:
    return words if is_sure else f"{words.removesuffix('.')}, provided that the cards are suited."


def _matched_20(case: Case, found: Fits, answer: Answer) -> Iterator[str]:
    """Only of a pair that was said, and not of every 20."""
    hand, table = case.seat.hand, case.table
    is_pair = [card.rank for card in hand.cards] in _PICTURE_PAIRS
    is_pair = is_pair or any(look.likeness in (Likeness.MATCHED, Likeness.PAIRED) for look in hand.looks)
    if not is_pair or case.seat.split or table.options.matched_20:
        return
    on = replace(table, options=table.options._replace(matched_20=True))
    hands = player_hands(case._replace(table=on), hand)
    matched = [each for each in hands if is_matched_20(on, each.cards)]
    if not matched or any(each.total.points != 20 for each in hands):
        return
    dealer = found.rounds[0].dealer if answer.only else ()  # how much better off, only where that is certain
    for off in options_off(case.round(dealer, matched[0]), case.seat.number):
        at_any_stake = f"{off.label} is off at this table. If it were on, this hand would win even money at once."
        yield _if_suited(str(off) if case.asked.stake else at_any_stake, len(matched) == len(hands))


def _sevens(case: Case, found: Fits) -> Iterator[str]:
    rounds = sevens_rounds(case, found)
    suited = [round for round in rounds if has_suited_sevens(round)]
    if not suited:
        return
    ups = up_cards(case)
    is_open = len(ups) > 1 and any(up[0].rank == 7 for up in ups)
    round = replace(suited[0], dealer=() if is_open else ups[0])
    is_sure = len(suited) == len(rounds)
    for off in options_off(round, case.seat.number):
        at_any_stake = f"{off.label} is off at this table. What it would pay depends on the wager."
        yield _if_suited(str(off), is_sure) if case.asked.stake else at_any_stake
    yield from (_if_suited(words, is_sure) for words in _envies(round))


def _envies(round: Round) -> Iterator[str]:
    """By settling the round with a neighbor who holds a 7."""
    own = round.seats[0]
    neighbor = Seat(own.number % round.table.game.seats + 1, own.bets, WITH_A_SEVEN)
    round = round.with_seat(neighbor)
    for off in options_off(round, neighbor.number):
        option, envy = off.label.replace("The ", "the "), f"{dollars(off.pays)} envy {off.when}".rstrip()
        yield f"If {option} were on, {_WHO_ENVIES[off.option]} would get {envy}."
    for line in settle_unchecked(round if round.dealer else replace(round, dealer=WITH_A_SEVEN.cards[:1])).lines:
        if line.seat == neighbor.number and line.wager is Wager.ENVY and line.paid:
            option = "sevens_envy" if line.event == Decider.SEVENS_ENVY else "super_bonus"
            when = " with a 7 up" if option == "super_bonus" and not round.dealer else ""
            yield f"{line.event}: {_WHO_ENVIES[option]} gets {dollars(line.paid)}{when}."
