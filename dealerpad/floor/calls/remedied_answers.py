"""What a remedy does to an answer where not every card was said: a dead hand's, and a live one's flag."""

import re
from collections.abc import Iterator
from itertools import product

from dealerpad.engine.irregularities import Mended, Remedied
from dealerpad.engine.money import ZERO
from dealerpad.engine.remedies import Remedy
from dealerpad.engine.results import Line
from dealerpad.engine.rounds import Hand, Round
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.settling.remedied import bears_on, dead_lines
from dealerpad.engine.stakes import stakes
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.answers import decided, unanswered
from dealerpad.floor.calls.fits.case import Case
from dealerpad.floor.calls.fits.played_hands import player_hands
from dealerpad.floor.calls.fits.splits import split_hands, split_round
from dealerpad.floor.calls.reply import Answer, Possible, Question

_WORDS = {
    Remedy.BURN: "The dealer's extra card is burned.",
    Remedy.TAKE_BACK: "The last card is taken back.",
    Remedy.ORIGINAL_WAGERS: "The peek was missed, so only the first two cards count, and any money added goes back.",
}
# For a hand that is not known before its extra card: the question, a choice's words, and what they become.
_BEFORE = {
    Remedy.BURN: ("What did the dealer have before the extra card?", r"dealer (\d+)", r"dealer hit on \1"),
    Remedy.TAKE_BACK: ("What did the player have before that card?", r"player to (.+)", r"player stood on \1"),
}


def dead_answer(case: Case, remedied: tuple[Remedied, ...]) -> Answer:
    """It needs no cards, but for how much a split or a double had added."""
    ways = [_dead(case, round, remedied) for round in _plays(case)]
    if case.asked.stake and len({sum(line.stake for line in lines) for lines in ways}) == 1:
        return unanswered(case)._replace(outcomes=(decided(ways[0]),))
    line = _dead(case, case.round(()), remedied)[0]
    line = line._replace(stake=ZERO, reason=f"{line.reason.partition('. ')[0]}. All that was wagered is returned.")
    returned = Possible(ZERO if case.asked.stake else None, "Return it all", "a dead hand", (line,))
    return unanswered(case)._replace(outcomes=(returned,))


def _dead(case: Case, round: Round, remedied: tuple[Remedied, ...]) -> list[Line]:
    round = case.as_placed(round)
    return list(dead_lines(round, Mended(round, remedied, round.seats), round.seats[0]))


def _plays(case: Case) -> Iterator[Round]:
    """One for each amount that the seat could have out."""
    seat, doubles = case.seat, [double for hand in case.seat.hands for double in hand.doubles]
    if case.wager is not Wager.MAIN or case.is_toke or not (seat.split or doubles):
        yield case.round(())
    elif any(double.for_less and not double.amount for double in doubles):
        return
    elif seat.split:
        for ways in split_hands(case):
            yield from (split_round(case, hands, ()) for hands in product(*(_by_stake(case, each) for each in ways)))
    else:
        yield from (case.round((), hand) for hand in _by_stake(case, player_hands(case, seat.hand)))


def _by_stake(case: Case, hands: list[Hand]) -> list[Hand]:
    return list({stakes(case.table, case.round((), hand).seats[0]): hand for hand in hands}.values())


def flagged(line: Line, wagers: Round, remedied: tuple[Remedied, ...]) -> Line:
    """As the engine flags a round's, but with no word of a card that was not said."""
    for each in reversed(remedied):
        if line.net is not None and bears_on(wagers, each, line):
            words = _WORDS.get(each.remedy, "")
            line = line._replace(reason=f"{words} {line.reason}".lstrip()).flagged(Ruling[each.remedy.name])
    return line


def about_the_mended(question: Question, seat: int, remedied: tuple[Remedied, ...]) -> Question:
    """A total that is added to the call must be read as the one before the extra card."""
    for irregularity, remedy, _ in remedied:
        if remedy in _BEFORE and irregularity.seat in (None, seat):
            text, pattern, words = _BEFORE[remedy]
            totals = [each for each in question.choices if re.fullmatch(pattern, each.words)]
            if len(totals) > 1:
                choices = (each._replace(words=re.sub(pattern, words, each.words)) for each in totals)
                return Question(text, tuple(choices))
    return question
