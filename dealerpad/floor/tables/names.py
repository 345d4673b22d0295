"""Names for the house's tables and paytables. No two may be alike, so that saving never replaces another."""

from collections.abc import Callable

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.games import Game
from dealerpad.engine.paytables import Paytable
from dealerpad.files.house_paytables import read_house_id
from dealerpad.files.library import Library, Listed
from dealerpad.files.limits import LONGEST_NAME
from dealerpad.files.names import fold, numbered, quoted
from dealerpad.files.notation import read_name


def namesake(library: Library, name: str, own_key: str = "") -> Listed | None:
    """The other table that already answers to this name."""
    for listed in library.tables():
        names = (listed.table.title, listed.key, listed.table.game.title) if listed.built_in else (listed.table.title,)
        if listed.key != own_key and fold(name) in map(fold, names):
            return listed
    return None


def table_name_problem(library: Library, text: str, own_key: str = "") -> str:
    try:
        name = read_name(text)
    except DealerPadError as error:
        return str(error)
    if not fold(name):
        return 'Give the table a name, such as "Pit 2, table 14".'
    if other := namesake(library, name, own_key):
        return f"A {'built-in' if other.built_in else 'saved'} table is already named {quoted(other.table.title)}."
    return ""


def paytable_name_problem(library: Library, game: Game, text: str, own: Paytable | None = None) -> str:
    try:
        name = read_house_id(text)
    except DealerPadError as error:
        return str(error)
    is_own = own is not None and fold(own.id) == fold(name)
    taken = not is_own and any(fold(each.id) == fold(name) for each in library.paytables(game))
    return f"{game.title} already has a house paytable named {quoted(name)}." if taken else ""


def free_table_name(library: Library, wanted: str) -> str:
    return _free(wanted, lambda name: namesake(library, name))


def free_paytable_name(library: Library, game: Game, wanted: str) -> str:
    return _free(wanted, lambda name: paytable_name_problem(library, game, name))


def _free(wanted: str, is_taken: Callable[[str], object]) -> str:
    names = numbered(wanted[: LONGEST_NAME - 6].strip(), "{} ({})")
    return next(name for name in names if not is_taken(name))
