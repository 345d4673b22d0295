import pytest

from dealerpad.engine.errors import DealerPadError
from dealerpad.records import overview, roster
from dealerpad.records.history import history_of
from tests.records.samples import GAME, answer, answered, counts, give, labels, sitting


def test_names_are_tidied_and_listed_alphabetically(database):
    for name in ("  zed\u00a0 Sample\u200b ", "Émile Sample", "Fay\nSample", "Robert'); DROP TABLE trainees;--"):
        database.write(roster.add, name)
    assert labels(database) == ["Émile Sample", "Fay Sample", "Robert'); DROP TABLE trainees;--", "zed Sample"]


@pytest.mark.parametrize("name", ["", "   ", "\u200b", "---", "x" * 81])
def test_what_is_no_name_is_refused(database, name):
    with pytest.raises(DealerPadError):
        database.write(roster.add, name)
    assert labels(database) == []


def test_a_name_appears_once_in_a_class(database):
    database.write(roster.add, "Pat O'Sample", "Monday")
    with pytest.raises(roster.NameTakenError, match="already on the list"):
        database.write(roster.add, "PAT o’sample", "monday")
    database.write(roster.add, "Pat O'Sample", "Tuesday")
    database.write(roster.add, "Bo Sample", "MONDAY")
    assert labels(database) == ["Bo Sample (Monday)", "Pat O'Sample (Monday)", "Pat O'Sample (Tuesday)"]


def test_namesakes_in_a_class_need_an_id_each(database):
    first, second = (database.write(roster.add, "Trainee One", "A", each) for each in ("1001", "1002"))
    for taken in (("Trainee One", "A", ""), ("Trainee One", "A", "01001"), ("One, Trainee", "B", "1001")):
        with pytest.raises(roster.NameTakenError):
            database.write(roster.add, *taken)
    database.write(roster.move, [first.uid, second.uid], "B")
    assert labels(database) == ["Trainee One (B, ID 1001)", "Trainee One (B, ID 1002)"]


def test_combining_keeps_the_only_id(database, ann):
    database.write(roster.combine, database.write(roster.add, "Ann Smaple", "", "7").uid, ann.uid)
    assert labels(database) == ["Ann Sample (Monday, ID 7)"]


def test_answers_follow_a_rename_and_a_move(database, ann):
    give(database, ann, answer(), answer())
    database.write(roster.change, ann.uid, "Anne Sample", "Tuesday")
    assert counts(database) == {"Anne Sample (Tuesday)": 2}


def test_a_move_that_fails_for_one_moves_nobody(database, ann):
    bo = database.write(roster.add, "Bo Sample", "Monday")
    database.write(roster.add, "Ann Sample", "Tuesday")
    with pytest.raises(roster.NameTakenError):
        database.write(roster.move, [bo.uid, ann.uid], "Tuesday")
    assert "Bo Sample (Monday)" in labels(database)


def test_removal_leaves_no_trace_of_the_name_in_the_file(database, ann):
    bo = database.write(roster.add, "Bo Sample")
    give(database, ann, answer(), sitting())
    give(database, bo, answer())
    database.write(roster.change, ann.uid, "Anne Sample", "")
    database.write(roster.remove, [ann.uid])
    assert counts(database) == {"Bo Sample": 1}
    assert answered(database, None) == 0
    assert b"Ann" not in database.path.read_bytes()


def test_an_answer_for_someone_removed_in_another_window_goes_to_the_guest(database, ann):
    database.write(roster.remove, [ann.uid])
    give(database, ann, answer())
    assert database.read(roster.guest_answers) == 1


def test_the_guests_answers_and_exams_can_be_claimed(database, ann):
    give(database, ann, answer())
    give(database, None, answer(), answer(right=False), sitting())
    database.write(roster.claim_guest, ann.uid)
    assert database.read(roster.guest_answers) == 0
    assert database.read(overview.summaries)[0].totals[GAME][:2] == (3, 2)
    assert len(database.read(history_of, ann.uid).sittings) == 1


def test_two_entries_for_one_person_combine(database, ann):
    typo = database.write(roster.add, "Ann Smaple")
    give(database, ann, answer())
    give(database, typo, answer())
    database.write(roster.combine, typo.uid, ann.uid)
    give(database, typo, answer())  # from a window that still knows the old entry
    assert counts(database) == {"Ann Sample (Monday)": 3}


@pytest.mark.parametrize(
    ("there", "spelled"), [((), "fRiDay"), (("FRIDAY",), "FRIDAY"), (("FRIDAY", "Friday"), "Friday")]
)
def test_those_who_move_take_the_spelling_of_the_last_member_of_the_class(database, ann, there, spelled):
    """A merge can leave a class spelled two ways."""
    for name, class_name in zip(("Cy Sample", "Di Sample"), there, strict=False):
        database.write(roster.insert, roster.Trainee(roster.new_uid(), name, class_name))
    zed = database.write(roster.add, "Zed Sample")
    database.write(roster.move, [zed.uid, ann.uid], "fRiDay")
    assert [database.read(roster.find, one.uid).class_name for one in (ann, zed)] == [spelled, spelled]


def test_two_of_one_name_cannot_move_into_one_class_together(database, ann):
    other = database.write(roster.add, "Ann Sample", "Tuesday")
    with pytest.raises(roster.NameTakenError):
        database.write(roster.move, [ann.uid, other.uid], "Friday")
    assert labels(database) == ["Ann Sample (Monday)", "Ann Sample (Tuesday)"]
