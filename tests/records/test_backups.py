import threading
from datetime import date, timedelta

import pytest

from dealerpad.records import backup_timer, backups, log, losses, pins, restores, roster
from dealerpad.records.database import Database
from dealerpad.records.pins import INSTRUCTOR
from tests.records.samples import answer, answered, counts, give, labels, sitting


@pytest.fixture(autouse=True)
def cheap_pins(monkeypatch):
    monkeypatch.setattr(pins, "COST", (2, 1, 1))


def fresh(path):
    other = Database(path.parent / "other")
    other.write(pins.change, INSTRUCTOR, "0000")
    other.path.replace(path)


HARMS = {
    "cut to nothing": lambda path: path.write_bytes(b""),
    "deleted": lambda path: path.unlink(),
    "cut by 3 bytes": lambda path: path.write_bytes(path.read_bytes()[:-3]),
    "cut by a page": lambda path: path.write_bytes(path.read_bytes()[:-4096]),
    "replaced": fresh,
}


@pytest.mark.parametrize("harm", HARMS)
def test_a_loss_is_told_once_gives_no_way_round_and_is_made_good(database, ann, home, harm):
    give(database, ann, *[answer()] * 30, sitting())
    give(database, None, answer())
    database.write(pins.change, INSTRUCTOR, "4321")
    database.write(pins.change, ann.uid, "5678")
    database.write(lambda db: db.execute("INSERT INTO tries_used VALUES ('code', 'who', x'01')").rowcount)
    assert database.back_up()
    HARMS[harm](database.path)

    met, later = Database(home), Database(home)
    assert labels(met) == labels(later) == ["Ann Sample (Monday)"]
    assert (len(met.notices), len(later.notices)) == (1, 0)
    assert "holds 1 trainee, 31 answers, 1 exam and 0 auditions" in losses.offer_in_words(home)
    assert later.write(pins.refusal, INSTRUCTOR, "0000") and not later.write(pins.refusal, INSTRUCTOR, "4321")
    assert later.read(pins.is_set, ann.uid)
    assert later.read(lambda db: db.execute("SELECT count(*) FROM tries_used").fetchone()) == (1,)
    latest, *earlier = later.read(log.lines)
    assert "last good backup" in latest.words and "Their PIN was set." in [line.words for line in earlier]

    give(later, later.write(roster.add, "Bo Sample"), answer())
    assert later.back_up()
    restores.restore(later, *losses.offered(home))
    assert (counts(later), answered(later, None)) == ({"Ann Sample (Monday)": 30, "Bo Sample": 1}, 1)
    assert not losses.offer_in_words(home) and not any(line.merged_from for line in later.read(log.lines))


def test_an_emptied_file_is_told_even_with_no_backup(database, ann, home):
    database.path.write_bytes(b"")
    again = Database(home)
    assert labels(again) == [] and "was empty" in again.notices[0] and "no good backup" in again.notices[0]


def test_a_first_start_is_no_loss_however_many_windows_make_it(home):
    windows = [Database(home) for _ in range(6)]
    threads = [threading.Thread(target=window.check) for window in windows]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert not any(window.notices for window in windows) and not windows[0].back_up()
    assert [path.name for path in home.iterdir()] == ["records.sqlite"]


def test_a_removal_is_not_undone_even_after_a_loss(database, ann, home):
    give(database, ann, answer())
    database.back_up()
    database.write(roster.remove, [ann.uid])
    database.back_up()
    database.path.unlink()
    restores.restore(database, backups.dated(home)[1])  # it holds more, so the same day's did not replace it
    assert labels(database) == []


def test_a_damaged_backup_is_passed_over(database, ann, home):
    database.back_up()
    database.write(roster.remove, [ann.uid])
    database.back_up()
    latest, earlier = backups.dated(home)
    HARMS["cut by 3 bytes"](latest.path)
    database.path.unlink()
    database.check()
    assert losses.offered(home) == [earlier]


def test_damaged_records_never_become_a_backup(database, ann, home):
    give(database, ann, *(answer(mistake=f"<{number}>") for number in range(300)))
    database.back_up()
    give(database, ann, answer())
    data = bytearray(database.path.read_bytes())
    page = data.index(b"<150>") // 4096 * 4096
    data[page : page + 4096] = b"\xff" * 4096
    database.path.write_bytes(data)
    database.back_up()
    assert all(map(backups.contents, backups.dated(home)))
    restores.restore(database, *losses.offered(home))
    assert answered(database, ann) == 301


def test_thinning_goes_by_the_order_of_making_and_spares_a_declined_backup(database, ann, home, monkeypatch):
    def back_up_on(day):
        monkeypatch.setattr(backups, "date", type("Dated", (date,), {"today": staticmethod(lambda: day)}))
        give(database, None, answer())
        assert database.back_up() and not database.back_up()

    march = [date(2026, 3, 1) + timedelta(days=days) for days in range(10)]
    for day in march[:2]:
        back_up_on(day)
    database.path.unlink()
    database.check()
    restores.decline(database)
    for day in (*march[2:], march[-1], date(2099, 1, 1), date(2001, 1, 1)):
        back_up_on(day)
    kept = [backup.day for backup in reversed(backups.dated(home))]
    assert kept == [*march[:2], *march[5:], date(2099, 1, 1), date(2001, 1, 1)] and not losses.offered(home)


def test_a_new_pin_is_backed_up_soon_and_practice_on_closing(database, ann, home, monkeypatch):
    monkeypatch.setattr(backup_timer, "PAUSE_SECONDS", 0.01)
    database.back_up()
    made = threading.Event()
    timer = backup_timer.BackupTimer(database, lambda trouble: made.set())
    database.write(pins.change, INSTRUCTOR, "4321")
    assert made.wait(30)
    give(database, ann, answer())
    timer.close()
    assert [(backup.number, held.answers) for backup, held in backups.good(home)] == [(3, 1)]
