"""The printed figures in printed.txt, as tests compare them with paytables and pays."""

from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from dealerpad.engine.pays import Dollars, Odds, Percent, Push

NO_PAY = {"-", "Lose", "Loss", "N/A"}


class Printed(NamedTuple):
    game: str
    id: str
    source: str
    decks: tuple
    rows: dict  # event: (pay, envy)


def _number(text):
    return Decimal(text.strip("$%").replace(",", ""))


def _pay(figure, jackpot):
    if figure == "Push":
        return Push()
    if figure.endswith("%"):
        return Percent(_number(figure))
    if jackpot or figure.startswith("$"):
        return Dollars(_number(figure))
    return Odds(*map(_number, figure.split(" to ")))


def _cell(text, jackpot):
    figure, _, envy = text.removesuffix(" envy").partition(" + ")
    return _pay(figure, jackpot), _number(envy or "0")


def _decks(text):
    low, dash, high = text.partition("-")
    return tuple(range(int(low), int(high) + 1) if dash else map(int, text.split()))


def _grid(text):
    (heading, *ids), decks, *rows = [line.split(" | ") for line in text.splitlines()]
    game, source = heading.split(": ")
    for column, id_ in enumerate(ids, 1):
        jackpot = not id_.startswith("PT-FLT")
        pays = {row[0]: _cell(row[column], jackpot) for row in rows if row[column] not in NO_PAY}
        yield Printed(game, id_, source, _decks(decks[column]), pays)


_GRIDS = Path(__file__).with_suffix(".txt").read_text(encoding="utf-8").split("\n\n")[1:]
PRINTED = [printed for grid in _GRIDS for printed in _grid(grid)]
