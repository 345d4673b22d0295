"""What this computer found when it marked a result again. It is kept, since marking a whole class takes seconds."""

import json
import sqlite3
from contextlib import suppress
from typing import NamedTuple


class Findings(NamedTuple):
    right: int
    passed: bool
    differences: list[str]
    interruptions: list[str]
    sat_as: str = ""  # the name at the time
    try_number: int = 0  # as its own computer counted
    tries_allowed: int | None = None  # by this computer's copy


def keep_findings(db: sqlite3.Connection, uid: bytes, against: str, findings: Findings) -> None:
    query = "REPLACE INTO checks SELECT uid, ?, ? FROM results WHERE uid = ?"  # it may have been removed meanwhile
    db.execute(query, (against, json.dumps(findings), uid))


def all_findings(db: sqlite3.Connection, trainee: int | None = None) -> dict[bytes, Findings]:
    found = {}
    query = "SELECT uid, findings FROM checks JOIN sittings USING (uid) WHERE trainee = coalesce(?, trainee)"
    for uid, text in db.execute(query, (trainee,)):
        with suppress(ValueError, TypeError):  # the sitting then shows as not marked again
            found[uid] = Findings(*json.loads(text))
    return found


def has_results(db: sqlite3.Connection) -> bool:
    return db.execute("SELECT 1 FROM results").fetchone() is not None
