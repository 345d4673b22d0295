"""`dealerpad paytables`: lists the paytables, or shows one."""

from argparse import ArgumentParser, Namespace

from dealerpad.cli.output import columns, json_line, wrapped
from dealerpad.engine.errors import UnreadableError
from dealerpad.engine.games import GAMES, Game
from dealerpad.engine.money import dollars
from dealerpad.engine.paytables import Paytable, Row
from dealerpad.engine.table_rules import deck_counts
from dealerpad.files.library import Library
from dealerpad.files.names import fold
from dealerpad.files.notation import read_game
from dealerpad.files.results import money_json


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("game", nargs="?", metavar="GAME", help=f"one of {', '.join(GAMES)} (default: all)")
    parser.add_argument("id", nargs="?", metavar="ID", help="a paytable to show in full, such as PT-FLT-LL-03")
    parser.add_argument("--json", action="store_true", help="print one array of paytables, each with its rows")


def run(args: Namespace) -> int:
    library = Library()
    games = list(GAMES.values()) if args.game is None else [read_game(args.game)]
    if args.id is None:
        paytables = [paytable for game in games for paytable in library.paytables(game)]
    else:
        paytables = [find_paytable(library, games[0], args.id)]
    if args.json:
        print(json_line([paytable_json(paytable) for paytable in paytables]))
    else:
        print(_listing(paytables) if args.id is None else _in_full(paytables[0]))
    return 0


def paytable_json(paytable: Paytable) -> dict[str, object]:
    return {
        "game": paytable.game.key,
        "id": paytable.id,
        "title": paytable.title,
        "kind": paytable.kind,
        "aliases": paytable.aliases,
        "allowed_decks": paytable.decks,
        "source": paytable.source,
        "basis": "for 1" if paytable.is_jackpot else "to 1",
        "based_on": paytable.based_on or None,
        "caveat": paytable.caveat or None,
        "rows": [row_json(row) for row in paytable.rows],
    }


def row_json(row: Row) -> dict[str, object]:
    return {"event": row.event, "pays": str(row.pay), "envy": money_json(row.envy or None), "ruling": row.ruling}


def find_paytable(library: Library, game: Game, id: str) -> Paytable:
    """The end of an id will do, where only one paytable has it: LL-01."""
    try:
        return library.paytable(game, id)
    except UnreadableError:
        found = [each for each in library.paytables(game) if ends_with(each.id, id)]
        if len(found) != 1:
            raise
        return found[0]


def ends_with(id: str, ending: str) -> bool:
    parts = id.split("-")
    return any(fold("".join(parts[at:])) == fold(ending) for at in range(len(parts) - 1))


def heading(paytable: Paytable) -> str:
    lines = (f"{paytable.title}, {paytable.id}", paytable.source, paytable.caveat and f"Note: {paytable.caveat}")
    return "\n".join(filter(None, lines))


def _listing(paytables: list[Paytable]) -> str:
    rows = [(each.game.key, each.id, each.title, deck_counts(each.decks), each.caveat) for each in paytables]
    return "\n".join(columns([("Game", "Id", "Wager", "Decks", ""), *rows]))


def _in_full(paytable: Paytable) -> str:
    rows = [(row.event, str(row.pay), f"envy {dollars(row.envy)}" if row.envy else "") for row in paytable.rows]
    basis = '"for 1" on a $1 wager, which is not returned' if paytable.is_jackpot else '"to 1", and the wager stays'
    notes = [f"For {deck_counts(paytable.decks)}. Pays are {basis}."]
    notes += dict.fromkeys(f"Our ruling: {row.ruling}" for row in paytable.rows if row.ruling)
    return "\n".join(
        (heading(paytable), "", *columns(rows, right=[1]), "", *(line for note in notes for line in wrapped(note)))
    )
