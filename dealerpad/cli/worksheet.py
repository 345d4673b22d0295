"""`dealerpad worksheet`: paper exercises for a table, with the answer key on its own pages."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from random import randrange

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.library import Library
from dealerpad.training.exams.question_sets import MOST_EXERCISES


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("table", metavar="TABLE", help="a built-in or saved table's name, or a table file")
    parser.add_argument("--rounds", type=int, default=16, metavar="N", help="how many exercises (default 16)")
    parser.add_argument("--seed", type=int, metavar="S", help="the same seed gives the same exercises")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="OUT.pdf", help="the PDF to write")
    parser.add_argument("--paytables", action="store_true", help="add a page with the table's paytables")
    parser.add_argument("--paper", type=str.lower, choices=("letter", "a4"), default="letter", help="default letter")


def run(args: Namespace) -> int:
    table = Library().table_or_file(args.table, Path())
    if not 1 <= args.rounds <= MOST_EXERCISES:
        raise DealerPadError(f"--rounds must be from 1 to {MOST_EXERCISES}, not {args.rounds}.")
    if args.output.suffix.lower() != ".pdf":
        raise DealerPadError(f"A worksheet is a PDF, so its name must end in .pdf: {args.output}")
    from dealerpad.ui.reports.output import Paper, ensure_gui, save_pdf
    from dealerpad.ui.reports.worksheet import worksheet

    seed = randrange(1_000_000) if args.seed is None else args.seed
    ensure_gui()
    save_pdf(args.output, worksheet(table, args.rounds, seed, paytables=args.paytables), Paper(args.paper))
    print(f"Saved {args.output} (seed {seed})")
    return 0
