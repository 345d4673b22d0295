"""Adds trainees from a class list, or prints their names."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from dealerpad.cli.backups import watched_records
from dealerpad.records import roster
from dealerpad.records.class_list import open_class_list
from dealerpad.records.database import Database
from dealerpad.records.enrollment import enroll
from dealerpad.records.names import fold, read_class


def add_arguments(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True)
    importing = actions.add_parser("import", help="add the trainees of a CSV class list")
    importing.add_argument("file", type=Path, metavar="FILE")
    importing.add_argument("--class", dest="class_name", default="", metavar="NAME", help="for rows that name no class")
    listing = actions.add_parser("list", help="print one name a line")
    listing.add_argument("--class", dest="class_name", default="", metavar="NAME", help="only this class")


def run(args: Namespace) -> int:
    class_name = read_class(args.class_name)
    with watched_records() as database:
        if args.action == "import":
            _import(database, args.file, class_name)
        else:
            _list(database, class_name)
    return 0


def _import(database: Database, path: Path, class_name: str) -> None:
    class_list = open_class_list(path)
    result = database.write(enroll, class_list.placed_in(class_name))
    for note in class_list.notes + result.notes:
        print(note, file=sys.stderr)
    print(f"Added {len(result.new)}. Already on the list: {len(result.known)}.")


def _list(database: Database, class_name: str) -> None:
    if not database.has_history:
        return
    database.check()
    for trainee in database.read(roster.everyone):
        if not class_name or fold(trainee.class_name) == fold(class_name):
            print(trainee.name)
