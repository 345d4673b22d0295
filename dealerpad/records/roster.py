"""The trainees: adding, renaming, moving and removing them. Only IDs let a name appear twice in a class."""

import os
import sqlite3
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from dealerpad.engine.errors import DealerPadError
from dealerpad.records import clock, tallies
from dealerpad.records.names import alphabetical, are_alike, fold, fold_id, read_class, read_name, read_student_id
from dealerpad.records.schema import ENTRY_COLUMNS, GUEST_ROW

# Each part of a trainee that can change, and the column that says when it last did.
STAMPS = {"name": "renamed_at", "class": "moved_at", "student_id": "identified_at"}

_MOST_HOLDERS = 50  # an ID that more people share, such as "none", says nothing of who somebody is


class Trainee(NamedTuple):
    uid: str  # the same on every computer that the records are merged to
    name: str
    class_name: str = ""
    student_id: str = ""  # the school's own

    @property
    def label(self) -> str:
        more = ", ".join(filter(None, (self.class_name, self.student_id and f"ID {self.student_id}")))
        return f"{self.name} ({more})" if more else self.name

    @property
    def key(self) -> tuple[str, str]:
        return fold(self.name), fold(self.class_name)

    @property
    def identity(self) -> tuple[str, str, str]:
        """No two trainees have the same."""
        return *self.key, fold_id(self.student_id)


class NameTakenError(DealerPadError):
    """Another trainee is, by all that was given, the same person."""

    def __init__(self, holder: Trainee) -> None:
        advice = "If these are two people, give each an ID of their own, or add an initial."
        super().__init__(f"{holder.label} is already on the list. {advice}")
        self.holder = holder


def everyone(db: sqlite3.Connection) -> list[Trainee]:
    rows = db.execute("SELECT uid, name, class, student_id FROM trainees WHERE id != ?", (GUEST_ROW,))
    return sorted(map(Trainee._make, rows), key=_order)


def _order(trainee: Trainee) -> tuple[str, tuple[str, str, str], str]:
    return alphabetical(trainee.name), trainee.identity, trainee.uid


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


def uids_of_all(db: sqlite3.Connection, uids: Iterable[str]) -> set[str]:
    rows = {row_of(db, uid) for uid in uids}
    return {uid for uid, row in db.execute("SELECT uid, trainee FROM uids WHERE trainee IS NOT NULL") if row in rows}


def find(db: sqlite3.Connection, uid: str | None) -> Trainee | None:
    found = db.execute("SELECT uid, name, class, student_id FROM trainees WHERE id = ?", (row_of(db, uid),)).fetchone()
    return Trainee(*found) if found else None


def add(db: sqlite3.Connection, name: str, class_name: str = "", student_id: str = "") -> Trainee:
    return insert(db, _checked(db, Trainee(new_uid(), ""), name, class_name, student_id))


def new_uid() -> str:
    return os.urandom(16).hex()


def insert(db: sqlite3.Connection, trainee: Trainee) -> Trainee:
    row = db.execute("INSERT INTO trainees (uid, name, class, student_id) VALUES (?, ?, ?, ?)", trainee).lastrowid
    db.execute("REPLACE INTO uids VALUES (?, ?)", (trainee.uid, row))
    return trainee


def change(db: sqlite3.Connection, uid: str, name: str, class_name: str, student_id: str | None = None) -> Trainee:
    """Renames a trainee, moves them to another class, or both. With no `student_id` they keep theirs."""
    old = present(db, uid)
    return rewrite(db, old, _checked(db, old, name, class_name, old.student_id if student_id is None else student_id))


def _checked(db: sqlite3.Connection, old: Trainee, name: str, class_name: str, student_id: str) -> Trainee:
    new = _Class(db, class_name, [old]).admit(old, read_name(name), read_student_id(student_id))
    if new.identity[2] != old.identity[2]:
        for holder in holders_of(db, new.student_id):
            if are_alike(holder.name, new.name):
                raise NameTakenError(holder)
    return new


def holders_of(db: sqlite3.Connection, student_id: str) -> list[Trainee]:
    wanted = fold_id(student_id)
    return [one for one in everyone(db) if fold_id(one.student_id) == wanted] if wanted else []


def move(db: sqlite3.Connection, uids: Iterable[str], class_name: str) -> None:
    movers = list(dict.fromkeys(present(db, uid) for uid in uids))
    new_class = _Class(db, class_name, movers)
    for old in movers:
        rewrite(db, old, new_class.admit(old, old.name, old.student_id))


def rewrite(db: sqlite3.Connection, old: Trainee, new: Trainee) -> Trainee:
    """A merge keeps the later change, so each is stamped after the last even where the clock is behind."""
    for (column, stamp), value in zip(STAMPS.items(), new[1:], strict=True):
        update = f"UPDATE trainees SET {column} = ?, {stamp} = max({stamp} + 1, ?) WHERE uid = ? AND {column} != ?"
        db.execute(update, (value, clock.now(), old.uid, value))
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
    kept = present(db, into)
    db.execute("UPDATE trainees SET renamed_at = ?, moved_at = ? WHERE uid = ?", (clock.now(), clock.now(), kept.uid))
    stamp = "UPDATE trainees SET identified_at = max(identified_at + 1, ?) WHERE uid = ? AND student_id != ''"
    db.execute(stamp, (clock.now(), kept.uid))
    return kept


def absorb(db: sqlite3.Connection, uid: str, into: str) -> None:
    gone = present(db, uid)
    if gone == present(db, into):
        return
    rows = row_of(db, into), row_of(db, uid)
    _hand_over(db, *rows)
    db.execute("UPDATE uids SET trainee = ? WHERE trainee = ?", rows)
    db.execute("UPDATE OR IGNORE former_names SET trainee = ? WHERE trainee = ?", rows)
    db.execute("UPDATE OR IGNORE pins SET trainee = ? WHERE trainee = ?", rows)
    if gone.student_id and not present(db, into).student_id:
        theirs = "SELECT student_id, identified_at FROM trainees WHERE id = :gone"
        update = f"UPDATE trainees SET (student_id, identified_at) = ({theirs}) WHERE id = :kept"
        db.execute(update, {"kept": rows[0], "gone": rows[1]})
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
    _hand_over(db, row_of(db, present(db, uid).uid), GUEST_ROW)


def _hand_over(db: sqlite3.Connection, to: int | None, giver: int | None) -> None:
    tallies.recount(db, clock.settle(db))
    changed = db.execute("SELECT ?, skill FROM tallies WHERE trainee = ?", (to, giver)).fetchall()
    for table in ENTRY_COLUMNS:
        db.execute(f"UPDATE {table} SET trainee = ? WHERE trainee = ?", (to, giver))
    db.execute("DELETE FROM tallies WHERE trainee = ?", (giver,))
    tallies.recount(db, changed)


def present(db: sqlite3.Connection, uid: str) -> Trainee:
    trainee = find(db, uid)
    if trainee is None:
        raise DealerPadError("That trainee has been removed, perhaps in another window.")
    return trainee


class _Class:
    """One class, read once however many join it. It is spelled as its last member has it."""

    def __init__(self, db: sqlite3.Connection, name: str, joining: Iterable[Trainee]) -> None:
        name, uids = read_class(name), {one.uid for one in joining}
        members = [one for one in everyone(db) if fold(one.class_name) == fold(name) and one.uid not in uids]
        self._name = members[-1].class_name if members else name
        self._members: defaultdict[str, dict[str, Trainee]] = defaultdict(dict)  # by name, then by ID
        for one in members:
            self._members[fold(one.name)][fold_id(one.student_id)] = one

    def admit(self, old: Trainee, name: str, student_id: str) -> Trainee:
        """Namesakes need an ID each, unless a list or a merge has already put them in one class."""
        namesakes, wanted = self._members[fold(name)], fold_id(student_id)
        if holder := namesakes.get(wanted):
            raise NameTakenError(holder)
        for other in filter(None, [namesakes.get("")] if wanted else namesakes.values()):
            if other.key != old.key or (old.student_id and not wanted):
                raise NameTakenError(other)
        namesakes[wanted] = old._replace(name=name, student_id=student_id)
        return Trainee(old.uid, name, self._name, student_id)


class Directory:
    """Finds who a person from a class list or another computer may be, by ID and by present and former names."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self.trainees = everyone(db)
        tables = ("tallies", *(table for table in ENTRY_COLUMNS if table != "answers"))
        active = " UNION ".join(f"SELECT trainee FROM {table}" for table in tables)
        self.with_entries = {uid for (uid,) in db.execute(f"SELECT uid FROM trainees WHERE id IN ({active})")}
        self._named: defaultdict[tuple[str, str | None, str | None], dict[Trainee, None]] = defaultdict(dict)
        self._holders: defaultdict[str, list[Trainee]] = defaultdict(list)
        self._names: defaultdict[str, list[str]] = defaultdict(list)
        for trainee in self.trainees:
            self._enter(trainee, trainee.name, trainee.class_name)
            self._holders[fold_id(trainee.student_id)].append(trainee)
        former = """SELECT f.name, f.class, uid, t.name, t.class, student_id
            FROM former_names f JOIN trainees t ON id = trainee"""
        for name, class_name, *now in db.execute(former):
            self._enter(Trainee(*now), name, class_name)

    def _enter(self, trainee: Trainee, name: str, class_name: str) -> None:
        self._names[trainee.uid].append(name)
        folded, student_id = fold(name), fold_id(trainee.student_id)
        for place in (fold(class_name), None) if trainee.class_name else (fold(class_name), None, ""):
            self._named[folded, place, student_id][trainee] = self._named[folded, place, None][trainee] = None

    def named(self, name: str, class_name: str | None, student_id: str | None) -> Iterable[Trainee]:
        """None stands for any. Those who have the name now come before those who once had it."""
        return self._named.get((fold(name), class_name and fold(class_name), student_id and fold_id(student_id)), ())

    def exactly(self, name: str, class_name: str, student_id: str) -> Iterable[Trainee]:
        """The same name and class, where one side or both give no ID."""
        return self.named(name, class_name, "" if student_id else None)

    def loosely(self, name: str, class_name: str, student_id: str) -> Iterable[Trainee]:
        """As `exactly`, where one side gives no class. In two different classes, it is two people."""
        found = self.named(name, "" if class_name else None, "" if student_id else None)
        return (one for one in found if not (one.class_name and class_name))

    def holders(self, student_id: str) -> list[Trainee]:
        return self._holders.get(fold_id(student_id), []) if student_id else []

    def by_id(self, names: Iterable[str], student_id: str) -> list[Trainee]:
        """Those with this ID and a name like one of these. Two lists may both number from 1."""
        holders = self.holders(student_id)
        if len(holders) > _MOST_HOLDERS:
            return []
        pairs = ((one, name, own) for name in names for one in holders for own in self._names[one.uid])
        return list(dict.fromkeys(one for one, name, own in pairs if are_alike(name, own)))
