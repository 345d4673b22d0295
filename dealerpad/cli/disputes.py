"""`dealerpad disputes`: the saved disputes as a shift's log, or counted by dealer and by kind of error."""

from argparse import ArgumentParser, Namespace
from datetime import datetime
from pathlib import Path

from dealerpad.cli.console import REFUSED, complain, mark_for_excel
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.plurals import counted
from dealerpad.files.disk import save
from dealerpad.files.library import Library
from dealerpad.files.sheets import sheet_file, sheet_text
from dealerpad.floor.disputes import counts, shift_log
from dealerpad.floor.disputes.periods import Period
from dealerpad.floor.disputes.register import Entry, Register, undated_words


def add_arguments(parser: ArgumentParser) -> None:
    periods = [period.value for period in Period]
    parser.add_argument("-o", "--output", type=Path, metavar="OUT.csv", help="write a file for a spreadsheet")
    parser.add_argument("--counts", action="store_true", help="count them by dealer and by kind of error")
    parser.add_argument("--period", type=str.lower, choices=periods, default="all", help="how far back (default all)")


def run(args: Namespace) -> int:
    if args.output and args.output.suffix.lower() != ".csv":
        raise DealerPadError(f"The file is CSV, so its name must end in .csv: {args.output}")
    register, period = Register(Library()), Period(args.period)
    register.reload()
    entries = register.matching("", period.start(datetime.now()))
    sheet = (
        (counts.HEADER, counts.count_rows(entries)) if args.counts else (shift_log.HEADER, shift_log.log_rows(entries))
    )
    if args.output:
        save(args.output, sheet_file(*sheet))
        print(f"Saved {counted(len(entries), 'dispute')} in {args.output}")
    elif args.counts:
        print("\n\n".join(_counts(entries)))
    else:
        mark_for_excel()
        print(sheet_text(*sheet), end="")
    if undated := undated_words(entries, period):
        complain([undated])
    if register.problems:
        complain(["Left out, because it cannot be read:", *map(str, register.problems)])
    return REFUSED if register.problems else 0


def _counts(entries: list[Entry]) -> list[str]:
    return [
        f"{tally.dealer}: {counted(len(tally.entries), 'dispute')}, {len(tally.with_error):,} with an error"
        + "".join(f"\n{len(own):>7,}  {kind.name}" for kind, own in tally.kinds.items())
        for tally in counts.tallies(entries)
    ]
