"""A sitting is kept twice, in its own file and in the records. Whichever has lost it gets it back from the other."""

import sqlite3
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime, timedelta
from pathlib import Path

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.plurals import counted
from dealerpad.files.exam_results import Result, read_result, write_result
from dealerpad.files.exam_store import ResultStore
from dealerpad.records import entries, log, roster
from dealerpad.records.database import Database
from dealerpad.records.exam_tries import candidate_of, likest
from dealerpad.records.names import tidy
from dealerpad.records.roster import Trainee
from dealerpad.records.schema import GUEST_ROW
from dealerpad.training.answers import SittingBegun, SittingEnded
from dealerpad.training.exams.scores import summary

# Release 1's files do not name their row. One that is made for them starts with this, and yields to the real one.
_MADE_UP = b"\xff\xff"
_SAME_FIGURES = "fingerprint, milliseconds, correct, ending"
_TWINS = f"""SELECT uid FROM sittings WHERE uid >= :mark AND (trainee, {_SAME_FIGURES})
    IN (SELECT trainee, {_SAME_FIGURES} FROM sittings WHERE uid < :mark)"""
_EARLIEST, _LATEST = datetime(1971, 1, 1), datetime(2900, 1, 1)


def uid_of(result: Result) -> bytes:
    if result.sitting:
        return bytes.fromhex(result.sitting)
    from hashlib import sha256  # it loads OpenSSL

    words = f"{result.trainee_id} {result.started} {result.exam.code}"
    return _MADE_UP + sha256(words.encode("utf-8", "replace")).digest()[:14]


def begun(result: Result) -> SittingBegun:
    exam = result.exam
    return SittingBegun(
        uid_of(result), exam.name, result.code, exam.table.game.key, exam.table.title, len(exam.questions)
    )


def ended(result: Result) -> SittingEnded:
    return SittingEnded(uid_of(result), summary(result), write_result(result))


def kept_result(db: sqlite3.Connection, uid: bytes) -> Result | None:
    found = db.execute("SELECT result FROM results WHERE uid = ?", (uid,)).fetchone()
    return read_result(found[0]) if found else None


def has_ended(db: sqlite3.Connection, result: Result) -> bool:
    return _has(db, "sittings", uid_of(result))


def reconcile(database: Database, store: ResultStore) -> None:
    """Each file is read only until its sitting is known to have ended. What fails is tried again the next time."""
    if not (paths := store.paths()):
        return
    with suppress(DealerPadError):
        if database.read(lambda db: db.execute(_TWINS, {"mark": _MADE_UP}).fetchone()):
            database.write(_drop_twins)
        known = database.read(lambda db: {name for (name,) in db.execute("SELECT name FROM result_files")})
        found = {
            path: result for path in paths if path.name not in known and (result := _mended(database, store, path))
        }
        if any(
            result.has_ended or (result.sitting and not database.read(_has, "tries", uid_of(result)))
            for result in found.values()
        ):
            database.write(_bring_in, list(found.items())[::-1])


def _drop_twins(db: sqlite3.Connection) -> None:
    twins = db.execute(_TWINS, {"mark": _MADE_UP}).fetchall()
    for table in ("results", "sittings"):
        db.executemany(f"DELETE FROM {table} WHERE uid = ?", twins)
    db.execute("DELETE FROM result_files")  # so that their files are joined to the real rows


def _mended(database: Database, store: ResultStore, path: Path) -> Result | None:
    """A file that missed its last save gets the ending from the records."""
    try:
        result = store.read(path)
        if not result.has_ended and (whole := database.read(kept_result, uid_of(result))):
            store.keep(result := whole, path)
    except DealerPadError:
        return None
    return None if path in store.unsaved else result


def _has(db: sqlite3.Connection, table: str, uid: bytes) -> bool:
    return db.execute(f"SELECT 1 FROM {table} WHERE uid = ?", (uid,)).fetchone() is not None


def _bring_in(db: sqlite3.Connection, found: Sequence[tuple[Path, Result]]) -> None:
    rebuilt = 0
    for path, result in found:
        if result.has_ended:
            db.execute("INSERT OR IGNORE INTO result_files VALUES (?)", (path.name,))
        if roster.was_removed(db, result.trainee_id) or not (result.has_ended or result.sitting):
            continue
        started = min(max(result.started.replace(tzinfo=None), _EARLIEST), _LATEST)
        owner, uid = _trainee(db, result), _row_of_release_1(db, result) or uid_of(result)
        if result.has_ended:
            rebuilt += not _has(db, "sittings", uid)
            when = started + timedelta(milliseconds=result.milliseconds)
            entries.save(db, [entries.stamp(owner, ended(result)._replace(uid=uid), when)])
        if result.sitting:
            entries.save(db, [entries.stamp(owner, begun(result), started)])
        for table in ("tries", "sittings", "results") if owner else ():  # the name may have been lost as it was sat
            query = f"UPDATE {table} SET trainee = ? WHERE uid = ? AND trainee = {GUEST_ROW}"
            db.execute(query, (roster.row_of(db, owner), uid))
    if rebuilt:
        log.note(db, log.Kind.RECORDS, f"{counted(rebuilt, 'exam score')} came back from the result files.")


def _row_of_release_1(db: sqlite3.Connection, result: Result) -> bytes | None:
    if result.sitting:
        return None
    sat = summary(result)
    query = f"SELECT uid FROM sittings WHERE ({_SAME_FIGURES}) = (?, ?, ?, ?) ORDER BY trainee IS ? DESC, uid"
    figures = sat.fingerprint, sat.milliseconds, sat.right, sat.ending, roster.row_of(db, result.trainee_id)
    found = db.execute(query, figures).fetchone()
    return found[0] if found else None


def _trainee(db: sqlite3.Connection, result: Result) -> str | None:
    """One whom the records have lost is added again, unless they have been added again already."""
    uid = result.trainee_id
    if uid and not roster.find(db, uid):
        if same := likest(result.sitter, map(candidate_of, roster.everyone(db))):
            db.execute("INSERT INTO uids VALUES (?, ?)", (uid, roster.row_of(db, same.uid)))
        else:
            roster.insert(db, Trainee(uid, *map(tidy, (result.trainee, result.class_name, result.student_id))))
    return uid or None
