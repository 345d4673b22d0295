import random
from contextlib import closing

import pytest

from dealerpad.engine.errors import DealerPadError
from dealerpad.records import entries, log, merges, overview, roster
from dealerpad.records.database import Database, blank
from dealerpad.records.exports import export
from dealerpad.records.merges import Choices
from dealerpad.records.schema import MIGRATIONS
from tests.records.samples import GAME, MONDAY, answer, answered, counts, give, labels, sitting


@pytest.fixture
def other(tmp_path):
    return Database(tmp_path / "other")


@pytest.fixture
def carry(tmp_path):
    """Exports from one computer and merges on another, checking that the preview told the truth."""

    def carry(source, target, choices=None):
        file = tmp_path / "carried.dealerpad"
        export(source, file)
        before = counts(target)
        promised = merges.preview(target, file, choices).arrivals
        assert counts(target) == before
        assert merges.merge(target, file, choices) == promised
        return promised

    return carry


def test_merging_again_or_back_adds_nothing(database, ann, other, carry):
    give(database, ann, answer(), answer(right=False, overpaid="5"), sitting())
    (arrival,) = carry(database, other)
    assert (arrival.before, arrival.answers, arrival.sittings) == (None, 2, 1)
    assert not any(one.changes_anything for one in carry(database, other) + carry(other, database))
    assert other.read(overview.summaries) == database.read(overview.summaries)


def test_one_name_made_on_two_computers_is_one_trainee(database, ann, other, carry):
    give(database, ann, answer())
    give(other, other.write(roster.add, "ann sample"), answer(), answer())
    (arrival,) = carry(other, database)
    assert arrival.by_name
    carry(database, other)
    assert counts(database) == counts(other) == {"Ann Sample (Monday)": 3}


def test_one_name_in_two_classes_is_two_trainees(database, ann, other, carry):
    give(other, other.write(roster.add, "Ann Sample", "Tuesday"), answer())
    carry(other, database)
    assert counts(database) == {"Ann Sample (Monday)": 0, "Ann Sample (Tuesday)": 1}


def test_namesakes_can_be_kept_apart_for_good(database, ann, other, carry):
    namesake = other.write(roster.add, "Ann Sample", "Monday")
    give(other, namesake, answer())
    carry(other, database, Choices(apart={namesake.uid}))
    carry(other, database)
    carry(database, other)
    assert counts(database) == counts(other) == {"Ann Sample (Monday)": 0, "Ann Sample (2) (Monday)": 1}


def test_a_rename_here_and_a_move_there_both_hold(database, ann, other, carry):
    carry(database, other)
    database.write(roster.change, ann.uid, "Anne Sample", "Monday")
    other.write(roster.move, [ann.uid], "Tuesday")
    carry(other, database)
    carry(database, other)
    assert labels(database) == labels(other) == ["Anne Sample (Tuesday)"]


@pytest.mark.parametrize("renamed_first", [True, False])
def test_a_trainee_renamed_before_the_first_merge_is_known_by_the_old_name(database, ann, other, carry, renamed_first):
    other.write(roster.add, "Ann Sample", "Monday")
    database.write(roster.change, ann.uid, "Anne Sample", "Monday")
    source, target = (database, other) if renamed_first else (other, database)
    carry(source, target)
    assert labels(target) == ["Anne Sample (Monday)"]


def test_a_removed_trainee_stays_out_unless_asked_for(database, ann, other, carry):
    give(database, ann, answer())
    carry(database, other)
    database.write(roster.remove, [ann.uid])
    carry(database, other)
    assert counts(other) == {"Ann Sample (Monday)": 1}
    (arrival,) = carry(other, database)
    assert (arrival.removed, arrival.after, counts(database), answered(database, None)) == (True, None, {}, 0)
    carry(other, database, Choices(brought_back={ann.uid}))
    assert counts(database) == {"Ann Sample (Monday)": 1}


def test_two_entries_combined_there_are_combined_here(database, ann, other, carry):
    typo = database.write(roster.add, "Ann Smaple", "Monday")
    give(database, ann, answer())
    give(database, typo, answer())
    carry(database, other)
    other.write(roster.combine, typo.uid, ann.uid)
    carry(database, other)
    assert counts(other) == {"Ann Sample (Monday)": 2}
    carry(other, database)
    assert counts(database) == {"Ann Sample (Monday)": 2}


def test_entries_combined_differently_on_two_computers_end_as_one(database, other, carry):
    a, b, c, d = people = [database.write(roster.add, f"Sample {letter}") for letter in "ABCD"]
    for trainee in people:
        give(database, trainee, answer())
    carry(database, other)
    for computer, pairs in ((database, [(a, b), (c, d)]), (other, [(a, c), (b, d)])):
        for gone, kept in pairs:
            computer.write(roster.combine, gone.uid, kept.uid)
    carry(other, database)
    assert list(counts(database).values()) == [4]


def both_ways(here, there):
    """Each trainee has one answer. Gives the roster that both computers end with, whichever merges first."""
    ends = []
    for way in (1, -1):
        with closing(blank()) as one, closing(blank()) as two:
            for db, people in ((one, here), (two, there)):
                uids = [roster.insert(db, roster.Trainee(roster.new_uid(), *person)).uid for person in people]
                entries.save(db, [entries.stamp(uid, answer(), MONDAY) for uid in uids])
            first, second = (one, two)[::way]
            for pair in ((first, second), (second, first), (first, second)):
                arrivals = merges._merge(*pair, Choices(), "file")
            assert not any(arrival.changes_anything for arrival in arrivals)
            ends += [{s.trainee.label: s.totals[GAME].answered for s in overview.summaries(db)} for db in (one, two)]
    assert all(end == ends[0] for end in ends)
    return ends[0]


@pytest.mark.parametrize(
    ("here", "there", "end"),
    [
        ([("Al Test", "A", "1")], [("Al Test", "A", "2")], {"Al Test (A, ID 1)": 1, "Al Test (A, ID 2)": 1}),
        ([("Al Test", "A", "1")], [("Test, Alan", "B", "1")], {"Al Test (A, ID 1)": 2}),
        ([("Al Test", "A", "1")], [("Al Test", "A", "")], {"Al Test (A, ID 1)": 2}),
        ([("Al Test", "A", "1")], [("Bo Test", "A", "1")], {"Al Test (A, ID 1)": 1, "Bo Test (A, ID 1)": 1}),
        (
            [("Al Test", "A", "1"), ("Al Test", "A", "2")],
            [("Al Test", "A", "")],
            {"Al Test (A)": 1, "Al Test (A, ID 1)": 1, "Al Test (A, ID 2)": 1},
        ),
    ],
)
def test_ids_match_people_and_tell_them_apart_in_either_direction(here, there, end):
    assert both_ways(here, there) == end


def test_an_id_under_another_name_is_said_and_the_instructor_decides(database, other, carry, tmp_path):
    database.write(roster.add, "Ann Sample", "", "7")
    theirs = other.write(roster.add, "Ann Wedded", "", "7")
    export(other, tmp_path / "file")
    (arrival,) = merges.preview(database, tmp_path / "file").arrivals
    assert "with the ID of Ann Sample (ID 7)" in merges.what_happens(arrival, False)
    carry(other, database, Choices(together={theirs.uid}))
    assert len(labels(database)) == 1


def test_the_later_id_of_one_trainee_holds(database, other, carry):
    ann = database.write(roster.add, "Ann Sample", "", "7")
    carry(database, other)
    other.write(roster.change, ann.uid, "Ann Sample", "", "8")
    carry(database, other)
    carry(other, database)
    assert labels(database) == labels(other) == ["Ann Sample (ID 8)"]


def test_a_merge_is_logged_without_a_name_and_two_computers_come_to_rest(database, ann, other, carry):
    carry(database, other)
    assert [line.words for line in other.read(log.lines)] == [
        "A merge added 1 trainee, 0 answers and 0 exams. No PIN was set."
    ]
    assert merges.preview(database, other.path).has_anything
    carry(other, database)
    assert not merges.preview(other, database.path).has_anything


def test_an_export_of_one_class_holds_nothing_of_the_rest_or_the_guest(database, ann, other, tmp_path):
    give(database, database.write(roster.add, "Bo Sample", "Tuesday"), answer(mistake="Bo's slip"))
    give(database, None, answer(mistake="Guest's slip"))
    assert export(database, tmp_path / "monday.dealerpad", "Monday") == 1
    data = (tmp_path / "monday.dealerpad").read_bytes()
    assert b"Ann Sample" in data and b"Bo Sample" not in data and b"slip" not in data


def test_an_export_cannot_replace_the_records_or_leave_half_a_file(database, ann, tmp_path):
    with pytest.raises(DealerPadError, match="records file itself"):
        export(database, database.path)
    with pytest.raises(DealerPadError, match="could not be saved"):
        export(database, database.path / "class.dealerpad")
    assert list(tmp_path.iterdir()) == []


def test_a_file_that_is_no_export_is_refused_untouched(database, ann, tmp_path):
    give(database, ann, *[answer()] * 200)
    newer = Database(tmp_path / "newer", [*MIGRATIONS, ["CREATE TABLE more (x)"]])
    newer.check()
    files = {
        b"Name\nAnn Sample\n": "not an export",
        database.path.read_bytes()[:-9000]: "damaged",
        b"": "is empty",
        newer.path.read_bytes(): "newer DealerPad",
    }
    for data, words in files.items():
        (tmp_path / "file").write_bytes(data)
        with pytest.raises(DealerPadError, match=words):
            merges.merge(database, tmp_path / "file")
        assert (tmp_path / "file").read_bytes() == data
    with pytest.raises(DealerPadError, match="cannot be opened"):
        merges.merge(database, tmp_path / "missing")
    assert counts(database) == {"Ann Sample (Monday)": 200}
    assert not database.notices


@pytest.mark.parametrize("seed", range(3))
def test_three_computers_end_alike_with_every_answer_once(tmp_path, seed, monkeypatch):
    rng, given = random.Random(seed), 0
    monkeypatch.setattr(roster, "new_uid", lambda: rng.randbytes(16).hex())
    computers = [Database(tmp_path / name) for name in "abc"]
    for _ in range(40):
        here, there = rng.sample(computers, 2)
        who = rng.choice([*here.read(roster.everyone), None])
        name = f"Sample {rng.choice('ABCD')}", rng.choice(["", "Monday", "Tuesday"])
        act = rng.choice(["answer", "answer", "rename", "merge"]) if who else "add"
        try:
            if act == "add":
                here.write(roster.add, *name)
            elif act == "rename":
                here.write(roster.change, who.uid, *name)
            elif act == "merge":
                merges.merge(there, here.path)
            else:
                given += len(give(here, who, answer()))
        except roster.NameTakenError:
            continue
    for source, target in [(1, 0), (2, 0), (0, 1), (0, 2)] * 2:
        merges.merge(computers[target], computers[source].path)
    assert counts(computers[0]) == counts(computers[1]) == counts(computers[2])
    for computer in computers:
        assert sum(one.totals[GAME].answered for one in computer.read(overview.summaries) if one.totals) == given


def test_an_export_takes_the_longest_name_and_refuses_a_longer_one(database, ann, tmp_path):
    folder = tmp_path / "stick"
    folder.mkdir()
    with pytest.raises(DealerPadError, match="could not be saved"):
        export(database, folder / ("x" * 300))
    assert export(database, folder / ("x" * 255)) == 1
    assert [len(path.name) for path in folder.iterdir()] == [255]
