"""Every paytable that a table can name: the approved ones, then the house's own."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from dealerpad.engine.errors import DealerPadError, UnreadableError
from dealerpad.engine.games import GAMES, Game
from dealerpad.engine.paytables import Paytable
from dealerpad.files.approved_paytables import approved, find_approved, kinds_of
from dealerpad.files.disk import remove, save
from dealerpad.files.folders import data_folder
from dealerpad.files.house_paytables import read_paytable, write_paytable
from dealerpad.files.names import fold, quoted, unknown
from dealerpad.files.shelf import Shelf


class PaytableLibrary:
    def __init__(self, home: Path | str | None = None) -> None:
        self._home = home
        self.reload()

    @cached_property
    def home(self) -> Path:
        return data_folder() if self._home is None else Path(self._home)

    def reload(self) -> None:
        """Forgets what was read from the data folder."""
        self._house: Shelf[Paytable] | None = None

    def house_paytables(self) -> list[Paytable]:
        return list(self._house_shelf().items.values())

    def paytables(self, game: Game, kind: str | None = None) -> list[Paytable]:
        kinds = kinds_of(game) if kind is None else (kind,)
        own = [each for each in self.house_paytables() if each.game is game and each.kind in kinds]
        return [paytable for each in kinds for paytable in approved(game, each)] + own

    def find_paytable(self, game: Game, id: str, kinds: Sequence[str] = ()) -> Paytable | None:
        """By id or alias, in any case or spacing. `kinds` says what sort is expected."""
        if paytable := find_approved(game, id, kinds):
            return paytable
        path = self._house_path(game, id)
        return self._house_shelf().items[path] if path else None

    def paytable(self, game: Game, id: str, kinds: Sequence[str] = ()) -> Paytable:
        """Like `find_paytable`, but a name that fits none is refused with the likely cause."""
        if paytable := self.find_paytable(game, id, kinds):
            return paytable
        if others := [other.title for other in GAMES.values() if find_approved(other, id)]:
            raise UnreadableError(f"{quoted(id)} is a paytable of {' and '.join(others)}, not of {game.title}.")
        ids = [each.id for each in self.paytables(game) if not kinds or each.kind in kinds]
        message = unknown(id, f"a paytable of {game.title}", ids)
        if broken := self._house_shelf().problems():
            message += f" A house paytable could not be read: {broken[0]}"
        raise UnreadableError(message)

    def save_paytable(self, paytable: Paytable) -> None:
        """Adds a house paytable, or replaces the one that has its id."""
        if not paytable.is_house:
            raise DealerPadError(f"{paytable.id} is approved and cannot be changed. Save a copy under a new name.")
        text = write_paytable(paytable)
        try:
            read_paytable(text)
        except DealerPadError as error:
            raise without_lines(error) from None
        save(self._house_path(paytable.game, paytable.id) or self._house_shelf().free_path(paytable.id), text)
        self.reload()

    def remove_paytable(self, paytable: Paytable) -> None:
        """A saved table that uses it keeps its own copy."""
        self.reload()
        path = self._house_path(paytable.game, paytable.id)
        if path is None:
            raise DealerPadError(f"{paytable.id} is not one of the house's saved paytables, so it cannot be removed.")
        remove(path)
        self.reload()

    def _house_path(self, game: Game, name: str) -> Path | None:
        items = self._house_shelf().items.items()
        return next((path for path, each in items if each.game is game and fold(each.id) == fold(name)), None)

    def _house_shelf(self) -> Shelf[Paytable]:
        if self._house is None:
            shelf = Shelf(self.home / "paytables", read_paytable)
            first: dict[tuple[Game, str], Path] = {}
            # The shortest name wins, so that "ours - Copy.yaml" does not displace "ours.yaml".
            for path, each in sorted(shelf.items.items(), key=lambda item: len(item[0].name)):
                if (other := first.setdefault((each.game, fold(each.id)), path)) != path:
                    shelf.set_aside(path, f"The id {quoted(each.id)} is already used by {other.name}.")
            self._house = shelf
        return self._house


def without_lines(error: DealerPadError) -> DealerPadError:
    """For a fault in something made in the window, where the user has seen no file."""
    return type(error)(problem._replace(line=None) for problem in error.problems)
