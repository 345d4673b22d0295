"""Changes to the roster that could hide a try at an exam, each made in one transaction with its line in the log."""

import sqlite3
from collections import Counter
from collections.abc import Sequence

from dealerpad.engine.plurals import counted
from dealerpad.records import pins, roster
from dealerpad.records.log import Kind
from dealerpad.records.roster import Trainee
from dealerpad.training.answers import MOCK_EXAM


def change(db: sqlite3.Connection, uid: str, name: str, class_name: str, student_id: str) -> Trainee:
    old, new = roster.find(db, uid), roster.change(db, uid, name, class_name, student_id)
    if old and (old.name, old.student_id) != (new.name, new.student_id):
        done = "renamed" if old.name != new.name else "given another ID" if old.student_id else "given an ID"
        _note(db, [uid], f"was {done}")
    return new


def combine(db: sqlite3.Connection, uid: str, into: str, student_id: str = "") -> Trainee:
    """`student_id` is for the one who is kept, if they have none."""
    _note(db, [uid, into], "was combined with another")
    ours = roster.find(db, into)
    kept = roster.combine(db, uid, into)
    if student_id and ours and not ours.student_id:
        return roster.change(db, kept.uid, kept.name, kept.class_name, student_id)
    return kept


def remove(db: sqlite3.Connection, uids: Sequence[str]) -> set[str]:
    """Gives every uid that they have had."""
    _note(db, uids, "was removed")
    gone = roster.uids_of_all(db, uids)
    roster.remove(db, uids)
    return gone


def _note(db: sqlite3.Connection, uids: Sequence[str], done: str) -> None:
    query = "SELECT trainee, uid FROM tries UNION SELECT trainee, uid FROM sittings WHERE exam != ?"
    begun = Counter(row for row, _ in db.execute(query, (MOCK_EXAM,)))
    for uid in uids:
        if count := begun[roster.row_of(db, uid)]:
            pins.note_act(db, Kind.TRAINEE, f"A trainee who had begun {counted(count, 'exam')} {done}.", uid)
