"""Sample answers, and short ways to put them in a records file."""

from datetime import datetime, timedelta
from decimal import Decimal

from dealerpad.engine.tables import paytables_of
from dealerpad.files.documents import write_document
from dealerpad.records import entries, roster
from dealerpad.records.history import history_of
from dealerpad.training.answers import MAIN_GAME, Answer, ExamSummary, Mode, Skill
from dealerpad.training.audition.sheet import DEFAULT_MARKS, Error, Score, ScoreSheet
from dealerpad.training.dealing.score_parts import Part

GAME = "ride-free-wa"
TOTALS = Skill(GAME, MAIN_GAME, "Hand totals")
INSURANCE = Skill(GAME, MAIN_GAME, "Insurance")
MONDAY = datetime(2026, 3, 2, 9, 0)


def answer(skill=TOTALS, right=True, milliseconds=3000, overpaid="0", mode=Mode.DRILL, **more):
    return Answer(skill, right, milliseconds, mode, "Ride Free (Washington)", Decimal(overpaid), **more)


def sitting(passed=True):
    return ExamSummary("Sample exam", "abc", GAME, "Ride Free (Washington)", 20, 19, 240_000, passed, "finished")


def replay(table):
    """What `Error.replay` holds, of a round in which seat 3 insured against the dealer's blackjack."""
    seat = "{seat: 3, bets: {main: 25, insurance: 12.50}, cards: Ts 9h}"
    return write_document({"round": f"table: {table}\ndealer: Ah Kd\nseats:\n  - {seat}\n", "step": 9})


def error(replay="", **changes):
    words = "Insurance pays 2 to 1, and you paid $12.50.", "Pay $25."
    return Error(2, 3, Part.PAYOUTS, INSURANCE, "Wrong amount", *words, Decimal("-12.50"), replay)._replace(**changes)


def sheet(table, *errors, marks=DEFAULT_MARKS, pace=3000, **changes):
    """With no errors it is a pass: 20 steps of each part, and 100 in all."""
    results = {part: sum(one.part is part for one in errors) for part in Part} | {Part.PACE: pace}
    scores = tuple(Score(part, 100 if part is Part.PACE else 20, results[part], marks[part]) for part in Part)
    paytables = tuple(paytable.id for paytable in paytables_of(table).values())
    practice = tuple(dict.fromkeys(one.skill for one in errors))[:3]
    made = ScoreSheet(table.game.key, table.title, paytables, 5, True, 100 * pace, scores, errors, practice)
    return made._replace(**changes)


def give(database, trainee, *answers, when=MONDAY):
    uid = trainee.uid if trainee else None
    stamped = [entries.stamp(uid, what, when + timedelta(seconds=n)) for n, what in enumerate(answers)]
    database.write(entries.save, stamped)
    return stamped


def answered(database, trainee):
    history = database.read(history_of, trainee.uid if trainee else None)
    return sum(day.answered for game in history.games for day in history.days(game).values())


def labels(database):
    return [trainee.label for trainee in database.read(roster.everyone)]


def counts(database):
    return {trainee.label: answered(database, trainee) for trainee in database.read(roster.everyone)}
