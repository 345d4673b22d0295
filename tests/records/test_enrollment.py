import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dealerpad.records import roster
from dealerpad.records.database import blank
from dealerpad.records.enrollment import Person, enroll
from dealerpad.records.names import are_alike
from tests.records.samples import answer, counts, give, labels

NAMESAKES = [Person("Trainee One", "A", "1001"), Person("Trainee One", "A", "1002")]


def test_ids_tell_namesakes_apart_and_a_second_import_adds_nobody(database):
    assert database.write(enroll, NAMESAKES).new == NAMESAKES
    for people in (NAMESAKES, NAMESAKES[::-1], [Person("Trainee One", "A")]):
        assert database.write(enroll, people).new == []
    assert [one[1:] for one in database.read(roster.everyone)] == NAMESAKES


def test_a_trainee_with_no_id_gains_it_with_a_class(database):
    database.write(roster.add, "Trainee One")
    result = database.write(enroll, NAMESAKES[:1])
    assert list(result.outcomes.values()) == ["Already here; joins this class; gains this ID"]
    assert labels(database) == ["Trainee One (A, ID 1001)"]


def test_records_are_not_given_to_one_of_two_namesakes_on_a_guess(database):
    give(database, database.write(roster.add, "Trainee One", "A"), answer())
    assert "has records but no ID" in database.write(enroll, NAMESAKES).notes[0]
    assert counts(database) == {"Trainee One (A)": 1, "Trainee One (A, ID 1001)": 0, "Trainee One (A, ID 1002)": 0}


def test_a_name_with_no_records_becomes_one_of_two_namesakes(database):
    database.write(roster.add, "Trainee One", "A")
    database.write(enroll, NAMESAKES)
    assert [one[1:] for one in database.read(roster.everyone)] == NAMESAKES


@pytest.mark.parametrize(("apart", "count"), [(False, 1), (True, 2)])
def test_an_id_matches_another_spelling_unless_kept_apart(database, apart, count):
    here = database.write(roster.add, "Ann Sample", "Monday", "007")
    person = Person("Anne B. Sample", "Mon", "7")
    assert database.write(enroll, [person], [person] * apart).by_id == {person: (here, not apart)}
    assert database.write(enroll, [person]).new == []
    assert len(labels(database)) == count


@pytest.mark.parametrize(("together", "count"), [(False, 2), (True, 1)])
def test_an_id_under_a_wholly_different_name_is_said(database, together, count):
    database.write(roster.add, "Trainee One", "A", "1")
    person = Person("Trainee Two", "B", "1")
    (note,) = database.write(enroll, [person], together=[person] * together).notes
    assert "Trainee One (A, ID 1)" in note
    assert database.write(enroll, [person]).new == []
    assert len(labels(database)) == count


@pytest.mark.parametrize(
    ("name", "alike"),
    [(name, True) for name in ("Sample, José", "Jose Q. Sample", "J. Sample", "Jose Smaple", "JoseSample")]
    + [(name, False) for name in ("Ann Sample", "José Test", "J. S.", "Trainee Two")],
)
def test_which_names_are_alike(name, alike):
    assert are_alike("José Sample", name) == are_alike(name, "José Sample") == alike


lines = st.builds(Person, *map(st.sampled_from, (["Al Test", "Alan Test", "Bo Test"], ["", "A", "B"], ["", "1", "2"])))


@settings(derandomize=True, deadline=None, database=None, max_examples=40)
@given(st.lists(st.lists(lines, max_size=5), max_size=3))
def test_any_list_imported_again_adds_nobody_and_no_two_read_alike(lists):
    db = blank()
    for people in lists:
        enroll(db, people)
        assert enroll(db, people).new == []
    found = [one.label for one in roster.everyone(db)]
    db.close()
    assert len(set(found)) == len(found)
