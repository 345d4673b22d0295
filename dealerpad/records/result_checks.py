"""Marks each result in the records against this computer's exams, once, and again when its exam changes."""

import sqlite3
from collections.abc import Mapping
from hashlib import sha256
from typing import NamedTuple

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.exam_results import Result
from dealerpad.files.exam_store import ResultStore, own_copies
from dealerpad.files.exam_terms import Sitters
from dealerpad.files.exams import Exam, write_exam
from dealerpad.files.library import Library
from dealerpad.records.database import Database
from dealerpad.records.exam_tries import as_known_here, likest
from dealerpad.records.findings import Findings, keep_findings
from dealerpad.records.result_files import kept_result, reconcile
from dealerpad.training.answers import MOCK_EXAM
from dealerpad.training.exams import interruptions, scores
from dealerpad.training.exams.second_marking import differences, marked_again
from dealerpad.version import __version__

_AT_A_TIME = 50


class _Row(NamedTuple):
    uid: bytes
    fingerprint: str
    right: int
    passed: bool
    against: str | None

    @property
    def code(self) -> str:
        return self.fingerprint.partition("-")[0]


def check_results(database: Database, library: Library) -> None:
    reconcile(database, ResultStore(library))
    query = """SELECT uid, fingerprint, correct, passed, against
        FROM sittings JOIN results USING (uid) LEFT JOIN checks USING (uid) WHERE exam != ?"""
    rows = database.read(lambda db: list(map(_Row._make, db.execute(query, (MOCK_EXAM,)))))
    own = own_copies(library) if rows else {}
    against = {code: _version_of(own.get(code)) for code in {row.code for row in rows}}
    stale = [row for row in rows if row.against != against[row.code]]
    for start in range(0, len(stale), _AT_A_TIME):
        found = [(row, database.read(_findings, row, own.get(row.code))) for row in stale[start : start + _AT_A_TIME]]
        database.write(_keep, found, against)


def _keep(db: sqlite3.Connection, found: list[tuple[_Row, Findings]], against: Mapping[str, str]) -> None:
    for row, findings in found:
        keep_findings(db, row.uid, against[row.code], findings)


def _version_of(exam: Exam | None) -> str:
    return sha256(f"{__version__} {exam and write_exam(exam)}".encode("utf-8", "replace")).hexdigest()


def _findings(db: sqlite3.Connection, row: _Row, own: Exam | None) -> Findings:
    try:
        result = kept_result(db, row.uid)
        if result is None or result.code != row.fingerprint:
            raise DealerPadError("It is of another exam.")
        again = marked_again(result, own)
        found = differences(result, again, own) + _uninvited(db, result, own)
    except DealerPadError as error:
        why = str(error.problems[0])
        return Findings(0, False, [f"It says {row.right} right, but its answers cannot be marked. {why}"], [])
    right, passed = scores.by_part(again)[0].right, scores.has_passed(again)
    if (right, passed) != (row.right, row.passed):
        found.insert(
            0, f"Where it was sat, it was marked as {row.right} right, {'passed' if row.passed else 'not passed'}."
        )
    stops = list(map(interruptions.in_words, result.interruptions))
    return Findings(right, passed, found, stops, result.trainee, result.try_number, own.tries if own else None)


def _uninvited(db: sqlite3.Connection, result: Result, own: Exam | None) -> list[str]:
    if own is None or own.who is not Sitters.LISTED:
        return []
    listed = (as_known_here(db, each) for each in own.candidates)
    return [] if likest(as_known_here(db, result.sitter), listed) else [f"{result.trainee} is not on your exam's list."]
