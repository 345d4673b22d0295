"""Taking or declining a backup. Restoring only adds, so what was done since stays, and so does a removal."""

import sqlite3
from contextlib import suppress

from dealerpad.engine.errors import DealerPadError, UnreadableError
from dealerpad.files.disk import cause
from dealerpad.records import backups, clock, log, losses, merges, pins, renames, tallies
from dealerpad.records.backups import Backup, Contents
from dealerpad.records.database import Database
from dealerpad.records.entries import insertion, skill_row, skills_by_row
from dealerpad.records.exports import opened
from dealerpad.records.schema import ENTRY_COLUMNS, GUEST_ROW


def restore(database: Database, backup: Backup) -> Contents:
    """Gives what came back. Each step can be done twice, and the offer goes last, so a crash costs nothing."""
    before = database.read(backups.contents_of)
    try:
        with opened(backup.path) as old:
            database.write(_what_no_merge_brings, old)
        merges.merge(database, backup.path, act="Restoring a backup")
    except UnreadableError as error:
        raise DealerPadError(
            f"The backup of {backup.date_in_words} is damaged or cannot be opened. Choose an earlier one."
        ) from error
    after = database.read(backups.contents_of)
    database.write(pins.note_act, log.Kind.RECORDS, f"The backup of {backup.date_in_words} was restored.")
    _withdraw(backup, is_restored=True)
    with suppress(DealerPadError):  # the restoring itself is done
        database.back_up()
    return Contents(*(max(now - then, 0) for now, then in zip(after, before, strict=True)))


def decline(database: Database) -> None:
    for backup in losses.offered(database.path.parent):
        database.write(pins.note_act, log.Kind.RECORDS, f"The backup of {backup.date_in_words} was declined.")
        _withdraw(backup, is_restored=False)


def _withdraw(backup: Backup, *, is_restored: bool) -> None:
    try:
        losses.withdraw(backup, is_restored=is_restored)
    except OSError as error:
        raise DealerPadError(f"{backup.note(backups.OFFERED)} could not be changed: {cause(error)}.") from error


def _what_no_merge_brings(db: sqlite3.Connection, old: sqlite3.Connection) -> None:
    losses.carry_over(db, old)
    renames.bring_back(db, old)
    renames.translate(db, old)
    changed, skills = clock.agree(db, old), skills_by_row(old)
    for table, columns in ENTRY_COLUMNS.items():
        query = f"SELECT {'skill, ' * (table == 'answers')}{columns} FROM {table} WHERE trainee = {GUEST_ROW}"
        for values in map(list, old.execute(f"{query} ORDER BY rowid")):
            if table == "answers":
                values[0] = skill_row(db, skills[values[0]])
            if db.execute(insertion(table), (GUEST_ROW, *values)).rowcount and table == "answers":
                changed.add((GUEST_ROW, values[0]))
    tallies.recount(db, changed)
