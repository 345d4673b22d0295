"""The saved disputes, as lines of a list that can be searched."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from dealerpad.engine.disputes import Dispute, balances_as_saved, deed_words, name_of, order_words, record_of
from dealerpad.engine.errors import ImpossibleError, Problem
from dealerpad.engine.money import ZERO, dollars
from dealerpad.engine.results import Settlement
from dealerpad.files.disputes import dispute_folder, read_dispute
from dealerpad.files.library import Library
from dealerpad.files.shelf import FileCache, Shelf
from dealerpad.floor.disputes.settled import settled
from dealerpad.version import __version__

COLUMNS = ("When", "Table", "Player and dealer", "Owed")


@dataclass(frozen=True)
class Entry:
    path: Path
    dispute: Dispute

    def settled(self) -> Settlement:
        """By this release, which may refuse a round that an earlier one took."""
        return settled(self.dispute)

    @cached_property
    def cell_lines(self) -> list[list[str]]:
        said, title = self.dispute.particulars, self.dispute.round.table.title
        table = [f"Table {said.table_number}" if said.table_number else "", title]
        cells = ([said.time or self.path.stem], table, [said.player, said.dealer], self._owed())
        return [[" ".join(line.split()) for line in lines if line.strip()] for lines in cells]

    @property
    def cells(self) -> list[str]:
        return [", ".join(lines) for lines in self.cell_lines]

    @cached_property
    def words(self) -> str:
        dispute = self.dispute
        wagers = [f"{key.wager.label} {deed_words(amount)}" for key, amount in dispute.given.items()]
        lines = [f"{line.paytable} {line.reason}" for line in dispute.record.lines.values()] if dispute.record else []
        return " ".join([*self.cells, *dispute.particulars, dispute.call, *wagers, *lines]).casefold().replace(",", "")

    @property
    def as_saved(self) -> list[str]:
        """The notes and the saved result, a paragraph each."""
        notes, lines = self.dispute.particulars.notes, self.dispute.record.lines if self.dispute.record else {}
        saved = "".join(
            f"\n•  Seat {key.seat}, {name_of(key, lines)}: {order_words(line.due, key.wager)}. {line.reason}"
            for key, line in lines.items()
        )
        call = [f"The call: {self.dispute.call}"] * bool(self.dispute.call)
        return call + [f"Notes: {notes}"] * bool(notes.strip()) + [f"The result as saved:{saved}"] * bool(saved)

    def _owed(self) -> list[str]:
        """By the result that was saved."""
        record = self.dispute.record
        with suppress(ImpossibleError):
            record = record or record_of(self.settled(), __version__)
        seats = list(balances_as_saved(self.dispute, record).values()) if record else [None]
        if None in seats:
            return ["Undecided"]
        to_players = sum((owed for owed in seats if owed and owed > 0), ZERO)
        to_house = sum((-owed for owed in seats if owed and owed < 0), ZERO)
        parts = [f"{dollars(owed)} to {whom}" for owed, whom in ((to_players, "player"), (to_house, "house")) if owed]
        return parts or ["Nothing"]


class Register:
    """Reads a file again only when it has changed, so that years of disputes open at once."""

    def __init__(self, library: Library) -> None:
        self._library = library
        self._files = FileCache(lambda path: Entry(path, read_dispute(path, library)))
        self.entries: list[Entry] = []
        self.problems: list[Problem] = []

    def reload(self) -> None:
        shelf = Shelf(dispute_folder(self._library), self._files.read)
        self.entries = sorted(shelf.items.values(), key=lambda entry: (entry.cells[0], entry.path.stem), reverse=True)
        self.problems = shelf.problems()

    def matching(self, search: str) -> list[Entry]:
        wanted = search.casefold().replace(",", "").split()
        return [entry for entry in self.entries if all(word in entry.words for word in wanted)]
