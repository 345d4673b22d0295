"""The trainees: adding, renaming, moving and removing them. A name appears once in a class."""

import os
import sqlite3
import time
from collections import defaultdict
from collections.abc import Container, Iterable
from typing import NamedTuple

from dealerpad.engine.errors import DealerPadError
from dealerpad.records import tallies
from dealerpad.records.names import alphabetical, fold, read_class, read_name
from dealerpad.records.schema import ENTRY_COLUMNS, GUEST_ROW


class Trainee(NamedTuple):
    uid: str  # the same on every computer that the records are merged to
    name: str
    class_name: str = ""
    student_id: str = ""  # the school's own

    @property
    def label(self) -> str:
        return f"{self.name} ({self.class_name})" if self.class_name else self.name

    @property
    def key(self) -> tuple[str, str]:
        return fold(self.name), fold(self.class_name)


class NameTakenError(DealerPadError):
    """Another trainee of that class has the name."""

    def __init__(self, holder: Trainee) -> None:
        super().__init__(f"{holder.label} is already on the list. Add an initial to tell two people apart.")
        self.holder = holder


def everyone(db: sqlite3.Connection) -> list[Trainee]:
    rows = db.execute("SELECT uid, name, class, student_id FROM trainees WHERE id != ?", (GUEST_ROW,))
    return sorted(map(Trainee._make, rows), key=_order)


def _order(trainee: Trainee) -> tuple[str, tuple[str, str], str]:
    return alphabetical(trainee.name), trainee.key, trainee.uid


def classes(trainees: Iterable[Trainee]) -> list[str]:
    spellings = {fold(trainee.class_name): trainee.class_name for trainee in trainees if trainee.class_name}
    return sorted(spellings.values(), key=alphabetical)


def row_of(db: sqlite3.Connection, uid: str | None) -> int | None:
    """None for the guest, and for a trainee who has been removed."""
    found = db.execute("SELECT trainee FROM uids WHERE uid = ?", (uid,)).fetchone()
    return found[0] if found else None


def was_removed(db: sqlite3.Connection, uid: str) -> bool:
    return db.execute("SELECT 1 FROM uids WHERE uid = ? AND trainee IS NULL", (uid,)).fetchone() is not None


def uids_of(db: sqlite3.Connection, uid: str) -> list[str]:
    """Every id that the trainee has had, through merges and combining."""
    return [each for (each,) in db.execute("SELECT uid FROM uids WHERE trainee = ? ORDER BY uid", (row_of(db, uid),))]


def find(db: sqlite3.Connection, uid: str | None) -> Trainee | None:
    found = db.execute("SELECT uid, name, class, student_id FROM trainees WHERE id = ?", (row_of(db, uid),)).fetchone()
    return Trainee(*found) if found else None


def add(db: sqlite3.Connection, name: str, class_name: str = "") -> Trainee:
    return insert(db, _Class(db, class_name).admit(new_uid(), name))


def new_uid() -> str:
    return os.urandom(16).hex()


def insert(db: sqlite3.Connection, trainee: Trainee) -> Trainee:
    row = db.execute("INSERT INTO trainees (uid, name, class, student_id) VALUES (?, ?, ?, ?)", trainee).lastrowid
    db.execute("REPLACE INTO uids VALUES (?, ?)", (trainee.uid, row))
    return trainee


def change(db: sqlite3.Connection, uid: str, name: str, class_name: str) -> Trainee:
    """Renames a trainee, moves them to another class, or both."""
    old = _present(db, uid)
    return rewrite(db, old, _Class(db, class_name).admit(old.uid, name))


def move(db: sqlite3.Connection, uids: Iterable[str], class_name: str) -> None:
    new_class = _Class(db, class_name)
    for old in (_present(db, uid) for uid in uids):
        rewrite(db, old, new_class.admit(old.uid, old.name))


def rewrite(db: sqlite3.Connection, old: Trainee, new: Trainee) -> Trainee:
    """A merge keeps the later change, so each is stamped after the last even where the clock is behind."""
    for column, stamp, value in (("name", "renamed_at", new.name), ("class", "moved_at", new.class_name)):
        update = f"UPDATE trainees SET {column} = ?, {stamp} = max({stamp} + 1, ?) WHERE uid = ? AND {column} != ?"
        db.execute(update, (value, _now(), old.uid, value))
    if old.key != new.key:
        remember_name(db, old.uid, old.name, old.class_name)
    return new


def remember_name(db: sqlite3.Connection, uid: str, name: str, class_name: str) -> None:
    db.execute("INSERT OR IGNORE INTO former_names VALUES (?, ?, ?)", (row_of(db, uid), name, class_name))


def remove(db: sqlite3.Connection, uids: Iterable[str]) -> None:
    """Their name and all their entries go. Their ids stay, so that a merge does not bring them back unasked."""
    db.executemany("DELETE FROM trainees WHERE id = ?", [(row_of(db, uid),) for uid in uids])


def combine(db: sqlite3.Connection, uid: str, into: str) -> Trainee:
    """One person was on the list twice. It is stamped as a change of name, so other computers keep the same one."""
    absorb(db, uid, into)
    kept = _present(db, into)
    db.execute("UPDATE trainees SET renamed_at = ?, moved_at = ? WHERE uid = ?", (_now(), _now(), kept.uid))
    return kept


def absorb(db: sqlite3.Connection, uid: str, into: str) -> None:
    gone = _present(db, uid)
    if gone == _present(db, into):
        return
    rows = row_of(db, into), row_of(db, uid)
    _hand_over(db, *rows)
    db.execute("UPDATE uids SET trainee = ? WHERE trainee = ?", rows)
    db.execute("UPDATE OR IGNORE former_names SET trainee = ? WHERE trainee = ?", rows)
    db.execute("DELETE FROM trainees WHERE id = ?", rows[1:])
    remember_name(db, into, gone.name, gone.class_name)


def guest_answers(db: sqlite3.Connection) -> int:
    return int(db.execute("SELECT total(answered) FROM tallies WHERE trainee = ?", (GUEST_ROW,)).fetchone()[0])


def guest_has_entries(db: sqlite3.Connection) -> bool:
    """A guest with no answers may still have given the date of an audition."""
    return any(
        db.execute(f"SELECT 1 FROM {table} WHERE trainee = ?", (GUEST_ROW,)).fetchone() for table in ENTRY_COLUMNS
    )


def claim_guest(db: sqlite3.Connection, uid: str) -> None:
    _hand_over(db, row_of(db, _present(db, uid).uid), GUEST_ROW)


def _hand_over(db: sqlite3.Connection, to: int | None, giver: int | None) -> None:
    changed = db.execute("SELECT ?, skill FROM tallies WHERE trainee = ?", (to, giver)).fetchall()
    for table in ENTRY_COLUMNS:
        db.execute(f"UPDATE {table} SET trainee = ? WHERE trainee = ?", (to, giver))
    db.execute("DELETE FROM tallies WHERE trainee = ?", (giver,))
    tallies.recount(db, changed)


def _now() -> int:
    return time.time_ns() // 1_000_000


def _present(db: sqlite3.Connection, uid: str) -> Trainee:
    trainee = find(db, uid)
    if trainee is None:
        raise DealerPadError("That trainee has been removed, perhaps in another window.")
    return trainee


class _Class:
    """One class, read once however many join it."""

    def __init__(self, db: sqlite3.Connection, name: str) -> None:
        self._name = read_class(name)
        self._members = {one.uid: (_order(one), one) for one in everyone(db) if one.key[1] == fold(self._name)}

    def admit(self, uid: str, name: str) -> Trainee:
        """The trainee with the class spelled as its last member has it, unless another has that name there."""
        self._members.pop(uid, None)
        others = self._members.values()
        trainee = Trainee(uid, read_name(name), max(others)[1].class_name if others else self._name)
        wanted = trainee.key
        if holder := next((other for (_, key, _), other in others if key == wanted), None):
            raise NameTakenError(holder)
        self._members[uid] = _order(trainee), trainee
        return trainee


class Directory:
    """Finds who a name from a class list or another computer is, by present and former names."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self._present: defaultdict[str, list[tuple[str, Trainee]]] = defaultdict(list)
        self._former: defaultdict[str, list[tuple[str, Trainee]]] = defaultdict(list)
        self.trainees = everyone(db)
        for trainee in self.trainees:
            self._present[fold(trainee.name)].append((fold(trainee.class_name), trainee))
        former = """SELECT f.name, f.class, uid, t.name, t.class, student_id
            FROM former_names f JOIN trainees t ON id = trainee"""
        for name, class_name, *now in db.execute(former):
            self._former[fold(name)].append((fold(class_name), Trainee(*now)))

    def exactly(self, name: str, class_name: str, taken: Container[str] = ()) -> Trainee | None:
        known = self._present[fold(name)] + self._former[fold(name)]
        return next((one for place, one in known if place == fold(class_name) and one.uid not in taken), None)

    def loosely(self, name: str, class_name: str, taken: Container[str] = ()) -> Trainee | None:
        """The same name where one side gives no class. In two different classes, it is two people."""
        known = self._present[fold(name)] + self._former[fold(name)]
        return next((one for _, one in known if not (one.class_name and class_name) and one.uid not in taken), None)
