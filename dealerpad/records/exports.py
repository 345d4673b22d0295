"""Records travel between computers as a file: a records file of its own, without the guest."""

import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from dealerpad.engine.errors import DealerPadError, UnreadableError
from dealerpad.files.disk import cause, open_to_read, save
from dealerpad.records import damage, entries, roster
from dealerpad.records.connections import connect, connect_to_read, migrate, version_of
from dealerpad.records.database import Database, blank
from dealerpad.records.entries import Entry
from dealerpad.records.roster import Trainee
from dealerpad.records.schema import ENTRY_COLUMNS, GUEST_ROW, KEPT_HERE, MIGRATIONS, WORKED_OUT_HERE

SUFFIX = ".dealerpad"
FILE_KIND = f"DealerPad records (*{SUFFIX})"


def export(database: Database, path: Path, class_name: str | None = None) -> int:
    """Writes every trainee, or one class, and gives their number. An older file is replaced whole or not at all."""
    with suppress(OSError):  # one of them is not there yet
        if path.samefile(database.path):
            raise DealerPadError("That is the records file itself. Choose another name for the export.")
    try:
        with closing(connect(":memory:")) as copy:
            database.read(lambda db: db.backup(copy))
            count = _keep_only(copy, class_name)
            copy.execute("VACUUM")
            content = copy.serialize()
    except (sqlite3.Error, UnicodeError) as error:
        raise DealerPadError(f"{path} could not be written, because the records could not be copied.") from error
    save(path, content)
    return count


def export_unsaved(unsaved: Sequence[Entry], trainees: Mapping[str, Trainee], path: Path) -> None:
    """An export of entries that the records would not take. The guest's go under a name, so that a merge takes them."""
    guest = Trainee(roster.new_uid(), "Guest")
    owned = [entry._replace(trainee=entry.trainee or guest.uid) for entry in unsaved]
    with closing(blank()) as db:  # in memory, as the disk may be full
        for uid in {entry.trainee or guest.uid for entry in unsaved}:
            roster.insert(db, trainees.get(uid, guest))
        entries.save(db, owned)
        save(path, db.serialize())


def _keep_only(copy: sqlite3.Connection, class_name: str | None) -> int:
    copy.execute("BEGIN")
    others = [one.uid for one in roster.everyone(copy) if class_name not in (None, one.class_name)]
    roster.remove(copy, others)
    copy.execute("DELETE FROM uids WHERE trainee IS NULL")
    for table in (*ENTRY_COLUMNS, "tallies"):
        copy.execute(f"DELETE FROM {table} WHERE trainee = ?", (GUEST_ROW,))
    for table in (*KEPT_HERE, *WORKED_OUT_HERE):
        copy.execute(f"DELETE FROM {table}")
    copy.commit()
    return len(roster.everyone(copy))


@contextmanager
def opened(path: Path) -> Iterator[sqlite3.Connection]:
    """A checked copy of an export, at this release's schema. The file itself is never changed."""
    with closing(connect(":memory:")) as copy:
        try:
            open_to_read(path).close()  # SQLite would not say why it cannot
            with closing(connect_to_read(path)) as original:
                version = version_of(original)
                damage.check_length(original)
                original.backup(copy)
            if version > len(MIGRATIONS):
                raise UnreadableError(f"{path.name} comes from a newer DealerPad. Install that version to merge it.")
            if not version:
                raise UnreadableError(f"{path.name} is empty. Export the records again.")
            migrate(copy, MIGRATIONS)
            damage.check_throughout(copy, MIGRATIONS)
        except OSError as error:
            raise UnreadableError(f"{path} cannot be opened: {cause(error)}.") from error
        except (sqlite3.Error, UnicodeError) as error:
            raise UnreadableError(
                f"{path.name} is not an export of DealerPad's records, or it is damaged. Nothing was changed. "
                "On the other computer, choose Export records and bring that file."
            ) from error
        yield copy
