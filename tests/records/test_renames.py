from itertools import pairwise

from dealerpad.engine.tables import paytables_of
from dealerpad.engine.wagers import Wager
from dealerpad.files.house_paytables import house_paytable
from dealerpad.files.library import built_in_table, swapped
from dealerpad.files.tables import write_table
from dealerpad.records import overview, roster
from dealerpad.records.database import Database
from dealerpad.records.history import history_of
from dealerpad.records.renames import PaytableRenamed
from dealerpad.training.answers import Skill
from tests.records.samples import GAME, answer, error, give, sheet
from tests.records.test_clock import carry


def skill(name):
    return Skill(GAME, name, "Losing hand")


def table_with(name):
    table = built_in_table(GAME)
    base = paytables_of(table)[Wager.HEDGE_22]
    return swapped(table, base, house_paytable(base, name, base.rows))


def rename(database, *names):
    for old, new in pairwise(names):
        give(database, None, PaytableRenamed(roster.new_uid(), GAME, old, new))


def progress(database, trainee):
    standings = database.read(history_of, trainee.uid).standings(GAME)
    counts = {skill.group: standing.answered for skill, standing in standings.items()}
    tallied = database.read(overview.summaries)[0].standings[GAME]
    assert counts == {skill.group: standing.answered for skill, standing in tallied.items()}
    return counts


def test_skills_misses_and_auditions_follow_the_name(database, ann):
    def work(name):
        table = table_with(name)
        miss = answer(skill(name), right=False, replay=write_table(table))
        return miss, sheet(table), sheet(table, error(write_table(table), skill=skill(name)))

    give(database, ann, *work("Ours"))
    rename(database, "Ours", "Pit: 2")
    history = database.read(history_of, ann.uid)
    assert (*history.misses, *(kept.sheet for kept in history.sheets(GAME))) == work("Pit: 2")
    assert history.has_passed(table_with("Pit: 2")) and not history.has_passed(table_with("Ours"))
    assert progress(database, ann) == {"Pit: 2": 1}


def test_a_name_may_be_changed_twice_changed_back_and_used_again(database, ann):
    give(database, ann, answer(skill("A")))
    rename(database, "A", "B", "A", "C")
    give(database, ann, *[answer(skill("A"))] * 2)
    assert progress(database, ann) == {"C": 1, "A": 2}
    rename(database, "A", "C")
    assert progress(database, ann) == {"C": 3}


def test_each_computer_keeps_progress_under_its_own_name(database, ann, tmp_path):
    laptop = Database(tmp_path / "laptop")
    give(database, ann, answer(skill("A")))
    carry(database, laptop, tmp_path)
    rename(database, "A", "B", "C")
    give(database, ann, answer(skill("C")))
    give(laptop, ann, answer(skill("A")), sheet(table_with("A")))
    carry(laptop, database, tmp_path)
    carry(database, laptop, tmp_path)
    assert (progress(database, ann), progress(laptop, ann)) == ({"C": 3}, {"A": 3})
    assert database.read(history_of, ann.uid).has_passed(table_with("C"))


def test_two_paytables_may_trade_names(database, ann, tmp_path):
    laptop = Database(tmp_path / "laptop")
    carry(database, laptop, tmp_path)
    give(laptop, ann, answer(skill("A")), *[answer(skill("B"))] * 2)
    rename(database, "A", "Spare")
    rename(database, "B", "A")
    rename(database, "Spare", "B")
    carry(laptop, database, tmp_path)
    assert progress(database, ann) == {"B": 1, "A": 2}
