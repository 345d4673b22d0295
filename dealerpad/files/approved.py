"""The approved paytables that ship with the product. Each kind's file is read when it is first needed."""

from collections.abc import Iterable
from functools import cache, partial
from pathlib import Path

from dealerpad.engine.events import KINDS, kind_for
from dealerpad.engine.games import Game
from dealerpad.engine.money import ZERO
from dealerpad.engine.paytables import Paytable, Row
from dealerpad.engine.rulings import Ruling
from dealerpad.files.documents import naming, read_document
from dealerpad.files.fields import Field, Section
from dealerpad.files.folders import shipped
from dealerpad.files.names import Names, fold, keys, tidy
from dealerpad.files.text import read_count, read_game, read_money, read_pay

CHARTS = ("bonus-21", "super-bonus")  # part of Player's Edge 21 itself: nobody bets them or chooses them

_FILE = keys("a key of a file of paytables", "paytables")
_PAYTABLE = keys("a key of a paytable", "id", "title", "aliases", "games", "rows")
_IN_GAME = keys("a key of a paytable's game", "source", "decks", "misprint")
_ROW = keys("a key of a row", "pays", "envy", "ruling")
_RULINGS = Names("a ruling", Ruling.__members__)


def kinds_of(game: Game) -> tuple[str, ...]:
    felt = dict.fromkeys(kind_for(wager) for wager in game.wagers)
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
    return None if pay is None else Row(event, pay, envy, row.read("ruling", _RULINGS))


def _path(kind: str) -> Path:
    return shipped("paytables") / f"{kind}.yaml"


@cache
def _fields(kind: str) -> list[Field]:
    with naming(_path(kind)):
        root = read_document(_path(kind), "paytable")
        fields = root.section(_FILE, ["paytables"]).items_of("paytables")
        root.check()
    return fields


@cache
def _positions(kind: str) -> dict[str, list[int]]:
    """Where each id and alias stands in the file. Two games may print different figures under one id."""
    positions: dict[str, list[int]] = {}
    for at, field in enumerate(_fields(kind)):
        names = [node for key, node in field.node.pairs or () if key in ("id", "aliases")]
        for node in (each for name in names for each in name.items or [name]):
            positions.setdefault(fold(node.text or ""), []).append(at)
    return positions


@cache
def _whole_file(kind: str) -> tuple[Paytable, ...]:
    return tuple(paytable for at in range(len(_fields(kind))) for paytable in _entry(kind, at))


@cache
def _events(kind: str) -> Names[str]:
    return keys("an event that this kind of paytable pays", *KINDS[kind].events)


@cache
def _entry(kind: str, at: int) -> tuple[Paytable, ...]:
    """One paytable, as each game that prints it offers it."""
    field = Field(_fields(kind)[at].node)
    with naming(_path(kind)):
        entry = field.section(_PAYTABLE, ["id", "title", "games", "rows"])
        games = entry.entries_of("games", lambda name: read_game(name).key)
        paytables = tuple(_in_game(kind, entry, read_game(key), place) for key, place in games.items())
        field.check()
    return paytables


def _in_game(kind: str, entry: Section, game: Game, field: Field) -> Paytable:
    place = field.section(_IN_GAME, ["source", "decks"])
    fields = entry.entries_of("rows", _events(kind))
    rows = [read_row(event, row, jackpot=kind in game.jackpots) for event, row in fields.items()]
    return Paytable(
        id=entry.read("id", tidy, ""),
        game=game,
        kind=kind,
        title=entry.read("title", tidy, ""),
        rows=tuple(row for row in rows if row),
        decks=tuple(decks.read(read_count) or 0 for decks in place.items_of("decks")),
        source=f"{game.document}, {place.read('source', tidy)}",
        aliases=tuple(alias.read(tidy) or "" for alias in entry.items_of("aliases")),
        misprint=place.read("misprint", tidy, ""),
    )
