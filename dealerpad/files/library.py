"""The tables and paytables that a user can choose from: those that ship, and those saved in the data folder."""

from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from dealerpad.engine.errors import DealerPadError, ImpossibleError, Problem, UnreadableError
from dealerpad.engine.games import GAMES, Game
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.table_rules import table_problems
from dealerpad.engine.tables import Table
from dealerpad.files.disk import remove, save
from dealerpad.files.documents import naming
from dealerpad.files.folders import shipped
from dealerpad.files.names import fold, quoted, unknown
from dealerpad.files.paytable_library import PaytableLibrary, without_lines
from dealerpad.files.shelf import ENDINGS, Shelf
from dealerpad.files.tables import read_table, write_table

_BEGINNER = "-beginner"
# Release 1 kept these keys for itself. Any other built-in table gives way to a saved one that already had its key.
_RESERVED = {
    *GAMES,
    *(game + _BEGINNER for game in ("ride-free-wa", "lucky-ladies", "players-edge-21", "daredevil-poker")),
}


class Listed(NamedTuple):
    key: str
    table: Table
    built_in: bool


class Library(PaytableLibrary):
    """Files are read when they are first needed, and kept until `reload`."""

    def reload(self) -> None:
        super().reload()
        self._saved: Shelf[Table] | None = None

    def problems(self) -> list[Problem]:
        """What is wrong in the data folder's files. Each names its file, its line and the cause."""
        return self._table_shelf().problems() + self._house_shelf().problems()

    def tables(self) -> list[Listed]:
        """The built-in tables in the order of the games, then the saved ones by name."""
        saved = [Listed(path.stem, table, False) for path, table in self._table_shelf().items.items()]
        built_in = [
            Listed(key, built_in_table(key), True) for key in _built_in_keys().values() if self._is_offered(key)
        ]
        return built_in + sorted(saved, key=lambda listed: listed.table.title.casefold())

    def table(self, key_or_title: str) -> Table:
        if table := self.find_table(key_or_title):
            return table
        names = [listed.key if listed.built_in else listed.table.title for listed in self.tables()]
        raise UnreadableError(unknown(key_or_title, "a built-in or saved table", names))

    def table_or_file(self, name: str, folder: Path | None) -> Table:
        """A built-in or saved table, or else the one in a file whose path starts from `folder`."""
        is_file_name = name.strip().lower().endswith(ENDINGS)
        if not is_file_name and (table := self.find_table(name)):
            return table
        if folder is not None and (path := _file_in(folder, name)):
            with naming(name):
                return read_table(path, self)
        if is_file_name and not self.find_table(name):
            where = f" in {folder.absolute()}" if folder else ""
            raise UnreadableError(f"There is no table file {quoted(name)}{where}.")
        return self.table(name)

    def find_table(self, name: str) -> Table | None:
        """None if no table has this key or title. Raises if the file that has it is broken."""
        shelf_key, wanted = name.strip(), fold(name)
        # A newer table's title may spell its key, and a saved table may have had that title first.
        if (key := _built_in_keys().get(wanted)) and (key in _RESERVED or (key == shelf_key and self._is_offered(key))):
            return built_in_table(key)
        listed = self.tables()
        found = [each for each in listed if each.key == shelf_key]
        found = found or [each for each in listed if _same_name(each.table.title, name)]
        for path, error in self._table_shelf().broken.items():
            if not found and fold(path.stem) == wanted:
                raise type(error)(error.problems)
        found = found or [each for each in listed if wanted in (fold(each.key), fold(each.table.title))]
        found = [each for each in found if not each.built_in or each.key in _RESERVED] or found
        if len(found) > 1:
            keys = ", ".join(each.key for each in found)
            raise UnreadableError(f"{quoted(name)} could be any of these tables: {keys}. Use one of those names.")
        return found[0].table if found else None

    def save_table(self, table: Table, key: str | None = None) -> str:
        """Returns its key. It replaces the saved table that has the `key` given, or else the one with its name."""
        self.reload()
        if self._is_built_in_name(table.title):
            table = replace(table, name=f"{table.title} (house)")
        text = write_table(table)
        try:
            read_table(text, self)
        except DealerPadError as error:
            raise without_lines(error) from None
        shelf = self._table_shelf()
        namesake = next((path for path, each in shelf.items.items() if _same_name(each.title, table.title)), None)
        own = self._saved_path(key) if key else None
        if own and namesake and not _same_name(shelf.items[own].title, table.title):
            raise DealerPadError(f"Another saved table is already named {quoted(table.title)}.")
        path = own or namesake or shelf.free_path(table.title, _built_in_keys())
        save(path, text)
        self.reload()
        return path.stem

    def remove_table(self, key: str) -> None:
        path = self._saved_path(key)
        if path is None:
            raise DealerPadError(f"{quoted(key)} is not a saved table, so it cannot be removed.")
        remove(path)
        self.reload()

    def save_paytable(self, paytable: Paytable) -> None:
        """Saved tables hold their own copies, so those that use this paytable are brought up to date with it."""
        self.reload()
        path = self._house_path(paytable.game, paytable.id)
        old = self._house_shelf().items[path] if path else None
        saved = self._table_shelf().items
        tables = {path: swapped(table, old, paytable) for path, table in saved.items() if old}
        for table in tables.values():
            if problems := table_problems(table):
                raise ImpossibleError(f"The saved table {quoted(table.title)} uses this paytable. {problems[0]}")
        super().save_paytable(paytable)
        for path, table in tables.items():
            if table != saved[path]:
                save(path, write_table(table))
        self.reload()

    def _is_offered(self, key: str) -> bool:
        return key in _RESERVED or all(fold(path.stem) != fold(key) for path in self._saved_files())

    def _saved_files(self) -> list[Path]:
        """By name alone, which is quicker than reading them."""
        try:
            return [path for path in (self.home / "tables").iterdir() if path.suffix.lower() in ENDINGS]
        except OSError:
            return []

    def _is_built_in_name(self, name: str) -> bool:
        titles = [game.title for game in GAMES.values()] + [
            built_in_table(key).title for key in _built_in_keys().values()
        ]
        return fold(name) in _built_in_keys() or fold(name) in map(fold, titles)

    def _saved_path(self, key: str) -> Path | None:
        return next((path for path in self._table_shelf().items if path.stem == key), None)

    def _table_shelf(self) -> Shelf[Table]:
        if self._saved is None:
            shelf = Shelf(self.home / "tables", self._read_saved)
            stems = set()
            for path in list(shelf.items):
                if path.stem in stems or _built_in_keys().get(fold(path.stem)) in _RESERVED:
                    shelf.set_aside(path, "Another table has this file's name. Rename the file to use it.")
                stems.add(path.stem)
            self._saved = shelf
        return self._saved

    def _read_saved(self, path: Path) -> Table:
        table = read_table(path, self)
        return table if table.name else replace(table, name=path.stem)


def beginner_key(game: Game) -> str:
    """The key of the game's plainest built-in table."""
    key = game.key + _BEGINNER
    return key if fold(key) in _built_in_keys() else game.key


def is_built_in(key: str, table: Table) -> bool:
    return key in _built_in_keys().values() and table is built_in_table(key)


def _file_in(folder: Path, name: str) -> Path | None:
    paths = (folder / (name.strip().replace("\\", "/") + ending) for ending in ("", *ENDINGS))
    try:
        return next((path for path in paths if path.is_file()), None)
    except OSError:  # a name too long to be a file's
        return None


def _same_name(one: str, other: str) -> bool:
    return one.casefold().split() == other.casefold().split()


def swapped(table: Table, old: Paytable, new: Paytable) -> Table:
    """The table with one paytable in place of another, wherever it pays."""
    return replace(
        table,
        paytables={wager: new if each == old else each for wager, each in table.paytables.items()},
        jackpots=tuple(each._replace(paytable=new) if each.paytable == old else each for each in table.jackpots),
    )


@cache
def _built_in_keys() -> dict[str, str]:
    """By folded key."""
    stems = sorted(path.stem for path in (shipped("paytables") / "tables").iterdir() if path.suffix == ".yaml")
    return {fold(stem): stem for game in GAMES for stem in stems if stem.startswith(game)}


@cache
def built_in_table(key: str) -> Table:
    path = shipped("paytables") / "tables" / f"{key}.yaml"
    with naming(path):
        return read_table(path)
