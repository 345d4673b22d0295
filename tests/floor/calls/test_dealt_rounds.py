"""Dealt rounds, worded as calls with facts left out. Whatever is left out, the reply must be true of the round."""

import os
import re
from random import Random

import pytest

from dealerpad.engine.cards import total
from dealerpad.engine.games import GAMES
from dealerpad.engine.meters import progressives
from dealerpad.engine.money import dollars
from dealerpad.engine.pays import Percent
from dealerpad.engine.round_rules import round_problems
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.settle import settle, wager_lines
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.ask import reply_to
from dealerpad.floor.calls.language.tokens import WordError
from dealerpad.floor.calls.reply import TwoReadingsError
from tests.floor.calls.dealt import any_table, some_rounds
from tests.floor.calls.speaker import Speaker

TABLES = int(os.environ.get("DEALERPAD_CALL_TABLES", "8"))  # for each game; raise it after changing a search
ROUNDS = 16
TAKEN_NOT_TO_HAPPEN = {Ruling.HAND_OVER_29, Ruling.SAFETY_NET_LOSES}


def calls(game, seed):
    rng = Random(f"{game} {seed}")
    for round, wager in some_rounds(any_table(game, rng), rng, ROUNDS):
        lines = [line for line in settle(round).lines if line.wager is wager]
        if not any(TAKEN_NOT_TO_HAPPEN.intersection(line.rulings) for line in lines):
            yield round, lines, Speaker(rng, round, wager, lines).call(rng.random() < 0.85, rng.random() < 0.5), rng


def answer_to(table, text, wager):
    reply = reply_to(table, text, progressives(table))
    return reply, next(answer for answer in reply.answers if answer.wager is wager)


def net_of(lines):
    return sum(line.net for line in lines)


def holds(answer, round, lines):
    """Whether the round's own result is among the answer's."""
    seat = round.seats[0]
    for each in answer.outcomes:
        if each.net is not None:
            is_it = each.net == net_of(lines)
        elif isinstance(each.lines[0].pay, Percent):
            is_it = each.lines[0].pay == lines[0].pay
        else:  # no stake was said, so the same pay is the same multiple of it
            plain = wager_lines(round, seat, answer.wager)
            ratio = net_of(each.lines) / each.round.seats[0].bets[answer.wager]
            is_it = abs(ratio - net_of(plain) / seat.bets[answer.wager]) < 0.01 or each.lines[0].pay == plain[0].pay
        if is_it:
            return True
    return False


def check_words(reply, answer, round, lines, text):
    told = [*reply.assumed, *reply.remarks, answer.reason, answer.verdict]
    told += [words for each in answer.outcomes for words in (each.when, *(line.reason for line in each.lines))]
    for card in re.findall(r"(?:10|[2-9AJQK])[♠♥♦♣]", " ".join(told)):
        assert card in reply.understood
    if answer.wager in progressives(round.table) and "meter" not in text:
        assert dollars(round.table.sensors[answer.wager].meter) not in " ".join(told)
    if answer.only and answer.stake and answer.wager is Wager.MAIN:
        totals = {hand.total.points for hand in round.seats[0].hands} | {total(round.dealer).points}
        words = re.sub(r"\$[\d,.]+|\d-\d-\d|\d-Card|\d to \d|Hand \d|Bonus 21|\w+[♠♥♦♣]", "", answer.reason)
        assert set(map(int, re.findall(r"\d+", words))) <= totals
        assert "lammer" not in answer.reason or any(line.lammers for line in lines)
    if answer.only and not reply.is_whole and len(answer.only.lines) == len(lines):
        for told_line, line in zip(answer.only.lines, lines, strict=True):
            assert told_line.event in (None, line.event)


def check_rounds(reply, answer):
    """Cards that only stand in for others are not counted against the shoe, nor made to pair."""
    split = reply.call.seats[0].split
    for each in answer.outcomes if not split or any(hand.leading[0].rank for hand in split) else ():
        faults = [problem.message for problem in round_problems(each.round)]
        assert [fault for fault in faults if " in all, but " not in fault] == []


def check_choices(answer, round, lines, text, rng):
    choices = answer.question.choices if answer.question and len(answer.outcomes) > 1 else ()
    for choice in rng.sample(choices, min(len(choices), 2)):
        after = answer_to(round.table, f"{text}; {choice.words}", answer.wager)[1]
        assert choice.verdict in ("", after.verdict), choice
        assert after.outcomes != answer.outcomes or after.question != answer.question, choice


def check(round, lines, text, rng):
    reply, answer = answer_to(round.table, text, lines[0].wager)
    assert holds(answer, round, lines) or (answer.needs and not answer.outcomes)
    check_words(reply, answer, round, lines, text)
    check_rounds(reply, answer)
    check_choices(answer, round, lines, text, rng)
    return answer


@pytest.mark.parametrize("game", GAMES)
def test_a_reply_is_true_of_the_round_that_was_called(game):
    answers, refused = [], 0
    for seed in range(TABLES):
        for round, lines, text, rng in calls(game, seed):
            try:
                answers.append(check(round, lines, text, rng))
            except (TwoReadingsError, WordError):  # as "16, doubled" does, before or after the double card
                refused += 1
            except Exception as error:
                error.add_note(f"Table {seed}: {text}")
                raise
    assert refused <= len(answers) / 100
    assert sum(bool(answer.only) for answer in answers) > 0.2 * len(answers)
    assert sum(bool(answer.outcomes) for answer in answers) > 0.9 * len(answers)
