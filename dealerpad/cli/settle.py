"""`dealerpad settle`: every round in a file, each printed as soon as it is read."""

import argparse
import sys
from pathlib import Path
from typing import BinaryIO

from dealerpad.cli.console import REFUSED, complain
from dealerpad.cli.output import json_line, settlement_text
from dealerpad.cli.round_count import Progress
from dealerpad.engine.errors import DealerPadError, UnreadableError
from dealerpad.files.disk import cause
from dealerpad.files.results import error_json, error_lines, result_json
from dealerpad.files.rounds import WrittenRound, read_rounds

_EXAMPLE = """a round looks like this, and a line of --- starts the next:
  table: ride-free-wa
  dealer: 6h Th 6d
  seats:
    - seat: 1
      bets: {main: 25, hedge-22: 5}
      cards: Th 2c 5d

The exit status is 2 if any round is refused. The others are still settled."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EXAMPLE
    parser.add_argument("file", metavar="FILE", help="rounds in YAML or JSON; - reads standard input")
    parser.add_argument("--json", action="store_true", help="print one line of JSON for each round")


def run(args: argparse.Namespace) -> int:
    try:
        if args.file == "-":
            return _settle_all(_standard_input(), Path(), args.json)
        with _open(Path(args.file)) as file:
            return _settle_all(file, Path(args.file).parent, args.json)
    except DealerPadError as error:
        if args.json:
            print(json_line(error_json(error)))
        raise


def _standard_input() -> BinaryIO:
    if sys.stdin is None:
        raise UnreadableError("There is no standard input to read. Name a file instead.")
    return sys.stdin.buffer


def _open(path: Path) -> BinaryIO:
    try:
        return path.open("rb")
    except (OSError, ValueError) as error:
        raise UnreadableError(f"{path} could not be read: {cause(error)}.") from error


def _settle_all(file: BinaryIO, folder: Path, as_json: bool) -> int:
    progress, status = Progress(file), 0
    try:
        for written in read_rounds(file, folder=folder):
            progress.make_room()
            try:
                print(_result(written, as_json), flush=True)
            except DealerPadError as error:
                status = REFUSED
                if as_json:
                    print(json_line(error_json(error, written.number)), flush=True)
                else:
                    progress.clear()
                    complain(error_lines(error, written.number))
            progress.show(written.number)
    finally:
        progress.clear()
    return status


def _result(written: WrittenRound, as_json: bool) -> str:
    settlement = written.settle()
    if as_json:
        return json_line(result_json(settlement))
    return settlement_text(written.round, settlement, f"Round {written.number}: ") + "\n"
