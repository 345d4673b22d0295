"""All that release 1 saved is found again. The expected values are those in the files and in the result's PDF."""

from datetime import date, datetime
from decimal import Decimal

import pytest

from dealerpad import read_round, settle
from dealerpad.engine.games import LUCKY_LADIES
from dealerpad.engine.tables import Limits, MaxPayout, Per
from dealerpad.engine.wagers import Wager
from dealerpad.files.disputes import read_dispute
from dealerpad.files.exam_results import Ending, read_result
from dealerpad.files.exams import read_exam
from dealerpad.files.hand_notation import read_cards
from dealerpad.files.preferences import Memory
from dealerpad.records import roster
from dealerpad.records.database import Database
from dealerpad.records.history import history_of
from dealerpad.records.merges import merge
from dealerpad.records.overview import summaries
from dealerpad.training.answers import ExamSummary
from dealerpad.training.exams.question_sets import asked_by
from tests.records.samples import counts

GAME, DAY, ONE = "ride-free-wa", date(2026, 12, 24), "637e720ca6228aae2d99a4cc2de1c2a0"
RESULT = "exam-results/2026-12-24-140113-trainee-one.yaml"
DISPUTE = "disputes/2026-12-24-14-02-ride-free-washington.yaml"
SAT = ExamSummary("Week 1", "63FB8E17", GAME, "Ride Free (Washington)", 9, 0, 33919, False, "finished")
ASKED = [
    ("PT-FLT-SB1-01", "Dealer 22 (Same Color)", "Pay $140"),
    ("Main game", "Blackjack at 3 to 2", "Pay $346.50"),
    ("PT-FLT-213XT-01", "Straight", "Pay $150"),
    ("PT-BJS-LL-34", "Queen of Hearts Pair with Dealer Blackjack", "Pay $5,000"),
    ("PT-BJS-213-07", "Straight", "Pay $5"),
    ("PT-FLT-TOP3-01", "Three-of-a-Kind", "Pay $90"),
    ("Main game", "Insurance", "Pay $81"),
    ("PT-FLT-LL-03", "Matched 20", "Pay $228"),
    ("PT-FLT-SB2-01", "5 Lammers", "Pay $600"),
]


def days_and_summaries(sittings):
    return [(sitting.day, sitting.summary) for sitting in sittings]


def test_the_trainees_are_there(old_home):
    database = Database(old_home)
    assert database.read(roster.everyone) == [
        (ONE, "Trainee One", "Evening", ""),
        ("b13f827807b773c763d3eef6a1c9e179", "Trainee Three", "Morning", ""),
        ("19fb52c3f98580295287ca5a515c87fd", "Trainée Twö", "Evening", ""),
    ]
    database.check()
    assert not database.notices


def test_the_answers_and_the_sitting_are_there(old_home, library):
    history = Database(old_home).read(history_of, ONE)
    day = history.days(GAME)[DAY]
    assert day.times == [9136, 1615, 1936, 1591, 3245, 1604, 1616, 1572, 11313, 5881, 1913]
    assert (day.accuracy, day.overpaid, day.shorted) == (0, 60, Decimal("1463.50"))
    assert history.mistakes(GAME) == {"Wrong amount": 3, "Took a winner": 2, "No answer": 6}
    assert [skill[1:] for skill in history.standings(GAME)] == [asked[:2] for asked in ASKED]
    assert days_and_summaries(history.sittings) == [(DAY, SAT)]
    missed = [read_round(miss.replay, library) for miss in history.misses]
    assert len(missed) == 11 and missed[0].seats[0].bets == {Wager.MAIN: 170, Wager.INSURANCE: 85}


def test_the_tallies_agree_with_the_answers(old_home):
    one, *others = Database(old_home).read(summaries)
    assert one.totals == {GAME: (11, 0, 60, Decimal("1463.50"), DAY)} and days_and_summaries(one.sittings) == [
        (DAY, SAT)
    ]
    assert [other.totals for other in others] == [{}, {}]


def test_the_exam_keeps_its_code_and_asks_the_same(old_home):
    exam = read_exam(old_home / "exams/week-1.yaml")
    assert (exam.name, exam.code, exam.minutes, exam.pass_marks) == ("Week 1", "63FB8E17", 10, (90, 0, 0))
    assert [(*question.skill[1:], question.solution.answer) for question in asked_by(exam.questions)] == ASKED


def test_the_result_is_there(old_home):
    result = read_result(old_home / RESULT)
    assert (result.trainee, result.trainee_id, result.started) == (
        "Trainee One",
        ONE,
        datetime(2026, 12, 24, 14, 1, 13),
    )
    assert (result.ending, result.milliseconds) == (Ending.FINISHED, 33919)
    assert [given.words for given in result.answers] == ["Pay $200", "Take", "Pay $25", *["No answer"] * 5, "Take"]
    assert result.answers[1] == (False, "Take", 1615, "This wager wins and must be paid.")
    assert result.exam == read_exam(old_home / "exams/week-1.yaml")


@pytest.mark.parametrize("name", [DISPUTE, "calculator.yaml"])
def test_the_dispute_is_there_and_settles_as_it_was_saved(old_home, name):
    dispute = read_dispute(old_home / name)
    assert (dispute.particulars.time, dispute.particulars.notes) == ("2026-12-24 14:02", "Paid as a matched 20.")
    assert (dispute.round.dealer, dispute.given) == (read_cards("Ts 9d"), {(1, Wager.LUCKY_LADIES, 1, False): 190})
    assert (dispute.record.release, [line.due for line in dispute.record.lines.values()]) == ("1.0.0", [25, 1250])
    assert [line.net for line in settle(dispute.round).lines] == [25, 1250]


def test_the_house_paytable_and_its_table_are_there(old_home, library):
    paytable, table = library.paytable(LUCKY_LADIES, "Our Ladies"), library.table("Pit 1")
    assert [(row.event, str(row.pay)) for row in paytable.rows] == [
        ("Queen of Hearts Pair", "150 to 1"),
        ("Matched 20", "20 to 1"),
        ("Suited 20", "9 to 1"),
        ("Any 20", "4 to 1"),
    ]
    assert paytable.is_house and table.paytables == {Wager.LUCKY_LADIES: paytable}
    assert (table.game, table.decks, str(table.options.blackjack_pays)) == (LUCKY_LADIES, 6, "6 to 5")
    assert not library.problems()


def test_the_table_with_a_jackpot_is_there(old_home, library):
    table = library.table("Pit 2")
    (sensor,) = table.jackpots
    assert (table.game.key, table.limits, table.options.surrender) == (GAME, Limits(5, 300, 1, 25), True)
    assert (table.max_payout, table.smallest_chip, table.floor_call) == (
        MaxPayout(5000, Per.HAND),
        Decimal("0.50"),
        1000,
    )
    assert [paytable.id for paytable in table.paytables.values()] == ["PT-FLT-SB1-01", "PT-FLT-SB2-01"]
    assert (sensor.paytable.id, sensor.wager, sensor.meter, sensor.seed) == ("PT-BJS-213-07", 1, 25000, 10000)


def test_the_preferences_are_there(old_home):
    memory = Memory(old_home, lambda: None)
    keys = ("calculator.table", "drills.amounts", "drills.paytables", "home.beginner", "screen", "trainee")
    assert [memory.recall(key, None) for key in keys] == [GAME, False, True, False, "calculator", ONE]


def test_the_export_merges_into_new_records_once(home, old_export):
    database, before = Database(home), old_export.read_bytes()
    assert [(one.answers, one.sittings) for one in merge(database, old_export)] == [(11, 1), (0, 0)]
    assert not any(one.changes_anything for one in merge(database, old_export))
    assert counts(database) == {"Trainee One (Evening)": 11, "Trainée Twö (Evening)": 0}
    assert (
        days_and_summaries(database.read(history_of, ONE).sittings) == [(DAY, SAT)]
        and old_export.read_bytes() == before
    )


def test_the_export_adds_nothing_to_the_records_that_it_came_from(old_home, old_export):
    assert [one.changes_anything for one in merge(Database(old_home), old_export)] == [False, False]
