"""`dealerpad deal`: prints finished rounds from the trainer's shoe and players."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from random import randrange

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.library import Library
from dealerpad.files.rounds import write_round
from dealerpad.training.dealing.run import rounds


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("table", metavar="TABLE", help="a built-in or saved table's name, or a table file")
    parser.add_argument("--rounds", type=int, default=1, metavar="N", help="how many rounds to deal (default 1)")
    parser.add_argument("--seed", type=int, metavar="S", help="the same seed deals the same rounds")
    parser.add_argument("--players", type=int, metavar="N", help="how many seats are taken (default: it varies)")


def run(args: Namespace) -> int:
    table = Library().table_or_file(args.table, Path())
    if args.rounds < 1:
        raise DealerPadError(f"--rounds must be 1 or more, not {args.rounds}.")
    if args.players is not None and not 1 <= args.players <= table.game.seats:
        raise DealerPadError(f"--players must be from 1 to {table.game.seats} at {table.title}, not {args.players}.")
    seed = randrange(1_000_000) if args.seed is None else args.seed
    for index, round in zip(range(args.rounds), rounds(table, seed, args.players), strict=False):
        if index:
            print("---")
        elif args.seed is None:
            print(f"# Deal these rounds again with --seed {seed}")
        print(write_round(round).rstrip("\n"))
    return 0
