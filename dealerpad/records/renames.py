"""Progress follows a house paytable to its new name.

Each computer has its own paytables, so a rename is not merged. What a merge brings is put under the names used here.
"""

import json
import re
import sqlite3
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from dealerpad.files.documents import write_document
from dealerpad.records import clock, tallies
from dealerpad.records.sheet_text import read_paytables, read_sheet_text, sheet_text
from dealerpad.training.answers import Answer, Skill
from dealerpad.training.audition.sheet import ScoreSheet


class PaytableRenamed(NamedTuple):
    uid: str  # so that saving it twice renames once
    game: str  # Game.key
    old: str
    new: str

    @property
    def names(self) -> "NewNames":
        return NewNames(self.game, {self.old: self.new})


class NewNames(NamedTuple):
    """Of one game's paytables. They are all changed at once, since two may have traded names."""

    game: str
    by_old: Mapping[str, str]

    def of(self, name: str) -> str:
        return self.by_old.get(name, name)

    def skill(self, skill: Skill) -> Skill:
        return skill._replace(group=self.of(skill.group)) if skill.game == self.game else skill

    def replay(self, text: str) -> str:
        """A replay holds its own copy of the paytable, whose id names the skills that dealing it again shows."""
        lines = {_id_line(old): _id_line(new) for old, new in self.by_old.items()}
        return re.sub(r"(?m)(?<=  )id: .*$", lambda found: lines.get(found[0], found[0]), text)

    def miss(self, miss: Answer) -> Answer:
        is_ours = miss.skill.game == self.game
        return miss._replace(skill=self.skill(miss.skill), replay=self.replay(miss.replay)) if is_ours else miss

    def sheet(self, sheet: ScoreSheet) -> ScoreSheet:
        if sheet.game != self.game:
            return sheet
        errors = tuple(
            one._replace(skill=self.skill(one.skill), replay=self.replay(one.replay)) for one in sheet.errors
        )
        paytables, practice = tuple(map(self.of, sheet.paytables)), tuple(map(self.skill, sheet.practice))
        return sheet._replace(paytables=paytables, errors=errors, practice=practice)


@lru_cache(maxsize=64)
def _id_line(name: str) -> str:
    return write_document({"id": name}).rstrip("\n")


def is_saved(db: sqlite3.Connection, rename: PaytableRenamed) -> bool:
    return db.execute("SELECT 1 FROM renames WHERE uid = ?", (rename.uid,)).fetchone() is not None


def save(db: sqlite3.Connection, rename: PaytableRenamed, at: int | None = None) -> None:
    if not is_saved(db, rename):
        (last,) = db.execute("SELECT coalesce(max(at), 0) FROM renames").fetchone()
        db.execute("INSERT INTO renames VALUES (?, ?, ?, ?, ?)", (*rename, at or max(clock.now(), last + 1)))
        _follow(db, rename.names)


def bring_back(db: sqlite3.Connection, backup: sqlite3.Connection) -> None:
    """A backup is this computer's own, and so are its renames."""
    for *rename, at in backup.execute("SELECT uid, game, old, new, at FROM renames ORDER BY at"):
        save(db, PaytableRenamed(*rename), at)


def translate(db: sqlite3.Connection, other: sqlite3.Connection) -> None:
    """Gives the paytables in `other`, a private copy, the names that they have here."""
    query = "SELECT DISTINCT game FROM renames"
    for (game,) in {*db.execute(query), *other.execute(query)}:
        here, there = _Names(db, game), _Names(other, game)
        found = {name: here.name_for(name, there) for name in there.in_use}
        if changes := {theirs: ours for theirs, ours in found.items() if ours != theirs}:
            _follow(other, NewNames(game, changes))


class _Names:
    """The names that one game's paytables have had in one records file."""

    def __init__(self, db: sqlite3.Connection, game: str) -> None:
        self.pasts: dict[str, list[str]] = {}  # by present name: every name that it has had, the first one first
        for old, new in db.execute("SELECT old, new FROM renames WHERE game = ? ORDER BY at", (game,)):
            self.pasts[new] = [*self.pasts.pop(old, [old]), *self.pasts.pop(new, []), new]
        self.in_use = {name for (name,) in db.execute("SELECT heading FROM skills WHERE game = ?", (game,))}
        for (text,) in db.execute("SELECT DISTINCT paytables FROM sheets WHERE game = ?", (game,)):
            self.in_use |= read_paytables(text)

    def name_for(self, theirs: str, there: "_Names") -> str:
        if theirs not in there.pasts and any(theirs in past for past in there.pasts.values()):
            return theirs  # a new paytable, which took a name that had been given up
        known_as = there.pasts.get(theirs, [theirs])
        for ours, past in self.pasts.items():
            if past[0] == known_as[0]:
                return ours
        for name in reversed(known_as):
            if ours := next((ours for ours, past in self.pasts.items() if name in past), ""):
                return name if name in self.pasts else ours
            if name in self.in_use and (name == theirs or name not in there.in_use):
                return name
        return theirs


def _follow(db: sqlite3.Connection, names: NewNames) -> None:
    _move_skills(db, names)
    misses = "SELECT answers.rowid, replay FROM answers JOIN skills ON id = skill WHERE game = ? AND replay LIKE ?"
    changed = [
        (renamed, row)
        for row, text in db.execute(misses, (names.game, "%based-on:%"))
        if (renamed := names.replay(text)) != text
    ]
    db.executemany("UPDATE answers SET replay = ? WHERE rowid = ?", changed)
    for row, listed in db.execute("SELECT rowid, paytables FROM sheets WHERE game = ?", (names.game,)).fetchall():
        if not (dealt := read_paytables(listed)).isdisjoint(names.by_old):
            (text,) = db.execute("SELECT sheet FROM sheets WHERE rowid = ?", (row,)).fetchone()
            text = sheet_text(names.sheet(sheet)) if (sheet := read_sheet_text(text)) else text
            values = json.dumps(sorted(map(names.of, dealt))), text, row
            db.execute("UPDATE sheets SET paytables = ?, sheet = ? WHERE rowid = ?", values)


def _move_skills(db: sqlite3.Connection, names: NewNames) -> None:
    skills = db.execute("SELECT id, heading, name FROM skills WHERE game = ?", (names.game,)).fetchall()
    moving = [(row, names.of(heading), name) for row, heading, name in skills if heading in names.by_old]
    # Out of each other's way first. No paytable's name holds a line break.
    db.executemany("UPDATE skills SET heading = char(10) || id WHERE id = ?", [skill[:1] for skill in moving])
    for row, heading, name in moving:
        if not db.execute("UPDATE OR IGNORE skills SET heading = ? WHERE id = ?", (heading, row)).rowcount:
            query = "SELECT id FROM skills WHERE game = ? AND heading = ? AND name = ?"
            (twin,) = db.execute(query, (names.game, heading, name)).fetchone()
            changed = db.execute("SELECT trainee, ? FROM tallies WHERE skill = ?", (twin, row)).fetchall()
            db.execute("UPDATE answers SET skill = ? WHERE skill = ?", (twin, row))
            db.execute("DELETE FROM tallies WHERE skill = ?", (row,))
            db.execute("DELETE FROM skills WHERE id = ?", (row,))
            tallies.recount(db, changed)
