"""Turns an audition's marks into its score sheet."""

from collections import Counter
from collections.abc import Sequence

from dealerpad.engine.tables import Table, paytables_of
from dealerpad.training.answers import Skill
from dealerpad.training.audition.replay import write_replay
from dealerpad.training.audition.sheet import Error, Marks, Score, ScoreSheet
from dealerpad.training.dealing.deeds import what_was_done
from dealerpad.training.dealing.marks import Miss, Summary
from dealerpad.training.dealing.score_parts import Part
from dealerpad.training.dealing.table_craft import pace_skill

TO_PRACTICE = 3


def score_sheet(
    table: Table, rounds: Sequence[Summary], marks: Marks, *, whole_rounds: int, finished: bool
) -> ScoreSheet:
    errors = tuple(_error(number, miss) for number, summary in enumerate(rounds, 1) for miss in summary.misses)
    steps = Counter(mark.part for summary in rounds for mark in summary.marks)
    results = Counter(error.part for error in errors)
    milliseconds = sum(summary.milliseconds for summary in rounds)
    steps[Part.PACE] = steps.total()
    results[Part.PACE] = milliseconds // (steps[Part.PACE] or 1)
    scores = tuple(Score(part, steps[part], results[part], marks[part]) for part in Part)
    paytables = tuple(dict.fromkeys(paytable.id for paytable in paytables_of(table).values()))
    practice = _to_practice(table, rounds, scores)
    return ScoreSheet(
        table.game.key, table.title, paytables, whole_rounds, finished, milliseconds, scores, errors, practice
    )


def _error(round: int, miss: Miss) -> Error:
    step, (kind, words) = miss.step, miss.mistake
    words, replay = f"{what_was_done(miss.act)} {words}".strip(), write_replay(miss.again)
    return Error(round, step.spot.seat, miss.part, miss.skill, str(kind), words, step.prompt, miss.overpaid, replay)


def _to_practice(table: Table, rounds: Sequence[Summary], scores: Sequence[Score]) -> tuple[Skill, ...]:
    """The worst skill of each part that failed, then whatever else was missed most, then what took longest."""
    misses = [miss for summary in rounds for miss in summary.misses]
    failed = [score.part for score in scores if not score.passed]
    worst = [
        Counter(miss.skill for miss in misses if miss.part is part).most_common(1)[0][0]
        if part is not Part.PACE
        else pace_skill(table)
        for part in failed
    ]
    missed = [skill for skill, _ in Counter(miss.skill for miss in misses).most_common()]
    times: dict[Skill, list[int]] = {}
    for mark in (mark for summary in rounds for mark in summary.marks):
        times.setdefault(mark.skill, []).append(mark.milliseconds)
    slowest = sorted(times, key=lambda skill: -sum(times[skill]) / len(times[skill]))
    return tuple(dict.fromkeys([*worst, *missed, *slowest]))[:TO_PRACTICE]
