"""`dealerpad ask`: a floor call, as it was spoken."""

import argparse
from collections.abc import Iterator

from dealerpad.cli.output import columns, json_line, wrapped
from dealerpad.engine.chips import cut
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.money import dollars
from dealerpad.files.results import error_json
from dealerpad.floor.calls.ask import ask
from dealerpad.floor.calls.reply import Answer, Reply, reply_json

_EXAMPLES = """examples:
  dealerpad ask lucky-ladies "twenty against nineteen, twenty-five dollars"
  dealerpad ask ride-free-wa 'split 8s, got 19 and 17, dealer 18, $10'
  dealerpad ask daredevil-poker "four card straight flush, 15 dollars"
In double quotes, PowerShell and Unix shells change $25. Use single quotes, or say 25 dollars.
In Command Prompt (cmd), use double quotes."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EXAMPLES
    add = parser.add_argument
    add("table", metavar="TABLE", help="a game or a saved table, such as lucky-ladies, or a table's file")
    add("call", metavar="CALL", nargs="+", help="the hands, the wagers and their amounts, in any order")
    add("--json", action="store_true", help="print the reply as one line of JSON")


def run(args: argparse.Namespace) -> int:
    try:
        reply = ask(args.table, " ".join(args.call))
    except DealerPadError as error:
        if args.json:
            print(json_line(error_json(error)))
        raise
    print(json_line(reply_json(reply)) if args.json else "\n".join(_text(reply)))
    return 0


def _text(reply: Reply) -> Iterator[str]:
    yield from wrapped(reply.understood)
    for answer in reply.answers:
        seat = f"Seat {answer.seat}, " * reply.call.names_seats
        stake = f" {dollars(answer.stake)}" if answer.stake else ""
        yield from (
            "",
            f"{seat}{answer.name}{stake}: {answer.verdict}",
            *(each for line in _details(answer) for each in wrapped(line, "  ")),
        )
    closing = [
        *reply.all_remarks,
        *(f"Taken for granted: {each}" for each in reply.assumed),
        *(f"Warning: {each}" for each in reply.warnings),
    ]
    yield from [""] * bool(closing)
    yield from (each for line in closing for each in wrapped(line))


def _details(answer: Answer) -> Iterator[str]:
    only = answer.only
    if only and only.net is not None:
        if only.paid and len(only.lines) == 1:
            yield f"Chips: {cut(only.paid)}"
        yield answer.reason
        yield from dict.fromkeys(f"Ruling: {ruling}" for line in only.lines for ruling in line.rulings)
    if answer.needs:
        yield answer.needs
    if len(answer.outcomes) > 1:
        yield from columns([("", each.verdict, each.when) for each in answer.outcomes])
    for line in only.lines[:1] if only else ():
        if line.paytable and line.paytable.caveat:
            yield f"Note: {line.paytable.caveat}"
        yield f"Source: {line.source}"
