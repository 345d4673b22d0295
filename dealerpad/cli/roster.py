"""Adds trainees from a class list, or prints their names."""

import sys
from argparse import SUPPRESS, ArgumentParser, Namespace
from collections import Counter
from pathlib import Path

from dealerpad.cli.backups import watched_records
from dealerpad.engine.errors import DealerPadError
from dealerpad.records import roster
from dealerpad.records.database import Database
from dealerpad.records.enrollment import enroll
from dealerpad.records.names import fold, read_class

_COLUMNS = {
    "name": "whole names",
    "first": "first names",
    "last": "last names",
    "id": 'student IDs, or "none"',
    "class": 'classes, or "none"',
}


def add_arguments(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True)
    importing = actions.add_parser(
        "import",
        help="add the trainees of a class list: .xlsx, CSV or plain text",
        epilog="A COLUMN is a heading, a letter, or a number from 1.",
    )
    importing.add_argument("file", type=Path, metavar="FILE")
    importing.add_argument("--class", dest="class_name", default="", metavar="NAME", help="for rows that name no class")
    # Release 1 took these for --class, and --class-column would make them ambiguous.
    importing.add_argument("--c", "--cl", "--cla", "--clas", dest="class_name", default="", help=SUPPRESS)
    importing.add_argument("--sheet", default="", help="a workbook's sheet, by name or by number from 1")
    importing.add_argument("--encoding", default="", help="of a text file, such as windows-1251")
    for part, holds in _COLUMNS.items():
        importing.add_argument(f"--{part}-column", metavar="COLUMN", help=f"holds the {holds}")
    listing = actions.add_parser("list", help="print one name a line")
    listing.add_argument("--class", dest="class_name", default="", metavar="NAME", help="only this class")


def run(args: Namespace) -> int:
    class_name = read_class(args.class_name)
    with watched_records() as database:
        if args.action == "import":
            _import(database, args, class_name)
        else:
            _list(database, class_name)
    return 0


def _import(database: Database, args: Namespace, class_name: str) -> None:
    from dealerpad.records.class_list import Choices, ListFile, placed_in  # slow to load, and `list` needs none of it
    from dealerpad.records.lists.headings import Part

    columns = {Part(part): given for part in _COLUMNS if (given := getattr(args, f"{part}_column"))}
    if Part.NAME in columns and columns.keys() & {Part.FIRST, Part.LAST}:
        raise DealerPadError("Give --name-column, or --first-column and --last-column, but not both.")
    class_list = ListFile.open(args.file).read(Choices(args.sheet, args.encoding, columns))
    class_list.check()
    result = database.write(enroll, placed_in(class_list.people, class_name))
    for note in class_list.notes + result.notes:
        print(note, file=sys.stderr)
    print(f"Added {len(result.new)}. Already on the list: {len(result.known)}.")


def _list(database: Database, class_name: str) -> None:
    if not database.has_history:
        return
    database.check()
    shown = [one for one in database.read(roster.everyone) if fold(class_name) in ("", fold(one.class_name))]
    names = Counter(fold(trainee.name) for trainee in shown)
    for trainee in shown:
        namesake = trainee.student_id and names[fold(trainee.name)] > 1
        print(f"{trainee.name} ({trainee.student_id})" if namesake else trainee.name)
