from dealerpad.records import log, logged_changes, pins, roster
from dealerpad.training.answers import MOCK_EXAM
from tests.records.samples import give, labels, sitting


def test_only_changes_to_one_who_has_begun_a_set_exam_are_logged(database, ann):
    bo, cy = (database.write(roster.add, name) for name in ("Bo Sample", "Cy Sample"))
    give(database, ann, sitting())
    give(database, bo, sitting()._replace(exam=MOCK_EXAM))
    for trainee in (ann, bo):
        database.write(logged_changes.change, trainee.uid, f"{trainee.name} Jr", "", "")
    database.write(logged_changes.combine, ann.uid, cy.uid, "7")
    assert labels(database) == ["Bo Sample Jr", "Cy Sample (ID 7)"]
    assert database.write(logged_changes.remove, [bo.uid, cy.uid]) == {ann.uid, bo.uid, cy.uid}
    assert [line.words for line in database.read(log.lines)] == [
        f"A trainee who had begun 1 exam was {done}. No PIN was set."
        for done in ("removed", "combined with another", "renamed")
    ]


def test_combining_does_not_shed_a_pin(database, ann, monkeypatch):
    monkeypatch.setattr(pins, "COST", (2, 1, 1))
    twin = database.write(roster.add, "Ann Smaple")
    database.write(pins.change, ann.uid, "2468")
    database.write(logged_changes.combine, ann.uid, twin.uid)
    assert database.read(pins.is_set, twin.uid)
