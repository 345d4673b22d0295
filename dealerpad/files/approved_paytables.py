"""The approved paytables that ship with the product. Each is read when it is first needed."""

import re
from collections.abc import Iterable
from functools import cache, partial
from itertools import pairwise
from pathlib import Path

from dealerpad.engine.games import Game
from dealerpad.engine.money import ZERO
from dealerpad.engine.paytables import Paytable, Row
from dealerpad.engine.wagers import KINDS
from dealerpad.files.documents import naming
from dealerpad.files.fields import Field, Section
from dealerpad.files.folders import shipped
from dealerpad.files.names import Names, fold, keys, tidy
from dealerpad.files.notation import read_count, read_game, read_money, read_pay, read_ruling
from dealerpad.files.yaml_nodes import Node, parse

CHARTS = ("bonus-21", "super-bonus")  # part of Player's Edge 21 itself: nobody bets them or chooses them

_ENTRY = re.compile(r"\n {0,2}- ")  # far quicker to find than with ^
_NAMES = re.compile(r"^[ -]*(?:id|aliases): *\[?([^]#\n]*)", re.MULTILINE)
_PAYTABLE = keys("a key of a paytable", "id", "title", "aliases", "games", "rows")
_IN_GAME = keys("a key of a paytable's game", "source", "decks", "misprint")
_ROW = keys("a key of a row", "pays", "envy", "ruling")


def kinds_of(game: Game) -> tuple[str, ...]:
    felt = dict.fromkeys(wager.kind for wager in game.wagers)
    return (*felt, *game.jackpots, *(CHARTS if game.is_players_edge else ()))


def approved(game: Game, kind: str) -> list[Paytable]:
    return [paytable for paytable in _whole_file(kind) if paytable.game is game] if kind in kinds_of(game) else []


def find_approved(game: Game, name: str, kinds: Iterable[str] = ()) -> Paytable | None:
    """By id or alias. The kinds given are tried first, which spares reading the other files."""
    for kind in dict.fromkeys([*kinds, *kinds_of(game)]):
        for at in _positions(kind).get(fold(name), ()):
            for paytable in _entry(kind, at):
                if paytable.game is game:
                    return paytable
    return None


def is_approved_name(name: str) -> bool:
    return any(fold(name) in _positions(kind) for kind in KINDS)


def read_row(event: str, field: Field, *, jackpot: bool, known: Names[str] = _ROW) -> Row | None:
    """A pay by itself, or {pays, envy}."""
    row = Section(pays=field) if field.node.pairs is None else field.section(known, ["pays"])
    pay = row.read("pays", partial(read_pay, jackpot=jackpot))
    envy = row.read("envy", partial(read_money, allow_zero=True), ZERO)
    return None if pay is None else Row(event, pay, envy, row.read("ruling", read_ruling))


@cache
def _path(kind: str) -> Path:
    return shipped("paytables") / f"{kind}.yaml"


@cache
def _passages(kind: str) -> list[tuple[int, str]]:
    """The text of each paytable in the file, and its line. A start needs a few, and parsing all would slow it."""
    text = _path(kind).read_text(encoding="utf-8")
    starts = [found.start() for found in _ENTRY.finditer(f"\n{text}")]
    return [(text.count("\n", 0, start) + 1, text[start:end]) for start, end in pairwise([*starts, len(text)])]


@cache
def _positions(kind: str) -> dict[str, list[int]]:
    """Where each id and alias stands in the file. Two games may print different figures under one id."""
    positions: dict[str, list[int]] = {}
    for at, (_, text) in enumerate(_passages(kind)):
        for name in ",".join(_NAMES.findall(text)).split(","):
            positions.setdefault(fold(name), []).append(at)
    return positions


@cache
def _whole_file(kind: str) -> tuple[Paytable, ...]:
    return tuple(paytable for at in range(len(_passages(kind))) for paytable in _entry(kind, at))


@cache
def _events(kind: str) -> Names[str]:
    return keys("an event that this kind of paytable pays", *KINDS[kind].events)


@cache
def _entry(kind: str, at: int) -> tuple[Paytable, ...]:
    """One paytable, as each game that prints it offers it."""
    line, text = _passages(kind)[at]
    with naming(_path(kind)):
        (field,) = Field(parse(text, line) or Node(line)).items()
        entry = field.section(_PAYTABLE, ["id", "title", "games", "rows"])
        games = entry.entries_of("games", lambda name: read_game(name).key)
        fields = entry.entries_of("rows", _events(kind))
        jackpot = any(kind in read_game(key).jackpots for key in games)
        rows = tuple(row for event, each in fields.items() if (row := read_row(event, each, jackpot=jackpot)))
        paytables = tuple(_in_game(kind, entry, rows, read_game(key), place) for key, place in games.items())
        field.check()
    return paytables


def _in_game(kind: str, entry: Section, rows: tuple[Row, ...], game: Game, field: Field) -> Paytable:
    place = field.section(_IN_GAME, ["source", "decks"])
    return Paytable(
        id=entry.read("id", tidy, ""),
        game=game,
        kind=kind,
        title=entry.read("title", tidy, ""),
        rows=rows,
        decks=place.read_each("decks", read_count),
        source=f"{game.document}, {place.read('source', tidy)}",
        aliases=entry.read_each("aliases", tidy),
        misprint=place.read("misprint", tidy, ""),
    )
