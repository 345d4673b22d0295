"""The calls that the tests share, and a reply as plain amounts."""

from decimal import Decimal
from functools import cache
from pathlib import Path

import yaml

from dealerpad.engine.games import GAMES
from dealerpad.files.library import Library
from dealerpad.floor.calls.ask import ask

HERE = Path(__file__).parent
TABLES = list(GAMES)
BLIND = [case for path in sorted(HERE.glob("blind/*.yaml")) for case in yaml.safe_load(path.read_text("utf-8"))]


@cache
def built_in(name):
    return Library().table(name)


def amounts(reply):
    """For each answer: its certain amount, a sorted list of possible ones, or None."""
    return [
        answer.net if answer.net is not None else sorted({each.net for each in answer.possible}) or None
        for answer in reply.answers
    ]


def nets(table, call):
    reply = ask(built_in(table), call)
    return dict(zip([answer.wager.value for answer in reply.answers], amounts(reply), strict=True))


def as_amount(net):
    if isinstance(net, list):
        return sorted(map(as_amount, net))
    return None if net is None else Decimal(str(net))


def by_kind():
    """The lines of calls_by_kind.txt, each as its table, its call and what is expected."""
    table = None
    for line in (HERE / "language" / "calls_by_kind.txt").read_text("utf-8").splitlines():
        if line.startswith("@"):
            table = line[1:]
        elif line and not line.startswith("#"):
            yield (table, *line.split(" => "))


def every_call():
    return [*((case["table"], case["call"]) for case in BLIND), *((table, call) for table, call, _ in by_kind())]
