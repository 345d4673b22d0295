"""Sets questions that cover a table, and asks them again from an exam's file."""

from collections.abc import Iterable, Iterator
from itertools import cycle, islice, repeat, starmap, takewhile
from random import Random

from dealerpad.engine.errors import DealerPadError, Problem
from dealerpad.engine.results import Outcome
from dealerpad.engine.tables import Table, paytables_of
from dealerpad.engine.wagers import AWARDS, SENSORS, Wager
from dealerpad.files.exams import USUAL_QUESTIONS, SetQuestion
from dealerpad.files.names import fold
from dealerpad.training.answers import Skill
from dealerpad.training.drills.pay_questions import PayQuestion, lines_of
from dealerpad.training.drills.questions import Question
from dealerpad.training.drills.round_questions import questions_about
from dealerpad.training.drills.stage import Stage, wins
from dealerpad.training.line_skill import topic_of
from dealerpad.training.skills import LOSING_HAND, Sum, skills_of, sum_skill, sums_of

MOST_EXERCISES = 1000  # on a worksheet
_MAIN_GAME_SHARE = 0.35  # of the questions, where the table has paytables to fill the rest
_ROWS_TO_A_LOSER = 4
_ONE_IN = {Outcome.PUSH: 15, Outcome.LOSE: 6}  # at the least, so that "it pays" is never a safe guess
_TRIES = 200


def shortest_exam(table: Table) -> int:
    """One question for each paytable's wager, and in blackjack one each for the main wager and insurance."""
    return len(paytables_of(table)) + (0 if table.game.is_poker else 2)


def cover(table: Table, count: int, seed: int | None) -> list[Question]:
    """Every wager is asked once. After that they take turns, and no skill repeats until its wager has used all."""
    rng = Random(seed)
    stage = Stage(table, rng)
    by_wager = [_of_wager(stage, table, wager, rng) for wager in paytables_of(table)]
    main_game = _of_main_game(stage, table, rng)
    from_main_game = shortest_exam(table) - len(by_wager)
    firsts = [*islice(main_game, from_main_game), *(first for each in by_wager for first in islice(each, 1))]
    questions = rng.sample(firsts, min(count, len(firsts)))
    turns = cycle(rng.sample(by_wager, len(by_wager)))
    while len(questions) < count:
        is_main_games_turn = not by_wager or from_main_game < _MAIN_GAME_SHARE * (len(questions) + 1)
        question = None if is_main_games_turn else next(next(turns), None)
        from_main_game += question is None
        questions.append(question or next(main_game))
    for outcome, one_in in _ONE_IN.items():
        _make_room_for(outcome, max(count // one_in, count >= shortest_exam(table)), questions, stage)
    rng.shuffle(questions)
    return questions


def _make_room_for(outcome: Outcome, least: int, questions: list[Question], stage: Stage) -> None:
    """Winners give way, the latest first, and no wager loses its only question."""
    for at in reversed(range(len(questions))):
        lines = [each.line for each in questions if isinstance(each, PayQuestion) and each.line.wager not in SENSORS]
        if sum(line.outcome is outcome for line in lines) >= least:
            return
        winner = questions[at]
        if not (isinstance(winner, PayQuestion) and wins(winner)):
            continue
        table, wager = winner.round.table, winner.line.wager
        is_only = sum(isinstance(each, PayQuestion) and each.line.wager is wager for each in questions) == 1
        can_lose = outcome is Outcome.LOSE and wager not in SENSORS and wager not in AWARDS
        if can_lose or wager is table.game.base_wager:
            questions[at] = _ending_in(outcome, wager, table, stage) or winner
        elif not is_only:
            questions[at] = _ending_in(outcome, table.game.base_wager, table, stage) or winner


def _ending_in(outcome: Outcome, wager: Wager, table: Table, stage: Stage) -> Question | None:
    paytable = None if wager is table.game.base_wager else paytables_of(table).get(wager)
    name = Sum.QUALIFYING if table.game.is_poker and outcome is Outcome.PUSH else Sum.WIN_LOSE_PUSH  # ties are rare
    skill = sum_skill(table, Sum.INSURANCE if wager is Wager.INSURANCE else name)
    asked = (Skill(table.game.key, paytable.id, LOSING_HAND), wager) if paytable else (skill, None)
    dealt = takewhile(bool, starmap(stage.question, repeat(asked, _TRIES)))
    pays = (each for each in dealt if isinstance(each, PayQuestion))
    return next((each for each in pays if (each.line.wager, each.line.outcome) == (wager, outcome)), None)


def _of_main_game(stage: Stage, table: Table, rng: Random) -> Iterator[Question]:
    sums = rng.sample(sums_of(table), len(sums_of(table)))
    # The first two settle the main wager and the insurance, so that even the shortest exam has both.
    sums.sort(key=lambda name: name not in (Sum.THREE_TO_TWO, Sum.SIX_TO_FIVE, Sum.INSURANCE))
    yield from _in_turn(stage, [sum_skill(table, name) for name in sums], None)
    raise DealerPadError(f"No hand can be dealt within the limits of {table.title}.")


def _of_wager(stage: Stage, table: Table, wager: Wager, rng: Random) -> Iterator[Question]:
    paytable = paytables_of(table)[wager]
    skills = [skill for skill in skills_of(table) if skill.group == paytable.id]
    rows = [skill for skill in skills if paytable.row(skill.name)]
    first = rng.sample(rows, min(len(rows), 1))
    losers = [skill for skill in skills if skill.name == LOSING_HAND] * (len(skills) // _ROWS_TO_A_LOSER - 1)
    others = [skill for skill in skills if skill not in first] + losers
    return _in_turn(stage, [*first, *rng.sample(others, len(others))], wager)


def _in_turn(stage: Stage, skills: list[Skill], wager: Wager | None) -> Iterator[Question]:
    """Endless, unless no hand can show any of the skills."""
    while skills:
        for skill in skills.copy():
            if question := stage.question(skill, wager):
                yield question
            else:
                skills.remove(skill)


def set_questions(table: Table, count: int = USUAL_QUESTIONS, seed: int | None = None) -> tuple[SetQuestion, ...]:
    if count < shortest_exam(table):
        raise DealerPadError(f"{table.title} needs at least {shortest_exam(table)} questions, one for each wager.")
    return tuple(map(as_set, cover(table, count, seed)))


def as_set(question: Question) -> SetQuestion:
    if isinstance(question, PayQuestion):
        return SetQuestion(question.round, question.seat, question.line.wager, question.line.hand)
    return SetQuestion(question.round, question.seat, ask=question.skill.name)


def asked_by(written_questions: Iterable[SetQuestion]) -> list[Question]:
    """Raises if a round does not hold the question that the file says it does."""
    questions, problems = [], []
    for number, written in enumerate(written_questions, 1):
        if question := next(_held(written), None):
            questions.append(question)
        else:
            wanted = written.wager.value if written.wager else written.ask
            problems.append(Problem(f'Question {number}: its round does not show "{wanted}" at that place.'))
    if problems:
        raise DealerPadError(problems)
    return questions


def _held(written: SetQuestion) -> Iterator[Question]:
    round, seat, wager, hand, ask = written
    if wager:
        lines = (line for line in lines_of(round) if (line.seat, line.wager, line.hand) == (seat, wager, hand))
        yield from (PayQuestion(topic_of(round, line), round, seat, line) for line in lines)
    for name in Sum:
        if fold(name) == fold(ask):
            held = questions_about(sum_skill(round.table, name), round, seat)
            yield from (question for question in held if not isinstance(question, PayQuestion))
