"""Merges another computer's records into these. A merge only adds: it never takes an answer or a trainee away."""

import sqlite3
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from dealerpad.engine.plurals import counted
from dealerpad.files.names import numbered
from dealerpad.records import clock, log, pins, renames, roster, tallies
from dealerpad.records.database import Database
from dealerpad.records.entries import insertion, skill_row, skills_by_row
from dealerpad.records.exports import opened
from dealerpad.records.roster import STAMPS, Directory, Trainee
from dealerpad.records.schema import ENTRY_COLUMNS, GUEST_ROW

_NAMESAKES_TOLD = 3

_Finder = Callable[[str, str, str], Iterable[Trainee]]
_Search = Callable[[Trainee], Iterable[Trainee]]

_A_MERGE = "A merge"


class Choices(NamedTuple):
    """What the user has decided about trainees in the file, by their uid there."""

    apart: Collection[str] = ()  # not the person of that name or ID here
    brought_back: Collection[str] = ()  # removed here, but wanted again
    together: Collection[str] = ()  # the person with that ID here, though the name is wholly different


@dataclass
class Arrival:
    """What a merge does with one trainee of the file."""

    theirs: Trainee
    before: Trainee | None = None  # who that is here; None for somebody new
    after: Trainee | None = None  # None where they are left out
    by_name: bool = False  # known only by having the same name or ID
    removed: bool = False
    id_holder: Trainee | None = None  # has their ID here, and is not taken for them
    shares_id_with: Trainee | None = None  # the same, where that trainee is known to be somebody else in the file
    may_be: list[Trainee] = field(default_factory=list)  # namesakes here, where only a guess could pair them off
    joined: list[Trainee] = field(default_factory=list)  # others here, whom the file knows to be the same person
    # The entries that are new here. Each is named for its table.
    answers: int = 0
    sittings: int = 0
    sheets: int = 0
    lessons: int = 0
    audition_dates: int = 0
    tries: int = 0
    results: int = 0

    @property
    def changes_anything(self) -> bool:
        has_entries = any(getattr(self, table) for table in ENTRY_COLUMNS)
        return bool(has_entries or self.joined or self.by_name or self.before != self.after)


class Preview(NamedTuple):
    arrivals: list[Arrival]
    log_lines: int  # those that are new here

    @property
    def has_anything(self) -> bool:
        return bool(self.log_lines) or any(one.changes_anything or one.removed for one in self.arrivals)


def gains(arrivals: Sequence[Arrival], log_lines: int = 0) -> str:
    trainees = sum(1 for one in arrivals if one.after and not one.before)
    answers, sittings = sum(one.answers for one in arrivals), sum(one.sittings for one in arrivals)
    rarer = {
        "score sheet": sum(one.sheets for one in arrivals),
        "finished lesson": sum(one.lessons for one in arrivals),
        "audition date": sum(one.audition_dates for one in arrivals),
        # A try and its result mostly come with their exam, and are then not counted again.
        "unfinished exam": sum(max(0, one.tries - one.sittings) for one in arrivals),
        "exam result": sum(max(0, one.results - one.sittings) for one in arrivals),
        "log line": log_lines,
    }
    parts = [counted(trainees, "trainee"), counted(answers, "answer"), counted(sittings, "exam")]
    *firsts, last = parts + [counted(count, noun) for noun, count in rarer.items() if count]
    return f"{', '.join(firsts)} and {last}"


def what_happens(arrival: Arrival, matched: bool) -> str:
    """`matched`: they have a namesake here, whether or not the user keeps the two apart."""
    before, after = arrival.before, arrival.after
    if after is None:
        return "Removed here earlier. Check to bring back."
    if before is None:
        added = "Added as another person" if matched else "Brought back" if arrival.removed else "New trainee"
        added = added if after.label == arrival.theirs.label else f"{added}: {after.label}"
        if arrival.may_be:
            return f"{added}, but may be {' or '.join(one.label for one in arrival.may_be)}"
        if arrival.id_holder and not (matched or arrival.removed):
            return f"{added}, with the ID of {arrival.id_holder.label}. Check if the same."
        holder = arrival.shares_id_with or (arrival.id_holder if arrival.removed else None)
        return f"{added}, with the ID of {holder.label}" if holder else added
    parts = [f"Same person as {before.label} here" if arrival.by_name else "Already here"]
    parts += [f"combined with {twin.label}" for twin in arrival.joined]
    if before.label != after.label:
        parts.append(f"becomes {after.label}")
    return "; ".join(parts)


def preview(database: Database, path: Path, choices: Choices | None = None) -> Preview:
    """Exactly what `merge` would do, with nothing kept."""
    with opened(path) as other:
        return database.write(_preview, other, choices or Choices())


def merge(database: Database, path: Path, choices: Choices | None = None, *, act: str = _A_MERGE) -> list[Arrival]:
    """`act` is what the log calls it."""
    with opened(path) as other:
        return database.write(_merge, other, choices or Choices(), path.name, act)


def _preview(db: sqlite3.Connection, other: sqlite3.Connection, choices: Choices) -> Preview:
    arrivals = _merge_rosters(db, other, choices)
    for arrival in arrivals:
        if arrival.after:
            row = roster.row_of(other, arrival.theirs.uid)
            for table in ENTRY_COLUMNS:
                setattr(arrival, table, _count_new(db, other, table, row))
    log_lines = log.count_new(db, other)
    db.rollback()
    return Preview(arrivals, log_lines)


def _count_new(db: sqlite3.Connection, other: sqlite3.Connection, table: str, trainee: int | None) -> int:
    theirs, new = other.execute(f"SELECT uid FROM {table} WHERE trainee = ?", (trainee,)), 0
    while uids := [uid for (uid,) in theirs.fetchmany(500)]:
        query = f"SELECT count(*) FROM {table} WHERE uid IN ({', '.join('?' * len(uids))})"
        new += len(uids) - db.execute(query, uids).fetchone()[0]
    return new


def _merge(
    db: sqlite3.Connection, other: sqlite3.Connection, choices: Choices, file_name: str, act: str = _A_MERGE
) -> list[Arrival]:
    log_lines = log.count_new(db, other)
    log.bring_in(db, other, file_name)
    renames.translate(db, other)
    tallies.recount(db, clock.agree(db, other))
    arrivals = _merge_rosters(db, other, choices)
    skills = {row: skill_row(db, skill) for row, skill in skills_by_row(other).items()}
    for arrival in arrivals:
        here, there = roster.row_of(db, arrival.theirs.uid), roster.row_of(other, arrival.theirs.uid)
        if here is None:
            continue
        for (skill,) in other.execute("SELECT DISTINCT skill FROM answers WHERE trainee = ?", (there,)).fetchall():
            query = f"SELECT ?, ?, {ENTRY_COLUMNS['answers']} FROM answers WHERE trainee = ? AND skill = ?"
            answers = other.execute(query, (here, skills[skill], there, skill))
            if added := db.executemany(insertion("answers"), answers).rowcount:
                arrival.answers += added
                tallies.recount(db, [(here, skills[skill])])
        for table, columns in ENTRY_COLUMNS.items():
            if table != "answers":
                rows = other.execute(f"SELECT ?, {columns} FROM {table} WHERE trainee = ?", (here, there))
                setattr(arrival, table, db.executemany(insertion(table), rows).rowcount)
    # A merge that brings only log lines leaves none, or two computers would never be done with each other.
    if any(one.changes_anything for one in arrivals):
        pins.note_act(db, log.Kind.RECORDS, f"{act} added {gains(arrivals, log_lines)}.")
    return arrivals


def _merge_rosters(db: sqlite3.Connection, other: sqlite3.Connection, choices: Choices) -> list[Arrival]:
    arrivals = [_by_uid(db, other, theirs) for theirs in roster.everyone(other)]
    _match_names(db, other, arrivals, choices)
    wanted = [one for one in arrivals if not one.removed or one.theirs.uid in choices.brought_back]
    for arrival in wanted:
        _admit(db, other, arrival)
    _number_namesakes(db, {roster.row_of(db, one.theirs.uid) for one in wanted})
    for arrival in wanted:
        arrival.after = roster.find(db, arrival.theirs.uid)
    return arrivals


def _former_names(other: sqlite3.Connection, theirs: Trainee) -> list[tuple[str, str]]:
    query = "SELECT name, class FROM former_names WHERE trainee = ?"
    return other.execute(query, (roster.row_of(other, theirs.uid),)).fetchall()


def _by_uid(db: sqlite3.Connection, other: sqlite3.Connection, theirs: Trainee) -> Arrival:
    uids = roster.uids_of(other, theirs.uid)
    known = list(dict.fromkeys(filter(None, (roster.find(db, uid) for uid in uids))))
    if known:
        return Arrival(theirs, known[0], joined=known[1:])
    return Arrival(theirs, removed=any(roster.was_removed(db, uid) for uid in uids))


def _match_names(db: sqlite3.Connection, other: sqlite3.Connection, arrivals: list[Arrival], choices: Choices) -> None:
    """One person typed in, or imported, on two computers has two uids. The surest matches go first."""
    directory = Directory(db)
    taken = {trainee.uid for arrival in arrivals for trainee in (arrival.before, *arrival.joined) if trainee}
    strangers = [
        one for one in arrivals if not (one.before or (one.removed and one.theirs.uid not in choices.brought_back))
    ]
    former = {one.theirs: _former_names(other, one.theirs) for one in strangers}

    def as_now(find: _Finder) -> _Search:
        return lambda one: find(*one[1:])

    def as_once(find: _Finder) -> _Search:
        return lambda one: (found for names in former[one] for found in find(*names, one.student_id))

    searches: list[_Search] = [
        as_now(directory.named),
        as_once(directory.named),
        lambda one: directory.named(one.name, None, one.student_id) if one.student_id else (),
        lambda one: directory.by_id([one.name, *(name for name, _ in former[one])], one.student_id),
        as_now(directory.exactly),
        as_once(directory.exactly),
        as_now(directory.loosely),
        lambda one: directory.holders(one.student_id)[:1] if one.uid in choices.together else (),
    ]
    for search in searches:
        _pair_off([one for one in strangers if not (one.before or one.theirs.uid in choices.apart)], search, taken)
    for arrival in strangers:
        if not arrival.before:
            arrival.id_holder = next(iter(directory.holders(arrival.theirs.student_id)), None)
            if arrival.id_holder and arrival.id_holder.uid in taken:
                arrival.id_holder, arrival.shares_id_with = None, arrival.id_holder


def _pair_off(arrivals: list[Arrival], search: _Search, taken: set[str]) -> None:
    """Where IDs show that a name is several people's, a pair is made only if neither could be anyone else."""
    options = [[one for one in dict.fromkeys(search(each.theirs)) if one.uid not in taken] for each in arrivals]
    claims = Counter(one for found in options for one in found)
    by_ids = {one for each, found in zip(arrivals, options, strict=True) if each.theirs.student_id for one in found}
    for arrival, found in zip(arrivals, options, strict=True):
        if any(one.student_id or one in by_ids for one in found) and (len(found) > 1 or claims[found[0]] > 1):
            arrival.may_be = found[:_NAMESAKES_TOLD]
        elif match := next((one for one in found if one.uid not in taken), None):
            arrival.before, arrival.by_name, arrival.may_be = match, True, []
            taken.add(match.uid)


def _admit(db: sqlite3.Connection, other: sqlite3.Connection, arrival: Arrival) -> None:
    theirs = arrival.theirs
    # Looked up afresh, as an earlier arrival may have joined this one's match to another.
    uid = (roster.find(db, (arrival.before or theirs).uid) or roster.insert(db, theirs)).uid
    for twin in arrival.joined:
        roster.absorb(db, twin.uid, uid)
    row = roster.row_of(db, uid)
    db.executemany("REPLACE INTO uids VALUES (?, ?)", [(known, row) for known in roster.uids_of(other, theirs.uid)])
    names = [roster.find(db, uid) or theirs, theirs]
    for column, stamp in STAMPS.items():
        query = f"SELECT {stamp}, {column} FROM trainees WHERE uid = ?"
        both = db.execute(query, (uid,)).fetchone(), other.execute(query, (theirs.uid,)).fetchone()
        # The later change wins. A tie goes by the words themselves, so that both computers choose alike.
        latest = min(both, key=lambda change: (-change[0], not change[1], change[1]))
        db.execute(f"UPDATE trainees SET {stamp} = ?, {column} = ? WHERE id = ?", (*latest, row))
    now = roster.find(db, uid) or theirs
    for name, class_name in _former_names(other, theirs) + [one[1:3] for one in names if one.key != now.key]:
        roster.remember_name(db, uid, name, class_name)


def _number_namesakes(db: sqlite3.Connection, arrived: set[int | None]) -> None:
    """Two people who end with one name, class and ID stay two. The one whom the file brought gets a number."""
    rows = db.execute("SELECT uid, name, class, student_id FROM trainees WHERE id != ? ORDER BY id", (GUEST_ROW,))
    everyone = sorted(map(Trainee._make, rows), key=lambda one: roster.row_of(db, one.uid) in arrived)
    in_use, seen = {trainee.identity for trainee in everyone}, set()
    for trainee in everyone:
        if trainee.identity in seen:
            others = (trainee._replace(name=name) for name in numbered(trainee.name, "{} ({})"))
            in_use.add(roster.rewrite(db, trainee, next(one for one in others if one.identity not in in_use)).identity)
        seen.add(trainee.identity)
