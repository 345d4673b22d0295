"""Lists the backups of the records, restores one, or declines the one that is offered after a loss."""

import sys
from argparse import ArgumentParser, Namespace
from codecs import BOM_UTF16_LE
from collections.abc import Iterator
from contextlib import contextmanager
from io import TextIOWrapper

from dealerpad.cli.console import is_terminal
from dealerpad.engine.errors import DealerPadError, UnreadableError
from dealerpad.files.folders import data_folder
from dealerpad.files.text_encoding import decode
from dealerpad.records import backups, losses
from dealerpad.records.database import Database, RecordsError


def add_arguments(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True)
    actions.add_parser("list", help="print each backup, with its date and what it holds")
    restoring = actions.add_parser("restore", help="add what a backup holds to the records")
    words = "its place in the list; by default the one that is offered, or else the last good one"
    restoring.add_argument("place", type=int, nargs="?", metavar="N", help=words)
    actions.add_parser("decline", help="stop offering a backup after a loss")


def run(args: Namespace) -> int:
    with watched_records() as database:
        if database.has_history:
            database.check()
        if args.action == "list":
            _list(database)
        elif args.action == "restore":
            _restore(database, args.place)
        else:
            _decline(database)
    return 0


@contextmanager
def watched_records() -> Iterator[Database]:
    """The records, for any command. What it changes is backed up, and a loss is told on standard error."""
    database = Database(data_folder())
    try:
        yield database
    finally:
        if database.changes:
            try:
                database.back_up()
            except RecordsError as error:
                database.notices.append(f"No backup could be made. {error}")
        if offer := losses.offer_in_words(database.path.parent):
            database.notices.append(f'{offer} To bring it back, run "dealerpad backups restore".')
        for notice in database.notices:
            print(notice, file=sys.stderr)


def _list(database: Database) -> None:
    found = backups.every(database.path.parent)
    if not found:
        print("There is no backup yet.")
    for place, backup in enumerate(found, 1):
        print(f"{place}  {backup.day}  {backups.contents(backup) or 'damaged'}")


def _restore(database: Database, place: int | None) -> None:
    from dealerpad.records.restores import restore

    folder = database.path.parent
    if place is None:
        chosen = [backup for backup in losses.offered(folder) if backups.contents(backup)]
        chosen = chosen or [backup for backup, _ in backups.good(folder)][:1]
    else:
        chosen = backups.every(folder)[place - 1 : place] if place > 0 else []
    if not chosen:
        raise DealerPadError(f'There is no {"good" if place is None else "such"} backup. See "dealerpad backups list".')
    _ask_for_pin(database)
    for backup in chosen:
        print(f"The backup of {backup.date_in_words} brought back {restore(database, backup)}.")


def _decline(database: Database) -> None:
    from dealerpad.records.restores import decline

    if not losses.offered(database.path.parent):
        raise DealerPadError("No backup is being offered.")
    _ask_for_pin(database)
    decline(database)
    print("The backup is no longer offered. It stays in the list.")


def _ask_for_pin(database: Database) -> None:
    """Never a flag, which the shell's history would keep."""
    from getpass import getpass

    from dealerpad.records import pins

    if database.read(pins.is_set, pins.INSTRUCTOR):
        try:
            typed = "" if not sys.stdin else getpass("The instructor's PIN: ") if is_terminal(sys.stdin) else _piped()
        except (EOFError, UnicodeError, UnreadableError):
            typed = ""
        if not typed.strip():
            raise DealerPadError("This needs the instructor's PIN. Type it when asked, or give it on standard input.")
        if why := database.write(pins.refusal, pins.INSTRUCTOR, typed):
            raise DealerPadError(why)


def _piped() -> str:
    """The first line, which PowerShell and Notepad may give a byte-order mark, or save as UTF-16."""
    if not isinstance(sys.stdin, TextIOWrapper):
        return input()
    line = sys.stdin.buffer.readline()
    is_half_a_letter = line.startswith(BOM_UTF16_LE) and len(line) % 2
    return decode(line + b"\0" * is_half_a_letter).rstrip("\n")
